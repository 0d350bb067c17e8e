//! Distributions that are checked and set up once. The generated functions of each type call these.

use core::mem::MaybeUninit;

use super::handle::Handle;
use super::lanerng_status;
use super::pointers::{InOut, Input, Output};
use super::sources::lanerng_source;
use super::status;
use crate::dist::Distribution;
use crate::dist::sampler::Sampler;
use crate::{DynRng, Error};

/// A sampler of some type, which only the functions beside it know.
type Erased = [MaybeUninit<u64>; 21];

/// What a `lanerng_prepared_*` holds.
#[repr(C)]
pub(super) struct Contents<T> {
    /// `None` in a struct of zeros.
    functions: Option<Functions<T>>,
    sampler: Erased,
}

/// Each may be called only with the sampler that it was made for.
#[derive(Clone, Copy)]
pub(super) struct Functions<T> {
    draw: unsafe extern "C" fn(Handle, &Erased) -> T,
    draw_from: unsafe fn(&mut lanerng_source, &Erased) -> T,
    fill: unsafe fn(&mut DynRng, &Erased, &mut [T]),
}

/// The C struct for one type of variate.
///
/// # Safety
///
/// It has the size of [`Contents`] or more, and the alignment of a `u64`. The caller of an exported function
/// promises that it is all zeros, or a copy of what [`prepare`] wrote in this process.
pub(super) unsafe trait Prepared: Sized {
    type Value: Copy;
    /// What a single draw returns on error.
    const ON_ERROR: Self::Value;

    #[inline(always)]
    fn contents(&self) -> Result<(Functions<Self::Value>, &Erased), Error> {
        const { assert!(size_of::<Contents<Self::Value>>() <= size_of::<Self>()) };
        // SAFETY: by the terms of the trait it is large enough, aligned, and holds a valid `Contents`.
        let contents = unsafe { &*core::ptr::from_ref(self).cast::<Contents<Self::Value>>() };
        Ok((contents.functions.ok_or(Error::NotPrepared)?, &contents.sampler))
    }
}

/// # Safety
///
/// `erased` holds a `D`.
#[inline(always)]
unsafe fn restored<D>(erased: &Erased) -> &D {
    // SAFETY: `prepare` has checked the size and the alignment.
    unsafe { &*erased.as_ptr().cast() }
}

impl<T: Copy> Functions<T> {
    const fn of<P: Prepared<Value = T>, D: Sampler<Value = T>>() -> Self {
        unsafe extern "C" fn draw<P: Prepared, D: Sampler<Value = P::Value>>(
            mut rng: Handle,
            erased: &Erased,
        ) -> P::Value {
            // SAFETY: the function was made for this sampler.
            let sampler = unsafe { restored::<D>(erased) };
            rng.source().map_or(P::ON_ERROR, |mut source| sampler.draw_protected(&mut source))
        }
        Self {
            draw: draw::<P, D>,
            // SAFETY: the function was made for this sampler.
            draw_from: |source, erased| unsafe { restored::<D>(erased) }.draw_protected(source),
            // SAFETY: the function was made for this sampler.
            fill: |rng, erased, out| unsafe { restored::<D>(erased) }.fill(rng, out),
        }
    }
}

#[inline(always)]
pub(super) fn prepare<P: Prepared, D: Sampler<Value = P::Value>>(
    distribution: Result<D, Error>,
    mut out: Output<P>,
) -> lanerng_status {
    const { assert!(size_of::<D>() <= size_of::<Erased>() && align_of::<D>() <= align_of::<Erased>()) };
    const { assert!(size_of::<Contents<P::Value>>() <= size_of::<P>()) };
    status(|| {
        let (target, mut sampler) =
            (out.uninit()?.as_mut_ptr().cast::<Contents<P::Value>>(), distribution?);
        sampler.set_up_protected();
        // SAFETY: the assertions and the terms of `Prepared` give both fields room and alignment.
        unsafe {
            (&raw mut (*target).functions).write(Some(Functions::of::<P, D>()));
            (&raw mut (*target).sampler).cast::<D>().write(sampler);
        }
        Ok(())
    })
}

#[inline(always)]
pub(super) fn draw<P: Prepared>(rng: Handle, prepared: Input<P>) -> P::Value {
    match prepared.value().and_then(P::contents) {
        // SAFETY: the function and the sampler come from one call of `prepare`.
        Ok((functions, sampler)) => unsafe { (functions.draw)(rng, sampler) },
        Err(_) => P::ON_ERROR,
    }
}

#[inline(always)]
pub(super) fn draw_from<P: Prepared>(
    mut source: InOut<lanerng_source>,
    prepared: Input<P>,
) -> P::Value {
    match (source.value(), prepared.value().and_then(P::contents)) {
        // SAFETY: the function and the sampler come from one call of `prepare`.
        (Ok(source), Ok((functions, sampler))) if source.is_complete() => unsafe {
            (functions.draw_from)(source, sampler)
        },
        _ => P::ON_ERROR,
    }
}

#[inline(always)]
pub(super) fn draw_many<P: Prepared>(
    mut rng: Handle,
    prepared: Input<P>,
    out: Result<&mut [P::Value], Error>,
) -> lanerng_status {
    status(|| {
        let (rng, (functions, sampler), out) =
            (rng.generator()?, prepared.value()?.contents()?, out?);
        // SAFETY: the function and the sampler come from one call of `prepare`.
        unsafe { (functions.fill)(rng, sampler, out) };
        Ok(())
    })
}

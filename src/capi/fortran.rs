//! What the Fortran module's pure procedures call.
//!
//! A pure Fortran function may write nothing, and compilers rely on that. So these return nothing, which makes them
//! subroutines.

use core::ffi::c_void;

use bytemuck::{Pod, must_cast};

use super::fortran_distributions::dispatch;
use super::handle::Handle;
use super::keyed::{self, lanerng_batch};
use super::pointers::{InOut, Input, InputBytes, Output, Untyped};
use super::{LANERNG_OK, each, lanerng_status, status};
use crate::keyed::{Element, ParameterBits, Raw, Recipe, is_drawn_singly, lone_element};
use crate::sampling::kernel::MOST_PARAMETERS;
use crate::sampling::sampler::Sampler;
use crate::simd::Word;
use crate::{Error, Key};

/// For the Fortran module: a parameter, as `lanerng_keyed_*` takes it. The `stride` of a table is its length.
#[repr(C)]
pub struct lanerng_fortran_parameter {
    pub values: *const c_void,
    pub stride: usize,
    /// The length of a row.
    pub row: usize,
}

/// For the Fortran module: the arguments of a `lanerng_keyed_parallel_*` or a `lanerng_each_*`.
#[repr(C)]
pub struct lanerng_fortran_request {
    /// A stream uses only its `count`.
    pub batch: lanerng_batch,
    pub parameters: [lanerng_fortran_parameter; 4],
    pub threads: usize,
    /// Of a vector.
    pub components: usize,
    /// The low 31 bits of the FNV-1a hash of what follows `lanerng_keyed_` in the function's name.
    pub distribution: u32,
    /// Whether it is a `lanerng_each_*`.
    pub is_of_stream: bool,
}
const _: () = assert!(MOST_PARAMETERS == 4);

/// For the Fortran module: carries out `request`. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fortran_draw(
    rng: Handle,
    request: Input<lanerng_fortran_request>,
    out: Untyped,
    mut element: InOut<usize>,
    mut outcome: Output<lanerng_status>,
) {
    let drawn = request.value().and_then(|request| {
        let call = Call { request, out: out.into_raw(), element: element.value()? };
        // SAFETY: the caller promises what the function that `request` names would demand of it and of `out`.
        Ok(unsafe { dispatch(rng, call) })
    });
    outcome.set(|| Ok(drawn.unwrap_or_else(|error| error as lanerng_status)));
}

/// For the Fortran module: `lanerng_key_child`, on a key's words.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fortran_child(key: Input<[u32; 3]>, n: u64, mut out: Output<[u32; 3]>) {
    out.set(|| Ok(Key { words: *key.value()? }.child(n).words));
}

/// For the Fortran module: copies `n` bytes, from an offset in `from` to an offset in `to`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fortran_copy(
    from: InputBytes,
    from_offset: usize,
    to: Untyped,
    to_offset: usize,
    n: usize,
) {
    // SAFETY: the caller promises `n` bytes after each offset, and the source is not read again.
    let _ = unsafe { to.bytes().after(to_offset).copied_from(&from.after(from_offset), n).is_ok() };
}

/// A request with its outputs.
///
/// Each unsafe method demands that its types are those of the function that the request names, and that the pointers
/// suit that function.
pub(super) struct Call<'a> {
    pub request: &'a lanerng_fortran_request,
    out: *mut c_void,
    element: &'a mut usize,
}

impl Call<'_> {
    pub fn batch(&self) -> Input<lanerng_batch> {
        // SAFETY: it is part of the request, which outlasts the call.
        unsafe { Input::new(&self.request.batch) }
    }

    pub fn element(&mut self) -> Output<usize> {
        // SAFETY: the pointer comes from a unique reference that outlasts the call.
        unsafe { Output::new(self.element) }
    }

    pub unsafe fn values<T>(&self, parameter: usize) -> Input<T> {
        // SAFETY: the caller promises the type.
        unsafe { Input::new(self.request.parameters[parameter].values.cast()) }
    }

    pub unsafe fn out<T>(&self) -> Output<T> {
        // SAFETY: the caller promises the type.
        unsafe { Output::new(self.out.cast()) }
    }

    /// The key, the id and the width, if the request is for a few values of one element.
    #[inline(always)]
    fn lone(&self) -> Option<(Key, u64, usize)> {
        let lanerng_batch { key, width, first, ids, count, .. } = self.request.batch;
        let is_lone = count == 1 && ids.is_null() && is_drawn_singly(width as usize);
        (is_lone && !self.request.is_of_stream).then_some((key, first, width as usize))
    }

    /// Words or floats in [0, 1), of which `next` draws one.
    #[inline(never)]
    pub unsafe fn raw<T: Raw>(self, next: impl Fn(&mut Element) -> T) -> lanerng_status {
        // SAFETY: the caller promises the type.
        let mut out = unsafe { self.out::<T>() };
        let Some((key, id, width)) = self.lone() else {
            return keyed::fill(self.batch(), self.request.threads, out);
        };
        let mut element = lone_element(key, id, keyed::cpu());
        // SAFETY: one id has `width` places.
        status(|| unsafe { out.array(width) }.map(|out| out.fill_with(|| next(&mut element))))
    }

    /// The first value of each of so many `parameters`.
    #[inline(always)]
    unsafe fn first_values<W: Word>(&self, parameters: usize) -> Result<ParameterBits<W>, Error> {
        let mut bits = [W::ZERO; MOST_PARAMETERS];
        for (at, bits) in bits.iter_mut().enumerate().take(parameters) {
            // SAFETY: the caller promises the type.
            *bits = *unsafe { self.values(at) }.value()?;
        }
        Ok(bits)
    }

    /// [`univariate`](Self::univariate) for a distribution so cheap that it is worth a copy without indirect calls.
    #[inline(never)]
    pub unsafe fn cheap<W: Word, T: Pod + Send, D: Sampler<Value: Pod>>(
        self,
        rng: Handle,
        recipe: &Recipe<W, T>,
        parameters: usize,
        constructor: impl Fn(ParameterBits<W>) -> Result<D, Error>,
    ) -> lanerng_status {
        let Some((key, id, width)) = self.lone() else {
            // SAFETY: it makes the same demands.
            return unsafe { self.univariate(rng, recipe, parameters) };
        };
        let mut element = lone_element(key, id, keyed::cpu());
        status(|| {
            // SAFETY: the caller promises the types.
            let (bits, mut out) = unsafe { (self.first_values(parameters)?, self.out::<T>()) };
            let distribution = constructor(bits)?;
            // SAFETY: one id has `width` places.
            unsafe { out.array(width) }?.fill_with(|| must_cast(element.sample(&distribution)));
            Ok(())
        })
    }

    /// A distribution of numbers, with so many `parameters`.
    #[inline(never)]
    pub unsafe fn univariate<W: Word, T: Pod + Send>(
        mut self,
        rng: Handle,
        recipe: &Recipe<W, T>,
        parameters: usize,
    ) -> lanerng_status {
        // SAFETY: the caller promises the type.
        let (request, mut out) = (self.request, unsafe { self.out::<T>() });
        if let Some((key, id, width)) = self.lone() {
            return status(|| {
                // SAFETY: the caller promises the type, and one id has `width` places.
                let (bits, out) = unsafe { (self.first_values(parameters)?, out.array(width)?) };
                recipe.draw_lone(key, id, keyed::cpu(), &bits, out)
            });
        }
        // SAFETY: the caller promises the type.
        let strided = |at| (unsafe { self.values(at) }, request.parameters[at].stride);
        let all: [_; MOST_PARAMETERS] = core::array::from_fn(strided);
        let (arrays, count) = (&all[..parameters], request.batch.count);
        let drawn = match request.is_of_stream {
            true => each::draw(rng, recipe, arrays, out, count),
            false => keyed::draw(self.batch(), request.threads, recipe, arrays, out),
        };
        if drawn != LANERNG_OK {
            each::check(recipe, arrays, count, self.element());
        }
        drawn
    }
}

/// For a module that is newer than the library.
pub(super) const UNKNOWN_DISTRIBUTION: lanerng_status = Error::BadArgument as lanerng_status;

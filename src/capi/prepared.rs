//! Distributions that are checked and set up once. The generated functions of each type call these.
//!
//! A prepared distribution may be stored, and used by another process or release. So it names its kind, in place of the
//! addresses of functions, and keeps its parameters. The sampler beside them is used only by the build that made it.

use core::ffi::CStr;
use core::mem::MaybeUninit;

use super::handle::Handle;
use super::lanerng_status;
use super::pointers::{InOut, Input, Output};
use super::sources::lanerng_source;
use super::status;
use crate::math::Digest;
use crate::sampling::sampler::{Sampler, fill_out_of_line};
use crate::{DynRng, Error};

/// The bits of each parameter, and then zeros.
pub(super) type Parameters = [u64; 4];

/// A sampler of some type, which only the functions of its kind know.
type Erased = [MaybeUninit<u64>; 21];

/// Differs between builds that may lay out a sampler differently, and is far from 0.
const BUILD: u64 = Digest::EMPTY.bytes(env!("LANERNG_BUILD").as_bytes()).0 >> 2 | 1 << 62;

/// What a `lanerng_prepared_*` holds. Later releases read the first three fields of a stored one.
#[repr(C)]
pub(super) struct Contents {
    fingerprint: u64,
    /// The digest of the kind's name.
    kind: u64,
    parameters: Parameters,
    /// `BUILD`, plus the kind's place in [`Prepared::KINDS`].
    place: u64,
    sampler: Erased,
}

/// The C struct for one type of variate.
///
/// # Safety
///
/// It has the size of [`Contents`], and the alignment of a `u64`. The caller of an exported function promises that it
/// is all zeros, or a copy of what [`prepare`] wrote.
pub(super) unsafe trait Prepared: Sized + 'static {
    type Value: Copy;
    const KINDS: &'static [Kind<Self>];
    /// The functions that make single draws, from a generator and from a source.
    const DRAW: &'static CStr;
    const DRAW_FROM: &'static CStr;

    /// The outcome of a single draw that is refused.
    fn refused(call: &CStr, error: Error) -> Self::Value;

    #[inline(always)]
    fn contents(&self) -> &Contents {
        const { assert!(size_of::<Contents>() == size_of::<Self>()) };
        // SAFETY: by the terms of the trait it is large enough and aligned. Any bytes are valid for each field.
        unsafe { &*core::ptr::from_ref(self).cast() }
    }
}

/// A distribution with one type of variate.
pub(super) trait Preparable {
    /// What follows `lanerng_prepare_`. Stored structs depend on it.
    const NAME: &'static str;
    type Prepared: Prepared;
    type Sampler: Sampler<Value = <Self::Prepared as Prepared>::Value>;

    fn sampler(parameters: Parameters) -> Result<Self::Sampler, Error>;

    /// Adds all that the variates depend on.
    #[inline(always)]
    fn digest(kind: Digest, parameters: Parameters) -> Digest {
        parameters.into_iter().fold(kind, Digest::word)
    }

    /// Whether a sampler that was made from these parameters can draw in this process.
    #[inline(always)]
    fn check_process(_: &Parameters) -> Result<(), Error> {
        Ok(())
    }
}

/// The functions of a [`Preparable`]. The unsafe ones take only contents that this build has made for it.
pub(super) struct Kind<P: Prepared> {
    name: Digest,
    make: fn(Parameters, &mut MaybeUninit<Contents>) -> Result<&Contents, Error>,
    draw: unsafe extern "C" fn(Handle, &Contents) -> P::Value,
    draw_from: unsafe fn(&mut lanerng_source, &Contents) -> Result<P::Value, Error>,
    fill: Fill<P::Value>,
}

type Fill<T> = unsafe fn(&mut DynRng, &Contents, &mut [T]) -> Result<(), Error>;

const fn name_of<K: Preparable>() -> Digest {
    Digest::EMPTY.bytes(K::NAME.as_bytes())
}

const fn place_of<K: Preparable>() -> usize {
    let mut place = 0;
    while K::Prepared::KINDS[place].name.0 != name_of::<K>().0 {
        place += 1;
    }
    place
}

#[inline(never)]
fn make<K: Preparable>(
    parameters: Parameters,
    out: &mut MaybeUninit<Contents>,
) -> Result<&Contents, Error> {
    const { assert!(size_of::<K::Sampler>() <= size_of::<Erased>()) };
    const { assert!(align_of::<K::Sampler>() <= align_of::<Erased>()) };
    let mut sampler = K::sampler(parameters)?;
    sampler.set_up_protected();
    let name = const { name_of::<K>() };
    let contents = out.write(Contents {
        fingerprint: K::digest(name, parameters).0 | 1,
        kind: name.0,
        parameters,
        place: BUILD + const { place_of::<K>() as u64 },
        sampler: [MaybeUninit::uninit(); _],
    });
    // SAFETY: the assertions give the sampler room and alignment.
    unsafe { contents.sampler.as_mut_ptr().cast::<K::Sampler>().write(sampler) };
    Ok(contents)
}

/// # Safety
///
/// This build has made `contents` for `K`.
#[inline(always)]
unsafe fn sampler_in<K: Preparable>(contents: &Contents) -> Result<&K::Sampler, Error> {
    // SAFETY: `make` wrote it there, and whatever it refers to is in this process.
    K::check_process(&contents.parameters).map(|()| unsafe { &*contents.sampler.as_ptr().cast() })
}

impl<P: Prepared> Kind<P> {
    pub const fn of<K: Preparable<Prepared = P>>() -> Self {
        unsafe extern "C" fn draw<K: Preparable>(
            mut rng: Handle,
            contents: &Contents,
        ) -> <K::Prepared as Prepared>::Value {
            // SAFETY: the caller passes contents of this kind.
            match (rng.source(), unsafe { sampler_in::<K>(contents) }) {
                (Ok(mut source), Ok(sampler)) => sampler.draw_protected(&mut source),
                (Err(error), _) | (_, Err(error)) => K::Prepared::refused(K::Prepared::DRAW, error),
            }
        }
        Self {
            name: name_of::<K>(),
            make: make::<K>,
            draw: draw::<K>,
            draw_from: |source, contents| {
                // SAFETY: the caller passes contents of this kind.
                unsafe { sampler_in::<K>(contents) }.map(|sampler| sampler.draw_protected(source))
            },
            fill: |rng, contents, out| {
                // SAFETY: the caller passes contents of this kind.
                unsafe { sampler_in::<K>(contents) }
                    .map(|sampler| fill_out_of_line(sampler, rng, out))
            },
        }
    }

    /// The kind of `contents`, if this build made them.
    #[inline(always)]
    fn in_this_build(contents: &Contents) -> Option<&'static Self> {
        P::KINDS.get(usize::try_from(contents.place.wrapping_sub(BUILD)).ok()?)
    }

    /// Lends `work` the kind of `prepared`, and contents that this build has made for it.
    #[inline(always)]
    fn with<T>(
        prepared: &Input<P>,
        work: impl FnOnce(&Self, &Contents) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let (contents, mut room) = (prepared.value()?.contents(), MaybeUninit::uninit());
        let (kind, contents) = match Self::in_this_build(contents) {
            Some(kind) => (kind, contents),
            None => Self::make_again(contents, &mut room)?,
        };
        work(kind, contents)
    }

    #[cold]
    fn make_again<'a>(
        stored: &Contents,
        room: &'a mut MaybeUninit<Contents>,
    ) -> Result<(&'static Self, &'a Contents), Error> {
        let kind = P::KINDS.iter().find(|kind| kind.name.0 == stored.kind);
        let kind = kind.ok_or(Error::NotPrepared)?;
        Ok((kind, (kind.make)(stored.parameters, room)?))
    }
}

#[inline(always)]
pub(super) fn prepare<K: Preparable>(
    parameters: Parameters,
    mut out: Output<K::Prepared>,
) -> lanerng_status {
    const { assert!(size_of::<Contents>() == size_of::<K::Prepared>()) };
    status(|| {
        // SAFETY: the assertion and the terms of `Prepared` give the contents room and alignment.
        let room = unsafe { &mut *core::ptr::from_mut(out.uninit()?).cast() };
        make::<K>(parameters, room).map(drop)
    })
}

#[inline(always)]
pub(super) fn draw<P: Prepared>(rng: Handle, prepared: Input<P>) -> P::Value {
    // Out of line and with C's convention, so that the usual case needs no stack frame.
    #[cold]
    #[inline(never)]
    extern "C" fn otherwise<P: Prepared>(rng: Handle, prepared: Input<P>) -> P::Value {
        // SAFETY: `with` lends contents of the kind.
        Kind::with(&prepared, |kind, contents| Ok(unsafe { (kind.draw)(rng, contents) }))
            .unwrap_or_else(|error| P::refused(P::DRAW, error))
    }
    if let Ok(contents) = prepared.value().map(P::contents)
        && let Some(kind) = Kind::<P>::in_this_build(contents)
    {
        // SAFETY: this build made the contents, for this kind.
        return unsafe { (kind.draw)(rng, contents) };
    }
    otherwise(rng, prepared)
}

#[inline(always)]
pub(super) fn draw_from<P: Prepared>(
    mut source: InOut<lanerng_source>,
    prepared: Input<P>,
) -> P::Value {
    let drawn = Kind::with(&prepared, |kind, contents| {
        let source = source.value()?;
        source.check()?;
        // SAFETY: `with` lends contents of the kind.
        unsafe { (kind.draw_from)(source, contents) }
    });
    drawn.unwrap_or_else(|error| P::refused(P::DRAW_FROM, error))
}

#[inline(always)]
pub(super) fn draw_many<P: Prepared>(
    mut rng: Handle,
    prepared: Input<P>,
    out: Result<&mut [P::Value], Error>,
) -> lanerng_status {
    status(|| {
        let rng = rng.generator()?;
        // SAFETY: `with` lends contents of the kind.
        Kind::with(&prepared, |kind, contents| unsafe { (kind.fill)(rng, contents, out?) })
    })
}

/// For pools: the ticket for a block that one has just drawn. `previous` is its last. 0 for null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_issue_ticket(mut rng: Handle, previous: u64) -> u64 {
    rng.generator().map_or(0, |rng| rng.issue_ticket(previous))
}

/// For pools: the generator's latest ticket, in exchange for one that is still good; else 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_renew_ticket(mut rng: Handle, ticket: u64) -> u64 {
    rng.generator().ok().and_then(|rng| rng.renew_ticket(ticket)).unwrap_or(0)
}

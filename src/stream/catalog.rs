//! Engines by name, for programs that choose one at run time.

use core::mem::MaybeUninit;

use super::{DynRng, Head, Init, Rng, checkpoint};
use crate::Error;
use crate::engine::{self, Engine, EngineInfo, with_all_engines};

/// The alignment at which a generator is fastest: a cache line. It needs only 8.
pub const STATE_ALIGN: usize = 64;

type Memory<'a> = &'a mut [MaybeUninit<u8>];

/// A row of [`ENGINES`]: makes generators of one engine.
///
/// ```
/// use core::mem::MaybeUninit;
/// use lanerng::{Init, Rng, engine::Philox4x32, find_engine};
///
/// const SIZE: usize = size_of::<Rng<Philox4x32>>();
/// #[repr(align(64))]
/// struct Memory([MaybeUninit<u8>; SIZE]);
///
/// let mut memory = Memory([MaybeUninit::uninit(); SIZE]);
/// let rng = find_engine("philox4x32-10")?.place(&mut memory.0, Init::Seed(0))?;
/// assert_eq!(rng.next_u32(), 0x6627e8d5);
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Debug)]
pub struct EngineEntry {
    info: &'static EngineInfo,
    size: usize,
    state_words: usize,
    place: for<'a> fn(Memory<'a>, Init<'_>) -> Result<&'a mut DynRng, Error>,
    #[cfg(feature = "alloc")]
    boxed: fn(Init<'_>) -> Result<alloc::boxed::Box<DynRng>, Error>,
    /// Restores the vtable to the address of a generator.
    #[cfg(feature = "capi")]
    pub(crate) with_vtable: fn(*mut u8) -> *mut DynRng,
}

impl EngineEntry {
    /// The entry of any engine, such as one that is too large for [`ENGINES`].
    pub const fn of<E: Engine>() -> Self {
        assert!(align_of::<Rng<E>>() == align_of::<Head>());
        Self {
            info: E::INFO,
            size: size_of::<Rng<E>>(),
            state_words: size_of::<E::State>() / size_of::<E::Word>(),
            place: place::<E>,
            #[cfg(feature = "alloc")]
            boxed: boxed::<E>,
            #[cfg(feature = "capi")]
            with_vtable: super::slots::with_vtable::<E>,
        }
    }

    /// The engine's name and abilities.
    pub const fn info(&self) -> &'static EngineInfo {
        self.info
    }

    /// The bytes that a generator takes.
    pub const fn size(&self) -> usize {
        self.size
    }

    /// The number of words in a whole [`Init::State`].
    pub const fn state_words(&self) -> usize {
        self.state_words
    }

    /// Makes a generator in `memory`: at least [`size`](Self::size) bytes, aligned to 8 or better to
    /// [`STATE_ALIGN`].
    pub fn place<'a>(
        &self,
        memory: &'a mut [MaybeUninit<u8>],
        init: Init<'_>,
    ) -> Result<&'a mut DynRng, Error> {
        (self.place)(memory, init)
    }

    /// Makes a generator on the heap.
    #[cfg(feature = "alloc")]
    pub fn boxed(&self, init: Init<'_>) -> Result<alloc::boxed::Box<DynRng>, Error> {
        (self.boxed)(init)
    }
}

fn place<'a, E: Engine>(memory: Memory<'a>, init: Init<'_>) -> Result<&'a mut DynRng, Error> {
    check_memory(memory, size_of::<Rng<E>>())?;
    // SAFETY: the memory is large enough, aligned, and borrowed for as long as the result.
    let memory = unsafe { &mut *memory.as_mut_ptr().cast::<MaybeUninit<Rng<E>>>() };
    Ok(Rng::build_in(memory, init)?)
}

#[cfg(feature = "alloc")]
fn boxed<E: Engine>(init: Init<'_>) -> Result<alloc::boxed::Box<DynRng>, Error> {
    let mut memory = alloc::boxed::Box::new_uninit();
    Rng::<E>::build_in(&mut memory, init)?;
    // SAFETY: `build_in` has succeeded, and so initialised it.
    Ok(unsafe { memory.assume_init() })
}

pub(crate) fn check_memory(memory: &[MaybeUninit<u8>], size: usize) -> Result<(), Error> {
    if memory.len() < size {
        Err(Error::MemoryTooSmall)
    } else if !memory.as_ptr().addr().is_multiple_of(align_of::<Head>()) {
        Err(Error::MemoryMisaligned)
    } else {
        Ok(())
    }
}

macro_rules! entries {
    ($($(#[$condition:meta])* $engine:ident,)*) => {
        &[$($(#[$condition])* EngineEntry::of::<engine::$engine>()),*]
    };
}

/// Every engine, the default first.
pub static ENGINES: &[EngineEntry] = with_all_engines!(entries);

/// The engine with this name.
pub fn find_engine(name: &str) -> Result<&'static EngineEntry, Error> {
    find_by_bytes(name.as_bytes())
}

/// The engine of an intact checkpoint.
pub fn find_engine_of_checkpoint(checkpoint: &[u8]) -> Result<&'static EngineEntry, Error> {
    find_by_bytes(checkpoint::engine_name(checkpoint)?)
}

fn find_by_bytes(name: &[u8]) -> Result<&'static EngineEntry, Error> {
    ENGINES.iter().find(|entry| entry.info.c_name.to_bytes() == name).ok_or(Error::UnknownEngine)
}

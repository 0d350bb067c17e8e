//! What a `lanerng_rng *` points to: a prefix that names the engine, then the generator.

use core::ffi::c_void;
use core::mem::{MaybeUninit, offset_of};

use super::{array_mut, check_array};
use crate::stream::{Head, check_memory};
use crate::{DynRng, ENGINES, EngineEntry, Error, Init, STATE_ALIGN};

/// A generator. Its memory holds no pointer into itself, so a generator made by `lanerng_init` may be
/// moved with `memcpy` to other memory of the same alignment.
pub struct lanerng_rng {
    /// What to give to `free`; null in the caller's memory.
    #[cfg_attr(not(any(unix, windows)), allow(dead_code))]
    pub(super) allocation: *mut c_void,
    /// The engine's row in `ENGINES`.
    row: usize,
}

const PREFIX_BYTES: usize = STATE_ALIGN;

// `lanerng_inline.h` reads these fields, so their places are part of the ABI.
const _: () = assert!(
    size_of::<lanerng_rng>() <= PREFIX_BYTES && PREFIX_BYTES + offset_of!(Head, buffer) == 64
);
const _: () = assert!(offset_of!(Head, used) == 1024 && offset_of!(Head, float_rule) == 1028);

pub(super) const fn size_for(engine: &EngineEntry) -> usize {
    PREFIX_BYTES + engine.size()
}

pub(super) unsafe fn engine_of(rng: *const lanerng_rng) -> Result<&'static EngineEntry, Error> {
    // SAFETY: not null, so by the terms a handle.
    check_array(rng, 1).map(|rng| &ENGINES[unsafe { (*rng).row }])
}

unsafe fn widened(rng: *const lanerng_rng) -> Result<*mut DynRng, Error> {
    // SAFETY: the terms; the generator follows the prefix in the same allocation.
    unsafe {
        engine_of(rng).map(|engine| (engine.widen)(rng.cast::<u8>().cast_mut().add(PREFIX_BYTES)))
    }
}

#[inline]
pub(super) unsafe fn generator<'a>(rng: *mut lanerng_rng) -> Result<&'a mut DynRng, Error> {
    // SAFETY: a handle has one user at a time.
    unsafe { widened(rng).map(|generator| &mut *generator) }
}

pub(super) unsafe fn shared<'a>(rng: *const lanerng_rng) -> Result<&'a DynRng, Error> {
    // SAFETY: by the terms nobody changes the generator during the call.
    unsafe { widened(rng).map(|generator| &*generator) }
}

/// The buffer alone, which needs no look at the engine.
#[inline(always)]
pub(super) unsafe fn head<'a>(rng: *mut lanerng_rng) -> Option<&'a mut Head> {
    // SAFETY: every generator starts with its head.
    (!rng.is_null()).then(|| unsafe { &mut *rng.byte_add(PREFIX_BYTES).cast() })
}

/// Memory that has been checked to hold a generator of `engine`.
pub(super) struct Site<'a> {
    engine: &'static EngineEntry,
    memory: &'a mut [MaybeUninit<u8>],
}

impl Site<'_> {
    pub unsafe fn new(
        engine: &'static EngineEntry,
        memory: *mut c_void,
        size: usize,
    ) -> Result<Self, Error> {
        // SAFETY: the terms. Only as much is borrowed as the generator takes.
        let memory = unsafe { array_mut(memory.cast(), size.min(size_for(engine)))? };
        check_memory(memory, size_for(engine))?;
        Ok(Self { engine, memory })
    }

    pub fn build(self, init: Init<'_>) -> Result<*mut lanerng_rng, Error> {
        self.engine.place(&mut self.memory[PREFIX_BYTES..], init)?;
        Ok(self.finish())
    }

    /// `source` is a handle of this site's engine.
    pub unsafe fn copy(self, source: *const lanerng_rng) -> *mut lanerng_rng {
        // SAFETY: engines are `Copy`, so a generator is its bytes, and both are equally long.
        unsafe { self.memory.as_mut_ptr().copy_from(source.cast(), self.memory.len()) };
        self.finish()
    }

    fn finish(self) -> *mut lanerng_rng {
        let row = ENGINES.iter().take_while(|&engine| !core::ptr::eq(engine, self.engine)).count();
        let handle = self.memory.as_mut_ptr().cast::<lanerng_rng>();
        // SAFETY: the memory is aligned and longer than the prefix.
        unsafe { handle.write(lanerng_rng { allocation: core::ptr::null_mut(), row }) };
        handle
    }
}

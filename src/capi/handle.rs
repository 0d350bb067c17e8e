//! What a `lanerng_rng *` points to: a prefix that names the engine, then the generator.

use core::ffi::c_void;
use core::marker::PhantomData;
use core::mem::{MaybeUninit, offset_of};
use core::ptr::NonNull;

use super::pointers::checked;
use crate::stream::{Head, check_memory};
use crate::{DynRng, ENGINES, EngineEntry, Error, Init, STATE_ALIGN};

/// A generator. One made by `lanerng_init` holds no address, so it may be copied with `memcpy` to any memory that
/// is aligned to 8.
pub struct lanerng_rng {
    /// What to give to `free`; null in the caller's memory.
    #[cfg_attr(not(any(unix, windows)), allow(dead_code))]
    allocation: *mut c_void,
    /// The engine's row in `ENGINES`.
    row: usize,
}

pub(super) const PREFIX_BYTES: usize = STATE_ALIGN;

// `lanerng_inline.h` reads these fields, so their places are part of the ABI.
const _: () = assert!(
    size_of::<lanerng_rng>() <= PREFIX_BYTES && PREFIX_BYTES + offset_of!(Head, buffer) == 64
);
const _: () = assert!(offset_of!(Head, used) == 1024 && offset_of!(Head, float_rule) == 1028);
const _: () =
    assert!(offset_of!(Head, spare_normals) == 1032 && offset_of!(Head, tickets.latest) == 1056);
const _: () = assert!(
    offset_of!(Head, lookahead.latest_draws) == 1104 && offset_of!(Head, lookahead.marks) == 1120
);
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
const _: () = assert!(offset_of!(Head, lookahead.results) == 1408);

pub(super) const fn size_for(engine: &EngineEntry) -> usize {
    PREFIX_BYTES + engine.size()
}

/// `const lanerng_rng *`. The caller promises that, during the call:
///
/// * it is null, or a generator that this library made, in memory that is still there and aligned to 8;
/// * nothing changes that generator.
#[repr(transparent)]
pub struct SharedHandle(*const lanerng_rng);

/// `lanerng_rng *`: a [`SharedHandle`] that nothing else reads during the call, through another argument or
/// from another thread.
#[repr(transparent)]
pub struct Handle(SharedHandle);

impl SharedHandle {
    #[inline(always)]
    fn prefix(&self) -> Result<&lanerng_rng, Error> {
        // SAFETY: a handle that is not null points to its prefix.
        checked(self.0, 1).map(|prefix| unsafe { &*prefix })
    }

    #[inline(always)]
    pub fn engine(&self) -> Result<&'static EngineEntry, Error> {
        self.prefix().map(|prefix| &ENGINES[prefix.row])
    }

    #[inline(always)]
    fn address_of_generator(&self) -> Result<*mut DynRng, Error> {
        let address = self.0.cast::<u8>().cast_mut().wrapping_add(PREFIX_BYTES);
        self.engine().map(|engine| (engine.with_vtable)(address))
    }

    pub fn generator(&self) -> Result<&DynRng, Error> {
        // SAFETY: a generator of the prefix's engine follows it, and the type promises that nothing changes it.
        self.address_of_generator().map(|generator| unsafe { &*generator })
    }
}

impl Handle {
    /// # Safety
    ///
    /// `pointer` meets the contract of the type for as long as the result lives.
    #[cfg(any(unix, windows))]
    pub unsafe fn from_raw(pointer: *mut lanerng_rng) -> Self {
        Self(SharedHandle(pointer))
    }

    pub fn engine(&self) -> Result<&'static EngineEntry, Error> {
        self.0.engine()
    }

    #[inline]
    pub fn generator(&mut self) -> Result<&mut DynRng, Error> {
        // SAFETY: a generator of the prefix's engine follows it, and the type promises that it is ours alone.
        self.0.address_of_generator().map(|generator| unsafe { &mut *generator })
    }

    /// The generator as a source of words, unless the handle is null.
    #[inline(always)]
    pub(super) fn source(&mut self) -> Result<LiveHandle<'_>, Error> {
        let prefix = NonNull::new(self.0.0.cast_mut()).ok_or(Error::NullPointer)?;
        Ok(LiveHandle { prefix, borrow: PhantomData })
    }

    /// The buffer alone, which needs no look at the engine.
    #[inline(always)]
    pub fn head(&mut self) -> Option<&mut Head> {
        let prefix = self.0.0.cast_mut();
        // SAFETY: every generator starts with its head, and the type promises that it is ours alone.
        (!prefix.is_null()).then(|| unsafe { &mut *prefix.byte_add(PREFIX_BYTES).cast() })
    }

    /// The block from `malloc` that holds the generator; null if there is none.
    #[cfg(any(unix, windows))]
    pub fn allocation(&self) -> *mut c_void {
        self.0.prefix().map_or(core::ptr::null_mut(), |prefix| prefix.allocation)
    }
}

/// A borrowed [`Handle`] that is not null.
pub(super) struct LiveHandle<'a> {
    prefix: NonNull<lanerng_rng>,
    borrow: PhantomData<&'a mut Handle>,
}

impl LiveHandle<'_> {
    #[inline(always)]
    pub fn head_address(&self) -> NonNull<Head> {
        // SAFETY: a generator follows the prefix, and starts with its head.
        unsafe { self.prefix.byte_add(PREFIX_BYTES).cast() }
    }

    #[inline(always)]
    pub fn head_ref(&self) -> &Head {
        // SAFETY: the handle is ours alone.
        unsafe { self.head_address().as_ref() }
    }

    #[inline(always)]
    pub fn head_mut(&mut self) -> &mut Head {
        // SAFETY: the handle is ours alone.
        unsafe { self.head_address().as_mut() }
    }

    /// Lends the handle to a function that takes it by value, as C's do.
    #[inline(always)]
    pub fn with_handle<T>(&mut self, call: fn(Handle) -> T) -> T {
        call(Handle(SharedHandle(self.prefix.as_ptr())))
    }
}

/// Memory that has the size and the alignment for a generator of `engine`.
pub(super) struct CheckedMemory<'a> {
    engine: &'static EngineEntry,
    bytes: &'a mut [MaybeUninit<u8>],
    /// What to give to `free` in the end; null for the caller's memory.
    pub allocation: *mut c_void,
}

impl<'a> CheckedMemory<'a> {
    pub fn new(
        engine: &'static EngineEntry,
        bytes: &'a mut [MaybeUninit<u8>],
    ) -> Result<Self, Error> {
        check_memory(bytes, size_for(engine))?;
        Ok(Self {
            engine,
            bytes: &mut bytes[..size_for(engine)],
            allocation: core::ptr::null_mut(),
        })
    }

    pub fn build(self, init: Init<'_>) -> Result<*mut lanerng_rng, Error> {
        self.engine.place(&mut self.bytes[PREFIX_BYTES..], init)?;
        Ok(self.write_prefix())
    }

    pub fn copy(self, source: &SharedHandle) -> Result<*mut lanerng_rng, Error> {
        assert!(core::ptr::eq(source.engine()?, self.engine));
        // SAFETY: the source has the same engine, and so the same length. A generator is plain data.
        unsafe { self.bytes.as_mut_ptr().copy_from(source.0.cast(), self.bytes.len()) };
        Ok(self.write_prefix())
    }

    fn write_prefix(self) -> *mut lanerng_rng {
        let row = ENGINES.iter().take_while(|&engine| !core::ptr::eq(engine, self.engine)).count();
        self.bytes[..PREFIX_BYTES].fill(MaybeUninit::new(0));
        let handle = self.bytes.as_mut_ptr().cast::<lanerng_rng>();
        // SAFETY: the memory is aligned and longer than the prefix.
        unsafe { handle.write(lanerng_rng { allocation: self.allocation, row }) };
        handle
    }
}

//! The pointers that C passes, as types that carry their contract.
//!
//! Each is a bare pointer to the ABI, and `lanerng.h` shows it as one. Safe code cannot make one: a value
//! comes from the argument of an exported function, whose caller has promised what the type lists. So
//! the methods are safe, but for those that take a length, which must be the right argument.

use core::ffi::{CStr, c_char};
use core::mem::MaybeUninit;
use core::ops::Range;

use bytemuck::Pod;

use super::{lanerng_status, status};
use crate::Error;

/// `const T *`. The caller promises that, during the call:
///
/// * it is null, or points to initialised values of `T`: one, or as many as its length argument says;
/// * nothing writes to them.
///
/// Null, misalignment and an impossible length are errors, not breaches.
#[repr(transparent)]
pub struct Input<T>(*const T);

/// `T *`. The caller promises that, during the call:
///
/// * it is null, or points to writable room for `T`: one, or as many as its length argument says;
/// * nothing else reads or writes that memory, through another argument or from another thread.
///
/// The memory may be uninitialised, so the library writes each value before it reads it. Null, misalignment
/// and an impossible length are errors, not breaches.
#[repr(transparent)]
pub struct Output<T>(*mut T);

/// `T *`: an [`Output`] whose one value is initialised.
#[repr(transparent)]
pub struct InOut<T>(*mut T);

/// `const char *`. The caller promises that it is null, or points to bytes that end with a NUL and do not
/// change during the call.
#[repr(transparent)]
pub struct Text(*const c_char);

/// Checks that `count` values at `pointer` could be an array. An empty one may be null.
#[inline(always)]
pub(super) fn checked<T>(pointer: *const T, count: usize) -> Result<*mut T, Error> {
    if count == 0 {
        Ok(core::ptr::dangling_mut())
    } else if pointer.is_null() {
        Err(Error::NullPointer)
    } else if !pointer.is_aligned() || count > isize::MAX as usize / size_of::<T>() {
        Err(Error::BadArgument)
    } else {
        Ok(pointer.cast_mut())
    }
}

impl<T> Input<T> {
    /// # Safety
    ///
    /// `pointer` keeps the type's promises while the result is used.
    #[inline(always)]
    pub unsafe fn new(pointer: *const T) -> Self {
        Self(pointer)
    }

    /// # Safety
    ///
    /// The caller has passed at least `count` values.
    #[inline(always)]
    pub unsafe fn after(self, count: usize) -> Self {
        Self(self.0.wrapping_add(count))
    }

    #[inline(always)]
    pub fn value(&self) -> Result<&T, Error> {
        // SAFETY: `checked` has excluded null and misalignment, and the type promises a readable value.
        checked(self.0, 1).map(|pointer| unsafe { &*pointer })
    }

    /// # Safety
    ///
    /// `count` is at most the length that the caller passed for this pointer.
    #[inline(always)]
    pub unsafe fn array(&self, count: usize) -> Result<&[T], Error> {
        // SAFETY: `checked` has found an aligned array of a possible size, and the type promises its values.
        checked(self.0, count).map(|pointer| unsafe { core::slice::from_raw_parts(pointer, count) })
    }
}

impl<T: Pod> Input<T> {
    /// The same values as their bits.
    #[inline(always)]
    pub fn bits<W: Pod>(self) -> Input<W> {
        const { assert!(size_of::<T>() == size_of::<W>()) };
        Input(self.0.cast())
    }
}

impl<T: Pod> Output<T> {
    /// The same room, for the bits of the values.
    #[inline(always)]
    pub fn bits<W: Pod>(self) -> Output<W> {
        const { assert!(size_of::<T>() == size_of::<W>()) };
        Output(self.0.cast())
    }
}

impl<T> Output<T> {
    /// # Safety
    ///
    /// `pointer` keeps the type's promises while the result is used.
    #[inline(always)]
    pub unsafe fn new(pointer: *mut T) -> Self {
        Self(pointer)
    }

    /// # Safety
    ///
    /// The caller has passed room for at least `count` values.
    #[inline(always)]
    pub unsafe fn after(self, count: usize) -> Self {
        Self(self.0.wrapping_add(count))
    }

    /// The array, with the values of `source`, which may overlap it.
    ///
    /// # Safety
    ///
    /// `count` is at most the length that the caller passed for both. `source` is not read while the result lives.
    pub unsafe fn copied_from(
        &mut self,
        source: &Input<T>,
        count: usize,
    ) -> Result<&mut [T], Error> {
        let (from, to) = (checked(source.0, count)?, checked(self.0, count)?);
        // SAFETY: `checked` has found two aligned arrays of a possible size, and `copy` allows them to overlap.
        unsafe {
            core::ptr::copy(from, to, count);
            self.array(count)
        }
    }

    /// Where an array of `count` values would lie.
    pub fn addresses(&self, count: usize) -> Result<Range<usize>, Error> {
        let start = checked(self.0, count)?.addr();
        Ok(start..start.saturating_add(count * size_of::<T>()))
    }

    /// Writes the result of `call`, and does not call it if there is nowhere to write.
    #[inline(always)]
    pub fn set(&mut self, call: impl FnOnce() -> Result<T, Error>) -> lanerng_status {
        status(|| {
            let target = self.uninit()?;
            target.write(call()?);
            Ok(())
        })
    }

    #[inline(always)]
    pub fn uninit(&mut self) -> Result<&mut MaybeUninit<T>, Error> {
        // SAFETY: `checked` has excluded null and misalignment, and the type promises room that is ours alone.
        checked(self.0, 1).map(|pointer| unsafe { &mut *pointer.cast() })
    }

    /// # Safety
    ///
    /// `count` is at most the length that the caller passed for this pointer.
    #[inline(always)]
    pub unsafe fn array(&mut self, count: usize) -> Result<&mut [T], Error> {
        // SAFETY: `checked` has found an aligned array of a possible size, which the type promises is ours alone.
        checked(self.0, count)
            .map(|pointer| unsafe { core::slice::from_raw_parts_mut(pointer, count) })
    }
}

/// `const void *`: an [`Input`] whose length is in bytes.
pub type InputBytes = Input<u8>;

/// `void *`: an [`Output`] whose type is given by another argument, or whose length is in bytes.
#[repr(transparent)]
pub struct Untyped(*mut core::ffi::c_void);

impl Untyped {
    pub fn into_raw(self) -> *mut core::ffi::c_void {
        self.0
    }

    pub fn bytes(self) -> Output<u8> {
        Output(self.0.cast())
    }

    /// # Safety
    ///
    /// The caller of the exported function has passed room for `count` values of `T`.
    #[inline(always)]
    pub unsafe fn array<T>(&mut self, count: usize) -> Result<&mut [T], Error> {
        let pointer = checked(self.0.cast::<T>(), count)?;
        // SAFETY: `checked` has found an aligned array of a possible size, which the type promises is ours alone.
        Ok(unsafe { core::slice::from_raw_parts_mut(pointer, count) })
    }
}

impl<T> InOut<T> {
    #[inline(always)]
    pub fn value(&mut self) -> Result<&mut T, Error> {
        // SAFETY: `checked` has excluded null and misalignment, and the type promises a value that is ours alone.
        checked(self.0, 1).map(|pointer| unsafe { &mut *pointer })
    }
}

impl Text {
    pub fn c_str(&self) -> Result<&CStr, Error> {
        // SAFETY: `checked` has excluded null, and the type promises a NUL at the end.
        checked(self.0, 1).map(|pointer| unsafe { CStr::from_ptr(pointer) })
    }

    /// Text that is not UTF-8 names nothing, so it reads as empty.
    pub fn name(&self) -> Result<&str, Error> {
        Ok(self.c_str()?.to_str().unwrap_or_default())
    }
}

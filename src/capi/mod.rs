//! The C ABI. It checks arguments and calls the Rust API; cbindgen turns its docs into `lanerng.h`.
//!
//! # Safety
//!
//! Every function here has the terms that the header states at its top: a pointer is null or points to
//! what its type and length say, a handle comes from this library and has one user at a time, and
//! arrays overlap neither each other nor the generator. Each `SAFETY` note below rests on those terms.
#![allow(non_camel_case_types, clippy::missing_safety_doc)]

// The header lists the functions in this order. Blank lines keep rustfmt from sorting them.
mod handle;
#[cfg(any(unix, windows))]
mod heap;
mod lifecycle;
mod queries;

mod draws;
mod streams;

mod parallel;
mod variates;

mod continuous;
mod discrete;
mod small;

mod blocks;

use core::ffi::{CStr, c_char, c_int};

use crate::Error;

/// `LANERNG_OK`, or a `lanerng_error`.
pub type lanerng_status = c_int;

/// Success.
pub const LANERNG_OK: c_int = 0;

#[inline(always)]
fn status(call: impl FnOnce() -> Result<(), Error>) -> lanerng_status {
    call().map_or_else(|error| error as c_int, |()| LANERNG_OK)
}

/// Whether `count` values at `pointer` could be an array. An empty one may be null.
#[inline(always)]
fn check_array<T>(pointer: *const T, count: usize) -> Result<*mut T, Error> {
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

#[inline(always)]
unsafe fn array<'a, T>(pointer: *const T, count: usize) -> Result<&'a [T], Error> {
    // SAFETY: not null, aligned and of a possible size; the terms give the rest.
    check_array(pointer, count)
        .map(|pointer| unsafe { core::slice::from_raw_parts(pointer, count) })
}

/// The library writes these values before it reads any.
#[inline(always)]
unsafe fn array_mut<'a, T>(pointer: *mut T, count: usize) -> Result<&'a mut [T], Error> {
    // SAFETY: as for `array`.
    check_array(pointer, count)
        .map(|pointer| unsafe { core::slice::from_raw_parts_mut(pointer, count) })
}

/// Writes the result of `call` to `out`, and does not call it if `out` is null.
#[inline(always)]
unsafe fn returning<T>(out: *mut T, call: impl FnOnce() -> Result<T, Error>) -> lanerng_status {
    // SAFETY: not null and aligned; the terms give the rest.
    status(|| check_array(out, 1).and_then(|out| call().map(|value| unsafe { out.write(value) })))
}

/// Text that is not UTF-8 names nothing.
unsafe fn name<'a>(pointer: *const c_char) -> Result<&'a str, Error> {
    // SAFETY: not null, and by the terms a C string.
    check_array(pointer, 1)
        .map(|pointer| unsafe { CStr::from_ptr(pointer) }.to_str().unwrap_or_default())
}

/// No input reaches this: it stands for a bug in the library, or for memory that C overwrote.
#[cfg(all(feature = "c-runtime", not(feature = "std"), not(test)))]
#[panic_handler]
fn abort_on_panic(_: &core::panic::PanicInfo<'_>) -> ! {
    #[cfg(target_arch = "wasm32")]
    core::arch::wasm32::unreachable();
    #[cfg(not(target_arch = "wasm32"))]
    {
        unsafe extern "C" {
            safe fn abort() -> !;
        }
        abort()
    }
}

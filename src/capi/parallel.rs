//! One buffer, many threads, one result.

use core::ffi::c_int;

use super::handle::{Handle, SharedHandle};
use super::pointers::Untyped;
use super::{lanerng_status, status};
use crate::{DynRng, Error, Value};

/// The element type of a parallel fill: one of `LANERNG_TYPE_*`.
pub type lanerng_type = c_int;

/// Bytes, as from `lanerng_fill_bytes`.
pub const LANERNG_TYPE_BYTES: c_int = 1;
/// `uint32_t`.
pub const LANERNG_TYPE_U32: c_int = 2;
/// `uint64_t`.
pub const LANERNG_TYPE_U64: c_int = 3;
/// `float` in [0, 1).
pub const LANERNG_TYPE_F32: c_int = 4;
/// `double` in [0, 1).
pub const LANERNG_TYPE_F64: c_int = 5;

/// Evaluates `$body` with `$T` standing for the type that `$code` names.
macro_rules! with_type {
    ($code:expr, $T:ident => $body:expr) => {
        with_type!($code, $T => $body; LANERNG_TYPE_BYTES u8, LANERNG_TYPE_U32 u32, LANERNG_TYPE_U64 u64,
            LANERNG_TYPE_F32 f32, LANERNG_TYPE_F64 f64)
    };
    ($code:expr, $T:ident => $body:expr; $($name:ident $type:ty),*) => {
        match $code {
            $($name => {
                type $T = $type;
                $body
            })*
            _ => Err(Error::BadArgument),
        }
    };
}

/// Writes the `n` values that a long fill would put at index `offset`, and draws nothing. Many threads
/// may call it on one generator at once. `lanerng_skip_values` then moves past the whole fill.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_part(
    rng: SharedHandle,
    element: lanerng_type,
    offset: u64,
    mut out: Untyped,
    n: usize,
) -> lanerng_status {
    status(|| {
        with_type!(element, T => {
            // SAFETY: `element` is the type of `out`, and `n` its length.
            let out = unsafe { out.array::<T>(n) };
            rng.generator()?.fill_part(offset, out?)
        })
    })
}

/// Skips what a fill of `n` values would draw.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_skip_values(
    mut rng: Handle,
    element: lanerng_type,
    n: u64,
) -> lanerng_status {
    status(|| with_type!(element, T => rng.generator()?.skip_values::<T>(n)))
}

/// A fill from up to `threads` POSIX threads, with the values and the final position of a plain fill.
/// Short buffers, engines that cannot jump and systems without such threads use one.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_parallel(
    mut rng: Handle,
    element: lanerng_type,
    threads: usize,
    mut out: Untyped,
    n: usize,
) -> lanerng_status {
    status(|| {
        with_type!(element, T => {
            // SAFETY: `element` is the type of `out`, and `n` its length.
            let out = unsafe { out.array::<T>(n) };
            fill_parallel(rng.generator()?, out?, threads);
            Ok(())
        })
    })
}

#[cfg(unix)]
fn fill_parallel<T: Value>(rng: &mut DynRng, out: &mut [T], threads: usize) {
    rng.fill_on_threads(out, threads);
}

#[cfg(not(unix))]
fn fill_parallel<T: Value>(rng: &mut DynRng, out: &mut [T], _threads: usize) {
    rng.fill(out);
}

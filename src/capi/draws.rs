//! Single draws and fills of the basic types.

use super::handle::Handle;
use super::pointers::{Output, Untyped};
use super::refusals::refuse;
use super::{LANERNG_OK, lanerng_status, status};
use crate::simd::WordMap;
use crate::stream::{CPython, Head, RULE_CPYTHON, RULE_TOP_53, TopBits};
use crate::{DynRng, Error, Value};

/// A type that most often comes straight from the buffer.
pub(super) trait Buffered: Value {
    /// The outcome of a single draw without a generator.
    fn refused(error: Error) -> Self;
    fn from_buffer(head: &mut Head) -> Option<Self>;
    fn from_generator(rng: &mut DynRng) -> Self;
}

impl Buffered for u32 {
    fn refused(error: Error) -> Self {
        refuse(c"lanerng_u32", error, 0)
    }

    #[inline(always)]
    fn from_buffer(head: &mut Head) -> Option<Self> {
        head.take().map(Self::from_le_bytes)
    }

    fn from_generator(rng: &mut DynRng) -> Self {
        rng.next_u32()
    }
}

impl Buffered for u64 {
    fn refused(error: Error) -> Self {
        refuse(c"lanerng_u64", error, 0)
    }

    #[inline(always)]
    fn from_buffer(head: &mut Head) -> Option<Self> {
        head.take().map(Self::from_le_bytes)
    }

    fn from_generator(rng: &mut DynRng) -> Self {
        rng.next_u64()
    }
}

impl Buffered for f32 {
    fn refused(_: Error) -> Self {
        Self::NAN
    }

    #[inline(always)]
    fn from_buffer(head: &mut Head) -> Option<Self> {
        u32::from_buffer(head).map(|word| TopBits.one(word))
    }

    fn from_generator(rng: &mut DynRng) -> Self {
        rng.next_f32()
    }
}

impl Buffered for f64 {
    fn refused(_: Error) -> Self {
        Self::NAN
    }

    #[inline(always)]
    fn from_buffer(head: &mut Head) -> Option<Self> {
        match head.float_rule {
            RULE_TOP_53 => u64::from_buffer(head).map(|word| TopBits.one(word)),
            RULE_CPYTHON => u64::from_buffer(head).map(|word| CPython.one(word)),
            _ => None,
        }
    }

    fn from_generator(rng: &mut DynRng) -> Self {
        rng.next_f64()
    }
}

// Each step below is out of line and has C's convention, so that the one before can jump to it and needs no
// stack frame.

#[inline(always)]
fn draw<T: Buffered>(mut rng: Handle) -> T {
    rng.head().and_then(T::from_buffer).unwrap_or_else(|| draw_through_engine(rng))
}

#[cold]
#[inline(never)]
pub(super) extern "C" fn draw_through_engine<T: Buffered>(mut rng: Handle) -> T {
    rng.generator().map_or_else(T::refused, T::from_generator)
}

/// # Safety
///
/// `n` is the length of `out`.
#[inline(always)]
unsafe fn fill<T: Buffered>(mut rng: Handle, mut out: Output<T>, n: usize) -> lanerng_status {
    if n == 1
        // SAFETY: the length is 1.
        && let Ok([only]) = unsafe { out.array(1) }
        && let Some(value) = rng.head().and_then(T::from_buffer)
    {
        *only = value;
        return LANERNG_OK;
    }
    // SAFETY: the length is passed on.
    unsafe { fill_from_buffer(rng, out, n) }
}

/// A fill that the buffer can serve needs no look at the engine.
///
/// # Safety
///
/// `n` is the length of `out`.
#[inline(never)]
unsafe extern "C" fn fill_from_buffer<T: Value>(
    mut rng: Handle,
    mut out: Output<T>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    if let (Some(head), Ok(values)) = (rng.head(), unsafe { out.array(n) })
        && T::fill_buffered(head, values)
    {
        return LANERNG_OK;
    }
    // SAFETY: the length is passed on.
    unsafe { fill_through_engine(rng, out, n) }
}

/// # Safety
///
/// `n` is the length of `out`.
#[inline(never)]
unsafe extern "C" fn fill_through_engine<T: Value>(
    mut rng: Handle,
    mut out: Output<T>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    let out = unsafe { out.array(n) };
    status(|| rng.generator().and_then(|rng| out.map(|out| rng.fill(out))))
}

/// The next four bytes of the stream, little-endian. Null goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_u32(rng: Handle) -> u32 {
    draw(rng)
}

/// The next eight bytes of the stream, little-endian. Null goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_u64(rng: Handle) -> u64 {
    draw(rng)
}

/// A uniform value in [0, 1); NaN for null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_f32(rng: Handle) -> f32 {
    draw(rng)
}

/// A uniform value in [0, 1); NaN for null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_f64(rng: Handle) -> f64 {
    draw(rng)
}

/// The next native word, which is what the engine's authors publish. Null goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_native(mut rng: Handle) -> u64 {
    rng.generator().map_or_else(|error| refuse(c"lanerng_native", error, 0), DynRng::next_native)
}

/// The next `n` bytes of the stream.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_bytes(
    mut rng: Handle,
    mut out: Untyped,
    n: usize,
) -> lanerng_status {
    // SAFETY: `n` is the length of `out` in bytes.
    let out = unsafe { out.array::<u8>(n) };
    status(|| rng.generator().and_then(|rng| out.map(|out| rng.fill(out))))
}

/// `n` values of `lanerng_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_u32(rng: Handle, out: Output<u32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    unsafe { fill(rng, out, n) }
}

/// `n` values of `lanerng_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_u64(rng: Handle, out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    unsafe { fill(rng, out, n) }
}

/// `n` values of `lanerng_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_f32(rng: Handle, out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    unsafe { fill(rng, out, n) }
}

/// `n` values of `lanerng_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_f64(rng: Handle, out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    unsafe { fill(rng, out, n) }
}

//! The stateless functions of the counter-based engines.

use super::{array, lanerng_status, returning};
use crate::engine;

#[inline(always)]
unsafe fn words<W: Copy, const N: usize>(pointer: *const W) -> Result<[W; N], crate::Error> {
    // SAFETY: the terms.
    unsafe { array(pointer.cast(), 1) }.map(|arrays| arrays[0])
}

/// The block of 4 words for a key of 2 words and a counter of 4, each least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_philox4x32_10(
    key: *const u32,
    counter: *const u32,
    out: *mut u32,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(out.cast(), || Ok(engine::philox4x32_10(words(key)?, words(counter)?))) }
}

/// The block of 4 words for a key of 2 words and a counter of 4, each least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_philox4x64_10(
    key: *const u64,
    counter: *const u64,
    out: *mut u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(out.cast(), || Ok(engine::philox4x64_10(words(key)?, words(counter)?))) }
}

/// The block of 4 words for a key of 4 words and a counter of 4, each least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_threefry4x64_20(
    key: *const u64,
    counter: *const u64,
    out: *mut u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(out.cast(), || Ok(engine::threefry4x64_20(words(key)?, words(counter)?))) }
}

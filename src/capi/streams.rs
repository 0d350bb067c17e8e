//! Skips, streams and modes.

use super::handle::{generator, lanerng_rng, shared};
use super::{array, lanerng_status, status};
use crate::{Distance, DynRng};

/// Skips `words` native words, in logarithmic time. An engine that cannot jump steps up to 2^32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_skip(rng: *mut lanerng_rng, words: u64) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }?.skip(words))
}

/// `lanerng_skip` by up to 2^256 words, given as `n` base-2^64 digits, least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_skip_wide(
    rng: *mut lanerng_rng,
    digits: *const u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng)?.skip(Distance::from_limbs(array(digits, n)?)?) })
}

/// Goes to the start of a substream of a stream, both counted from 0, wherever the generator was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_seek(
    rng: *mut lanerng_rng,
    stream: u64,
    substream: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }?.seek(stream, substream))
}

/// Moves so many streams and substreams ahead, and keeps the offset in the substream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_skip_streams(
    rng: *mut lanerng_rng,
    streams: u64,
    substreams: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }?.skip_streams(streams, substreams))
}

/// Goes to the start of the next substream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_next_substream(rng: *mut lanerng_rng) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }?.next_substream())
}

/// Goes back to the start of the current substream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_rewind_substream(rng: *mut lanerng_rng) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }.map(DynRng::rewind_substream))
}

/// Goes back to the start of the current stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_rewind_stream(rng: *mut lanerng_rng) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }.map(DynRng::rewind_stream))
}

/// The number of the current stream; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_stream(rng: *const lanerng_rng) -> u64 {
    // SAFETY: the terms.
    unsafe { shared(rng) }.map_or(0, DynRng::stream)
}

/// The number of the current substream; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_substream(rng: *const lanerng_rng) -> u64 {
    // SAFETY: the terms.
    unsafe { shared(rng) }.map_or(0, DynRng::substream)
}

/// Mirrors the draws from here on, so that a uniform u becomes 1 - u, or stops doing so.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_set_antithetic(
    rng: *mut lanerng_rng,
    antithetic: bool,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }.map(|rng| rng.set_antithetic(antithetic)))
}

/// From here on, takes only the native words `index`, `index + count`, `index + 2 count` and so on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_leapfrog(
    rng: *mut lanerng_rng,
    index: u64,
    count: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }?.leapfrog(index, count))
}

//! Skips, streams and modes.

use super::handle::{Handle, SharedHandle};
use super::pointers::Input;
use super::{lanerng_status, status};
use crate::{Distance, DynRng};

/// Skips `words` native words, in logarithmic time. An engine that cannot jump steps up to 2^32.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_skip(mut rng: Handle, words: u64) -> lanerng_status {
    status(|| rng.generator()?.skip(words))
}

/// `lanerng_skip` by up to 2^256 words, given as `n` base-2^64 digits, least significant first.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_skip_wide(
    mut rng: Handle,
    digits: Input<u64>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `n` is the length of `digits`.
    let digits = unsafe { digits.array(n) };
    status(|| rng.generator()?.skip(Distance::from_limbs(digits?)?))
}

/// Goes to the start of a substream of a stream, both counted from 0, wherever the generator was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_seek(mut rng: Handle, stream: u64, substream: u64) -> lanerng_status {
    status(|| rng.generator()?.seek(stream, substream))
}

/// Moves so many streams and substreams ahead, and keeps the offset in the substream.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_skip_streams(
    mut rng: Handle,
    streams: u64,
    substreams: u64,
) -> lanerng_status {
    status(|| rng.generator()?.skip_streams(streams, substreams))
}

/// Goes to the start of the next substream.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_next_substream(mut rng: Handle) -> lanerng_status {
    status(|| rng.generator()?.next_substream())
}

/// Goes back to the start of the current substream.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_rewind_substream(mut rng: Handle) -> lanerng_status {
    status(|| rng.generator().map(DynRng::rewind_substream))
}

/// Goes back to the start of the current stream.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_rewind_stream(mut rng: Handle) -> lanerng_status {
    status(|| rng.generator().map(DynRng::rewind_stream))
}

/// The number of the current stream; 0 for null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_stream(rng: SharedHandle) -> u64 {
    rng.generator().map_or(0, DynRng::stream)
}

/// The number of the current substream; 0 for null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_substream(rng: SharedHandle) -> u64 {
    rng.generator().map_or(0, DynRng::substream)
}

/// Mirrors the draws from here on, so that a uniform u becomes 1 - u, or stops doing so.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_set_antithetic(mut rng: Handle, antithetic: bool) -> lanerng_status {
    status(|| rng.generator().map(|rng| rng.set_antithetic(antithetic)))
}

/// From here on, takes only the native words `index`, `index + count`, `index + 2 count` and so on.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_leapfrog(mut rng: Handle, index: u64, count: u64) -> lanerng_status {
    status(|| rng.generator()?.leapfrog(index, count))
}

//! The stateless functions of the counter-based engines.

use super::lanerng_status;
use super::pointers::{Input, Output};
use crate::engine;

/// The block of 4 words for a key of 2 words and a counter of 4, each least significant first.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_philox4x32_10(
    key: Input<[u32; 2]>,
    counter: Input<[u32; 4]>,
    mut out: Output<[u32; 4]>,
) -> lanerng_status {
    out.set(|| Ok(engine::philox4x32_10(*key.value()?, *counter.value()?)))
}

/// The block of 4 words for a key of 2 words and a counter of 4, each least significant first.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_philox4x64_10(
    key: Input<[u64; 2]>,
    counter: Input<[u64; 4]>,
    mut out: Output<[u64; 4]>,
) -> lanerng_status {
    out.set(|| Ok(engine::philox4x64_10(*key.value()?, *counter.value()?)))
}

/// The block of 4 words for a key of 4 words and a counter of 4, each least significant first.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_threefry4x64_20(
    key: Input<[u64; 4]>,
    counter: Input<[u64; 4]>,
    mut out: Output<[u64; 4]>,
) -> lanerng_status {
    out.set(|| Ok(engine::threefry4x64_20(*key.value()?, *counter.value()?)))
}

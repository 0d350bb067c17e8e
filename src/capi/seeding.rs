//! Starting a generator again, from our seeds and from other programs'.

use super::handle::{Handle, SharedHandle};
use super::pointers::{Input, InputBytes, Output, Text};
use super::{lanerng_status, status};
use crate::{ForeignSeed, Init, SeedSequence};

/// Starts again from `seed`. Like the other `lanerng_reset_*`, it keeps only the engine and the backend.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_reset_seed(mut rng: Handle, seed: u64) -> lanerng_status {
    status(|| rng.generator()?.reset(Init::Seed(seed)))
}

/// Starts again from a key: the array seeding of a Mersenne Twister, the key of a counter-based engine,
/// or else any number of words for the seed sequence.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_reset_key(mut rng: Handle, key: Input<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `key`.
    let key = unsafe { key.array(n) };
    status(|| rng.generator()?.reset(Init::Key(key?)))
}

/// Starts again from the engine's state words, taken as they are.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_reset_state(
    mut rng: Handle,
    state: Input<u64>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `n` is the length of `state`.
    let state = unsafe { state.array(n) };
    status(|| rng.generator()?.reset(Init::State(state?)))
}

/// Starts again from the seed sequence of `len` bytes of any key material.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_reset_sequence(
    mut rng: Handle,
    material: InputBytes,
    len: usize,
) -> lanerng_status {
    // SAFETY: `len` is the length of `material`.
    let material = unsafe { material.array(len) };
    status(|| rng.generator()?.reset(Init::Sequence(&SeedSequence::new(material?))))
}

/// Starts again as another program does from `seed`. `seeding` is one of:
///
/// - "numpy": `PCG64(seed)`, `PCG64DXSM`, `SFC64`, `Philox` (philox4x64-10) or `MT19937`;
/// - "python": `random.seed(seed)`, for mt19937;
/// - "r": `set.seed(seed)`, for mt19937 and mrg32k3a. A negative seed may be passed as it is.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_reset_seed_as(
    mut rng: Handle,
    seeding: Text,
    seed: u64,
) -> lanerng_status {
    status(|| rng.generator()?.reset(Init::Foreign(ForeignSeed::named(seeding.name()?, seed)?)))
}

/// Starts again from NumPy's `SeedSequence(entropy, spawn_key=spawn_key)`, with a list of integers for each.
/// An integer above 64 bits is the same entropy as the list of its 32-bit digits, lowest first.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_reset_numpy_sequence(
    mut rng: Handle,
    entropy: Input<u64>,
    n: usize,
    spawn_key: Input<u64>,
    depth: usize,
) -> lanerng_status {
    // SAFETY: `n` is the length of `entropy`, and `depth` that of `spawn_key`.
    let (entropy, spawn_key) = unsafe { (entropy.array(n), spawn_key.array(depth)) };
    status(|| rng.generator()?.reset(Init::Foreign(ForeignSeed::numpy(entropy?, spawn_key?))))
}

/// Starts a Mersenne Twister again from a running table of `n` words, of which `position` have been drawn, as
/// from NumPy's `get_state()`. `n` is 624, or 312 for mt19937-64.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_reset_table(
    mut rng: Handle,
    table: Input<u64>,
    n: usize,
    position: usize,
) -> lanerng_status {
    // SAFETY: `n` is the length of `table`.
    let table = unsafe { table.array(n) };
    status(|| rng.generator()?.reset(Init::Table { words: table?, position }))
}

/// Writes a Mersenne Twister's table at the current position. To other programs it is a running table whose
/// words have all been drawn.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_table(
    rng: SharedHandle,
    mut out: Output<u64>,
    capacity: usize,
    mut written: Output<usize>,
) -> lanerng_status {
    // SAFETY: `capacity` is the length of `out`.
    let out = unsafe { out.array(capacity) };
    written.set(|| rng.generator()?.table(out?))
}

/// Writes the state words at which stream 0 starts, as `lanerng_reset_state` takes them.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_origin(
    rng: SharedHandle,
    mut out: Output<u64>,
    capacity: usize,
    mut written: Output<usize>,
) -> lanerng_status {
    // SAFETY: `capacity` is the length of `out`.
    let out = unsafe { out.array(capacity) };
    written.set(|| rng.generator()?.origin(out?))
}

/// A seed from the operating system. Record it, or the run cannot be repeated. Not on bare metal.
#[cfg(feature = "os-seed")]
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_os_seed(mut out: Output<u64>) -> lanerng_status {
    out.set(crate::os_seed)
}

//! Generators in the caller's memory, and checkpoints.

use super::handle::{CheckedMemory, Handle, SharedHandle, lanerng_rng, size_for};
use super::pointers::{Input, Output, Text, Untyped};
use super::{lanerng_status, status};
use crate::{EngineEntry, Error, Init, find_engine, find_engine_of_checkpoint};

/// The alignment at which a generator is fastest. It needs only 8.
pub const LANERNG_STATE_ALIGN: usize = 64;

/// Enough memory for a generator of any engine. It may grow in a later release; see `lanerng_state_size`.
pub const LANERNG_STATE_SIZE_MAX: usize = 11008;

const _: () = {
    assert!(LANERNG_STATE_ALIGN == crate::STATE_ALIGN);
    let mut engines = crate::ENGINES;
    while let [engine, rest @ ..] = engines {
        assert!(size_for(engine) <= LANERNG_STATE_SIZE_MAX);
        engines = rest;
    }
};

/// Borrows only as much of `memory` as the generator takes.
///
/// # Safety
///
/// `size` is the length of `memory` in bytes.
unsafe fn room_for<'a>(
    engine: &'static EngineEntry,
    memory: &'a mut Untyped,
    size: usize,
) -> Result<CheckedMemory<'a>, Error> {
    // SAFETY: this length is at most `size`.
    CheckedMemory::new(engine, unsafe { memory.array(size.min(size_for(engine))) }?)
}

/// The bytes that a generator of `engine` takes; 0 if there is no such engine.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_state_size(engine: Text) -> usize {
    engine.name().and_then(find_engine).map_or(0, size_for)
}

/// `lanerng_new` without the heap: `memory` has `size` bytes, at least `lanerng_state_size(engine)`,
/// and is aligned to 8, or better to `LANERNG_STATE_ALIGN`. The handle is the address of `memory` and needs no freeing.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_init(
    engine: Text,
    seed: u64,
    mut memory: Untyped,
    size: usize,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| {
        let engine = find_engine(engine.name()?)?;
        // SAFETY: `size` is the length of `memory`.
        let memory = unsafe { room_for(engine, &mut memory, size) }?;
        memory.build(Init::Seed(seed))
    })
}

/// `lanerng_clone` into memory as for `lanerng_init`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_clone_into(
    rng: SharedHandle,
    mut memory: Untyped,
    size: usize,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| {
        let engine = rng.engine()?;
        // SAFETY: `size` is the length of `memory`.
        let memory = unsafe { room_for(engine, &mut memory, size) }?;
        memory.copy(&rng)
    })
}

/// `lanerng_load` into memory as for `lanerng_init`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_load_into(
    checkpoint: Input<u8>,
    len: usize,
    mut memory: Untyped,
    size: usize,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| {
        // SAFETY: `len` is the length of `checkpoint`.
        let bytes = unsafe { checkpoint.array(len) }?;
        let engine = find_engine_of_checkpoint(bytes)?;
        // SAFETY: `size` is the length of `memory`.
        let memory = unsafe { room_for(engine, &mut memory, size) }?;
        memory.build(Init::Checkpoint(bytes))
    })
}

/// `lanerng_split` into memory as for `lanerng_init`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_split_into(
    mut rng: Handle,
    mut memory: Untyped,
    size: usize,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| {
        let engine = rng.engine()?;
        // SAFETY: `size` is the length of `memory`.
        let memory = unsafe { room_for(engine, &mut memory, size) }?;
        memory.build(Init::Child(&rng.generator()?.offspring()))
    })
}

/// `lanerng_spawn` into memory as for `lanerng_init`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_spawn_into(
    rng: SharedHandle,
    index: u64,
    mut memory: Untyped,
    size: usize,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| {
        let engine = rng.engine()?;
        // SAFETY: `size` is the length of `memory`.
        let memory = unsafe { room_for(engine, &mut memory, size) }?;
        memory.build(Init::Child(&rng.generator()?.offspring_number(index)))
    })
}

/// Starts again from a checkpoint of the same engine.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_reset_checkpoint(
    mut rng: Handle,
    checkpoint: Input<u8>,
    len: usize,
) -> lanerng_status {
    // SAFETY: `len` is the length of `checkpoint`.
    let checkpoint = unsafe { checkpoint.array(len) };
    status(|| rng.generator()?.reset(Init::Checkpoint(checkpoint?)))
}

/// The bytes that `lanerng_save` would write now, never above `LANERNG_STATE_SIZE_MAX`; 0 for null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_save_size(rng: SharedHandle) -> usize {
    rng.generator().map_or(0, |rng| rng.checkpoint_size())
}

/// Writes a checkpoint, which loads on every backend and platform and in every later release.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_save(
    rng: SharedHandle,
    mut out: Output<u8>,
    capacity: usize,
    mut written: Output<usize>,
) -> lanerng_status {
    // SAFETY: `capacity` is the length of `out`.
    let out = unsafe { out.array(capacity) };
    written.set(|| rng.generator()?.save(out?))
}

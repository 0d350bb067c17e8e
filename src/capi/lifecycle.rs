//! Generators in the caller's memory, seeding, and checkpoints.

use core::ffi::{c_char, c_void};

use super::handle::{Site, engine_of, generator, lanerng_rng, shared, size_for};
use super::{array, array_mut, lanerng_status, name, returning, status};
use crate::{Init, SeedSequence, find_engine, find_engine_of_checkpoint};

/// The alignment of the memory for a generator.
pub const LANERNG_STATE_ALIGN: usize = 64;

/// Enough memory for a generator of any engine. It may grow in a later release; see `lanerng_state_size`.
pub const LANERNG_STATE_SIZE_MAX: usize = 9728;

const _: () = {
    assert!(LANERNG_STATE_ALIGN == crate::STATE_ALIGN);
    let mut engines = crate::ENGINES;
    while let [engine, rest @ ..] = engines {
        assert!(size_for(engine) <= LANERNG_STATE_SIZE_MAX);
        engines = rest;
    }
};

/// The bytes that a generator of `engine` takes; 0 if there is no such engine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_state_size(engine: *const c_char) -> usize {
    // SAFETY: the terms.
    unsafe { name(engine) }.and_then(find_engine).map_or(0, size_for)
}

/// `lanerng_new` without the heap: `memory` has `size` bytes, at least `lanerng_state_size(engine)`,
/// and is aligned to `LANERNG_STATE_ALIGN`. The handle is the address of `memory` and needs no freeing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_init(
    engine: *const c_char,
    seed: u64,
    memory: *mut c_void,
    size: usize,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(out, || {
            Site::new(find_engine(name(engine)?)?, memory, size)?.build(Init::Seed(seed))
        })
    }
}

/// `lanerng_clone` into memory as for `lanerng_init`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_clone_into(
    rng: *const lanerng_rng,
    memory: *mut c_void,
    size: usize,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(out, || Ok(Site::new(engine_of(rng)?, memory, size)?.copy(rng))) }
}

/// `lanerng_load` into memory as for `lanerng_init`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_load_into(
    checkpoint: *const u8,
    len: usize,
    memory: *mut c_void,
    size: usize,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(out, || {
            let bytes = array(checkpoint, len)?;
            Site::new(find_engine_of_checkpoint(bytes)?, memory, size)?
                .build(Init::Checkpoint(bytes))
        })
    }
}

/// `lanerng_split` into memory as for `lanerng_init`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_split_into(
    rng: *mut lanerng_rng,
    memory: *mut c_void,
    size: usize,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(out, || {
            Site::new(engine_of(rng)?, memory, size)?
                .build(Init::Child(&generator(rng)?.offspring()))
        })
    }
}

/// `lanerng_spawn` into memory as for `lanerng_init`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_spawn_into(
    rng: *const lanerng_rng,
    index: u64,
    memory: *mut c_void,
    size: usize,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(out, || {
            Site::new(engine_of(rng)?, memory, size)?
                .build(Init::Child(&shared(rng)?.offspring_number(index)))
        })
    }
}

/// Starts again from `seed`. Like the other `lanerng_reset_*`, it keeps only the engine and the backend.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_reset_seed(rng: *mut lanerng_rng, seed: u64) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng) }?.reset(Init::Seed(seed)))
}

/// Starts again from a key: the array seeding of a Mersenne Twister, the key of a counter-based engine,
/// or else any number of words for the seed sequence.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_reset_key(
    rng: *mut lanerng_rng,
    key: *const u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng)?.reset(Init::Key(array(key, n)?)) })
}

/// Starts again from the engine's state words, taken as they are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_reset_state(
    rng: *mut lanerng_rng,
    state: *const u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng)?.reset(Init::State(array(state, n)?)) })
}

/// Starts again from the seed sequence of `len` bytes of any key material.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_reset_sequence(
    rng: *mut lanerng_rng,
    material: *const c_void,
    len: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe {
        generator(rng)?.reset(Init::Sequence(&SeedSequence::new(array(material.cast(), len)?)))
    })
}

/// Starts again from a checkpoint of the same engine.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_reset_checkpoint(
    rng: *mut lanerng_rng,
    checkpoint: *const u8,
    len: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng)?.reset(Init::Checkpoint(array(checkpoint, len)?)) })
}

/// Writes the state words at which stream 0 starts, as `lanerng_reset_state` takes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_origin(
    rng: *const lanerng_rng,
    out: *mut u64,
    capacity: usize,
    written: *mut usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(written, || shared(rng)?.origin(array_mut(out, capacity)?)) }
}

/// The bytes that `lanerng_save` would write now, never above `LANERNG_STATE_SIZE_MAX`; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_save_size(rng: *const lanerng_rng) -> usize {
    // SAFETY: the terms.
    unsafe { shared(rng) }.map_or(0, |rng| rng.checkpoint_size())
}

/// Writes a checkpoint, which loads on every backend and platform and in every later release.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_save(
    rng: *const lanerng_rng,
    out: *mut u8,
    capacity: usize,
    written: *mut usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(written, || shared(rng)?.save(array_mut(out, capacity)?)) }
}

/// A seed from the operating system. Record it, or the run cannot be repeated. Not on bare metal.
#[cfg(feature = "os-seed")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_os_seed(out: *mut u64) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(out, crate::os_seed) }
}

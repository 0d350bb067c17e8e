//! Small engines as plain structs, for firmware. These functions reach no table of engines, so the
//! linker keeps only those that are called. They give the words of the engine of the same name.

use super::{check_array, lanerng_status, returning, status};
use crate::engine::{
    Engine, Lfsr113, Pcg64Dxsm, Sfc64, SplitMix64, Xoroshiro128pp, Xoshiro128pp, Xoshiro256pp,
};

/// Runs `action` on the engine whose state words are the whole struct at `state`; 0 for null.
#[inline(always)]
unsafe fn with_engine<E: Engine, T: Default>(
    state: *mut E::State,
    wrap: fn(E::State) -> E,
    action: fn(&mut E) -> T,
) -> T {
    // SAFETY: the terms.
    let Some(state) = (unsafe { state.as_mut() }) else { return T::default() };
    let mut engine = wrap(*state);
    let result = action(&mut engine);
    *state = engine.state();
    result
}

/// The whole state of a xoshiro128pp. It must not be all zeros.
#[repr(C)]
pub struct lanerng_xoshiro128pp_state {
    /// The state words.
    pub s: [u32; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoshiro128pp_seed(
    state: *mut lanerng_xoshiro128pp_state,
    seed: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(state, || {
            Ok(lanerng_xoshiro128pp_state { s: Xoshiro128pp::from_seed(seed).state() })
        })
    }
}

/// The next word; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoshiro128pp_next(state: *mut lanerng_xoshiro128pp_state) -> u32 {
    // SAFETY: the terms.
    unsafe { with_engine(state.cast(), Xoshiro128pp::new, Xoshiro128pp::next_word) }
}

/// Moves one substream, 2^64 words, ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoshiro128pp_jump(
    state: *mut lanerng_xoshiro128pp_state,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe {
        check_array(state, 1)
            .map(|state| with_engine(state.cast(), Xoshiro128pp::new, Xoshiro128pp::next_substream))
    })
}

/// Moves one stream, 2^96 words, ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoshiro128pp_long_jump(
    state: *mut lanerng_xoshiro128pp_state,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe {
        check_array(state, 1)
            .map(|state| with_engine(state.cast(), Xoshiro128pp::new, Xoshiro128pp::next_stream))
    })
}

/// The whole state of a xoroshiro128pp. It must not be all zeros.
#[repr(C)]
pub struct lanerng_xoroshiro128pp_state {
    /// The state words.
    pub s: [u64; 2],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoroshiro128pp_seed(
    state: *mut lanerng_xoroshiro128pp_state,
    seed: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(state, || {
            Ok(lanerng_xoroshiro128pp_state { s: Xoroshiro128pp::from_seed(seed).state() })
        })
    }
}

/// The next word; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoroshiro128pp_next(
    state: *mut lanerng_xoroshiro128pp_state,
) -> u64 {
    // SAFETY: the terms.
    unsafe { with_engine(state.cast(), Xoroshiro128pp::new, Xoroshiro128pp::next_word) }
}

/// Moves one substream, 2^64 words, ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoroshiro128pp_jump(
    state: *mut lanerng_xoroshiro128pp_state,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe {
        check_array(state, 1).map(|state| {
            with_engine(state.cast(), Xoroshiro128pp::new, Xoroshiro128pp::next_substream)
        })
    })
}

/// Moves one stream, 2^96 words, ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoroshiro128pp_long_jump(
    state: *mut lanerng_xoroshiro128pp_state,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe {
        check_array(state, 1).map(|state| {
            with_engine(state.cast(), Xoroshiro128pp::new, Xoroshiro128pp::next_stream)
        })
    })
}

/// The whole state of a xoshiro256pp. It must not be all zeros.
#[repr(C)]
pub struct lanerng_xoshiro256pp_state {
    /// The state words.
    pub s: [u64; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoshiro256pp_seed(
    state: *mut lanerng_xoshiro256pp_state,
    seed: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(state, || {
            Ok(lanerng_xoshiro256pp_state { s: Xoshiro256pp::from_seed(seed).state() })
        })
    }
}

/// The next word; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoshiro256pp_next(state: *mut lanerng_xoshiro256pp_state) -> u64 {
    // SAFETY: the terms.
    unsafe { with_engine(state.cast(), Xoshiro256pp::new, Xoshiro256pp::next_word) }
}

/// Moves one substream, 2^128 words, ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoshiro256pp_jump(
    state: *mut lanerng_xoshiro256pp_state,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe {
        check_array(state, 1)
            .map(|state| with_engine(state.cast(), Xoshiro256pp::new, Xoshiro256pp::next_substream))
    })
}

/// Moves one stream, 2^192 words, ahead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_xoshiro256pp_long_jump(
    state: *mut lanerng_xoshiro256pp_state,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe {
        check_array(state, 1)
            .map(|state| with_engine(state.cast(), Xoshiro256pp::new, Xoshiro256pp::next_stream))
    })
}

/// The whole state of a splitmix64: the seed, and an odd step.
#[repr(C)]
pub struct lanerng_splitmix64_state {
    /// The state words.
    pub s: [u64; 2],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_splitmix64_seed(
    state: *mut lanerng_splitmix64_state,
    seed: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(state, || Ok(lanerng_splitmix64_state { s: SplitMix64::from_seed(seed).state() }))
    }
}

/// The next word; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_splitmix64_next(state: *mut lanerng_splitmix64_state) -> u64 {
    // SAFETY: the terms.
    unsafe { with_engine(state.cast(), SplitMix64::new, SplitMix64::next_word) }
}

/// The whole state of an sfc64: a, b, c and the counter.
#[repr(C)]
pub struct lanerng_sfc64_state {
    /// The state words.
    pub s: [u64; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_sfc64_seed(
    state: *mut lanerng_sfc64_state,
    seed: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(state, || Ok(lanerng_sfc64_state { s: Sfc64::from_seed(seed).state() })) }
}

/// The next word; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_sfc64_next(state: *mut lanerng_sfc64_state) -> u64 {
    // SAFETY: the terms.
    unsafe { with_engine(state.cast(), Sfc64::new, Sfc64::next_word) }
}

/// The whole state of a pcg64dxsm: the state and an odd increment, each low word first.
#[repr(C)]
pub struct lanerng_pcg64dxsm_state {
    /// The state words.
    pub s: [u64; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_pcg64dxsm_seed(
    state: *mut lanerng_pcg64dxsm_state,
    seed: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(state, || Ok(lanerng_pcg64dxsm_state { s: Pcg64Dxsm::from_seed(seed).state() }))
    }
}

/// The next word; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_pcg64dxsm_next(state: *mut lanerng_pcg64dxsm_state) -> u64 {
    // SAFETY: the terms.
    unsafe { with_engine(state.cast(), Pcg64Dxsm::new, Pcg64Dxsm::next_word) }
}

/// The whole state of an lfsr113: four words, at least 2, 8, 16 and 128.
#[repr(C)]
pub struct lanerng_lfsr113_state {
    /// The state words.
    pub s: [u32; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_lfsr113_seed(
    state: *mut lanerng_lfsr113_state,
    seed: u64,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(state, || Ok(lanerng_lfsr113_state { s: Lfsr113::from_seed(seed).state() }))
    }
}

/// The next word; 0 for null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_lfsr113_next(state: *mut lanerng_lfsr113_state) -> u32 {
    // SAFETY: the terms.
    unsafe { with_engine(state.cast(), Lfsr113::new, Lfsr113::next_word) }
}

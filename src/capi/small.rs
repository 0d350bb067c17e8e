//! Small engines as plain structs, for firmware. These functions reach no table of engines, so the
//! linker keeps only those that are called. They give the words of the engine of the same name.

use core::ffi::CStr;

use super::pointers::{InOut, Output};
use super::refusals::refuse;
use super::{lanerng_status, status};
use crate::Error;
use crate::engine::{
    Engine, Lfsr113, Pcg64Dxsm, Sfc64, SplitMix64, Xoroshiro128pp, Xoshiro128pp, Xoshiro256pp,
};
use crate::simd::Word;

/// The linker keeps or drops all string literals together, and they take 4 KB. A static goes alone.
macro_rules! in_own_section {
    ($text:literal) => {{
        static BYTES: [u8; $text.count_bytes() + 1] =
            *$text.to_bytes_with_nul().first_chunk().unwrap();
        // SAFETY: they are the bytes of a `CStr`.
        unsafe { CStr::from_bytes_with_nul_unchecked(&BYTES) }
    }};
}

/// Runs `action` on the engine that `wrap` makes of `words`, and stores its new state there.
#[inline(always)]
fn with_engine<E: Engine, T>(
    words: &mut E::State,
    wrap: fn(E::State) -> E,
    action: fn(&mut E) -> T,
) -> T {
    let mut engine = wrap(*words);
    let result = action(&mut engine);
    *words = engine.state();
    result
}

/// The next word. A static struct that was never seeded would give zeros for ever, so that is refused.
#[inline(always)]
fn next<E: Engine>(
    call: &CStr,
    words: Result<&mut E::State, Error>,
    wrap: fn(E::State) -> E,
    next_word: fn(&mut E) -> E::Word,
) -> E::Word {
    let drawn = words.and_then(|words| {
        let word = with_engine(words, wrap, next_word);
        let is_stuck = word == Word::ZERO && words.as_ref().iter().all(|&word| word == Word::ZERO);
        if is_stuck { Err(Error::ForbiddenState) } else { Ok(word) }
    });
    drawn.unwrap_or_else(|error| refuse(call, error, Word::ZERO))
}

/// The whole state of a xoshiro128pp.
#[repr(C)]
pub struct lanerng_xoshiro128pp_state {
    /// The state words.
    pub s: [u32; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoshiro128pp_seed(
    mut state: Output<lanerng_xoshiro128pp_state>,
    seed: u64,
) -> lanerng_status {
    state.set(|| Ok(lanerng_xoshiro128pp_state { s: Xoshiro128pp::from_seed(seed).state() }))
}

/// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoshiro128pp_next(mut state: InOut<lanerng_xoshiro128pp_state>) -> u32 {
    next(
        in_own_section!(c"lanerng_xoshiro128pp_next"),
        state.value().map(|state| &mut state.s),
        Xoshiro128pp::new,
        Xoshiro128pp::next_word,
    )
}

/// Moves one substream, 2^64 words, ahead.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoshiro128pp_jump(
    mut state: InOut<lanerng_xoshiro128pp_state>,
) -> lanerng_status {
    status(|| {
        state
            .value()
            .map(|state| with_engine(&mut state.s, Xoshiro128pp::new, Xoshiro128pp::next_substream))
    })
}

/// Moves one stream, 2^96 words, ahead.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoshiro128pp_long_jump(
    mut state: InOut<lanerng_xoshiro128pp_state>,
) -> lanerng_status {
    status(|| {
        state
            .value()
            .map(|state| with_engine(&mut state.s, Xoshiro128pp::new, Xoshiro128pp::next_stream))
    })
}

/// The whole state of a xoroshiro128pp.
#[repr(C)]
pub struct lanerng_xoroshiro128pp_state {
    /// The state words.
    pub s: [u64; 2],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoroshiro128pp_seed(
    mut state: Output<lanerng_xoroshiro128pp_state>,
    seed: u64,
) -> lanerng_status {
    state.set(|| Ok(lanerng_xoroshiro128pp_state { s: Xoroshiro128pp::from_seed(seed).state() }))
}

/// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoroshiro128pp_next(
    mut state: InOut<lanerng_xoroshiro128pp_state>,
) -> u64 {
    next(
        in_own_section!(c"lanerng_xoroshiro128pp_next"),
        state.value().map(|state| &mut state.s),
        Xoroshiro128pp::new,
        Xoroshiro128pp::next_word,
    )
}

/// Moves one substream, 2^64 words, ahead.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoroshiro128pp_jump(
    mut state: InOut<lanerng_xoroshiro128pp_state>,
) -> lanerng_status {
    status(|| {
        state.value().map(|state| {
            with_engine(&mut state.s, Xoroshiro128pp::new, Xoroshiro128pp::next_substream)
        })
    })
}

/// Moves one stream, 2^96 words, ahead.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoroshiro128pp_long_jump(
    mut state: InOut<lanerng_xoroshiro128pp_state>,
) -> lanerng_status {
    status(|| {
        state.value().map(|state| {
            with_engine(&mut state.s, Xoroshiro128pp::new, Xoroshiro128pp::next_stream)
        })
    })
}

/// The whole state of a xoshiro256pp.
#[repr(C)]
pub struct lanerng_xoshiro256pp_state {
    /// The state words.
    pub s: [u64; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoshiro256pp_seed(
    mut state: Output<lanerng_xoshiro256pp_state>,
    seed: u64,
) -> lanerng_status {
    state.set(|| Ok(lanerng_xoshiro256pp_state { s: Xoshiro256pp::from_seed(seed).state() }))
}

/// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoshiro256pp_next(mut state: InOut<lanerng_xoshiro256pp_state>) -> u64 {
    next(
        in_own_section!(c"lanerng_xoshiro256pp_next"),
        state.value().map(|state| &mut state.s),
        Xoshiro256pp::new,
        Xoshiro256pp::next_word,
    )
}

/// Moves one substream, 2^128 words, ahead.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoshiro256pp_jump(
    mut state: InOut<lanerng_xoshiro256pp_state>,
) -> lanerng_status {
    status(|| {
        state
            .value()
            .map(|state| with_engine(&mut state.s, Xoshiro256pp::new, Xoshiro256pp::next_substream))
    })
}

/// Moves one stream, 2^192 words, ahead.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_xoshiro256pp_long_jump(
    mut state: InOut<lanerng_xoshiro256pp_state>,
) -> lanerng_status {
    status(|| {
        state
            .value()
            .map(|state| with_engine(&mut state.s, Xoshiro256pp::new, Xoshiro256pp::next_stream))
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
pub extern "C" fn lanerng_splitmix64_seed(
    mut state: Output<lanerng_splitmix64_state>,
    seed: u64,
) -> lanerng_status {
    state.set(|| Ok(lanerng_splitmix64_state { s: SplitMix64::from_seed(seed).state() }))
}

/// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_splitmix64_next(mut state: InOut<lanerng_splitmix64_state>) -> u64 {
    next(
        in_own_section!(c"lanerng_splitmix64_next"),
        state.value().map(|state| &mut state.s),
        SplitMix64::new,
        SplitMix64::next_word,
    )
}

/// The whole state of an sfc64: a, b, c and the counter.
#[repr(C)]
pub struct lanerng_sfc64_state {
    /// The state words.
    pub s: [u64; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sfc64_seed(
    mut state: Output<lanerng_sfc64_state>,
    seed: u64,
) -> lanerng_status {
    state.set(|| Ok(lanerng_sfc64_state { s: Sfc64::from_seed(seed).state() }))
}

/// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sfc64_next(mut state: InOut<lanerng_sfc64_state>) -> u64 {
    next(
        in_own_section!(c"lanerng_sfc64_next"),
        state.value().map(|state| &mut state.s),
        Sfc64::new,
        Sfc64::next_word,
    )
}

/// The whole state of a pcg64dxsm: the state and an odd increment, each low word first.
#[repr(C)]
pub struct lanerng_pcg64dxsm_state {
    /// The state words.
    pub s: [u64; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_pcg64dxsm_seed(
    mut state: Output<lanerng_pcg64dxsm_state>,
    seed: u64,
) -> lanerng_status {
    state.set(|| Ok(lanerng_pcg64dxsm_state { s: Pcg64Dxsm::from_seed(seed).state() }))
}

/// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_pcg64dxsm_next(mut state: InOut<lanerng_pcg64dxsm_state>) -> u64 {
    next(
        in_own_section!(c"lanerng_pcg64dxsm_next"),
        state.value().map(|state| &mut state.s),
        Pcg64Dxsm::new,
        Pcg64Dxsm::next_word,
    )
}

/// The whole state of an lfsr113: four words, at least 2, 8, 16 and 128.
#[repr(C)]
pub struct lanerng_lfsr113_state {
    /// The state words.
    pub s: [u32; 4],
}

/// The engine's standard seeding.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_lfsr113_seed(
    mut state: Output<lanerng_lfsr113_state>,
    seed: u64,
) -> lanerng_status {
    state.set(|| Ok(lanerng_lfsr113_state { s: Lfsr113::from_seed(seed).state() }))
}

/// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_lfsr113_next(mut state: InOut<lanerng_lfsr113_state>) -> u32 {
    next(
        in_own_section!(c"lanerng_lfsr113_next"),
        state.value().map(|state| &mut state.s),
        Lfsr113::new,
        Lfsr113::next_word,
    )
}

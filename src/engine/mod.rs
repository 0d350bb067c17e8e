//! The engines: recurrences that write their native words in bulk.
//!
//! Draw from them through [`Rng`](crate::Rng), which adds buffering, streams and checkpoints.

mod aes;
mod counter;
mod foreign;
#[cfg(not(target_os = "none"))]
mod historic;
mod info;
mod lfsr;
mod mersenne;
mod mrg;
mod pcg;
mod registry;
mod seed_sequence;
mod sfc;
mod splitmix;
mod twister;
mod well;
mod xoshiro;

pub use aes::{Aes128Ctr, Ars5, Ars7};
pub(crate) use counter::philox4x32_lanes;
pub use counter::{
    ChaCha8, ChaCha20, Philox4x32, Philox4x64, Threefry4x64, philox4x32_10, philox4x64_10,
    threefry4x64_20,
};
pub use foreign::{ForeignSeed, NumPySequence};
#[cfg(not(target_os = "none"))]
pub use historic::{
    AnsiRand, Drand48, JavaRandom, Kiss99, KnuthB, Minstd, Minstd0, R250, RanArray, Randu,
    Ranlux24, Ranlux48, Tt800, Vax69069, WichmannHill, Xorshift32,
};
pub use info::{Congruence, EngineInfo, FloatRule, NarrowRange, Spacing};
pub use lfsr::{Lfsr113, Lfsr258};
pub use mersenne::{Mt19937, Mt19937_64};
pub use mrg::{Mrg31k3p, Mrg32k3a};
pub use pcg::{Pcg64, Pcg64Dxsm};
pub(crate) use registry::with_all_engines;
pub use seed_sequence::SeedSequence;
pub use sfc::Sfc64;
pub use splitmix::{SplitMix64, SplitMix64Haskell};
pub use twister::{Twister, TwisterParameters};
pub use well::{Well512a, Well1024a, Well19937a, Well19937c, Well44497b};
pub use xoshiro::{
    Xoroshiro128p, Xoroshiro128p2016, Xoroshiro128pp, Xoshiro128pp, Xoshiro256p, Xoshiro256pX8,
    Xoshiro256pp, Xoshiro256ppX8, Xoshiro256ss, Xoshiro256ssX8,
};

use bytemuck::{Pod, Zeroable};

use crate::simd::Word;
use crate::{Cpu, Distance, Error};

/// Engines write whole blocks of this many bytes.
pub const BLOCK_BYTES: usize = 1024;

/// The room for an [`Engine::preview`].
pub const PREVIEW_BYTES: usize = 32;

/// The [`Engine::NativeBlock`] of an engine whose words are 32 or 64 uniform bits.
pub type FullWords = [u8; 0];
/// The [`Engine::NativeBlock`] of an engine with a [`NarrowRange`].
pub type NarrowWords = [u8; 2 * BLOCK_BYTES];

/// A source of native words. Implement it to put a generator of your own behind [`Rng`](crate::Rng).
pub trait Engine: Copy + Send + Sync + 'static {
    /// The engine's name and abilities.
    const INFO: &'static EngineInfo;
    /// Up to this many words, stepping is faster than [`jump`](Self::jump).
    const STEP_LIMIT: u64 = 0;

    /// `u32` or `u64`: the type of the native words, and of the words of the state.
    type Word: Word;
    /// An array of the words of the whole state.
    type State: Pod + AsRef<[Self::Word]> + AsMut<[Self::Word]>;
    /// [`FullWords`] or [`NarrowWords`].
    type NativeBlock: Pod + Send + Sync;

    /// The engine in the given state.
    fn from_state(words: &[Self::Word]) -> Result<Self, Error>;

    /// The words that [`from_state`](Self::from_state) takes to continue from here.
    fn state(&self) -> Self::State;

    /// Writes the next native words, little-endian, over `out`, a multiple of [`BLOCK_BYTES`] long.
    fn generate(&mut self, cpu: Cpu, out: &mut [u8]);

    /// A shortcut: writes whole blocks as `f64`s by [`FloatRule::Top53`] and returns true, or does nothing.
    fn generate_f64(&mut self, _cpu: Cpu, _out: &mut [f64]) -> bool {
        false
    }

    /// A shortcut: writes a few of the bytes that [`generate`](Self::generate) would write next, from number
    /// `offset` on, to the end of `out`. It returns their number, which is the same for every call, and may be 0.
    /// `offset` is a multiple of that number.
    fn preview(&self, _offset: usize, _out: &mut [u8; PREVIEW_BYTES]) -> usize {
        0
    }

    /// Advances by `words`: whole blocks, or a multiple of the engine's [`Spacing`].
    fn jump(&mut self, _cpu: Cpu, _words: &Distance) -> Result<(), Error> {
        Err(Error::CannotJump)
    }

    /// The engine's standard seeding, or else the key of one word.
    fn from_seed(seed: u64) -> Self {
        Self::from_sequence(&SeedSequence::from_words(&[seed]))
    }

    /// The engine's standard seeding from an array, or else the array's [`SeedSequence`].
    fn from_key(key: &[u64]) -> Result<Self, Error> {
        Ok(Self::from_sequence(&SeedSequence::from_words(key)))
    }

    /// The first allowed state that the words of `sequence` spell.
    fn from_sequence(sequence: &SeedSequence) -> Self {
        first_allowed_state(sequence, usize::MAX)
    }

    /// The engine as another program starts it.
    fn from_foreign_seed(_seed: ForeignSeed) -> Result<Self, Error> {
        Err(Error::SeedingLacksEngine)
    }

    /// A Mersenne Twister from a running table whose next word is number `position`.
    ///
    /// If that is a first word which the recurrence could not have made, it is returned as output, and the
    /// engine stands after it.
    fn from_table(_words: &[u64], _position: usize) -> Result<(Self, Option<u64>), Error> {
        Err(Error::NotAMersenneTwister)
    }

    /// Writes a Mersenne Twister's table as it was before it made the bytes `unread`, and returns its length.
    fn table_before(&self, _unread: &[u8], _out: &mut [u64]) -> Result<usize, Error> {
        Err(Error::NotAMersenneTwister)
    }

    /// The state of the child, if the engine defines its own split from its next two `u64`s.
    fn child_state(_next: [u64; 2]) -> Option<[u64; 2]> {
        None
    }
}

/// Fills up to `count` state words from `sequence`, again and again until the engine allows them.
#[inline(never)]
fn first_allowed_state<E: Engine>(sequence: &SeedSequence, count: usize) -> E {
    let mut state = E::State::zeroed();
    let count = count.min(state.as_ref().len());
    let (words, mut source) = (&mut state.as_mut()[..count], sequence.words());
    loop {
        take_top_bits(&mut source, E::INFO.word_bits, words);
        if let Ok(engine) = E::from_state(words) {
            return engine;
        }
    }
}

// This and `narrow_words` are out of line, so that all engines with one type of word share them.
#[inline(never)]
fn take_top_bits<W: Word>(source: &mut dyn Iterator<Item = u64>, bits: u32, words: &mut [W]) {
    for (word, whole) in words.iter_mut().zip(source) {
        *word = W::truncate(whole >> (64 - bits));
    }
}

/// [`Engine::from_state`] for words that have yet to be checked against the engine's width.
pub(crate) fn from_wide_state<E: Engine>(wide: &[u64]) -> Result<E, Error> {
    E::from_state(narrow_words(wide, E::State::zeroed().as_mut())?)
}

#[inline(never)]
fn narrow_words<'a, W: Word>(wide: &[u64], room: &'a mut [W]) -> Result<&'a [W], Error> {
    let words = room.get_mut(..wide.len()).ok_or(Error::StateLength)?;
    for (word, &value) in words.iter_mut().zip(wide) {
        *word = checked_word(value)?;
    }
    Ok(words)
}

fn checked_word<W: Word>(value: u64) -> Result<W, Error> {
    Some(W::truncate(value)).filter(|&word| word.into() == value).ok_or(Error::WordTooWide)
}

fn exactly<W: Copy, const N: usize>(words: &[W]) -> Result<[W; N], Error> {
    words.try_into().map_err(|_| Error::StateLength)
}

fn allowed_if<E>(allowed: bool, engine: E) -> Result<E, Error> {
    if allowed { Ok(engine) } else { Err(Error::ForbiddenState) }
}

/// [`Engine::generate`] for a recurrence that yields one word at a time.
#[inline(always)]
fn generate_serially<E: Copy, W: Word>(engine: &mut E, out: &mut [u8], next: impl Fn(&mut E) -> W) {
    // A local copy stays in registers.
    let mut local = *engine;
    for word in out.chunks_exact_mut(size_of::<W>()) {
        word.copy_from_slice(bytemuck::bytes_of(&next(&mut local).swap_le()));
    }
    *engine = local;
}

//! Generators kept for study, for reproducing old results and as bad controls. Firmware builds leave
//! them out. They keep their standard seeding, even where it drops bits of the seed.

mod combined;
mod congruential;
mod lagged;
mod randu;
mod shift_register;

use bytemuck::Pod;
pub use combined::{Kiss99, KnuthB, WichmannHill};
pub use congruential::{AnsiRand, Drand48, JavaRandom, Minstd, Minstd0, Vax69069};
pub use lagged::{RanArray, Ranlux24, Ranlux48};
pub use randu::Randu;
pub use shift_register::{R250, Tt800, Xorshift32};

use super::{Engine, EngineInfo, NarrowRange, SeedSequence, allowed_if, generate_serially};
use crate::simd::Word;
use crate::{Cpu, Distance, Error};

/// A recurrence that works directly on its state words, ring positions included.
pub trait Recurrence: Copy + Send + Sync + 'static {
    const INFO: EngineInfo;
    type Word: Word;
    type State: Pod + Send + Sync + AsRef<[Self::Word]> + AsMut<[Self::Word]>;
    type NativeBlock: Pod + Send + Sync;

    fn seeded(seed: u64) -> Self::State;
    fn allows(state: &Self::State) -> bool;
    fn next(state: &mut Self::State) -> Self::Word;

    fn jump(_state: &mut Self::State, _words: &Distance) -> Result<(), Error> {
        Err(Error::CannotJump)
    }
}

/// `range` is the first value and the number of values, for a narrow word.
const fn info(
    name: &'static core::ffi::CStr,
    word_bits: u32,
    range: Option<(u64, u64)>,
    state_bits: u32,
    period: &'static str,
) -> EngineInfo {
    let narrow = match range {
        Some((first, count)) => Some(NarrowRange { first, count }),
        None => None,
    };
    EngineInfo { state_bits, period, narrow, historic: true, ..EngineInfo::new(name, word_bits) }
}

#[derive(Clone, Copy)]
pub struct Historic<R: Recurrence>(R::State);

impl<R: Recurrence> Engine for Historic<R> {
    const INFO: &'static EngineInfo = &R::INFO;
    type Word = R::Word;
    type State = R::State;
    type NativeBlock = R::NativeBlock;

    fn from_state(words: &[R::Word]) -> Result<Self, Error> {
        let state = bytemuck::try_pod_read_unaligned(bytemuck::must_cast_slice(words))
            .map_err(|_| Error::StateLength)?;
        allowed_if(R::allows(&state), Self(state))
    }

    fn state(&self) -> R::State {
        self.0
    }

    fn from_seed(seed: u64) -> Self {
        Self(R::seeded(seed))
    }

    fn from_sequence(sequence: &SeedSequence) -> Self {
        Self::from_seed(sequence.words().next().unwrap_or_default())
    }

    fn generate(&mut self, _: Cpu, out: &mut [u8]) {
        generate_serially(&mut self.0, out, R::next);
    }

    fn jump(&mut self, _: Cpu, words: &Distance) -> Result<(), Error> {
        R::jump(&mut self.0, words)
    }
}

/// Returns the position in a ring of `size` words, and moves it on.
#[inline(always)]
fn turn<W: Word>(position: &mut W, size: usize) -> usize {
    let at = (*position).into() as usize;
    *position = W::truncate(if at + 1 == size { 0 } else { at as u64 + 1 });
    at
}

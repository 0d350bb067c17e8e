//! Doty-Humphrey's Small Fast Chaotic generator, from PractRand. It is not linear, so it cannot jump.

use super::{Engine, EngineInfo, ForeignSeed, FullWords, exactly, generate_serially};
use crate::{Cpu, Error};

/// `sfc64`: NumPy's `SFC64`.
#[derive(Clone, Copy, Debug)]
pub struct Sfc64([u64; 4]);

impl Sfc64 {
    pub(crate) fn new(state: [u64; 4]) -> Self {
        Self(state)
    }

    /// The next word, without a buffer.
    #[inline(always)]
    pub fn next_word(&mut self) -> u64 {
        let [a, b, c, counter] = self.0;
        let word = a.wrapping_add(b).wrapping_add(counter);
        self.0 = [
            b ^ b >> 11,
            c.wrapping_add(c << 3),
            c.rotate_left(24).wrapping_add(word),
            counter.wrapping_add(1),
        ];
        word
    }
}

impl Engine for Sfc64 {
    const INFO: &'static EngineInfo = &EngineInfo {
        state_bits: 256,
        period: ">=2^64",
        purpose: "a non-linear second opinion; the sequence of NumPy's SFC64",
        weaknesses: "cannot jump; the period depends on the state (about 2^255 on average)",
        ..EngineInfo::new(c"sfc64", 64)
    };
    type Word = u64;
    type State = [u64; 4];
    type NativeBlock = FullWords;

    fn from_state(words: &[u64]) -> Result<Self, Error> {
        exactly(words).map(Self::new)
    }

    fn state(&self) -> [u64; 4] {
        self.0
    }

    fn from_foreign_seed(seed: ForeignSeed) -> Result<Self, Error> {
        const WARM_UP: usize = 12;
        let ForeignSeed::NumPy(sequence) = seed else { return Err(Error::SeedingLacksEngine) };
        let [a, b, c] = sequence.u64_words();
        let mut engine = Self([a, b, c, 1]);
        for _ in 0..WARM_UP {
            engine.next_word();
        }
        Ok(engine)
    }

    fn generate(&mut self, _: Cpu, out: &mut [u8]) {
        generate_serially(self, out, Self::next_word);
    }
}

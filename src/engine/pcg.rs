//! PCG64 (O'Neill, 2014): a 128-bit linear congruential generator with a permuted output.

use super::{
    Congruence, Engine, EngineInfo, ForeignSeed, FullWords, Spacing, allowed_if, exactly,
    generate_serially,
};
use crate::math::lcg;
use crate::{Cpu, Distance, Error};

/// `pcg64`: XSL-RR 128/64, NumPy's `PCG64`.
pub type Pcg64 = Pcg<false>;
/// `pcg64dxsm`: NumPy's `PCG64DXSM`, with a stronger output and a 64-bit multiplier.
pub type Pcg64Dxsm = Pcg<true>;

#[derive(Clone, Copy, Debug)]
// A generator is aligned to 8 bytes, and a `u128` would ask for 16.
#[repr(C, packed(8))]
pub struct Pcg<const DXSM: bool> {
    state: u128,
    increment: u128,
}

impl<const DXSM: bool> Pcg<DXSM> {
    const MULTIPLIER: u128 =
        if DXSM { 0xda94_2042_e4dd_58b5 } else { 0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645 };

    /// Takes the state unchecked.
    pub(crate) fn new(words: [u64; 4]) -> Self {
        let [a, b, c, d] = words.map(u128::from);
        Self { state: a | b << 64, increment: c | d << 64 }
    }

    /// The next word, without a buffer.
    #[inline(always)]
    pub fn next_word(&mut self) -> u64 {
        let before = self.state;
        self.state = before.wrapping_mul(Self::MULTIPLIER).wrapping_add(self.increment);
        if DXSM {
            let high = (before >> 64) as u64;
            let high = (high ^ high >> 32).wrapping_mul(Self::MULTIPLIER as u64);
            (high ^ high >> 48).wrapping_mul(before as u64 | 1)
        } else {
            ((self.state >> 64) as u64 ^ self.state as u64).rotate_right((self.state >> 122) as u32)
        }
    }
}

impl<const DXSM: bool> Engine for Pcg<DXSM> {
    const INFO: &'static EngineInfo = &EngineInfo {
        state_bits: 256,
        period: "2^128",
        congruences: &[Congruence {
            modulus: 0,
            multipliers: &[Self::MULTIPLIER as i128],
            increment: 1,
        }],
        spacing: Some(Spacing::golden(64, 96, 128)),
        purpose: if DXSM {
            "the sequence of NumPy's PCG64DXSM"
        } else {
            "the sequence of NumPy's default, PCG64"
        },
        weaknesses: if DXSM {
            "none known"
        } else {
            "states that share their low 58 bits give correlated words"
        },
        ..EngineInfo::new(if DXSM { c"pcg64dxsm" } else { c"pcg64" }, 64)
    };
    type Word = u64;
    type State = [u64; 4];
    type NativeBlock = FullWords;

    fn from_state(words: &[u64]) -> Result<Self, Error> {
        let engine = Self::new(exactly(words)?);
        allowed_if(engine.increment % 2 == 1, engine)
    }

    fn state(&self) -> [u64; 4] {
        [self.state, self.state >> 64, self.increment, self.increment >> 64].map(|word| word as u64)
    }

    fn from_foreign_seed(seed: ForeignSeed) -> Result<Self, Error> {
        let ForeignSeed::NumPy(sequence) = seed else { return Err(Error::SeedingLacksEngine) };
        let [a, b, c, d] = sequence.u64_words().map(u128::from);
        let (start, increment) = (a << 64 | b, (c << 64 | d) << 1 | 1);
        // A step from 0, the start added, and another step. NumPy seeds both kinds with the long multiplier.
        let state =
            increment.wrapping_add(start).wrapping_mul(Pcg64::MULTIPLIER).wrapping_add(increment);
        Ok(Self { state, increment })
    }

    fn generate(&mut self, _: Cpu, out: &mut [u8]) {
        generate_serially(self, out, Self::next_word);
    }

    fn jump(&mut self, _: Cpu, words: &Distance) -> Result<(), Error> {
        self.state = lcg::advance(self.state, Self::MULTIPLIER, self.increment, words.low_u128());
        Ok(())
    }
}

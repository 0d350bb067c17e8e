//! IBM's RANDU, x -> 65539 x mod 2^31: the bad control that every battery must reject.

use crate::engine::info::ALL_KERNELS;
use crate::engine::{
    Congruence, Engine, EngineInfo, NarrowRange, NarrowWords, Spacing, allowed_if, exactly,
};
use crate::math::lcg;
use crate::simd::{Int, Isa, Vector, dispatch};
use crate::{Cpu, Distance, Error};

const MULTIPLIER: u32 = 65539;
const MASK: u32 = 0x7fff_ffff;

/// `randu`. Never use it for a simulation.
#[derive(Clone, Copy, Debug)]
pub struct Randu(u32);

impl Randu {
    fn after(self, steps: u128) -> Self {
        Self(lcg::advance(self.0.into(), MULTIPLIER.into(), 0, steps) as u32 & MASK)
    }

    #[inline(always)]
    fn fill<I: Isa>(self, isa: I, out: &mut [u8]) {
        let powers: [u32; 16] =
            core::array::from_fn(|lane| MULTIPLIER.wrapping_pow(lane as u32 + 1));
        let mut x = I::U32::load(isa, &powers) * I::U32::splat(isa, self.0);
        for target in out.chunks_exact_mut(I::U32::BYTES) {
            (x & x.constant(MASK)).store_le(target);
            x = x * x.constant(powers[I::U32::LANES - 1]);
        }
    }
}

impl Engine for Randu {
    const INFO: &'static EngineInfo = &EngineInfo {
        state_bits: 31,
        period: "2^29",
        kernels: ALL_KERNELS,
        spacing: Some(Spacing::golden(18, 24, 29)),
        narrow: Some(NarrowRange { first: 0, count: 1 << 31 }),
        congruences: &[Congruence {
            modulus: 1 << 31,
            multipliers: &[MULTIPLIER as i128],
            increment: 0,
        }],
        historic: true,
        purpose: "the bad control",
        weaknesses: "its triples lie on 15 planes; fails SmallCrush",
        ..EngineInfo::new(c"randu", 31)
    };
    type Word = u32;
    type State = [u32; 1];
    type NativeBlock = NarrowWords;

    fn from_state(words: &[u32]) -> Result<Self, Error> {
        let [x] = exactly(words)?;
        allowed_if((1..=MASK).contains(&x), Self(x))
    }

    fn state(&self) -> [u32; 1] {
        [self.0]
    }

    /// The historic seeding: the seed modulo 2^31, and 1 for 0.
    fn from_seed(seed: u64) -> Self {
        Self((seed as u32 & MASK).max(1))
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        let start = *self;
        *self = start.after(out.len() as u128 / 4);
        dispatch!(cpu, |isa| start.fill(isa, out));
    }

    fn jump(&mut self, _: Cpu, words: &Distance) -> Result<(), Error> {
        *self = self.after(words.low_u128());
        Ok(())
    }
}

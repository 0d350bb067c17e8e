//! Combined multiple recursive generators: MRG32k3a (L'Ecuyer, 1999) and MRG31k3p (L'Ecuyer and
//! Touzin, 2000). The word is the difference of two recurrences of order 3.

mod component;

use component::{Component, ROW};

use super::foreign::r_words;
use super::info::ALL_KERNELS;
use super::{
    Engine, EngineInfo, FloatRule, ForeignSeed, NarrowRange, NarrowWords, Spacing, exactly,
};
use crate::simd::{Int64, Isa, Paired, Vector, dispatch};
use crate::{Cpu, Distance, Error};

const M1_32K3A: u32 = 4_294_967_087;
const M1_31K3P: u32 = 2_147_483_647;

/// `mrg32k3a`: the generator of RngStreams and of R's `"L'Ecuyer-CMRG"`.
pub type Mrg32k3a = Combined<M1_32K3A, 4_294_944_443>;
/// `mrg31k3p`.
pub type Mrg31k3p = Combined<M1_31K3P, 2_147_462_579>;

/// A generator is named by its two moduli.
#[derive(Clone, Copy, Debug)]
pub struct Combined<const M1: u32, const M2: u32>(Component<M1>, Component<M2>);

impl<const M1: u32, const M2: u32> Combined<M1, M2> {
    /// Turns a component's published order of state words into oldest first, and back.
    fn reordered(mut words: [u32; 3]) -> [u32; 3] {
        if M1 == M1_31K3P {
            words.reverse();
        }
        words
    }

    /// `x - y` modulo m1, in 1..=m1.
    #[inline(always)]
    fn word<V: Int64>(x: V, y: V) -> V {
        let negated = y - x;
        negated.if_bit(63, x.constant(0), x.constant(M1.into())) - negated
    }

    #[inline(always)]
    fn fill<I: Isa>(&mut self, isa: I, out: &mut [u8]) {
        // Several vectors of columns hide the latency of the reductions.
        match I::U64::LANES {
            1 => self.fill_serially::<I::U64>(isa, out),
            4 => self.fill_columns(Paired(Paired(isa)), out),
            _ => self.fill_columns(Paired(isa), out),
        }
    }

    /// Vectors narrower than a row take several passes over pieces that stay in the cache.
    #[inline(always)]
    fn fill_columns<I: Isa>(&mut self, isa: I, out: &mut [u8]) {
        for piece in out.chunks_mut(8192) {
            for column in (0..ROW).step_by(I::U64::LANES) {
                let (mut x, mut y) = (self.0.load::<I::U64>(isa, column), self.1.load(isa, column));
                for row in piece.chunks_exact_mut(4 * ROW) {
                    Self::word(x[0], y[0]).store_low_halves(&mut row[4 * column..]);
                    (x, y) = (Component::<M1>::step_rows(x), Component::<M2>::step_rows(y));
                }
                self.0.store(column, x);
                self.1.store(column, y);
            }
        }
    }

    /// With one lane the published recurrence, with its small multipliers, is the faster.
    #[inline(always)]
    fn fill_serially<V: Int64>(&mut self, isa: V::Isa, out: &mut [u8]) {
        let (mut x, mut y) = (self.0.upcoming(), self.1.upcoming());
        for target in out.chunks_exact_mut(4) {
            Self::word(V::splat(isa, x[0].into()), V::splat(isa, y[0].into()))
                .store_low_halves(target);
            (x, y) = (Component::<M1>::step(x), Component::<M2>::step(y));
        }
        *self = Self(Component::from_upcoming(x), Component::from_upcoming(y));
    }
}

impl<const M1: u32, const M2: u32> Engine for Combined<M1, M2> {
    const INFO: &'static EngineInfo = &{
        let (substream, stream) = Component::<M1>::SPACING;
        let (own, spacing) = if M1 == M1_32K3A {
            let own = EngineInfo {
                period: "~2^191",
                purpose: "the values and streams of RngStreams and R",
                ..EngineInfo::new(c"mrg32k3a", 32)
            };
            (own, Spacing::powers(substream, stream, 191).ending_at(18_446_446_923_712_103_912))
        } else {
            let own = EngineInfo {
                period: "~2^185",
                purpose: "the values and streams of SSJ and clRNG",
                ..EngineInfo::new(c"mrg31k3p", 31)
            };
            (own, Spacing::powers(substream, stream, 185).ending_at(2_251_733_533_846_625))
        };
        EngineInfo {
            state_bits: 6 * own.word_bits,
            congruences: &[Component::<M1>::CONGRUENCE, Component::<M2>::CONGRUENCE],
            kernels: ALL_KERNELS,
            spacing: Some(spacing),
            narrow: Some(NarrowRange { first: 1, count: M1 as u64 }),
            // RngStreams and R multiply by the reciprocal, which can round differently from a division.
            float_rule: FloatRule::Scaled(1.0 / (M1 as f64 + 1.0)),
            weaknesses: "an f64 has one word's resolution; a u64 takes four words",
            ..own
        }
    };
    const STEP_LIMIT: u64 = 1024;
    type Word = u32;
    type State = [u32; 6];
    type NativeBlock = NarrowWords;

    fn from_state(words: &[u32]) -> Result<Self, Error> {
        let [a, b, c, d, e, f] = exactly(words)?;
        Ok(Self(
            Component::new(Self::reordered([a, b, c]))?,
            Component::new(Self::reordered([d, e, f]))?,
        ))
    }

    fn state(&self) -> [u32; 6] {
        bytemuck::must_cast([self.0.state(), self.1.state()].map(Self::reordered))
    }

    fn from_foreign_seed(seed: ForeignSeed) -> Result<Self, Error> {
        match seed {
            ForeignSeed::R(seed) if M1 == M1_32K3A => {
                let mut words = r_words(seed).filter(|&word| word < M2);
                Self::from_state(&[(); 6].map(|()| words.next().unwrap_or_default()))
            }
            _ => Err(Error::SeedingLacksEngine),
        }
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        dispatch!(cpu, |isa| self.fill(isa, out));
    }

    fn jump(&mut self, _: Cpu, words: &Distance) -> Result<(), Error> {
        *self = Self(self.0.after(words), self.1.after(words));
        Ok(())
    }
}

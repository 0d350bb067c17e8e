//! What the distributions of counts share: one method for small means, and one for the others.

use crate::math::elementary::Lanes;
use crate::sampling::sampler::Sampler;
use crate::stream::WordSource;
use crate::{Generator, Store};

#[derive(Clone, Copy, Debug)]
pub enum ByMean<S, L> {
    Small(S),
    Large(L),
}

/// A sampler whose variates are `shift` plus or minus the counts of a method, wrapping. So a method can count the rarer
/// outcome, and need not hold huge counts in its floats.
#[derive(Clone, Copy, Debug)]
pub struct Counts<S, L> {
    pub method: ByMean<S, L>,
    pub shift: u64,
    pub is_subtracted: bool,
    pub ordinary: bool,
}

impl<S, L> Counts<S, L> {
    #[inline(always)]
    pub fn new(method: ByMean<S, L>, ordinary: bool) -> Self {
        Self { method, shift: 0, is_subtracted: false, ordinary }
    }

    #[inline(always)]
    fn variate(&self, count: u64) -> u64 {
        if self.is_subtracted {
            self.shift.wrapping_sub(count)
        } else {
            self.shift.wrapping_add(count)
        }
    }
}

impl<Small: Sampler<Value = u64>, Large: Sampler<Value = u64>> Sampler for Counts<Small, Large> {
    type Value = u64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn set_up(&mut self) {
        match &mut self.method {
            ByMean::Small(method) => method.set_up(),
            ByMean::Large(method) => method.set_up(),
        }
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        self.variate(match &self.method {
            ByMean::Small(method) => method.draw(source),
            ByMean::Large(method) => method.draw(source),
        })
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        match &self.method {
            ByMean::Small(method) => method.draw_many(rng, out),
            ByMean::Large(method) => method.draw_many(rng, out),
        }
        if self.is_subtracted || self.shift != 0 {
            out.iter_mut().for_each(|count| *count = self.variate(*count));
        }
    }
}

/// The whole part of a `value` from 0 to 2^63, as a float and as an integer. It is too large to round in one step.
#[inline(always)]
pub fn whole_part<F: Lanes<Elem = f64>>(value: F) -> (F, F::Bits) {
    const UNIT: f64 = (1_u64 << 32) as f64;
    let units = (value * value.broadcast(1.0 / UNIT)).floored();
    let rest = (value - units * value.broadcast(UNIT)).floored();
    (units * value.broadcast(UNIT) + rest, (units.to_integer() << 32) + rest.to_integer())
}

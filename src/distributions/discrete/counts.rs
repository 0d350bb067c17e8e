//! What the distributions of counts share: one method for small means, and one for the others.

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

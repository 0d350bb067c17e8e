//! What the Poisson and binomial distributions share: one method for small means, and one for the others.

use super::search::{Search, Steps};
use super::transformed::{SharedMasses, Transformed};
use crate::sampling::rejection::LEAST_BATCH;
use crate::simd::{dispatch, dispatch_one};
use crate::stream::WordSource;
use crate::{Generator, Store};

#[derive(Clone, Copy, Debug)]
pub enum ByMean<T, M> {
    Search(Search<T>),
    Rejection(Transformed<M>),
}

impl<T: Steps, M: SharedMasses> ByMean<T, M> {
    /// Works out in advance what a single draw would leave until it is needed.
    pub fn set_up(&mut self) {
        match self {
            Self::Search(search) => search.set_up(),
            Self::Rejection(sampler) => sampler.set_up(),
        }
    }

    #[inline(always)]
    pub fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        match self {
            Self::Search(search) => dispatch!(source.cpu(), |isa| search.draw(isa, source)),
            Self::Rejection(sampler) => {
                dispatch_one!(source.cpu(), |isa| sampler.draw(isa, source))
            }
        }
    }

    pub fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        match self {
            _ if out.len() < LEAST_BATCH => out.fill_with(|| self.draw(rng)),
            Self::Search(search) => search.fill(rng, out),
            Self::Rejection(sampler) => sampler.fill(rng, out),
        }
    }
}

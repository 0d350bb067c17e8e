//! The Bernoulli distribution.

use super::{Distribution, require};
use crate::simd::dispatch;
use crate::{Error, Generator, Store};

/// True with probability `p`, rounded down to a multiple of 2^-64: whether a `u64` is below `p 2^64`.
#[derive(Clone, Copy, Debug)]
pub struct Bernoulli {
    threshold: u64,
    certain: bool,
}

impl Bernoulli {
    /// Needs `0 <= p <= 1`.
    #[inline]
    pub fn new(p: f64) -> Result<Self, Error> {
        require((0.0..=1.0).contains(&p), Error::BadProbability)?;
        Ok(Self { threshold: (p * (1_u128 << 64) as f64) as u64, certain: p == 1.0 })
    }

    #[inline(always)]
    fn outcome(self, word: u64) -> bool {
        (word < self.threshold) | self.certain
    }

    /// [`fill`](Distribution::fill), into `bool`s or numbers.
    pub(crate) fn fill_as<S: Store + ?Sized, T: From<bool>>(
        self,
        rng: &mut Generator<S>,
        out: &mut [T],
    ) {
        if out.len() < 24 {
            return out.fill_with(|| self.sample(rng).into());
        }
        let mut words = [0_u64; 512];
        for piece in out.chunks_mut(words.len()) {
            rng.fill(&mut words[..piece.len()]);
            dispatch!(rng.head.cpu, |_isa| {
                for (value, &word) in piece.iter_mut().zip(&words) {
                    *value = self.outcome(word).into();
                }
            });
        }
    }
}

impl Distribution for Bernoulli {
    type Value = bool;

    #[inline]
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> bool {
        self.outcome(rng.next_u64())
    }

    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [bool]) {
        self.fill_as(rng, out);
    }
}

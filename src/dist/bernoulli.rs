//! The Bernoulli distribution.

use super::require;
use super::sampler::Sampler;
use crate::simd::dispatch;
use crate::stream::WordSource;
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
        // On the bits, so that nothing can trap or round.
        let (bits, one) = (p.abs().to_bits(), 1_f64.to_bits());
        require(p.to_bits() <= one || bits == 0, Error::BadProbability)?;
        // The significand at the top of a word is p 2^64 for p in [1/2, 1). Each binade below halves it.
        let (significand, halvings) =
            (bits << 11 | 1 << 63, 1022_u32.wrapping_sub((bits >> 52) as u32));
        Ok(Self { threshold: significand.checked_shr(halvings).unwrap_or(0), certain: bits == one })
    }

    #[inline(always)]
    fn outcome(self, word: u64) -> bool {
        (word < self.threshold) | self.certain
    }

    /// Out of line, so that a short fill does not pay for its stack.
    #[inline(never)]
    fn fill_by_vectors<S: Store + ?Sized>(self, rng: &mut Generator<S>, out: &mut [bool]) {
        let mut words = [0_u64; 512];
        for piece in out.chunks_mut(words.len()) {
            rng.fill(&mut words[..piece.len()]);
            dispatch!(rng.head.cpu, |_isa| {
                for (value, &word) in piece.iter_mut().zip(&words) {
                    *value = self.outcome(word);
                }
            });
        }
    }
}

impl Sampler for Bernoulli {
    type Value = bool;
    const USES_FLOATS: bool = false;

    #[inline]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> bool {
        self.outcome(source.draw_u64())
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [bool]) {
        if out.len() < 24 {
            return out.fill_with(|| self.draw(rng));
        }
        self.fill_by_vectors(rng, out);
    }
}

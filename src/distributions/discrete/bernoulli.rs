//! The Bernoulli distribution.

use crate::sampling::checks::require;
use crate::sampling::columns::{Column, GROUP, Mask, Words};
use crate::sampling::kernel::{Kernel, Kernels};
use crate::sampling::sampler::Sampler;
use crate::simd::{Isa, dispatch};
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
        const MINUS_ZERO: u64 = 1 << 63;
        let bits = p.to_bits();
        require(Self::serves([bits]) || bits == MINUS_ZERO, Error::BadProbability)?;
        Ok(Self::from_bits(bits & !MINUS_ZERO))
    }

    #[inline(always)]
    fn from_bits(bits: u64) -> Self {
        // The significand at the top of a word is p 2^64 for p in [1/2, 1). Each binade below halves it.
        let (significand, halvings) =
            (bits << 11 | 1 << 63, 1022_u32.wrapping_sub((bits >> 52) as u32));
        Self {
            threshold: significand.checked_shr(halvings).unwrap_or(0),
            certain: bits == 1_f64.to_bits(),
        }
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
            dispatch!(rng.head.cpu(), |_isa| {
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

impl Bernoulli {
    pub(crate) const KERNELS: Kernels<u64> = Kernels::in_step::<Self, 1>();
}

impl Kernel<1> for Bernoulli {
    type Word = u64;

    #[inline(always)]
    fn serves([p]: [u64; 1]) -> bool {
        p <= 1_f64.to_bits()
    }

    #[inline(always)]
    fn run<I: Isa>(
        _: I,
        [chances]: &[Column<u64>; 1],
        words: &mut Words<u64>,
        wanted: usize,
    ) -> Mask {
        for column in &mut words[..wanted] {
            for at in 0..GROUP {
                column.0[at] = Self::from_bits(chances.0[at]).outcome(column.0[at]).into();
            }
        }
        0
    }
}

/// A distribution of truth values, which C stores as bytes.
#[derive(Clone, Copy)]
pub struct AsBytes<D>(pub D);

impl<D: Sampler<Value = bool>> Sampler for AsBytes<D> {
    type Value = u8;
    const USES_FLOATS: bool = D::USES_FLOATS;

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u8 {
        self.0.draw(source).into()
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u8]) {
        // An empty array has no address, and some `memset`s take long over that.
        if out.is_empty() {
            return;
        }
        out.fill(0);
        // SAFETY: a `bool` is one byte, and each byte is now that of `false`.
        self.0.draw_many(rng, unsafe { &mut *(core::ptr::from_mut(out) as *mut [bool]) });
    }
}

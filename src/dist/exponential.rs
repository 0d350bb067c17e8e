//! The exponential distribution and its powers, by inversion.

use super::{Precision, fits, one_word_each, positive};
use crate::Error;
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Float, Isa, Vector, Word, WordMap};

/// Above every standard exponential variate: `53 ln 2`.
const REACH: f64 = 37.0;

/// `ln(1 - u)`, which is negative, for the `u` in (0, 1) that rises with the word.
#[inline(always)]
fn ln_survival<F: Lanes>(words: F::Bits) -> F {
    F::fine_unit(words ^ words.constant(Word::truncate(u64::MAX))).ln()
}

/// Exponential, by inversion: one word gives one variate, and a larger word a larger variate.
#[derive(Clone, Copy, Debug)]
pub struct Exponential<R = f64> {
    minus_mean: R,
}

impl<R: Precision> Exponential<R> {
    /// Needs a positive, finite `rate`, with `37 / rate` finite.
    #[inline]
    pub fn new(rate: R) -> Result<Self, Error> {
        let mean = 1.0 / positive(rate, Error::BadRate)?;
        fits::<R>(REACH * mean)?;
        Ok(Self { minus_mean: R::nearest(-mean) })
    }
}

impl<R: Precision> WordMap<R> for Exponential<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        let ln: R::Lanes<I> = ln_survival(words);
        (ln * ln.constant(self.minus_mean)).at_least(ln.smallest())
    }
}
one_word_each!(Exponential);

/// Weibull, by inversion: `scale E^(1/shape)` for a standard exponential `E`.
#[derive(Clone, Copy, Debug)]
pub struct Weibull<R = f64> {
    shape: R,
    scale: R,
}

impl<R: Precision> Weibull<R> {
    /// Needs a positive, finite `shape` and `scale`.
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        positive(shape, Error::BadShape)?;
        positive(scale, Error::BadScale)?;
        Ok(Self { shape, scale })
    }
}

impl<R: Precision> WordMap<R> for Weibull<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        let ln: R::Lanes<I> = ln_survival(words);
        ((ln.of(0.0) - ln).ln() / ln.constant(self.shape))
            .exp_times(ln.constant(self.scale))
            .kept_positive()
    }
}
one_word_each!(Weibull);

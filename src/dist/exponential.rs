//! The exponential distribution and its powers, by inversion.

use super::{Precision, fits, one_word_each, positive};
use crate::Error;
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Isa, Vector, Word, WordMap, load_words, map_whole_vectors};

/// Above every standard exponential variate: `53 ln 2`.
const REACH: f64 = 37.0;

/// `1 - u`, for the `u` in (0, 1) that rises with the word.
#[inline(always)]
fn survival<F: Lanes>(words: F::Bits) -> F {
    F::fine_unit(words ^ words.constant(Word::truncate(u64::MAX)))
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

    #[inline(always)]
    fn finish<F: Lanes<Elem = R>>(self, reduced: [F; 2]) -> F {
        let ln = F::ln_of_reduced(reduced, 1.0);
        (ln * ln.constant(self.minus_mean)).at_least(ln.smallest())
    }
}

impl<R: Precision> WordMap<R> for Exponential<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        self.finish(survival::<R::Lanes<I>>(words).reduced_for_ln())
    }

    /// Each division starts some vectors before its polynomial, so that waiting operations do not fill
    /// the core's scheduler.
    #[inline(always)]
    fn many_vectors<I: Isa>(self, isa: I, values: &mut [R]) {
        const LEAD: usize = 4;
        let lanes = R::Lanes::<I>::LANES;
        let count = values.len() / lanes;
        if count < 2 * LEAD {
            return map_whole_vectors(self, isa, values);
        }
        let mut started = [[R::Lanes::<I>::splat(isa, self.minus_mean); 2]; LEAD];
        for index in 0..count + LEAD {
            let slot = &mut started[index % LEAD];
            if index >= LEAD {
                self.finish(*slot).store(&mut values[(index - LEAD) * lanes..]);
            }
            if index < count {
                *slot = survival::<R::Lanes<I>>(load_words(isa, &values[index * lanes..]))
                    .reduced_for_ln();
            }
        }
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
        let ln = survival::<R::Lanes<I>>(words).ln();
        ((ln.broadcast(0.0) - ln).ln() / ln.constant(self.shape))
            .exp_times(ln.constant(self.scale))
            .kept_positive()
    }
}
one_word_each!(Weibull);

//! The Weibull distribution.

use super::exponential::survival;
use super::sampler::{Sampler, one_word_each};
use super::{Precision, least_variate, positive};
use crate::Error;
use crate::math::elementary::Lanes;
use crate::simd::environment::{is_between, is_moderate, isolated};
use crate::simd::{BitLanes, Isa, Vector, WordMap};

/// Weibull, by inversion: `scale E^(1/shape)` for a standard exponential `E`.
#[derive(Clone, Copy, Debug)]
pub struct Weibull<R = f64> {
    shape: R,
    scale: R,
    ordinary: bool,
}

impl<R: Precision> Weibull<R> {
    /// Needs a positive, finite `shape` and `scale`.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        // The cube of the smallest `E`, times a moderate scale, does not underflow.
        let ordinary = is_between(shape, 1.0 / 3.0, 1e12) && is_moderate(scale);
        if !ordinary {
            isolated(move || {
                positive(shape, Error::BadShape)?;
                positive(scale, Error::BadScale)
            })?;
        }
        Ok(Self { shape, scale, ordinary })
    }
}

impl<R: Precision> WordMap<R> for Weibull<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        let ln_survival = survival::<R::Lanes<I>>(words).ln();
        let exponential = ln_survival.broadcast(0.0) - ln_survival;
        let ln_power = exponential.ln() / exponential.constant(self.shape);
        let variate = ln_power.exp_times(ln_power.constant(self.scale));
        variate.kept_finite_from(least_variate(self.ordinary))
    }
}

impl<R: Precision> Sampler for Weibull<R> {
    one_word_each!();

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }
}

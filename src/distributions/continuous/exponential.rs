//! The exponential distribution, by inversion.

use super::inversion::LnSurvival;
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, positive};
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_ordinary, protected};

/// Above every standard exponential variate: `53 ln 2`.
const REACH: f64 = 37.0;

/// Exponential, by inversion: one word gives one variate, and a larger word a larger variate.
#[derive(Clone, Copy, Debug)]
pub struct Exponential<R = f64>(ByFormula<Self, R, 1, 1>);
sampler_by_field!(Exponential<R> => R);

impl<R: Precision> Exponential<R> {
    /// Needs a positive, finite `rate`, with `37 / rate` finite.
    #[inline]
    pub fn new(rate: R) -> Result<Self, Error> {
        let ordinary = is_ordinary(rate);
        protected(ordinary, move || {
            if !ordinary {
                fits::<R>(REACH * (1.0 / positive(rate, Error::BadRate)?))?;
            }
            Ok(Self(ByFormula::new([rate], ordinary)))
        })
    }
}

impl<R: Precision> Formula<R, 1, 1> for Exponential<R> {
    type Standard = LnSurvival;
    const IS_POSITIVE: bool = true;

    #[inline(always)]
    fn serves([rate]: [R; 1]) -> bool {
        is_ordinary(rate)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>([rate]: [F; 1]) -> [F; 1] {
        [rate.broadcast(-1.0) / rate]
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([minus_mean]: [F; 1], ln_survival: F) -> F {
        ln_survival * minus_mean
    }
}

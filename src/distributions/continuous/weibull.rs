//! The Weibull distribution.

use super::inversion::LnSurvival;
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::check_shape_and_scale;
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_between, is_ordinary};

/// Weibull, by inversion: `scale E^(1/shape)` for a standard exponential `E`.
#[derive(Clone, Copy, Debug)]
pub struct Weibull<R = f64>(ByFormula<Self, R, 2, 2>);
sampler_by_field!(Weibull<R> => R);

impl<R: Precision> Weibull<R> {
    /// Needs a positive, finite `shape` and `scale`.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        // The cube of the smallest `E`, times an ordinary scale, does not underflow.
        let ordinary = is_between(shape, 1.0 / 3.0, 1e12) && is_ordinary(scale);
        if !ordinary {
            check_shape_and_scale(shape, scale)?;
        }
        Ok(Self(ByFormula::new([shape, scale], ordinary)))
    }
}

impl<R: Precision> Formula<R, 2, 2> for Weibull<R> {
    type Standard = LnSurvival;
    const FUSES: bool = true;
    const HAS_HALVES: bool = true;
    const IS_POSITIVE: bool = true;

    #[inline(always)]
    fn serves([shape, scale]: [R; 2]) -> bool {
        is_ordinary(shape) & is_ordinary(scale)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>(parameters: [F; 2]) -> [F; 2] {
        parameters
    }

    #[inline(always)]
    fn first_half<F: Lanes<Elem = R>>([shape, _]: [F; 2], ln_survival: F) -> F {
        let exponential = ln_survival.broadcast(0.0) - ln_survival;
        exponential.ln() / shape
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([_, scale]: [F; 2], ln_power: F) -> F {
        ln_power.exp_times(scale).kept_finite()
    }
}

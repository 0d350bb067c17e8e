//! The Pareto distribution.

use super::inversion::LnSurvival;
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::check_shape_and_scale;
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_between, is_ordinary, protected};

/// Pareto, from `scale` up, by inversion: `scale exp(E / shape)` for a standard exponential `E`.
#[derive(Clone, Copy, Debug)]
pub struct Pareto<R = f64>(ByFormula<Self, R, 2, 2>);
sampler_by_field!(Pareto<R> => R);

impl<R: Precision> Pareto<R> {
    /// Needs a positive, finite `shape` and `scale`.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        // From this shape on, the largest `E` does not make an ordinary scale overflow.
        let least_shape = if R::DIGITS == 53 { 0.1 } else { 0.5 };
        let ordinary = is_between(shape, least_shape, 1e12) && is_ordinary(scale);
        if !ordinary {
            check_shape_and_scale(shape, scale)?;
        }
        // A whole sampler would come back from the protection through memory, and stall the draw.
        let exponent = protected(ordinary, move || {
            ByFormula::<Self, R, 2, 2>::new([shape, scale], ordinary).constants[0]
        });
        Ok(Self(ByFormula::with_constants([exponent, scale], ordinary)))
    }
}

impl<R: Precision> Formula<R, 2, 2> for Pareto<R> {
    type Standard = LnSurvival;
    const FUSES: bool = true;

    #[inline(always)]
    fn serves([shape, scale]: [R; 2]) -> bool {
        is_ordinary(shape) & is_ordinary(scale)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>([shape, scale]: [F; 2]) -> [F; 2] {
        [shape.broadcast(-1.0) / shape, scale]
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([exponent, scale]: [F; 2], ln_survival: F) -> F {
        (ln_survival * exponent).exp_times(scale).kept_finite()
    }
}

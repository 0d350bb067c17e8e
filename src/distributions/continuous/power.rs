//! The power-function distribution.

use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::positive;
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::sampler_by_field;
use crate::sampling::standard::Open;
use crate::simd::environment::{is_between, is_ordinary, isolated};

/// The power function on (0, 1], by inversion: `u^(1/shape)`.
#[derive(Clone, Copy, Debug)]
pub struct Power<R = f64>(ByFormula<Self, R, 1, 1>);
sampler_by_field!(Power<R> => R);

impl<R: Precision> Power<R> {
    /// Needs a positive, finite `shape`.
    #[inline]
    pub fn new(shape: R) -> Result<Self, Error> {
        // The cube of the smallest `u` does not underflow.
        let ordinary = is_between(shape, 1.0 / 3.0, 1e6);
        if !ordinary {
            isolated(move || positive(shape, Error::BadShape))?;
        }
        Ok(Self(ByFormula::new([shape], ordinary)))
    }
}

impl<R: Precision> Formula<R, 1, 1> for Power<R> {
    type Standard = Open;
    const FUSES: bool = true;
    const HAS_HALVES: bool = true;
    const IS_POSITIVE: bool = true;

    #[inline(always)]
    fn serves([shape]: [R; 1]) -> bool {
        is_ordinary(shape)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>(parameters: [F; 1]) -> [F; 1] {
        parameters
    }

    #[inline(always)]
    fn first_half<F: Lanes<Elem = R>>([shape]: [F; 1], u: F) -> F {
        u.ln() / shape
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>(_: [F; 1], ln_variate: F) -> F {
        ln_variate.exp()
    }
}

//! The Rayleigh distribution.

use super::inversion::LnSurvival;
use super::normal::REACH;
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, positive};
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_ordinary, isolated};

/// Rayleigh, by inversion: `scale sqrt(2 E)` for a standard exponential `E`.
#[derive(Clone, Copy, Debug)]
pub struct Rayleigh<R = f64>(ByFormula<Self, R, 1, 1>);
sampler_by_field!(Rayleigh<R> => R);

impl<R: Precision> Rayleigh<R> {
    /// Needs a positive `scale`, with `9.2 scale` finite.
    #[inline]
    pub fn new(scale: R) -> Result<Self, Error> {
        let ordinary = is_ordinary(scale);
        if !ordinary {
            isolated(move || fits::<R>(REACH * positive(scale, Error::BadScale)?))?;
        }
        Ok(Self(ByFormula::new([scale], ordinary)))
    }
}

impl<R: Precision> Formula<R, 1, 1> for Rayleigh<R> {
    type Standard = LnSurvival;
    const IS_POSITIVE: bool = true;

    #[inline(always)]
    fn serves([scale]: [R; 1]) -> bool {
        is_ordinary(scale)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>(parameters: [F; 1]) -> [F; 1] {
        parameters
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([scale]: [F; 1], ln_survival: F) -> F {
        (ln_survival * scale.broadcast(-2.0)).sqrt() * scale
    }
}

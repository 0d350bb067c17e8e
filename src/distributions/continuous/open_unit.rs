//! Uniform floats that are never 0.

use crate::math::elementary::Lanes;
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::sampler_by_field;
use crate::sampling::standard::Open;

/// Uniform on (0, 1): the middle of one of 2^52 (2^23) equal cells, chosen by the top bits of a word.
#[derive(Clone, Copy, Debug)]
pub struct OpenUnit<R = f64>(ByFormula<Self, R, 0, 0>);
sampler_by_field!(OpenUnit<R> => R);

impl<R: Precision> OpenUnit<R> {
    /// It has no parameters.
    pub const fn new() -> Self {
        Self(ByFormula::with_constants([], true))
    }
}

impl<R: Precision> Default for OpenUnit<R> {
    fn default() -> Self {
        Self::new()
    }
}

impl<R: Precision> Formula<R, 0, 0> for OpenUnit<R> {
    type Standard = Open;

    #[inline(always)]
    fn serves([]: [R; 0]) -> bool {
        true
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>(parameters: [F; 0]) -> [F; 0] {
        parameters
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([]: [F; 0], u: F) -> F {
        u
    }
}

//! Fisher's F distribution, from two gamma variates.

use super::gamma_pair::{Combination, GammaPair, ln_ratio_of_boosts};
use super::standard_gamma::{Parts, shape_of_freedom};
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::Kernels;
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_ordinary, protected};

/// Fisher's F: the ratio of two independent chi-squared variates, each over its degrees of freedom.
#[derive(Clone, Copy, Debug)]
pub struct FisherF(GammaPair<Ratio>);
sampler_by_field!(FisherF => f64);

impl FisherF {
    pub(crate) const KERNELS: Kernels<u64> = GammaPair::<Ratio>::KERNELS;
    pub(crate) const IN_TURN: InTurn<u64> = GammaPair::<Ratio>::IN_TURN;

    /// Needs positive, finite degrees of freedom.
    #[inline]
    pub fn new(numerator: f64, denominator: f64) -> Result<Self, Error> {
        protected(
            is_ordinary(numerator) && is_ordinary(denominator),
            #[inline(always)]
            move || {
                Ok(Self(GammaPair::new(
                    shape_of_freedom(numerator)?,
                    shape_of_freedom(denominator)?,
                )))
            },
        )
    }
}

#[derive(Clone, Copy, Debug)]
struct Ratio;

impl Combination for Ratio {
    const SHAPE_PER_PARAMETER: f64 = 0.5;

    #[inline(always)]
    fn combine<F: Lanes<Elem = f64>>(shapes: [F; 2], parts: [Parts<F>; 2], least: f64) -> F {
        ratio_of_gammas(shapes, parts, least)
    }
}

/// Of two gammas, each over its shape. It is finite, and from `least` up.
#[inline(always)]
pub fn ratio_of_gammas<F: Lanes<Elem = f64>>(
    [a, b]: [F; 2],
    [x, y]: [Parts<F>; 2],
    least: f64,
) -> F {
    // A quotient leaves the range only for a shape so small that the boosts decide the variate anyway.
    let ratio = ((x.gamma / a) / (y.gamma / b)).kept_finite_from(least);
    if !(x.any_boosted || y.any_boosted) {
        return ratio;
    }
    ln_ratio_of_boosts([a, b], [x, y]).exp_times(ratio).kept_finite_from(least)
}

//! Fisher's F distribution, from two gamma variates.

use super::gamma_pair::{Combination, GammaPair, ln_ratio_of_boosts, sampler_by_gamma_pair};
use super::standard_gamma::{Parts, StandardGamma};
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::columns::Kernel;
use crate::simd::environment::{is_ordinary, protected};

/// Fisher's F: the ratio of two independent chi-squared variates, each over its degrees of freedom.
#[derive(Clone, Copy, Debug)]
pub struct FisherF(GammaPair<Ratio>);
sampler_by_gamma_pair!(FisherF);

impl FisherF {
    pub(crate) const KERNEL: Kernel<'static, u64, 2> = GammaPair::<Ratio>::KERNEL;

    /// Needs positive, finite degrees of freedom.
    #[inline]
    pub fn new(numerator: f64, denominator: f64) -> Result<Self, Error> {
        protected(
            is_ordinary(numerator) && is_ordinary(denominator),
            #[inline(always)]
            move || {
                Ok(Self(GammaPair::new(
                    StandardGamma::of_freedom(numerator)?,
                    StandardGamma::of_freedom(denominator)?,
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
    fn combine<F: Lanes<Elem = f64>>(
        [a, b]: [F; 2],
        any_boosted: bool,
        [x, y]: [Parts<F>; 2],
        least: f64,
    ) -> F {
        // A quotient leaves the range only for a shape so small that the boosts decide the variate anyway.
        let ratio = ((x.gamma / a) / (y.gamma / b)).kept_finite_from(least);
        if !any_boosted {
            return ratio;
        }
        ln_ratio_of_boosts([a, b], [x, y]).exp_times(ratio).kept_finite_from(least)
    }
}

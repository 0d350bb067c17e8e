//! The exponential distribution, by inversion.

use bytemuck::Zeroable;

use super::inversion::{LnSurvival, survival};
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, positive};
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula, map_in_turn};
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

    /// Each division starts some vectors before its polynomial, so that waiting operations do not fill
    /// the core's scheduler.
    #[inline(always)]
    fn map_vectors<F: Lanes<Elem = R>>(
        isa: F::Isa,
        values: &mut [R],
        finish: impl Fn(usize, F) -> F,
    ) {
        const LEAD: usize = 4;
        let count = values.len() / F::LANES;
        if count < 2 * LEAD {
            return map_in_turn::<LnSurvival, F>(isa, values, finish);
        }
        let mut started = [[F::splat(isa, Zeroable::zeroed()); 2]; LEAD];
        for index in 0..count + LEAD {
            let slot = &mut started[index % LEAD];
            if index >= LEAD {
                let at = (index - LEAD) * F::LANES;
                finish(at, F::ln_of_reduced(*slot, 1.0)).store(&mut values[at..]);
            }
            if index < count {
                *slot = survival::<F>(F::load(isa, &values[index * F::LANES..]).to_bits())
                    .reduced_for_ln();
            }
        }
    }
}

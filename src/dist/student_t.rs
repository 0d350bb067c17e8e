//! Student's t distribution, from a normal and a gamma variate.

use super::gamma::StandardGamma;
use super::normal_inverse::standard_normal;
use super::sampler::Sampler;
use super::{positive, smallest};
use crate::math::elementary::{Lanes, in_one_lane};
use crate::simd::environment::{is_moderate, protected};
use crate::simd::{Isa, WordMap};
use crate::{Error, Generator, Store};

#[derive(Clone, Copy)]
struct StandardNormal;

impl WordMap<f64> for StandardNormal {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: I::U64) -> I::F64 {
        standard_normal(words)
    }
}

/// Student's t: a normal over the root of an independent chi-squared per degree of freedom.
#[derive(Clone, Copy, Debug)]
pub struct StudentT(StandardGamma);

impl StudentT {
    /// Needs positive, finite degrees of freedom.
    #[inline]
    pub fn new(freedom: f64) -> Result<Self, Error> {
        protected(is_moderate(freedom), move || {
            // Half the smallest subnormal would be no shape at all.
            let half = positive(freedom, Error::BadDegreesOfFreedom)? / 2.0;
            Ok(Self(StandardGamma::new(if half > 0.0 { half } else { freedom })))
        })
    }
}

impl Sampler for StudentT {
    type Value = f64;

    fn draw<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> f64 {
        let normal = StandardNormal.one_on(rng.head.cpu, rng.next_u64());
        let parts = self.0.draw_parts(rng);
        let t = normal * (libm::sqrt(self.0.shape) / libm::sqrt(parts.gamma));
        if !self.0.is_boosted() || t == 0.0 {
            return t;
        }
        // The boost stays a logarithm until here, because the gamma variate itself could underflow.
        let ln_growth = parts.exponential / self.0.shape / 2.0;
        let size = in_one_lane!(rng.head.cpu, t.abs(), |size| {
            size.broadcast(ln_growth).exp_times(size).kept_finite_from(smallest())
        });
        size.copysign(t)
    }
}

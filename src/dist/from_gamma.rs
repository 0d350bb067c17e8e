//! Distributions made from gamma variates. Small shapes stay in logarithms, where they cannot underflow.

use super::gamma::Standard;
use super::normal_inverse::standard_normal;
use super::{Distribution, positive};
use crate::math::elementary::{Lanes, in_one_lane};
use crate::simd::{Isa, WordMap};
use crate::{Error, Generator, Store};

const SMALLEST: f64 = f64::from_bits(1);

/// Beta on (0, 1): `X / (X + Y)` for gamma variates of shapes `a` and `b`.
#[derive(Clone, Copy, Debug)]
pub struct Beta(Standard, Standard);

impl Beta {
    /// Needs positive, finite shapes.
    pub fn new(a: f64, b: f64) -> Result<Self, Error> {
        Ok(Self(
            Standard::new(positive(a, Error::BadShape)?),
            Standard::new(positive(b, Error::BadShape)?),
        ))
    }
}

impl Distribution for Beta {
    type Value = f64;

    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> f64 {
        let ((mut x, x_exponential), (mut y, y_exponential)) =
            (self.0.sample_parts(rng), self.1.sample_parts(rng));
        let least = self.0.shape.min(self.1.shape);
        if least < 1.0 {
            // The logarithm of the ratio of the two boosts. Either alone could be infinite.
            let tilt = (y_exponential * (least / self.1.shape)
                - x_exponential * (least / self.0.shape))
                / least;
            let smaller = if tilt < 0.0 { &mut x } else { &mut y };
            *smaller = in_one_lane!(rng.head.cpu, *smaller, |value| value
                .broadcast(-tilt.abs())
                .exp_times(value));
        }
        // Halved so that the sum cannot overflow.
        let half_sum = x / 2.0 + y / 2.0;
        let value = if x < y { x / half_sum / 2.0 } else { 1.0 - y / half_sum / 2.0 };
        value.clamp(SMALLEST, 1.0 - f64::EPSILON / 2.0)
    }
}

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
pub struct StudentT(Standard);

impl StudentT {
    /// Needs positive, finite degrees of freedom.
    pub fn new(freedom: f64) -> Result<Self, Error> {
        Ok(Self(Standard::new(
            (positive(freedom, Error::BadDegreesOfFreedom)? / 2.0).max(SMALLEST),
        )))
    }
}

impl Distribution for StudentT {
    type Value = f64;

    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> f64 {
        let normal = StandardNormal.one_on(rng.head.cpu, rng.next_u64());
        let (gamma, exponential) = self.0.sample_parts(rng);
        let t = normal * (libm::sqrt(self.0.shape) / libm::sqrt(gamma));
        if !self.0.is_boosted() || t == 0.0 {
            return t;
        }
        let boost = exponential / self.0.shape / 2.0;
        in_one_lane!(rng.head.cpu, t.abs(), |size| size
            .broadcast(boost)
            .exp_times(size)
            .kept_positive())
        .copysign(t)
    }
}

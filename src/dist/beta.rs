//! The beta distribution, from two gamma variates.

use super::gamma::{Parts, StandardGamma};
use super::sampler::Sampler;
use super::{positive, smallest};
use crate::math::elementary::{Lanes, in_one_lane};
use crate::simd::environment::{is_moderate, protected};
use crate::{Cpu, Error, Generator, Store};

/// Beta on (0, 1): `X / (X + Y)` for gamma variates of shapes `a` and `b`.
#[derive(Clone, Copy, Debug)]
pub struct Beta {
    a: StandardGamma,
    b: StandardGamma,
}

impl Beta {
    /// Needs positive, finite shapes.
    #[inline]
    pub fn new(a: f64, b: f64) -> Result<Self, Error> {
        protected(is_moderate(a) && is_moderate(b), move || {
            let (a, b) = (positive(a, Error::BadShape)?, positive(b, Error::BadShape)?);
            Ok(Self { a: StandardGamma::new(a), b: StandardGamma::new(b) })
        })
    }

    /// Two numbers in the ratio of `X` and `Y`. With a small shape the variates themselves could underflow,
    /// so only the ratio of their boosts is applied, to the one that it makes smaller.
    fn in_ratio(&self, cpu: Cpu, x: Parts<f64>, y: Parts<f64>) -> (f64, f64) {
        let least_shape = self.a.shape.min(self.b.shape);
        if least_shape >= 1.0 {
            return (x.gamma, y.gamma);
        }
        // Scaled by the least shape, because the logarithm of either boost alone could be infinite.
        let ln_ratio = (y.exponential * (least_shape / self.b.shape)
            - x.exponential * (least_shape / self.a.shape))
            / least_shape;
        let shrunk = |gamma| {
            in_one_lane!(cpu, gamma, |gamma| gamma.broadcast(-ln_ratio.abs()).exp_times(gamma))
        };
        if ln_ratio < 0.0 { (shrunk(x.gamma), y.gamma) } else { (x.gamma, shrunk(y.gamma)) }
    }
}

impl Sampler for Beta {
    type Value = f64;

    fn draw<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> f64 {
        let (x, y) = (self.a.draw_parts(rng), self.b.draw_parts(rng));
        let (x, y) = self.in_ratio(rng.head.cpu, x, y);
        // Halved so that the sum cannot overflow.
        let half_sum = x / 2.0 + y / 2.0;
        let share = if x < y { x / half_sum / 2.0 } else { 1.0 - y / half_sum / 2.0 };
        share.clamp(smallest(), 1.0 - f64::EPSILON / 2.0)
    }
}

//! The Poisson distribution.

use core::f64::consts::TAU;

use super::rejection::Attempt;
use super::require;
use super::sampler::Sampler;
use super::transformed::{Hat, LEAST_MEAN, Masses, search};
use crate::math::elementary::{Lanes, in_one_lane};
use crate::math::saddle::poisson_exponent;
use crate::simd::environment::{is_between, is_moderate_or_zero, protected};
use crate::{Cpu, Error, Generator, Store};

const LARGEST_MEAN: f64 = (1_u64 << 63) as f64;

/// Poisson. Below a mean of 10 it inverts one word; from there on each attempt takes two.
#[derive(Clone, Copy, Debug)]
pub struct Poisson(Method);

#[derive(Clone, Copy, Debug)]
enum Method {
    Search { mean: f64, at_zero: f64 },
    Rejection(Hat<Mean>),
}

#[derive(Clone, Copy, Debug)]
struct Mean {
    whole: f64,
    fraction: f64,
}

impl Masses for Mean {
    /// By way of the next count, which is never 0: P(k) = P(k + 1) (k + 1) / mean.
    #[inline(always)]
    fn mass<F: Lanes<Elem = f64>>(self, offset: F) -> (F, F) {
        let next = offset + offset.broadcast(self.whole + 1.0);
        (
            next.sqrt(),
            poisson_exponent(
                next,
                self.whole + self.fraction,
                offset + offset.broadcast(1.0 - self.fraction),
            ),
        )
    }
}

impl Poisson {
    /// Needs `0 <= mean <= 2^63`.
    #[inline]
    pub fn new(mean: f64) -> Result<Self, Error> {
        let ordinary = is_moderate_or_zero(mean) && is_between(mean, 0.0, LARGEST_MEAN);
        protected(ordinary, move || Self::checked(mean))
    }

    #[inline]
    fn checked(mean: f64) -> Result<Self, Error> {
        require((0.0..=LARGEST_MEAN).contains(&mean), Error::BadPoissonMean)?;
        if mean < LEAST_MEAN {
            return Ok(Self(Method::Search {
                mean,
                at_zero: in_one_lane!(Cpu::best(), -mean, |x| x.exp()),
            }));
        }
        let base = mean as u64;
        let masses = Mean { whole: base as f64, fraction: mean - base as f64 };
        let b = 0.931 + 2.53 * libm::sqrt(mean);
        Ok(Self(Method::Rejection(Hat {
            masses,
            base,
            end: f64::MAX,
            a: -0.059 + 0.02483 * b,
            b,
            centre: masses.fraction + 0.43,
            height: (1.1239 + 1.1328 / (b - 3.4)) * mean * libm::sqrt(TAU),
            sure: 0.9277 - 3.6224 / (b - 2.0),
        })))
    }
}

impl Sampler for Poisson {
    type Value = u64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        matches!(self.0, Method::Search { mean, .. } if is_moderate_or_zero(mean))
    }

    #[inline]
    fn draw<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> u64 {
        match self.0 {
            Method::Search { mean, at_zero } => search(rng, at_zero, |count| mean / count),
            Method::Rejection(hat) => hat.count(hat.first_accepted(rng)),
        }
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        match self.0 {
            Method::Search { .. } => out.fill_with(|| self.draw(rng)),
            Method::Rejection(hat) => hat.fill_accepted(rng, out, |offset| hat.count(offset)),
        }
    }
}

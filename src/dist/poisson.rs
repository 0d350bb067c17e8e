//! The Poisson distribution.

use core::f64::consts::TAU;

use super::counts::Method;
use super::require;
use super::sampler::Sampler;
use super::search::{Search, Steps};
use super::transformed::{Hat, LEAST_MEAN, Masses};
use crate::math::elementary::Lanes;
use crate::math::saddle::poisson_exponent;
use crate::simd::environment::{is_between, protected};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

const LARGEST_MEAN: f64 = (1_u64 << 63) as f64;

/// Poisson. Below a mean of 10 it inverts one word; from there on each attempt takes two.
#[derive(Clone, Copy, Debug)]
pub struct Poisson {
    method: Method<SmallMean, LargeMean>,
    ordinary: bool,
}

#[derive(Clone, Copy, Debug)]
struct SmallMean(f64);

impl Steps for SmallMean {
    const FALLS: bool = false;

    #[inline(always)]
    fn rough_mean(self) -> f64 {
        self.0
    }

    #[inline(always)]
    fn at_zero<F: Lanes>(self, any_vector: F) -> F {
        any_vector.broadcast(-self.0).exp()
    }

    #[inline(always)]
    fn ratio(self, k: f64) -> f64 {
        self.0 / k
    }

    #[inline(always)]
    fn line(self) -> (f64, f64) {
        (self.0, 0.0)
    }
}

#[derive(Clone, Copy, Debug)]
struct LargeMean {
    mean: f64,
    whole: f64,
}

impl Masses for LargeMean {
    /// By way of the next count, which is never 0: P(k) = P(k + 1) (k + 1) / mean.
    #[inline(always)]
    fn mass<F: Lanes<Elem = f64>>(self, offset: F) -> (F, F) {
        let next = offset + offset.broadcast(self.whole + 1.0);
        let excess = offset + offset.broadcast(1.0 - (self.mean - self.whole));
        (next.sqrt(), poisson_exponent(next, self.mean, excess))
    }

    #[inline(always)]
    fn height<F: Lanes<Elem = f64>>(self, b: F) -> F {
        let alpha = b.broadcast(1.1239) + b.broadcast(1.1328) / (b - b.broadcast(3.4));
        alpha * b.broadcast(self.mean) * b.broadcast(TAU).sqrt()
    }
}

impl Poisson {
    /// Needs `0 <= mean <= 2^63`.
    #[inline]
    pub fn new(mean: f64) -> Result<Self, Error> {
        let ordinary = is_between(mean, 1e-60, LARGEST_MEAN) || mean.to_bits() == 0;
        protected(
            ordinary,
            #[inline(always)]
            move || {
                require(ordinary || (0.0..=LARGEST_MEAN).contains(&mean), Error::BadPoissonMean)?;
                Ok(Self { method: Self::method(mean), ordinary })
            },
        )
    }

    #[inline(always)]
    fn method(mean: f64) -> Method<SmallMean, LargeMean> {
        if mean < LEAST_MEAN {
            return Method::Search(Search::new(SmallMean(mean)));
        }
        // The signed conversions are single instructions, and hold all but the largest mean.
        let base = if mean < LARGEST_MEAN { mean as i64 as u64 } else { 1 << 63 };
        let whole = if mean < LARGEST_MEAN { base as i64 as f64 } else { mean };
        let b = 0.931 + 2.53 * libm::sqrt(mean);
        Method::Rejection(Hat {
            masses: LargeMean { mean, whole },
            base,
            end: f64::MAX,
            a: -0.059 + 0.02483 * b,
            b,
            centre: (mean - whole) + 0.43,
            sure: 0.9277 - 3.6224 / (b - 2.0),
            height: None,
        })
    }
}

impl Sampler for Poisson {
    type Value = u64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn set_up(&mut self) {
        self.method.set_up();
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        self.method.draw(source)
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        self.method.fill(rng, out);
    }
}

#[test]
fn estimates_hold_for_every_small_mean() {
    for step in 1..20_000 {
        super::search::tests::assert_estimates_hold(SmallMean(
            LEAST_MEAN * f64::from(step) / 20_000.0,
        ));
    }
}

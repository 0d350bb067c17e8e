//! The gamma distribution (Marsaglia and Tsang, "A simple method for generating gamma variables", 2000).

use super::normal_inverse::standard_normal;
use super::rejection::{Attempt, accept_if_below, accepted, until_accepted};
use super::{Distribution, Precision, fits, positive};
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Float, Isa, Real, Vector, dispatch_one};
use crate::{Cpu, Error, Generator, Store};

/// Above this `d`, the logarithm of the acceptance ratio cancels too much, and its series takes over.
const SERIES_FROM: f64 = 1024.0;

/// `(t - t^2/2 + t^3/3 - ln(1 + t)) / t^4`. Here |t| < 0.1.
const SERIES: [f64; 12] = {
    let mut terms = [0.0; 12];
    let mut k = 0;
    while k < 12 {
        terms[k] = if k % 2 == 0 { 1.0 } else { -1.0 } / (k + 4) as f64;
        k += 1;
    }
    terms
};

/// A gamma of scale 1. A shape below 1 is drawn as `G exp(-E / shape)`, where `G` has the shape plus 1
/// and `E` is exponential.
#[derive(Clone, Copy, Debug)]
pub(super) struct Standard {
    pub shape: f64,
    d: f64,
    c: f64,
}

impl Standard {
    #[inline]
    pub fn new(shape: f64) -> Self {
        let d = if shape < 1.0 { shape + 2.0 / 3.0 } else { shape - 1.0 / 3.0 };
        Self { shape, d, c: 1.0 / (3.0 * libm::sqrt(d)) }
    }

    #[inline(always)]
    pub fn is_boosted(self) -> bool {
        self.shape < 1.0
    }

    /// `G`, or a NaN; and `E`, if the shape needs it.
    #[inline(always)]
    fn attempt<F: Lanes>(self, normal_words: F::Bits, uniform_words: F::Bits) -> (F, F) {
        let (x, u) = (standard_normal::<F>(normal_words), F::fine_unit(uniform_words));
        let (one, d, t, x2) =
            (x.broadcast(1.0), x.broadcast(self.d), x * x.broadcast(self.c), x * x);
        let cube = (one + t) * (one + t) * (one + t);
        let large = self.d > SERIES_FROM;
        let value = if large {
            d + d * (t * (x.broadcast(3.0) + t * (x.broadcast(3.0) + t)))
        } else {
            d * cube
        };
        // With q = x^4 / 108d, the chance of acceptance lies between 1 - q (1 + t/5) / (1 + t) and
        // 1 / (1 + q / (1 + 4t/5)). That settles all but a few attempts in a thousand without a logarithm.
        let (zero, q) = (x.broadcast(0.0), (x2 * x2) * x.broadcast(self.c * self.c / 12.0));
        let sure = (one - u) * (one + t) - q * t.mul_add(x.broadcast(0.2), one);
        let hopeless = u * q - (one - u) * t.mul_add(x.broadcast(0.8), one);
        let settled = accept_if_below(zero, sure, value);
        if !self.is_boosted() && zero.all_below(sure.at_least(hopeless)) {
            return (settled, one);
        }
        let ln_ratio = if large {
            (x2 * x.broadcast(-1.0 / 3.0)) * (t * t) * t.polynomial(&SERIES)
        } else {
            d.mul_add((one - cube) + cube.ln(), x2 * x.broadcast(0.5))
        };
        // Given acceptance, the margin is exponential and independent of the value: no third word.
        let margin = ln_ratio - u.ln();
        let tested = accept_if_below(zero, margin.at_most(cube), value);
        // A lane's result must not depend on whether its neighbours were settled.
        (
            if self.is_boosted() {
                tested
            } else {
                zero.if_below(sure.at_least(hopeless), settled, tested)
            },
            margin,
        )
    }

    #[inline(always)]
    fn attempt_one<I: Isa>(self, isa: I, words: [u64; 2]) -> Option<(f64, f64)> {
        let (value, margin) =
            self.attempt::<I::F64>(Vector::splat(isa, words[0]), Vector::splat(isa, words[1]));
        Some((accepted(value.only())?, if self.is_boosted() { margin.only() } else { 0.0 }))
    }

    /// `G` and `E`, with `E = 0` for a shape that needs none.
    pub fn sample_parts<S: Store + ?Sized>(self, rng: &mut Generator<S>) -> (f64, f64) {
        let attempt = |cpu: Cpu, words| dispatch_one!(cpu, |isa| self.attempt_one(isa, words));
        let parts = until_accepted(rng, attempt);
        parts.unwrap_or((self.d, 0.0))
    }
}

/// Gamma, with mean `shape * scale`. Each attempt takes two words, and at least 95% succeed.
#[derive(Clone, Copy, Debug)]
pub struct Gamma<R = f64> {
    standard: Standard,
    scale: R,
}

impl<R: Precision> Gamma<R> {
    /// Needs a positive, finite `shape` and `scale`, with `scale (shape + 10 sqrt(shape) + 100)` finite.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        let shape = positive(shape, Error::BadShape)?;
        let reach = shape + 10.0 * libm::sqrt(shape) + 100.0;
        fits::<R>(positive(scale, Error::BadScale)? * reach)?;
        Ok(Self { standard: Standard::new(shape), scale })
    }

    /// The chi-squared distribution: shape `freedom / 2` and scale 2.
    #[inline]
    pub fn chi_squared(freedom: R) -> Result<Self, Error> {
        // Half the smallest subnormal would be no shape at all.
        let shape = R::nearest(positive(freedom, Error::BadDegreesOfFreedom)? / 2.0);
        Self::new(if shape.into() > 0.0 { shape } else { freedom }, R::nearest(2.0))
    }
}

impl<R: Real> Attempt<R> for Gamma<R> {
    #[inline(always)]
    fn attempt<I: Isa>(self, first: BitLanes<R, I>, second: BitLanes<R, I>) -> R::Lanes<I> {
        let (value, margin) = self.standard.attempt::<R::Lanes<I>>(first, second);
        let mut scaled = value * value.broadcast(self.scale.into());
        if self.standard.is_boosted() {
            scaled = (margin / value.broadcast(-self.standard.shape)).exp_times(scaled);
        }
        // `at_least` would hide a rejection.
        accept_if_below(value.broadcast(0.0), value, scaled.at_least(value.smallest()))
    }

    fn fallback(self) -> R {
        R::nearest(self.standard.d.max(1.0) * self.scale.into())
    }
}

impl<R: Precision> Distribution for Gamma<R> {
    type Value = R;

    #[inline]
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> R {
        Attempt::sample(*self, rng)
    }

    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        Attempt::fill(*self, rng, out, |value| value);
    }
}

//! The gamma distribution (Marsaglia and Tsang, "A simple method for generating gamma variables", 2000).

use super::normal_inverse::standard_normal;
use super::rejection::{Attempt, accept_if_below, accepted, until_accepted};
use super::{Distribution, Precision, fits, positive};
use crate::math::elementary::{Lane, Lanes};
use crate::simd::{BitLanes, Isa, Real, Scalar};
use crate::{Error, Generator, Store};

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
        let (one, d, t, x2) = (x.of(1.0), x.of(self.d), x * x.of(self.c), x * x);
        let cube = (one + t) * (one + t) * (one + t);
        let large = self.d > SERIES_FROM;
        let value = if large { d + d * (t * (x.of(3.0) + t * (x.of(3.0) + t))) } else { d * cube };
        // The squeeze only saves time for one lane, but the result must not depend on the lane count.
        let squeeze = if self.is_boosted() { x.of(0.0) } else { one - x.of(0.0331) * (x2 * x2) };
        if F::LANES == 1 && u.all_below(squeeze) {
            return (value, one);
        }
        let ln_ratio = if large {
            (x2 * x.of(-1.0 / 3.0)) * (t * t) * t.polynomial(&SERIES)
        } else {
            x2 * x.of(0.5) + d * ((one - cube) + cube.ln())
        };
        // Given acceptance, the margin is exponential and independent of the value: no third word.
        let margin = ln_ratio - u.ln();
        let tested = accept_if_below(x.of(0.0), margin.at_most(cube), value);
        (u.if_below(squeeze, value, tested), margin)
    }

    /// `G` and `E`, with `E = 0` for a shape that needs none.
    pub fn sample_parts<S: Store + ?Sized>(self, rng: &mut Generator<S>) -> (f64, f64) {
        let parts = until_accepted(rng, |first, second| {
            let (value, margin) = self.attempt::<Lane>(first, second);
            Some((
                accepted(Scalar::value(value))?,
                if self.is_boosted() { Scalar::value(margin) } else { 0.0 },
            ))
        });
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
        let mut scaled = value * value.of(self.scale.into());
        if self.standard.is_boosted() {
            scaled = (margin / value.of(-self.standard.shape)).exp_times(scaled);
        }
        // `at_least` would hide a rejection.
        accept_if_below(value.of(0.0), value, scaled.at_least(value.smallest()))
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

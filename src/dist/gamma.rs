//! The gamma distribution (Marsaglia and Tsang, "A simple method for generating gamma variables", 2000).

use super::normal_inverse::standard_normal;
use super::rejection::{Attempt, accept_if_below, accepted, until_accepted};
use super::sampler::Sampler;
use super::{Precision, fits, positive, smallest};
use crate::math::elementary::Lanes;
use crate::simd::environment::{is_moderate, protected};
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

/// A gamma of scale 1. A shape below 1 is boosted: drawn as `G exp(-E / shape)`, where `G` has the shape
/// plus 1 and `E` is exponential.
#[derive(Clone, Copy, Debug)]
pub(super) struct StandardGamma {
    pub shape: f64,
    /// The paper's d: the shape of `G`, less 1/3.
    d: f64,
    /// The paper's c: `1 / sqrt(9 d)`.
    c: f64,
}

/// The outcome of an attempt.
#[derive(Clone, Copy)]
pub(super) struct Parts<F> {
    /// `G`, or a NaN if the attempt was rejected.
    pub gamma: F,
    /// `E` for a boosted shape, else 0.
    pub exponential: F,
}

/// The numbers of one attempt. It proposes `d (1 + t)^3`.
#[derive(Clone, Copy)]
struct Proposal<F> {
    /// `c x`, for a standard normal `x`.
    t: F,
    x_squared: F,
    /// `(1 + t)^3`.
    cube: F,
    /// Uniform on (0, 1). It accepts if this is below the acceptance ratio.
    u: F,
}

impl StandardGamma {
    #[inline]
    pub fn new(shape: f64) -> Self {
        let d = if shape < 1.0 { shape + 2.0 / 3.0 } else { shape - 1.0 / 3.0 };
        Self { shape, d, c: 1.0 / (3.0 * libm::sqrt(d)) }
    }

    #[inline(always)]
    pub fn is_boosted(self) -> bool {
        self.shape < 1.0
    }

    #[inline(always)]
    fn propose<F: Lanes>(self, normal_words: F::Bits, uniform_words: F::Bits) -> Proposal<F> {
        let x = standard_normal::<F>(normal_words);
        let t = x * x.broadcast(self.c);
        let base = x.broadcast(1.0) + t;
        Proposal { t, x_squared: x * x, cube: base * base * base, u: F::fine_unit(uniform_words) }
    }

    #[inline(always)]
    fn proposed_value<F: Lanes>(self, Proposal { t, cube, .. }: Proposal<F>) -> F {
        let (d, three) = (t.broadcast(self.d), t.broadcast(3.0));
        // For a large d, 1 + t would drop the low bits of t.
        if self.d > SERIES_FROM { d + d * (t * (three + t * (three + t))) } else { d * cube }
    }

    /// Two bounds that settle all but a few attempts in a thousand without a logarithm. The first is positive
    /// where the attempt is surely accepted, and the second where it is surely rejected.
    ///
    /// With q = x^4 / 108d, the acceptance ratio lies between 1 - q (1 + t/5) / (1 + t) and
    /// 1 / (1 + q / (1 + 4t/5)).
    #[inline(always)]
    fn squeezes<F: Lanes>(self, Proposal { t, x_squared, u, .. }: Proposal<F>) -> (F, F) {
        let one = t.broadcast(1.0);
        let q = (x_squared * x_squared) * t.broadcast(self.c * self.c / 12.0);
        let accepts = (one - u) * (one + t) - q * t.mul_add(t.broadcast(0.2), one);
        let rejects = u * q - (one - u) * t.mul_add(t.broadcast(0.8), one);
        (accepts, rejects)
    }

    /// `ln(acceptance ratio / u)`: positive where the exact test accepts. Given that, it is exponential and
    /// independent of the value, so it serves as `E` and saves a third word.
    #[inline(always)]
    fn margin<F: Lanes>(self, Proposal { t, x_squared, cube, u }: Proposal<F>) -> F {
        let ln_ratio = if self.d > SERIES_FROM {
            (x_squared * t.broadcast(-1.0 / 3.0)) * (t * t) * t.polynomial(&SERIES)
        } else {
            let ln_cube_less_tangent = (t.broadcast(1.0) - cube) + cube.ln();
            t.broadcast(self.d).mul_add(ln_cube_less_tangent, x_squared * t.broadcast(0.5))
        };
        ln_ratio - u.ln()
    }

    #[inline(always)]
    fn attempt<F: Lanes>(self, normal_words: F::Bits, uniform_words: F::Bits) -> Parts<F> {
        let proposal = self.propose::<F>(normal_words, uniform_words);
        let value = self.proposed_value(proposal);
        let zero = value.broadcast(0.0);
        // A cube that is not positive has no logarithm, and is rejected.
        if self.is_boosted() {
            let margin = self.margin(proposal);
            let gamma = accept_if_below(zero, margin.at_most(proposal.cube), value);
            return Parts { gamma, exponential: margin };
        }
        let (accepts, rejects) = self.squeezes(proposal);
        let settled = accepts.at_least(rejects);
        let mut gamma = accept_if_below(zero, accepts, value);
        if !zero.all_below(settled) {
            let tested = accept_if_below(zero, self.margin(proposal).at_most(proposal.cube), value);
            // A lane's result must not depend on whether its neighbours were settled.
            gamma = zero.if_below(settled, gamma, tested);
        }
        Parts { gamma, exponential: zero }
    }

    #[inline(always)]
    fn attempt_one<I: Isa>(self, isa: I, words: [u64; 2]) -> Option<Parts<f64>> {
        let parts =
            self.attempt::<I::F64>(Vector::splat(isa, words[0]), Vector::splat(isa, words[1]));
        Some(Parts { gamma: accepted(parts.gamma.only())?, exponential: parts.exponential.only() })
    }

    /// The first accepted attempt.
    pub fn draw_parts<S: Store + ?Sized>(self, rng: &mut Generator<S>) -> Parts<f64> {
        let attempt = |cpu: Cpu, words| dispatch_one!(cpu, |isa| self.attempt_one(isa, words));
        until_accepted(rng, attempt).unwrap_or(Parts { gamma: self.d, exponential: 0.0 })
    }
}

/// Gamma, with mean `shape * scale`. Each attempt takes two words, and at least 95% succeed.
#[derive(Clone, Copy, Debug)]
pub struct Gamma<R = f64> {
    standard: StandardGamma,
    scale: R,
}

impl<R: Precision> Gamma<R> {
    /// Needs a positive, finite `shape` and `scale`, with `scale (shape + 10 sqrt(shape) + 100)` finite.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        protected(is_moderate(shape) && is_moderate(scale), move || Self::checked(shape, scale))
    }

    /// The chi-squared distribution: shape `freedom / 2` and scale 2.
    #[inline]
    pub fn chi_squared(freedom: R) -> Result<Self, Error> {
        protected(is_moderate(freedom), move || {
            // Half the smallest subnormal would be no shape at all.
            let half = R::nearest(positive(freedom, Error::BadDegreesOfFreedom)? / 2.0);
            Self::checked(if half.into() > 0.0 { half } else { freedom }, R::nearest(2.0))
        })
    }

    #[inline]
    fn checked(shape: R, scale: R) -> Result<Self, Error> {
        let shape = positive(shape, Error::BadShape)?;
        let reach = shape + 10.0 * libm::sqrt(shape) + 100.0;
        fits::<R>(positive(scale, Error::BadScale)? * reach)?;
        Ok(Self { standard: StandardGamma::new(shape), scale })
    }
}

impl<R: Real> Attempt<R> for Gamma<R> {
    #[inline(always)]
    fn attempt<I: Isa>(self, first: BitLanes<R, I>, second: BitLanes<R, I>) -> R::Lanes<I> {
        let Parts { gamma, exponential } = self.standard.attempt::<R::Lanes<I>>(first, second);
        let mut scaled = gamma * gamma.constant(self.scale);
        if self.standard.is_boosted() {
            scaled = (exponential / gamma.broadcast(-self.standard.shape)).exp_times(scaled);
        }
        // `at_least` would hide a rejection.
        accept_if_below(gamma.broadcast(0.0), gamma, scaled.at_least(gamma.constant(smallest())))
    }

    fn fallback(self) -> R {
        R::nearest(self.standard.d.max(1.0) * self.scale.into())
    }
}

impl<R: Precision> Sampler for Gamma<R> {
    type Value = R;

    #[inline]
    fn draw<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> R {
        self.first_accepted(rng)
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        self.fill_accepted(rng, out, |value| value);
    }
}

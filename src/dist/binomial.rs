//! The binomial distribution.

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

/// Binomial. Where the rarer outcome has a mean below 10 it inverts one word; elsewhere each attempt
/// takes two.
#[derive(Clone, Copy, Debug)]
pub struct Binomial {
    trials: u64,
    /// Whether `method` counts the failures, because they are the rarer outcome.
    flipped: bool,
    ordinary: bool,
    method: Method<FewSuccesses, ManySuccesses>,
}

#[derive(Clone, Copy, Debug)]
struct FewSuccesses {
    n: f64,
    p: f64,
    odds: f64,
}

impl Steps for FewSuccesses {
    const FALLS: bool = true;

    #[inline(always)]
    fn rough_mean(self) -> f64 {
        self.n * self.p
    }

    #[inline(always)]
    fn at_zero<F: Lanes>(self, any_vector: F) -> F {
        (any_vector.broadcast(self.n) * any_vector.broadcast(-self.p).ln_1p()).exp()
    }

    #[inline(always)]
    fn ratio(self, k: f64) -> f64 {
        self.odds * (self.n - k + 1.0) / k
    }

    #[inline(always)]
    fn line(self) -> (f64, f64) {
        (self.odds * self.n, self.odds)
    }
}

/// The probability of k is proportional to that of k + 1 successes and n - k + 1 failures, neither of
/// them 0, as two Poisson counts with the means (n + 2) p and (n + 2) q.
#[derive(Clone, Copy, Debug)]
struct ManySuccesses {
    /// Both counts at offset 0.
    counts: [f64; 2],
    means: [f64; 2],
    /// The successes at offset 0, less their mean.
    excess: f64,
    /// The offset of the likeliest count.
    mode: f64,
    sd: f64,
}

impl Masses for ManySuccesses {
    #[inline(always)]
    fn mass<F: Lanes<Elem = f64>>(self, offset: F) -> (F, F) {
        let successes = offset.broadcast(self.counts[0]) + offset;
        let failures = offset.broadcast(self.counts[1]) - offset;
        let excess = offset + offset.broadcast(self.excess);
        let exponent = poisson_exponent(successes, self.means[0], excess)
            + poisson_exponent(failures, self.means[1], offset.broadcast(0.0) - excess);
        ((successes * failures).sqrt(), exponent)
    }

    #[inline(always)]
    fn height<F: Lanes<Elem = f64>>(self, b: F) -> F {
        let (factor, exponent) = self.mass(b.broadcast(self.mode));
        let at_mode = (b.broadcast(0.0) - exponent).exp() * factor;
        self.height_over_mode(b) * at_mode
    }

    #[inline(always)]
    fn height_in_parts<F: Lanes<Elem = f64>>(self, b: F) -> Option<(F, F)> {
        let (factor, exponent) = self.mass(b.broadcast(self.mode));
        Some((self.height_over_mode(b) * factor, exponent))
    }
}

impl ManySuccesses {
    #[inline(always)]
    fn height_over_mode<F: Lanes<Elem = f64>>(self, b: F) -> F {
        (b.broadcast(2.83) + b.broadcast(5.1) / b) * b.broadcast(self.sd)
    }
}

/// The whole part and the fraction of `trials * p`, which an `f64` could not hold. `p` is in [2^-61, 1/2].
#[inline(always)]
fn exact_mean(trials: u64, p: f64) -> (u64, f64) {
    let (significand, shift) =
        (p.to_bits() & ((1 << 52) - 1) | 1 << 52, 1075 - (p.to_bits() >> 52));
    let product = u128::from(trials) * u128::from(significand);
    let fraction = ((product << (128 - shift)) >> 75) as i64 as f64 / (1_u64 << 53) as f64;
    ((product >> shift) as u64, fraction)
}

impl Binomial {
    /// Needs `0 <= p <= 1`. Every `u64` is a valid number of trials.
    #[inline]
    pub fn new(trials: u64, p: f64) -> Result<Self, Error> {
        // 32-bit x86 converts more trials than this on the x87, whose rounding mode is its own.
        let ordinary =
            (is_between(p, 1e-60, 1.0_f64.next_up()) || p.to_bits() == 0) && trials < 1 << 53;
        protected(
            ordinary,
            #[inline(always)]
            move || {
                require(ordinary || (0.0..=1.0).contains(&p), Error::BadProbability)?;
                let flipped = p > 0.5;
                let method = Self::method(trials, if flipped { 1.0 - p } else { p });
                Ok(Self { trials, flipped, ordinary, method })
            },
        )
    }

    /// For `p` up to 1/2.
    #[inline(always)]
    fn method(trials: u64, p: f64) -> Method<FewSuccesses, ManySuccesses> {
        let (n, q) = (trials as f64, 1.0 - p);
        if n * p < LEAST_MEAN {
            return Method::Search(Search::new(FewSuccesses { n, p, odds: p / q }));
        }
        let (base, fraction) = exact_mean(trials, p);
        let masses = ManySuccesses {
            counts: [base as f64 + 1.0, (trials - base) as f64 + 1.0],
            means: [(n + 2.0) * p, (n + 2.0) * q],
            excess: (1.0 - 2.0 * p) - fraction,
            mode: if fraction + p < 1.0 { 0.0 } else { 1.0 },
            sd: libm::sqrt(n * p * q),
        };
        let b = 1.15 + 2.53 * masses.sd;
        Method::Rejection(Hat {
            masses,
            base,
            end: masses.counts[1],
            a: -0.0873 + 0.0248 * b + 0.01 * p,
            b,
            centre: fraction + 0.5,
            sure: 0.92 - 4.2 / b,
            height: None,
        })
    }
}

impl Sampler for Binomial {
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
        let rarer = self.method.draw(source);
        if self.flipped { self.trials.wrapping_sub(rarer) } else { rarer }
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        self.method.fill(rng, out);
        if self.flipped {
            out.iter_mut().for_each(|count| *count = self.trials.wrapping_sub(*count));
        }
    }
}

#[test]
fn estimates_hold_for_every_small_mean() {
    for n in (1..40).map(f64::from).chain([100.0, 500.0, 1e4, 1e9, 1.8e19]) {
        for step in 1..=1000 {
            let p = (LEAST_MEAN / n).min(0.5) * f64::from(step) / 1000.0;
            super::search::tests::assert_estimates_hold(FewSuccesses { n, p, odds: p / (1.0 - p) });
        }
    }
}

//! The binomial distribution.

use super::rejection::Attempt;
use super::require;
use super::sampler::Sampler;
use super::transformed::{Hat, LEAST_MEAN, Masses, search};
use crate::math::elementary::{Lanes, in_one_lane};
use crate::math::saddle::poisson_exponent;
use crate::simd::environment::{is_moderate_or_zero, protected};
use crate::{Cpu, Error, Generator, Store};

/// Binomial. Where the rarer outcome has a mean below 10 it inverts one word; elsewhere each attempt
/// takes two.
#[derive(Clone, Copy, Debug)]
pub struct Binomial {
    trials: u64,
    /// Whether `method` counts the failures, because they are the rarer outcome.
    flipped: bool,
    method: Method,
}

#[derive(Clone, Copy, Debug)]
enum Method {
    Search { odds: f64, at_zero: f64 },
    Rejection(Hat<Split>),
}

/// The probability of k is proportional to that of k + 1 successes and n - k + 1 failures, neither of
/// them 0, as two Poisson counts with the means (n + 2) p and (n + 2) q.
#[derive(Clone, Copy, Debug)]
struct Split {
    /// Both counts at offset 0.
    counts: [f64; 2],
    means: [f64; 2],
    /// The successes at offset 0, less their mean.
    excess: f64,
}

impl Masses for Split {
    #[inline(always)]
    fn mass<F: Lanes<Elem = f64>>(self, offset: F) -> (F, F) {
        let (successes, failures) =
            (offset.broadcast(self.counts[0]) + offset, offset.broadcast(self.counts[1]) - offset);
        let excess = offset + offset.broadcast(self.excess);
        let exponent = poisson_exponent(successes, self.means[0], excess)
            + poisson_exponent(failures, self.means[1], offset.broadcast(0.0) - excess);
        ((successes * failures).sqrt(), exponent)
    }
}

/// The whole part and the fraction of `trials * p`, which an `f64` could not hold. `p` is in [2^-61, 1/2].
fn exact_mean(trials: u64, p: f64) -> (u64, f64) {
    let (significand, shift) =
        (p.to_bits() & ((1 << 52) - 1) | 1 << 52, 1075 - (p.to_bits() >> 52));
    let product = u128::from(trials) * u128::from(significand);
    let fraction = ((product << (128 - shift)) >> 75) as u64 as f64 / (1_u64 << 53) as f64;
    ((product >> shift) as u64, fraction)
}

impl Binomial {
    /// Needs `0 <= p <= 1`. Every `u64` is a valid number of trials.
    pub fn new(trials: u64, p: f64) -> Result<Self, Error> {
        // 32-bit x86 converts more trials than this on the x87, whose rounding mode is its own.
        let ordinary = is_moderate_or_zero(p) && trials < 1 << 53;
        protected(ordinary, move || Self::checked(trials, p))
    }

    fn checked(trials: u64, p: f64) -> Result<Self, Error> {
        require((0.0..=1.0).contains(&p), Error::BadProbability)?;
        let flipped = p > 0.5;
        let p = if flipped { 1.0 - p } else { p };
        let (n, q) = (trials as f64, 1.0 - p);
        if n * p < LEAST_MEAN {
            let at_zero = in_one_lane!(Cpu::best(), -p, |x| (x.broadcast(n) * x.ln_1p()).exp());
            return Ok(Self { trials, flipped, method: Method::Search { odds: p / q, at_zero } });
        }
        let (base, fraction) = exact_mean(trials, p);
        let counts = [base as f64 + 1.0, (trials - base) as f64 + 1.0];
        let masses = Split {
            counts,
            means: [(n + 2.0) * p, (n + 2.0) * q],
            excess: (1.0 - 2.0 * p) - fraction,
        };
        let at_mode =
            in_one_lane!(Cpu::best(), if fraction + p < 1.0 { 0.0 } else { 1.0 }, |mode| {
                let (factor, exponent) = masses.mass(mode);
                (mode.broadcast(0.0) - exponent).exp() * factor
            });
        let sd = libm::sqrt(n * p * q);
        let b = 1.15 + 2.53 * sd;
        let hat = Hat {
            masses,
            base,
            end: counts[1],
            a: -0.0873 + 0.0248 * b + 0.01 * p,
            b,
            centre: fraction + 0.5,
            height: (2.83 + 5.1 / b) * sd * at_mode,
            sure: 0.92 - 4.2 / b,
        };
        Ok(Self { trials, flipped, method: Method::Rejection(hat) })
    }

    #[inline(always)]
    fn successes(&self, rarer: u64) -> u64 {
        if self.flipped { self.trials.wrapping_sub(rarer) } else { rarer }
    }
}

impl Sampler for Binomial {
    type Value = u64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.trials < 1 << 53
            && matches!(self.method, Method::Search { odds, .. } if is_moderate_or_zero(odds))
    }

    #[inline]
    fn draw<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> u64 {
        self.successes(match self.method {
            Method::Search { odds, at_zero } => {
                search(rng, at_zero, |count| odds * (self.trials as f64 - count + 1.0) / count)
            }
            Method::Rejection(hat) => hat.count(hat.first_accepted(rng)),
        })
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        match self.method {
            Method::Search { .. } => out.fill_with(|| self.draw(rng)),
            Method::Rejection(hat) => {
                hat.fill_accepted(rng, out, |offset| self.successes(hat.count(offset)))
            }
        }
    }
}

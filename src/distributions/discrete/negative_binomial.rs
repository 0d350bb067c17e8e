//! The negative binomial distribution.
//!
//! It is a Poisson count whose mean is a gamma variate. Drawn one after the other, their words would change roles at
//! each rejection, and no vector could make several attempts. So one attempt tries both, and starts again if either
//! fails. That is exact only if the Poisson's chance of failing does not depend on its mean, so it is made the same.

use super::poisson::{EVEN_ALPHA, even_hat};
use super::transformed::LEAST_MEAN;
use super::walk::Walk;
use crate::distributions::continuous::gamma::boosted_and_scaled;
use crate::distributions::continuous::gamma_lanes;
use crate::distributions::continuous::normal_inverse::standard_normal;
use crate::distributions::continuous::standard_gamma::{StandardGamma, draw_normal_and_uniform};
use crate::math::elementary::{Lanes, lane, splat_all};
use crate::sampling::checks::{positive, require};
use crate::sampling::columns::{Domain, Kernel, MOST_WORDS, is_tame};
use crate::sampling::rejection::{MOST_REJECTIONS, accept_if_below};
use crate::sampling::sampler::Sampler;
use crate::sampling::trials::{Trial, Trials};
use crate::simd::environment::{is_between, is_ordinary, protected};
use crate::simd::{Float, Isa, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// A walk up the CDF is the faster method below this mean, unless a smaller `p` than this makes the tail too long.
const LONGEST_WALK: f64 = 20.0;
const LEAST_P_TO_WALK: f64 = 1.0 / 64.0;
/// The bits of a count below this are never those of a NaN.
const LARGEST_COUNT: f64 = (1_u64 << 62) as f64;

/// The number of failures before success number `r`, which need not be whole. Below a mean of 20 it mostly inverts
/// one word; elsewhere each attempt takes four, and at least 71% succeed.
#[derive(Clone, Copy, Debug)]
pub struct NegativeBinomial {
    method: Method,
    ordinary: bool,
}

#[derive(Clone, Copy, Debug)]
enum Method {
    Walk(Trials<FewFailures, 2, 3>),
    Mixture(Mixture),
}

impl NegativeBinomial {
    pub(crate) const KERNEL: Kernel<'static, u64, 2> = Kernel::Attempts(&[
        Trials::<FewFailures, 2, 3>::METHOD,
        Trials::<ManyFailures, 2, 2>::METHOD,
    ]);

    /// Needs `r > 0` and `0 < p <= 1`, with `(r + 10 sqrt(r) + 100) (1 - p) / p` below 2^62.
    #[inline]
    pub fn new(r: f64, p: f64) -> Result<Self, Error> {
        let moderate = is_ordinary(r) && is_between(p, 1e-60, 1.0_f64.next_up());
        protected(
            moderate,
            #[inline(always)]
            move || {
                if !moderate {
                    positive(r, Error::BadSuccesses)?;
                    require(p > 0.0 && p <= 1.0, Error::BadSuccessProbability)?;
                }
                if has_few_failures(r, p) {
                    let trials = Trials::new([r.to_bits(), p.to_bits()]);
                    return Ok(Self { method: Method::Walk(trials), ordinary: moderate });
                }
                let scale = (1.0 - p) / p;
                require(
                    (r + 10.0 * libm::sqrt(r) + 100.0) * scale < LARGEST_COUNT,
                    Error::Overflow,
                )?;
                let mixture = Mixture { gamma: StandardGamma::new(r), scale };
                // The boost of a smaller shape could underflow.
                Ok(Self { method: Method::Mixture(mixture), ordinary: moderate && r >= 0.25 })
            },
        )
    }
}

#[inline(always)]
fn has_few_failures(r: f64, p: f64) -> bool {
    (p >= LEAST_P_TO_WALK) & (r * (1.0 - p) < LONGEST_WALK * p)
}

/// Whether the kernels serve these parameters, and whether it is by a walk.
#[inline(always)]
fn is_served_and_few([r_bits, p]: [u64; 2]) -> (bool, bool) {
    let (r, p) = (f64::from_bits(r_bits), f64::from_bits(p));
    // This bound on the counts needs no root, and is above the constructor's.
    let cannot_overflow = (2.0 * r + 200.0) * (1.0 - p) < LARGEST_COUNT * p;
    (is_tame::<f64>(r_bits) & (p > 0.0) & (p <= 1.0) & cannot_overflow, has_few_failures(r, p))
}

#[derive(Clone, Copy, Debug)]
struct FewFailures;

impl Domain<2> for FewFailures {
    type Word = u64;

    #[inline(always)]
    fn contains(parameters: [u64; 2]) -> bool {
        let (is_served, is_few) = is_served_and_few(parameters);
        is_served & is_few
    }
}

impl Trial<2, 3> for FewFailures {
    const WORDS: usize = 1;

    /// P(0), P(1) / P(0), and the chance of a failure.
    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([r, p]: [F::Bits; 2]) -> [F; 3] {
        let (r, p) = (F::from_bits(r), F::from_bits(p));
        let q = p.broadcast(1.0) - p;
        [(r * p.ln()).exp(), r * q, q]
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        [at_zero, first_ratio, q]: [F; 3],
        [word, ..]: [F::Bits; MOST_WORDS],
    ) -> F {
        let walk = Walk::new(
            word,
            at_zero,
            #[inline(always)]
            |k| q.mul_add(q.constant(k - 1.0), first_ratio) * q.constant(1.0 / k),
        );
        walk.accept(F::from_bits(walk.count))
    }

    fn fallback(_: &[f64; 3]) -> u64 {
        0
    }
}

/// The bits of a Poisson count with a mean below 10, or a NaN in as many cases as a larger mean has.
#[inline(always)]
fn small_poisson<F: Lanes<Elem = f64>>(mean: F, [first, second]: [F::Bits; 2]) -> F {
    let (v, kept) = (F::open_unit(second), mean.broadcast(1.0 / EVEN_ALPHA));
    if F::LANES == 1 && !v.all_below(kept) {
        return v.broadcast(f64::NAN);
    }
    let walk = Walk::new(
        first,
        (mean.broadcast(0.0) - mean).exp(),
        #[inline(always)]
        |k| mean * mean.constant(1.0 / k),
    );
    accept_if_below(v, kept, walk.accept(F::from_bits(walk.count)))
}

/// The whole part of a `mean` below 2^62, as a float and as an integer. It is too large to round in one step.
#[inline(always)]
fn whole_part<F: Lanes<Elem = f64>>(mean: F) -> (F, F::Bits) {
    const UNIT: f64 = (1_u64 << 32) as f64;
    let units = (mean * mean.broadcast(1.0 / UNIT)).floored();
    let rest = (mean - units * mean.broadcast(UNIT)).floored();
    (units * mean.broadcast(UNIT) + rest, (units.to_integer() << 32) + rest.to_integer())
}

#[derive(Clone, Copy, Debug)]
struct ManyFailures;

impl Domain<2> for ManyFailures {
    type Word = u64;

    #[inline(always)]
    fn contains(parameters: [u64; 2]) -> bool {
        let (is_served, is_few) = is_served_and_few(parameters);
        is_served & !is_few
    }
}

impl Trial<2, 2> for ManyFailures {
    const WORDS: usize = 4;

    /// The gamma's shape and scale.
    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([r, p]: [F::Bits; 2]) -> [F; 2] {
        let p = F::from_bits(p);
        [F::from_bits(r), (p.broadcast(1.0) - p) / p]
    }

    /// It computes with NaNs even in one lane, so single draws take [`Mixture::attempt_one`].
    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        [shape, scale]: [F; 2],
        [first, second, third, fourth]: [F::Bits; MOST_WORDS],
    ) -> F {
        let (zero, least) = (shape.broadcast(0.0), shape.broadcast(LEAST_MEAN));
        let parts = gamma_lanes::attempt(shape, standard_normal::<F>(first).to_bits(), second);
        let mean = boosted_and_scaled(parts, shape, scale, gamma_lanes::any_boosted(shape));
        // A rejected lane asks for neither kind of Poisson count.
        let (for_small, for_large) = (mean.at_most(least), mean.at_least(zero));
        let mut count = zero;
        if !for_large.all_below(least) {
            let mean = mean.at_least(least);
            let (whole, base) = whole_part(mean);
            let offset = even_hat(mean, whole).attempt(third, fourth);
            count =
                accept_if_below(offset, offset.rounder(), F::from_bits(base + offset.to_integer()));
        }
        if !least.broadcast(LEAST_MEAN.next_down()).all_below(for_small) {
            let small = small_poisson(mean.if_below(least, mean, zero), [third, fourth]);
            count = mean.if_below(least, small, count);
        }
        accept_if_below(zero, parts.gamma, count)
    }

    fn fallback([shape, scale]: &[f64; 2]) -> u64 {
        (shape * scale) as i64 as u64
    }
}

#[derive(Clone, Copy, Debug)]
struct Mixture {
    gamma: StandardGamma,
    scale: f64,
}

impl Mixture {
    fn constants(&self) -> [f64; 2] {
        [self.gamma.shape, self.scale]
    }

    /// The attempt of [`ManyFailures`] for one lane, which can leave early.
    #[inline(always)]
    fn attempt_one<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> Option<u64> {
        let [normal, u] = draw_normal_and_uniform::<f64, I, W>(isa, source);
        let words = [source.draw_u64(), source.draw_u64()];
        let parts = self.gamma.attempt_one(normal, u)?;
        let (shape, scale) = (lane(isa, self.gamma.shape), lane(isa, self.scale));
        let mean = boosted_and_scaled(parts, shape, scale, self.gamma.is_boosted());
        if mean.only() < LEAST_MEAN {
            let bits = small_poisson(mean, splat_all(isa, &words)).to_bits().only();
            return (bits != f64::NAN.to_bits()).then_some(bits);
        }
        let (whole, base) = whole_part(mean);
        let offset = even_hat(mean, whole).attempt_one(words)?;
        Some((base + lane(isa, offset).to_integer()).only())
    }

    #[inline(always)]
    fn draw_on<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> u64 {
        for _ in 0..MOST_REJECTIONS {
            if let Some(count) = self.attempt_one(isa, source) {
                return count;
            }
        }
        ManyFailures::fallback(&self.constants())
    }
}

impl Sampler for NegativeBinomial {
    type Value = u64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        match &self.method {
            Method::Walk(trials) => trials.draw(source),
            Method::Mixture(mixture) => {
                dispatch_one!(source.cpu(), |isa| mixture.draw_on(isa, source))
            }
        }
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        let draw = |rng: &mut Generator<S>| self.draw(rng);
        match &self.method {
            Method::Walk(trials) => trials.fill(rng, out, draw, |count| count),
            Method::Mixture(mixture) => {
                let trials = Trials::<ManyFailures, 2, 2>::with_constants(mixture.constants());
                trials.fill(rng, out, draw, |count| count);
            }
        }
    }
}

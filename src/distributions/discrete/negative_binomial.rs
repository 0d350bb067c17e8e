//! The negative binomial distribution.
//!
//! It is a Poisson count whose mean is a gamma variate. Drawn one after the other, their words would change roles at
//! each rejection, and no vector could make several attempts. So one attempt tries both, and starts again if either
//! fails. That is exact only if the Poisson's chance of failing does not depend on its mean, so it is made the same.

use super::counts::{ByMean, Counts, whole_part};
use super::poisson::{EVEN_ALPHA, even_hat};
use super::transformed::LEAST_MEAN;
use super::walk::Walk;
use crate::Error;
use crate::distributions::continuous::gamma::with_scale;
use crate::distributions::continuous::gamma_inputs::NormalAndUniform;
use crate::distributions::continuous::standard_gamma::{
    StandardGamma, completed_gamma, gamma_constants,
};
use crate::math::elementary::Lanes;
use crate::sampling::checks::{positive, require};
use crate::sampling::columns::MOST_WORDS;
use crate::sampling::kernel::Kernels;
use crate::sampling::rejection::{
    ByRejection, PlainWords, Rejection, accept_if_below, with_rejections_of,
};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_between, is_ordinary, protected};

/// A walk up the CDF is the faster method below this mean, unless a smaller `p` than this makes the tail too long.
const LONGEST_WALK: f64 = 20.0;
const LEAST_P_TO_WALK: f64 = 1.0 / 64.0;
/// The bits of a count below this are never those of a NaN.
const LARGEST_COUNT: f64 = (1_u64 << 62) as f64;

/// The number of failures before success number `r`, which need not be whole. Below a mean of 20 it mostly inverts
/// one word; elsewhere each attempt takes four, and at least 71% succeed.
#[derive(Clone, Copy, Debug)]
pub struct NegativeBinomial(
    Counts<ByRejection<FewFailures, f64, 2, 3>, ByRejection<ManyFailures, f64, 2, 6>>,
);
sampler_by_field!(NegativeBinomial => u64);

impl NegativeBinomial {
    pub(crate) const KERNELS: Kernels<u64> =
        Kernels::AtOwnPace(&[FewFailures::KERNEL, ManyFailures::KERNEL]);

    /// Needs `r > 0` and `0 < p <= 1`, with `(r + 10 sqrt(r) + 100) (1 - p) / p` below 2^62.
    #[inline]
    pub fn new(r: f64, p: f64) -> Result<Self, Error> {
        let ordinary = is_ordinary(r) && is_between(p, 1e-60, 1.0_f64.next_up());
        protected(
            ordinary,
            #[inline(always)]
            move || {
                if !ordinary {
                    positive(r, Error::BadSuccesses)?;
                    require(p > 0.0 && p <= 1.0, Error::BadSuccessProbability)?;
                }
                let parameters = [r.to_bits(), p.to_bits()];
                if has_few_failures(r, p) {
                    return Ok(Self(Counts::new(
                        ByMean::Small(ByRejection::new_fused(parameters, ordinary)),
                        ordinary,
                    )));
                }
                let scale = (1.0 - p) / p;
                require(
                    (r + 10.0 * libm::sqrt(r) + 100.0) * scale < LARGEST_COUNT,
                    Error::Overflow,
                )?;
                // The boost of a smaller shape could underflow.
                let ordinary = ordinary && r >= 0.25;
                Ok(Self(Counts::new(
                    ByMean::Large(ByRejection::new(parameters, ordinary)),
                    ordinary,
                )))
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
fn is_served_and_few([r, p]: [u64; 2]) -> (bool, bool) {
    let (r, p) = (f64::from_bits(r), f64::from_bits(p));
    // This bound on the counts needs no root, and is above the constructor's.
    let cannot_overflow = (2.0 * r + 200.0) * (1.0 - p) < LARGEST_COUNT * p;
    (is_ordinary(r) & (p > 0.0) & (p <= 1.0) & cannot_overflow, has_few_failures(r, p))
}

#[derive(Clone, Copy, Debug)]
struct FewFailures;

impl Rejection<f64, 2, 3> for FewFailures {
    type Value = u64;
    type Inputs = PlainWords;
    const WORDS: usize = 1;
    const REPEATS_WORK: bool = true;

    #[inline(always)]
    fn serves(parameters: [u64; 2]) -> bool {
        let (is_served, is_few) = is_served_and_few(parameters);
        is_served & is_few
    }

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
    ) -> Option<F> {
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

/// The bits of a Poisson count with a mean below 10. It is rejected as often as one with a larger mean.
#[inline(always)]
fn small_poisson<F: Lanes<Elem = f64>>(mean: F, [first, second]: [F::Bits; 2]) -> Option<F> {
    let kept = accept_if_below(F::open_unit(second), mean.broadcast(1.0 / EVEN_ALPHA), mean)?;
    let walk = Walk::new(
        first,
        (mean.broadcast(0.0) - mean).exp(),
        #[inline(always)]
        |k| mean * mean.constant(1.0 / k),
    );
    Some(with_rejections_of(kept, walk.accept(F::from_bits(walk.count))?))
}

#[derive(Clone, Copy, Debug)]
struct ManyFailures;

impl Rejection<f64, 2, 6> for ManyFailures {
    type Value = u64;
    type Inputs = NormalAndUniform;
    const WORDS: usize = 4;
    const DEFERS: bool = true;

    #[inline(always)]
    fn serves(parameters: [u64; 2]) -> bool {
        let (is_served, is_few) = is_served_and_few(parameters);
        is_served & !is_few
    }

    /// Those of the gamma.
    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([r, p]: [F::Bits; 2]) -> [F; 6] {
        let p = F::from_bits(p);
        with_scale(gamma_constants(F::from_bits(r)), (p.broadcast(1.0) - p) / p)
    }

    #[inline(always)]
    fn completed<F: Lanes<Elem = f64>>([constants @ .., scale]: [F; 6]) -> [F; 6] {
        with_scale(completed_gamma(constants), scale)
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        [constants @ .., scale]: [F; 6],
        [x, u, third, fourth]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let (gamma, zero, least) = (
            StandardGamma::with_constants(constants),
            scale.broadcast(0.0),
            scale.broadcast(LEAST_MEAN),
        );
        let mean = gamma.attempt(F::from_bits(x), F::from_bits(u))?.variate(gamma.shape, scale);
        // A rejected lane asks for neither kind of Poisson count.
        let (for_small, for_large) = (mean.at_most(least), mean.at_least(zero));
        let mut count = zero;
        if !for_large.all_below(least) {
            let mean = mean.at_least(least);
            let (whole, base) = whole_part(mean);
            count = even_hat(mean, whole).attempt(
                third,
                fourth,
                #[inline(always)]
                |offset| F::from_bits(base + offset.to_integer()),
            )?;
        }
        if !least.broadcast(LEAST_MEAN.next_down()).all_below(for_small) {
            let small = small_poisson(mean.if_below(least, mean, zero), [third, fourth])?;
            count = mean.if_below(least, small, count);
        }
        Some(with_rejections_of(mean, count))
    }

    fn fallback([shape, .., scale]: &[f64; 6]) -> u64 {
        (shape * scale) as i64 as u64
    }
}

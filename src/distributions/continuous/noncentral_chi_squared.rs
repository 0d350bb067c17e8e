//! The noncentral chi-squared distribution, from one attempt at a gamma and two more words.
//!
//! With k degrees of freedom and the noncentrality λ, above k = 1 it is `χ²(k - 1) + (Z + sqrt(λ))^2`.
//!
//! For any k it is a `χ²(k + 2 N)`, where N is Poisson with the mean λ/2. N counts the arrivals before the time λ/2. If
//! the first is at E, what remains is `χ²(k)` plus a noncentral `χ²(2)` with λ - 2E, which is the squared distance of a
//! normal point in the plane from a fixed one. Up to k = 1 the gamma is boosted, and what the boost takes off is an
//! independent `χ²(2)`. That gives the point's radius, so only its angle needs a word.

use super::gamma_inputs::NormalAndUniform;
use super::inversion::survival;
use super::standard_gamma::{Parts, StandardGamma, completed_gamma, gamma_constants};
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, positive, require};
use crate::sampling::columns::{
    Column, MOST_WORDS, Wide, groups, load_all, starts_below, store_all,
};
use crate::sampling::in_turn::{InTurn, by_rejection};
use crate::sampling::rejection::{AttemptInputs, ByRejection, Rejection};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_between, is_ordinary, is_ordinary_or_less, protected};
use crate::simd::{BitLanes, Float, Isa, Paired, Real};
use crate::stream::AnySource;

/// Those of the gamma, then k/2, λ/2 and its root.
pub type Constants<F> = [F; 8];

/// Noncentral chi-squared. Each attempt takes four words, and at least 95% succeed.
#[derive(Clone, Copy, Debug)]
pub struct NoncentralChiSquared(ByRejection<Self, f64, 2, 8>);
sampler_by_field!(NoncentralChiSquared => f64);

impl NoncentralChiSquared {
    pub(crate) const IN_TURN: InTurn<u64> = by_rejection::<Self, f64, 2, 8>;

    /// Needs positive degrees of `freedom` and a `noncentrality` from 0 up, with `4 (freedom + noncentrality)` finite.
    #[inline]
    pub fn new(freedom: f64, noncentrality: f64) -> Result<Self, Error> {
        // With fewer, the gamma is boosted and may underflow.
        let ordinary = is_between(freedom, 3.0, 1e30)
            && (is_ordinary(noncentrality) || noncentrality.to_bits() == 0);
        protected(ordinary, move || {
            Ok(Self(ByRejection::new(checked(freedom, noncentrality)?, ordinary)))
        })
    }
}

/// The bits of valid parameters.
#[inline(always)]
pub fn checked(freedom: f64, noncentrality: f64) -> Result<[u64; 2], Error> {
    positive(freedom, Error::BadDegreesOfFreedom)?;
    require(noncentrality >= 0.0 && noncentrality.is_finite(), Error::BadNoncentrality)?;
    fits::<f64>(4.0 * (freedom + noncentrality))?;
    Ok([freedom.to_bits(), noncentrality.to_bits()])
}

/// The inputs of a gamma, then a standard exponential, and the squared sine of half a uniform angle.
pub struct GammaAndPolar;

impl GammaAndPolar {
    #[inline(always)]
    fn polar<F: Lanes>([third, fourth]: [F::Bits; 2]) -> [F; 2] {
        let u = F::open_unit(fourth);
        let (sin, _) = (u * u.broadcast(0.5)).sin_cos_of_half_turns();
        [survival::<F>(third).ln_times(-1.0), sin * sin]
    }
}

impl AttemptInputs for GammaAndPolar {
    #[inline(always)]
    fn replace_words<R: Real, I: Isa>(
        isa: I,
        columns: &mut [Column<R::Bits>],
        words_each: usize,
        count: usize,
    ) {
        NormalAndUniform::replace_words::<R, I>(isa, columns, words_each, count);
        // An entry of its own, which all callers share.
        isa.enable(
            #[inline(always)]
            move || {
                for (group, left) in groups(columns, words_each, count) {
                    let Some(pair) = group.last_chunk_mut::<2>() else { continue };
                    for at in starts_below::<Wide<R, I>>(left) {
                        store_all(
                            pair,
                            at,
                            Self::polar::<Wide<R, I>>(load_all(Paired(isa), pair, at)),
                        );
                    }
                }
            },
        );
    }

    #[inline(always)]
    fn draw<R: Real, I: Isa>(
        isa: I,
        source: &mut AnySource<'_>,
        words_each: usize,
    ) -> [BitLanes<R, I>; MOST_WORDS] {
        let [x, u, third, fourth] = NormalAndUniform::draw::<R, I>(isa, source, words_each);
        let [exponential, squared_sine] = Self::polar::<R::Lanes<I>>([third, fourth]);
        [x, u, exponential.to_bits(), squared_sine.to_bits()]
    }
}

/// Half a variate, as the parts of a gamma of the shape k/2. A boost that could underflow is left for the caller to apply.
#[inline(always)]
pub fn attempt_half<F: Lanes<Elem = f64>>(
    [gamma @ .., half_freedom, poisson_mean, centre]: Constants<F>,
    [x, u, third, fourth]: [F::Bits; MOST_WORDS],
) -> Option<Parts<F>> {
    let (gamma, zero, half) =
        (StandardGamma::with_constants(gamma), centre.broadcast(0.0), centre.broadcast(0.5));
    let parts = gamma.attempt(F::from_bits(x), F::from_bits(u))?;
    let central = parts.variate(gamma.shape, zero.broadcast(1.0));
    let (exponential, squared_sine, one) =
        (F::from_bits(third), F::from_bits(fourth), zero.broadcast(1.0));

    // Box and Muller's normal, over the root of 2.
    let shifted =
        exponential.sqrt().mul_add(squared_sine.mul_add(zero.broadcast(-2.0), one), centre);
    let above_one = shifted.mul_add(shifted, central);
    if half.all_below(half_freedom) {
        return Some(Parts { gamma: above_one, exponential: zero, any_boosted: false });
    }

    let time_left = poisson_mean - exponential;
    let after_an_arrival =
        central + squared_distance(parts.gamma - central, time_left, squared_sine);
    let gamma = zero.if_below_by_chance(time_left, after_an_arrival, parts.gamma);
    let boost = zero.if_below_by_chance(time_left, zero, parts.exponential);
    Some(Parts {
        gamma: half.if_below(half_freedom, above_one, gamma),
        exponential: half.if_below(half_freedom, zero, boost),
        any_boosted: true,
    })
}

/// Between two points with these squared radii. In this form it cannot be negative.
#[inline(always)]
fn squared_distance<F: Lanes<Elem = f64>>(first: F, second: F, squared_sine: F) -> F {
    let zero = first.broadcast(0.0);
    let (first, second) = (first.at_least(zero).sqrt(), second.at_least(zero).sqrt());
    (first - second).mul_add(first - second, (first * second) * squared_sine * zero.broadcast(4.0))
}

impl Rejection<f64, 2, 8> for NoncentralChiSquared {
    type Value = f64;
    type Inputs = GammaAndPolar;
    const WORDS: usize = 4;
    const DEFERS: bool = true;
    const IS_POSITIVE: bool = true;

    #[inline(always)]
    fn serves([freedom, noncentrality]: [u64; 2]) -> bool {
        is_ordinary(f64::from_bits(freedom)) & is_ordinary_or_less(f64::from_bits(noncentrality))
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([freedom, noncentrality]: [F::Bits; 2]) -> Constants<F> {
        let half = F::from_bits(freedom).broadcast(0.5);
        // Half the smallest subnormal would be no shape at all.
        let half_freedom =
            (F::from_bits(freedom) * half).at_least(half.broadcast(f64::MIN_POSITIVE));
        let poisson_mean = F::from_bits(noncentrality) * half;
        let [a, b, c, d, e] =
            gamma_constants(half.if_below(half_freedom, half_freedom - half, half_freedom));
        [a, b, c, d, e, half_freedom, poisson_mean, poisson_mean.sqrt()]
    }

    #[inline(always)]
    fn completed<F: Lanes<Elem = f64>>([gamma @ .., f, g, h]: Constants<F>) -> Constants<F> {
        let [a, b, c, d, e] = completed_gamma(gamma);
        [a, b, c, d, e, f, g, h]
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        constants: Constants<F>,
        inputs: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let [.., half_freedom, _, _] = constants;
        Some(attempt_half(constants, inputs)?.variate(half_freedom, half_freedom.broadcast(2.0)))
    }

    fn fallback(&[.., half_freedom, poisson_mean, _]: &Constants<f64>) -> f64 {
        2.0 * (half_freedom + poisson_mean)
    }
}

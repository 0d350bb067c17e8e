//! Zipf's distribution, by rejection from a continuous power law.
//!
//! For the exponent s, the hat is 1 from 0 to 1, and `x^-s` beyond. A point x under it proposes the count k above it,
//! which is accepted with the probability `(x / k)^s`.

use super::counts::whole_part;
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::require;
use crate::sampling::columns::MOST_WORDS;
use crate::sampling::in_turn::{InTurn, by_rejection};
use crate::sampling::rejection::{
    ByRejection, PlainWords, Rejection, accept_if_below, with_rejections_of,
};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::Int;
use crate::simd::environment::{is_between, protected};

/// It fits an `i64`, and the bits of a count up to it are never those of a NaN.
const LARGEST: u64 = 9_200_000_000_000_000_000;
/// The logarithm of a count between that and 2^63.
const LN_BEYOND_LARGEST: f64 = 43.667;

/// One word cannot tell large counts from their neighbours. From this count on, it gives only so many leading bits.
const LEAST_COARSE: f64 = (1_u64 << 32) as f64;
const LEADING_BITS: u32 = 24;

/// Zipf, from 1 up to a last value. Each attempt takes two words, and at least 78% succeed.
#[derive(Clone, Copy, Debug)]
pub struct Zipf(ByRejection<Self, f64, 2, 4>);
sampler_by_field!(Zipf => u64);

impl Zipf {
    pub(crate) const IN_TURN: InTurn<u64> = by_rejection::<Self, f64, 2, 4>;

    /// Needs `exponent > 0` and `last <= 9.2e18`. A `last` of 0 means no last value but that one, and needs `exponent > 1`.
    #[inline]
    pub fn new(exponent: f64, last: u64) -> Result<Self, Error> {
        // The far end of a steeper hat underflows.
        let ordinary = is_between(exponent, 1e-30, 12.0);
        protected(ordinary, move || {
            require(exponent > if last == 0 { 1.0 } else { 0.0 }, Error::BadExponent)?;
            require(last <= LARGEST, Error::BadLastValue)?;
            Ok(Self(ByRejection::new_fused([exponent.to_bits(), last], ordinary)))
        })
    }
}

/// The integral of `x^(rise - 1)` from 1 to `end`, or a little more.
#[inline(always)]
fn area_up_to<F: Lanes<Elem = f64>>(end: F, rise: F) -> F {
    let y = rise * end.ln();
    let series = y * y.polynomial(&[1.0, 1.0 / 2.0, 1.0 / 6.0]);
    let exp_m1 = y.abs().if_below(y.broadcast(1e-4), series, y.exp() - y.broadcast(1.0));
    exp_m1 / rise * y.broadcast(1.0 + 1e-11)
}

/// The whole part of `x`, with the low bits of `word` in place of those that `x` does not resolve.
#[inline(always)]
fn refined<F: Lanes<Elem = f64>>(x: F, whole: F::Bits, word: F::Bits) -> F::Bits {
    let (least, one) = (x.broadcast(LEAST_COARSE), x.broadcast(1.0));
    if x.all_below(least) {
        return whole;
    }
    let power_of_two = F::from_bits(x.to_bits() & x.broadcast_bits(u64::MAX << F::FRACTION_BITS));
    let block =
        x.if_below(least, one, power_of_two * x.broadcast(1.0 / f64::from(1 << LEADING_BITS)));
    whole ^ ((whole ^ word) & (block - one).to_integer())
}

impl Rejection<f64, 2, 4> for Zipf {
    type Value = u64;
    type Inputs = PlainWords;
    const WORDS: usize = 2;

    #[inline(always)]
    fn serves([exponent, last]: [u64; 2]) -> bool {
        let exponent = f64::from_bits(exponent);
        is_between(exponent, 1e-30, 1e30) & (last <= LARGEST) & ((last > 0) | (exponent > 1.0))
    }

    /// s, 1 - s, the area under the hat, and the bits of the last count.
    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([exponent, last]: [F::Bits; 2]) -> [F; 4] {
        let one = F::from_bits(exponent).broadcast(1.0);
        let exponent = F::from_bits(exponent).at_most(one.broadcast(1e30));
        // An exponent of 1 is the limit of its neighbours, and every other leaves more than this.
        let nearly_zero = one.broadcast(1e-30);
        let rise = (one - exponent).abs().if_below(nearly_zero, nearly_zero, one - exponent);
        let last = (last - one.broadcast_bits(1)).if_bit(63, one.broadcast_bits(LARGEST), last);
        // The hat covers the whole of the last count's block.
        let end = F::from_int(last) * one.broadcast(1.0 + 2.0 / f64::from(1 << LEADING_BITS));
        [exponent, rise, one + area_up_to(end, rise), F::from_bits(last)]
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        [exponent, rise, area, last]: [F; 4],
        [first, second, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let (zero, one) = (area.broadcast(0.0), area.broadcast(1.0));
        let beyond_one = F::open_unit(first).mul_add(area, zero - one);
        // This is x^rise - 1.
        let growth = beyond_one.at_least(zero) * rise;
        let under_the_hat = accept_if_below(zero - one, growth, one)?;
        let ln_x = (growth.ln_1p() / rise).at_most(one.broadcast(LN_BEYOND_LARGEST));
        let x = zero.if_below_by_chance(beyond_one, ln_x.exp(), zero);

        let (whole, whole_bits) = whole_part(x);
        let count = refined(x, whole_bits, second) + one.broadcast_bits(1);
        let is_beyond =
            ((last.to_bits() - count) | count).if_bit(63, one.to_bits(), zero.to_bits());
        let inside = accept_if_below(F::from_bits(is_beyond), under_the_hat, one)?;
        let ln_chance = exponent * (x.at_least(one) / (whole + one)).ln();
        accept_if_below(
            F::open_unit(second).ln(),
            ln_chance,
            with_rejections_of(inside, F::from_bits(count)),
        )
    }

    fn fallback(_: &[f64; 4]) -> u64 {
        1
    }
}

//! The truncated normal distribution, by inversion.
//!
//! One word gives one variate for any bounds, so the time is bounded, and keyed elements stay in step. By Robert's
//! rejection method a keyed probit sampler takes almost half as long again, though single draws would gain.
//!
//! The plain formula fails where the mass underflows or cancels, so far tails and narrow intervals have a series each.

use crate::math::elementary::Lanes;
use crate::math::quantile::{LONGEST_TAIL, any_magnitude, upper_tail};
use crate::sampling::checks::{fits, positive, require};
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::Sampler;
use crate::sampling::standard::Open;
use crate::simd::Isa;
use crate::simd::environment::{
    has_ordinary_size, is_ordinary, is_ordinary_or_zero, isolated, protected,
};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// An interval is far from this many standard deviations on.
const FAR: f64 = 30.0;
/// An interval is narrow if its width in standard deviations is below this, even times its distance from the mean.
const NARROW: f64 = 1.0 / 1024.0;

/// A normal that is restricted to [low, high], by inversion of one word.
///
/// `mean` and `sd` are those before the truncation, and the bounds are in the variate's own units.
#[derive(Clone, Copy, Debug)]
pub struct TruncatedNormal(ByFormula<Self, f64, 4, 7>);

impl TruncatedNormal {
    /// Needs a finite `mean`, a positive `sd`, and `low < high`, either of which may be infinite. `|mean| + 40 sd`
    /// must be finite, and so must the distance from the mean to the interval.
    #[inline(always)]
    pub fn new(mean: f64, sd: f64, low: f64, high: f64) -> Result<Self, Error> {
        let is_ordinary_bound = |bound: f64| {
            is_ordinary_or_zero(bound) | (bound.abs().to_bits() == f64::INFINITY.to_bits())
        };
        let ordinary = is_ordinary_or_zero(mean)
            & is_ordinary(sd)
            & is_ordinary_bound(low)
            & is_ordinary_bound(high);
        protected(
            ordinary,
            #[inline(always)]
            move || {
                if !ordinary {
                    require(mean.is_finite(), Error::BadMean)?;
                    positive(sd, Error::BadPositiveDeviation)?;
                }
                require(low < high, Error::BadBounds)?;
                if !ordinary {
                    fits::<f64>(mean.abs() + 40.0 * sd)?;
                    fits::<f64>((low - mean).max(mean - high).max(0.0))?;
                }
                Ok(Self(ByFormula::new_fused([mean, sd, low, high], ordinary)))
            },
        )
    }
}

impl Formula<f64, 4, 7> for TruncatedNormal {
    type Standard = Open;
    const FUSES: bool = true;

    #[inline(always)]
    fn serves([mean, sd, low, high]: [f64; 4]) -> bool {
        has_ordinary_size(mean) & is_ordinary(sd) & (low < high)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>(parameters: [F; 4]) -> [F; 7] {
        let ([mean, sd, low, high], [below, above, mass]) = (parameters, shares(parameters));
        [mean, sd, low, high, below, above, mass]
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = f64>>([mean, sd, low, high, below, above, mass]: [F; 7], u: F) -> F {
        quantile_in([mean, sd, low, high], [below, above, mass], u)
    }
}

impl Sampler for TruncatedNormal {
    type Value = f64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.0.is_ordinary()
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        self.0.draw(source)
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        // In a vector, a lane goes through the fits of the others too, outside their ranges.
        isolated(move || self.0.draw_many(rng, out));
    }
}

/// The bounds in standard deviations from the mean, kept within `limit` of it.
#[inline(always)]
fn standard_bounds<F: Lanes>([mean, sd, low, high]: [F; 4], limit: f64) -> (F, F) {
    let (least, most) = (sd.broadcast(-limit), sd.broadcast(limit));
    (
        ((low - mean) / sd).at_least(least).at_most(most),
        ((high - mean) / sd).at_least(least).at_most(most),
    )
}

/// The normal's mass below the interval, above it, and in it. For an interval that is far or narrow the last is 0,
/// and the others mean nothing.
#[inline(always)]
fn shares<F: Lanes<Elem = f64>>(parameters: [F; 4]) -> [F; 3] {
    let (a, b) = standard_bounds(parameters, LONGEST_TAIL);
    let (zero, one, longest) = (a.broadcast(0.0), a.broadcast(1.0), a.broadcast(LONGEST_TAIL));
    let distance = a.at_least(zero - b);
    if a.broadcast(FAR).all_below(distance) {
        return [zero; 3];
    }
    let (inner, outer) = (a.abs().at_most(b.abs()), a.abs().at_least(b.abs()));
    // With one bound, as in a probit model, one tail is enough.
    let (inner_tail, mut outer_tail) = (upper_tail(inner), zero);
    if !a.broadcast(LONGEST_TAIL.next_down()).all_below(outer) {
        outer_tail = outer.if_below(longest, upper_tail(outer), zero);
    }
    let a_tail = a.abs().if_below_by_chance(b.abs(), inner_tail, outer_tail);
    let b_tail = a.abs().if_below_by_chance(b.abs(), outer_tail, inner_tail);

    let mass = distance.if_below_by_chance(zero, one - inner_tail, inner_tail) - outer_tail;
    let mass = ((b - a) * outer.at_least(one)).if_below(a.broadcast(NARROW), zero, mass);
    [
        a.if_below_by_chance(zero, a_tail, one - a_tail),
        zero.if_below_by_chance(b, b_tail, one - b_tail),
        distance.if_below(a.broadcast(FAR), mass, zero),
    ]
}

#[inline(always)]
fn quantile_in<F: Lanes<Elem = f64>>(parameters: [F; 4], [below, above, mass]: [F; 3], u: F) -> F {
    let [mean, sd, low, high] = parameters;
    let zero = mass.broadcast(0.0);
    let mut variate = zero;
    if !mass.all_below(mass.broadcast(f64::MIN_POSITIVE)) {
        // The smaller of the variate's two tails is the accurate one.
        let (lower, upper) = (u.mul_add(mass, below), (u.broadcast(1.0) - u).mul_add(mass, above));
        let size = any_magnitude(lower.at_most(upper).at_most(u.broadcast(0.5)));
        variate = sd.mul_add(size.with_signs((lower - upper).to_bits()), mean);
    }
    if !zero.all_below(mass) {
        // Vectors seldom need it, so their kernels share an entry for it. One lane would wait for its arguments.
        let rare = if F::IS_SINGLE {
            far_or_narrow(parameters, u)
        } else {
            u.isa().enable(
                #[inline(always)]
                move || far_or_narrow(parameters, u),
            )
        };
        variate = zero.if_below(mass, variate, rare);
    }
    variate.at_least(low).at_most(high)
}

#[inline(always)]
fn far_or_narrow<F: Lanes<Elem = f64>>(parameters: [F; 4], u: F) -> F {
    let ([_, sd, low, high], zero) = (parameters, u.broadcast(0.0));
    let (a, b) = standard_bounds(parameters, 1e300);
    let (distance, far) = (a.at_least(zero - b), u.broadcast(FAR));
    // Far out, the density falls by a factor of about e in each such step from the nearer bound.
    let step = sd / distance.at_least(far);
    let steps = distance.if_below(far, zero, (high - low) / step);
    let (mut variate, narrow) = (zero, u.broadcast(NARROW));
    if !u.broadcast(NARROW.next_down()).all_below(steps) {
        variate = low + (high - low) * narrow_share(a, (high - low) / sd, u);
    }
    if !steps.all_below(narrow) {
        let survival = zero.if_below(a, u.broadcast(1.0) - u, u);
        let offset = step * far_steps(distance.at_least(far), steps, survival);
        let far_variate = zero.if_below(a, low + offset, high - offset);
        variate = steps.if_below(narrow, variate, far_variate.kept_finite_from(f64::MIN));
    }
    variate
}

/// The quantile of `u` in a narrow interval from the standard bound `a`, as a share of its standard `width`.
///
/// The density of that share y is `exp(-s y - c y^2)`. Its integral and the inverse of that are Taylor series.
#[inline(always)]
fn narrow_share<F: Lanes<Elem = f64>>(a: F, width: F, u: F) -> F {
    #[rustfmt::skip]
    let k = { #[inline(always)] |value| u.broadcast(value) };
    // Below this a term changes nothing, and its powers could underflow.
    let (zero, negligible) = (k(0.0), k(1e-30));
    let (s, width) = (a * width, width.at_least(negligible));
    let (s, c) = (s.abs().if_below(negligible, zero, s), width * width * k(0.5));
    let ss = s * s;
    let integral = k(1.0)
        + (s * k(-0.5)
            + ((ss * k(1.0 / 6.0) - c * k(1.0 / 3.0))
                + s * (c * k(0.25) - ss * k(1.0 / 24.0))
                + (c * (c - ss) * k(0.1) + ss * ss * k(1.0 / 120.0))));
    let g = u * integral;
    let fifth = c * (c * k(7.0 / 30.0) + ss * k(23.0 / 30.0)) + ss * ss * k(0.2);
    let fourth = s * (c * k(7.0 / 12.0) + ss * k(0.25));
    let third = (c + ss) * k(1.0 / 3.0);
    g + g * g * fifth.mul_add(g, fourth).mul_add(g, third).mul_add(g, s * k(0.5))
}

/// How many steps from the nearer bound the share `survival` of the mass remains, if the interval starts at this
/// standard `distance` and is `width` steps wide.
///
/// In `v = (x^2 - distance^2) / 2` the logarithm of the tail is so nearly straight that one step of Newton's method is
/// enough.
#[inline(always)]
fn far_steps<F: Lanes<Elem = f64>>(distance: F, width: F, survival: F) -> F {
    /// Mills's ratio times x, in 1 / x^2.
    const MILLS: [f64; 4] = [1.0, -1.0, 3.0, -15.0];
    let one = distance.broadcast(1.0);
    // Neither limit changes a digit.
    let (distance, endless) = (distance.at_most(one.broadcast(1e20)), one.broadcast(100.0));
    let curvature = one / (distance * distance);

    let mut remaining = survival;
    if !endless.all_below(width) {
        let width = width.at_most(endless);
        let v_at_end = width + curvature * width * width * one.broadcast(0.5);
        // At the endless width this is too small to change the sum.
        let beyond = (one.broadcast(0.0) - tail_drop(curvature, v_at_end).0).exp();
        remaining = survival.mul_add(one - beyond, beyond);
    }
    let wanted_drop = remaining.ln_times(-1.0);
    let guess = wanted_drop * (one / (one + curvature));
    let (drop, curvature_there) = tail_drop(curvature, guess);
    let v = guess - (drop - wanted_drop) * curvature_there.polynomial(&MILLS);
    (v + v) / (one + (v + v).mul_add(curvature, one).sqrt())
}

/// How far the logarithm of the normal's tail has fallen at `v`, and 1 / x^2 there. `curvature` is that at the start.
#[inline(always)]
fn tail_drop<F: Lanes<Elem = f64>>(curvature: F, v: F) -> (F, F) {
    /// The asymptotic series of the logarithm of Mills's ratio times x, in 1 / x^2.
    const LN_MILLS: [f64; 7] = [0.0, -1.0, 2.5, -37.0 / 3.0, 88.25, -816.2, 55205.0 / 6.0];
    let growth = (v + v).mul_add(curvature, v.broadcast(1.0));
    let there = curvature / growth;
    let mills = curvature.polynomial(&LN_MILLS) - there.polynomial(&LN_MILLS);
    (v + (growth.ln_times(0.5) + mills), there)
}

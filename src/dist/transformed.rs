//! What the Poisson and binomial samplers share: a search of the CDF for small means, and Hörmann's
//! transformed rejection for the others ("The transformed rejection method for generating Poisson random
//! variables" and "The generation of binomial random variates", both 1993).

use super::rejection::{Attempt, accept_if_below};
use crate::math::elementary::{Lanes, open_unit};
use crate::simd::{Float, Isa, Vector};
use crate::{Generator, Store};

/// Transformed rejection holds from this mean up.
pub(super) const LEAST_MEAN: f64 = 10.0;

/// Beyond this nothing is accepted, and `floored` would not hold.
const FARTHEST_OFFSET: f64 = (1_u64 << 50) as f64;

/// Inverts the CDF at one word. `ratio(k)` is P(k) / P(k - 1).
#[inline]
pub(super) fn search<S: Store + ?Sized>(
    rng: &mut Generator<S>,
    at_zero: f64,
    ratio: impl Fn(f64) -> f64,
) -> u64 {
    let u = open_unit(rng.next_u64());
    let (mut count, mut mass, mut sum) = (0, at_zero, at_zero);
    while sum < u {
        mass *= ratio(f64::from(count + 1));
        // Rounding can leave the whole sum just short of u.
        if sum + mass <= sum {
            break;
        }
        (count, sum) = (count + 1_u32, sum + mass);
    }
    count.into()
}

/// The probabilities of a count, given as its offset from the whole part of the mean. Offsets stay
/// exact in an `f64` where the counts would not.
pub(super) trait Masses: Copy {
    /// `(factor, exponent)` such that P = `factor exp(-exponent)`, in the units of the hat's `height`.
    fn mass<F: Lanes<Elem = f64>>(self, offset: F) -> (F, F);
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Hat<M> {
    pub masses: M,
    /// The whole part of the mean.
    pub base: u64,
    /// One more than the highest offset.
    pub end: f64,
    /// The paper's a, b, c (less `base`), alpha and v_r.
    pub a: f64,
    pub b: f64,
    pub centre: f64,
    pub height: f64,
    pub sure: f64,
}

impl<M: Masses> Hat<M> {
    #[inline(always)]
    pub fn count(self, offset: f64) -> u64 {
        // A cast would saturate, and that does not vectorise.
        let rounder = (3_u64 << 51) as f64;
        self.base.wrapping_add((offset + rounder).to_bits()).wrapping_sub(rounder.to_bits())
    }
}

impl<M: Masses> Attempt<f64> for Hat<M> {
    #[inline(always)]
    fn attempt<I: Isa>(self, first: I::U64, second: I::U64) -> I::F64 {
        let (u, v) = (I::F64::open_unit(first), I::F64::open_unit(second));
        let (zero, one, b) = (u.broadcast(0.0), u.broadcast(1.0), u.broadcast(self.b));

        // Transform u into a point under the hat.
        let to_edge = u.at_most(one - u);
        let slope = u.broadcast(self.a) / to_edge;
        let point = (slope + slope + b) * (u - u.broadcast(0.5)) + u.broadcast(self.centre);
        let lowest = u.broadcast(-FARTHEST_OFFSET.min(self.base as f64));
        let end = u.broadcast(FARTHEST_OFFSET.min(self.end));
        let offset = point.at_least(lowest).at_most(end - one).floored();

        // Away from the edges, a low v is accepted without a look at the masses.
        let sure = u.broadcast(0.07).if_below(to_edge, u.broadcast(self.sure), zero);
        if I::F64::LANES == 1 && v.all_below(sure) {
            return offset;
        }

        // The exact test, in logarithms: v times the hat must be below the mass.
        let (factor, exponent) = self.masses.mass(offset);
        let stretch = slope / to_edge + b;
        let ln_excess = (v * u.broadcast(self.height) / (stretch * factor)).ln() + exponent;
        let tested = accept_if_below(ln_excess, zero, offset);
        let inside = accept_if_below(lowest, point, accept_if_below(point, end, tested));
        v.if_below(sure, offset, inside)
    }

    fn fallback(self) -> f64 {
        0.0
    }
}

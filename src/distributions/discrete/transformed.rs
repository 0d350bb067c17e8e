//! Hörmann's transformed rejection, for Poisson and binomial counts with larger means ("The transformed
//! rejection method for generating Poisson random variables" and "The generation of binomial random
//! variates", both 1993).

use crate::math::elementary::Lanes;
use crate::math::estimates::{Estimate, LARGEST_ROUGH_EXPONENT, ROUGH_LN_ERROR, rough_ln};
use crate::sampling::rejection::accept_if_below;

/// Transformed rejection holds from this mean up.
pub const LEAST_MEAN: f64 = 10.0;
/// Beyond this nothing is accepted, and `floored` would not hold.
pub const FARTHEST_OFFSET: f64 = (1_u64 << 50) as f64;
/// Nearer than this to an edge of the hat, every attempt takes the exact test.
const EDGE_ZONE: f64 = 0.07;
/// Above the relative error of [`Masses::rough_height`].
const HEIGHT_ERROR: f64 = 3e-4;

/// The probabilities of a count, given as its offset from the whole part of the mean. Offsets stay
/// exact in an `f64` where the counts would not.
pub trait Masses<F>: Copy {
    /// `(factor, exponent)` such that P = `factor exp(-exponent)`, in the units of `height`.
    fn mass(self, offset: F) -> (F, F);
    /// The square of that factor, and an estimate of the exponent.
    fn rough_mass(self, offset: F) -> (F, Estimate<F>);
    /// The paper's alpha for the hat with this `b`, to within [`HEIGHT_ERROR`].
    fn rough_height(self, b: F) -> F;
    /// The same exactly.
    fn height(self, b: F, rough_height: F) -> F;
}

/// A hat in each lane.
#[derive(Clone, Copy, Debug)]
pub struct Hat<M, F> {
    pub masses: M,
    /// The whole part of the mean.
    pub whole: F,
    /// One more than the highest offset.
    pub end: F,
    /// The paper's a, b, c (less `whole`) and v_r.
    pub a: F,
    pub b: F,
    pub centre: F,
    pub sure: F,
    /// Few attempts need it, so in one lane it may be 0 until then.
    pub rough_height: F,
}

/// Where a uniform lands under the hat.
#[derive(Clone, Copy)]
struct Landing<F> {
    /// The uniform's distance from the nearer end of (0, 1).
    to_edge: F,
    slope: F,
    /// The offset, before it is rounded down.
    point: F,
}

impl<M: Masses<F>, F: Lanes<Elem = f64>> Hat<M, F> {
    /// How far below the whole part of the mean a count can lie.
    #[inline(always)]
    pub fn reach_below(&self) -> F {
        self.whole.at_most(self.whole.broadcast(FARTHEST_OFFSET))
    }

    /// The lowest offset, and one more than the highest.
    #[inline(always)]
    fn range(&self) -> (F, F) {
        let farthest = self.end.broadcast(FARTHEST_OFFSET);
        (farthest.broadcast(-0.0) - self.reach_below(), self.end.at_most(farthest))
    }

    #[inline(always)]
    fn land(&self, u: F) -> Landing<F> {
        let to_edge = u.at_most(u.broadcast(1.0) - u);
        let slope = self.a / to_edge;
        let point = (slope + slope + self.b) * (u - u.broadcast(0.5)) + self.centre;
        Landing { to_edge, slope, point }
    }

    #[inline(always)]
    fn offset_in_range(&self, Landing { point, .. }: Landing<F>) -> F {
        let (lowest, end) = self.range();
        point.at_least(lowest).at_most(end - end.broadcast(1.0)).floored()
    }

    /// The logarithm of `v` times the hat, over the mass. It accepts where that is negative.
    #[inline(always)]
    fn exact_test(&self, landing: Landing<F>, offset: F, v: F, rough_height: F) -> F {
        let (factor, exponent) = self.masses.mass(offset);
        let stretch = landing.slope / landing.to_edge + self.b;
        (v * self.masses.height(self.b, rough_height) / (stretch * factor)).ln() + exponent
    }

    /// Bounds on [`exact_test`](Self::exact_test), from below and from above. They have one sign in all but a few
    /// attempts in a thousand.
    #[inline(always)]
    fn bounds(
        &self,
        Landing { to_edge, .. }: Landing<F>,
        offset: F,
        v: F,
        rough_height: F,
    ) -> (F, F) {
        let (squared_factor, exponent) = self.masses.rough_mass(offset);
        let squared_edge = to_edge * to_edge;
        let (over, under) = (v * rough_height * squared_edge, self.b.mul_add(squared_edge, self.a));
        let ln_square = rough_ln(over * over / (under * under * squared_factor));
        let estimate = ln_square.mul_add(v.broadcast(0.5), exponent.value);
        let error = exponent.error + v.broadcast(HEIGHT_ERROR + ROUGH_LN_ERROR);
        (
            estimate - error,
            (estimate + error).at_least(exponent.value - v.broadcast(LARGEST_ROUGH_EXPONENT)),
        )
    }

    /// It has the sign of [`exact_test`](Self::exact_test), except where `is_outside` is positive.
    #[inline(always)]
    fn verdict(&self, landing: Landing<F>, offset: F, v: F, is_outside: F) -> F {
        let (zero, mut rough_height) = (v.broadcast(0.0), self.rough_height);
        if F::IS_SINGLE && rough_height.only() == 0.0 {
            rough_height = self.masses.rough_height(self.b);
        }
        let (least, most) = self.bounds(landing, offset, v, rough_height);
        let is_clear = least * most;
        if zero.all_below(if F::IS_SINGLE { is_clear } else { is_clear.at_least(is_outside) }) {
            return most;
        }
        self.exact_test(landing, offset, v, rough_height)
    }

    /// The `count` of the offset that two words give.
    #[inline(always)]
    pub fn attempt(&self, first: F::Bits, second: F::Bits, count: impl Fn(F) -> F) -> Option<F> {
        let (u, v) = (F::open_unit(first), F::open_unit(second));
        let (landing, (lowest, end)) = (self.land(u), self.range());
        let (offset, zero, edge_zone) =
            (self.offset_in_range(landing), u.broadcast(0.0), u.broadcast(EDGE_ZONE));

        // Away from the edges, a low v is accepted whatever the test says.
        if F::IS_SINGLE && edge_zone.all_below(landing.to_edge) & v.all_below(self.sure) {
            return Some(count(offset));
        }
        let count = count(offset);
        let inside =
            accept_if_below(lowest, landing.point, accept_if_below(landing.point, end, count)?)?;
        let is_outside = (lowest - landing.point).at_least(landing.point - end);
        let tested = accept_if_below(self.verdict(landing, offset, v, is_outside), zero, inside)?;
        Some(if F::IS_SINGLE {
            tested
        } else {
            v.if_below(edge_zone.if_below(landing.to_edge, self.sure, zero), count, tested)
        })
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::math::elementary::lane;
    use crate::simd::{Isa, Scalar, Vector};

    /// The bounds must hold all over the hat, its far tails too, and must seldom leave a doubt.
    pub fn assert_bounds_hold<M: Masses<<Scalar as Isa>::F64>>(hat: Hat<M, <Scalar as Isa>::F64>) {
        let (mut rng, height) = (<crate::Rng>::new(1), hat.masses.rough_height(hat.b));
        let mut doubts = 0;
        for turn in 0..2000 {
            let power = if turn % 2 == 0 { 1 } else { 4 };
            let (edge, v) = (
                0.5 * rng.next_f64().powi(power) + 1e-16,
                rng.next_f64().powi(power * power) + 1e-16,
            );
            let landing = hat.land(lane(Scalar, if turn % 4 < 2 { edge } else { 1.0 - edge }));
            let (offset, v) = (hat.offset_in_range(landing), lane(Scalar, v));
            let (least, most) = hat.bounds(landing, offset, v, height);
            let (least, exact, most) =
                (least.only(), hat.exact_test(landing, offset, v, height).only(), most.only());
            assert!(least < exact && (exact < most || most >= 0.0), "{least} {exact} {most}");
            doubts += u32::from(power == 1 && least * most <= 0.0);
        }
        assert!(doubts < 40, "{doubts} doubts");
    }
}

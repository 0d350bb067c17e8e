//! Hörmann's transformed rejection, for Poisson and binomial counts with larger means ("The transformed
//! rejection method for generating Poisson random variables" and "The generation of binomial random
//! variates", both 1993).

use crate::math::elementary::Lanes;
use crate::sampling::rejection::accept_if_below;

/// Transformed rejection holds from this mean up.
pub const LEAST_MEAN: f64 = 10.0;
/// Beyond this nothing is accepted, and `floored` would not hold.
pub const FARTHEST_OFFSET: f64 = (1_u64 << 50) as f64;
/// Nearer than this to an edge of the hat, every attempt takes the exact test.
const EDGE_ZONE: f64 = 0.07;
/// An estimate of the exact test settles it if it is this far from 0. Near 0 its terms are below 200, so their
/// rounding errors are below 1e-12.
const ESTIMATE_MARGIN: f64 = 1e-9;

/// The probabilities of a count, given as its offset from the whole part of the mean. Offsets stay
/// exact in an `f64` where the counts would not.
pub trait Masses<F>: Copy {
    /// `(factor, exponent)` such that P = `factor exp(-exponent)`, in the units of `height`.
    fn mass(self, offset: F) -> (F, F);
    /// The paper's alpha, for the hat with this `b`.
    fn height(self, b: F) -> F;

    /// The height as `(factor, exponent)`, but for rounding, if that is quicker.
    #[inline(always)]
    fn height_in_parts(self, _b: F) -> Option<(F, F)> {
        None
    }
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
    /// Only the exact test needs it, so in one lane it may be 0 until then.
    pub height: F,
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

    /// The logarithm of `v` times the hat, over the mass. The exact test accepts where it is negative.
    #[inline(always)]
    fn ln_excess(&self, landing: Landing<F>, offset: F, v: F, height: F) -> F {
        let (factor, exponent) = self.masses.mass(offset);
        let stretch = landing.slope / landing.to_edge + self.b;
        (v * height / (stretch * factor)).ln() + exponent
    }

    /// Negative where the exact test accepts.
    #[inline(always)]
    fn exact_test(&self, landing: Landing<F>, offset: F, v: F) -> F {
        let mut height = self.height;
        if F::IS_SINGLE && height.only() == 0.0 {
            // In parts, the logarithm need not wait for an exponential.
            if let Some((factor, exponent)) = self.masses.height_in_parts(self.b) {
                let estimate = self.ln_excess(landing, offset, v, factor) - exponent;
                if estimate.only().abs() > ESTIMATE_MARGIN {
                    return estimate;
                }
            }
            height = self.masses.height(self.b);
        }
        self.ln_excess(landing, offset, v, height)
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
        let tested = accept_if_below(self.exact_test(landing, offset, v), zero, inside)?;
        Some(if F::IS_SINGLE {
            tested
        } else {
            v.if_below(edge_zone.if_below(landing.to_edge, self.sure, zero), count, tested)
        })
    }
}

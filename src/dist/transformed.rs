//! Hörmann's transformed rejection, for Poisson and binomial counts with larger means ("The transformed
//! rejection method for generating Poisson random variables" and "The generation of binomial random
//! variates", both 1993).

use super::rejection::{Attempt, MOST_REJECTIONS, accept_if_below};
use crate::math::elementary::{Lanes, lane};
use crate::simd::{Float, Isa, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Cpu, Generator, Store};

/// Transformed rejection holds from this mean up.
pub(super) const LEAST_MEAN: f64 = 10.0;
/// Beyond this nothing is accepted, and `floored` would not hold.
const FARTHEST_OFFSET: u64 = 1 << 50;
/// Nearer than this to an edge of the hat, every attempt takes the exact test.
const EDGE_ZONE: f64 = 0.07;
/// An estimate of the exact test settles it if it is this far from 0. Near 0 its terms are below 200, so their
/// rounding errors are below 1e-12.
const ESTIMATE_MARGIN: f64 = 1e-9;

/// The probabilities of a count, given as its offset from the whole part of the mean. Offsets stay
/// exact in an `f64` where the counts would not.
pub(super) trait Masses: Copy {
    /// `(factor, exponent)` such that P = `factor exp(-exponent)`, in the units of `height`.
    fn mass<F: Lanes<Elem = f64>>(self, offset: F) -> (F, F);
    /// The paper's alpha, for the hat with this `b`.
    fn height<F: Lanes<Elem = f64>>(self, b: F) -> F;

    /// The height as `(factor, exponent)`, but for rounding, if that is quicker.
    #[inline(always)]
    fn height_in_parts<F: Lanes<Elem = f64>>(self, _b: F) -> Option<(F, F)> {
        None
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Hat<M> {
    pub masses: M,
    /// The whole part of the mean.
    pub base: u64,
    /// One more than the highest offset.
    pub end: f64,
    /// The paper's a, b, c (less `base`) and v_r.
    pub a: f64,
    pub b: f64,
    pub centre: f64,
    pub sure: f64,
    /// Only the exact test needs it, so a single draw works it out there.
    pub height: Option<f64>,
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

impl<M: Masses> Hat<M> {
    #[inline(always)]
    fn count(&self, offset: f64) -> u64 {
        // A cast would saturate, and that does not vectorise.
        let rounder = (3_u64 << 51) as f64;
        self.base.wrapping_add((offset + rounder).to_bits()).wrapping_sub(rounder.to_bits())
    }

    #[inline(always)]
    fn height<F: Lanes<Elem = f64>>(&self, any_vector: F) -> F {
        match self.height {
            Some(known) => any_vector.broadcast(known),
            None => self.masses.height(any_vector.broadcast(self.b)),
        }
    }

    /// For many draws.
    pub fn set_up(&mut self) {
        let hat = &*self;
        self.height = Some(dispatch_one!(Cpu::best(), |isa| hat.height(lane(isa, 0.0)).only()));
    }

    /// The lowest offset, and one more than the highest.
    #[inline(always)]
    fn range(&self) -> (f64, f64) {
        let farthest = FARTHEST_OFFSET as f64;
        (
            -(self.base.min(FARTHEST_OFFSET) as i64 as f64),
            if self.end < farthest { self.end } else { farthest },
        )
    }

    #[inline(always)]
    fn land<F: Lanes<Elem = f64>>(&self, u: F) -> Landing<F> {
        let to_edge = u.at_most(u.broadcast(1.0) - u);
        let slope = u.broadcast(self.a) / to_edge;
        let point = (slope + slope + u.broadcast(self.b)) * (u - u.broadcast(0.5))
            + u.broadcast(self.centre);
        Landing { to_edge, slope, point }
    }

    #[inline(always)]
    fn offset_in_range<F: Lanes<Elem = f64>>(&self, Landing { point, .. }: Landing<F>) -> F {
        let (lowest, end) = self.range();
        point.at_least(point.broadcast(lowest)).at_most(point.broadcast(end - 1.0)).floored()
    }

    /// The logarithm of `v` times the hat, over the mass. The exact test accepts where it is negative.
    #[inline(always)]
    fn ln_excess<F: Lanes<Elem = f64>>(
        &self,
        landing: Landing<F>,
        offset: F,
        v: F,
        height: F,
    ) -> F {
        let (factor, exponent) = self.masses.mass(offset);
        let stretch = landing.slope / landing.to_edge + v.broadcast(self.b);
        (v * height / (stretch * factor)).ln() + exponent
    }

    /// `ln_excess` but for rounding, if the height is not known yet. Its logarithm need not wait for an exponential.
    #[inline(always)]
    fn estimate<F: Lanes<Elem = f64>>(&self, landing: Landing<F>, offset: F, v: F) -> Option<F> {
        if self.height.is_some() {
            return None;
        }
        let (height_factor, height_exponent) = self.masses.height_in_parts(v.broadcast(self.b))?;
        Some(self.ln_excess(landing, offset, v, height_factor) - height_exponent)
    }

    /// [`Attempt::attempt`] for one lane, which can leave early and needs no NaN.
    #[inline(always)]
    fn attempt_one<I: Isa>(&self, isa: I, words: [u64; 2]) -> Option<f64> {
        let u = I::F64::open_unit(Vector::splat(isa, words[0]));
        let v = I::F64::open_unit(Vector::splat(isa, words[1]));
        let (landing, (lowest, end)) = (self.land(u), self.range());
        if (landing.to_edge.only() > EDGE_ZONE) & (v.only() < self.sure) {
            return Some(self.offset_in_range(landing).only());
        }
        if !(lowest < landing.point.only() && landing.point.only() < end) {
            return None;
        }
        let offset = landing.point.floored();
        let ln_excess = match self.estimate(landing, offset, v) {
            Some(estimate) if estimate.only().abs() > ESTIMATE_MARGIN => estimate,
            _ => self.ln_excess(landing, offset, v, self.height(v)),
        };
        (ln_excess.only() < 0.0).then_some(offset.only())
    }

    #[inline(always)]
    pub fn draw<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> u64 {
        for _ in 0..MOST_REJECTIONS {
            if let Some(offset) = self.attempt_one(isa, [source.draw_u64(), source.draw_u64()]) {
                return self.count(offset);
            }
        }
        self.count(self.fallback())
    }

    pub fn fill<S: Store + ?Sized>(mut self, rng: &mut Generator<S>, out: &mut [u64]) {
        self.set_up();
        self.fill_accepted(rng, out, move |offset| self.count(offset));
    }
}

impl<M: Masses> Attempt<f64> for Hat<M> {
    #[inline(always)]
    fn attempt<I: Isa>(self, first: I::U64, second: I::U64) -> I::F64 {
        let (u, v) = (I::F64::open_unit(first), I::F64::open_unit(second));
        let (landing, (lowest, end)) = (self.land(u), self.range());
        let (zero, lowest, end) = (u.broadcast(0.0), u.broadcast(lowest), u.broadcast(end));
        let offset = self.offset_in_range(landing);

        // Away from the edges, a low v is accepted whatever the test says.
        let sure = u.broadcast(EDGE_ZONE).if_below(landing.to_edge, u.broadcast(self.sure), zero);
        if I::F64::LANES == 1 && v.all_below(sure) {
            return offset;
        }
        let ln_excess = self.ln_excess(landing, offset, v, self.height(v));
        let tested = accept_if_below(ln_excess, zero, offset);
        let inside =
            accept_if_below(lowest, landing.point, accept_if_below(landing.point, end, tested));
        v.if_below(sure, offset, inside)
    }

    fn fallback(self) -> f64 {
        0.0
    }
}

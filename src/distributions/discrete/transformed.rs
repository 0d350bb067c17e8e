//! Hörmann's transformed rejection, for Poisson and binomial counts with larger means ("The transformed
//! rejection method for generating Poisson random variables" and "The generation of binomial random
//! variates", both 1993).

use crate::math::elementary::{Lanes, lane};
use crate::sampling::columns::MOST_WORDS;
use crate::sampling::rejection::{Attempt, MOST_REJECTIONS, accept_if_below};
use crate::simd::{Isa, Scalar, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Cpu, Generator, Store};

/// Transformed rejection holds from this mean up.
pub const LEAST_MEAN: f64 = 10.0;
/// Beyond this nothing is accepted, and `floored` would not hold.
pub const FARTHEST_OFFSET: f64 = (1_u64 << 50) as f64;
/// Nearer than this to an edge of the hat, every attempt takes the exact test.
const EDGE_ZONE: f64 = 0.07;
/// An estimate of the exact test settles it if it is this far from 0. Near 0 its terms are below 200, so their
/// rounding errors are below 1e-12.
const ESTIMATE_MARGIN: f64 = 1e-9;

/// The one lane in which a sampler keeps its numbers.
pub type One = <Scalar as Isa>::F64;

/// `value` in every lane.
#[inline(always)]
pub fn spread<F: Lanes<Elem = f64>>(isa: F::Isa, value: One) -> F {
    F::splat(isa, value.only())
}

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

/// The masses of one distribution, which every lane of a vector can take.
pub trait SharedMasses: Copy {
    type Spread<F: Lanes<Elem = f64>>: Masses<F>;

    fn spread<F: Lanes<Elem = f64>>(self, isa: F::Isa) -> Self::Spread<F>;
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
    /// Only the exact test needs it, so a single draw works it out there.
    pub height: Option<F>,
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
    #[inline(always)]
    pub fn height(&self) -> F {
        match self.height {
            Some(known) => known,
            None => self.masses.height(self.b),
        }
    }

    /// The lowest offset, and one more than the highest.
    #[inline(always)]
    fn range(&self) -> (F, F) {
        let farthest = self.end.broadcast(FARTHEST_OFFSET);
        (farthest.broadcast(-0.0) - self.whole.at_most(farthest), self.end.at_most(farthest))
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

    /// `ln_excess` but for rounding, if the height is not known yet. Its logarithm need not wait for an exponential.
    #[inline(always)]
    fn estimate(&self, landing: Landing<F>, offset: F, v: F) -> Option<F> {
        if self.height.is_some() {
            return None;
        }
        let (height_factor, height_exponent) = self.masses.height_in_parts(self.b)?;
        Some(self.ln_excess(landing, offset, v, height_factor) - height_exponent)
    }

    /// The offset that two words give, or a NaN where they are rejected.
    #[inline(always)]
    pub fn attempt(&self, first: F::Bits, second: F::Bits) -> F {
        let (u, v) = (F::open_unit(first), F::open_unit(second));
        let (landing, (lowest, end), zero) = (self.land(u), self.range(), u.broadcast(0.0));
        let offset = self.offset_in_range(landing);

        // Away from the edges, a low v is accepted whatever the test says.
        let sure = u.broadcast(EDGE_ZONE).if_below(landing.to_edge, self.sure, zero);
        if F::LANES == 1 && v.all_below(sure) {
            return offset;
        }
        let ln_excess = self.ln_excess(landing, offset, v, self.height());
        let tested = accept_if_below(ln_excess, zero, offset);
        let inside =
            accept_if_below(lowest, landing.point, accept_if_below(landing.point, end, tested));
        v.if_below(sure, offset, inside)
    }

    /// [`attempt`](Self::attempt) for one lane, which can leave early and needs no NaN.
    #[inline(always)]
    pub fn attempt_one(&self, words: [u64; 2]) -> Option<f64> {
        let u = F::open_unit(Vector::splat(self.b.isa(), words[0]));
        let v = F::open_unit(Vector::splat(self.b.isa(), words[1]));
        let (landing, (lowest, end)) = (self.land(u), self.range());
        if (landing.to_edge.only() > EDGE_ZONE) & v.all_below(self.sure) {
            return Some(self.offset_in_range(landing).only());
        }
        if !(lowest.all_below(landing.point) && landing.point.all_below(end)) {
            return None;
        }
        let offset = landing.point.floored();
        let ln_excess = match self.estimate(landing, offset, v) {
            Some(estimate) if estimate.only().abs() > ESTIMATE_MARGIN => estimate,
            _ => self.ln_excess(landing, offset, v, self.height()),
        };
        (ln_excess.only() < 0.0).then_some(offset.only())
    }
}

/// The sampler for one set of parameters.
#[derive(Clone, Copy, Debug)]
pub struct Transformed<M> {
    pub hat: Hat<M, One>,
    /// The whole part of the mean, which the hat may have rounded.
    pub base: u64,
}

impl<M: SharedMasses> Transformed<M> {
    #[inline(always)]
    fn in_every_lane<I: Isa>(&self, isa: I) -> Hat<M::Spread<I::F64>, I::F64> {
        let hat = &self.hat;
        Hat {
            masses: hat.masses.spread(isa),
            whole: spread(isa, hat.whole),
            end: spread(isa, hat.end),
            a: spread(isa, hat.a),
            b: spread(isa, hat.b),
            centre: spread(isa, hat.centre),
            sure: spread(isa, hat.sure),
            height: hat.height.map(
                #[inline(always)]
                |height| spread(isa, height),
            ),
        }
    }

    #[inline(always)]
    fn count(&self, offset: f64) -> u64 {
        // A cast would saturate, and that does not vectorise.
        let rounder = (3_u64 << 51) as f64;
        self.base.wrapping_add((offset + rounder).to_bits()).wrapping_sub(rounder.to_bits())
    }

    /// For many draws.
    pub fn set_up(&mut self) {
        let sampler = &*self;
        let height = dispatch_one!(Cpu::best(), |isa| sampler.in_every_lane(isa).height().only());
        self.hat.height = Some(lane(Scalar, height));
    }

    #[inline(always)]
    pub fn draw<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> u64 {
        for _ in 0..MOST_REJECTIONS {
            let words = [source.draw_u64(), source.draw_u64()];
            // Else the compiler lifts the divisions of the exact test out of the loop, and every draw pays for them.
            let hat = core::hint::black_box(self).in_every_lane(isa);
            if let Some(offset) = hat.attempt_one(words) {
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

impl<M: SharedMasses> Attempt<f64> for Transformed<M> {
    #[inline(always)]
    fn attempt<I: Isa>(self, [first, second, ..]: [I::U64; MOST_WORDS]) -> I::F64 {
        self.in_every_lane(first.isa()).attempt(first, second)
    }

    fn fallback(self) -> f64 {
        0.0
    }
}

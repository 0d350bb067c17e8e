//! Gamma variates of scale 1 (Marsaglia and Tsang, "A simple method for generating gamma variables", 2000).

use super::normal_inverse::standard_normal;
use super::shared_pairs;
use super::shared_pairs::map_pairs;
use crate::Error;
use crate::math::elementary::{Lanes, lane};
use crate::sampling::checks::positive;
use crate::sampling::rejection::{MOST_REJECTIONS, accept_if_below};
use crate::simd::{Isa, Paired, Real, Vector};
use crate::stream::{Head, Kind, Precomputed, WordSource};

/// Above this `d`, the logarithm of the acceptance ratio cancels too much, and its series takes over.
pub const SERIES_FROM: f64 = 1024.0;

/// `(t - t^2/2 + t^3/3 - ln(1 + t)) / t^4`. Here |t| < 0.1.
const SERIES: [f64; 12] = {
    let mut terms = [0.0; 12];
    let mut k = 0;
    while k < 12 {
        terms[k] = if k % 2 == 0 { 1.0 } else { -1.0 } / (k + 4) as f64;
        k += 1;
    }
    terms
};

/// A gamma of scale 1. A shape below 1 is boosted: drawn as `G exp(-E / shape)`, where `G` has the shape
/// plus 1 and `E` is exponential.
#[derive(Clone, Copy, Debug)]
pub struct StandardGamma {
    pub shape: f64,
    /// The paper's d: the shape of `G`, less 1/3.
    pub d: f64,
    /// The paper's c: `1 / sqrt(9 d)`.
    c: f64,
}

/// The outcome of an attempt.
#[derive(Clone, Copy)]
pub struct Parts<F> {
    /// `G`, or a NaN if the attempt was rejected.
    pub gamma: F,
    /// `E` for a boosted shape, else 0.
    pub exponential: F,
}

/// The numbers of one attempt. It proposes `d (1 + t)^3`.
#[derive(Clone, Copy)]
pub struct Proposal<F> {
    /// `c x`, for a standard normal `x`.
    t: F,
    x_squared: F,
    /// `(1 + t)^3`.
    cube: F,
    /// Uniform on (0, 1). It accepts if this is below the acceptance ratio.
    u: F,
}

impl<F: Lanes> Proposal<F> {
    /// From the paper's c, a standard normal and a uniform.
    #[inline(always)]
    pub fn new(c: F, x: F, u: F) -> Self {
        let t = x * c;
        let base = x.broadcast(1.0) + t;
        Self { t, x_squared: x * x, cube: base * base * base, u }
    }

    #[inline(always)]
    pub fn value(self, d: F) -> F {
        d * self.cube
    }

    /// For a large d, where 1 + t would drop the low bits of t.
    #[inline(always)]
    pub fn value_by_series(self, d: F) -> F {
        let (t, three) = (self.t, d.broadcast(3.0));
        d + d * (t * (three + t * (three + t)))
    }

    /// Two bounds that settle all but a few attempts in a thousand without a logarithm. The first is positive
    /// where the attempt is surely accepted, and the second where it is surely rejected.
    ///
    /// With q = x^4 / 108d, the acceptance ratio lies between 1 - q (1 + t/5) / (1 + t) and
    /// 1 / (1 + q / (1 + 4t/5)). `factor` is q / x^4.
    #[inline(always)]
    pub fn squeezes(self, factor: F) -> (F, F) {
        let Self { t, x_squared, u, .. } = self;
        let one = t.broadcast(1.0);
        let q = (x_squared * x_squared) * factor;
        let accepts = (one - u) * (one + t) - q * t.mul_add(t.broadcast(0.2), one);
        let rejects = u * q - (one - u) * t.mul_add(t.broadcast(0.8), one);
        (accepts, rejects)
    }

    /// `ln(acceptance ratio / u)`: positive where the exact test accepts. Given that, it is exponential and
    /// independent of the value, so it serves as `E` and saves a third word.
    #[inline(always)]
    pub fn margin(self, d: F) -> F {
        let ln_cube_less_tangent = (d.broadcast(1.0) - self.cube) + self.cube.ln();
        d.mul_add(ln_cube_less_tangent, self.x_squared * d.broadcast(0.5)) - self.u.ln()
    }

    /// [`margin`](Self::margin) for a large d.
    #[inline(always)]
    pub fn margin_by_series(self) -> F {
        let Self { t, x_squared, u, .. } = self;
        (x_squared * t.broadcast(-1.0 / 3.0)) * (t * t) * t.polynomial(&SERIES) - u.ln()
    }

    /// `value` where the exact test accepts. A cube that is not positive has no logarithm, and is rejected.
    #[inline(always)]
    pub fn tested(self, margin: F, value: F) -> F {
        accept_if_below(margin.broadcast(0.0), margin.at_most(self.cube), value)
    }
}

impl StandardGamma {
    #[inline]
    pub fn new(shape: f64) -> Self {
        let d = shape + core::hint::select_unpredictable(shape < 1.0, 2.0 / 3.0, -1.0 / 3.0);
        Self { shape, d, c: 1.0 / (3.0 * libm::sqrt(d)) }
    }

    /// Half a chi-squared with this many degrees of freedom.
    #[inline]
    pub fn of_freedom(freedom: f64) -> Result<Self, Error> {
        // Half the smallest subnormal would be no shape at all.
        let half = positive(freedom, Error::BadDegreesOfFreedom)? / 2.0;
        Ok(Self::new(if half > 0.0 { half } else { freedom }))
    }

    #[inline(always)]
    pub fn is_boosted(self) -> bool {
        self.shape < 1.0
    }

    #[inline(always)]
    fn propose<F: Lanes>(self, x: F, u: F) -> Proposal<F> {
        Proposal::new(x.broadcast(self.c), x, u)
    }

    #[inline(always)]
    fn proposed_value<F: Lanes>(self, proposal: Proposal<F>) -> F {
        let d = proposal.t.broadcast(self.d);
        if self.d > SERIES_FROM { proposal.value_by_series(d) } else { proposal.value(d) }
    }

    #[inline(always)]
    fn squeezes<F: Lanes>(self, proposal: Proposal<F>) -> (F, F) {
        proposal.squeezes(proposal.t.broadcast(self.c * self.c / 12.0))
    }

    /// A test that implies the first squeeze, with a margin, and need not wait for the root and the division in c.
    /// Where t >= -1/2, that squeeze accepts if `60 d (1 - u) > x^4`.
    #[inline(always)]
    fn is_plainly_accepted<F: Lanes>(
        self,
        x: F,
        Proposal { x_squared, u, .. }: Proposal<F>,
    ) -> bool {
        let below_zero = x.at_most(x.broadcast(0.0));
        (below_zero * below_zero).all_below(x.broadcast(2.25 * self.d))
            & (x_squared * x_squared).all_below((x.broadcast(1.0) - u) * x.broadcast(59.0 * self.d))
    }

    #[inline(always)]
    fn margin<F: Lanes>(self, proposal: Proposal<F>) -> F {
        let d = proposal.t.broadcast(self.d);
        if self.d > SERIES_FROM { proposal.margin_by_series() } else { proposal.margin(d) }
    }

    /// An attempt in each lane, from a standard normal and a uniform.
    #[inline(always)]
    pub fn attempt<F: Lanes>(self, x: F, u: F) -> Parts<F> {
        let proposal = self.propose(x, u);
        let (value, zero) = (self.proposed_value(proposal), x.broadcast(0.0));
        if self.is_boosted() {
            let margin = self.margin(proposal);
            return Parts { gamma: proposal.tested(margin, value), exponential: margin };
        }
        let (accepts, rejects) = self.squeezes(proposal);
        let settled = accepts.at_least(rejects);
        let mut gamma = accept_if_below(zero, accepts, value);
        if !zero.all_below(settled) {
            let tested = proposal.tested(self.margin(proposal), value);
            // A lane's result must not depend on whether its neighbours were settled.
            gamma = zero.if_below(settled, gamma, tested);
        }
        Parts { gamma, exponential: zero }
    }

    /// [`attempt`](Self::attempt) for one lane, which can leave early and needs no NaN.
    #[inline(always)]
    pub fn attempt_one<F: Lanes>(self, x: F, u: F) -> Option<Parts<F>> {
        let (proposal, zero) = (self.propose(x, u), x.broadcast(0.0));
        let mut parts = Parts { gamma: self.proposed_value(proposal), exponential: zero };
        if !self.is_boosted() {
            if self.is_plainly_accepted(x, proposal) {
                return Some(parts);
            }
            let (accepts, rejects) = self.squeezes(proposal);
            if zero.all_below(accepts) {
                return Some(parts);
            } else if zero.all_below(rejects) {
                return None;
            }
        }
        let margin = self.margin(proposal);
        if self.is_boosted() {
            parts.exponential = margin;
        }
        zero.all_below(margin.at_most(proposal.cube)).then_some(parts)
    }

    /// The first accepted attempt, in the one lane of `isa`; `None` if the source is stuck.
    #[inline(always)]
    pub fn draw<R: Real, I: Isa, W: WordSource + ?Sized>(
        self,
        isa: I,
        source: &mut W,
    ) -> Option<Parts<R::Lanes<I>>> {
        for _ in 0..MOST_REJECTIONS {
            let [x, u] = draw_normal_and_uniform::<R, I, W>(isa, source);
            if let Some(parts) = self.attempt_one(x, u) {
                return Some(parts);
            }
        }
        None
    }

    /// [`draw`](Self::draw), with a plausible value for a stuck source.
    #[inline(always)]
    pub fn draw_or_centre<I: Isa, W: WordSource + ?Sized>(
        self,
        isa: I,
        source: &mut W,
    ) -> Parts<I::F64> {
        let centre = Parts { gamma: lane(isa, self.d), exponential: lane(isa, 0.0) };
        self.draw::<f64, I, W>(isa, source).unwrap_or(centre)
    }
}

/// The standard normal and the uniform of an attempt, which do not depend on the shape.
struct Inputs;

impl<R: Real> Precomputed<R> for Inputs {
    const KIND: Kind = Kind::by_precision::<R>(Kind::GammaInputsF64, Kind::GammaInputsF32);
    type Step = [R; 2];

    #[inline(always)]
    fn transform<I: Isa>(isa: I, values: &mut [R]) {
        map_pairs(
            Paired(isa),
            values,
            #[inline(always)]
            |first, second| (standard_normal(first), Lanes::fine_unit(second)),
        );
    }
}

/// The [`Inputs`] of the next pair of words, in the one lane of `isa`.
#[inline(always)]
pub fn draw_normal_and_uniform<R: Real, I: Isa, W: WordSource + ?Sized>(
    isa: I,
    source: &mut W,
) -> [R::Lanes<I>; 2] {
    let [x, u] = match source.head().and_then(Head::take_worked_out::<R, Inputs>) {
        Some(inputs) => inputs,
        None => new_inputs(isa, source),
    };
    [Vector::splat(isa, x), Vector::splat(isa, u)]
}

/// The [`Inputs`] of a pair of words that the lookahead does not hold yet.
#[inline(always)]
fn new_inputs<R: Real, I: Isa, W: WordSource + ?Sized>(isa: I, source: &mut W) -> [R; 2] {
    if source.head().is_some_and(|head| head.lookahead.is_shared(true)) {
        if let Some(pair) = shared_pairs::draw::<R, W>(source) {
            return [
                pair.normal,
                R::Lanes::<I>::fine_unit(Vector::splat(isa, pair.second_word)).only(),
            ];
        }
    } else if let Some(inputs) = source.worked_out::<R, Inputs>() {
        return inputs;
    }
    let x = standard_normal::<R::Lanes<I>>(Vector::splat(isa, source.draw_word()));
    [x.only(), R::Lanes::<I>::fine_unit(Vector::splat(isa, source.draw_word())).only()]
}

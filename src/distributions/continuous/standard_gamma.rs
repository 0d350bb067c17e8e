//! Gamma variates of scale 1 (Marsaglia and Tsang, "A simple method for generating gamma variables", 2000).

use super::gamma_inputs::NormalAndUniform;
use crate::Error;
use crate::math::elementary::{Lanes, lane, only_all};
use crate::sampling::attempts::MOST_REJECTIONS;
use crate::sampling::checks::positive;
use crate::sampling::rejection::accept_if_below;
use crate::simd::{Isa, Real, Scalar, Vector, WIDEST_BYTES};
use crate::stream::AnySource;

/// Above this `d`, the logarithm of the acceptance ratio cancels too much, and its series takes over.
const SERIES_FROM: f64 = 1024.0;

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

/// The lanes of the widest vector.
const MOST_LANES: usize = WIDEST_BYTES / size_of::<f32>();

/// A gamma of scale 1 in each lane. A shape below 1 is boosted: drawn as `G exp(-E / shape)`, where `G` has the shape
/// plus 1 and `E` is exponential.
#[derive(Clone, Copy)]
pub struct StandardGamma<F> {
    pub shape: F,
    /// The paper's d: the shape of `G`, less 1/3.
    pub d: F,
    /// The paper's c: `1 / sqrt(9 d)`.
    c: F,
    /// `1 / 108 d`. A single `f64` seldom needs it, and leaves it at 0.
    squeeze_factor: F,
    /// Positive where the series take over.
    past_series_start: F,
}

/// The numbers in a [`StandardGamma`].
pub type GammaConstants<F> = [F; 5];

/// What an accepted attempt gives.
#[derive(Clone, Copy)]
pub struct Parts<F> {
    /// `G`.
    pub gamma: F,
    /// `E` for a boosted shape, else 0.
    pub exponential: F,
    /// False if no lane is boosted.
    pub any_boosted: bool,
}

impl<F: Lanes> StandardGamma<F> {
    /// The paper's algorithm, from a standard normal `x` and a uniform `u`.
    #[inline(always)]
    pub fn attempt(self, x: F, u: F) -> Option<Parts<F>> {
        let (zero, one) = (x.broadcast(0.0), x.broadcast(1.0));
        let (t, v) = self.t_and_v(x);
        let gamma = self.d_times_v(t, v);

        // A boosted shape always takes the exact test, whose margin it needs.
        let (mut squeezed, mut is_decided) = (zero, zero);
        if !self.shape.all_below(one) {
            if F::IS_SINGLE && self.is_plainly_accepted(x, u) {
                return Some(Parts::unboosted(gamma));
            }
            let (accepts, rejects) = self.squeezes(x, t, u);
            (squeezed, is_decided) =
                (accepts, self.shape.if_below(one, zero, accepts.at_least(rejects)));
            if zero.all_below(is_decided) {
                return Some(Parts::unboosted(accept_if_below(zero, squeezed, gamma)?));
            }
        }

        // A `v` that is not positive has no logarithm, and is rejected.
        let margin = self.ln_acceptance(x, t, v) - u.ln();
        // A lane's result must not depend on whether its neighbours were decided.
        let verdict = zero.if_below(is_decided, squeezed, margin.at_most(v));
        Some(Parts {
            gamma: accept_if_below(zero, verdict, gamma)?,
            // Given that it is positive, the margin is exponential and independent of `G`. That saves a third word.
            exponential: self.shape.if_below(one, margin, zero),
            any_boosted: any_boosted(self.shape),
        })
    }

    /// The variate of an attempt that [is plainly accepted](Self::is_plainly_accepted), for a shape from 1 up.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub fn plainly_accepted(self, x: F, u: F) -> Option<F> {
        let (t, v) = self.t_and_v(x);
        self.is_plainly_accepted(x, u).then_some(self.d_times_v(t, v))
    }

    #[inline(always)]
    fn t_and_v(self, x: F) -> (F, F) {
        let (t, one) = (x * self.c, x.broadcast(1.0));
        (t, (one + t) * (one + t) * (one + t))
    }

    #[inline(always)]
    fn d_times_v(self, t: F, v: F) -> F {
        let (d, zero, three) = (self.d, t.broadcast(0.0), t.broadcast(3.0));
        if self.past_series_start.all_below(zero) {
            return d * v;
        }
        // For a large d, 1 + t would drop the low bits of t.
        zero.if_below(self.past_series_start, d + d * (t * (three + t * (three + t))), d * v)
    }

    /// The logarithm of the acceptance ratio: `x^2 / 2 + d (1 - v + ln v)`.
    #[inline(always)]
    fn ln_acceptance(self, x: F, t: F, v: F) -> F {
        let zero = x.broadcast(0.0);
        let plain = self.d.mul_add((x.broadcast(1.0) - v) + v.ln(), x * x * x.broadcast(0.5));
        if self.past_series_start.all_below(zero) {
            return plain;
        }
        let series = (x * x * x.broadcast(-1.0 / 3.0)) * (t * t) * t.polynomial(&SERIES);
        zero.if_below(self.past_series_start, series, plain)
    }

    /// Two bounds that decide all but a few attempts in a thousand without a logarithm. The first is positive
    /// where the attempt is surely accepted, and the second where it is surely rejected.
    ///
    /// With q = x^4 / 108d, the acceptance ratio lies between 1 - q (1 + t/5) / (1 + t) and 1 / (1 + q / (1 + 4t/5)).
    #[inline(always)]
    fn squeezes(self, x: F, t: F, u: F) -> (F, F) {
        let factor =
            if F::IS_SINGLE && F::IS_F64 { squeeze_factor(self.c) } else { self.squeeze_factor };
        let (q, one) = (((x * x) * (x * x)) * factor, t.broadcast(1.0));
        let accepts = (one - u) * (one + t) - q * t.mul_add(t.broadcast(0.2), one);
        let rejects = u * q - (one - u) * t.mul_add(t.broadcast(0.8), one);
        (accepts, rejects)
    }

    /// A test that implies the first squeeze, with a margin, and need not wait for the root and the division in c.
    /// Where t >= -1/2, that squeeze accepts if `60 d (1 - u) > x^4`.
    #[inline(always)]
    fn is_plainly_accepted(self, x: F, u: F) -> bool {
        let below_zero = x.at_most(x.broadcast(0.0));
        (below_zero * below_zero).all_below(self.d * x.broadcast(2.25))
            & ((x * x) * (x * x)).all_below((x.broadcast(1.0) - u) * (self.d * x.broadcast(59.0)))
    }

    #[inline(always)]
    pub fn with_constants(
        [shape, d, c, squeeze_factor, past_series_start]: GammaConstants<F>,
    ) -> Self {
        Self { shape, d, c, squeeze_factor, past_series_start }
    }
}

impl<F: Lanes<Elem = f64>> StandardGamma<F> {
    /// The first accepted attempt in one lane, or a plausible value for a stuck source.
    #[inline(always)]
    pub fn draw(self, source: &mut AnySource<'_>) -> Parts<F> {
        let isa = self.d.isa();
        for _ in 0..MOST_REJECTIONS {
            let [x, u] = only_all(NormalAndUniform::draw_pair::<f64, _>(isa, source));
            if let Some(parts) = self.attempt(F::splat(isa, x), F::splat(isa, u)) {
                return parts;
            }
        }
        Parts { any_boosted: any_boosted(self.shape), ..Parts::unboosted(self.d) }
    }
}

impl<F: Lanes> Parts<F> {
    #[inline(always)]
    fn unboosted(gamma: F) -> Self {
        Self { gamma, exponential: gamma.broadcast(0.0), any_boosted: false }
    }

    /// The variate of this `shape` and `scale`, which may have underflowed to 0. A rejection stays one.
    #[inline(always)]
    pub fn variate(self, shape: F, scale: F) -> F {
        let scaled = self.gamma * scale;
        if !self.any_boosted {
            return scaled;
        }
        // It changes nothing in the lanes that have no boost.
        (self.exponential / (shape.broadcast(-0.0) - shape)).exp_times(scaled)
    }
}

/// Whether a lane's shape is below 1.
#[inline(always)]
pub fn any_boosted<F: Lanes>(shape: F) -> bool {
    // For a positive shape, the float before 1 is the largest that is boosted.
    !shape.broadcast(1.0 - F::HALF_EPSILON).all_below(shape)
}

/// They are derived in `f64`, whatever the precision of the variates.
#[inline(always)]
pub fn gamma_constants<F: Lanes>(shape: F) -> GammaConstants<F> {
    if F::IS_F64 {
        let [shape, d, c, factor, past_series_start] = derived(shape);
        return [
            shape,
            d,
            c,
            if F::IS_SINGLE { c.broadcast(0.0) } else { factor },
            past_series_start,
        ];
    }
    let (isa, mut narrow) = (shape.isa(), [Real::nearest(0.0); MOST_LANES]);
    let mut wide: GammaConstants<_> = [[0.0; MOST_LANES]; _];
    shape.store(&mut narrow);
    for lane in 0..F::LANES {
        wide[0][lane] = narrow[lane].into();
    }
    for at in (0..F::LANES).step_by(<F::Isa as Isa>::F64::LANES) {
        let constants = derived(<F::Isa as Isa>::F64::load(isa, &wide[0][at..]));
        for index in 1..constants.len() {
            constants[index].store(&mut wide[index][at..]);
        }
    }
    let mut rounded = [shape; _];
    for index in 1..wide.len() {
        for lane in 0..F::LANES {
            narrow[lane] = Real::nearest(wide[index][lane]);
        }
        rounded[index] = F::load(isa, &narrow);
    }
    rounded
}

#[inline(always)]
fn derived<F: Lanes>(shape: F) -> GammaConstants<F> {
    let one = shape.broadcast(1.0);
    let d =
        shape + shape.if_below_by_chance(one, one.broadcast(2.0 / 3.0), one.broadcast(-1.0 / 3.0));
    let c = one / (one.broadcast(3.0) * d.sqrt());
    [shape, d, c, squeeze_factor(c), d - one.broadcast(SERIES_FROM)]
}

#[inline(always)]
fn squeeze_factor<F: Lanes>(c: F) -> F {
    c * c / c.broadcast(12.0)
}

/// Adds what the constants of a single lane lack, and vectors need.
#[inline(always)]
pub fn completed_gamma<F: Lanes>(
    [shape, d, c, factor, past_series_start]: GammaConstants<F>,
) -> GammaConstants<F> {
    [shape, d, c, if F::IS_F64 { squeeze_factor(c) } else { factor }, past_series_start]
}

/// The constants of one `shape`, in portable code.
#[inline(always)]
pub fn constants_of_shape(shape: f64) -> GammaConstants<f64> {
    only_all(gamma_constants(lane(Scalar, shape)))
}

/// The shape of half a chi-squared with these degrees of `freedom`.
#[inline(always)]
pub fn shape_of_freedom<R: Real>(freedom: R) -> Result<R, Error> {
    // Half the smallest subnormal would be no shape at all.
    let half = R::nearest(positive(freedom, Error::BadDegreesOfFreedom)? / 2.0);
    Ok(if half.into() > 0.0 { half } else { freedom })
}

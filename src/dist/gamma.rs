//! The gamma and chi-squared distributions.

use super::normal_inverse::standard_normal;
use super::rejection::{Attempt, LEAST_BATCH, accept_if_below};
use super::sampler::Sampler;
use super::standard_gamma::{Parts, StandardGamma};
use super::{Precision, fits, positive, smallest};
use crate::math::elementary::Lanes;
use crate::simd::environment::{is_moderate, isolated, protected};
use crate::simd::{BitLanes, Float, Isa, Real, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// A boost down to the exponential of minus this leaves an ordinary variate far from underflow.
const MILD_BOOST: f64 = 100.0;

/// Gamma, with mean `shape * scale`. Each attempt takes two words, and at least 95% succeed.
#[derive(Clone, Copy, Debug)]
pub struct Gamma<R = f64> {
    standard: StandardGamma,
    scale: R,
    ordinary: bool,
}

impl<R: Precision> Gamma<R> {
    /// Needs a positive, finite `shape` and `scale`, with `scale (shape + 10 sqrt(shape) + 100)` finite.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        let moderate = is_moderate(shape) && is_moderate(scale);
        protected(moderate, move || Self::checked(shape, scale, moderate))
    }

    /// The chi-squared distribution: shape `freedom / 2` and scale 2.
    #[inline]
    pub fn chi_squared(freedom: R) -> Result<Self, Error> {
        let moderate = is_moderate(freedom);
        protected(moderate, move || {
            // Half the smallest subnormal would be no shape at all.
            let half = R::nearest(positive(freedom, Error::BadDegreesOfFreedom)? / 2.0);
            Self::checked(if half.into() > 0.0 { half } else { freedom }, R::nearest(2.0), moderate)
        })
    }

    #[inline(always)]
    fn checked(shape: R, scale: R, moderate: bool) -> Result<Self, Error> {
        if !moderate {
            let shape = positive(shape, Error::BadShape)?;
            let reach = shape + 10.0 * libm::sqrt(shape) + 100.0;
            fits::<R>(positive(scale, Error::BadScale)? * reach)?;
        }
        // In f32 the fourth power of a small normal underflows, for any shape.
        let ordinary = moderate && R::DIGITS == 53;
        Ok(Self { standard: StandardGamma::new(shape.into()), scale, ordinary })
    }
}

impl<R: Real> Gamma<R> {
    /// The variate, which may have underflowed to 0.
    #[inline(always)]
    fn scaled<F: Lanes<Elem = R>>(&self, Parts { gamma, exponential }: Parts<F>) -> F {
        let scaled = gamma * gamma.constant(self.scale);
        if !self.standard.is_boosted() {
            return scaled;
        }
        (exponential / gamma.broadcast(-self.standard.shape)).exp_times(scaled)
    }

    #[inline(always)]
    fn draw_on<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> R {
        let Some(parts) = self.standard.draw::<R, I, W>(isa, source) else {
            return self.fallback();
        };
        let is_mild = !self.standard.is_boosted()
            || parts.exponential.only().into() < MILD_BOOST * self.standard.shape;
        if self.ordinary && is_mild {
            return self.scaled(parts).only();
        }
        let finish = move || {
            let floor = parts.gamma.constant(smallest());
            isa.enable(
                #[inline(always)]
                move || self.scaled(parts).at_least(floor).only(),
            )
        };
        // Otherwise the whole draw is isolated already.
        if self.ordinary { isolated(finish) } else { finish() }
    }
}

impl<R: Real> Attempt<R> for Gamma<R> {
    #[inline(always)]
    fn attempt<I: Isa>(self, first: BitLanes<R, I>, second: BitLanes<R, I>) -> R::Lanes<I> {
        let parts =
            self.standard.attempt(standard_normal::<R::Lanes<I>>(first), Lanes::fine_unit(second));
        let variate = self.scaled(parts).at_least(parts.gamma.constant(smallest()));
        // `at_least` has hidden the rejections.
        accept_if_below(variate.broadcast(0.0), parts.gamma, variate)
    }

    fn fallback(self) -> R {
        R::nearest(self.standard.d.max(1.0) * self.scale.into())
    }
}

impl<R: Precision> Sampler for Gamma<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        dispatch_one!(source.cpu(), |isa| self.draw_on(isa, source))
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        if out.len() < LEAST_BATCH {
            return out.fill_with(|| self.draw(rng));
        }
        self.fill_accepted(rng, out, |value| value);
    }
}

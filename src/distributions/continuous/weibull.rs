//! The Weibull distribution.

use super::exponential::{draw_ln_survival, survival};
use crate::math::elementary::Lanes;
use crate::sampling::checks::{check_shape_and_scale, least_variate, smallest};
use crate::sampling::columns::{Domain, Kernel, Mapped, is_tame};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_between, is_ordinary};
use crate::simd::{BitLanes, Isa, Vector, WordMap, dispatch_one};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Weibull, by inversion: `scale E^(1/shape)` for a standard exponential `E`.
#[derive(Clone, Copy, Debug)]
pub struct Weibull<R = f64> {
    shape: R,
    scale: R,
    ordinary: bool,
}

impl<R: Precision> Weibull<R> {
    /// Needs a positive, finite `shape` and `scale`.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        // The cube of the smallest `E`, times a moderate scale, does not underflow.
        let ordinary = is_between(shape, 1.0 / 3.0, 1e12) && is_ordinary(scale);
        if !ordinary {
            check_shape_and_scale(shape, scale)?;
        }
        Ok(Self { shape, scale, ordinary })
    }

    #[inline(always)]
    fn powered<F: Lanes<Elem = R>>(&self, ln_survival: F) -> F {
        let parameters = [ln_survival.constant(self.shape), ln_survival.constant(self.scale)];
        powered(ln_survival, parameters, least_variate(self.ordinary))
    }

    #[inline(always)]
    fn powered_one<I: Isa>(&self, isa: I, ln_survival: R) -> R {
        self.powered(R::Lanes::<I>::splat(isa, ln_survival)).only()
    }
}

/// The variate, from `least` up.
#[inline(always)]
fn powered<F: Lanes>(ln_survival: F, [shape, scale]: [F; 2], least: F::Elem) -> F {
    let exponential = ln_survival.broadcast(0.0) - ln_survival;
    (exponential.ln() / shape).exp_times(scale).kept_finite_from(least)
}

impl<R: Precision> WordMap<R> for Weibull<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        self.powered(survival::<R::Lanes<I>>(words).ln())
    }
}

impl<R: Precision> Sampler for Weibull<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        let ln_survival = draw_ln_survival(source);
        dispatch_one!(source.cpu(), |isa| self.powered_one(isa, ln_survival))
    }

    #[inline(always)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        rng.fill_mapped(*self, out);
    }
}

impl<R: Precision> Weibull<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 2> = Kernel::direct::<Self>();
}

impl<R: Precision> Domain<2> for Weibull<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains([shape, scale]: [R::Bits; 2]) -> bool {
        is_tame::<R>(shape) & is_tame::<R>(scale)
    }
}

impl<R: Precision> Mapped<2> for Weibull<R> {
    type Real = R;

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>(parameters: [F; 2], words: F::Bits) -> F {
        powered(survival::<F>(words).ln(), parameters, smallest())
    }
}

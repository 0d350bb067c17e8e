//! The Pareto distribution.

use super::exponential::{draw_ln_survival, survival};
use crate::math::elementary::{Lanes, splat_all};
use crate::sampling::checks::check_shape_and_scale;
use crate::sampling::columns::{Domain, Kernel, Mapped, is_tame};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_between, is_ordinary};
use crate::simd::{BitLanes, Isa, Vector, WordMap, dispatch_one};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Pareto, from `scale` up, by inversion: `scale exp(E / shape)` for a standard exponential `E`.
#[derive(Clone, Copy, Debug)]
pub struct Pareto<R = f64> {
    shape_and_scale: [R; 2],
    ordinary: bool,
}

impl<R: Precision> Pareto<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 2> = Kernel::direct::<Self>();

    /// Needs a positive, finite `shape` and `scale`.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        // From this shape on, the largest `E` does not make a moderate scale overflow.
        let least_shape = if R::DIGITS == 53 { 0.1 } else { 0.5 };
        let ordinary = is_between(shape, least_shape, 1e12) && is_ordinary(scale);
        if !ordinary {
            check_shape_and_scale(shape, scale)?;
        }
        Ok(Self { shape_and_scale: [shape, scale], ordinary })
    }

    #[inline(always)]
    fn grown_one<I: Isa>(&self, isa: I, ln_survival: R) -> R {
        grown(R::Lanes::<I>::splat(isa, ln_survival), splat_all(isa, &self.shape_and_scale)).only()
    }
}

#[inline(always)]
fn grown<F: Lanes>(ln_survival: F, [shape, scale]: [F; 2]) -> F {
    let ln_growth = ln_survival * (shape.broadcast(-1.0) / shape);
    ln_growth.exp_times(scale).kept_finite_from(bytemuck::Zeroable::zeroed())
}

impl<R: Precision> WordMap<R> for Pareto<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        Self::variate(splat_all(words.isa(), &self.shape_and_scale), words)
    }
}

impl<R: Precision> Sampler for Pareto<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        let ln_survival = draw_ln_survival(source);
        dispatch_one!(source.cpu(), |isa| self.grown_one(isa, ln_survival))
    }

    #[inline(always)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        rng.fill_mapped(*self, out);
    }
}

impl<R: Precision> Domain<2> for Pareto<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains([shape, scale]: [R::Bits; 2]) -> bool {
        is_tame::<R>(shape) & is_tame::<R>(scale)
    }
}

impl<R: Precision> Mapped<2> for Pareto<R> {
    type Real = R;

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>(parameters: [F; 2], words: F::Bits) -> F {
        grown(survival::<F>(words).ln(), parameters)
    }
}

//! The Rayleigh distribution.

use super::exponential::{draw_ln_survival, survival};
use super::normal::REACH;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, least_variate, positive};
use crate::sampling::columns::{Domain, Kernel, Mapped, is_tame};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_ordinary, isolated};
use crate::simd::{BitLanes, Isa, Scalar, Vector, WordMap};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Rayleigh, by inversion: `scale sqrt(2 E)` for a standard exponential `E`.
#[derive(Clone, Copy, Debug)]
pub struct Rayleigh<R = f64> {
    scale: R,
    ordinary: bool,
}

impl<R: Precision> Rayleigh<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 1> = Kernel::direct::<Self>();

    /// Needs a positive `scale`, with `9.2 scale` finite.
    #[inline]
    pub fn new(scale: R) -> Result<Self, Error> {
        let ordinary = is_ordinary(scale);
        if !ordinary {
            isolated(move || fits::<R>(REACH * positive(scale, Error::BadScale)?))?;
        }
        Ok(Self { scale, ordinary })
    }

    #[inline(always)]
    fn positive_radius<F: Lanes<Elem = R>>(self, ln_survival: F) -> F {
        let least = ln_survival.constant(least_variate(self.ordinary));
        radius(ln_survival, ln_survival.constant(self.scale)).at_least(least)
    }
}

#[inline(always)]
fn radius<F: Lanes>(ln_survival: F, scale: F) -> F {
    (ln_survival * scale.broadcast(-2.0)).sqrt() * scale
}

impl<R: Precision> WordMap<R> for Rayleigh<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        self.positive_radius(survival::<R::Lanes<I>>(words).ln())
    }
}

impl<R: Precision> Sampler for Rayleigh<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        self.positive_radius(R::Lanes::<Scalar>::splat(Scalar, draw_ln_survival(source))).only()
    }

    #[inline(always)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        rng.fill_mapped(*self, out);
    }
}

impl<R: Precision> Domain<1> for Rayleigh<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains([scale]: [R::Bits; 1]) -> bool {
        is_tame::<R>(scale)
    }
}

impl<R: Precision> Mapped<1> for Rayleigh<R> {
    type Real = R;

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([scale]: [F; 1], words: F::Bits) -> F {
        radius(survival::<F>(words).ln(), scale)
    }
}

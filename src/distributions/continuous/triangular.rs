//! The triangular distribution.

use bytemuck::must_cast;

use crate::math::elementary::{Lanes, only_all, splat_all};
use crate::sampling::checks::{fits, require};
use crate::sampling::columns::{Domain, Kernel, Mapped, has_tame_size};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_ordinary_or_zero, protected};
use crate::simd::{BitLanes, Isa, Scalar, Vector, WordMap};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Triangular on [low, high] with its peak at `mode`, by inversion.
#[derive(Clone, Copy, Debug)]
pub struct Triangular<R = f64> {
    /// See [`outline`].
    outline: [R; 3],
    ordinary: bool,
}

impl<R: Precision> Triangular<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 3> = Kernel::direct::<Self>();

    /// Needs `low <= mode <= high` and `low < high`, with `high - low` finite.
    #[inline]
    pub fn new(low: R, mode: R, high: R) -> Result<Self, Error> {
        let ordinary =
            is_ordinary_or_zero(low) & is_ordinary_or_zero(mode) & is_ordinary_or_zero(high);
        protected(
            ordinary,
            #[inline(always)]
            move || {
                let are_finite = ordinary || low.into().is_finite() && high.into().is_finite();
                require(are_finite && low < high, Error::BadRange)?;
                require(low <= mode && mode <= high, Error::BadMode)?;
                if !ordinary {
                    fits::<R>((high - low).into())?;
                }
                let corners = splat_all::<R::Lanes<Scalar>, 3>(Scalar, &[low, mode, high]);
                Ok(Self { outline: only_all(outline(corners)), ordinary })
            },
        )
    }
}

/// The two ends, and the share of the variates that lie below the mode.
#[inline(always)]
fn outline<F: Lanes>([low, mode, high]: [F; 3]) -> [F; 3] {
    [low, high, (mode - low) / (high - low)]
}

#[inline(always)]
fn quantile<F: Lanes>([low, high, share]: [F; 3], words: F::Bits) -> F {
    let (u, one) = (F::open_unit(words), low.broadcast(1.0));
    // Measured from the end on the variate's side of the mode.
    let (end, way) = (
        u.if_below_by_chance(share, low, high),
        u.if_below_by_chance(share, high - low, low - high),
    );
    let area =
        u.if_below_by_chance(share, u, one - u) * u.if_below_by_chance(share, share, one - share);
    (end + way * area.sqrt()).at_least(low).at_most(high)
}

impl<R: Precision> WordMap<R> for &Triangular<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        quantile(splat_all(words.isa(), &self.outline), words)
    }
}

impl<R: Precision> Sampler for Triangular<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        self.one_on(source.cpu(), source.draw_word())
    }

    #[inline(always)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        rng.fill_mapped(self, out);
    }
}

impl<R: Precision> Domain<3> for Triangular<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains(corners: [R::Bits; 3]) -> bool {
        let are_tame = has_tame_size::<R>(corners[0]) & has_tame_size::<R>(corners[2]);
        let [low, mode, high]: [R; 3] = must_cast(corners);
        are_tame & (low < high) & (low <= mode) & (mode <= high)
    }
}

impl<R: Precision> Mapped<3> for Triangular<R> {
    type Real = R;

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>(corners: [F; 3], words: F::Bits) -> F {
        quantile(outline(corners), words)
    }
}

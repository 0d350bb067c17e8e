//! Uniform floats on other intervals than [0, 1).

use crate::math::elementary::Lanes;
use crate::sampling::checks::require;
use crate::sampling::columns::{Domain, Kernel, Mapped, has_tame_size};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_ordinary_or_zero, protected};
use crate::simd::{BitLanes, Float, Isa, Vector, WordMap};
use crate::stream::{RULE_TOP_53, TopBits, WordSource};
use crate::{Error, Generator, Store};

/// Uniform on [low, high): `low + (high - low) u`, for the generator's plain `u` in [0, 1).
///
/// A result that rounds up to `high` becomes `low`. Each end owns half a rounding cell, so this keeps
/// even a range of a few floats uniform.
#[derive(Clone, Copy, Debug)]
pub struct Uniform<R = f64> {
    low: R,
    high: R,
    width: R,
    /// 2 where the width would overflow and everything is halved; else 1.
    doubling: R,
    ordinary: bool,
}

impl<R: Precision> Uniform<R> {
    /// Needs finite `low < high`.
    #[inline]
    pub fn new(low: R, high: R) -> Result<Self, Error> {
        let ordinary = is_ordinary_or_zero(low) && is_ordinary_or_zero(high);
        protected(ordinary, move || {
            if !ordinary {
                return Self::between_extremes(low.into(), high.into());
            }
            require(low < high, Error::BadRange)?;
            Ok(Self { low, high, width: high - low, doubling: R::nearest(1.0), ordinary })
        })
    }

    fn between_extremes(low: f64, high: f64) -> Result<Self, Error> {
        require(low < high && low.is_finite() && high.is_finite(), Error::BadRange)?;
        let doubling = if R::nearest(high - low).into().is_finite() { 1.0 } else { 2.0 };
        let [low, high, doubling] = [low / doubling, high / doubling, doubling].map(R::nearest);
        Ok(Self { low, high, width: high - low, doubling, ordinary: false })
    }
}

#[inline(always)]
fn stretched<F: Float>(u: F, low: F, high: F, width: F) -> F {
    let value = low + width * u;
    value.if_below(high, value, low)
}

/// [`Uniform`] of a word, or of the bits of a `u` that has been made already.
#[derive(Clone, Copy)]
struct Stretch<R, const FROM_WORD: bool>(Uniform<R>);

impl<R: Precision, const FROM_WORD: bool> WordMap<R> for Stretch<R, FROM_WORD> {
    const FUSES: bool = false;

    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        let u = if FROM_WORD {
            WordMap::<R>::lanes::<I>(TopBits, words)
        } else {
            Float::from_bits(words)
        };
        let (low, high) = (u.constant(self.0.low), u.constant(self.0.high));
        stretched(u, low, high, u.constant(self.0.width)) * u.constant(self.0.doubling)
    }
}

impl<R: Precision> Sampler for Uniform<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        let u = if R::DIGITS == 53 {
            R::nearest(source.draw_f64())
        } else {
            TopBits.one(source.draw_word())
        };
        Stretch::<R, false>(*self).one(bytemuck::must_cast(u))
    }

    #[inline]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        if R::DIGITS != 53 || rng.head.float_rule == RULE_TOP_53 {
            return rng.fill_mapped(Stretch::<R, true>(*self), out);
        }
        for piece in out.chunks_mut(2048) {
            rng.fill(piece);
            Stretch::<R, false>(*self).in_place(rng.head.cpu(), piece);
        }
    }
}

impl<R: Precision> Uniform<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 2> = Kernel::direct::<Self>();
}

impl<R: Precision> Domain<2> for Uniform<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains([low, high]: [R::Bits; 2]) -> bool {
        let is_ordered = bytemuck::must_cast::<_, R>(low) < bytemuck::must_cast(high);
        has_tame_size::<R>(low) & has_tame_size::<R>(high) & is_ordered
    }
}

impl<R: Precision> Mapped<2> for Uniform<R> {
    type Real = R;

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([low, high]: [F; 2], words: F::Bits) -> F {
        stretched(F::unit(words), low, high, high - low)
    }
}

//! Uniform floats on other intervals than [0, 1).

use core::marker::PhantomData;

use super::{Distribution, Precision, one_word_each, require};
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Float, Isa, Vector, WordMap};
use crate::stream::{RULE_TOP_53, TopBits};
use crate::{Error, Generator, Store};

/// Uniform on [low, high): `low + (high - low) u`, for the generator's plain `u` in [0, 1).
///
/// A result that rounds up to `high` becomes `low`. Each end owns half a rounding cell, so this keeps
/// even a range of a few floats uniform.
#[derive(Clone, Copy, Debug)]
pub struct Uniform<R = f64> {
    low: R,
    high: R,
    /// 2 where the width would overflow and everything is halved; else 1.
    doubling: R,
}

impl<R: Precision> Uniform<R> {
    /// Needs finite `low < high`.
    #[inline]
    pub fn new(low: R, high: R) -> Result<Self, Error> {
        let (a, b): (f64, f64) = (low.into(), high.into());
        require(a < b && a.is_finite() && b.is_finite(), Error::BadRange)?;
        Ok(if R::nearest(b - a).into().is_finite() {
            Self { low, high, doubling: R::nearest(1.0) }
        } else {
            Self { low: R::nearest(a / 2.0), high: R::nearest(b / 2.0), doubling: R::nearest(2.0) }
        })
    }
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
        let value = low + (high - low) * u;
        value.if_below(high, value, low) * u.constant(self.0.doubling)
    }
}

impl<R: Precision> Distribution for Uniform<R> {
    type Value = R;

    #[inline]
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> R {
        let u = if R::DIGITS == 53 { rng.next_f64() } else { rng.next_f32().into() };
        Stretch::<R, false>(*self).one(bytemuck::must_cast(R::nearest(u)))
    }

    #[inline]
    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        if R::DIGITS != 53 || rng.head.float_rule == RULE_TOP_53 {
            return rng.fill_mapped(Stretch::<R, true>(*self), out);
        }
        for piece in out.chunks_mut(2048) {
            rng.fill(piece);
            Stretch::<R, false>(*self).in_place(rng.head.cpu, piece);
        }
    }
}

/// Uniform on (0, 1): the middle of one of 2^52 (2^23) equal cells, chosen by the top bits of a word.
#[derive(Clone, Copy, Debug, Default)]
pub struct OpenUnit<R = f64>(PhantomData<R>);

impl<R: Precision> OpenUnit<R> {
    /// It has no parameters.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<R: Precision> WordMap<R> for OpenUnit<R> {
    const FUSES: bool = false;

    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        Lanes::open_unit(words)
    }
}
one_word_each!(OpenUnit);

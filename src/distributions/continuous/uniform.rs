//! Uniform floats on other intervals than [0, 1).

use bytemuck::{must_cast, must_cast_slice_mut};

use crate::math::elementary::{Lanes, splat_all};
use crate::sampling::checks::require;
use crate::sampling::columns::map_words;
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::first_columns;
use crate::sampling::sampler::Sampler;
use crate::sampling::standard::HalfOpen;
use crate::simd::environment::{has_ordinary_size, is_ordinary_or_zero, protected};
use crate::simd::{BitLanes, Float, Isa, Vector, WordMap, dispatch_vectors};
use crate::stream::{RULE_TOP_53, WordSource};
use crate::{Error, Generator, Store};

/// Uniform on [low, high): `low + (high - low) u`, for the generator's plain `u` in [0, 1).
///
/// A result that rounds up to `high` becomes `low`. Each end owns half a rounding cell, so this keeps
/// even a range of a few floats uniform.
#[derive(Clone, Copy, Debug)]
pub struct Uniform<R = f64>(ByFormula<Self, R, 2, 4>);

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
            Ok(Self(ByFormula::new([low, high], ordinary)))
        })
    }

    /// Each engine makes its `u` by its own rule.
    pub(crate) const IN_TURN: InTurn<R::Bits> = |rng, parameters, count, words| {
        rng.fill::<R>(must_cast_slice_mut(&mut words[0].0[..count]));
        dispatch_vectors!(rng.head.cpu(), |isa| map_words::<R, _, 2>(
            isa,
            first_columns(parameters),
            &mut words[..1],
            #[inline(always)]
            |parameters, bits| Self::variate(Self::constants(parameters), Float::from_bits(bits)),
        ));
    };

    fn between_extremes(low: f64, high: f64) -> Result<Self, Error> {
        require(low < high && low.is_finite() && high.is_finite(), Error::BadRange)?;
        let doubling = if R::nearest(high - low).into().is_finite() { 1.0 } else { 2.0 };
        let [low, high, doubling] = [low / doubling, high / doubling, doubling].map(R::nearest);
        Ok(Self(ByFormula::with_constants([low, high, high - low, doubling], false)))
    }
}

impl<R: Precision> Formula<R, 2, 4> for Uniform<R> {
    type Standard = HalfOpen;

    #[inline(always)]
    fn serves([low, high]: [R; 2]) -> bool {
        has_ordinary_size(low) & has_ordinary_size(high) & (low < high)
    }

    /// The last is 2 where the width would overflow and the others are halved.
    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>([low, high]: [F; 2]) -> [F; 4] {
        [low, high, high - low, low.broadcast(1.0)]
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([low, high, width, doubling]: [F; 4], u: F) -> F {
        let value = low + width * u;
        value.if_below(high, value, low) * doubling
    }
}

/// [`Uniform`] of the bits of a `u` that has been made already.
#[derive(Clone, Copy)]
struct OfUnit<R>([R; 4]);

impl<R: Precision> WordMap<R> for OfUnit<R> {
    const FUSES: bool = false;

    #[inline(always)]
    fn lanes<I: Isa>(self, bits: BitLanes<R, I>) -> R::Lanes<I> {
        Uniform::variate(splat_all(bits.isa(), &self.0), Float::from_bits(bits))
    }
}

/// Some engines make an `f64` in [0, 1) by a rule of their own.
impl<R: Precision> Sampler for Uniform<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.0.is_ordinary()
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        if R::DIGITS != 53 {
            return self.0.draw(source);
        }
        OfUnit(self.0.constants).one(must_cast(R::nearest(source.draw_f64())))
    }

    #[inline]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        if const { R::DIGITS != 53 } || rng.head.float_rule == RULE_TOP_53 {
            return self.0.draw_many(rng, out);
        }
        for piece in out.chunks_mut(2048) {
            rng.fill(piece);
            OfUnit(self.0.constants).in_place(rng.head.cpu(), piece);
        }
    }
}

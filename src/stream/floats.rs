//! Uniform floats in [0, 1).

use bytemuck::must_cast_slice_mut;

use super::{Generator, Head, Store, WordSource};
use crate::engine::{BLOCK_BYTES, FloatRule};
use crate::simd::environment::protected;
use crate::simd::{BitLanes, Float, Isa, Real, Vector, WordMap, dispatch};

/// Up to this many values, single draws beat a call to a kernel.
const FEW: usize = 4;

pub(crate) const RULE_TOP_53: u32 = 0;
pub(crate) const RULE_CPYTHON: u32 = 1;
const RULE_SCALED: u32 = 2;

pub(super) const fn rule_number(rule: FloatRule) -> u32 {
    match rule {
        FloatRule::Top53 => RULE_TOP_53,
        FloatRule::CPython => RULE_CPYTHON,
        FloatRule::Scaled(_) => RULE_SCALED,
    }
}

/// The top bits of a word, as many as the float holds exactly, over their range.
#[derive(Clone, Copy)]
pub(crate) struct TopBits;

impl<R: Real> WordMap<R> for TopBits {
    const FUSES: bool = false;

    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        Float::unit(words)
    }
}

/// [`FloatRule::CPython`], for two words read as one `u64`.
#[derive(Clone, Copy)]
pub(crate) struct CPython;

impl WordMap<f64> for CPython {
    const FUSES: bool = false;

    #[inline(always)]
    fn lanes<I: Isa>(self, words: I::U64) -> I::F64 {
        let first = (words << 32) & words.constant(u64::MAX << 37);
        Float::unit(first | (words >> 27))
    }
}

#[inline(always)]
fn scaled(word: u32, factor: f64, antithetic: bool) -> f64 {
    let u = f64::from(word) * factor;
    if antithetic { 1.0 - u } else { u }
}

#[inline(always)]
pub(super) fn next_f64<S: Store + ?Sized>(rng: &mut Generator<S>) -> f64 {
    match rng.info().float_rule {
        FloatRule::Top53 => TopBits.one(rng.next_u64()),
        FloatRule::CPython => CPython.one(rng.next_u64()),
        FloatRule::Scaled(factor) => {
            let (word, antithetic) = (rng.next_narrow_word(), rng.head.antithetic);
            protected(true, move || scaled(word, factor, antithetic))
        }
    }
}

#[inline]
pub(super) fn fill_f64<S: Store + ?Sized>(rng: &mut Generator<S>, out: &mut [f64]) {
    match rng.head.float_rule {
        RULE_TOP_53 => fill_top_53(rng, out),
        RULE_CPYTHON => rng.fill_mapped(CPython, out),
        _ => protected(true, move || fill_scaled(rng, out)),
    }
}

/// Lets the engine convert whole blocks as it makes them, if it can.
#[inline(never)]
fn fill_top_53<S: Store + ?Sized>(rng: &mut Generator<S>, out: &mut [f64]) {
    if out.len() <= FEW {
        return rng.fill_mapped(TopBits, out);
    }
    rng.end_preview();
    let (front, rest) = out.split_at_mut(out.len().min(rng.unread() / 8));
    if !rng.unread().is_multiple_of(8) || !rng.head.fill_mapped(TopBits, front) {
        return rng.fill_mapped(TopBits, out);
    }
    let (whole, back) = rest.split_at_mut(rest.len() - rest.len() % (BLOCK_BYTES / 8));
    let plain = !rng.head.antithetic && !rng.head.leapfrog.is_on();
    if !(whole.is_empty() || plain && rng.slots.generate_f64(rng.head.cpu(), whole)) {
        rng.fill_mapped(TopBits, whole);
    }
    if !back.is_empty() {
        rng.refill();
        rng.head.used = 0;
        rng.head.fill_mapped(TopBits, back);
    }
}

impl Head {
    /// Fills `out` by `map` if the buffer holds enough aligned words, and says whether it did.
    #[inline(always)]
    pub(super) fn fill_mapped<R: Real, M: WordMap<R>>(&mut self, map: M, out: &mut [R]) -> bool {
        let used = self.used as usize;
        let bytes = self
            .buffer
            .get(used..used + size_of_val(out))
            .filter(|_| cfg!(target_endian = "little"));
        let Some(Ok(words)) = bytes.map(bytemuck::try_cast_slice::<_, R::Bits>) else {
            return false;
        };
        self.used += size_of_val(out) as u32;
        if !M::FUSES && out.len() <= FEW {
            out.iter_mut().zip(words).for_each(|(value, &word)| *value = map.one(word));
        } else {
            map.between(self.cpu(), words, out);
        }
        true
    }
}

#[inline(never)]
fn fill_scaled<S: Store + ?Sized>(rng: &mut Generator<S>, mut out: &mut [f64]) {
    const WORDS: usize = BLOCK_BYTES / 2;
    let FloatRule::Scaled(factor) = rng.info().float_rule else { return };
    let antithetic = rng.head.antithetic;
    while !out.is_empty() {
        let mut first = rng.head.used.div_ceil(2) as usize;
        if first == WORDS {
            // A block that is used up here never needs its stream bytes.
            if out.len() >= WORDS {
                rng.refill_natives()
            } else {
                rng.refill()
            }
            first = 0;
        }
        let piece;
        (piece, out) = out.split_at_mut(out.len().min(WORDS - first));
        rng.head.used = 2 * (first + piece.len()) as u32;
        let words = &rng.slots.natives().as_chunks().0[first..];
        dispatch!(rng.head.cpu(), |_isa| {
            for (value, word) in piece.iter_mut().zip(words) {
                *value = scaled(u32::from_le_bytes(*word), factor, false);
            }
            if antithetic {
                piece.iter_mut().for_each(|value| *value = 1.0 - *value);
            }
        });
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// Fills `out` with `map` of the next words.
    #[inline(always)]
    pub(crate) fn fill_mapped<R: Real, M: WordMap<R>>(&mut self, map: M, out: &mut [R]) {
        if !M::FUSES && out.len() <= FEW {
            out.iter_mut().for_each(|value| *value = map.one(self.draw_word()));
        } else if !self.head.fill_mapped(map, out) {
            self.fill_many_mapped(map, out);
        }
    }

    #[inline(never)]
    fn fill_many_mapped<R: Real>(&mut self, map: impl WordMap<R>, out: &mut [R]) {
        let cpu = self.head.cpu();
        self.fill_pieces::<R::Bits>(must_cast_slice_mut(out), |words| {
            map.in_place(cpu, must_cast_slice_mut(words))
        });
    }
}

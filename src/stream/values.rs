//! Single draws and fills of the basic types.

use bytemuck::{Pod, must_cast_slice_mut};

use super::floats::{self, RULE_TOP_53, TopBits};
use super::slots::swap_le;
use super::{DynRng, Generator, Head, Store, WordSource, compiled};
use crate::engine::{EngineInfo, FloatRule};
use crate::simd::{Word, WordMap};

/// Words are made and then transformed in pieces of this size, so that they stay in the first-level cache.
const PIECE_BYTES: usize = 8192;

/// A type that [`Generator::fill`] draws uniformly: `u8`, `u32`, `u64`, or `f32` and `f64` in [0, 1).
pub trait Value: Pod + Send + Sealed {}

pub trait Sealed: Sized {
    /// A shortcut for short fills: takes all of `out` from the buffer and returns true, or does nothing.
    fn fill_buffered(head: &mut Head, out: &mut [Self]) -> bool;
    fn fill<S: Store + ?Sized>(rng: &mut Generator<S>, out: &mut [Self]);

    /// Whether each value is a whole native word of a narrow engine, not its size in stream bytes.
    fn is_native_word(_: &EngineInfo) -> bool {
        false
    }
}

impl Value for u8 {}
impl Sealed for u8 {
    #[inline(always)]
    fn fill_buffered(head: &mut Head, out: &mut [Self]) -> bool {
        head.fill_bytes(out)
    }

    #[inline]
    fn fill<S: Store + ?Sized>(rng: &mut Generator<S>, out: &mut [Self]) {
        rng.fill_bytes(out);
    }
}

macro_rules! words {
    ($($word:ty),*) => {$(
        impl Value for $word {}
        impl Sealed for $word {
            #[inline(always)]
            fn fill_buffered(head: &mut Head, out: &mut [Self]) -> bool {
                cfg!(target_endian = "little") && head.fill_bytes(must_cast_slice_mut(out))
            }

            #[inline]
            fn fill<S: Store + ?Sized>(rng: &mut Generator<S>, out: &mut [Self]) {
                rng.fill_words(out);
            }
        }
    )*};
}
words!(u32, u64);

impl Value for f32 {}
impl Sealed for f32 {
    #[inline(always)]
    fn fill_buffered(head: &mut Head, out: &mut [Self]) -> bool {
        head.fill_mapped(TopBits, out)
    }

    #[inline]
    fn fill<S: Store + ?Sized>(rng: &mut Generator<S>, out: &mut [Self]) {
        if compiled::IS_WANTED {
            fill_f32_compiled(rng.as_dyn(), out)
        } else {
            rng.fill_mapped(TopBits, out)
        }
    }
}

impl Value for f64 {}
impl Sealed for f64 {
    #[inline(always)]
    fn fill_buffered(head: &mut Head, out: &mut [Self]) -> bool {
        head.float_rule == RULE_TOP_53 && head.fill_mapped(TopBits, out)
    }

    #[inline]
    fn fill<S: Store + ?Sized>(rng: &mut Generator<S>, out: &mut [Self]) {
        if compiled::IS_WANTED {
            fill_f64_compiled(rng.as_dyn(), out)
        } else {
            floats::fill_f64(rng, out)
        }
    }

    fn is_native_word(info: &EngineInfo) -> bool {
        matches!(info.float_rule, FloatRule::Scaled(_))
    }
}

#[inline(never)]
fn fill_f32_compiled(rng: &mut DynRng, out: &mut [f32]) {
    rng.fill_mapped(TopBits, out);
}

#[inline(never)]
fn fill_f64_compiled(rng: &mut DynRng, out: &mut [f64]) {
    floats::fill_f64(rng, out);
}

impl<S: Store + ?Sized> Generator<S> {
    /// The next four bytes, little-endian: a word of a 32-bit engine, or half a word, low half first.
    #[inline]
    pub fn next_u32(&mut self) -> u32 {
        u32::from_le_bytes(self.next_bytes())
    }

    /// The next eight bytes, little-endian: a word of a 64-bit engine, or two words, low first.
    #[inline]
    pub fn next_u64(&mut self) -> u64 {
        u64::from_le_bytes(self.next_bytes())
    }

    /// A uniform value in [0, 1): the top 24 bits of the next `u32`, over 2^24.
    #[inline]
    pub fn next_f32(&mut self) -> f32 {
        TopBits.one(self.next_u32())
    }

    /// A uniform value in [0, 1), by the engine's [`FloatRule`].
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        floats::next_f64(self)
    }

    /// The next native word, which is what the engine's authors publish.
    pub fn next_native(&mut self) -> u64 {
        let info = self.info();
        match info.narrow {
            Some(range) => {
                let word = if info.word_bytes() == 4 {
                    self.next_narrow_word::<u32>().into()
                } else {
                    self.next_narrow_word()
                };
                if self.head.antithetic { 2 * range.first + range.count - 1 - word } else { word }
            }
            None if info.word_bytes() == 4 => self.next_u32().into(),
            None => self.next_u64(),
        }
    }

    /// Fills `out` with the values that as many single draws would give.
    #[inline]
    pub fn fill<T: Value>(&mut self, out: &mut [T]) {
        if !T::fill_buffered(&mut self.head, out) {
            T::fill(self, out);
        }
    }

    #[inline]
    pub(crate) fn fill_words<W: Word>(&mut self, out: &mut [W]) {
        if let [only] = out {
            *only = self.draw_word();
        } else {
            self.fill_bytes(must_cast_slice_mut(out));
            swap_le(out);
        }
    }

    /// Fills `count` places of `out` on a little-endian target, and may overwrite a few more, which saves a branch on
    /// a count that is hard to predict.
    #[inline(always)]
    pub(crate) fn fill_few_words(&mut self, out: &mut [u64], count: usize) {
        const FEW: usize = 8;
        match (self.head.unread_bytes().first_chunk::<{ 8 * FEW }>(), out.first_chunk_mut::<FEW>())
        {
            (Some(bytes), Some(front)) if count <= FEW => {
                *front = bytemuck::must_cast(*bytes);
                self.head.used += 8 * count as u32;
            }
            _ => self.fill_words(&mut out[..count]),
        }
    }

    /// Fills all of `out`, or a multiple of 16 bytes at its front, and returns that piece.
    #[inline]
    pub(crate) fn fill_piece<'a, W: Word>(&mut self, out: &'a mut [W]) -> &'a mut [W] {
        // Ending a piece with a block lets the engine write the next one in place.
        let count = out.len().min((PIECE_BYTES + self.unread() / 16 * 16) / size_of::<W>());
        self.fill_words(&mut out[..count]);
        &mut out[..count]
    }

    /// Fills `out` with words, and hands it to `transform` piece by piece.
    #[inline]
    pub(crate) fn fill_pieces<W: Word>(
        &mut self,
        mut out: &mut [W],
        mut transform: impl FnMut(&mut [W]),
    ) {
        while !out.is_empty() {
            let piece = self.fill_piece(out);
            transform(piece);
            let done = piece.len();
            out = &mut out[done..];
        }
    }
}

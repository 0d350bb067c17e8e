//! What a single draw needs: words, and a place for the spare normal.

use super::lookahead::Precomputed;
use super::{Generator, Head, Store};
use crate::Cpu;
use crate::simd::{Real, Word, WordMap};

/// The second normal of a pair whose first has been drawn, in each precision.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Spares {
    f64_value: f64,
    f32_value: f32,
    holds_f64: u16,
    holds_f32: u16,
}

// SAFETY: it is four numbers without padding, and every bit pattern is valid for each.
unsafe impl bytemuck::Zeroable for Spares {}
// SAFETY: as above.
unsafe impl bytemuck::Pod for Spares {}

impl Spares {
    pub const NONE: Self = Self { f64_value: 0.0, f32_value: 0.0, holds_f64: 0, holds_f32: 0 };

    #[inline(always)]
    pub fn get<R: Real>(&self) -> Option<R> {
        if R::DIGITS == 53 {
            (self.holds_f64 != 0).then(|| bytemuck::cast(self.f64_value))
        } else {
            (self.holds_f32 != 0).then(|| bytemuck::cast(self.f32_value))
        }
    }

    #[inline(always)]
    pub fn take<R: Real>(&mut self) -> Option<R> {
        let spare = self.get()?;
        if R::DIGITS == 53 {
            (self.f64_value, self.holds_f64) = (0.0, 0);
        } else {
            (self.f32_value, self.holds_f32) = (0.0, 0);
        }
        Some(spare)
    }

    pub(super) fn negate(&mut self) {
        if let Some(spare) = self.get::<f64>() {
            self.keep(-spare);
        }
        if let Some(spare) = self.get::<f32>() {
            self.keep(-spare);
        }
    }

    #[inline(always)]
    pub fn keep<R: Real>(&mut self, spare: R) {
        if R::DIGITS == 53 {
            (self.f64_value, self.holds_f64) = (bytemuck::cast(spare), 1);
        } else {
            (self.f32_value, self.holds_f32) = (bytemuck::cast(spare), 1);
        }
    }
}

/// A generator, a handle from C, or a caller's own engine.
pub trait WordSource {
    fn cpu(&self) -> Cpu;
    fn draw_u32(&mut self) -> u32;
    fn draw_u64(&mut self) -> u64;
    /// Uniform in [0, 1), by the engine's rule.
    fn draw_f64(&mut self) -> f64;
    fn spares(&mut self) -> &mut Spares;
    /// The buffer of the words to come, if there is one.
    fn head(&mut self) -> Option<&mut Head>;

    #[inline(always)]
    fn draw_word<W: Word>(&mut self) -> W {
        W::truncate(if W::BITS == 32 { self.draw_u32().into() } else { self.draw_u64() })
    }

    #[inline(always)]
    fn draw_words<W: Word>(&mut self, out: &mut [W]) {
        out.fill_with(|| self.draw_word());
    }

    /// Draws the words of one step of `W` and gives its result, or else draws nothing.
    #[inline(always)]
    fn worked_out<R: Real, W: Precomputed<R>>(&mut self) -> Option<W::Step> {
        let head = self.head()?;
        if let Some(result) = head.take_worked_out::<R, W>() {
            return Some(result);
        } else if !head.should_look_ahead::<R, W>() {
            return None;
        }
        if head.unread_bytes().is_empty() {
            // A draw brings the next block. Its bytes are put back, and taken again below.
            self.draw_u32();
            self.head()?.used -= 4;
        }
        let head = self.head()?;
        head.look_ahead::<R, W>();
        head.take_worked_out::<R, W>()
    }

    /// `map` of the next word, from the lookahead if that has it.
    #[inline(always)]
    fn draw_mapped<R: Real, M: WordMap<R> + Precomputed<R, Step = R>>(&mut self, map: M) -> R {
        #[inline(never)]
        fn afresh<R: Real, M: WordMap<R> + Precomputed<R, Step = R>>(
            source: &mut (impl WordSource + ?Sized),
            map: M,
        ) -> R {
            source
                .worked_out::<R, M>()
                .unwrap_or_else(|| map.one_on(source.cpu(), source.draw_word()))
        }
        self.head().and_then(Head::take_worked_out::<R, M>).unwrap_or_else(|| afresh(self, map))
    }
}

impl<S: Store + ?Sized> WordSource for Generator<S> {
    #[inline(always)]
    fn cpu(&self) -> Cpu {
        self.head.cpu()
    }

    #[inline(always)]
    fn draw_u32(&mut self) -> u32 {
        self.next_u32()
    }

    #[inline(always)]
    fn draw_u64(&mut self) -> u64 {
        self.next_u64()
    }

    #[inline(always)]
    fn draw_f64(&mut self) -> f64 {
        self.next_f64()
    }

    #[inline(always)]
    fn draw_words<W: Word>(&mut self, out: &mut [W]) {
        self.fill_words(out);
    }

    #[inline(always)]
    fn spares(&mut self) -> &mut Spares {
        &mut self.head.spare_normals
    }

    #[inline(always)]
    fn head(&mut self) -> Option<&mut Head> {
        Some(&mut self.head)
    }
}

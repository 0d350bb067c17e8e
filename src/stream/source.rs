//! What a single draw needs: words, and a place for the spare normal.

use core::ptr::NonNull;

use super::lookahead::Precomputed;
use super::{Generator, Head, Spares, Store};
use crate::Cpu;
use crate::simd::{Real, Word, WordMap};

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
    /// Lends `work` this source without its type.
    fn erased<T>(&mut self, work: impl FnOnce(&mut AnySource<'_>) -> T) -> T;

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
    fn precomputed<R: Real, W: Precomputed<R>>(&mut self, work: &W) -> Option<W::Step> {
        let head = self.head()?;
        let cpu = head.cpu();
        if let Some(result) = head.take_precomputed::<R, W>() {
            return Some(result);
        } else if !(cpu.has_vectors() && head.lookahead.note_miss::<R, W>(head.used as usize)) {
            return None;
        }
        if head.unread_bytes().is_empty() {
            // A draw brings the next block. Its bytes are put back, and taken again below.
            self.draw_u32();
            self.head()?.used -= 4;
        }
        let head = self.head()?;
        head.lookahead.compute(work, cpu, head.antithetic, &head.buffer, head.used as usize);
        head.take_precomputed::<R, W>()
    }

    /// `map` of the next word, from the lookahead if that has it.
    #[inline(always)]
    fn draw_mapped<R: Real, M: WordMap<R> + Precomputed<R, Step = R>>(&mut self, map: M) -> R {
        #[cold]
        #[inline(never)]
        fn afresh<R: Real, M: WordMap<R> + Precomputed<R, Step = R>>(
            source: &mut AnySource<'_>,
            map: M,
        ) -> R {
            source.precomputed(&map).unwrap_or_else(|| map.one_on(source.cpu(), source.draw_word()))
        }
        let ready = self.head().and_then(Head::take_precomputed::<R, M>);
        ready.unwrap_or_else(|| self.erased(|source| afresh(source, map)))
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

    #[inline(always)]
    fn erased<T>(&mut self, work: impl FnOnce(&mut AnySource<'_>) -> T) -> T {
        let generator = NonNull::from(self);
        let origin = &mut LentGenerator(generator);
        // SAFETY: a generator starts with its head. It is borrowed until `work` ends, and `origin` holds only its address.
        work(&mut unsafe { AnySource::buffered(generator.cast(), origin) })
    }
}

/// Any [`WordSource`], so that the long part of a single draw is compiled once for all of them. A word that is in the
/// buffer costs no call.
pub struct AnySource<'a> {
    head: Option<NonNull<Head>>,
    origin: &'a mut dyn Origin,
}

/// What an [`AnySource`] asks for all that its buffer does not have.
pub trait Origin {
    fn origins_cpu(&self) -> Cpu;
    fn origins_u32(&mut self) -> u32;
    fn origins_u64(&mut self) -> u64;
    fn origins_f64(&mut self) -> f64;
    fn origins_spares(&mut self) -> &mut Spares;
}

impl<W: WordSource> Origin for W {
    fn origins_cpu(&self) -> Cpu {
        self.cpu()
    }

    fn origins_u32(&mut self) -> u32 {
        self.draw_u32()
    }

    fn origins_u64(&mut self) -> u64 {
        self.draw_u64()
    }

    fn origins_f64(&mut self) -> f64 {
        self.draw_f64()
    }

    fn origins_spares(&mut self) -> &mut Spares {
        self.spares()
    }
}

impl<'a> AnySource<'a> {
    /// For a source that has no [`head`](WordSource::head).
    #[inline(always)]
    pub fn unbuffered(origin: &'a mut dyn Origin) -> Self {
        Self { head: None, origin }
    }

    /// # Safety
    ///
    /// `head` is that of `origin`, which keeps no reference to it between calls. Nothing else uses it meanwhile.
    #[inline(always)]
    pub unsafe fn buffered(head: NonNull<Head>, origin: &'a mut dyn Origin) -> Self {
        Self { head: Some(head), origin }
    }

    #[cold]
    #[inline(never)]
    fn ask_for_u32(&mut self) -> u32 {
        self.origin.origins_u32()
    }

    #[cold]
    #[inline(never)]
    fn ask_for_u64(&mut self) -> u64 {
        self.origin.origins_u64()
    }
}

impl WordSource for AnySource<'_> {
    #[inline(always)]
    fn cpu(&self) -> Cpu {
        match self.head {
            // SAFETY: by the terms of `buffered`.
            Some(head) => unsafe { head.as_ref() }.cpu(),
            None => self.origin.origins_cpu(),
        }
    }

    #[inline(always)]
    fn draw_u32(&mut self) -> u32 {
        self.head().and_then(Head::take).map_or_else(|| self.ask_for_u32(), u32::from_le_bytes)
    }

    #[inline(always)]
    fn draw_u64(&mut self) -> u64 {
        self.head().and_then(Head::take).map_or_else(|| self.ask_for_u64(), u64::from_le_bytes)
    }

    #[inline(always)]
    fn draw_f64(&mut self) -> f64 {
        self.origin.origins_f64()
    }

    #[inline(always)]
    fn spares(&mut self) -> &mut Spares {
        match &mut self.head {
            // SAFETY: by the terms of `buffered`, and the result borrows `self`.
            Some(head) => &mut unsafe { head.as_mut() }.spare_normals,
            None => self.origin.origins_spares(),
        }
    }

    #[inline(always)]
    fn head(&mut self) -> Option<&mut Head> {
        // SAFETY: by the terms of `buffered`, and the result borrows `self`.
        self.head.as_mut().map(|head| unsafe { head.as_mut() })
    }

    #[inline(always)]
    fn erased<T>(&mut self, work: impl FnOnce(&mut AnySource<'_>) -> T) -> T {
        work(self)
    }
}

/// A generator that is borrowed, and whose head an [`AnySource`] uses too.
struct LentGenerator<S: ?Sized>(NonNull<Generator<S>>);

impl<S: Store + ?Sized> LentGenerator<S> {
    #[inline(always)]
    fn generator(&mut self) -> &mut Generator<S> {
        // SAFETY: it is borrowed, and the `AnySource` holds no reference to the head while it calls its origin.
        unsafe { self.0.as_mut() }
    }
}

impl<S: Store + ?Sized> Origin for LentGenerator<S> {
    fn origins_cpu(&self) -> Cpu {
        Self(self.0).generator().cpu()
    }

    fn origins_u32(&mut self) -> u32 {
        self.generator().draw_u32()
    }

    fn origins_u64(&mut self) -> u64 {
        self.generator().draw_u64()
    }

    fn origins_f64(&mut self) -> f64 {
        self.generator().draw_f64()
    }

    fn origins_spares(&mut self) -> &mut Spares {
        self.generator().spares()
    }
}

//! The byte stream: drawing from the buffered block, and making the next.

use super::{Buffered, Generator, Precomputed, Store};
use crate::Cpu;
use crate::engine::{BLOCK_BYTES, NarrowRange};
use crate::simd::environment::protected;
use crate::simd::{Real, Word, dispatch};

impl<S: Store + ?Sized> Generator<S> {
    /// The next `N` bytes.
    #[inline(always)]
    pub(super) fn next_bytes<const N: usize>(&mut self) -> [u8; N] {
        match self.head.take() {
            Some(bytes) => bytes,
            None => self.next_bytes_across_blocks(),
        }
    }

    #[cold]
    #[inline(never)]
    fn next_bytes_across_blocks<const N: usize>(&mut self) -> [u8; N] {
        let mut bytes = [0; N];
        if self.unread() == 0 && self.head.buffered == Buffered::Block {
            self.refill();
            bytes.copy_from_slice(&self.head.buffer[..N]);
            self.head.used = N as u32;
        } else if !self.fill_from_preview(&mut bytes) {
            self.end_preview();
            self.fill_bytes(&mut bytes);
        }
        bytes
    }

    /// The bytes left in the buffer.
    #[inline(always)]
    pub(crate) fn unread(&self) -> usize {
        BLOCK_BYTES - self.head.used as usize
    }

    #[inline]
    pub(super) fn fill_bytes(&mut self, out: &mut [u8]) {
        if !self.head.fill_bytes(out) {
            self.fill_across_blocks(out);
        }
    }

    /// `out` is longer than what is left in the buffer.
    #[inline(never)]
    fn fill_across_blocks(&mut self, out: &mut [u8]) {
        if self.head.buffered != Buffered::Block && self.fill_after_start(out) {
            return;
        }
        let (front, mut rest) = out.split_at_mut(self.unread());
        copy_short(&self.head.buffer[self.head.used as usize..], front);
        self.head.used = BLOCK_BYTES as u32;
        if rest.len() >= BLOCK_BYTES && !self.head.is_narrow && !self.head.leapfrog.is_on() {
            let whole;
            (whole, rest) = rest.split_at_mut(rest.len() / BLOCK_BYTES * BLOCK_BYTES);
            // With plain stores: non-temporal ones gain nothing, and prefetching slows a fill that is in the cache.
            self.slots.generate(self.head.cpu(), whole);
            if self.head.antithetic {
                complement(whole);
            }
        }
        for piece in rest.chunks_mut(BLOCK_BYTES) {
            self.refill();
            copy_short(&self.head.buffer[..piece.len()], piece);
            self.head.used = piece.len() as u32;
        }
    }

    /// Fills `out` from a preview, or from the block that ends one, and says whether it did.
    #[cold]
    #[inline(never)]
    fn fill_after_start(&mut self, out: &mut [u8]) -> bool {
        self.fill_from_preview(out) || {
            self.end_preview();
            self.head.fill_bytes(out)
        }
    }

    /// Buffers the next block. The caller says how much of it is used.
    #[inline]
    pub(super) fn refill(&mut self) {
        self.head.lookahead.forget();
        if self.head.is_narrow || self.head.leapfrog.is_on() || self.head.antithetic {
            self.refill_natives();
            self.natives_to_stream();
        } else {
            self.slots.generate(self.head.cpu(), &mut self.head.buffer);
        }
    }

    pub(super) fn refill_natives(&mut self) {
        if self.head.leapfrog.is_on() {
            self.refill_leapfrogging();
        } else if self.head.is_narrow {
            self.slots.generate_natives(self.head.cpu());
        } else {
            self.slots.generate(self.head.cpu(), &mut self.head.buffer);
        }
    }

    /// The buffered block's native words: the buffer itself, unless the engine is narrow.
    pub(super) fn natives(&self) -> &[u8] {
        if self.head.is_narrow { self.slots.natives() } else { &self.head.buffer }
    }

    pub(super) fn natives_mut(&mut self) -> &mut [u8] {
        if self.head.is_narrow { self.slots.natives_mut() } else { &mut self.head.buffer }
    }

    /// Turns fresh native words into the buffered bytes.
    pub(super) fn natives_to_stream(&mut self) {
        self.head.lookahead.forget();
        match self.info().narrow {
            Some(range) if self.info().word_bytes() == 4 => {
                let (cpu, natives, out) =
                    (self.head.cpu(), self.slots.natives(), &mut self.head.buffer);
                protected(true, move || uniform_halves(cpu, range, natives, out));
            }
            Some(range) => {
                for (half, word) in self
                    .head
                    .buffer
                    .as_chunks_mut()
                    .0
                    .iter_mut()
                    .zip(self.slots.natives().as_chunks().0)
                {
                    *half = (range.top_bits(u64::from_le_bytes(*word), 32) as u32).to_le_bytes();
                }
            }
            None => {}
        }
        if self.head.antithetic {
            complement(&mut self.head.buffer);
        }
    }

    /// The next native word of a narrow engine, as the engine made it. What is left of a word that
    /// earlier draws began is dropped.
    #[inline]
    pub(super) fn next_narrow_word<W: Word>(&mut self) -> W {
        let yielded = size_of::<W>() / 2;
        let mut start = (self.head.used as usize).next_multiple_of(yielded);
        if start == BLOCK_BYTES {
            self.refill();
            start = 0;
        }
        self.head.used = (start + yielded) as u32;
        bytemuck::pod_read_unaligned::<W>(&self.slots.natives()[2 * start..][..2 * yielded])
            .swap_le()
    }

    /// Whether draws are mirrored.
    pub fn is_antithetic(&self) -> bool {
        self.head.antithetic
    }

    /// Mirrors the draws from here on, or stops doing so: every bit is complemented, so a uniform `u`
    /// becomes `1 - u` (less one unit in the last place, where `u` can be 0). Variates made by inversion
    /// are mirrored with it, and so are the normal, the lognormal and the multivariate normal. Those made by
    /// rejection are not.
    pub fn set_antithetic(&mut self, antithetic: bool) {
        if antithetic != self.head.antithetic {
            self.head.antithetic = antithetic;
            // To drop a spare would put the normals out of step with those of an unmirrored copy.
            self.head.spare_normals.negate();
            self.head.tickets.revoke();
            self.head.lookahead.forget();
            complement(&mut self.head.buffer);
        }
    }
}

impl super::Head {
    #[inline(always)]
    pub(crate) fn unread_bytes(&self) -> &[u8] {
        &self.buffer[self.used as usize..]
    }

    /// If the lookahead has the result of `W` for the next words, and `accept` makes a value of it, draws those words.
    #[inline(always)]
    pub(crate) fn take_precomputed_if<R: Real, W: Precomputed<R>, T>(
        &mut self,
        accept: impl FnOnce(W::Step) -> Option<T>,
    ) -> Option<T> {
        let position = self.used as usize;
        let value = accept(self.lookahead.find::<R, W>(position)?)?;
        self.lookahead.note_hit::<R, W>(position);
        self.used += size_of::<W::Step>() as u32;
        Some(value)
    }

    #[inline(always)]
    pub(crate) fn take_precomputed<R: Real, W: Precomputed<R>>(&mut self) -> Option<W::Step> {
        self.take_precomputed_if::<R, W, _>(Some)
    }

    /// Copies as many of the buffered words to `out` as there are, draws none, and returns their number.
    #[inline]
    pub(crate) fn peek_words(&self, out: &mut [u64]) -> usize {
        let words = self.unread_bytes().as_chunks().0;
        out.iter_mut().zip(words).for_each(|(target, &word)| *target = u64::from_le_bytes(word));
        out.len().min(words.len())
    }

    /// The next `N` bytes, if the buffer has them.
    #[inline(always)]
    pub(crate) fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        let used = self.used as usize;
        if used > BLOCK_BYTES - N {
            return None;
        }
        self.used += N as u32;
        self.buffer[used..].first_chunk().copied()
    }

    /// Fills `out` if the buffer has enough, and says whether it did.
    #[inline(always)]
    pub(super) fn fill_bytes(&mut self, out: &mut [u8]) -> bool {
        let used = self.used as usize;
        let Some(bytes) = self.buffer.get(used..used + out.len()) else { return false };
        self.used += out.len() as u32;
        copy_short(bytes, out);
        true
    }
}

pub(super) fn complement(bytes: &mut [u8]) {
    bytes.iter_mut().for_each(|byte| *byte = !*byte);
}

/// `copy_from_slice`, without the call for the few bytes on which a call would be most of the cost.
#[inline(always)]
fn copy_short(source: &[u8], target: &mut [u8]) {
    #[inline(always)]
    fn both_ends<const N: usize>(source: &[u8], target: &mut [u8]) {
        let back = target.len() - N;
        target[..N].copy_from_slice(&source[..N]);
        target[back..].copy_from_slice(&source[back..back + N]);
    }
    match target.len() {
        0 => {}
        4..8 => both_ends::<4>(source, target),
        8..16 => both_ends::<8>(source, target),
        16..=32 => both_ends::<16>(source, target),
        33..=64 => both_ends::<32>(source, target),
        _ => target.copy_from_slice(source),
    }
}

/// The 16 uniform bits of each narrow word: see [`NarrowRange`].
fn uniform_halves(cpu: Cpu, range: NarrowRange, natives: &[u8], out: &mut [u8]) {
    // Exact in floating point: a scaled word is a multiple of 1/count, and the offset puts it half of
    // that clear of every tie, far more than the rounding errors. The last sum rounds to an integer.
    let (first, count) = (range.first as u32, range.count as f64);
    let (scale, offset, rounder) = (65536.0 / count, 0.5 / count - 0.5, (3_u64 << 51) as f64);
    dispatch!(cpu, |_isa| {
        for (half, word) in out.as_chunks_mut().0.iter_mut().zip(natives.as_chunks().0) {
            let scaled = f64::from(u32::from_le_bytes(*word).wrapping_sub(first)) * scale + offset;
            *half = ((scaled + rounder).to_bits() as u16).to_le_bytes();
        }
    });
}

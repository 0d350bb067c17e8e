//! The first few words after a seed or a seek, without the kilobyte that many programs never read.
//!
//! A counter-based engine can show its next words and stay where it is. They go at the end of the buffer, where
//! draws find them as usual. Whatever else needs the buffer first ends the preview: it makes the real block,
//! and marks as many bytes as used. So a preview shows in no value, position or checkpoint.

use super::{Generator, Store};
use crate::engine::{BLOCK_BYTES, PREVIEW_BYTES};

/// A program that draws more than this gets the whole block.
const MOST_PREVIEWED: u8 = 64;

/// What the buffer holds.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Buffered {
    /// The block that the engine made last.
    Block,
    /// Some of the block that the engine will make next, up to this many bytes into it.
    Preview(u8),
}

impl Buffered {
    /// For a generator that has just been started or moved.
    pub const NOTHING: Self = Self::Preview(0);

    pub fn is_preview(self) -> bool {
        matches!(self, Self::Preview(1..))
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// Fills `out` from a new preview, if this is a moment for one, and says whether it did.
    #[inline(always)]
    pub(super) fn fill_from_preview(&mut self, out: &mut [u8]) -> bool {
        let head = &mut self.head;
        let Buffered::Preview(previewed @ ..MOST_PREVIEWED) = head.buffered else { return false };
        let is_wanted = out.len() <= PREVIEW_BYTES
            && head.used == BLOCK_BYTES as u32
            && !head.antithetic
            && !head.leapfrog.is_on();
        let Some(end) = head.buffer.last_chunk_mut().filter(|_| is_wanted) else { return false };
        let length = self.slots.preview(previewed.into(), end);
        if length < out.len() || length > PREVIEW_BYTES {
            return false;
        }
        out.copy_from_slice(&end[PREVIEW_BYTES - length..][..out.len()]);
        head.lookahead.forget();
        head.buffered = Buffered::Preview(previewed + length as u8);
        head.used = (BLOCK_BYTES - length + out.len()) as u32;
        true
    }

    /// Afterwards the buffer is a real block, or is used up with the engine at the next word.
    #[inline(always)]
    pub(super) fn end_preview(&mut self) {
        if let Buffered::Preview(previewed @ 1..) =
            core::mem::replace(&mut self.head.buffered, Buffered::Block)
        {
            let drawn = usize::from(previewed) - self.unread();
            self.refill();
            self.head.used = drawn as u32;
        }
    }
}

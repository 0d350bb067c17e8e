//! The first few words after a seed or a seek, without the kilobyte that many programs never read.
//!
//! A counter-based engine can show its next words and stay where it is. They go at the end of the buffer, where
//! draws find them as usual. Whatever else needs the buffer first ends the preview: it makes the real block,
//! and marks as many bytes as used. So a preview shows in no value, position or checkpoint.

use super::{Generator, Store};
use crate::engine::{BLOCK_BYTES, PREVIEW_BYTES};

const PREVIEW_START: usize = BLOCK_BYTES - PREVIEW_BYTES;

/// What the buffer holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Buffered {
    /// Nothing: the generator has just been started or moved.
    Nothing,
    /// The start of the block that the engine will make next.
    Preview,
    /// The block that the engine made last.
    Block,
}

impl<S: Store + ?Sized> Generator<S> {
    /// Fills `out` from a new preview, if this is the moment for one, and says whether it did.
    #[inline(always)]
    pub(super) fn fill_from_preview(&mut self, out: &mut [u8]) -> bool {
        let head = &mut self.head;
        let is_wanted = head.buffered == Buffered::Nothing
            && out.len() <= PREVIEW_BYTES
            && !head.antithetic
            && !head.leapfrog.is_on();
        let Some(end) = head.buffer.last_chunk_mut().filter(|_| is_wanted) else { return false };
        if !self.slots.preview(end) {
            return false;
        }
        out.copy_from_slice(&end[..out.len()]);
        head.lookahead.forget();
        (head.buffered, head.used) = (Buffered::Preview, (PREVIEW_START + out.len()) as u32);
        true
    }

    /// Afterwards the buffer is a real block, or is used up with the engine at the next word.
    #[inline(always)]
    pub(super) fn end_preview(&mut self) {
        if core::mem::replace(&mut self.head.buffered, Buffered::Block) == Buffered::Preview {
            self.refill();
            self.head.used -= PREVIEW_START as u32;
        }
    }
}

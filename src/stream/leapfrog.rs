//! Leapfrogging: taking every k-th native word.

use super::slots::Slot;
use super::{Generator, Store};
use crate::Error;
use crate::engine::BLOCK_BYTES;

/// The words in between are made and dropped, so a longer stride would stall each refill for seconds.
const LONGEST_STRIDE: u32 = 1 << 20;

/// A buffered block takes its words from `count` blocks of the engine.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub(super) struct Leapfrog {
    pub index: u32,
    pub count: u32,
    /// How many of the engine's next words come before the one to take.
    pub phase: u32,
}

impl Leapfrog {
    pub const OFF: Self = Self { index: 0, count: 1, phase: 0 };

    pub fn is_valid(self) -> bool {
        self.index.max(self.phase) < self.count && self.count <= LONGEST_STRIDE
    }

    #[inline]
    pub fn is_on(self) -> bool {
        self.count > 1
    }

    pub fn stride(self) -> u64 {
        self.count.into()
    }

    #[inline]
    pub fn rewind(&mut self) {
        self.phase = self.index;
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// From here on, takes only the native words `index`, `index + count`, `index + 2 count` and so on,
    /// counted from the next whole word. After a seek or a rewind they count from the substream's start.
    ///
    /// Each word then costs up to `count` of them: where there is a choice, use streams.
    pub fn leapfrog(&mut self, index: u64, count: u64) -> Result<(), Error> {
        let small = |number: u64| u32::try_from(number).map_err(|_| Error::BadLeapfrog);
        let mut leapfrog = Leapfrog { index: small(index)?, count: small(count)?, phase: 0 };
        if !leapfrog.is_valid() {
            return Err(Error::BadLeapfrog);
        } else if self.head.leapfrog.is_on() {
            return Err(Error::Leapfrogging);
        } else if !leapfrog.is_on() {
            return Ok(());
        }
        self.end_preview();
        // Gather this generator's share of the buffered words at the end of the buffer.
        let (size, yielded) = (self.info().word_bytes(), self.info().stream_bytes_per_word());
        let (index, count) = (leapfrog.index as usize, leapfrog.count as usize);
        let (words, unread) = (BLOCK_BYTES / yielded, self.unread() / yielded);
        let kept = unread.saturating_sub(index).div_ceil(count);
        let antithetic = self.head.antithetic;
        self.set_antithetic(false);
        for word in (0..kept).rev() {
            let source = (words - unread + index + word * count) * size;
            self.natives_mut().copy_within(source..source + size, (words - kept + word) * size);
        }
        leapfrog.phase = (index + kept * count - unread) as u32;
        self.head.leapfrog = leapfrog;
        self.head.used = (BLOCK_BYTES - kept * yielded) as u32;
        self.head.antithetic = antithetic;
        self.head.drop_variates_made_ahead();
        self.natives_to_stream();
        Ok(())
    }

    #[inline(never)]
    pub(super) fn refill_leapfrogging(&mut self) {
        let (cpu, size) = (self.head.cpu(), self.info().word_bytes());
        let (stride, block_words) = (self.head.leapfrog.stride(), (BLOCK_BYTES / size) as u64);
        let words = self.natives().len() / size;
        let mut block = [0; BLOCK_BYTES];
        let mut made = 0;
        for word in 0..words {
            let wanted = u64::from(self.head.leapfrog.phase) + word as u64 * stride;
            if wanted >= made {
                let start = wanted - wanted % block_words;
                self.pass_over(start - made);
                self.slots.generate(cpu, &mut block);
                made = start + block_words;
            }
            let source = (wanted % block_words) as usize * size;
            self.natives_mut()[word * size..][..size].copy_from_slice(&block[source..][..size]);
        }
        self.pass_over(words as u64 * stride - made);
    }

    fn pass_over(&mut self, words: u64) {
        // Less than a stride, which every engine can step.
        let _ = self.slots.advance(Slot::Current, self.head.cpu(), &words.into());
    }
}

//! Moving without drawing: skips, streams and substreams.

use super::slots::Slot;
use super::{Buffered, Generator, Head, Store, Value};
use crate::engine::{BLOCK_BYTES, EngineInfo, Spacing};
use crate::{Distance, Error};

impl<S: Store + ?Sized> Generator<S> {
    /// Skips `words` native words, up to 2^256, in logarithmic time. An engine that cannot jump steps
    /// up to 2^32 of them and refuses more.
    pub fn skip(&mut self, words: impl Into<Distance>) -> Result<(), Error> {
        self.move_ahead(words.into().checked()?, 0)
    }

    /// Skips what a [`fill`](Self::fill) of `count` values of type `T` would draw.
    #[inline]
    pub fn skip_values<T: Value>(&mut self, count: u64) -> Result<(), Error> {
        let info = self.info();
        if !T::is_native_word(info) && count <= (BLOCK_BYTES / size_of::<T>()) as u64 {
            self.skip_up_to_a_block(count as usize * size_of::<T>());
            return Ok(());
        }
        let word = info.stream_bytes_per_word() as u128;
        let bytes = if count > 0 && T::is_native_word(info) {
            u128::from(count) * word + u128::from(self.head.used) % word
        } else {
            u128::from(count) * size_of::<T>() as u128
        };
        let made_ahead = (self.head.spare_normals, self.head.tickets);
        self.move_ahead(Distance::new(bytes / word), (bytes % word) as usize)?;
        (self.head.spare_normals, self.head.tickets) = made_ahead;
        Ok(())
    }

    #[inline]
    fn skip_up_to_a_block(&mut self, bytes: usize) {
        if bytes > self.unread() {
            self.end_preview();
        }
        let mut used = self.head.used as usize + bytes;
        if used > BLOCK_BYTES {
            self.refill();
            used -= BLOCK_BYTES;
        }
        self.head.used = used as u32;
    }

    fn move_ahead(&mut self, words: Distance, extra_bytes: usize) -> Result<(), Error> {
        self.end_preview();
        let word = self.info().stream_bytes_per_word();
        let block_words = BLOCK_BYTES / word;
        let bytes = self.head.used as usize + extra_bytes;
        // Counted from the start of the buffered block. The engine stands at the start of the next.
        let target = words.mul_add(1, (bytes / word) as u64);
        let blocks = target.shifted_down(block_words.ilog2());
        let mut used = target.low_u128() as usize % block_words * word + bytes % word;
        if blocks != Distance::ZERO {
            let engine_words =
                blocks.predecessor().mul_add(block_words as u64 * self.head.leapfrog.stride(), 0);
            self.slots.advance(Slot::Current, self.head.cpu(), &engine_words)?;
            if used == 0 {
                used = BLOCK_BYTES;
            } else {
                self.refill();
            }
        }
        self.head.used = used as u32;
        if words != Distance::ZERO {
            self.head.drop_variates_made_ahead();
        }
        Ok(())
    }

    /// The number of the current stream. Draws and skips do not change it.
    pub fn stream(&self) -> u64 {
        self.head.stream
    }

    /// The number of the current substream. Draws and skips do not change it.
    pub fn substream(&self) -> u64 {
        self.head.substream
    }

    /// Goes to the start of a substream of a stream, both counted from 0, wherever the generator was.
    ///
    /// ```
    /// # use lanerng::Rng;
    /// let rank = 17;
    /// let mut rng: Rng = Rng::new(42);
    /// rng.seek(rank, 0)?;
    /// # Ok::<(), lanerng::Error>(())
    /// ```
    #[inline]
    pub fn seek(&mut self, stream: u64, substream: u64) -> Result<(), Error> {
        self.slots.seek(self.head.cpu(), stream, substream)?;
        (self.head.stream, self.head.substream) = (stream, substream);
        self.head.empty_for_new_position();
        Ok(())
    }

    /// Goes back to the start of the current substream.
    #[inline]
    pub fn rewind_substream(&mut self) {
        self.slots.copy(Slot::Substream, Slot::Current);
        self.head.empty_for_new_position();
    }

    /// Goes back to the start of the current stream, which is its substream 0.
    pub fn rewind_stream(&mut self) {
        // The current stream exists, so this cannot fail.
        let _ = self.seek(self.head.stream, 0);
    }

    /// Goes to the start of the next substream, however much of this one was drawn.
    pub fn next_substream(&mut self) -> Result<(), Error> {
        self.move_substream_start(0, 1)?;
        self.rewind_substream();
        Ok(())
    }

    /// Moves `streams` streams and `substreams` substreams ahead, and keeps the offset in the substream.
    pub fn skip_streams(&mut self, streams: u64, substreams: u64) -> Result<(), Error> {
        if self.head.leapfrog.is_on() {
            return Err(Error::Leapfrogging);
        }
        self.move_substream_start(streams, substreams)?;
        if let Some(spacing) = &self.info().spacing {
            self.move_ahead(spacing.stream.mul_add(streams, 0), 0)?;
            self.move_ahead(spacing.substream.mul_add(substreams, 0), 0)?;
        }
        Ok(())
    }

    #[inline]
    fn move_substream_start(&mut self, streams: u64, substreams: u64) -> Result<(), Error> {
        if (streams, substreams) == (0, 0) {
            return Ok(());
        }
        let (stream, substream) =
            (self.head.stream.checked_add(streams), self.head.substream.checked_add(substreams));
        spacing_for(self.info(), stream, substream)?;
        self.slots.advance_substream_start(self.head.cpu(), streams, substreams)?;
        self.head.stream += streams;
        self.head.substream += substreams;
        Ok(())
    }
}

impl Head {
    #[inline(always)]
    pub(super) fn empty_for_new_position(&mut self) {
        (self.buffered, self.used) = (Buffered::NOTHING, BLOCK_BYTES as u32);
        self.drop_variates_made_ahead();
        self.leapfrog.rewind();
    }
}

/// The engine's spacing, if it has this substream. `None` stands for a number above `u64::MAX`.
#[inline]
pub(super) fn spacing_for(
    info: &'static EngineInfo,
    stream: Option<u64>,
    substream: Option<u64>,
) -> Result<&'static Spacing, Error> {
    let spacing = info.spacing.as_ref().ok_or(Error::NoStreams)?;
    stream.filter(|&number| number <= spacing.last_stream).ok_or(Error::NoSuchStream)?;
    substream.filter(|&number| number <= spacing.last_substream).ok_or(Error::NoSuchSubstream)?;
    Ok(spacing)
}

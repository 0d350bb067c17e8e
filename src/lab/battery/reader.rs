//! A source as 32-bit words, counted.

use crate::lab::source::AnySource;
use crate::lab::{Error, Result};

/// A source that several tests read in turn, each going on where the last stopped.
pub struct Reader {
    source: AnySource,
    buffer: Vec<u32>,
    unread: std::ops::Range<usize>,
    words: u64,
    /// Why there are no more words.
    stop: Option<Error>,
}

impl Reader {
    /// Reads `source` from where it stands.
    pub fn new(source: AnySource) -> Self {
        Self { source, buffer: vec![0; 4096], unread: 0..0, words: 0, stop: None }
    }

    /// Reads `source` after passing over `words` 32-bit words, which count as read.
    pub fn resuming(mut source: AnySource, words: u64) -> Self {
        let per_word = u64::from(source.shape().word_bits() / 32);
        let stop = source.discard(words / per_word).err();
        let mut reader = Self { words: words - words % per_word, stop, ..Self::new(source) };
        let half = reader.at_hand().len().min((words % per_word) as usize);
        reader.consume(half);
        reader
    }

    /// The 32-bit words read so far.
    pub fn words(&self) -> u64 {
        self.words
    }

    pub(super) fn word_bits(&self) -> u32 {
        self.source.shape().word_bits()
    }

    pub(super) fn stop(&self) -> Error {
        self.stop.clone().unwrap_or(Error::InputEnded)
    }

    /// Some words; none only at the end.
    fn at_hand(&mut self) -> &[u32] {
        if self.unread.is_empty() && self.stop.is_none() {
            match self.source.read(bytemuck::must_cast_slice_mut(&mut self.buffer)) {
                Ok(0) => self.stop = Some(Error::InputEnded),
                Ok(bytes) => self.unread = 0..bytes / 4,
                Err(error) => self.stop = Some(error),
            }
            self.buffer.iter_mut().for_each(|word| *word = u32::from_le(*word));
        }
        &self.buffer[self.unread.clone()]
    }

    fn consume(&mut self, count: usize) {
        self.unread.start += count;
        self.words += count as u64;
    }

    /// Lends some words to `take`, which says how many it used.
    pub(super) fn lend(&mut self, take: impl FnOnce(&[u32]) -> usize) -> Result<()> {
        match self.at_hand() {
            [] => return Err(self.stop()),
            words => {
                let used = take(words);
                self.consume(used);
            }
        }
        Ok(())
    }
}

#[cfg(feature = "testu01")]
impl crate::testu01::Words for Reader {
    fn at_hand(&mut self) -> &[u32] {
        self.at_hand()
    }

    fn consume(&mut self, count: usize) {
        self.consume(count);
    }
}

//! A source as 32-bit words, counted.

use sha2::{Digest, Sha256};

use crate::source::{AnySource, Bits};
use crate::{Error, Result, layout};

const BLOCK_WORDS: usize = 4096;

/// A source that several tests read in turn, each going on where the last stopped.
pub struct Reader {
    source: AnySource,
    buffer: Vec<u32>,
    /// The words of the buffer from here on are unread.
    next: usize,
    words: u64,
    /// Of the words read so far, if it is wanted.
    digest: Option<Sha256>,
    /// Why there are no more words.
    stop: Option<Error>,
}

impl Reader {
    /// Reads `source` from where it stands.
    pub fn new(source: AnySource) -> Self {
        Self { source, buffer: Vec::new(), next: 0, words: 0, digest: None, stop: None }
    }

    /// Reads `source`, and keeps a fingerprint of the words.
    pub(crate) fn fingerprinting(source: AnySource) -> Self {
        Self { digest: Some(Sha256::new()), ..Self::new(source) }
    }

    /// The SHA-256 of the words read so far, if it is kept.
    pub(crate) fn fingerprint(&self) -> Option<String> {
        self.digest.clone().map(|digest| layout::hex(&digest.finalize()))
    }

    /// Reads `count` words, for the fingerprint alone.
    pub(crate) fn pass_over(&mut self, count: u64) -> Result<()> {
        let end = self.words.saturating_add(count);
        while self.words < end {
            let left = end - self.words;
            self.lend(|words| left.min(words.len() as u64) as usize)?;
        }
        Ok(())
    }

    /// Counts `count` words as read, with a jump if the source has one. Not for a reader that fingerprints.
    pub(crate) fn discard(&mut self, count: u64) {
        let buffered = count.min((self.buffer.len() - self.next) as u64);
        self.consume(buffered as usize);

        let per_word = u64::from(self.word_bits() / 32);
        let (whole, half) = ((count - buffered) / per_word, (count - buffered) % per_word);
        if self.stop.is_none() {
            self.stop = self.source.discard(whole).err();
        }
        self.words += whole * per_word;

        let half = self.at_hand().len().min(half as usize);
        self.consume(half);
    }

    /// The 32-bit words read so far.
    pub fn words(&self) -> u64 {
        self.words
    }

    pub(super) fn word_bits(&self) -> u32 {
        self.source.shape().word_bits()
    }

    /// See [`Source::packed_word_bits`](crate::source::Source::packed_word_bits).
    pub(super) fn packed_word_bits(&self) -> Option<u32> {
        self.source.packed_word_bits()
    }

    pub(super) fn is_bit_string(&self) -> bool {
        self.source.is_bit_string()
    }

    /// Once the words have ended, takes the bits that did not fill another.
    pub(super) fn leftover(&mut self) -> Bits {
        self.source.leftover()
    }

    pub(super) fn stop(&self) -> Error {
        self.stop.clone().unwrap_or(Error::InputEnded)
    }

    /// Some words; none only at the end.
    fn at_hand(&mut self) -> &[u32] {
        self.ahead(0)
    }

    /// Some of the words that follow the first `passed` unread ones; none only at the end.
    pub(super) fn ahead(&mut self, passed: usize) -> &[u32] {
        if self.next + passed == self.buffer.len() && self.stop.is_none() {
            // Moving the unread words only when as many are spent keeps the copying linear.
            if self.next >= passed {
                self.buffer.drain(..std::mem::take(&mut self.next));
            }
            self.fetch();
        }
        &self.buffer[self.next + passed..]
    }

    fn fetch(&mut self) {
        let end = self.buffer.len();
        self.buffer.resize(end + BLOCK_WORDS, 0);
        let read = self.source.read(bytemuck::must_cast_slice_mut(&mut self.buffer[end..]));
        self.buffer.truncate(end + read.as_ref().map_or(0, |bytes| bytes / 4));
        self.buffer[end..].iter_mut().for_each(|word| *word = u32::from_le(*word));
        if self.buffer.len() == end {
            self.stop = Some(read.err().unwrap_or(Error::InputEnded));
        }
    }

    #[inline]
    pub(super) fn consume(&mut self, count: usize) {
        if let Some(digest) = &mut self.digest {
            digest.update(bytemuck::must_cast_slice::<u32, u8>(&self.buffer[self.next..][..count]));
        }
        self.next += count;
        self.words += count as u64;
    }

    #[inline]
    pub(super) fn next_word(&mut self) -> Result<u32> {
        let word = match self.buffer.get(self.next) {
            Some(&word) => word,
            None => self.at_hand().first().copied().ok_or_else(|| self.stop())?,
        };
        self.consume(1);
        Ok(word)
    }

    /// Fills `out` with little-endian words, and returns how many bytes: fewer only at the end. Unlike the other
    /// ways to read, it does not copy what it takes from the source.
    pub(super) fn read_bytes(&mut self, out: &mut [u8]) -> usize {
        let buffered = (self.buffer.len() - self.next).min(out.len() / 4);
        for (target, word) in out.as_chunks_mut().0.iter_mut().zip(&self.buffer[self.next..]) {
            *target = word.to_le_bytes();
        }
        self.consume(buffered);

        let mut length = 4 * buffered;
        while length < out.len() && self.stop.is_none() {
            // A source drops what it has made if it meets an error, so it is asked for little at a time.
            let end = out.len().min(length + 4 * BLOCK_WORDS);
            match self.source.read(&mut out[length..end]) {
                Ok(count @ 1..) => length += count,
                ended => self.stop = Some(ended.err().unwrap_or(Error::InputEnded)),
            }
        }
        self.digest.iter_mut().for_each(|digest| digest.update(&out[4 * buffered..length]));
        self.words += (length / 4 - buffered) as u64;
        length
    }

    /// Passes over `count` words in the quickest way that keeps the fingerprint, if there is one.
    pub(super) fn skip(&mut self, count: u64) -> Result<()> {
        if self.digest.is_some() {
            return self.pass_over(count);
        }
        self.discard(count);
        Ok(())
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
impl lanerng::testu01::Words for Reader {
    fn at_hand(&mut self) -> &[u32] {
        self.at_hand()
    }

    fn consume(&mut self, count: usize) {
        self.consume(count);
    }
}

#[cfg(test)]
mod tests {
    use lanerng::{ENGINES, Init};

    use super::*;

    #[test]
    fn discarding_in_pieces_ends_where_reading_does() {
        // Words of both widths, with a jump and without; pieces that end inside a word and a block.
        for name in ["pcg64", "sfc64", "philox4x32-10", "xorshift32"] {
            // Opening it by a SourceSpec would compile every source and distribution again for the unit tests.
            let engine = ENGINES.iter().find(|engine| engine.info().name() == name).unwrap();
            let [mut reading, mut discarding] =
                [(); 2].map(|()| Reader::new(Box::new(engine.boxed(Init::Seed(1)).unwrap())));
            for count in [0, 1, 2, 4091, 0, 4096, 10_001, 10_000, 3] {
                reading.pass_over(count).unwrap();
                discarding.discard(count);
                assert_eq!(discarding.words(), reading.words(), "{name}, {count}");
                assert_eq!(discarding.next_word().unwrap(), reading.next_word().unwrap());
            }
        }
    }
}

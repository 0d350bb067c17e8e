//! The running tables of other programs: `n` words and the position of the next one to temper.
//!
//! Our state is the last `n` words that were drawn. To get from one to the other, the recurrence runs
//! backwards.

use super::{LOWER_MASK, Mersenne, Parameters};
use crate::Error;
use crate::engine::{allowed_if, checked_word};
use crate::simd::{Scalar, Vector, Word};

impl<P: Parameters> Mersenne<P> {
    pub(super) fn set_words(&mut self, source: impl Iterator<Item = u64>) {
        self.words_mut()
            .iter_mut()
            .zip(source)
            .for_each(|(word, bits)| *word = Word::truncate(bits));
    }

    /// Sets the low bits of the oldest word, on which no later word depends.
    pub(super) fn set_unused_bits(&mut self, bits: u64) {
        let oldest = self.oldest();
        let word = &mut self.words_mut()[oldest];
        *word = Word::truncate((*word).into() & !LOWER_MASK | bits & LOWER_MASK);
    }

    fn newest(&self) -> usize {
        (self.oldest() + Self::N - 1) % Self::N
    }

    fn tempered(word: u64) -> u64 {
        Self::temper(<P::Word as Word>::Lanes::<Scalar>::splat(Scalar, Word::truncate(word)))
            .only()
            .into()
    }

    /// What was twisted into the newest word: the top of the word that it replaced, and the low bits of the
    /// one that is now oldest.
    fn untwisted(&self) -> u64 {
        let (words, newest) = (self.words(), self.newest());
        let twisted: u64 = (words[newest] ^ words[Self::middle(newest)]).into();
        // The shift clears the top bit, so it is set only if the matrix was added.
        let odd = twisted >> (P::Word::BITS - 1);
        (twisted ^ (odd * P::MATRIX.into())) << 1 | odd
    }

    fn step_back(&mut self) {
        let (joined, newest) = (self.untwisted(), self.newest());
        self.set_unused_bits(joined);
        self.words_mut()[newest] = Word::truncate(joined & !LOWER_MASK);
        self.oldest = newest as u16;
    }

    /// From the end of a table, which is in the ring, to where its word number `position` comes next.
    pub(super) fn go_back_to(&mut self, position: usize) {
        for _ in position..Self::N {
            self.step_back();
        }
        // The kernel needs the oldest word at the start of a row.
        let oldest = usize::from(core::mem::take(&mut self.oldest));
        self.words_mut().rotate_left(oldest);
    }

    pub(super) fn import(table: &[u64], position: usize) -> Result<(Self, Option<u64>), Error> {
        if table.len() != Self::N {
            return Err(Error::StateLength);
        } else if position > Self::N {
            return Err(Error::BadTablePosition);
        }
        table.iter().try_for_each(|&word| checked_word::<P::Word>(word).map(drop))?;
        let mut engine = Self::zero();
        engine.set_words(table.iter().copied());
        let starts_with_stray_word =
            position == 0 && (engine.untwisted() ^ table[0]) & LOWER_MASK != 0;
        engine.go_back_to(if starts_with_stray_word { 1 } else { position });
        let stray_word = starts_with_stray_word.then(|| Self::tempered(table[0]));
        allowed_if(!engine.is_stuck(), (engine, stray_word))
    }

    pub(super) fn export(&self, unread: &[u8], out: &mut [u64]) -> Result<usize, Error> {
        let out = out.get_mut(..Self::N).ok_or(Error::MemoryTooSmall)?;
        let mut engine = *self;
        for bytes in unread.rchunks(size_of::<P::Word>()) {
            let made = Self::tempered(engine.words()[engine.newest()].into());
            if bytes != &made.to_le_bytes()[..size_of::<P::Word>()] {
                return Err(Error::NoEquivalentTable);
            }
            engine.step_back();
        }
        // Other programs keep the unused bits, so they are worked out where we have dropped them.
        if engine.words()[engine.oldest()].into() & LOWER_MASK == 0 {
            engine.set_unused_bits(engine.untwisted());
        }
        let (newer, older) = engine.words().split_at(engine.oldest());
        for (target, &word) in out.iter_mut().zip(older.iter().chain(newer)) {
            *target = word.into();
        }
        Ok(Self::N)
    }
}

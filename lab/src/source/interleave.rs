//! Sources taken in turn, so that a battery sees any relation between them.

use super::shape::Shape;
use super::stream::{AnySource, Source, read_word_by_word};
use crate::Result;

/// One native word from each of `members` in turn, up to the first word that a member lacks. They must
/// have the same shape, and there must be one.
pub fn interleave(members: Vec<AnySource>) -> AnySource {
    Box::new(Interleaved { shape: members[0].shape(), members, turn: 0 })
}

struct Interleaved {
    shape: Shape,
    members: Vec<AnySource>,
    turn: usize,
}

impl Interleaved {
    /// [`Source::read`] with one call to each member, for native words of `SIZE` uniform bytes.
    fn read_by_member<const SIZE: usize>(&mut self, out: &mut [u8]) -> Result<usize> {
        let (words, _) = out.as_chunks_mut::<SIZE>();
        let count = self.members.len();
        let mut share = vec![[0; SIZE]; words.len().div_ceil(count)];
        let mut end = words.len();
        for first in 0..count.min(end) {
            let share = &mut share[..end.saturating_sub(first).div_ceil(count)];
            let member = &mut self.members[(self.turn + first) % count];
            let given = member.read(share.as_flattened_mut())? / SIZE;
            for (round, word) in share[..given].iter().enumerate() {
                words[first + round * count] = *word;
            }
            end = end.min(first + given * count);
        }
        self.turn = (self.turn + end) % count;
        Ok(end * SIZE)
    }
}

impl Source for Interleaved {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn next_native(&mut self) -> Result<u64> {
        let word = self.members[self.turn].next_native()?;
        self.turn = if self.turn + 1 == self.members.len() { 0 } else { self.turn + 1 };
        Ok(word)
    }

    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        match self.shape {
            Shape { range: None, bits: 32 } => self.read_by_member::<4>(out),
            Shape { range: None, bits: 64 } => self.read_by_member::<8>(out),
            // Such a uniform word can take native words from two members.
            _ => read_word_by_word(self, out),
        }
    }
}

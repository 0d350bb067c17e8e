//! A source as one sequence of bits, with none made up: the view `packed`.

use super::shape::{Bits, Shape};
use super::stream::{AnySource, Source};
use crate::Result;

/// If so many native words do not give 32 bits, the source is stuck on the one value of its range that gives none.
const MOST_WORDS: u32 = 256;

pub fn packed(source: AnySource) -> AnySource {
    Box::new(Packed { source, held: 0, held_count: 0 })
}

struct Packed {
    source: AnySource,
    /// Its lowest `held_count` bits have been read and not yet given out.
    held: u128,
    held_count: u32,
}

impl Packed {
    fn hold(&mut self, bits: Bits) {
        self.held = self.held << bits.count | u128::from(bits.value);
        self.held_count += bits.count;
    }

    fn take(&mut self, count: u32) -> u64 {
        self.held_count -= count;
        (self.held >> self.held_count & ((1 << count) - 1)) as u64
    }
}

impl Source for Packed {
    fn shape(&self) -> Shape {
        Shape::BITS_32
    }

    fn next_native(&mut self) -> Result<u64> {
        for _ in 0..MOST_WORDS {
            if self.held_count >= 32 {
                return Ok(self.take(32));
            }
            let bits = self.source.next_bits()?;
            self.hold(bits);
        }
        // A constant word gets it the verdict that it deserves.
        Ok(0)
    }

    fn leftover(&mut self) -> Bits {
        let count = self.held_count;
        let (ours, theirs) = (self.take(count), self.source.leftover());
        let theirs_count = theirs.count.min(64 - count);
        let value = u128::from(ours) << theirs_count
            | u128::from(theirs.value) >> (theirs.count - theirs_count);
        Bits { value: value as u64, count: count + theirs_count }
    }

    fn is_bit_string(&self) -> bool {
        self.source.is_bit_string()
    }

    fn packed_word_bits(&self) -> Option<u32> {
        let shape = self.source.shape();
        Some(if shape.range.is_some() && shape.fills_its_bits() { shape.bits } else { 32 })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_string_of_one_length_comes_from_one_word_of_an_uneven_range() {
        let mut strings: Vec<(u32, u64)> = (0..1000)
            .map(|word| Bits::of_native(Shape::up_to(999), word))
            .map(|bits| (bits.count, bits.value))
            .collect();
        strings.sort_unstable();
        // 1000 = 8 + 32 + 64 + 128 + 256 + 512
        let all = [3, 5, 6, 7, 8, 9].map(|count| (0..1 << count).map(move |value| (count, value)));
        assert_eq!(strings, all.into_iter().flatten().collect::<Vec<_>>());
    }
}

//! The table of a sequence: where its words lie, and how they are made and scrambled.
//!
//! A *block* is 2^`fold` successive points, so that even a low dimension fills vectors. Blocks follow a Gray code of their
//! own: block `b` is row 0 of the table, xor row `1 + k` for each bit `k` that is set in `b ^ (b >> 1)`.

use super::directions::{BITS, Directions};
use crate::simd::{Int, Isa, Vector, dispatch};
use crate::{Cpu, Error, Key};

/// The words in a block that keep a vector unit busy. Without one, memory matters more.
const WANTED_WIDTH: usize =
    if cfg!(any(target_arch = "x86_64", target_arch = "aarch64")) { 128 } else { 1 };

#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub dimension: usize,
    pub fold: u32,
    pub is_scrambled: bool,
}

impl Layout {
    /// The fastest, for a valid dimension.
    pub const fn best(dimension: usize, is_scrambled: bool) -> Self {
        let fold = WANTED_WIDTH.div_ceil(dimension).next_power_of_two().ilog2();
        Self { dimension, fold, is_scrambled }
    }

    #[cfg(feature = "capi")]
    pub const fn least_words(dimension: usize) -> usize {
        Self { dimension, fold: 0, is_scrambled: true }.words()
    }

    /// The fastest that has at most `words`.
    pub fn within(self, words: usize) -> Result<Self, Error> {
        let mut folded = (0..=self.fold).rev().map(|fold| Self { fold, ..self });
        folded.find(|layout| layout.words() <= words).ok_or(Error::MemoryTooSmall)
    }

    /// The words in a row, which are the coordinates in a block.
    pub const fn width(self) -> usize {
        self.dimension << self.fold
    }

    pub const fn words(self) -> usize {
        (1 + BITS - self.fold as usize) * self.width()
    }

    /// Writes every word of `table`.
    pub fn build(self, directions: Directions, key: Option<Key>, cpu: Cpu, table: &mut [u32]) {
        for (coordinate, mut numbers) in directions.coordinates().take(self.dimension).enumerate() {
            let mut shift = 0;
            if let Some(key) = key {
                let mut element = key.element(coordinate as u64);
                let words: [u32; BITS] = core::array::from_fn(|_| element.next_u32());
                dispatch!(cpu, |isa| scramble(isa, &words[1..], &mut numbers));
                shift = words[0];
            }
            self.set_coordinate(coordinate, shift, &numbers, table);
        }
        if self.fold > 0 {
            for row in table.chunks_exact_mut(self.width()).skip(1) {
                (0..self.fold)
                    .for_each(|k| row.copy_within(..self.dimension << k, self.dimension << k));
            }
        }
    }

    /// Sets it for every point of row 0, and for the first point of the others.
    fn set_coordinate(
        self,
        coordinate: usize,
        shift: u32,
        numbers: &[u32; BITS],
        table: &mut [u32],
    ) {
        let (within, between) = numbers.split_at(self.fold as usize);
        let mut value = shift;
        table[coordinate] = value;
        for point in 1..1_usize << self.fold {
            value ^= within[point.trailing_zeros() as usize];
            table[point * self.dimension + coordinate] = value;
        }
        // Each step to another block also flips the highest bit of the Gray code within it.
        let flipped = within.last().unwrap_or(&0);
        for (row, number) in (1..).zip(between) {
            table[row * self.width() + coordinate] = number ^ flipped;
        }
    }
}

/// Multiplies each number by a lower triangular matrix with ones on its diagonal (Matoušek, 1998). Digit `k`, counted from
/// the top, flips the digits below it by the high bits of `words[k]`.
#[inline(always)]
fn scramble<I: Isa>(isa: I, words: &[u32], numbers: &mut [u32; BITS]) {
    for (group, numbers) in numbers.chunks_exact_mut(I::U32::LANES).enumerate() {
        let plain = I::U32::load(isa, numbers);
        let mut scrambled = plain;
        // Direction number `k` has no digit below digit `k`.
        for (digit, word) in (0..).zip(words).take((group + 1) * I::U32::LANES) {
            let flipped = scrambled ^ plain.constant(word >> (digit + 1));
            scrambled = plain.if_bit(31 - digit, flipped, scrambled);
        }
        scrambled.store(numbers);
    }
}

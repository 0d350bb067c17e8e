//! Cuts the stream into blocks, and notes only whether each has more ones than zeros. Carries and sparse
//! recurrences tie those signs together, at the scale of the generator's lags.

use std::ops::RangeInclusive;

use crate::bounds::windows::Windows;
use crate::chunk::{Chunk, Part};
use crate::evidence::Evidence;
use crate::schedule::LEAST_BYTES;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::{mapped, marks, vectorised};

pub const TEST: Test = Test {
    name: "weight signs",
    typical_of: "generators that mix each word too little, with a few additions, shifts or rotations",
    least_bytes: LEAST_BYTES,
    method: Method::Counters(counters),
};

fn counters(_: usize) -> Vec<Scheduled> {
    let of = |every, part, powers| Scheduled::every(every, WeightSigns { part, powers });
    vec![
        of(2, Part::WHOLE, 3..=3),
        of(1, Part::WHOLE, 4..=13),
        of(2, Part::lowest(8), 3..=10),
        of(1, Part::lowest(1), 3..=10),
        of(2, Part::highest(8), 3..=10),
    ]
}

/// Its table has a histogram of windows for each size of block.
struct WeightSigns {
    part: Part,
    /// A block has 2 to these powers of bits. The first is 3 or 4.
    powers: RangeInclusive<u32>,
}

/// Twice the weight of a block, plus its first bit. That bit breaks ties, so that each sign is exactly fair.
#[inline(always)]
fn score(byte: u8) -> u8 {
    2 * byte.count_ones() as u8 + (byte & 1)
}

/// The scores of blocks of up to 2^6 bits fit a byte.
const LAST_NARROW_POWER: u32 = 6;

/// The score of two blocks together. Reading their scores as one number lets compilers use vectors.
#[inline(always)]
fn joined(scores: &[u8; 2]) -> u16 {
    let both = u16::from_le_bytes(*scores);
    (both & 0xff) + (both >> 8 & !1)
}

#[inline(always)]
fn joined_wide(scores: &[u8; 4]) -> [u8; 2] {
    let both = u32::from_le_bytes(*scores);
    ((both + (both >> 16 & !1)) as u16).to_le_bytes()
}

impl WeightSigns {
    /// For each power, a bit for each block.
    #[inline(always)]
    fn signs(&self, bytes: &[u8]) -> Vec<Vec<[u8; 8]>> {
        let mut signs = Vec::new();
        if self.powers.contains(&3) {
            signs.push(marks(bytes, |&byte| score(byte) > 8));
        }
        if *self.powers.end() == 3 {
            return signs;
        }
        let mut narrow = mapped(bytes.as_chunks().0, |pair| {
            let block = u16::from_le_bytes(*pair);
            (2 * block.count_ones() as u16 + (block & 1)) as u8
        });
        for power in 4..=LAST_NARROW_POWER {
            signs.push(marks(&narrow, |&score| score > 1 << power));
            if power < LAST_NARROW_POWER {
                narrow = mapped(narrow.as_chunks().0, |pair| joined(pair) as u8);
            }
        }
        let mut wide = mapped(narrow.as_chunks().0, |pair| joined(pair).to_le_bytes());
        for power in LAST_NARROW_POWER + 1..=*self.powers.end() {
            signs.push(marks(&wide, |&score| u16::from_le_bytes(score) > 1 << power));
            wide = mapped(wide.as_flattened().as_chunks().0, joined_wide);
        }
        signs
    }
}

impl Counter for WeightSigns {
    fn cells(&self) -> usize {
        self.powers.clone().count() * Windows::SLIDING.cells()
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        let (bytes, tables) = (chunk.part(self.part), table.chunks_mut(Windows::SLIDING.cells()));
        vectorised(
            chunk.cpu,
            #[inline(always)]
            || {
                for (signs, table) in self.signs(bytes).iter().zip(tables) {
                    Windows::slide(signs.as_flattened(), table);
                }
            },
        );
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        let of_size = |(power, table): (u32, &[u64])| {
            let things = format!("signs of the weights of {}-bit blocks", 1 << power);
            Windows::SLIDING.judge(table, &things)
        };
        let tables = table.chunks(Windows::SLIDING.cells());
        Evidence::strongest(self.powers.clone().zip(tables).map(of_size))
            .reworded(|finding| self.part.place() + finding)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bounds::sums::Sum;
    use crate::schedule::MIB;
    use crate::testing::{
        assert_standard, bit_at, failure, lagged, perfect_bytes, sliding_windows, table_of,
    };

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        let bytes = perfect_bytes(1, 1 << 16);
        let of_size = |power: u32| {
            let sign = |block: usize| {
                let (first, bits) = (block << power, 1 << power);
                let weight: u64 = (first..first + bits).map(|at| bit_at(&bytes, at)).sum();
                let half = bits as u64 / 2;
                if weight == half { bit_at(&bytes, first) } else { u64::from(weight > half) }
            };
            sliding_windows(&(0..(8 * bytes.len()) >> power).map(sign).collect::<Vec<_>>())
        };
        for powers in [3..=3, 3..=10, 4..=13] {
            let expected: Vec<u64> = powers.clone().flat_map(of_size).collect();
            assert_eq!(table_of(&WeightSigns { part: Part::WHOLE, powers }, &bytes, 4), expected);
        }
    }

    #[test]
    fn the_predictions_are_standard() {
        let counter = WeightSigns { part: Part::WHOLE, powers: 3..=5 };
        let table = table_of(&counter, &perfect_bytes(2, 1 << 22), 4);
        let predictions =
            table.chunks(1 << 14).flat_map(|table| Windows::SLIDING.predictions(table));
        assert_standard(predictions.map(Sum::squared_score));
    }

    #[test]
    fn a_sum_of_rotated_words_fails() {
        let ranrot = lagged(7, |x| x(3).rotate_right(13).wrapping_add(x(7).rotate_right(9)));
        assert!(failure(&TEST, 4, 256 * MIB, ranrot).contains("signs of the weights of"));
    }
}

//! Whether a word's remainder by 3 follows from those of the eight before it. A rotation keeps that remainder or
//! negates it, and a sum loses only its carry.

use super::trits::{self, BLOCK, DIGITS, HISTORIES};
use crate::bounds::counts;
use crate::chunk::Chunk;
use crate::evidence::Evidence;
use crate::schedule::LEAST_BYTES;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::{number, tally, vectorised};

pub const TEST: Test = Test {
    name: "mod 3",
    typical_of: "generators that only add and rotate",
    least_bytes: LEAST_BYTES,
    method: Method::Counters(counters),
};

fn counters(_: usize) -> Vec<Scheduled> {
    vec![
        Scheduled::every(4, Mod3::<2>),
        Scheduled::every(2, Mod3::<4>),
        Scheduled::every(2, Mod3::<8>),
    ]
}

/// On units of `SIZE` bytes. Its table has a row for each history, and a column for each remainder.
struct Mod3<const SIZE: usize>;

const THIRDS: [f64; 3] = [1.0 / 3.0; 3];
/// For a unit of all ones, which is left out so that the remainders are equally likely.
const NO_DIGIT: u8 = 3;

#[inline(always)]
fn digit<const SIZE: usize>(unit: &[u8; SIZE]) -> u8 {
    let value = number(unit);
    // 2^30 leaves 1, so adding pieces of that size keeps the remainder, in fewer bits.
    let small = match SIZE {
        8 => ((value & 0x3fff_ffff) + (value >> 30 & 0x3fff_ffff) + (value >> 60)) as u32,
        _ => value as u32,
    };
    let small = if SIZE == 2 { small } else { (small & 0xffff) + (small >> 16) };
    let small = if SIZE == 2 { small } else { (small & 0xff) + (small >> 8) } as u16;
    if value == u64::MAX >> (64 - 8 * SIZE) { NO_DIGIT } else { (small % 3) as u8 }
}

/// Each digit of a row's index then is the factor of the remainder at its place, in a sum with the newest one.
fn combinations(table: &[u64]) -> Vec<u64> {
    let mut rows: Vec<[u64; 3]> = table.as_chunks().0.to_vec();
    for step in (0..DIGITS as u32).map(|place| 3_usize.pow(place)) {
        for first in (0..HISTORIES).step_by(3 * step).flat_map(|start| start..start + step) {
            let [zero, one, two] = [0, 1, 2].map(|digit| rows[first + digit * step]);
            for factor in 0..3 {
                let count =
                    |sum: usize| zero[sum] + one[(sum + 2 * factor) % 3] + two[(sum + factor) % 3];
                rows[first + factor * step] = [0, 1, 2].map(count);
            }
        }
    }
    rows.into_flattened()
}

impl<const SIZE: usize> Counter for Mod3<SIZE> {
    fn cells(&self) -> usize {
        3 * HISTORIES
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        let (mut digits, mut room) = (Vec::with_capacity(BLOCK), [[0; BLOCK]; 2]);
        let mut cells = [0; BLOCK];
        vectorised(
            chunk.cpu,
            #[inline(always)]
            || {
                for units in chunk.bytes.as_chunks::<SIZE>().0.chunks(BLOCK) {
                    digits.resize(units.len(), 0);
                    for (target, unit) in digits.iter_mut().zip(units) {
                        *target = digit(unit);
                    }
                    if digits.contains(&NO_DIGIT) {
                        digits.retain(|&digit| digit != NO_DIGIT);
                    }
                    let histories = trits::histories(&digits, &mut room);
                    let followed = histories.iter().zip(digits.get(DIGITS..).unwrap_or_default());
                    for (cell, (&history, &digit)) in cells.iter_mut().zip(followed) {
                        *cell = history.wrapping_mul(3).wrapping_add(digit.into());
                    }
                    tally(&cells[..histories.len()], usize::from, |cell| table[cell] += 1);
                }
            },
        );
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        let bits = 8 * SIZE;
        let (of_one, index) = counts::largest_row(&combinations(table), &THIRDS);
        let of_sum = Evidence::new(of_one, || {
            let term = |lag: u32| match index / 3_usize.pow(lag - 1) % 3 {
                0 => String::new(),
                factor => format!(" {} x[n-{lag}]", if factor == 1 { '+' } else { '-' }),
            };
            let earlier: String = (1..=DIGITS as u32).map(term).collect();
            format!("for words of {bits} bits, x[n]{earlier} leaves some remainders by 3 too often")
        });
        let of_all = Evidence::new(counts::rows_together(table, &THIRDS), || {
            format!(
                "the remainder by 3 of {bits} bits depends on the {DIGITS} remainders before it"
            )
        });
        Evidence::strongest([of_sum, of_all])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{assert_standard, failure, lagged, perfect_bytes, table_of};

    fn assert_plain<const SIZE: usize>() {
        let (mut bytes, mut expected) = (perfect_bytes(1, 80_000), vec![0; 3 * HISTORIES]);
        bytes[800..824].fill(0xff);
        for block in bytes.as_chunks::<SIZE>().0.chunks(BLOCK) {
            let kept = block.iter().filter(|&&unit| unit != [0xff; SIZE]);
            let remainders: Vec<usize> = kept.map(|unit| (number(unit) % 3) as usize).collect();
            for nine in remainders.windows(9) {
                expected[nine.iter().fold(0, |cell, remainder| 3 * cell + remainder)] += 1;
            }
        }
        assert_eq!(table_of(&Mod3::<SIZE>, &bytes, 4), expected);
    }

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        assert_plain::<2>();
        assert_plain::<4>();
        assert_plain::<8>();
    }

    #[test]
    fn the_rows_are_standard_before_and_after_the_transform() {
        let table = table_of(&Mod3::<2>, &perfect_bytes(2, 1 << 20), 4);
        for table in [combinations(&table), table] {
            let cells = table.chunks(3).flat_map(|row| counts::of_row(row, &THIRDS));
            assert_standard(
                cells.map(|cell| 1.5 * (cell.hits - cell.expected).powi(2) / cell.expected),
            );
        }
    }

    #[test]
    fn a_sum_of_rotated_words_fails_with_its_lags() {
        // Rotating by an odd number of bits negates the remainder.
        let ranrot = lagged(7, |x| x(3).rotate_right(13).wrapping_add(x(7).rotate_right(10)));
        assert!(failure(&TEST, 4, MIB, ranrot).contains("32 bits, x[n] + x[n-3] - x[n-7] leaves"));
    }
}

//! Blackman and Vigna's test of Hamming-weight dependencies: whether the weight of a word follows from those of the
//! eight before it, each taken as low, middling or high.

use super::trits::{self, BLOCK, DIGITS, HISTORIES};
use crate::bounds::sums::{self, Sum};
use crate::chunk::Chunk;
use crate::evidence::Evidence;
use crate::schedule::LEAST_BYTES;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::{number, tally, vectorised};

pub const TEST: Test = Test {
    name: "weight dependence",
    typical_of: "xorshift and other sparse linear generators, even when a sum of their words is the output",
    least_bytes: LEAST_BYTES,
    method: Method::Counters(counters),
};

fn counters(word_size: usize) -> Vec<Scheduled> {
    vec![
        Scheduled::every(4, WeightDependence::<2>),
        Scheduled::every(word_size as u64 / 4, WeightDependence::<4>),
        Scheduled::every(1, WeightDependence::<8>),
    ]
}

/// On units of `SIZE` bytes. Its table has, for each history, the number of units after it and their total weight.
struct WeightDependence<const SIZE: usize>;

impl<const SIZE: usize> WeightDependence<SIZE> {
    const HALF: u8 = 4 * SIZE as u8;
    /// About half of all weights are this close to the mean.
    const MIDDLING: u8 = if SIZE == 8 { 2 } else { 1 };

    #[inline(always)]
    fn digit(weight: u8) -> u8 {
        u8::from(weight >= Self::HALF - Self::MIDDLING)
            + u8::from(weight > Self::HALF + Self::MIDDLING)
    }

    fn sums(table: &[u64]) -> Vec<Sum> {
        let sum = |&[units, ones]: &[u64; 2]| Sum::of_bits(ones, 8 * SIZE as u64 * units);
        table.as_chunks().0.iter().map(sum).collect()
    }
}

/// Each digit of an index then says what is asked of the unit at its place: 0 nothing, 1 its side, 2 its extremity.
fn transformed(mut sums: Vec<Sum>) -> Vec<Sum> {
    const WEIGHTS: [[f64; 3]; 3] = [[1.0, 1.0, 1.0], [1.0, 0.0, -1.0], [1.0, -1.0, 1.0]];
    for step in (0..DIGITS as u32).map(|place| 3_usize.pow(place)) {
        for first in (0..HISTORIES).step_by(3 * step).flat_map(|start| start..start + step) {
            let three = [0, 1, 2].map(|digit| sums[first + digit * step]);
            for (digit, weights) in WEIGHTS.iter().enumerate() {
                let terms = || three.iter().zip(weights);
                sums[first + digit * step] = Sum {
                    total: terms().map(|(sum, weight)| weight * sum.total).sum(),
                    variance: terms().map(|(sum, weight)| weight * weight * sum.variance).sum(),
                };
            }
        }
    }
    sums
}

impl<const SIZE: usize> Counter for WeightDependence<SIZE> {
    fn cells(&self) -> usize {
        2 * HISTORIES
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        // The number of units is in the high half of each cell, so that one addition serves both.
        let mut cells = vec![0_u64; HISTORIES];
        let (mut weights, mut digits, mut room) = ([0; BLOCK], [0; BLOCK], [[0; BLOCK]; 2]);
        let (cells, mut pairs) = (&mut cells[..HISTORIES], [0; BLOCK]);
        vectorised(
            chunk.cpu,
            #[inline(always)]
            || {
                for units in chunk.bytes.as_chunks::<SIZE>().0.chunks(BLOCK) {
                    for (weight, unit) in weights.iter_mut().zip(units) {
                        *weight = number(unit).count_ones() as u8;
                    }
                    for (digit, &weight) in digits.iter_mut().zip(&weights) {
                        *digit = Self::digit(weight);
                    }
                    let histories = trits::histories(&digits[..units.len()], &mut room);
                    let followed = histories.iter().zip(&weights[DIGITS..]);
                    for (pair, (&history, &weight)) in pairs.iter_mut().zip(followed) {
                        *pair = u32::from(history) << 8 | u32::from(weight);
                    }
                    tally(
                        &pairs[..histories.len()],
                        |pair| pair,
                        |pair| {
                            cells[pair as usize >> 8] += (1 << 32) + u64::from(pair & 0xff);
                        },
                    );
                }
            },
        );
        for ([units, ones], &cell) in table.as_chunks_mut().0.iter_mut().zip(&*cells) {
            *units += cell >> 32;
            *ones += cell & 0xffff_ffff;
        }
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        let (sums, bits) = (Self::sums(table), 8 * SIZE);
        let (of_one, index) = sums::largest(&transformed(sums.clone()));
        let of_some = Evidence::new(of_one, || {
            let is_asked = |lag: &u32| !(index / 3_usize.pow(lag - 1)).is_multiple_of(3);
            let lags = (1..=DIGITS as u32).filter(is_asked);
            match &lags.map(|lag| format!("w[n-{lag}]")).collect::<Vec<_>>()[..] {
                [] => "ones and zeros are not equally frequent".into(),
                earlier => {
                    format!("the weight w[n] of {bits} bits depends on {}", earlier.join(", "))
                }
            }
        });
        let of_all = Evidence::new(sums::together(&sums), || {
            format!("the weight of {bits} bits depends on the {DIGITS} weights before it")
        });
        Evidence::strongest([of_some, of_all])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{assert_standard, failure, perfect_bytes, table_of};

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        let (bytes, mut expected) = (perfect_bytes(1, 40_000), vec![0; 2 * HISTORIES]);
        let weight = |unit: &[u8]| unit.iter().map(|byte| u64::from(byte.count_ones())).sum();
        let weights: Vec<u64> = bytes.chunks(4).map(weight).collect();
        for nine in weights.chunks(BLOCK).flat_map(|block| block.windows(9)) {
            let digit = |weight: &u64| [15, 18].iter().filter(|&least| weight >= least).count();
            let history = nine[..8].iter().fold(0, |history, weight| 3 * history + digit(weight));
            expected[2 * history] += 1;
            expected[2 * history + 1] += nine[8];
        }
        assert_eq!(table_of(&WeightDependence::<4>, &bytes, 4), expected);
    }

    #[test]
    fn the_sums_are_standard_before_and_after_the_transform() {
        let table = table_of(&WeightDependence::<8>, &perfect_bytes(2, 1 << 22), 8);
        let sums = WeightDependence::<8>::sums(&table);
        assert_standard(sums.iter().map(|sum| sum.squared_score()));
        assert_standard(transformed(sums).into_iter().map(Sum::squared_score));
    }

    #[test]
    fn marsaglias_xorshift128_fails() {
        let mut state = [123_456_789_u32, 362_436_069, 521_288_629, 88_675_123];
        let xorshift = move || {
            let [oldest, second, third, newest] = state;
            let mixed = oldest ^ oldest << 11;
            state = [second, third, newest, newest ^ newest >> 19 ^ mixed ^ mixed >> 8];
            u64::from(state[3])
        };
        assert!(failure(&TEST, 4, 2048 * MIB, xorshift).starts_with("the weight"));
    }
}

//! The number of bits in which 64 bits differ from those a power of two earlier.

use super::distance_in_words;
use crate::bounds::counts;
use crate::chunk::Chunk;
use crate::evidence::Evidence;
use crate::schedule::LEAST_BYTES;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::{tally, vectorised};

pub const TEST: Test = Test {
    name: "Hamming distances",
    typical_of: "generators that mix a counter too little",
    least_bytes: LEAST_BYTES,
    method: Method::Counters(counters),
};

fn counters(word_size: usize) -> Vec<Scheduled> {
    let of_lag = |power: u32| Scheduled::every(4, Distances { lag: 1 << power, word_size });
    (1..=13).map(of_lag).collect()
}

struct Distances {
    /// In bytes.
    lag: usize,
    word_size: usize,
}

/// Distances are found so many at a time, with vectors.
const BLOCK: usize = 1024;

/// The chance of each number of ones among 64 bits.
fn binomial_chances() -> Vec<f64> {
    let ways = (1..=64).scan(1_u128, |ways, ones| {
        *ways = *ways * (65 - ones) / ones;
        Some(*ways)
    });
    std::iter::once(1).chain(ways).map(|ways| ways as f64 / (1_u128 << 64) as f64).collect()
}

impl Counter for Distances {
    fn cells(&self) -> usize {
        65
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        let units = chunk.bytes.get(self.lag..).unwrap_or_default().as_chunks().0;
        let (earlier, table) = (chunk.bytes.as_chunks().0, &mut table[..65]);
        vectorised(
            chunk.cpu,
            #[inline(always)]
            || {
                let mut distances = [0; BLOCK];
                for (units, earlier) in units.chunks(BLOCK).zip(earlier.chunks(BLOCK)) {
                    for ((distance, unit), earlier) in distances.iter_mut().zip(units).zip(earlier)
                    {
                        let difference = u64::from_le_bytes(*unit) ^ u64::from_le_bytes(*earlier);
                        *distance = difference.count_ones() as u8;
                    }
                    tally(&distances[..units.len()], usize::from, |distance| table[distance] += 1);
                }
            },
        );
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        let (chances, lag) = (binomial_chances(), distance_in_words(self.lag, self.word_size));
        let of_cut = |(is_in, in_words): (&dyn Fn(usize) -> bool, String)| {
            let hits: u64 = (0..=64).filter(|&ones| is_in(ones)).map(|ones| table[ones]).sum();
            let chance: f64 = (0..=64).filter(|&ones| is_in(ones)).map(|ones| chances[ones]).sum();
            let (row, chances) = ([hits, table.iter().sum::<u64>() - hits], [chance, 1.0 - chance]);
            Evidence::new(counts::rows_together(&row, &chances), || {
                let count = counts::of_row(&row, &chances).next().expect("it has two");
                format!(
                    "64 bits differ from those {lag} earlier in {in_words} {}",
                    count.in_words()
                )
            })
        };
        let mut all = vec![
            Evidence::new(counts::rows_together(table, &chances), || {
                format!(
                    "the number of places in which 64 bits differ from those {lag} earlier is not binomial"
                )
            }),
            of_cut((&|ones| ones < 32, "fewer than 32 places".into())),
            of_cut((&|ones| ones % 2 == 0, "an even number of places".into())),
        ];
        all.extend((3..30).step_by(2).map(|far| {
            let in_words = format!("at most {} or at least {} places", 32 - far, 32 + far);
            of_cut((&|ones| ones.abs_diff(32) >= far, in_words))
        }));
        Evidence::strongest(all)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{assert_poisson, bit_at, failure, perfect_bytes, table_of};

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        let (bytes, mut expected) = (perfect_bytes(1, 8192), vec![0; 65]);
        for start in (0..8 * (8192 - 8)).step_by(64) {
            let differs = |at: &usize| bit_at(&bytes, *at) != bit_at(&bytes, at + 16);
            expected[(start..start + 64).filter(differs).count()] += 1;
        }
        assert_eq!(table_of(&Distances { lag: 2, word_size: 4 }, &bytes, 4), expected);
    }

    #[test]
    fn the_distances_are_binomial() {
        let (counter, chances) = (Distances { lag: 4, word_size: 4 }, binomial_chances());
        let of_seed = |seed| {
            let table = table_of(&counter, &perfect_bytes(seed, 1 << 16), 4);
            counts::of_row(&table, &chances).collect::<Vec<_>>()
        };
        assert_poisson((0..50).flat_map(of_seed));
    }

    #[test]
    fn splitmix_with_a_step_of_1_fails() {
        let mut counter = 0_u64;
        let mixed = move || {
            counter += 1;
            let once = (counter ^ counter >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let twice = (once ^ once >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            twice ^ twice >> 31
        };
        assert!(failure(&TEST, 8, 2048 * MIB, mixed).starts_with("64 bits differ from those"));
    }
}

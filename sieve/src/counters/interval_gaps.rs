//! Knuth's gap test: the distances between words that fall in a small interval at 0.

use crate::bounds::counts;
use crate::chunk::{Chunk, Part};
use crate::evidence::Evidence;
use crate::schedule::LEAST_BYTES;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::{marks, vectorised};

pub const TEST: Test = Test {
    name: "interval gaps",
    typical_of: "lagged Fibonacci and subtract-with-borrow generators, even when combined with another",
    least_bytes: LEAST_BYTES,
    method: Method::Counters(counters),
};

fn counters(_: usize) -> Vec<Scheduled> {
    [3, 7].map(|zeros| Scheduled::every(2, IntervalGaps { zeros })).into()
}

/// Its table counts the gaps by the words that missed the interval. The last cell has those that were given up.
struct IntervalGaps {
    /// A word is in the interval if so many of its top bits are 0.
    zeros: u32,
}

impl IntervalGaps {
    /// A gap is given up after this many misses, and another begins.
    fn longest(&self) -> usize {
        16 << self.zeros
    }

    fn chances(&self) -> Vec<f64> {
        let hit = 1.0 / f64::from(1 << self.zeros);
        let mut chances: Vec<f64> =
            std::iter::successors(Some(hit), |chance| Some(chance * (1.0 - hit)))
                .take(self.cells())
                .collect();
        chances[self.longest()] /= hit;
        chances
    }
}

impl Counter for IntervalGaps {
    fn cells(&self) -> usize {
        self.longest() + 1
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        let (tops, longest) = (chunk.part(Part::highest(8)), self.longest());
        vectorised(
            chunk.cpu,
            #[inline(always)]
            || {
                let hits = marks(tops, |&top| top < 128 >> (self.zeros - 1));
                // A gap begins only where it has room to end, or else long ones would be too rare.
                let last_start = (64 * hits.len()).saturating_sub(longest + 64);
                let mut start = 0;
                for (group, hits) in hits.iter().enumerate() {
                    let mut hits = u64::from_le_bytes(*hits);
                    while start < last_start {
                        let misses = 64 * group + hits.trailing_zeros() as usize - start;
                        if misses >= longest {
                            table[longest] += 1;
                            start += longest;
                        } else if hits != 0 {
                            table[misses] += 1;
                            start += misses + 1;
                            hits &= hits - 1;
                        } else {
                            break;
                        }
                    }
                }
            },
        );
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        let chances = self.chances();
        let of_size = |size: usize| {
            let row: Vec<u64> = table.chunks(size).map(|cells| cells.iter().sum()).collect();
            let chances: Vec<f64> = chances.chunks(size).map(|cells| cells.iter().sum()).collect();
            let counts: Vec<_> = counts::of_row(&row, &chances).collect();
            let (of_one, at) = counts::largest(&counts);
            let finding = || {
                let (first, last) = (at * size + 1, (at + 1) * size);
                let apart = match size {
                    _ if first > self.longest() => format!("more than {}", self.longest()),
                    1 => first.to_string(),
                    _ => format!("{first} to {last}"),
                };
                let (parts, times) = (1 << self.zeros, counts[at].in_words());
                format!(
                    "successive words in the lowest 1/{parts} of the range lie {apart} apart {times}"
                )
            };
            [of_one, counts::rows_together(&row, &chances)]
                .map(|ln_odds| Evidence::new(ln_odds, finding))
        };
        Evidence::strongest([1, 1 << self.zeros].into_iter().flat_map(of_size))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{assert_poisson, failure, lagged, perfect_bytes, table_of};

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        let (mut bytes, mut expected) = (perfect_bytes(1, 1 << 16), vec![0; 129]);
        bytes[4000..6000].fill(0xff);
        let (tops, mut start): (Vec<u8>, usize) =
            (bytes.iter().skip(3).step_by(4).copied().collect(), 0);
        while start < tops.len() - 128 - 64 {
            let misses = tops[start..].iter().take(128).take_while(|&&top| top >= 32).count();
            expected[misses] += 1;
            start += (misses + 1).min(128);
        }
        assert_eq!(table_of(&IntervalGaps { zeros: 3 }, &bytes, 4), expected);
    }

    #[test]
    fn the_gaps_are_geometric() {
        let counter = IntervalGaps { zeros: 7 };
        let (table, chances) =
            (table_of(&counter, &perfect_bytes(2, 1 << 24), 4), counter.chances());
        assert!((chances.iter().sum::<f64>() - 1.0).abs() < 1e-12);
        assert_poisson(counts::of_row(&table, &chances));
    }

    #[test]
    fn a_lagged_difference_fails() {
        let finding = failure(&TEST, 4, 64 * MIB, lagged(24, |x| x(10).wrapping_sub(x(24))));
        assert!(finding.starts_with("successive words in the lowest 1/8"), "{finding}");
    }
}

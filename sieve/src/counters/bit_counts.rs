//! How often each bit of the words is set, and how often it differs from the same bit a few words earlier.

use super::distance_in_words;
use crate::bounds::sums::{self, Sum};
use crate::chunk::Chunk;
use crate::evidence::Evidence;
use crate::schedule::LEAST_BYTES;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::{number, vectorised};

pub const TEST: Test = Test {
    name: "bit counts",
    typical_of: "biased hardware, words that are narrower than was said, and ciphers with too few rounds",
    least_bytes: LEAST_BYTES,
    method: Method::Counters(counters),
};

fn counters(word_size: usize) -> Vec<Scheduled> {
    let lagged =
        |words: usize| Scheduled::every(4, BitCounts { lag: words * word_size, word_size });
    let mut all = vec![Scheduled::always(BitCounts { lag: 0, word_size })];
    all.extend([1, 2, 3, 4, 8, 16, 32, 64].map(lagged));
    all
}

/// Its table has the ones in each of 64 bits, and then the number of such units.
struct BitCounts {
    /// In bytes. With 0, it counts the words themselves.
    lag: usize,
    word_size: usize,
}

/// The bytes that are added side by side.
const ROW: usize = 512;
/// So many rows are first added up bit by bit, into three rows for the ones, twos and fours.
const GROUP: usize = 7;
/// The sums of so many groups fit in a byte.
const GROUPS_IN_A_BYTE: usize = 36;

type Group = [u8; GROUP * ROW];

/// The sum of three bits, as its ones and twos.
#[inline(always)]
fn add_three(a: u64, b: u64, c: u64) -> (u64, u64) {
    (a ^ b ^ c, a & b | (a ^ b) & c)
}

/// Adds up the bits of the exclusive or of the groups, with `earlier` under `mask`.
#[inline(always)]
fn add_groups(groups: &[Group], earlier: &[Group], mask: u64, ones: &mut [u64]) {
    const LANES: usize = ROW / 8;
    const LOWEST: u64 = u64::MAX / 255;
    let mut byte_sums = [[0_u64; LANES]; 8];
    for (group, earlier) in groups.iter().zip(earlier) {
        let (units, earlier) = (group.as_chunks().0, earlier.as_chunks().0);
        for lane in 0..LANES {
            let row = |row: usize| {
                number::<8>(&units[row * LANES + lane])
                    ^ number::<8>(&earlier[row * LANES + lane]) & mask
            };
            let (first, second) =
                (add_three(row(0), row(1), row(2)), add_three(row(3), row(4), row(5)));
            let (ones, carries) = add_three(first.0, second.0, row(6));
            let (twos, fours) = add_three(first.1, second.1, carries);
            for (bit, sums) in (0..).zip(&mut byte_sums) {
                sums[lane] += (ones >> bit & LOWEST)
                    + 2 * (twos >> bit & LOWEST)
                    + 4 * (fours >> bit & LOWEST);
            }
        }
    }
    for (bit, sums) in byte_sums.iter().enumerate() {
        // Sums of 16 bits have room for all lanes.
        for parity in 0..2 {
            let wide: u64 =
                sums.iter().map(|sum| sum >> (8 * parity) & 0x00ff_00ff_00ff_00ff).sum();
            (0..4).for_each(|pair| {
                ones[16 * pair + 8 * parity + bit] += wide >> (16 * pair) & 0xffff
            });
        }
    }
}

impl BitCounts {
    fn sums(&self, table: &[u64]) -> Vec<Sum> {
        let (bits, halves) = (8 * self.word_size, 8 / self.word_size);
        let ones = |bit: usize| table[bit..64].iter().step_by(bits).sum();
        (0..bits).map(|bit| Sum::of_bits(ones(bit), halves as u64 * table[64])).collect()
    }
}

impl Counter for BitCounts {
    fn cells(&self) -> usize {
        65
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        let groups = chunk.bytes.get(self.lag..).unwrap_or_default().as_chunks().0;
        let (earlier, mask) = (chunk.bytes.as_chunks().0, if self.lag == 0 { 0 } else { u64::MAX });
        vectorised(
            chunk.cpu,
            #[inline(always)]
            || {
                for (groups, earlier) in
                    groups.chunks(GROUPS_IN_A_BYTE).zip(earlier.chunks(GROUPS_IN_A_BYTE))
                {
                    add_groups(groups, earlier, mask, table);
                }
            },
        );
        table[64] += (size_of_val(groups) / 8) as u64;
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        let sums = self.sums(table);
        let (of_one, bit) = sums::largest(&sums);
        let finding = || {
            let share = 50.0 - 50.0 * sums[bit].total / sums[bit].variance;
            let lag = distance_in_words(self.lag, self.word_size);
            match self.lag {
                0 => format!("bit {bit} is set in {share:.4}% of the words"),
                _ => format!(
                    "bit {bit} differs from its value {lag} earlier in {share:.4}% of the words"
                ),
            }
        };
        Evidence::strongest(
            [of_one, sums::together(&sums)].map(|odds| Evidence::new(odds, finding)),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{assert_standard, bit_at, engine, failure, perfect_bytes, table_of};

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        // Bytes of all ones fill the partial sums to their brims.
        for (bytes, lag) in [(perfect_bytes(1, 140_004), 12), (vec![0xff; 140_000], 0)] {
            let mut expected = vec![0; 65];
            for at in 0..(bytes.len() - lag) / (GROUP * ROW) * (GROUP * ROW) * 8 {
                let earlier = if lag == 0 { 0 } else { bit_at(&bytes, at) };
                expected[at % 64] += bit_at(&bytes, at + 8 * lag) ^ earlier;
                expected[64] += u64::from(at % 64 == 0);
            }
            assert_eq!(table_of(&BitCounts { lag, word_size: 4 }, &bytes, 4), expected);
        }
    }

    #[test]
    fn the_sums_are_standard() {
        let of_seed = |seed: u64| {
            let counter = BitCounts { lag: 8 * (seed as usize % 3), word_size: 4 << (seed % 2) };
            counter.sums(&table_of(&counter, &perfect_bytes(seed, 1 << 14), counter.word_size))
        };
        assert_standard((0..100).flat_map(of_seed).map(Sum::squared_score));
    }

    #[test]
    fn a_slight_bias_fails() {
        let mut next = engine("chacha8");
        let biased = move || next() | u64::from(next().is_multiple_of(64)) << 9;
        assert!(failure(&TEST, 4, 4 * MIB, biased).starts_with("bit 9 is set in 50."));
    }
}

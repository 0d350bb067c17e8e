//! The distance from each 16-bit value to the last one like it.
//!
//! Whatever came before, the next value is any given one with a chance of 2^-16. So a range of gaps is expected that
//! often for each step that a value has spent waiting at such an age.

use std::ops::Range;

use crate::bounds::counts::{self, Count};
use crate::chunk::{Chunk, Part};
use crate::evidence::Evidence;
use crate::test::{Counter, Method, Scheduled, Test};

pub const TEST: Test = Test {
    name: "16-bit gaps",
    typical_of: "generators with a small state or a small table, and those that spread their values too evenly",
    least_bytes: 256 << 10,
    method: Method::Counters(counters),
};

fn counters(_: usize) -> Vec<Scheduled> {
    vec![
        Scheduled::every(2, Gaps(Part::WHOLE)),
        Scheduled::every(2, Gaps(Part::lowest(8))),
        Scheduled::every(4, Gaps(Part::highest(8))),
        Scheduled::every(2, Gaps(Part::lowest(1))),
    ]
}

/// Its table has two cells for each bin: the gaps that ended in it, and the steps that were spent in it.
struct Gaps(Part);

/// A bin is the exponent of a gap and the first bits of its fraction, as a float has them.
const BINS_IN_AN_OCTAVE: usize = 128;
const DROPPED_BITS: u32 = f32::MANTISSA_DIGITS - 1 - BINS_IN_AN_OCTAVE.ilog2();
/// No gap in a chunk reaches this many octaves.
const BINS: usize = 20 * BINS_IN_AN_OCTAVE;
/// A value that has not been seen in this chunk gets an age beyond all bins.
const UNSEEN: i32 = -(1 << 20);

#[inline(always)]
fn bin_of(gap: i32) -> usize {
    (((gap as f32).to_bits() - 1_f32.to_bits()) >> DROPPED_BITS) as usize
}

fn gaps_of(bins: Range<usize>) -> Range<u64> {
    let least =
        |bin: usize| f32::from_bits(1_f32.to_bits() + ((bin as u32) << DROPPED_BITS)).ceil() as u64;
    least(bins.start)..least(bins.end)
}

/// For each bin, the number of waits that stopped in it, above the sum of their lengths.
struct Waits(Vec<u64>);

impl Waits {
    const SUM_BITS: u32 = 42;

    fn new() -> Self {
        Self(vec![0; BINS + BINS_IN_AN_OCTAVE])
    }

    #[inline(always)]
    fn add(&mut self, length: i32) {
        self.0[bin_of(length)] += (1 << Self::SUM_BITS) + length as u64;
    }

    fn number_and_sum(&self, bin: usize) -> (u64, u64) {
        (self.0[bin] >> Self::SUM_BITS, self.0[bin] % (1 << Self::SUM_BITS))
    }
}

/// The counts of groups of `size` bins.
fn grouped(table: &[u64], size: usize) -> Vec<Count> {
    let count = |cells: &[u64]| {
        let sum = |column: usize| cells[column..].iter().step_by(2).sum::<u64>() as f64;
        Count { hits: sum(0), expected: sum(1) / 65_536.0 }
    };
    table.chunks(2 * size).map(count).collect()
}

impl Counter for Gaps {
    fn cells(&self) -> usize {
        2 * BINS
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        let values = chunk.part(self.0).as_chunks().0;
        let (mut last_seen, mut ended) = (vec![UNSEEN; 1 << 16], Waits::new());
        let last_seen = &mut last_seen[..1 << 16];
        for (now, value) in (0..).zip(values) {
            ended.add(
                now - std::mem::replace(
                    &mut last_seen[usize::from(u16::from_le_bytes(*value))],
                    now,
                ),
            );
        }
        let (mut open, last) = (Waits::new(), values.len() as i32 - 1);
        last_seen.iter().filter(|&&seen| seen < last).for_each(|seen| open.add(last - seen));

        let mut longer = 0;
        for (bin, [hits, steps]) in table.as_chunks_mut().0.iter_mut().enumerate().rev() {
            let ((ended, ended_sum), (open, open_sum)) =
                (ended.number_and_sum(bin), open.number_and_sum(bin));
            let Range { start, end } = gaps_of(bin..bin + 1);
            *hits += ended;
            *steps += longer * (end - start) + ended_sum + open_sum - (ended + open) * (start - 1);
            longer += ended + open;
        }
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        let of_size = |size: usize| {
            let counts = grouped(table, size);
            let (of_one, at) = counts::largest(&counts);
            let finding = || {
                let gaps = match gaps_of(at * size..(at + 1) * size) {
                    gaps if gaps.end - gaps.start == 1 => gaps.start.to_string(),
                    gaps => format!("{} to {}", gaps.start, gaps.end - 1),
                };
                let times = counts[at].in_words();
                format!("{}a 16-bit value comes again after {gaps} steps {times}", self.0.place())
            };
            [of_one, counts::together(&counts)].map(|ln_odds| Evidence::new(ln_odds, finding))
        };
        Evidence::strongest(
            [1, 16, BINS_IN_AN_OCTAVE, 4 * BINS_IN_AN_OCTAVE].into_iter().flat_map(of_size),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{assert_poisson, failure, perfect_bytes, table_of};

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        // With few values, gaps end often enough for a short stream.
        let bytes: Vec<u8> = perfect_bytes(1, 6000).iter().map(|byte| byte % 16).collect();
        let (values, mut expected) = (bytes.as_chunks::<2>().0, vec![0; 2 * BINS]);
        for (start, value) in values.iter().enumerate() {
            for (age, later) in (1..).zip(&values[start + 1..]) {
                let octave = u64::ilog2(age);
                let bin = 128 * octave as usize + ((128 * age) >> octave) as usize - 128;
                expected[2 * bin + 1] += 1;
                if later == value {
                    expected[2 * bin] += 1;
                    break;
                }
            }
        }
        assert_eq!(table_of(&Gaps(Part::WHOLE), &bytes, 4), expected);
    }

    #[test]
    fn the_counts_are_poisson() {
        let of_seed =
            |seed| grouped(&table_of(&Gaps(Part::WHOLE), &perfect_bytes(seed, 1 << 20), 4), 1);
        assert_poisson((0..4).flat_map(of_seed));
    }

    #[test]
    fn a_mixed_32_bit_counter_with_even_halves_fails() {
        let mut counter = 0_u32;
        let too_even = move || {
            counter = counter.wrapping_add(0x9e37_79b9);
            let half = |half: u32| (half ^ half >> 7).wrapping_mul(0x2c1b) & 0xffff;
            u64::from(half(counter >> 16) << 16 | half(counter & 0xffff))
        };
        assert!(failure(&TEST, 4, MIB, too_even).contains("a 16-bit value comes again after"));
    }
}

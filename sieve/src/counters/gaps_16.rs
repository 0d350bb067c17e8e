//! The distance from each 16-bit value to the last one like it.
//!
//! Whatever came before, the next value is any given one with a chance of 2^-16. So a range of gaps is expected that
//! often for each step that a value has spent waiting at such an age.

use std::ops::Range;

use crate::bounds::counts::{self, Count};
use crate::chunk::{Chunk, Part};
use crate::evidence::Evidence;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::{tally, vectorised};

pub const TEST: Test = Test {
    name: "16-bit gaps",
    typical_of: "generators with a small state or a small table, and those that spread their values too evenly",
    least_bytes: 256 << 10,
    method: Method::Counters(counters),
};

fn counters(_: usize) -> Vec<Scheduled> {
    vec![
        Scheduled::every(4, Gaps(Part::WHOLE)),
        Scheduled::every(4, Gaps(Part::lowest(8))),
        Scheduled::every(8, Gaps(Part::highest(8))),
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
/// Waits are taken so many at a time, so that finding their bins can use vectors.
const BLOCK: usize = 1024;

/// When each value was last seen, before any has been. The ages then lie beyond the bins that are counted. They
/// differ, because additions to one bin would wait for each other.
#[inline(always)]
fn never_seen() -> Vec<i32> {
    let mut times = vec![0; 1 << 16];
    for (value, time) in (0..).zip(&mut times) {
        *time = -(1 << 20) - (1 + value % 64) * (1 << 13);
    }
    times
}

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
    /// A power of two spares a check of each index.
    const CELLS: usize = BINS.next_power_of_two();

    fn new() -> Self {
        Self(vec![0; Self::CELLS])
    }

    /// Takes at most a [`BLOCK`].
    #[inline(always)]
    fn add(&mut self, lengths: &[i32]) {
        let mut pairs = [0_u64; BLOCK];
        for (pair, &length) in pairs.iter_mut().zip(lengths) {
            *pair = ((bin_of(length) % Self::CELLS) as u64) << 32 | u64::from(length as u32);
        }
        let cells = &mut self.0[..Self::CELLS];
        tally(
            &pairs[..lengths.len()],
            |pair| pair,
            |pair| {
                cells[(pair >> 32) as usize % Self::CELLS] +=
                    (1 << Self::SUM_BITS) + u64::from(pair as u32);
            },
        );
    }

    fn number_and_sum(&self, bin: usize) -> (u64, u64) {
        (self.0[bin] >> Self::SUM_BITS, self.0[bin] % (1 << Self::SUM_BITS))
    }
}

/// The waits that the same value ended, and those that the end of `values` cut short.
#[inline(always)]
fn ended_and_open(values: &[[u8; 2]]) -> [Waits; 2] {
    let (mut last_seen, mut lengths) = (never_seen(), [0; BLOCK]);
    let (last_seen, mut ended, mut open) = (&mut last_seen[..1 << 16], Waits::new(), Waits::new());
    for (start, block) in (0..).step_by(BLOCK).zip(values.chunks(BLOCK)) {
        let mut at = 0;
        tally(block, u16::from_le_bytes, |value| {
            let now = start + at as i32;
            lengths[at % BLOCK] = now - std::mem::replace(&mut last_seen[usize::from(value)], now);
            at += 1;
        });
        ended.add(&lengths[..block.len()]);
    }
    let last = values.len() as i32 - 1;
    for block in last_seen.chunks(BLOCK) {
        for (length, &seen) in lengths.iter_mut().zip(block) {
            // The last value has not waited at all.
            *length = if seen == last { 1 << 20 } else { last - seen };
        }
        open.add(&lengths);
    }
    [ended, open]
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
        let [ended, open] = vectorised(
            chunk.cpu,
            #[inline(always)]
            || ended_and_open(values),
        );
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

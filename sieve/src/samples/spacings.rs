//! Marsaglia's birthday spacings: sorts points, and counts the equal distances between neighbours.

use super::sorting::sort;
use crate::bounds::counts::{self, Tally};
use crate::chunk::{End, Field};
use crate::evidence::Evidence;
use crate::schedule::MIB;
use crate::test::{Method, Sampler, Test};
use crate::vectors::number;

pub const TYPICAL_OF: &str =
    "congruential and multiply-with-carry generators, their combinations, and small chaotic states";

pub const TEST: Test = Test {
    name: "large birthday spacings",
    typical_of: TYPICAL_OF,
    least_bytes: 32 * MIB,
    method: Method::Samplers(samplers),
};

fn samplers(word_size: usize, points: usize) -> Vec<Box<dyn Sampler>> {
    // With n points in n^3 / 16 cells, about four spacings are equal.
    let bits = (3 * points.ilog2() - 4).min(64);
    let whole = 8 / word_size as u32;
    let shapes = [
        (whole, End::Highest),
        (4, End::Lowest),
        (3, End::Highest),
        (8, End::Lowest),
        (8, End::Highest),
        (4, End::Highest),
        (3, End::Lowest),
        (2, End::Lowest),
    ];
    let boxed = |(words, end)| Box::new(Spacings::new(bits, words, end, word_size)) as _;
    shapes.map(boxed).into()
}

/// A point is one field from each of some successive words.
pub struct Spacings {
    field: Field,
    words: u32,
    word_size: usize,
}

impl Spacings {
    /// For points of at most `bits` bits.
    pub fn new(bits: u32, words: u32, end: End, word_size: usize) -> Self {
        Self { field: Field { end, bits: bits / words }, words, word_size }
    }

    fn bits(&self) -> u32 {
        self.field.bits * self.words
    }

    fn collect_words<const SIZE: usize>(&self, bytes: &[u8], points: &mut Vec<u64>, most: usize) {
        let append = |point: u64, word: &[u8; SIZE]| {
            point.unbounded_shl(self.field.bits) | self.field.of(number(word), 8 * SIZE as u32)
        };
        let groups =
            bytes.as_chunks().0.chunks_exact(self.words as usize).take(most - points.len());
        points.extend(groups.map(|words| words.iter().fold(0, append) << (64 - self.bits())));
    }

    /// Replaces the first `count` of the sorted points by their distances to the next, and returns a bound on the sum
    /// of the chances that each distance had of equalling an earlier one.
    ///
    /// Above any point, the r that remain are uniform in the room L that is left. So the next distance is d with a
    /// chance of at most r / (L - 1) times exp(-(d - 1)(r - 1) / L).
    fn take_spacings(&self, sorted: &mut [u64], count: usize) -> f64 {
        let unused = 64 - self.bits();
        let room = |at: usize| (!sorted[at] >> unused) as f64 + 1.0;
        let (mut peak, mut decay) = (0.0_f64, f64::INFINITY);
        let step = sorted.len().div_ceil(1024);
        for first in (0..count).step_by(step) {
            let last = (first + step).min(count) - 1;
            peak = peak.max((sorted.len() - 1 - first) as f64 / (room(last) - 1.0).max(1.0));
            decay = decay.min((sorted.len() - 2 - last) as f64 / room(first));
        }
        let mut chances = 0.0;
        for at in 0..count {
            sorted[at] = (sorted[at + 1] - sorted[at]) >> unused;
            let x = decay * sorted[at].saturating_sub(1) as f64;
            let less_than_exp = 1.0 + x * (1.0 + x * (0.5 + x * (1.0 / 6.0 + x * (1.0 / 24.0))));
            chances += (count - 1 - at) as f64 / less_than_exp;
        }
        peak * chances
    }
}

impl Sampler for Spacings {
    fn collect(&self, bytes: &[u8], points: &mut Vec<u64>, most: usize) {
        match self.word_size {
            4 => self.collect_words::<4>(bytes, points, most),
            _ => self.collect_words::<8>(bytes, points, most),
        }
    }

    fn tallies(&self) -> usize {
        1
    }

    fn count(&self, points: &mut [u64], scratch: &mut Vec<u64>, tallies: &mut [Tally]) {
        // The last spacings are left out, because the room that is left for them varies too much.
        let count = (points.len() - points.len() / 16).saturating_sub(2);
        if count == 0 {
            return;
        }
        sort(points, scratch);
        tallies[0].most += self.take_spacings(points, count);
        // An odd factor keeps them apart, and spreads their top bits for the sort.
        let spacings = &mut points[..count];
        spacings
            .iter_mut()
            .for_each(|spacing| *spacing = spacing.wrapping_mul(0x9e37_79b9_7f4a_7c15));
        sort(spacings, scratch);
        tallies[0].hits += spacings.windows(2).filter(|pair| pair[0] == pair[1]).count() as f64;
    }

    fn judge(&self, tallies: &[Tally]) -> Evidence {
        let count = tallies[0].count();
        Evidence::new(counts::together(&[count]), || {
            let Self { field, words, .. } = self;
            format!(
                "among points made of {field}, {words} at a time, spacings are equal {}",
                count.in_words()
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::testing::{failure, perfect_bytes, tallies_of};

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        let bytes = perfect_bytes(1, 8 * 4096);
        let point = |pair: &[u8]| {
            (u64::from(pair[3]) << 4 | u64::from(pair[2] >> 4)) << 12
                | u64::from(pair[7]) << 4
                | u64::from(pair[6] >> 4)
        };
        let mut points: Vec<u64> = bytes.chunks(8).map(point).collect();
        points.sort();
        let spacings: BTreeSet<u64> =
            points.windows(2).take(3838).map(|pair| pair[1] - pair[0]).collect();
        let tallies = tallies_of(&Spacings::new(24, 2, End::Highest, 4), &bytes, 4096);
        assert_eq!(tallies[0].hits, (3838 - spacings.len()) as f64);
    }

    #[test]
    fn the_counts_have_marsaglias_mean_and_the_bound_is_a_little_above_it() {
        // n^3 / 4k, for the 15 spacings in 16 that are used.
        let mean = 20.0 * 2_f64.powi(3 * 16 - 2 - 40) * (15.0_f64 / 16.0).powi(2);
        let bytes = perfect_bytes(2, (20 * 16) << 16);
        let Tally { hits, most, .. } =
            tallies_of(&Spacings::new(40, 4, End::Lowest, 4), &bytes, 1 << 16)[0];
        assert!((hits - mean).abs() < 4.0 * mean.sqrt(), "{hits}, {mean}");
        assert!((mean..1.1 * mean).contains(&most), "{most}, {mean}");
    }

    #[test]
    fn a_congruence_with_a_prime_modulus_of_47_bits_fails() {
        let mut state = 12_345_u128;
        let congruence = move || {
            state = state * 71_971_601_927_459 % ((1 << 47) - 115);
            (state >> 15) as u64
        };
        assert!(failure(&TEST, 4, 32 * MIB, congruence).contains("spacings are equal"));
    }
}

//! Collisions of overlapping windows of words.
//!
//! Such collisions come in clumps, so their number is not Poisson. But where a window begins as earlier ones did, its
//! last field matches each of theirs with a known chance. The test counts that, for each length of window.

use super::sorting::sort;
use crate::bounds::counts::{self, Count, Tally};
use crate::chunk::Field;
use crate::evidence::Evidence;
use crate::schedule::MIB;
use crate::test::{Method, Sampler, Test};
use crate::vectors::number;

pub const TEST: Test = Test {
    name: "overlapping collisions",
    typical_of: "generators whose state, or the part of it that some bits depend on, has at most about 48 bits",
    least_bytes: 48 * MIB,
    method: Method::Samplers(samplers),
};

fn samplers(word_size: usize, points: usize) -> Vec<Box<dyn Sampler>> {
    let fields = [
        Field::highest(8),
        Field::lowest(8),
        Field::highest(20),
        Field::lowest(4),
        Field::highest(32),
        Field::highest(4),
        Field::lowest(20),
    ];
    fields.map(|field| Box::new(Collisions::new(field, word_size, points)) as _).into()
}

/// A point is the fields of the latest words, the oldest highest. It has a tally for each length of window.
pub struct Collisions {
    field: Field,
    word_size: usize,
    /// The fields in the shortest window that is counted. In shorter ones, most points would collide.
    shortest: u32,
}

impl Collisions {
    pub fn new(field: Field, word_size: usize, points: usize) -> Self {
        Self { field, word_size, shortest: (points.ilog2() + 7).div_ceil(field.bits) }
    }

    /// The fields in a point.
    fn longest(&self) -> u32 {
        64 / self.field.bits
    }

    fn collect_words<const SIZE: usize>(&self, bytes: &[u8], points: &mut Vec<u64>, most: usize) {
        let (unused, mut point) = (64 % self.field.bits, 0);
        let mut push = |word: &[u8; SIZE]| {
            point =
                point << self.field.bits | self.field.of(number(word), 8 * SIZE as u32) << unused;
            point
        };
        let words = bytes.as_chunks().0;
        let (first, rest) = words.split_at(words.len().min(self.longest() as usize - 1));
        first.iter().for_each(|word| _ = push(word));
        points.extend(rest.iter().take(most - points.len()).map(push));
    }

    /// Tallies the windows of this `length`, moves those that collide to the front, and returns how many they are.
    fn tally(&self, sorted: &mut [u64], length: u32, tally: &mut Tally) -> usize {
        let window = |point: u64, fields: u32| point.unbounded_shr(64 - fields * self.field.bits);
        let (mut start, mut kept) = (0, 0);
        let (mut hits, mut least, mut most) = (0, 0, 0);
        let next_group = |sorted: &[u64], from: usize| {
            let pairs = sorted[from..].windows(2);
            Some(
                from + pairs
                    .into_iter()
                    .position(|pair| window(pair[0] ^ pair[1], length - 1) == 0)?,
            )
        };
        while let Some(first) = next_group(sorted, start) {
            let beginning = window(sorted[first], length - 1);
            let alike = sorted[first..]
                .iter()
                .take_while(|&&point| window(point, length - 1) == beginning)
                .count();
            let (mut repeats, mut last_kept) = (0, usize::MAX);
            for at in first + 1..first + alike {
                let pair = [sorted[at - 1], sorted[at]];
                if window(pair[0] ^ pair[1], length) == 0 {
                    let new = &pair[usize::from(last_kept == at - 1)..];
                    sorted[kept..][..new.len()].copy_from_slice(new);
                    (kept, last_kept, repeats) = (kept + new.len(), at, repeats + 1);
                }
            }
            // Each point could match the distinct ones before it. Their order is lost, so take the two extremes.
            let distinct = alike as u64 - repeats;
            hits += repeats;
            least += distinct * (distinct - 1) / 2 + repeats;
            most += distinct * (distinct - 1) / 2 + repeats * distinct;
            start = first + alike;
        }
        let values = (1_u64 << self.field.bits) as f64;
        tally.hits += hits as f64;
        tally.least += least as f64 / values;
        tally.most += most as f64 / values;
        kept
    }
}

impl Sampler for Collisions {
    fn collect(&self, bytes: &[u8], points: &mut Vec<u64>, most: usize) {
        match self.word_size {
            4 => self.collect_words::<4>(bytes, points, most),
            _ => self.collect_words::<8>(bytes, points, most),
        }
    }

    fn tallies(&self) -> usize {
        (self.shortest..=self.longest()).count()
    }

    fn count(&self, mut points: &mut [u64], scratch: &mut Vec<u64>, tallies: &mut [Tally]) {
        sort(points, scratch);
        for (length, tally) in (self.shortest..).zip(tallies) {
            let colliding = self.tally(points, length, tally);
            points = &mut points[..colliding];
        }
    }

    fn judge(&self, tallies: &[Tally]) -> Evidence {
        let counts: Vec<Count> = tallies.iter().map(|tally| tally.count()).collect();
        let (ln_odds, at) = counts::largest(&counts);
        Evidence::new(ln_odds, || match (self.shortest + at as u32, counts[at].in_words()) {
            (1, times) => format!("{} repeat earlier ones {times}", self.field),
            (length, times) => {
                format!("taken {length} at a time, {} repeat earlier ones {times}", self.field)
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;
    use crate::testing::{assert_poisson, engine, failure, perfect_bytes, tallies_of};

    #[test]
    fn its_tallies_hold_the_hits_and_chances_of_a_plain_loop() {
        // With few values, windows of every length collide.
        let bytes: Vec<u8> = perfect_bytes(1, 4 * 3000).iter().map(|byte| byte % 4).collect();
        let fields: Vec<u8> = bytes.iter().step_by(4).copied().collect();
        let tallies = tallies_of(&Collisions::new(Field::lowest(8), 4, 4096), &bytes, 4096);
        assert_eq!(tallies.len(), 6);
        for (length, tally) in (3..).zip(tallies) {
            let (mut endings, mut hits, mut chances) =
                (BTreeMap::<_, BTreeSet<u8>>::new(), 0.0, 0.0);
            for window in fields.windows(8) {
                let seen = endings.entry(&window[..length - 1]).or_default();
                chances += seen.len() as f64 / 256.0;
                hits += f64::from(!seen.insert(window[length - 1]));
            }
            assert_eq!(tally.hits, hits);
            assert!(
                (tally.least..=tally.most).contains(&chances),
                "{length}: {tally:?}, {chances}"
            );
        }
    }

    #[test]
    fn the_hits_are_poisson() {
        let sampler = Collisions::new(Field::highest(8), 4, 1 << 16);
        let of_seed = |seed| {
            let Tally { hits, least, most } =
                tallies_of(&sampler, &perfect_bytes(seed, 4 << 16), 1 << 16)[0];
            assert!(most < 1.01 * least);
            Count { hits, expected: least }
        };
        assert_poisson((0..200).map(of_seed));
    }

    #[test]
    fn words_that_sometimes_follow_from_the_last_four_fail() {
        let (mut next, mut tops) = (engine("chacha8"), 0_u32);
        let forgetful = move || {
            let (fresh, mixed) = (next(), (tops ^ tops >> 15).wrapping_mul(0x2c1b_3c6d));
            let word = if next().is_multiple_of(2) {
                (mixed ^ mixed >> 13).wrapping_mul(0x297a_2d39)
            } else {
                fresh as u32
            };
            tops = tops << 8 | word >> 24;
            u64::from(word)
        };
        assert!(
            failure(&TEST, 4, 64 * MIB, forgetful)
                .starts_with("taken 5 at a time, the highest 8 bits")
        );
    }
}

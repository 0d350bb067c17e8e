//! Seeks small whole numbers that combine successive words to nearly a constant. The points of a congruential
//! generator lie on parallel planes, whatever its modulus, and such numbers are the normal of those planes.

use lanerng::Cpu;

use super::reduction::{self, GROUP, Row};
use crate::bounds;
use crate::evidence::Evidence;
use crate::head::{Head, Lane, MOST_LANES};
use crate::schedule::{HEAD_BYTES, LEAST_BYTES};
use crate::test::{Method, Test};
use crate::vectors::vectorised;

pub const TEST: Test = Test {
    name: "lattice",
    typical_of: "congruential, multiple recursive and multiply-with-carry generators, whose points lie on planes; \
                 the larger the coefficients, the denser the planes, and the fewer simulations can notice",
    least_bytes: LEAST_BYTES,
    method: Method::Probe(probe),
};

const CONFIRMATIONS: usize = 40;

/// Windows of `terms` differences, of the top `bits` of the words. The first `equations` windows are searched.
#[derive(Clone, Copy)]
struct Search {
    terms: usize,
    equations: usize,
    bits: u32,
    /// How far apart the windows begin, unless each follows the last.
    spacing: Option<usize>,
}

/// For a modulus of up to about 2^128.
const NARROW: Search = Search { terms: 12, equations: 8, bits: 32, spacing: None };
/// For short words, and for combined generators, which are only close to a congruential one.
const COARSE: Search = Search { equations: 12, bits: 16, ..NARROW };
const WIDE: Search = Search { terms: 24, equations: 16, ..NARROW };
const WIDE_AND_COARSE: Search = Search { terms: 24, equations: 20, ..COARSE };

/// A generator that discards words between blocks has another relation at each place in a block. Each length of block
/// up to 26 divides one of these spacings, so that all windows then begin at the same place.
const SPACINGS: [usize; 3] = [8 * 9 * 5 * 7 * 11, 16 * 25 * 13, 17 * 19 * 23];

fn probe(head: &Head<'_>) -> Evidence {
    let (words, pieces) = (head.words(), head.pieces());
    let mut tries = vec![(words, NARROW), (words, COARSE), (pieces, COARSE)];
    if head.bytes.len() as u64 == HEAD_BYTES {
        // Every 16th word of such a generator is congruential too, so these serve fewer lanes as well.
        tries.extend(words.split(MOST_LANES, MOST_LANES).map(|lane| (lane, NARROW)));
        tries.extend(head.lanes(1).into_iter().skip(1).map(|lane| (lane, COARSE)));
        tries.extend([(words, WIDE), (words, WIDE_AND_COARSE), (pieces, WIDE_AND_COARSE)]);
        let in_blocks = |spacing| Search { terms: 28, spacing: Some(spacing), ..WIDE_AND_COARSE };
        tries.extend(SPACINGS.map(|spacing| (words, in_blocks(spacing))));
    } else if head.bytes.len() as u64 > LEAST_BYTES {
        tries.extend(head.words().split(MOST_LANES, 1).map(|lane| (lane, NARROW)));
    }
    Evidence::first_decisive(tries, |(lane, search)| search.of_lane(lane, head.cpu))
}

impl Search {
    fn of_lane(self, lane: Lane<'_>, cpu: Cpu) -> Evidence {
        let difference = |at: usize| {
            let start = at / self.terms * self.spacing.unwrap_or(self.terms) + at % self.terms;
            let later = start + self.spacing.unwrap_or(1);
            lane.top(later, self.bits) as i64 - lane.top(start, self.bits) as i64
        };
        let differences: Vec<i64> =
            (0..self.terms * (self.equations + CONFIRMATIONS)).map(difference).collect();
        let (searched, fresh) = differences.split_at(self.terms * self.equations);
        let coefficients = self.shortest(searched, cpu);
        // With one of them not a multiple of an eighth of the range, a fresh residue is small with a chance of 1/4.
        let eighth = 1 << (self.bits - 3);
        if coefficients.iter().all(|coefficient| coefficient % eighth == 0) {
            return Evidence::default();
        }
        let is_small =
            |window: &&[i64]| (-eighth..eighth).contains(&self.residue(&coefficients, window));
        let hits = fresh.chunks(self.terms).filter(is_small).count();
        Evidence::new(bounds::confirmed(hits, CONFIRMATIONS, 0.25), || {
            let sum = in_words(&coefficients);
            let place =
                self.spacing.map_or(lane.place(), |_| "at one place in each block, ".into());
            format!("{place}{sum} is nearly constant, modulo the range of the words")
        })
    }

    /// The combination of `window`, as the nearest to 0 modulo 2^bits.
    fn residue(self, coefficients: &[i64], window: &[i64]) -> i64 {
        let products = coefficients.iter().zip(window).map(|(one, other)| one.wrapping_mul(*other));
        products.fold(0, i64::wrapping_add) << (64 - self.bits) >> (64 - self.bits)
    }

    /// Coefficients that are small, and have small residues in all the windows of `differences`.
    /// A row has the coefficients, and then their residues. Adding one window at a time keeps the entries small.
    fn shortest(self, differences: &[i64], cpu: Cpu) -> Vec<i64> {
        let row_with = |at: usize, entry: f64| {
            let mut row: Row = vec![[0.0; GROUP]; (self.terms + self.equations).div_ceil(GROUP)];
            row.as_flattened_mut()[at] = entry;
            row
        };
        let coefficients = |row: &Row| -> Vec<i64> {
            row.as_flattened()[..self.terms].iter().map(|&entry| entry as i64).collect()
        };
        let mut rows: Vec<Row> = (0..self.terms).map(|at| row_with(at, 1.0)).collect();
        for (window, column) in differences.chunks(self.terms).zip(self.terms..) {
            for row in &mut rows {
                row.as_flattened_mut()[column] = self.residue(&coefficients(row), window) as f64;
            }
            rows.insert(0, row_with(column, (1_u64 << self.bits) as f64));
            vectorised(
                cpu,
                #[inline(always)]
                || reduction::reduce(&mut rows),
            );
        }
        coefficients(&rows[0])
    }
}

/// As in `x[n] - 6 x[n-1] + 9 x[n-2]`. The last coefficient is that of the newest word.
fn in_words(coefficients: &[i64]) -> String {
    let newest_first: Vec<i64> =
        coefficients.iter().rev().copied().skip_while(|&one| one == 0).collect();
    let mut text = String::new();
    for (lag, coefficient) in newest_first.iter().enumerate().filter(|(_, one)| **one != 0) {
        if lag > 0 {
            text += if coefficient.signum() == newest_first[0].signum() { " + " } else { " - " };
        }
        if coefficient.unsigned_abs() > 1 {
            text += &format!("{} ", coefficient.unsigned_abs());
        }
        text += &if lag == 0 { "x[n]".into() } else { format!("x[n-{lag}]") };
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{failure, in_lane, lagged, perfect_words};

    /// Vigna's MWC128, which passes BigCrush and PractRand.
    fn mwc_128() -> impl FnMut() -> u64 {
        let mut state = 0x1234_5678_9abc_def1_u128;
        move || {
            state = 0xffeb_b71d_94fc_daf9 * u128::from(state as u64) + (state >> 64);
            state as u64
        }
    }

    #[test]
    fn a_fresh_residue_is_small_a_quarter_of_the_time() {
        let values: Vec<i64> =
            perfect_words(1, 3 * 20_000).iter().map(|&word| word as i64 >> 48).collect();
        for coefficients in [[1, -6, 9], [0, 4096, 0], [1024, 0, -6144]] {
            let mut small = 0;
            for window in values.chunks(3) {
                let sum: i64 =
                    coefficients.iter().zip(window).map(|(one, other)| one * other).sum();
                let residue = COARSE.residue(&coefficients, window);
                assert_eq!(residue, (sum + 32_768).rem_euclid(65_536) - 32_768);
                small += usize::from((-8192..8192).contains(&residue));
            }
            assert!((4750..5250).contains(&small), "{coefficients:?}: {small}");
        }
    }

    #[test]
    fn a_relation_reads_as_it_is_published() {
        assert_eq!(in_words(&[0, -9, 6, -1, 0]), "x[n] - 6 x[n-1] + 9 x[n-2]");
    }

    #[test]
    fn a_lagged_sum_fails_although_two_blocks_in_three_are_discarded() {
        let (mut next, mut places) = (lagged(17, |x| x(5).wrapping_add(x(17))), (0..17).cycle());
        let decimated = move || {
            let discarded = if places.next() == Some(0) { 2 * 17 } else { 0 };
            std::iter::repeat_with(&mut next).nth(discarded).unwrap()
        };
        assert!(failure(&TEST, 4, HEAD_BYTES, decimated).starts_with("at one place in each block"));
    }

    #[test]
    fn multiply_with_carry_fails_alone_and_in_a_lane() {
        assert!(failure(&TEST, 8, LEAST_BYTES, mwc_128()).contains("is nearly constant"));
        let finding = failure(&TEST, 8, HEAD_BYTES, in_lane(1, 2, mwc_128()));
        assert!(finding.starts_with("in lane 1 of 16"), "{finding}");
    }
}

//! Seeks two earlier words whose sum or difference is close to each word.
//!
//! It works on the top 16 bits of second differences, so a carry, a counter or a truncation does not hide them.

use crate::bounds;
use crate::evidence::Evidence;
use crate::head::{Head, Lane, MOST_LANES};
use crate::schedule::{HEAD_BYTES, LEAST_BYTES};
use crate::test::{Method, Test};

pub const TEST: Test = Test {
    name: "lag search",
    typical_of: "lagged Fibonacci and subtract-with-borrow generators",
    least_bytes: LEAST_BYTES,
    method: Method::Probe(probe),
};

/// Everything is looked at with this stride, so that it stays in one lane, even as 16-bit pieces.
const STRIDE: usize = MOST_LANES;
/// The places at which a relation must hold to be found, and then to be confirmed.
const SCREENINGS: usize = 8;
const CONFIRMATIONS: usize = 16;
/// Close means within this distance, of 65,536.
const TOLERANCE: u16 = 256;
const SIGNS: [(i16, i16); 3] = [(1, 1), (1, -1), (-1, -1)];

/// x[n] is close to the sum of sign times x[n - lag].
#[derive(Clone, Copy, Debug, PartialEq)]
struct Relation([(i16, usize); 2]);

fn probe(head: &Head<'_>) -> Evidence {
    let longest = (head.words().len() / 16).min(1 << 17);
    let mut tries = vec![(head.words(), longest, 0), (head.pieces(), longest.min(1 << 15), 0)];
    // A search misses a relation in one case of ten, so these are second chances as well as lanes.
    let in_lanes = if head.bytes.len() as u64 == HEAD_BYTES { 1 << 14 } else { 1 << 9 };
    tries.extend((1..STRIDE).map(|phase| (head.words(), in_lanes, phase)));
    tries.extend([(head.words(), longest, 1), (head.pieces(), longest.min(1 << 15), 1)]);
    Evidence::first_decisive(tries, |(lane, longest, phase)| of_lane(lane, longest, phase))
}

fn of_lane(lane: Lane<'_>, longest: usize, phase: usize) -> Evidence {
    let start = longest + phase;
    let length = start + (SCREENINGS + CONFIRMATIONS + 2) * STRIDE;
    let tops: Vec<u16> = (0..length).map(|at| lane.top(at, 16) as u16).collect();
    let bends = second_differences(&tops);
    let Some(relation) = search(&bends, start) else { return Evidence::default() };

    let fresh = || (SCREENINGS..SCREENINGS + CONFIRMATIONS).map(|step| start + step * STRIDE);
    let hits = fresh().filter(|&at| relation.holds(&bends, at)).count();
    let chance = f64::from(2 * TOLERANCE) / 65_536.0;
    Evidence::new(bounds::confirmed(hits, CONFIRMATIONS, chance), || {
        let in_all_lanes = (start..start + STRIDE).all(|at| relation.holds(&bends, at));
        let is_exact = fresh().all(|at| relation.holds(&tops, at));
        format!(
            "{}x[n] is close to {relation}{}{}",
            lane.place(),
            if is_exact { "" } else { " plus a counter" },
            if in_all_lanes { "" } else { ", in some of the interleaved lanes" }
        )
    })
}

fn second_differences(tops: &[u16]) -> Vec<u16> {
    let bend = |window: &[u16]| {
        window[2 * STRIDE].wrapping_sub(window[STRIDE].wrapping_mul(2)).wrapping_add(window[0])
    };
    tops.windows(2 * STRIDE + 1).map(bend).collect()
}

fn times(sign: i16, value: u16) -> u16 {
    value.wrapping_mul(sign as u16)
}

/// The relation with the shortest lag that holds at `start` and the next screenings.
///
/// Each earlier place is filed under the top bits of three of its values. For each first term, the second must then
/// be in one known cell.
fn search(values: &[u16], start: usize) -> Option<Relation> {
    const NONE: u32 = u32::MAX;
    /// More in one cell would be no chance, and would make the search quadratic.
    const MOST_IN_A_CELL: usize = 8;
    let bits = (start.ilog2() + 3) / 3;
    let cell = |value_at: &dyn Fn(usize) -> u16| {
        (0..3).fold(0, |cell, step| {
            cell << bits | usize::from(value_at(step * STRIDE) >> (16 - bits))
        })
    };
    let (mut newest, mut older) = (vec![NONE; 1 << (3 * bits)], vec![NONE; start]);
    for place in 0..start {
        let cell = cell(&|ahead| values[place + ahead]);
        older[place] = std::mem::replace(&mut newest[cell], place as u32);
    }
    for first in (0..start).rev() {
        for (first_sign, second_sign) in SIGNS {
            let rest = |ahead: usize| {
                let rest =
                    values[start + ahead].wrapping_sub(times(first_sign, values[first + ahead]));
                times(second_sign, rest)
            };
            let mut second = newest[cell(&rest)];
            for _ in 0..MOST_IN_A_CELL {
                if second == NONE {
                    break;
                }
                let terms = [(first_sign, start - first), (second_sign, start - second as usize)];
                if (0..SCREENINGS).all(|step| Relation(terms).holds(values, start + step * STRIDE))
                {
                    return Some(Relation(terms));
                }
                second = older[second as usize];
            }
        }
    }
    None
}

impl Relation {
    fn holds(&self, values: &[u16], at: usize) -> bool {
        let less = |rest: u16, &(sign, lag): &(i16, usize)| {
            rest.wrapping_sub(times(sign, values[at - lag]))
        };
        self.0.iter().fold(values[at], less).wrapping_add(TOLERANCE) < 2 * TOLERANCE
    }
}

impl std::fmt::Display for Relation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [(first_sign, first), (second_sign, second)] = self.0;
        let lead = if first_sign < 0 { "-" } else { "" };
        let operator = if second_sign < 0 { '-' } else { '+' };
        write!(f, "{lead}x[n-{first}] {operator} x[n-{second}]")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{failure, in_lane, lagged, perfect_words};

    fn noise(seed: u64, length: usize) -> Vec<u16> {
        perfect_words(seed, length).into_iter().map(|word| word as u16).collect()
    }

    #[test]
    fn the_table_finds_what_trying_all_pairs_finds() {
        for (seed, (first_sign, second_sign)) in (0..12).zip(SIGNS.into_iter().cycle()) {
            let (mut values, lags) = (noise(seed, 400), [3 + seed as usize, 90 - seed as usize]);
            for at in (100..400).filter(|_| seed % 4 > 0) {
                values[at] = times(first_sign, values[at - lags[0]])
                    .wrapping_add(times(second_sign, values[at - lags[1]]));
            }
            let pairs = (1..=128).flat_map(|first| (1..=128).map(move |second| (first, second)));
            let mut all = pairs.flat_map(|(i, j)| SIGNS.map(|(s, t)| Relation([(s, i), (t, j)])));
            let screens =
                |one: &Relation| (0..SCREENINGS).all(|n| one.holds(&values, 128 + n * STRIDE));
            assert_eq!(search(&values, 128), all.find(screens), "{seed}");
        }
    }

    #[test]
    fn a_relation_holds_by_chance_as_often_as_it_is_charged() {
        let (bends, relation) =
            (second_differences(&noise(1, 1 << 18)), Relation([(1, 16), (-1, 32)]));
        let hits = (32..bends.len()).filter(|&at| relation.holds(&bends, at)).count();
        assert!((1870..2230).contains(&hits), "{hits}, where 2^18 / 128 is 2048");
    }

    #[test]
    fn lagged_sums_fail_with_their_lags() {
        let mitchell_moore = || lagged(55, |x| x(24).wrapping_add(x(55)));
        assert_eq!(failure(&TEST, 4, MIB, mitchell_moore()), "x[n] is close to x[n-24] + x[n-55]");

        let (mut long, mut weyl) = (lagged(9689, |x| x(9689).wrapping_sub(x(4187))), 0_u64);
        let with_counter = move || {
            weyl += 0x9e37_79b9;
            long().wrapping_add(weyl)
        };
        let expected = "x[n] is close to x[n-9689] - x[n-4187] plus a counter";
        assert_eq!(failure(&TEST, 4, MIB, with_counter), expected);

        let expected = "x[n] is close to x[n-96] + x[n-220], in some of the interleaved lanes";
        assert_eq!(failure(&TEST, 4, MIB, in_lane(3, 4, mitchell_moore())), expected);
    }
}

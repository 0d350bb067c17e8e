//! Whether words that are close to each other are followed, at some lag, by words that are close again.
//! That finds a small multiplier at any lag, which the lattice's window is too short for.

use crate::bounds;
use crate::evidence::Evidence;
use crate::head::{Head, Lane};
use crate::schedule::LEAST_BYTES;
use crate::test::{Method, Test};
use crate::vectors::vectorised;

pub const TEST: Test = Test {
    name: "close pairs",
    typical_of: "multiply-with-carry and congruential generators with a small multiplier",
    least_bytes: LEAST_BYTES,
    method: Method::Probe(probe),
};

const PAIRS: usize = 40;

fn probe(head: &Head<'_>) -> Evidence {
    let lane = head.words();
    // The search takes two spans, and the confirmation at most four.
    let span = (lane.len() / 8).min(1 << 16);
    let tops: Vec<u8> = (0..6 * span).map(|at| lane.top(at, 8) as u8).collect();
    let scores = closeness_by_lag(&tops, &closest_pairs(lane, 0..span), span, head);
    let best = scores.iter().max().expect("there are lags");
    let lag = 1 + scores.iter().position(|score| score == best).expect("it is one of them");

    // Stretches of `lag` words take turns as those that are paired and those that follow, so the latter are fresh.
    let paired = (0..span).map(|at| 2 * span + at / lag * 2 * lag + at % lag);
    let stays_close = |&[one, other]: &[usize; 2]| is_close(tops[one + lag], tops[other + lag]);
    let hits = closest_pairs(lane, paired).into_iter().filter(stays_close).count();
    Evidence::new(bounds::confirmed(hits, PAIRS, 1.0 / 8.0), || {
        format!("where two words x[m] and x[n] are close, so are x[m+{lag}] and x[n+{lag}]")
    })
}

#[inline(always)]
fn is_close(one: u8, other: u8) -> bool {
    one.wrapping_sub(other).wrapping_add(16) < 32
}

/// The places of the closest pairs of words. No word is in two of them.
fn closest_pairs(lane: Lane<'_>, places: impl Iterator<Item = usize>) -> Vec<[usize; 2]> {
    let mut by_value: Vec<(u64, usize)> = places.map(|at| (lane.get(at), at)).collect();
    by_value.sort_unstable();
    let pair = |&[low, high]: &[(u64, usize); 2]| (high.0 - low.0, [low.1, high.1]);
    let mut pairs: Vec<_> = by_value.as_chunks().0.iter().map(pair).collect();
    pairs.select_nth_unstable(PAIRS);
    pairs[..PAIRS].iter().map(|&(_, places)| places).collect()
}

/// For each lag from 1 on, how many of the pairs are followed by close words.
fn closeness_by_lag(tops: &[u8], pairs: &[[usize; 2]], lags: usize, head: &Head<'_>) -> Vec<u8> {
    let mut scores = vec![0; lags];
    vectorised(
        head.cpu,
        #[inline(always)]
        || {
            for &[one, other] in pairs {
                let followers = tops[one + 1..].iter().zip(&tops[other + 1..]);
                for (score, (&one, &other)) in scores.iter_mut().zip(followers) {
                    *score += u8::from(is_close(one, other));
                }
            }
        },
    );
    scores
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{cpus, failure, head, lagged, perfect_bytes};

    #[test]
    fn scores_are_plain_counts_of_an_event_with_a_chance_of_an_eighth() {
        let (bytes, tops) = (perfect_bytes(1, 4096), perfect_bytes(2, 8192));
        let pairs = closest_pairs(head(&bytes, 4).words(), 0..1024);
        let score = |lag: usize| {
            let distance = |[one, other]: [usize; 2]| {
                i32::from(tops[one + lag]) - i32::from(tops[other + lag])
            };
            pairs.iter().filter(|&&pair| (distance(pair) + 16).rem_euclid(256) < 32).count() as u8
        };
        let expected: Vec<u8> = (1..=4000).map(score).collect();
        for cpu in cpus() {
            assert_eq!(
                closeness_by_lag(&tops, &pairs, 4000, &Head { cpu, ..head(&bytes, 4) }),
                expected
            );
        }
        let hits: u32 = expected.into_iter().map(u32::from).sum();
        assert!((19_450..20_550).contains(&hits), "{hits}, where 4000 * 40 / 8 is 20,000");
    }

    #[test]
    fn marsaglias_mwc4691_fails_with_its_lag() {
        let mut carry = 0;
        let mwc = lagged(4691, move |x| {
            let product = 8193 * u64::from(x(4691)) + carry;
            carry = product >> 32;
            product as u32
        });
        assert!(failure(&TEST, 4, MIB, mwc).ends_with("so are x[m+4691] and x[n+4691]"));
    }
}

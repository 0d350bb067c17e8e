//! Repeated differences of words that lie a power of two apart.
//!
//! Modulo 2^m, the 2^k-th power of an odd multiplier is 1 plus a multiple of 2^(k+2). So each difference of a
//! congruential state at that stride clears k + 2 more of its bits, and soon only the error of truncation is left.

use crate::evidence::Evidence;
use crate::head::{Head, Lane, MOST_LANES};
use crate::schedule::LEAST_BYTES;
use crate::test::{Method, Test};

pub const TEST: Test = Test {
    name: "strided differences",
    typical_of: "congruential generators whose modulus is a power of two, however many low bits they drop",
    least_bytes: LEAST_BYTES,
    method: Method::Probe(probe),
};

const WORDS: usize = 128;
const HIGHEST_ORDER: usize = 48;

fn probe(head: &Head<'_>) -> Evidence {
    let strides = (0..).map(|power| 1 << power);
    let strides = strides.take_while(|stride| stride * WORDS <= head.words().len());
    let lanes = strides.flat_map(|stride| head.words().split(stride, MOST_LANES));
    Evidence::first_decisive(lanes.collect(), of_lane)
}

/// How many of the first `differences` are within a quarter of the range from 0, modulo the best power of two.
/// Also gives that power.
fn small_run(differences: &[u64], word_bits: u32) -> (usize, u32) {
    // Bit b - 1 stays set while the top two of the low b bits agree.
    let mut moduli = u64::MAX >> (64 - word_bits) & !1;
    let mut run = 0;
    for difference in differences {
        match moduli & !(difference ^ difference << 1) {
            0 => break,
            left => (moduli, run) = (left, run + 1),
        }
    }
    (run, moduli.ilog2() + 1)
}

fn of_lane(lane: Lane<'_>) -> Evidence {
    let mut differences: Vec<u64> = (0..WORDS).map(|at| lane.get(at)).collect();
    let of_order = |order: usize| {
        differences = differences.windows(2).map(|pair| pair[1].wrapping_sub(pair[0])).collect();
        // Each difference has a fresh word, so it is small with a chance of a half.
        let (run, power) = small_run(&differences, lane.bits());
        let evidence = Evidence::new(run as f64 * std::f64::consts::LN_2, || {
            format!(
                "the differences of order {order} of words that lie {} apart stay near 0 modulo 2^{power}",
                lane.count
            )
        });
        evidence.among(lane.bits() as usize)
    };
    Evidence::strongest((1..=HIGHEST_ORDER).map(of_order))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{failure, lcg_128, perfect_words};

    #[test]
    fn runs_are_those_of_plain_remainders_and_have_the_geometric_law() {
        let is_small = |difference: u64, power: u32| {
            let (range, rest) = (1 << power, difference % (1 << power));
            rest < range / 4 || rest >= range - range / 4
        };
        let mut long_runs = 0;
        for differences in perfect_words(1, 20_000 * 32).chunks(32) {
            let run = |power| differences.iter().take_while(|&&one| is_small(one, power)).count();
            let (longest, power) = small_run(differences, 32);
            assert_eq!(Some(longest), (2..=32).map(run).max());
            assert_eq!(run(power), longest);
            long_runs += usize::from(longest >= 10);
        }
        // 20,000 (1 - (1 - 2^-10)^31) is 597.
        assert!((500..700).contains(&long_runs), "{long_runs}");
    }

    #[test]
    fn the_top_quarter_of_a_128_bit_congruence_fails() {
        let mut state = lcg_128();
        let finding = failure(&TEST, 4, LEAST_BYTES, move || (state() >> 96) as u64);
        assert!(finding.starts_with("the differences of order"), "{finding}");
    }
}

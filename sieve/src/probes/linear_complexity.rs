//! Whether one bit of the words follows from its own past by exclusive or.

use super::relations::{self, Relation};
use crate::evidence::Evidence;
use crate::head::{Head, Lane, MOST_LANES};
use crate::schedule::{LEAST_BYTES, MIB};
use crate::test::{Method, Test};

pub const TEST: Test = Test {
    name: "linear complexity",
    typical_of: "shift registers such as xorshift, WELL and the Mersenne Twister, and of the low bits of congruential and additive generators",
    least_bytes: LEAST_BYTES,
    method: Method::Probe(probe),
};

const SHORT: usize = 1024;
/// Twice the degree of the largest common generators, 44,497, and some to spare.
const LONG: usize = 90_112;

fn probe(head: &Head<'_>) -> Evidence {
    let (words, highest) = (head.words(), head.words().bits() - 1);
    let mut tries: Vec<_> = (0..=highest).map(|bit| (words, bit, SHORT)).collect();
    for lane in head.lanes(MOST_LANES).into_iter().skip(1) {
        tries.extend([(lane, 0, SHORT), (lane, highest, SHORT)]);
    }
    tries.push((words, 0, LONG));
    if head.bytes.len() as u64 > MIB {
        tries.push((words, highest, LONG));
        // Every 16th word of a linear generator is no less linear, so this serves fewer lanes too.
        tries.extend(words.split(MOST_LANES, 1).map(|lane| (lane, 0, LONG)));
    }
    Evidence::first_decisive(tries, |(lane, bit, length)| {
        let Relation { degree, ln_odds } = relations::shortest(lane, &[bit], length, head.cpu);
        Evidence::new(ln_odds, || finding(lane, bit, degree))
    })
}

fn finding(lane: Lane<'_>, bit: u32, degree: usize) -> String {
    let bit = match bit {
        0 => "the lowest bit".into(),
        _ if bit + 1 == lane.bits() => "the highest bit".into(),
        _ => format!("bit {bit}"),
    };
    match degree {
        0 | 1 => format!("{}{bit} never changes", lane.place()),
        _ => format!("{}{bit} obeys a linear recurrence of degree {degree}", lane.place()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{engine, failure, in_lane};

    #[test]
    fn linear_engines_fail_with_their_published_degrees() {
        for (name, size, degree) in [("xoroshiro128p", 8, 128), ("mt19937", 4, 19_937)] {
            let expected = format!("the lowest bit obeys a linear recurrence of degree {degree}");
            assert_eq!(failure(&TEST, size, MIB, engine(name)), expected);
        }
    }

    #[test]
    fn one_linear_lane_is_found() {
        let finding = failure(&TEST, 8, MIB, in_lane(5, 8, engine("xoshiro256p")));
        assert!(finding.starts_with("in lane 5 of 8") && finding.ends_with("256"), "{finding}");
    }
}

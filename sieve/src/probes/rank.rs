//! The rank of the matrix whose rows are the bits of successive windows of words. It falls short if any bits of a
//! window always sum to 0, as the lowest bit of a sum does with those of its terms, however they were rotated.

use super::relations::{self, Relation};
use crate::evidence::Evidence;
use crate::head::Head;
use crate::schedule::{HEAD_BYTES, LEAST_BYTES};
use crate::test::{Method, Test};

pub const TEST: Test = Test {
    name: "rank",
    typical_of: "generators that only add, rotate and shift, and linear ones with too weak a scrambler",
    least_bytes: LEAST_BYTES,
    method: Method::Probe(probe),
};

fn probe(head: &Head<'_>) -> Evidence {
    let mut tries = vec![(head.words(), (head.bytes.len() / 256).clamp(2048, 32_768))];
    if head.bytes.len() as u64 == HEAD_BYTES {
        tries.extend(head.lanes(1).into_iter().skip(1).map(|lane| (lane, 4096)));
    }
    let bits: Vec<u32> = (0..head.words().bits()).collect();
    Evidence::first_decisive(tries, |(lane, rows)| {
        let Relation { degree, ln_odds } = relations::shortest(lane, &bits, rows, head.cpu);
        Evidence::new(ln_odds, || {
            let words = if degree == 0 { "x[n]".into() } else { format!("x[n-{degree}] to x[n]") };
            format!("{}the exclusive or of some bits of {words} is always 0", lane.place())
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{failure, lagged};

    #[test]
    fn a_sum_of_rotated_words_fails() {
        let ranrot = lagged(17, |x| x(10).rotate_right(13).wrapping_add(x(17).rotate_right(9)));
        let expected = "the exclusive or of some bits of x[n-17] to x[n] is always 0";
        assert_eq!(failure(&TEST, 4, LEAST_BYTES, ranrot), expected);
    }
}

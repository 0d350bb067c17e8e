//! How often 32 bits of a word equal those of an earlier word.

use super::collisions::Collisions;
use crate::bounds::counts::Tally;
use crate::chunk::Field;
use crate::evidence::Evidence;
use crate::head::Head;
use crate::schedule::LEAST_BYTES;
use crate::test::{Method, Sampler, Test};

pub const TEST: Test = Test {
    name: "repeats",
    typical_of: "generators with a 32-bit state, which repeat too seldom or too often, and of streams that overlap",
    least_bytes: LEAST_BYTES,
    method: Method::Probe(probe),
};

/// These give 128 repeats.
const MOST_WORDS: usize = 1 << 20;

fn probe(head: &Head<'_>) -> Evidence {
    let fields = [Field::highest(32), Field::lowest(32)][..head.word_size / 4].to_vec();
    Evidence::first_decisive(fields, |field| {
        let sampler = Collisions::new(field, head.word_size, MOST_WORDS);
        let (mut points, mut tallies) = (Vec::new(), vec![Tally::default(); sampler.tallies()]);
        sampler.collect(head.bytes, &mut points, MOST_WORDS);
        sampler.count(&mut points, &mut Vec::new(), &mut tallies);
        sampler.judge(&tallies)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::HEAD_BYTES;
    use crate::testing::failure;

    #[test]
    fn a_mixed_32_bit_counter_fails() {
        let mut counter = 0_u32;
        let mixed = move || {
            counter = counter.wrapping_add(0x9e37_79b9);
            let once = (counter ^ counter >> 16).wrapping_mul(0x85eb_ca6b);
            u64::from((once ^ once >> 13).wrapping_mul(0xc2b2_ae35))
        };
        let expected =
            "the highest 32 bits of each word repeat earlier ones 0 times, where chance gives 128";
        assert_eq!(failure(&TEST, 4, HEAD_BYTES, mixed), expected);
    }
}

//! Birthday spacings on many small samples of 32-bit points.

use super::spacings::{Spacings, TYPICAL_OF};
use crate::bounds::counts::Tally;
use crate::chunk::End;
use crate::evidence::Evidence;
use crate::head::Head;
use crate::schedule::LEAST_BYTES;
use crate::test::{Method, Sampler, Test};

pub const TEST: Test = Test {
    name: "small birthday spacings",
    typical_of: TYPICAL_OF,
    least_bytes: 4 * LEAST_BYTES,
    method: Method::Probe(probe),
};

const POINTS: usize = 4096;

fn probe(head: &Head<'_>) -> Evidence {
    let shapes =
        [1, 2, 4, 8].into_iter().flat_map(|words| [(words, End::Highest), (words, End::Lowest)]);
    let samples = (head.bytes.len() >> 18).min(32);
    Evidence::first_decisive(shapes.collect(), |(words, end)| {
        let sampler = Spacings::new(32, words, end, head.word_size);
        let (mut points, mut scratch, mut tallies) = (Vec::new(), Vec::new(), [Tally::default()]);
        for bytes in head.bytes.chunks_exact(POINTS * words as usize * head.word_size).take(samples)
        {
            points.clear();
            sampler.collect(bytes, &mut points, POINTS);
            sampler.count(&mut points, &mut scratch, &mut tallies);
        }
        sampler.judge(&tallies)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::HEAD_BYTES;
    use crate::testing::failure;

    #[test]
    fn marsaglias_pair_of_small_mwcs_fails() {
        let (mut high, mut low) = (362_436_069_u64, 521_288_629_u64);
        let mwc_1616 = move || {
            (high, low) =
                (36_969 * (high & 0xffff) + (high >> 16), 18_000 * (low & 0xffff) + (low >> 16));
            high << 16 | low & 0xffff
        };
        assert!(failure(&TEST, 4, HEAD_BYTES, mwc_1616).contains("spacings are equal"));
    }
}

//! The patterns that the lowest or the highest bits of successive words make.

use crate::bounds::windows::Windows;
use crate::chunk::{Chunk, Part};
use crate::evidence::Evidence;
use crate::schedule::LEAST_BYTES;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::vectorised;

pub const TEST: Test = Test {
    name: "bit patterns",
    typical_of: "generators in which a few bits of a word depend on few earlier bits",
    least_bytes: LEAST_BYTES,
    method: Method::Counters(counters),
};

fn counters(_: usize) -> Vec<Scheduled> {
    let of_bits = |(bits, every)| {
        [Part::lowest(bits), Part::highest(bits)]
            .map(|part| Scheduled::every(every, BitPatterns(part)))
    };
    [(1, 1), (2, 2), (4, 4)].into_iter().flat_map(of_bits).collect()
}

struct BitPatterns(Part);

impl Counter for BitPatterns {
    fn cells(&self) -> usize {
        Windows::SLIDING.cells()
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        let stream = chunk.part(self.0);
        vectorised(
            chunk.cpu,
            #[inline(always)]
            || Windows::slide(stream, table),
        );
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        Windows::SLIDING.judge(table, "bits").reworded(|finding| self.0.place() + finding)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bounds::sums::Sum;
    use crate::schedule::MIB;
    use crate::testing::{
        assert_standard, bit_at, failure, lagged, perfect_bytes, sliding_windows, table_of,
    };

    #[test]
    fn it_counts_as_a_plain_loop_does_and_the_predictions_are_standard() {
        let bytes = perfect_bytes(1, 1 << 20);
        let bits: Vec<u64> =
            (0..1 << 20).map(|at| bit_at(&bytes, at / 4 * 32 + 28 + at % 4)).collect();
        let table = table_of(&BitPatterns(Part::highest(4)), &bytes, 4);
        assert_eq!(table, sliding_windows(&bits));
        assert_standard(Windows::SLIDING.predictions(&table).into_iter().map(Sum::squared_score));
    }

    #[test]
    fn a_sum_with_short_lags_fails() {
        let finding = failure(&TEST, 4, MIB, lagged(7, |x| x(3).wrapping_add(x(7))));
        assert!(finding.starts_with("in the stream of the"), "{finding}");
    }
}

//! The 16 bits that follow a byte of zeros. Rotations, shifts and products all leave zeros as they are.

use crate::bounds::windows::Windows;
use crate::chunk::{Chunk, Part};
use crate::evidence::Evidence;
use crate::test::{Counter, Method, Scheduled, Test};
use crate::vectors::{marks, vectorised};

pub const TEST: Test = Test {
    name: "rare patterns",
    typical_of: "chaotic generators with a tiny state",
    least_bytes: 512 << 10,
    method: Method::Counters(counters),
};

fn counters(_: usize) -> Vec<Scheduled> {
    vec![
        Scheduled::every(1, RarePatterns(Part::WHOLE)),
        Scheduled::every(1, RarePatterns(Part::lowest(8))),
    ]
}

struct RarePatterns(Part);

const FOLLOWERS: Windows = Windows { bits: 16, fresh: 16 };

impl Counter for RarePatterns {
    fn cells(&self) -> usize {
        FOLLOWERS.cells()
    }

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]) {
        let bytes = chunk.part(self.0);
        vectorised(
            chunk.cpu,
            #[inline(always)]
            || {
                let zeros = marks(bytes, |&byte| byte == 0);
                // Bytes that have been counted are passed over, so that no two patterns share one.
                let mut first_unused = 0;
                for (group, zeros) in zeros.iter().enumerate() {
                    let mut zeros = u64::from_le_bytes(*zeros);
                    while zeros != 0 {
                        let at = 64 * group + zeros.trailing_zeros() as usize;
                        zeros &= zeros - 1;
                        if let Some(pattern) =
                            bytes[at + 1..].first_chunk().filter(|_| at >= first_unused)
                        {
                            table[usize::from(u16::from_le_bytes(*pattern))] += 1;
                            first_unused = at + 3;
                        }
                    }
                }
            },
        );
    }

    fn judge(&self, table: &[u64]) -> Evidence {
        let evidence = FOLLOWERS.judge(table, "bits");
        evidence.reworded(|finding| format!("{}after a byte of zeros, {finding}", self.0.place()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{assert_standard, failure, perfect_bytes, table_of};

    #[test]
    fn it_counts_as_a_plain_loop_does() {
        let bytes: Vec<u8> = perfect_bytes(1, 4096).iter().map(|byte| byte % 5).collect();
        let (mut expected, mut rest) = (vec![0; 1 << 16], &bytes[..]);
        while let [first, low, high, ..] = *rest {
            expected[usize::from(low) + 256 * usize::from(high)] += u64::from(first == 0);
            rest = &rest[if first == 0 { 3 } else { 1 }..];
        }
        assert_eq!(table_of(&RarePatterns(Part::WHOLE), &bytes, 4), expected);
    }

    #[test]
    fn the_predictions_are_standard() {
        let table = table_of(&RarePatterns(Part::WHOLE), &perfect_bytes(2, 1 << 24), 4);
        let predictions =
            FOLLOWERS.predictions(&table).into_iter().filter(|sum| sum.variance > 0.0);
        assert_standard(predictions.map(|sum| sum.squared_score()));
    }

    #[test]
    fn jenkinss_generator_on_bytes_fails() {
        let [mut a, mut b, mut c, mut d] = [0xed_u8, 1, 2, 3];
        let mut byte = move || {
            let e = a.wrapping_sub(b.rotate_left(1));
            (a, b, c) = (b ^ c.rotate_left(4), c.wrapping_add(d), d.wrapping_add(e));
            d = e.wrapping_add(a);
            d
        };
        let word = move || u64::from(u32::from_le_bytes([byte(), byte(), byte(), byte()]));
        assert!(failure(&TEST, 4, 2048 * MIB, word).contains("after a byte of zeros"));
    }
}

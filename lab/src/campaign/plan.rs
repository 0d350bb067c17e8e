//! What a campaign tests, and which words each of its tests reads.

use serde::{Deserialize, Serialize};

use super::shard::Shard;
use crate::source::SourceSpec;
use crate::text;

pub const MOST_RUNS: usize = 10_000;
/// Above every test number.
const STRETCHES_PER_ROUND: u64 = 256;

/// Everything that fixes a campaign's results.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Campaign {
    /// The battery, as `--battery` takes it.
    pub battery: String,
    /// The numbers of the tests, ascending.
    pub tests: Vec<u32>,
    /// Whether each test has its own stretch of the source. Otherwise they read one continuous stream.
    pub per_test: bool,
    /// One source for each combination of name, seed and view.
    pub runs: Vec<SourceSpec>,
    /// A name for reports, which tells it from other campaigns on, say, standard input.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
}

impl Campaign {
    pub(crate) fn is_dieharder(&self) -> bool {
        text::name_and_rest(&self.battery).0.replace(['-', '_'], "") == "dieharder"
    }

    /// The stretch of a source that a test reads; 0 is the source itself. Each test of dieharder reads
    /// that, as it would if it were run by hand.
    pub(crate) fn stretch(&self, test: u32, round: u32) -> u64 {
        if round == 0 && (!self.per_test || self.is_dieharder()) {
            0
        } else {
            u64::from(round) * STRETCHES_PER_ROUND + u64::from(test) + 1
        }
    }

    /// The pieces of work that `shard` takes: a run, and tests that must run in order.
    pub(crate) fn units(&self, shard: Shard) -> Vec<(usize, &[u32])> {
        let size = if self.per_test { 1 } else { self.tests.len().max(1) };
        let all = (0..self.runs.len())
            .flat_map(|run| self.tests.chunks(size).map(move |tests| (run, tests)));
        all.zip(0_u64..).filter(|&(_, number)| shard.takes(number)).map(|(unit, _)| unit).collect()
    }
}

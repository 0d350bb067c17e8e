//! Campaigns: one battery on many sources, seeds and views, in worker processes, with results that
//! survive a stop and never depend on how the work was divided.

mod confirmation;
mod defaults;
mod folder;
mod inputs;
mod ledger;
mod machine;
mod options;
mod record;
mod runner;
mod seeds;
mod tally;
mod worker;

pub(super) use confirmation::{confirmed, new_suspects};
pub use folder::Folder;
pub use options::{Event, Options};
pub(super) use record::Key;
pub use record::Record;
use serde::{Deserialize, Serialize};
pub use worker::{WORKER_ARGUMENT, serve};

use super::battery::Battery;
use super::source::SourceSpec;
use super::{Error, Result, ensure, layout, text};

const MOST_RUNS: usize = 10_000;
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

/// Part `index` of `count`. Parts 0 and `count` are the same, so they may be numbered from 0 or from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// The whole campaign.
    pub const WHOLE: Self = Self { index: 0, count: 1 };
}

impl std::fmt::Display for Shard {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl std::str::FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (index, count) = text::fraction(text)?;
        ensure!(
            count > 0 && index <= count,
            "a shard I/N needs N >= 1, and I from 0 to N-1 or from 1 to N"
        );
        Ok(Self { index: index % count, count })
    }
}

impl Campaign {
    /// Every combination of `sources`, `seeds` (a list such as `1-10,42`, or `vigna`) and `views`.
    /// `tests` is a list such as `1,71-72`; without it, all run.
    pub fn new(
        sources: &[SourceSpec],
        seeds: Option<&str>,
        views: &[String],
        battery: &str,
        tests: Option<&str>,
        per_test: bool,
    ) -> Result<Self> {
        let parsed: Battery = battery.parse()?;
        let mut runs = Vec::new();
        for source in sources {
            let source = &source.with_mapping_chosen()?;
            for seeded in seeds
                .map_or_else(|| Ok(vec![source.clone()]), |seeds| seeds::expand(source, seeds))?
            {
                let views = if views.is_empty() {
                    vec![defaults::view(&seeded, &parsed)?]
                } else {
                    views.iter().cloned().map(Some).collect()
                };
                runs.extend(views.into_iter().map(|view| SourceSpec { view, ..seeded.clone() }));
                ensure!(
                    runs.len() <= MOST_RUNS,
                    "a campaign has at most {MOST_RUNS} combinations of source, seed and view"
                );
            }
        }
        let tests = tests.map_or_else(|| Ok(parsed.tests()), |list| parsed.choose(list))?;
        // dieharder's tests are separate programs, and run side by side where the source allows.
        let per_test =
            per_test || (parsed.is_dieharder() && !runs.iter().any(SourceSpec::reads_input));
        let battery = Battery::with_size_in_bits(battery.trim(), 8);
        let campaign = Self { battery, tests, per_test, runs, label: None };
        campaign.check()?;
        Ok(campaign)
    }

    /// Refuses now what would otherwise fail in a worker.
    fn check(&self) -> Result<()> {
        self.battery.parse::<Battery>()?.check_available()?;
        inputs::check_pipes(&self.runs)?;
        ensure!(
            !self.per_test || !self.runs.iter().any(SourceSpec::reads_input),
            "--per-test needs a generator: a file or pipe has only one stretch of data"
        );
        self.runs.iter().try_for_each(|run| run.with_few_neighbours().open().map(drop))
    }

    pub(super) fn is_dieharder(&self) -> bool {
        text::name_and_rest(&self.battery).0.replace(['-', '_'], "") == "dieharder"
    }

    /// The stretch of a source that a test reads; 0 is the source itself. Each test of dieharder reads
    /// that, as it would if it were run by hand.
    pub(super) fn stretch(&self, test: u32, round: u32) -> u64 {
        if round == 0 && (!self.per_test || self.is_dieharder()) {
            0
        } else {
            u64::from(round) * STRETCHES_PER_ROUND + u64::from(test) + 1
        }
    }

    /// The pieces of work that `shard` takes: a run, and tests that must run in order.
    pub(super) fn units(&self, shard: Shard) -> Vec<(usize, &[u32])> {
        let size = if self.per_test { 1 } else { self.tests.len().max(1) };
        let all = (0..self.runs.len())
            .flat_map(|run| self.tests.chunks(size).map(move |tests| (run, tests)));
        all.zip(0_u64..)
            .filter(|(_, number)| number % shard.count == shard.index)
            .map(|(unit, _)| unit)
            .collect()
    }

    /// The shell command that repeats one test of one run, on the same words.
    pub fn command(&self, run: usize, test: u32, confirm: bool) -> String {
        self.command_without(run, test, confirm, &[])
    }

    /// The same, where the tests in `dead` did not finish, and so took no words from the stream.
    pub(super) fn command_without(
        &self,
        run: usize,
        test: u32,
        confirm: bool,
        dead: &[u32],
    ) -> String {
        let comes_first = |other: u32| other < test && !self.per_test && !dead.contains(&other);
        let needed: Vec<u32> = self
            .tests
            .iter()
            .copied()
            .filter(|&other| other == test || comes_first(other))
            .collect();
        let mut words = vec!["lanerng".to_owned(), "test".into()];
        words.extend(self.source_to_repeat(run).arguments());
        words.extend([
            "--battery".into(),
            self.battery.clone(),
            "--tests".into(),
            layout::ranges(&needed),
        ]);
        words.extend(
            [(self.per_test, "--per-test"), (confirm, "--confirm")]
                .iter()
                .filter(|flag| flag.0)
                .map(|flag| flag.1.into()),
        );
        layout::shell_words(&words)
    }
}

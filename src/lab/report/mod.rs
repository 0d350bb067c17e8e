//! From records to verdicts, and those as text, JSON, CSV and HTML.

mod csv;
mod html;
mod plain;

use std::path::PathBuf;

use serde::Serialize;

use super::battery::{Outcome, Statistic, TestResult};
use super::campaign::{Campaign, Folder, Record, Shard, confirmed};
use super::source::SourceSpec;
use super::{Result, layout};

/// The results of one or more campaigns. Its JSON is the output of `lanerng test --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The worst verdict of the runs.
    pub verdict: Outcome,
    /// The statistics that are suspect.
    pub suspects: usize,
    /// How many would be by chance, from perfect sources.
    pub expected_suspects: f64,
    /// One for each source, seed and view.
    pub runs: Vec<Run>,
}

/// One battery on one source.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Run {
    /// The source, as command-line arguments.
    pub source: String,
    /// Its seed, if it has one.
    pub seed: Option<u64>,
    /// The battery.
    pub battery: String,
    /// Whether each test had its own stretch of the source.
    pub per_test: bool,
    /// The worst outcome; incomplete at best if a test is missing.
    pub verdict: Outcome,
    /// The 32-bit words that its tests read, not counting reruns.
    pub words: u64,
    /// The tests that have no record.
    pub missing: Vec<u32>,
    /// In the order of the tests.
    pub statistics: Vec<Finding>,
    /// The source without its seed, and the battery: runs that differ only by seed share it.
    #[serde(skip)]
    family: String,
    /// What tells it from the others of its family.
    #[serde(skip)]
    start: String,
    #[serde(skip)]
    tests: Vec<u32>,
}

/// One statistic of a run.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The number of its test.
    pub test: u32,
    /// The statistic, with its outcome after any reruns.
    #[serde(flatten)]
    pub statistic: Statistic,
    /// The p-values of its reruns on fresh data.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub reruns: Vec<f64>,
    /// Whether its test fails for every one of at least two seeds.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub systematic: bool,
    /// The command that repeats it, unless it passed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub command: Option<String>,
}

impl Run {
    fn fails(&self, test: u32) -> bool {
        self.statistics
            .iter()
            .any(|finding| finding.test == test && finding.statistic.outcome == Outcome::Fail)
    }
}

fn runs_of(campaign: &Campaign, records: Vec<Record>, shard: Shard) -> Vec<Run> {
    let records = Record::latest(records);
    let units = campaign.units(shard);
    let run_of = |units: &[(usize, &[u32])]| {
        let (index, spec) = (units[0].0, &campaign.runs[units[0].0]);
        let tests: Vec<u32> = units.iter().flat_map(|unit| unit.1).copied().collect();
        let (mut statistics, mut missing, mut words) = (Vec::new(), Vec::new(), 0_u64);
        for &test in &tests {
            let rounds: Vec<&TestResult> = (0..)
                .map_while(|round| Some(&records.get(&(index, test, round))?.result))
                .collect();
            let Some((first, reruns)) = rounds.split_first() else {
                missing.push(test);
                continue;
            };
            words = words.saturating_add(first.words);
            let settled = first.statistics.iter().zip(confirmed(first, reruns));
            statistics.extend(settled.map(|(statistic, (outcome, reruns))| {
                let command = (outcome != Outcome::Pass)
                    .then(|| campaign.command(index, test, !reruns.is_empty()));
                Finding {
                    test,
                    statistic: Statistic { outcome, ..statistic.clone() },
                    reruns,
                    systematic: false,
                    command,
                }
            }));
        }
        // A run with nothing to judge has not passed; a shard's few tests may all be ones that Rabbit omits.
        let unjudged = !missing.is_empty() || (statistics.is_empty() && shard == Shard::WHOLE);
        let outcomes = statistics
            .iter()
            .map(|finding| finding.statistic.outcome)
            .chain(unjudged.then_some(Outcome::Incomplete));
        let unseeded = SourceSpec { seed: None, state: None, key: None, ..spec.clone() };
        Run {
            source: layout::shell_words(&spec.arguments()),
            seed: spec.seed,
            battery: campaign.battery.clone(),
            per_test: campaign.per_test,
            verdict: outcomes.max().unwrap_or(Outcome::Pass),
            family: format!(
                "{} on {}",
                campaign.battery,
                layout::shell_words(&unseeded.arguments())
            ),
            start: spec
                .seed
                .map(|seed| seed.to_string())
                .or(spec.state.clone())
                .or(spec.key.clone())
                .unwrap_or_default(),
            words,
            missing,
            statistics,
            tests,
        }
    };
    units.chunk_by(|a, b| a.0 == b.0).map(run_of).collect()
}

impl Report {
    /// The report on one shard of a campaign.
    pub fn new(campaign: &Campaign, records: Vec<Record>, shard: Shard) -> Self {
        Self::of_runs(runs_of(campaign, records, shard))
    }

    /// The report on some folders. Those that hold shards of one campaign are merged.
    pub fn of_folders(paths: &[PathBuf]) -> Result<Self> {
        let mut merged: Vec<Folder> = Vec::new();
        for path in paths {
            let folder = Folder::read(path)?;
            match merged.iter_mut().find(|earlier| earlier.campaign == folder.campaign) {
                Some(earlier) => earlier.records.extend(folder.records),
                None => merged.push(folder),
            }
        }
        Ok(Self::of_runs(
            merged
                .into_iter()
                .flat_map(|folder| runs_of(&folder.campaign, folder.records, Shard::WHOLE))
                .collect(),
        ))
    }

    fn of_runs(mut runs: Vec<Run>) -> Self {
        for family in families(&runs) {
            let seeds: std::collections::BTreeSet<&str> =
                family.iter().map(|&at| runs[at].start.as_str()).collect();
            let fails_always =
                |test: &u32| seeds.len() > 1 && family.iter().all(|&at| runs[at].fails(*test));
            let systematic: Vec<u32> =
                runs[family[0]].tests.iter().copied().filter(fails_always).collect();
            for &at in &family {
                for finding in &mut runs[at].statistics {
                    finding.systematic = finding.statistic.outcome == Outcome::Fail
                        && systematic.contains(&finding.test);
                }
            }
        }
        let statistics =
            || runs.iter().flat_map(|run| &run.statistics).map(|finding| &finding.statistic);
        Self {
            verdict: runs.iter().map(|run| run.verdict).max().unwrap_or(Outcome::Pass),
            suspects: statistics()
                .filter(|statistic| statistic.outcome == Outcome::Suspect)
                .count(),
            expected_suspects: statistics().filter(|statistic| statistic.p.is_some()).count()
                as f64
                / (1.0 / Outcome::CHANCE_OF_SUSPECT),
            runs,
        }
    }

    /// As JSON.
    pub fn json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report is plain data") + "\n"
    }
}

/// The indices of the runs that differ only by seed, in order of first appearance.
fn families(runs: &[Run]) -> Vec<Vec<usize>> {
    let mut families: Vec<Vec<usize>> = Vec::new();
    for (at, run) in runs.iter().enumerate() {
        match families.iter_mut().find(|family| runs[family[0]].family == run.family) {
            Some(family) => family.push(at),
            None => families.push(vec![at]),
        }
    }
    families
}

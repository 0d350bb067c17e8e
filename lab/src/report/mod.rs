//! From records to verdicts, and those as text, JSON, CSV and HTML.

mod csv;
mod grid;
mod html;
mod judge;
mod plain;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use serde::Serialize;

use super::Result;
use super::battery::{Outcome, Statistic};
use super::campaign::{Campaign, Folder, Record, Shard};
use judge::runs_of;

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
    /// Says so, if it covers only a shard.
    #[serde(skip)]
    on_shard: Option<String>,
}

/// One battery on one source.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Run {
    /// The label of its campaign, or else its folder if another holds the same campaign on other input.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// The source, as command-line arguments.
    pub source: String,
    /// Its seed, if it has one.
    pub seed: Option<u64>,
    /// The battery.
    pub battery: String,
    /// Whether each test had its own stretch of the source.
    pub per_test: bool,
    /// Whether the tests read generators seeded from the source, and not its own stream.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub reseeded: bool,
    /// The worst outcome; incomplete at best unless every test has run on the right words.
    pub verdict: Outcome,
    /// The 32-bit words that its tests read, not counting reruns.
    pub words: u64,
    /// The tests that have no record.
    pub missing: Vec<u32>,
    /// The tests that Rabbit or Alphabit leaves out, for want of bits.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub omitted: Vec<u32>,
    /// What a reader must know about what was tested, in whole sentences.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub remarks: Vec<String>,
    /// In the order of the tests.
    pub statistics: Vec<Finding>,
    /// Dates, versions and fingerprints. They stay out of the JSON, which equal results make equal.
    #[serde(skip)]
    provenance: Vec<String>,
    /// The source without its seed, state or key.
    #[serde(skip)]
    unseeded: String,
    /// What tells it from the others of its family.
    #[serde(skip)]
    start: String,
    #[serde(skip)]
    reads_stdin: bool,
    #[serde(skip)]
    tests: Vec<u32>,
    /// The name of each test's first statistic.
    #[serde(skip)]
    test_names: BTreeMap<u32, String>,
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
    /// The `--stretch` of the source that its test read, unless that is the source itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stretch: Option<u64>,
    /// Whether its test read other words than in a whole run, because an earlier one did not finish.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub shifted: bool,
    /// The command that repeats it, unless it passed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub command: Option<String>,
    /// The same, for a suspect that has cleared too.
    #[serde(skip)]
    any_command: Option<String>,
    /// Its chance of being suspect on a perfect source, if that is not the usual one.
    #[serde(skip)]
    unusual_chance: Option<f64>,
}

fn fails(findings: &[Finding], test: u32) -> bool {
    findings
        .iter()
        .any(|finding| finding.test == test && finding.statistic.outcome == Outcome::Fail)
}

impl Run {
    fn titled(&self, source: &str) -> String {
        let derived = if self.reseeded { "generators seeded from " } else { "" };
        let label = self.label.as_ref().map(|label| format!(" ({label})")).unwrap_or_default();
        format!("{derived}{source}{label}")
    }

    /// What was tested.
    fn subject(&self) -> String {
        self.titled(&self.source)
    }

    /// Runs that differ only by seed share it.
    fn family(&self) -> String {
        format!("{} on {}", self.battery, self.titled(&self.unseeded))
    }

    /// As in `71 LinearComp, r = 0`. The rows of the other suites and dieharder's settings do not name their test.
    fn name_of_test(&self, test: u32) -> String {
        let name = match self.test_names.get(&test) {
            Some(row) if row.contains(" at 2^") => "PractRand",
            Some(_) if self.battery.starts_with("gjrand") => "gjrand",
            Some(_) if self.battery.starts_with("nist") => "NIST SP 800-22",
            Some(name) => name.split(", ntup").next().unwrap_or(name),
            None => return format!("test {test}"),
        };
        format!("{test} {name}")
    }

    fn notes(&self) -> Vec<String> {
        [&self.remarks[..], &self.provenance].concat()
    }
}

impl Report {
    /// The report on one shard of a campaign.
    pub fn new(campaign: &Campaign, records: Vec<Record>, shard: Shard) -> Self {
        let mut runs = runs_of(campaign, records, shard);
        let (part, whole) = (
            runs.iter().map(|run| run.tests.len()).sum::<usize>(),
            campaign.runs.len() * campaign.tests.len(),
        );
        let on_shard = match part {
            0 => Some(format!(
                "Shard {shard} has no work, so nothing was tested: use at most {} shards{}.",
                campaign.units(Shard::WHOLE).len(),
                if campaign.per_test { "" } else { ", or --per-test" }
            )),
            _ if part < whole => Some(format!(
                "This is shard {shard} alone, with {part} of the {whole} tests: `lanerng report` gives the verdict on all."
            )),
            _ => None,
        };
        // A shard's few tests of a run may all be ones that Rabbit omits, and other shards have the rest.
        let all_omitted = |run: &Run| run.omitted == run.tests;
        if part < whole && !runs.iter().all(all_omitted) {
            runs.retain(|run| !all_omitted(run));
        }
        Self { on_shard, ..Self::of_runs(runs) }
    }

    /// The report on some folders. Those that hold shards of one campaign, on the same input, are merged.
    pub fn of_folders(paths: &[PathBuf]) -> Result<Self> {
        let mut merged: Vec<(&PathBuf, Folder)> = Vec::new();
        for path in paths {
            let folder = Folder::read(path)?;
            match merged.iter_mut().find(|(_, earlier)| earlier.belongs_with(&folder)) {
                Some((_, earlier)) => earlier.records.extend(folder.records),
                None => merged.push((path, folder)),
            }
        }
        let campaigns: Vec<Campaign> =
            merged.iter().map(|(_, folder)| folder.campaign.clone()).collect();
        let runs = merged.into_iter().flat_map(|(path, Folder { mut campaign, records })| {
            if campaigns.iter().filter(|&other| *other == campaign).count() > 1 {
                let label = campaign.label.map(|label| label + ", ").unwrap_or_default();
                campaign.label = Some(format!("{label}{}", path.display()));
            }
            runs_of(&campaign, records, Shard::WHOLE)
        });
        Ok(Self::of_runs(runs.collect()))
    }

    fn of_runs(mut runs: Vec<Run>) -> Self {
        for family in families(&runs) {
            let seeds: BTreeSet<&str> = family.iter().map(|&at| runs[at].start.as_str()).collect();
            let fails_always = |test: &u32| {
                seeds.len() > 1 && family.iter().all(|&at| fails(&runs[at].statistics, *test))
            };
            let systematic: Vec<u32> =
                runs[family[0]].tests.iter().copied().filter(fails_always).collect();
            for &at in &family {
                for finding in &mut runs[at].statistics {
                    finding.systematic = finding.statistic.outcome == Outcome::Fail
                        && systematic.contains(&finding.test);
                }
            }
        }
        let findings = || runs.iter().flat_map(|run| &run.statistics);
        let with_p = || findings().filter(|finding| finding.statistic.p.is_some());
        let usual = with_p().filter(|finding| finding.unusual_chance.is_none()).count() as f64;
        let unusual: f64 = with_p().filter_map(|finding| finding.unusual_chance).sum();
        Self {
            verdict: runs.iter().map(|run| run.verdict).max().unwrap_or(Outcome::Incomplete),
            suspects: findings()
                .filter(|finding| finding.statistic.outcome == Outcome::Suspect)
                .count(),
            expected_suspects: usual / (1.0 / Outcome::CHANCE_OF_SUSPECT) + unusual,
            runs,
            on_shard: None,
        }
    }

    /// The remarks and the provenance that every run has, which need saying only once.
    fn common_notes(&self) -> Vec<String> {
        let mut notes = self.runs.first().map(Run::notes).unwrap_or_default();
        notes.retain(|note| self.runs.iter().all(|run| run.notes().contains(note)));
        notes
    }

    /// As JSON.
    pub fn json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report is plain data") + "\n"
    }
}

/// The indices of the runs that differ only by seed.
fn families(runs: &[Run]) -> Vec<Vec<usize>> {
    grouped(runs, Run::family)
}

/// The indices of the runs that share a key, in order of first appearance.
fn grouped(runs: &[Run], key: impl Fn(&Run) -> String) -> Vec<Vec<usize>> {
    let mut by_key: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    for (at, run) in runs.iter().enumerate() {
        by_key.entry(key(run)).or_default().push(at);
    }
    let mut groups: Vec<_> = by_key.into_values().collect();
    groups.sort();
    groups
}

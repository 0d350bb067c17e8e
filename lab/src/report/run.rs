//! The verdict on one run, and on each of its statistics.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::battery::{Outcome, Statistic};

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
    pub(super) provenance: Vec<String>,
    /// The source without its seed, state or key.
    #[serde(skip)]
    pub(super) unseeded: String,
    /// What tells it from the others of its family.
    #[serde(skip)]
    pub(super) start: String,
    #[serde(skip)]
    pub(super) reads_stdin: bool,
    /// The sieve's p-values are bounds, and so not uniform.
    #[serde(skip)]
    pub(super) is_sieve: bool,
    #[serde(skip)]
    pub(super) tests: Vec<u32>,
    /// The name of each test's first statistic.
    #[serde(skip)]
    pub(super) test_names: BTreeMap<u32, String>,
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
    pub(super) any_command: Option<String>,
    /// Its chance of being suspect on a perfect source, if that is not the usual one.
    #[serde(skip)]
    pub(super) unusual_chance: Option<f64>,
}

pub(super) fn fails(findings: &[Finding], test: u32) -> bool {
    findings
        .iter()
        .any(|finding| finding.test == test && finding.statistic.outcome == Outcome::Fail)
}

impl Run {
    pub(super) fn titled(&self, source: &str) -> String {
        let derived = if self.reseeded { "generators seeded from " } else { "" };
        let label = self.label.as_ref().map(|label| format!(" ({label})")).unwrap_or_default();
        format!("{derived}{source}{label}")
    }

    /// What was tested.
    pub(super) fn subject(&self) -> String {
        self.titled(&self.source)
    }

    /// Runs that differ only by seed share it.
    pub(super) fn family(&self) -> String {
        format!("{} on {}", self.battery, self.titled(&self.unseeded))
    }

    /// As in `71 LinearComp, r = 0`. The rows of the other suites and dieharder's settings do not name their test.
    pub(super) fn name_of_test(&self, test: u32) -> String {
        let name = match self.test_names.get(&test) {
            Some(row) if row.contains(" at 2^") => "PractRand",
            Some(_) if self.is_sieve => "sieve",
            Some(_) if self.battery.starts_with("gjrand") => "gjrand",
            Some(_) if self.battery.starts_with("nist") => "NIST SP 800-22",
            Some(name) => name.split(", ntup").next().unwrap_or(name),
            None => return format!("test {test}"),
        };
        format!("{test} {name}")
    }

    pub(super) fn notes(&self) -> Vec<String> {
        [&self.remarks[..], &self.provenance].concat()
    }
}

/// The indices of the runs that differ only by seed.
pub(super) fn families(runs: &[Run]) -> Vec<Vec<usize>> {
    grouped(runs, Run::family)
}

/// The indices of the runs that share a key, in order of first appearance.
pub(super) fn grouped(runs: &[Run], key: impl Fn(&Run) -> String) -> Vec<Vec<usize>> {
    let mut by_key: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    for (at, run) in runs.iter().enumerate() {
        by_key.entry(key(run)).or_default().push(at);
    }
    let mut groups: Vec<_> = by_key.into_values().collect();
    groups.sort();
    groups
}

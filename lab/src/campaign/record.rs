//! The record of one test, and which of several records of a test stand.

use std::collections::BTreeMap;
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::plan::Campaign;
use crate::battery::{Outcome, TestResult};

/// A run, a test and a round.
pub(crate) type Key = (usize, u32, u32);

/// One test of one run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Record {
    /// The index in [`Campaign::runs`].
    pub run: usize,
    /// 0 for the test itself; 1 and up for its reruns on fresh data.
    pub round: u32,
    /// What it found.
    #[serde(flatten)]
    pub result: TestResult,
    /// Whether an earlier test on the same stream did not finish, so that this one read other words than
    /// it does in a whole run.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub shifted: bool,
    /// In a folder, the SHA-256 of each file, plugin and checkpoint that the run reads, by its path.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub files: BTreeMap<String, String>,
    /// In a folder, if the run reads a pipe: the SHA-256 of its words up to the end of this test.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub piped: Option<String>,
    /// The version of lanerng that made it. Early records have none, and no fingerprints.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lanerng: Option<String>,
    /// When it was made, in RFC 3339's form.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
}

impl Record {
    /// The record of a test that has just ended.
    pub(super) fn new(run: usize, round: u32, result: TestResult) -> Self {
        Self {
            run,
            round,
            result,
            shifted: false,
            files: BTreeMap::new(),
            piped: None,
            lanerng: Some(env!("CARGO_PKG_VERSION").into()),
            date: Some(humantime::format_rfc3339_seconds(SystemTime::now()).to_string()),
        }
    }

    pub(crate) fn key(&self) -> Key {
        (self.run, self.result.test, self.round)
    }

    /// Whether it is an early record of input that might since have changed.
    pub(crate) fn lacks_fingerprint(&self, campaign: &Campaign) -> bool {
        self.lanerng.is_none() && campaign.runs[self.run].depends_on_outside()
    }

    /// Whether it is an early record of dieharder, which then skipped words and settings.
    pub(crate) fn is_outdated(&self, campaign: &Campaign) -> bool {
        self.lanerng.is_none() && campaign.is_dieharder()
    }

    /// Whether running its test again on the same input must give the same result.
    pub(super) fn is_repeatable(&self, campaign: &Campaign) -> bool {
        self.result.is_finished() && !self.shifted && !self.is_outdated(campaign)
    }

    /// Whether it can stand in for running its test.
    pub(crate) fn is_sound(&self, campaign: &Campaign) -> bool {
        self.is_repeatable(campaign) && !self.lacks_fingerprint(campaign)
    }

    /// Whether `other` has the same p-values, and the same words where both tell.
    pub(crate) fn agrees_with(&self, other: &Self) -> bool {
        let p_values = |record: &Self| -> Vec<Option<f64>> {
            record.result.statistics.iter().map(|statistic| statistic.p).collect()
        };
        let words = self.piped.as_ref().zip(other.piped.as_ref());
        p_values(self) == p_values(other) && words.is_none_or(|(ours, theirs)| ours == theirs)
    }

    /// The records that stand for each test. Sound ones all do, unless they repeat one another. Without
    /// any, one does: a failure, or else a finished one, or else the last.
    pub(crate) fn standing(campaign: &Campaign, records: Vec<Self>) -> BTreeMap<Key, Vec<Self>> {
        let weight =
            |record: &Self| (record.result.outcome() == Outcome::Fail, record.result.is_finished());
        let mut standing: BTreeMap<Key, Vec<Self>> = BTreeMap::new();
        for record in records {
            let kept = standing.entry(record.key()).or_default();
            if record.is_sound(campaign) {
                kept.retain(|other| other.is_sound(campaign));
                if !kept
                    .iter()
                    .any(|other| other.agrees_with(&record) && other.files == record.files)
                {
                    kept.push(record);
                }
            } else if kept
                .iter()
                .all(|other| !other.is_sound(campaign) && weight(other) <= weight(&record))
            {
                *kept = vec![record];
            }
        }
        standing
    }
}

//! The verdict on all runs together.

use std::collections::BTreeSet;
use std::path::PathBuf;

use serde::Serialize;

use super::judge::runs_of;
use super::run::{Run, fails, families};
use crate::Result;
use crate::battery::Outcome;
use crate::campaign::{Campaign, Folder, Record, Shard};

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
    pub(super) on_shard: Option<String>,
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
    pub(super) fn common_notes(&self) -> Vec<String> {
        let mut notes = self.runs.first().map(Run::notes).unwrap_or_default();
        notes.retain(|note| self.runs.iter().all(|run| run.notes().contains(note)));
        notes
    }

    /// As JSON.
    pub fn json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report is plain data") + "\n"
    }
}

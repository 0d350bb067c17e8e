//! From the records of a campaign to the verdict on each of its runs.

use std::collections::{BTreeMap, BTreeSet};

use super::run::{Finding, Run, fails};
use crate::battery::{Battery, Outcome, Statistic, TestResult};
use crate::campaign::{Campaign, Key, Record, Shard, confirmed, new_suspects};
use crate::layout::{self, p_text, ranges};
use crate::source::SourceSpec;

/// The runs of `campaign` in which `shard` has tests.
pub fn runs_of(campaign: &Campaign, records: Vec<Record>, shard: Shard) -> Vec<Run> {
    let (standing, battery) = (Record::standing(campaign, records), campaign.battery.parse().ok());
    let run_of = |units: &[(usize, &[u32])]| {
        let tests = units.iter().flat_map(|unit| unit.1).copied().collect();
        Evidence { campaign, battery, standing: &standing, run: units[0].0, tests }.judge()
    };
    campaign.units(shard).chunk_by(|a, b| a.0 == b.0).map(run_of).collect()
}

/// What is known of one run.
struct Evidence<'a> {
    campaign: &'a Campaign,
    /// A stored campaign may have parameters that are now refused.
    battery: Option<Battery>,
    standing: &'a BTreeMap<Key, Vec<Record>>,
    run: usize,
    tests: Vec<u32>,
}

impl Evidence<'_> {
    fn source(&self) -> &SourceSpec {
        &self.campaign.runs[self.run]
    }

    fn records_of(&self, test: u32, round: u32) -> &[Record] {
        self.standing.get(&(self.run, test, round)).map_or(&[], Vec::as_slice)
    }

    /// The records of the tests themselves, without reruns.
    fn records(&self) -> impl Iterator<Item = &Record> {
        self.tests.iter().flat_map(|&test| self.records_of(test, 0))
    }

    fn tests_where(&self, holds: impl Fn(&[Record]) -> bool) -> Vec<u32> {
        self.tests.iter().copied().filter(|&test| holds(self.records_of(test, 0))).collect()
    }

    fn reruns_of(&self, first: &Record) -> Vec<&TestResult> {
        let (campaign, test) = (self.campaign, first.result.test);
        let as_good = |rerun: &&Record| rerun.is_sound(campaign) || !first.is_sound(campaign);
        (1..)
            .map_while(|round| Some(&self.records_of(test, round).first().filter(as_good)?.result))
            .collect()
    }

    fn findings(&self, first: &Record, dead: &[u32]) -> Vec<Finding> {
        let (campaign, test, reruns) = (self.campaign, first.result.test, self.reruns_of(first));
        let unusual_chance =
            self.battery.and_then(|battery| battery.unusual_chance_of_suspect(test));
        let settled = first.result.statistics.iter().zip(confirmed(&first.result, &reruns));
        let finding = |(statistic, (outcome, reruns)): (&Statistic, (Outcome, Vec<f64>))| {
            let notable = statistic.outcome != Outcome::Pass;
            let command =
                notable.then(|| campaign.command(self.run, test, !reruns.is_empty(), dead));
            Finding {
                test,
                statistic: Statistic { outcome, ..statistic.clone() },
                reruns,
                systematic: false,
                stretch: Some(campaign.stretch(test, 0)).filter(|&stretch| stretch > 0),
                shifted: first.shifted && statistic.p.is_some(),
                command: command.clone().filter(|_| outcome != Outcome::Pass),
                any_command: command,
                unusual_chance,
            }
        };
        settled.map(finding).collect()
    }

    /// Reasons why the records are not those of one whole run on one input.
    fn flaws(&self) -> Vec<String> {
        let shifted = self.tests_where(|records| {
            records.iter().any(|one| one.shifted && one.result.is_finished())
        });
        let disputed = self.tests_where(|records| records.len() > 1);
        let sound = self.records().filter(|record| record.is_sound(self.campaign));
        let versions_of_files: BTreeSet<_> = sound.map(|record| &record.files).collect();
        let flaws = [
            (!shifted.is_empty()).then(|| {
                format!(
                    "Tests {} read other words than in a whole run, because an earlier test did not finish. Resuming runs them again.",
                    ranges(&shifted)
                )
            }),
            (!disputed.is_empty())
                .then(|| format!("Tests {} have records that disagree; all are shown.", ranges(&disputed))),
            (versions_of_files.len() > 1)
                .then(|| "The tests did not all read the same version of a file or plugin.".into()),
        ];
        flaws.into_iter().flatten().collect()
    }

    /// Says what was tested, where that is not the source from its start.
    fn on_stretches(&self, reseeded: bool, has_reruns: bool) -> Vec<String> {
        let own = self.has_own_stretches().then_some(if reseeded {
            "This source cannot jump, so its own stream was not tested: test T read a generator seeded from it, which `--stretch T+1` names."
        } else {
            "No test read the start of the stream: test T read the stretch that `--stretch T+1` names."
        });
        let reruns = (has_reruns && self.source().reseeds_for_stretches()).then_some(
            "This source cannot jump, so the fresh data of its reruns came from generators seeded from it.",
        );
        own.into_iter().chain(reruns).map(String::from).collect()
    }

    /// Names the suspects that only a rerun has, since they get no row. A failed test may have hundreds, so it is left out.
    fn on_new_suspects(&self, findings: &[Finding]) -> Vec<String> {
        let mut remarks = Vec::new();
        for first in self.records().filter(|first| !fails(findings, first.result.test)) {
            let reruns = self.reruns_of(first).into_iter();
            for suspect in reruns.flat_map(|rerun| new_suspects(&first.result, rerun)) {
                remarks.push(format!(
                    "A rerun of test {} has a suspect of its own, which is not rerun in turn: {}, at {}.",
                    first.result.test,
                    suspect.name,
                    p_text(suspect.p)
                ));
            }
        }
        remarks
    }

    fn has_own_stretches(&self) -> bool {
        self.tests.iter().any(|&test| self.campaign.stretch(test, 0) > 0)
    }

    fn on_early_records(&self) -> Vec<String> {
        let any = |holds: fn(&Record, &Campaign) -> bool| {
            self.records().any(|record| holds(record, self.campaign))
        };
        let remarks = [
            any(Record::lacks_fingerprint)
                .then_some("The records have no fingerprint of the input. Resuming runs their tests again."),
            any(Record::is_outdated).then_some(
                "These records are from when dieharder skipped 40 MB before each test, and ran one setting of tests 200 to 203. Resuming runs their tests again.",
            ),
        ];
        remarks.into_iter().flatten().map(String::from).collect()
    }

    /// What made the records, when, and from what.
    fn provenance(&self) -> Vec<String> {
        let distinct = |of: &dyn Fn(&Record) -> Option<String>| -> Vec<String> {
            self.records().filter_map(of).collect::<BTreeSet<_>>().into_iter().collect()
        };
        let programs = [
            distinct(&|record| Some(format!("lanerng {}", record.lanerng.as_ref()?))),
            distinct(&|record| record.result.battery_version.clone()),
        ];
        let days = distinct(&|record| Some(format!("{:.10}", record.date.as_ref()?)));
        let when = match &days[..] {
            [] => None,
            [day] => Some(format!("on {day}")),
            [first, .., last] => Some(format!("from {first} to {last}")),
        };
        let made =
            when.map(|when| format!("Tested {when} with {}.", programs.concat().join(" and ")));
        let files: BTreeSet<_> = self.records().flat_map(|record| &record.files).collect();
        let files = files.iter().map(|(path, digest)| format!("{path} has the SHA-256 {digest}."));
        let piped = self.records().filter_map(|record| record.piped.as_ref()).last();
        let piped = piped.map(|digest| format!("The piped words have the SHA-256 {digest}."));
        made.into_iter().chain(files).chain(piped).collect()
    }

    fn judge(self) -> Run {
        let (campaign, source) = (self.campaign, self.source());
        let missing = self.tests_where(<[Record]>::is_empty);
        let dead = self.tests_where(|records| records.iter().any(|one| !one.result.is_finished()));
        let statistics: Vec<Finding> =
            self.records().flat_map(|record| self.findings(record, &dead)).collect();
        let flaws = self.flaws();
        // A run with nothing to judge has not passed.
        let unjudged = !missing.is_empty() || statistics.is_empty() || !flaws.is_empty();
        let outcomes = statistics.iter().map(|finding| finding.statistic.outcome);
        let verdict = outcomes.chain(unjudged.then_some(Outcome::Incomplete)).max();

        let reseeded = self.has_own_stretches() && source.reseeds_for_stretches();
        let has_reruns = statistics.iter().any(|finding| !finding.reruns.is_empty());
        let of_input: BTreeSet<String> =
            self.records().flat_map(|record| record.result.remarks.clone()).collect();
        let stretches = self.on_stretches(reseeded, has_reruns);
        let of_reruns = self.on_new_suspects(&statistics);
        let unseeded = SourceSpec { seed: None, state: None, key: None, ..source.clone() };
        let start = source.seed.map(|seed| seed.to_string()).or(source.state.clone());
        let named = |record: &Record| Some((record.result.test, record.result.name()?.into()));
        Run {
            label: campaign.label.clone(),
            source: layout::shell_words(&source.arguments()),
            seed: source.seed,
            battery: campaign.battery.clone(),
            per_test: campaign.per_test,
            reseeded,
            verdict: verdict.unwrap_or(Outcome::Incomplete),
            words: self.records().fold(0, |sum, record| record.result.words.saturating_add(sum)),
            omitted: self
                .tests_where(|records| records.iter().any(|one| one.result.statistics.is_empty())),
            remarks: [
                flaws,
                Vec::from_iter(of_input),
                stretches,
                of_reruns,
                self.on_early_records(),
            ]
            .concat(),
            provenance: self.provenance(),
            unseeded: layout::shell_words(&unseeded.arguments()),
            start: start.or(source.key.clone()).unwrap_or_default(),
            reads_stdin: source.reads_stdin(),
            is_sieve: self.battery.is_some_and(|battery| battery.is_sieve()),
            test_names: self.records().filter_map(named).collect(),
            missing,
            statistics,
            tests: self.tests.clone(),
        }
    }
}

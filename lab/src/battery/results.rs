//! What a test found.

use serde::{Deserialize, Serialize};
use statrs::distribution::{DiscreteCDF, Poisson};

use crate::Error;

/// The name of a statistic that stands for the rest of a test.
const NO_RESULT: &str = "no result";

/// The judgement of a statistic, a test or a whole campaign. Each is worse than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    /// p is from 0.001 to 0.999.
    Pass,
    /// p is outside that, as 1 in 500 is by chance.
    Suspect,
    /// There is no result: a crash, a time-out, or too little input.
    Incomplete,
    /// p is within 1e-10 of 0 or 1.
    Fail,
}

impl Outcome {
    /// The chance that a statistic of a perfect source is suspect.
    pub const CHANCE_OF_SUSPECT: f64 = 0.002;
    /// A p-value this close to 0 or 1 fails.
    pub const FAILING_TAIL: f64 = 1e-10;

    /// The outcome of a p-value. TestU01 gives -1 for no result.
    pub fn of(p: f64) -> Self {
        match p {
            0.001..=0.999 => Self::Pass,
            Self::FAILING_TAIL..=0.999_999_999_9 => Self::Suspect,
            0.0..=1.0 => Self::Fail,
            _ => Self::Incomplete,
        }
    }

    /// The word for it.
    pub fn name(self) -> &'static str {
        ["pass", "suspect", "incomplete", "fail"][self as usize]
    }
}

/// One p-value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Statistic {
    /// The battery's name for it. Names repeat; a test's number and the order tell statistics apart.
    pub name: String,
    /// The p-value, if there is one.
    pub p: Option<f64>,
    /// Its judgement.
    pub outcome: Outcome,
    /// Why there is no p-value, or what an outside program printed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// Where `p` is known to overstate the evidence, the p-value that decides whether it fails.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub corrected_p: Option<f64>,
}

impl Statistic {
    pub(crate) fn new(name: String, p: f64) -> Self {
        let outcome = Outcome::of(p);
        let missing = outcome == Outcome::Incomplete;
        Self {
            name,
            p: (!missing).then_some(p),
            outcome,
            note: missing.then(|| "the test gave no p-value".into()),
            corrected_p: None,
        }
    }

    fn missing(name: &str, why: String) -> Self {
        let outcome = Outcome::Incomplete;
        Self { name: name.into(), p: None, outcome, note: Some(why), corrected_p: None }
    }

    /// Stands for a line of an outside program's output that may hold a result.
    pub(super) fn not_understood(line: &str) -> Self {
        let words: Vec<&str> = line.split_whitespace().collect();
        Self::missing(NO_RESULT, format!("this line was not understood: {:.200}", words.join(" ")))
    }

    /// The distance of the p-value, the corrected one if there is one, from the nearer of 0 and 1.
    pub fn tail(&self) -> Option<f64> {
        self.corrected_p.or(self.p).map(|p| p.min(1.0 - p))
    }
}

/// The statistics of one test.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TestResult {
    /// The test's number in its battery.
    pub test: u32,
    /// The 32-bit words that it read.
    pub words: u64,
    /// How long it took.
    pub seconds: f64,
    /// Empty where Rabbit or Alphabit has too few bits for the test.
    pub statistics: Vec<Statistic>,
    /// The name and version of what ran it, where that is not lanerng itself.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub battery_version: Option<String>,
    /// What a reader must know about the input, or about what the test left out, in whole sentences.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub remarks: Vec<String>,
}

/// What a test found, up to the problem that ended it early, if one did.
#[derive(Default)]
pub(super) struct Findings {
    pub statistics: Vec<Statistic>,
    pub version: Option<String>,
    pub remarks: Vec<String>,
    pub problem: Option<Error>,
}

/// How far a long test has come.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Partial {
    /// The fraction that is done.
    pub done: f64,
    /// What it has found so far.
    pub statistics: Vec<Statistic>,
}

impl TestResult {
    /// A test that found `statistics`, and then could not go on.
    pub(crate) fn incomplete(test: u32, mut statistics: Vec<Statistic>, problem: String) -> Self {
        statistics.push(Statistic::missing(NO_RESULT, problem));
        Self { test, statistics, ..Self::default() }
    }

    /// TestU01 returns from a test that it declines, and leaves a p-value of 0 behind.
    pub(crate) fn void_if_declined(&mut self) {
        if self.words == 0 && self.is_finished() && !self.statistics.is_empty() {
            let why = "the battery declined the test, and read nothing";
            self.statistics = vec![Statistic::missing(NO_RESULT, why.into())];
        }
    }

    /// The name of its first statistic, if it found any.
    pub(crate) fn name(&self) -> Option<&str> {
        Some(self.statistics.first()?.name.as_str()).filter(|&name| name != NO_RESULT)
    }

    /// Whether the test ran to its end.
    pub fn is_finished(&self) -> bool {
        self.statistics.iter().all(|statistic| statistic.name != NO_RESULT)
    }

    /// The worst outcome of its statistics.
    pub fn outcome(&self) -> Outcome {
        self.statistics.iter().map(|statistic| statistic.outcome).max().unwrap_or(Outcome::Pass)
    }
}

/// TestU01's p-value for a count: near 0 if it is too large, and near 1 if it is too small.
pub fn poisson_p(mean: f64, count: u64) -> f64 {
    let Ok(poisson) = Poisson::new(mean) else { return -1.0 };
    let (at_most, at_least) =
        (poisson.cdf(count), count.checked_sub(1).map_or(1.0, |below| poisson.sf(below)));
    if at_least < at_most { at_least.min(0.5) } else { 1.0 - at_most.min(0.5) }
}

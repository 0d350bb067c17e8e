//! What a test found.

use serde::{Deserialize, Serialize};
use statrs::distribution::{DiscreteCDF, Poisson};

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
}

impl Statistic {
    pub(in crate::lab) fn new(name: String, p: f64) -> Self {
        let outcome = Outcome::of(p);
        let missing = outcome == Outcome::Incomplete;
        Self {
            name,
            p: (!missing).then_some(p),
            outcome,
            note: missing.then(|| "the test gave no p-value".into()),
        }
    }

    /// The distance of the p-value from the nearer of 0 and 1.
    pub fn tail(&self) -> Option<f64> {
        self.p.map(|p| p.min(1.0 - p))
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
}

impl TestResult {
    const NO_RESULT: &str = "no result";

    pub(in crate::lab) fn incomplete(test: u32, problem: String) -> Self {
        let statistic = Statistic {
            name: Self::NO_RESULT.into(),
            p: None,
            outcome: Outcome::Incomplete,
            note: Some(problem),
        };
        Self { test, statistics: vec![statistic], ..Self::default() }
    }

    /// Whether the test ran to its end.
    pub fn is_finished(&self) -> bool {
        self.statistics.iter().all(|statistic| statistic.name != Self::NO_RESULT)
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

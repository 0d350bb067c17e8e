//! What the weight and sum analyses share. Each finds how far a generator's chances for some categories are from the true
//! ones, as the discrepancy `sum((q - p)^2 / p)`. A chi-square on N samples then has a mean that is N times that too high.

use std::fmt;

use serde::Serialize;
use statrs::distribution::{ChiSquared, ContinuousCDF};

use super::logarithms::power_of_ten;
use crate::battery::Outcome;
use crate::{Progress, Result, ensure};

const MOST_WORDS_LOG2: f64 = 38.0;

/// The base-10 logarithms of the sample sizes at which the chi-square's mean reaches its 75% and its 99% point.
pub fn safe_and_risky_samples(freedom: usize, log10_discrepancy: f64) -> [f64; 2] {
    [0.674, 2.33].map(|point: f64| {
        let excess = (2.0 * freedom as f64).sqrt() * point + 2.0 / 3.0 * (point * point - 1.0);
        excess.log10() - log10_discrepancy
    })
}

/// The empirical test that confirms a prediction of [`weight`](super::weight) or [`sum`](super::sum).
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct WeightTest {
    /// The number of samples.
    pub samples: u64,
    /// The statistic.
    pub chi_square: f64,
    /// Its mean as predicted: the degrees of freedom, plus the samples times the discrepancy.
    pub predicted: f64,
    /// Its p-value.
    pub p: f64,
    /// Its judgement.
    pub outcome: Outcome,
}

/// A chi-square test, with the discrepancy that is predicted for it.
pub struct Prediction<'a> {
    pub chances: &'a [f64],
    pub words_per_sample: usize,
    pub log10_discrepancy: f64,
}

impl Prediction<'_> {
    pub fn test(
        &self,
        samples: u64,
        mut next_category: impl FnMut() -> Result<usize>,
        progress: Progress<'_>,
    ) -> Result<WeightTest> {
        let (size, freedom) = (samples as f64, (self.chances.len() - 1) as f64);
        let words_log2 = (size * self.words_per_sample as f64).log2();
        ensure!(
            words_log2 <= MOST_WORDS_LOG2,
            "the test would read 2^{words_log2:.1} words, and the limit is 2^{MOST_WORDS_LOG2}"
        );
        let fewest = self.chances.iter().map(|chance| (5.0 / chance).ceil()).fold(0.0, f64::max);
        ensure!(size >= fewest, "the chi-square test needs at least {fewest} samples");
        let mut counts = vec![0_u64; self.chances.len()];
        for sample in 0..samples {
            counts[next_category()?] += 1;
            if sample % 4096 == 0 {
                progress(sample as f64 / size);
            }
        }
        let term = |(&count, chance): (&u64, &f64)| {
            (count as f64 - size * chance).powi(2) / (size * chance)
        };
        let chi_square = counts.iter().zip(self.chances).map(term).sum();
        let p = ChiSquared::new(freedom).map_or(-1.0, |distribution| distribution.sf(chi_square));
        let predicted = freedom + size * 10_f64.powf(self.log10_discrepancy);
        Ok(WeightTest { samples, chi_square, predicted, p, outcome: Outcome::of(p) })
    }
}

/// The lines on the discrepancy and the two sample sizes, which are logarithms, and on any test.
pub fn describe(
    f: &mut fmt::Formatter<'_>,
    logarithms: [f64; 3],
    test: Option<&WeightTest>,
) -> fmt::Result {
    let [discrepancy, safe, risky] = logarithms.map(power_of_ten);
    writeln!(f, "Discrepancy: {discrepancy}")?;
    writeln!(f, "Safe up to {safe} samples; rejected at the 1% level from about {risky}")?;
    let Some(WeightTest { samples, chi_square, predicted, p, outcome }) = test else {
        return Ok(());
    };
    let outcome = outcome.name();
    writeln!(
        f,
        "On {samples} samples: chi-square {chi_square:.1} (predicted {predicted:.1}), p = {p:.2e}, {outcome}"
    )
}

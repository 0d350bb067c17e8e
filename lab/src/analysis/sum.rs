//! The sum discrepancy test (Matsumoto and Nishimura, "Sum-discrepancy test on pseudorandom number generators", 2003).
//!
//! As fractions, the words of an additive generator obey relations modulo 1, which form a lattice. Poisson's summation
//! formula gives the characteristic function of the sum of a few successive words as a sum over that lattice, in which
//! only the short vectors matter. Lévy's inversion then gives the sum's distribution.

use std::f64::consts::{PI, TAU};
use std::fmt;

use serde::Serialize;
use statrs::distribution::{ContinuousCDF, Normal};

use super::discrepancy::{Prediction, WeightTest, describe, safe_and_risky_samples};
use crate::source::{self, Source};
use crate::{Progress, Result, ensure};

const CATEGORIES: usize = 10;
const MOST_RELATIONS: usize = 12;
/// A vector of the lattice counts if it is a sum of at most this many relations, each with either sign.
const DEPTH: i32 = 3;
const INTEGRATION_POINTS: usize = 1000;

/// The prediction for a test of the sum of `words` successive words, as fractions.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Sum {
    /// The words in one sample.
    pub words: usize,
    /// How many times the recurrence fits within them.
    pub relations: usize,
    /// The degrees of freedom of the chi-square test.
    pub freedom: usize,
    /// The base-10 logarithm of the chi-square discrepancy.
    pub log10_discrepancy: f64,
    /// That of the safe sample size, at which the statistic's mean is its 75% point.
    pub log10_safe_samples: f64,
    /// That of the risky sample size, at which the mean is its 99% point.
    pub log10_risky_samples: f64,
    /// The empirical test, if it ran.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub test: Option<WeightTest>,
    /// Between the categories, measured from the mean.
    #[serde(skip)]
    edges: Vec<f64>,
    #[serde(skip)]
    chances: Vec<f64>,
}

/// Every list of `length` integers whose sizes add up to at most `depth`.
fn combinations(length: usize, depth: i32) -> Vec<Vec<i32>> {
    let Some(shorter) = length.checked_sub(1) else { return vec![Vec::new()] };
    let ending_in = |last: i32| {
        combinations(shorter, depth - last.abs())
            .into_iter()
            .map(move |list| [list, vec![last]].concat())
    };
    (-depth..=depth).flat_map(ending_in).collect()
}

/// The entries other than 0 of each short vector of the lattice, the zero vector left out.
fn short_vectors(terms: [(usize, i32); 3], words: usize, relations: usize) -> Vec<Vec<f64>> {
    let vector = |times: Vec<i32>| -> Vec<f64> {
        let mut entries = vec![0; words];
        for (start, times) in times.into_iter().enumerate() {
            terms.iter().for_each(|&(offset, sign)| entries[start + offset] += times * sign);
        }
        entries.into_iter().filter(|&entry| entry != 0).map(f64::from).collect()
    };
    combinations(relations, DEPTH)
        .into_iter()
        .map(vector)
        .filter(|entries| !entries.is_empty())
        .collect()
}

/// What these vectors add to the chance that the sum lies between its mean and each of `edges`.
fn inverted(vectors: &[Vec<f64>], words: usize, edges: &[f64]) -> Vec<f64> {
    // Beyond this, the characteristic function of independent words is below e^-40, or has reached its first zero.
    let step = (31.0 / (words as f64).sqrt()).min(TAU) / INTEGRATION_POINTS as f64;
    let mut chances = vec![0.0; edges.len()];
    for angle in (0..INTEGRATION_POINTS).map(|point| (point as f64 + 0.5) * step) {
        let independent = ((angle / 2.0).sin() / (angle / 2.0)).powi(words as i32);
        let factor = |entries: &Vec<f64>| {
            entries.iter().map(|entry| angle / (angle + TAU * entry)).product::<f64>()
        };
        let characteristic = independent * vectors.iter().map(factor).sum::<f64>();
        for (chance, edge) in chances.iter_mut().zip(edges) {
            *chance += characteristic * (angle * edge).sin() / angle * step / PI;
        }
    }
    chances
}

/// The share of each category, from the shares between the mean and each edge, and that of all on one side of the mean.
fn by_category(from_mean: &[f64], one_side: f64) -> Vec<f64> {
    [&[-one_side], from_mean, &[one_side]]
        .concat()
        .windows(2)
        .map(|ends| ends[1] - ends[0])
        .collect()
}

/// Predicts the test on the source `name`, an additive or subtractive `lfib`. Without `words`, it takes three more than the
/// longer lag.
pub fn sum(name: &str, words: Option<usize>) -> Result<Sum> {
    let (kind, parameters) = source::name_and_rest(name);
    ensure!(kind == "lfib", "this needs a lagged Fibonacci generator, such as lfib:31,31,3,add");
    let terms = source::additive_recurrence(source::parameters_of(&kind, parameters)?)?;
    let long_lag = terms[2].0;
    ensure!((15..=10_000).contains(&long_lag), "the longer lag must be from 15 to 10000");
    let words = words.unwrap_or(long_lag + 3);
    let relations = words.saturating_sub(long_lag);
    ensure!(
        (1..=MOST_RELATIONS).contains(&relations),
        "the words must be from {} to {}: fewer hold no relation, and more hold too many",
        long_lag + 1,
        long_lag + MOST_RELATIONS
    );
    let nearly = Normal::new(0.0, (words as f64 / 12.0).sqrt()).expect("the deviation is positive");
    let edges: Vec<f64> =
        (1..CATEGORIES).map(|at| nearly.inverse_cdf(at as f64 / CATEGORIES as f64)).collect();
    let chances = by_category(&inverted(&[Vec::new()], words, &edges), 0.5);
    let excess =
        by_category(&inverted(&short_vectors(terms, words, relations), words, &edges), 0.0);
    let discrepancy: f64 =
        excess.iter().zip(&chances).map(|(excess, chance)| excess * excess / chance).sum();
    let (freedom, log10_discrepancy) = (CATEGORIES - 1, discrepancy.log10());
    let [log10_safe_samples, log10_risky_samples] =
        safe_and_risky_samples(freedom, log10_discrepancy);
    Ok(Sum {
        words,
        relations,
        freedom,
        log10_discrepancy,
        log10_safe_samples,
        log10_risky_samples,
        test: None,
        edges,
        chances,
    })
}

impl Sum {
    /// Runs the test itself on `samples` samples of `source`, and keeps the result.
    pub fn confirm(
        &mut self,
        source: &mut dyn Source,
        samples: u64,
        progress: Progress<'_>,
    ) -> Result<()> {
        let shape = source.shape();
        ensure!(
            shape.bits >= 24,
            "the test takes words as fractions, and needs at least 24 bits of each"
        );
        let next_category = || {
            let from_mean = (0..self.words).try_fold(0.0, |sum, _| {
                source.next_native().map(|word| sum + shape.fraction(word) - 0.5)
            })?;
            Ok(self.edges.partition_point(|&edge| edge < from_mean))
        };
        let prediction = Prediction {
            chances: &self.chances,
            words_per_sample: self.words,
            log10_discrepancy: self.log10_discrepancy,
        };
        self.test = Some(prediction.test(samples, next_category, progress)?);
        Ok(())
    }
}

impl fmt::Display for Sum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { words, relations, freedom, .. } = self;
        writeln!(
            f,
            "The sum of {words} words, which hold {relations} relations; {freedom} degrees of freedom"
        )?;
        let logarithms =
            [self.log10_discrepancy, self.log10_safe_samples, self.log10_risky_samples];
        describe(f, logarithms, self.test.as_ref())
    }
}

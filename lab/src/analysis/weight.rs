//! The weight discrepancy test (Matsumoto and Nishimura, "A nonempirical test on the weight of
//! pseudorandom number generators", 2002).
//!
//! The bits of a few successive words form a linear code whose dual is small. MacWilliams's identity turns
//! the dual's weights into the exact distribution of the number of ones, and its distance from the
//! binomial says at which sample size a chi-square test will notice.

use std::f64::consts::LOG10_2;
use std::fmt;

use num_bigint::BigInt;
use serde::Serialize;

use super::discrepancy::{Prediction, WeightTest, describe, safe_and_risky_samples};
use super::equidistribution::Relations;
use super::linear::Linear;
use super::logarithms::log2;
use crate::source::Source;
use crate::{Progress, Result, ensure};

const LARGEST_DUAL: usize = 22;
const MOST_BITS: usize = 24_000;

/// The prediction for a test that counts the ones in the top `bits` bits of `words` successive words.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Weight {
    /// The bits taken from each word.
    pub bits: u32,
    /// The words in one sample.
    pub words: usize,
    /// The dimension of the dual code.
    pub dual_dimension: usize,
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
    /// The highest weight of the first category, and the probability of each category.
    #[serde(skip)]
    categories: (usize, Vec<f64>),
}

/// How many vectors of each weight the `basis` spans, by Gray's code.
fn weights_spanned(basis: &[Vec<u64>], length: usize) -> Vec<u64> {
    let (mut counts, mut vector) = (vec![0; length + 1], vec![0_u64; length.div_ceil(64)]);
    for step in 1..1_u32 << basis.len() {
        vector
            .iter_mut()
            .zip(&basis[step.trailing_zeros() as usize])
            .for_each(|(word, other)| *word ^= other);
        counts[vector.iter().map(|word| word.count_ones() as usize).sum::<usize>()] += 1;
    }
    counts
}

/// Adds `times` the coefficients of `(1 - z)^weight (1 + z)^(length - weight)` to their categories.
fn add_krawtchouk(sums: &mut [BigInt], first: usize, length: usize, weight: usize, times: u64) {
    let (mut previous, mut value) = (BigInt::ZERO, BigInt::from(times));
    for w in 0..=length {
        sums[w.saturating_sub(first).min(sums.len() - 1)] += &value;
        let next =
            (&value * (length as i64 - 2 * weight as i64) - previous * (length - w + 1)) / (w + 1);
        previous = std::mem::replace(&mut value, next);
    }
}

/// Predicts the test on `source`, which messages call `name`. Without `words`, it takes the fewest that
/// hold five relations.
pub fn weight(
    name: &str,
    source: &mut dyn Source,
    bits: u32,
    words: Option<usize>,
    progress: Progress<'_>,
) -> Result<Weight> {
    let generator = Linear::of(name, source)?;
    ensure!((1..=generator.bits).contains(&bits), "the bits must be from 1 to {}", generator.bits);
    let rows = Relations::of(&generator, bits, |_| ()).rows;
    let dimension =
        |words: usize| rows.iter().map(|row| (words + 1).saturating_sub(row.len())).sum::<usize>();
    let fewest = |relations: usize| (1..).find(|&words| dimension(words) >= relations).unwrap_or(1);
    let words = words.unwrap_or_else(|| fewest(5).min(fewest(LARGEST_DUAL + 1) - 1).max(fewest(1)));
    ensure!(words <= MOST_BITS / bits as usize, "a sample has at most {MOST_BITS} bits");
    ensure!(
        dimension(words) > 0,
        "there is no relation within {words} words, so no sample size shows anything: take at least {}",
        fewest(1)
    );
    ensure!(
        dimension(words) <= LARGEST_DUAL,
        "{words} words hold {} relations, and the limit is {LARGEST_DUAL}: take at most {}",
        dimension(words),
        fewest(LARGEST_DUAL + 1) - 1
    );

    let (length, mut basis) = (bits as usize * words, Vec::new());
    for (row, shift) in rows
        .iter()
        .flat_map(|row| (0..(words + 1).saturating_sub(row.len())).map(move |shift| (row, shift)))
    {
        let mut packed = vec![0; length.div_ceil(64)];
        row.iter().zip(shift..).for_each(|(&entry, word)| {
            lanerng::gf2::add_shifted(&mut packed, &[entry], word * bits as usize)
        });
        basis.push(packed);
    }
    // One category for each weight within three standard deviations of the mean, as in the paper.
    let reach = ((1.5 * (length as f64).sqrt()).ceil() as usize).min(length / 2);
    let (first, freedom) = (length / 2 - reach, (2 * reach + length % 2).max(1));
    let (mut binomial, mut excess) =
        (vec![BigInt::ZERO; freedom + 1], vec![BigInt::ZERO; freedom + 1]);
    add_krawtchouk(&mut binomial, first, length, 0, 1);
    let counts: Vec<(usize, u64)> = weights_spanned(&basis, length)
        .into_iter()
        .enumerate()
        .filter(|&(_, count)| count > 0)
        .collect();
    for (done, &(weight, count)) in counts.iter().enumerate() {
        add_krawtchouk(&mut excess, first, length, weight, count);
        progress(done as f64 / counts.len() as f64);
    }

    let terms: Vec<f64> = excess
        .iter()
        .zip(&binomial)
        .map(|(excess, binomial)| 2.0 * log2(excess) - log2(binomial) - length as f64)
        .collect();
    let largest = terms.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    ensure!(
        largest.is_finite(),
        "the relations within {words} words leave these categories exactly binomial: take more words"
    );
    let log10_discrepancy =
        (largest + terms.iter().map(|term| (term - largest).exp2()).sum::<f64>().log2()) * LOG10_2;
    let [log10_safe_samples, log10_risky_samples] =
        safe_and_risky_samples(freedom, log10_discrepancy);
    Ok(Weight {
        bits,
        words,
        dual_dimension: basis.len(),
        freedom,
        log10_discrepancy,
        log10_safe_samples,
        log10_risky_samples,
        test: None,
        categories: (
            first,
            binomial.iter().map(|count| (log2(count) - length as f64).exp2()).collect(),
        ),
    })
}

impl Weight {
    /// Runs the test itself on `samples` samples of `source`, and keeps the result.
    pub fn confirm(
        &mut self,
        source: &mut dyn Source,
        samples: u64,
        progress: Progress<'_>,
    ) -> Result<()> {
        let (first, chances) = &self.categories;
        let dropped = source.shape().bits - self.bits;
        let next_category = || {
            let ones = (0..self.words).try_fold(0, |ones, _| {
                source.next_native().map(|word| ones + (word >> dropped).count_ones() as usize)
            })?;
            Ok(ones.saturating_sub(*first).min(self.freedom))
        };
        let prediction = Prediction {
            chances,
            words_per_sample: self.words,
            log10_discrepancy: self.log10_discrepancy,
        };
        self.test = Some(prediction.test(samples, next_category, progress)?);
        Ok(())
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "Ones in the top {} bit(s) of {} words, which hold {} relations; {} degrees of freedom",
            self.bits, self.words, self.dual_dimension, self.freedom
        )?;
        let logarithms =
            [self.log10_discrepancy, self.log10_safe_samples, self.log10_risky_samples];
        describe(f, logarithms, self.test.as_ref())
    }
}

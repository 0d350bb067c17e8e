//! From the p-values of single sequences to the statistics of them all.

use statrs::distribution::{Binomial, DiscreteCDF};

use super::p_values::{PValues, chi_square_p};
use crate::battery::corrections;
use crate::battery::results::{Outcome, Statistic};

/// The standard's level: a sequence with a smaller p-value counts against the proportion.
const LEVEL: f64 = 0.01;
/// At no length does a test put this share of perfect sequences below that level.
const HIGHEST_TRUE_LEVEL: f64 = 0.04;
const BINS: usize = 10;

/// What the sequences gave in one statistic.
struct Tally {
    name: String,
    below_level: u64,
    bins: [u64; BINS],
}

impl Tally {
    fn chi_square(&self, expected: f64) -> f64 {
        self.bins.iter().map(|&count| (count as f64 - expected).powi(2) / expected).sum()
    }
}

/// The results of some tests on any number of sequences, in constant memory.
#[derive(Default)]
pub struct Summary {
    pub sequences: u64,
    /// Those of the first sequences, while they are too few to fill the bins.
    first: Vec<PValues>,
    tallies: Vec<Tally>,
}

impl Summary {
    pub fn add(&mut self, found: PValues) {
        if self.tallies.is_empty() {
            let empty = |(name, _): &(String, f64)| Tally {
                name: name.clone(),
                below_level: 0,
                bins: [0; BINS],
            };
            self.tallies = found.iter().map(empty).collect();
        }
        for (tally, &(_, p)) in self.tallies.iter_mut().zip(&found) {
            tally.below_level += u64::from(p < LEVEL || p.is_nan());
            tally.bins[((BINS as f64 * p) as usize).min(BINS - 1)] += 1;
        }
        self.sequences += 1;
        self.first.extend((self.sequences < BINS as u64).then_some(found));
    }

    /// The statistics, of sequences with `length` bits. If they are listed singly, `numbered` tells them apart.
    /// `as_printed` asks for the very figures of NIST's program.
    pub fn statistics(&self, length: usize, numbered: bool, as_printed: bool) -> Vec<Statistic> {
        if self.sequences >= BINS as u64 {
            let of_tally = |tally| {
                [self.proportion(tally, length), self.uniformity(tally, length, as_printed)]
            };
            return self.tallies.iter().flat_map(of_tally).collect();
        }
        let mut statistics = Vec::new();
        for (found, number) in self.first.iter().zip(1..) {
            let suffix = if numbered { format!(": sequence {number}") } else { String::new() };
            statistics.extend(
                found.iter().map(|(name, p)| Statistic::new(format!("{name}{suffix}"), *p)),
            );
        }
        statistics
    }

    /// Whether too many sequences are below the level.
    fn proportion(&self, tally: &Tally, length: usize) -> Statistic {
        let p_at = |share: f64| {
            let by_chance = Binomial::new(share, self.sequences).expect("it is a probability");
            tally.below_level.checked_sub(1).map_or(1.0, |fewer| by_chance.sf(fewer))
        };
        let statistic = Statistic::new(format!("{}: proportion", tally.name), p_at(LEVEL));
        self.allowing_for_approximations(statistic, length, p_at(HIGHEST_TRUE_LEVEL))
    }

    /// Whether the p-values fill the bins too unequally.
    fn uniformity(&self, tally: &Tally, length: usize, as_printed: bool) -> Statistic {
        let p_of = |chi_square| chi_square_p(chi_square, (BINS - 1) as f64);
        let chi_square = tally.chi_square(self.sequences as f64 * 0.1);
        let on_fewer = chi_square * trusted_sequences(length) as f64 / self.sequences as f64;
        let statistic = Statistic::new(format!("{}: uniformity", tally.name), p_of(chi_square));
        let mut statistic = self.allowing_for_approximations(statistic, length, p_of(on_fewer));
        if as_printed && !self.sequences.is_multiple_of(BINS as u64) {
            let printed = p_of(tally.chi_square((self.sequences / BINS as u64) as f64));
            statistic.corrected_p = statistic.corrected_p.or(statistic.p.replace(printed));
            statistic
                .note
                .get_or_insert_with(|| "NIST's program rounds the expected count down".into());
        }
        statistic
    }

    /// Lets `lenient_p` decide a failure, if there are so many sequences that the suite itself may be to blame.
    fn allowing_for_approximations(
        &self,
        mut statistic: Statistic,
        length: usize,
        lenient_p: f64,
    ) -> Statistic {
        let trusted = trusted_sequences(length);
        if self.sequences > trusted && statistic.p < Some(0.5) && statistic.outcome != Outcome::Pass
        {
            let reason = format!(
                "over {trusted} sequences of this length show the suite's own approximations"
            );
            corrections::apply(&mut statistic, lenient_p.min(0.5), &reason);
        }
        statistic
    }
}

/// How many sequences of this length cannot show that the suite's p-values are not quite uniform. Those of short
/// sequences are coarse, and long ones show the errors in the chances of the templates and the longest runs.
fn trusted_sequences(length: usize) -> u64 {
    let millions = length as f64 / 1e6;
    ((1000.0 * millions.min(millions.powi(-2))) as u64).max(BINS as u64)
}

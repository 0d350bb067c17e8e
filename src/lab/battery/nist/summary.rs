//! From the p-values of single sequences to the statistics of them all.

use statrs::distribution::{Binomial, DiscreteCDF};

use super::{PValues, chi_square_p};
use crate::lab::battery::{Outcome, Statistic, corrections};

/// The standard's level: a sequence with a smaller p-value counts against the proportion.
const LEVEL: f64 = 0.01;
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
                let proportion = self.judged(tally, "proportion", length, Self::proportion_p);
                let mut uniformity = self.judged(tally, "uniformity", length, Self::uniformity_p);
                if as_printed && !self.sequences.is_multiple_of(BINS as u64) {
                    self.round_as_nist_does(tally, &mut uniformity);
                }
                [proportion, uniformity]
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

    /// `p_as_of` gives the p-value that some number of sequences would have with the shares of `tally`.
    fn judged(
        &self,
        tally: &Tally,
        aspect: &str,
        length: usize,
        p_as_of: fn(&Self, &Tally, u64) -> f64,
    ) -> Statistic {
        let (p, trusted) = (p_as_of(self, tally, self.sequences), trusted_sequences(length));
        let mut statistic = Statistic::new(format!("{}: {aspect}", tally.name), p);
        if self.sequences > trusted && p < 0.5 && statistic.outcome != Outcome::Pass {
            let reason = format!(
                "over {trusted} sequences of this length show the suite's own approximations"
            );
            corrections::apply(&mut statistic, p_as_of(self, tally, trusted).min(0.5), &reason);
        }
        statistic
    }

    /// NIST's program expects a whole number in each bin. Its figure is shown, and the outcome stays.
    fn round_as_nist_does(&self, tally: &Tally, uniformity: &mut Statistic) {
        let expected = (self.sequences / BINS as u64) as f64;
        let sound =
            uniformity.p.replace(chi_square_p(tally.chi_square(expected), (BINS - 1) as f64));
        uniformity.corrected_p = uniformity.corrected_p.or(sound);
        uniformity
            .note
            .get_or_insert_with(|| "NIST's program rounds the expected count down".into());
    }

    /// The chance that so large a share of this many `sequences` is below the level.
    fn proportion_p(&self, tally: &Tally, sequences: u64) -> f64 {
        let by_chance = Binomial::new(LEVEL, sequences).expect("it is a probability");
        let failures = tally.below_level * sequences / self.sequences;
        failures.checked_sub(1).map_or(1.0, |fewer| by_chance.sf(fewer))
    }

    /// The chance that this many `sequences` fill the bins in such unequal shares.
    fn uniformity_p(&self, tally: &Tally, sequences: u64) -> f64 {
        let chi_square = tally.chi_square(self.sequences as f64 * 0.1);
        chi_square_p(chi_square * (sequences as f64 / self.sequences as f64), (BINS - 1) as f64)
    }
}

/// How many sequences of this length cannot show that the suite's p-values are not quite uniform. Those of short
/// sequences are coarse, and long ones show the errors in the chances of the templates and the longest runs.
fn trusted_sequences(length: usize) -> u64 {
    let millions = length as f64 / 1e6;
    ((1000.0 * millions.min(millions.powi(-2))) as u64).max(BINS as u64)
}

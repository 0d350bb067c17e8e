//! Counts of events, each with a chance that earlier bits fixed. The prior is a gamma or a Dirichlet law.

use serde::{Deserialize, Serialize};

use super::{index_of_largest, ln_priors, prior_for};

#[derive(Clone, Copy, Debug, Default)]
pub struct Count {
    pub hits: f64,
    /// The sum of the chances that the event had.
    pub expected: f64,
}

/// A count whose expectation is only known to lie in a range.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub hits: f64,
    pub least: f64,
    pub most: f64,
}

impl Tally {
    /// With the expectation that gives the weakest evidence.
    pub fn count(self) -> Count {
        Count { hits: self.hits, expected: self.hits.max(self.least).min(self.most) }
    }
}

impl Count {
    /// As in "96 times, where chance gives 128".
    pub fn in_words(self) -> String {
        let digits = usize::from(self.expected < 10.0);
        format!("{} times, where chance gives {:.digits$}", self.hits, self.expected)
    }

    fn excess(self) -> f64 {
        (self.hits - self.expected) * (self.hits - self.expected) - self.expected
    }

    /// ln(Γ(h + a) / Γ(a) · a^a / (e + a)^(h + a) · exp(e)), without the huge terms that cancel.
    fn ln_growth(self, prior: f64) -> f64 {
        let (hits, expected) = (self.hits + prior, self.expected + prior);
        let surplus = self.hits - self.expected;
        hits * libm::log1p(surplus / expected) - surplus - libm::log1p(self.hits / prior) / 2.0
            + stirling_error(hits)
            - stirling_error(prior)
    }
}

/// ln Γ(x), less Stirling's approximation of it.
fn stirling_error(x: f64) -> f64 {
    if x < 32.0 {
        return libm::lgamma(x) - (x - 0.5) * libm::log(x) + x
            - libm::log(std::f64::consts::TAU) / 2.0;
    }
    let square = 1.0 / (x * x);
    (1.0 / 12.0 - square * (1.0 / 360.0 - square / 1260.0)) / x
}

/// For many small departures. No event may be in two of the counts. It loses power unless the events are rare.
pub fn together(counts: &[Count]) -> f64 {
    let excess: f64 = counts.iter().map(|count| count.excess()).sum();
    let scale: f64 = counts.iter().map(|count| count.expected * count.expected).sum();
    if excess <= 0.0 {
        return 0.0;
    }
    let prior = prior_for(excess / scale);
    counts.iter().map(|count| count.ln_growth(prior)).sum::<f64>() - ln_priors()
}

/// For one departure among `counts`, which may share events. Also gives its index.
pub fn largest(counts: &[Count]) -> (f64, usize) {
    let score = |count: &Count| count.excess() / (count.hits + count.expected + 1.0);
    let at = index_of_largest(counts.iter().map(score));
    (together(&counts[at..=at]) - libm::log(counts.len() as f64), at)
}

/// The counts of one row of a table, whose columns have these `chances`.
pub fn of_row<'a>(row: &'a [u64], chances: &'a [f64]) -> impl Iterator<Item = Count> + 'a {
    let trials = row.iter().sum::<u64>() as f64;
    let count = move |(&hits, chance)| Count { hits: hits as f64, expected: trials * chance };
    row.iter().zip(chances).map(count)
}

/// The growth under a Dirichlet prior is that of the columns, over that of their total.
fn ln_growth_of_row(row: &[u64], chances: &[f64], prior: f64) -> f64 {
    let trials = row.iter().sum::<u64>() as f64;
    let columns = of_row(row, chances).zip(chances);
    columns.map(|(count, chance)| count.ln_growth(prior * chance)).sum::<f64>()
        - Count { hits: trials, expected: trials }.ln_growth(prior)
}

/// Pearson's chi-square, less its expectation.
fn excess_of_row(row: &[u64], chances: &[f64]) -> f64 {
    let term = |Count { hits, expected }| (hits - expected) * (hits - expected) / expected;
    if row.iter().all(|&hits| hits == 0) {
        return 0.0;
    }
    of_row(row, chances).map(term).sum::<f64>() - (row.len() - 1) as f64
}

/// For many small departures in a table. Each trial goes to a row that earlier bits chose, and to a column by `chances`.
pub fn rows_together(table: &[u64], chances: &[f64]) -> f64 {
    let rows = || table.chunks(chances.len());
    let excess: f64 = rows().map(|row| excess_of_row(row, chances)).sum();
    if excess <= 0.0 {
        return 0.0;
    }
    let scale = table.iter().sum::<u64>() as f64 * (chances.len() - 1) as f64;
    let prior = prior_for(excess / scale);
    rows().map(|row| ln_growth_of_row(row, chances, prior)).sum::<f64>() - ln_priors()
}

/// For a departure in one row of such a table, whose rows may share trials. Also gives its index.
pub fn largest_row(table: &[u64], chances: &[f64]) -> (f64, usize) {
    let rows = table.chunks(chances.len());
    let at = index_of_largest(rows.clone().map(|row| excess_of_row(row, chances)));
    let row = &table[at * chances.len()..][..chances.len()];
    (rows_together(row, chances) - libm::log(rows.len() as f64), at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_poisson_count_leaves_the_stake_as_it_is() {
        for (expected, prior) in [(0.5, 1.0), (8.0, 16.0), (100.0, 512.0), (1000.0, 2048.0)] {
            let term = |hits: f64| {
                let ln_chance = hits * f64::ln(expected) - expected - libm::lgamma(hits + 1.0);
                (ln_chance + Count { hits, expected }.ln_growth(prior)).exp()
            };
            let mean: f64 = (0..5000).map(f64::from).map(term).sum();
            assert!((mean - 1.0).abs() < 1e-9, "{expected}: {mean}");
        }
    }

    #[test]
    fn a_fair_row_leaves_the_stake_as_it_is() {
        // Every sequence of nine trials with three outcomes.
        let chances = [0.5, 0.375, 0.125];
        for prior in [1.0, 64.0] {
            let term = |mut outcomes: usize| {
                let (mut row, mut chance) = ([0; 3], 1.0);
                for _ in 0..9 {
                    row[outcomes % 3] += 1;
                    chance *= chances[outcomes % 3];
                    outcomes /= 3;
                }
                chance * ln_growth_of_row(&row, &chances, prior).exp()
            };
            let mean: f64 = (0..19_683).map(term).sum();
            assert!((mean - 1.0).abs() < 1e-9, "{prior}: {mean}");
        }
    }

    #[test]
    fn huge_counts_keep_their_precision() {
        // The closed form, in mpmath with 60 digits.
        let growth = Count { hits: 1e15 + 2e8, expected: 1e15 }.ln_growth(2_f64.powi(44));
        assert!((growth - 17.625_367_743_032).abs() < 1e-6, "{growth}");
    }

    #[test]
    fn a_tally_counts_only_beyond_its_range() {
        let odds = |hits| together(&[Tally { hits, least: 1000.0, most: 2000.0 }.count()]);
        assert!(odds(600.0) > 50.0 && odds(2600.0) > 50.0);
        assert!([1000.0, 1500.0, 2000.0].into_iter().all(|hits| odds(hits) <= 0.0));
    }
}

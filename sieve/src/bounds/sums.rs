//! Sums of fair signs, each with a weight that earlier bits chose. The prior is normal.

use super::{index_of_largest, ln_priors, prior_for};

#[derive(Clone, Copy, Debug, Default)]
pub struct Sum {
    pub total: f64,
    /// The sum of the squares of the weights.
    pub variance: f64,
}

impl Sum {
    /// Of `trials` signs, of which `ones` are negative.
    pub fn of_bits(ones: u64, trials: u64) -> Self {
        Self { total: trials as f64 - 2.0 * ones as f64, variance: trials as f64 }
    }

    /// The square of its distance from 0, in standard deviations.
    pub fn squared_score(self) -> f64 {
        self.total * self.total / self.variance.max(1.0)
    }
}

/// The logarithm of the stake's growth, if each sum has a drift of its own.
fn ln_growth(sums: &[Sum], prior: f64) -> f64 {
    let of_eight = |sums: &[Sum]| {
        let gain: f64 = sums.iter().map(|sum| sum.total * sum.total / (sum.variance + prior)).sum();
        let cost: f64 = sums.iter().map(|sum| 1.0 + sum.variance / prior).product();
        (gain - libm::log(cost)) / 2.0
    };
    sums.chunks(8).map(of_eight).sum()
}

/// For many small drifts, as a chi-square test is. No sign may be in two of the sums.
pub fn together(sums: &[Sum]) -> f64 {
    let excess: f64 = sums.iter().map(|sum| sum.total * sum.total - sum.variance).sum();
    let scale: f64 = sums.iter().map(|sum| sum.variance * sum.variance).sum();
    if excess <= 0.0 { 0.0 } else { ln_growth(sums, prior_for(excess / scale)) - ln_priors() }
}

/// For one drift among `sums`, which may share signs. Also gives its index.
pub fn largest(sums: &[Sum]) -> (f64, usize) {
    let at = index_of_largest(sums.iter().map(|sum| sum.squared_score()));
    (together(&sums[at..=at]) - libm::log(sums.len() as f64), at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fair_coin_does_not_grow_the_stake() {
        // Every sequence of 16 tosses, in which each toss is summed under the one before it.
        for prior in [1.0, 16.0, 1024.0] {
            let growth = |tosses: u32| {
                let mut sums = [Sum::default(); 2];
                for at in 0..16 {
                    let sum = &mut sums[(tosses << 1 >> at & 1) as usize];
                    sum.total += if tosses >> at & 1 == 0 { 1.0 } else { -1.0 };
                    sum.variance += 1.0;
                }
                ln_growth(&sums, prior).exp()
            };
            let mean = (0..1 << 16).map(growth).sum::<f64>() / 65536.0;
            assert!((0.4..=1.0).contains(&mean), "{prior}: {mean}");
        }
    }

    #[test]
    fn the_bounds_lie_a_little_above_the_true_tails() {
        // From SciPy: -binom.logsf(504999, 1e6, 0.5) - log(2), and -chi2.logsf(1500, 1000).
        let one = together(&[Sum::of_bits(505_000, 1_000_000)]);
        assert!((40.0..52.5).contains(&one), "{one}");
        let many = together(&[Sum { total: 1.5e6_f64.sqrt(), variance: 1e6 }; 1000]);
        assert!((40.0..50.6).contains(&many), "{many}");
    }
}

//! Bounds on the tails of statistics. Each function gives an `ln_odds`: see [`Evidence`](crate::evidence::Evidence).
//!
//! The streaming tests bet. A bet on a departure from the perfect law, at fair odds, multiplies the stake by a
//! likelihood ratio. By Ville's inequality a perfect generator ever lets the stake grow x-fold with a chance of at
//! most 1/x. That holds for overlapping windows, since each bet is on fresh bits alone, and for any number of looks.
//! The stake is spread over departures of all sizes by a conjugate prior, which gives its growth a closed form.

pub mod counts;
pub mod sums;
pub mod windows;

/// The stake is shared among priors with the strengths 2^0 to 2^63, and only the best share is counted.
const PRIORS: u32 = 64;

/// The strength of the prior that suits departures of this variance.
fn prior_for(variance: f64) -> f64 {
    let power = if variance > 0.0 { -libm::log2(variance) } else { f64::INFINITY };
    libm::exp2(libm::round(power).clamp(0.0, f64::from(PRIORS - 1)))
}

fn ln_priors() -> f64 {
    libm::log(f64::from(PRIORS))
}

/// The index of the first of the largest `scores`, or 0.
fn index_of_largest(scores: impl Iterator<Item = f64>) -> usize {
    let larger = |best: (usize, f64), next: (usize, f64)| if next.1 > best.1 { next } else { best };
    scores.enumerate().fold((0, 0.0), larger).0
}

/// For a relation that held in `hits` of `trials` on fresh words, where each had this `chance`.
/// The bound is the number of ways to choose the hits, times their chance.
pub fn confirmed(hits: usize, trials: usize, chance: f64) -> f64 {
    let ln_factorial = |n: usize| libm::lgamma(n as f64 + 1.0);
    let ln_ways = ln_factorial(trials) - ln_factorial(hits) - ln_factorial(trials - hits);
    -(hits as f64) * libm::log(chance) - ln_ways
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_confirmation_never_beats_the_binomial_tail() {
        // Pascal's triangle gives the exact law of 40 trials at a chance of 1/4.
        let mut law = vec![1.0];
        for _ in 0..40 {
            let at = |hits: usize| law.get(hits).copied().unwrap_or(0.0);
            law = (0..=law.len()).map(|n| 0.75 * at(n) + 0.25 * at(n.wrapping_sub(1))).collect();
        }
        for hits in 0..=40 {
            let tail: f64 = law[hits..].iter().sum();
            assert!(confirmed(hits, 40, 0.25) <= 1e-9 - tail.ln(), "{hits}");
        }
        assert!((confirmed(40, 40, 0.25) + law[40].ln()).abs() < 1e-9);
    }
}

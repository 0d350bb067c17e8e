//! The CDFs of the noncentral distributions, which are Poisson mixtures of central ones.

use statrs::function::beta::{checked_beta_reg, ln_beta};
use statrs::function::gamma::{checked_gamma_lr, ln_gamma};

use super::cdf::{Cdf, formula};

/// Beyond this parameter, the first term of a sum could underflow.
const LARGEST: f64 = 500.0;

/// The central CDF is `first` for a count of 0. It falls by `drop` to the next, and `ratio(count)` gives the following drop.
fn mixture(poisson_mean: f64, first: f64, mut drop: f64, ratio: impl Fn(f64) -> f64) -> f64 {
    let (mut weight, mut central, mut sum, mut count) = ((-poisson_mean).exp(), first, 0.0, 0.0);
    while count < poisson_mean || weight > 1e-18 {
        sum += weight * central.max(0.0);
        (central, drop) = (central - drop, drop * ratio(count));
        count += 1.0;
        weight *= poisson_mean / count;
    }
    sum.min(1.0)
}

pub fn noncentral_chi_squared(freedom: f64, noncentrality: f64) -> Option<Cdf> {
    let shape = freedom / 2.0;
    let cdf = move |variate: f64| {
        let x = variate / 2.0;
        let Ok(central) = checked_gamma_lr(shape, x) else { return f64::from(x > 1.0) };
        let drop = (shape * x.ln() - x - ln_gamma(shape + 1.0)).exp();
        mixture(noncentrality / 2.0, central, drop, |count| x / (shape + count + 1.0))
    };
    // statrs takes a variate below 1e-15 for 0, and fewer degrees of freedom leave mass there.
    formula(cdf).filter(|_| (1.0..=LARGEST).contains(&freedom) && noncentrality <= LARGEST)
}

pub fn noncentral_f(numerator: f64, denominator: f64, noncentrality: f64) -> Option<Cdf> {
    let (a, b) = (numerator / 2.0, denominator / 2.0);
    let cdf = move |variate: f64| {
        let odds = variate * a / b;
        let x = odds / (1.0 + odds);
        let Ok(central) = checked_beta_reg(a, b, x) else { return f64::from(odds > 1.0) };
        let drop = (a * x.ln() - b * odds.ln_1p() - ln_beta(a, b)).exp() / a;
        mixture(noncentrality / 2.0, central, drop, |count| x * (a + b + count) / (a + count + 1.0))
    };
    let are_moderate =
        [numerator, denominator].iter().all(|freedom| (1.0..=LARGEST).contains(freedom));
    formula(cdf).filter(|_| are_moderate && noncentrality <= LARGEST)
}

//! The p-values that several of NIST's tests work out in the same way.

use statrs::function::gamma::gamma_ur;

/// Each statistic's name and p-value.
pub type PValues = Vec<(String, f64)>;

/// The chance that a chi-square variate with this freedom is above `value`.
pub fn chi_square_p(value: f64, freedom: f64) -> f64 {
    if value > 0.0 { gamma_ur(freedom / 2.0, value / 2.0) } else { 1.0 }
}

/// Pearson's test of classes with these `chances`.
pub fn fit_p(counts: &[u32], chances: &[f64]) -> f64 {
    let total: f64 = counts.iter().copied().map(f64::from).sum();
    let term = |(&count, chance): (&u32, &f64)| {
        (f64::from(count) - total * chance).powi(2) / (total * chance)
    };
    chi_square_p(counts.iter().zip(chances).map(term).sum(), (chances.len() - 1) as f64)
}

/// How often each class comes up. The last takes all beyond it.
pub fn tally<const CLASSES: usize>(classes: impl Iterator<Item = usize>) -> [u32; CLASSES] {
    let mut counts = [0; CLASSES];
    classes.for_each(|class| counts[class.min(CLASSES - 1)] += 1);
    counts
}

/// The chance that a standard normal variate is further from 0 than `z`.
pub fn normal_p(z: f64) -> f64 {
    libm::erfc(z.abs() / std::f64::consts::SQRT_2)
}

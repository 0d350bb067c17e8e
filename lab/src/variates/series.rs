//! The CDFs of counts from 1 whose probabilities are the terms of a series.

use super::cdf::{Cdf, of_count};

/// The sums of the first 0, 1, … `length` terms.
fn partial_sums(length: u32, term: impl Fn(f64) -> f64) -> Vec<f64> {
    let mut sum = 0.0;
    let add = |k: u32| {
        sum += if k == 0 { 0.0 } else { term(k.into()) };
        sum
    };
    (0..=length).map(add).collect()
}

/// There is none for a constant, or where the tail is too long for a table.
pub fn logseries(p: f64) -> Option<Cdf> {
    (p > 0.0 && p <= 0.9999).then_some(())?;
    let sums = partial_sums((-40.0 / p.ln()) as u32 + 1, |k| p.powf(k) / k / -(-p).ln_1p());
    of_count(move |k| sums.get(k as usize).map_or(1.0, |sum| sum.min(1.0)))
}

/// By a table, and beyond it by Euler and Maclaurin's formula for midpoints.
pub fn zipf(exponent: f64, last: u64) -> Option<Cdf> {
    const LENGTH: u32 = 10_000;
    let (sums, start) = (partial_sums(LENGTH, |k| k.powf(-exponent)), f64::from(LENGTH) + 0.5);
    let sum_to = move |k: f64| {
        sums.get(k as usize).copied().unwrap_or_else(|| {
            let (rise, ln_span) = (1.0 - exponent, ((k + 0.5) / start).ln());
            let integral = if rise == 0.0 {
                ln_span
            } else {
                start.powf(rise) * (rise * ln_span).exp_m1() / rise
            };
            let slope = |x: f64| -exponent * x.powf(-exponent - 1.0);
            sums[LENGTH as usize] + integral - (slope(k + 0.5) - slope(start)) / 24.0
        })
    };
    let last = if last == 0 { 9.2e18 } else { last as f64 };
    let total = sum_to(last);
    of_count(move |k| sum_to(k.min(last)) / total).filter(|_| total.is_finite())
}

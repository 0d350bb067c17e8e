//! The forms in which a row of the table of distributions gives its CDF.

use statrs::distribution::{ContinuousCDF, DiscreteCDF};

pub type Cdf = Box<dyn Fn(f64) -> f64 + Send>;

/// From a continuous distribution of statrs, if that takes the parameters.
pub fn continuous<E>(
    reference: Result<impl ContinuousCDF<f64, f64> + Send + 'static, E>,
) -> Option<Cdf> {
    let reference = reference.ok()?;
    formula(move |x| reference.cdf(x))
}

/// From a discrete distribution of statrs, if that takes the parameters.
pub fn discrete<E>(
    reference: Result<impl DiscreteCDF<u64, f64> + Send + 'static, E>,
) -> Option<Cdf> {
    let reference = reference.ok()?;
    of_count(move |k| reference.cdf(k as u64))
}

pub fn formula(cdf: impl Fn(f64) -> f64 + Send + 'static) -> Option<Cdf> {
    Some(Box::new(cdf))
}

/// A formula that holds from 0 up.
pub fn of_count(cdf: impl Fn(f64) -> f64 + Send + 'static) -> Option<Cdf> {
    formula(move |k| if k < 0.0 { 0.0 } else { cdf(k) })
}

/// For a variate whose `transform` is normal. A constant has no CDF to test against.
pub fn normal_after(transform: fn(f64) -> f64, mean: f64, sd: f64) -> Option<Cdf> {
    let cdf =
        move |x| libm::erfc((mean - transform(x)) / sd * std::f64::consts::FRAC_1_SQRT_2) / 2.0;
    formula(cdf).filter(|_| sd > 0.0)
}

//! The forms in which a row of the table of distributions gives its CDF.

use statrs::distribution::{
    Bernoulli, Beta, Binomial, Categorical, ChiSquared, ContinuousCDF, Discrete, DiscreteCDF,
    FisherSnedecor, Gamma, Hypergeometric, NegativeBinomial, Poisson, StudentsT, Triangular,
};
use statrs::statistics::{Max, Min};

use super::large_gamma;

pub type Cdf = Box<dyn Fn(f64) -> f64 + Send>;

/// A continuous distribution of statrs.
pub trait Continuous: ContinuousCDF<f64, f64> + Send + 'static {
    /// The CDF where that of statrs would be slow, or would panic because a product in it underflows or overflows.
    fn cdf_beyond_reach(&self, _x: f64) -> Option<f64> {
        None
    }
}

impl Continuous for Beta {}
impl Continuous for StudentsT {}
impl Continuous for Triangular {}

impl Continuous for Gamma {
    fn cdf_beyond_reach(&self, x: f64) -> Option<f64> {
        gamma_beyond_reach(self.shape(), x * self.rate())
    }
}

impl Continuous for ChiSquared {
    fn cdf_beyond_reach(&self, x: f64) -> Option<f64> {
        gamma_beyond_reach(self.shape(), x * self.rate())
    }
}

impl Continuous for FisherSnedecor {
    fn cdf_beyond_reach(&self, x: f64) -> Option<f64> {
        beyond_normal_floats(x * self.freedom_1())
    }
}

fn gamma_beyond_reach(shape: f64, scaled: f64) -> Option<f64> {
    beyond_normal_floats(scaled).or_else(|| large_gamma::cdf(shape, scaled))
}

fn beyond_normal_floats(scaled: f64) -> Option<f64> {
    (!(f64::MIN_POSITIVE..f64::MAX).contains(&scaled)).then_some(f64::from(scaled > 1.0))
}

/// From a continuous distribution of statrs, if that takes the parameters.
pub fn continuous<E>(reference: Result<impl Continuous, E>) -> Option<Cdf> {
    let reference = reference.ok()?;
    formula(move |x| reference.cdf_beyond_reach(x).unwrap_or_else(|| reference.cdf(x)))
}

/// A discrete distribution of statrs.
pub trait Counts: DiscreteCDF<u64, f64> + Send + 'static {
    /// The CDF where that of statrs would be slow.
    fn cdf_beyond_reach(&self, _k: u64) -> Option<f64> {
        None
    }
}

impl Counts for Bernoulli {}
impl Counts for Binomial {}
impl Counts for Categorical {}
impl Counts for NegativeBinomial {}

impl Counts for Poisson {
    fn cdf_beyond_reach(&self, k: u64) -> Option<f64> {
        large_gamma::cdf(k as f64 + 1.0, self.lambda()).map(|beyond_k| 1.0 - beyond_k)
    }
}

/// From a discrete distribution of statrs, if that takes the parameters.
pub fn discrete<E>(reference: Result<impl Counts, E>) -> Option<Cdf> {
    let reference = reference.ok()?;
    of_count(move |k| {
        reference.cdf_beyond_reach(k as u64).unwrap_or_else(|| reference.cdf(k as u64))
    })
}

/// Whether the lab has a CDF for this shape. Beyond, statrs's logarithms of the gamma function are off by more than
/// 1e-5, and Temme's expansion is untested.
pub fn gamma_holds(shape: f64) -> bool {
    shape <= 1e10
}

/// The same for statrs's incomplete beta function, whose continued fraction stops too soon where both shapes are large.
pub fn beta_holds(a: f64, b: f64) -> bool {
    gamma_holds(a + b) && (a.min(b) <= 3.5e4 || a.max(b) <= 2e5)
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
    formula(move |x| normal_tail((mean - transform(x)) / sd)).filter(|_| sd > 0.0)
}

/// From the CDF of `(x - location) / scale`.
pub fn standardized(location: f64, scale: f64, cdf: fn(f64) -> f64) -> Option<Cdf> {
    formula(move |x| cdf((x - location) / scale))
}

/// P(Z > z) for a standard normal.
fn normal_tail(z: f64) -> f64 {
    libm::erfc(z * std::f64::consts::FRAC_1_SQRT_2) / 2.0
}

/// There is none where the interval's mass underflows, or cancels so far that a battery could see the rounding.
pub fn truncated_normal(mean: f64, sd: f64, low: f64, high: f64) -> Option<Cdf> {
    // The tail on the interval's side of the mean is the accurate one.
    let side = if low > mean { 1.0 } else { -1.0 };
    let tail = move |x: f64| normal_tail(side * (x - mean) / sd);
    let (at_low, at_high) = (tail(low), tail(high));
    let is_accurate = (at_low - at_high).abs() > 1e-4 * at_low.max(at_high).max(1e-290);
    formula(move |x| (at_low - tail(x)) / (at_low - at_high)).filter(|_| is_accurate)
}

/// There is none where its second term would overflow.
pub fn inverse_gaussian(mean: f64, shape: f64) -> Option<Cdf> {
    let cdf = move |x: f64| {
        let root = (shape / x).sqrt();
        normal_tail(root * (1.0 - x / mean))
            + (2.0 * shape / mean).exp() * normal_tail(root * (1.0 + x / mean))
    };
    formula(cdf).filter(|_| shape < 200.0 * mean)
}

/// From a table of statrs's probabilities, which come from logarithms of factorials and hold only for a small population.
pub fn hypergeometric(good: u64, bad: u64, draws: u64) -> Option<Cdf> {
    let population = good.checked_add(bad).filter(|&population| population <= 100_000)?;
    let reference = Hypergeometric::new(population, good, draws).ok()?;
    let mut sum = 0.0;
    let add = |k| {
        sum += if k < reference.min() { 0.0 } else { reference.ln_pmf(k).exp() };
        sum
    };
    let sums: Vec<f64> = (0..=reference.max()).map(add).collect();
    of_count(move |k| sums.get(k as usize).map_or(1.0, |partial| partial / sum))
}

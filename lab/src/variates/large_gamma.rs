//! The CDF of a gamma distribution with a large shape, by Temme's uniform expansion (DLMF 8.12).

use std::f64::consts::TAU;

/// The series of statrs takes several times the root of the shape in steps, and from here on is off by about 1e-9.
const LARGE_SHAPE: f64 = 1e6;

/// P(shape, x) at the scale 1, if the shape is large.
pub fn cdf(shape: f64, x: f64) -> Option<f64> {
    (shape > LARGE_SHAPE).then(|| {
        // Beyond this, which is 50 standard deviations or more, the result is 0 or 1.
        let mu = ((x - shape) / shape).clamp(-0.05, 0.05);
        // η²/2 = μ - ln(1 + μ), as a series, because the difference cancels.
        let series = (2..14).rev().fold(0.0, |sum, k| 1.0 / f64::from(k) - mu * sum);
        let eta = mu * (2.0 * series).sqrt();
        let c0 = -1.0 / 3.0 + eta * (1.0 / 12.0 + eta * (-2.0 / 135.0 + eta / 864.0));
        let c1 = -1.0 / 540.0 - eta / 288.0;
        let z = eta * (shape / 2.0).sqrt();
        libm::erfc(-z) / 2.0 - libm::exp(-z * z) / (TAU * shape).sqrt() * (c0 + c1 / shape)
    })
}

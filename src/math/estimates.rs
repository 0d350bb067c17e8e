//! Cheap estimates with known errors. They settle most comparisons, and the exact functions only the close ones, so
//! no value depends on them.

use core::f64::consts::{LN_2, LOG2_E};

use super::coefficients as fits;
use super::elementary::Lanes;

/// Above the error of [`rough_ln`].
pub const ROUGH_LN_ERROR: f64 = 1.3e-4;
/// Above the error of [`close_ln`] from [`LEAST_FOR_CLOSE_LN`] to 1, in `f32`.
pub const CLOSE_LN_ERROR: f64 = 1.2e-6;
pub const LEAST_FOR_CLOSE_LN: f64 = 1.0 / 4096.0;

#[inline(always)]
fn ln_by<F: Lanes, const N: usize>(x: F, fit: &[f64; N]) -> F {
    let [m, e] = x.near_one_and_exponent();
    let t = m - x.broadcast(1.0);
    t.mul_add(t.polynomial(fit), e * x.broadcast(LN_2))
}

#[inline(always)]
pub fn rough_ln<F: Lanes>(x: F) -> F {
    ln_by(x, &fits::ROUGH_LN_4)
}

#[inline(always)]
pub fn close_ln<F: Lanes>(x: F) -> F {
    ln_by(x, &fits::ROUGH_LN_7)
}

/// `ln(1 - p) / p` for `p` up to 1/2, to within 2e-7 of it.
#[inline(always)]
pub fn close_ln_of_rest_over<F: Lanes>(p: F) -> F {
    p.broadcast(-0.0) - p.polynomial(&fits::LN_OF_REST)
}

/// The exponential of `x` from -100 to 100, to within 1e-7 of it, in a short chain of operations.
#[inline(always)]
pub fn close_exp<F: Lanes<Elem = f64>>(x: F) -> F {
    let rounded = x.mul_add(x.broadcast(LOG2_E), x.rounder());
    let r = (rounded - x.rounder()).mul_add(x.broadcast(-LN_2), x);
    let ([a, b, c, d, e], square) = (fits::EXP_32, r * r);
    let low = square.mul_add(r.polynomial(&[a, b]), r + x.broadcast(1.0));
    let near_one = (square * square).mul_add(r.polynomial(&[c, d, e]), low);
    near_one * F::from_bits((rounded.to_bits() + x.broadcast_bits(F::BIAS)) << F::FRACTION_BITS)
}

/// A number, and a bound on its error.
#[derive(Clone, Copy)]
pub struct Estimate<F> {
    pub value: F,
    pub error: F,
}

/// From this value on, the error of [`rough_poisson_exponent`] bounds only how much smaller the exponent may be.
pub const LARGEST_ROUGH_EXPONENT: f64 = 20.0;

/// [`poisson_exponent`](super::saddle::poisson_exponent) for a `mean` from 10 up, with one division.
#[inline(always)]
pub fn rough_poisson_exponent<F: Lanes<Elem = f64>>(x: F, mean: F, excess: F) -> Estimate<F> {
    // In v = (x - mean) / (x + mean) the deviance is `excess v + 2 x (v^3 / 3 + v^5 / 5 + …)`. Up to v = 0.71, the
    // terms after those are less than `|v|^5 / 2` of the first. Beyond that they are positive, and the first is above 30.
    let inverse = x.broadcast(1.0) / (x + mean);
    let v = excess * inverse;
    let (square, first) = (v * v, excess * v);
    let deviance = (x * v * square).mul_add(square.polynomial(&[2.0 / 3.0, 0.4]), first);
    // Stirling's error is nearly 1 / 12 x, which is `inverse / 6 (1 + v)`.
    let stirling = inverse * v.polynomial(&[1.0 / 6.0, -1.0 / 6.0, 1.0 / 6.0]);
    let error = (first * v.abs()).mul_add(square * square * x.broadcast(0.5), x.broadcast(2e-4));
    Estimate { value: deviance + stirling, error }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::elementary::lane;
    use crate::simd::{Isa, Scalar, Vector};

    #[test]
    fn logarithms_are_within_their_errors() {
        for step in 0..1_000_000 {
            let share = f64::from(step) / 1e6;
            let wide = (400.0 * share - 200.0).exp();
            assert!((rough_ln(lane(Scalar, wide)).only() - wide.ln()).abs() < ROUGH_LN_ERROR);
            let narrow = LEAST_FOR_CLOSE_LN.powf(share) as f32;
            let estimate = close_ln(<Scalar as Isa>::F32::splat(Scalar, narrow)).only();
            assert!(
                (f64::from(estimate) - f64::from(narrow).ln()).abs() < CLOSE_LN_ERROR,
                "{narrow}"
            );
        }
    }

    #[test]
    fn poisson_exponents_are_within_their_errors() {
        for mean in (0..700).map(|step| 10.0 * 1.01_f64.powi(step)) {
            for x in (1..=20 * mean as u32).step_by(1 + mean as usize / 100).map(f64::from) {
                let ln_mass = x * mean.ln() - mean - libm::lgamma(x + 1.0);
                let exact = -ln_mass - (core::f64::consts::TAU * x).ln() / 2.0;
                let Estimate { value, error } = rough_poisson_exponent(
                    lane(Scalar, x),
                    lane(Scalar, mean),
                    lane(Scalar, x - mean),
                );
                let (value, error) = (value.only(), error.only());
                assert!(exact > value - error, "{x} for {mean}");
                assert!(exact < value + error || value >= LARGEST_ROUGH_EXPONENT, "{x} for {mean}");
            }
        }
    }
}

//! Continuous distributions. A single draw returns NaN where the fill returns an error.

use super::handle::{head, lanerng_rng};
use super::lanerng_status;
use super::variates::{fill, sample};
use crate::dist::{
    Beta, Exponential, Gamma, LogNormal, Normal, NormalInverse, OpenUnit, Precision, StudentT,
    Uniform, Weibull, normal_quantile,
};

/// Most single normals need only the head of the generator, and no stack frame.
#[inline(always)]
unsafe fn normal<R: Precision>(rng: *mut lanerng_rng, mean: R, sd: R) -> R {
    #[inline(never)]
    unsafe extern "C" fn slowly<R: Precision>(rng: *mut lanerng_rng, mean: R, sd: R) -> R {
        // SAFETY: the terms.
        unsafe { sample(rng, Normal::new(mean, sd), R::nearest(f64::NAN)) }
    }
    // SAFETY: the terms.
    unsafe {
        head(rng)
            .and_then(|head| Normal::new(mean, sd).ok()?.ready(head))
            .unwrap_or_else(|| slowly(rng, mean, sd))
    }
}

/// The standard normal quantile of `p`, to 2e-15 relative; NaN unless 0 < `p` < 1.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_quantile(p: f64) -> f64 {
    normal_quantile(p).unwrap_or(f64::NAN)
}

/// Uniform on [low, high). NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_uniform_f64(rng: *mut lanerng_rng, low: f64, high: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Uniform::new(low, high), f64::NAN) }
}

/// `n` values of `lanerng_uniform_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_uniform_f64(
    rng: *mut lanerng_rng,
    low: f64,
    high: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Uniform::new(low, high), out, n) }
}

/// Uniform on [low, high). NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_uniform_f32(rng: *mut lanerng_rng, low: f32, high: f32) -> f32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Uniform::new(low, high), f32::NAN) }
}

/// `n` values of `lanerng_uniform_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_uniform_f32(
    rng: *mut lanerng_rng,
    low: f32,
    high: f32,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Uniform::new(low, high), out, n) }
}

/// Uniform on (0, 1). NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_open_unit_f64(rng: *mut lanerng_rng) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Ok(OpenUnit::new()), f64::NAN) }
}

/// `n` values of `lanerng_open_unit_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_open_unit_f64(
    rng: *mut lanerng_rng,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Ok(OpenUnit::new()), out, n) }
}

/// Uniform on (0, 1). NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_open_unit_f32(rng: *mut lanerng_rng) -> f32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Ok(OpenUnit::new()), f32::NAN) }
}

/// `n` values of `lanerng_open_unit_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_open_unit_f32(
    rng: *mut lanerng_rng,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Ok(OpenUnit::new()), out, n) }
}

/// Normal, by Box-Muller. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_normal_f64(rng: *mut lanerng_rng, mean: f64, sd: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { normal(rng, mean, sd) }
}

/// `n` values of `lanerng_normal_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_normal_f64(
    rng: *mut lanerng_rng,
    mean: f64,
    sd: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Normal::new(mean, sd), out, n) }
}

/// Normal, by Box-Muller. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_normal_f32(rng: *mut lanerng_rng, mean: f32, sd: f32) -> f32 {
    // SAFETY: the terms.
    unsafe { normal(rng, mean, sd) }
}

/// `n` values of `lanerng_normal_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_normal_f32(
    rng: *mut lanerng_rng,
    mean: f32,
    sd: f32,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Normal::new(mean, sd), out, n) }
}

/// Normal, by inversion: one word each, and monotone in it. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_normal_inverse_f64(
    rng: *mut lanerng_rng,
    mean: f64,
    sd: f64,
) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, NormalInverse::new(mean, sd), f64::NAN) }
}

/// `n` values of `lanerng_normal_inverse_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_normal_inverse_f64(
    rng: *mut lanerng_rng,
    mean: f64,
    sd: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, NormalInverse::new(mean, sd), out, n) }
}

/// Normal, by inversion: one word each, and monotone in it. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_normal_inverse_f32(
    rng: *mut lanerng_rng,
    mean: f32,
    sd: f32,
) -> f32 {
    // SAFETY: the terms.
    unsafe { sample(rng, NormalInverse::new(mean, sd), f32::NAN) }
}

/// `n` values of `lanerng_normal_inverse_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_normal_inverse_f32(
    rng: *mut lanerng_rng,
    mean: f32,
    sd: f32,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, NormalInverse::new(mean, sd), out, n) }
}

/// The exponential of a normal with this mean and standard deviation. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_lognormal_f64(rng: *mut lanerng_rng, mean: f64, sd: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, LogNormal::new(mean, sd), f64::NAN) }
}

/// `n` values of `lanerng_lognormal_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_lognormal_f64(
    rng: *mut lanerng_rng,
    mean: f64,
    sd: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, LogNormal::new(mean, sd), out, n) }
}

/// The exponential of a normal with this mean and standard deviation. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_lognormal_f32(rng: *mut lanerng_rng, mean: f32, sd: f32) -> f32 {
    // SAFETY: the terms.
    unsafe { sample(rng, LogNormal::new(mean, sd), f32::NAN) }
}

/// `n` values of `lanerng_lognormal_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_lognormal_f32(
    rng: *mut lanerng_rng,
    mean: f32,
    sd: f32,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, LogNormal::new(mean, sd), out, n) }
}

/// Exponential, by inversion. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_exponential_f64(rng: *mut lanerng_rng, rate: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Exponential::new(rate), f64::NAN) }
}

/// `n` values of `lanerng_exponential_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_exponential_f64(
    rng: *mut lanerng_rng,
    rate: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Exponential::new(rate), out, n) }
}

/// Exponential, by inversion. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_exponential_f32(rng: *mut lanerng_rng, rate: f32) -> f32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Exponential::new(rate), f32::NAN) }
}

/// `n` values of `lanerng_exponential_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_exponential_f32(
    rng: *mut lanerng_rng,
    rate: f32,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Exponential::new(rate), out, n) }
}

/// Gamma, with mean `shape * scale`. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_gamma_f64(rng: *mut lanerng_rng, shape: f64, scale: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Gamma::new(shape, scale), f64::NAN) }
}

/// `n` values of `lanerng_gamma_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_gamma_f64(
    rng: *mut lanerng_rng,
    shape: f64,
    scale: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Gamma::new(shape, scale), out, n) }
}

/// Gamma, with mean `shape * scale`. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_gamma_f32(rng: *mut lanerng_rng, shape: f32, scale: f32) -> f32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Gamma::new(shape, scale), f32::NAN) }
}

/// `n` values of `lanerng_gamma_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_gamma_f32(
    rng: *mut lanerng_rng,
    shape: f32,
    scale: f32,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Gamma::new(shape, scale), out, n) }
}

/// Chi-squared. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_chi_squared_f64(rng: *mut lanerng_rng, freedom: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Gamma::chi_squared(freedom), f64::NAN) }
}

/// `n` values of `lanerng_chi_squared_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_chi_squared_f64(
    rng: *mut lanerng_rng,
    freedom: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Gamma::chi_squared(freedom), out, n) }
}

/// Chi-squared. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_chi_squared_f32(rng: *mut lanerng_rng, freedom: f32) -> f32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Gamma::chi_squared(freedom), f32::NAN) }
}

/// `n` values of `lanerng_chi_squared_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_chi_squared_f32(
    rng: *mut lanerng_rng,
    freedom: f32,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Gamma::chi_squared(freedom), out, n) }
}

/// Weibull, by inversion. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_weibull_f64(rng: *mut lanerng_rng, shape: f64, scale: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Weibull::new(shape, scale), f64::NAN) }
}

/// `n` values of `lanerng_weibull_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_weibull_f64(
    rng: *mut lanerng_rng,
    shape: f64,
    scale: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Weibull::new(shape, scale), out, n) }
}

/// Weibull, by inversion. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_weibull_f32(rng: *mut lanerng_rng, shape: f32, scale: f32) -> f32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Weibull::new(shape, scale), f32::NAN) }
}

/// `n` values of `lanerng_weibull_f32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_weibull_f32(
    rng: *mut lanerng_rng,
    shape: f32,
    scale: f32,
    out: *mut f32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Weibull::new(shape, scale), out, n) }
}

/// Beta on (0, 1). NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_beta_f64(rng: *mut lanerng_rng, a: f64, b: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Beta::new(a, b), f64::NAN) }
}

/// `n` values of `lanerng_beta_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_beta_f64(
    rng: *mut lanerng_rng,
    a: f64,
    b: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Beta::new(a, b), out, n) }
}

/// Student's t. NaN on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_student_t_f64(rng: *mut lanerng_rng, freedom: f64) -> f64 {
    // SAFETY: the terms.
    unsafe { sample(rng, StudentT::new(freedom), f64::NAN) }
}

/// `n` values of `lanerng_student_t_f64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_student_t_f64(
    rng: *mut lanerng_rng,
    freedom: f64,
    out: *mut f64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, StudentT::new(freedom), out, n) }
}

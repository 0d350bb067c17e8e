//! Generated from src/dist/table.toml by `make generate`. Do not edit.

use super::handle::Handle;
use super::lanerng_status;
use super::pointers::{InOut, Input, Output};
use super::prepared::{Prepared, draw, draw_from, draw_many, prepare};
use super::sources::lanerng_source;
use super::variates::{fill, sample};
use crate::Error;
use crate::dist::*;

/// Uniform on [low, high). NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_uniform_f64(rng: Handle, low: f64, high: f64) -> f64 {
    sample(rng, Uniform::<f64>::new(low, high), f64::NAN)
}

/// `n` values of `lanerng_uniform_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_uniform_f64(rng: Handle, low: f64, high: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Uniform::<f64>::new(low, high), unsafe { out.array(n) })
}

/// Prepares `lanerng_uniform_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_uniform_f64(low: f64, high: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(Uniform::<f64>::new(low, high), out)
}

/// Uniform on [low, high). NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_uniform_f32(rng: Handle, low: f32, high: f32) -> f32 {
    sample(rng, Uniform::<f32>::new(low, high), f32::NAN)
}

/// `n` values of `lanerng_uniform_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_uniform_f32(rng: Handle, low: f32, high: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Uniform::<f32>::new(low, high), unsafe { out.array(n) })
}

/// Prepares `lanerng_uniform_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_uniform_f32(low: f32, high: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(Uniform::<f32>::new(low, high), out)
}

/// Uniform on (0, 1). NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_open_unit_f64(rng: Handle) -> f64 {
    sample(rng, Ok::<_, Error>(OpenUnit::<f64>::new()), f64::NAN)
}

/// `n` values of `lanerng_open_unit_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_open_unit_f64(rng: Handle, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Ok::<_, Error>(OpenUnit::<f64>::new()), unsafe { out.array(n) })
}

/// Prepares `lanerng_open_unit_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_open_unit_f64(out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(Ok::<_, Error>(OpenUnit::<f64>::new()), out)
}

/// Uniform on (0, 1). NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_open_unit_f32(rng: Handle) -> f32 {
    sample(rng, Ok::<_, Error>(OpenUnit::<f32>::new()), f32::NAN)
}

/// `n` values of `lanerng_open_unit_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_open_unit_f32(rng: Handle, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Ok::<_, Error>(OpenUnit::<f32>::new()), unsafe { out.array(n) })
}

/// Prepares `lanerng_open_unit_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_open_unit_f32(out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(Ok::<_, Error>(OpenUnit::<f32>::new()), out)
}

/// Normal, by Box-Muller. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_f64(mut rng: Handle, mean: f64, sd: f64) -> f64 {
    // The shortcut jumps here, and so needs no stack frame.
    #[inline(never)]
    extern "C" fn in_full(rng: Handle, mean: f64, sd: f64) -> f64 {
        sample(rng, Normal::<f64>::new(mean, sd), f64::NAN)
    }
    let variate = rng.head().and_then(|head| Normal::shortcut(head, mean, sd));
    variate.unwrap_or_else(|| in_full(rng, mean, sd))
}

/// `n` values of `lanerng_normal_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_normal_f64(rng: Handle, mean: f64, sd: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Normal::<f64>::new(mean, sd), unsafe { out.array(n) })
}

/// Prepares `lanerng_normal_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_normal_f64(mean: f64, sd: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(Normal::<f64>::new(mean, sd), out)
}

/// Normal, by Box-Muller. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_f32(mut rng: Handle, mean: f32, sd: f32) -> f32 {
    // The shortcut jumps here, and so needs no stack frame.
    #[inline(never)]
    extern "C" fn in_full(rng: Handle, mean: f32, sd: f32) -> f32 {
        sample(rng, Normal::<f32>::new(mean, sd), f32::NAN)
    }
    let variate = rng.head().and_then(|head| Normal::shortcut(head, mean, sd));
    variate.unwrap_or_else(|| in_full(rng, mean, sd))
}

/// `n` values of `lanerng_normal_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_normal_f32(rng: Handle, mean: f32, sd: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Normal::<f32>::new(mean, sd), unsafe { out.array(n) })
}

/// Prepares `lanerng_normal_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_normal_f32(mean: f32, sd: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(Normal::<f32>::new(mean, sd), out)
}

/// Normal, by inversion: one word each, and monotone in it. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_inverse_f64(rng: Handle, mean: f64, sd: f64) -> f64 {
    sample(rng, NormalInverse::<f64>::new(mean, sd), f64::NAN)
}

/// `n` values of `lanerng_normal_inverse_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_normal_inverse_f64(rng: Handle, mean: f64, sd: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, NormalInverse::<f64>::new(mean, sd), unsafe { out.array(n) })
}

/// Prepares `lanerng_normal_inverse_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_normal_inverse_f64(mean: f64, sd: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(NormalInverse::<f64>::new(mean, sd), out)
}

/// Normal, by inversion: one word each, and monotone in it. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_inverse_f32(rng: Handle, mean: f32, sd: f32) -> f32 {
    sample(rng, NormalInverse::<f32>::new(mean, sd), f32::NAN)
}

/// `n` values of `lanerng_normal_inverse_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_normal_inverse_f32(rng: Handle, mean: f32, sd: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, NormalInverse::<f32>::new(mean, sd), unsafe { out.array(n) })
}

/// Prepares `lanerng_normal_inverse_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_normal_inverse_f32(mean: f32, sd: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(NormalInverse::<f32>::new(mean, sd), out)
}

/// The exponential of a normal with this mean and standard deviation. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_lognormal_f64(rng: Handle, mean: f64, sd: f64) -> f64 {
    sample(rng, LogNormal::<f64>::new(mean, sd), f64::NAN)
}

/// `n` values of `lanerng_lognormal_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_lognormal_f64(rng: Handle, mean: f64, sd: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, LogNormal::<f64>::new(mean, sd), unsafe { out.array(n) })
}

/// Prepares `lanerng_lognormal_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_lognormal_f64(mean: f64, sd: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(LogNormal::<f64>::new(mean, sd), out)
}

/// The exponential of a normal with this mean and standard deviation. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_lognormal_f32(rng: Handle, mean: f32, sd: f32) -> f32 {
    sample(rng, LogNormal::<f32>::new(mean, sd), f32::NAN)
}

/// `n` values of `lanerng_lognormal_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_lognormal_f32(rng: Handle, mean: f32, sd: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, LogNormal::<f32>::new(mean, sd), unsafe { out.array(n) })
}

/// Prepares `lanerng_lognormal_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_lognormal_f32(mean: f32, sd: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(LogNormal::<f32>::new(mean, sd), out)
}

/// Exponential, by inversion. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_exponential_f64(rng: Handle, rate: f64) -> f64 {
    sample(rng, Exponential::<f64>::new(rate), f64::NAN)
}

/// `n` values of `lanerng_exponential_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_exponential_f64(rng: Handle, rate: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Exponential::<f64>::new(rate), unsafe { out.array(n) })
}

/// Prepares `lanerng_exponential_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_exponential_f64(rate: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(Exponential::<f64>::new(rate), out)
}

/// Exponential, by inversion. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_exponential_f32(rng: Handle, rate: f32) -> f32 {
    sample(rng, Exponential::<f32>::new(rate), f32::NAN)
}

/// `n` values of `lanerng_exponential_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_exponential_f32(rng: Handle, rate: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Exponential::<f32>::new(rate), unsafe { out.array(n) })
}

/// Prepares `lanerng_exponential_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_exponential_f32(rate: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(Exponential::<f32>::new(rate), out)
}

/// Gamma, with mean `shape * scale`. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gamma_f64(rng: Handle, shape: f64, scale: f64) -> f64 {
    sample(rng, Gamma::<f64>::new(shape, scale), f64::NAN)
}

/// `n` values of `lanerng_gamma_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_gamma_f64(rng: Handle, shape: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gamma::<f64>::new(shape, scale), unsafe { out.array(n) })
}

/// Prepares `lanerng_gamma_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_gamma_f64(shape: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(Gamma::<f64>::new(shape, scale), out)
}

/// Gamma, with mean `shape * scale`. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gamma_f32(rng: Handle, shape: f32, scale: f32) -> f32 {
    sample(rng, Gamma::<f32>::new(shape, scale), f32::NAN)
}

/// `n` values of `lanerng_gamma_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_gamma_f32(rng: Handle, shape: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gamma::<f32>::new(shape, scale), unsafe { out.array(n) })
}

/// Prepares `lanerng_gamma_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_gamma_f32(shape: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(Gamma::<f32>::new(shape, scale), out)
}

/// Chi-squared. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_chi_squared_f64(rng: Handle, freedom: f64) -> f64 {
    sample(rng, Gamma::<f64>::chi_squared(freedom), f64::NAN)
}

/// `n` values of `lanerng_chi_squared_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_chi_squared_f64(rng: Handle, freedom: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gamma::<f64>::chi_squared(freedom), unsafe { out.array(n) })
}

/// Prepares `lanerng_chi_squared_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_chi_squared_f64(freedom: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(Gamma::<f64>::chi_squared(freedom), out)
}

/// Chi-squared. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_chi_squared_f32(rng: Handle, freedom: f32) -> f32 {
    sample(rng, Gamma::<f32>::chi_squared(freedom), f32::NAN)
}

/// `n` values of `lanerng_chi_squared_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_chi_squared_f32(rng: Handle, freedom: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gamma::<f32>::chi_squared(freedom), unsafe { out.array(n) })
}

/// Prepares `lanerng_chi_squared_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_chi_squared_f32(freedom: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(Gamma::<f32>::chi_squared(freedom), out)
}

/// Weibull, by inversion. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_weibull_f64(rng: Handle, shape: f64, scale: f64) -> f64 {
    sample(rng, Weibull::<f64>::new(shape, scale), f64::NAN)
}

/// `n` values of `lanerng_weibull_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_weibull_f64(rng: Handle, shape: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Weibull::<f64>::new(shape, scale), unsafe { out.array(n) })
}

/// Prepares `lanerng_weibull_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_weibull_f64(shape: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(Weibull::<f64>::new(shape, scale), out)
}

/// Weibull, by inversion. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_weibull_f32(rng: Handle, shape: f32, scale: f32) -> f32 {
    sample(rng, Weibull::<f32>::new(shape, scale), f32::NAN)
}

/// `n` values of `lanerng_weibull_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_weibull_f32(rng: Handle, shape: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Weibull::<f32>::new(shape, scale), unsafe { out.array(n) })
}

/// Prepares `lanerng_weibull_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_weibull_f32(shape: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare(Weibull::<f32>::new(shape, scale), out)
}

/// Beta on (0, 1). NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_beta_f64(rng: Handle, a: f64, b: f64) -> f64 {
    sample(rng, Beta::new(a, b), f64::NAN)
}

/// `n` values of `lanerng_beta_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_beta_f64(rng: Handle, a: f64, b: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Beta::new(a, b), unsafe { out.array(n) })
}

/// Prepares `lanerng_beta_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_beta_f64(a: f64, b: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(Beta::new(a, b), out)
}

/// Student's t. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_student_t_f64(rng: Handle, freedom: f64) -> f64 {
    sample(rng, StudentT::new(freedom), f64::NAN)
}

/// `n` values of `lanerng_student_t_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_student_t_f64(rng: Handle, freedom: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, StudentT::new(freedom), unsafe { out.array(n) })
}

/// Prepares `lanerng_student_t_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_student_t_f64(freedom: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare(StudentT::new(freedom), out)
}

/// An unbiased integer from 0 to `bound - 1`. `0` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_below_u32(rng: Handle, bound: u32) -> u32 {
    sample(rng, Integers::<u32>::below(bound), 0)
}

/// `n` values of `lanerng_below_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_below_u32(rng: Handle, bound: u32, mut out: Output<u32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<u32>::below(bound), unsafe { out.array(n) })
}

/// Prepares `lanerng_below_u32` for `lanerng_draw_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_below_u32(bound: u32, out: Output<lanerng_prepared_u32>) -> lanerng_status {
    prepare(Integers::<u32>::below(bound), out)
}

/// An unbiased integer from 0 to `bound - 1`. `0` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_below_u64(rng: Handle, bound: u64) -> u64 {
    sample(rng, Integers::<u64>::below(bound), 0)
}

/// `n` values of `lanerng_below_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_below_u64(rng: Handle, bound: u64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<u64>::below(bound), unsafe { out.array(n) })
}

/// Prepares `lanerng_below_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_below_u64(bound: u64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare(Integers::<u64>::below(bound), out)
}

/// An unbiased integer from `low` to `high`, both included. `low` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_between_u32(rng: Handle, low: u32, high: u32) -> u32 {
    sample(rng, Integers::<u32>::between(low, high), low)
}

/// `n` values of `lanerng_between_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_between_u32(rng: Handle, low: u32, high: u32, mut out: Output<u32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<u32>::between(low, high), unsafe { out.array(n) })
}

/// Prepares `lanerng_between_u32` for `lanerng_draw_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_between_u32(low: u32, high: u32, out: Output<lanerng_prepared_u32>) -> lanerng_status {
    prepare(Integers::<u32>::between(low, high), out)
}

/// An unbiased integer from `low` to `high`, both included. `low` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_between_u64(rng: Handle, low: u64, high: u64) -> u64 {
    sample(rng, Integers::<u64>::between(low, high), low)
}

/// `n` values of `lanerng_between_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_between_u64(rng: Handle, low: u64, high: u64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<u64>::between(low, high), unsafe { out.array(n) })
}

/// Prepares `lanerng_between_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_between_u64(low: u64, high: u64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare(Integers::<u64>::between(low, high), out)
}

/// An unbiased integer from `low` to `high`, both included. `low` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_between_i32(rng: Handle, low: i32, high: i32) -> i32 {
    sample(rng, Integers::<i32>::between(low, high), low)
}

/// `n` values of `lanerng_between_i32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_between_i32(rng: Handle, low: i32, high: i32, mut out: Output<i32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<i32>::between(low, high), unsafe { out.array(n) })
}

/// Prepares `lanerng_between_i32` for `lanerng_draw_i32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_between_i32(low: i32, high: i32, out: Output<lanerng_prepared_i32>) -> lanerng_status {
    prepare(Integers::<i32>::between(low, high), out)
}

/// An unbiased integer from `low` to `high`, both included. `low` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_between_i64(rng: Handle, low: i64, high: i64) -> i64 {
    sample(rng, Integers::<i64>::between(low, high), low)
}

/// `n` values of `lanerng_between_i64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_between_i64(rng: Handle, low: i64, high: i64, mut out: Output<i64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<i64>::between(low, high), unsafe { out.array(n) })
}

/// Prepares `lanerng_between_i64` for `lanerng_draw_i64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_between_i64(low: i64, high: i64, out: Output<lanerng_prepared_i64>) -> lanerng_status {
    prepare(Integers::<i64>::between(low, high), out)
}

/// True with probability `p`. False on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bernoulli(rng: Handle, p: f64) -> bool {
    sample(rng, Bernoulli::new(p), false)
}

/// `n` values of `lanerng_bernoulli`, as bytes 0 and 1.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_bernoulli(rng: Handle, p: f64, mut out: Output<u8>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Bernoulli::new(p).map(AsBytes), unsafe { out.array(n) })
}

/// Prepares `lanerng_bernoulli` for `lanerng_draw_u8`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_bernoulli(p: f64, out: Output<lanerng_prepared_u8>) -> lanerng_status {
    prepare(Bernoulli::new(p).map(AsBytes), out)
}

/// Poisson, for means up to 2^63. `UINT64_MAX` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_poisson_u64(rng: Handle, mean: f64) -> u64 {
    sample(rng, Poisson::new(mean), u64::MAX)
}

/// `n` values of `lanerng_poisson_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_poisson_u64(rng: Handle, mean: f64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Poisson::new(mean), unsafe { out.array(n) })
}

/// Prepares `lanerng_poisson_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_poisson_u64(mean: f64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare(Poisson::new(mean), out)
}

/// Binomial. `UINT64_MAX` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_binomial_u64(rng: Handle, trials: u64, p: f64) -> u64 {
    sample(rng, Binomial::new(trials, p), u64::MAX)
}

/// `n` values of `lanerng_binomial_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_binomial_u64(rng: Handle, trials: u64, p: f64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Binomial::new(trials, p), unsafe { out.array(n) })
}

/// Prepares `lanerng_binomial_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_binomial_u64(trials: u64, p: f64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare(Binomial::new(trials, p), out)
}

/// The number of failures before the first success. `UINT64_MAX` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_geometric_u64(rng: Handle, p: f64) -> u64 {
    sample(rng, Geometric::new(p), u64::MAX)
}

/// `n` values of `lanerng_geometric_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_geometric_u64(rng: Handle, p: f64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Geometric::new(p), unsafe { out.array(n) })
}

/// Prepares `lanerng_geometric_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_geometric_u64(p: f64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare(Geometric::new(p), out)
}

/// A distribution of `double`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
/// between threads, but not stored: it holds addresses in this process.
#[repr(C)]
pub struct lanerng_prepared_f64 {
    opaque: [u64; 24],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_f64 {
    type Value = f64;
    const ON_ERROR: f64 = f64::NAN;
}

/// One variate of a prepared distribution. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_f64(rng: Handle, distribution: Input<lanerng_prepared_f64>) -> f64 {
    draw(rng, distribution)
}

/// `n` values of `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_many_f64(rng: Handle, distribution: Input<lanerng_prepared_f64>, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    draw_many(rng, distribution, unsafe { out.array(n) })
}

/// `lanerng_draw_f64` with words from an engine of the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_from_f64(source: InOut<lanerng_source>, distribution: Input<lanerng_prepared_f64>) -> f64 {
    draw_from(source, distribution)
}

/// A distribution of `float`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
/// between threads, but not stored: it holds addresses in this process.
#[repr(C)]
pub struct lanerng_prepared_f32 {
    opaque: [u64; 24],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_f32 {
    type Value = f32;
    const ON_ERROR: f32 = f32::NAN;
}

/// One variate of a prepared distribution. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_f32(rng: Handle, distribution: Input<lanerng_prepared_f32>) -> f32 {
    draw(rng, distribution)
}

/// `n` values of `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_many_f32(rng: Handle, distribution: Input<lanerng_prepared_f32>, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    draw_many(rng, distribution, unsafe { out.array(n) })
}

/// `lanerng_draw_f32` with words from an engine of the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_from_f32(source: InOut<lanerng_source>, distribution: Input<lanerng_prepared_f32>) -> f32 {
    draw_from(source, distribution)
}

/// A distribution of `uint64_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
/// between threads, but not stored: it holds addresses in this process.
#[repr(C)]
pub struct lanerng_prepared_u64 {
    opaque: [u64; 24],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_u64 {
    type Value = u64;
    const ON_ERROR: u64 = u64::MAX;
}

/// One variate of a prepared distribution. `UINT64_MAX` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_u64(rng: Handle, distribution: Input<lanerng_prepared_u64>) -> u64 {
    draw(rng, distribution)
}

/// `n` values of `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_many_u64(rng: Handle, distribution: Input<lanerng_prepared_u64>, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    draw_many(rng, distribution, unsafe { out.array(n) })
}

/// `lanerng_draw_u64` with words from an engine of the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_from_u64(source: InOut<lanerng_source>, distribution: Input<lanerng_prepared_u64>) -> u64 {
    draw_from(source, distribution)
}

/// A distribution of `uint32_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
/// between threads, but not stored: it holds addresses in this process.
#[repr(C)]
pub struct lanerng_prepared_u32 {
    opaque: [u64; 24],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_u32 {
    type Value = u32;
    const ON_ERROR: u32 = u32::MAX;
}

/// One variate of a prepared distribution. `UINT32_MAX` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_u32(rng: Handle, distribution: Input<lanerng_prepared_u32>) -> u32 {
    draw(rng, distribution)
}

/// `n` values of `lanerng_draw_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_many_u32(rng: Handle, distribution: Input<lanerng_prepared_u32>, mut out: Output<u32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    draw_many(rng, distribution, unsafe { out.array(n) })
}

/// `lanerng_draw_u32` with words from an engine of the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_from_u32(source: InOut<lanerng_source>, distribution: Input<lanerng_prepared_u32>) -> u32 {
    draw_from(source, distribution)
}

/// A distribution of `int64_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
/// between threads, but not stored: it holds addresses in this process.
#[repr(C)]
pub struct lanerng_prepared_i64 {
    opaque: [u64; 24],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_i64 {
    type Value = i64;
    const ON_ERROR: i64 = i64::MAX;
}

/// One variate of a prepared distribution. `INT64_MAX` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_i64(rng: Handle, distribution: Input<lanerng_prepared_i64>) -> i64 {
    draw(rng, distribution)
}

/// `n` values of `lanerng_draw_i64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_many_i64(rng: Handle, distribution: Input<lanerng_prepared_i64>, mut out: Output<i64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    draw_many(rng, distribution, unsafe { out.array(n) })
}

/// `lanerng_draw_i64` with words from an engine of the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_from_i64(source: InOut<lanerng_source>, distribution: Input<lanerng_prepared_i64>) -> i64 {
    draw_from(source, distribution)
}

/// A distribution of `int32_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
/// between threads, but not stored: it holds addresses in this process.
#[repr(C)]
pub struct lanerng_prepared_i32 {
    opaque: [u64; 24],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_i32 {
    type Value = i32;
    const ON_ERROR: i32 = i32::MAX;
}

/// One variate of a prepared distribution. `INT32_MAX` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_i32(rng: Handle, distribution: Input<lanerng_prepared_i32>) -> i32 {
    draw(rng, distribution)
}

/// `n` values of `lanerng_draw_i32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_many_i32(rng: Handle, distribution: Input<lanerng_prepared_i32>, mut out: Output<i32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    draw_many(rng, distribution, unsafe { out.array(n) })
}

/// `lanerng_draw_i32` with words from an engine of the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_from_i32(source: InOut<lanerng_source>, distribution: Input<lanerng_prepared_i32>) -> i32 {
    draw_from(source, distribution)
}

/// A distribution of `uint8_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
/// between threads, but not stored: it holds addresses in this process.
#[repr(C)]
pub struct lanerng_prepared_u8 {
    opaque: [u64; 24],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_u8 {
    type Value = u8;
    const ON_ERROR: u8 = u8::MAX;
}

/// One variate of a prepared distribution. `UINT8_MAX` on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_u8(rng: Handle, distribution: Input<lanerng_prepared_u8>) -> u8 {
    draw(rng, distribution)
}

/// `n` values of `lanerng_draw_u8`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_many_u8(rng: Handle, distribution: Input<lanerng_prepared_u8>, mut out: Output<u8>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    draw_many(rng, distribution, unsafe { out.array(n) })
}

/// `lanerng_draw_u8` with words from an engine of the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draw_from_u8(source: InOut<lanerng_source>, distribution: Input<lanerng_prepared_u8>) -> u8 {
    draw_from(source, distribution)
}

//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use super::each::{check, draw};
use super::handle::Handle;
use super::lanerng_status;
use super::pointers::{Input, Output};
use crate::keyed::distributions as recipes;

/// `n` values of `lanerng_uniform_f64` in turn, of which number i takes `low[i * low_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_uniform_f64(rng: Handle, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::UNIFORM_F64, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_uniform_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_uniform_f64(low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::UNIFORM_F64, &[(low.bits(), low_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_uniform_f32` in turn, of which number i takes `low[i * low_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_uniform_f32(rng: Handle, low: Input<f32>, low_stride: usize, high: Input<f32>, high_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::UNIFORM_F32, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_uniform_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_uniform_f32(low: Input<f32>, low_stride: usize, high: Input<f32>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::UNIFORM_F32, &[(low.bits(), low_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_normal_f64` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_normal_f64(rng: Handle, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::NORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_normal_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_normal_f64(mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::NORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], n, element)
}

/// `n` values of `lanerng_normal_f32` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_normal_f32(rng: Handle, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::NORMAL_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_normal_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_normal_f32(mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::NORMAL_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], n, element)
}

/// `n` values of `lanerng_normal_inverse_f64` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_normal_inverse_f64(rng: Handle, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::NORMAL_INVERSE_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_normal_inverse_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_normal_inverse_f64(mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::NORMAL_INVERSE_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], n, element)
}

/// `n` values of `lanerng_normal_inverse_f32` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_normal_inverse_f32(rng: Handle, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::NORMAL_INVERSE_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_normal_inverse_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_normal_inverse_f32(mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::NORMAL_INVERSE_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], n, element)
}

/// `n` values of `lanerng_lognormal_f64` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_lognormal_f64(rng: Handle, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::LOGNORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_lognormal_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_lognormal_f64(mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::LOGNORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], n, element)
}

/// `n` values of `lanerng_lognormal_f32` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_lognormal_f32(rng: Handle, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::LOGNORMAL_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_lognormal_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_lognormal_f32(mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::LOGNORMAL_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], n, element)
}

/// `n` values of `lanerng_exponential_f64` in turn, of which number i takes `rate[i * rate_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_exponential_f64(rng: Handle, rate: Input<f64>, rate_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::EXPONENTIAL_F64, &[(rate.bits(), rate_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_exponential_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_exponential_f64(rate: Input<f64>, rate_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::EXPONENTIAL_F64, &[(rate.bits(), rate_stride)], n, element)
}

/// `n` values of `lanerng_exponential_f32` in turn, of which number i takes `rate[i * rate_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_exponential_f32(rng: Handle, rate: Input<f32>, rate_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::EXPONENTIAL_F32, &[(rate.bits(), rate_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_exponential_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_exponential_f32(rate: Input<f32>, rate_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::EXPONENTIAL_F32, &[(rate.bits(), rate_stride)], n, element)
}

/// `n` values of `lanerng_gamma_f64` in turn, of which number i takes `shape[i * shape_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_gamma_f64(rng: Handle, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::GAMMA_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_gamma_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_gamma_f64(shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::GAMMA_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_gamma_f32` in turn, of which number i takes `shape[i * shape_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_gamma_f32(rng: Handle, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::GAMMA_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_gamma_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_gamma_f32(shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::GAMMA_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_chi_squared_f64` in turn, of which number i takes `freedom[i * freedom_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_chi_squared_f64(rng: Handle, freedom: Input<f64>, freedom_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::CHI_SQUARED_F64, &[(freedom.bits(), freedom_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_chi_squared_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_chi_squared_f64(freedom: Input<f64>, freedom_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::CHI_SQUARED_F64, &[(freedom.bits(), freedom_stride)], n, element)
}

/// `n` values of `lanerng_chi_squared_f32` in turn, of which number i takes `freedom[i * freedom_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_chi_squared_f32(rng: Handle, freedom: Input<f32>, freedom_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::CHI_SQUARED_F32, &[(freedom.bits(), freedom_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_chi_squared_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_chi_squared_f32(freedom: Input<f32>, freedom_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::CHI_SQUARED_F32, &[(freedom.bits(), freedom_stride)], n, element)
}

/// `n` values of `lanerng_weibull_f64` in turn, of which number i takes `shape[i * shape_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_weibull_f64(rng: Handle, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::WEIBULL_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_weibull_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_weibull_f64(shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::WEIBULL_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_weibull_f32` in turn, of which number i takes `shape[i * shape_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_weibull_f32(rng: Handle, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::WEIBULL_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_weibull_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_weibull_f32(shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::WEIBULL_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_beta_f64` in turn, of which number i takes `a[i * a_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_beta_f64(rng: Handle, a: Input<f64>, a_stride: usize, b: Input<f64>, b_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BETA_F64, &[(a.bits(), a_stride), (b.bits(), b_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_beta_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_beta_f64(a: Input<f64>, a_stride: usize, b: Input<f64>, b_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BETA_F64, &[(a.bits(), a_stride), (b.bits(), b_stride)], n, element)
}

/// `n` values of `lanerng_student_t_f64` in turn, of which number i takes `freedom[i * freedom_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_student_t_f64(rng: Handle, freedom: Input<f64>, freedom_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::STUDENT_T_F64, &[(freedom.bits(), freedom_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_student_t_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_student_t_f64(freedom: Input<f64>, freedom_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::STUDENT_T_F64, &[(freedom.bits(), freedom_stride)], n, element)
}

/// `n` values of `lanerng_truncated_normal_f64` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_truncated_normal_f64(rng: Handle, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::TRUNCATED_NORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride), (low.bits(), low_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_truncated_normal_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_truncated_normal_f64(mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::TRUNCATED_NORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride), (low.bits(), low_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_cauchy_f64` in turn, of which number i takes `location[i * location_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_cauchy_f64(rng: Handle, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::CAUCHY_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_cauchy_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_cauchy_f64(location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::CAUCHY_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_cauchy_f32` in turn, of which number i takes `location[i * location_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_cauchy_f32(rng: Handle, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::CAUCHY_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_cauchy_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_cauchy_f32(location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::CAUCHY_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_gumbel_f64` in turn, of which number i takes `location[i * location_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_gumbel_f64(rng: Handle, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::GUMBEL_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_gumbel_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_gumbel_f64(location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::GUMBEL_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_gumbel_f32` in turn, of which number i takes `location[i * location_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_gumbel_f32(rng: Handle, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::GUMBEL_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_gumbel_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_gumbel_f32(location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::GUMBEL_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_laplace_f64` in turn, of which number i takes `location[i * location_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_laplace_f64(rng: Handle, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::LAPLACE_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_laplace_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_laplace_f64(location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::LAPLACE_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_laplace_f32` in turn, of which number i takes `location[i * location_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_laplace_f32(rng: Handle, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::LAPLACE_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_laplace_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_laplace_f32(location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::LAPLACE_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_logistic_f64` in turn, of which number i takes `location[i * location_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_logistic_f64(rng: Handle, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::LOGISTIC_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_logistic_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_logistic_f64(location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::LOGISTIC_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_logistic_f32` in turn, of which number i takes `location[i * location_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_logistic_f32(rng: Handle, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::LOGISTIC_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_logistic_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_logistic_f32(location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::LOGISTIC_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_pareto_f64` in turn, of which number i takes `shape[i * shape_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_pareto_f64(rng: Handle, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::PARETO_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_pareto_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_pareto_f64(shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::PARETO_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_pareto_f32` in turn, of which number i takes `shape[i * shape_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_pareto_f32(rng: Handle, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::PARETO_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_pareto_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_pareto_f32(shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::PARETO_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_rayleigh_f64` in turn, of which number i takes `scale[i * scale_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_rayleigh_f64(rng: Handle, scale: Input<f64>, scale_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::RAYLEIGH_F64, &[(scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_rayleigh_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_rayleigh_f64(scale: Input<f64>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::RAYLEIGH_F64, &[(scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_rayleigh_f32` in turn, of which number i takes `scale[i * scale_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_rayleigh_f32(rng: Handle, scale: Input<f32>, scale_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::RAYLEIGH_F32, &[(scale.bits(), scale_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_rayleigh_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_rayleigh_f32(scale: Input<f32>, scale_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::RAYLEIGH_F32, &[(scale.bits(), scale_stride)], n, element)
}

/// `n` values of `lanerng_triangular_f64` in turn, of which number i takes `low[i * low_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_triangular_f64(rng: Handle, low: Input<f64>, low_stride: usize, mode: Input<f64>, mode_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::TRIANGULAR_F64, &[(low.bits(), low_stride), (mode.bits(), mode_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_triangular_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_triangular_f64(low: Input<f64>, low_stride: usize, mode: Input<f64>, mode_stride: usize, high: Input<f64>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::TRIANGULAR_F64, &[(low.bits(), low_stride), (mode.bits(), mode_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_triangular_f32` in turn, of which number i takes `low[i * low_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_triangular_f32(rng: Handle, low: Input<f32>, low_stride: usize, mode: Input<f32>, mode_stride: usize, high: Input<f32>, high_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::TRIANGULAR_F32, &[(low.bits(), low_stride), (mode.bits(), mode_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_triangular_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_triangular_f32(low: Input<f32>, low_stride: usize, mode: Input<f32>, mode_stride: usize, high: Input<f32>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::TRIANGULAR_F32, &[(low.bits(), low_stride), (mode.bits(), mode_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_von_mises_f64` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_von_mises_f64(rng: Handle, mean: Input<f64>, mean_stride: usize, kappa: Input<f64>, kappa_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::VON_MISES_F64, &[(mean.bits(), mean_stride), (kappa.bits(), kappa_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_von_mises_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_von_mises_f64(mean: Input<f64>, mean_stride: usize, kappa: Input<f64>, kappa_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::VON_MISES_F64, &[(mean.bits(), mean_stride), (kappa.bits(), kappa_stride)], n, element)
}

/// `n` values of `lanerng_inverse_gaussian_f64` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_inverse_gaussian_f64(rng: Handle, mean: Input<f64>, mean_stride: usize, shape: Input<f64>, shape_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::INVERSE_GAUSSIAN_F64, &[(mean.bits(), mean_stride), (shape.bits(), shape_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_inverse_gaussian_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_inverse_gaussian_f64(mean: Input<f64>, mean_stride: usize, shape: Input<f64>, shape_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::INVERSE_GAUSSIAN_F64, &[(mean.bits(), mean_stride), (shape.bits(), shape_stride)], n, element)
}

/// `n` values of `lanerng_fisher_f_f64` in turn, of which number i takes `numerator[i * numerator_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_fisher_f_f64(rng: Handle, numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::FISHER_F_F64, &[(numerator.bits(), numerator_stride), (denominator.bits(), denominator_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_fisher_f_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_fisher_f_f64(numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::FISHER_F_F64, &[(numerator.bits(), numerator_stride), (denominator.bits(), denominator_stride)], n, element)
}

/// `n` values of `lanerng_noncentral_chi_squared_f64` in turn, of which number i takes `freedom[i * freedom_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_noncentral_chi_squared_f64(rng: Handle, freedom: Input<f64>, freedom_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::NONCENTRAL_CHI_SQUARED_F64, &[(freedom.bits(), freedom_stride), (noncentrality.bits(), noncentrality_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_noncentral_chi_squared_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_noncentral_chi_squared_f64(freedom: Input<f64>, freedom_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::NONCENTRAL_CHI_SQUARED_F64, &[(freedom.bits(), freedom_stride), (noncentrality.bits(), noncentrality_stride)], n, element)
}

/// `n` values of `lanerng_noncentral_f_f64` in turn, of which number i takes `numerator[i * numerator_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_noncentral_f_f64(rng: Handle, numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::NONCENTRAL_F_F64, &[(numerator.bits(), numerator_stride), (denominator.bits(), denominator_stride), (noncentrality.bits(), noncentrality_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_noncentral_f_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_noncentral_f_f64(numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::NONCENTRAL_F_F64, &[(numerator.bits(), numerator_stride), (denominator.bits(), denominator_stride), (noncentrality.bits(), noncentrality_stride)], n, element)
}

/// `n` values of `lanerng_power_f64` in turn, of which number i takes `shape[i * shape_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_power_f64(rng: Handle, shape: Input<f64>, shape_stride: usize, out: Output<f64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::POWER_F64, &[(shape.bits(), shape_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_power_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_power_f64(shape: Input<f64>, shape_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::POWER_F64, &[(shape.bits(), shape_stride)], n, element)
}

/// `n` values of `lanerng_power_f32` in turn, of which number i takes `shape[i * shape_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_power_f32(rng: Handle, shape: Input<f32>, shape_stride: usize, out: Output<f32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::POWER_F32, &[(shape.bits(), shape_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_power_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_power_f32(shape: Input<f32>, shape_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::POWER_F32, &[(shape.bits(), shape_stride)], n, element)
}

/// `n` values of `lanerng_below_u32` in turn, of which number i takes `bound[i * bound_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_below_u32(rng: Handle, bound: Input<u32>, bound_stride: usize, out: Output<u32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BELOW_U32, &[(bound.bits(), bound_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_below_u32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_below_u32(bound: Input<u32>, bound_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BELOW_U32, &[(bound.bits(), bound_stride)], n, element)
}

/// `n` values of `lanerng_below_u64` in turn, of which number i takes `bound[i * bound_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_below_u64(rng: Handle, bound: Input<u64>, bound_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BELOW_U64, &[(bound.bits(), bound_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_below_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_below_u64(bound: Input<u64>, bound_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BELOW_U64, &[(bound.bits(), bound_stride)], n, element)
}

/// `n` values of `lanerng_between_u32` in turn, of which number i takes `low[i * low_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_between_u32(rng: Handle, low: Input<u32>, low_stride: usize, high: Input<u32>, high_stride: usize, out: Output<u32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BETWEEN_U32, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_between_u32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_between_u32(low: Input<u32>, low_stride: usize, high: Input<u32>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BETWEEN_U32, &[(low.bits(), low_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_between_u64` in turn, of which number i takes `low[i * low_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_between_u64(rng: Handle, low: Input<u64>, low_stride: usize, high: Input<u64>, high_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BETWEEN_U64, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_between_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_between_u64(low: Input<u64>, low_stride: usize, high: Input<u64>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BETWEEN_U64, &[(low.bits(), low_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_between_i32` in turn, of which number i takes `low[i * low_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_between_i32(rng: Handle, low: Input<i32>, low_stride: usize, high: Input<i32>, high_stride: usize, out: Output<i32>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BETWEEN_I32, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_between_i32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_between_i32(low: Input<i32>, low_stride: usize, high: Input<i32>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BETWEEN_I32, &[(low.bits(), low_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_between_i64` in turn, of which number i takes `low[i * low_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_between_i64(rng: Handle, low: Input<i64>, low_stride: usize, high: Input<i64>, high_stride: usize, out: Output<i64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BETWEEN_I64, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_between_i64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_between_i64(low: Input<i64>, low_stride: usize, high: Input<i64>, high_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BETWEEN_I64, &[(low.bits(), low_stride), (high.bits(), high_stride)], n, element)
}

/// `n` values of `lanerng_bernoulli` in turn, of which number i takes `p[i * p_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_bernoulli(rng: Handle, p: Input<f64>, p_stride: usize, out: Output<u8>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BERNOULLI, &[(p.bits(), p_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_bernoulli` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_bernoulli(p: Input<f64>, p_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BERNOULLI, &[(p.bits(), p_stride)], n, element)
}

/// `n` values of `lanerng_poisson_u64` in turn, of which number i takes `mean[i * mean_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_poisson_u64(rng: Handle, mean: Input<f64>, mean_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::POISSON_U64, &[(mean.bits(), mean_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_poisson_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_poisson_u64(mean: Input<f64>, mean_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::POISSON_U64, &[(mean.bits(), mean_stride)], n, element)
}

/// `n` values of `lanerng_binomial_u64` in turn, of which number i takes `trials[i * trials_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_binomial_u64(rng: Handle, trials: Input<u64>, trials_stride: usize, p: Input<f64>, p_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::BINOMIAL_U64, &[(trials.bits(), trials_stride), (p.bits(), p_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_binomial_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_binomial_u64(trials: Input<u64>, trials_stride: usize, p: Input<f64>, p_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::BINOMIAL_U64, &[(trials.bits(), trials_stride), (p.bits(), p_stride)], n, element)
}

/// `n` values of `lanerng_geometric_u64` in turn, of which number i takes `p[i * p_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_geometric_u64(rng: Handle, p: Input<f64>, p_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::GEOMETRIC_U64, &[(p.bits(), p_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_geometric_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_geometric_u64(p: Input<f64>, p_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::GEOMETRIC_U64, &[(p.bits(), p_stride)], n, element)
}

/// `n` values of `lanerng_negative_binomial_u64` in turn, of which number i takes `r[i * r_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_negative_binomial_u64(rng: Handle, r: Input<f64>, r_stride: usize, p: Input<f64>, p_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::NEGATIVE_BINOMIAL_U64, &[(r.bits(), r_stride), (p.bits(), p_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_negative_binomial_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_negative_binomial_u64(r: Input<f64>, r_stride: usize, p: Input<f64>, p_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::NEGATIVE_BINOMIAL_U64, &[(r.bits(), r_stride), (p.bits(), p_stride)], n, element)
}

/// `n` values of `lanerng_hypergeometric_u64` in turn, of which number i takes `good[i * good_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_hypergeometric_u64(rng: Handle, good: Input<u64>, good_stride: usize, bad: Input<u64>, bad_stride: usize, draws: Input<u64>, draws_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::HYPERGEOMETRIC_U64, &[(good.bits(), good_stride), (bad.bits(), bad_stride), (draws.bits(), draws_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_hypergeometric_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_hypergeometric_u64(good: Input<u64>, good_stride: usize, bad: Input<u64>, bad_stride: usize, draws: Input<u64>, draws_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::HYPERGEOMETRIC_U64, &[(good.bits(), good_stride), (bad.bits(), bad_stride), (draws.bits(), draws_stride)], n, element)
}

/// `n` values of `lanerng_logseries_u64` in turn, of which number i takes `p[i * p_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_logseries_u64(rng: Handle, p: Input<f64>, p_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::LOGSERIES_U64, &[(p.bits(), p_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_logseries_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_logseries_u64(p: Input<f64>, p_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::LOGSERIES_U64, &[(p.bits(), p_stride)], n, element)
}

/// `n` values of `lanerng_zipf_u64` in turn, of which number i takes `exponent[i * exponent_stride]`.
/// A stride of 0 gives a constant. `out` must not overlap a parameter.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_zipf_u64(rng: Handle, exponent: Input<f64>, exponent_stride: usize, last: Input<u64>, last_stride: usize, out: Output<u64>, n: usize) -> lanerng_status {
    draw(rng, &recipes::ZIPF_U64, &[(exponent.bits(), exponent_stride), (last.bits(), last_stride)], out.bits(), n)
}

/// Checks as `lanerng_each_zipf_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_each_check_zipf_u64(exponent: Input<f64>, exponent_stride: usize, last: Input<u64>, last_stride: usize, n: usize, element: Output<usize>) -> lanerng_status {
    check(&recipes::ZIPF_U64, &[(exponent.bits(), exponent_stride), (last.bits(), last_stride)], n, element)
}

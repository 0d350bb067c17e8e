//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use super::keyed::{check, draw, lanerng_batch};
use super::lanerng_status;
use super::pointers::{Input, Output};
use crate::keyed::distributions as recipes;

/// `width` values of `lanerng_uniform_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_uniform_f64(batch: Input<lanerng_batch>, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_uniform_f64(batch, 1, low, low_stride, high, high_stride, out)
}

/// `lanerng_keyed_uniform_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_uniform_f64(batch: Input<lanerng_batch>, threads: usize, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::UNIFORM_F64, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_uniform_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_uniform_f64(batch: Input<lanerng_batch>, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::UNIFORM_F64, &[(low.bits(), low_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_uniform_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_uniform_f32(batch: Input<lanerng_batch>, low: Input<f32>, low_stride: usize, high: Input<f32>, high_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_uniform_f32(batch, 1, low, low_stride, high, high_stride, out)
}

/// `lanerng_keyed_uniform_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_uniform_f32(batch: Input<lanerng_batch>, threads: usize, low: Input<f32>, low_stride: usize, high: Input<f32>, high_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::UNIFORM_F32, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_uniform_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_uniform_f32(batch: Input<lanerng_batch>, low: Input<f32>, low_stride: usize, high: Input<f32>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::UNIFORM_F32, &[(low.bits(), low_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_open_unit_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_open_unit_f64(batch: Input<lanerng_batch>, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_open_unit_f64(batch, 1, out)
}

/// `lanerng_keyed_open_unit_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_open_unit_f64(batch: Input<lanerng_batch>, threads: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::OPEN_UNIT_F64, &[], out.bits())
}

/// `width` values of `lanerng_open_unit_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_open_unit_f32(batch: Input<lanerng_batch>, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_open_unit_f32(batch, 1, out)
}

/// `lanerng_keyed_open_unit_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_open_unit_f32(batch: Input<lanerng_batch>, threads: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::OPEN_UNIT_F32, &[], out.bits())
}

/// `width` values of `lanerng_normal_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_normal_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_normal_f64(batch, 1, mean, mean_stride, sd, sd_stride, out)
}

/// `lanerng_keyed_normal_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_normal_f64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::NORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits())
}

/// Checks as `lanerng_keyed_normal_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_normal_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::NORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], element)
}

/// `width` values of `lanerng_normal_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_normal_f32(batch: Input<lanerng_batch>, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_normal_f32(batch, 1, mean, mean_stride, sd, sd_stride, out)
}

/// `lanerng_keyed_normal_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_normal_f32(batch: Input<lanerng_batch>, threads: usize, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::NORMAL_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits())
}

/// Checks as `lanerng_keyed_normal_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_normal_f32(batch: Input<lanerng_batch>, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::NORMAL_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], element)
}

/// `width` values of `lanerng_normal_inverse_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_normal_inverse_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_normal_inverse_f64(batch, 1, mean, mean_stride, sd, sd_stride, out)
}

/// `lanerng_keyed_normal_inverse_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_normal_inverse_f64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::NORMAL_INVERSE_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits())
}

/// Checks as `lanerng_keyed_normal_inverse_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_normal_inverse_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::NORMAL_INVERSE_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], element)
}

/// `width` values of `lanerng_normal_inverse_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_normal_inverse_f32(batch: Input<lanerng_batch>, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_normal_inverse_f32(batch, 1, mean, mean_stride, sd, sd_stride, out)
}

/// `lanerng_keyed_normal_inverse_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_normal_inverse_f32(batch: Input<lanerng_batch>, threads: usize, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::NORMAL_INVERSE_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits())
}

/// Checks as `lanerng_keyed_normal_inverse_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_normal_inverse_f32(batch: Input<lanerng_batch>, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::NORMAL_INVERSE_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], element)
}

/// `width` values of `lanerng_lognormal_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_lognormal_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_lognormal_f64(batch, 1, mean, mean_stride, sd, sd_stride, out)
}

/// `lanerng_keyed_lognormal_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_lognormal_f64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::LOGNORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits())
}

/// Checks as `lanerng_keyed_lognormal_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_lognormal_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::LOGNORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], element)
}

/// `width` values of `lanerng_lognormal_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_lognormal_f32(batch: Input<lanerng_batch>, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_lognormal_f32(batch, 1, mean, mean_stride, sd, sd_stride, out)
}

/// `lanerng_keyed_lognormal_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_lognormal_f32(batch: Input<lanerng_batch>, threads: usize, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::LOGNORMAL_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], out.bits())
}

/// Checks as `lanerng_keyed_lognormal_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_lognormal_f32(batch: Input<lanerng_batch>, mean: Input<f32>, mean_stride: usize, sd: Input<f32>, sd_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::LOGNORMAL_F32, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride)], element)
}

/// `width` values of `lanerng_exponential_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_exponential_f64(batch: Input<lanerng_batch>, rate: Input<f64>, rate_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_exponential_f64(batch, 1, rate, rate_stride, out)
}

/// `lanerng_keyed_exponential_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_exponential_f64(batch: Input<lanerng_batch>, threads: usize, rate: Input<f64>, rate_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::EXPONENTIAL_F64, &[(rate.bits(), rate_stride)], out.bits())
}

/// Checks as `lanerng_keyed_exponential_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_exponential_f64(batch: Input<lanerng_batch>, rate: Input<f64>, rate_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::EXPONENTIAL_F64, &[(rate.bits(), rate_stride)], element)
}

/// `width` values of `lanerng_exponential_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_exponential_f32(batch: Input<lanerng_batch>, rate: Input<f32>, rate_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_exponential_f32(batch, 1, rate, rate_stride, out)
}

/// `lanerng_keyed_exponential_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_exponential_f32(batch: Input<lanerng_batch>, threads: usize, rate: Input<f32>, rate_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::EXPONENTIAL_F32, &[(rate.bits(), rate_stride)], out.bits())
}

/// Checks as `lanerng_keyed_exponential_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_exponential_f32(batch: Input<lanerng_batch>, rate: Input<f32>, rate_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::EXPONENTIAL_F32, &[(rate.bits(), rate_stride)], element)
}

/// `width` values of `lanerng_gamma_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_gamma_f64(batch: Input<lanerng_batch>, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_gamma_f64(batch, 1, shape, shape_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_gamma_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_gamma_f64(batch: Input<lanerng_batch>, threads: usize, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::GAMMA_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_gamma_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_gamma_f64(batch: Input<lanerng_batch>, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::GAMMA_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_gamma_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_gamma_f32(batch: Input<lanerng_batch>, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_gamma_f32(batch, 1, shape, shape_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_gamma_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_gamma_f32(batch: Input<lanerng_batch>, threads: usize, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::GAMMA_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_gamma_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_gamma_f32(batch: Input<lanerng_batch>, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::GAMMA_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_chi_squared_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_chi_squared_f64(batch: Input<lanerng_batch>, freedom: Input<f64>, freedom_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_chi_squared_f64(batch, 1, freedom, freedom_stride, out)
}

/// `lanerng_keyed_chi_squared_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_chi_squared_f64(batch: Input<lanerng_batch>, threads: usize, freedom: Input<f64>, freedom_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::CHI_SQUARED_F64, &[(freedom.bits(), freedom_stride)], out.bits())
}

/// Checks as `lanerng_keyed_chi_squared_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_chi_squared_f64(batch: Input<lanerng_batch>, freedom: Input<f64>, freedom_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::CHI_SQUARED_F64, &[(freedom.bits(), freedom_stride)], element)
}

/// `width` values of `lanerng_chi_squared_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_chi_squared_f32(batch: Input<lanerng_batch>, freedom: Input<f32>, freedom_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_chi_squared_f32(batch, 1, freedom, freedom_stride, out)
}

/// `lanerng_keyed_chi_squared_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_chi_squared_f32(batch: Input<lanerng_batch>, threads: usize, freedom: Input<f32>, freedom_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::CHI_SQUARED_F32, &[(freedom.bits(), freedom_stride)], out.bits())
}

/// Checks as `lanerng_keyed_chi_squared_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_chi_squared_f32(batch: Input<lanerng_batch>, freedom: Input<f32>, freedom_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::CHI_SQUARED_F32, &[(freedom.bits(), freedom_stride)], element)
}

/// `width` values of `lanerng_weibull_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_weibull_f64(batch: Input<lanerng_batch>, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_weibull_f64(batch, 1, shape, shape_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_weibull_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_weibull_f64(batch: Input<lanerng_batch>, threads: usize, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::WEIBULL_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_weibull_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_weibull_f64(batch: Input<lanerng_batch>, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::WEIBULL_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_weibull_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_weibull_f32(batch: Input<lanerng_batch>, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_weibull_f32(batch, 1, shape, shape_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_weibull_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_weibull_f32(batch: Input<lanerng_batch>, threads: usize, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::WEIBULL_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_weibull_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_weibull_f32(batch: Input<lanerng_batch>, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::WEIBULL_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_beta_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_beta_f64(batch: Input<lanerng_batch>, a: Input<f64>, a_stride: usize, b: Input<f64>, b_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_beta_f64(batch, 1, a, a_stride, b, b_stride, out)
}

/// `lanerng_keyed_beta_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_beta_f64(batch: Input<lanerng_batch>, threads: usize, a: Input<f64>, a_stride: usize, b: Input<f64>, b_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::BETA_F64, &[(a.bits(), a_stride), (b.bits(), b_stride)], out.bits())
}

/// Checks as `lanerng_keyed_beta_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_beta_f64(batch: Input<lanerng_batch>, a: Input<f64>, a_stride: usize, b: Input<f64>, b_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BETA_F64, &[(a.bits(), a_stride), (b.bits(), b_stride)], element)
}

/// `width` values of `lanerng_student_t_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_student_t_f64(batch: Input<lanerng_batch>, freedom: Input<f64>, freedom_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_student_t_f64(batch, 1, freedom, freedom_stride, out)
}

/// `lanerng_keyed_student_t_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_student_t_f64(batch: Input<lanerng_batch>, threads: usize, freedom: Input<f64>, freedom_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::STUDENT_T_F64, &[(freedom.bits(), freedom_stride)], out.bits())
}

/// Checks as `lanerng_keyed_student_t_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_student_t_f64(batch: Input<lanerng_batch>, freedom: Input<f64>, freedom_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::STUDENT_T_F64, &[(freedom.bits(), freedom_stride)], element)
}

/// `width` values of `lanerng_truncated_normal_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_truncated_normal_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_truncated_normal_f64(batch, 1, mean, mean_stride, sd, sd_stride, low, low_stride, high, high_stride, out)
}

/// `lanerng_keyed_truncated_normal_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_truncated_normal_f64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::TRUNCATED_NORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride), (low.bits(), low_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_truncated_normal_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_truncated_normal_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, sd: Input<f64>, sd_stride: usize, low: Input<f64>, low_stride: usize, high: Input<f64>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::TRUNCATED_NORMAL_F64, &[(mean.bits(), mean_stride), (sd.bits(), sd_stride), (low.bits(), low_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_cauchy_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_cauchy_f64(batch: Input<lanerng_batch>, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_cauchy_f64(batch, 1, location, location_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_cauchy_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_cauchy_f64(batch: Input<lanerng_batch>, threads: usize, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::CAUCHY_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_cauchy_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_cauchy_f64(batch: Input<lanerng_batch>, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::CAUCHY_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_cauchy_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_cauchy_f32(batch: Input<lanerng_batch>, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_cauchy_f32(batch, 1, location, location_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_cauchy_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_cauchy_f32(batch: Input<lanerng_batch>, threads: usize, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::CAUCHY_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_cauchy_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_cauchy_f32(batch: Input<lanerng_batch>, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::CAUCHY_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_gumbel_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_gumbel_f64(batch: Input<lanerng_batch>, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_gumbel_f64(batch, 1, location, location_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_gumbel_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_gumbel_f64(batch: Input<lanerng_batch>, threads: usize, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::GUMBEL_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_gumbel_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_gumbel_f64(batch: Input<lanerng_batch>, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::GUMBEL_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_gumbel_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_gumbel_f32(batch: Input<lanerng_batch>, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_gumbel_f32(batch, 1, location, location_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_gumbel_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_gumbel_f32(batch: Input<lanerng_batch>, threads: usize, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::GUMBEL_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_gumbel_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_gumbel_f32(batch: Input<lanerng_batch>, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::GUMBEL_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_laplace_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_laplace_f64(batch: Input<lanerng_batch>, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_laplace_f64(batch, 1, location, location_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_laplace_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_laplace_f64(batch: Input<lanerng_batch>, threads: usize, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::LAPLACE_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_laplace_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_laplace_f64(batch: Input<lanerng_batch>, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::LAPLACE_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_laplace_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_laplace_f32(batch: Input<lanerng_batch>, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_laplace_f32(batch, 1, location, location_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_laplace_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_laplace_f32(batch: Input<lanerng_batch>, threads: usize, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::LAPLACE_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_laplace_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_laplace_f32(batch: Input<lanerng_batch>, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::LAPLACE_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_logistic_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_logistic_f64(batch: Input<lanerng_batch>, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_logistic_f64(batch, 1, location, location_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_logistic_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_logistic_f64(batch: Input<lanerng_batch>, threads: usize, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::LOGISTIC_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_logistic_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_logistic_f64(batch: Input<lanerng_batch>, location: Input<f64>, location_stride: usize, scale: Input<f64>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::LOGISTIC_F64, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_logistic_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_logistic_f32(batch: Input<lanerng_batch>, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_logistic_f32(batch, 1, location, location_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_logistic_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_logistic_f32(batch: Input<lanerng_batch>, threads: usize, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::LOGISTIC_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_logistic_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_logistic_f32(batch: Input<lanerng_batch>, location: Input<f32>, location_stride: usize, scale: Input<f32>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::LOGISTIC_F32, &[(location.bits(), location_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_pareto_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_pareto_f64(batch: Input<lanerng_batch>, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_pareto_f64(batch, 1, shape, shape_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_pareto_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_pareto_f64(batch: Input<lanerng_batch>, threads: usize, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::PARETO_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_pareto_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_pareto_f64(batch: Input<lanerng_batch>, shape: Input<f64>, shape_stride: usize, scale: Input<f64>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::PARETO_F64, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_pareto_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_pareto_f32(batch: Input<lanerng_batch>, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_pareto_f32(batch, 1, shape, shape_stride, scale, scale_stride, out)
}

/// `lanerng_keyed_pareto_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_pareto_f32(batch: Input<lanerng_batch>, threads: usize, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::PARETO_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_pareto_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_pareto_f32(batch: Input<lanerng_batch>, shape: Input<f32>, shape_stride: usize, scale: Input<f32>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::PARETO_F32, &[(shape.bits(), shape_stride), (scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_rayleigh_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_rayleigh_f64(batch: Input<lanerng_batch>, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_rayleigh_f64(batch, 1, scale, scale_stride, out)
}

/// `lanerng_keyed_rayleigh_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_rayleigh_f64(batch: Input<lanerng_batch>, threads: usize, scale: Input<f64>, scale_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::RAYLEIGH_F64, &[(scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_rayleigh_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_rayleigh_f64(batch: Input<lanerng_batch>, scale: Input<f64>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::RAYLEIGH_F64, &[(scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_rayleigh_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_rayleigh_f32(batch: Input<lanerng_batch>, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_rayleigh_f32(batch, 1, scale, scale_stride, out)
}

/// `lanerng_keyed_rayleigh_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_rayleigh_f32(batch: Input<lanerng_batch>, threads: usize, scale: Input<f32>, scale_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::RAYLEIGH_F32, &[(scale.bits(), scale_stride)], out.bits())
}

/// Checks as `lanerng_keyed_rayleigh_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_rayleigh_f32(batch: Input<lanerng_batch>, scale: Input<f32>, scale_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::RAYLEIGH_F32, &[(scale.bits(), scale_stride)], element)
}

/// `width` values of `lanerng_triangular_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_triangular_f64(batch: Input<lanerng_batch>, low: Input<f64>, low_stride: usize, mode: Input<f64>, mode_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_triangular_f64(batch, 1, low, low_stride, mode, mode_stride, high, high_stride, out)
}

/// `lanerng_keyed_triangular_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_triangular_f64(batch: Input<lanerng_batch>, threads: usize, low: Input<f64>, low_stride: usize, mode: Input<f64>, mode_stride: usize, high: Input<f64>, high_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::TRIANGULAR_F64, &[(low.bits(), low_stride), (mode.bits(), mode_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_triangular_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_triangular_f64(batch: Input<lanerng_batch>, low: Input<f64>, low_stride: usize, mode: Input<f64>, mode_stride: usize, high: Input<f64>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::TRIANGULAR_F64, &[(low.bits(), low_stride), (mode.bits(), mode_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_triangular_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_triangular_f32(batch: Input<lanerng_batch>, low: Input<f32>, low_stride: usize, mode: Input<f32>, mode_stride: usize, high: Input<f32>, high_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_triangular_f32(batch, 1, low, low_stride, mode, mode_stride, high, high_stride, out)
}

/// `lanerng_keyed_triangular_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_triangular_f32(batch: Input<lanerng_batch>, threads: usize, low: Input<f32>, low_stride: usize, mode: Input<f32>, mode_stride: usize, high: Input<f32>, high_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::TRIANGULAR_F32, &[(low.bits(), low_stride), (mode.bits(), mode_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_triangular_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_triangular_f32(batch: Input<lanerng_batch>, low: Input<f32>, low_stride: usize, mode: Input<f32>, mode_stride: usize, high: Input<f32>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::TRIANGULAR_F32, &[(low.bits(), low_stride), (mode.bits(), mode_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_von_mises_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_von_mises_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, kappa: Input<f64>, kappa_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_von_mises_f64(batch, 1, mean, mean_stride, kappa, kappa_stride, out)
}

/// `lanerng_keyed_von_mises_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_von_mises_f64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, kappa: Input<f64>, kappa_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::VON_MISES_F64, &[(mean.bits(), mean_stride), (kappa.bits(), kappa_stride)], out.bits())
}

/// Checks as `lanerng_keyed_von_mises_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_von_mises_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, kappa: Input<f64>, kappa_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::VON_MISES_F64, &[(mean.bits(), mean_stride), (kappa.bits(), kappa_stride)], element)
}

/// `width` values of `lanerng_inverse_gaussian_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_inverse_gaussian_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, shape: Input<f64>, shape_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_inverse_gaussian_f64(batch, 1, mean, mean_stride, shape, shape_stride, out)
}

/// `lanerng_keyed_inverse_gaussian_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_inverse_gaussian_f64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, shape: Input<f64>, shape_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::INVERSE_GAUSSIAN_F64, &[(mean.bits(), mean_stride), (shape.bits(), shape_stride)], out.bits())
}

/// Checks as `lanerng_keyed_inverse_gaussian_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_inverse_gaussian_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, shape: Input<f64>, shape_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::INVERSE_GAUSSIAN_F64, &[(mean.bits(), mean_stride), (shape.bits(), shape_stride)], element)
}

/// `width` values of `lanerng_fisher_f_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_fisher_f_f64(batch: Input<lanerng_batch>, numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_fisher_f_f64(batch, 1, numerator, numerator_stride, denominator, denominator_stride, out)
}

/// `lanerng_keyed_fisher_f_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_fisher_f_f64(batch: Input<lanerng_batch>, threads: usize, numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::FISHER_F_F64, &[(numerator.bits(), numerator_stride), (denominator.bits(), denominator_stride)], out.bits())
}

/// Checks as `lanerng_keyed_fisher_f_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_fisher_f_f64(batch: Input<lanerng_batch>, numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::FISHER_F_F64, &[(numerator.bits(), numerator_stride), (denominator.bits(), denominator_stride)], element)
}

/// `width` values of `lanerng_noncentral_chi_squared_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_noncentral_chi_squared_f64(batch: Input<lanerng_batch>, freedom: Input<f64>, freedom_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_noncentral_chi_squared_f64(batch, 1, freedom, freedom_stride, noncentrality, noncentrality_stride, out)
}

/// `lanerng_keyed_noncentral_chi_squared_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_noncentral_chi_squared_f64(batch: Input<lanerng_batch>, threads: usize, freedom: Input<f64>, freedom_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::NONCENTRAL_CHI_SQUARED_F64, &[(freedom.bits(), freedom_stride), (noncentrality.bits(), noncentrality_stride)], out.bits())
}

/// Checks as `lanerng_keyed_noncentral_chi_squared_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_noncentral_chi_squared_f64(batch: Input<lanerng_batch>, freedom: Input<f64>, freedom_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::NONCENTRAL_CHI_SQUARED_F64, &[(freedom.bits(), freedom_stride), (noncentrality.bits(), noncentrality_stride)], element)
}

/// `width` values of `lanerng_noncentral_f_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_noncentral_f_f64(batch: Input<lanerng_batch>, numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_noncentral_f_f64(batch, 1, numerator, numerator_stride, denominator, denominator_stride, noncentrality, noncentrality_stride, out)
}

/// `lanerng_keyed_noncentral_f_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_noncentral_f_f64(batch: Input<lanerng_batch>, threads: usize, numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::NONCENTRAL_F_F64, &[(numerator.bits(), numerator_stride), (denominator.bits(), denominator_stride), (noncentrality.bits(), noncentrality_stride)], out.bits())
}

/// Checks as `lanerng_keyed_noncentral_f_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_noncentral_f_f64(batch: Input<lanerng_batch>, numerator: Input<f64>, numerator_stride: usize, denominator: Input<f64>, denominator_stride: usize, noncentrality: Input<f64>, noncentrality_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::NONCENTRAL_F_F64, &[(numerator.bits(), numerator_stride), (denominator.bits(), denominator_stride), (noncentrality.bits(), noncentrality_stride)], element)
}

/// `width` values of `lanerng_power_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_power_f64(batch: Input<lanerng_batch>, shape: Input<f64>, shape_stride: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_power_f64(batch, 1, shape, shape_stride, out)
}

/// `lanerng_keyed_power_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_power_f64(batch: Input<lanerng_batch>, threads: usize, shape: Input<f64>, shape_stride: usize, out: Output<f64>) -> lanerng_status {
    draw(batch, threads, &recipes::POWER_F64, &[(shape.bits(), shape_stride)], out.bits())
}

/// Checks as `lanerng_keyed_power_f64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_power_f64(batch: Input<lanerng_batch>, shape: Input<f64>, shape_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::POWER_F64, &[(shape.bits(), shape_stride)], element)
}

/// `width` values of `lanerng_power_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_power_f32(batch: Input<lanerng_batch>, shape: Input<f32>, shape_stride: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_power_f32(batch, 1, shape, shape_stride, out)
}

/// `lanerng_keyed_power_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_power_f32(batch: Input<lanerng_batch>, threads: usize, shape: Input<f32>, shape_stride: usize, out: Output<f32>) -> lanerng_status {
    draw(batch, threads, &recipes::POWER_F32, &[(shape.bits(), shape_stride)], out.bits())
}

/// Checks as `lanerng_keyed_power_f32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_power_f32(batch: Input<lanerng_batch>, shape: Input<f32>, shape_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::POWER_F32, &[(shape.bits(), shape_stride)], element)
}

/// `width` values of `lanerng_below_u32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_below_u32(batch: Input<lanerng_batch>, bound: Input<u32>, bound_stride: usize, out: Output<u32>) -> lanerng_status {
    lanerng_keyed_parallel_below_u32(batch, 1, bound, bound_stride, out)
}

/// `lanerng_keyed_below_u32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_below_u32(batch: Input<lanerng_batch>, threads: usize, bound: Input<u32>, bound_stride: usize, out: Output<u32>) -> lanerng_status {
    draw(batch, threads, &recipes::BELOW_U32, &[(bound.bits(), bound_stride)], out.bits())
}

/// Checks as `lanerng_keyed_below_u32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_below_u32(batch: Input<lanerng_batch>, bound: Input<u32>, bound_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BELOW_U32, &[(bound.bits(), bound_stride)], element)
}

/// `width` values of `lanerng_below_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_below_u64(batch: Input<lanerng_batch>, bound: Input<u64>, bound_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_below_u64(batch, 1, bound, bound_stride, out)
}

/// `lanerng_keyed_below_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_below_u64(batch: Input<lanerng_batch>, threads: usize, bound: Input<u64>, bound_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::BELOW_U64, &[(bound.bits(), bound_stride)], out.bits())
}

/// Checks as `lanerng_keyed_below_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_below_u64(batch: Input<lanerng_batch>, bound: Input<u64>, bound_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BELOW_U64, &[(bound.bits(), bound_stride)], element)
}

/// `width` values of `lanerng_between_u32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_between_u32(batch: Input<lanerng_batch>, low: Input<u32>, low_stride: usize, high: Input<u32>, high_stride: usize, out: Output<u32>) -> lanerng_status {
    lanerng_keyed_parallel_between_u32(batch, 1, low, low_stride, high, high_stride, out)
}

/// `lanerng_keyed_between_u32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_between_u32(batch: Input<lanerng_batch>, threads: usize, low: Input<u32>, low_stride: usize, high: Input<u32>, high_stride: usize, out: Output<u32>) -> lanerng_status {
    draw(batch, threads, &recipes::BETWEEN_U32, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_between_u32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_between_u32(batch: Input<lanerng_batch>, low: Input<u32>, low_stride: usize, high: Input<u32>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BETWEEN_U32, &[(low.bits(), low_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_between_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_between_u64(batch: Input<lanerng_batch>, low: Input<u64>, low_stride: usize, high: Input<u64>, high_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_between_u64(batch, 1, low, low_stride, high, high_stride, out)
}

/// `lanerng_keyed_between_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_between_u64(batch: Input<lanerng_batch>, threads: usize, low: Input<u64>, low_stride: usize, high: Input<u64>, high_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::BETWEEN_U64, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_between_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_between_u64(batch: Input<lanerng_batch>, low: Input<u64>, low_stride: usize, high: Input<u64>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BETWEEN_U64, &[(low.bits(), low_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_between_i32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_between_i32(batch: Input<lanerng_batch>, low: Input<i32>, low_stride: usize, high: Input<i32>, high_stride: usize, out: Output<i32>) -> lanerng_status {
    lanerng_keyed_parallel_between_i32(batch, 1, low, low_stride, high, high_stride, out)
}

/// `lanerng_keyed_between_i32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_between_i32(batch: Input<lanerng_batch>, threads: usize, low: Input<i32>, low_stride: usize, high: Input<i32>, high_stride: usize, out: Output<i32>) -> lanerng_status {
    draw(batch, threads, &recipes::BETWEEN_I32, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_between_i32` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_between_i32(batch: Input<lanerng_batch>, low: Input<i32>, low_stride: usize, high: Input<i32>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BETWEEN_I32, &[(low.bits(), low_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_between_i64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_between_i64(batch: Input<lanerng_batch>, low: Input<i64>, low_stride: usize, high: Input<i64>, high_stride: usize, out: Output<i64>) -> lanerng_status {
    lanerng_keyed_parallel_between_i64(batch, 1, low, low_stride, high, high_stride, out)
}

/// `lanerng_keyed_between_i64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_between_i64(batch: Input<lanerng_batch>, threads: usize, low: Input<i64>, low_stride: usize, high: Input<i64>, high_stride: usize, out: Output<i64>) -> lanerng_status {
    draw(batch, threads, &recipes::BETWEEN_I64, &[(low.bits(), low_stride), (high.bits(), high_stride)], out.bits())
}

/// Checks as `lanerng_keyed_between_i64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_between_i64(batch: Input<lanerng_batch>, low: Input<i64>, low_stride: usize, high: Input<i64>, high_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BETWEEN_I64, &[(low.bits(), low_stride), (high.bits(), high_stride)], element)
}

/// `width` values of `lanerng_bernoulli` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_bernoulli(batch: Input<lanerng_batch>, p: Input<f64>, p_stride: usize, out: Output<u8>) -> lanerng_status {
    lanerng_keyed_parallel_bernoulli(batch, 1, p, p_stride, out)
}

/// `lanerng_keyed_bernoulli` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_bernoulli(batch: Input<lanerng_batch>, threads: usize, p: Input<f64>, p_stride: usize, out: Output<u8>) -> lanerng_status {
    draw(batch, threads, &recipes::BERNOULLI, &[(p.bits(), p_stride)], out.bits())
}

/// Checks as `lanerng_keyed_bernoulli` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_bernoulli(batch: Input<lanerng_batch>, p: Input<f64>, p_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BERNOULLI, &[(p.bits(), p_stride)], element)
}

/// `width` values of `lanerng_poisson_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_poisson_u64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_poisson_u64(batch, 1, mean, mean_stride, out)
}

/// `lanerng_keyed_poisson_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_poisson_u64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::POISSON_U64, &[(mean.bits(), mean_stride)], out.bits())
}

/// Checks as `lanerng_keyed_poisson_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_poisson_u64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::POISSON_U64, &[(mean.bits(), mean_stride)], element)
}

/// `width` values of `lanerng_binomial_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_binomial_u64(batch: Input<lanerng_batch>, trials: Input<u64>, trials_stride: usize, p: Input<f64>, p_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_binomial_u64(batch, 1, trials, trials_stride, p, p_stride, out)
}

/// `lanerng_keyed_binomial_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_binomial_u64(batch: Input<lanerng_batch>, threads: usize, trials: Input<u64>, trials_stride: usize, p: Input<f64>, p_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::BINOMIAL_U64, &[(trials.bits(), trials_stride), (p.bits(), p_stride)], out.bits())
}

/// Checks as `lanerng_keyed_binomial_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_binomial_u64(batch: Input<lanerng_batch>, trials: Input<u64>, trials_stride: usize, p: Input<f64>, p_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::BINOMIAL_U64, &[(trials.bits(), trials_stride), (p.bits(), p_stride)], element)
}

/// `width` values of `lanerng_geometric_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_geometric_u64(batch: Input<lanerng_batch>, p: Input<f64>, p_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_geometric_u64(batch, 1, p, p_stride, out)
}

/// `lanerng_keyed_geometric_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_geometric_u64(batch: Input<lanerng_batch>, threads: usize, p: Input<f64>, p_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::GEOMETRIC_U64, &[(p.bits(), p_stride)], out.bits())
}

/// Checks as `lanerng_keyed_geometric_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_geometric_u64(batch: Input<lanerng_batch>, p: Input<f64>, p_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::GEOMETRIC_U64, &[(p.bits(), p_stride)], element)
}

/// `width` values of `lanerng_negative_binomial_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_negative_binomial_u64(batch: Input<lanerng_batch>, r: Input<f64>, r_stride: usize, p: Input<f64>, p_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_negative_binomial_u64(batch, 1, r, r_stride, p, p_stride, out)
}

/// `lanerng_keyed_negative_binomial_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_negative_binomial_u64(batch: Input<lanerng_batch>, threads: usize, r: Input<f64>, r_stride: usize, p: Input<f64>, p_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::NEGATIVE_BINOMIAL_U64, &[(r.bits(), r_stride), (p.bits(), p_stride)], out.bits())
}

/// Checks as `lanerng_keyed_negative_binomial_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_negative_binomial_u64(batch: Input<lanerng_batch>, r: Input<f64>, r_stride: usize, p: Input<f64>, p_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::NEGATIVE_BINOMIAL_U64, &[(r.bits(), r_stride), (p.bits(), p_stride)], element)
}

/// `width` values of `lanerng_hypergeometric_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_hypergeometric_u64(batch: Input<lanerng_batch>, good: Input<u64>, good_stride: usize, bad: Input<u64>, bad_stride: usize, draws: Input<u64>, draws_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_hypergeometric_u64(batch, 1, good, good_stride, bad, bad_stride, draws, draws_stride, out)
}

/// `lanerng_keyed_hypergeometric_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_hypergeometric_u64(batch: Input<lanerng_batch>, threads: usize, good: Input<u64>, good_stride: usize, bad: Input<u64>, bad_stride: usize, draws: Input<u64>, draws_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::HYPERGEOMETRIC_U64, &[(good.bits(), good_stride), (bad.bits(), bad_stride), (draws.bits(), draws_stride)], out.bits())
}

/// Checks as `lanerng_keyed_hypergeometric_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_hypergeometric_u64(batch: Input<lanerng_batch>, good: Input<u64>, good_stride: usize, bad: Input<u64>, bad_stride: usize, draws: Input<u64>, draws_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::HYPERGEOMETRIC_U64, &[(good.bits(), good_stride), (bad.bits(), bad_stride), (draws.bits(), draws_stride)], element)
}

/// `width` values of `lanerng_logseries_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_logseries_u64(batch: Input<lanerng_batch>, p: Input<f64>, p_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_logseries_u64(batch, 1, p, p_stride, out)
}

/// `lanerng_keyed_logseries_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_logseries_u64(batch: Input<lanerng_batch>, threads: usize, p: Input<f64>, p_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::LOGSERIES_U64, &[(p.bits(), p_stride)], out.bits())
}

/// Checks as `lanerng_keyed_logseries_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_logseries_u64(batch: Input<lanerng_batch>, p: Input<f64>, p_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::LOGSERIES_U64, &[(p.bits(), p_stride)], element)
}

/// `width` values of `lanerng_zipf_u64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_zipf_u64(batch: Input<lanerng_batch>, exponent: Input<f64>, exponent_stride: usize, last: Input<u64>, last_stride: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_zipf_u64(batch, 1, exponent, exponent_stride, last, last_stride, out)
}

/// `lanerng_keyed_zipf_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_zipf_u64(batch: Input<lanerng_batch>, threads: usize, exponent: Input<f64>, exponent_stride: usize, last: Input<u64>, last_stride: usize, out: Output<u64>) -> lanerng_status {
    draw(batch, threads, &recipes::ZIPF_U64, &[(exponent.bits(), exponent_stride), (last.bits(), last_stride)], out.bits())
}

/// Checks as `lanerng_keyed_zipf_u64` does. For a bad parameter, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_zipf_u64(batch: Input<lanerng_batch>, exponent: Input<f64>, exponent_stride: usize, last: Input<u64>, last_stride: usize, element: Output<usize>) -> lanerng_status {
    check(batch, &recipes::ZIPF_U64, &[(exponent.bits(), exponent_stride), (last.bits(), last_stride)], element)
}

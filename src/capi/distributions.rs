//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use core::ffi::CStr;

use super::handle::Handle;
use super::lanerng_status;
use super::pointers::{InOut, Input, Output};
use super::prepared::{Kind, Parameters, Preparable, Prepared, draw, draw_from, draw_many, prepare};
use super::prepared_tables::{TableKind, WideIndices};
use super::refusals::{refuse, refuse_to};
use super::sources::lanerng_source;
use super::variates::{fill, sample};
use crate::Error;
use crate::dist::*;

/// Uniform on [low, high). The density is `1 / (high - low)`. NaN on error.
///
/// In NumPy: `uniform(low, high)`. In C++: `uniform_real_distribution(low, high)`. Example:
/// `double x = lanerng_uniform_f64(rng, -1.0, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_uniform_f64(rng: Handle, low: f64, high: f64) -> f64 {
    sample(rng, Uniform::<f64>::new(low, high), |_| f64::NAN)
}

/// `n` values of `lanerng_uniform_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_uniform_f64(rng: Handle, low: f64, high: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Uniform::<f64>::new(low, high), unsafe { out.array(n) })
}

enum KindUniformF64 {}

impl Preparable for KindUniformF64 {
    const NAME: &str = "uniform_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Uniform<f64>;

    #[inline(always)]
    fn sampler([low, high, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Uniform::<f64>::new(f64::from_bits(low), f64::from_bits(high))
    }
}

/// Prepares `lanerng_uniform_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_uniform_f64(low: f64, high: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindUniformF64>([low.to_bits(), high.to_bits(), 0, 0], out)
}

/// Uniform on [low, high). The density is `1 / (high - low)`. NaN on error.
///
/// In NumPy: `uniform(low, high)`. In C++: `uniform_real_distribution(low, high)`. Example:
/// `float x = lanerng_uniform_f32(rng, -1.0, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_uniform_f32(rng: Handle, low: f32, high: f32) -> f32 {
    sample(rng, Uniform::<f32>::new(low, high), |_| f32::NAN)
}

/// `n` values of `lanerng_uniform_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_uniform_f32(rng: Handle, low: f32, high: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Uniform::<f32>::new(low, high), unsafe { out.array(n) })
}

enum KindUniformF32 {}

impl Preparable for KindUniformF32 {
    const NAME: &str = "uniform_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Uniform<f32>;

    #[inline(always)]
    fn sampler([low, high, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Uniform::<f32>::new(f32::from_bits(low as u32), f32::from_bits(high as u32))
    }
}

/// Prepares `lanerng_uniform_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_uniform_f32(low: f32, high: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindUniformF32>([low.to_bits().into(), high.to_bits().into(), 0, 0], out)
}

/// Uniform on (0, 1). The density is 1. NaN on error.
///
/// In NumPy: `random()`, which may give 0. In C++: `uniform_real_distribution(0, 1)`, which may give 0. Example:
/// `double x = lanerng_open_unit_f64(rng);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_open_unit_f64(rng: Handle) -> f64 {
    sample(rng, Ok::<_, Error>(OpenUnit::<f64>::new()), |_| f64::NAN)
}

/// `n` values of `lanerng_open_unit_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_open_unit_f64(rng: Handle, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Ok::<_, Error>(OpenUnit::<f64>::new()), unsafe { out.array(n) })
}

enum KindOpenUnitF64 {}

impl Preparable for KindOpenUnitF64 {
    const NAME: &str = "open_unit_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = OpenUnit<f64>;

    #[inline(always)]
    fn sampler([_, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Ok::<_, Error>(OpenUnit::<f64>::new())
    }
}

/// Prepares `lanerng_open_unit_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_open_unit_f64(out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindOpenUnitF64>([0, 0, 0, 0], out)
}

/// Uniform on (0, 1). The density is 1. NaN on error.
///
/// In NumPy: `random()`, which may give 0. In C++: `uniform_real_distribution(0, 1)`, which may give 0. Example:
/// `float x = lanerng_open_unit_f32(rng);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_open_unit_f32(rng: Handle) -> f32 {
    sample(rng, Ok::<_, Error>(OpenUnit::<f32>::new()), |_| f32::NAN)
}

/// `n` values of `lanerng_open_unit_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_open_unit_f32(rng: Handle, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Ok::<_, Error>(OpenUnit::<f32>::new()), unsafe { out.array(n) })
}

enum KindOpenUnitF32 {}

impl Preparable for KindOpenUnitF32 {
    const NAME: &str = "open_unit_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = OpenUnit<f32>;

    #[inline(always)]
    fn sampler([_, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Ok::<_, Error>(OpenUnit::<f32>::new())
    }
}

/// Prepares `lanerng_open_unit_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_open_unit_f32(out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindOpenUnitF32>([0, 0, 0, 0], out)
}

/// Normal, by Box-Muller. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. NaN on
/// error.
///
/// In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
/// `double x = lanerng_normal_f64(rng, 0.0, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_f64(mut rng: Handle, mean: f64, sd: f64) -> f64 {
    // The shortcut jumps here, and so needs no stack frame.
    #[inline(never)]
    extern "C" fn in_full(rng: Handle, mean: f64, sd: f64) -> f64 {
        sample(rng, Normal::<f64>::new(mean, sd), |_| f64::NAN)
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

enum KindNormalF64 {}

impl Preparable for KindNormalF64 {
    const NAME: &str = "normal_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Normal<f64>;

    #[inline(always)]
    fn sampler([mean, sd, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Normal::<f64>::new(f64::from_bits(mean), f64::from_bits(sd))
    }
}

/// Prepares `lanerng_normal_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_normal_f64(mean: f64, sd: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindNormalF64>([mean.to_bits(), sd.to_bits(), 0, 0], out)
}

/// Normal, by Box-Muller. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. NaN on
/// error.
///
/// In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
/// `float x = lanerng_normal_f32(rng, 0.0, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_f32(mut rng: Handle, mean: f32, sd: f32) -> f32 {
    // The shortcut jumps here, and so needs no stack frame.
    #[inline(never)]
    extern "C" fn in_full(rng: Handle, mean: f32, sd: f32) -> f32 {
        sample(rng, Normal::<f32>::new(mean, sd), |_| f32::NAN)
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

enum KindNormalF32 {}

impl Preparable for KindNormalF32 {
    const NAME: &str = "normal_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Normal<f32>;

    #[inline(always)]
    fn sampler([mean, sd, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Normal::<f32>::new(f32::from_bits(mean as u32), f32::from_bits(sd as u32))
    }
}

/// Prepares `lanerng_normal_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_normal_f32(mean: f32, sd: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindNormalF32>([mean.to_bits().into(), sd.to_bits().into(), 0, 0], out)
}

/// Normal, by inversion: one word each, and monotone in it. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`,
/// where `z = (x - mean) / sd`. NaN on error.
///
/// In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
/// `double x = lanerng_normal_inverse_f64(rng, 0.0, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_inverse_f64(rng: Handle, mean: f64, sd: f64) -> f64 {
    sample(rng, NormalInverse::<f64>::new(mean, sd), |_| f64::NAN)
}

/// `n` values of `lanerng_normal_inverse_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_normal_inverse_f64(rng: Handle, mean: f64, sd: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, NormalInverse::<f64>::new(mean, sd), unsafe { out.array(n) })
}

enum KindNormalInverseF64 {}

impl Preparable for KindNormalInverseF64 {
    const NAME: &str = "normal_inverse_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = NormalInverse<f64>;

    #[inline(always)]
    fn sampler([mean, sd, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        NormalInverse::<f64>::new(f64::from_bits(mean), f64::from_bits(sd))
    }
}

/// Prepares `lanerng_normal_inverse_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_normal_inverse_f64(mean: f64, sd: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindNormalInverseF64>([mean.to_bits(), sd.to_bits(), 0, 0], out)
}

/// Normal, by inversion: one word each, and monotone in it. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`,
/// where `z = (x - mean) / sd`. NaN on error.
///
/// In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
/// `float x = lanerng_normal_inverse_f32(rng, 0.0, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_inverse_f32(rng: Handle, mean: f32, sd: f32) -> f32 {
    sample(rng, NormalInverse::<f32>::new(mean, sd), |_| f32::NAN)
}

/// `n` values of `lanerng_normal_inverse_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_normal_inverse_f32(rng: Handle, mean: f32, sd: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, NormalInverse::<f32>::new(mean, sd), unsafe { out.array(n) })
}

enum KindNormalInverseF32 {}

impl Preparable for KindNormalInverseF32 {
    const NAME: &str = "normal_inverse_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = NormalInverse<f32>;

    #[inline(always)]
    fn sampler([mean, sd, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        NormalInverse::<f32>::new(f32::from_bits(mean as u32), f32::from_bits(sd as u32))
    }
}

/// Prepares `lanerng_normal_inverse_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_normal_inverse_f32(mean: f32, sd: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindNormalInverseF32>([mean.to_bits().into(), sd.to_bits().into(), 0, 0], out)
}

/// The exponential of a normal with this mean and standard deviation. The density is
/// `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. NaN on error.
///
/// In NumPy: `lognormal(mean, sigma=sd)`. In C++: `lognormal_distribution(mean, sd)`. Example:
/// `double x = lanerng_lognormal_f64(rng, 0.0, 0.25);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_lognormal_f64(rng: Handle, mean: f64, sd: f64) -> f64 {
    sample(rng, LogNormal::<f64>::new(mean, sd), |_| f64::NAN)
}

/// `n` values of `lanerng_lognormal_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_lognormal_f64(rng: Handle, mean: f64, sd: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, LogNormal::<f64>::new(mean, sd), unsafe { out.array(n) })
}

enum KindLognormalF64 {}

impl Preparable for KindLognormalF64 {
    const NAME: &str = "lognormal_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = LogNormal<f64>;

    #[inline(always)]
    fn sampler([mean, sd, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        LogNormal::<f64>::new(f64::from_bits(mean), f64::from_bits(sd))
    }
}

/// Prepares `lanerng_lognormal_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_lognormal_f64(mean: f64, sd: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindLognormalF64>([mean.to_bits(), sd.to_bits(), 0, 0], out)
}

/// The exponential of a normal with this mean and standard deviation. The density is
/// `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. NaN on error.
///
/// In NumPy: `lognormal(mean, sigma=sd)`. In C++: `lognormal_distribution(mean, sd)`. Example:
/// `float x = lanerng_lognormal_f32(rng, 0.0, 0.25);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_lognormal_f32(rng: Handle, mean: f32, sd: f32) -> f32 {
    sample(rng, LogNormal::<f32>::new(mean, sd), |_| f32::NAN)
}

/// `n` values of `lanerng_lognormal_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_lognormal_f32(rng: Handle, mean: f32, sd: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, LogNormal::<f32>::new(mean, sd), unsafe { out.array(n) })
}

enum KindLognormalF32 {}

impl Preparable for KindLognormalF32 {
    const NAME: &str = "lognormal_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = LogNormal<f32>;

    #[inline(always)]
    fn sampler([mean, sd, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        LogNormal::<f32>::new(f32::from_bits(mean as u32), f32::from_bits(sd as u32))
    }
}

/// Prepares `lanerng_lognormal_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_lognormal_f32(mean: f32, sd: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindLognormalF32>([mean.to_bits().into(), sd.to_bits().into(), 0, 0], out)
}

/// Exponential, by inversion. The density is `rate exp(-rate x)` for x > 0. NaN on error.
///
/// In NumPy: `exponential(scale=1 / rate)`. In C++: `exponential_distribution(rate)`. Example:
/// `double x = lanerng_exponential_f64(rng, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_exponential_f64(rng: Handle, rate: f64) -> f64 {
    sample(rng, Exponential::<f64>::new(rate), |_| f64::NAN)
}

/// `n` values of `lanerng_exponential_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_exponential_f64(rng: Handle, rate: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Exponential::<f64>::new(rate), unsafe { out.array(n) })
}

enum KindExponentialF64 {}

impl Preparable for KindExponentialF64 {
    const NAME: &str = "exponential_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Exponential<f64>;

    #[inline(always)]
    fn sampler([rate, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Exponential::<f64>::new(f64::from_bits(rate))
    }
}

/// Prepares `lanerng_exponential_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_exponential_f64(rate: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindExponentialF64>([rate.to_bits(), 0, 0, 0], out)
}

/// Exponential, by inversion. The density is `rate exp(-rate x)` for x > 0. NaN on error.
///
/// In NumPy: `exponential(scale=1 / rate)`. In C++: `exponential_distribution(rate)`. Example:
/// `float x = lanerng_exponential_f32(rng, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_exponential_f32(rng: Handle, rate: f32) -> f32 {
    sample(rng, Exponential::<f32>::new(rate), |_| f32::NAN)
}

/// `n` values of `lanerng_exponential_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_exponential_f32(rng: Handle, rate: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Exponential::<f32>::new(rate), unsafe { out.array(n) })
}

enum KindExponentialF32 {}

impl Preparable for KindExponentialF32 {
    const NAME: &str = "exponential_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Exponential<f32>;

    #[inline(always)]
    fn sampler([rate, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Exponential::<f32>::new(f32::from_bits(rate as u32))
    }
}

/// Prepares `lanerng_exponential_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_exponential_f32(rate: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindExponentialF32>([rate.to_bits().into(), 0, 0, 0], out)
}

/// Gamma, with mean `shape * scale`. The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)`
/// for x > 0. NaN on error.
///
/// In NumPy: `gamma(shape, scale)`. In C++: `gamma_distribution(shape, scale)`. Example:
/// `double x = lanerng_gamma_f64(rng, 2.5, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gamma_f64(mut rng: Handle, shape: f64, scale: f64) -> f64 {
    // The shortcut jumps here, and so needs no stack frame.
    #[inline(never)]
    extern "C" fn in_full(rng: Handle, shape: f64, scale: f64) -> f64 {
        sample(rng, Gamma::<f64>::new(shape, scale), |_| f64::NAN)
    }
    let variate = rng.head().and_then(|head| Gamma::shortcut(head, shape, scale));
    variate.unwrap_or_else(|| in_full(rng, shape, scale))
}

/// `n` values of `lanerng_gamma_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_gamma_f64(rng: Handle, shape: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gamma::<f64>::new(shape, scale), unsafe { out.array(n) })
}

enum KindGammaF64 {}

impl Preparable for KindGammaF64 {
    const NAME: &str = "gamma_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Gamma<f64>;

    #[inline(always)]
    fn sampler([shape, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Gamma::<f64>::new(f64::from_bits(shape), f64::from_bits(scale))
    }
}

/// Prepares `lanerng_gamma_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_gamma_f64(shape: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindGammaF64>([shape.to_bits(), scale.to_bits(), 0, 0], out)
}

/// Gamma, with mean `shape * scale`. The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)`
/// for x > 0. NaN on error.
///
/// In NumPy: `gamma(shape, scale)`. In C++: `gamma_distribution(shape, scale)`. Example:
/// `float x = lanerng_gamma_f32(rng, 2.5, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gamma_f32(mut rng: Handle, shape: f32, scale: f32) -> f32 {
    // The shortcut jumps here, and so needs no stack frame.
    #[inline(never)]
    extern "C" fn in_full(rng: Handle, shape: f32, scale: f32) -> f32 {
        sample(rng, Gamma::<f32>::new(shape, scale), |_| f32::NAN)
    }
    let variate = rng.head().and_then(|head| Gamma::shortcut(head, shape, scale));
    variate.unwrap_or_else(|| in_full(rng, shape, scale))
}

/// `n` values of `lanerng_gamma_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_gamma_f32(rng: Handle, shape: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gamma::<f32>::new(shape, scale), unsafe { out.array(n) })
}

enum KindGammaF32 {}

impl Preparable for KindGammaF32 {
    const NAME: &str = "gamma_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Gamma<f32>;

    #[inline(always)]
    fn sampler([shape, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Gamma::<f32>::new(f32::from_bits(shape as u32), f32::from_bits(scale as u32))
    }
}

/// Prepares `lanerng_gamma_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_gamma_f32(shape: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindGammaF32>([shape.to_bits().into(), scale.to_bits().into(), 0, 0], out)
}

/// Chi-squared. The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0, where `k = freedom / 2`. NaN on
/// error.
///
/// In NumPy: `chisquare(df=freedom)`. In C++: `chi_squared_distribution(freedom)`. Example:
/// `double x = lanerng_chi_squared_f64(rng, 3.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_chi_squared_f64(rng: Handle, freedom: f64) -> f64 {
    sample(rng, Gamma::<f64>::chi_squared(freedom), |_| f64::NAN)
}

/// `n` values of `lanerng_chi_squared_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_chi_squared_f64(rng: Handle, freedom: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gamma::<f64>::chi_squared(freedom), unsafe { out.array(n) })
}

enum KindChiSquaredF64 {}

impl Preparable for KindChiSquaredF64 {
    const NAME: &str = "chi_squared_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Gamma<f64>;

    #[inline(always)]
    fn sampler([freedom, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Gamma::<f64>::chi_squared(f64::from_bits(freedom))
    }
}

/// Prepares `lanerng_chi_squared_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_chi_squared_f64(freedom: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindChiSquaredF64>([freedom.to_bits(), 0, 0, 0], out)
}

/// Chi-squared. The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0, where `k = freedom / 2`. NaN on
/// error.
///
/// In NumPy: `chisquare(df=freedom)`. In C++: `chi_squared_distribution(freedom)`. Example:
/// `float x = lanerng_chi_squared_f32(rng, 3.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_chi_squared_f32(rng: Handle, freedom: f32) -> f32 {
    sample(rng, Gamma::<f32>::chi_squared(freedom), |_| f32::NAN)
}

/// `n` values of `lanerng_chi_squared_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_chi_squared_f32(rng: Handle, freedom: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gamma::<f32>::chi_squared(freedom), unsafe { out.array(n) })
}

enum KindChiSquaredF32 {}

impl Preparable for KindChiSquaredF32 {
    const NAME: &str = "chi_squared_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Gamma<f32>;

    #[inline(always)]
    fn sampler([freedom, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Gamma::<f32>::chi_squared(f32::from_bits(freedom as u32))
    }
}

/// Prepares `lanerng_chi_squared_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_chi_squared_f32(freedom: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindChiSquaredF32>([freedom.to_bits().into(), 0, 0, 0], out)
}

/// Weibull, by inversion. The density is `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where
/// `z = x / scale`. NaN on error.
///
/// In NumPy: `scale * weibull(a=shape)`. In C++: `weibull_distribution(shape, scale)`. Example:
/// `double x = lanerng_weibull_f64(rng, 1.5, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_weibull_f64(rng: Handle, shape: f64, scale: f64) -> f64 {
    sample(rng, Weibull::<f64>::new(shape, scale), |_| f64::NAN)
}

/// `n` values of `lanerng_weibull_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_weibull_f64(rng: Handle, shape: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Weibull::<f64>::new(shape, scale), unsafe { out.array(n) })
}

enum KindWeibullF64 {}

impl Preparable for KindWeibullF64 {
    const NAME: &str = "weibull_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Weibull<f64>;

    #[inline(always)]
    fn sampler([shape, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Weibull::<f64>::new(f64::from_bits(shape), f64::from_bits(scale))
    }
}

/// Prepares `lanerng_weibull_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_weibull_f64(shape: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindWeibullF64>([shape.to_bits(), scale.to_bits(), 0, 0], out)
}

/// Weibull, by inversion. The density is `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where
/// `z = x / scale`. NaN on error.
///
/// In NumPy: `scale * weibull(a=shape)`. In C++: `weibull_distribution(shape, scale)`. Example:
/// `float x = lanerng_weibull_f32(rng, 1.5, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_weibull_f32(rng: Handle, shape: f32, scale: f32) -> f32 {
    sample(rng, Weibull::<f32>::new(shape, scale), |_| f32::NAN)
}

/// `n` values of `lanerng_weibull_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_weibull_f32(rng: Handle, shape: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Weibull::<f32>::new(shape, scale), unsafe { out.array(n) })
}

enum KindWeibullF32 {}

impl Preparable for KindWeibullF32 {
    const NAME: &str = "weibull_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Weibull<f32>;

    #[inline(always)]
    fn sampler([shape, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Weibull::<f32>::new(f32::from_bits(shape as u32), f32::from_bits(scale as u32))
    }
}

/// Prepares `lanerng_weibull_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_weibull_f32(shape: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindWeibullF32>([shape.to_bits().into(), scale.to_bits().into(), 0, 0], out)
}

/// Beta on (0, 1). The density is `x^(a - 1) (1 - x)^(b - 1) / B(a, b)`. NaN on error.
///
/// In NumPy: `beta(a, b)`. In C++: none. Example: `double x = lanerng_beta_f64(rng, 2.0, 5.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_beta_f64(rng: Handle, a: f64, b: f64) -> f64 {
    sample(rng, Beta::new(a, b), |_| f64::NAN)
}

/// `n` values of `lanerng_beta_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_beta_f64(rng: Handle, a: f64, b: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Beta::new(a, b), unsafe { out.array(n) })
}

enum KindBetaF64 {}

impl Preparable for KindBetaF64 {
    const NAME: &str = "beta_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Beta;

    #[inline(always)]
    fn sampler([a, b, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Beta::new(f64::from_bits(a), f64::from_bits(b))
    }
}

/// Prepares `lanerng_beta_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_beta_f64(a: f64, b: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindBetaF64>([a.to_bits(), b.to_bits(), 0, 0], out)
}

/// Student's t. The density is `(1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))`, where `n = freedom`.
/// NaN on error.
///
/// In NumPy: `standard_t(df=freedom)`. In C++: `student_t_distribution(freedom)`. Example:
/// `double x = lanerng_student_t_f64(rng, 5.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_student_t_f64(rng: Handle, freedom: f64) -> f64 {
    sample(rng, StudentT::new(freedom), |_| f64::NAN)
}

/// `n` values of `lanerng_student_t_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_student_t_f64(rng: Handle, freedom: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, StudentT::new(freedom), unsafe { out.array(n) })
}

enum KindStudentTF64 {}

impl Preparable for KindStudentTF64 {
    const NAME: &str = "student_t_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = StudentT;

    #[inline(always)]
    fn sampler([freedom, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        StudentT::new(f64::from_bits(freedom))
    }
}

/// Prepares `lanerng_student_t_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_student_t_f64(freedom: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindStudentTF64>([freedom.to_bits(), 0, 0, 0], out)
}

/// A normal that is restricted to the interval from `low` to `high`, either of which may be infinite. The density
/// is that of `normal(mean, sd)` in the interval, over the normal's mass there. It is SciPy's
/// `truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)`. NaN on error.
///
/// In NumPy: none. In C++: none. Example:
/// `double x = lanerng_truncated_normal_f64(rng, -1.5, 1.0, 0.0, INFINITY);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_truncated_normal_f64(rng: Handle, mean: f64, sd: f64, low: f64, high: f64) -> f64 {
    sample(rng, TruncatedNormal::new(mean, sd, low, high), |_| f64::NAN)
}

/// `n` values of `lanerng_truncated_normal_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_truncated_normal_f64(rng: Handle, mean: f64, sd: f64, low: f64, high: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, TruncatedNormal::new(mean, sd, low, high), unsafe { out.array(n) })
}

enum KindTruncatedNormalF64 {}

impl Preparable for KindTruncatedNormalF64 {
    const NAME: &str = "truncated_normal_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = TruncatedNormal;

    #[inline(always)]
    fn sampler([mean, sd, low, high]: Parameters) -> Result<Self::Sampler, Error> {
        TruncatedNormal::new(f64::from_bits(mean), f64::from_bits(sd), f64::from_bits(low), f64::from_bits(high))
    }
}

/// Prepares `lanerng_truncated_normal_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_truncated_normal_f64(mean: f64, sd: f64, low: f64, high: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindTruncatedNormalF64>([mean.to_bits(), sd.to_bits(), low.to_bits(), high.to_bits()], out)
}

/// Cauchy. The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. NaN on error.
///
/// In NumPy: `location + scale * standard_cauchy()`. In C++: `cauchy_distribution(location, scale)`. Example:
/// `double x = lanerng_cauchy_f64(rng, 0.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_cauchy_f64(rng: Handle, location: f64, scale: f64) -> f64 {
    sample(rng, Cauchy::<f64>::new(location, scale), |_| f64::NAN)
}

/// `n` values of `lanerng_cauchy_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_cauchy_f64(rng: Handle, location: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Cauchy::<f64>::new(location, scale), unsafe { out.array(n) })
}

enum KindCauchyF64 {}

impl Preparable for KindCauchyF64 {
    const NAME: &str = "cauchy_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Cauchy<f64>;

    #[inline(always)]
    fn sampler([location, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Cauchy::<f64>::new(f64::from_bits(location), f64::from_bits(scale))
    }
}

/// Prepares `lanerng_cauchy_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_cauchy_f64(location: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindCauchyF64>([location.to_bits(), scale.to_bits(), 0, 0], out)
}

/// Cauchy. The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. NaN on error.
///
/// In NumPy: `location + scale * standard_cauchy()`. In C++: `cauchy_distribution(location, scale)`. Example:
/// `float x = lanerng_cauchy_f32(rng, 0.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_cauchy_f32(rng: Handle, location: f32, scale: f32) -> f32 {
    sample(rng, Cauchy::<f32>::new(location, scale), |_| f32::NAN)
}

/// `n` values of `lanerng_cauchy_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_cauchy_f32(rng: Handle, location: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Cauchy::<f32>::new(location, scale), unsafe { out.array(n) })
}

enum KindCauchyF32 {}

impl Preparable for KindCauchyF32 {
    const NAME: &str = "cauchy_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Cauchy<f32>;

    #[inline(always)]
    fn sampler([location, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Cauchy::<f32>::new(f32::from_bits(location as u32), f32::from_bits(scale as u32))
    }
}

/// Prepares `lanerng_cauchy_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_cauchy_f32(location: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindCauchyF32>([location.to_bits().into(), scale.to_bits().into(), 0, 0], out)
}

/// Gumbel's extreme value distribution, of maxima. The density is `exp(-z - exp(-z)) / scale`, where
/// `z = (x - location) / scale`. NaN on error.
///
/// In NumPy: `gumbel(loc=location, scale)`. In C++: `extreme_value_distribution(location, scale)`. Example:
/// `double x = lanerng_gumbel_f64(rng, 0.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gumbel_f64(rng: Handle, location: f64, scale: f64) -> f64 {
    sample(rng, Gumbel::<f64>::new(location, scale), |_| f64::NAN)
}

/// `n` values of `lanerng_gumbel_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_gumbel_f64(rng: Handle, location: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gumbel::<f64>::new(location, scale), unsafe { out.array(n) })
}

enum KindGumbelF64 {}

impl Preparable for KindGumbelF64 {
    const NAME: &str = "gumbel_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Gumbel<f64>;

    #[inline(always)]
    fn sampler([location, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Gumbel::<f64>::new(f64::from_bits(location), f64::from_bits(scale))
    }
}

/// Prepares `lanerng_gumbel_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_gumbel_f64(location: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindGumbelF64>([location.to_bits(), scale.to_bits(), 0, 0], out)
}

/// Gumbel's extreme value distribution, of maxima. The density is `exp(-z - exp(-z)) / scale`, where
/// `z = (x - location) / scale`. NaN on error.
///
/// In NumPy: `gumbel(loc=location, scale)`. In C++: `extreme_value_distribution(location, scale)`. Example:
/// `float x = lanerng_gumbel_f32(rng, 0.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gumbel_f32(rng: Handle, location: f32, scale: f32) -> f32 {
    sample(rng, Gumbel::<f32>::new(location, scale), |_| f32::NAN)
}

/// `n` values of `lanerng_gumbel_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_gumbel_f32(rng: Handle, location: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Gumbel::<f32>::new(location, scale), unsafe { out.array(n) })
}

enum KindGumbelF32 {}

impl Preparable for KindGumbelF32 {
    const NAME: &str = "gumbel_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Gumbel<f32>;

    #[inline(always)]
    fn sampler([location, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Gumbel::<f32>::new(f32::from_bits(location as u32), f32::from_bits(scale as u32))
    }
}

/// Prepares `lanerng_gumbel_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_gumbel_f32(location: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindGumbelF32>([location.to_bits().into(), scale.to_bits().into(), 0, 0], out)
}

/// Laplace, or double exponential. The density is `exp(-abs(z)) / (2 scale)`, where `z = (x - location) / scale`.
/// NaN on error.
///
/// In NumPy: `laplace(loc=location, scale)`. In C++: none. Example:
/// `double x = lanerng_laplace_f64(rng, 0.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_laplace_f64(rng: Handle, location: f64, scale: f64) -> f64 {
    sample(rng, Laplace::<f64>::new(location, scale), |_| f64::NAN)
}

/// `n` values of `lanerng_laplace_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_laplace_f64(rng: Handle, location: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Laplace::<f64>::new(location, scale), unsafe { out.array(n) })
}

enum KindLaplaceF64 {}

impl Preparable for KindLaplaceF64 {
    const NAME: &str = "laplace_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Laplace<f64>;

    #[inline(always)]
    fn sampler([location, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Laplace::<f64>::new(f64::from_bits(location), f64::from_bits(scale))
    }
}

/// Prepares `lanerng_laplace_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_laplace_f64(location: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindLaplaceF64>([location.to_bits(), scale.to_bits(), 0, 0], out)
}

/// Laplace, or double exponential. The density is `exp(-abs(z)) / (2 scale)`, where `z = (x - location) / scale`.
/// NaN on error.
///
/// In NumPy: `laplace(loc=location, scale)`. In C++: none. Example:
/// `float x = lanerng_laplace_f32(rng, 0.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_laplace_f32(rng: Handle, location: f32, scale: f32) -> f32 {
    sample(rng, Laplace::<f32>::new(location, scale), |_| f32::NAN)
}

/// `n` values of `lanerng_laplace_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_laplace_f32(rng: Handle, location: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Laplace::<f32>::new(location, scale), unsafe { out.array(n) })
}

enum KindLaplaceF32 {}

impl Preparable for KindLaplaceF32 {
    const NAME: &str = "laplace_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Laplace<f32>;

    #[inline(always)]
    fn sampler([location, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Laplace::<f32>::new(f32::from_bits(location as u32), f32::from_bits(scale as u32))
    }
}

/// Prepares `lanerng_laplace_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_laplace_f32(location: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindLaplaceF32>([location.to_bits().into(), scale.to_bits().into(), 0, 0], out)
}

/// Logistic. The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where `z = (x - location) / scale`. NaN on error.
///
/// In NumPy: `logistic(loc=location, scale)`. In C++: none. Example:
/// `double x = lanerng_logistic_f64(rng, 0.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_logistic_f64(rng: Handle, location: f64, scale: f64) -> f64 {
    sample(rng, Logistic::<f64>::new(location, scale), |_| f64::NAN)
}

/// `n` values of `lanerng_logistic_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_logistic_f64(rng: Handle, location: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Logistic::<f64>::new(location, scale), unsafe { out.array(n) })
}

enum KindLogisticF64 {}

impl Preparable for KindLogisticF64 {
    const NAME: &str = "logistic_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Logistic<f64>;

    #[inline(always)]
    fn sampler([location, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Logistic::<f64>::new(f64::from_bits(location), f64::from_bits(scale))
    }
}

/// Prepares `lanerng_logistic_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_logistic_f64(location: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindLogisticF64>([location.to_bits(), scale.to_bits(), 0, 0], out)
}

/// Logistic. The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where `z = (x - location) / scale`. NaN on error.
///
/// In NumPy: `logistic(loc=location, scale)`. In C++: none. Example:
/// `float x = lanerng_logistic_f32(rng, 0.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_logistic_f32(rng: Handle, location: f32, scale: f32) -> f32 {
    sample(rng, Logistic::<f32>::new(location, scale), |_| f32::NAN)
}

/// `n` values of `lanerng_logistic_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_logistic_f32(rng: Handle, location: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Logistic::<f32>::new(location, scale), unsafe { out.array(n) })
}

enum KindLogisticF32 {}

impl Preparable for KindLogisticF32 {
    const NAME: &str = "logistic_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Logistic<f32>;

    #[inline(always)]
    fn sampler([location, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Logistic::<f32>::new(f32::from_bits(location as u32), f32::from_bits(scale as u32))
    }
}

/// Prepares `lanerng_logistic_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_logistic_f32(location: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindLogisticF32>([location.to_bits().into(), scale.to_bits().into(), 0, 0], out)
}

/// Pareto, from `scale` up. The density is `shape scale^shape / x^(shape + 1)`. NaN on error.
///
/// In NumPy: `scale * (1 + pareto(a=shape))`. In C++: none. Example:
/// `double x = lanerng_pareto_f64(rng, 3.0, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_pareto_f64(rng: Handle, shape: f64, scale: f64) -> f64 {
    sample(rng, Pareto::<f64>::new(shape, scale), |_| f64::NAN)
}

/// `n` values of `lanerng_pareto_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_pareto_f64(rng: Handle, shape: f64, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Pareto::<f64>::new(shape, scale), unsafe { out.array(n) })
}

enum KindParetoF64 {}

impl Preparable for KindParetoF64 {
    const NAME: &str = "pareto_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Pareto<f64>;

    #[inline(always)]
    fn sampler([shape, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Pareto::<f64>::new(f64::from_bits(shape), f64::from_bits(scale))
    }
}

/// Prepares `lanerng_pareto_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_pareto_f64(shape: f64, scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindParetoF64>([shape.to_bits(), scale.to_bits(), 0, 0], out)
}

/// Pareto, from `scale` up. The density is `shape scale^shape / x^(shape + 1)`. NaN on error.
///
/// In NumPy: `scale * (1 + pareto(a=shape))`. In C++: none. Example:
/// `float x = lanerng_pareto_f32(rng, 3.0, 1.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_pareto_f32(rng: Handle, shape: f32, scale: f32) -> f32 {
    sample(rng, Pareto::<f32>::new(shape, scale), |_| f32::NAN)
}

/// `n` values of `lanerng_pareto_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_pareto_f32(rng: Handle, shape: f32, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Pareto::<f32>::new(shape, scale), unsafe { out.array(n) })
}

enum KindParetoF32 {}

impl Preparable for KindParetoF32 {
    const NAME: &str = "pareto_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Pareto<f32>;

    #[inline(always)]
    fn sampler([shape, scale, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Pareto::<f32>::new(f32::from_bits(shape as u32), f32::from_bits(scale as u32))
    }
}

/// Prepares `lanerng_pareto_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_pareto_f32(shape: f32, scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindParetoF32>([shape.to_bits().into(), scale.to_bits().into(), 0, 0], out)
}

/// Rayleigh: the length of a vector of two normals whose standard deviation is `scale`. The density is
/// `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. NaN on error.
///
/// In NumPy: `rayleigh(scale)`. In C++: none. Example: `double x = lanerng_rayleigh_f64(rng, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_rayleigh_f64(rng: Handle, scale: f64) -> f64 {
    sample(rng, Rayleigh::<f64>::new(scale), |_| f64::NAN)
}

/// `n` values of `lanerng_rayleigh_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_rayleigh_f64(rng: Handle, scale: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Rayleigh::<f64>::new(scale), unsafe { out.array(n) })
}

enum KindRayleighF64 {}

impl Preparable for KindRayleighF64 {
    const NAME: &str = "rayleigh_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Rayleigh<f64>;

    #[inline(always)]
    fn sampler([scale, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Rayleigh::<f64>::new(f64::from_bits(scale))
    }
}

/// Prepares `lanerng_rayleigh_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_rayleigh_f64(scale: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindRayleighF64>([scale.to_bits(), 0, 0, 0], out)
}

/// Rayleigh: the length of a vector of two normals whose standard deviation is `scale`. The density is
/// `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. NaN on error.
///
/// In NumPy: `rayleigh(scale)`. In C++: none. Example: `float x = lanerng_rayleigh_f32(rng, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_rayleigh_f32(rng: Handle, scale: f32) -> f32 {
    sample(rng, Rayleigh::<f32>::new(scale), |_| f32::NAN)
}

/// `n` values of `lanerng_rayleigh_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_rayleigh_f32(rng: Handle, scale: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Rayleigh::<f32>::new(scale), unsafe { out.array(n) })
}

enum KindRayleighF32 {}

impl Preparable for KindRayleighF32 {
    const NAME: &str = "rayleigh_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Rayleigh<f32>;

    #[inline(always)]
    fn sampler([scale, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Rayleigh::<f32>::new(f32::from_bits(scale as u32))
    }
}

/// Prepares `lanerng_rayleigh_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_rayleigh_f32(scale: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindRayleighF32>([scale.to_bits().into(), 0, 0, 0], out)
}

/// Triangular from `low` to `high`, with its peak at `mode`. The density is `2 / (high - low)` at the mode, and
/// falls in a straight line to 0 at each end. NaN on error.
///
/// In NumPy: `triangular(left=low, mode, right=high)`. In C++: none. Example:
/// `double x = lanerng_triangular_f64(rng, 0.0, 1.0, 4.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_triangular_f64(rng: Handle, low: f64, mode: f64, high: f64) -> f64 {
    sample(rng, Triangular::<f64>::new(low, mode, high), |_| f64::NAN)
}

/// `n` values of `lanerng_triangular_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_triangular_f64(rng: Handle, low: f64, mode: f64, high: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Triangular::<f64>::new(low, mode, high), unsafe { out.array(n) })
}

enum KindTriangularF64 {}

impl Preparable for KindTriangularF64 {
    const NAME: &str = "triangular_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Triangular<f64>;

    #[inline(always)]
    fn sampler([low, mode, high, _]: Parameters) -> Result<Self::Sampler, Error> {
        Triangular::<f64>::new(f64::from_bits(low), f64::from_bits(mode), f64::from_bits(high))
    }
}

/// Prepares `lanerng_triangular_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_triangular_f64(low: f64, mode: f64, high: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindTriangularF64>([low.to_bits(), mode.to_bits(), high.to_bits(), 0], out)
}

/// Triangular from `low` to `high`, with its peak at `mode`. The density is `2 / (high - low)` at the mode, and
/// falls in a straight line to 0 at each end. NaN on error.
///
/// In NumPy: `triangular(left=low, mode, right=high)`. In C++: none. Example:
/// `float x = lanerng_triangular_f32(rng, 0.0, 1.0, 4.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_triangular_f32(rng: Handle, low: f32, mode: f32, high: f32) -> f32 {
    sample(rng, Triangular::<f32>::new(low, mode, high), |_| f32::NAN)
}

/// `n` values of `lanerng_triangular_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_triangular_f32(rng: Handle, low: f32, mode: f32, high: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Triangular::<f32>::new(low, mode, high), unsafe { out.array(n) })
}

enum KindTriangularF32 {}

impl Preparable for KindTriangularF32 {
    const NAME: &str = "triangular_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Triangular<f32>;

    #[inline(always)]
    fn sampler([low, mode, high, _]: Parameters) -> Result<Self::Sampler, Error> {
        Triangular::<f32>::new(f32::from_bits(low as u32), f32::from_bits(mode as u32), f32::from_bits(high as u32))
    }
}

/// Prepares `lanerng_triangular_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_triangular_f32(low: f32, mode: f32, high: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindTriangularF32>([low.to_bits().into(), mode.to_bits().into(), high.to_bits().into(), 0], out)
}

/// Von Mises: an angle from -pi to pi, in radians. The density is `exp(kappa cos(x - mean)) / (2 pi I0(kappa))`.
/// NaN on error.
///
/// In NumPy: `vonmises(mu=mean, kappa)`. In C++: none. Example: `double x = lanerng_von_mises_f64(rng, 0.0, 4.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_von_mises_f64(rng: Handle, mean: f64, kappa: f64) -> f64 {
    sample(rng, VonMises::new(mean, kappa), |_| f64::NAN)
}

/// `n` values of `lanerng_von_mises_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_von_mises_f64(rng: Handle, mean: f64, kappa: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, VonMises::new(mean, kappa), unsafe { out.array(n) })
}

enum KindVonMisesF64 {}

impl Preparable for KindVonMisesF64 {
    const NAME: &str = "von_mises_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = VonMises;

    #[inline(always)]
    fn sampler([mean, kappa, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        VonMises::new(f64::from_bits(mean), f64::from_bits(kappa))
    }
}

/// Prepares `lanerng_von_mises_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_von_mises_f64(mean: f64, kappa: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindVonMisesF64>([mean.to_bits(), kappa.to_bits(), 0, 0], out)
}

/// Inverse Gaussian, or Wald, with the variance `mean^3 / shape`. The density is
/// `sqrt(shape / (2 pi x^3)) exp(-shape (x - mean)^2 / (2 mean^2 x))` for x > 0. NaN on error.
///
/// In NumPy: `wald(mean, scale=shape)`. In C++: none. Example:
/// `double x = lanerng_inverse_gaussian_f64(rng, 1.0, 3.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_inverse_gaussian_f64(rng: Handle, mean: f64, shape: f64) -> f64 {
    sample(rng, InverseGaussian::new(mean, shape), |_| f64::NAN)
}

/// `n` values of `lanerng_inverse_gaussian_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_inverse_gaussian_f64(rng: Handle, mean: f64, shape: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, InverseGaussian::new(mean, shape), unsafe { out.array(n) })
}

enum KindInverseGaussianF64 {}

impl Preparable for KindInverseGaussianF64 {
    const NAME: &str = "inverse_gaussian_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = InverseGaussian;

    #[inline(always)]
    fn sampler([mean, shape, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        InverseGaussian::new(f64::from_bits(mean), f64::from_bits(shape))
    }
}

/// Prepares `lanerng_inverse_gaussian_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_inverse_gaussian_f64(mean: f64, shape: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindInverseGaussianF64>([mean.to_bits(), shape.to_bits(), 0, 0], out)
}

/// Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`. The density is
/// `z^(m / 2) (1 + z)^(-(m + n) / 2) / (x B(m / 2, n / 2))` for x > 0, where `z = m x / n`. NaN on error.
///
/// In NumPy: `f(dfnum=m, dfden=n)`. In C++: `fisher_f_distribution(m, n)`. Example:
/// `double x = lanerng_fisher_f_f64(rng, 4.0, 10.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fisher_f_f64(rng: Handle, numerator: f64, denominator: f64) -> f64 {
    sample(rng, FisherF::new(numerator, denominator), |_| f64::NAN)
}

/// `n` values of `lanerng_fisher_f_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_fisher_f_f64(rng: Handle, numerator: f64, denominator: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, FisherF::new(numerator, denominator), unsafe { out.array(n) })
}

enum KindFisherFF64 {}

impl Preparable for KindFisherFF64 {
    const NAME: &str = "fisher_f_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = FisherF;

    #[inline(always)]
    fn sampler([numerator, denominator, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        FisherF::new(f64::from_bits(numerator), f64::from_bits(denominator))
    }
}

/// Prepares `lanerng_fisher_f_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_fisher_f_f64(numerator: f64, denominator: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindFisherFF64>([numerator.to_bits(), denominator.to_bits(), 0, 0], out)
}

/// Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`. It is
/// a chi-squared with `freedom + 2 N` degrees of freedom, where N is Poisson with the mean `noncentrality / 2`.
/// NaN on error.
///
/// In NumPy: `noncentral_chisquare(df=freedom, nonc=noncentrality)`. In C++: none. Example:
/// `double x = lanerng_noncentral_chi_squared_f64(rng, 3.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_noncentral_chi_squared_f64(rng: Handle, freedom: f64, noncentrality: f64) -> f64 {
    sample(rng, NoncentralChiSquared::new(freedom, noncentrality), |_| f64::NAN)
}

/// `n` values of `lanerng_noncentral_chi_squared_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_noncentral_chi_squared_f64(rng: Handle, freedom: f64, noncentrality: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, NoncentralChiSquared::new(freedom, noncentrality), unsafe { out.array(n) })
}

enum KindNoncentralChiSquaredF64 {}

impl Preparable for KindNoncentralChiSquaredF64 {
    const NAME: &str = "noncentral_chi_squared_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = NoncentralChiSquared;

    #[inline(always)]
    fn sampler([freedom, noncentrality, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        NoncentralChiSquared::new(f64::from_bits(freedom), f64::from_bits(noncentrality))
    }
}

/// Prepares `lanerng_noncentral_chi_squared_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_noncentral_chi_squared_f64(freedom: f64, noncentrality: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindNoncentralChiSquaredF64>([freedom.to_bits(), noncentrality.to_bits(), 0, 0], out)
}

/// Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`. It is
/// `(X / m) / (Y / n)`, for a `noncentral-chi-squared` X with this `noncentrality`, and an independent chi-squared
/// Y. NaN on error.
///
/// In NumPy: `noncentral_f(dfnum=m, dfden=n, nonc=noncentrality)`. In C++: none. Example:
/// `double x = lanerng_noncentral_f_f64(rng, 4.0, 10.0, 2.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_noncentral_f_f64(rng: Handle, numerator: f64, denominator: f64, noncentrality: f64) -> f64 {
    sample(rng, NoncentralF::new(numerator, denominator, noncentrality), |_| f64::NAN)
}

/// `n` values of `lanerng_noncentral_f_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_noncentral_f_f64(rng: Handle, numerator: f64, denominator: f64, noncentrality: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, NoncentralF::new(numerator, denominator, noncentrality), unsafe { out.array(n) })
}

enum KindNoncentralFF64 {}

impl Preparable for KindNoncentralFF64 {
    const NAME: &str = "noncentral_f_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = NoncentralF;

    #[inline(always)]
    fn sampler([numerator, denominator, noncentrality, _]: Parameters) -> Result<Self::Sampler, Error> {
        NoncentralF::new(f64::from_bits(numerator), f64::from_bits(denominator), f64::from_bits(noncentrality))
    }
}

/// Prepares `lanerng_noncentral_f_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_noncentral_f_f64(numerator: f64, denominator: f64, noncentrality: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindNoncentralFF64>([numerator.to_bits(), denominator.to_bits(), noncentrality.to_bits(), 0], out)
}

/// The power function on (0, 1], by inversion. The density is `shape x^(shape - 1)`. NaN on error.
///
/// In NumPy: `power(a=shape)`. In C++: none. Example: `double x = lanerng_power_f64(rng, 5.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_power_f64(rng: Handle, shape: f64) -> f64 {
    sample(rng, Power::<f64>::new(shape), |_| f64::NAN)
}

/// `n` values of `lanerng_power_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_power_f64(rng: Handle, shape: f64, mut out: Output<f64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Power::<f64>::new(shape), unsafe { out.array(n) })
}

enum KindPowerF64 {}

impl Preparable for KindPowerF64 {
    const NAME: &str = "power_f64";
    type Prepared = lanerng_prepared_f64;
    type Sampler = Power<f64>;

    #[inline(always)]
    fn sampler([shape, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Power::<f64>::new(f64::from_bits(shape))
    }
}

/// Prepares `lanerng_power_f64` for `lanerng_draw_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_power_f64(shape: f64, out: Output<lanerng_prepared_f64>) -> lanerng_status {
    prepare::<KindPowerF64>([shape.to_bits(), 0, 0, 0], out)
}

/// The power function on (0, 1], by inversion. The density is `shape x^(shape - 1)`. NaN on error.
///
/// In NumPy: `power(a=shape)`. In C++: none. Example: `float x = lanerng_power_f32(rng, 5.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_power_f32(rng: Handle, shape: f32) -> f32 {
    sample(rng, Power::<f32>::new(shape), |_| f32::NAN)
}

/// `n` values of `lanerng_power_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_power_f32(rng: Handle, shape: f32, mut out: Output<f32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Power::<f32>::new(shape), unsafe { out.array(n) })
}

enum KindPowerF32 {}

impl Preparable for KindPowerF32 {
    const NAME: &str = "power_f32";
    type Prepared = lanerng_prepared_f32;
    type Sampler = Power<f32>;

    #[inline(always)]
    fn sampler([shape, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Power::<f32>::new(f32::from_bits(shape as u32))
    }
}

/// Prepares `lanerng_power_f32` for `lanerng_draw_f32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_power_f32(shape: f32, out: Output<lanerng_prepared_f32>) -> lanerng_status {
    prepare::<KindPowerF32>([shape.to_bits().into(), 0, 0, 0], out)
}

#[inline(always)]
extern "C" fn one_below_u32(rng: Handle, bound: u32, refusal: Option<&mut lanerng_status>) -> u32 {
    sample(rng, Integers::<u32>::below(bound), |error| refuse_to(refusal, c"lanerng_below_u32", error, 0))
}

/// An unbiased integer from 0 to `bound - 1`. Each has the probability `1 / bound`. An error goes to the error
/// handler, and then gives `0`.
///
/// In NumPy: `integers(bound)`. In C++: `uniform_int_distribution(0, bound - 1)`. Example:
/// `uint32_t x = lanerng_below_u32(rng, 6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_below_u32(rng: Handle, bound: u32) -> u32 {
    one_below_u32(rng, bound, None)
}

/// `lanerng_below_u32`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_below_u32(rng: Handle, bound: u32, mut refusal: InOut<lanerng_status>) -> u32 {
    one_below_u32(rng, bound, refusal.value().ok())
}

/// `n` values of `lanerng_below_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_below_u32(rng: Handle, bound: u32, mut out: Output<u32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<u32>::below(bound), unsafe { out.array(n) })
}

enum KindBelowU32 {}

impl Preparable for KindBelowU32 {
    const NAME: &str = "below_u32";
    type Prepared = lanerng_prepared_u32;
    type Sampler = Integers<u32>;

    #[inline(always)]
    fn sampler([bound, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Integers::<u32>::below(bound as u32)
    }
}

/// Prepares `lanerng_below_u32` for `lanerng_draw_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_below_u32(bound: u32, out: Output<lanerng_prepared_u32>) -> lanerng_status {
    prepare::<KindBelowU32>([bound as u64, 0, 0, 0], out)
}

#[inline(always)]
extern "C" fn one_below_u64(rng: Handle, bound: u64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, Integers::<u64>::below(bound), |error| refuse_to(refusal, c"lanerng_below_u64", error, 0))
}

/// An unbiased integer from 0 to `bound - 1`. Each has the probability `1 / bound`. An error goes to the error
/// handler, and then gives `0`.
///
/// In NumPy: `integers(bound)`. In C++: `uniform_int_distribution(0, bound - 1)`. Example:
/// `uint64_t x = lanerng_below_u64(rng, 6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_below_u64(rng: Handle, bound: u64) -> u64 {
    one_below_u64(rng, bound, None)
}

/// `lanerng_below_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_below_u64(rng: Handle, bound: u64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_below_u64(rng, bound, refusal.value().ok())
}

/// `n` values of `lanerng_below_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_below_u64(rng: Handle, bound: u64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<u64>::below(bound), unsafe { out.array(n) })
}

enum KindBelowU64 {}

impl Preparable for KindBelowU64 {
    const NAME: &str = "below_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = Integers<u64>;

    #[inline(always)]
    fn sampler([bound, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Integers::<u64>::below(bound)
    }
}

/// Prepares `lanerng_below_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_below_u64(bound: u64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindBelowU64>([bound, 0, 0, 0], out)
}

#[inline(always)]
extern "C" fn one_between_u32(rng: Handle, low: u32, high: u32, refusal: Option<&mut lanerng_status>) -> u32 {
    sample(rng, Integers::<u32>::between(low, high), |error| refuse_to(refusal, c"lanerng_between_u32", error, low))
}

/// An unbiased integer from `low` to `high`, both included. Each has the probability `1 / (high - low + 1)`. An
/// error goes to the error handler, and then gives `low`.
///
/// In NumPy: `integers(low, high, endpoint=True)`. In C++: `uniform_int_distribution(low, high)`. Example:
/// `uint32_t x = lanerng_between_u32(rng, 1, 6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_between_u32(rng: Handle, low: u32, high: u32) -> u32 {
    one_between_u32(rng, low, high, None)
}

/// `lanerng_between_u32`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_between_u32(rng: Handle, low: u32, high: u32, mut refusal: InOut<lanerng_status>) -> u32 {
    one_between_u32(rng, low, high, refusal.value().ok())
}

/// `n` values of `lanerng_between_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_between_u32(rng: Handle, low: u32, high: u32, mut out: Output<u32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<u32>::between(low, high), unsafe { out.array(n) })
}

enum KindBetweenU32 {}

impl Preparable for KindBetweenU32 {
    const NAME: &str = "between_u32";
    type Prepared = lanerng_prepared_u32;
    type Sampler = Integers<u32>;

    #[inline(always)]
    fn sampler([low, high, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Integers::<u32>::between(low as u32, high as u32)
    }
}

/// Prepares `lanerng_between_u32` for `lanerng_draw_u32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_between_u32(low: u32, high: u32, out: Output<lanerng_prepared_u32>) -> lanerng_status {
    prepare::<KindBetweenU32>([low as u64, high as u64, 0, 0], out)
}

#[inline(always)]
extern "C" fn one_between_u64(rng: Handle, low: u64, high: u64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, Integers::<u64>::between(low, high), |error| refuse_to(refusal, c"lanerng_between_u64", error, low))
}

/// An unbiased integer from `low` to `high`, both included. Each has the probability `1 / (high - low + 1)`. An
/// error goes to the error handler, and then gives `low`.
///
/// In NumPy: `integers(low, high, endpoint=True)`. In C++: `uniform_int_distribution(low, high)`. Example:
/// `uint64_t x = lanerng_between_u64(rng, 1, 6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_between_u64(rng: Handle, low: u64, high: u64) -> u64 {
    one_between_u64(rng, low, high, None)
}

/// `lanerng_between_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_between_u64(rng: Handle, low: u64, high: u64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_between_u64(rng, low, high, refusal.value().ok())
}

/// `n` values of `lanerng_between_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_between_u64(rng: Handle, low: u64, high: u64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<u64>::between(low, high), unsafe { out.array(n) })
}

enum KindBetweenU64 {}

impl Preparable for KindBetweenU64 {
    const NAME: &str = "between_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = Integers<u64>;

    #[inline(always)]
    fn sampler([low, high, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Integers::<u64>::between(low, high)
    }
}

/// Prepares `lanerng_between_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_between_u64(low: u64, high: u64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindBetweenU64>([low, high, 0, 0], out)
}

#[inline(always)]
extern "C" fn one_between_i32(rng: Handle, low: i32, high: i32, refusal: Option<&mut lanerng_status>) -> i32 {
    sample(rng, Integers::<i32>::between(low, high), |error| refuse_to(refusal, c"lanerng_between_i32", error, low))
}

/// An unbiased integer from `low` to `high`, both included. Each has the probability `1 / (high - low + 1)`. An
/// error goes to the error handler, and then gives `low`.
///
/// In NumPy: `integers(low, high, endpoint=True)`. In C++: `uniform_int_distribution(low, high)`. Example:
/// `int32_t x = lanerng_between_i32(rng, 1, 6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_between_i32(rng: Handle, low: i32, high: i32) -> i32 {
    one_between_i32(rng, low, high, None)
}

/// `lanerng_between_i32`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_between_i32(rng: Handle, low: i32, high: i32, mut refusal: InOut<lanerng_status>) -> i32 {
    one_between_i32(rng, low, high, refusal.value().ok())
}

/// `n` values of `lanerng_between_i32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_between_i32(rng: Handle, low: i32, high: i32, mut out: Output<i32>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<i32>::between(low, high), unsafe { out.array(n) })
}

enum KindBetweenI32 {}

impl Preparable for KindBetweenI32 {
    const NAME: &str = "between_i32";
    type Prepared = lanerng_prepared_i32;
    type Sampler = Integers<i32>;

    #[inline(always)]
    fn sampler([low, high, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Integers::<i32>::between(low as i32, high as i32)
    }
}

/// Prepares `lanerng_between_i32` for `lanerng_draw_i32`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_between_i32(low: i32, high: i32, out: Output<lanerng_prepared_i32>) -> lanerng_status {
    prepare::<KindBetweenI32>([low as u64, high as u64, 0, 0], out)
}

#[inline(always)]
extern "C" fn one_between_i64(rng: Handle, low: i64, high: i64, refusal: Option<&mut lanerng_status>) -> i64 {
    sample(rng, Integers::<i64>::between(low, high), |error| refuse_to(refusal, c"lanerng_between_i64", error, low))
}

/// An unbiased integer from `low` to `high`, both included. Each has the probability `1 / (high - low + 1)`. An
/// error goes to the error handler, and then gives `low`.
///
/// In NumPy: `integers(low, high, endpoint=True)`. In C++: `uniform_int_distribution(low, high)`. Example:
/// `int64_t x = lanerng_between_i64(rng, 1, 6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_between_i64(rng: Handle, low: i64, high: i64) -> i64 {
    one_between_i64(rng, low, high, None)
}

/// `lanerng_between_i64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_between_i64(rng: Handle, low: i64, high: i64, mut refusal: InOut<lanerng_status>) -> i64 {
    one_between_i64(rng, low, high, refusal.value().ok())
}

/// `n` values of `lanerng_between_i64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_between_i64(rng: Handle, low: i64, high: i64, mut out: Output<i64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Integers::<i64>::between(low, high), unsafe { out.array(n) })
}

enum KindBetweenI64 {}

impl Preparable for KindBetweenI64 {
    const NAME: &str = "between_i64";
    type Prepared = lanerng_prepared_i64;
    type Sampler = Integers<i64>;

    #[inline(always)]
    fn sampler([low, high, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Integers::<i64>::between(low as i64, high as i64)
    }
}

/// Prepares `lanerng_between_i64` for `lanerng_draw_i64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_between_i64(low: i64, high: i64, out: Output<lanerng_prepared_i64>) -> lanerng_status {
    prepare::<KindBetweenI64>([low as u64, high as u64, 0, 0], out)
}

#[inline(always)]
extern "C" fn one_bernoulli(rng: Handle, p: f64, refusal: Option<&mut lanerng_status>) -> bool {
    sample(rng, Bernoulli::new(p), |error| refuse_to(refusal, c"lanerng_bernoulli", error, false))
}

/// True with probability `p`. False has the probability `1 - p`. An error goes to the error handler, and then
/// gives false.
///
/// In NumPy: `random() < p`. In C++: `bernoulli_distribution(p)`. Example: `bool x = lanerng_bernoulli(rng, 0.3);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bernoulli(rng: Handle, p: f64) -> bool {
    one_bernoulli(rng, p, None)
}

/// `lanerng_bernoulli`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_bernoulli(rng: Handle, p: f64, mut refusal: InOut<lanerng_status>) -> bool {
    one_bernoulli(rng, p, refusal.value().ok())
}

/// `n` values of `lanerng_bernoulli`, as bytes 0 and 1.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_bernoulli(rng: Handle, p: f64, mut out: Output<u8>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Bernoulli::new(p).map(AsBytes), unsafe { out.array(n) })
}

enum KindBernoulli {}

impl Preparable for KindBernoulli {
    const NAME: &str = "bernoulli";
    type Prepared = lanerng_prepared_u8;
    type Sampler = AsBytes<Bernoulli>;

    #[inline(always)]
    fn sampler([p, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Bernoulli::new(f64::from_bits(p)).map(AsBytes)
    }
}

/// Prepares `lanerng_bernoulli` for `lanerng_draw_u8`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_bernoulli(p: f64, out: Output<lanerng_prepared_u8>) -> lanerng_status {
    prepare::<KindBernoulli>([p.to_bits(), 0, 0, 0], out)
}

#[inline(never)]
extern "C" fn one_poisson_u64(rng: Handle, mean: f64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, Poisson::new(mean), |error| refuse_to(refusal, c"lanerng_poisson_u64", error, u64::MAX))
}

/// Poisson, for means up to 2^63. The probability of k is `mean^k exp(-mean) / k!`. An error goes to the error
/// handler, and then gives `UINT64_MAX`.
///
/// In NumPy: `poisson(lam=mean)`. In C++: `poisson_distribution(mean)`. Example:
/// `uint64_t x = lanerng_poisson_u64(rng, 4.0);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_poisson_u64(rng: Handle, mean: f64) -> u64 {
    one_poisson_u64(rng, mean, None)
}

/// `lanerng_poisson_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_poisson_u64(rng: Handle, mean: f64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_poisson_u64(rng, mean, refusal.value().ok())
}

/// `n` values of `lanerng_poisson_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_poisson_u64(rng: Handle, mean: f64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Poisson::new(mean), unsafe { out.array(n) })
}

enum KindPoissonU64 {}

impl Preparable for KindPoissonU64 {
    const NAME: &str = "poisson_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = Poisson;

    #[inline(always)]
    fn sampler([mean, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Poisson::new(f64::from_bits(mean))
    }
}

/// Prepares `lanerng_poisson_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_poisson_u64(mean: f64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindPoissonU64>([mean.to_bits(), 0, 0, 0], out)
}

#[inline(never)]
extern "C" fn one_binomial_u64(rng: Handle, trials: u64, p: f64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, Binomial::new(trials, p), |error| refuse_to(refusal, c"lanerng_binomial_u64", error, u64::MAX))
}

/// Binomial. The probability of k is `C(trials, k) p^k (1 - p)^(trials - k)`. An error goes to the error handler,
/// and then gives `UINT64_MAX`.
///
/// In NumPy: `binomial(n=trials, p)`. In C++: `binomial_distribution(trials, p)`. Example:
/// `uint64_t x = lanerng_binomial_u64(rng, 20, 0.3);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_binomial_u64(rng: Handle, trials: u64, p: f64) -> u64 {
    one_binomial_u64(rng, trials, p, None)
}

/// `lanerng_binomial_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_binomial_u64(rng: Handle, trials: u64, p: f64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_binomial_u64(rng, trials, p, refusal.value().ok())
}

/// `n` values of `lanerng_binomial_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_binomial_u64(rng: Handle, trials: u64, p: f64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Binomial::new(trials, p), unsafe { out.array(n) })
}

enum KindBinomialU64 {}

impl Preparable for KindBinomialU64 {
    const NAME: &str = "binomial_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = Binomial;

    #[inline(always)]
    fn sampler([trials, p, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Binomial::new(trials, f64::from_bits(p))
    }
}

/// Prepares `lanerng_binomial_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_binomial_u64(trials: u64, p: f64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindBinomialU64>([trials, p.to_bits(), 0, 0], out)
}

#[inline(never)]
extern "C" fn one_geometric_u64(rng: Handle, p: f64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, Geometric::new(p), |error| refuse_to(refusal, c"lanerng_geometric_u64", error, u64::MAX))
}

/// The number of failures before the first success. The probability of k is `(1 - p)^k p`, from k = 0. An error
/// goes to the error handler, and then gives `UINT64_MAX`.
///
/// In NumPy: `geometric(p) - 1`. In C++: `geometric_distribution(p)`. Example:
/// `uint64_t x = lanerng_geometric_u64(rng, 0.1);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_geometric_u64(rng: Handle, p: f64) -> u64 {
    one_geometric_u64(rng, p, None)
}

/// `lanerng_geometric_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_geometric_u64(rng: Handle, p: f64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_geometric_u64(rng, p, refusal.value().ok())
}

/// `n` values of `lanerng_geometric_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_geometric_u64(rng: Handle, p: f64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Geometric::new(p), unsafe { out.array(n) })
}

enum KindGeometricU64 {}

impl Preparable for KindGeometricU64 {
    const NAME: &str = "geometric_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = Geometric;

    #[inline(always)]
    fn sampler([p, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Geometric::new(f64::from_bits(p))
    }
}

/// Prepares `lanerng_geometric_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_geometric_u64(p: f64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindGeometricU64>([p.to_bits(), 0, 0, 0], out)
}

#[inline(never)]
extern "C" fn one_negative_binomial_u64(rng: Handle, r: f64, p: f64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, NegativeBinomial::new(r, p), |error| refuse_to(refusal, c"lanerng_negative_binomial_u64", error, u64::MAX))
}

/// The number of failures before success number `r`, which need not be whole. The probability of k is
/// `Gamma(r + k) / (Gamma(r) k!) p^r (1 - p)^k`. An error goes to the error handler, and then gives `UINT64_MAX`.
///
/// In NumPy: `negative_binomial(n=r, p)`. In C++: `negative_binomial_distribution(r, p)`, for a whole r. Example:
/// `uint64_t x = lanerng_negative_binomial_u64(rng, 2.5, 0.3);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_negative_binomial_u64(rng: Handle, r: f64, p: f64) -> u64 {
    one_negative_binomial_u64(rng, r, p, None)
}

/// `lanerng_negative_binomial_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_negative_binomial_u64(rng: Handle, r: f64, p: f64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_negative_binomial_u64(rng, r, p, refusal.value().ok())
}

/// `n` values of `lanerng_negative_binomial_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_negative_binomial_u64(rng: Handle, r: f64, p: f64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, NegativeBinomial::new(r, p), unsafe { out.array(n) })
}

enum KindNegativeBinomialU64 {}

impl Preparable for KindNegativeBinomialU64 {
    const NAME: &str = "negative_binomial_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = NegativeBinomial;

    #[inline(always)]
    fn sampler([r, p, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        NegativeBinomial::new(f64::from_bits(r), f64::from_bits(p))
    }
}

/// Prepares `lanerng_negative_binomial_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_negative_binomial_u64(r: f64, p: f64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindNegativeBinomialU64>([r.to_bits(), p.to_bits(), 0, 0], out)
}

#[inline(never)]
extern "C" fn one_hypergeometric_u64(rng: Handle, good: u64, bad: u64, draws: u64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, Hypergeometric::new(good, bad, draws), |error| refuse_to(refusal, c"lanerng_hypergeometric_u64", error, u64::MAX))
}

/// The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones. The
/// probability of k is `C(good, k) C(bad, draws - k) / C(good + bad, draws)`. An error goes to the error handler,
/// and then gives `UINT64_MAX`.
///
/// In NumPy: `hypergeometric(ngood=good, nbad=bad, nsample=draws)`. In C++: none. Example:
/// `uint64_t x = lanerng_hypergeometric_u64(rng, 6, 43, 6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_hypergeometric_u64(rng: Handle, good: u64, bad: u64, draws: u64) -> u64 {
    one_hypergeometric_u64(rng, good, bad, draws, None)
}

/// `lanerng_hypergeometric_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_hypergeometric_u64(rng: Handle, good: u64, bad: u64, draws: u64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_hypergeometric_u64(rng, good, bad, draws, refusal.value().ok())
}

/// `n` values of `lanerng_hypergeometric_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_hypergeometric_u64(rng: Handle, good: u64, bad: u64, draws: u64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Hypergeometric::new(good, bad, draws), unsafe { out.array(n) })
}

enum KindHypergeometricU64 {}

impl Preparable for KindHypergeometricU64 {
    const NAME: &str = "hypergeometric_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = Hypergeometric;

    #[inline(always)]
    fn sampler([good, bad, draws, _]: Parameters) -> Result<Self::Sampler, Error> {
        Hypergeometric::new(good, bad, draws)
    }
}

/// Prepares `lanerng_hypergeometric_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_hypergeometric_u64(good: u64, bad: u64, draws: u64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindHypergeometricU64>([good, bad, draws, 0], out)
}

#[inline(never)]
extern "C" fn one_logseries_u64(rng: Handle, p: f64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, Logseries::new(p), |error| refuse_to(refusal, c"lanerng_logseries_u64", error, u64::MAX))
}

/// The logarithmic series, from 1 up. The probability of k is `-p^k / (k ln(1 - p))`. An error goes to the error
/// handler, and then gives `UINT64_MAX`.
///
/// In NumPy: `logseries(p)`. In C++: none. Example: `uint64_t x = lanerng_logseries_u64(rng, 0.6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_logseries_u64(rng: Handle, p: f64) -> u64 {
    one_logseries_u64(rng, p, None)
}

/// `lanerng_logseries_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_logseries_u64(rng: Handle, p: f64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_logseries_u64(rng, p, refusal.value().ok())
}

/// `n` values of `lanerng_logseries_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_logseries_u64(rng: Handle, p: f64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Logseries::new(p), unsafe { out.array(n) })
}

enum KindLogseriesU64 {}

impl Preparable for KindLogseriesU64 {
    const NAME: &str = "logseries_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = Logseries;

    #[inline(always)]
    fn sampler([p, _, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Logseries::new(f64::from_bits(p))
    }
}

/// Prepares `lanerng_logseries_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_logseries_u64(p: f64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindLogseriesU64>([p.to_bits(), 0, 0, 0], out)
}

#[inline(never)]
extern "C" fn one_zipf_u64(rng: Handle, exponent: f64, last: u64, refusal: Option<&mut lanerng_status>) -> u64 {
    sample(rng, Zipf::new(exponent, last), |error| refuse_to(refusal, c"lanerng_zipf_u64", error, u64::MAX))
}

/// Zipf, from 1 to `last`. A `last` of 0 means none. The probability of k is in proportion to `k^-exponent`.
/// Without a last value, the law ends at 9.2e18, as NumPy's does. An error goes to the error handler, and then
/// gives `UINT64_MAX`.
///
/// In NumPy: `zipf(a=exponent)`, without a last value. In C++: none. Example:
/// `uint64_t x = lanerng_zipf_u64(rng, 1.5, 1000);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_zipf_u64(rng: Handle, exponent: f64, last: u64) -> u64 {
    one_zipf_u64(rng, exponent, last, None)
}

/// `lanerng_zipf_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_checked_zipf_u64(rng: Handle, exponent: f64, last: u64, mut refusal: InOut<lanerng_status>) -> u64 {
    one_zipf_u64(rng, exponent, last, refusal.value().ok())
}

/// `n` values of `lanerng_zipf_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_zipf_u64(rng: Handle, exponent: f64, last: u64, mut out: Output<u64>, n: usize) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    fill(rng, Zipf::new(exponent, last), unsafe { out.array(n) })
}

enum KindZipfU64 {}

impl Preparable for KindZipfU64 {
    const NAME: &str = "zipf_u64";
    type Prepared = lanerng_prepared_u64;
    type Sampler = Zipf;

    #[inline(always)]
    fn sampler([exponent, last, _, _]: Parameters) -> Result<Self::Sampler, Error> {
        Zipf::new(f64::from_bits(exponent), last)
    }
}

/// Prepares `lanerng_zipf_u64` for `lanerng_draw_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_zipf_u64(exponent: f64, last: u64, out: Output<lanerng_prepared_u64>) -> lanerng_status {
    prepare::<KindZipfU64>([exponent.to_bits(), last, 0, 0], out)
}

/// A distribution of `double`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
/// threads, and stored for a later process or release on the same kind of machine.
#[repr(C)]
pub struct lanerng_prepared_f64 {
    /// Tells distributions and parameters apart. It is 0 only in a struct of zeros.
    fingerprint: u64,
    opaque: [u64; 27],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_f64 {
    type Value = f64;
    const KINDS: &[Kind<Self>] = &[
        Kind::of::<KindUniformF64>(),
        Kind::of::<KindOpenUnitF64>(),
        Kind::of::<KindNormalF64>(),
        Kind::of::<KindNormalInverseF64>(),
        Kind::of::<KindLognormalF64>(),
        Kind::of::<KindExponentialF64>(),
        Kind::of::<KindGammaF64>(),
        Kind::of::<KindChiSquaredF64>(),
        Kind::of::<KindWeibullF64>(),
        Kind::of::<KindBetaF64>(),
        Kind::of::<KindStudentTF64>(),
        Kind::of::<KindTruncatedNormalF64>(),
        Kind::of::<KindCauchyF64>(),
        Kind::of::<KindGumbelF64>(),
        Kind::of::<KindLaplaceF64>(),
        Kind::of::<KindLogisticF64>(),
        Kind::of::<KindParetoF64>(),
        Kind::of::<KindRayleighF64>(),
        Kind::of::<KindTriangularF64>(),
        Kind::of::<KindVonMisesF64>(),
        Kind::of::<KindInverseGaussianF64>(),
        Kind::of::<KindFisherFF64>(),
        Kind::of::<KindNoncentralChiSquaredF64>(),
        Kind::of::<KindNoncentralFF64>(),
        Kind::of::<KindPowerF64>(),
        Kind::of::<TableKind<Piecewise, Self>>(),
    ];
    const DRAW: &CStr = c"lanerng_draw_f64";
    const DRAW_FROM: &CStr = c"lanerng_draw_from_f64";
    fn refused(_: &CStr, _: Error) -> f64 { f64::NAN }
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

/// A distribution of `float`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
/// threads, and stored for a later process or release on the same kind of machine.
#[repr(C)]
pub struct lanerng_prepared_f32 {
    /// Tells distributions and parameters apart. It is 0 only in a struct of zeros.
    fingerprint: u64,
    opaque: [u64; 27],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_f32 {
    type Value = f32;
    const KINDS: &[Kind<Self>] = &[
        Kind::of::<KindUniformF32>(),
        Kind::of::<KindOpenUnitF32>(),
        Kind::of::<KindNormalF32>(),
        Kind::of::<KindNormalInverseF32>(),
        Kind::of::<KindLognormalF32>(),
        Kind::of::<KindExponentialF32>(),
        Kind::of::<KindGammaF32>(),
        Kind::of::<KindChiSquaredF32>(),
        Kind::of::<KindWeibullF32>(),
        Kind::of::<KindCauchyF32>(),
        Kind::of::<KindGumbelF32>(),
        Kind::of::<KindLaplaceF32>(),
        Kind::of::<KindLogisticF32>(),
        Kind::of::<KindParetoF32>(),
        Kind::of::<KindRayleighF32>(),
        Kind::of::<KindTriangularF32>(),
        Kind::of::<KindPowerF32>(),
    ];
    const DRAW: &CStr = c"lanerng_draw_f32";
    const DRAW_FROM: &CStr = c"lanerng_draw_from_f32";
    fn refused(_: &CStr, _: Error) -> f32 { f32::NAN }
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

/// A distribution of `uint64_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
/// threads, and stored for a later process or release on the same kind of machine.
#[repr(C)]
pub struct lanerng_prepared_u64 {
    /// Tells distributions and parameters apart. It is 0 only in a struct of zeros.
    fingerprint: u64,
    opaque: [u64; 27],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_u64 {
    type Value = u64;
    const KINDS: &[Kind<Self>] = &[
        Kind::of::<KindBelowU64>(),
        Kind::of::<KindBetweenU64>(),
        Kind::of::<KindPoissonU64>(),
        Kind::of::<KindBinomialU64>(),
        Kind::of::<KindGeometricU64>(),
        Kind::of::<KindNegativeBinomialU64>(),
        Kind::of::<KindHypergeometricU64>(),
        Kind::of::<KindLogseriesU64>(),
        Kind::of::<KindZipfU64>(),
        Kind::of::<TableKind<WideIndices, Self>>(),
    ];
    const DRAW: &CStr = c"lanerng_draw_u64";
    const DRAW_FROM: &CStr = c"lanerng_draw_from_u64";
    fn refused(call: &CStr, error: Error) -> u64 { refuse(call, error, u64::MAX) }
}

/// One variate of a prepared distribution. An error goes to the error handler, and then gives `UINT64_MAX`.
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

/// A distribution of `uint32_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
/// threads, and stored for a later process or release on the same kind of machine.
#[repr(C)]
pub struct lanerng_prepared_u32 {
    /// Tells distributions and parameters apart. It is 0 only in a struct of zeros.
    fingerprint: u64,
    opaque: [u64; 27],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_u32 {
    type Value = u32;
    const KINDS: &[Kind<Self>] = &[
        Kind::of::<KindBelowU32>(),
        Kind::of::<KindBetweenU32>(),
    ];
    const DRAW: &CStr = c"lanerng_draw_u32";
    const DRAW_FROM: &CStr = c"lanerng_draw_from_u32";
    fn refused(call: &CStr, error: Error) -> u32 { refuse(call, error, u32::MAX) }
}

/// One variate of a prepared distribution. An error goes to the error handler, and then gives `UINT32_MAX`.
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

/// A distribution of `int64_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
/// threads, and stored for a later process or release on the same kind of machine.
#[repr(C)]
pub struct lanerng_prepared_i64 {
    /// Tells distributions and parameters apart. It is 0 only in a struct of zeros.
    fingerprint: u64,
    opaque: [u64; 27],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_i64 {
    type Value = i64;
    const KINDS: &[Kind<Self>] = &[
        Kind::of::<KindBetweenI64>(),
    ];
    const DRAW: &CStr = c"lanerng_draw_i64";
    const DRAW_FROM: &CStr = c"lanerng_draw_from_i64";
    fn refused(call: &CStr, error: Error) -> i64 { refuse(call, error, i64::MAX) }
}

/// One variate of a prepared distribution. An error goes to the error handler, and then gives `INT64_MAX`.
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

/// A distribution of `int32_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
/// threads, and stored for a later process or release on the same kind of machine.
#[repr(C)]
pub struct lanerng_prepared_i32 {
    /// Tells distributions and parameters apart. It is 0 only in a struct of zeros.
    fingerprint: u64,
    opaque: [u64; 27],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_i32 {
    type Value = i32;
    const KINDS: &[Kind<Self>] = &[
        Kind::of::<KindBetweenI32>(),
    ];
    const DRAW: &CStr = c"lanerng_draw_i32";
    const DRAW_FROM: &CStr = c"lanerng_draw_from_i32";
    fn refused(call: &CStr, error: Error) -> i32 { refuse(call, error, i32::MAX) }
}

/// One variate of a prepared distribution. An error goes to the error handler, and then gives `INT32_MAX`.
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

/// A distribution of `uint8_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
/// threads, and stored for a later process or release on the same kind of machine.
#[repr(C)]
pub struct lanerng_prepared_u8 {
    /// Tells distributions and parameters apart. It is 0 only in a struct of zeros.
    fingerprint: u64,
    opaque: [u64; 27],
}

// SAFETY: it is an array of `u64`, and its documentation allows only copies of what `prepare` wrote.
unsafe impl Prepared for lanerng_prepared_u8 {
    type Value = u8;
    const KINDS: &[Kind<Self>] = &[
        Kind::of::<KindBernoulli>(),
    ];
    const DRAW: &CStr = c"lanerng_draw_u8";
    const DRAW_FROM: &CStr = c"lanerng_draw_from_u8";
    fn refused(call: &CStr, error: Error) -> u8 { refuse(call, error, u8::MAX) }
}

/// One variate of a prepared distribution. An error goes to the error handler, and then gives `UINT8_MAX`.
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

//! Generated from src/distributions/vectors.toml by `make generate`. Do not edit.

use super::handle::Handle;
use super::lanerng_status;
use super::pointers::{Input, Output};
use super::vectors::{fill, square};
use crate::Error;
use crate::dist::*;

/// A uniform point on the unit sphere: dimension 2 gives a circle. It has `dimension` components. Its density is 1
/// over the area.
///
/// In NumPy: none. In C++: none. Example: `double x[3]; lanerng_sphere_f64(rng, 3, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sphere_f64(rng: Handle, dimension: usize, out: Output<f64>) -> lanerng_status {
    lanerng_fill_sphere_f64(rng, dimension, out, 1)
}

/// `n` vectors of `lanerng_sphere_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_sphere_f64(rng: Handle, dimension: usize, out: Output<f64>, n: usize) -> lanerng_status {
    fill(rng, out, n, || Spherical::<f64>::on_sphere(dimension))
}

/// A uniform point on the unit sphere: dimension 2 gives a circle. It has `dimension` components. Its density is 1
/// over the area.
///
/// In NumPy: none. In C++: none. Example: `float x[3]; lanerng_sphere_f32(rng, 3, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sphere_f32(rng: Handle, dimension: usize, out: Output<f32>) -> lanerng_status {
    lanerng_fill_sphere_f32(rng, dimension, out, 1)
}

/// `n` vectors of `lanerng_sphere_f32`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_sphere_f32(rng: Handle, dimension: usize, out: Output<f32>, n: usize) -> lanerng_status {
    fill(rng, out, n, || Spherical::<f32>::on_sphere(dimension))
}

/// A uniform point in the unit ball: dimension 2 gives a disc. It has `dimension` components. Its density is 1
/// over the volume.
///
/// In NumPy: none. In C++: none. Example: `double x[3]; lanerng_ball_f64(rng, 3, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_ball_f64(rng: Handle, dimension: usize, out: Output<f64>) -> lanerng_status {
    lanerng_fill_ball_f64(rng, dimension, out, 1)
}

/// `n` vectors of `lanerng_ball_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_ball_f64(rng: Handle, dimension: usize, out: Output<f64>, n: usize) -> lanerng_status {
    fill(rng, out, n, || Spherical::<f64>::in_ball(dimension))
}

/// A uniform point in the unit ball: dimension 2 gives a disc. It has `dimension` components. Its density is 1
/// over the volume.
///
/// In NumPy: none. In C++: none. Example: `float x[3]; lanerng_ball_f32(rng, 3, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_ball_f32(rng: Handle, dimension: usize, out: Output<f32>) -> lanerng_status {
    lanerng_fill_ball_f32(rng, dimension, out, 1)
}

/// `n` vectors of `lanerng_ball_f32`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_ball_f32(rng: Handle, dimension: usize, out: Output<f32>, n: usize) -> lanerng_status {
    fill(rng, out, n, || Spherical::<f32>::in_ball(dimension))
}

/// A uniform rotation of space, as the four components of a unit quaternion. It is a point on the sphere of
/// dimension 4.
///
/// In NumPy: none. In C++: none. Example: `double x[4]; lanerng_rotation_f64(rng, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_rotation_f64(rng: Handle, out: Output<f64>) -> lanerng_status {
    lanerng_fill_rotation_f64(rng, out, 1)
}

/// `n` vectors of `lanerng_rotation_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_rotation_f64(rng: Handle, out: Output<f64>, n: usize) -> lanerng_status {
    fill(rng, out, n, || Ok::<_, Error>(Spherical::<f64>::rotation()))
}

/// A uniform rotation of space, as the four components of a unit quaternion. It is a point on the sphere of
/// dimension 4.
///
/// In NumPy: none. In C++: none. Example: `float x[4]; lanerng_rotation_f32(rng, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_rotation_f32(rng: Handle, out: Output<f32>) -> lanerng_status {
    lanerng_fill_rotation_f32(rng, out, 1)
}

/// `n` vectors of `lanerng_rotation_f32`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_rotation_f32(rng: Handle, out: Output<f32>, n: usize) -> lanerng_status {
    fill(rng, out, n, || Ok::<_, Error>(Spherical::<f32>::rotation()))
}

/// A multivariate normal vector: `mean + A z`, for the matrix A in `factor` and independent standard normals z. It
/// has `dimension` components. A is any matrix of `dimension` rows of `dimension` entries: see
/// `lanerng_factor_covariance`. The covariance is `C = A A^T`, and where that is not singular the density is
/// `exp(-(x - mean)^T C^-1 (x - mean) / 2) / sqrt(det(2 pi C))`.
///
/// In NumPy: `multivariate_normal(mean, cov=C)`. In C++: none. Example:
/// `double x[2]; lanerng_multivariate_normal_f64(rng, mean, factor, 2, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_multivariate_normal_f64(rng: Handle, mean: Input<f64>, factor: Input<f64>, dimension: usize, out: Output<f64>) -> lanerng_status {
    lanerng_fill_multivariate_normal_f64(rng, mean, factor, dimension, out, 1)
}

/// `n` vectors of `lanerng_multivariate_normal_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_multivariate_normal_f64(rng: Handle, mean: Input<f64>, factor: Input<f64>, dimension: usize, out: Output<f64>, n: usize) -> lanerng_status {
    fill(rng, out, n, || {
        // SAFETY: C promises this many values for its `dimension`.
        let mean = unsafe { mean.array(dimension) }?;
        // SAFETY: C promises this many values for its `dimension`.
        let factor = unsafe { factor.array(square(dimension)?) }?;
        MultivariateNormal::from_factor(mean, factor)
    })
}

/// A Dirichlet vector: positive shares that sum to 1. It has `dimension` components. The density is in proportion
/// to the product of `x[i]^(shapes[i] - 1)`.
///
/// In NumPy: `dirichlet(alpha=shapes)`. In C++: none. Example:
/// `double x[3]; lanerng_dirichlet_f64(rng, shapes, 3, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_dirichlet_f64(rng: Handle, shapes: Input<f64>, dimension: usize, out: Output<f64>) -> lanerng_status {
    lanerng_fill_dirichlet_f64(rng, shapes, dimension, out, 1)
}

/// `n` vectors of `lanerng_dirichlet_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_dirichlet_f64(rng: Handle, shapes: Input<f64>, dimension: usize, out: Output<f64>, n: usize) -> lanerng_status {
    fill(rng, out, n, || {
        // SAFETY: C promises this many values for its `dimension`.
        let shapes = unsafe { shapes.array(dimension) }?;
        Dirichlet::new(shapes)
    })
}

/// A multinomial vector: how many of the trials end in each category. It has `dimension` components. Its
/// probability is `trials!` times the product of `p[i]^x[i] / x[i]!`, where p is `probabilities` over their sum.
///
/// In NumPy: `multinomial(n=trials, pvals=p)`. In C++: none. Example:
/// `uint64_t x[3]; lanerng_multinomial_u64(rng, 1000, probabilities, 3, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_multinomial_u64(rng: Handle, trials: u64, probabilities: Input<f64>, dimension: usize, out: Output<u64>) -> lanerng_status {
    lanerng_fill_multinomial_u64(rng, trials, probabilities, dimension, out, 1)
}

/// `n` vectors of `lanerng_multinomial_u64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_multinomial_u64(rng: Handle, trials: u64, probabilities: Input<f64>, dimension: usize, out: Output<u64>, n: usize) -> lanerng_status {
    fill(rng, out, n, || {
        // SAFETY: C promises this many values for its `dimension`.
        let probabilities = unsafe { probabilities.array(dimension) }?;
        Multinomial::new(trials, probabilities)
    })
}

/// A multivariate hypergeometric vector: how many items of each colour are among `draws` that are drawn without
/// replacement. It has `dimension` components. Its probability is the product of `C(colours[i], x[i])`, over
/// `C(sum of colours, draws)`.
///
/// In NumPy: `multivariate_hypergeometric(colors=colours, nsample=draws)`. In C++: none. Example:
/// `uint64_t x[3]; lanerng_multivariate_hypergeometric_u64(rng, 6, colours, 3, x);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_multivariate_hypergeometric_u64(rng: Handle, draws: u64, colours: Input<u64>, dimension: usize, out: Output<u64>) -> lanerng_status {
    lanerng_fill_multivariate_hypergeometric_u64(rng, draws, colours, dimension, out, 1)
}

/// `n` vectors of `lanerng_multivariate_hypergeometric_u64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_multivariate_hypergeometric_u64(rng: Handle, draws: u64, colours: Input<u64>, dimension: usize, out: Output<u64>, n: usize) -> lanerng_status {
    fill(rng, out, n, || {
        // SAFETY: C promises this many values for its `dimension`.
        let colours = unsafe { colours.array(dimension) }?;
        MultivariateHypergeometric::new(draws, colours)
    })
}

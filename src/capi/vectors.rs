//! Distributions of vectors.

use super::handle::Handle;
use super::pointers::{Input, Output};
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::*;

/// `n` vectors. C promises room for them in `out`.
#[inline(always)]
fn fill<D: VectorDistribution>(
    mut rng: Handle,
    distribution: Result<D, Error>,
    mut out: Output<D::Component>,
    n: usize,
) -> lanerng_status {
    status(
        #[inline(always)]
        || {
            let (rng, distribution) = (rng.generator()?, distribution?);
            let length = n.checked_mul(distribution.dimension()).ok_or(Error::BadArgument)?;
            // SAFETY: `out` has room for `n` vectors.
            rng.fill_vectors(&distribution, unsafe { out.array(length) }?)
        },
    )
}

/// The number of entries in a square matrix.
pub(super) fn square(dimension: usize) -> Result<usize, Error> {
    dimension.checked_mul(dimension).ok_or(Error::BadArgument)
}

/// A uniform point on the unit sphere, with `dimension` components: 2 gives a circle. Its density is 1 over the
/// area. NumPy and C++ have none. Example: `double direction[3]; lanerng_sphere_f64(rng, 3, direction);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sphere_f64(
    rng: Handle,
    dimension: usize,
    out: Output<f64>,
) -> lanerng_status {
    lanerng_fill_sphere_f64(rng, dimension, out, 1)
}

/// `n` vectors of `lanerng_sphere_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_sphere_f64(
    rng: Handle,
    dimension: usize,
    out: Output<f64>,
    n: usize,
) -> lanerng_status {
    fill(rng, Spherical::on_sphere(dimension), out, n)
}

/// A uniform point on the unit sphere, with `dimension` components: 2 gives a circle. Its density is 1 over the
/// area. NumPy and C++ have none. Example: `float direction[3]; lanerng_sphere_f32(rng, 3, direction);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sphere_f32(
    rng: Handle,
    dimension: usize,
    out: Output<f32>,
) -> lanerng_status {
    lanerng_fill_sphere_f32(rng, dimension, out, 1)
}

/// `n` vectors of `lanerng_sphere_f32`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_sphere_f32(
    rng: Handle,
    dimension: usize,
    out: Output<f32>,
    n: usize,
) -> lanerng_status {
    fill(rng, Spherical::on_sphere(dimension), out, n)
}

/// A uniform point in the unit ball, with `dimension` components: 2 gives a disc. Its density is 1 over the volume.
/// NumPy and C++ have none. Example: `double point[3]; lanerng_ball_f64(rng, 3, point);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_ball_f64(
    rng: Handle,
    dimension: usize,
    out: Output<f64>,
) -> lanerng_status {
    lanerng_fill_ball_f64(rng, dimension, out, 1)
}

/// `n` vectors of `lanerng_ball_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_ball_f64(
    rng: Handle,
    dimension: usize,
    out: Output<f64>,
    n: usize,
) -> lanerng_status {
    fill(rng, Spherical::in_ball(dimension), out, n)
}

/// A uniform point in the unit ball, with `dimension` components: 2 gives a disc. Its density is 1 over the volume.
/// NumPy and C++ have none. Example: `float point[3]; lanerng_ball_f32(rng, 3, point);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_ball_f32(
    rng: Handle,
    dimension: usize,
    out: Output<f32>,
) -> lanerng_status {
    lanerng_fill_ball_f32(rng, dimension, out, 1)
}

/// `n` vectors of `lanerng_ball_f32`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_ball_f32(
    rng: Handle,
    dimension: usize,
    out: Output<f32>,
    n: usize,
) -> lanerng_status {
    fill(rng, Spherical::in_ball(dimension), out, n)
}

/// A uniform rotation of space, as the four components of a unit quaternion: a point on the sphere of dimension 4.
/// NumPy and C++ have none. Example: `double quaternion[4]; lanerng_rotation_f64(rng, quaternion);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_rotation_f64(rng: Handle, out: Output<f64>) -> lanerng_status {
    lanerng_fill_rotation_f64(rng, out, 1)
}

/// `n` vectors of `lanerng_rotation_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_rotation_f64(
    rng: Handle,
    out: Output<f64>,
    n: usize,
) -> lanerng_status {
    fill(rng, Ok(Spherical::rotation()), out, n)
}

/// A uniform rotation of space, as the four components of a unit quaternion: a point on the sphere of dimension 4.
/// NumPy and C++ have none. Example: `float quaternion[4]; lanerng_rotation_f32(rng, quaternion);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_rotation_f32(rng: Handle, out: Output<f32>) -> lanerng_status {
    lanerng_fill_rotation_f32(rng, out, 1)
}

/// `n` vectors of `lanerng_rotation_f32`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_rotation_f32(
    rng: Handle,
    out: Output<f32>,
    n: usize,
) -> lanerng_status {
    fill(rng, Ok(Spherical::rotation()), out, n)
}

/// Writes to `factor` a matrix A with A A^T = `covariance`, which is the same on every machine. Both have `dimension`
/// rows of `dimension` entries, and they may be one array.
///
/// If the covariance is clearly positive definite, A is Cholesky's lower triangle. If it is singular or nearly so, A
/// comes from pivoting. As in NumPy, rounding may have left it a little asymmetric or indefinite: it is refused if
/// A A^T would miss an entry by more than `2e-8 (1 + |entry|)`. Above 32 dimensions it needs `malloc`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_factor_covariance(
    covariance: Input<f64>,
    dimension: usize,
    mut factor: Output<f64>,
) -> lanerng_status {
    status(|| {
        let length = square(dimension)?;
        factor.addresses(length)?;
        // A matrix can be refused only once it has been factored, and then nothing may have been written.
        with_room(length, &mut |room| {
            // SAFETY: `length` is that of the matrix, whose slice is gone before `factor` is touched.
            factor_covariance(unsafe { covariance.array(length) }?, room)?;
            // SAFETY: `length` is that of `factor` too.
            unsafe { factor.array(length) }?.copy_from_slice(room);
            Ok(())
        })
    })
}

/// Runs `work` on `length` numbers of its own.
fn with_room(
    length: usize,
    work: &mut dyn FnMut(&mut [f64]) -> Result<(), Error>,
) -> Result<(), Error> {
    if let Some(room) = [0.0; 32 * 32].get_mut(..length) {
        return work(room);
    }
    #[cfg(any(unix, windows))]
    return super::heap::with_zeros(length, work);
    #[cfg(not(any(unix, windows)))]
    Err(Error::OutOfMemory)
}

/// A multivariate normal vector: `mean + A z` for independent standard normals z. `factor` is A, any matrix of
/// `dimension` rows of `dimension` entries. The covariance is `C = A A^T`, and where that is not singular the density is
/// `exp(-(x - mean)^T C^-1 (x - mean) / 2) / sqrt(det(2 pi C))`.
///
/// In NumPy: `multivariate_normal(mean, cov=C)`. In C++: none. Example:
/// `lanerng_factor_covariance(covariance, 2, factor); lanerng_multivariate_normal_f64(rng, mean, factor, 2, point);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_multivariate_normal_f64(
    rng: Handle,
    mean: Input<f64>,
    factor: Input<f64>,
    dimension: usize,
    out: Output<f64>,
) -> lanerng_status {
    lanerng_fill_multivariate_normal_f64(rng, mean, factor, dimension, out, 1)
}

/// `n` vectors of `lanerng_multivariate_normal_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_multivariate_normal_f64(
    rng: Handle,
    mean: Input<f64>,
    factor: Input<f64>,
    dimension: usize,
    out: Output<f64>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `dimension` is the length of `mean`, and its square that of `factor`.
    let (mean, factor) = unsafe {
        (mean.array(dimension), square(dimension).and_then(|length| factor.array(length)))
    };
    fill(rng, mean.and_then(|mean| MultivariateNormal::from_factor(mean, factor?)), out, n)
}

/// A Dirichlet vector: `dimension` positive components that sum to 1. The density is in proportion to the product of
/// `x[i]^(shapes[i] - 1)`.
///
/// In NumPy: `dirichlet(alpha=shapes)`. In C++: none. Example: `lanerng_dirichlet_f64(rng, shapes, 3, shares);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_dirichlet_f64(
    rng: Handle,
    shapes: Input<f64>,
    dimension: usize,
    out: Output<f64>,
) -> lanerng_status {
    lanerng_fill_dirichlet_f64(rng, shapes, dimension, out, 1)
}

/// `n` vectors of `lanerng_dirichlet_f64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_dirichlet_f64(
    rng: Handle,
    shapes: Input<f64>,
    dimension: usize,
    out: Output<f64>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `dimension` is the length of `shapes`.
    fill(rng, unsafe { shapes.array(dimension) }.and_then(Dirichlet::new), out, n)
}

/// A multinomial vector: how many of `trials` end in each of `dimension` categories. Its probability is `trials!` times
/// the product of `p[i]^x[i] / x[i]!`, where p is `probabilities` over their sum.
///
/// In NumPy: `multinomial(n=trials, pvals=p)`. In C++: none. Example:
/// `lanerng_multinomial_u64(rng, 1000, probabilities, 3, counts);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_multinomial_u64(
    rng: Handle,
    trials: u64,
    probabilities: Input<f64>,
    dimension: usize,
    out: Output<u64>,
) -> lanerng_status {
    lanerng_fill_multinomial_u64(rng, trials, probabilities, dimension, out, 1)
}

/// `n` vectors of `lanerng_multinomial_u64`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_multinomial_u64(
    rng: Handle,
    trials: u64,
    probabilities: Input<f64>,
    dimension: usize,
    out: Output<u64>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `dimension` is the length of `probabilities`.
    let probabilities = unsafe { probabilities.array(dimension) };
    fill(
        rng,
        probabilities.and_then(|probabilities| Multinomial::new(trials, probabilities)),
        out,
        n,
    )
}

/// `size` different indices of the `count` weights, in the order of drawing: each in turn has a probability in proportion
/// to its weight, among those that are left.
///
/// In NumPy: `choice(count, size, replace=False, p=weights / sum(weights))`. In C++: none. Example:
/// `lanerng_pick winners[2]; lanerng_weighted_sample(rng, weights, 10, 2, winners);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_weighted_sample(
    rng: Handle,
    weights: Input<f64>,
    count: usize,
    size: usize,
    out: Output<Pick>,
) -> lanerng_status {
    lanerng_fill_weighted_sample(rng, weights, count, size, out, 1)
}

/// `n` vectors of `lanerng_weighted_sample`, one after the other.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_weighted_sample(
    rng: Handle,
    weights: Input<f64>,
    count: usize,
    size: usize,
    out: Output<Pick>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `count` is the length of `weights`.
    let weights = unsafe { weights.array(count) };
    fill(rng, weights.and_then(|weights| WeightedSample::new(weights, size)), out, n)
}

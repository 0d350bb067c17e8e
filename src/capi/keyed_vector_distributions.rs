//! Generated from src/distributions/vectors.toml by `make generate`. Do not edit.
// The functions have the arguments that C sees, with a stride after each parameter.
#![allow(clippy::too_many_arguments)]

use super::keyed::lanerng_batch;
use super::keyed_vectors::{Job, Rows, draw_alike};
use super::pointers::{Input, Output};
use super::vectors::square;
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::*;

/// `width` vectors of `lanerng_sphere_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_sphere_f64(batch: Input<lanerng_batch>, dimension: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_sphere_f64(batch, 1, dimension, out)
}

/// `lanerng_keyed_sphere_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_sphere_f64(batch: Input<lanerng_batch>, threads: usize, dimension: usize, out: Output<f64>) -> lanerng_status {
    draw_alike(batch, threads, Spherical::<f64>::on_sphere(dimension), out)
}

/// `width` vectors of `lanerng_sphere_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_sphere_f32(batch: Input<lanerng_batch>, dimension: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_sphere_f32(batch, 1, dimension, out)
}

/// `lanerng_keyed_sphere_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_sphere_f32(batch: Input<lanerng_batch>, threads: usize, dimension: usize, out: Output<f32>) -> lanerng_status {
    draw_alike(batch, threads, Spherical::<f32>::on_sphere(dimension), out)
}

/// `width` vectors of `lanerng_ball_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_ball_f64(batch: Input<lanerng_batch>, dimension: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_ball_f64(batch, 1, dimension, out)
}

/// `lanerng_keyed_ball_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_ball_f64(batch: Input<lanerng_batch>, threads: usize, dimension: usize, out: Output<f64>) -> lanerng_status {
    draw_alike(batch, threads, Spherical::<f64>::in_ball(dimension), out)
}

/// `width` vectors of `lanerng_ball_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_ball_f32(batch: Input<lanerng_batch>, dimension: usize, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_ball_f32(batch, 1, dimension, out)
}

/// `lanerng_keyed_ball_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_ball_f32(batch: Input<lanerng_batch>, threads: usize, dimension: usize, out: Output<f32>) -> lanerng_status {
    draw_alike(batch, threads, Spherical::<f32>::in_ball(dimension), out)
}

/// `width` vectors of `lanerng_rotation_f64` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_rotation_f64(batch: Input<lanerng_batch>, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_rotation_f64(batch, 1, out)
}

/// `lanerng_keyed_rotation_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_rotation_f64(batch: Input<lanerng_batch>, threads: usize, out: Output<f64>) -> lanerng_status {
    draw_alike(batch, threads, Ok::<_, Error>(Spherical::<f64>::rotation()), out)
}

/// `width` vectors of `lanerng_rotation_f32` for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_rotation_f32(batch: Input<lanerng_batch>, out: Output<f32>) -> lanerng_status {
    lanerng_keyed_parallel_rotation_f32(batch, 1, out)
}

/// `lanerng_keyed_rotation_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_rotation_f32(batch: Input<lanerng_batch>, threads: usize, out: Output<f32>) -> lanerng_status {
    draw_alike(batch, threads, Ok::<_, Error>(Spherical::<f32>::rotation()), out)
}

#[inline(never)]
fn run_multivariate_normal_f64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, factor: Input<f64>, factor_stride: usize, dimension: usize, job: Job<f64>) -> lanerng_status {
    status(|| {
        let batch = batch.value()?.checked(threads)?;
        // SAFETY: C promises this many values for each id, at this stride.
        let mean = unsafe { Rows::new(&batch, &mean, mean_stride, dimension) }?;
        // SAFETY: C promises this many values for each id, at this stride.
        let factor = unsafe { Rows::new(&batch, &factor, factor_stride, square(dimension)?) }?;
        job.run(&batch, dimension, &[mean.layout(), factor.layout()], &|index| MultivariateNormal::from_factor(mean.row(index), factor.row(index)))
    })
}

/// `width` vectors of `lanerng_multivariate_normal_f64` for each id.
/// Id number i takes the mean at `mean + i * mean_stride`, and the factor at `factor + i * factor_stride`. A
/// stride of 0 shares one among all.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_multivariate_normal_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, factor: Input<f64>, factor_stride: usize, dimension: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_multivariate_normal_f64(batch, 1, mean, mean_stride, factor, factor_stride, dimension, out)
}

/// `lanerng_keyed_multivariate_normal_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_multivariate_normal_f64(batch: Input<lanerng_batch>, threads: usize, mean: Input<f64>, mean_stride: usize, factor: Input<f64>, factor_stride: usize, dimension: usize, out: Output<f64>) -> lanerng_status {
    run_multivariate_normal_f64(batch, threads, mean, mean_stride, factor, factor_stride, dimension, Job::Draw(out))
}

/// Checks the parameters as `lanerng_keyed_multivariate_normal_f64` does. For a bad one, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_multivariate_normal_f64(batch: Input<lanerng_batch>, mean: Input<f64>, mean_stride: usize, factor: Input<f64>, factor_stride: usize, dimension: usize, element: Output<usize>) -> lanerng_status {
    run_multivariate_normal_f64(batch, 1, mean, mean_stride, factor, factor_stride, dimension, Job::Check(element))
}

#[inline(never)]
fn run_dirichlet_f64(batch: Input<lanerng_batch>, threads: usize, shapes: Input<f64>, shapes_stride: usize, dimension: usize, job: Job<f64>) -> lanerng_status {
    status(|| {
        let batch = batch.value()?.checked(threads)?;
        // SAFETY: C promises this many values for each id, at this stride.
        let shapes = unsafe { Rows::new(&batch, &shapes, shapes_stride, dimension) }?;
        job.run(&batch, dimension, &[shapes.layout()], &|index| Dirichlet::new(shapes.row(index)))
    })
}

/// `width` vectors of `lanerng_dirichlet_f64` for each id.
/// Id number i takes the shapes at `shapes + i * shapes_stride`. A stride of 0 shares one among all.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_dirichlet_f64(batch: Input<lanerng_batch>, shapes: Input<f64>, shapes_stride: usize, dimension: usize, out: Output<f64>) -> lanerng_status {
    lanerng_keyed_parallel_dirichlet_f64(batch, 1, shapes, shapes_stride, dimension, out)
}

/// `lanerng_keyed_dirichlet_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_dirichlet_f64(batch: Input<lanerng_batch>, threads: usize, shapes: Input<f64>, shapes_stride: usize, dimension: usize, out: Output<f64>) -> lanerng_status {
    run_dirichlet_f64(batch, threads, shapes, shapes_stride, dimension, Job::Draw(out))
}

/// Checks the parameters as `lanerng_keyed_dirichlet_f64` does. For a bad one, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_dirichlet_f64(batch: Input<lanerng_batch>, shapes: Input<f64>, shapes_stride: usize, dimension: usize, element: Output<usize>) -> lanerng_status {
    run_dirichlet_f64(batch, 1, shapes, shapes_stride, dimension, Job::Check(element))
}

#[inline(never)]
fn run_multinomial_u64(batch: Input<lanerng_batch>, threads: usize, trials: Input<u64>, trials_stride: usize, probabilities: Input<f64>, probabilities_stride: usize, dimension: usize, job: Job<u64>) -> lanerng_status {
    status(|| {
        let batch = batch.value()?.checked(threads)?;
        // SAFETY: C promises this many values for each id, at this stride.
        let trials = unsafe { Rows::new(&batch, &trials, trials_stride, 1) }?;
        // SAFETY: C promises this many values for each id, at this stride.
        let probabilities = unsafe { Rows::new(&batch, &probabilities, probabilities_stride, dimension) }?;
        job.run(&batch, dimension, &[trials.layout(), probabilities.layout()], &|index| Multinomial::new(trials.row(index)[0], probabilities.row(index)))
    })
}

/// `width` vectors of `lanerng_multinomial_u64` for each id.
/// Id number i takes `trials[i * trials_stride]`, and the probabilities at
/// `probabilities + i * probabilities_stride`. A stride of 0 shares one among all.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_multinomial_u64(batch: Input<lanerng_batch>, trials: Input<u64>, trials_stride: usize, probabilities: Input<f64>, probabilities_stride: usize, dimension: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_multinomial_u64(batch, 1, trials, trials_stride, probabilities, probabilities_stride, dimension, out)
}

/// `lanerng_keyed_multinomial_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_multinomial_u64(batch: Input<lanerng_batch>, threads: usize, trials: Input<u64>, trials_stride: usize, probabilities: Input<f64>, probabilities_stride: usize, dimension: usize, out: Output<u64>) -> lanerng_status {
    run_multinomial_u64(batch, threads, trials, trials_stride, probabilities, probabilities_stride, dimension, Job::Draw(out))
}

/// Checks the parameters as `lanerng_keyed_multinomial_u64` does. For a bad one, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_multinomial_u64(batch: Input<lanerng_batch>, trials: Input<u64>, trials_stride: usize, probabilities: Input<f64>, probabilities_stride: usize, dimension: usize, element: Output<usize>) -> lanerng_status {
    run_multinomial_u64(batch, 1, trials, trials_stride, probabilities, probabilities_stride, dimension, Job::Check(element))
}

#[inline(never)]
fn run_multivariate_hypergeometric_u64(batch: Input<lanerng_batch>, threads: usize, draws: Input<u64>, draws_stride: usize, colours: Input<u64>, colours_stride: usize, dimension: usize, job: Job<u64>) -> lanerng_status {
    status(|| {
        let batch = batch.value()?.checked(threads)?;
        // SAFETY: C promises this many values for each id, at this stride.
        let draws = unsafe { Rows::new(&batch, &draws, draws_stride, 1) }?;
        // SAFETY: C promises this many values for each id, at this stride.
        let colours = unsafe { Rows::new(&batch, &colours, colours_stride, dimension) }?;
        job.run(&batch, dimension, &[draws.layout(), colours.layout()], &|index| MultivariateHypergeometric::new(draws.row(index)[0], colours.row(index)))
    })
}

/// `width` vectors of `lanerng_multivariate_hypergeometric_u64` for each id.
/// Id number i takes `draws[i * draws_stride]`, and the colours at `colours + i * colours_stride`. A stride of 0
/// shares one among all.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_multivariate_hypergeometric_u64(batch: Input<lanerng_batch>, draws: Input<u64>, draws_stride: usize, colours: Input<u64>, colours_stride: usize, dimension: usize, out: Output<u64>) -> lanerng_status {
    lanerng_keyed_parallel_multivariate_hypergeometric_u64(batch, 1, draws, draws_stride, colours, colours_stride, dimension, out)
}

/// `lanerng_keyed_multivariate_hypergeometric_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_multivariate_hypergeometric_u64(batch: Input<lanerng_batch>, threads: usize, draws: Input<u64>, draws_stride: usize, colours: Input<u64>, colours_stride: usize, dimension: usize, out: Output<u64>) -> lanerng_status {
    run_multivariate_hypergeometric_u64(batch, threads, draws, draws_stride, colours, colours_stride, dimension, Job::Draw(out))
}

/// Checks the parameters as `lanerng_keyed_multivariate_hypergeometric_u64` does. For a bad one, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_multivariate_hypergeometric_u64(batch: Input<lanerng_batch>, draws: Input<u64>, draws_stride: usize, colours: Input<u64>, colours_stride: usize, dimension: usize, element: Output<usize>) -> lanerng_status {
    run_multivariate_hypergeometric_u64(batch, 1, draws, draws_stride, colours, colours_stride, dimension, Job::Check(element))
}

//! Weighted samples. They have no row among the vectors, whose arrays are as long as a variate.

use super::handle::Handle;
use super::keyed::lanerng_batch;
use super::keyed_vectors::{Job, Rows};
use super::pointers::{Input, Output};
use super::vectors::fill;
use super::{lanerng_status, status};
use crate::dist::{Pick, WeightedSample};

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
    fill(rng, out, n, || WeightedSample::new(unsafe { weights.array(count) }?, size))
}

#[inline(never)]
fn run(
    batch: Input<lanerng_batch>,
    threads: usize,
    weights: Input<f64>,
    weights_stride: usize,
    count: usize,
    size: usize,
    job: Job<Pick>,
) -> lanerng_status {
    status(|| {
        let batch = batch.value()?.checked(threads)?;
        // SAFETY: C promises `count` weights for each id, at this stride.
        let weights = unsafe { Rows::new(&batch, &weights, weights_stride, count) }?;
        job.run(&batch, size, &[weights.layout()], &|index| {
            WeightedSample::new(weights.row(index), size)
        })
    })
}

/// `width` vectors of `lanerng_weighted_sample` for each id.
/// Id number i takes the weights at `weights + i * weights_stride`. A stride of 0 shares them among all.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_weighted_sample(
    batch: Input<lanerng_batch>,
    weights: Input<f64>,
    weights_stride: usize,
    count: usize,
    size: usize,
    out: Output<Pick>,
) -> lanerng_status {
    lanerng_keyed_parallel_weighted_sample(batch, 1, weights, weights_stride, count, size, out)
}

/// `lanerng_keyed_weighted_sample` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_weighted_sample(
    batch: Input<lanerng_batch>,
    threads: usize,
    weights: Input<f64>,
    weights_stride: usize,
    count: usize,
    size: usize,
    out: Output<Pick>,
) -> lanerng_status {
    run(batch, threads, weights, weights_stride, count, size, Job::Draw(out))
}

/// Checks the parameters as `lanerng_keyed_weighted_sample` does. For a bad one, `element` gets its first index.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_check_weighted_sample(
    batch: Input<lanerng_batch>,
    weights: Input<f64>,
    weights_stride: usize,
    count: usize,
    size: usize,
    element: Output<usize>,
) -> lanerng_status {
    run(batch, 1, weights, weights_stride, count, size, Job::Check(element))
}

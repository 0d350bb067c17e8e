//! The factor of a covariance, which the multivariate normal takes.

use super::pointers::{Input, Output};
use super::vectors::square;
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::factor_covariance;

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

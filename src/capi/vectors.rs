//! What the C functions of every distribution of vectors do.

use super::handle::Handle;
use super::pointers::Output;
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::VectorDistribution;

/// `n` vectors. C promises room for them in `out`.
#[inline(always)]
pub(super) fn fill<D: VectorDistribution>(
    mut rng: Handle,
    mut out: Output<D::Component>,
    n: usize,
    distribution: impl FnOnce() -> Result<D, Error>,
) -> lanerng_status {
    status(
        #[inline(always)]
        || {
            let (rng, distribution) = (rng.generator()?, distribution()?);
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

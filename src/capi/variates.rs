//! What every distribution's two C functions do.

use super::handle::{generator, lanerng_rng};
use super::{array_mut, lanerng_status, status};
use crate::Error;
use crate::dist::Distribution;

#[inline(always)]
pub(super) unsafe fn sample<D: Distribution>(
    rng: *mut lanerng_rng,
    distribution: Result<D, Error>,
    on_error: D::Value,
) -> D::Value {
    // SAFETY: the terms.
    distribution
        .and_then(|distribution| Ok(unsafe { generator(rng) }?.sample(&distribution)))
        .unwrap_or(on_error)
}

#[inline(always)]
pub(super) unsafe fn fill<D: Distribution>(
    rng: *mut lanerng_rng,
    distribution: Result<D, Error>,
    out: *mut D::Value,
    n: usize,
) -> lanerng_status {
    status(|| {
        // SAFETY: the terms.
        let (rng, out) = unsafe { (generator(rng)?, array_mut(out, n)?) };
        distribution.map(|distribution| rng.fill_with(&distribution, out))
    })
}

//! What every distribution's two C functions do, and the quantile.

use super::handle::Handle;
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::{Distribution, normal_quantile};

#[inline(always)]
pub(super) fn sample<D: Distribution>(
    mut rng: Handle,
    distribution: Result<D, Error>,
    on_error: D::Value,
) -> D::Value {
    match (rng.generator(), distribution) {
        (Ok(rng), Ok(distribution)) => rng.sample(&distribution),
        _ => on_error,
    }
}

#[inline(always)]
pub(super) fn fill<D: Distribution>(
    mut rng: Handle,
    distribution: Result<D, Error>,
    out: Result<&mut [D::Value], Error>,
) -> lanerng_status {
    status(|| {
        let (rng, out) = (rng.generator()?, out?);
        distribution.map(|distribution| rng.fill_with(&distribution, out))
    })
}

/// [`fill`] for truth values, which C takes as bytes.
#[inline(always)]
pub(super) fn fill_flags<D: Distribution<Value = bool>>(
    mut rng: Handle,
    distribution: Result<D, Error>,
    out: Result<&mut [u8], Error>,
) -> lanerng_status {
    status(|| {
        let (distribution, rng, bytes) = (distribution?, rng.generator()?, out?);
        bytes.fill(0);
        // SAFETY: a `bool` is one byte, and each byte is now that of `false`.
        let flags = unsafe { &mut *(core::ptr::from_mut(bytes) as *mut [bool]) };
        rng.fill_with(&distribution, flags);
        Ok(())
    })
}

/// The standard normal quantile of `p`, to 2e-15 relative; NaN unless 0 < `p` < 1.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_quantile(p: f64) -> f64 {
    normal_quantile(p).unwrap_or(f64::NAN)
}

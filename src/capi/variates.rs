//! What every distribution's C functions do, and the quantile.

use super::handle::Handle;
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::normal_quantile;
use crate::dist::sampler::Sampler;

#[inline(always)]
pub(super) fn sample<D: Sampler>(
    mut rng: Handle,
    distribution: Result<D, Error>,
    on_error: D::Value,
) -> D::Value {
    match (rng.source(), &distribution) {
        (Some(mut source), Ok(distribution)) => distribution.draw_protected(&mut source),
        _ => on_error,
    }
}

#[inline(always)]
pub(super) fn fill<D: Sampler>(
    mut rng: Handle,
    distribution: Result<D, Error>,
    out: Result<&mut [D::Value], Error>,
) -> lanerng_status {
    // Passed through memory, a small distribution is stored in halves and loaded whole, which stalls.
    status(
        #[inline(always)]
        || {
            let (rng, out) = (rng.generator()?, out?);
            distribution
                .as_ref()
                .map(|distribution| rng.fill_with(distribution, out))
                .map_err(|&error| error)
        },
    )
}

/// The standard normal quantile of `p`, to 2e-15 relative; NaN unless 0 < `p` < 1.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_quantile(p: f64) -> f64 {
    normal_quantile(p).unwrap_or(f64::NAN)
}

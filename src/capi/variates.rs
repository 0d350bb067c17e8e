//! What every distribution's C functions do, and the quantiles.

use super::handle::Handle;
use super::pointers::{Input, Output};
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::normal_quantile;
use crate::distributions::continuous::quantiles::{check_probabilities, replace_with_quantiles};
use crate::sampling::sampler::Sampler;

#[inline(always)]
pub(super) fn sample<D: Sampler>(
    mut rng: Handle,
    distribution: Result<D, Error>,
    refused: impl FnOnce(Error) -> D::Value,
) -> D::Value {
    match (rng.source(), &distribution) {
        (Ok(mut source), Ok(distribution)) => distribution.draw_protected(&mut source),
        (Err(error), _) | (_, &Err(error)) => refused(error),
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
                .map(|distribution| distribution.fill_protected(rng, out))
                .map_err(|&error| error)
        },
    )
}

/// The standard normal quantile of `p`, to 2e-15 relative; NaN unless 0 < `p` < 1. It is SciPy's `ndtri`; NumPy and C++
/// have none. Example: `double z = lanerng_normal_quantile(0.975);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_quantile(p: f64) -> f64 {
    normal_quantile(p).unwrap_or(f64::NAN)
}

/// `lanerng_normal_quantile` of `n` probabilities, in vectors. `out` may be `p`, or overlap it.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_quantiles(
    p: Input<f64>,
    mut out: Output<f64>,
    n: usize,
) -> lanerng_status {
    status(|| {
        // SAFETY: `n` is the length of `p`. The slice is gone before `out` is touched.
        check_probabilities(unsafe { p.array(n) }?)?;
        // SAFETY: `n` is the length of both, and `p` is not read again.
        replace_with_quantiles(super::keyed::cpu(), unsafe { out.copied_from(&p, n) }?);
        Ok(())
    })
}

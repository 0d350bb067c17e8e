//! The standard normal quantile.

use super::keyed::cpu;
use super::pointers::{Input, Output};
use super::{lanerng_status, status};
use crate::dist::normal_quantile;
use crate::distributions::continuous::quantiles::{check_probabilities, replace_with_quantiles};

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
        replace_with_quantiles(cpu(), unsafe { out.copied_from(&p, n) }?);
        Ok(())
    })
}

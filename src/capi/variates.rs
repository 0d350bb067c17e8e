//! What every distribution's C functions do, and the quantile.

use super::handle::Handle;
use super::{lanerng_status, status};
use crate::dist::normal_quantile;
use crate::dist::sampler::Sampler;
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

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

/// A distribution of truth values, which C stores as bytes.
#[derive(Clone, Copy)]
pub(super) struct AsBytes<D>(pub D);

impl<D: Sampler<Value = bool>> Sampler for AsBytes<D> {
    type Value = u8;
    const USES_FLOATS: bool = D::USES_FLOATS;

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u8 {
        self.0.draw(source).into()
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u8]) {
        // An empty array has no address, and some `memset`s take long over that.
        if out.is_empty() {
            return;
        }
        out.fill(0);
        // SAFETY: a `bool` is one byte, and each byte is now that of `false`.
        self.0.draw_many(rng, unsafe { &mut *(core::ptr::from_mut(out) as *mut [bool]) });
    }
}

/// The standard normal quantile of `p`, to 2e-15 relative; NaN unless 0 < `p` < 1.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_normal_quantile(p: f64) -> f64 {
    normal_quantile(p).unwrap_or(f64::NAN)
}

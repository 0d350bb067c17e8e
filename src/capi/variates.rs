//! What every distribution's C functions do.

use super::handle::Handle;
use super::{lanerng_status, status};
use crate::Error;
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

//! What every distribution's functions with a parameter for each element do.

use bytemuck::Pod;

use super::handle::Handle;
use super::pointers::Output;
use super::strided::{Strided, apart_from, parameters, traced};
use super::{lanerng_status, status};
use crate::keyed::{Recipe, check_each};
use crate::simd::Word;

pub(super) fn draw<W: Word, T: Pod>(
    mut rng: Handle,
    recipe: &Recipe<W, T>,
    arrays: &[Strided<W>],
    mut out: Output<T>,
    count: usize,
) -> lanerng_status {
    status(|| {
        let (rng, (parameters, memory)) = (rng.generator()?, parameters(arrays, count)?);
        // SAFETY: `count` is the length of `out`.
        let out = unsafe { apart_from(memory.iter(), &mut out, count) }?;
        Ok(rng.each().draw(recipe, &parameters[..arrays.len()], out)?)
    })
}

pub(super) fn check<W: Word, T: Pod>(
    recipe: &Recipe<W, T>,
    arrays: &[Strided<W>],
    count: usize,
    mut element: Output<usize>,
) -> lanerng_status {
    status(|| {
        let (target, (parameters, _)) = (element.uninit()?, parameters(arrays, count)?);
        check_each(recipe, &parameters[..arrays.len()], count)
            .map_err(|refusal| traced(refusal, target))
    })
}

//! A distribution as a batch sees it: a constructor, which defines the values, and kernels, which hurry them.

use bytemuck::{Pod, must_cast, must_cast_slice_mut};

use super::element::{Element, OutOfLine};
use crate::sampling::columns::Kernel;
use crate::sampling::sampler::Sampler;
use crate::simd::Word;
use crate::{DynRng, Error};

/// For `N` parameters whose bits are of type `W`, and variates whose bits are of type `T`. Distributions that differ in
/// no more than that share all the code of a batch.
#[derive(Clone, Copy)]
pub struct Recipe<'a, W, T, const N: usize> {
    pub constructor: &'a dyn Constructor<W, T, N>,
    pub kernel: Kernel<'a, W, N>,
}

/// A function from parameters to a sampler, without the sampler's type. It is used in the default floating-point
/// environment, and draws only with parameters that it has checked.
pub trait Constructor<W, T, const N: usize>: Sync {
    fn check(&self, parameters: [W; N]) -> Result<(), Error>;
    fn draw_singly(&self, parameters: [W; N], element: &mut Element, out: &mut [T]);
    fn fill(&self, parameters: [W; N], rng: &mut DynRng, out: &mut [T]);
}

impl<C, D: Sampler<Value: Pod>, W, T: Pod, const N: usize> Constructor<W, T, N> for C
where
    C: Fn([W; N]) -> Result<D, Error> + Sync,
{
    fn check(&self, parameters: [W; N]) -> Result<(), Error> {
        self(parameters).map(drop)
    }

    fn draw_singly(&self, parameters: [W; N], element: &mut Element, out: &mut [T]) {
        if let Ok(sampler) = &self(parameters) {
            out.fill_with(|| must_cast(sampler.draw(&mut OutOfLine(element))));
        }
    }

    fn fill(&self, parameters: [W; N], rng: &mut DynRng, out: &mut [T]) {
        if let Ok(sampler) = &self(parameters) {
            sampler.draw_many(rng, must_cast_slice_mut(out));
        }
    }
}

/// The variate whose bits a kernel has left in `word`. A narrower one is in the low bits.
#[inline(always)]
pub fn variate<W: Word, T: Pod>(word: W) -> T {
    match size_of::<T>() {
        1 => bytemuck::cast(word.into() as u8),
        4 => bytemuck::cast(word.into() as u32),
        _ => bytemuck::cast::<u64, T>(word.into()),
    }
}

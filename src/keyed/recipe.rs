//! A distribution as a batch sees it: a constructor, which defines the values, and kernels, which hurry them.

use bytemuck::{Pod, must_cast, must_cast_slice_mut};

use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::{Kernels, MOST_PARAMETERS};
use crate::sampling::sampler::{Sampler, fill_out_of_line};
use crate::stream::AnySource;
use crate::{DynRng, Error};

/// The bits of an element's parameters, and then zeros.
pub type ParameterBits<W> = [W; MOST_PARAMETERS];

/// For parameters whose bits are of type `W`, and variates whose bits are of type `T`. Distributions that differ in
/// no more than that share all the code of a batch.
pub struct Recipe<W: 'static, T: 'static> {
    pub constructor: &'static dyn Constructor<W, T>,
    pub kernels: Kernels<W>,
    /// For elements of one stream. Without it, kernels that are in step serve, and all else is drawn singly.
    pub in_turn: Option<InTurn<W>>,
}

/// A function from parameters to a sampler, without the sampler's type. It is used in the default floating-point
/// environment, and draws only with parameters that it has checked.
pub trait Constructor<W, T>: Sync {
    fn check(&self, parameters: &ParameterBits<W>) -> Result<(), Error>;
    fn draw_singly(&self, parameters: &ParameterBits<W>, source: &mut AnySource<'_>, out: &mut [T]);
    fn fill(&self, parameters: &ParameterBits<W>, rng: &mut DynRng, out: &mut [T]);
}

impl<C, D: Sampler<Value: Pod>, W: Copy, T: Pod> Constructor<W, T> for C
where
    C: Fn(ParameterBits<W>) -> Result<D, Error> + Sync,
{
    fn check(&self, parameters: &ParameterBits<W>) -> Result<(), Error> {
        self(*parameters).map(drop)
    }

    fn draw_singly(
        &self,
        parameters: &ParameterBits<W>,
        source: &mut AnySource<'_>,
        out: &mut [T],
    ) {
        if let Ok(sampler) = &self(*parameters) {
            out.fill_with(|| must_cast(sampler.draw(source)));
        }
    }

    fn fill(&self, parameters: &ParameterBits<W>, rng: &mut DynRng, out: &mut [T]) {
        if let Ok(sampler) = &self(*parameters) {
            fill_out_of_line(sampler, rng, must_cast_slice_mut(out));
        }
    }
}

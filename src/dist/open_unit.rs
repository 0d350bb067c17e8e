//! Uniform floats that are never 0.

use core::marker::PhantomData;

use super::Precision;
use super::sampler::{Sampler, one_word_each};
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Isa, WordMap};

/// Uniform on (0, 1): the middle of one of 2^52 (2^23) equal cells, chosen by the top bits of a word.
#[derive(Clone, Copy, Debug, Default)]
pub struct OpenUnit<R = f64>(PhantomData<R>);

impl<R: Precision> OpenUnit<R> {
    /// It has no parameters.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<R: Precision> WordMap<R> for OpenUnit<R> {
    const FUSES: bool = false;

    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        Lanes::open_unit(words)
    }
}

impl<R: Precision> Sampler for OpenUnit<R> {
    one_word_each!();

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        true
    }
}

//! Kernels whose lanes are different elements, each with its own parameters and its own words.
//!
//! Keyed draws run them on a group of elements at a time. A kernel need only serve the usual case: whatever it
//! leaves is drawn by the distribution's sampler, which defines every value. Kernels run in the default floating-point
//! environment, and the lanes that nobody reads may hold anything.

use super::columns::{Column, Mask, Words, mask_of, row};
use crate::Cpu;
use crate::simd::{Isa, Word, dispatch_vectors};

/// No distribution has more parameters.
pub const MOST_PARAMETERS: usize = 4;

/// The parameters of a group, and then columns that mean nothing.
pub type Parameters<W> = [Column<W>; MOST_PARAMETERS];

/// A kernel for `N` parameters. Parameters, words and variates all have one width.
pub trait Kernel<const N: usize> {
    type Word: Word;
    /// The words of an attempt, for [`Kernels::AtOwnPace`].
    const WORDS: usize = 1;
    /// Whether a rejection leads to another attempt like it. If not, the sampler draws that variate.
    const RETRIES: bool = false;

    /// It is false for all that the distribution refuses, and has no branch, so that it vectorises.
    fn serves(parameters: [Self::Word; N]) -> bool;

    /// Turns words into variates in the first `wanted` columns. Returns the elements that it leaves to the sampler.
    fn run<I: Isa>(
        isa: I,
        parameters: &[Column<Self::Word>; N],
        words: &mut Words<Self::Word>,
        wanted: usize,
    ) -> Mask;
}

/// A [`Kernel`] without its type, so that the code around it is compiled once for many.
#[derive(Clone, Copy)]
pub struct AnyKernel<W> {
    /// The elements whose parameters it serves.
    pub served: fn(Cpu, &Parameters<W>) -> Mask,
    pub run: fn(Cpu, &Parameters<W>, &mut Words<W>, usize) -> Mask,
    pub words: usize,
    pub retries: bool,
}

/// All the kernels of a distribution.
#[derive(Clone, Copy)]
pub enum Kernels<W: 'static> {
    /// Variate number j takes the place of word number j, so all elements stay in step.
    InStep(AnyKernel<W>),
    /// Each run makes one attempt, and leaves a NaN where that is rejected. No two kernels serve the same parameters.
    /// With none, the sampler draws everything.
    AtOwnPace(&'static [AnyKernel<W>]),
}

#[inline(always)]
pub fn first_columns<W, const N: usize>(parameters: &Parameters<W>) -> &[Column<W>; N] {
    const { assert!(N <= MOST_PARAMETERS) };
    parameters.first_chunk().unwrap()
}

impl<W: Word> AnyKernel<W> {
    pub const fn of<K: Kernel<N, Word = W>, const N: usize>() -> Self {
        Self {
            served: |cpu, parameters| {
                dispatch_vectors!(cpu, |isa| served_by::<K, _, N>(isa, first_columns(parameters)))
            },
            run: |cpu, parameters, words, wanted| {
                dispatch_vectors!(cpu, |isa| K::run(isa, first_columns(parameters), words, wanted))
            },
            words: K::WORDS,
            retries: K::RETRIES,
        }
    }
}

/// The elements whose parameters `K` serves.
#[inline(always)]
pub fn served_by<K: Kernel<N>, I: Isa, const N: usize>(
    isa: I,
    parameters: &[Column<K::Word>; N],
) -> Mask {
    if N == 0 {
        return Mask::MAX;
    }
    mask_of::<K::Word, I>(
        isa,
        #[inline(always)]
        |at| K::serves(row(parameters, at)),
    )
}

impl<W: Word> Kernels<W> {
    pub const fn in_step<K: Kernel<N, Word = W>, const N: usize>() -> Self {
        Self::InStep(AnyKernel::of::<K, N>())
    }

    /// The elements whose parameters any of them serves.
    #[inline(always)]
    pub fn served(&self, cpu: Cpu, parameters: &Parameters<W>) -> Mask {
        match self {
            Self::InStep(kernel) => (kernel.served)(cpu, parameters),
            Self::AtOwnPace(kernels) => {
                kernels.iter().fold(0, |all, kernel| all | (kernel.served)(cpu, parameters))
            }
        }
    }
}

//! Methods that turn one word into one variate. Their single draws, fills and keyed kernels follow.

use core::marker::PhantomData;

use bytemuck::{must_cast, must_cast_slice_mut};

use super::checks::{least_variate, smallest};
use super::columns::{Column, Mask, Wide, Words, load_all, map_words};
use super::constants::{Constants, GroupConstants, constants_at};
use super::kernel::{Kernel, Kernels};
use super::sampler::Sampler;
use super::standard::{Standard, for_each_vector};
use crate::math::elementary::{Lanes, only_all, splat_all};
use crate::simd::{
    BitLanes, Float, Isa, Paired, Real, Scalar, Vector, WordMap, dispatch_one, dispatch_vectors,
    map_overlapping, read_singly,
};
use crate::stream::WordSource;
use crate::{Cpu, Generator, Store};

/// A method in the precision `R` for `N` parameters, from which it derives `K` constants.
pub trait Formula<R: Real, const N: usize, const K: usize>: Copy {
    /// What it makes of the word before the parameters come in.
    type Standard: Standard;
    /// Whether `variate` fuses a multiply and an add, as elementary functions do, or chooses by chance.
    const FUSES: bool = false;
    /// Whether fills and keyed draws should share one copy of it. A short formula is quicker with its constants in registers.
    const IS_LONG: bool = Self::FUSES;
    /// Whether it is too long a chain for a core to overlap with the next, and so takes two passes. It must fuse.
    const HAS_HALVES: bool = false;
    /// Whether a variate that underflows becomes the smallest positive float.
    const IS_POSITIVE: bool = false;
    const KERNELS: Kernels<R::Bits> = Kernels::in_step::<ByFormula<Self, R, N, K>, N>();

    /// See [`Kernel::serves`].
    fn serves(parameters: [R; N]) -> bool;
    fn constants<F: Lanes<Elem = R>>(parameters: [F; N]) -> [F; K];

    /// What `variate` gets for a standard variate, in a formula that [has two halves](Self::HAS_HALVES).
    #[inline(always)]
    fn first_half<F: Lanes<Elem = R>>(_constants: [F; K], standard: F) -> F {
        standard
    }

    fn variate<F: Lanes<Elem = R>>(constants: [F; K], standard: F) -> F;
}

/// The sampler of a [`Formula`] for one set of parameters.
#[derive(Clone, Copy, Debug)]
pub struct ByFormula<M, R, const N: usize, const K: usize> {
    pub constants: [R; K],
    ordinary: bool,
    method: PhantomData<M>,
}

impl<M: Formula<R, N, K>, R: Real, const N: usize, const K: usize> ByFormula<M, R, N, K> {
    /// In a long formula. A standard variate that is not worth looking ahead for is not worth a pass.
    const HAS_STANDARD_PASS: bool = M::HAS_HALVES || M::Standard::SUBJECT.is_some();

    /// For constants that fuse nothing. See [`Sampler::is_ordinary`].
    #[inline(always)]
    pub fn new(parameters: [R; N], ordinary: bool) -> Self {
        Self::with_constants(Self::constants_on(Scalar, &parameters), ordinary)
    }

    #[inline(always)]
    pub fn new_fused(parameters: [R; N], ordinary: bool) -> Self {
        let constants =
            dispatch_one!(Cpu::best(), |isa| Self::constants_on(isa, &read_singly(&parameters)));
        Self::with_constants(read_singly(&constants), ordinary)
    }

    #[inline(always)]
    pub const fn with_constants(constants: [R; K], ordinary: bool) -> Self {
        Self { constants, ordinary, method: PhantomData }
    }

    #[inline(always)]
    fn constants_on<I: Isa>(isa: I, parameters: &[R; N]) -> [R; K] {
        only_all(M::constants::<R::Lanes<I>>(splat_all(isa, parameters)))
    }

    #[inline(always)]
    fn variates<F: Lanes<Elem = R>>(constants: [F; K], standard: F, least: R) -> F {
        Self::second_half(constants, M::first_half(constants, standard), least)
    }

    #[inline(always)]
    fn second_half<F: Lanes<Elem = R>>(constants: [F; K], halfway: F, least: R) -> F {
        let variate = M::variate(constants, halfway);
        if M::IS_POSITIVE { variate.at_least(variate.constant(least)) } else { variate }
    }

    #[inline(always)]
    fn variate_on<I: Isa>(&self, isa: I, constants: &[R; K], standard: R) -> R {
        let standard = R::Lanes::<I>::splat(isa, standard);
        Self::variates(splat_all(isa, constants), standard, least_variate(self.ordinary)).only()
    }

    /// The variate of one standard variate.
    #[inline(always)]
    fn variate(&self, cpu: impl FnOnce() -> Cpu, standard: R) -> R {
        if M::FUSES {
            dispatch_one!(cpu(), move |isa| self.variate_on(
                isa,
                &read_singly(&self.constants),
                standard
            ))
        } else {
            self.variate_on(Scalar, &self.constants, standard)
        }
    }

    /// Replaces whole pairs of registers of words with variates.
    #[inline(always)]
    fn replace_words<I: Isa>(&self, isa: I, values: &mut [R]) {
        let (constants, least) =
            (splat_all(Paired(isa), &self.constants), least_variate(self.ordinary));
        if M::IS_LONG {
            return Self::map_all(isa, &[constants], least, values);
        }
        M::Standard::map_vectors::<Wide<R, I>>(
            Paired(isa),
            values,
            #[inline(always)]
            |_, standard| Self::variates(constants, standard, least),
        );
    }

    /// The same for a long formula, in passes.
    #[inline(always)]
    fn map_all<I: Isa>(isa: I, constants: &Constants<Wide<R, I>, K>, least: R, values: &mut [R]) {
        if Self::HAS_STANDARD_PASS {
            M::Standard::replace_words(isa, values);
        }
        // An entry of its own, which fills and keyed draws share.
        isa.enable(
            #[inline(always)]
            move || {
                if M::HAS_HALVES {
                    for_each_vector::<Wide<R, I>>(
                        Paired(isa),
                        values,
                        #[inline(always)]
                        |at, standard| M::first_half(constants_at(constants, at), standard),
                    );
                }
                for_each_vector::<Wide<R, I>>(
                    Paired(isa),
                    values,
                    #[inline(always)]
                    |at, value| {
                        let halfway = if Self::HAS_STANDARD_PASS {
                            value
                        } else {
                            M::Standard::of(value.to_bits())
                        };
                        Self::second_half(constants_at(constants, at), halfway, least)
                    },
                );
            },
        );
    }
}

impl<M: Formula<R, N, K>, R: Real, const N: usize, const K: usize> Sampler
    for ByFormula<M, R, N, K>
{
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        let standard = M::Standard::draw(source);
        self.variate(|| source.cpu(), standard)
    }

    #[inline(always)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        rng.fill_mapped(self, out);
    }
}

impl<M: Formula<R, N, K>, R: Real, const N: usize, const K: usize> WordMap<R>
    for &ByFormula<M, R, N, K>
{
    const FUSES: bool = M::FUSES || M::Standard::SUBJECT.is_some();

    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        let constants = splat_all(words.isa(), &self.constants);
        ByFormula::<M, R, N, K>::variates(
            constants,
            M::Standard::of(words),
            least_variate(self.ordinary),
        )
    }

    #[inline(always)]
    fn one_on(self, cpu: Cpu, word: R::Bits) -> R {
        self.variate(|| cpu, M::Standard::of_one(cpu, word))
    }

    #[inline(always)]
    fn in_bulk(self, cpu: Cpu, values: &mut [R]) {
        dispatch_vectors!(cpu, move |isa| self.replace_words(isa, values));
    }

    #[inline(always)]
    fn between_on<I: Isa>(self, isa: I, words: &[R::Bits], out: &mut [R]) {
        // A copy cannot alias the output, so it stays in registers.
        map_overlapping(&{ *self }, isa, words, out);
    }
}

impl<M: Formula<R, N, K>, R: Real, const N: usize, const K: usize> Kernel<N>
    for ByFormula<M, R, N, K>
{
    type Word = R::Bits;

    #[inline(always)]
    fn serves(parameters: [R::Bits; N]) -> bool {
        M::serves(must_cast(parameters))
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        parameters: &[Column<R::Bits>; N],
        words: &mut Words<R::Bits>,
        wanted: usize,
    ) -> Mask {
        if M::IS_LONG {
            let mut room = GroupConstants::<R::Bits, K>::UNSET;
            let constants = room.derived(
                #[inline(always)]
                |at| M::constants::<Wide<R, I>>(load_all(Paired(isa), parameters, at)),
            );
            Self::map_all(isa, constants, smallest(), must_cast_slice_mut(&mut words[..wanted]));
        } else {
            map_words::<R, I, N>(
                isa,
                parameters,
                &mut words[..wanted],
                #[inline(always)]
                |parameters, words| {
                    Self::variates(M::constants(parameters), M::Standard::of(words), smallest())
                },
            );
        }
        0
    }
}

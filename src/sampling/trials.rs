//! Rejection samplers that are written once, over lanes. Their single draws, fills and keyed kernels follow.

use core::marker::PhantomData;

use super::columns::{
    Attempting, Column, Domain, MOST_WORDS, Method, Wide, Words, load_all, starts, store_all,
};
use super::rejection::{Attempt, LEAST_BATCH, MOST_REJECTIONS};
use crate::math::elementary::{Lanes, only_all, splat_all};
use crate::simd::{Float, Isa, Paired, Vector, dispatch_one, read_singly};
use crate::stream::WordSource;
use crate::{Cpu, Generator, Store};

/// A method for `N` parameters, from which it works out `K` constants. Its [`Domain`] is that of its keyed kernel.
pub trait Trial<const N: usize, const K: usize>: Domain<N, Word = u64> + Copy {
    /// The words of an attempt: 1, 2 or 4.
    const WORDS: usize;

    /// From the bits of the parameters.
    fn constants<F: Lanes<Elem = f64>>(parameters: [F::Bits; N]) -> [F; K];

    /// The bits of the candidate, or those of `f64::NAN` where it is rejected. In one lane it computes with no NaN.
    fn attempt<F: Lanes<Elem = f64>>(constants: [F; K], words: [F::Bits; MOST_WORDS]) -> F;

    /// The bits of a likely variate, which a stuck source gets.
    fn fallback(constants: &[f64; K]) -> u64;
}

/// The sampler of a [`Trial`] for one set of parameters. It gives the bits of its variates.
#[derive(Clone, Copy, Debug)]
pub struct Trials<T, const N: usize, const K: usize> {
    pub constants: [f64; K],
    method: PhantomData<T>,
}

impl<T: Trial<N, K>, const N: usize, const K: usize> Trials<T, N, K> {
    pub const METHOD: Method<u64, N> = Method::of::<Self>();

    #[inline(always)]
    pub fn new(parameters: [u64; N]) -> Self {
        let constants = dispatch_one!(Cpu::best(), |isa| Self::constants_on(isa, &parameters));
        Self::with_constants(read_singly(&constants))
    }

    #[inline(always)]
    fn constants_on<I: Isa>(isa: I, parameters: &[u64; N]) -> [f64; K] {
        only_all(T::constants::<I::F64>(splat_all(isa, &read_singly(parameters))))
    }

    #[inline(always)]
    pub fn with_constants(constants: [f64; K]) -> Self {
        Self { constants, method: PhantomData }
    }

    #[inline(always)]
    pub fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        dispatch_one!(source.cpu(), |isa| self.draw_on(isa, source))
    }

    #[inline(always)]
    fn draw_on<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> u64 {
        for _ in 0..MOST_REJECTIONS {
            let mut words = [0; MOST_WORDS];
            for word in &mut words[..T::WORDS] {
                *word = source.draw_u64();
            }
            let candidate: I::F64 =
                T::attempt(splat_all(isa, &read_singly(&self.constants)), splat_all(isa, &words));
            // As a float a count is subnormal, and comparing it could trap.
            let bits = candidate.to_bits().only();
            if bits != f64::NAN.to_bits() {
                return bits;
            }
        }
        T::fallback(&self.constants)
    }

    /// Fills `out` with `finish` of the bits of each variate, or if it is short, with `draw`.
    #[inline(always)]
    pub fn fill<S: Store + ?Sized, V>(
        &self,
        rng: &mut Generator<S>,
        out: &mut [V],
        draw: impl Fn(&mut Generator<S>) -> V,
        finish: impl Fn(u64) -> V,
    ) {
        if out.len() < LEAST_BATCH {
            return out.fill_with(|| draw(rng));
        }
        self.fill_accepted(rng, out, move |variate| finish(variate.to_bits()));
    }
}

impl<T: Trial<N, K>, const N: usize, const K: usize> Attempt<f64> for Trials<T, N, K> {
    const WORDS: usize = T::WORDS;

    #[inline(always)]
    fn attempt<I: Isa>(self, words: [I::U64; MOST_WORDS]) -> I::F64 {
        T::attempt(splat_all(words[0].isa(), &self.constants), words)
    }

    fn fallback(self) -> f64 {
        f64::from_bits(T::fallback(&self.constants))
    }
}

impl<T: Trial<N, K>, const N: usize, const K: usize> Domain<N> for Trials<T, N, K> {
    type Word = u64;

    #[inline(always)]
    fn contains(parameters: [u64; N]) -> bool {
        T::contains(parameters)
    }
}

impl<T: Trial<N, K>, const N: usize, const K: usize> Attempting<N> for Trials<T, N, K> {
    const WORDS: usize = T::WORDS;
    const RETRIES: bool = true;

    #[inline(always)]
    fn attempt<I: Isa>(isa: I, parameters: &[Column<u64>; N], words: &mut Words<u64>) {
        let (isa, mut constants) = (Paired(isa), [Column::<u64>::ZEROS; K]);
        // A pass of its own, because both at once are too long a chain for a core to overlap it with the next.
        for at in starts::<Wide<f64, I>>() {
            let vectors = T::constants::<Wide<f64, I>>(load_all(isa, parameters, at));
            store_all(&mut constants, at, vectors);
        }
        for at in starts::<Wide<f64, I>>() {
            let candidates: Wide<f64, I> =
                T::attempt(load_all(isa, &constants, at), load_all(isa, words, at));
            words[0].store(at, candidates);
        }
    }
}

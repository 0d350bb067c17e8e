//! The part of a formula that takes no parameters, such as a logarithm. Single draws get it from the lookahead.

use core::marker::PhantomData;

use crate::Cpu;
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Isa, Paired, Real, WordMap};
use crate::stream::{Precomputed, WordSource};

/// A function of one word.
pub trait Standard: Copy {
    /// Its number in the lookahead. Without one it must be cheap, and fuse no multiply and add.
    const SUBJECT: Option<u8>;

    fn of<F: Lanes>(words: F::Bits) -> F;

    /// Replaces each whole vector of `values`, which hold words, with `finish` of its place and its standard variates.
    /// A long function may reorder this work for speed.
    #[inline(always)]
    fn map_vectors<F: Lanes>(isa: F::Isa, values: &mut [F::Elem], finish: impl Fn(usize, F) -> F) {
        for_each_vector::<F>(
            isa,
            values,
            #[inline(always)]
            |at, words| finish(at, Self::of(words.to_bits())),
        );
    }

    /// Replaces whole pairs of registers of words with their standard variates.
    #[inline(always)]
    fn replace_words<R: Real, I: Isa>(isa: I, values: &mut [R]) {
        // An entry of its own, which the lookahead and long formulas share.
        isa.enable(
            #[inline(always)]
            move || {
                Self::map_vectors::<R::Lanes<Paired<I>>>(
                    Paired(isa),
                    values,
                    #[inline(always)]
                    |_, standard| standard,
                );
            },
        );
    }

    /// That of the next word.
    #[inline(always)]
    fn draw<R: Real, W: WordSource + ?Sized>(source: &mut W) -> R {
        let map = OfWord::<Self>(PhantomData);
        if const { Self::SUBJECT.is_some() } {
            source.draw_mapped(map)
        } else {
            map.one(source.draw_word())
        }
    }

    #[inline(always)]
    fn of_one<R: Real>(cpu: Cpu, word: R::Bits) -> R {
        OfWord::<Self>(PhantomData).one_on(cpu, word)
    }
}

/// Replaces each whole vector of `values` with `map` of its place and itself.
#[inline(always)]
pub fn for_each_vector<F: Lanes>(isa: F::Isa, values: &mut [F::Elem], map: impl Fn(usize, F) -> F) {
    for (index, vector) in values.chunks_exact_mut(F::LANES).enumerate() {
        map(index * F::LANES, F::load(isa, vector)).store(vector);
    }
}

#[derive(Clone, Copy)]
struct OfWord<S>(PhantomData<S>);

impl<R: Real, S: Standard> WordMap<R> for OfWord<S> {
    const FUSES: bool = S::SUBJECT.is_some();

    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        S::of(words)
    }
}

impl<R: Real, S: Standard> Precomputed<R> for OfWord<S> {
    const SUBJECT: u8 = match S::SUBJECT {
        Some(subject) => subject,
        None => u8::MAX,
    };
    type Step = R;

    #[inline(always)]
    fn transform<I: Isa>(&self, isa: I, values: &mut [R]) {
        S::replace_words(isa, values);
    }
}

/// Uniform in [0, 1).
#[derive(Clone, Copy)]
pub struct HalfOpen;

impl Standard for HalfOpen {
    const SUBJECT: Option<u8> = None;

    #[inline(always)]
    fn of<F: Lanes>(words: F::Bits) -> F {
        F::unit(words)
    }
}

/// Uniform in (0, 1).
#[derive(Clone, Copy)]
pub struct Open;

impl Standard for Open {
    const SUBJECT: Option<u8> = None;

    #[inline(always)]
    fn of<F: Lanes>(words: F::Bits) -> F {
        F::open_unit(words)
    }
}

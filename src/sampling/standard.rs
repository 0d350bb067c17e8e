//! The part of a formula that takes no parameters, such as a logarithm. Single draws get it from the lookahead.

use core::marker::PhantomData;

use crate::Cpu;
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Isa, Paired, Real, WordMap, map_whole_vectors};
use crate::stream::{Precomputed, WordSource};

/// A function of one word.
pub trait Standard: Copy {
    /// Its number in the lookahead. Without one it must be cheap, and fuse no multiply and add.
    const SUBJECT: Option<u8>;

    fn of<F: Lanes>(words: F::Bits) -> F;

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
    fn transform<I: Isa>(isa: I, values: &mut [R]) {
        map_whole_vectors(Self(PhantomData), Paired(isa), values);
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

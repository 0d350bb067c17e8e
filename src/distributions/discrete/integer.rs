//! Unbiased integers in a range (Lemire, "Fast random integer generation in an interval", 2019).

use core::fmt::Debug;

use bytemuck::{Pod, must_cast, must_cast_slice_mut};

use crate::sampling::attempts::MOST_REJECTIONS;
use crate::sampling::checks::require;
use crate::sampling::columns::{Column, GROUP, Mask, Words, mask_of, row};
use crate::sampling::kernel::{Kernel, Kernels};
use crate::sampling::sampler::Sampler;
use crate::simd::{Int, Isa, Paired, Scalar, Vector, Word, dispatch};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// `u32`, `i32`, `u64` or `i64`. Each attempt takes one word of the type's width.
pub trait Integer: Pod + Ord + Debug + Unsigned {}

pub trait Unsigned: Send + Sync {
    type Word: Word;
}

macro_rules! integers {
    ($($integer:ty: $word:ty),*) => {$(
        impl Integer for $integer {}
        impl Unsigned for $integer {
            type Word = $word;
        }
    )*};
}
integers!(u32: u32, i32: u32, u64: u64, i64: u64);

/// Uniform integers, with no bias: the high half of a word times the number of values, unless the low
/// half shows that the word is one of those left over.
#[derive(Clone, Copy, Debug)]
pub struct Integers<T: Integer> {
    low: T::Word,
    /// The number of values, or 0 for all that the type has.
    count: T::Word,
}

#[inline(always)]
fn wrapping_add<W: Word>(a: W, b: W) -> W {
    W::truncate(a.into().wrapping_add(b.into()))
}

#[inline(always)]
fn multiply<W: Word>(word: W, count: W) -> (W, W) {
    let (high, low) = W::Lanes::<Scalar>::splat(Scalar, word).mul_wide(count);
    (high.only(), low.only())
}

/// The low halves below this are rejected: the number of words modulo `count`.
#[inline(always)]
fn leftover<W: Word>(count: W) -> W {
    W::truncate(W::truncate(count.into().wrapping_neg()).into() % count.into())
}

/// A uniform integer below `count`, which is not 0.
#[inline(always)]
pub fn below<W: Word>(source: &mut (impl WordSource + ?Sized), count: W) -> W {
    let (high, low) = multiply(source.draw_word(), count);
    // Only then can the word be one of those left over, which takes a division to tell.
    if low < count { below_after_doubtful_word(source, count, (high, low)) } else { high }
}

#[cold]
#[inline(never)]
fn below_after_doubtful_word<W: Word>(
    source: &mut (impl WordSource + ?Sized),
    count: W,
    (mut high, mut low): (W, W),
) -> W {
    let threshold = leftover(count);
    for _ in 1..MOST_REJECTIONS {
        if low >= threshold {
            break;
        }
        (high, low) = multiply(source.draw_word(), count);
    }
    high
}

impl<T: Integer> Integers<T> {
    /// From 0 to `bound - 1`. Needs `bound > 0`.
    #[inline]
    pub fn below(bound: T) -> Result<Self, Error> {
        require(bound > T::zeroed(), Error::BadBound)?;
        Ok(Self { low: Word::ZERO, count: must_cast(bound) })
    }

    /// From `low` to `high`, both included. Needs `low <= high`.
    #[inline]
    pub fn between(low: T, high: T) -> Result<Self, Error> {
        require(low <= high, Error::BadRange)?;
        Ok(Self::from_ends([must_cast(low), must_cast(high)]))
    }

    #[inline(always)]
    fn from_ends([low, high]: [T::Word; 2]) -> Self {
        Self { low, count: Word::truncate(high.into().wrapping_sub(low.into()).wrapping_add(1)) }
    }

    /// Turns the words from `gap` on into variates at the front, up to the first vector with a word to
    /// reject, and returns their number.
    #[inline(always)]
    fn accept_vectors<I: Isa>(
        self,
        isa: I,
        threshold: T::Word,
        words: &mut [T::Word],
        gap: usize,
    ) -> usize {
        let lanes = <T::Word as Word>::Lanes::<I>::LANES;
        let vectors = words[gap..].len() / lanes;
        for index in 0..vectors {
            let done = index * lanes;
            // SAFETY: `vectors` whole vectors follow the gap.
            let source = unsafe { words.get_unchecked(gap + done..).get_unchecked(..lanes) };
            let (high, low) = <T::Word as Word>::Lanes::<I>::load(isa, source).mul_wide(self.count);
            if low.any_below(low.constant(threshold)) {
                return done;
            }
            // SAFETY: the target ends no later than the source.
            let target = unsafe { words.get_unchecked_mut(done..).get_unchecked_mut(..lanes) };
            (high + high.constant(self.low)).store(target);
        }
        vectors * lanes
    }

    /// Turns words into variates, packed at the front, and returns how many were accepted.
    #[inline(always)]
    fn accept<I: Isa>(self, isa: I, words: &mut [T::Word], rejections: &mut u32) -> usize {
        let (threshold, lanes) = (leftover(self.count), <T::Word as Word>::Lanes::<I>::LANES);
        let (mut read, mut written) = (0, 0);
        while read < words.len() {
            let (rest, gap) = (&mut words[written..], read - written);
            // Two vectors share one test for as long as they can.
            let mut done = self.accept_vectors(Paired(isa), threshold, rest, gap);
            done += self.accept_vectors(isa, threshold, &mut rest[done..], gap);
            if done > 0 {
                (read, written, *rejections) = (read + done, written + done, 0);
            }
            for _ in 0..lanes.min(words.len() - read) {
                let (high, low) = multiply(words[read], self.count);
                let good = (low >= threshold) | (*rejections + 1 == MOST_REJECTIONS);
                words[written] = wrapping_add(high, self.low);
                (read, written) = (read + 1, written + usize::from(good));
                *rejections = if good { 0 } else { *rejections + 1 };
            }
        }
        written
    }
}

impl<T: Integer> Sampler for Integers<T> {
    type Value = T;
    const USES_FLOATS: bool = false;

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> T {
        let offset =
            if self.count == Word::ZERO { source.draw_word() } else { below(source, self.count) };
        must_cast(wrapping_add(offset, self.low))
    }

    #[inline(always)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [T]) {
        if out.len() < 16 {
            return out.fill_with(|| self.draw(rng));
        }
        let (range, mut rest): (_, &mut [T::Word]) = (*self, must_cast_slice_mut(out));
        if range.count == Word::ZERO {
            return rng.fill_pieces(rest, |words| {
                words.iter_mut().for_each(|word| *word = wrapping_add(*word, range.low))
            });
        }
        let mut rejections = 0;
        while !rest.is_empty() {
            // As many words as variates are missing: never one too many.
            let piece = rng.fill_piece(rest);
            let mut count = rejections;
            let accepted;
            (accepted, rejections) =
                dispatch!(rng.head.cpu(), |isa| (range.accept(isa, piece, &mut count), count));
            rest = &mut rest[accepted..];
        }
    }
}

impl<T: Integer> Integers<T> {
    pub(crate) const BELOW_KERNELS: Kernels<T::Word> = Kernels::in_step::<Self, 1>();
    pub(crate) const BETWEEN_KERNELS: Kernels<T::Word> = Kernels::in_step::<Self, 2>();

    /// Turns words into variates, where `range` gives each element's. It leaves those with a doubtful word.
    #[inline(always)]
    fn first_attempts<I: Isa>(
        isa: I,
        words: &mut [Column<T::Word>],
        range: impl Fn(usize) -> Self,
    ) -> Mask {
        let mut doubtful = 0;
        for column in words {
            let mut fractions = Column::<T::Word>::ZEROS;
            for at in 0..GROUP {
                let (Self { low, count }, word) = (range(at), column.0[at]);
                let offset;
                (offset, fractions.0[at]) = multiply(word, count);
                column.0[at] = wrapping_add(if count == Word::ZERO { word } else { offset }, low);
            }
            doubtful |= mask_of::<T::Word, I>(
                isa,
                #[inline(always)]
                |at| fractions.0[at] < range(at).count,
            );
        }
        doubtful
    }
}

impl<T: Integer> Kernel<1> for Integers<T> {
    type Word = T::Word;

    #[inline(always)]
    fn serves([bound]: [T::Word; 1]) -> bool {
        must_cast::<_, T>(bound) > T::zeroed()
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        [bounds]: &[Column<T::Word>; 1],
        words: &mut Words<T::Word>,
        wanted: usize,
    ) -> Mask {
        Self::first_attempts(
            isa,
            &mut words[..wanted],
            #[inline(always)]
            |at| Self { low: Word::ZERO, count: bounds.0[at] },
        )
    }
}

impl<T: Integer> Kernel<2> for Integers<T> {
    type Word = T::Word;

    #[inline(always)]
    fn serves([low, high]: [T::Word; 2]) -> bool {
        must_cast::<_, T>(low) <= must_cast(high)
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        ends: &[Column<T::Word>; 2],
        words: &mut Words<T::Word>,
        wanted: usize,
    ) -> Mask {
        Self::first_attempts(
            isa,
            &mut words[..wanted],
            #[inline(always)]
            |at| Self::from_ends(row(ends, at)),
        )
    }
}

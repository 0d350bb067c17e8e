//! Batches of bytes, words, and floats in [0, 1).

use core::marker::PhantomData;
use core::ops::Range;

use bytemuck::cast_slice_mut;

use super::batch::{Batch, Refusal};
use super::recipe::Recipe;
use super::work::{LEAST_WIDTH_TO_FILL, Work, pieces};
use crate::sampling::columns::{Column, Direct, Domain, Kernel, Mask, Words, map_words};
use crate::sampling::sampler::Sampler;
use crate::simd::{Float, Isa, Real, Word, WordMap};
use crate::stream::{TopBits, WordSource};
use crate::{Generator, Store, Value};

/// A type that [`Batch::fill`] draws uniformly: `u8`, `u32`, `u64`, or `f32` and `f64` in [0, 1).
pub trait Raw: Value + Sealed {}

pub trait Sealed: Sized {
    fn fill_batch(batch: &Batch<'_>, out: &mut [Self]) -> Result<(), Refusal>;
}

impl Batch<'_> {
    /// Uniform bytes, words or floats in [0, 1), by the type.
    #[inline]
    pub fn fill<T: Raw>(&self, out: &mut [T]) -> Result<(), Refusal> {
        T::fill_batch(self, out)
    }
}

/// The generator's own draws of a `T`, as a distribution.
#[derive(Clone, Copy)]
struct Plain<T>(PhantomData<T>);

macro_rules! plain {
    ($type:ty, $word:ty, |$source:ident| $draw:expr, |$isa:ident, $columns:ident| $transform:expr) => {
        impl Sampler for Plain<$type> {
            type Value = $type;

            fn draw<W: WordSource + ?Sized>(&self, $source: &mut W) -> $type {
                $draw
            }

            fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [$type]) {
                rng.fill(out);
            }
        }

        impl Domain<0> for Plain<$type> {
            type Word = $word;

            fn contains(_: [$word; 0]) -> bool {
                true
            }
        }

        impl Direct<0> for Plain<$type> {
            #[inline(always)]
            fn transform<I: Isa>(
                $isa: I,
                _: &[Column<$word>; 0],
                words: &mut Words<$word>,
                wanted: usize,
            ) -> Mask {
                let $columns = &mut words[..wanted];
                $transform
            }
        }

        impl Plain<$type> {
            #[inline]
            fn recipe() -> Recipe<'static, $word, $word, 0> {
                Recipe {
                    constructor: &|_: [$word; 0]| Ok(Self(PhantomData)),
                    kernel: Kernel::direct::<Self>(),
                }
            }
        }

        impl Raw for $type {}
        impl Sealed for $type {
            #[inline]
            fn fill_batch(batch: &Batch<'_>, out: &mut [Self]) -> Result<(), Refusal> {
                batch.draw(Plain::<$type>::recipe(), [], bytemuck::must_cast_slice_mut(out))
            }
        }
    };
}
plain!(u32, u32, |source| source.draw_u32(), |_isa, _columns| 0);
plain!(u64, u64, |source| source.draw_u64(), |_isa, _columns| 0);
plain!(f32, u32, |source| TopBits.one(source.draw_u32()), |isa, columns| to_units::<f32, I>(
    isa, columns
));
plain!(f64, u64, |source| source.draw_f64(), |isa, columns| to_units::<f64, I>(isa, columns));

#[inline(always)]
fn to_units<R: Real, I: Isa>(isa: I, columns: &mut [Column<R::Bits>]) -> Mask {
    map_words::<R, I, 0>(
        isa,
        &[],
        columns,
        #[inline(always)]
        |[], words| Float::unit(words),
    )
}

impl Raw for u8 {}
impl Sealed for u8 {
    #[inline]
    fn fill_batch(batch: &Batch<'_>, out: &mut [u8]) -> Result<(), Refusal> {
        batch.check_output(out)?;
        batch.on_threads(out, &|elements, out| draw_bytes(batch, elements, out))
    }
}

/// Writes the words of `elements` to `out`, which holds theirs alone.
pub(super) fn draw_words<W: Word>(batch: &Batch<'_>, elements: Range<usize>, out: &mut [W]) {
    if W::BITS == 32 {
        Work { batch, recipe: Plain::<u32>::recipe(), parameters: [] }
            .draw(elements, cast_slice_mut(out));
    } else {
        Work { batch, recipe: Plain::<u64>::recipe(), parameters: [] }
            .draw(elements, cast_slice_mut(out));
    }
}

/// Draws whole words, and keeps as many of their bytes as each element needs.
#[inline]
fn draw_bytes(batch: &Batch<'_>, elements: Range<usize>, out: &mut [u8]) -> Result<(), Refusal> {
    let (width, words_each) = (batch.width, batch.width.div_ceil(4));
    if words_each >= LEAST_WIDTH_TO_FILL {
        for (element, out) in elements.zip(out.chunks_mut(width)) {
            batch.generator(element)?.fill(out);
        }
        return Ok(());
    }
    let mut words = [0_u32; 1024];
    let at_once = words.len() / words_each;
    for (elements, out) in pieces(elements, at_once).zip(out.chunks_mut(at_once * width)) {
        let words = &mut words[..elements.len() * words_each];
        draw_words(&batch.width(words_each), elements, words);
        words.iter_mut().for_each(|word| *word = word.to_le());
        for (out, words) in out.chunks_mut(width).zip(words.chunks(words_each)) {
            out.copy_from_slice(&bytemuck::must_cast_slice(words)[..width]);
        }
    }
    Ok(())
}

//! Batches of bytes, words, floats in [0, 1), and indices by weights.

use core::marker::PhantomData;
use core::ops::Range;

use bytemuck::must_cast_slice_mut;

use super::batch::Batch;
use super::elements::pieces;
use super::inputs::Parameter;
use super::recipe::{ParameterBits, Recipe};
use super::refusal::Refusal;
use super::work::{LEAST_WIDTH_TO_FILL, Work};
use crate::distributions::choice::weighted::Weighted;
use crate::sampling::columns::{Column, Mask, Words, map_words};
use crate::sampling::kernel::{Kernel, Kernels};
use crate::sampling::sampler::Sampler;
use crate::simd::{Float, Isa, Real, WordMap};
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

    /// Indices by one table of weights, which all ids share.
    pub fn weighted(&self, table: &Weighted<'_>, out: &mut [usize]) -> Result<(), Refusal> {
        self.check_output(out)?;
        self.on_threads(out, &|elements, out| draw_indices(self, table, elements, out))
    }
}

/// The generator's own draws of a `T`, as a distribution.
#[derive(Clone, Copy)]
struct Plain<T>(PhantomData<T>);

macro_rules! plain {
    ($type:ty, $word:ty, $recipe:ident, $draw_batch:ident, |$source:ident| $draw:expr, |$isa:ident, $columns:ident| $transform:expr) => {
        impl Sampler for Plain<$type> {
            type Value = $type;

            fn draw<W: WordSource + ?Sized>(&self, $source: &mut W) -> $type {
                $draw
            }

            fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [$type]) {
                rng.fill(out);
            }
        }

        impl Kernel<0> for Plain<$type> {
            type Word = $word;

            fn serves(_: [$word; 0]) -> bool {
                true
            }

            #[inline(always)]
            fn run<I: Isa>(
                $isa: I,
                _: &[Column<$word>; 0],
                words: &mut Words<$word>,
                wanted: usize,
            ) -> Mask {
                let $columns = &mut words[..wanted];
                $transform;
                0
            }
        }

        pub(super) static $recipe: Recipe<$word, $word> = Recipe {
            constructor: &|_: ParameterBits<$word>| Ok(Plain::<$type>(PhantomData)),
            kernels: Kernels::in_step::<Plain<$type>, 0>(),
            in_turn: None,
        };

        impl Raw for $type {}
        impl Sealed for $type {
            #[inline]
            fn fill_batch(batch: &Batch<'_>, out: &mut [Self]) -> Result<(), Refusal> {
                batch.$draw_batch(&$recipe, &[], must_cast_slice_mut(out))
            }
        }
    };
}
plain!(u32, u32, WORDS_U32, draw_u32, |source| source.draw_u32(), |_isa, _columns| {});
plain!(u64, u64, WORDS_U64, draw_u64, |source| source.draw_u64(), |_isa, _columns| {});
plain!(f32, u32, UNITS_F32, draw_u32, |source| TopBits.one(source.draw_u32()), |isa, columns| {
    to_units::<f32, I>(isa, columns)
});
plain!(
    f64,
    u64,
    UNITS_F64,
    draw_u64,
    |source| source.draw_f64(),
    |isa, columns| to_units::<f64, I>(isa, columns)
);

#[inline(always)]
fn to_units<R: Real, I: Isa>(isa: I, columns: &mut [Column<R::Bits>]) {
    map_words::<R, I, 0>(
        isa,
        &[],
        columns,
        #[inline(always)]
        |[], words| Float::unit(words),
    );
}

impl Raw for u8 {}
impl Sealed for u8 {
    fn fill_batch(batch: &Batch<'_>, out: &mut [u8]) -> Result<(), Refusal> {
        batch.check_output(out)?;
        batch.on_threads(out, &|elements, out| draw_bytes(batch, elements, out))
    }
}

/// Writes the values of `elements` to `out`, which holds theirs alone. `parameters` have been checked.
#[inline(never)]
pub(super) fn draw_part_u32(
    batch: &Batch<'_>,
    recipe: &Recipe<u32, u32>,
    parameters: &[Parameter<'_, u32>],
    elements: Range<usize>,
    out: &mut [u32],
) {
    Work { batch, recipe, parameters }.draw(elements, out);
}

/// The same for wide values.
#[inline(never)]
pub(super) fn draw_part_u64(
    batch: &Batch<'_>,
    recipe: &Recipe<u64, u64>,
    parameters: &[Parameter<'_, u64>],
    elements: Range<usize>,
    out: &mut [u64],
) {
    Work { batch, recipe, parameters }.draw(elements, out);
}

/// Draws whole words, and keeps as many of their bytes as each element needs.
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
        draw_part_u32(&batch.width(words_each), &WORDS_U32, &[], elements, words);
        words.iter_mut().for_each(|word| *word = word.to_le());
        for (out, words) in out.chunks_mut(width).zip(words.chunks(words_each)) {
            out.copy_from_slice(&bytemuck::must_cast_slice(words)[..width]);
        }
    }
    Ok(())
}

/// Draws a word for each index.
fn draw_indices(
    batch: &Batch<'_>,
    table: &Weighted<'_>,
    elements: Range<usize>,
    out: &mut [usize],
) -> Result<(), Refusal> {
    let width = batch.width;
    if width >= LEAST_WIDTH_TO_FILL {
        for (element, out) in elements.zip(out.chunks_mut(width)) {
            batch.fill_element(element, &mut |rng| rng.fill_with(table, out));
        }
        return Ok(());
    }
    let mut words = [0_u64; 512];
    let at_once = words.len() / width;
    for (elements, out) in pieces(elements, at_once).zip(out.chunks_mut(at_once * width)) {
        draw_part_u64(batch, &WORDS_U64, &[], elements, &mut words[..out.len()]);
        out.iter_mut().zip(&words).for_each(|(index, &word)| *index = table.index(word));
    }
    Ok(())
}

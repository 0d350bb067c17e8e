//! Checking a batch, and choosing how to draw it.

use core::ops::Range;

use bytemuck::Pod;

use super::batch::Batch;
use super::each::Each;
use super::elements::Elements;
use super::inputs::Parameter;
use super::recipe::Recipe;
use super::refusal::Refusal;
use super::work::{LEAST_WIDTH_TO_FILL, Work};
use super::{in_step, own_pace};
use crate::sampling::kernel::Kernels;
use crate::simd::Word;
use crate::simd::environment::isolated;
use crate::stream::threads::in_parts;

/// A thread costs tens of microseconds to start, so it gets at least this many elements to check.
const LEAST_CHECKS_PER_THREAD: usize = 1 << 18;

impl Batch<'_> {
    /// Refuses the first element that has a bad parameter.
    pub(crate) fn check<W: Word, T: Pod>(
        &self,
        recipe: &Recipe<W, T>,
        parameters: &[Parameter<'_, W>],
    ) -> Result<(), Refusal> {
        let all = Elements { cpu: self.cpu, recipe, parameters };
        let share = self.share(LEAST_CHECKS_PER_THREAD);
        in_parts::<(), _>(all.to_check(self.ids.count())?, share, &mut [], &|elements, _| {
            isolated(|| all.check(elements).map(drop))
        })
    }

    pub(crate) fn draw<W: Word, T: Pod + Send>(
        &self,
        recipe: &Recipe<W, T>,
        parameters: &[Parameter<'_, W>],
        out: &mut [T],
    ) -> Result<(), Refusal> {
        self.check_output(out)?;
        self.check(recipe, parameters)?;
        let work = Work { batch: self, recipe, parameters };
        self.on_threads(out, &|elements, out| {
            isolated(|| work.draw(elements, out));
            Ok(())
        })
    }
}

/// Defines [`Batch::draw`] and [`Each::draw`] for given types, so that they are compiled here, and not again by every
/// crate that calls them.
macro_rules! compiled_draws {
    ($($name:ident: $word:ty => $value:ty;)*) => {
        impl Batch<'_> {$(compiled_draws!(@method $name, &Self, $word, $value);)*}
        impl Each<'_> {$(compiled_draws!(@method $name, &mut Self, $word, $value);)*}
    };
    (@method $name:ident, $receiver:ty, $word:ty, $value:ty) => {
        #[inline(never)]
        pub(super) fn $name(
            self: $receiver,
            recipe: &Recipe<$word, $value>,
            parameters: &[Parameter<'_, $word>],
            out: &mut [$value],
        ) -> Result<(), Refusal> {
            self.draw(recipe, parameters, out)
        }
    };
}
compiled_draws! {
    draw_u8: u64 => u8;
    draw_u32: u32 => u32;
    draw_u64: u64 => u64;
}

impl<W: Word, T: Pod> Work<'_, W, T> {
    /// Writes the values of `elements` to `out`, which holds theirs alone.
    pub fn draw(&self, elements: Range<usize>, out: &mut [T]) {
        let width = self.batch.width;
        if width >= LEAST_WIDTH_TO_FILL {
            return elements
                .zip(out.chunks_mut(width))
                .for_each(|(element, out)| self.fill(element, out));
        }
        match &self.recipe.kernels {
            Kernels::InStep(kernel) if self.elements().are_worth_vectors(&elements) => {
                in_step::draw(self, kernel, elements, out)
            }
            // A rejection is a NaN as wide as a word.
            Kernels::AtOwnPace(kernels)
                if const { size_of::<T>() == size_of::<W>() }
                    && self.elements().are_worth_vectors(&elements) =>
            {
                own_pace::draw(self, kernels, elements, out);
            }
            _ => {
                for (element, out) in elements.zip(out.chunks_mut(width)) {
                    self.draw_singly(element, 0, out);
                }
            }
        }
    }
}

//! A batch with its distribution, and drawing its elements one by one.

use bytemuck::Pod;

use super::batch::Batch;
use super::element::{Element, OutOfLine};
use super::elements::Elements;
use super::inputs::Parameter;
use super::recipe::Recipe;
use crate::simd::Word;
use crate::stream::WordSource;

/// From this width on, each element gets a generator and a fill of its own.
pub const LEAST_WIDTH_TO_FILL: usize = 64;

/// A batch with its distribution. The parameters have been checked, and all methods run in the default floating-point
/// environment. Elements go by their numbers in the whole batch.
pub struct Work<'a, W: 'static, T: 'static> {
    pub batch: &'a Batch<'a>,
    pub recipe: &'a Recipe<W, T>,
    pub parameters: &'a [Parameter<'a, W>],
}

impl<W: Word, T: Pod> Work<'_, W, T> {
    #[inline(always)]
    pub fn elements(&self) -> Elements<'_, W, T> {
        Elements { cpu: self.batch.cpu, recipe: self.recipe, parameters: self.parameters }
    }

    /// Draws values of `element` after `position` of its 32-bit words, and returns the position after them.
    #[inline(never)]
    pub fn draw_singly(&self, element: usize, position: u32, out: &mut [T]) -> u32 {
        let Batch { key, ids, cpu, .. } = *self.batch;
        let mut source = Element::resumed(key, ids.get(element), position, cpu);
        let parameters = self.elements().parameters_of(element);
        OutOfLine(&mut source)
            .erased(|source| self.recipe.constructor.draw_singly(&parameters, source, out));
        source.position()
    }

    pub fn fill(&self, element: usize, out: &mut [T]) {
        let parameters = self.elements().parameters_of(element);
        self.batch
            .fill_element(element, &mut |rng| self.recipe.constructor.fill(&parameters, rng, out));
    }
}

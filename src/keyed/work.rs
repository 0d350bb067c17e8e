//! A batch with its distribution: checking its parameters, and drawing its elements one by one.

use core::ops::Range;

use bytemuck::Pod;

use super::batch::{Batch, Refusal};
use super::element::{Element, OutOfLine};
use super::inputs::Parameter;
use super::recipe::{ParameterBits, Recipe};
use crate::sampling::columns::{Column, GROUP, Mask};
use crate::sampling::kernel::Parameters;
use crate::simd::{Word, dispatch_vectors};
use crate::stream::WordSource;

/// For fewer elements than this, single draws beat a group's kernels.
pub const LEAST_GROUP: usize = 8;
/// From this width on, each element gets a generator and a fill of its own.
pub const LEAST_WIDTH_TO_FILL: usize = 64;

/// A batch with its distribution. The lengths of the arrays have been checked, and all methods run in the default
/// floating-point environment. Elements go by their numbers in the whole batch.
pub struct Work<'a, W: 'static, T: 'static> {
    pub batch: &'a Batch<'a>,
    pub recipe: &'a Recipe<W, T>,
    pub parameters: &'a [Parameter<'a, W>],
}

/// The parameters of up to [`GROUP`] consecutive elements.
pub struct Group<W> {
    pub parameters: Parameters<W>,
    /// The places that hold an element.
    pub present: Mask,
}

impl<W: Word> Group<W> {
    pub const EMPTY: Self = Self { parameters: [Column::ZEROS; _], present: 0 };

    #[inline(always)]
    pub fn load(&mut self, parameters: &[Parameter<'_, W>], elements: Range<usize>) {
        let is_first = self.present == 0;
        self.present = Mask::MAX >> (GROUP - elements.len());
        for (parameter, column) in parameters.iter().zip(&mut self.parameters) {
            if is_first || !parameter.is_constant() {
                parameter.load(elements.clone(), column);
            }
        }
    }
}

/// `elements` in pieces of at most `size`.
#[inline(always)]
pub fn pieces(mut elements: Range<usize>, size: usize) -> impl Iterator<Item = Range<usize>> {
    core::iter::from_fn(move || {
        let piece = elements.start..elements.start + elements.len().min(size);
        elements.start = piece.end;
        (!piece.is_empty()).then_some(piece)
    })
}

/// The places in `mask`, lowest first.
#[inline(always)]
pub fn places(mut mask: Mask) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let place = (mask != 0).then_some(mask.trailing_zeros() as usize % GROUP);
        mask &= mask.wrapping_sub(1);
        place
    })
}

impl<W: Word, T: Pod> Work<'_, W, T> {
    pub fn has_constant_parameters(&self) -> bool {
        self.parameters.iter().all(|parameter| parameter.is_constant())
    }

    fn parameters_of(&self, element: usize) -> ParameterBits<W> {
        core::array::from_fn(|index| {
            self.parameters.get(index).map_or(W::ZERO, |parameter| parameter.get(element))
        })
    }

    pub fn is_worth_vectors(&self, elements: &Range<usize>) -> bool {
        self.batch.cpu.has_vectors() && elements.len() >= LEAST_GROUP
    }

    /// Refuses the first of `elements` that has a bad parameter.
    pub fn check(&self, elements: Range<usize>) -> Result<(), Refusal> {
        if self.is_worth_vectors(&elements) {
            return dispatch_vectors!(self.batch.cpu, |_isa| self.check_groups(elements));
        }
        elements.into_iter().try_for_each(|element| self.check_one(element))
    }

    #[inline(never)]
    fn check_one(&self, element: usize) -> Result<(), Refusal> {
        let outcome = self.recipe.constructor.check(&self.parameters_of(element));
        outcome.map_err(|error| Refusal { error, element: Some(element) })
    }

    /// What a kernel serves is valid, so only the rest needs the constructor.
    #[inline(always)]
    fn check_groups(&self, elements: Range<usize>) -> Result<(), Refusal> {
        let mut group = Group::EMPTY;
        for elements in pieces(elements, GROUP) {
            group.load(self.parameters, elements.clone());
            let unusual =
                group.present & !self.recipe.kernels.served(self.batch.cpu, &group.parameters);
            for at in places(unusual) {
                self.check_one(elements.start + at)?;
            }
        }
        Ok(())
    }

    /// Draws values of `element` after `position` of its 32-bit words, and returns the position after them.
    #[inline(never)]
    pub fn draw_singly(&self, element: usize, position: u32, out: &mut [T]) -> u32 {
        let Batch { key, ids, cpu, .. } = *self.batch;
        let mut source = Element::resumed(key, ids.get(element), position, cpu);
        let parameters = self.parameters_of(element);
        OutOfLine(&mut source)
            .erased(|source| self.recipe.constructor.draw_singly(&parameters, source, out));
        source.position()
    }

    pub fn fill(&self, element: usize, out: &mut [T]) {
        let parameters = self.parameters_of(element);
        self.batch
            .fill_element(element, &mut |rng| self.recipe.constructor.fill(&parameters, rng, out));
    }
}

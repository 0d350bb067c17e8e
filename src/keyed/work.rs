//! One thread's part of a batch: checking its parameters, and choosing how to draw it.

use core::ops::Range;

use bytemuck::Pod;

use super::batch::{Batch, Refusal};
use super::element::Element;
use super::inputs::Parameter;
use super::recipe::Recipe;
use super::{attempts, direct};
use crate::Backend;
use crate::sampling::columns::{Column, GROUP, Kernel, Mask};
use crate::simd::{Word, dispatch_vectors};

/// For fewer elements than this, single draws beat a group's kernels.
pub const LEAST_GROUP: usize = 8;
/// From this width on, each element gets a generator and a fill of its own.
pub const LEAST_WIDTH_TO_FILL: usize = 64;

/// A batch with its distribution. The lengths of the arrays have been checked, and all methods run in the default
/// floating-point environment. Elements go by their numbers in the whole batch.
pub struct Work<'a, W, T, const N: usize> {
    pub batch: &'a Batch<'a>,
    pub recipe: Recipe<'a, W, T, N>,
    pub parameters: [Parameter<'a, W>; N],
}

/// The parameters of up to [`GROUP`] consecutive elements.
pub struct Group<W, const N: usize> {
    pub parameters: [Column<W>; N],
    /// The places that hold an element.
    pub present: Mask,
}

impl<W: Word, const N: usize> Group<W, N> {
    pub const EMPTY: Self = Self { parameters: [Column::ZEROS; N], present: 0 };

    #[inline(always)]
    pub fn load(&mut self, parameters: &[Parameter<'_, W>; N], elements: Range<usize>) {
        let is_first = self.present == 0;
        self.present = Mask::MAX >> (GROUP - elements.len());
        for index in 0..N {
            if is_first || !parameters[index].is_constant() {
                parameters[index].load(elements.clone(), &mut self.parameters[index]);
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

impl<W: Word, T: Pod, const N: usize> Work<'_, W, T, N> {
    pub fn has_constant_parameters(&self) -> bool {
        self.parameters.iter().all(|parameter| parameter.is_constant())
    }

    fn parameters_of(&self, element: usize) -> [W; N] {
        core::array::from_fn(|index| self.parameters[index].get(element))
    }

    fn is_worth_vectors(&self, elements: &Range<usize>) -> bool {
        self.batch.cpu.backend() != Backend::Scalar && elements.len() >= LEAST_GROUP
    }

    /// Refuses the first of `elements` that has a bad parameter.
    pub fn check(&self, elements: Range<usize>) -> Result<(), Refusal> {
        if self.is_worth_vectors(&elements) {
            return self.check_groups(elements);
        }
        elements.into_iter().try_for_each(|element| self.check_one(element))
    }

    fn check_one(&self, element: usize) -> Result<(), Refusal> {
        let outcome = self.recipe.constructor.check(self.parameters_of(element));
        outcome.map_err(|error| Refusal { error, element: Some(element) })
    }

    /// What a kernel serves is valid, so only the rest needs the constructor.
    #[inline(never)]
    fn check_groups(&self, elements: Range<usize>) -> Result<(), Refusal> {
        let mut group = Group::EMPTY;
        for elements in pieces(elements, GROUP) {
            dispatch_vectors!(self.batch.cpu, |_isa| group
                .load(&self.parameters, elements.clone()));
            let unusual =
                group.present & !self.recipe.kernel.members(self.batch.cpu, &group.parameters);
            places(unusual).try_for_each(|at| self.check_one(elements.start + at))?;
        }
        Ok(())
    }

    /// Writes the values of `elements` to `out`, which holds theirs alone.
    pub fn draw(&self, elements: Range<usize>, out: &mut [T]) {
        let width = self.batch.width;
        if width >= LEAST_WIDTH_TO_FILL {
            return elements
                .zip(out.chunks_mut(width))
                .for_each(|(element, out)| self.fill(element, out));
        }
        if !self.is_worth_vectors(&elements) {
            for (element, out) in elements.zip(out.chunks_mut(width)) {
                self.draw_singly(element, 0, out);
            }
            return;
        }
        match self.recipe.kernel {
            Kernel::Direct(members, transform) => {
                direct::draw(self, members, transform, elements, out)
            }
            Kernel::Attempts(methods) => attempts::draw(self, methods, elements, out),
        }
    }

    /// Draws values of `element` after `position` of its 32-bit words, and returns the position after them.
    #[inline(never)]
    pub fn draw_singly(&self, element: usize, position: u32, out: &mut [T]) -> u32 {
        let Batch { key, ids, cpu, .. } = *self.batch;
        let mut source = Element::resumed(key, ids.get(element), position, cpu);
        self.recipe.constructor.draw_singly(self.parameters_of(element), &mut source, out);
        source.position()
    }

    fn fill(&self, element: usize, out: &mut [T]) {
        let parameters = self.parameters_of(element);
        self.batch
            .fill_element(element, &mut |rng| self.recipe.constructor.fill(parameters, rng, out));
    }
}

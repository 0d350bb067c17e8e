//! Elements with their distribution and their parameters: reading those a group at a time, and checking them.

use core::ops::Range;

use bytemuck::Pod;

use super::inputs::Parameter;
use super::recipe::{ParameterBits, Recipe};
use super::refusal::Refusal;
use crate::sampling::columns::{Column, GROUP, Mask, first_places, places};
use crate::sampling::kernel::Parameters;
use crate::simd::{Word, dispatch_vectors};
use crate::{Cpu, Error};

/// For fewer elements than this, single draws beat a group's kernels.
pub const LEAST_GROUP: usize = 8;

/// All methods run in the default floating-point environment. Elements go by their numbers in the whole call.
#[derive(Clone, Copy)]
pub struct Elements<'a, W: 'static, T: 'static> {
    pub cpu: Cpu,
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
        self.present = first_places(elements.len());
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

impl<W: Word, T: Pod> Elements<'_, W, T> {
    pub fn have_constant_parameters(&self) -> bool {
        self.parameters.iter().all(|parameter| parameter.is_constant())
    }

    pub fn parameters_of(&self, element: usize) -> ParameterBits<W> {
        core::array::from_fn(|index| {
            self.parameters.get(index).map_or(W::ZERO, |parameter| parameter.get(element))
        })
    }

    pub fn are_worth_vectors(&self, elements: &Range<usize>) -> bool {
        self.cpu.has_vectors() && elements.len() >= LEAST_GROUP
    }

    /// Refuses arrays that do not suit `count` elements. Returns the elements whose parameters need a check.
    pub fn to_check(self, count: usize) -> Result<Range<usize>, Refusal> {
        if !self.parameters.iter().all(|parameter| parameter.suits(count)) {
            return Err(Error::WrongLength.into());
        }
        Ok(0..if self.have_constant_parameters() { count.min(1) } else { count })
    }

    /// Refuses the first of `elements` that has a bad parameter. Says whether it has seen that the kernels serve all.
    pub fn check(&self, elements: Range<usize>) -> Result<bool, Refusal> {
        if self.are_worth_vectors(&elements) {
            return dispatch_vectors!(self.cpu, |_isa| self.check_groups(elements));
        }
        elements.into_iter().try_for_each(|element| self.check_one(element)).map(|()| false)
    }

    #[inline(never)]
    fn check_one(&self, element: usize) -> Result<(), Refusal> {
        let outcome = self.recipe.constructor.check(&self.parameters_of(element));
        outcome.map_err(|error| Refusal { error, element: Some(element) })
    }

    /// What a kernel serves is valid, so only the rest needs the constructor.
    #[inline(always)]
    fn check_groups(&self, elements: Range<usize>) -> Result<bool, Refusal> {
        let (mut group, mut are_all_served) = (Group::EMPTY, true);
        for elements in pieces(elements, GROUP) {
            group.load(self.parameters, elements.clone());
            for at in places(self.unusual(&group)) {
                self.check_one(elements.start + at)?;
                are_all_served = false;
            }
        }
        Ok(are_all_served)
    }

    /// The elements of `group` that no kernel serves.
    #[inline(always)]
    pub fn unusual(&self, group: &Group<W>) -> Mask {
        group.present & !self.recipe.kernels.served(self.cpu, &group.parameters)
    }
}

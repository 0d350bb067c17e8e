//! Draws from one stream with a parameter for each element. They share the checks and the kernels of keyed draws.

use core::ops::Range;

use bytemuck::Pod;

use super::elements::{Elements, Group, LEAST_GROUP, pieces};
use super::inputs::Parameter;
use super::recipe::Recipe;
use super::refusal::Refusal;
use crate::sampling::columns::{Column, GROUP, MOST_WORDS, Words};
use crate::sampling::in_turn::Replay;
use crate::sampling::kernel::Kernels;
use crate::sampling::rows::join_rows;
use crate::simd::environment::isolated;
use crate::simd::{Isa, Word, dispatch_vectors};
use crate::stream::{AnySource, WordSource};
use crate::{DynRng, Generator, Store};

/// A generator's draws with a parameter for each element, from [`Generator::each`]. It has a method for each distribution.
///
/// `out` gets what single draws would give in turn, and the generator ends at the same position. Each parameter is a
/// constant, or has a value for each place of `out`: see [`Parameter`].
///
/// ```
/// use lanerng::{Rng, dist::Poisson};
///
/// let (mut rng, mut twin): (Rng, Rng) = (Rng::new(42), Rng::new(42));
/// let (means, mut cases) = ([0.5, 4.0, 50.0], [0; 3]);
/// rng.each().poisson(&means, &mut cases)?;
/// assert_eq!(cases, means.map(|mean| twin.sample(&Poisson::new(mean).unwrap())));
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Debug)]
#[must_use]
pub struct Each<'a>(&'a mut DynRng);

impl<S: Store + ?Sized> Generator<S> {
    /// Draws with a parameter for each element, as in `rng.each().poisson(&means, &mut out)`.
    #[inline]
    pub fn each(&mut self) -> Each<'_> {
        Each(self.as_dyn())
    }
}

/// Refuses the first of `count` elements that has a bad parameter.
#[cfg(feature = "capi")]
pub(crate) fn check_each<W: Word, T: Pod>(
    recipe: &Recipe<W, T>,
    parameters: &[Parameter<'_, W>],
    count: usize,
) -> Result<(), Refusal> {
    let all = Elements { cpu: crate::Cpu::best(), recipe, parameters };
    isolated(|| all.check(all.to_check(count)?).map(drop))
}

impl Each<'_> {
    pub(crate) fn draw<W: Word, T: Pod>(
        &mut self,
        recipe: &Recipe<W, T>,
        parameters: &[Parameter<'_, W>],
        out: &mut [T],
    ) -> Result<(), Refusal> {
        let (all, rng) = (Elements { cpu: self.0.cpu(), recipe, parameters }, &mut *self.0);
        isolated(move || {
            let are_all_served = all.check(all.to_check(out.len())?)?;
            let has_vector_code =
                recipe.in_turn.is_some() || matches!(recipe.kernels, Kernels::InStep(_));
            if all.have_constant_parameters() && !out.is_empty() {
                recipe.constructor.fill(&all.parameters_of(0), rng, out);
            } else if has_vector_code && all.are_worth_vectors(&(0..out.len())) {
                dispatch_vectors!(all.cpu, |isa| draw_groups(isa, &all, are_all_served, rng, out));
            } else {
                rng.erased(|source| draw_singly(&all, 0..out.len(), source, out));
            }
            Ok(())
        })
    }
}

/// `out` has the places of all elements.
#[inline(never)]
fn draw_singly<W: Word, T: Pod>(
    all: &Elements<'_, W, T>,
    elements: Range<usize>,
    source: &mut AnySource<'_>,
    out: &mut [T],
) {
    for element in elements {
        all.recipe.constructor.draw_singly(
            &all.parameters_of(element),
            source,
            &mut out[element..=element],
        );
    }
}

#[inline(always)]
fn draw_groups<I: Isa, W: Word, T: Pod>(
    isa: I,
    all: &Elements<'_, W, T>,
    are_all_served: bool,
    rng: &mut DynRng,
    out: &mut [T],
) {
    let (mut group, mut words) = (Group::EMPTY, [Column::ZEROS; MOST_WORDS]);
    for elements in pieces(0..out.len(), GROUP) {
        group.load(all.parameters, elements.clone());
        let unusual = if are_all_served { 0 } else { all.unusual(&group) };
        // From the first unusual element on, the rest of the group is drawn singly.
        let usual = elements.len().min(unusual.trailing_zeros() as usize);
        let usual = elements.start..elements.start + if usual < LEAST_GROUP { 0 } else { usual };
        if !usual.is_empty() {
            draw_usual(isa, all, &group, usual.clone(), &mut words, rng, out);
        }
        if usual.end < elements.end {
            rng.erased(|source| draw_singly(all, usual.end..elements.end, source, out));
        }
    }
}

/// For `elements` at the front of `group`.
#[inline(always)]
fn draw_usual<I: Isa, W: Word, T: Pod>(
    isa: I,
    all: &Elements<'_, W, T>,
    group: &Group<W>,
    elements: Range<usize>,
    words: &mut Words<W>,
    rng: &mut DynRng,
    out: &mut [T],
) {
    let count = elements.len();
    if let Some(in_turn) = all.recipe.in_turn {
        in_turn(rng, &group.parameters, count, words);
        return join_rows(isa, &words[..1], 0, 1, &mut out[elements]);
    }
    let Kernels::InStep(kernel) = all.recipe.kernels else {
        unreachable!("those are drawn singly")
    };
    rng.fill_words(&mut words[0].0[..count]);
    let drawn = words[0];
    let left_over = (kernel.run)(all.cpu, &group.parameters, words, 1);
    join_rows(isa, &words[..1], 0, 1, &mut out[elements.clone()]);
    // An element that the kernel leaves may take more than its one word, which moves those of the rest.
    let done = left_over.trailing_zeros() as usize;
    if done < count {
        let mut replay = Replay { words: &drawn.0[done..count], rng };
        replay.erased(|source| draw_singly(all, elements.start + done..elements.end, source, out));
    }
}

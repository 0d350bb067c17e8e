//! A batch of ids under one key: its options, its checks and its threads.

use core::fmt;

use bytemuck::Pod;

use super::inputs::{Ids, Parameter};
use super::key::Key;
use super::recipe::Recipe;
use super::work::Work;
use crate::distributions::choice::weighted::Weighted;
use crate::engine::{Engine, Philox4x32};
use crate::sampling::columns::{GROUP, Kernel, Mask};
use crate::simd::Word;
use crate::simd::environment::isolated;
use crate::stream::threads::{MOST_THREADS, Task, in_parts};
use crate::{Cpu, DynRng, Error, Rng};

/// The most values that one id can get from a batch. With it, no sampler comes near the block that makes children.
pub const MAX_WIDTH: usize = 1 << 16;

/// A thread costs tens of microseconds to start, so it gets at least this many values to draw.
const LEAST_VALUES_PER_THREAD: usize = 1 << 15;
/// Or this many elements to check.
const LEAST_CHECKS_PER_THREAD: usize = 1 << 18;

/// Why a batch was refused. It has written nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    /// What was wrong.
    pub error: Error,
    /// For a bad parameter, the first place in the batch that has one. It is an index, not an id.
    pub element: Option<usize>,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, element: None }
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        refusal.error
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.element {
            Some(element) => write!(f, "element {element}: {}", self.error),
            None => self.error.fmt(f),
        }
    }
}

impl core::error::Error for Refusal {}

/// Ids under a key, from [`Key::batch`], with a method for each distribution.
///
/// Value `j` of id number `i` goes to `out[i * width + j]`, and `out` must have exactly that many places. Each
/// parameter is a constant, or has a value for each id: see [`Parameter`]. A batch holds no position, so every call
/// starts from each id's first word. Give each purpose a [child](Key::child) of its own.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Batch<'a> {
    pub(super) key: Key,
    pub(crate) ids: Ids<'a>,
    pub(crate) width: usize,
    pub(crate) threads: usize,
    pub(super) cpu: Cpu,
}

impl<'a> Batch<'a> {
    #[inline]
    pub(super) fn new(key: Key, ids: Ids<'a>) -> Self {
        Self { key, ids, width: 1, threads: 1, cpu: Cpu::best() }
    }

    /// Gives each id `width` values, from 1 to [`MAX_WIDTH`]: those of as many single draws.
    #[inline]
    pub fn width(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// Uses up to `threads` threads, and fewer for a short batch. No value depends on it.
    #[cfg(feature = "std")]
    #[inline]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Uses this instruction set in place of the CPU's widest. No value depends on it.
    #[inline]
    pub fn on(self, cpu: Cpu) -> Self {
        Self { cpu, ..self }
    }

    /// Indices by one table of weights, which all ids share.
    pub fn weighted(&self, table: &Weighted<'_>, out: &mut [usize]) -> Result<(), Refusal> {
        let kernel = Kernel::<u64, 0>::Direct(|_, _| Mask::MAX, &|_, _, words, wanted| {
            let all_words = words[..wanted].iter_mut().flat_map(|column| &mut column.0);
            all_words.for_each(|word| *word = table.index(*word) as u64);
            0
        });
        self.draw(Recipe { constructor: &|_: [u64; 0]| Ok(*table), kernel }, [], out)
    }

    /// The generator that defines the values of id number `element`.
    #[inline(always)]
    pub(super) fn generator(&self, element: usize) -> Result<Rng<Philox4x32>, Error> {
        let ([first, second, third], id) = (self.key.words, self.ids.get(element));
        let state = [first, second, 0, third, id as u32, (id >> 32) as u32];
        let mut rng = Rng::from_engine(Philox4x32::from_state(&state)?);
        rng.head.ceiling = crate::simd::Ceiling::at(self.cpu);
        Ok(rng)
    }

    /// Lets `fill` draw from that generator, which is too large for its callers' frames.
    #[inline(never)]
    pub(super) fn fill_element(&self, element: usize, fill: &mut dyn FnMut(&mut DynRng)) {
        if let Ok(rng) = &mut self.generator(element) {
            fill(rng);
        }
    }

    /// The number of values, if the width and the ids are allowed.
    pub(crate) fn length(&self) -> Result<usize, Error> {
        if !(1..=MAX_WIDTH).contains(&self.width) {
            Err(Error::BadWidth)
        } else if self.ids.wrap() {
            Err(Error::IdsWrap)
        } else {
            self.ids.count().checked_mul(self.width).ok_or(Error::BadArgument)
        }
    }

    pub(super) fn check_output<T>(&self, out: &[T]) -> Result<(), Error> {
        if self.length()? == out.len() { Ok(()) } else { Err(Error::WrongLength) }
    }

    /// Refuses the first element that has a bad parameter.
    pub(crate) fn check<W: Word, T: Pod, const N: usize>(
        &self,
        recipe: Recipe<'_, W, T, N>,
        parameters: [Parameter<'_, W>; N],
    ) -> Result<(), Refusal> {
        let (work, count) = (Work { batch: self, recipe, parameters }, self.ids.count());
        if !parameters.iter().all(|parameter| parameter.suits(count)) {
            return Err(Error::WrongLength.into());
        }
        let count = if work.has_constant_parameters() { count.min(1) } else { count };
        let share = self.share(LEAST_CHECKS_PER_THREAD);
        in_parts::<(), _>(0..count, share, &mut [], &|elements, _| {
            isolated(|| work.check(elements))
        })
    }

    pub(crate) fn draw<W: Word, T: Pod + Send, const N: usize>(
        &self,
        recipe: Recipe<'_, W, T, N>,
        parameters: [Parameter<'_, W>; N],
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

    /// Shares the elements and their output among the threads.
    pub(super) fn on_threads<T: Send>(
        &self,
        out: &mut [T],
        task: Task<'_, T, Refusal>,
    ) -> Result<(), Refusal> {
        if self.threads <= 1 {
            return task(0..self.ids.count(), out);
        }
        in_parts(
            0..self.ids.count(),
            self.share(LEAST_VALUES_PER_THREAD.div_ceil(self.width)),
            out,
            task,
        )
    }

    /// How many elements each thread takes.
    fn share(&self, least: usize) -> usize {
        let share = self.ids.count().div_ceil(self.threads.clamp(1, MOST_THREADS)).max(least);
        // Whole groups, unless that would leave threads idle.
        if share > 16 * GROUP {
            share.checked_next_multiple_of(GROUP).unwrap_or(share)
        } else {
            share
        }
    }
}

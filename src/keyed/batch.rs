//! A batch of ids under one key: its options, its checks and its threads.

use super::inputs::Ids;
use super::key::Key;
use super::refusal::Refusal;
use crate::engine::{Engine, Philox4x32};
use crate::sampling::columns::GROUP;
use crate::simd::Ceiling;
use crate::stream::threads::{MOST_THREADS, Task, in_parts};
use crate::{Cpu, DynRng, Error, Rng};

/// The most values that one id can get from a batch. With it, no sampler comes near the block that makes children.
pub const MAX_WIDTH: usize = 1 << 16;

/// A thread costs tens of microseconds to start, so it gets at least this many values to draw.
const LEAST_VALUES_PER_THREAD: usize = 1 << 15;

/// Ids under a key, from [`Key::batch`], with a method for each distribution.
///
/// Value `j` of id number `i` goes to `out[i * width + j]`, and `out` must have exactly that many places. Each
/// parameter is a constant, or has a value for each id: see [`Parameter`](super::Parameter). A batch holds no position, so every call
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

impl Key {
    /// The draws of many ids: a range, or a list of `u32` or `u64`.
    #[inline]
    pub fn batch<'a>(self, ids: impl Into<Ids<'a>>) -> Batch<'a> {
        Batch { key: self, ids: ids.into(), width: 1, threads: 1, cpu: Cpu::best() }
    }
}

impl Batch<'_> {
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

    /// The generator that defines the values of id number `element`.
    #[inline(always)]
    pub(super) fn generator(&self, element: usize) -> Result<Rng<Philox4x32>, Error> {
        let ([first, second, third], id) = (self.key.words, self.ids.get(element));
        let state = [first, second, 0, third, id as u32, (id >> 32) as u32];
        let mut rng = Rng::from_engine(Philox4x32::from_state(&state)?);
        rng.head.ceiling = Ceiling::at(self.cpu);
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
    pub(super) fn share(&self, least: usize) -> usize {
        let share = self.ids.count().div_ceil(self.threads.clamp(1, MOST_THREADS)).max(least);
        // Whole groups, unless that would leave threads idle.
        if share > 16 * GROUP {
            share.checked_next_multiple_of(GROUP).unwrap_or(share)
        } else {
            share
        }
    }
}

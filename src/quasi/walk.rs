//! Writes a range of points, a block at a time.

use core::ops::Range;

use super::cells::{self, MOST_LANES, Place};
use super::quantile;
use super::table::Layout;
use crate::Cpu;
use crate::simd::{Isa, Real, Vector, dispatch};

/// The most columns of the table that are walked at once. Their state is on the stack.
const STRIP: usize = if cfg!(target_os = "none") { 64 } else { 1024 };
/// Uniforms become normals once there are this many, while they are still in the cache.
const RUN: usize = 2048;

#[derive(Clone, Copy)]
pub struct Walk<'a> {
    pub layout: Layout,
    pub table: &'a [u32],
    pub cpu: Cpu,
    pub place: Place,
    pub to_normals: bool,
}

impl Walk<'_> {
    /// `out` holds whole points, of which the last has an index below 2^32.
    #[inline(always)]
    pub fn write<R: Real>(&self, first: u32, mut out: &mut [R]) {
        let Layout { dimension, fold, .. } = self.layout;
        let width = self.layout.width();
        let (mut block, mut start) = (first >> fold, (first % (1 << fold)) as usize * dimension);
        // At most three turns: the end of a block, whole blocks, and the start of one.
        while !out.is_empty() {
            let columns = start..width.min(start + out.len());
            let blocks = if columns.len() == width { out.len() / width } else { 1 };
            let (now, later) = out.split_at_mut(blocks * columns.len());
            self.write_strips(block, columns, now);
            (block, start, out) = (block.wrapping_add(blocks as u32), 0, later);
        }
    }

    /// Writes `columns` of each block from `first` on.
    #[inline(always)]
    fn write_strips<R: Real>(&self, first: u32, columns: Range<usize>, out: &mut [R]) {
        let mut start = columns.start;
        while start < columns.end {
            let left = columns.end - start;
            // No strip is left that is narrower than a vector.
            let length = if left <= STRIP { left } else { STRIP.min(left - MOST_LANES) };
            let (strip, out) = (start..start + length, &mut out[start - columns.start..]);
            // Clearing all of the larger room would take longer than a few points do.
            if length <= STRIP / 8 {
                self.write_strip(first, strip, &mut Aligned([0; STRIP / 8]).0, out);
            } else {
                self.write_strip(first, strip, &mut Aligned([0; STRIP]).0, out);
            }
            start += length;
        }
    }

    /// Writes `columns` at the start of `out`, and then after each width of a block. `zeros` has a word for each.
    #[inline(never)]
    fn write_strip<R: Real>(
        &self,
        first: u32,
        columns: Range<usize>,
        zeros: &mut [u32],
        out: &mut [R],
    ) {
        let cpu = self.cpu.no_wider_than(columns.len() * size_of::<u32>());
        dispatch!(cpu, |isa| self.write_strip_on(isa, first, columns, zeros, out));
    }

    #[inline(always)]
    fn write_strip_on<R: Real, I: Isa>(
        self,
        isa: I,
        first: u32,
        columns: Range<usize>,
        zeros: &mut [u32],
        out: &mut [R],
    ) {
        let (lanes, width, length) = (I::U32::LANES, self.layout.width(), columns.len());
        let row = |number: u32| &self.table[number as usize * width + columns.start..][..length];
        // The last vector overlaps the one before it, and so its state lies apart.
        let (last, leading) = (length - lanes, (length - 1) / lanes * lanes);
        let state = &mut zeros[..leading];
        let mut last_state = I::U32::splat(isa, 0);

        // The rows that sum to the first block, but for row 0, which the first step adds.
        let mut gray = first ^ (first >> 1);
        while gray != 0 {
            let row = row(1 + gray.trailing_zeros());
            for (state, row) in state.chunks_exact_mut(lanes).zip(row.chunks_exact(lanes)) {
                (I::U32::load(isa, state) ^ I::U32::load(isa, row)).store(state);
            }
            last_state = last_state ^ I::U32::load(isa, &row[last..]);
            gray &= gray - 1;
        }

        let (mut block, mut step, mut at, mut finished) = (first, row(0), 0, 0);
        loop {
            let target = &mut out[at..][..length];
            let sources = state.chunks_exact_mut(lanes).zip(step.chunks_exact(lanes));
            for ((state, step), target) in sources.zip(target.chunks_exact_mut(lanes)) {
                let bits = I::U32::load(isa, state) ^ I::U32::load(isa, step);
                bits.store(state);
                cells::store::<R, I>(bits, self.place, target);
            }
            last_state = last_state ^ I::U32::load(isa, &step[last..]);
            cells::store::<R, I>(last_state, self.place, &mut target[last..]);

            let (end, is_last) = (at + length, at + width >= out.len());
            at += width;
            if self.to_normals && (is_last || length < width || end - finished >= RUN) {
                quantile::replace_middles(self.cpu, &mut out[finished..end]);
                finished = at;
            }
            if is_last {
                return;
            }
            block += 1;
            step = row(1 + block.trailing_zeros());
        }
    }
}

#[repr(align(64))]
struct Aligned<T>(T);

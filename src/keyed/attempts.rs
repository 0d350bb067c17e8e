//! Batches of distributions that reject, so that each element goes at its own pace.
//!
//! Elements wait in the slots of a group. A round makes one attempt in every slot, and the elements that it finishes
//! give their slots to the next ones. So every vector is full, and holds only elements of one method.

use core::ops::Range;

use bytemuck::Pod;

use super::blocks::{words_per_block, write_blocks};
use super::inputs::IdColumns;
use super::recipe::variate;
use super::work::{Group, LEAST_GROUP, Work, pieces, places};
use crate::dist::columns::{Column, GROUP, MOST_WORDS, Mask, Method, Words, mask_of};
use crate::simd::{Word, dispatch_vectors};
use crate::{Cpu, Key};

/// Each method makes a pass over this many elements, whose inputs stay in the cache for the next.
const PIECE: usize = 64 * GROUP;
/// After this many rejections the sampler takes over, because it knows what to do if they never end.
const MOST_TRIES: usize = 16;

#[inline(never)]
pub fn draw<W: Word, T: Pod, const N: usize>(
    work: &Work<'_, W, T, N>,
    methods: &[Method<W, N>],
    elements: Range<usize>,
    out: &mut [T],
) {
    let (width, mut group, mut slots) =
        (work.batch.width, Group::EMPTY, Slots::new(work.batch.width));
    for (piece, out) in pieces(elements, PIECE).zip(out.chunks_mut(PIECE * width)) {
        let mut waiting = [Mask::MAX; PIECE / GROUP];
        for method in methods {
            let mut pass =
                Pass { work, method, first: piece.start, out: &mut *out, slots: &mut slots };
            for (elements, waiting) in pieces(piece.clone(), GROUP).zip(&mut waiting) {
                if *waiting != 0 {
                    group.load(work.batch, &work.parameters, elements.clone());
                    let members = (method.members)(work.batch.cpu, &group.parameters);
                    *waiting &= !members;
                    pass.admit(&group, members & group.present, elements.start);
                }
            }
            pass.finish();
        }
        for (elements, waiting) in pieces(piece.clone(), GROUP).zip(waiting) {
            for element in places(waiting)
                .map(|at| elements.start + at)
                .take_while(|&element| element < elements.end)
            {
                work.draw_singly(element, 0, &mut out[(element - piece.start) * width..][..width]);
            }
        }
    }
}

/// How far the element in each slot has come. A free slot stands at the start.
struct Progress {
    /// Where in the piece's output the next value goes.
    target: Column<u32>,
    values_left: Column<u32>,
    /// The numbers of the first word of the next attempt, and of the first attempt at this value.
    next_word: Column<u32>,
    value_start: Column<u32>,
}

struct Slots<W, const N: usize> {
    busy: Mask,
    ids: IdColumns,
    parameters: [Column<W>; N],
    progress: Progress,
    words: Words<W>,
}

impl<W: Word, const N: usize> Slots<W, N> {
    #[inline(always)]
    fn new(width: usize) -> Self {
        let (zeros, values_left) = (Column::ZEROS, Column([width as u32; GROUP]));
        Self {
            busy: 0,
            ids: [zeros; 2],
            parameters: [Column::ZEROS; N],
            progress: Progress { target: zeros, values_left, next_word: zeros, value_start: zeros },
            words: [Column::ZEROS; MOST_WORDS],
        }
    }
}

/// One method's pass over a piece.
struct Pass<'a, W, T, const N: usize> {
    work: &'a Work<'a, W, T, N>,
    method: &'a Method<W, N>,
    /// The number of the piece's first element.
    first: usize,
    out: &'a mut [T],
    slots: &'a mut Slots<W, N>,
}

impl<W: Word, T: Pod, const N: usize> Pass<'_, W, T, N> {
    /// Gives slots to the `members` of the group that starts at element `start`, and runs a round when none is free.
    fn admit(&mut self, group: &Group<W, N>, mut members: Mask, start: usize) {
        let (cpu, width) = (self.work.batch.cpu, self.work.batch.width as u32);
        let first_target = (start - self.first) as u32 * width;
        while members != 0 {
            members = move_in(cpu, self.slots, group, members, (first_target, width));
            while self.slots.busy == Mask::MAX {
                self.round();
            }
        }
    }

    /// Finishes the elements in the slots.
    fn finish(&mut self) {
        while self.slots.busy.count_ones() as usize >= LEAST_GROUP {
            self.round();
        }
        for slot in places(self.slots.busy) {
            self.draw_singly(slot, self.slots.progress.values_left.0[slot]);
        }
    }

    fn round(&mut self) {
        let (batch, method, slots) = (self.work.batch, self.method, &mut *self.slots);
        write_next_words(
            batch.cpu,
            batch.key,
            &slots.ids,
            &slots.progress.next_word,
            method.words,
            &mut slots.words,
        );
        (method.attempt)(batch.cpu, &slots.parameters, &mut slots.words);
        // What a rejection writes is overwritten later.
        scatter(batch.cpu, &slots.words[0], &slots.progress.target, slots.busy, self.out);

        let words = method.words as u32;
        let patience = if method.retries { MOST_TRIES as u32 * words } else { words };
        let (finished, stuck) = slots.progress.advance(
            batch.cpu,
            &slots.words[0],
            [words, patience, batch.width as u32],
        );
        let (stuck, idle) = (stuck & slots.busy, !slots.busy);
        slots.busy &= !finished;
        // Free slots have made attempts too.
        places(idle).for_each(|slot| slots.progress.restart(slot, batch.width));
        places(stuck).for_each(|slot| self.draw_singly(slot, 1));
    }

    /// Lets the sampler draw the next `count` values in `slot`.
    fn draw_singly(&mut self, slot: usize, count: u32) {
        let (progress, width, halves) =
            (&mut self.slots.progress, self.work.batch.width, W::BITS / 32);
        let target = progress.target.0[slot] as usize;
        let (element, out) =
            (self.first + target / width, &mut self.out[target..][..count as usize]);
        let next_word =
            self.work.draw_singly(element, progress.value_start.0[slot] * halves, out) / halves;
        (progress.next_word.0[slot], progress.value_start.0[slot]) = (next_word, next_word);
        progress.target.0[slot] += count;
        progress.values_left.0[slot] -= count;
        if progress.values_left.0[slot] == 0 {
            progress.restart(slot, width);
            self.slots.busy &= !(1 << slot);
        }
    }
}

/// Moves `members` of `group` into free slots, and returns those that found none.
#[inline(never)]
fn move_in<W: Word, const N: usize>(
    cpu: Cpu,
    slots: &mut Slots<W, N>,
    group: &Group<W, N>,
    members: Mask,
    (first_target, width): (u32, u32),
) -> Mask {
    dispatch_vectors!(cpu, |_isa| {
        let (mut members, mut free) = (members, !slots.busy);
        for _ in 0..members.count_ones().min(free.count_ones()) {
            let (at, slot) =
                (members.trailing_zeros() as usize % GROUP, free.trailing_zeros() as usize % GROUP);
            (members, free) = (members & members.wrapping_sub(1), free & free.wrapping_sub(1));
            for half in 0..2 {
                slots.ids[half].0[slot] = group.ids[half].0[at];
            }
            for index in 0..N {
                slots.parameters[index].0[slot] = group.parameters[index].0[at];
            }
            slots.progress.target.0[slot] = first_target + at as u32 * width;
        }
        slots.busy = !free;
        members
    })
}

/// Writes `count` words of each element to `words`, from its word number `next_word` on.
#[inline(never)]
fn write_next_words<W: Word>(
    cpu: Cpu,
    key: Key,
    ids: &IdColumns,
    next_word: &Column<u32>,
    count: usize,
    words: &mut Words<W>,
) {
    let per_block = words_per_block::<W>();
    dispatch_vectors!(cpu, |_isa| {
        // Each bit is set if it is in any element's offset within its block.
        let offsets = next_word.0.iter().fold(0, |any, word| any | word) as usize % per_block;
        for block in 0..(offsets + count).div_ceil(per_block) {
            let mut numbers = Column::ZEROS;
            for at in 0..GROUP {
                numbers.0[at] = next_word.0[at] / per_block as u32 + block as u32;
            }
            write_blocks(cpu, key, &numbers, ids, &mut words[block * per_block..]);
        }
        for shift in [2, 1] {
            if offsets & shift != 0 {
                for index in 0..MOST_WORDS - shift {
                    for at in 0..GROUP {
                        let (here, later) = (words[index].0[at], words[index + shift].0[at]);
                        words[index].0[at] =
                            if next_word.0[at] & shift as u32 != 0 { later } else { here };
                    }
                }
            }
        }
    });
}

#[inline(never)]
fn scatter<W: Word, T: Pod>(
    cpu: Cpu,
    values: &Column<W>,
    targets: &Column<u32>,
    busy: Mask,
    out: &mut [T],
) {
    dispatch_vectors!(cpu, |_isa| {
        let mut write = |slot: usize| out[targets.0[slot] as usize] = variate(values.0[slot]);
        if busy == Mask::MAX {
            (0..GROUP).for_each(&mut write)
        } else {
            places(busy).for_each(&mut write)
        }
    });
}

impl Progress {
    fn restart(&mut self, slot: usize, width: usize) {
        (self.values_left.0[slot], self.next_word.0[slot], self.value_start.0[slot]) =
            (width as u32, 0, 0);
    }

    /// Counts an attempt of `words` words in every slot. Returns the slots whose elements are finished, which it
    /// restarts, and those that have spent `patience` words on one value.
    #[inline(never)]
    fn advance<W: Word>(
        &mut self,
        cpu: Cpu,
        values: &Column<W>,
        [words, patience, width]: [u32; 3],
    ) -> (Mask, Mask) {
        let infinity =
            if W::BITS == 32 { f32::INFINITY.to_bits().into() } else { f64::INFINITY.to_bits() };
        let (infinity, all_but_sign) = (W::truncate(infinity), u64::MAX >> (65 - W::BITS));
        dispatch_vectors!(cpu, |_isa| {
            for at in 0..GROUP {
                let is_accepted = W::truncate(values.0[at].into() & all_but_sign) <= infinity;
                let left = self.values_left.0[at].wrapping_sub(is_accepted.into());
                let next_word =
                    if left == 0 { 0 } else { self.next_word.0[at].wrapping_add(words) };
                self.target.0[at] = self.target.0[at].wrapping_add(is_accepted.into());
                self.values_left.0[at] = if left == 0 { width } else { left };
                self.next_word.0[at] = next_word;
                self.value_start.0[at] =
                    if is_accepted { next_word } else { self.value_start.0[at] };
            }
            let finished = mask_of(
                #[inline(always)]
                |at| self.next_word.0[at] == 0,
            );
            let stuck = mask_of(
                #[inline(always)]
                |at| self.next_word.0[at].wrapping_sub(self.value_start.0[at]) >= patience,
            );
            (finished, stuck)
        })
    }
}

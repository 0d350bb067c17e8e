//! Batches of distributions that reject, so that each element goes at its own pace.
//!
//! Elements wait in the slots of a group. A round makes one attempt in every slot, and the elements that it finishes
//! give their slots to the next ones. So every vector is full, and holds only elements of one method.

use core::ops::Range;

use bytemuck::Pod;

use super::slots::{Pace, Progress, Slots};
use super::work::{Group, LEAST_GROUP, Work, pieces, places};
use crate::sampling::columns::{Column, GROUP, Mask, Method};
use crate::simd::{Isa, Word, dispatch_vectors};

/// Each method makes a pass over this many elements, whose inputs stay in the cache for the next.
const PIECE: usize = 64 * GROUP;
/// After this many rejections the sampler takes over, because it knows what to do if they never end.
const MOST_TRIES: u32 = 16;

/// For each group of a piece, the elements that no method has taken yet.
type Waiting = [Mask; PIECE / GROUP];

#[inline(never)]
pub fn draw<W: Word, T: Pod, const N: usize>(
    work: &Work<'_, W, T, N>,
    methods: &[Method<W, N>],
    elements: Range<usize>,
    out: &mut [T],
) {
    let (width, mut group, mut slots) = (work.batch.width, Group::EMPTY, Slots::FREE);
    for (piece, out) in pieces(elements, PIECE).zip(out.chunks_mut(PIECE * width)) {
        let mut waiting: Waiting = [Mask::MAX; _];
        for method in methods {
            let mut pass =
                Pass { work, method, piece: piece.clone(), out: &mut *out, slots: &mut slots };
            dispatch_vectors!(work.batch.cpu, |isa| pass.run(isa, &mut group, &mut waiting));
        }
        for (elements, waiting) in pieces(piece.clone(), GROUP).zip(waiting) {
            let left_over = places(waiting).map(|at| elements.start + at);
            for element in left_over.take_while(|&element| element < elements.end) {
                work.draw_singly(element, 0, &mut out[(element - piece.start) * width..][..width]);
            }
        }
    }
}

/// One method's pass over a piece.
struct Pass<'a, W, T, const N: usize> {
    work: &'a Work<'a, W, T, N>,
    method: &'a Method<W, N>,
    piece: Range<usize>,
    /// The piece's values.
    out: &'a mut [T],
    slots: &'a mut Slots<W, N>,
}

impl<W: Word, T: Pod, const N: usize> Pass<'_, W, T, N> {
    #[inline(always)]
    fn run<I: Isa>(&mut self, isa: I, group: &mut Group<W, N>, waiting: &mut Waiting) {
        let (batch, mut ids) = (self.work.batch, Column::ZEROS);
        for (elements, waiting) in pieces(self.piece.clone(), GROUP).zip(waiting) {
            if *waiting == 0 {
                continue;
            }
            group.load(&self.work.parameters, elements.clone());
            batch.ids.load(elements.start, &mut ids);
            let mut members = (self.method.members)(batch.cpu, &group.parameters) & group.present;
            *waiting &= !members;
            while members != 0 {
                members = self.slots.move_in(
                    group,
                    &ids,
                    (elements.start - self.piece.start) as u32,
                    members,
                );
                while self.slots.busy == Mask::MAX {
                    self.round(isa);
                }
            }
        }
        while self.slots.busy.count_ones() as usize >= LEAST_GROUP {
            self.round(isa);
        }
        for slot in places(self.slots.busy) {
            self.draw_singly(slot, batch.width as u32 - self.slots.progress.values_done.0[slot]);
        }
        // In the last rounds, free slots have made attempts too.
        self.slots.progress = Progress::START;
        // The next method's free slots must not search by this one's parameters, which could take very long.
        self.slots.parameters = [Column::ZEROS; N];
    }

    /// One attempt in every slot.
    #[inline(always)]
    fn round<I: Isa>(&mut self, isa: I) {
        let (batch, method, slots, out) =
            (self.work.batch, self.method, &mut *self.slots, &mut *self.out);
        let (width, words) = (batch.width as u32, method.words as u32);
        let pace = Pace {
            width,
            words,
            patience: if method.retries { MOST_TRIES * words } else { words },
        };
        // An entry of its own, so that the two callers share the code.
        let (finished, stuck) = isa.enable(
            #[inline(always)]
            || {
                slots.make_words(isa, batch.key, method.words);
                (method.attempt)(batch.cpu, &slots.parameters, &mut slots.words);
                slots.scatter(isa, pace.width, out);
                slots.progress.advance(isa, &slots.words[0], pace)
            },
        );
        slots.busy &= !finished;
        for slot in places(stuck & slots.busy) {
            self.draw_singly(slot, 1);
        }
    }

    /// Lets the sampler draw the next `count` values in `slot`.
    #[inline(never)]
    fn draw_singly(&mut self, slot: usize, count: u32) {
        let (progress, width, halves) =
            (&mut self.slots.progress, self.work.batch.width, W::BITS / 32);
        let (element, done) = (progress.element.0[slot] as usize, progress.values_done.0[slot]);
        let out = &mut self.out[element * width + done as usize..][..count as usize];
        let position = self.work.draw_singly(
            self.piece.start + element,
            progress.value_start.0[slot] * halves,
            out,
        );
        let (mut done, mut next_word) = (done + count, position / halves);
        if done as usize == width {
            (done, next_word) = (0, 0);
            self.slots.busy &= !(1 << slot);
        }
        progress.values_done.0[slot] = done;
        (progress.next_word.0[slot], progress.value_start.0[slot]) = (next_word, next_word);
    }
}

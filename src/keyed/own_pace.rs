//! Batches of distributions that reject, so that each element goes at its own pace.
//!
//! Elements wait in the seats of a group. A round makes one attempt in every seat, and the elements that it finishes
//! give their seats to the next ones. So every vector is full, and holds only elements of one kernel.

use core::ops::Range;

use bytemuck::Pod;

use super::elements::{Group, LEAST_GROUP, pieces};
use super::seats::{Pace, Progress, Seats};
use super::work::Work;
use crate::sampling::columns::{Column, GROUP, Mask, places};
use crate::sampling::kernel::AnyKernel;
use crate::simd::{Isa, Word, dispatch_vectors};

/// Each kernel makes a pass over this many elements, whose inputs stay in the cache for the next.
const PIECE: usize = 64 * GROUP;
/// After this many rejections the sampler takes over, because it knows what to do if they never end.
const MOST_TRIES: u32 = 16;

/// For each group of a piece, the elements that no kernel has taken yet.
type Waiting = [Mask; PIECE / GROUP];

#[inline(never)]
pub fn draw<W: Word, T: Pod>(
    work: &Work<'_, W, T>,
    kernels: &[AnyKernel<W>],
    elements: Range<usize>,
    out: &mut [T],
) {
    let (width, mut group, mut seats) = (work.batch.width, Group::EMPTY, Seats::FREE);
    for (piece, out) in pieces(elements, PIECE).zip(out.chunks_mut(PIECE * width)) {
        let mut waiting: Waiting = [Mask::MAX; _];
        for kernel in kernels {
            let mut pass =
                Pass { work, kernel, piece: piece.clone(), out: &mut *out, seats: &mut seats };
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

/// One kernel's pass over a piece.
struct Pass<'a, W: 'static, T: 'static> {
    work: &'a Work<'a, W, T>,
    kernel: &'a AnyKernel<W>,
    piece: Range<usize>,
    /// The piece's values.
    out: &'a mut [T],
    seats: &'a mut Seats<W>,
}

impl<W: Word, T: Pod> Pass<'_, W, T> {
    #[inline(always)]
    fn run<I: Isa>(&mut self, isa: I, group: &mut Group<W>, waiting: &mut Waiting) {
        let (batch, mut ids) = (self.work.batch, Column::ZEROS);
        for (elements, waiting) in pieces(self.piece.clone(), GROUP).zip(waiting) {
            if *waiting == 0 {
                continue;
            }
            group.load(self.work.parameters, elements.clone());
            batch.ids.load(elements.start, &mut ids);
            let mut members = (self.kernel.served)(batch.cpu, &group.parameters) & group.present;
            *waiting &= !members;
            while members != 0 {
                members = self.seats.move_in(
                    group,
                    self.work.parameters.len(),
                    &ids,
                    (elements.start - self.piece.start) as u32,
                    members,
                );
                while self.seats.busy == Mask::MAX {
                    self.round(isa);
                }
            }
        }
        while self.seats.busy.count_ones() as usize >= LEAST_GROUP {
            self.round(isa);
        }
        for seat in places(self.seats.busy) {
            self.draw_singly(seat, batch.width as u32 - self.seats.progress.values_done.0[seat]);
        }
        // In the last rounds, free seats have made attempts too.
        self.seats.progress = Progress::START;
        // The next kernel's free seats must not search by this one's parameters, which could take very long.
        self.seats.parameters[..self.work.parameters.len()].fill(Column::ZEROS);
    }

    /// One attempt in every seat.
    #[inline(always)]
    fn round<I: Isa>(&mut self, isa: I) {
        let (batch, kernel, seats, out) =
            (self.work.batch, self.kernel, &mut *self.seats, &mut *self.out);
        let (width, words) = (batch.width as u32, kernel.words as u32);
        let pace = Pace {
            width,
            words,
            patience: if kernel.retries { MOST_TRIES * words } else { words },
        };
        // An entry of its own, so that the two callers share the code.
        let (finished, stuck) = isa.enable(
            #[inline(always)]
            || {
                seats.make_words(isa, batch.key, kernel.words);
                (kernel.run)(batch.cpu, &seats.parameters, &mut seats.words, 1);
                seats.scatter(isa, pace.width, out);
                seats.progress.advance(isa, &seats.words[0], pace)
            },
        );
        seats.busy &= !finished;
        for seat in places(stuck & seats.busy) {
            self.draw_singly(seat, 1);
        }
    }

    /// Lets the sampler draw the next `count` values in `seat`.
    #[inline(never)]
    fn draw_singly(&mut self, seat: usize, count: u32) {
        let (progress, width, halves) =
            (&mut self.seats.progress, self.work.batch.width, W::BITS / 32);
        let (element, done) = (progress.element.0[seat] as usize, progress.values_done.0[seat]);
        let out = &mut self.out[element * width + done as usize..][..count as usize];
        let position = self.work.draw_singly(
            self.piece.start + element,
            progress.value_start.0[seat] * halves,
            out,
        );
        let (mut done, mut next_word) = (done + count, position / halves);
        if done as usize == width {
            (done, next_word) = (0, 0);
            self.seats.busy &= !(1 << seat);
        }
        progress.values_done.0[seat] = done;
        (progress.next_word.0[seat], progress.value_start.0[seat]) = (next_word, next_word);
    }
}

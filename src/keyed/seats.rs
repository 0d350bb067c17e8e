//! A group of elements that each go at their own pace.

use bytemuck::Pod;

use super::blocks::{words_per_block, write_blocks};
use super::elements::Group;
use super::key::Key;
use crate::sampling::columns::{Column, GROUP, MOST_WORDS, Mask, Words, places, starts};
use crate::sampling::kernel::{MOST_PARAMETERS, Parameters};
use crate::sampling::rows::variate_in;
use crate::simd::{Int, Isa, Vector, Word};

/// The elements that are being drawn, and how far each has come. A free seat stands at the start.
pub struct Seats<W> {
    pub busy: Mask,
    ids: Column<u64>,
    pub parameters: Parameters<W>,
    pub progress: Progress,
    /// The words of an attempt, and then its values in the first column.
    pub words: Words<W>,
}

pub struct Progress {
    /// The element's number within the output, and how many of its values have been drawn.
    pub element: Column<u32>,
    pub values_done: Column<u32>,
    /// The numbers of the first word of the next attempt, and of the first attempt at this value.
    pub next_word: Column<u32>,
    pub value_start: Column<u32>,
}

/// What counts for every seat in a round.
#[derive(Clone, Copy)]
pub struct Pace {
    pub width: u32,
    /// The words of an attempt.
    pub words: u32,
    /// The words that may be spent on one value before it is stuck.
    pub patience: u32,
}

impl<W: Word> Seats<W> {
    pub const FREE: Self = Self {
        busy: 0,
        ids: Column::ZEROS,
        parameters: [Column::ZEROS; _],
        progress: Progress::START,
        words: [Column::ZEROS; MOST_WORDS],
    };

    /// Moves `members` of a group, whose first element has this number, into free seats. Returns those that found none.
    #[inline(always)]
    pub fn move_in(
        &mut self,
        group: &Group<W>,
        parameters: usize,
        ids: &Column<u64>,
        first_element: u32,
        members: Mask,
    ) -> Mask {
        // A loop over the parameters would cost as much as the moves.
        match parameters {
            ..=1 => self.move_in_with::<1>(group, ids, first_element, members),
            2 => self.move_in_with::<2>(group, ids, first_element, members),
            _ => self.move_in_with::<MOST_PARAMETERS>(group, ids, first_element, members),
        }
    }

    #[inline(always)]
    fn move_in_with<const N: usize>(
        &mut self,
        group: &Group<W>,
        ids: &Column<u64>,
        first_element: u32,
        mut members: Mask,
    ) -> Mask {
        let mut free = !self.busy;
        while members != 0 && free != 0 {
            let (at, seat) = (members.trailing_zeros() as usize, free.trailing_zeros() as usize);
            (members, free) = (members & (members - 1), free & (free - 1));
            self.ids.0[seat] = ids.0[at];
            for index in 0..N {
                self.parameters[index].0[seat] = group.parameters[index].0[at];
            }
            self.progress.element.0[seat] = first_element + at as u32;
        }
        self.busy = !free;
        members
    }

    /// Puts the next `count` words of each element in `words`.
    #[inline(always)]
    pub fn make_words<I: Isa>(&mut self, isa: I, key: Key, count: usize) {
        let (per_block, next_word) = (words_per_block::<W>(), &self.progress.next_word);
        // Each bit is set if it is in any element's offset within its block.
        let offsets = next_word.0.iter().fold(0, |any, word| any | word) as usize % per_block;
        for block in 0..(offsets + count).div_ceil(per_block) {
            write_next_blocks(
                isa,
                key,
                &self.ids,
                next_word,
                block as u32,
                &mut self.words[block * per_block..],
            );
        }
        for shift in [2, 1] {
            if offsets & shift != 0 {
                shift_words(&mut self.words, next_word, shift);
            }
        }
    }

    /// Writes the value in each busy seat to its place. What a rejection writes is overwritten later.
    #[inline(always)]
    pub fn scatter<I: Isa, T: Pod>(&self, isa: I, width: u32, out: &mut [T]) {
        let mut targets = Column::<u32>::ZEROS;
        for at in starts::<I::U32>() {
            let element: I::U32 = self.progress.element.load(isa, at);
            targets.store(
                at,
                element * element.constant(width) + self.progress.values_done.load(isa, at),
            );
        }
        let values = &self.words[0];
        if self.busy == Mask::MAX {
            for seat in 0..GROUP {
                out[targets.0[seat] as usize] = variate_in(values.0[seat]);
            }
        } else {
            for seat in places(self.busy) {
                out[targets.0[seat] as usize] = variate_in(values.0[seat]);
            }
        }
    }
}

/// Writes the block that lies `ahead` blocks after that of each element's next word.
#[inline(always)]
fn write_next_blocks<W: Word, I: Isa>(
    isa: I,
    key: Key,
    ids: &Column<u64>,
    next_word: &Column<u32>,
    ahead: u32,
    out: &mut [Column<W>],
) {
    // An entry of its own, which all distributions share.
    isa.enable(
        #[inline(always)]
        move || {
            write_blocks(
                isa,
                key,
                #[inline(always)]
                |at| {
                    let (low, high) = ids.halves(isa, at);
                    let number =
                        next_word.load::<I::U32>(isa, at) >> words_per_block::<W>().ilog2();
                    [number + number.constant(ahead), low, high]
                },
                out,
            )
        },
    );
}

/// Drops `shift` words at the front, for the elements whose next word has that bit in its number.
#[inline(always)]
fn shift_words<W: Word>(words: &mut Words<W>, next_word: &Column<u32>, shift: usize) {
    for index in 0..MOST_WORDS - shift {
        for at in 0..GROUP {
            let (here, later) = (words[index].0[at], words[index + shift].0[at]);
            words[index].0[at] = if next_word.0[at] & shift as u32 != 0 { later } else { here };
        }
    }
}

impl Progress {
    pub const START: Self = Self {
        element: Column::ZEROS,
        values_done: Column::ZEROS,
        next_word: Column::ZEROS,
        value_start: Column::ZEROS,
    };

    /// Counts an attempt in every seat. Returns the seats whose elements are finished, which it puts back at the
    /// start, and those that are stuck.
    #[inline(always)]
    pub fn advance<I: Isa, W: Word>(
        &mut self,
        isa: I,
        values: &Column<W>,
        pace: Pace,
    ) -> (Mask, Mask) {
        const SIGN: u32 = 31;
        let (zero, mut going, mut patient) = (I::U32::splat(isa, 0), 0, 0);
        for at in starts::<I::U32>() {
            // Each of these two has its sign set where it holds.
            let rejected = nan_signs(isa, values, at);
            let done =
                self.values_done.load::<I::U32>(isa, at) + (zero.constant(1) - (rejected >> SIGN));
            let unfinished = done - zero.constant(pace.width);

            let next_word = self.next_word.load::<I::U32>(isa, at) + zero.constant(pace.words);
            let next_word = unfinished.if_bit(SIGN, next_word, zero);
            let value_start = rejected.if_bit(SIGN, self.value_start.load(isa, at), next_word);
            self.values_done.store(at, unfinished.if_bit(SIGN, done, zero));
            self.next_word.store(at, next_word);
            self.value_start.store(at, value_start);
            going |= Mask::from(unfinished.top_bits()) << at;
            patient |=
                Mask::from((next_word - value_start - zero.constant(pace.patience)).top_bits())
                    << at;
        }
        (!going, !patient)
    }
}

/// Words whose top bit is set where the value is a quiet NaN.
#[inline(always)]
fn nan_signs<I: Isa, W: Word>(isa: I, values: &Column<W>, at: usize) -> I::U32 {
    let (top_bits, infinity): (I::U32, _) = match W::BITS {
        32 => (values.load(isa, at), f32::INFINITY.to_bits()),
        _ => (values.halves(isa, at).1, (f64::INFINITY.to_bits() >> 32) as u32),
    };
    top_bits.constant(infinity) - (top_bits & top_bits.constant(u32::MAX >> 1))
}

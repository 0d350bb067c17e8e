//! Fills by rejection that end at the same position however the draws are divided into calls.
//!
//! Every attempt takes the same number of words and gives at most one variate. So a fill can make as
//! many attempts at once as it has variates left to draw, and never reads a word too many.

use core::mem::MaybeUninit;

use bytemuck::{must_cast_slice, must_cast_slice_mut};

use super::columns::{Column, GROUP};
use super::rows::split_rows;
use crate::simd::{Float, Isa, Real, Vector, Word, dispatch_vectors};
use crate::{Cpu, Generator, Store};

/// After this many rejections in a row a sampler gives up, so that a stuck source cannot hang it. A
/// random source gets there with a probability below 2^-64.
pub const MOST_REJECTIONS: u32 = 64;

/// The columns of words that are drawn at once.
const COLUMNS: usize = 8;
/// Accepted candidates are packed this many at a time. Only a stuck source fails that many in a row.
const PACK: usize = 16;

/// Makes the given number of attempts, whose words lie in groups with a column for each word of an attempt. The
/// candidates go to the first column of each group, with a NaN for each rejection.
pub type MakeAttempts<'a, W> = &'a dyn Fn(Cpu, &mut [Column<W>], usize);

/// For a CPU with vectors, in the default floating-point environment. A stuck source gets `fallback`.
#[inline(never)]
pub fn fill_by_attempts<R: Real, S: Store + ?Sized>(
    rng: &mut Generator<S>,
    words_each: usize,
    attempt: MakeAttempts<'_, R::Bits>,
    fallback: R,
    mut out: &mut [R],
) {
    let [room_for_rows, room_for_columns] = &mut [[MaybeUninit::uninit(); COLUMNS]; 2];
    let needed = out.len().div_ceil(GROUP).saturating_mul(words_each).min(COLUMNS);
    let rows: &mut [R::Bits] =
        must_cast_slice_mut(cleared::<R::Bits>(&mut room_for_rows[..needed]));
    let columns = cleared(&mut room_for_columns[..needed]);
    let (cpu, mut rejections) = (rng.head.cpu(), Rejections { in_a_row: 0, fallback });
    while !out.is_empty() {
        let count = out.len().min(rows.len() / words_each);
        let used = count.div_ceil(GROUP) * words_each;
        if words_each == 1 {
            rng.fill_words::<R::Bits>(&mut must_cast_slice_mut(columns)[..count]);
        } else {
            rng.fill_words(&mut rows[..count * words_each]);
            dispatch_vectors!(cpu, |isa| split_rows(
                isa,
                &rows[..used * GROUP],
                words_each,
                columns
            ));
        }
        attempt(cpu, &mut columns[..used], count);
        let candidates = Candidates { columns: &columns[..used], words_each };
        let made = dispatch_vectors!(cpu, |isa| rejections.keep_accepted(
            isa,
            candidates,
            &mut out[..count]
        ));
        out = &mut out[made..];
    }
}

/// A short fill clears only the columns that it needs.
#[inline(always)]
fn cleared<W: Word>(room: &mut [MaybeUninit<Column<W>>]) -> &mut [Column<W>] {
    room.fill(MaybeUninit::zeroed());
    // SAFETY: zeros are valid words, and `MaybeUninit` has the layout of its contents.
    unsafe { &mut *(core::ptr::from_mut(room) as *mut [Column<W>]) }
}

#[derive(Clone, Copy)]
struct Candidates<'a, W> {
    columns: &'a [Column<W>],
    words_each: usize,
}

impl<'a, W: Word> Candidates<'a, W> {
    /// From number `first` to the end of its group.
    #[inline(always)]
    fn from<R: Real>(self, first: usize) -> &'a [R] {
        &must_cast_slice(&self.columns[first / GROUP * self.words_each].0)[first % GROUP..]
    }
}

#[inline(always)]
fn is_rejected<R: Real>(candidate: R) -> bool {
    candidate.partial_cmp(&candidate).is_none()
}

struct Rejections<R> {
    in_a_row: u32,
    fallback: R,
}

impl<R: Real> Rejections<R> {
    /// Packs the accepted ones among as many candidates as `out` has places, and returns their number. The rejections
    /// are counted one by one only where the source may be stuck.
    #[inline(always)]
    fn keep_accepted<I: Isa>(
        &mut self,
        isa: I,
        candidates: Candidates<'_, R::Bits>,
        out: &mut [R],
    ) -> usize {
        let packed = out.len() / PACK * PACK;
        let (mut made, mut may_be_stuck) = (0, self.in_a_row >= MOST_REJECTIONS / 2);
        for first in (0..packed).step_by(GROUP) {
            for pack in
                candidates.from::<R>(first)[..GROUP.min(packed - first)].as_chunks::<PACK>().0
            {
                let before = made;
                for vector in pack.chunks_exact(R::Lanes::<I>::LANES) {
                    made += R::Lanes::<I>::load(isa, vector).store_numbers(&mut out[made..]);
                }
                may_be_stuck |= made == before;
            }
        }
        if may_be_stuck {
            return self.keep_one_by_one(candidates, 0, 0, out);
        }
        if let Some(first) = packed.checked_sub(PACK) {
            let last_pack = candidates.from::<R>(first)[..PACK].iter().rev();
            self.in_a_row =
                last_pack.take_while(|&&candidate| is_rejected(candidate)).count() as u32;
        }
        self.keep_one_by_one(candidates, packed, made, out)
    }

    /// Goes on from candidate number `first`, after `made` variates.
    #[inline(never)]
    fn keep_one_by_one(
        &mut self,
        candidates: Candidates<'_, R::Bits>,
        first: usize,
        mut made: usize,
        out: &mut [R],
    ) -> usize {
        for number in first..out.len() {
            let candidate = candidates.from::<R>(number)[0];
            self.in_a_row += 1;
            if !is_rejected(candidate) || self.in_a_row == MOST_REJECTIONS {
                out[made] = if is_rejected(candidate) { self.fallback } else { candidate };
                (made, self.in_a_row) = (made + 1, 0);
            }
        }
        made
    }
}

//! Counts with large means among others in a stream, a vector of attempts at a time.
//!
//! If every attempt is accepted, each element's words have a known place: one for a small mean, and two for a large one.
//! A rejected pair is cut out and two words are added at the end, so those places hold throughout.

use core::ops::Range;

use bytemuck::must_cast_slice;

use crate::DynRng;
use crate::sampling::attempts::MOST_REJECTIONS;
use crate::sampling::columns::{Column, GROUP, MOST_WORDS, Mask, Wide, load_all, places};
use crate::sampling::in_turn::{Sliding, nan_lanes};
use crate::sampling::rejection::Rejection;
use crate::simd::{Isa, Paired, Vector, WIDEST_BYTES, dispatch_vectors};
use crate::stream::WordSource;

const MOST_LANES: usize = 2 * WIDEST_BYTES / size_of::<f64>();
const ROOM: usize = GROUP + MOST_LANES;
/// The members whose constants are held at once. A whole group's would take a third of a small stack.
const PIECE: usize = 32;

/// Draws the words of a group's `small` and `large` elements. The first get their word in `small_words`, and the
/// others their count in `counts`.
#[inline(never)]
pub fn draw_large_in_lanes<L: Rejection<f64, N, K, Value = u64>, const N: usize, const K: usize>(
    rng: &mut DynRng,
    parameters: &[Column<u64>; N],
    [small, large]: [Mask; 2],
    small_words: &mut Column<u64>,
    counts: &mut Column<u64>,
) {
    let (mut packed, mut word_places) = ([Column::ZEROS; N], [0; ROOM]);
    for (member, at) in places(large).enumerate() {
        word_places[member] = (at + member) as u8;
        for index in 0..N {
            packed[index].0[member % GROUP] = parameters[index].0[at];
        }
    }
    let members = large.count_ones() as usize;
    // Lanes without parameters would take the slow way.
    for column in &mut packed {
        let first = column.0[0];
        column.0[members..members.next_multiple_of(MOST_LANES)].fill(first);
    }
    let (mut words, mut drawn) = ([0; 2 * GROUP], [0.0; ROOM]);
    let words = &mut words[..small.count_ones() as usize + 2 * members];
    rng.fill_words(words);
    for first in (0..members).step_by(PIECE) {
        let piece = first..members.min(first + PIECE);
        dispatch_vectors!(rng.head.cpu(), |isa| attempt_all::<L, _, N, K>(
            isa,
            rng,
            &packed,
            piece,
            &word_places,
            words,
            &mut drawn
        ));
    }
    places(large).zip(must_cast_slice(&drawn)).for_each(|(at, &count)| counts.0[at] = count);
    for at in places(small) {
        small_words.0[at] = words[at + (large & ((1 << at) - 1)).count_ones() as usize];
    }
}

#[inline(always)]
fn attempt_all<L: Rejection<f64, N, K, Value = u64>, I: Isa, const N: usize, const K: usize>(
    isa: I,
    rng: &mut DynRng,
    parameters: &[Column<u64>; N],
    members: Range<usize>,
    word_places: &[u8; ROOM],
    words: &mut [u64],
    drawn: &mut [f64; ROOM],
) {
    let (isa, lanes) = (Paired(isa), Wide::<f64, I>::LANES);
    let mut constants = Sliding::<f64, K, { PIECE + MOST_LANES }>::blank();
    let Range { start: first, end } = members;
    constants.derive(
        end - first,
        #[inline(always)]
        |_, at| L::completed(L::constants::<Wide<f64, I>>(load_all(isa, parameters, first + at))),
    );
    let (mut member, mut rejections) = (first, 0);
    while member < end {
        let [mut firsts, mut seconds] = [[0; MOST_LANES]; 2];
        for lane in 0..lanes {
            let pair = &words[word_places[member + lane].into()..][..2];
            (firsts[lane], seconds[lane]) = (pair[0], pair[1]);
        }
        let mut inputs = [Vector::load(isa, &firsts); MOST_WORDS];
        inputs[1] = Vector::load(isa, &seconds);
        let mut accepted = 0;
        if let Some(candidates) =
            L::attempt::<Wide<f64, I>>(constants.load(isa, member - first), inputs)
        {
            candidates.store(&mut drawn[member..]);
            accepted = lanes.min(nan_lanes(candidates).trailing_zeros() as usize);
        }
        member += accepted;
        rejections = if accepted > 0 { 0 } else { rejections };
        if accepted == lanes || member >= end {
            continue;
        }
        rejections += 1;
        if rejections == MOST_REJECTIONS {
            drawn[member] = f64::from_bits(L::fallback(&constants.of(member - first)));
            (member, rejections) = (member + 1, 0);
        } else {
            replace_pair(rng, &mut words[word_places[member].into()..]);
        }
    }
}

/// Cuts out the first two of `words`, and draws two more.
#[inline(always)]
fn replace_pair(rng: &mut DynRng, words: &mut [u64]) {
    words.copy_within(2.., 0);
    if let Some(last) = words.last_chunk_mut() {
        *last = [rng.draw_u64(), rng.draw_u64()];
    }
}

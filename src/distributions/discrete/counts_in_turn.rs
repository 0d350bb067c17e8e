//! Counts that follow each other in a stream, each with its own parameters.
//!
//! A small mean takes exactly one word, so its search can wait until a whole group has its words. The other counts are
//! drawn first: in lanes if there are enough, and else singly.

use bytemuck::must_cast_slice_mut;

use super::large_in_turn::draw_large_in_lanes;
use crate::DynRng;
use crate::math::elementary::Lanes;
use crate::sampling::columns::{
    Column, GROUP, MOST_WORDS, Mask, Wide, Words, first_places, load_all, places, row, starts,
};
use crate::sampling::in_turn::Replay;
use crate::sampling::kernel::{Kernel, Parameters, first_columns, served_by};
use crate::sampling::rejection::{ByRejection, Rejection};
use crate::simd::{Float, Int, Isa, Paired, dispatch_vectors};
use crate::stream::{AnySource, WordSource};

/// Far above the rounding error of any P(0).
const MARGIN: f64 = 1e-9;
/// Fewer large means in a group are quicker singly.
const LEAST_FOR_LANES: u32 = 6;

/// The kernel for the small means of a distribution.
pub trait SmallMeans<const N: usize>: Kernel<N, Word = u64> {
    /// The mean of the outcome that it counts, and the variate if that never happens.
    fn mean_and_none<F: Lanes<Elem = f64>>(parameters: [F::Bits; N]) -> (F, F::Bits);
    /// [`Kernel::run`] for the first `count` elements.
    fn search<I: Isa>(isa: I, parameters: &[Column<u64>; N], words: &mut Words<u64>, count: usize);
    /// A single draw of the distribution, for any valid parameters.
    fn draw_singly(parameters: [u64; N], source: &mut AnySource<'_>) -> u64;
}

/// See [`InTurn`](crate::sampling::in_turn::InTurn). `L` is the method for large means.
pub fn counts_in_turn<
    S: SmallMeans<N>,
    L: Rejection<f64, N, K, Value = u64>,
    const N: usize,
    const K: usize,
>(
    rng: &mut DynRng,
    parameters: &Parameters<u64>,
    count: usize,
    out: &mut Words<u64>,
) {
    dispatch_vectors!(rng.head.cpu(), |isa| draw_group::<S, L, _, N, K>(
        isa,
        rng,
        first_columns(parameters),
        count,
        out
    ));
}

#[inline(always)]
fn draw_group<
    S: SmallMeans<N>,
    L: Rejection<f64, N, K, Value = u64>,
    I: Isa,
    const N: usize,
    const K: usize,
>(
    isa: I,
    rng: &mut DynRng,
    parameters: &[Column<u64>; N],
    count: usize,
    [out, large_counts, room @ ..]: &mut Words<u64>,
) {
    let small = served_by::<S, I, N>(isa, parameters) & first_places(count);
    let large = first_places(count) & !small;
    if large.count_ones() >= LEAST_FOR_LANES
        && large & !served_by::<ByRejection<L, f64, N, K>, I, N>(isa, parameters) == 0
    {
        draw_large_in_lanes::<L, N, K>(rng, parameters, [small, large], &mut room[0], large_counts);
    } else {
        let (words, mut next) = (must_cast_slice_mut::<_, u64>(room), 0);
        for at in places(large) {
            rng.fill_few_words(&mut words[next..], at - next);
            large_counts.0[at] = rng.erased(|source| S::draw_singly(row(parameters, at), source));
            next = at + 1;
        }
        rng.fill_words(&mut words[next..count]);
    }

    let searched = small & !settle_plain_words::<S, I, N>(isa, parameters, &room[0], out);
    places(large).for_each(|at| out.0[at] = large_counts.0[at]);
    if searched != 0 {
        search::<S, N>(rng, parameters, &room[0], searched, out);
    }
}

/// P(0) is at least 1 - mean. Writes the variates of a count of 0, and returns the elements whose words plainly give that.
#[inline(always)]
fn settle_plain_words<S: SmallMeans<N>, I: Isa, const N: usize>(
    isa: I,
    parameters: &[Column<u64>; N],
    words: &Column<u64>,
    out: &mut Column<u64>,
) -> Mask {
    let (isa, mut plain) = (Paired(isa), 0);
    for at in starts::<Wide<f64, I>>() {
        let (mean, none) = S::mean_and_none::<Wide<f64, I>>(load_all(isa, parameters, at));
        let excess =
            Wide::<f64, I>::open_unit(words.load(isa, at)) + mean - mean.broadcast(1.0 - MARGIN);
        plain |= Mask::from(excess.to_bits().top_bits()) << at;
        out.store(at, none);
    }
    plain
}

/// Packs `members` for the kernel, and writes their counts.
// Out of line, so that its columns are not on the stack beside those of the large means.
#[inline(never)]
fn search<S: SmallMeans<N>, const N: usize>(
    rng: &mut DynRng,
    parameters: &[Column<u64>; N],
    words: &Column<u64>,
    members: Mask,
    out: &mut Column<u64>,
) {
    let (mut packed_parameters, mut packed) = ([Column::ZEROS; N], [Column::ZEROS; MOST_WORDS]);
    for (place, at) in places(members).enumerate() {
        packed[0].0[place % GROUP] = words.0[at];
        for index in 0..N {
            packed_parameters[index].0[place % GROUP] = parameters[index].0[at];
        }
    }
    let count = members.count_ones() as usize;
    dispatch_vectors!(rng.head.cpu(), |isa| S::search(isa, &packed_parameters, &mut packed, count));
    for (&count, at) in packed[0].0.iter().zip(places(members)) {
        out.0[at] = count;
        if f64::from_bits(count).is_nan() {
            let mut replay = Replay { words: &words.0[at..=at], rng };
            out.0[at] = replay.erased(|source| S::draw_singly(row(parameters, at), source));
        }
    }
}

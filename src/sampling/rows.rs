//! Between rows, in which an element's numbers lie together, and columns.

use bytemuck::Pod;

use super::columns::{Column, GROUP, Wide, load_all, store_all};
use crate::simd::{BitLanes, Float, Int, Isa, Paired, Real, Vector, Word, load_words};

/// The widest row that the compiler turns into shuffles.
const WIDEST: usize = 4;

/// Copies `rows` of `width` words each to groups of as many columns. The width is at most 4, or 8.
#[inline(always)]
pub fn split_rows<W: Word, I: Isa>(isa: I, rows: &[W], width: usize, columns: &mut [Column<W>]) {
    // An entry of its own, which all callers share.
    isa.enable(
        #[inline(always)]
        move || {
            for (rows, group) in rows.chunks(GROUP * width).zip(columns.chunks_mut(width)) {
                match width {
                    _ if rows.len() < GROUP * width => split_one_by_one(rows, group),
                    1 => split_group::<W, 1>(rows, group),
                    2 => split_group::<W, 2>(rows, group),
                    3 => split_group::<W, 3>(rows, group),
                    WIDEST => split_group::<W, WIDEST>(rows, group),
                    _ => split_group::<W, { 2 * WIDEST }>(rows, group),
                }
            }
        },
    );
}

#[inline(always)]
fn split_group<W: Word, const WIDTH: usize>(rows: &[W], group: &mut [Column<W>]) {
    let (rows, group) = (&rows.as_chunks::<WIDTH>().0[..GROUP], &mut group[..WIDTH]);
    for at in 0..GROUP {
        for place in 0..WIDTH {
            group[place].0[at] = rows[at][place];
        }
    }
}

#[inline(never)]
fn split_one_by_one<W: Word>(rows: &[W], group: &mut [Column<W>]) {
    for (at, row) in rows.chunks_exact(group.len()).enumerate() {
        group.iter_mut().zip(row).for_each(|(column, &word)| column.0[at] = word);
    }
}

/// Lends `work` the pairs of words in `values` as two columns, with their number, and takes back what it leaves there.
/// The pairs fill whole pairs of registers, and come in an order of their own.
#[inline(always)]
pub fn through_columns<R: Real, I: Isa>(
    isa: I,
    values: &mut [R],
    work: impl Fn(&mut [Column<R::Bits>; 2], usize),
) {
    let (isa, lanes) = (Paired(isa), Wide::<R, I>::LANES);
    let mut columns = [Column::ZEROS; 2];
    for piece in values.chunks_mut(2 * GROUP) {
        for (index, step) in piece.chunks_exact(2 * lanes).enumerate() {
            let (first, second) =
                load_words(isa, step).split_pairs(load_words(isa, &step[lanes..]));
            store_all(&mut columns, index * lanes, [first, second]);
        }
        work(&mut columns, piece.len() / 2);
        for (index, step) in piece.chunks_exact_mut(2 * lanes).enumerate() {
            let [first, second]: [BitLanes<R, Paired<I>>; 2] =
                load_all(isa, &columns, index * lanes);
            let (front, back) = first.join_pairs(second);
            Wide::<R, I>::from_bits(front).store(step);
            Wide::<R, I>::from_bits(back).store(&mut step[lanes..]);
        }
    }
}

/// Copies each column of a `group` to one place of each of `rows`, from place `first` on. A row has `width` places.
#[inline(always)]
pub fn join_rows<W: Word, T: Pod, I: Isa>(
    isa: I,
    group: &[Column<W>],
    first: usize,
    width: usize,
    rows: &mut [T],
) {
    // An entry of its own, which all callers share.
    isa.enable(
        #[inline(always)]
        move || match width {
            _ if width > WIDEST || rows.len() < GROUP * width => {
                join_one_by_one(group, first, width, rows)
            }
            1 => join_group::<W, T, 1>(group, rows),
            2 => join_group::<W, T, 2>(group, rows),
            3 => join_group::<W, T, 3>(group, rows),
            _ => join_group::<W, T, WIDEST>(group, rows),
        },
    );
}

#[inline(always)]
fn join_group<W: Word, T: Pod, const WIDTH: usize>(group: &[Column<W>], rows: &mut [T]) {
    let (group, rows) = (&group[..WIDTH], &mut rows.as_chunks_mut::<WIDTH>().0[..GROUP]);
    for at in 0..GROUP {
        for place in 0..WIDTH {
            rows[at][place] = variate_in(group[place].0[at]);
        }
    }
}

#[inline(never)]
fn join_one_by_one<W: Word, T: Pod>(
    group: &[Column<W>],
    first: usize,
    width: usize,
    rows: &mut [T],
) {
    for (column, place) in group.iter().zip(first..) {
        for (row, &word) in rows.chunks_exact_mut(width).zip(&column.0) {
            row[place] = variate_in(word);
        }
    }
}

/// The variate whose bits a kernel has left in `word`. A narrower one is in the low bits.
#[inline(always)]
pub fn variate_in<W: Word, T: Pod>(word: W) -> T {
    match size_of::<T>() {
        1 => bytemuck::cast(word.into() as u8),
        4 => bytemuck::cast(word.into() as u32),
        _ => bytemuck::cast::<u64, T>(word.into()),
    }
}

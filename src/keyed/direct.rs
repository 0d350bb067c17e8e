//! Batches of distributions that take one word for each value, so that all elements stay in step.

use core::ops::Range;

use bytemuck::Pod;

use super::batch::Batch;
use super::blocks::{words_per_block, write_blocks};
use super::recipe::variate;
use super::work::{Group, Work, pieces, places};
use crate::sampling::columns::{Column, GROUP, MOST_WORDS, Members, Transform, Words};
use crate::simd::{Isa, Vector, Word, dispatch_vectors};

#[inline(never)]
pub fn draw<W: Word, T: Pod, const N: usize>(
    work: &Work<'_, W, T, N>,
    members: Members<W, N>,
    transform: Transform<'_, W, N>,
    elements: Range<usize>,
    out: &mut [T],
) {
    dispatch_vectors!(work.batch.cpu, |isa| draw_groups(
        isa, work, members, transform, elements, out
    ));
}

#[inline(always)]
fn draw_groups<I: Isa, W: Word, T: Pod, const N: usize>(
    isa: I,
    work: &Work<'_, W, T, N>,
    members: Members<W, N>,
    transform: Transform<'_, W, N>,
    all_elements: Range<usize>,
    out: &mut [T],
) {
    let Batch { key, ids, cpu, width, .. } = *work.batch;
    let (mut group, mut halves, mut words) =
        (Group::EMPTY, [Column::ZEROS; 2], [Column::ZEROS; MOST_WORDS]);
    let (has_constant_parameters, mut served) = (work.has_constant_parameters(), 0);
    for elements in pieces(all_elements.clone(), GROUP) {
        let out =
            &mut out[(elements.start - all_elements.start) * width..][..elements.len() * width];
        let has_new_parameters = group.present == 0 || !has_constant_parameters;
        group.load(&work.parameters, elements.clone());
        if has_new_parameters {
            served = members(cpu, &group.parameters);
        }
        ids.load_halves(elements.start, &mut halves);

        let mut left_over = !served;
        for values in pieces(0..width, MOST_WORDS) {
            for block in 0..values.len().div_ceil(words_per_block::<W>()) {
                let number =
                    Vector::splat(isa, (values.start / words_per_block::<W>() + block) as u32);
                write_blocks(
                    isa,
                    key,
                    #[inline(always)]
                    |at| [number, halves[0].load(isa, at), halves[1].load(isa, at)],
                    &mut words[block * words_per_block::<W>()..],
                );
            }
            left_over |= transform(cpu, &group.parameters, &mut words, values.len());
            write_rows(&words, values, width, out);
        }
        for at in places(left_over & group.present) {
            work.draw_singly(elements.start + at, 0, &mut out[at * width..][..width]);
        }
    }
}

/// Copies the first columns to these `places` in each element's row of `width` values.
#[inline(always)]
fn write_rows<W: Word, T: Pod>(
    columns: &Words<W>,
    places: Range<usize>,
    width: usize,
    out: &mut [T],
) {
    let is_whole_group = out.len() == GROUP * width;
    match width {
        1 if is_whole_group => interleave::<W, T, 1>(columns, out),
        2 if is_whole_group => interleave::<W, T, 2>(columns, out),
        3 if is_whole_group => interleave::<W, T, 3>(columns, out),
        4 if is_whole_group => interleave::<W, T, 4>(columns, out),
        _ => write_one_by_one(columns, places, width, out),
    }
}

#[inline(never)]
fn write_one_by_one<W: Word, T: Pod>(
    columns: &Words<W>,
    places: Range<usize>,
    width: usize,
    out: &mut [T],
) {
    for (column, place) in columns.iter().zip(places) {
        for (row, &word) in out.chunks_exact_mut(width).zip(&column.0) {
            row[place] = variate(word);
        }
    }
}

/// With every length known, the compiler makes this into shuffles.
#[inline(always)]
fn interleave<W: Word, T: Pod, const WIDTH: usize>(columns: &Words<W>, out: &mut [T]) {
    let rows = &mut out.as_chunks_mut::<WIDTH>().0[..GROUP];
    for at in 0..GROUP {
        for place in 0..WIDTH {
            rows[at][place] = variate(columns[place].0[at]);
        }
    }
}

//! Batches of distributions that take one word for each value, so that all elements stay in step.

use core::ops::Range;

use bytemuck::Pod;

use super::blocks::{words_per_block, write_blocks};
use super::recipe::variate;
use super::work::{Group, Work, pieces, places};
use crate::Cpu;
use crate::dist::columns::{Column, GROUP, MOST_WORDS, Members, Transform, Words};
use crate::simd::{Word, dispatch_vectors};

#[inline(never)]
pub fn draw<W: Word, T: Pod, const N: usize>(
    work: &Work<'_, W, T, N>,
    members: Members<W, N>,
    transform: Transform<'_, W, N>,
    elements: Range<usize>,
    out: &mut [T],
) {
    dispatch_vectors!(work.batch.cpu, |_isa| draw_groups(work, members, transform, elements, out));
}

#[inline(always)]
fn draw_groups<W: Word, T: Pod, const N: usize>(
    work: &Work<'_, W, T, N>,
    members: Members<W, N>,
    transform: Transform<'_, W, N>,
    elements: Range<usize>,
    out: &mut [T],
) {
    let (key, cpu, width) = (work.batch.key, work.batch.cpu, work.batch.width);
    let (mut group, mut words, mut served) = (Group::EMPTY, [Column::ZEROS; MOST_WORDS], 0);
    let first_element = elements.start;
    for elements in pieces(elements, GROUP) {
        let out = &mut out[(elements.start - first_element) * width..][..elements.len() * width];
        let has_new_parameters = group.present == 0 || !work.has_constant_parameters();
        group.load(work.batch, &work.parameters, elements.clone());
        if has_new_parameters {
            served = members(cpu, &group.parameters);
        }
        let mut left_over = !served;
        for values in pieces(0..width, MOST_WORDS) {
            for block in pieces(values.clone(), words_per_block::<W>()) {
                let number = (block.start / words_per_block::<W>()) as u32;
                write_blocks(
                    cpu,
                    key,
                    number,
                    &group.ids,
                    &mut words[block.start - values.start..],
                );
            }
            left_over |= transform(cpu, &group.parameters, &mut words, values.len());
            write_rows(cpu, &words, values, width, out);
        }
        for at in places(left_over & group.present) {
            work.draw_singly(elements.start + at, 0, &mut out[at * width..][..width]);
        }
    }
}

/// Copies the first columns to these `places` in each element's row of `width` values.
#[inline(always)]
fn write_rows<W: Word, T: Pod>(
    cpu: Cpu,
    columns: &Words<W>,
    places: Range<usize>,
    width: usize,
    out: &mut [T],
) {
    if width <= MOST_WORDS && out.len() == GROUP * width {
        return write_narrow_rows(cpu, columns, width, out);
    }
    for (column, place) in columns.iter().zip(places) {
        for (row, &word) in out.chunks_exact_mut(width).zip(&column.0) {
            row[place] = variate(word);
        }
    }
}

#[inline(never)]
fn write_narrow_rows<W: Word, T: Pod>(cpu: Cpu, columns: &Words<W>, width: usize, out: &mut [T]) {
    dispatch_vectors!(cpu, |_isa| match width {
        1 => interleave::<W, T, 1>(columns, out),
        2 => interleave::<W, T, 2>(columns, out),
        3 => interleave::<W, T, 3>(columns, out),
        _ => interleave::<W, T, 4>(columns, out),
    });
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

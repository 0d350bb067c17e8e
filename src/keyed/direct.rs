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
    let (key, cpu, width) = (work.batch.key, work.batch.cpu, work.batch.width);
    let (mut group, mut words, mut served) = (Group::EMPTY, [Column::ZEROS; MOST_WORDS], 0);
    for (elements, out) in pieces(elements, GROUP).zip(out.chunks_mut(GROUP * width)) {
        let has_new_parameters = group.present == 0 || !work.has_constant_parameters();
        group.load(work.batch, &work.parameters, elements.clone());
        if has_new_parameters {
            served = members(cpu, &group.parameters);
        }
        let mut left_over = !served;
        for first in (0..width).step_by(MOST_WORDS) {
            let wanted = MOST_WORDS.min(width - first);
            for word in (0..wanted).step_by(words_per_block::<W>()) {
                let number = ((first + word) / words_per_block::<W>()) as u32;
                write_blocks(cpu, key, number, &group.ids, &mut words[word..]);
            }
            left_over |= transform(cpu, &group.parameters, &mut words, wanted);
            write_rows(cpu, &words, first..first + wanted, width, out);
        }
        for at in places(left_over & group.present) {
            work.draw_singly(elements.start + at, 0, &mut out[at * width..][..width]);
        }
    }
}

/// Copies the first columns to these `places` in each element's row of `width` values.
#[inline(never)]
fn write_rows<W: Word, T: Pod>(
    cpu: Cpu,
    columns: &Words<W>,
    places: Range<usize>,
    width: usize,
    out: &mut [T],
) {
    if width > MOST_WORDS || out.len() < GROUP * width {
        for (column, place) in columns.iter().zip(places) {
            for (row, &word) in out.chunks_exact_mut(width).zip(&column.0) {
                row[place] = variate(word);
            }
        }
        return;
    }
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

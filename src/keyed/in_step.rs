//! Batches of distributions that take one word for each value, so that all elements stay in step.

use core::ops::Range;

use bytemuck::Pod;

use super::batch::Batch;
use super::blocks::{words_per_block, write_blocks};
use super::elements::{Group, pieces};
use super::key::Key;
use super::work::Work;
use crate::sampling::columns::{Column, GROUP, MOST_WORDS, places};
use crate::sampling::kernel::AnyKernel;
use crate::sampling::rows::join_rows;
use crate::simd::{Isa, Vector, Word, dispatch_vectors};

#[inline(never)]
pub fn draw<W: Word, T: Pod>(
    work: &Work<'_, W, T>,
    kernel: &AnyKernel<W>,
    elements: Range<usize>,
    out: &mut [T],
) {
    dispatch_vectors!(work.batch.cpu, |isa| draw_groups(isa, work, kernel, elements, out));
}

#[inline(always)]
fn draw_groups<I: Isa, W: Word, T: Pod>(
    isa: I,
    work: &Work<'_, W, T>,
    kernel: &AnyKernel<W>,
    all_elements: Range<usize>,
    out: &mut [T],
) {
    let Batch { key, ids, cpu, width, .. } = *work.batch;
    let (mut group, mut halves, mut words) =
        (Group::EMPTY, [Column::ZEROS; 2], [Column::ZEROS; MOST_WORDS]);
    let (has_constant_parameters, mut served) = (work.elements().have_constant_parameters(), 0);
    for elements in pieces(all_elements.clone(), GROUP) {
        let out =
            &mut out[(elements.start - all_elements.start) * width..][..elements.len() * width];
        let has_new_parameters = group.present == 0 || !has_constant_parameters;
        group.load(work.parameters, elements.clone());
        if has_new_parameters {
            served = (kernel.served)(cpu, &group.parameters);
        }
        ids.load_halves(elements.start, &mut halves);

        let mut left_over = !served;
        for values in pieces(0..width, MOST_WORDS) {
            for block in 0..values.len().div_ceil(words_per_block::<W>()) {
                let number = (values.start / words_per_block::<W>() + block) as u32;
                write_block_number(
                    isa,
                    key,
                    number,
                    &halves,
                    &mut words[block * words_per_block::<W>()..],
                );
            }
            left_over |= (kernel.run)(cpu, &group.parameters, &mut words, values.len());
            join_rows(isa, &words[..values.len()], values.start, width, out);
        }
        for at in places(left_over & group.present) {
            work.draw_singly(elements.start + at, 0, &mut out[at * width..][..width]);
        }
    }
}

/// Writes the block with this `number` for each element, whose ids come in `halves`.
#[inline(always)]
fn write_block_number<W: Word, I: Isa>(
    isa: I,
    key: Key,
    number: u32,
    halves: &[Column<u32>; 2],
    out: &mut [Column<W>],
) {
    // An entry of its own, which all types of variate share.
    isa.enable(
        #[inline(always)]
        move || {
            write_blocks(
                isa,
                key,
                #[inline(always)]
                |at| [Vector::splat(isa, number), halves[0].load(isa, at), halves[1].load(isa, at)],
                out,
            );
        },
    );
}

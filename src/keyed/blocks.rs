//! One Philox block for each element of a group.

use bytemuck::must_cast_slice_mut;

use super::Key;
use crate::dist::columns::{Column, GROUP};
use crate::engine::philox4x32_lanes;
use crate::simd::{Isa, Vector, Word, dispatch_vectors, store_interleaved};
use crate::{Backend, Cpu};

/// The words of type `W` in a block.
pub const fn words_per_block<W: Word>() -> usize {
    128 / W::BITS as usize
}

/// The number of a block: one for the whole group, or one for each element.
pub trait Numbers: Copy {
    fn vector<I: Isa>(self, isa: I, at: usize) -> I::U32;
}

impl Numbers for u32 {
    #[inline(always)]
    fn vector<I: Isa>(self, isa: I, _: usize) -> I::U32 {
        Vector::splat(isa, self)
    }
}

impl Numbers for &Column<u32> {
    #[inline(always)]
    fn vector<I: Isa>(self, isa: I, at: usize) -> I::U32 {
        self.load(isa, at)
    }
}

/// Writes the words of each element's block to the first columns of `out`.
#[inline(never)]
pub fn write_blocks<W: Word>(
    cpu: Cpu,
    key: Key,
    numbers: impl Numbers,
    ids: &Column<u64>,
    out: &mut [Column<W>],
) {
    dispatch_vectors!(cpu, |isa| on(isa, key, numbers, ids, &mut out[..words_per_block::<W>()]));
}

#[inline(always)]
fn on<W: Word, I: Isa>(
    isa: I,
    key: Key,
    numbers: impl Numbers,
    ids: &Column<u64>,
    out: &mut [Column<W>],
) {
    // As many vectors as hide the latency and still fit the registers.
    match I::BACKEND {
        Backend::Avx2 => in_flight::<W, I, 2>(isa, key, numbers, ids, out),
        _ => in_flight::<W, I, 4>(isa, key, numbers, ids, out),
    }
}

#[inline(always)]
fn in_flight<W: Word, I: Isa, const K: usize>(
    isa: I,
    key: Key,
    numbers: impl Numbers,
    ids: &Column<u64>,
    out: &mut [Column<W>],
) {
    let (lanes, third_word) = (I::U32::LANES, I::U32::splat(isa, key.words[2]));
    for step in 0..GROUP / (K * lanes) {
        let mut counters = [[third_word; 4]; K];
        for k in 0..K {
            let at = (step * K + k) * lanes;
            let (low, high) = ids.halves(isa, at);
            counters[k] = [numbers.vector(isa, at), third_word, low, high];
        }
        let blocks = philox4x32_lanes(&key.words, counters);
        for k in 0..K {
            let (at, block) = ((step * K + k) * lanes, blocks[k]);
            for index in 0..words_per_block::<W>() {
                // Every vector backend is little-endian.
                let target = must_cast_slice_mut(&mut out[index].0[at..]);
                if W::BITS == 32 {
                    store_interleaved([block[index]], target);
                } else {
                    store_interleaved([block[2 * index], block[2 * index + 1]], target);
                }
            }
        }
    }
}

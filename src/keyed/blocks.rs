//! One Philox block for each element of a group.

use bytemuck::must_cast_slice_mut;

use super::key::Key;
use crate::Backend;
use crate::engine::philox4x32_lanes;
use crate::sampling::columns::{Column, GROUP};
use crate::simd::{Isa, Vector, Word, store_interleaved};

/// The words of type `W` in a block.
pub const fn words_per_block<W: Word>() -> usize {
    128 / W::BITS as usize
}

/// Writes the words of each element's block to the first columns of `out`. `counter` gives the block's number and both
/// halves of the id, for the vector that starts at an element.
#[inline(always)]
pub fn write_blocks<W: Word, I: Isa>(
    isa: I,
    key: Key,
    counter: impl Fn(usize) -> [I::U32; 3],
    out: &mut [Column<W>],
) {
    let out = &mut out[..words_per_block::<W>()];
    // As many vectors as hide the latency and still fit the registers.
    if const { matches!(I::BACKEND, Backend::Avx2) } {
        in_flight::<W, I, 2>(isa, key, counter, out);
    } else {
        in_flight::<W, I, 4>(isa, key, counter, out);
    }
}

#[inline(always)]
fn in_flight<W: Word, I: Isa, const K: usize>(
    isa: I,
    key: Key,
    counter: impl Fn(usize) -> [I::U32; 3],
    out: &mut [Column<W>],
) {
    let (lanes, third_word) = (I::U32::LANES, I::U32::splat(isa, key.words[2]));
    for step in 0..GROUP / (K * lanes) {
        let mut counters = [[third_word; 4]; K];
        for k in 0..K {
            let [number, low, high] = counter((step * K + k) * lanes);
            counters[k] = [number, third_word, low, high];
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

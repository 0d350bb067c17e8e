//! Threefry (Salmon et al., 2011): the rounds of the Threefish cipher, without its tweak.

use super::{Cipher, Counter, one_block};
use crate::engine::info::ALL_KERNELS;
use crate::engine::{EngineInfo, Spacing};
use crate::simd::{Backend, Int, store_interleaved};

/// `threefry4x64-20`, as in Random123.
pub type Threefry4x64 = Counter<Threefry>;

/// The block of Threefry4x64-20 at `counter`. Both arrays have the least significant word first.
#[inline]
pub fn threefry4x64_20(key: [u64; 4], counter: [u64; 4]) -> [u64; 4] {
    one_block::<Threefry>(&key, counter)
}

const PARITY: u64 = 0x1bd1_1bda_a9fc_1a22;
const ROTATIONS: [[[u32; 2]; 4]; 2] =
    [[[14, 16], [52, 57], [23, 40], [5, 37]], [[25, 33], [46, 12], [58, 22], [32, 32]]];

#[inline(always)]
fn add_key<V: Int<Elem = u64>, const K: usize>(
    blocks: &mut [[V; 4]; K],
    schedule: &[u64; 5],
    turn: usize,
) {
    for block in blocks {
        for word in 0..4 {
            let tweak = if word == 3 { turn as u64 } else { 0 };
            block[word] =
                block[word] + block[word].constant(schedule[(turn + word) % 5].wrapping_add(tweak));
        }
    }
}

#[inline(always)]
fn four_rounds<V: Int<Elem = u64>, const K: usize>(
    blocks: &mut [[V; 4]; K],
    schedule: &[u64; 5],
    turn: usize,
) {
    for [first, second] in ROTATIONS[(turn - 1) % 2] {
        for block in &mut *blocks {
            let (a, c) = (block[0] + block[1], block[2] + block[3]);
            *block = [a, block[3].rotl(second) ^ c, c, block[1].rotl(first) ^ a];
        }
    }
    add_key(blocks, schedule, turn);
}

#[derive(Clone, Copy)]
pub struct Threefry;

impl Cipher for Threefry {
    const INFO: EngineInfo = EngineInfo {
        state_bits: 256 + 256,
        period: "2^258",
        kernels: ALL_KERNELS,
        spacing: Some(Spacing::powers(128 + 2, 192 + 2, 256 + 2)),
        purpose: "many cheap streams with a 256-bit key; the values of Random123",
        ..EngineInfo::new(c"threefry4x64-20", 64)
    };
    const KEY_WORDS: usize = 4;
    const BLOCK_WORDS: usize = 4;
    type Word = u64;
    type State = [u64; 8];

    #[inline(always)]
    fn vectors_in_flight(backend: Backend) -> usize {
        match backend {
            Backend::Neon => 4,
            Backend::Avx512 | Backend::Avx2 => 2,
            Backend::Scalar => 1,
        }
    }

    #[inline(always)]
    fn blocks<V: Int<Elem = u64>, const K: usize>(
        key: &[u64],
        mut blocks: [[V; 4]; K],
        out: &mut [u8],
    ) {
        let schedule = [key[0], key[1], key[2], key[3], PARITY ^ key[0] ^ key[1] ^ key[2] ^ key[3]];
        add_key(&mut blocks, &schedule, 0);
        // Written out, so that every rotation count is a constant.
        four_rounds(&mut blocks, &schedule, 1);
        four_rounds(&mut blocks, &schedule, 2);
        four_rounds(&mut blocks, &schedule, 3);
        four_rounds(&mut blocks, &schedule, 4);
        four_rounds(&mut blocks, &schedule, 5);
        for k in 0..K {
            store_interleaved(blocks[k], &mut out[k * 4 * V::BYTES..]);
        }
    }
}

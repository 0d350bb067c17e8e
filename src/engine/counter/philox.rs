//! Philox (Salmon et al., "Parallel random numbers: as easy as 1, 2, 3", 2011), as in Random123 and C++26.

use super::{Cipher, Counter, one_block};
use crate::engine::info::ALL_KERNELS;
use crate::engine::{EngineInfo, Spacing};
use crate::simd::{Backend, Int, store_interleaved};

/// `philox4x32-10`: `std::philox4x32`.
pub type Philox4x32 = Counter<Philox32>;
/// `philox4x64-10`: `std::philox4x64`.
pub type Philox4x64 = Counter<Philox64>;

/// The block of Philox4x32-10 at `counter`. Both arrays have the least significant word first.
#[inline]
pub fn philox4x32_10(key: [u32; 2], counter: [u32; 4]) -> [u32; 4] {
    one_block::<Philox32>(&key, counter)
}

/// The block of Philox4x64-10 at `counter`. Both arrays have the least significant word first.
#[inline]
pub fn philox4x64_10(key: [u64; 2], counter: [u64; 4]) -> [u64; 4] {
    one_block::<Philox64>(&key, counter)
}

/// The blocks of Philox4x32-10 at `K` vectors of counters, each word in a vector of its own.
#[inline(always)]
pub fn philox4x32_lanes<V: Int<Elem = u32>, const K: usize>(
    key: &[u32],
    counters: [[V; 4]; K],
) -> [[V; 4]; K] {
    philox(key, [0xd251_1f53, 0xcd9e_8d57], [0x9e37_79b9, 0xbb67_ae85], counters)
}

#[inline(always)]
fn philox<V: Int, const K: usize>(
    key: &[V::Elem],
    multipliers: [V::Elem; 2],
    bumps: [V::Elem; 2],
    mut blocks: [[V; 4]; K],
) -> [[V; 4]; K] {
    let any = blocks[0][0];
    let mut key = [any.constant(key[0]), any.constant(key[1])];
    // Written out, because the compiler hoists the constant part of the first rounds only then.
    macro_rules! rounds {
        ($($round:literal)*) => {$({
            for block in &mut blocks {
                let (high0, low0) = block[0].mul_wide(multipliers[0]);
                let (high1, low1) = block[2].mul_wide(multipliers[1]);
                *block = [high1 ^ (block[1] ^ key[0]), low1, high0 ^ (block[3] ^ key[1]), low0];
                // After the first round, word 0 is the same in every block.
                if $round > 1 {
                    block[0] = block[0].in_order();
                }
                block[2] = block[2].in_order();
            }
            if $round < 10 {
                key = [key[0] + any.constant(bumps[0]), key[1] + any.constant(bumps[1])];
            }
        })*};
    }
    rounds!(1 2 3 4 5 6 7 8 9 10);
    let _ = key;
    blocks
}

#[inline(always)]
fn store_blocks<V: Int, const K: usize>(blocks: [[V; 4]; K], out: &mut [u8]) {
    for k in 0..K {
        store_interleaved(blocks[k], &mut out[k * 4 * V::BYTES..]);
    }
}

#[derive(Clone, Copy)]
pub struct Philox32;

impl Cipher for Philox32 {
    const INFO: EngineInfo = EngineInfo {
        state_bits: 64 + 128,
        period: "2^130",
        kernels: ALL_KERNELS,
        spacing: Some(Spacing::powers(64 + 2, 96 + 2, 128 + 2)),
        purpose: "many cheap streams; the values of Random123 and C++26",
        ..EngineInfo::new(c"philox4x32-10", 32)
    };
    const KEY_WORDS: usize = 2;
    const BLOCK_WORDS: usize = 4;
    type Word = u32;
    type State = [u32; 6];

    #[inline(always)]
    fn vectors_in_flight(backend: Backend) -> usize {
        match backend {
            Backend::Avx512 | Backend::Neon => 4,
            Backend::Avx2 => 2,
            Backend::Scalar => 1,
        }
    }

    #[inline(always)]
    fn blocks<V: Int<Elem = u32>, const K: usize>(
        key: &[u32],
        counters: [[V; 4]; K],
        out: &mut [u8],
    ) {
        store_blocks(philox4x32_lanes(key, counters), out);
    }
}

#[derive(Clone, Copy)]
pub struct Philox64;

impl Cipher for Philox64 {
    const INFO: EngineInfo = EngineInfo {
        state_bits: 128 + 256,
        period: "2^258",
        // A 128-bit product takes a dozen vector operations: below eight lanes the scalar multiplier wins.
        kernels: &[Backend::Avx512],
        spacing: Some(Spacing::powers(128 + 2, 192 + 2, 256 + 2)),
        purpose: "many cheap streams; the values of Random123, NumPy and C++26",
        ..EngineInfo::new(c"philox4x64-10", 64)
    };
    const KEY_WORDS: usize = 2;
    const BLOCK_WORDS: usize = 4;
    const IS_IN_NUMPY: bool = true;
    type Word = u64;
    type State = [u64; 6];

    #[inline(always)]
    fn vectors_in_flight(backend: Backend) -> usize {
        match backend {
            Backend::Avx512 => 4,
            Backend::Avx2 | Backend::Neon => 2,
            Backend::Scalar => 1,
        }
    }

    #[inline(always)]
    fn blocks<V: Int<Elem = u64>, const K: usize>(
        key: &[u64],
        counters: [[V; 4]; K],
        out: &mut [u8],
    ) {
        let multipliers = [0xd2e7_470e_e14c_6c93, 0xca5a_8263_9512_1157];
        let bumps = [0x9e37_79b9_7f4a_7c15, 0xbb67_ae85_84ca_a73b];
        store_blocks(philox(key, multipliers, bumps, counters), out);
    }
}

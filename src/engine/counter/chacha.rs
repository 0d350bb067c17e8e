//! ChaCha (Bernstein, 2008), with a 64-bit block counter and a 64-bit nonce.
//!
//! The counter carries into the nonce, so stream n is nonce n, as in `rand_chacha`. Nothing here is
//! written to protect a key: it is not for cryptography.

use super::{Cipher, Counter};
use crate::engine::info::ALL_KERNELS;
use crate::engine::{EngineInfo, Spacing};
use crate::simd::{Backend, Int, store_interleaved};

/// `chacha8`.
pub type ChaCha8 = Counter<ChaCha<8>>;
/// `chacha20`.
pub type ChaCha20 = Counter<ChaCha<20>>;

/// "expand 32-byte k"
const CONSTANTS: [u32; 4] = [0x6170_7865, 0x3320_646e, 0x7962_2d32, 0x6b20_6574];

#[inline(always)]
fn quarter_round<V: Int>(x: &mut [V; 16], [a, b, c, d]: [usize; 4]) {
    for [first, second] in [[16, 12], [8, 7]] {
        x[a] = x[a] + x[b];
        x[d] = (x[d] ^ x[a]).rotl(first);
        x[c] = x[c] + x[d];
        x[b] = (x[b] ^ x[c]).rotl(second);
    }
}

#[derive(Clone, Copy)]
pub struct ChaCha<const ROUNDS: usize>;

impl<const ROUNDS: usize> Cipher for ChaCha<ROUNDS> {
    const INFO: EngineInfo = EngineInfo {
        state_bits: 256 + 128,
        period: "2^132",
        kernels: ALL_KERNELS,
        spacing: Some(Spacing::powers(44, 64 + 4, 128 + 4)),
        purpose: "a second opinion with a wide margin of quality; the values of rand_chacha",
        ..EngineInfo::new(if ROUNDS == 8 { c"chacha8" } else { c"chacha20" }, 32)
    };
    const KEY_WORDS: usize = 8;
    const BLOCK_WORDS: usize = 16;
    const SEED_IS_KEY: bool = false;
    type Word = u32;
    type State = [u32; 12];

    #[inline(always)]
    fn vectors_in_flight(_: Backend) -> usize {
        1
    }

    #[inline(always)]
    fn blocks<V: Int<Elem = u32>, const K: usize>(
        key: &[u32],
        counters: [[V; 4]; K],
        out: &mut [u8],
    ) {
        for (k, counter) in counters.into_iter().enumerate() {
            let mut input = [counter[0]; 16];
            for word in 0..4 {
                input[word] = counter[0].constant(CONSTANTS[word]);
                input[word + 4] = counter[0].constant(key[word]);
                input[word + 8] = counter[0].constant(key[word + 4]);
                input[word + 12] = counter[word];
            }
            let mut x = input;
            for _ in 0..ROUNDS / 2 {
                quarter_round(&mut x, [0, 4, 8, 12]);
                quarter_round(&mut x, [1, 5, 9, 13]);
                quarter_round(&mut x, [2, 6, 10, 14]);
                quarter_round(&mut x, [3, 7, 11, 15]);
                quarter_round(&mut x, [0, 5, 10, 15]);
                quarter_round(&mut x, [1, 6, 11, 12]);
                quarter_round(&mut x, [2, 7, 8, 13]);
                quarter_round(&mut x, [3, 4, 9, 14]);
            }
            for word in 0..16 {
                x[word] = x[word] + input[word];
            }
            store_interleaved(x, &mut out[k * 16 * V::BYTES..]);
        }
    }
}

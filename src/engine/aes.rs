//! Rounds of AES on a 128-bit counter: AES-128 itself, and ARS (Salmon et al., "Parallel random numbers: as easy as 1,
//! 2, 3", 2011), which has fewer rounds and simpler round keys. Nothing here is written to protect a key.

use super::info::ALL_KERNELS;
use super::{BLOCK_BYTES, Engine, EngineInfo, FullWords, Spacing, from_wide_state};
use crate::simd::aes;
use crate::{Cpu, Distance, Error};

/// `ars5`: Random123's `ars4x32` with five rounds.
pub type Ars5 = AesRounds<6>;
/// `ars7`: Random123's `ars4x32` with seven rounds.
pub type Ars7 = AesRounds<8>;
/// `aes128-ctr`: AES-128 on a little-endian counter.
pub type Aes128Ctr = AesRounds<11>;

const KEY_WORDS: usize = 4;

/// One round fewer than it has `KEYS`.
#[derive(Clone, Copy, Debug)]
// A generator is aligned to 8 bytes, and a `u128` would ask for 16.
#[repr(C, packed(8))]
pub struct AesRounds<const KEYS: usize> {
    /// The first is the engine's key.
    round_keys: [u128; KEYS],
    counter: u128,
}

/// Each half steps by a constant of its own, with no carry between them.
fn ars_round_key(key: u128, round: u64) -> u128 {
    let low = (key as u64).wrapping_add(round.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let high = ((key >> 64) as u64).wrapping_add(round.wrapping_mul(0xbb67_ae85_84ca_a73b));
    u128::from(low) | u128::from(high) << 64
}

/// The number with these words, the lowest first.
fn joined(words: &[u32]) -> u128 {
    words.iter().rev().fold(0, |number, &word| number << 32 | u128::from(word))
}

impl<const KEYS: usize> AesRounds<KEYS> {
    const IS_FULL_AES: bool = KEYS == 11;

    fn new(key: u128, counter: u128) -> Self {
        let mut round_keys = core::array::from_fn(|round| ars_round_key(key, round as u64));
        if Self::IS_FULL_AES {
            round_keys.copy_from_slice(&aes::expand_key(key));
        }
        Self { round_keys, counter }
    }
}

impl<const KEYS: usize> Engine for AesRounds<KEYS> {
    const INFO: &'static EngineInfo = &{
        let (name, purpose, weaknesses) = match KEYS {
            6 => (
                c"ars5",
                "the fastest bytes on a CPU with VAES; the values of Random123",
                "two rounds fewer than Random123's default; slow without AES instructions",
            ),
            8 => (
                c"ars7",
                "fast bytes and many cheap streams; the values of Random123",
                "slow without AES instructions",
            ),
            _ => (
                c"aes128-ctr",
                "a second opinion with a wide margin of quality; the values of Random123's AESNI",
                "slow without AES instructions",
            ),
        };
        EngineInfo {
            state_bits: 128 + 128,
            period: "2^130",
            kernels: ALL_KERNELS,
            spacing: Some(Spacing::powers(64 + 2, 96 + 2, 128 + 2)),
            purpose,
            weaknesses,
            ..EngineInfo::new(name, 32)
        }
    };
    type Word = u32;
    /// The key, then the counter.
    type State = [u32; 2 * KEY_WORDS];
    type NativeBlock = FullWords;

    /// The key alone starts at counter 0.
    fn from_state(words: &[u32]) -> Result<Self, Error> {
        if words.len() != KEY_WORDS && words.len() != 2 * KEY_WORDS {
            return Err(Error::StateLength);
        }
        let (key, counter) = words.split_at(KEY_WORDS);
        Ok(Self::new(joined(key), joined(counter)))
    }

    fn state(&self) -> Self::State {
        let numbers = [self.round_keys[0], self.counter];
        core::array::from_fn(|word| (numbers[word / KEY_WORDS] >> (32 * (word % KEY_WORDS))) as u32)
    }

    fn from_seed(seed: u64) -> Self {
        Self::new(seed.into(), 0)
    }

    fn from_key(key: &[u64]) -> Result<Self, Error> {
        if key.len() == KEY_WORDS { from_wide_state(key) } else { Err(Error::StateLength) }
    }

    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        let round_keys = self.round_keys;
        // A piece in which the counter's low half carries is left to slow code, so it must be short.
        for piece in out.chunks_mut(64 * BLOCK_BYTES) {
            cpu.encrypt_counters(&round_keys, self.counter, piece);
            self.counter = self.counter.wrapping_add((piece.len() / aes::BLOCK_BYTES) as u128);
        }
    }

    fn jump(&mut self, _: Cpu, words: &Distance) -> Result<(), Error> {
        self.counter = self.counter.wrapping_add(words.shifted_down(2).low_u128());
        Ok(())
    }
}

//! The forerunners of today's F2-linear generators.

use super::{Historic, Recurrence, info, turn};
use crate::engine::{EngineInfo, FullWords};

/// `first, 69069 first, 69069^2 first, …` with a 0 for the ring position: GSL's way to fill a table.
fn powers_of_69069<const N: usize>(first: u32) -> [u32; N] {
    core::array::from_fn(|at| {
        if at + 1 < N { first.wrapping_mul(69069_u32.wrapping_pow(at as u32)) } else { 0 }
    })
}

fn is_live_ring(state: &[u32]) -> bool {
    state.split_last().is_some_and(|(&position, ring)| {
        (position as usize) < ring.len() && ring.iter().any(|&word| word != 0)
    })
}

/// `tt800` (Matsumoto and Kurita), with the tempering of 1996. The state is a ring and a place in it.
pub type Tt800 = Historic<Twisted>;

#[derive(Clone, Copy)]
pub struct Twisted;

impl Recurrence for Twisted {
    const INFO: EngineInfo = EngineInfo {
        purpose: "the Mersenne Twister's forerunner; GSL's tt800",
        weaknesses: "linear: fails Crush",
        ..info(c"tt800", 32, None, 800, "2^800-1")
    };
    type Word = u32;
    type State = [u32; 26];
    type NativeBlock = FullWords;

    fn seeded(seed: u64) -> [u32; 26] {
        const PUBLISHED: [u32; 26] = [
            0x95f24dab, 0x0b685215, 0xe76ccae7, 0xaf3ec239, 0x715fad23, 0x24a590ad, 0x69e4b5ef,
            0xbf456141, 0x96bc1b7b, 0xa7bdf825, 0xc1de75b7, 0x8858a9c9, 0x2da87693, 0xb657f9dd,
            0xffdc8a9f, 0x8121da71, 0x8b823ecb, 0x885d05f5, 0x4e20cd47, 0x5a9ad5d9, 0x512c0c03,
            0xea857ccd, 0x4cc1d30f, 0x8891a8a1, 0xa6b7aadb, 0,
        ];
        if seed as u32 == 0 { PUBLISHED } else { powers_of_69069(seed as u32) }
    }

    fn allows(state: &[u32; 26]) -> bool {
        is_live_ring(state)
    }

    fn next([ring @ .., position]: &mut [u32; 26]) -> u32 {
        let at = turn(position, 25);
        let mut word = ring[at];
        ring[at] = ring[(at + 7) % 25] ^ word >> 1 ^ (0x8ebf_d028 * (word & 1));
        word ^= word << 7 & 0x2b5b_2500;
        word ^= word << 15 & 0xdb8b_0000;
        word ^ word >> 16
    }
}

/// `r250` (Kirkpatrick and Stoll), as in GSL. The state is a ring and a place in it.
pub type R250 = Historic<Trinomial>;

#[derive(Clone, Copy)]
pub struct Trinomial;

impl Recurrence for Trinomial {
    const INFO: EngineInfo = EngineInfo {
        purpose: "GFSR(250, 103); GSL's r250",
        weaknesses: "three-term relations, which gave wrong Ising energies; fails SmallCrush",
        ..info(c"r250", 32, None, 8000, "2^250-1")
    };
    type Word = u32;
    type State = [u32; 251];
    type NativeBlock = FullWords;

    fn seeded(seed: u64) -> [u32; 251] {
        let mut state = powers_of_69069((seed as u32).max(1).wrapping_mul(69069));
        // A triangle of bits makes the columns independent.
        for column in 0..32 {
            state[7 * column + 3] = state[7 * column + 3] & u32::MAX >> column | 1 << (31 - column);
        }
        state
    }

    fn allows(state: &[u32; 251]) -> bool {
        is_live_ring(state)
    }

    fn next([ring @ .., position]: &mut [u32; 251]) -> u32 {
        let at = turn(position, 250);
        ring[at] ^= ring[(at + 103) % 250];
        ring[at]
    }
}

/// `xorshift32` (Marsaglia, 2003), with the shifts 13, 17 and 5.
pub type Xorshift32 = Historic<ThreeShifts>;

#[derive(Clone, Copy)]
pub struct ThreeShifts;

impl Recurrence for ThreeShifts {
    const INFO: EngineInfo = EngineInfo {
        purpose: "Marsaglia's xorshift",
        weaknesses: "linear, with a short period; fails SmallCrush",
        ..info(c"xorshift32", 32, None, 32, "2^32-1")
    };
    type Word = u32;
    type State = [u32; 1];
    type NativeBlock = FullWords;

    /// The seed modulo 2^32, and Marsaglia's own for 0.
    fn seeded(seed: u64) -> [u32; 1] {
        [if seed as u32 == 0 { 2_463_534_242 } else { seed as u32 }]
    }

    fn allows(state: &[u32; 1]) -> bool {
        state[0] != 0
    }

    fn next([x]: &mut [u32; 1]) -> u32 {
        *x ^= *x << 13;
        *x ^= *x >> 17;
        *x ^= *x << 5;
        *x
    }
}

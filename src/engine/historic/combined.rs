//! Small generators, combined or shuffled.

use super::congruential::{MERSENNE_31, ParkMiller};
use super::{Historic, Recurrence, info};
use crate::engine::splitmix::seeding_words;
use crate::engine::{Congruence, EngineInfo, FullWords, NarrowWords};

/// `knuth-b`: `std::knuth_b`. The state is a table of 256 words, the last word, and minstd0's state.
pub type KnuthB = Historic<Shuffled>;

#[derive(Clone, Copy)]
pub struct Shuffled;

impl Recurrence for Shuffled {
    const INFO: EngineInfo = EngineInfo {
        purpose: "std::knuth_b",
        weaknesses: "a shuffle does not mend the short period of minstd0",
        ..info(c"knuth-b", 31, Some((1, MERSENNE_31 - 1)), 258 * 31, "unknown")
    };
    type Word = u32;
    type State = [u32; 258];
    type NativeBlock = NarrowWords;

    fn seeded(seed: u64) -> [u32; 258] {
        let mut inner = ParkMiller::seeded(seed);
        core::array::from_fn(|at| if at < 257 { ParkMiller::next(&mut inner) } else { inner[0] })
    }

    fn allows(state: &[u32; 258]) -> bool {
        state.iter().all(|&word| ParkMiller::allows(&[word]))
    }

    fn next(state: &mut [u32; 258]) -> u32 {
        let slot = (256 * u64::from(state[256] - 1) / (MERSENNE_31 - 1)) as usize;
        state[256] = state[slot];
        state[257] = ParkMiller::next(&mut [state[257]]);
        state[slot] = state[257];
        state[256]
    }
}

/// `wichmann-hill` (1982). The word is the sum of its three fractions, times the product of the moduli.
pub type WichmannHill = Historic<ThreeFractions>;

const MODULI: [u64; 3] = [30269, 30307, 30323];
const MULTIPLIERS: [u64; 3] = [171, 172, 170];
const PRODUCT: u64 = MODULI[0] * MODULI[1] * MODULI[2];

#[derive(Clone, Copy)]
pub struct ThreeFractions;

impl Recurrence for ThreeFractions {
    const INFO: EngineInfo = EngineInfo {
        congruences: &[
            Congruence {
                modulus: MODULI[0] as u128,
                multipliers: &[MULTIPLIERS[0] as i128],
                increment: 0,
            },
            Congruence {
                modulus: MODULI[1] as u128,
                multipliers: &[MULTIPLIERS[1] as i128],
                increment: 0,
            },
            Congruence {
                modulus: MODULI[2] as u128,
                multipliers: &[MULTIPLIERS[2] as i128],
                increment: 0,
            },
        ],
        purpose: "Algorithm AS 183: Excel 2003, and Python before 2.3",
        weaknesses: "an LCG in disguise; fails SmallCrush",
        ..info(c"wichmann-hill", 45, Some((0, PRODUCT)), 45, "~2^42.7")
    };
    type Word = u64;
    type State = [u64; 3];
    type NativeBlock = NarrowWords;

    /// As Python's `WichmannHill` did: the seed's digits in the mixed base.
    fn seeded(mut seed: u64) -> [u64; 3] {
        MODULI.map(|modulus| {
            let digit = seed % (modulus - 1);
            seed /= modulus - 1;
            digit + 1
        })
    }

    fn allows(state: &[u64; 3]) -> bool {
        state.iter().zip(MODULI).all(|(x, modulus)| (1..modulus).contains(x))
    }

    fn next(state: &mut [u64; 3]) -> u64 {
        *state = core::array::from_fn(|at| state[at] * MULTIPLIERS[at] % MODULI[at]);
        state.iter().zip(MODULI).map(|(x, modulus)| x * (PRODUCT / modulus)).sum::<u64>() % PRODUCT
    }
}

/// `kiss99`: Marsaglia's KISS of 1999. The state is z, w, jsr and jcong.
pub type Kiss99 = Historic<Kiss>;

#[derive(Clone, Copy)]
pub struct Kiss;

impl Recurrence for Kiss {
    const INFO: EngineInfo = EngineInfo {
        purpose: "Marsaglia's KISS of 1999",
        weaknesses: "its shift register, as published, does not have the full period",
        ..info(c"kiss99", 32, None, 128, "~2^123")
    };
    type Word = u32;
    type State = [u32; 4];
    type NativeBlock = FullWords;

    /// It has no standard seeding: the first allowed state from `splitmix64`.
    fn seeded(seed: u64) -> [u32; 4] {
        let mut next = seeding_words(seed);
        loop {
            let state = core::array::from_fn(|_| next() as u32);
            if Self::allows(&state) {
                return state;
            }
        }
    }

    /// A multiply-with-carry is stuck at the multiples of its modulus.
    fn allows(&[z, w, jsr, _]: &[u32; 4]) -> bool {
        z % (36969 * 65536 - 1) != 0 && w % (18000 * 65536 - 1) != 0 && jsr != 0
    }

    fn next([z, w, jsr, jcong]: &mut [u32; 4]) -> u32 {
        *z = 36969 * (*z & 65535) + (*z >> 16);
        *w = 18000 * (*w & 65535) + (*w >> 16);
        *jsr ^= *jsr << 17;
        *jsr ^= *jsr >> 13;
        *jsr ^= *jsr << 5;
        *jcong = jcong.wrapping_mul(69069).wrapping_add(1_234_567);
        ((*z << 16).wrapping_add(*w) ^ *jcong).wrapping_add(*jsr)
    }
}

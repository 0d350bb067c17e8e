//! From one xoshiro256 state to the eight that are 0 to 7 jumps ahead of it, in one pass of 256 steps.
//!
//! A jump sums the states that its polynomial selects. Four successive values of word 3 fix a state,
//! linearly, so it is enough to sum those, and all lanes sum the same ones.

use super::powers::{LANE_STARTS, LANES, Polynomial, lane_starts_after};
use super::steps::{Step, Xoshiro256};
use crate::Cpu;
use crate::simd::{Int, Isa, Scalar, Vector, dispatch};

/// `[w][i]` is word w of lane i.
pub type LaneWords = [[u64; LANES]; 4];

/// The polynomial of each lane, with the constant term in the top bit of word 0.
#[inline(always)]
const fn by_lanes(polynomials: &[Polynomial; LANES]) -> LaneWords {
    let (mut words, mut index) = ([[0; LANES]; 4], 0);
    while index < 4 * LANES {
        words[index / LANES][index % LANES] =
            polynomials[index % LANES][index / LANES].reverse_bits();
        index += 1;
    }
    words
}

pub fn spread(cpu: Cpu, state: [u64; 4]) -> LaneWords {
    spread_by(cpu, state, const { &by_lanes(&LANE_STARTS) })
}

/// [`spread`] of the state that the polynomial `power` leads to, in the same one pass.
pub fn spread_after(cpu: Cpu, state: [u64; 4], power: Polynomial) -> LaneWords {
    spread_by(cpu, state, &dispatch!(cpu, |isa| by_lanes(&lane_starts_after(isa, power))))
}

fn spread_by(cpu: Cpu, state: [u64; 4], polynomials: &LaneWords) -> LaneWords {
    dispatch!(cpu, |isa| spread_on(isa, state, polynomials))
}

#[inline(always)]
fn spread_on<I: Isa>(isa: I, state: [u64; 4], polynomials: &LaneWords) -> LaneWords {
    let mut state = state.map(|word| <Scalar as Isa>::U64::splat(Scalar, word));
    Xoshiro256::rebase(&mut state);
    // The scalar steps run ahead, so that a word reaches all lanes through memory and not a vector pipe.
    const LEAD: usize = 12;
    // Wrapping takes time, but firmware has little stack.
    const RING: usize = LEAD + if cfg!(target_os = "none") { 4 } else { 256 };
    let mut sequence = [0; RING];
    let mut extend = |words: &mut [u64]| {
        for word in words {
            *word = state[3].only();
            Xoshiro256::step_rebased(&mut state);
        }
    };
    extend(&mut sequence[..LEAD]);

    let (zero, vectors) = (I::U64::splat(isa, 0), LANES / I::U64::LANES);
    let (mut sums, mut terms) = ([[zero; 4]; LANES], [zero; LANES]);
    for group in 0..64 {
        if group % 16 == 0 {
            for k in 0..vectors {
                terms[k] = I::U64::load(isa, &polynomials[group / 16][k * I::U64::LANES..]);
            }
        }
        extend(&mut sequence[(LEAD + 4 * group) % RING..][..4]);
        for step in 0..4 {
            for k in 0..vectors {
                let selected = terms[k].if_bit(63, zero.constant(u64::MAX), zero).opaque();
                for later in 0..4 {
                    let word = zero.constant(sequence[(4 * group + step + later) % RING]);
                    sums[k][later] = (sums[k][later] ^ (word & selected)).opaque();
                }
                terms[k] = terms[k] + terms[k];
            }
        }
    }
    let mut words = [[0; LANES]; 4];
    for k in 0..vectors {
        for (lanes, word) in words.iter_mut().zip(state_from_word_3(sums[k])) {
            word.store(&mut lanes[k * I::U64::LANES..]);
        }
    }
    words
}

/// The state in which word 3 is `d[0]`, and is the rest of `d` after one, two and three steps.
#[inline(always)]
fn state_from_word_3<V: Int<Elem = u64>>(d: [V; 4]) -> [V; 4] {
    let b = [d[1].rotl(64 - 45) ^ d[0], d[2].rotl(64 - 45) ^ d[1], d[3].rotl(64 - 45) ^ d[2]];
    let a = b[2] ^ (b[0] << 17) ^ d[0];
    [a, b[0], b[1] ^ b[0] ^ a, d[0]]
}

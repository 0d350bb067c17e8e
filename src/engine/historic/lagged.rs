//! Lagged differences: RANLUX and Knuth's `ran_array`.

use super::{Historic, Recurrence, info, turn};
use crate::engine::{EngineInfo, NarrowWords};

/// Subtract-with-borrow, of which `$kept` words in each `$block` are used. The state is the ring, the
/// place of its oldest word, the borrow, and how many words of the block have been used.
macro_rules! ranlux {
    ($(#[$doc:meta])* $alias:ident = $marker:ident: $name:literal, $word:ty, $bits:literal,
     lags $short:literal $long:literal, $kept:literal of $block:literal, $purpose:literal) => {
        $(#[$doc])*
        pub type $alias = Historic<$marker>;

        #[derive(Clone, Copy)]
        pub struct $marker;

        impl $marker {
            const MASK: $word = (1 << $bits) - 1;

            #[inline(always)]
            fn subtract([ring @ .., oldest, borrow, _]: &mut [$word; $long + 3]) -> $word {
                let at = turn(oldest, $long);
                let difference = ring[(at + $long - $short) % $long].wrapping_sub(ring[at] + *borrow);
                (ring[at], *borrow) = (difference & Self::MASK, difference >> (<$word>::BITS - 1));
                ring[at]
            }
        }

        impl Recurrence for $marker {
            const INFO: EngineInfo = EngineInfo {
                purpose: $purpose,
                weaknesses: "slow: it throws most of its words away",
                ..info($name, $bits, Some((0, 1 << $bits)), 576, "~2^570")
            };
            type Word = $word;
            type State = [$word; $long + 3];
            type NativeBlock = NarrowWords;

            fn seeded(seed: u64) -> Self::State {
                const MODULUS: u64 = 2_147_483_563;
                let mut x = if seed == 0 { 19_780_503 } else { (seed % MODULUS).max(1) };
                let mut state = [0; $long + 3];
                for word in &mut state[..$long] {
                    for shift in (0..$bits).step_by(32) {
                        x = x * 40014 % MODULUS;
                        *word |= (x << shift) as $word & Self::MASK;
                    }
                }
                state[$long + 1] = (state[$long - 1] == 0).into();
                state
            }

            fn allows([ring @ .., oldest, borrow, used]: &Self::State) -> bool {
                let in_range = ring.iter().all(|&word| word <= Self::MASK) && *oldest < $long && *borrow <= 1 && *used <= $kept;
                in_range && ring.iter().any(|&word| word != *borrow * Self::MASK)
            }

            fn next(state: &mut Self::State) -> $word {
                if state[$long + 2] == $kept {
                    for _ in $kept..$block {
                        Self::subtract(state);
                    }
                    state[$long + 2] = 0;
                }
                state[$long + 2] += 1;
                Self::subtract(state)
            }
        }
    };
}

ranlux!(
    /// `ranlux24`: `std::ranlux24`.
    Ranlux24 = Lux24: c"ranlux24", u32, 24, lags 10 24, 23 of 223, "std::ranlux24"
);
ranlux!(
    /// `ranlux48`: `std::ranlux48`.
    Ranlux48 = Lux48: c"ranlux48", u64, 48, lags 5 12, 11 of 389, "std::ranlux48"
);

/// `ran-array`: every word of Knuth's `ran_array`, seeded as in 2002. The state is the next 100 words in
/// a ring, and the place of the first.
pub type RanArray = Historic<Knuth>;

const LONG: usize = 100;
const SHORT: usize = 37;
const MASK: u32 = (1 << 30) - 1;

#[derive(Clone, Copy)]
pub struct Knuth;

impl Knuth {
    /// Reduces the term of degree `degree` by z^100 + z^37 + 1.
    fn reduce(terms: &mut [u32; 2 * LONG - 1], degree: usize) {
        for lower in [degree - (LONG - SHORT), degree - LONG] {
            terms[lower] = terms[lower].wrapping_sub(terms[degree]) & MASK;
        }
    }
}

impl Recurrence for Knuth {
    const INFO: EngineInfo = EngineInfo {
        purpose: "The Art of Computer Programming, section 3.6",
        weaknesses: "three-term relations; fails Crush unless most words are dropped",
        ..info(c"ran-array", 30, Some((0, 1 << 30)), 3000, "~2^129")
    };
    type Word = u32;
    type State = [u32; LONG + 1];
    type NativeBlock = NarrowWords;

    /// `ran_start`: raises z to a power that depends on the seed.
    fn seeded(seed: u64) -> Self::State {
        let mut bits = seed as u32 & MASK;
        let mut terms = [0; 2 * LONG - 1];
        let mut even = (bits + 2) & (MASK - 1);
        for term in &mut terms[..LONG] {
            *term = even;
            even = if 2 * even > MASK { 2 * even - (MASK - 1) } else { 2 * even };
        }
        terms[1] += 1;
        for _ in 0..32 - bits.leading_zeros() + 69 {
            for degree in (1..LONG).rev() {
                (terms[2 * degree], terms[2 * degree - 1]) = (terms[degree], 0);
            }
            (LONG..2 * LONG - 1).rev().for_each(|degree| Self::reduce(&mut terms, degree));
            if bits & 1 == 1 {
                terms.copy_within(..LONG, 1);
                (terms[0], terms[SHORT]) =
                    (terms[LONG], terms[SHORT].wrapping_sub(terms[LONG]) & MASK);
            }
            bits >>= 1;
        }
        let mut state =
            core::array::from_fn(|at| if at < LONG { terms[(at + SHORT) % LONG] } else { 0 });
        for _ in 0..10 * (2 * LONG - 1) {
            Self::next(&mut state);
        }
        state
    }

    fn allows([ring @ .., first]: &Self::State) -> bool {
        ring.iter().all(|&word| word <= MASK)
            && ring.iter().any(|word| word & 1 == 1)
            && (*first as usize) < LONG
    }

    fn next([ring @ .., first]: &mut Self::State) -> u32 {
        let at = turn(first, LONG);
        let word = ring[at];
        ring[at] = word.wrapping_sub(ring[(at + LONG - SHORT) % LONG]) & MASK;
        word
    }
}

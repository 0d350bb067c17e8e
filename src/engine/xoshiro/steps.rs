//! The linear steps, and their characteristic polynomials.

use super::powers;
use crate::math::gf2::{Modulus, Shortcut};
use crate::simd::{Int, Word};
use crate::{Cpu, Distance};

pub trait Step<W: Word, const N: usize> {
    type Polynomial: AsRef<[u64]> + 'static;
    /// The characteristic polynomial.
    const MODULUS: Self::Polynomial;
    /// The authors' `jump` and `long_jump`.
    const JUMPS: &'static [Self::Polynomial; 2];

    fn step<V: Int<Elem = W>>(state: &mut [V; N]);

    /// Changes to the basis that `step_rebased` works in, and back. The scramblers see no difference.
    #[inline(always)]
    fn rebase<V: Int<Elem = W>>(_state: &mut [V; N]) {}

    #[inline(always)]
    fn step_rebased<V: Int<Elem = W>>(state: &mut [V; N]) {
        Self::step(state);
    }

    /// [`polynomial`](Self::polynomial), if a table gives it sooner.
    #[inline(always)]
    fn tabulated(_: Cpu, _steps: &Distance) -> Option<Self::Polynomial> {
        None
    }

    /// x^`steps` modulo the characteristic polynomial.
    fn polynomial(cpu: Cpu, steps: &Distance) -> Self::Polynomial;
}

/// The constants of a step whose polynomial has `$words` words.
macro_rules! polynomials {
    ($words:literal, $modulus:expr, $jump:expr, $long_jump:expr) => {
        type Polynomial = [u64; $words];
        const MODULUS: [u64; $words] = $modulus;
        const JUMPS: &'static [[u64; $words]; 2] = &[$jump, $long_jump];

        fn polynomial(cpu: Cpu, steps: &Distance) -> [u64; $words] {
            let bits = 64 * ($words - 1);
            let shortcuts = [
                Shortcut { doublings: bits / 2, power: Self::JUMPS[0] },
                Shortcut { doublings: bits / 4 * 3, power: Self::JUMPS[1] },
            ];
            Modulus::Dense(&Self::MODULUS).power_of_x(cpu, steps, &shortcuts)
        }
    };
}

/// The steps of a xoshiro. No scrambler reads word 2, so a loop can hold the next value of word 1 in its
/// place, which saves an exclusive or in every step.
macro_rules! xoshiro {
    ($word:ty, $shift:literal, $rotation:literal) => {
        #[inline(always)]
        fn step<V: Int<Elem = $word>>(state: &mut [V; 4]) {
            let [a, b, c, d] = *state;
            *state = [a ^ (d ^ b), (c ^ a) ^ b, (c ^ a) ^ (b << $shift), (d ^ b).rotl($rotation)];
        }

        #[inline(always)]
        fn rebase<V: Int<Elem = $word>>(state: &mut [V; 4]) {
            state[2] = state[2] ^ state[0] ^ state[1];
        }

        #[inline(always)]
        fn step_rebased<V: Int<Elem = $word>>(state: &mut [V; 4]) {
            let [a, b, next_b, d] = *state;
            let next_a = a ^ (d ^ b);
            *state = [next_a, next_b, (b << $shift).xor3(b, next_a), (d ^ b).rotl($rotation)];
        }
    };
}

pub struct Xoshiro256;

impl Step<u64, 4> for Xoshiro256 {
    polynomials!(
        5,
        with_top_word(powers::MODULUS, 1),
        with_top_word(powers::JUMP, 0),
        [0x76e15d3efefdcbbf, 0xc5004e441c522fb3, 0x77710069854ee241, 0x39109bb02acbe635, 0]
    );

    xoshiro!(u64, 17, 45);

    #[inline(always)]
    fn tabulated(cpu: Cpu, steps: &Distance) -> Option<[u64; 5]> {
        powers::of_whole_jumps(cpu, steps).map(|power| with_top_word(power, 0))
    }
}

const fn with_top_word([a, b, c, d]: [u64; 4], top: u64) -> [u64; 5] {
    [a, b, c, d, top]
}

pub struct Xoshiro128;

impl Step<u32, 4> for Xoshiro128 {
    polynomials!(
        3,
        [0x1b489db6de18fc01, 0x00fc65a2006254b1, 1],
        [0xf542d2d38764000b, 0x77f2db5b6fa035c3, 0],
        [0x0b6f099fb523952e, 0x1c580662ccf5a0ef, 0]
    );

    xoshiro!(u32, 9, 11);
}

pub struct Xoroshiro<const A: u32, const B: u32, const C: u32>;

macro_rules! xoroshiro {
    ($a:literal, $b:literal, $c:literal: $modulus:expr, $jump:expr, $long_jump:expr) => {
        impl Step<u64, 2> for Xoroshiro<$a, $b, $c> {
            polynomials!(3, $modulus, $jump, $long_jump);

            #[inline(always)]
            fn step<V: Int<Elem = u64>>(state: &mut [V; 2]) {
                let sum = state[0] ^ state[1];
                *state = [state[0].rotl($a) ^ sum ^ (sum << $b), sum.rotl($c)];
            }
        }
    };
}
xoroshiro!(49, 21, 28: [0x8dae70779760b081, 0x0031bcf2f855d6e5, 1],
    [0x2bd7a6a6e99c2ddc, 0x0992ccaf6a6fca05, 0], [0x360fd5f2cf8d5d99, 0x9c6e6877736c46e3, 0]);
xoroshiro!(24, 16, 37: [0x095b8f76579aa001, 0x0008828e513b43d5, 1],
    [0xdf900294d8f554a5, 0x170865df4b3201fc, 0], [0xd2a98b26625eee7b, 0xdddf9b1090aa7ac1, 0]);
xoroshiro!(55, 14, 36: [0x5fd66762f0e1c001, 0x00653ced7f29f88a, 1],
    [0xbeac0467eba5facb, 0xd86b048b86aa9922, 0], [0x18f7c399ccebda8d, 0xf2deac28bef3bb07, 0]);

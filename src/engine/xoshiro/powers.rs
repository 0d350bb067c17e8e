//! The polynomials of xoshiro256's streams and substreams, as products of powers that are known in advance.
//!
//! A polynomial of degree below 256 is four words, in the form of [`gf2`](crate::math::gf2).

use crate::simd::{Isa, carryless_product, dispatch};
use crate::{Cpu, Distance};

pub type Polynomial = [u64; 4];

/// The characteristic polynomial, without its term x^256.
pub const MODULUS: Polynomial =
    [0x9d116f2bb0f0f001, 0x0280002bcefd1a5e, 0x04b4edcf26259f85, 0x0003c03c3f3ecb19];
/// x^(2^128): the authors' `jump`.
pub const JUMP: Polynomial =
    [0x180ec6d33cfd0aba, 0xd5a61266f0c9392c, 0xa9582618e03fc9aa, 0x39abdc4529b1661c];

pub const LANES: usize = 8;

/// The polynomials of 0 to 7 jumps.
pub const LANE_STARTS: [Polynomial; LANES] = {
    let (mut powers, mut lane) = ([[1, 0, 0, 0]; _], 1);
    while lane < LANES {
        powers[lane] = constant_product(powers[lane - 1], JUMP);
        lane += 1;
    }
    powers
};

/// x^(2^128), x^(2^129) and so on.
static DOUBLINGS: [Polynomial; 128] = {
    let (mut powers, mut index) = ([JUMP; _], 1);
    while index < powers.len() {
        powers[index] = constant_product(powers[index - 1], powers[index - 1]);
        index += 1;
    }
    powers
};

/// x^512 over the characteristic polynomial, without its term x^256, for Barrett's reduction.
const RECIPROCAL: Polynomial = {
    let (mut quotient, mut remainder, mut bit) = ([0; 4], halves(MODULUS), 256);
    while bit > 0 {
        bit -= 1;
        quotient[bit / 64] |= ((remainder[1] >> 127) as u64) << (bit % 64);
        remainder = times_x(remainder);
    }
    quotient
};

/// Fewer and wider words shorten the compiler's work on the constants.
const fn halves([a, b, c, d]: Polynomial) -> [u128; 2] {
    [a as u128 | (b as u128) << 64, c as u128 | (d as u128) << 64]
}

const fn times_x([low, high]: [u128; 2]) -> [u128; 2] {
    const OVERFLOW: [[u128; 2]; 2] = [[0; 2], halves(MODULUS)];
    let [for_low, for_high] = OVERFLOW[(high >> 127) as usize];
    [low << 1 ^ for_low, (high << 1 | low >> 127) ^ for_high]
}

/// The product modulo the characteristic polynomial, a bit at a time.
const fn constant_product(left: Polynomial, right: Polynomial) -> Polynomial {
    let ([mut low, mut high], mut term, mut bit) = ([0; 2], halves(right), 0);
    while bit < 256 {
        if left[bit / 64] >> (bit % 64) & 1 == 1 {
            (low, high) = (low ^ term[0], high ^ term[1]);
        }
        (term, bit) = (times_x(term), bit + 1);
    }
    [low as u64, (low >> 64) as u64, high as u64, (high >> 64) as u64]
}

/// The same for run time.
#[inline(always)]
fn product<I: Isa>(isa: I, left: &Polynomial, right: &Polynomial) -> Polynomial {
    let [low, high] = carryless_product(isa, left, right);
    let quotient = sum(high, carryless_product(isa, &high, &RECIPROCAL)[1]);
    sum(low, carryless_product(isa, &quotient, &MODULUS)[0])
}

#[inline(always)]
fn sum([a, b, c, d]: Polynomial, [e, f, g, h]: Polynomial) -> Polynomial {
    [a ^ e, b ^ f, c ^ g, d ^ h]
}

/// x^`steps`, if that is a whole number of jumps, from 1 to 2^128 - 1.
pub fn of_whole_jumps(cpu: Cpu, steps: &Distance) -> Option<Polynomial> {
    // Firmware cannot spare the flash for the table.
    let (&[0, 0, low, high, 0], false) = (steps.limbs(), cfg!(target_os = "none")) else {
        return None;
    };
    let mut jumps = u128::from(low) | u128::from(high) << 64;
    let mut next_factor = move || {
        let factor = DOUBLINGS.get(jumps.trailing_zeros() as usize);
        jumps &= jumps.wrapping_sub(1);
        factor
    };
    let mut power = *next_factor()?;
    Some(dispatch!(cpu, move |isa| {
        while let Some(factor) = next_factor() {
            power = product(isa, &power, factor);
        }
        power
    }))
}

/// `power` times each of [`LANE_STARTS`].
#[inline(always)]
pub fn lane_starts_after<I: Isa>(isa: I, power: Polynomial) -> [Polynomial; LANES] {
    let mut starts = [power; LANES];
    for (start, factor) in starts.iter_mut().zip(core::hint::black_box(&LANE_STARTS)).skip(1) {
        *start = product(isa, &power, factor);
    }
    starts
}

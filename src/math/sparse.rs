//! The remainder by a long polynomial over GF(2) that has few terms and a wide gap below its first, as a Mersenne
//! Twister's has. The form is that of [`gf2`](super::gf2).
//!
//! Each piece of the result gathers what all the terms give it, in registers. Adding one term after the other to the
//! product would have each wait for the last through memory.

use crate::Cpu;
use crate::simd::dispatch;

/// The words that are gathered at once. The quotient's pieces must fit the gap, and so may be narrow.
const WIDE: usize = 8;
const NARROW: usize = 4;

/// Whether [`reduce`] takes the modulus with these descending exponents.
pub fn suits(terms: &[u16]) -> bool {
    matches!(terms, &[degree, second, ..] if degree >= 2048 && usize::from(degree - second) >= 64 * NARROW)
}

/// `product` has less than twice the degree of the modulus, and twice the words of `remainder`. It is overwritten.
pub fn reduce(cpu: Cpu, terms: &[u16], product: &mut [u64], remainder: &mut [u64]) {
    dispatch!(cpu, |_isa| reduce_by_pieces(terms[0].into(), &terms[1..], product, remainder));
}

#[inline(always)]
fn reduce_by_pieces(
    degree: usize,
    lower_terms: &[u16],
    product: &mut [u64],
    remainder: &mut [u64],
) {
    let words = degree / 64 + 1;
    let (remainder, beyond) = remainder.split_at_mut(words);
    remainder.copy_from_slice(&product[..words]);
    beyond.fill(0);

    // The part from x^degree up becomes the quotient. It moves to word WIDE, between zeros.
    for index in 0..words {
        let (low, high) = (product[words - 1 + index], product[words + index]);
        product[WIDE + index] = funnel(low, high, degree % 64);
    }
    product[..WIDE].fill(0);
    product[WIDE + words..].fill(0);
    if degree - usize::from(lower_terms[0]) >= 64 * WIDE {
        finish_quotient::<WIDE>(degree, lower_terms, &mut product[WIDE..]);
    } else {
        finish_quotient::<NARROW>(degree, lower_terms, &mut product[WIDE..]);
    }

    for (index, piece) in remainder.chunks_mut(WIDE).enumerate() {
        let end = 64 * WIDE * (index + 1);
        let starts = lower_terms.iter().rev().map_while(|&term| end.checked_sub(term.into()));
        add(piece, sum_of_pieces::<WIDE>(product, starts));
    }
    remainder[words - 1] &= (1 << (degree % 64)) - 1;
}

/// From the top down. Because of the gap, a piece depends only on those above it.
#[inline(always)]
fn finish_quotient<const PIECE: usize>(degree: usize, lower_terms: &[u16], quotient: &mut [u64]) {
    // The first squares of a power have a low degree, and so nothing to do here.
    let words =
        quotient[..=degree / 64].iter().rposition(|&word| word != 0).map_or(0, |top| top + 1);
    for first in (0..words).step_by(PIECE).rev() {
        let starts = lower_terms.iter().map(|&term| 64 * first + degree - usize::from(term));
        let sum = sum_of_pieces::<PIECE>(quotient, starts.take_while(|&start| start < 64 * words));
        add(&mut quotient[first..], sum);
    }
}

/// The 64 bits from bit `shift` of `low` up.
#[inline(always)]
fn funnel(low: u64, high: u64, shift: usize) -> u64 {
    low >> shift | high << 1 << (63 - shift)
}

/// The sum of the pieces of `polynomial` that begin at these exponents.
#[inline(always)]
fn sum_of_pieces<const PIECE: usize>(
    polynomial: &[u64],
    starts: impl Iterator<Item = usize>,
) -> [u64; PIECE] {
    let mut sum = [0; PIECE];
    for start in starts {
        let words = &polynomial[start / 64..][..=PIECE];
        for index in 0..PIECE {
            sum[index] ^= funnel(words[index], words[index + 1], start % 64);
        }
    }
    sum
}

#[inline(always)]
fn add<const PIECE: usize>(target: &mut [u64], piece: [u64; PIECE]) {
    target.iter_mut().zip(piece).for_each(|(target, word)| *target ^= word);
}

//! Polynomials over GF(2), for the jumps of every F2-linear engine.
//!
//! If p is the characteristic polynomial of the step T, and x^n mod p has the coefficients c, then
//! T^n s = sum of c[i] T^i s (Haramoto et al., "Efficient jump ahead for F2-linear random number
//! generators", 2008). Bit i of a polynomial is the coefficient of x^i. `W` is at least the number of
//! words that hold the modulus; it sizes the stack arrays.

use bytemuck::Zeroable;

use super::{Distance, sparse};
use crate::simd::Cpu;

/// A characteristic polynomial.
#[derive(Clone, Copy)]
pub enum Modulus<'a> {
    /// Its coefficients.
    Dense(&'a [u64]),
    /// The exponents of its terms, descending.
    Sparse(&'a [u16]),
}

/// x^(2^`doublings`) modulo some polynomial, known in advance.
pub struct Shortcut<const W: usize> {
    pub doublings: u32,
    pub power: [u64; W],
}

/// A linear step together with the state that it acts on.
pub trait Linear: Copy {
    fn step(&mut self);
    /// A state to collect a sum in.
    fn zero() -> Self;
    /// Adds `self` to `sum`, which came from `zero` and has never been stepped.
    fn add_to(&self, sum: &mut Self);

    /// Adds it if `bit`, which is 0 or 1, is 1. For a small state, a mask is cheaper than a branch on that.
    #[inline(always)]
    fn add_times(&self, bit: u64, sum: &mut Self) {
        if bit == 1 {
            self.add_to(sum);
        }
    }
}

/// Replaces `state` with `polynomial(T) state`.
#[inline(always)]
pub fn apply<L: Linear>(polynomial: &[u64], state: &mut L) {
    let mut sum = L::zero();
    // Whole words and shifts by one keep this small on a 32-bit microcontroller.
    let used = polynomial.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1);
    for mut word in polynomial.iter().copied().take(used) {
        for _ in 0..64 {
            state.add_times(word & 1, &mut sum);
            state.step();
            word >>= 1;
        }
    }
    *state = sum;
}

/// Adds `ring`, read from index `start` round to `start - 1`, to `sum`.
#[inline(always)]
pub fn add_ring<T: Copy + core::ops::BitXor<Output = T>>(sum: &mut [T], ring: &[T], start: usize) {
    let (front, back) = sum.split_at_mut(ring.len() - start);
    for (part, words) in [(front, &ring[start..]), (back, &ring[..start])] {
        for (target, &word) in part.iter_mut().zip(words) {
            *target = *target ^ word;
        }
    }
}

/// Whether it has the term x^`exponent`.
#[inline(always)]
pub fn coefficient(polynomial: &[u64], exponent: usize) -> bool {
    polynomial[exponent / 64] >> (exponent % 64) & 1 == 1
}

/// One more than the degree; 0 for the zero polynomial.
pub fn length(polynomial: &[u64]) -> usize {
    let top = polynomial.iter().rposition(|&word| word != 0);
    top.map_or(0, |top| 64 * top + polynomial[top].ilog2() as usize + 1)
}

/// Adds `polynomial x^shift` to `sum`, as far as `sum` reaches.
#[inline]
pub fn add_shifted(sum: &mut [u64], polynomial: &[u64], shift: usize) {
    let mut carry = 0;
    for (target, &word) in sum.iter_mut().skip(shift / 64).zip(polynomial) {
        *target ^= word << (shift % 64) | carry;
        carry = word >> 1 >> (63 - shift % 64);
    }
    if let Some(target) = sum.get_mut(shift / 64 + polynomial.len()) {
        *target ^= carry;
    }
}

/// The 64 coefficients from x^`start` up.
#[inline(always)]
fn window(polynomial: &[u64], start: usize) -> u64 {
    let word = |index: usize| u128::from(polynomial.get(index).copied().unwrap_or(0));
    ((word(start / 64) | word(start / 64 + 1) << 64) >> (start % 64)) as u64
}

/// A zero between each two bits: the square of a 32-bit polynomial.
fn spread(half: u32) -> u64 {
    let masks = [
        0x0000_ffff_0000_ffff,
        0x00ff_00ff_00ff_00ff,
        0x0f0f_0f0f_0f0f_0f0f,
        0x3333_3333_3333_3333,
        0x5555_5555_5555_5555,
    ];
    masks
        .iter()
        .zip([16, 8, 4, 2, 1])
        .fold(u64::from(half), |x, (mask, shift)| (x | x << shift) & mask)
}

impl Modulus<'_> {
    fn degree(self) -> usize {
        match self {
            Self::Dense(words) => length(words) - 1,
            Self::Sparse(terms) => terms[0].into(),
        }
    }

    fn has_term(self, exponent: usize) -> bool {
        match self {
            Self::Dense(words) => coefficient(words, exponent),
            Self::Sparse(terms) => terms.iter().any(|&term| usize::from(term) == exponent),
        }
    }

    /// x^`exponent` modulo `self`. The longest of the ascending `shortcuts` that divides the
    /// exponent saves its squarings.
    // Out of line, so that its scratch space is off the stack during the other steps of a jump.
    #[inline(never)]
    pub(crate) fn power_of_x<const W: usize>(
        self,
        cpu: Cpu,
        exponent: &Distance,
        shortcuts: &[Shortcut<W>],
    ) -> [u64; W] {
        let shortcut =
            shortcuts.iter().rev().find(|known| exponent.is_multiple_of_bit(known.doublings));
        let ring = Quotients::new(cpu, self);
        // An array of arrays that is written out is built beside its place, which doubles its stack.
        let mut power = [0; W];
        let scratch = &mut <[[u64; 2]; W]>::zeroed();
        let scratch = scratch.as_flattened_mut();
        power[0] = 1;
        for bit in (shortcut.map_or(0, |known| known.doublings)..exponent.bit_length()).rev() {
            let times_base = exponent.has_bit(bit);
            ring.square(&mut power, times_base && shortcut.is_none(), scratch);
            if let Some(known) = shortcut.filter(|_| times_base) {
                ring.multiply(&mut power, &known.power, scratch);
            }
        }
        power
    }
}

/// Arithmetic modulo a polynomial p of degree n, by Barrett's reduction, a word at a time.
///
/// A value is at least as long as p, and `scratch` is twice as long as the value.
pub struct Quotients<'a> {
    cpu: Cpu,
    modulus: Modulus<'a>,
    degree: usize,
    /// x^(n+64) / p, without its leading term.
    reciprocal: u64,
}

impl<'a> Quotients<'a> {
    /// `modulus` has a degree of at least 1.
    pub fn new(cpu: Cpu, modulus: Modulus<'a>) -> Self {
        let degree = modulus.degree();
        let below_top = (1..=degree.min(64))
            .fold(0_u64, |top, gap| top | u64::from(modulus.has_term(degree - gap)) << (64 - gap));
        let (mut reciprocal, mut remainder) = (0, below_top);
        for _ in 0..64 {
            reciprocal = reciprocal << 1 | remainder >> 63;
            remainder = (remainder << 1) ^ (below_top * (remainder >> 63));
        }
        Self { cpu, modulus, degree, reciprocal }
    }

    /// Squares `value`, and multiplies it by x if `times_x`.
    pub fn square(&self, value: &mut [u64], times_x: bool, scratch: &mut [u64]) {
        let shift = u32::from(times_x);
        for (halves, &word) in scratch.as_chunks_mut().0.iter_mut().zip(&*value) {
            *halves = [spread(word as u32) << shift, spread((word >> 32) as u32) << shift];
        }
        self.reduce(scratch, value);
    }

    /// Multiplies `value` by `factor`.
    pub fn multiply(&self, value: &mut [u64], factor: &[u64], scratch: &mut [u64]) {
        scratch.fill(0);
        for (index, &word) in value.iter().enumerate() {
            self.cpu.add_carryless_product(&mut scratch[index..], factor, word);
        }
        self.reduce(scratch, value);
    }

    /// `product` has a degree below `2 n`.
    fn reduce(&self, product: &mut [u64], remainder: &mut [u64]) {
        // Firmware cannot spare the flash for a second way.
        if let Modulus::Sparse(terms) = self.modulus
            && !cfg!(target_os = "none")
            && sparse::suits(terms)
        {
            return sparse::reduce(self.cpu, terms, product, remainder);
        }
        for index in (0..self.degree.div_ceil(64)).rev() {
            let top = window(product, self.degree + 64 * index);
            if top == 0 {
                continue;
            }
            let mut quotient = [0, top];
            if self.reciprocal != 0 {
                self.cpu.add_carryless_product(&mut quotient, &[self.reciprocal], top);
            }
            let (quotient, product) = (quotient[1], &mut product[index..]);
            match self.modulus {
                Modulus::Dense(words) => self.cpu.add_carryless_product(product, words, quotient),
                Modulus::Sparse(terms) => {
                    for &term in terms {
                        let (word, shift) = (usize::from(term / 64), term % 64);
                        product[word] ^= quotient << shift;
                        product[word + 1] ^= quotient >> 1 >> (63 - shift);
                    }
                }
            }
        }
        remainder.copy_from_slice(&product[..remainder.len()]);
    }
}

/// Writes the minimal polynomial of a bit sequence whose linear complexity is at most `limit`, itself below
/// `64 W`. It takes `2 limit` bits (Berlekamp-Massey).
pub fn find_minimal_polynomial<const W: usize>(
    limit: usize,
    mut next_bit: impl FnMut() -> bool,
    out: &mut [u64; W],
) {
    // `connection` is the recurrence so far, and `previous` the one before its length last grew.
    let (mut connection, previous) = ([0_u64; W], out);
    previous.fill(0);
    (connection[0], previous[0]) = (1, 1);
    let (mut gap, mut complexity) = (1, 0);
    // The sequence is stored backwards, so that a window pairs the newest bit with the lowest term.
    let mut sequence = [[0_u64; 2]; W];
    let sequence = sequence.as_flattened_mut();
    for count in 0..2 * limit {
        let newest = 2 * limit - 1 - count;
        sequence[newest / 64] |= u64::from(next_bit()) << (newest % 64);
        let used = connection[..=complexity / 64].iter().enumerate();
        let discrepancy =
            used.fold(0, |sum, (index, word)| sum ^ (word & window(sequence, newest + 64 * index)));
        if discrepancy.count_ones() % 2 == 1 {
            if 2 * complexity <= count {
                add_shifted_and_keep_old(&mut connection, previous, gap);
                (complexity, gap) = (count + 1 - complexity, 0);
            } else {
                add_shifted(&mut connection, previous, gap);
            }
        }
        gap += 1;
    }
    let reversed = previous;
    reversed.fill(0);
    for exponent in 0..=complexity {
        reversed[exponent / 64] |=
            u64::from(coefficient(&connection, complexity - exponent)) << (exponent % 64);
    }
}

/// [`add_shifted`], which also replaces `polynomial` with the old `sum`. Working from the top, it needs no copy.
fn add_shifted_and_keep_old(sum: &mut [u64], polynomial: &mut [u64], shift: usize) {
    for index in (0..sum.len()).rev() {
        let word =
            |back: usize| index.checked_sub(shift / 64 + back).map_or(0, |at| polynomial[at]);
        let shifted = word(0) << (shift % 64) | word(1) >> 1 >> (63 - shift % 64);
        polynomial[index] = sum[index];
        sum[index] ^= shifted;
    }
}

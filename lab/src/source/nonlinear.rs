//! Families with a nonlinear step: inversive, cubic, Blum-Blum-Shub and middle-square. Each starts at its seed.

use num_bigint::BigInt;
use num_integer::Integer;

use super::shape::Shape;
use super::stream::{AnySource, from_bits, from_fn};
use crate::math::primes::is_prime;
use crate::{Result, ensure, text};

/// Blum-Blum-Shub takes 32 squarings for a word.
const LARGEST_PRIME_BITS: u64 = 1024;

#[derive(Clone, Copy)]
struct Modulus(u64);

impl Modulus {
    fn parse(typed: &str) -> Result<Self> {
        text::number_in(typed, 2..=(1 << 63) - 1, "m").map(Self)
    }

    fn parse_prime(typed: &str) -> Result<Self> {
        let modulus = Self::parse(typed)?;
        ensure!(is_prime(&modulus.0.into()), "m must be prime");
        Ok(modulus)
    }

    fn residue(self, typed: &str) -> Result<u64> {
        let residue = text::integer(typed)?.mod_floor(&self.0.into());
        Ok(u64::try_from(residue).expect("it is below the modulus"))
    }

    fn multiplier(self, typed: &str) -> Result<u64> {
        let multiplier = self.residue(typed)?;
        ensure!(multiplier != 0, "a must not be a multiple of m");
        Ok(multiplier)
    }

    /// `a x + c`.
    fn affine(self, a: u64, x: u64, c: u64) -> u64 {
        let value = u128::from(a) * u128::from(x) + u128::from(c);
        // A division of 128 bits is slow, and seldom needed.
        u64::try_from(value)
            .map_or_else(|_| (value % u128::from(self.0)) as u64, |small| small % self.0)
    }

    /// By Euclid's algorithm, for a prime modulus. Zero is its own inverse.
    fn inverse(self, x: u64) -> u64 {
        let ([mut larger, mut smaller], [mut before, mut factor]) = ([self.0, x], [0_i64, 1]);
        while smaller > 1 {
            let quotient = larger / smaller;
            (larger, smaller) = (smaller, larger - quotient * smaller);
            (before, factor) = (factor, before - quotient as i64 * factor);
        }
        if x == 0 { 0 } else { factor.rem_euclid(self.0 as i64) as u64 }
    }

    /// The source that gives `output(x)` after each `x = step(x)`.
    fn iterated(
        self,
        seed: u64,
        step: impl Fn(u64) -> u64 + Send + 'static,
        output: impl Fn(u64) -> u64 + Send + 'static,
    ) -> AnySource {
        let mut x = seed % self.0;
        from_fn(Shape::up_to(self.0 - 1), move || {
            x = step(x);
            Ok(output(x))
        })
    }
}

/// Eichenauer and Lehn's `x = a / x + c`.
pub fn inversive([m, a, c]: [&str; 3], seed: u64) -> Result<AnySource> {
    let m = Modulus::parse_prime(m)?;
    let (a, c) = (m.multiplier(a)?, m.residue(c)?);
    Ok(m.iterated(seed, move |x| m.affine(a, m.inverse(x), c), |x| x))
}

/// Word number n is the inverse of `seed + a n`.
pub fn explicit_inversive([m, a]: [&str; 2], seed: u64) -> Result<AnySource> {
    let m = Modulus::parse_prime(m)?;
    let a = m.multiplier(a)?;
    Ok(m.iterated(seed, move |x| m.affine(1, x, a), move |x| m.inverse(x)))
}

pub fn cubic([m, a, b, c, d]: [&str; 5], seed: u64) -> Result<AnySource> {
    let m = Modulus::parse(m)?;
    let (a, lower) = (m.multiplier(a)?, [m.residue(b)?, m.residue(c)?, m.residue(d)?]);
    Ok(m.iterated(seed, move |x| lower.iter().fold(a, |sum, &next| m.affine(sum, x, next)), |x| x))
}

/// The lowest bit of each square modulo `p q`.
pub fn blum_blum_shub([p, q]: [&str; 2], seed: u64) -> Result<AnySource> {
    let (p, q) = (text::integer(p)?, text::integer(q)?);
    ensure!(
        p.bits().max(q.bits()) <= LARGEST_PRIME_BITS,
        "p and q must be below 2^{LARGEST_PRIME_BITS}"
    );
    let is_blum_prime = |prime: &BigInt| prime % 4 == BigInt::from(3) && is_prime(prime);
    ensure!(
        p != q && is_blum_prime(&p) && is_blum_prime(&q),
        "p and q must be different primes, each 3 more than a multiple of 4"
    );
    let modulus = p * q;
    let mut x = BigInt::from(seed) % &modulus;
    // Any other start would stand still modulo one of the primes.
    while (&x * (&x * &x - 1_u8)).gcd(&modulus) != BigInt::from(1) && x < &modulus * 2 {
        x += 1;
    }
    Ok(from_bits(move || {
        x = &x * &x % &modulus;
        Ok(x.is_odd())
    }))
}

/// Von Neumann's: the middle digits of the square. Most seeds soon lead to a short cycle, and small ones to 0.
pub fn middle_square([digits]: [&str; 1], seed: u64) -> Result<AnySource> {
    let digits = text::number_in(digits, 2..=18, "digits")? as u32;
    ensure!(digits.is_multiple_of(2), "the number of digits must be even");
    let (modulus, dropped) = (10_u64.pow(digits), 10_u128.pow(digits / 2));
    let middle = move |x: u64| (u128::from(x).pow(2) / dropped % u128::from(modulus)) as u64;
    Ok(Modulus(modulus).iterated(seed, middle, |x| x))
}

//! Polynomials over GF(2) on the heap, on top of the arithmetic that the jumps use.

use lanerng::Cpu;
use lanerng::gf2::{self, Modulus, Quotients};
use num_bigint::BigInt;

/// Bit i is the coefficient of x^i. The last word is not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(Vec<u64>);

impl Polynomial {
    pub fn new(mut words: Vec<u64>) -> Self {
        words.truncate(gf2::length(&words).div_ceil(64));
        Self(words)
    }

    pub fn from_coefficients(coefficients: impl Iterator<Item = bool>) -> Self {
        let bits: Vec<bool> = coefficients.collect();
        Self::new(
            bits.chunks(64)
                .map(|word| word.iter().rev().fold(0, |word, &bit| word << 1 | u64::from(bit)))
                .collect(),
        )
    }

    pub fn one() -> Self {
        Self(vec![1])
    }

    pub fn x() -> Self {
        Self(vec![2])
    }

    /// 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        gf2::length(&self.0).saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has_term(&self, exponent: usize) -> bool {
        exponent < 64 * self.0.len() && gf2::coefficient(&self.0, exponent)
    }

    /// The exponents of its terms, ascending.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..=self.degree()).filter(|&exponent| self.has_term(exponent))
    }

    /// Adds `other x^shift`.
    pub fn add_shifted(&mut self, other: &Self, shift: usize) {
        self.0.resize(self.0.len().max((other.degree() + shift) / 64 + 1), 0);
        gf2::add_shifted(&mut self.0, &other.0, shift);
        self.0.truncate(gf2::length(&self.0).div_ceil(64));
    }

    pub fn plus(mut self, other: &Self) -> Self {
        self.add_shifted(other, 0);
        self
    }

    pub fn times(&self, other: &Self) -> Self {
        let (mut product, cpu) = (vec![0; self.0.len() + other.0.len()], Cpu::best());
        self.0
            .iter()
            .enumerate()
            .for_each(|(at, &word)| gf2::add_product(cpu, &mut product[at..], &other.0, word));
        Self::new(product)
    }

    /// Reduces it modulo `divisor`, which is not zero, and tells `each` the terms of the quotient.
    fn reduce(&mut self, divisor: &Self, mut each: impl FnMut(usize)) {
        while let Some(shift) =
            self.degree().checked_sub(divisor.degree()).filter(|_| !self.is_zero())
        {
            self.add_shifted(divisor, shift);
            each(shift);
        }
    }

    pub fn over(mut self, divisor: &Self) -> Self {
        let mut quotient = Self::default();
        self.reduce(divisor, |shift| quotient.add_shifted(&Self::one(), shift));
        quotient
    }

    pub fn gcd(mut self, mut other: Self) -> Self {
        while !other.is_zero() {
            self.reduce(&other, |_| ());
            std::mem::swap(&mut self, &mut other);
        }
        self
    }

    /// `1 / self` modulo `modulus`, if they have no common factor.
    pub fn inverse(self, modulus: &Self) -> Option<Self> {
        let (mut current, mut previous) = ((self, Self::one()), (modulus.clone(), Self::default()));
        while !current.0.is_zero() {
            previous.0.reduce(&current.0, |shift| previous.1.add_shifted(&current.1, shift));
            std::mem::swap(&mut current, &mut previous);
        }
        (previous.0 == Self::one()).then_some(previous.1)
    }

    /// Arithmetic modulo this polynomial, whose degree is at least 1.
    pub fn ring(&self) -> Ring<'_> {
        let terms: Option<Vec<u16>> = self.terms().rev().map(|term| term.try_into().ok()).collect();
        let sparse_terms = terms.filter(|terms| 4 * terms.len() < self.0.len());
        Ring { modulus: self, sparse_terms }
    }
}

pub struct Ring<'a> {
    modulus: &'a Polynomial,
    /// The exponents of the modulus, descending, if they are so few that reducing by each is faster.
    sparse_terms: Option<Vec<u16>>,
}

impl Ring<'_> {
    fn padded(&self, value: &Polynomial) -> Vec<u64> {
        let mut reduced = value.clone();
        reduced.reduce(self.modulus, |_| ());
        reduced.0.resize(self.modulus.0.len(), 0);
        reduced.0
    }

    fn computed(
        &self,
        start: &Polynomial,
        work: impl FnOnce(&Quotients<'_>, &mut [u64], &mut [u64]),
    ) -> Polynomial {
        let mut value = self.padded(start);
        let modulus =
            self.sparse_terms.as_deref().map_or(Modulus::Dense(&self.modulus.0), Modulus::Sparse);
        work(
            &Quotients::new(Cpu::best(), modulus),
            &mut value,
            &mut vec![0; 2 * self.modulus.0.len()],
        );
        Polynomial::new(value)
    }

    pub fn product(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.computed(a, |quotients, value, scratch| {
            quotients.multiply(value, &self.padded(b), scratch)
        })
    }

    /// `value^(2^times)`.
    pub fn squared(&self, value: &Polynomial, times: usize) -> Polynomial {
        self.computed(value, |quotients, value, scratch| {
            (0..times).for_each(|_| quotients.square(value, false, scratch))
        })
    }

    pub fn power_of_x(&self, exponent: &BigInt) -> Polynomial {
        self.computed(&Polynomial::one(), |quotients, value, scratch| {
            (0..exponent.bits())
                .rev()
                .for_each(|bit| quotients.square(value, exponent.bit(bit), scratch));
        })
    }

    /// Rabin's test.
    pub fn is_field(&self) -> bool {
        let (degree, x) = (self.modulus.degree(), self.squared(&Polynomial::x(), 0));
        let shares_factor = |part: usize| {
            self.squared(&x, degree / part).plus(&x).gcd(self.modulus.clone()) != Polynomial::one()
        };
        let mut primes = (2..=degree).filter(|&part| {
            degree.is_multiple_of(part) && crate::math::primes::is_prime(&part.into())
        });
        !primes.any(shares_factor) && self.squared(&x, degree) == x
    }
}

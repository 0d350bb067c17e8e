//! Linear recurrences modulo a number.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::{Result, ensure, invalid, text};

const HIGHEST_ORDER: usize = 2048;

/// `x[n] = a1 x[n-1] + … + ak x[n-k] + c` modulo m.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recurrence {
    pub(crate) modulus: BigInt,
    pub(crate) multipliers: Vec<BigInt>,
    pub(crate) increment: BigInt,
}

impl Recurrence {
    pub(crate) fn new(
        modulus: BigInt,
        multipliers: Vec<BigInt>,
        increment: BigInt,
    ) -> Result<Self> {
        ensure!(
            modulus >= 2.into() && modulus <= BigInt::one() << 256,
            "the modulus must be from 2 to 2^256"
        );
        ensure!(
            multipliers.len() <= HIGHEST_ORDER,
            "there are at most {HIGHEST_ORDER} multipliers"
        );
        let multipliers: Vec<BigInt> =
            multipliers.iter().map(|multiplier| multiplier.mod_floor(&modulus)).collect();
        ensure!(
            multipliers.last().is_some_and(|last| !last.is_zero()),
            "the last multiplier must not be a multiple of the modulus"
        );
        Ok(Self { increment: increment.mod_floor(&modulus), modulus, multipliers })
    }

    /// From a modulus such as `2^31-1`, and multipliers `a1,a2,…`, the newest term's first.
    pub fn parse(modulus: &str, multipliers: &str) -> Result<Self> {
        Self::new(
            text::integer(modulus)?,
            multipliers.split(',').map(text::integer).collect::<Result<_>>()?,
            BigInt::ZERO,
        )
    }

    /// The same recurrence with an increment.
    pub fn with_increment(self, increment: &str) -> Result<Self> {
        Self::new(self.modulus, self.multipliers, text::integer(increment)?)
    }

    /// The one recurrence whose fractions are the sum of those of `parts`, modulo 1 (L'Ecuyer, 1996).
    pub fn combined(parts: &[Self]) -> Result<Self> {
        let order = parts
            .iter()
            .map(|part| part.multipliers.len())
            .max()
            .ok_or_else(|| invalid!("a recurrence is needed"))?;
        let modulus: BigInt = parts.iter().map(|part| &part.modulus).product();
        ensure!(modulus.bits() <= 257, "the product of the moduli must be at most 2^256");
        let mut multipliers = vec![BigInt::ZERO; order];
        for part in parts {
            let others = &modulus / &part.modulus;
            let unit = others
                .modinv(&part.modulus)
                .ok_or_else(|| invalid!("the moduli must have no common factor"))?
                * others;
            multipliers
                .iter_mut()
                .zip(&part.multipliers)
                .for_each(|(sum, multiplier)| *sum += multiplier * &unit);
        }
        Self::new(modulus, multipliers, BigInt::ZERO)
    }

    /// Turns the coefficients that give x[n] from x[0..k] into those that give x[n+1].
    pub(crate) fn step(&self, coefficients: &mut Vec<BigInt>) {
        let top = coefficients.pop().unwrap_or_default();
        coefficients.insert(0, BigInt::ZERO);
        for (coefficient, multiplier) in coefficients.iter_mut().zip(self.multipliers.iter().rev())
        {
            *coefficient = (&*coefficient + &top * multiplier) % &self.modulus;
        }
    }

    /// The coefficients that give x[0].
    pub(crate) fn identity(&self) -> Vec<BigInt> {
        (0..self.multipliers.len()).map(|at| u8::from(at == 0).into()).collect()
    }

    /// Whether `steps` steps lead every state back to itself, the increment aside.
    pub(crate) fn returns_after(&self, steps: &BigInt) -> bool {
        let mut power = self.identity();
        for bit in (0..steps.bits()).rev() {
            // Horner's rule for the square.
            let mut square = vec![BigInt::ZERO; power.len()];
            for factor in power.iter().rev() {
                self.step(&mut square);
                square
                    .iter_mut()
                    .zip(&power)
                    .for_each(|(sum, term)| *sum = (&*sum + factor * term) % &self.modulus);
            }
            power = square;
            if steps.bit(bit) {
                self.step(&mut power);
            }
        }
        power == self.identity()
    }
}

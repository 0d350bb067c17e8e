//! The source `haskell-legacy`.

use lanerng::engine::NarrowRange;

use super::shape::Shape;
use super::stream::Source;
use crate::Result;

/// `StdGen` of Haskell's random-1.1: L'Ecuyer's combined LCG of 1988, with a split that fails.
#[derive(Clone, Copy)]
pub struct Legacy(u64, u64);

/// The modulus and the multiplier of each of its two parts.
pub const LEGACY_CONGRUENCES: [(u64, u64); 2] =
    [(Legacy::MODULI.0, Legacy::MULTIPLIERS.0), (Legacy::MODULI.1, Legacy::MULTIPLIERS.1)];

impl Legacy {
    const MULTIPLIERS: (u64, u64) = (40014, 40692);
    const MODULI: (u64, u64) = (2_147_483_563, 2_147_483_399);
    const COUNT: u64 = Self::MODULI.0 - 1;

    /// `mkStdGen`, which keeps 31 bits.
    pub fn new(seed: u64) -> Self {
        let seed = seed & 0x7fff_ffff;
        Self(seed % Self::COUNT + 1, seed / Self::COUNT + 1)
    }

    fn next(&mut self) -> u64 {
        *self = Self(
            self.0 * Self::MULTIPLIERS.0 % Self::MODULI.0,
            self.1 * Self::MULTIPLIERS.1 % Self::MODULI.1,
        );
        if self.0 > self.1 { self.0 - self.1 } else { self.0 + Self::COUNT - self.1 }
    }

    /// Becomes the left half, and returns the right.
    pub fn split(&mut self) -> Self {
        let (Self(a, b), mut after) = (*self, *self);
        after.next();
        *self = Self(a % Self::COUNT + 1, after.1);
        Self(after.0, if b == 1 { Self::MODULI.1 - 1 } else { b - 1 })
    }

    /// Haskell's `Word32`.
    pub fn word32(&mut self) -> u64 {
        ((self.next() - 1) * Self::COUNT + self.next() - 1) & 0xffff_ffff
    }
}

impl Source for Legacy {
    fn shape(&self) -> Shape {
        Shape { bits: 31, range: Some(NarrowRange::new(1, Self::COUNT)) }
    }

    fn next_native(&mut self) -> Result<u64> {
        Ok(self.next())
    }

    fn next_word(&mut self) -> Result<u64> {
        Ok(self.word32())
    }
}

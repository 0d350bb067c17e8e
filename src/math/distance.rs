//! Counts of words too large for a `u128`.

use core::{cmp::Ordering, fmt, str::FromStr};

use crate::Error;

/// Room for 2^256 words times a leapfrog's stride, and for the last stream of every engine.
const LIMBS: usize = 5;

/// A number of words to skip, up to 2^256.
///
/// It converts from `u64`, and parses from decimal, `0x…` and `2^K`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Distance([u64; LIMBS]);

impl Distance {
    /// No distance.
    pub const ZERO: Self = Self([0; LIMBS]);
    /// 2^256, the longest skip.
    pub const MAX: Self = Self::bit(256);

    /// 2^`exponent`.
    pub const fn power_of_two(exponent: u32) -> Result<Self, Error> {
        if exponent <= 256 { Ok(Self::bit(exponent)) } else { Err(Error::DistanceTooLarge) }
    }

    /// The number with these base-2^64 digits, least significant first.
    pub fn from_limbs(limbs: &[u64]) -> Result<Self, Error> {
        let (low, high) = limbs.split_at(limbs.len().min(LIMBS));
        let mut distance = Self::ZERO;
        distance.0[..low.len()].copy_from_slice(low);
        if high.iter().any(|&limb| limb != 0) {
            Err(Error::DistanceTooLarge)
        } else {
            distance.checked()
        }
    }

    /// The value, if it fits.
    pub fn to_u128(self) -> Option<u128> {
        (self.bit_length() <= 128).then_some(self.low_u128())
    }

    /// The value modulo 2^128.
    pub const fn low_u128(self) -> u128 {
        self.0[0] as u128 | (self.0[1] as u128) << 64
    }

    /// That many words.
    pub const fn new(value: u128) -> Self {
        Self([value as u64, (value >> 64) as u64, 0, 0, 0])
    }

    pub(crate) const fn bit(index: u32) -> Self {
        let mut limbs = [0; LIMBS];
        limbs[index as usize / 64] = 1 << (index % 64);
        Self(limbs)
    }

    pub(crate) fn checked(self) -> Result<Self, Error> {
        if self <= Self::MAX { Ok(self) } else { Err(Error::DistanceTooLarge) }
    }

    #[inline]
    pub(crate) fn limbs(&self) -> &[u64; LIMBS] {
        &self.0
    }

    pub(crate) fn has_bit(&self, index: u32) -> bool {
        self.0[index as usize / 64] >> (index % 64) & 1 == 1
    }

    pub(crate) fn bit_length(&self) -> u32 {
        let top = self.0.iter().rposition(|&limb| limb != 0);
        top.map_or(0, |top| 64 * top as u32 + self.0[top].ilog2() + 1)
    }

    /// Whether 2^`exponent` divides the value.
    pub(crate) fn is_multiple_of_bit(&self, exponent: u32) -> bool {
        let low = self.0.iter().position(|&limb| limb != 0);
        low.is_none_or(|low| 64 * low as u32 + self.0[low].trailing_zeros() >= exponent)
    }

    /// `self * factor + addend`, which the caller keeps below 2^320.
    #[inline]
    pub(crate) fn mul_add(mut self, factor: u64, addend: u64) -> Self {
        let mut carry = u128::from(addend);
        for limb in &mut self.0 {
            carry += u128::from(*limb) * u128::from(factor);
            *limb = carry as u64;
            carry >>= 64;
        }
        debug_assert_eq!(carry, 0);
        self
    }

    /// The sum, which the caller keeps below 2^320.
    pub(crate) fn plus(mut self, other: &Self) -> Self {
        let mut carry = 0;
        for (limb, &addend) in self.0.iter_mut().zip(&other.0) {
            carry += u128::from(*limb) + u128::from(addend);
            *limb = carry as u64;
            carry >>= 64;
        }
        self
    }

    /// One less than a value that is not zero.
    pub(crate) fn predecessor(mut self) -> Self {
        for limb in &mut self.0 {
            *limb = limb.wrapping_sub(1);
            if *limb != u64::MAX {
                break;
            }
        }
        self
    }

    /// The quotient by 2^`exponent`.
    #[inline]
    pub(crate) fn shifted_down(&self, exponent: u32) -> Self {
        let limb = |index: usize| {
            u128::from(self.0.get(index + exponent as usize / 64).copied().unwrap_or(0))
        };
        Self(core::array::from_fn(|index| {
            ((limb(index) | limb(index + 1) << 64) >> (exponent % 64)) as u64
        }))
    }
}

impl From<u64> for Distance {
    fn from(value: u64) -> Self {
        Self::new(value.into())
    }
}

impl Ord for Distance {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.iter().rev().cmp(other.0.iter().rev())
    }
}

impl PartialOrd for Distance {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromStr for Distance {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let in_radix = |digits: &str, radix: u32| {
            if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
                return Err(Error::NotANumber);
            }
            let mut values = digits.chars().filter_map(|digit| digit.to_digit(radix));
            values.try_fold(Self::ZERO, |sum, digit| {
                sum.mul_add(radix.into(), digit.into()).checked()
            })
        };
        match text.trim().split_at_checked(2) {
            Some(("2^", exponent)) => {
                let exponent = in_radix(exponent, 10)?.min(Self::new(u32::MAX.into()));
                Self::power_of_two(exponent.low_u128() as u32)
            }
            Some(("0x" | "0X", digits)) => in_radix(digits, 16),
            _ => in_radix(text.trim(), 10),
        }
    }
}

/// Powers of two print as `2^K`, other values in hex: both forms parse.
impl fmt::Display for Distance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let top = self.bit_length().saturating_sub(1);
        if *self == Self::bit(top) {
            return write!(f, "2^{top}");
        }
        let (lower, upper) = self.0.split_at(top as usize / 64);
        write!(f, "{:#x}", upper[0])?;
        lower.iter().rev().try_for_each(|limb| write!(f, "{limb:016x}"))
    }
}

impl fmt::Debug for Distance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

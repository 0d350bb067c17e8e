//! What a lane holds.

use core::fmt::Debug;
use core::ops::{BitXor, Sub};

use bytemuck::Pod;

use super::{Float, Int, Isa};

/// `u32` or `u64`.
pub trait Word: Pod + Ord + Debug + Send + Sync + BitXor<Output = Self> + Into<u64> {
    const BITS: u32;
    const ZERO: Self;
    /// `0, 1, 2, …`, for the widest vector.
    const COUNTING: [Self; 16];
    /// The vector of this word on `I`.
    type Lanes<I: Isa>: Int<Isa = I, Elem = Self>;

    /// The low bits of `value`.
    fn truncate(value: u64) -> Self;
    /// Swaps between little-endian and native byte order.
    fn swap_le(self) -> Self;
}

/// `f32` or `f64`.
pub trait Real: Pod + PartialOrd + Debug + Send + Sync + Into<f64> + Sub<Output = Self> {
    /// The significand's bits, the implicit one included.
    const DIGITS: u32;
    /// The word of the same width.
    type Bits: Word;
    /// The vector of this float on `I`.
    type Lanes<I: Isa>: Float<Isa = I, Elem = Self, Bits = <Self::Bits as Word>::Lanes<I>>;

    /// The nearest value to `value`.
    fn nearest(value: f64) -> Self;
    /// The value without its sign. It raises no exception, even for a NaN.
    fn magnitude(self) -> Self;

    /// The bits. Those of floats that are not negative have the order of the floats.
    #[inline(always)]
    fn bits(self) -> u64 {
        bytemuck::must_cast::<_, Self::Bits>(self).into()
    }
}

macro_rules! word_and_real {
    ($word:ty, $words:ident, $real:ty, $reals:ident) => {
        impl Word for $word {
            const BITS: u32 = <$word>::BITS;
            const ZERO: Self = 0;
            const COUNTING: [Self; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
            type Lanes<I: Isa> = I::$words;

            #[inline(always)]
            fn truncate(value: u64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn swap_le(self) -> Self {
                self.to_le()
            }
        }

        impl Real for $real {
            const DIGITS: u32 = <$real>::MANTISSA_DIGITS;
            type Bits = $word;
            type Lanes<I: Isa> = I::$reals;

            #[inline(always)]
            fn nearest(value: f64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn magnitude(self) -> Self {
                self.abs()
            }
        }
    };
}
word_and_real!(u32, U32, f32, F32);
word_and_real!(u64, U64, f64, F64);

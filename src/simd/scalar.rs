//! One lane: the fallback on every target, and the tail of every vector loop.

use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

use super::define::store_bytes;
use super::{Backend, Float, Int, Int64, Isa, Vector};

#[derive(Clone, Copy, Debug)]
pub struct Scalar;

impl Isa for Scalar {
    const BACKEND: Backend = Backend::Scalar;
    type U32 = U32x1;
    type U64 = U64x1;
    type F32 = F32x1;
    type F64 = F64x1;

    // Out of line like the other entries, so that a dispatch stays a jump.
    #[inline(never)]
    fn enable<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }
}

vectors!(Scalar = Scalar; U32x1(u32): [u32; 1], U64x1(u64): [u64; 1], F32x1(f32): [f32; 1], F64x1(f64): [f64; 1]);

macro_rules! one_lane {
    ($ints:ident: $word:ident, $signed:ty, $double:ty; $floats:ident: $real:ident, $sqrt:path) => {
        operators!($ints: Add add $word::wrapping_add, Sub sub $word::wrapping_sub, Mul mul $word::wrapping_mul,
            BitAnd bitand $word::bitand, BitOr bitor $word::bitor, BitXor bitxor $word::bitxor);
        shifts!($ints: |x, count| x << count, x >> count);
        operators!($floats: Add add $real::add, Sub sub $real::sub, Mul mul $real::mul, Div div $real::div);
        intrinsics! {
            impl Int for $ints {
                fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
                    // Random bits defeat branch prediction.
                    core::hint::select_unpredictable(self.0 >> bit & 1 == 1, then, otherwise)
                }
                fn any_below(self, other: Self) -> bool { self.0 < other.0 }
                fn mul_wide(self, factor: $word) -> (Self, Self) {
                    let product = <$double>::from(self.0) * <$double>::from(factor);
                    (Self((product >> $word::BITS) as $word), Self(product as $word))
                }
                fn zip(self, other: Self) -> (Self, Self) { (self, other) }
                fn unzip(self, other: Self) -> (Self, Self) { (self, other) }
                fn store_le(self, target: &mut [u8]) { store_bytes(self.0.to_le(), target) }
            }
            impl Float for $floats {
                type Bits = $ints;
                fn to_bits(self) -> $ints { $ints(self.0.to_bits()) }
                fn from_bits(bits: $ints) -> Self { Self($real::from_bits(bits.0)) }
                fn from_int(value: $ints) -> Self { Self(value.0 as $signed as $real) }
                fn sqrt(self) -> Self { Self($sqrt(self.0)) }
                fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
                    if self.0 < other.0 { then } else { otherwise }
                }
                fn all_below(self, other: Self) -> bool { self.0 < other.0 }
            }
        }
    };
}
// A square root is correctly rounded, in hardware and in libm alike.
one_lane!(U32x1: u32, i32, u64; F32x1: f32, libm::sqrtf);
one_lane!(U64x1: u64, i64, u128; F64x1: f64, libm::sqrt);

intrinsics! {
    impl Int64 for U64x1 {
        fn mul_low(self, factor: u32) -> Self { Self(u64::from(self.0 as u32) * u64::from(factor)) }
        fn store_low_halves(self, target: &mut [u8]) { store_bytes((self.0 as u32).to_le(), target) }
    }
}

impl Scalar {
    /// The element of a one-lane vector.
    #[inline(always)]
    pub fn value<V: Vector<Isa = Self>>(vector: V) -> V::Elem {
        let mut lane = [bytemuck::Zeroable::zeroed()];
        vector.store(&mut lane);
        lane[0]
    }
}

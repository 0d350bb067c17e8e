//! 128-bit vectors on little-endian AArch64. This file is compiled only where NEON is part of the
//! target, so the token needs no detection.

use core::arch::aarch64::*;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

use bytemuck::must_cast;

use super::define::store_bytes;
use super::lanes::mul_wide_by_halves;
use super::{Backend, Float, Int, Int64, Isa, Scalar, Vector};

#[derive(Clone, Copy, Debug)]
pub struct Neon;

impl Isa for Neon {
    const BACKEND: Backend = Backend::Neon;
    type U32 = U32x4;
    type U64 = U64x2;
    type F32 = F32x4;
    type F64 = F64x2;
    type One = Scalar;

    #[inline(always)]
    fn one(self) -> Scalar {
        Scalar
    }

    #[inline(always)]
    fn enable<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[inline(never)]
        fn neon_entry<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        neon_entry(kernel)
    }
}

vectors!(Neon = Neon; U32x4(uint32x4_t): [u32; 4], U64x2(uint64x2_t): [u64; 2],
    F32x4(float32x4_t): [f32; 4], F64x2(float64x2_t): [f64; 2]);

operators!(U32x4: Add add vaddq_u32, Sub sub vsubq_u32, Mul mul vmulq_u32,
    BitAnd bitand vandq_u32, BitOr bitor vorrq_u32, BitXor bitxor veorq_u32);
operators!(U64x2: Add add vaddq_u64, Sub sub vsubq_u64,
    BitAnd bitand vandq_u64, BitOr bitor vorrq_u64, BitXor bitxor veorq_u64);
operators!(F32x4: Add add vaddq_f32, Sub sub vsubq_f32, Mul mul vmulq_f32, Div div vdivq_f32);
operators!(F64x2: Add add vaddq_f64, Sub sub vsubq_f64, Mul mul vmulq_f64, Div div vdivq_f64);
shifts!(U32x4: |x, n| vshlq_u32(x, vdupq_n_s32(n as i32)), vshlq_u32(x, vdupq_n_s32(-(n as i32))));
shifts!(U64x2: |x, n| vshlq_u64(x, vdupq_n_s64(i64::from(n))), vshlq_u64(x, vdupq_n_s64(-i64::from(n))));

intrinsics! {
    impl Int for U32x4 {
        fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
            Self(vbslq_u32(vtstq_u32(self.0, vdupq_n_u32(1 << bit)), then.0, otherwise.0))
        }
        fn any_below(self, other: Self) -> bool { vmaxvq_u32(vcltq_u32(self.0, other.0)) != 0 }
        fn mul_wide(self, factor: u32) -> (Self, Self) {
            let front = Self(must_cast(vmull_n_u32(vget_low_u32(self.0), factor)));
            let back = Self(must_cast(vmull_high_n_u32(self.0, factor)));
            let (low, high) = front.unzip(back);
            (high, low)
        }
        fn zip(self, other: Self) -> (Self, Self) { (Self(vzip1q_u32(self.0, other.0)), Self(vzip2q_u32(self.0, other.0))) }
        fn unzip(self, other: Self) -> (Self, Self) { (Self(vuzp1q_u32(self.0, other.0)), Self(vuzp2q_u32(self.0, other.0))) }
        fn store_le(self, target: &mut [u8]) { store_bytes(self.0, target) }
    }

    impl Mul for U64x2 {
        type Output = Self;
        fn mul(self, other: Self) -> Self {
            let cross = vpaddlq_u32(vmulq_u32(must_cast(self.0), vrev64q_u32(must_cast(other.0))));
            Self(vmlal_u32(vshlq_n_u64::<32>(cross), vmovn_u64(self.0), vmovn_u64(other.0)))
        }
    }

    impl Int for U64x2 {
        fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
            Self(vbslq_u64(vtstq_u64(self.0, vdupq_n_u64(1 << bit)), then.0, otherwise.0))
        }
        fn any_below(self, other: Self) -> bool { vmaxvq_u32(must_cast(vcltq_u64(self.0, other.0))) != 0 }
        fn opaque(mut self) -> Self {
            core::arch::asm!("/* {:v} */", inout(vreg) self.0, options(pure, nomem, nostack, preserves_flags));
            self
        }
        fn mul_wide(self, factor: u64) -> (Self, Self) { mul_wide_by_halves(self, factor) }
        fn zip(self, other: Self) -> (Self, Self) { (Self(vzip1q_u64(self.0, other.0)), Self(vzip2q_u64(self.0, other.0))) }
        fn unzip(self, other: Self) -> (Self, Self) { self.zip(other) }
        fn store_le(self, target: &mut [u8]) { store_bytes(self.0, target) }
    }

    impl Int64 for U64x2 {
        fn mul_low(self, factor: u32) -> Self {
            // In a loop, LLVM turns `vmull_u32` into a 64-bit multiply, which NEON does lane by lane.
            let product: uint64x2_t;
            core::arch::asm!(
                "umull {:v}.2d, {:v}.2s, {:v}.2s",
                lateout(vreg) product, in(vreg) vmovn_u64(self.0), in(vreg) vdup_n_u32(factor),
                options(pure, nomem, nostack, preserves_flags),
            );
            Self(product)
        }
        fn store_low_halves(self, target: &mut [u8]) { store_bytes(vmovn_u64(self.0), target) }
    }

    impl Float for F32x4 {
        type Bits = U32x4;
        fn to_bits(self) -> U32x4 { U32x4(must_cast(self.0)) }
        fn from_bits(bits: U32x4) -> Self { Self(must_cast(bits.0)) }
        fn from_int(value: U32x4) -> Self { Self(vcvtq_f32_u32(value.0)) }
        fn signed_exponent(bits: U32x4) -> Self { Self(vcvtq_f32_s32(vshrq_n_s32::<23>(must_cast(bits.0)))) }
        fn mul_add(self, factor: Self, addend: Self) -> Self { Self(vfmaq_f32(addend.0, self.0, factor.0)) }
        fn sqrt(self) -> Self { Self(vsqrtq_f32(self.0)) }
        fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(vbslq_f32(vcltq_f32(self.0, other.0), then.0, otherwise.0))
        }
        fn all_below(self, other: Self) -> bool { vminvq_u32(vcltq_f32(self.0, other.0)) != 0 }
    }

    impl Float for F64x2 {
        type Bits = U64x2;
        fn to_bits(self) -> U64x2 { U64x2(must_cast(self.0)) }
        fn from_bits(bits: U64x2) -> Self { Self(must_cast(bits.0)) }
        fn from_int(value: U64x2) -> Self { Self(vcvtq_f64_u64(value.0)) }
        fn signed_exponent(bits: U64x2) -> Self { Self(vcvtq_f64_s64(vshrq_n_s64::<52>(must_cast(bits.0)))) }
        fn mul_add(self, factor: Self, addend: Self) -> Self { Self(vfmaq_f64(addend.0, self.0, factor.0)) }
        fn sqrt(self) -> Self { Self(vsqrtq_f64(self.0)) }
        fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(vbslq_f64(vcltq_f64(self.0, other.0), then.0, otherwise.0))
        }
        fn all_below(self, other: Self) -> bool { vminvq_u32(must_cast(vcltq_f64(self.0, other.0))) != 0 }
    }
}

//! 512-bit vectors on x86-64.

use core::arch::asm;
use core::arch::x86_64::*;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

use bytemuck::must_cast;

use super::avx2::Avx2;
use super::define::store_bytes;
use super::fused::Fused;
use super::lanes::mul_wide_by_halves;
use super::{Backend, Float, Int, Int64, Isa, Vector};

cpufeatures::new!(features, "avx512f", "avx512bw", "avx512dq", "avx512vl");

#[derive(Clone, Copy, Debug)]
pub struct Avx512(pub(super) Avx2);

impl Avx512 {
    #[inline]
    pub fn detect() -> Option<Self> {
        Avx2::detect().filter(|_| features::get()).map(Self)
    }
}

impl Isa for Avx512 {
    const BACKEND: Backend = Backend::Avx512;
    type U32 = U32x16;
    type U64 = U64x8;
    type F32 = F32x16;
    type F64 = F64x8;
    type One = Fused;

    #[inline(always)]
    fn one(self) -> Fused {
        Fused::beside(self.0)
    }

    #[inline(always)]
    fn enable<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,bmi1,bmi2,pclmulqdq,popcnt")]
        fn avx512_entry<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        // SAFETY: `self` comes from `detect`, which found these features.
        unsafe { avx512_entry(kernel) }
    }
}

vectors!(Avx512 = Avx512(Avx2(())); U32x16(__m512i): [u32; 16], U64x8(__m512i): [u64; 8],
    F32x16(__m512): [f32; 16], F64x8(__m512d): [f64; 8]);

operators!(U32x16: Add add _mm512_add_epi32, Sub sub _mm512_sub_epi32, Mul mul _mm512_mullo_epi32,
    BitAnd bitand _mm512_and_epi32, BitOr bitor _mm512_or_epi32, BitXor bitxor _mm512_xor_epi32);
operators!(U64x8: Add add _mm512_add_epi64, Sub sub _mm512_sub_epi64, Mul mul _mm512_mullo_epi64,
    BitAnd bitand _mm512_and_epi64, BitOr bitor _mm512_or_epi64, BitXor bitxor _mm512_xor_epi64);
operators!(F32x16: Add add _mm512_add_ps, Sub sub _mm512_sub_ps, Mul mul _mm512_mul_ps, Div div _mm512_div_ps);
operators!(F64x8: Add add _mm512_add_pd, Sub sub _mm512_sub_pd, Mul mul _mm512_mul_pd, Div div _mm512_div_pd);
shifts!(U32x16: |x, n| _mm512_sllv_epi32(x, must_cast([n; 16])), _mm512_srlv_epi32(x, must_cast([n; 16])));
shifts!(U64x8: |x, n| _mm512_sllv_epi64(x, must_cast([u64::from(n); 8])),
    _mm512_srlv_epi64(x, must_cast([u64::from(n); 8])));

barriers!(__m512i, zmm_reg, "avx512f");

/// From the intrinsic, LLVM may make the 64-bit multiply, which is three times the work on Intel.
#[inline]
#[target_feature(enable = "avx512f")]
fn multiply_low_halves(left: __m512i, right: __m512i) -> __m512i {
    let product;
    // SAFETY: the instruction is in AVX-512 F, and touches only these registers.
    unsafe {
        asm!(
            "vpmuludq {}, {}, {}", lateout(zmm_reg) product, in(zmm_reg) left, in(zmm_reg) right,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    product
}

/// With a mask that it can see, LLVM makes a masked shuffle into a slower two-source permutation.
#[inline(always)]
fn opaque_mask(mut mask: u16) -> u16 {
    // SAFETY: the assembly is empty.
    unsafe { asm!("/* {:x} */", inout(reg) mask, options(pure, nomem, nostack, preserves_flags)) };
    mask
}

intrinsics! {
    impl Int for U32x16 {
        fn opaque(self) -> Self { Self(opaque(self.0)) }
        fn in_order(self) -> Self { Self(in_order(self.0)) }
        fn if_odd(self, value: u32) -> Self { Self(must_cast(_mm512_permutevar_ps(must_cast([[0, value]; 8]), self.0))) }
        fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
            let set = _mm512_test_epi32_mask(self.0, self.constant(1 << bit).0);
            Self(_mm512_mask_blend_epi32(set, otherwise.0, then.0))
        }
        fn top_bits(self) -> u32 { _mm512_movepi32_mask(self.0).into() }
        fn any_below(self, other: Self) -> bool { _mm512_cmplt_epu32_mask(self.0, other.0) != 0 }
        fn xor3(self, b: Self, c: Self) -> Self { Self(_mm512_ternarylogic_epi32::<0x96>(self.0, b.0, c.0)) }
        fn split_pairs(self, other: Self) -> (Self, Self) {
            let (a, b) = (must_cast(self.0), must_cast(other.0));
            (Self(must_cast(_mm512_shuffle_ps::<0x88>(a, b))), Self(must_cast(_mm512_shuffle_ps::<0xdd>(a, b))))
        }
        fn join_pairs(self, other: Self) -> (Self, Self) {
            (Self(_mm512_unpacklo_epi32(self.0, other.0)), Self(_mm512_unpackhi_epi32(self.0, other.0)))
        }
        fn mul_wide(self, factor: u32) -> (Self, Self) {
            let factor = self.constant(factor).0;
            let even = _mm512_mul_epu32(self.0, factor);
            let odd = _mm512_mul_epu32(_mm512_shuffle_epi32::<_MM_PERM_CDAB>(self.0), factor);
            let high = _mm512_mask_shuffle_epi32::<_MM_PERM_CDAB>(odd, opaque_mask(0x5555), even);
            let low = _mm512_mask_shuffle_epi32::<_MM_PERM_CDAB>(even, opaque_mask(0xaaaa), odd);
            (Self(high), Self(low))
        }
        fn zip(self, other: Self) -> (Self, Self) {
            let front = Self(must_cast([0_u32, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23]));
            let back = front + self.constant(8);
            (Self(_mm512_permutex2var_epi32(self.0, front.0, other.0)),
             Self(_mm512_permutex2var_epi32(self.0, back.0, other.0)))
        }
        fn unzip(self, other: Self) -> (Self, Self) {
            let even = Self::lane_numbers(self.isa()) << 1;
            let odd = even + self.constant(1);
            (Self(_mm512_permutex2var_epi32(self.0, even.0, other.0)),
             Self(_mm512_permutex2var_epi32(self.0, odd.0, other.0)))
        }
        fn store_le(self, target: &mut [u8]) { store_bytes(self.0, target) }
    }

    impl Int for U64x8 {
        fn opaque(self) -> Self { Self(opaque(self.0)) }
        fn in_order(self) -> Self { Self(in_order(self.0)) }
        fn if_odd(self, value: u64) -> Self { Self(_mm512_permutexvar_epi64(self.0, must_cast([[0, value]; 4]))) }
        fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
            let set = _mm512_test_epi64_mask(self.0, self.constant(1 << bit).0);
            Self(_mm512_mask_blend_epi64(set, otherwise.0, then.0))
        }
        fn top_bits(self) -> u32 { _mm512_movepi64_mask(self.0).into() }
        fn any_below(self, other: Self) -> bool { _mm512_cmplt_epu64_mask(self.0, other.0) != 0 }
        fn xor3(self, b: Self, c: Self) -> Self { Self(_mm512_ternarylogic_epi64::<0x96>(self.0, b.0, c.0)) }
        fn split_pairs(self, other: Self) -> (Self, Self) {
            (Self(_mm512_unpacklo_epi64(self.0, other.0)), Self(_mm512_unpackhi_epi64(self.0, other.0)))
        }
        fn join_pairs(self, other: Self) -> (Self, Self) { self.split_pairs(other) }
        fn mul_wide(self, factor: u64) -> (Self, Self) { mul_wide_by_halves(self, factor) }
        fn zip(self, other: Self) -> (Self, Self) {
            let front = Self(must_cast([0_u64, 8, 1, 9, 2, 10, 3, 11]));
            let back = front + self.constant(4);
            (Self(_mm512_permutex2var_epi64(self.0, front.0, other.0)),
             Self(_mm512_permutex2var_epi64(self.0, back.0, other.0)))
        }
        fn unzip(self, other: Self) -> (Self, Self) {
            let even = Self::lane_numbers(self.isa()) << 1;
            let odd = even + self.constant(1);
            (Self(_mm512_permutex2var_epi64(self.0, even.0, other.0)),
             Self(_mm512_permutex2var_epi64(self.0, odd.0, other.0)))
        }
        fn store_le(self, target: &mut [u8]) { store_bytes(self.0, target) }
    }

    impl Int64 for U64x8 {
        fn mul_low(self, factor: u32) -> Self { Self(multiply_low_halves(self.0, self.constant(factor.into()).0)) }
        fn reduced_once(self, modulus: Self) -> Self { Self(_mm512_min_epu64(self.0, (self - modulus).0)) }
        fn store_low_halves(self, target: &mut [u8]) { store_bytes(_mm512_cvtepi64_epi32(self.0), target) }
    }

    impl Float for F32x16 {
        type Bits = U32x16;
        fn to_bits(self) -> U32x16 { U32x16(must_cast(self.0)) }
        fn from_bits(bits: U32x16) -> Self { Self(must_cast(bits.0)) }
        fn from_int(value: U32x16) -> Self { Self(_mm512_cvtepi32_ps(value.0)) }
        fn signed_exponent(bits: U32x16) -> Self { Self(_mm512_cvtepi32_ps(_mm512_srai_epi32::<23>(bits.0))) }
        fn mul_add(self, factor: Self, addend: Self) -> Self { Self(_mm512_fmadd_ps(self.0, factor.0, addend.0)) }
        fn at_most(self, limit: Self) -> Self { Self(_mm512_min_ps(self.0, limit.0)) }
        fn at_least(self, limit: Self) -> Self { Self(_mm512_max_ps(self.0, limit.0)) }
        fn sqrt(self) -> Self { Self(_mm512_sqrt_ps(self.0)) }
        fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(_mm512_mask_blend_ps(_mm512_cmplt_ps_mask(self.0, other.0), otherwise.0, then.0))
        }
        fn lanes_below(self, other: Self) -> u32 { _mm512_cmplt_ps_mask(self.0, other.0).count_ones() }
        fn all_below(self, other: Self) -> bool { _mm512_cmplt_ps_mask(self.0, other.0) == 0xffff }
        fn store_numbers(self, target: &mut [f32]) -> usize {
            let numbers = _mm512_cmpord_ps_mask(self.0, self.0);
            Self(_mm512_mask_compress_ps(self.0, numbers, self.0)).store(target);
            numbers.count_ones() as usize
        }
    }

    impl Float for F64x8 {
        type Bits = U64x8;
        fn to_bits(self) -> U64x8 { U64x8(must_cast(self.0)) }
        fn from_bits(bits: U64x8) -> Self { Self(must_cast(bits.0)) }
        fn from_int(value: U64x8) -> Self { Self(_mm512_cvtepi64_pd(value.0)) }
        fn unit(words: U64x8) -> Self {
            // A mask for the shift, because the engines keep the shift ports busy.
            let top = Self(_mm512_cvtepu64_pd((words & words.constant(u64::MAX << 11)).0));
            top * top.constant(1.0 / (1_u128 << 64) as f64)
        }
        fn signed_exponent(bits: U64x8) -> Self { Self(_mm512_cvtepi64_pd(_mm512_srai_epi64::<52>(bits.0))) }
        fn mul_add(self, factor: Self, addend: Self) -> Self { Self(_mm512_fmadd_pd(self.0, factor.0, addend.0)) }
        fn at_most(self, limit: Self) -> Self { Self(_mm512_min_pd(self.0, limit.0)) }
        fn at_least(self, limit: Self) -> Self { Self(_mm512_max_pd(self.0, limit.0)) }
        fn sqrt(self) -> Self { Self(_mm512_sqrt_pd(self.0)) }
        fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(_mm512_mask_blend_pd(_mm512_cmplt_pd_mask(self.0, other.0), otherwise.0, then.0))
        }
        fn count_if_below(self, other: Self, count: U64x8) -> U64x8 {
            U64x8(_mm512_mask_add_epi64(count.0, _mm512_cmplt_pd_mask(self.0, other.0), count.0, count.constant(1).0))
        }
        fn all_below(self, other: Self) -> bool { _mm512_cmplt_pd_mask(self.0, other.0) == 0xff }
        fn store_numbers(self, target: &mut [f64]) -> usize {
            let numbers = _mm512_cmpord_pd_mask(self.0, self.0);
            Self(_mm512_mask_compress_pd(self.0, numbers, self.0)).store(target);
            numbers.count_ones() as usize
        }
    }
}

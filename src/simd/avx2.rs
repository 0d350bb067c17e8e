//! 256-bit vectors on x86-64.

use core::arch::x86_64::*;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

use bytemuck::must_cast;

use super::define::store_bytes;
use super::fused::Fused;
use super::lanes::mul_wide_by_halves;
use super::{Backend, Float, Int, Int64, Isa, Vector};

cpufeatures::new!(features, "avx2", "fma", "bmi1", "bmi2", "pclmulqdq", "popcnt");

#[derive(Clone, Copy, Debug)]
pub struct Avx2(pub(super) ());

impl Avx2 {
    #[inline]
    pub fn detect() -> Option<Self> {
        features::get().then_some(Self(()))
    }
}

impl Isa for Avx2 {
    const BACKEND: Backend = Backend::Avx2;
    type U32 = U32x8;
    type U64 = U64x4;
    type F32 = F32x8;
    type F64 = F64x4;
    type One = Fused;

    #[inline(always)]
    fn one(self) -> Fused {
        Fused::beside(self)
    }

    #[inline(always)]
    fn enable<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2,fma,bmi1,bmi2,pclmulqdq,popcnt")]
        fn avx2_entry<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        // SAFETY: `self` comes from `detect`, which found these features.
        unsafe { avx2_entry(kernel) }
    }
}

vectors!(Avx2 = Avx2(()); U32x8(__m256i): [u32; 8], U64x4(__m256i): [u64; 4],
    F32x8(__m256): [f32; 8], F64x4(__m256d): [f64; 4]);

operators!(U32x8: Add add _mm256_add_epi32, Sub sub _mm256_sub_epi32, Mul mul _mm256_mullo_epi32,
    BitAnd bitand _mm256_and_si256, BitOr bitor _mm256_or_si256, BitXor bitxor _mm256_xor_si256);
operators!(U64x4: Add add _mm256_add_epi64, Sub sub _mm256_sub_epi64,
    BitAnd bitand _mm256_and_si256, BitOr bitor _mm256_or_si256, BitXor bitxor _mm256_xor_si256);
operators!(F32x8: Add add _mm256_add_ps, Sub sub _mm256_sub_ps, Mul mul _mm256_mul_ps, Div div _mm256_div_ps);
operators!(F64x4: Add add _mm256_add_pd, Sub sub _mm256_sub_pd, Mul mul _mm256_mul_pd, Div div _mm256_div_pd);
shifts!(U32x8: |x, n| _mm256_sllv_epi32(x, must_cast([n; 8])), _mm256_srlv_epi32(x, must_cast([n; 8])));
shifts!(U64x4: |x, n| _mm256_sllv_epi64(x, must_cast([u64::from(n); 4])),
    _mm256_srlv_epi64(x, must_cast([u64::from(n); 4])));

/// The two front halves, and the two back halves. AVX2 unpacks within halves; this orders the result.
#[inline]
#[target_feature(enable = "avx2")]
fn pair_halves(a: __m256i, b: __m256i) -> (__m256i, __m256i) {
    (_mm256_permute2x128_si256::<0x20>(a, b), _mm256_permute2x128_si256::<0x31>(a, b))
}

/// Elements 0 and 2 of each half of both, and elements 1 and 3.
#[inline]
#[target_feature(enable = "avx2")]
fn even_and_odd(a: __m256i, b: __m256i) -> (U32x8, U32x8) {
    let (a, b) = (must_cast(a), must_cast(b));
    (
        U32x8(must_cast(_mm256_shuffle_ps::<0x88>(a, b))),
        U32x8(must_cast(_mm256_shuffle_ps::<0xdd>(a, b))),
    )
}

/// For each set of eight lanes, the numbers of its members in turn.
static MEMBERS: [[u8; 8]; 256] = {
    let (mut members, mut set) = ([[0; 8]; 256], 0);
    while set < 256 {
        let (mut lane, mut count) = (0, 0);
        while lane < 8 {
            members[set][count] = lane;
            (lane, count) = (lane + 1, count + (set >> lane & 1));
        }
        set += 1;
    }
    members
};

/// Moves the 32-bit lanes that `kept` has set to the front, and counts them.
#[inline]
#[target_feature(enable = "avx2,popcnt")]
fn packed(lanes: __m256i, kept: __m256) -> (__m256i, usize) {
    let set = _mm256_movemask_ps(kept) as u8;
    let order = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(must_cast(MEMBERS[usize::from(set)])));
    (_mm256_permutevar8x32_epi32(lanes, order), set.count_ones() as usize)
}

barriers!(__m256i, ymm_reg, "avx2");

intrinsics! {
    impl Int for U32x8 {
        fn opaque(self) -> Self { Self(opaque(self.0)) }
        fn in_order(self) -> Self { Self(in_order(self.0)) }
        fn if_odd(self, value: u32) -> Self { Self(must_cast(_mm256_permutevar_ps(must_cast([[0, value]; 4]), self.0))) }
        fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
            let sign = must_cast((self << (31 - bit)).0);
            Self(must_cast(_mm256_blendv_ps(must_cast(otherwise.0), must_cast(then.0), sign)))
        }
        fn top_bits(self) -> u32 { _mm256_movemask_ps(must_cast(self.0)) as u32 }
        fn any_below(self, other: Self) -> bool {
            _mm256_movemask_epi8(_mm256_cmpeq_epi32(_mm256_max_epu32(self.0, other.0), self.0)) != -1
        }
        fn split_pairs(self, other: Self) -> (Self, Self) {
            even_and_odd(self.0, other.0)
        }
        fn join_pairs(self, other: Self) -> (Self, Self) {
            (Self(_mm256_unpacklo_epi32(self.0, other.0)), Self(_mm256_unpackhi_epi32(self.0, other.0)))
        }
        fn mul_wide(self, factor: u32) -> (Self, Self) {
            let factor = self.constant(factor).0;
            let front = _mm256_mul_epu32(_mm256_unpacklo_epi32(self.0, self.0), factor);
            let back = _mm256_mul_epu32(_mm256_unpackhi_epi32(self.0, self.0), factor);
            let (low, high) = even_and_odd(front, back);
            (high, low)
        }
        fn zip(self, other: Self) -> (Self, Self) {
            let (a, b) = pair_halves(_mm256_unpacklo_epi32(self.0, other.0), _mm256_unpackhi_epi32(self.0, other.0));
            (Self(a), Self(b))
        }
        fn unzip(self, other: Self) -> (Self, Self) {
            let (a, b) = pair_halves(self.0, other.0);
            even_and_odd(a, b)
        }
        fn store_le(self, target: &mut [u8]) { store_bytes(self.0, target) }
    }

    impl Mul for U64x4 {
        type Output = Self;
        fn mul(self, other: Self) -> Self {
            let cross = Self(_mm256_mul_epu32((self >> 32).0, other.0)) + Self(_mm256_mul_epu32(self.0, (other >> 32).0));
            Self(_mm256_mul_epu32(self.0, other.0)) + (cross << 32)
        }
    }

    impl Int for U64x4 {
        fn opaque(self) -> Self { Self(opaque(self.0)) }
        fn in_order(self) -> Self { Self(in_order(self.0)) }
        fn if_odd(self, value: u64) -> Self { Self(must_cast(_mm256_permutevar_pd(must_cast([[0, value]; 2]), (self + self).0))) }
        fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
            let sign = must_cast((self << (63 - bit)).0);
            Self(must_cast(_mm256_blendv_pd(must_cast(otherwise.0), must_cast(then.0), sign)))
        }
        fn top_bits(self) -> u32 { _mm256_movemask_pd(must_cast(self.0)) as u32 }
        fn any_below(self, other: Self) -> bool {
            // The only comparison is signed.
            let sign = self.constant(1 << 63);
            _mm256_movemask_epi8(_mm256_cmpgt_epi64((other ^ sign).0, (self ^ sign).0)) != 0
        }
        fn split_pairs(self, other: Self) -> (Self, Self) {
            (Self(_mm256_unpacklo_epi64(self.0, other.0)), Self(_mm256_unpackhi_epi64(self.0, other.0)))
        }
        fn join_pairs(self, other: Self) -> (Self, Self) { self.split_pairs(other) }
        fn mul_wide(self, factor: u64) -> (Self, Self) { mul_wide_by_halves(self, factor) }
        fn zip(self, other: Self) -> (Self, Self) {
            let (a, b) = pair_halves(_mm256_unpacklo_epi64(self.0, other.0), _mm256_unpackhi_epi64(self.0, other.0));
            (Self(a), Self(b))
        }
        fn unzip(self, other: Self) -> (Self, Self) {
            let (a, b) = pair_halves(self.0, other.0);
            (Self(_mm256_unpacklo_epi64(a, b)), Self(_mm256_unpackhi_epi64(a, b)))
        }
        fn store_le(self, target: &mut [u8]) { store_bytes(self.0, target) }
    }

    impl Int64 for U64x4 {
        fn mul_low(self, factor: u32) -> Self {
            // With a factor that it can see, LLVM folds neighbouring sums into an emulated 64-bit multiply.
            Self(_mm256_mul_epu32(self.0, self.constant(factor.into()).opaque().0))
        }
        fn store_low_halves(self, target: &mut [u8]) {
            let packed = _mm256_permutevar8x32_epi32(self.0, must_cast([0_u32, 2, 4, 6, 0, 2, 4, 6]));
            store_bytes(_mm256_castsi256_si128(packed), target)
        }
    }

    impl Float for F32x8 {
        type Bits = U32x8;
        fn to_bits(self) -> U32x8 { U32x8(must_cast(self.0)) }
        fn from_bits(bits: U32x8) -> Self { Self(must_cast(bits.0)) }
        fn signed_exponent(bits: U32x8) -> Self { Self(_mm256_cvtepi32_ps(_mm256_srai_epi32::<23>(bits.0))) }
        fn from_int(value: U32x8) -> Self { Self(_mm256_cvtepi32_ps(value.0)) }
        fn mul_add(self, factor: Self, addend: Self) -> Self { Self(_mm256_fmadd_ps(self.0, factor.0, addend.0)) }
        fn at_most(self, limit: Self) -> Self { Self(_mm256_min_ps(self.0, limit.0)) }
        fn at_least(self, limit: Self) -> Self { Self(_mm256_max_ps(self.0, limit.0)) }
        fn sqrt(self) -> Self { Self(_mm256_sqrt_ps(self.0)) }
        fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(_mm256_blendv_ps(otherwise.0, then.0, _mm256_cmp_ps::<_CMP_LT_OQ>(self.0, other.0)))
        }
        fn lanes_below(self, other: Self) -> u32 { _mm256_movemask_ps(_mm256_cmp_ps::<_CMP_LT_OQ>(self.0, other.0)).count_ones() }
        fn all_below(self, other: Self) -> bool { _mm256_movemask_ps(_mm256_cmp_ps::<_CMP_LT_OQ>(self.0, other.0)) == 0xff }
        fn store_numbers(self, target: &mut [f32]) -> usize {
            let (numbers, count) = packed(must_cast(self.0), _mm256_cmp_ps::<_CMP_ORD_Q>(self.0, self.0));
            Self(must_cast(numbers)).store(target);
            count
        }
    }

    impl Float for F64x4 {
        type Bits = U64x4;
        fn to_bits(self) -> U64x4 { U64x4(must_cast(self.0)) }
        fn from_bits(bits: U64x4) -> Self { Self(must_cast(bits.0)) }
        fn from_int(value: U64x4) -> Self {
            // No such instruction: plant each half in the significand of a power of two. Only the last
            // addition rounds.
            let (two_52, two_84) = ((1_u128 << 52) as f64, (1_u128 << 84) as f64);
            let high = Self::from_bits((value >> 32) | value.constant(two_84.to_bits()));
            let low = Self(must_cast(_mm256_blend_epi32::<0xaa>(value.0, value.constant(two_52.to_bits()).0)));
            (high - high.constant(two_84 + two_52)) + low
        }
        fn unit(words: U64x4) -> Self {
            Self::from_bits(Self::unit_when_protected(words).to_bits() & words.constant(u64::MAX >> 1))
        }
        fn unit_when_protected(words: U64x4) -> Self {
            // The top bit adds to the exponent. If it is set, x is the result; else 2x - 1/2 is. Nothing rounds.
            let x = Self::from_bits((words >> 11) + words.constant(0.25_f64.to_bits()));
            x.at_most(x.mul_add(x.constant(2.0), x.constant(-0.5)))
        }
        fn mul_add(self, factor: Self, addend: Self) -> Self { Self(_mm256_fmadd_pd(self.0, factor.0, addend.0)) }
        fn at_most(self, limit: Self) -> Self { Self(_mm256_min_pd(self.0, limit.0)) }
        fn at_least(self, limit: Self) -> Self { Self(_mm256_max_pd(self.0, limit.0)) }
        fn sqrt(self) -> Self { Self(_mm256_sqrt_pd(self.0)) }
        fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(_mm256_blendv_pd(otherwise.0, then.0, _mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0)))
        }
        fn count_if_below(self, other: Self, count: U64x4) -> U64x4 {
            count - U64x4(must_cast(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0)))
        }
        fn all_below(self, other: Self) -> bool { _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0)) == 0xf }
        fn store_numbers(self, target: &mut [f64]) -> usize {
            let (numbers, halves) = packed(must_cast(self.0), must_cast(_mm256_cmp_pd::<_CMP_ORD_Q>(self.0, self.0)));
            Self(must_cast(numbers)).store(target);
            halves / 2
        }
    }
}

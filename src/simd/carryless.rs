//! Multiplication without carries: the inner loop of polynomial arithmetic over GF(2).

use super::{Cpu, Isa};

impl Cpu {
    /// Adds `polynomial * factor` to `sum`, which is at least one word longer than `polynomial`.
    #[inline]
    pub(crate) fn add_carryless_product(self, sum: &mut [u64], polynomial: &[u64], factor: u64) {
        #[cfg(target_arch = "x86_64")]
        if self.backend() != super::Backend::Scalar {
            // SAFETY: detection requires PCLMULQDQ of both vector backends.
            return unsafe { by_instruction(sum, polynomial, factor) };
        }
        by_table(sum, polynomial, factor);
    }
}

#[inline(always)]
fn accumulate(sum: &mut [u64], polynomial: &[u64], times_factor: impl Fn(u64) -> u128) {
    let mut carry = 0;
    for (target, &word) in sum.iter_mut().zip(polynomial) {
        let product = times_factor(word);
        *target ^= product as u64 ^ carry;
        carry = (product >> 64) as u64;
    }
    sum[polynomial.len()] ^= carry;
}

fn by_table(sum: &mut [u64], polynomial: &[u64], factor: u64) {
    let mut multiples = [0_u128; 16];
    for nibble in 1..16 {
        multiples[nibble] = (multiples[nibble / 2] << 1) ^ u128::from(factor * (nibble as u64 & 1));
    }
    accumulate(sum, polynomial, |word| {
        (0..16).fold(0, |product, at| {
            product ^ (multiples[(word >> (4 * at)) as usize & 15] << (4 * at))
        })
    });
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "pclmulqdq")]
fn by_instruction(sum: &mut [u64], polynomial: &[u64], factor: u64) {
    use core::arch::x86_64::{_mm_clmulepi64_si128, _mm_cvtsi64_si128};
    let factor = _mm_cvtsi64_si128(factor as i64);
    accumulate(sum, polynomial, |word| {
        bytemuck::must_cast(_mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(word as i64), factor))
    });
}

/// The low and the high half of the product of two polynomials of four words.
#[inline(always)]
pub fn carryless_product<I: Isa>(_: I, left: &[u64; 4], right: &[u64; 4]) -> [[u64; 4]; 2] {
    #[cfg(target_arch = "x86_64")]
    if const { !matches!(I::BACKEND, super::Backend::Scalar) } {
        // SAFETY: detection requires PCLMULQDQ of both vector backends, and there is a token of one.
        return unsafe { four_words_by_instruction(left, right) };
    }
    let mut product = [[0; 4]; 2];
    for (index, &word) in left.iter().enumerate() {
        by_table(&mut product.as_flattened_mut()[index..], right, word);
    }
    product
}

/// It is inlined, so that a caller pays only for the half that it uses.
///
/// # Safety
///
/// The CPU has PCLMULQDQ.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
unsafe fn four_words_by_instruction(left: &[u64; 4], right: &[u64; 4]) -> [[u64; 4]; 2] {
    use core::arch::x86_64::*;
    let [left, right]: [[__m128i; 2]; 2] = bytemuck::must_cast([*left, *right]);
    // SAFETY: the caller promises the one instruction that not every x86-64 has.
    unsafe {
        // The products that start at an even word, and those that start a word later.
        let (mut even, mut odd) = ([_mm_setzero_si128(); 4], [_mm_setzero_si128(); 3]);
        for i in 0..2 {
            for j in 0..2 {
                let (a, b) = (left[i], right[j]);
                even[i + j] = _mm_xor_si128(even[i + j], _mm_clmulepi64_si128::<0x00>(a, b));
                odd[i + j] = _mm_xor_si128(odd[i + j], _mm_clmulepi64_si128::<0x01>(a, b));
                odd[i + j] = _mm_xor_si128(odd[i + j], _mm_clmulepi64_si128::<0x10>(a, b));
                even[i + j + 1] =
                    _mm_xor_si128(even[i + j + 1], _mm_clmulepi64_si128::<0x11>(a, b));
            }
        }
        for index in 0..3 {
            even[index] = _mm_xor_si128(even[index], _mm_slli_si128::<8>(odd[index]));
            even[index + 1] = _mm_xor_si128(even[index + 1], _mm_srli_si128::<8>(odd[index]));
        }
        bytemuck::must_cast(even)
    }
}

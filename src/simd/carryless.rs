//! Multiplication without carries: the inner loop of polynomial arithmetic over GF(2).

use super::Cpu;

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

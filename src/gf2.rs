//! The arithmetic of polynomials over GF(2) that the jumps use, for analysing linear generators.
//!
//! A polynomial is a slice of words, and its bit i is the coefficient of x^i. A slice that is too short panics.

use crate::Cpu;
pub use crate::math::gf2::{
    Modulus, Quotients, add_shifted, coefficient, find_minimal_polynomial, length,
};
use crate::simd::dispatch;

/// Adds `polynomial` to `sum`, as far as `sum` reaches.
pub fn add(cpu: Cpu, sum: &mut [u64], polynomial: &[u64]) {
    dispatch!(cpu, |_isa| {
        for (target, word) in sum.iter_mut().zip(polynomial) {
            *target ^= word;
        }
    });
}

/// Adds `polynomial * factor` to `sum`, which is at least one word longer than `polynomial`.
#[inline]
pub fn add_product(cpu: Cpu, sum: &mut [u64], polynomial: &[u64], factor: u64) {
    cpu.add_carryless_product(sum, polynomial, factor);
}

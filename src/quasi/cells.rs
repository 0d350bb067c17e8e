//! From the 32 bits of a coordinate to a float in its cell. Nothing rounds.

use bytemuck::{must_cast_slice, must_cast_slice_mut};

use crate::simd::{Float, Int, Isa, Real, Vector};

/// The most lanes of 32 bits that an instruction set has.
pub const MOST_LANES: usize = 16;

/// Which float stands for a cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// Its lower end. An `f32` keeps 24 bits.
    Start,
    /// An `f32` keeps 23 bits, and has the half in its last.
    Middle,
}

/// Writes a float for each lane of `bits` to the front of `out`.
#[inline(always)]
pub fn store<R: Real, I: Isa>(bits: I::U32, place: Place, out: &mut [R]) {
    let (isa, half) = (bits.isa(), u32::from(place == Place::Middle));
    if R::DIGITS == f32::MANTISSA_DIGITS {
        let whole = I::F32::from_int(bits >> 8 | bits.constant(half));
        return (whole * whole.constant(1.0 / 16_777_216.0)).store(bytemuck::cast_slice_mut(out));
    }
    // As the low half of 2^20, the bits count in units of 2^-32.
    const CARRIER: f64 = 1_048_576.0;
    let offset = I::F64::splat(isa, CARRIER - f64::from(half) / 8_589_934_592.0);
    let out: &mut [f64] = bytemuck::cast_slice_mut(&mut out[..I::U32::LANES]);
    let mut carried = [0_u64; MOST_LANES];
    if I::U32::LANES == 1 {
        carried[0] = CARRIER.to_bits() | u64::from(bits.only());
    } else {
        // Every vector backend is little-endian.
        let (front, back) = bits.zip(bits.constant((CARRIER.to_bits() >> 32) as u32));
        let halves: &mut [u32] = must_cast_slice_mut(&mut carried);
        front.store(halves);
        back.store(&mut halves[I::U32::LANES..]);
    }
    for vector in 0..I::U32::LANES / I::F64::LANES {
        let at = vector * I::F64::LANES;
        (I::F64::load(isa, must_cast_slice(&carried[at..])) - offset).store(&mut out[at..]);
    }
}

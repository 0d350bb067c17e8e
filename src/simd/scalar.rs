//! One lane: the fallback on every target, and the tail of every vector loop.

use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

use super::define::store_bytes;
use super::{Backend, Float, Int, Int64, Isa, Vector};

#[derive(Clone, Copy, Debug)]
pub struct Scalar;

#[cfg(not(target_arch = "s390x"))]
use libm::fmaf;

/// Every s390x has the instruction. libm's version compiles to `mdebr`, which QEMU 7 gets wrong.
#[cfg(target_arch = "s390x")]
#[inline(always)]
fn fmaf(left: f32, right: f32, mut sum: f32) -> f32 {
    // SAFETY: the instruction is in the base architecture, and touches only these registers.
    unsafe {
        core::arch::asm!(
            "maebr {}, {}, {}", inout(freg) sum, in(freg) left, in(freg) right,
            options(pure, nomem, nostack),
        );
    }
    sum
}

#[inline(always)]
fn blend<R: PartialOrd>(left: R, right: R, then: R, otherwise: R) -> R {
    core::hint::select_unpredictable(left < right, then, otherwise)
}

// The root and the multiply-add are correctly rounded, and libm uses the instruction where it finds one.
one_lane! {
    Scalar = Scalar; libm::sqrtf, fmaf, blend; libm::sqrt, libm::fma, blend;

    const MAY_HAVE_VECTORS: bool = cfg!(target_arch = "aarch64");

    // Out of line like the other entries, so that a dispatch stays a jump.
    #[inline(never)]
    fn enable<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }
}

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
    type One = Self;

    #[inline(always)]
    fn one(self) -> Self {
        self
    }

    // Out of line like the other entries, so that a dispatch stays a jump.
    #[inline(never)]
    fn enable<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }
}

// Both are correctly rounded, and libm uses the instruction where it finds one.
one_lane!(Scalar = Scalar; libm::sqrtf, libm::fmaf; libm::sqrt, libm::fma);

//! The second normal of a pair, which waits for the next draw.

use crate::simd::Real;

/// The second normal of a pair whose first has been drawn, in each precision.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Spares {
    f64_value: f64,
    f32_value: f32,
    holds_f64: u16,
    holds_f32: u16,
}

// SAFETY: it is four numbers without padding, and every bit pattern is valid for each.
unsafe impl bytemuck::Zeroable for Spares {}
// SAFETY: as above.
unsafe impl bytemuck::Pod for Spares {}

impl Spares {
    pub const NONE: Self = Self { f64_value: 0.0, f32_value: 0.0, holds_f64: 0, holds_f32: 0 };

    #[inline(always)]
    pub fn get<R: Real>(&self) -> Option<R> {
        if R::DIGITS == 53 {
            (self.holds_f64 != 0).then(|| bytemuck::cast(self.f64_value))
        } else {
            (self.holds_f32 != 0).then(|| bytemuck::cast(self.f32_value))
        }
    }

    #[inline(always)]
    pub fn take<R: Real>(&mut self) -> Option<R> {
        let spare = self.get()?;
        if R::DIGITS == 53 {
            (self.f64_value, self.holds_f64) = (0.0, 0);
        } else {
            (self.f32_value, self.holds_f32) = (0.0, 0);
        }
        Some(spare)
    }

    pub(super) fn negate(&mut self) {
        if let Some(spare) = self.get::<f64>() {
            self.keep(-spare);
        }
        if let Some(spare) = self.get::<f32>() {
            self.keep(-spare);
        }
    }

    #[inline(always)]
    pub fn keep<R: Real>(&mut self, spare: R) {
        if R::DIGITS == 53 {
            (self.f64_value, self.holds_f64) = (bytemuck::cast(spare), 1);
        } else {
            (self.f32_value, self.holds_f32) = (bytemuck::cast(spare), 1);
        }
    }
}

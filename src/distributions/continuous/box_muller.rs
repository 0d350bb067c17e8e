//! The transform of Box and Muller, in two halves.

use crate::math::elementary::Lanes;
use crate::simd::Int;

#[inline(always)]
pub fn squared_radius<F: Lanes>(words: F::Bits) -> F {
    F::fine_unit(words).ln_times(-2.0)
}

/// Two standard normals.
#[inline(always)]
pub fn normal_pair<F: Lanes>(radius: F, angle_words: F::Bits) -> (F, F) {
    on_circle::<F, false>(radius, angle_words)
}

/// A uniform point on the circle of this radius. Only a `FINE` one is as far from the centre as rounding allows.
#[inline(always)]
pub fn on_circle<F: Lanes, const FINE: bool>(radius: F, angle_words: F::Bits) -> (F, F) {
    // The top bit turns by a half, the next mirrors in the diagonal, and the rest covers a quarter.
    let radius = radius.with_signs(angle_words);
    let fraction = F::one_plus(angle_words >> (F::SIGN_BIT - 1 - F::FRACTION_BITS));
    let angle = fraction - fraction.broadcast(1.5);
    let (sin, cos) =
        if FINE { angle.fine_sin_cos_of_quarter_turns() } else { angle.sin_cos_of_quarter_turns() };
    let (sin, cos) = (sin.to_bits(), cos.to_bits());
    let (first, second) = (
        angle_words.if_bit(F::SIGN_BIT - 1, sin, cos),
        angle_words.if_bit(F::SIGN_BIT - 1, cos, sin),
    );
    (radius * F::from_bits(first), radius * F::from_bits(second))
}

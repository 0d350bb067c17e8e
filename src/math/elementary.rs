//! ln, exp, sine, cosine and arctangent over lanes, with one fixed order of operations.
//!
//! The platform's functions differ in their last bits from one system to the next, so none is used. Changing
//! anything here changes the random streams.

use core::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, LN_2, LOG2_E};

use super::coefficients as fits;
use crate::simd::{Float, Isa, Real, Scalar, Vector, Word};

/// Arithmetic with constants, and the shape of a float, for either precision.
pub trait Lanes: Float {
    const IS_F64: bool = Self::Elem::DIGITS == 53;
    /// One lane can branch on its value, and leave early.
    const IS_SINGLE: bool = Self::LANES == 1;
    const FRACTION_BITS: u32 = Self::Elem::DIGITS - 1;
    const BIAS: u64 = if Self::IS_F64 { 1023 } else { 127 };
    const SIGN_BIT: u32 = if Self::IS_F64 { 63 } else { 31 };
    /// The gap between 1 and the float below it.
    const HALF_EPSILON: f64 = 1.0 / (1_u64 << Self::Elem::DIGITS) as f64;

    /// `value` in every lane.
    #[inline(always)]
    fn broadcast(self, value: f64) -> Self {
        self.constant(Real::nearest(value))
    }

    /// The low bits of `value` in every lane.
    #[inline(always)]
    fn broadcast_bits(self, value: u64) -> Self::Bits {
        Vector::splat(self.isa(), Word::truncate(value))
    }

    /// Negated where the top bit of `signs` is set.
    #[inline(always)]
    fn with_signs(self, signs: Self::Bits) -> Self {
        Self::from_bits(self.to_bits() ^ (signs & self.broadcast_bits(1 << Self::SIGN_BIT)))
    }

    #[inline(always)]
    fn abs(self) -> Self {
        self.with_signs(self.to_bits())
    }

    /// The nearest finite float from `least` up.
    #[inline(always)]
    fn kept_finite_from(self, least: Self::Elem) -> Self {
        self.at_least(self.constant(least)).kept_finite()
    }

    /// The largest finite float in place of plus infinity.
    #[inline(always)]
    fn kept_finite(self) -> Self {
        self.at_most(self.broadcast(if Self::IS_F64 { f64::MAX } else { f32::MAX.into() }))
    }

    /// Adding this to a value below 2^51 (2^22) in size leaves the nearest integer in the low bits.
    #[inline(always)]
    fn rounder(self) -> Self {
        self.broadcast((3_u64 << (Self::FRACTION_BITS - 1)) as f64)
    }

    /// For values below 2^51 (2^22) in size.
    #[inline(always)]
    fn floored(self) -> Self {
        let nearest = (self + self.rounder()) - self.rounder();
        self.if_below(nearest, nearest - self.broadcast(1.0), nearest)
    }

    /// A whole number below 2^51 (2^22) in size, as an integer in two's complement.
    #[inline(always)]
    fn to_integer(self) -> Self::Bits {
        (self + self.rounder()).to_bits() - self.rounder().to_bits()
    }

    /// The whole part of a value from 0 to 2^51 (2^22), as an integer.
    #[inline(always)]
    fn truncated(self) -> Self::Bits {
        if Self::IS_SINGLE {
            self.broadcast_bits(self.only().into() as i64 as u64)
        } else {
            self.floored().to_integer()
        }
    }

    /// A polynomial by Horner's rule; a long one as two, even and odd, so that the chains overlap.
    #[inline(always)]
    fn polynomial<const N: usize>(self, coefficients: &[f64; N]) -> Self {
        if N < 8 {
            return horner(self, coefficients, 1.0, 0, 1);
        }
        horner(self * self, coefficients, 1.0, 1, 2)
            .mul_add(self, horner(self * self, coefficients, 1.0, 0, 2))
    }

    #[inline(always)]
    fn rational<const N: usize>(self, [over, under]: &[[f64; N]; 2]) -> Self {
        self.polynomial(over) / self.polynomial(under)
    }

    /// `factor (2 atanh(s) - 2s) / s^3`, from `s^2`, for |s| < 0.172.
    #[inline(always)]
    fn atanh_series(self, factor: f64) -> Self {
        if Self::IS_F64 {
            horner(self, &fits::LN_64, factor, 0, 1)
        } else {
            horner(self, &fits::LN_32, factor, 0, 1)
        }
    }

    /// `factor 2 atanh(s) / s`, from `s`.
    #[inline(always)]
    fn atanh_ratio(self, factor: f64) -> Self {
        (self * self).atanh_series(factor).mul_add(self * self, self.broadcast(2.0 * factor))
    }

    /// The logarithm of a positive, finite value that is not subnormal. Anything else gives some
    /// finite value.
    #[inline(always)]
    fn ln(self) -> Self {
        self.ln_times(1.0)
    }

    /// `factor ln(self)` for the price of the logarithm, where `factor` is a constant power of two.
    #[inline(always)]
    fn ln_times(self, factor: f64) -> Self {
        Self::ln_of_reduced(self.reduced_for_ln(), factor)
    }

    /// `m` and `e`, where `self = m 2^e` with m from sqrt(1/2) to sqrt(2).
    #[inline(always)]
    fn near_one_and_exponent(self) -> [Self; 2] {
        let shifted = self.to_bits() - self.broadcast(FRAC_1_SQRT_2).to_bits();
        let m = self.to_bits() - (shifted & self.broadcast_bits(u64::MAX << Self::FRACTION_BITS));
        [Self::from_bits(m), Self::signed_exponent(shifted)]
    }

    /// The first half of a logarithm: `(m - 1) / (m + 1)` and `e`.
    #[inline(always)]
    fn reduced_for_ln(self) -> [Self; 2] {
        let [m, e] = self.near_one_and_exponent();
        [(m - self.broadcast(1.0)) / (m + self.broadcast(1.0)), e]
    }

    /// The second half: `factor (2 atanh(s) + e ln 2)`.
    #[inline(always)]
    fn ln_of_reduced([s, e]: [Self; 2], factor: f64) -> Self {
        s.mul_add(s.atanh_ratio(factor), e * s.broadcast(factor * LN_2))
    }

    /// `ln(1 + self)`, accurate near 0.
    #[inline(always)]
    fn ln_1p(self) -> Self {
        let s = self / (self + self.broadcast(2.0));
        (s * s).if_below(
            self.broadcast(SERIES_LIMIT),
            s * s.atanh_ratio(1.0),
            (self + self.broadcast(1.0)).ln(),
        )
    }

    /// The exponential of anything but a NaN. It underflows to 0 and overflows to infinity.
    #[inline(always)]
    fn exp(self) -> Self {
        // The high part of ln 2 has few enough bits for its product with k to be exact.
        let (limit, high, low) = if Self::IS_F64 {
            (760.0, 0.693_147_180_369_123_8, 1.908_214_929_270_587_7e-10)
        } else {
            (110.0, 0.693_359_375, -2.121_944_400_546_905_8e-4)
        };
        let x = self.at_least(self.broadcast(-limit)).at_most(self.broadcast(limit));
        let rounded = x.mul_add(x.broadcast(LOG2_E), x.rounder());
        let k = rounded - x.rounder();
        let r = k.mul_add(x.broadcast(-low), k.mul_add(x.broadcast(-high), x));
        let rest =
            if Self::IS_F64 { r.polynomial(&fits::EXP_64) } else { r.polynomial(&fits::EXP_32) };
        // 2^k in two factors, because it may lie outside the range itself.
        let biased = rounded.to_bits() - x.rounder().to_bits() + x.broadcast_bits(2 * Self::BIAS);
        let half = biased >> 1;
        let factors = [half << Self::FRACTION_BITS, (biased - half) << Self::FRACTION_BITS];
        rest.mul_add(r, x.broadcast(1.0)).mul_add(r, x.broadcast(1.0))
            * Self::from_bits(factors[0])
            * Self::from_bits(factors[1])
    }

    /// `factor exp(self)`, where the exponential alone might leave the range.
    #[inline(always)]
    fn exp_times(self, factor: Self) -> Self {
        let root = (self * self.broadcast(0.5)).exp();
        (root * factor) * root
    }

    /// The sine and cosine of `self` quarter turns, for |self| <= 1/2.
    #[inline(always)]
    fn sin_cos_of_quarter_turns(self) -> (Self, Self) {
        let z = self * self;
        if Self::IS_F64 {
            (self * z.polynomial(&fits::SIN_64), z.polynomial(&fits::COS_64))
        } else {
            (self * z.polynomial(&fits::SIN_32), z.polynomial(&fits::COS_32))
        }
    }

    /// The same with one more term, which takes the `f64` sine from 24 epsilon to 3.
    #[inline(always)]
    fn fine_sin_cos_of_quarter_turns(self) -> (Self, Self) {
        let (sin, cos) = self.sin_cos_of_quarter_turns();
        (if Self::IS_F64 { self * (self * self).polynomial(&fits::FINE_SIN_64) } else { sin }, cos)
    }

    /// The sine and cosine of `self` half turns, for `self` from 0 to 1/2. Each is accurate near its zero.
    #[inline(always)]
    fn sin_cos_of_half_turns(self) -> (Self, Self) {
        let (angle, complement) = (self + self, self.broadcast(1.0) - (self + self));
        let (sin, cos) = angle.at_most(complement).fine_sin_cos_of_quarter_turns();
        (
            angle.if_below_by_chance(complement, sin, cos),
            angle.if_below_by_chance(complement, cos, sin),
        )
    }

    /// The angle of the point (`x`, `self`), where neither is negative and one is positive.
    #[inline(always)]
    fn angle_over(self, x: Self) -> Self {
        let slope = self.at_most(x) / self.at_least(x);
        let smaller = slope * (slope * slope).rational(&fits::ATAN_64);
        self.if_below_by_chance(x, smaller, self.broadcast(FRAC_PI_2) - smaller)
    }

    /// `1 + fraction`, where the low bits of `fraction` are the binary digits after the point.
    #[inline(always)]
    fn one_plus(fraction: Self::Bits) -> Self {
        let one = Self::splat(fraction.isa(), Real::nearest(1.0));
        Self::from_bits(
            (fraction & one.broadcast_bits((1 << Self::FRACTION_BITS) - 1)) | one.to_bits(),
        )
    }

    /// A uniform value in (0, 1), from the top 52 (23) bits: the middle of one of as many equal cells.
    #[inline(always)]
    fn open_unit(words: Self::Bits) -> Self {
        let above_one = Self::one_plus(words >> (Self::SIGN_BIT + 1 - Self::FRACTION_BITS));
        above_one - above_one.broadcast(1.0 - Self::HALF_EPSILON)
    }

    /// A uniform value in (0, 1) to take the logarithm of. An `f32` uses 31 bits, for a longer tail.
    #[inline(always)]
    fn fine_unit(words: Self::Bits) -> Self {
        if Self::IS_F64 {
            return Self::open_unit(words);
        }
        let top = Self::from_int(words >> 1);
        top.mul_add(
            top.broadcast(1.0 / (1_u64 << 31) as f64),
            top.broadcast(1.0 / (1_u64 << 32) as f64),
        )
        .at_most(top.broadcast(1.0 - Self::HALF_EPSILON))
    }
}

impl<F: Float> Lanes for F {}

/// Where `atanh_series` ends, as a bound on the square of its argument.
pub const SERIES_LIMIT: f64 = 0.0294;

/// `factor` times the polynomial with every `stride`-th coefficient, from number `first` on.
#[inline(always)]
fn horner<F: Lanes, const N: usize>(
    x: F,
    coefficients: &[f64; N],
    factor: f64,
    first: usize,
    stride: usize,
) -> F {
    let mut index = first + (N - 1 - first) / stride * stride;
    let mut sum = x.broadcast(factor * coefficients[index]);
    while index > first {
        index -= stride;
        sum = sum.mul_add(x, x.broadcast(factor * coefficients[index]));
    }
    sum
}

/// Evaluates `$body` with `$x` as a one-lane vector of the `f64` `$value`, and gives an `f64`.
macro_rules! in_one_lane {
    ($cpu:expr, $value:expr, |$x:ident| $body:expr) => {{
        let value: f64 = $value;
        $crate::simd::dispatch_one!($cpu, |isa| {
            let $x = $crate::math::elementary::lane(isa, value);
            $crate::simd::Vector::only($body)
        })
    }};
}
pub(crate) use in_one_lane;

#[inline(always)]
pub fn lane<I: Isa>(isa: I, value: f64) -> I::F64 {
    Vector::splat(isa, value)
}

/// Each of `values` in every lane of a vector of its own.
#[inline(always)]
pub fn splat_all<V: Vector, const N: usize>(isa: V::Isa, values: &[V::Elem; N]) -> [V; N] {
    let mut vectors = [V::splat(isa, bytemuck::Zeroable::zeroed()); N];
    for index in 0..N {
        vectors[index] = V::splat(isa, values[index]);
    }
    vectors
}

/// The elements of vectors with one lane.
#[inline(always)]
pub fn only_all<V: Vector, const N: usize>(vectors: [V; N]) -> [V::Elem; N] {
    let mut values = [bytemuck::Zeroable::zeroed(); N];
    for index in 0..N {
        values[index] = vectors[index].only();
    }
    values
}

/// The uniform value in (0, 1) of one word.
#[inline(always)]
pub fn open_unit(word: u64) -> f64 {
    <Scalar as Isa>::F64::open_unit(Vector::splat(Scalar, word)).only()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The worst error of `ours` against std's function, in units of the precision's epsilon.
    fn worst<R: Real>(
        range: core::ops::Range<f64>,
        ours: impl Fn(R::Lanes<Scalar>) -> R::Lanes<Scalar>,
        exact: impl Fn(f64) -> f64,
    ) -> f64 {
        let points = (0..100_003).map(|step| {
            R::nearest(range.start + (range.end - range.start) * f64::from(step) / 100_003.0)
        });
        let errors =
            points.map(|x| ours(Vector::splat(Scalar, x)).only().into() / exact(x.into()) - 1.0);
        errors.fold(0.0, |worst, error| error.abs().max(worst)) * (1_u64 << (R::DIGITS - 1)) as f64
    }

    fn accuracy<R: Real>(largest_exponent: f64) {
        let quarter = FRAC_PI_2;
        for (name, error) in [
            ("ln", worst::<R>(0.3..3.0, Lanes::ln, f64::ln)),
            ("ln, tiny", worst::<R>(1e-30..1e-20, Lanes::ln, f64::ln)),
            ("ln_1p", worst::<R>(-0.9..1.0, Lanes::ln_1p, f64::ln_1p)),
            ("exp", worst::<R>(-largest_exponent..largest_exponent, Lanes::exp, f64::exp)),
            (
                "sin",
                worst::<R>(-0.5..0.5, |t| t.sin_cos_of_quarter_turns().0, |t| (t * quarter).sin()),
            ),
            (
                "cos",
                worst::<R>(-0.5..0.5, |t| t.sin_cos_of_quarter_turns().1, |t| (t * quarter).cos()),
            ),
            (
                "fine sin",
                worst::<R>(
                    1e-9..0.5,
                    |t| t.sin_cos_of_half_turns().0,
                    |t| (2.0 * t * quarter).sin(),
                ),
            ),
            ("atan", worst::<R>(1e-9..9.0, |y| y.angle_over(y.broadcast(3.0)), |y| y.atan2(3.0))),
        ] {
            assert!(
                error <= if name == "sin" && R::DIGITS == 53 { 24.0 } else { 3.0 },
                "{name} is off by {error} epsilon"
            );
        }
    }

    #[test]
    fn f64_functions_are_within_a_few_epsilon() {
        accuracy::<f64>(708.0);
    }

    #[test]
    fn f32_functions_are_within_a_few_epsilon() {
        accuracy::<f32>(87.0);
    }

    #[test]
    fn exp_leaves_the_range_gracefully() {
        let exp = |x| lane(Scalar, x).exp().only();
        assert_eq!(
            [exp(f64::NEG_INFINITY), exp(-744.5), exp(0.0), exp(710.0)],
            [0.0, 5e-324, 1.0, f64::INFINITY]
        );
    }
}

//! The checks that constructors share, and the floor under positive variates.

use crate::Error;
use crate::simd::environment::isolated;
use crate::simd::{Real, Word};

#[inline]
pub fn require(condition: bool, otherwise: Error) -> Result<(), Error> {
    if condition { Ok(()) } else { Err(otherwise) }
}

/// `value` as an `f64`, if it is positive and finite.
#[inline]
pub fn positive(value: impl Into<f64>, otherwise: Error) -> Result<f64, Error> {
    Some(value.into()).filter(|&value| value > 0.0 && value.is_finite()).ok_or(otherwise)
}

pub fn check_shape_and_scale<R: Real>(shape: R, scale: R) -> Result<(), Error> {
    isolated(move || {
        positive(shape, Error::BadShape).and(positive(scale, Error::BadScale)).map(drop)
    })
}

/// Refuses parameters under which a variate could be as large as `reach`, if that overflows an `R`.
#[inline]
pub fn fits<R: Real>(reach: f64) -> Result<(), Error> {
    require(R::nearest(reach).into().is_finite(), Error::Overflow)
}

/// The smallest positive float: what a variate that underflows becomes.
#[inline(always)]
pub fn smallest<R: Real>() -> R {
    bytemuck::must_cast(R::Bits::truncate(1))
}

/// A floor that keeps variates positive. Ordinary ones never come near it, and must not meet a subnormal.
#[inline(always)]
pub fn least_variate<R: Real>(ordinary: bool) -> R {
    if ordinary { R::nearest(0.0) } else { smallest() }
}

//! Keeps the caller's floating-point environment out of our values, and our exceptions out of the caller.
//!
//! The code that called us may round upwards, flush subnormals to zero, or trap on overflow. Work that
//! could notice runs [`isolated`], in the default environment. That reads the control register, which takes
//! longer than a whole normal variate. So work that stays among ordinary numbers, and can notice only the
//! rounding mode, tests for that with two additions instead: see [`protected`].

use super::Real;
use super::control::CallersEnvironment;

/// Runs `work` in the default environment, then puts back the caller's modes, traps and flags.
#[inline(never)]
pub fn isolated<T>(mut work: impl FnOnce() -> T) -> T {
    let _restored_on_drop = CallersEnvironment::set_aside();
    // The compiler moves arithmetic freely, but not before its inputs or after its outputs.
    pin_in_memory(&mut work);
    let mut result = work();
    pin_in_memory(&mut result);
    result
}

/// Runs `work` with rounding to nearest, with subnormals and without traps, then puts back the caller's floating-point
/// modes and flags. The library's own calls need no such help. It is for arithmetic on their parameters or variates
/// that must be as reproducible as they are, as in a binding to another language.
#[inline]
pub fn with_default_float_modes<T>(work: impl FnOnce() -> T) -> T {
    isolated(work)
}

/// [`isolated`], with a shortcut for `ordinary` work: work that meets no subnormal, infinity or NaN, not
/// even in a lane or a branch whose result it drops.
#[inline(always)]
pub fn protected<T>(ordinary: bool, work: impl FnOnce() -> T) -> T {
    if ordinary && rounds_to_nearest() { work() } else { isolated(work) }
}

/// In each directed mode, one of the two results moves away from 1.
#[inline(always)]
pub fn rounds_to_nearest() -> bool {
    static FAR_BELOW_EPSILON: f32 = 1e-20;
    // SAFETY: the pointer comes from a reference. The read is volatile so that the sums happen at run time.
    let tiny = unsafe { (&raw const FAR_BELOW_EPSILON).read_volatile() };
    1.0 + tiny <= 1.0 - tiny
}

/// Whether a parameter is from 2^-200 to 2^200 (2^-40 to 2^40 in `f32`). Its products with a standard variate are far
/// from overflow and underflow. It compares bits, so a NaN cannot trap.
#[inline(always)]
pub fn is_ordinary<R: Real>(value: R) -> bool {
    is_between(value, 1.0 / ordinary_limit::<R>(), ordinary_limit::<R>())
}

#[inline(always)]
fn ordinary_limit<R: Real>() -> f64 {
    if R::DIGITS == 53 { f64::from_bits((1023 + 200) << 52) } else { (1_u64 << 40) as f64 }
}

/// Whether `value` is zero, or of either sign and [ordinary](is_ordinary).
#[inline(always)]
pub fn is_ordinary_or_zero<R: Real>(value: R) -> bool {
    let size = value.magnitude();
    size.bits() == 0 || is_ordinary(size)
}

/// Whether `value` is +0, or positive and at most [ordinary](is_ordinary). Isolated work may underflow.
#[inline(always)]
pub fn is_ordinary_or_less<R: Real>(value: R) -> bool {
    is_between(value, 0.0, ordinary_limit::<R>())
}

/// The same, for either sign.
#[inline(always)]
pub fn has_ordinary_size<R: Real>(value: R) -> bool {
    is_ordinary_or_less(value.magnitude())
}

/// `least <= value < limit`, for bounds that are constant and not negative. It is false for a NaN and for -0.
#[inline(always)]
pub fn is_between<R: Real>(value: R, least: f64, limit: f64) -> bool {
    (R::nearest(least).bits()..R::nearest(limit).bits()).contains(&value.bits())
}

/// Makes the compiler assume that `value` is read and changed here.
#[inline(always)]
fn pin_in_memory<T>(value: &mut T) {
    if CallersEnvironment::CAN_DIFFER {
        core::hint::black_box(value);
    }
}

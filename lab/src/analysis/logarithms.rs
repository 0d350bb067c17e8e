//! Numbers too large for a float, by their logarithms.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

/// The base-2 logarithm of a number's size, however large.
pub fn log2(value: &BigInt) -> f64 {
    let dropped = value.bits().saturating_sub(60);
    (value.abs() >> dropped).to_f64().unwrap_or(0.0).log2() + dropped as f64
}

/// `10^exponent` as text, beyond the range of an `f64` too.
pub fn power_of_ten(exponent: f64) -> String {
    if exponent == f64::NEG_INFINITY {
        return "0".into();
    }
    let whole = (exponent + 0.000_22).floor();
    format!("{:.2}e{whole}", 10_f64.powf(exponent - whole))
}

//! What a generator's structure says about it. Everything is computed from the generator itself.
//!
//! Each result prints as text through `Display`, and as JSON through serde.
//!
//! ```
//! use lanerng::lab::analysis::{Recurrence, spectral};
//!
//! let randu = Recurrence::parse("2^31", "65539")?;
//! assert_eq!(spectral(&randu, 3, &|_| ())?.dimensions[1].nu2, "118");
//! # Ok::<(), lanerng::lab::Error>(())
//! ```

mod congruential;
mod creation;
mod equidistribution;
mod linear;
mod overlap;
mod period;
mod polynomial;
mod primes;
mod reduction;
mod scaling;
mod seeding;
mod spectral;
mod weight;

pub use congruential::Recurrence;
pub use creation::{Creation, create};
pub use equidistribution::{Equidistribution, equidistribution};
pub use overlap::{Overlap, overlap, overlap_of_engine};
pub use period::{Period, period, period_of_recurrences};
pub use scaling::{Scaling, ScalingRow, scaling};
pub use seeding::{SeedGrid, Seeding, SeedingRow};
pub use spectral::{Spectral, SpectralRow, spectral};
pub use weight::{Weight, WeightTest, weight};

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

/// The base-2 logarithm of a number's size, however large.
fn log2(value: &BigInt) -> f64 {
    let dropped = value.bits().saturating_sub(60);
    (value.abs() >> dropped).to_f64().unwrap_or(0.0).log2() + dropped as f64
}

/// `10^exponent` as text, beyond the range of an `f64` too.
fn power_of_ten(exponent: f64) -> String {
    if exponent == f64::NEG_INFINITY {
        return "0".into();
    }
    let whole = (exponent + 0.000_22).floor();
    format!("{:.2}e{whole}", 10_f64.powf(exponent - whole))
}

//! What a generator's structure says about it. Everything is computed from the generator itself.
//!
//! Each result prints as text through `Display`, and as JSON through serde.
//!
//! ```
//! use lanerng_lab::analysis::{Recurrence, spectral};
//!
//! let randu = Recurrence::parse("2^31", "65539")?;
//! assert_eq!(spectral(&randu, 3, &|_| ())?.dimensions[1].nu2, "118");
//! # Ok::<(), lanerng_lab::Error>(())
//! ```

mod congruential;
mod creation;
mod discrepancy;
mod equidistribution;
mod families;
mod linear;
mod members;
mod overlap;
mod period;
mod polynomial;
mod primes;
mod reduction;
mod rejection;
mod scaling;
mod seeding;
mod spectral;
mod sum;
mod weight;

pub use congruential::Recurrence;
pub use creation::{Creation, create};
pub use discrepancy::WeightTest;
pub use equidistribution::{Equidistribution, equidistribution};
pub use families::{FamilyLaw, FamilyRow, FamilyScaling, family_scaling};
pub use overlap::{Overlap, overlap, overlap_of_engine};
pub use period::{Period, period, period_of_recurrences};
pub(super) use primes::is_prime;
pub use scaling::{Scaling, ScalingRow, scaling};
pub use seeding::{SeedGrid, Seeding, SeedingRow};
pub use spectral::{Spectral, SpectralRow, spectral};
pub use sum::{Sum, sum};
pub use weight::{Weight, weight};

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

/// The base-2 logarithm of a number's size, however large.
fn log2(value: &BigInt) -> f64 {
    let dropped = value.bits().saturating_sub(60);
    (value.abs() >> dropped).to_f64().unwrap_or(0.0).log2() + dropped as f64
}

/// The rank of a matrix of bits.
pub(super) fn rank_of_rows(rows: impl Iterator<Item = u64>) -> usize {
    let mut by_top_bit = [0; 64];
    for mut row in rows {
        while let Some(top) = row.checked_ilog2() {
            let pivot = &mut by_top_bit[top as usize];
            if *pivot == 0 {
                *pivot = row;
            }
            row ^= *pivot;
        }
    }
    by_top_bit.iter().filter(|&&row| row != 0).count()
}

/// `10^exponent` as text, beyond the range of an `f64` too.
fn power_of_ten(exponent: f64) -> String {
    if exponent == f64::NEG_INFINITY {
        return "0".into();
    }
    let whole = (exponent + 0.000_22).floor();
    format!("{:.2}e{whole}", 10_f64.powf(exponent - whole))
}

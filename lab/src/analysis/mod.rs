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
mod logarithms;
mod members;
mod overlap;
mod period;
mod polynomial;
mod reduction;
mod rejection;
mod scaling;
mod seeding;
mod spectral;
mod sum;
mod weight;

pub use creation::{Creation, create};
pub use discrepancy::WeightTest;
pub use equidistribution::{Equidistribution, equidistribution};
pub use families::{FamilyLaw, FamilyRow, FamilyScaling, family_scaling};
pub use overlap::{Overlap, overlap, overlap_of_engine};
pub use period::{Period, period, period_of_recurrences};
pub use scaling::{Scaling, ScalingRow, scaling};
pub use seeding::{SeedGrid, Seeding, SeedingRow};
pub use spectral::{Spectral, SpectralRow, spectral};
pub use sum::{Sum, sum};
pub use weight::{Weight, weight};

pub use crate::math::recurrence::Recurrence;

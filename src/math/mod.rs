//! The mathematics behind jumps and variates.

mod coefficients;
mod digest;
mod distance;
pub mod elementary;
pub mod estimates;
pub mod factor;
pub mod gf2;
pub mod lcg;
pub mod modular;
mod near_factor;
pub mod quantile;
pub mod saddle;
mod sparse;
pub mod turns;

pub use digest::Digest;
pub use distance::Distance;

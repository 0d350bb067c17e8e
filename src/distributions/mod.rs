//! A file for each distribution. `table.toml` has their rows, and [`dist`](crate::dist) exports them.

pub mod choice;
pub mod continuous;
pub mod discrete;
#[rustfmt::skip]
pub mod exports;
pub mod multivariate;
pub mod subjects;

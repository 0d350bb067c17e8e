//! Probes search the start of the stream for a relation. What they find in some words, they confirm on others.

pub mod close_pairs;
pub mod differences;
pub mod lags;
pub mod lattice;
pub mod linear_complexity;
pub mod rank;
mod reduction;
mod relations;

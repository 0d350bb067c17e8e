//! Distributions of vectors.

mod affine;
pub mod vectors;

// BEGIN GENERATED from vectors.toml by `make generate`.
pub mod dirichlet;
pub mod multinomial;
pub mod multivariate_hypergeometric;
pub mod multivariate_normal;
pub mod spherical;
// END GENERATED

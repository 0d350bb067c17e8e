//! Distributions of vectors.

pub mod dirichlet;
pub mod multinomial;
pub mod multivariate_normal;
pub mod spherical;
pub mod vectors;

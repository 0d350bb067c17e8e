//! Distributions: the same variates on every CPU, however the draws are divided into calls.
//!
//! A constructor checks the parameters. After that, drawing cannot fail, always ends, and gives only
//! finite values inside the support. Neither depends on the caller's floating-point modes.
//!
//! ```
//! use lanerng::{Rng, dist::{Normal, Poisson}};
//!
//! let mut rng: Rng = Rng::new(42);
//! let mut noise = [0.0_f64; 1000];
//! rng.fill_with(&Normal::new(0.0, 0.1)?, &mut noise);
//! let arrivals = rng.sample(&Poisson::new(50.0)?);
//! # Ok::<(), lanerng::Error>(())
//! ```

pub use crate::distributions::choice::weighted::{AliasEntry, Weighted};
pub use crate::distributions::choice::weighted_sample::{Pick, WeightedSample};
pub use crate::distributions::continuous::piecewise::{Piece, Piecewise};
pub use crate::distributions::continuous::quantiles::{
    normal_quantile, normal_quantiles, normal_quantiles_on,
};
pub(crate) use crate::distributions::discrete::bernoulli::AsBytes;
pub use crate::distributions::discrete::integer::Integer;
pub use crate::distributions::exports::*;
pub use crate::distributions::multivariate::multivariate_normal::{
    factor_any_matrix, factor_covariance,
};
pub use crate::distributions::multivariate::vectors::VectorDistribution;
pub use crate::sampling::distribution::{Distribution, Precision};
pub use crate::sampling::pool::Pool;

// BEGIN GENERATED from distributions/vectors.toml by `make generate`.
pub use crate::distributions::multivariate::dirichlet::Dirichlet;
pub use crate::distributions::multivariate::multinomial::Multinomial;
pub use crate::distributions::multivariate::multivariate_hypergeometric::MultivariateHypergeometric;
pub use crate::distributions::multivariate::multivariate_normal::MultivariateNormal;
pub use crate::distributions::multivariate::spherical::Spherical;
// END GENERATED

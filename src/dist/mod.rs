//! Distributions: the same variates on every CPU, however the draws are cut into calls.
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

// BEGIN GENERATED from table.toml by `make generate`.
mod bernoulli;
mod beta;
mod binomial;
mod exponential;
mod fisher_f;
mod gamma;
mod geometric;
mod hypergeometric;
mod integer;
mod inverse_gaussian;
mod location_scale;
mod lognormal;
mod negative_binomial;
mod normal;
mod normal_inverse;
mod open_unit;
mod pareto;
mod poisson;
mod rayleigh;
mod student_t;
mod triangular;
mod truncated_normal;
mod uniform;
mod von_mises;
mod weibull;
// END GENERATED

mod buffered_attempts;
pub(crate) mod columns;
mod counts;
mod dirichlet;
#[rustfmt::skip]
mod exports;
mod gamma_lanes;
mod gamma_pair;
mod multinomial;
mod multivariate_normal;
mod piecewise;
mod pool;
pub(crate) mod quantiles;
mod rejection;
pub(crate) mod sampler;
mod search;
mod sequence;
mod shared_pairs;
mod spherical;
mod standard_gamma;
mod transformed;
mod trials;
pub(crate) mod vectors;
mod walk;
mod weighted;
mod weighted_sample;

pub(crate) use bernoulli::AsBytes;
pub use dirichlet::Dirichlet;
pub use exports::*;
pub use integer::Integer;
pub use multinomial::Multinomial;
pub use multivariate_normal::{MultivariateNormal, factor_any_matrix, factor_covariance};
pub(crate) use piecewise::AsVectors;
pub use piecewise::{Piece, Piecewise};
pub use pool::Pool;
pub use quantiles::{normal_quantile, normal_quantiles, normal_quantiles_on};
pub use spherical::Spherical;
pub use vectors::VectorDistribution;
pub use weighted::{AliasEntry, Weighted};
pub use weighted_sample::{Pick, WeightedSample};

use crate::simd::environment::isolated;
use crate::simd::{Real, Word};
use crate::{Error, Generator, Store, Value};

/// Something to draw variates from.
pub trait Distribution {
    /// The type of a variate.
    type Value;

    /// Draws one variate.
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> Self::Value;

    /// Draws what as many calls of [`sample`](Self::sample) would, and ends at the same position.
    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [Self::Value]) {
        out.fill_with(|| self.sample(rng));
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// One variate of `distribution`.
    #[inline]
    pub fn sample<D: Distribution>(&mut self, distribution: &D) -> D::Value {
        distribution.sample(self)
    }

    /// Fills `out` with variates of `distribution`.
    #[inline]
    pub fn fill_with<D: Distribution>(&mut self, distribution: &D, out: &mut [D::Value]) {
        distribution.fill(self, out);
    }
}

/// `f32` or `f64`. The two have separate streams: an `f32` variate is not a rounded `f64` one.
pub trait Precision: Real + Value {}

impl Precision for f32 {}
impl Precision for f64 {}

#[inline]
fn require(condition: bool, otherwise: Error) -> Result<(), Error> {
    if condition { Ok(()) } else { Err(otherwise) }
}

/// `value` as an `f64`, if it is positive and finite.
#[inline]
fn positive(value: impl Into<f64>, otherwise: Error) -> Result<f64, Error> {
    Some(value.into()).filter(|&value| value > 0.0 && value.is_finite()).ok_or(otherwise)
}

fn check_shape_and_scale<R: Real>(shape: R, scale: R) -> Result<(), Error> {
    isolated(move || {
        positive(shape, Error::BadShape).and(positive(scale, Error::BadScale)).map(drop)
    })
}

/// Refuses parameters under which a variate could be as large as `reach`, if that overflows an `R`.
#[inline]
fn fits<R: Real>(reach: f64) -> Result<(), Error> {
    require(R::nearest(reach).into().is_finite(), Error::Overflow)
}

/// The smallest positive float: what a variate that underflows becomes.
#[inline(always)]
fn smallest<R: Real>() -> R {
    bytemuck::must_cast(R::Bits::truncate(1))
}

/// A floor that keeps variates positive. Ordinary ones never come near it, and must not meet a subnormal.
#[inline(always)]
fn least_variate<R: Real>(ordinary: bool) -> R {
    if ordinary { R::nearest(0.0) } else { smallest() }
}

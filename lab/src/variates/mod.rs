//! Distributions by name, as `--dist` takes them, with CDFs from an independent library.

mod arguments;
mod cdf;
mod choices;
mod large_gamma;
mod mixtures;
mod parse;
mod piecewise;
mod sampler;
mod series;
#[rustfmt::skip]
pub(super) mod table;
#[rustfmt::skip]
mod vector_table;
mod vectors;

use arguments::Arguments;
pub(super) use cdf::Cdf;
pub(super) use sampler::Precision;
pub use sampler::{Kind, Variates};

//! Sources of words. They compose, and every one serves `gen`, `test`, `plot` and Rust alike.
//!
//! [`SourceSpec`] builds them from the text that the command line takes. To test a generator of your
//! own, implement [`Source`] or use [`from_fn`].

mod base;
mod cdf;
mod cells;
mod chaotic;
mod ciphers;
mod classic;
mod combine;
mod combined_mrg;
mod counting;
mod effort;
mod expression;
mod input;
mod interleave;
mod keyed;
mod legacy;
mod marsaglia;
mod neighbours;
mod nonlinear;
mod open;
mod packaged;
mod packed;
mod plugin;
mod remarks;
mod shape;
mod spec;
mod split;
mod start;
mod stream;
mod table;
mod tausworthe;
mod view;

pub(super) use classic::{additive_recurrence, lags, lcg_recurrence, mrg_recurrence};
pub(super) use expression::name_and_rest;
pub use interleave::interleave;
pub(super) use legacy::LEGACY_CONGRUENCES;
pub use remarks::Remarks;
pub use shape::{Bits, Shape};
pub use spec::SourceSpec;
pub use stream::{AnySource, Source, from_fn};
pub(super) use table::{SOURCES, parameters_of};
pub(super) use tausworthe::Tausworthe;
pub(super) use view::VIEWS;
pub use view::view;

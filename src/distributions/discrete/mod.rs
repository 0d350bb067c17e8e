//! Distributions of integers and truth values.

// BEGIN GENERATED from table.toml by `make generate`.
pub mod bernoulli;
pub mod binomial;
pub mod geometric;
pub mod hypergeometric;
pub mod integer;
pub mod logseries;
pub mod negative_binomial;
pub mod poisson;
pub mod zipf;
// END GENERATED

pub mod counts;
pub mod counts_in_turn;
pub mod large_in_turn;
pub mod search;
pub mod transformed;
pub mod walk;

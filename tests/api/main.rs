//! The Rust API, on the CPU's best backend.

mod abi;
mod antithetic;
mod bridge;
mod checkpoints;
mod children;
#[path = "../common/mod.rs"]
mod common;
mod distributions;
mod engines;
mod foreign;
#[cfg(all(feature = "rand_core", feature = "serde"))]
mod interop;
mod keyed;
mod no_allocation;
mod pools;
mod positions;
mod small_stack;
mod sobol;
mod vectors;

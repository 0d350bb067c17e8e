// Only rustdoc reads the README, so that an edit to it does not rebuild the library.
#![cfg_attr(any(doc, doctest), doc = include_str!("../README.md"))]
#![cfg_attr(not(any(doc, doctest)), doc = "Random numbers for simulations.")]
#![cfg_attr(not(any(feature = "std", test)), no_std)]
// Kernels index several arrays of vectors in step, and plain loops over constants unroll reliably.
#![allow(clippy::needless_range_loop)]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "capi")]
mod capi;
pub mod dist;
mod distributions;
pub mod engine;
mod error;
pub mod gf2;
pub mod keyed;
mod math;
pub mod quasi;
mod sampling;
mod simd;
mod stream;
#[cfg(feature = "testu01")]
pub mod testu01;

pub use engine::{Engine, EngineInfo, ForeignSeed, SeedSequence};
pub use error::Error;
pub use keyed::{Each, Key};
pub use math::Distance;
pub use simd::environment::with_default_float_modes;
pub use simd::{Backend, Cpu};
#[cfg(feature = "os-seed")]
pub use stream::os_seed;
pub use stream::{
    DynRng, ENGINES, EngineEntry, Generator, Init, Offspring, Rng, STATE_ALIGN, Slots, Store,
    Value, find_engine, find_engine_of_checkpoint,
};

#![doc = include_str!("../README.md")]
#![cfg_attr(not(any(feature = "std", test)), no_std)]
// Kernels index several arrays of vectors in step, and plain loops over constants unroll reliably.
#![allow(clippy::needless_range_loop)]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "capi")]
mod capi;
pub mod dist;
pub mod engine;
mod error;
#[cfg(feature = "lab")]
pub mod lab;
mod math;
mod simd;
mod stream;
#[cfg(feature = "testu01")]
mod testu01;

pub use engine::{Engine, EngineInfo, SeedSequence};
pub use error::Error;
pub use math::Distance;
pub use simd::{Backend, Cpu};
pub use stream::*;

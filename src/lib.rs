#![doc = include_str!("../README.md")]
#![no_std]
// Kernels index several arrays of vectors in step, and plain loops over constants unroll reliably.
#![allow(clippy::needless_range_loop)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

#[cfg(feature = "capi")]
mod capi;
pub mod dist;
pub mod engine;
mod error;
mod math;
mod simd;
mod stream;

pub use engine::{Engine, EngineInfo, SeedSequence};
pub use error::Error;
pub use math::Distance;
pub use simd::{Backend, Cpu};
pub use stream::*;

//! Keyed draws: values for each particle and step, with their own parameters, whatever the order or the threads.
//!
//! A [`Key`] holds no position. Under a key, element `id` draws what a fresh `philox4x32-10` generator would draw by
//! single calls, from the state `words[0], words[1], 0, words[2], id low, id high`. A step or a purpose is a child key.
//!
//! ```
//! use lanerng::Key;
//!
//! const THERMOSTAT: u64 = 1;
//! let (step, tags, sigma) = (1000, [17_u32, 4, 9], [0.5, 1.0, 0.25]);
//!
//! let key = Key::new(42).child(THERMOSTAT).child(step);
//! let mut kicks = [0.0_f32; 9];
//! key.batch(&tags).width(3).normal(0.0, &sigma, &mut kicks)?;
//!
//! // Particle 4 gets the same kicks alone.
//! let mut alone = [0.0_f32; 3];
//! key.batch(4..5).width(3).normal(0.0, 1.0, &mut alone)?;
//! assert_eq!(alone, kicks[3..6]);
//! # Ok::<(), lanerng::Error>(())
//! ```

mod batch;
mod blocks;
#[rustfmt::skip]
pub(crate) mod distributions;
mod draw;
mod each;
mod element;
mod elements;
mod in_step;
mod inputs;
mod key;
#[cfg(feature = "capi")]
mod lone;
mod own_pace;
mod raw;
mod recipe;
mod refusal;
mod seats;
mod vectors;
mod work;

pub use batch::{Batch, MAX_WIDTH};
pub use each::Each;
#[cfg(feature = "capi")]
pub(crate) use each::check_each;
pub use element::Element;
pub use inputs::{Ids, Parameter};
pub use key::{Key, pair_id};
#[cfg(feature = "capi")]
pub(crate) use lone::{is_drawn_singly, lone_element};
pub use raw::Raw;
#[cfg(feature = "capi")]
pub(crate) use recipe::{ParameterBits, Recipe};
pub use refusal::Refusal;
pub use vectors::MAX_VARIATES;

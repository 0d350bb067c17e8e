//! The sieve: a battery that finds the flaws of most weak random-number generators in seconds.
//!
//! `lanerng test` runs it, and `docs/sieve.md` describes it. It is a crate apart from the lab so that its kernels
//! are built with full optimisation and the lab is not.
//!
//! ```
//! use lanerng_sieve::{Options, Sieve};
//!
//! let mut sieve = Sieve::new(Options::new(4, 1 << 20));
//! let mut zeros = |out: &mut [u8]| {
//!     out.fill(0);
//!     out.len()
//! };
//! while !sieve.is_finished() {
//!     sieve.read_to_next_look(&mut zeros);
//! }
//! assert!(sieve.has_failed());
//! ```

mod bounds;
mod chunk;
mod counters;
mod dealer;
mod evidence;
mod head;
mod memory;
mod probes;
mod run;
mod samples;
mod schedule;
mod streams;
mod table;
mod test;
#[cfg(test)]
mod testing;
mod vectors;

pub use dealer::Input;
pub use run::{Options, Outcome, Progress, Sieve};
pub use schedule::{HEAD_BYTES, LEAST_BYTES, SKIMMING_FROM_BYTES};
pub use table::TESTS;
pub use test::Test;

/// Rises whenever the same words could give other results, or a [`Progress`] changes its meaning.
pub const VERSION: u32 = 1;

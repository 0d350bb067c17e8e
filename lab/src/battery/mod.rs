//! Batteries of statistical tests: the sieve, TestU01's, single tests, the lab's own, NIST's suite, PractRand, dieharder and gjrand.

mod appetite;
mod bookmark;
mod corrections;
mod dieharder;
mod dispatch;
mod gjrand;
mod ising;
mod nist;
mod occupancy;
mod practrand;
mod program;
mod reader;
mod repeats;
mod results;
mod sieve;
mod single;
mod table;

pub(super) use bookmark::Bookmark;
pub use dispatch::Battery;
pub use reader::Reader;
pub use results::{Outcome, Statistic, TestResult};
pub(super) use results::{Partial, poisson_p};
pub(super) use sieve::Means;
pub use table::{BATTERIES, BatteryInfo};

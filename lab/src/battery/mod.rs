//! Batteries of statistical tests: TestU01's, single tests, the lab's own, NIST's suite, PractRand, dieharder and gjrand.

mod appetite;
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
mod single;
mod table;

pub use dispatch::Battery;
pub use reader::Reader;
pub use results::{Outcome, Statistic, TestResult};
pub(super) use results::{Partial, poisson_p};
pub use table::{BATTERIES, BatteryInfo};

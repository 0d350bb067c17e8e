//! Arithmetic that sources, batteries and analyses share.

pub mod primes;
pub mod rank;
pub mod recurrence;

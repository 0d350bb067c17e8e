//! Choosing among items, and shuffling them.

mod sequence;
pub mod weighted;
pub mod weighted_sample;

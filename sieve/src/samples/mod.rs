//! Tests that sort many points, and count the coincidences among them.

pub mod collisions;
pub mod repeats;
pub mod small_spacings;
mod sorting;
pub mod spacings;

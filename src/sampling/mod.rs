//! How any distribution becomes single draws, fills and keyed kernels. It names none of them.

pub mod buffered_attempts;
pub mod checks;
pub mod columns;
pub mod distribution;
pub mod pool;
pub mod rejection;
pub mod sampler;
pub mod trials;

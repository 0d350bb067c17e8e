//! How any distribution becomes single draws, fills and keyed kernels. It names none of them.
//!
//! A distribution states its method once, over lanes: as a [`Formula`](formula::Formula) of one word, or as a
//! [`Rejection`](rejection::Rejection) method. All three kinds of draw follow from that. The few that fit neither
//! implement [`Sampler`](sampler::Sampler) and [`Kernel`](kernel::Kernel) themselves.

pub mod attempts;
pub mod checks;
pub mod columns;
pub mod constants;
pub mod distribution;
pub mod formula;
pub mod in_turn;
pub mod kernel;
pub mod pool;
pub mod rejection;
pub mod rows;
pub mod sampler;
pub mod speculation;
pub mod standard;

//! Quasi-Monte Carlo: scrambled Sobol' points, and the Brownian bridge that turns them into paths.
//!
//! Points have no position. A table and an index fix each one, so threads share a table and share out the indices.
//! Independent replicates, which give an error bar, come from the children of a key.
//!
//! ```
//! use lanerng::Key;
//! use lanerng::quasi::{Bridge, BridgeStep, Directions, Sobol};
//!
//! let (mut table, mut steps) = ([0; Sobol::words(4)], [BridgeStep::default(); 4]);
//! let sobol = Sobol::new_in(Directions::ALL, 4, Key::new(42).child(0), &mut table)?;
//! let bridge = Bridge::new_in(&[0.25, 0.5, 0.75, 1.0], 1, &mut steps)?;
//!
//! let (mut normals, mut paths) = ([0.0_f64; 4 * 256], [0.0; 4 * 256]);
//! sobol.normal(0, &mut normals)?;
//! bridge.paths(&normals, &mut paths)?;
//! let mean_square = paths.chunks(4).map(|path| path[3] * path[3]).sum::<f64>() / 256.0;
//! assert!((mean_square - 1.0).abs() < 0.05);
//! # Ok::<(), lanerng::Error>(())
//! ```

mod bridge;
mod cells;
mod directions;
mod quantile;
mod sobol;
mod table;
mod walk;

pub use bridge::{Bridge, BridgeStep};
pub use directions::Directions;
pub use sobol::Sobol;
#[cfg(feature = "capi")]
pub(crate) use table::Layout;

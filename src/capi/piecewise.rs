//! Piecewise constant and piecewise linear densities.

use super::distributions::lanerng_prepared_f64;
use super::handle::Handle;
use super::keyed::{lanerng_batch, output};
use super::pointers::{Input, Output};
use super::prepared_tables::prepare_table;
use super::strided::addresses;
use super::variates::{fill, sample};
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::{Piece, Piecewise};

/// Builds the table of a density that is constant on each of `count` intervals, between `count + 1` finite, increasing
/// `edges`. The probability of interval i is in proportion to `weights[i]`. `table` has `count` entries.
///
/// In NumPy: none. In C++: `piecewise_constant_distribution(edges, weights)`. Example:
/// `lanerng_piecewise_constant_build(edges, weights, 2, table); double x = lanerng_piecewise_f64(rng, table, 2);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_piecewise_constant_build(
    edges: Input<f64>,
    weights: Input<f64>,
    count: usize,
    mut table: Output<Piece>,
) -> lanerng_status {
    // SAFETY: `count` is the length of `weights` and `table`, and there is one more edge.
    let (edges, weights, table) =
        unsafe { (edges.array(count.saturating_add(1)), weights.array(count), table.array(count)) };
    status(|| Piecewise::constant(edges?, weights?, table?).map(drop))
}

/// Builds the table of a density that is linear on each of `count` intervals, between `count + 1` finite, increasing
/// `edges`. At edge i it is in proportion to `densities[i]`. `table` has `count` entries.
///
/// In NumPy: none. In C++: `piecewise_linear_distribution(edges, densities)`. Example:
/// `lanerng_piecewise_linear_build(edges, densities, 2, table); double x = lanerng_piecewise_f64(rng, table, 2);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_piecewise_linear_build(
    edges: Input<f64>,
    densities: Input<f64>,
    count: usize,
    mut table: Output<Piece>,
) -> lanerng_status {
    let ends = count.saturating_add(1);
    // SAFETY: `count` is the length of `table`, and the other two have one more.
    let (edges, densities, table) =
        unsafe { (edges.array(ends), densities.array(ends), table.array(count)) };
    status(|| Piecewise::linear(edges?, densities?, table?).map(drop))
}

fn piecewise(table: Result<&[Piece], Error>) -> Result<Piecewise<'_>, Error> {
    match table? {
        [] => Err(Error::BadEdges),
        table => Ok(Piecewise(table)),
    }
}

/// A variate of the piecewise density in a table of `count` entries. It is never the last edge. NaN on error.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_piecewise_f64(rng: Handle, table: Input<Piece>, count: usize) -> f64 {
    // SAFETY: `count` is the length of `table`.
    sample(rng, piecewise(unsafe { table.array(count) }), |_| f64::NAN)
}

/// `n` values of `lanerng_piecewise_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_piecewise_f64(
    rng: Handle,
    table: Input<Piece>,
    count: usize,
    mut out: Output<f64>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `count` is the length of `table`, and `n` that of `out`.
    let (table, out) = unsafe { (table.array(count), out.array(n)) };
    fill(rng, piecewise(table), out)
}

/// Prepares `lanerng_piecewise_f64`. The table must stay where it is, unchanged, for as long as `out` is used.
/// Another process must prepare its own copy of the table: it is refused otherwise.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_piecewise_f64(
    table: Input<Piece>,
    count: usize,
    out: Output<lanerng_prepared_f64>,
) -> lanerng_status {
    // SAFETY: `count` is the length of `table`.
    prepare_table::<Piecewise, _>(
        piecewise(unsafe { table.array(count) }).map(|density| density.0),
        out,
    )
}

/// `width` values of `lanerng_piecewise_f64` for each id, all by one table of `count` entries.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_piecewise_f64(
    batch: Input<lanerng_batch>,
    table: Input<Piece>,
    count: usize,
    out: Output<f64>,
) -> lanerng_status {
    lanerng_keyed_parallel_piecewise_f64(batch, 1, table, count, out)
}

/// `lanerng_keyed_piecewise_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_piecewise_f64(
    batch: Input<lanerng_batch>,
    threads: usize,
    table: Input<Piece>,
    count: usize,
    mut out: Output<f64>,
) -> lanerng_status {
    status(|| {
        // SAFETY: `count` is the length of `table`.
        let (batch, density) =
            (batch.value()?.checked(threads)?, piecewise(unsafe { table.array(count) })?);
        Ok(batch.piecewise(&density, output(&batch, &[addresses(density.0)], &mut out)?)?)
    })
}

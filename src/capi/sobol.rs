//! Sobol' points.

use super::keyed::cpu;
use super::pointers::{Output, Untyped};
#[cfg(any(unix, windows))]
use super::tables::GivenUp;
use super::tables::{self, Made, Table};
use super::{lanerng_status, status};
use crate::quasi::{Directions, Layout, Sobol};
use crate::{Error, Key};

/// The largest dimension of Sobol' points.
pub const LANERNG_SOBOL_MAX_DIMENSION: u32 = 21201;
const _: () = assert!(LANERNG_SOBOL_MAX_DIMENSION as usize == Sobol::MAX_DIMENSION);

/// The table of a Sobol' sequence, which has 2^32 points in Gray-code order, from point 0. It holds no position, so any
/// number of threads may use it. One from `lanerng_sobol_init` may be copied with `memcpy` to memory that is aligned to 8.
pub struct lanerng_sobol(());

impl Table for lanerng_sobol {
    const MARK: u64 = u64::from_le_bytes(*b"lnrSobol");
    type Shape = Layout;
    type Entry = u32;

    fn length(layout: Layout) -> usize {
        layout.words()
    }
}

#[cfg(any(unix, windows))]
fn new(dimension: usize, key: Option<Key>, mut out: Output<*mut lanerng_sobol>) -> lanerng_status {
    out.set(|| {
        Directions::ALL.check(dimension)?;
        tables::make_on_heap(Sobol::words(dimension), |words| {
            Ok(Sobol::build(Directions::ALL, dimension, key, words)?.layout)
        })
    })
}

/// # Safety
///
/// `size` is that of `memory`.
unsafe fn init(
    directions: Directions,
    dimension: usize,
    key: Option<Key>,
    mut memory: Untyped,
    size: usize,
    mut out: Output<*mut lanerng_sobol>,
) -> lanerng_status {
    out.set(|| {
        directions.check(dimension)?;
        let lengths = [Layout::least_words(dimension), Sobol::words(dimension)];
        // SAFETY: the caller promises the size.
        let memory = unsafe { memory.array(size) }?;
        tables::make_in(memory, lengths, |words| {
            Ok(Sobol::build(directions, dimension, key, words)?.layout)
        })
    })
}

/// # Safety
///
/// `out` has room for `count` points.
#[inline(always)]
unsafe fn write<R>(
    sobol: Made<lanerng_sobol>,
    first: u64,
    mut out: Output<R>,
    count: usize,
    points: impl FnOnce(Sobol<&[u32]>, &mut [R]) -> Result<(), Error>,
) -> lanerng_status {
    status(|| {
        let (layout, table) = tables::parts(&sobol)?;
        Sobol::check_range(first, count)?;
        // SAFETY: the caller promises the room.
        let out = unsafe { out.array(count.saturating_mul(layout.dimension)) }?;
        points(Sobol { layout, table, cpu: cpu() }, out)
    })
}

/// Makes scrambled points on the heap. The scramble of coordinate j comes from element j of the key, whatever the
/// dimension. Blocks of one sequence are not independent: a replicate is a child of the key. Not on bare metal.
#[cfg(any(unix, windows))]
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_new(
    dimension: usize,
    key: Key,
    out: Output<*mut lanerng_sobol>,
) -> lanerng_status {
    new(dimension, Some(key), out)
}

/// Makes points without a scramble on the heap. Their uniforms are SciPy's, and point 0 is all zeros. Not on bare metal.
#[cfg(any(unix, windows))]
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_new_plain(
    dimension: usize,
    out: Output<*mut lanerng_sobol>,
) -> lanerng_status {
    new(dimension, None, out)
}

/// Frees a table. It ignores null, and a table in the caller's memory. Not on bare metal.
#[cfg(any(unix, windows))]
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_free(sobol: GivenUp<lanerng_sobol>) {
    tables::free(sobol);
}

/// The bytes that `lanerng_sobol_init` can use, or 0 for a dimension that it refuses. It takes as few as
/// `LANERNG_SOBOL_LEAST_SIZE(dimension)`, with which a low dimension is slower and has the same values.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_size(dimension: usize) -> usize {
    Some(Sobol::words(dimension))
        .filter(|&words| words > 0)
        .and_then(tables::bytes_for::<lanerng_sobol>)
        .unwrap_or(0)
}

/// `lanerng_sobol_new` in the caller's memory, which is aligned to 8.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_init(
    dimension: usize,
    key: Key,
    memory: Untyped,
    size: usize,
    out: Output<*mut lanerng_sobol>,
) -> lanerng_status {
    // SAFETY: `size` is that of `memory`.
    unsafe { init(Directions::ALL, dimension, Some(key), memory, size, out) }
}

/// `lanerng_sobol_new_plain` in the caller's memory.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_init_plain(
    dimension: usize,
    memory: Untyped,
    size: usize,
    out: Output<*mut lanerng_sobol>,
) -> lanerng_status {
    // SAFETY: `size` is that of `memory`.
    unsafe { init(Directions::ALL, dimension, None, memory, size, out) }
}

/// `lanerng_sobol_init` for at most 256 dimensions. It links 2 KB of direction numbers, in place of 400 KB.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_init_small(
    dimension: usize,
    key: Key,
    memory: Untyped,
    size: usize,
    out: Output<*mut lanerng_sobol>,
) -> lanerng_status {
    // SAFETY: `size` is that of `memory`.
    unsafe { init(Directions::FIRST_256, dimension, Some(key), memory, size, out) }
}

/// `lanerng_sobol_init_plain` for at most 256 dimensions.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_init_small_plain(
    dimension: usize,
    memory: Untyped,
    size: usize,
    out: Output<*mut lanerng_sobol>,
) -> lanerng_status {
    // SAFETY: `size` is that of `memory`.
    unsafe { init(Directions::FIRST_256, dimension, None, memory, size, out) }
}

/// The coordinates of a point, or 0 if `sobol` is no table.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_dimension(sobol: Made<lanerng_sobol>) -> usize {
    tables::parts(&sobol).map_or(0, |(layout, _)| layout.dimension)
}

/// Writes `count` points: coordinate j of point i goes to `out[(i - first) * dimension + j]`. A scrambled coordinate is the
/// middle of its cell of 32 bits, and so is never 0 or 1. A plain one is the start of its cell.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_uniform_f64(
    sobol: Made<lanerng_sobol>,
    first: u64,
    out: Output<f64>,
    count: usize,
) -> lanerng_status {
    // SAFETY: `count` is the number of points in `out`.
    unsafe { write(sobol, first, out, count, |sobol, out| sobol.uniform(first, out)) }
}

/// The same in cells of 23 bits, or of 24 for plain points.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_uniform_f32(
    sobol: Made<lanerng_sobol>,
    first: u64,
    out: Output<f32>,
    count: usize,
) -> lanerng_status {
    // SAFETY: `count` is the number of points in `out`.
    unsafe { write(sobol, first, out, count, |sobol, out| sobol.uniform(first, out)) }
}

/// The standard normal quantiles of the middles of the points' cells, to 1e-12. They rise with the coordinate.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_normal_f64(
    sobol: Made<lanerng_sobol>,
    first: u64,
    out: Output<f64>,
    count: usize,
) -> lanerng_status {
    // SAFETY: `count` is the number of points in `out`.
    unsafe { write(sobol, first, out, count, |sobol, out| sobol.normal(first, out)) }
}

/// The same for cells of 23 bits.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sobol_normal_f32(
    sobol: Made<lanerng_sobol>,
    first: u64,
    out: Output<f32>,
    count: usize,
) -> lanerng_status {
    // SAFETY: `count` is the number of points in `out`.
    unsafe { write(sobol, first, out, count, |sobol, out| sobol.normal(first, out)) }
}

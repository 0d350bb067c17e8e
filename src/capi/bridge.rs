//! Brownian bridges.

use super::pointers::{Input, Output, Untyped};
use super::strided::{addresses, apart_from};
#[cfg(any(unix, windows))]
use super::tables::GivenUp;
use super::tables::{self, Made, Table};
use super::{lanerng_status, status};
use crate::Error;
use crate::quasi::{Bridge, BridgeStep};

/// Turns rows of standard normals into standard Brownian motions from 0 at time 0. A row has `times * factors` normals, and
/// so has its result: factor f at time number k is at `k * factors + f`. The first `factors` normals give the ends of the
/// paths, the next their values at the middle one of the times, and so on by halves. Any number of threads may use a bridge.
/// One from `lanerng_bridge_init` may be copied with `memcpy` to memory that is aligned to 8.
pub struct lanerng_bridge(());

impl Table for lanerng_bridge {
    const MARK: u64 = u64::from_le_bytes(*b"lnrBridg");
    /// The numbers of times and of factors.
    type Shape = [usize; 2];
    type Entry = BridgeStep;

    fn length([times, _]: [usize; 2]) -> usize {
        times
    }
}

fn build(times: &[f64], factors: usize, steps: &mut [BridgeStep]) -> Result<[usize; 2], Error> {
    Bridge::new_in(times, factors, steps).map(|_| [times.len(), factors])
}

/// # Safety
///
/// `normals` and `out` have `rows` rows.
#[inline(always)]
unsafe fn transform<R>(
    bridge: Made<lanerng_bridge>,
    normals: Input<R>,
    mut out: Output<R>,
    rows: usize,
    form: impl FnOnce(Bridge<&[BridgeStep]>, &[R], &mut [R]) -> Result<(), Error>,
) -> lanerng_status {
    status(|| {
        let ([times, factors], steps) = tables::parts(&bridge)?;
        let length = rows.saturating_mul(times * factors);
        // SAFETY: the caller promises the length.
        let normals = unsafe { normals.array(length) }?;
        // SAFETY: as above.
        let out = unsafe { apart_from([addresses(normals)].iter(), &mut out, length) }?;
        form(Bridge { steps, factors }, normals, out)
    })
}

/// Makes a bridge on the heap, for `count` finite, increasing times from 0 up, and for independent factors. A first time of
/// 0 has the last normals of a row, which it does not use. Not on bare metal.
#[cfg(any(unix, windows))]
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_new(
    times: Input<f64>,
    count: usize,
    factors: usize,
    mut out: Output<*mut lanerng_bridge>,
) -> lanerng_status {
    out.set(|| {
        // SAFETY: `count` is the length of `times`.
        let times = unsafe { times.array(count) }?;
        Bridge::check(times, factors)?;
        tables::make_on_heap(count, |steps| build(times, factors, steps))
    })
}

/// Frees a bridge. It ignores null, and a bridge in the caller's memory. Not on bare metal.
#[cfg(any(unix, windows))]
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_free(bridge: GivenUp<lanerng_bridge>) {
    tables::free(bridge);
}

/// The bytes that `lanerng_bridge_init` needs for `count` times, or 0 if no memory is that large.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_size(count: usize) -> usize {
    tables::bytes_for::<lanerng_bridge>(count).unwrap_or(0)
}

/// `lanerng_bridge_new` in the caller's memory, which is aligned to 8.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_init(
    times: Input<f64>,
    count: usize,
    factors: usize,
    mut memory: Untyped,
    size: usize,
    mut out: Output<*mut lanerng_bridge>,
) -> lanerng_status {
    out.set(|| {
        // SAFETY: `count` is the length of `times`.
        let times = unsafe { times.array(count) }?;
        Bridge::check(times, factors)?;
        // SAFETY: `size` is that of `memory`.
        let memory = unsafe { memory.array(size) }?;
        tables::make_in(memory, [count; 2], |steps| build(times, factors, steps))
    })
}

/// The length of a row, or 0 if `bridge` is no bridge.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_dimension(bridge: Made<lanerng_bridge>) -> usize {
    tables::parts(&bridge).map_or(0, |([times, factors], _)| times * factors)
}

/// Writes the path of each row of `normals` to the same row of `out`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_paths_f64(
    bridge: Made<lanerng_bridge>,
    normals: Input<f64>,
    out: Output<f64>,
    rows: usize,
) -> lanerng_status {
    // SAFETY: `rows` is the number of rows in both.
    unsafe {
        transform(bridge, normals, out, rows, |bridge, normals, out| bridge.paths(normals, out))
    }
}

/// The same in `float`, for times up to 1e70.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_paths_f32(
    bridge: Made<lanerng_bridge>,
    normals: Input<f32>,
    out: Output<f32>,
    rows: usize,
) -> lanerng_status {
    // SAFETY: `rows` is the number of rows in both.
    unsafe {
        transform(bridge, normals, out, rows, |bridge, normals, out| bridge.paths(normals, out))
    }
}

/// Writes the change of each path since the time before. It is as accurate for a short step as for a long one.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_increments_f64(
    bridge: Made<lanerng_bridge>,
    normals: Input<f64>,
    out: Output<f64>,
    rows: usize,
) -> lanerng_status {
    // SAFETY: `rows` is the number of rows in both.
    unsafe {
        transform(bridge, normals, out, rows, |bridge, normals, out| {
            bridge.increments(normals, out)
        })
    }
}

/// The same in `float`, for times up to 1e70.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_bridge_increments_f32(
    bridge: Made<lanerng_bridge>,
    normals: Input<f32>,
    out: Output<f32>,
    rows: usize,
) -> lanerng_status {
    // SAFETY: `rows` is the number of rows in both.
    unsafe {
        transform(bridge, normals, out, rows, |bridge, normals, out| {
            bridge.increments(normals, out)
        })
    }
}

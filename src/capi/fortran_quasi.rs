//! What the Fortran module `lanerng_quasi` calls. Its procedures are pure, so these are subroutines with a status last.

use core::ptr::null_mut;

use super::bridge::*;
use super::lanerng_status;
use super::pointers::{Input, Output, Untyped};
use super::sobol::*;
use super::tables::Made;
use crate::Key;

/// Runs `init`, and drops the handle that it gives, which is only the address of its memory.
fn without_handle<T>(init: impl FnOnce(Output<*mut T>) -> lanerng_status) -> lanerng_status {
    let mut handle = null_mut();
    // SAFETY: the variable outlives the call, and nothing else uses it.
    init(unsafe { Output::new(&raw mut handle) })
}

/// For the Fortran module: `lanerng_sobol_init`, or without a key `lanerng_sobol_init_plain`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fortran_sobol_init(
    dimension: usize,
    key: Input<[u32; 3]>,
    memory: Untyped,
    size: usize,
    mut outcome: Output<lanerng_status>,
) {
    let init = |out| match key.value() {
        Ok(&words) => lanerng_sobol_init(dimension, Key { words }, memory, size, out),
        Err(_) => lanerng_sobol_init_plain(dimension, memory, size, out),
    };
    outcome.set(|| Ok(without_handle(init)));
}

/// For the Fortran module: `lanerng_bridge_init`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fortran_bridge_init(
    times: Input<f64>,
    count: usize,
    factors: usize,
    memory: Untyped,
    size: usize,
    mut outcome: Output<lanerng_status>,
) {
    outcome.set(|| {
        Ok(without_handle(|out| lanerng_bridge_init(times, count, factors, memory, size, out)))
    });
}

/// For the Fortran module: `lanerng_sobol_uniform_f64` and the three like it.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fortran_sobol(
    sobol: Made<lanerng_sobol>,
    are_normal: bool,
    is_single: bool,
    first: u64,
    out: Untyped,
    count: usize,
    mut outcome: Output<lanerng_status>,
) {
    let out = out.into_raw();
    // SAFETY: the caller promises that `out` is for the type that `is_single` names, and only one of these is used.
    let (doubles, singles) = unsafe { (Output::new(out.cast()), Output::new(out.cast())) };
    outcome.set(|| {
        Ok(match (are_normal, is_single) {
            (false, false) => lanerng_sobol_uniform_f64(sobol, first, doubles, count),
            (false, true) => lanerng_sobol_uniform_f32(sobol, first, singles, count),
            (true, false) => lanerng_sobol_normal_f64(sobol, first, doubles, count),
            (true, true) => lanerng_sobol_normal_f32(sobol, first, singles, count),
        })
    });
}

/// For the Fortran module: `lanerng_bridge_paths_f64`, or `lanerng_bridge_increments_f64`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fortran_bridge_f64(
    bridge: Made<lanerng_bridge>,
    as_increments: bool,
    normals: Input<f64>,
    out: Output<f64>,
    rows: usize,
    mut outcome: Output<lanerng_status>,
) {
    let transform =
        if as_increments { lanerng_bridge_increments_f64 } else { lanerng_bridge_paths_f64 };
    outcome.set(|| Ok(transform(bridge, normals, out, rows)));
}

/// The same in `float`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fortran_bridge_f32(
    bridge: Made<lanerng_bridge>,
    as_increments: bool,
    normals: Input<f32>,
    out: Output<f32>,
    rows: usize,
    mut outcome: Output<lanerng_status>,
) {
    let transform =
        if as_increments { lanerng_bridge_increments_f32 } else { lanerng_bridge_paths_f32 };
    outcome.set(|| Ok(transform(bridge, normals, out, rows)));
}

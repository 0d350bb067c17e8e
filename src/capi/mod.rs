//! The C ABI. It checks arguments and calls the Rust API; cbindgen turns its docs into `lanerng.h`.
//!
//! The functions take their pointers as the types of `pointers.rs` and `handle.rs`, which list what the
//! caller promises. The header states those promises at its top.
#![allow(non_camel_case_types)]

// The header lists the functions in this order. Blank lines keep rustfmt from sorting them.
mod handle;
#[cfg(any(unix, windows))]
mod heap;
mod lifecycle;
mod pointers;
mod queries;
mod refusals;
mod seeding;

mod draws;
mod streams;

mod parallel;
mod prepared;
mod prepared_tables;
mod sources;
mod variates;

mod quantiles;

#[rustfmt::skip]
mod distributions;

mod each;
#[rustfmt::skip]
mod each_distributions;
mod strided;

mod choices;
mod small;

mod covariances;
#[rustfmt::skip]
mod vector_distributions;
mod vectors;

mod keyed;

#[rustfmt::skip]
mod keyed_distributions;
#[rustfmt::skip]
mod keyed_vector_distributions;
mod keyed_vectors;

mod weighted_sample;

mod piecewise;

mod sobol;
mod tables;

mod bridge;
mod fortran_quasi;

mod blocks;
#[cfg(any(unix, windows))]
mod gsl;

mod fortran;
#[rustfmt::skip]
mod fortran_distributions;

use core::ffi::c_int;

use crate::Error;

/// `LANERNG_OK`, or a `lanerng_error`.
pub type lanerng_status = c_int;

/// Success.
pub const LANERNG_OK: c_int = 0;

#[inline(always)]
fn status(call: impl FnOnce() -> Result<(), Error>) -> lanerng_status {
    call().map_or_else(|error| error as c_int, |()| LANERNG_OK)
}

/// It stands for a bug in the library, for memory that C overwrote, or on bare metal for the default error handler.
#[cfg(all(feature = "c-runtime", not(feature = "std"), not(test)))]
#[panic_handler]
fn abort_on_panic(_: &core::panic::PanicInfo<'_>) -> ! {
    #[cfg(target_arch = "wasm32")]
    core::arch::wasm32::unreachable();
    #[cfg(not(target_arch = "wasm32"))]
    {
        unsafe extern "C" {
            safe fn abort() -> !;
        }
        abort()
    }
}

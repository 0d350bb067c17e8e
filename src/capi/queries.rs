//! Versions, messages, engines and backends.

use core::ffi::{CStr, c_char};
use core::ptr::null;

use super::handle::{Handle, SharedHandle};
use super::pointers::Text;
use super::{LANERNG_OK, lanerng_status, status};
use crate::{Backend, ENGINES, Error};

/// The library's version, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// What a status means, in English. Never null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_strerror(status: lanerng_status) -> *const c_char {
    message(status).as_ptr()
}

pub(super) fn message(status: lanerng_status) -> &'static CStr {
    let other = if status == LANERNG_OK { c"success" } else { c"unknown status" };
    let error = Error::ALL.iter().find(|&&error| error as lanerng_status == status);
    error.map_or(other, |error| error.text())
}

/// The number of engines.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_engine_count() -> usize {
    ENGINES.len()
}

/// The name of engine number `index`; null past the last. Number 0 is the default engine.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_engine_name(index: usize) -> *const c_char {
    ENGINES.get(index).map_or(null(), |engine| engine.info().c_name.as_ptr())
}

fn text_about(rng: SharedHandle, text: fn(&crate::DynRng) -> &'static CStr) -> *const c_char {
    rng.generator().map_or(null(), |rng| text(rng).as_ptr())
}

/// The name of the generator's engine; null for null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_engine(rng: SharedHandle) -> *const c_char {
    text_about(rng, |rng| rng.info().c_name)
}

/// The widest instruction set that the generator may use: "scalar", "avx2", "avx512" or "neon"; null
/// for null. It starts as the CPU's widest.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_backend(rng: SharedHandle) -> *const c_char {
    text_about(rng, |rng| rng.backend().c_name())
}

/// The instruction set of the engine's kernel: the backend, or the next best; null for null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_kernel(rng: SharedHandle) -> *const c_char {
    text_about(rng, |rng| rng.kernel().c_name())
}

/// Sets the widest instruction set to use, by name. No value changes.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_set_backend(mut rng: Handle, backend: Text) -> lanerng_status {
    status(|| rng.generator()?.set_backend(backend.name()?.parse::<Backend>()?))
}

/// Whether both have the same engine and give the same values from here on, spare normals included; false if
/// either is null.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_draws_alike(left: SharedHandle, right: SharedHandle) -> bool {
    matches!((left.generator(), right.generator()), (Ok(left), Ok(right)) if left.draws_alike(right))
}

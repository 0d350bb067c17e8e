//! The error handler: where a refusal goes that the result of a call could not show.

use core::ffi::{CStr, c_char};
use core::sync::atomic::{AtomicPtr, Ordering};

use super::lanerng_status;
use crate::Error;

/// Gets the name of the function that was refused, and the cause. See `lanerng_set_error_handler`.
pub type lanerng_error_handler =
    Option<unsafe extern "C" fn(call: *const c_char, status: lanerng_status)>;

/// A `lanerng_error_handler`, which is null for the default.
static HANDLER: AtomicPtr<()> = AtomicPtr::new(core::ptr::null_mut());

fn handler() -> lanerng_error_handler {
    // SAFETY: `HANDLER` holds only null or a function of this type.
    unsafe { core::mem::transmute(HANDLER.load(Ordering::Acquire)) }
}

/// Sets the error handler of the whole program, and returns the one before. Null stands for the default.
///
/// No integer or bool can mean "refused", as a NaN does among floats, so a single draw of one calls the handler. The
/// default prints the call and the cause to stderr and aborts; on bare metal it only aborts. Your own may leave by
/// `longjmp`. If it returns, the draw returns the value that its documentation gives for an error, and has drawn
/// nothing. Calls that return a status never call it.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_set_error_handler(
    replacement: lanerng_error_handler,
) -> lanerng_error_handler {
    // Two steps, because Cortex-M0 has no exchange.
    let previous = handler();
    let address = replacement.map_or(core::ptr::null_mut(), |function| function as *mut ());
    HANDLER.store(address, Ordering::Release);
    previous
}

/// For the headers: calls the error handler. `call` is a string.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_report_error(call: super::pointers::Text, status: lanerng_status) {
    report_status(call.c_str().unwrap_or(c"a call"), status);
}

/// Tells the error handler of a refused draw, and gives `value` if that returns.
#[inline(always)]
pub(super) fn refuse<T>(call: &CStr, error: Error, value: T) -> T {
    // Out of line, with C's convention and an unknown result, so that a draw jumps here and needs no stack frame.
    #[cold]
    #[inline(never)]
    unsafe extern "C" fn report_then<T>(call: *const c_char, error: Error, value: T) -> T {
        // SAFETY: the pointer comes from a `CStr`.
        report_status(unsafe { CStr::from_ptr(call) }, error as lanerng_status);
        core::hint::black_box(value)
    }
    // SAFETY: it gets the pointer of a `CStr`.
    unsafe { report_then(call.as_ptr(), error, value) }
}

/// [`refuse`] for a `lanerng_checked_*`, whose caller may have a place for the status.
#[inline(always)]
pub(super) fn refuse_to<T>(
    refusal: Option<&mut lanerng_status>,
    call: &CStr,
    error: Error,
    value: T,
) -> T {
    let Some(status) = refusal else { return refuse(call, error, value) };
    *status = error as lanerng_status;
    value
}

#[cold]
#[inline(never)]
fn report_status(call: &CStr, status: lanerng_status) {
    match handler() {
        // SAFETY: the program gave the function for these arguments, and `call` ends with a NUL.
        Some(handler) => unsafe { handler(call.as_ptr(), status) },
        None => stop(call, status),
    }
}

#[cfg(any(unix, windows))]
fn stop(call: &CStr, status: lanerng_status) -> ! {
    const STDERR: core::ffi::c_int = 2;
    let cause = super::queries::message(status);
    // SAFETY: null means every stream, and each part is as long as it says.
    unsafe {
        // An abort would lose what the program has printed so far.
        libc::fflush(core::ptr::null_mut());
        for part in [c"lanerng: ", call, c": ", cause, c"\n"] {
            libc::write(STDERR, part.as_ptr().cast(), part.count_bytes() as _);
        }
        libc::abort()
    }
}

#[cfg(not(any(unix, windows)))]
#[inline(always)]
fn stop(_: &CStr, _: lanerng_status) -> ! {
    panic!("a draw was refused")
}

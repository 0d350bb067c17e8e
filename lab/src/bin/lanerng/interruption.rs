//! Ctrl-C, and a scheduler's request to stop: time to print what is known, and then the usual end.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};

use crate::console;

static CAUGHT: AtomicBool = AtomicBool::new(false);
static SIGNAL: AtomicI32 = AtomicI32::new(0);

extern "C" fn note(signal: c_int) {
    SIGNAL.store(signal, Ordering::SeqCst);
    CAUGHT.store(true, Ordering::SeqCst);
    // SAFETY: `signal` may be called in a handler. A second Ctrl-C then ends the process at once.
    unsafe { libc::signal(signal, libc::SIG_DFL) };
}

/// From now on, the first such signal only sets this flag.
pub fn catch() -> &'static AtomicBool {
    for signal in [libc::SIGINT, libc::SIGTERM] {
        // SAFETY: `note` only stores to atomics and calls `signal`.
        unsafe {
            // A job in the background is meant not to hear Ctrl-C.
            if libc::signal(signal, note as extern "C" fn(c_int) as libc::sighandler_t)
                == libc::SIG_IGN
            {
                libc::signal(signal, libc::SIG_IGN);
            }
        }
    }
    &CAUGHT
}

/// If a signal came, says `last_words` and dies of it, so that a shell's loop stops too.
pub fn end_if_caught(last_words: &str) {
    if CAUGHT.load(Ordering::SeqCst) {
        console::say(last_words);
        // SAFETY: it takes a plain number.
        unsafe { libc::raise(SIGNAL.load(Ordering::SeqCst)) };
    }
}

//! TestU01's tests on any source of words. The crate `lanerng-lab` makes batteries of them.
//!
//! TestU01 calls `exit` on an error and can loop for ever on a degenerate source, and nothing in one
//! process can prevent either. Campaigns therefore call this in worker processes.

use std::ffi::{CStr, c_char, c_int};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Mutex, PoisonError};

/// The C compiler's flags for the TestU01 that is linked, with tabs between them.
pub const C_FLAGS: &str = env!("TESTU01_FLAGS");

/// Where a test's words come from.
pub trait Words {
    /// The words at hand, after getting more if there are none. Empty if there are no more.
    fn at_hand(&mut self) -> &[u32];
    /// Passes over the first `count` words at hand.
    fn consume(&mut self, count: usize);
}

/// `struct feed`, followed by what its two functions need.
#[repr(C)]
struct Feed<'a> {
    next: *const u32,
    end: *const u32,
    refill: extern "C" fn(&mut Feed<'_>) -> c_int,
    report: unsafe extern "C" fn(&mut Feed<'_>, *const c_char, f64),
    words: &'a mut dyn Words,
    /// How many words lay between `next` and `end` when they were set.
    lent: usize,
    statistics: Vec<(String, f64)>,
    panic: Option<Box<dyn std::any::Any + Send>>,
}

unsafe extern "C" {
    safe fn lanerng_bridge_version() -> *const c_char;
    fn lanerng_bridge_run(
        feed: *mut std::ffi::c_void,
        kind: c_int,
        test: c_int,
        parameters: *const f64,
    ) -> c_int;
}

extern "C" fn refill(feed: &mut Feed<'_>) -> c_int {
    // A panic must not unwind through C: it ends the words, and resumes afterwards.
    let lending = catch_unwind(AssertUnwindSafe(|| {
        feed.words.consume(feed.lent);
        let words = feed.words.at_hand();
        (words.as_ptr_range(), words.len())
    }));
    let (range, count) = lending.unwrap_or_else(|panic| {
        feed.panic = Some(panic);
        (feed.end..feed.end, 0)
    });
    (feed.next, feed.end, feed.lent) = (range.start, range.end, count);
    c_int::from(count > 0)
}

unsafe extern "C" fn report(feed: &mut Feed<'_>, name: *const c_char, p: f64) {
    // SAFETY: the bridge passes a literal, or one of the names that TestU01 has just written.
    feed.statistics.push((unsafe { CStr::from_ptr(name) }.to_string_lossy().trim().into(), p));
}

/// The name and version of the TestU01 that is linked.
pub fn version() -> String {
    // SAFETY: the bridge returns a literal.
    unsafe { CStr::from_ptr(lanerng_bridge_version()) }.to_string_lossy().into()
}

/// Runs test number `test` of `kind`, which is a value of the bridge's `enum kind`. Returns the names and
/// p-values, or `None` if the words ran out.
///
/// # Safety
///
/// `kind` is such a value, and `test` and `parameters` are within the limits that TestU01's guide gives for it.
pub unsafe fn run(
    words: &mut dyn Words,
    kind: u8,
    test: u8,
    parameters: [f64; 8],
) -> Option<Vec<(String, f64)>> {
    static TESTU01: Mutex<()> = Mutex::new(());
    assert!(test <= 200, "the bridge has room for 200 tests");
    let nowhere = std::ptr::dangling();
    let mut feed = Feed {
        next: nowhere,
        end: nowhere,
        refill,
        report,
        words,
        lent: 0,
        statistics: Vec::new(),
        panic: None,
    };
    let finished = {
        let _alone = TESTU01.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: `feed` starts as `struct feed` does, its words stay in place until it refills, the bridge
        // reads at most 8 parameters, and the lock keeps other threads from TestU01's globals.
        unsafe {
            lanerng_bridge_run(
                (&raw mut feed).cast(),
                kind.into(),
                test.into(),
                parameters.as_ptr(),
            ) != 0
        }
    };
    if let Some(panic) = feed.panic {
        resume_unwind(panic);
    }
    feed.words.consume(feed.lent - (feed.end.addr() - feed.next.addr()) / 4);
    finished.then_some(feed.statistics)
}

//! Sharing work among threads, from whatever the build has: Rust's standard library, POSIX, or nothing.

use core::ops::Range;

/// No call uses more threads than this.
pub const MOST_THREADS: usize = 256;

/// What a thread does with its elements, and their part of the output.
pub type Task<'a, T, E> = &'a (dyn Fn(Range<usize>, &mut [T]) -> Result<(), E> + Sync);

/// Gives the back half of the shares to a new thread, and so on down to single shares. The first error counts.
pub fn in_parts<T: Send, E: Send>(
    elements: Range<usize>,
    share: usize,
    out: &mut [T],
    task: Task<'_, T, E>,
) -> Result<(), E> {
    if elements.len() <= share {
        return task(elements, out);
    }
    let in_front = elements.len().div_ceil(share) / 2 * share;
    let middle = elements.start + in_front;
    let (front, back) = out.split_at_mut(out.len() / elements.len() * in_front);
    let (mut first, mut second) = (Ok(()), Ok(()));
    join(&mut || first = in_parts(elements.start..middle, share, front, task), &mut || {
        second = in_parts(middle..elements.end, share, back, task)
    });
    first.and(second)
}

/// Runs both, the second on a new thread if one can be started.
fn join(here: &mut dyn FnMut(), elsewhere: &mut (dyn FnMut() + Send)) {
    if !run_beside(here, elsewhere) {
        elsewhere();
    }
}

/// Runs `here`, and says whether a thread has run `elsewhere`.
#[cfg(feature = "std")]
fn run_beside(here: &mut dyn FnMut(), elsewhere: &mut (dyn FnMut() + Send)) -> bool {
    std::thread::scope(|scope| {
        let started = std::thread::Builder::new().spawn_scoped(scope, elsewhere).is_ok();
        here();
        started
    })
}

#[cfg(all(not(feature = "std"), feature = "capi", unix))]
fn run_beside(here: &mut dyn FnMut(), mut elsewhere: &mut (dyn FnMut() + Send)) -> bool {
    use core::ffi::c_void;

    extern "C" fn run(task: *mut c_void) -> *mut c_void {
        // SAFETY: the argument is `elsewhere`, which nothing else uses until the join.
        unsafe { (*task.cast::<&mut (dyn FnMut() + Send)>())() };
        core::ptr::null_mut()
    }
    let (mut thread, task) = (core::mem::MaybeUninit::uninit(), (&raw mut elsewhere).cast());
    // SAFETY: `elsewhere` outlives the thread, which is joined before this function returns.
    let started =
        unsafe { libc::pthread_create(thread.as_mut_ptr(), core::ptr::null(), run, task) } == 0;
    here();
    if started {
        // SAFETY: the thread was started, and is joined once.
        unsafe { libc::pthread_join(thread.assume_init(), core::ptr::null_mut()) };
    }
    started
}

#[cfg(not(any(feature = "std", all(feature = "capi", unix))))]
fn run_beside(here: &mut dyn FnMut(), _: &mut (dyn FnMut() + Send)) -> bool {
    here();
    false
}

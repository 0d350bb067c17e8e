//! One buffer, many threads, one result.

use super::{Generator, Store, Value};
use crate::Error;

/// A thread costs tens of microseconds to start, so it gets at least this much to fill.
#[cfg(any(feature = "std", all(feature = "capi", unix)))]
const LEAST_BYTES_PER_THREAD: usize = 256 << 10;

impl<S: Store + ?Sized> Generator<S> {
    /// Writes the part of a long fill that starts at index `offset`, and draws nothing.
    ///
    /// Threads that share the generator can each write their own part. When all are done,
    /// [`skip_values`](Self::skip_values) by the whole length leaves it as one fill would have.
    pub fn fill_part<T: Value>(&self, offset: u64, out: &mut [T]) -> Result<(), Error> {
        let mut result = Ok(());
        self.slots.with_copy(&self.head, &mut |copy| {
            result = copy.skip_values::<T>(offset).map(|()| copy.fill(out))
        });
        result
    }

    /// How many of `count` values each thread takes; `None` if one thread is better.
    #[cfg(any(feature = "std", all(feature = "capi", unix)))]
    pub(crate) fn share_per_thread<T>(&self, count: usize, threads: usize) -> Option<usize> {
        let share = count
            .div_ceil(threads.clamp(1, super::threads::MOST_THREADS))
            .max(LEAST_BYTES_PER_THREAD / size_of::<T>());
        (share < count && self.info().spacing.is_some()).then_some(share)
    }

    /// [`fill`](Self::fill) from up to `threads` threads, with the same values and the same position
    /// afterwards. Short buffers, and engines that cannot jump, use one.
    #[cfg(feature = "std")]
    pub fn fill_parallel<T: Value>(&mut self, out: &mut [T], threads: usize) {
        let Some(share) = self.share_per_thread::<T>(out.len(), threads) else {
            return self.fill(out);
        };
        let count = out.len();
        let parts = std::sync::Mutex::new(out.chunks_mut(share).enumerate());
        let next_part = || parts.lock().ok()?.next();
        let work = || {
            while let Some((index, part)) = next_part() {
                self.fill_part((index * share) as u64, part).expect("the engine can jump");
            }
        };
        std::thread::scope(|scope| {
            for _ in 1..count.div_ceil(share) {
                // If a thread cannot start, the others take its part.
                let _ = std::thread::Builder::new().spawn_scoped(scope, work);
            }
            work();
        });
        self.skip_values::<T>(count as u64).expect("the engine can jump");
    }
}

//! One buffer, many threads, one result.

use super::{Generator, Store, Value};
use crate::Error;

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

    /// [`fill`](Self::fill) from up to `threads` threads, with the same values and the same position
    /// afterwards. Short buffers, and engines that cannot jump, use one.
    #[cfg(feature = "std")]
    pub fn fill_parallel<T: Value>(&mut self, out: &mut [T], threads: usize) {
        self.fill_on_threads(out, threads);
    }
}

#[cfg(any(feature = "std", all(feature = "capi", unix)))]
impl<S: Store + ?Sized> Generator<S> {
    /// The same for the C library, which has POSIX threads and not Rust's.
    pub(crate) fn fill_on_threads<T: Value>(&mut self, out: &mut [T], threads: usize) {
        /// A thread costs tens of microseconds to start, so it gets at least this much to fill.
        const LEAST_BYTES_PER_THREAD: usize = 256 << 10;
        let share = out
            .len()
            .div_ceil(threads.clamp(1, super::threads::MOST_THREADS))
            .max(LEAST_BYTES_PER_THREAD / size_of::<T>());
        if share >= out.len() || !self.info().can_jump() {
            return self.fill(out);
        }
        // The engine can jump, so neither a part nor the skip can fail.
        let _ = super::threads::in_parts(0..out.len(), share, out, &|places, part| {
            self.fill_part(places.start as u64, part)
        });
        let _ = self.skip_values::<T>(out.len() as u64);
    }
}

//! What a distribution's file implements. [`Distribution`] follows from it, and adds the protection from
//! the caller's floating-point environment.

use super::Distribution;
use crate::simd::environment::protected;
use crate::{Generator, Store};

/// Draws variates in the default floating-point environment.
pub trait Sampler: Copy {
    type Value;

    /// Whether drawing stays among ordinary numbers, in the sense of [`protected`]. To say so saves a few
    /// nanoseconds on each call; `false` is always right.
    ///
    /// A sampler that can say so does all arithmetic on its parameters alone in its constructor. In `draw` the
    /// compiler could lift that out of the caller's loop, and so out of the protection.
    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        false
    }

    fn draw<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> Self::Value;

    /// Draws what as many calls of `draw` would, and ends at the same position.
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [Self::Value]) {
        out.fill_with(|| self.draw(rng));
    }
}

impl<T: Sampler> Distribution for T {
    type Value = T::Value;

    #[inline]
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> T::Value {
        let sampler = *self;
        protected(
            self.is_ordinary(),
            #[inline(always)]
            move || sampler.draw(rng),
        )
    }

    #[inline]
    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [T::Value]) {
        protected(self.is_ordinary(), move || self.draw_many(rng, out));
    }
}

/// The items of a [`Sampler`] that is a [`WordMap`](crate::simd::WordMap) to `R`.
macro_rules! one_word_each {
    () => {
        type Value = R;

        #[inline]
        fn draw<S: $crate::Store + ?Sized>(&self, rng: &mut $crate::Generator<S>) -> R {
            $crate::simd::WordMap::one_on(*self, rng.head.cpu, rng.next_word())
        }

        #[inline]
        fn draw_many<S: $crate::Store + ?Sized>(
            &self,
            rng: &mut $crate::Generator<S>,
            out: &mut [R],
        ) {
            rng.fill_mapped(*self, out);
        }
    };
}
pub(super) use one_word_each;

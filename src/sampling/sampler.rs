//! What a distribution's file implements. [`Distribution`] follows from it, and adds the protection from
//! the caller's floating-point environment.

use super::distribution::Distribution;
use crate::simd::environment::{isolated, protected, rounds_to_nearest};
use crate::stream::WordSource;
use crate::{Generator, Store};

/// Draws variates in the default floating-point environment.
pub trait Sampler: Copy {
    type Value;
    /// False if drawing takes only integer arithmetic, and so needs no protection.
    const USES_FLOATS: bool = true;

    /// Whether drawing stays among ordinary numbers, in the sense of [`protected`]. To say so saves a few
    /// nanoseconds on each call; `false` is always right.
    ///
    /// A sampler that can say so does no arithmetic on its parameters alone that could overflow or underflow for
    /// others. The compiler may lift that out of the caller's loop, and so out of the protection.
    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        false
    }

    /// Works out in advance what `draw` would leave until it needs it, for a caller who will draw many times.
    fn set_up(&mut self) {}

    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> Self::Value;

    /// Draws what as many calls of `draw` would, and ends at the same position.
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [Self::Value]) {
        out.fill_with(|| self.draw(rng));
    }

    /// [`set_up`](Self::set_up), in whatever environment the caller has.
    #[inline(always)]
    fn set_up_protected(&mut self) {
        if Self::USES_FLOATS {
            protected(self.is_ordinary(), move || self.set_up());
        }
    }

    /// Whether the caller's environment can neither change the values nor notice the draws.
    #[inline(always)]
    fn can_draw_unguarded(&self) -> bool {
        !Self::USES_FLOATS || self.is_ordinary() && rounds_to_nearest()
    }

    /// [`draw`](Self::draw), in whatever environment the caller has.
    #[inline(always)]
    fn draw_protected<W: WordSource + ?Sized>(&self, source: &mut W) -> Self::Value {
        if self.can_draw_unguarded() {
            return self.draw(source);
        }
        self.isolated(move |sampler| sampler.draw(source))
    }

    #[inline(always)]
    fn isolated<T>(&self, work: impl FnOnce(&Self) -> T) -> T {
        // A small sampler can stay in registers on the usual way, if this one gets a copy of its own.
        if size_of::<Self>() <= 40 {
            let copy = *self;
            isolated(move || work(&copy))
        } else {
            isolated(move || work(self))
        }
    }
}

impl<T: Sampler> Distribution for T {
    type Value = T::Value;

    #[inline]
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> T::Value {
        self.draw_protected(rng)
    }

    #[inline(always)]
    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [T::Value]) {
        if self.can_draw_unguarded() {
            return self.draw_many(rng, out);
        }
        self.isolated(move |sampler| sampler.draw_many(rng, out));
    }
}

//! Drawing variates, and protecting that from the caller's floating-point environment.

use crate::simd::environment::{isolated, protected, rounds_to_nearest};
use crate::stream::{AnySource, WordSource};
use crate::{DynRng, Generator, Store};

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
        unlikely();
        source.erased(|source| self.draw_isolated(source))
    }

    #[inline(always)]
    fn draw_isolated(&self, source: &mut AnySource<'_>) -> Self::Value {
        self.isolated(move |sampler| sampler.draw(source))
    }

    /// [`draw_many`](Self::draw_many), in whatever environment the caller has.
    #[inline(always)]
    fn fill_protected<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [Self::Value]) {
        if self.can_draw_unguarded() {
            return self.draw_many(rng, out);
        }
        self.isolated(move |sampler| sampler.draw_many(rng, out));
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

/// Tells the compiler to lay out the code that follows away from the usual path.
#[cold]
#[inline(always)]
fn unlikely() {}

/// [`Sampler::fill_protected`], for callers that can share one copy of it.
#[inline(never)]
pub fn fill_out_of_line<D: Sampler>(sampler: &D, rng: &mut DynRng, out: &mut [D::Value]) {
    sampler.fill_protected(rng, out);
}

/// Makes a struct around one sampler a sampler, with variates of the given type.
macro_rules! sampler_by_field {
    ($name:ident $(<$real:ident>)? => $value:ty) => {
        impl$(<$real: $crate::sampling::distribution::Precision>)? $crate::sampling::sampler::Sampler for $name$(<$real>)? {
            type Value = $value;

            #[inline(always)]
            fn is_ordinary(&self) -> bool {
                self.0.is_ordinary()
            }

            #[inline(always)]
            fn set_up(&mut self) {
                self.0.set_up();
            }

            #[inline(always)]
            fn draw<W: $crate::stream::WordSource + ?Sized>(&self, source: &mut W) -> $value {
                self.0.draw(source)
            }

            #[inline(always)]
            fn draw_many<S: $crate::Store + ?Sized>(&self, rng: &mut $crate::Generator<S>, out: &mut [$value]) {
                self.0.draw_many(rng, out);
            }
        }
    };
}
pub(crate) use sampler_by_field;

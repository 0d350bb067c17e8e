//! The public traits of a distribution.

use crate::simd::Real;
use crate::{Generator, Store, Value};

/// Something to draw variates from.
pub trait Distribution {
    /// The type of a variate.
    type Value;

    /// Draws one variate.
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> Self::Value;

    /// Draws what as many calls of [`sample`](Self::sample) would, and ends at the same position.
    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [Self::Value]) {
        out.fill_with(|| self.sample(rng));
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// One variate of `distribution`.
    #[inline]
    pub fn sample<D: Distribution>(&mut self, distribution: &D) -> D::Value {
        distribution.sample(self)
    }

    /// Fills `out` with variates of `distribution`.
    #[inline]
    pub fn fill_with<D: Distribution>(&mut self, distribution: &D, out: &mut [D::Value]) {
        distribution.fill(self, out);
    }
}

/// `f32` or `f64`. The two have separate streams: an `f32` variate is not a rounded `f64` one.
pub trait Precision: Real + Value {}

impl Precision for f32 {}
impl Precision for f64 {}
/// Makes a sampler a [`Distribution`], for each listed type of variate if it has several.
///
/// A generic fill would be compiled again by every crate that calls it, and slowly in a debug build. So each type of
/// variate gets a function that is compiled here, for all engines at once. Firmware keeps the generic fill, which links
/// less of the engine.
macro_rules! distribution {
    ($name:ident<T: $bound:ident> for $($value:ty),+) => {
        impl<T: $bound> $crate::sampling::distribution::Distribution for $name<T> {
            type Value = T;

            distribution!(@methods |sampler, rng, out| {
                $(if let Some(sampler) = (sampler as &dyn core::any::Any).downcast_ref() {
                    return distribution!(@compiled $name<$value> => $value)(sampler, rng, bytemuck::cast_slice_mut(out));
                })+
                unreachable!("the bound admits no other type")
            });
        }
    };
    ($sampler:ty => $value:ty) => {
        impl $crate::sampling::distribution::Distribution for $sampler {
            type Value = $value;

            distribution!(@methods |sampler, rng, out| distribution!(@compiled $sampler => $value)(sampler, rng, out));
        }
    };
    (@compiled $sampler:ty => $value:ty) => {{
        #[inline(never)]
        fn compiled(sampler: &$sampler, rng: &mut $crate::DynRng, out: &mut [$value]) {
            $crate::sampling::sampler::fill_out_of_line(sampler, rng, out);
        }
        compiled
    }};
    (@methods |$sampler:ident, $rng:ident, $out:ident| $fill:expr) => {
        #[inline]
        fn sample<S: $crate::Store + ?Sized>(&self, rng: &mut $crate::Generator<S>) -> Self::Value {
            $crate::sampling::sampler::Sampler::draw_protected(self, rng)
        }

        #[inline]
        fn fill<S: $crate::Store + ?Sized>(&self, rng: &mut $crate::Generator<S>, $out: &mut [Self::Value]) {
            if cfg!(target_os = "none") {
                return $crate::sampling::sampler::Sampler::fill_protected(self, rng, $out);
            }
            let ($sampler, $rng) = (self, rng.as_dyn());
            $fill
        }
    };
}
pub(crate) use distribution;

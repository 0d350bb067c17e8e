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

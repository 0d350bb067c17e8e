//! Uniform floats that are never 0.

use core::marker::PhantomData;

use crate::math::elementary::Lanes;
use crate::sampling::columns::{Domain, Kernel, Mapped};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::{BitLanes, Isa, WordMap};
use crate::stream::WordSource;
use crate::{Generator, Store};

/// Uniform on (0, 1): the middle of one of 2^52 (2^23) equal cells, chosen by the top bits of a word.
#[derive(Clone, Copy, Debug, Default)]
pub struct OpenUnit<R = f64>(PhantomData<R>);

impl<R: Precision> OpenUnit<R> {
    /// It has no parameters.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<R: Precision> WordMap<R> for OpenUnit<R> {
    const FUSES: bool = false;

    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        Lanes::open_unit(words)
    }
}

impl<R: Precision> Sampler for OpenUnit<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        true
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        self.one(source.draw_word())
    }

    #[inline]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        rng.fill_mapped(*self, out);
    }
}

impl<R: Precision> OpenUnit<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 0> = Kernel::direct::<Self>();
}

impl<R: Precision> Domain<0> for OpenUnit<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains(_: [R::Bits; 0]) -> bool {
        true
    }
}

impl<R: Precision> Mapped<0> for OpenUnit<R> {
    type Real = R;

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>(_: [F; 0], words: F::Bits) -> F {
        F::open_unit(words)
    }
}

//! The exponential distribution, by inversion.

use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, least_variate, positive};
use crate::sampling::columns::{Domain, Kernel, Mapped, is_tame};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_ordinary, protected};
use crate::simd::{
    BitLanes, Isa, Paired, Real, Scalar, Vector, Word, WordMap, load_words, map_whole_vectors,
};
use crate::stream::{Kind, Precomputed, WordSource};
use crate::{Error, Generator, Store};

/// Above every standard exponential variate: `53 ln 2`.
const REACH: f64 = 37.0;

/// `1 - u`, for the `u` in (0, 1) that rises with the word.
#[inline(always)]
pub fn survival<F: Lanes>(words: F::Bits) -> F {
    F::fine_unit(words ^ words.constant(Word::truncate(u64::MAX)))
}

/// The logarithm of [`survival`]: minus a standard exponential.
#[derive(Clone, Copy)]
struct LnSurvival;

impl<R: Real> WordMap<R> for LnSurvival {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        survival::<R::Lanes<I>>(words).ln()
    }
}

impl<R: Real> Precomputed<R> for LnSurvival {
    const KIND: Kind = Kind::by_precision::<R>(Kind::LnSurvivalF64, Kind::LnSurvivalF32);
    type Step = R;

    #[inline(always)]
    fn transform<I: Isa>(isa: I, values: &mut [R]) {
        map_whole_vectors(Self, Paired(isa), values);
    }
}

#[inline(always)]
pub fn draw_ln_survival<R: Real, W: WordSource + ?Sized>(source: &mut W) -> R {
    source.draw_mapped(LnSurvival)
}

/// Exponential, by inversion: one word gives one variate, and a larger word a larger variate.
#[derive(Clone, Copy, Debug)]
pub struct Exponential<R = f64> {
    minus_mean: R,
    ordinary: bool,
}

impl<R: Precision> Exponential<R> {
    /// Needs a positive, finite `rate`, with `37 / rate` finite.
    #[inline]
    pub fn new(rate: R) -> Result<Self, Error> {
        let ordinary = is_ordinary(rate);
        protected(ordinary, move || {
            if !ordinary {
                fits::<R>(REACH * (1.0 / positive(rate, Error::BadRate)?))?;
            }
            Ok(Self { minus_mean: R::nearest(-1.0 / rate.into()), ordinary })
        })
    }

    #[inline(always)]
    fn finish<F: Lanes<Elem = R>>(self, reduced: [F; 2]) -> F {
        self.scaled(F::ln_of_reduced(reduced, 1.0))
    }

    #[inline(always)]
    fn scaled<F: Lanes<Elem = R>>(self, ln: F) -> F {
        (ln * ln.constant(self.minus_mean)).at_least(ln.constant(least_variate(self.ordinary)))
    }
}

impl<R: Precision> WordMap<R> for Exponential<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        self.finish(survival::<R::Lanes<I>>(words).reduced_for_ln())
    }

    /// Each division starts some vectors before its polynomial, so that waiting operations do not fill
    /// the core's scheduler.
    #[inline(always)]
    fn many_vectors<I: Isa>(self, isa: I, values: &mut [R]) {
        const LEAD: usize = 4;
        let lanes = R::Lanes::<I>::LANES;
        let count = values.len() / lanes;
        if count < 2 * LEAD {
            return map_whole_vectors(self, isa, values);
        }
        let mut started = [[R::Lanes::<I>::splat(isa, self.minus_mean); 2]; LEAD];
        for index in 0..count + LEAD {
            let slot = &mut started[index % LEAD];
            if index >= LEAD {
                self.finish(*slot).store(&mut values[(index - LEAD) * lanes..]);
            }
            if index < count {
                *slot = survival::<R::Lanes<I>>(load_words(isa, &values[index * lanes..]))
                    .reduced_for_ln();
            }
        }
    }
}

impl<R: Precision> Sampler for Exponential<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        self.scaled(R::Lanes::<Scalar>::splat(Scalar, draw_ln_survival(source))).only()
    }

    #[inline(always)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        rng.fill_mapped(*self, out);
    }
}

impl<R: Precision> Exponential<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 1> = Kernel::direct::<Self>();
}

impl<R: Precision> Domain<1> for Exponential<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains([rate]: [R::Bits; 1]) -> bool {
        is_tame::<R>(rate)
    }
}

impl<R: Precision> Mapped<1> for Exponential<R> {
    type Real = R;

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([rate]: [F; 1], words: F::Bits) -> F {
        // A quotient of `f32`s is the same whether or not it was an `f64` first.
        survival::<F>(words).ln() * (rate.broadcast(-1.0) / rate)
    }
}

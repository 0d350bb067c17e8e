//! The Poisson distribution.

use core::f64::consts::TAU;

use super::counts::ByMean;
use super::search::{Search, Steps, count_in_lanes};
use super::transformed::{
    FARTHEST_OFFSET, Hat, LEAST_MEAN, Masses, One, SharedMasses, Transformed, spread,
};
use crate::math::elementary::{Lanes, lane};
use crate::math::saddle::poisson_exponent;
use crate::sampling::checks::require;
use crate::sampling::columns;
use crate::sampling::columns::{
    Attempting, Column, Domain, Kernel, Wide, Words, as_count, load_all, starts,
};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_between, protected};
use crate::simd::{Isa, Paired, Scalar};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

const LARGEST_MEAN: f64 = (1_u64 << 63) as f64;

/// Poisson. Below a mean of 10 it inverts one word; from there on each attempt takes two.
#[derive(Clone, Copy, Debug)]
pub struct Poisson {
    method: ByMean<SmallMean, LargeMean<One>>,
    ordinary: bool,
}

#[derive(Clone, Copy, Debug)]
struct SmallMean(f64);

impl Steps for SmallMean {
    const FALLS: bool = false;

    #[inline(always)]
    fn rough_mean(self) -> f64 {
        self.0
    }

    #[inline(always)]
    fn at_zero<F: Lanes>(self, any_vector: F) -> F {
        any_vector.broadcast(-self.0).exp()
    }

    #[inline(always)]
    fn ratio(self, k: f64) -> f64 {
        self.0 / k
    }

    #[inline(always)]
    fn line(self) -> (f64, f64) {
        (self.0, 0.0)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct LargeMean<F> {
    mean: F,
    whole: F,
}

impl<F: Lanes<Elem = f64>> LargeMean<F> {
    #[inline(always)]
    fn hat(self) -> Hat<Self, F> {
        let Self { mean, whole } = self;
        let b = mean.broadcast(0.931) + mean.broadcast(2.53) * mean.sqrt();
        Hat {
            masses: self,
            whole,
            end: b.broadcast(f64::MAX),
            a: b.broadcast(-0.059) + b.broadcast(0.02483) * b,
            b,
            centre: (mean - whole) + b.broadcast(0.43),
            sure: b.broadcast(0.9277) - b.broadcast(3.6224) / (b - b.broadcast(2.0)),
            height: None,
        }
    }

    #[inline(always)]
    fn height_for(self, alpha: F) -> F {
        alpha * self.mean * alpha.broadcast(TAU).sqrt()
    }
}

impl<F: Lanes<Elem = f64>> Masses<F> for LargeMean<F> {
    /// By way of the next count, which is never 0: P(k) = P(k + 1) (k + 1) / mean.
    #[inline(always)]
    fn mass(self, offset: F) -> (F, F) {
        let one = offset.broadcast(1.0);
        let next = offset + (self.whole + one);
        let excess = offset + (one - (self.mean - self.whole));
        (next.sqrt(), poisson_exponent(next, self.mean, excess))
    }

    #[inline(always)]
    fn height(self, b: F) -> F {
        self.height_for(alpha(b))
    }
}

/// The mean number of attempts under the hat with this `b`.
#[inline(always)]
fn alpha<F: Lanes>(b: F) -> F {
    b.broadcast(1.1239) + b.broadcast(1.1328) / (b - b.broadcast(3.4))
}

/// Above [`alpha`] for every mean from 10 up.
pub const EVEN_ALPHA: f64 = 1.33;

/// A hat raised so that it accepts one attempt in [`EVEN_ALPHA`], whatever the mean. `whole` is the mean's whole part.
#[inline(always)]
pub fn even_hat<F: Lanes<Elem = f64>>(mean: F, whole: F) -> Hat<LargeMean<F>, F> {
    let hat = LargeMean { mean, whole }.hat();
    Hat {
        sure: hat.sure * alpha(hat.b) * mean.broadcast(1.0 / EVEN_ALPHA),
        height: Some(hat.masses.height_for(mean.broadcast(EVEN_ALPHA))),
        ..hat
    }
}

impl SharedMasses for LargeMean<One> {
    type Spread<F: Lanes<Elem = f64>> = LargeMean<F>;

    #[inline(always)]
    fn spread<F: Lanes<Elem = f64>>(self, isa: F::Isa) -> LargeMean<F> {
        LargeMean { mean: spread(isa, self.mean), whole: spread(isa, self.whole) }
    }
}

impl Poisson {
    /// Needs `0 <= mean <= 2^63`.
    #[inline]
    pub fn new(mean: f64) -> Result<Self, Error> {
        let ordinary = is_between(mean, 1e-60, LARGEST_MEAN) || mean.to_bits() == 0;
        protected(
            ordinary,
            #[inline(always)]
            move || {
                require(ordinary || (0.0..=LARGEST_MEAN).contains(&mean), Error::BadPoissonMean)?;
                Ok(Self { method: Self::method(mean), ordinary })
            },
        )
    }

    #[inline(always)]
    fn method(mean: f64) -> ByMean<SmallMean, LargeMean<One>> {
        if mean < LEAST_MEAN {
            return ByMean::Search(Search::new(SmallMean(mean)));
        }
        // The signed conversions are single instructions, and hold all but the largest mean.
        let base = if mean < LARGEST_MEAN { mean as i64 as u64 } else { 1 << 63 };
        let whole = if mean < LARGEST_MEAN { base as i64 as f64 } else { mean };
        let masses = LargeMean { mean: lane(Scalar, mean), whole: lane(Scalar, whole) };
        ByMean::Rejection(Transformed { hat: masses.hat(), base })
    }
}

impl Sampler for Poisson {
    type Value = u64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn set_up(&mut self) {
        self.method.set_up();
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        self.method.draw(source)
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        self.method.fill(rng, out);
    }
}

impl Poisson {
    pub(crate) const KERNEL: Kernel<'static, u64, 1> = Kernel::Attempts(&[
        columns::Method::of::<SmallMean>(),
        columns::Method::of::<LargeMean<One>>(),
    ]);
}

impl Domain<1> for SmallMean {
    type Word = u64;

    #[inline(always)]
    fn contains([mean]: [u64; 1]) -> bool {
        is_between(f64::from_bits(mean), 0.0, LEAST_MEAN)
    }
}

impl Attempting<1> for SmallMean {
    const WORDS: usize = 1;
    const RETRIES: bool = false;

    #[inline(always)]
    fn attempt<I: Isa>(isa: I, [means]: &[Column<u64>; 1], [words, at_zero, ..]: &mut Words<u64>) {
        let isa = Paired(isa);
        // A pass of its own, so that no search waits for an exponential.
        for at in starts::<Wide<f64, I>>() {
            let mean: Wide<f64, I> = means.load(isa, at);
            at_zero.store(at, (mean.broadcast(0.0) - mean).exp());
        }
        for at in starts::<Wide<f64, I>>() {
            let mean: Wide<f64, I> = means.load(isa, at);
            let count = count_in_lanes(words.load(isa, at), at_zero.load(isa, at), (mean, None));
            words.store(at, as_count(count));
        }
    }
}

impl Domain<1> for LargeMean<One> {
    type Word = u64;

    #[inline(always)]
    fn contains([mean]: [u64; 1]) -> bool {
        is_between(f64::from_bits(mean), LEAST_MEAN, FARTHEST_OFFSET)
    }
}

impl Attempting<1> for LargeMean<One> {
    const WORDS: usize = 2;
    const RETRIES: bool = true;

    #[inline(always)]
    fn attempt<I: Isa>(isa: I, [means]: &[Column<u64>; 1], words: &mut Words<u64>) {
        for at in starts::<Wide<f64, I>>() {
            let mean: Wide<f64, I> = means.load(Paired(isa), at);
            let [first, second, ..] = load_all(Paired(isa), words, at);
            let hat = LargeMean { mean, whole: mean.floored() }.hat();
            words[0].store(at, as_count(hat.whole + hat.attempt(first, second)));
        }
    }
}

#[test]
fn estimates_hold_for_every_small_mean() {
    for step in 1..20_000 {
        super::search::tests::assert_estimates_hold(SmallMean(
            LEAST_MEAN * f64::from(step) / 20_000.0,
        ));
    }
}

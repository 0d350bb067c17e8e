//! The Poisson distribution.

use core::f64::consts::TAU;

use super::counts::{ByMean, Counts};
use super::counts_in_turn::{SmallMeans, counts_in_turn};
use super::search::{Search, Steps, count_in_lanes};
use super::transformed::{FARTHEST_OFFSET, Hat, LEAST_MEAN, Masses};
use crate::Error;
use crate::math::elementary::{Lanes, lane, only_all};
use crate::math::estimates::{Estimate, rough_poisson_exponent};
use crate::math::saddle::poisson_exponent;
use crate::sampling::checks::require;
use crate::sampling::columns::{Column, GROUP, MOST_WORDS, Mask, Wide, Words, starts_below};
use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::{AnyKernel, Kernel, Kernels};
use crate::sampling::rejection::{ByRejection, PlainWords, Rejection, as_count};
use crate::sampling::sampler::{Sampler, sampler_by_field};
use crate::simd::environment::{is_between, protected};
use crate::simd::{Isa, Paired, Scalar, Vector};
use crate::stream::AnySource;

const LARGEST_MEAN: f64 = (1_u64 << 63) as f64;

/// Poisson. Below a mean of 10 it inverts one word; from there on each attempt takes two.
#[derive(Clone, Copy, Debug)]
pub struct Poisson(Counts<Search<SmallMean>, ByRejection<LargeMean, f64, 1, 7>>);
sampler_by_field!(Poisson => u64);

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
    fn close_ln_at_zero<F: Lanes>(self, any_vector: F) -> F {
        any_vector.broadcast(-self.0)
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
pub struct PoissonMasses<F> {
    mean: F,
    whole: F,
}

impl<F: Lanes<Elem = f64>> PoissonMasses<F> {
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
            rough_height: b.broadcast(0.0),
        }
    }

    /// The count after that at `offset`, and its excess over the mean. Masses go by way of it, because it is never 0:
    /// P(k) = P(k + 1) (k + 1) / mean.
    #[inline(always)]
    fn next_count(self, offset: F) -> (F, F) {
        let one = offset.broadcast(1.0);
        (offset + (self.whole + one), offset + (one - (self.mean - self.whole)))
    }

    #[inline(always)]
    fn height_for(self, alpha: F) -> F {
        alpha * self.mean * alpha.broadcast(TAU).sqrt()
    }
}

impl<F: Lanes<Elem = f64>> Masses<F> for PoissonMasses<F> {
    #[inline(always)]
    fn mass(self, offset: F) -> (F, F) {
        let (next, excess) = self.next_count(offset);
        (next.sqrt(), poisson_exponent(next, self.mean, excess))
    }

    #[inline(always)]
    fn rough_mass(self, offset: F) -> (F, Estimate<F>) {
        let (next, excess) = self.next_count(offset);
        (next, rough_poisson_exponent(next, self.mean, excess))
    }

    /// It is exact.
    #[inline(always)]
    fn rough_height(self, b: F) -> F {
        self.height_for(alpha(b))
    }

    #[inline(always)]
    fn height(self, _: F, rough_height: F) -> F {
        rough_height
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
pub fn even_hat<F: Lanes<Elem = f64>>(mean: F, whole: F) -> Hat<PoissonMasses<F>, F> {
    let hat = PoissonMasses { mean, whole }.hat();
    Hat {
        sure: hat.sure * alpha(hat.b) * mean.broadcast(1.0 / EVEN_ALPHA),
        rough_height: hat.masses.height_for(mean.broadcast(EVEN_ALPHA)),
        ..hat
    }
}

impl Poisson {
    pub(crate) const KERNELS: Kernels<u64> =
        Kernels::AtOwnPace(&[AnyKernel::of::<SmallMean, 1>(), LargeMean::KERNEL]);
    pub(crate) const IN_TURN: InTurn<u64> = counts_in_turn::<SmallMean, LargeMean, 1, 7>;

    /// Needs `0 <= mean <= 2^63`.
    #[inline]
    pub fn new(mean: f64) -> Result<Self, Error> {
        let ordinary = is_between(mean, 1e-60, LARGEST_MEAN) || mean.to_bits() == 0;
        protected(
            ordinary,
            #[inline(always)]
            move || {
                require(ordinary || (0.0..=LARGEST_MEAN).contains(&mean), Error::BadPoissonMean)?;
                Ok(Self::checked(mean, ordinary))
            },
        )
    }

    #[inline(always)]
    fn checked(mean: f64, ordinary: bool) -> Self {
        if mean < LEAST_MEAN {
            return Self(Counts::new(ByMean::Small(Search::new(SmallMean(mean))), ordinary));
        }
        // The signed conversions are single instructions, and hold all but the largest mean.
        let base = if mean < LARGEST_MEAN { mean as i64 as u64 } else { 1 << 63 };
        let whole = if mean < LARGEST_MEAN { base as i64 as f64 } else { mean };
        let constants = only_all(LargeMean::constants_of(lane(Scalar, mean), lane(Scalar, whole)));
        let method = ByMean::Large(ByRejection::with_constants(constants, ordinary));
        Self(Counts {
            shift: base.saturating_sub(FARTHEST_OFFSET as u64),
            ..Counts::new(method, ordinary)
        })
    }
}

impl Kernel<1> for SmallMean {
    type Word = u64;

    #[inline(always)]
    fn serves([mean]: [u64; 1]) -> bool {
        is_between(f64::from_bits(mean), 0.0, LEAST_MEAN)
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        parameters: &[Column<u64>; 1],
        words: &mut Words<u64>,
        _: usize,
    ) -> Mask {
        Self::search(isa, parameters, words, GROUP);
        0
    }
}

impl SmallMeans<1> for SmallMean {
    #[inline(always)]
    fn mean_and_none<F: Lanes<Elem = f64>>([mean]: [F::Bits; 1]) -> (F, F::Bits) {
        (F::from_bits(mean), mean.constant(0))
    }

    #[inline(always)]
    fn search<I: Isa>(
        isa: I,
        [means]: &[Column<u64>; 1],
        [words, at_zero, ..]: &mut Words<u64>,
        count: usize,
    ) {
        // An entry of its own, which keyed draws and those in turn share.
        isa.enable(
            #[inline(always)]
            move || {
                let isa = Paired(isa);
                // A pass of its own, so that no search waits for an exponential.
                for at in starts_below::<Wide<f64, I>>(count) {
                    let mean: Wide<f64, I> = means.load(isa, at);
                    at_zero.store(at, (mean.broadcast(0.0) - mean).exp());
                }
                for at in starts_below::<Wide<f64, I>>(count) {
                    let mean: Wide<f64, I> = means.load(isa, at);
                    let count =
                        count_in_lanes(words.load(isa, at), at_zero.load(isa, at), (mean, None));
                    words.store(at, as_count(count));
                }
            },
        );
    }

    #[inline(never)]
    fn draw_singly([mean]: [u64; 1], source: &mut AnySource<'_>) -> u64 {
        Poisson::checked(f64::from_bits(mean), false).draw(source)
    }
}

/// Its counts start no more than [`FARTHEST_OFFSET`] below the mean.
#[derive(Clone, Copy, Debug)]
struct LargeMean;

impl LargeMean {
    #[inline(always)]
    fn constants_of<F: Lanes<Elem = f64>>(mean: F, whole: F) -> [F; 7] {
        let Hat { a, b, centre, sure, rough_height, .. } = PoissonMasses { mean, whole }.hat();
        [mean, whole, a, b, centre, sure, rough_height]
    }

    #[inline(always)]
    fn hat<F: Lanes<Elem = f64>>(
        [mean, whole, a, b, centre, sure, rough_height]: [F; 7],
    ) -> Hat<PoissonMasses<F>, F> {
        Hat {
            masses: PoissonMasses { mean, whole },
            whole,
            end: b.broadcast(f64::MAX),
            a,
            b,
            centre,
            sure,
            rough_height,
        }
    }
}

impl Rejection<f64, 1, 7> for LargeMean {
    type Value = u64;
    type Inputs = PlainWords;
    const WORDS: usize = 2;
    const DEFERS: bool = true;

    #[inline(always)]
    fn serves([mean]: [u64; 1]) -> bool {
        is_between(f64::from_bits(mean), LEAST_MEAN, FARTHEST_OFFSET)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([mean]: [F::Bits; 1]) -> [F; 7] {
        Self::constants_of(F::from_bits(mean), F::from_bits(mean).floored())
    }

    #[inline(always)]
    fn completed<F: Lanes<Elem = f64>>(mut constants: [F; 7]) -> [F; 7] {
        let (hat, [.., rough_height]) = (Self::hat(constants), &mut constants);
        *rough_height = hat.masses.rough_height(hat.b);
        constants
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        constants: [F; 7],
        [first, second, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let hat = Self::hat(constants);
        hat.attempt(
            first,
            second,
            #[inline(always)]
            |offset| F::from_bits((hat.reach_below() + offset).to_integer()),
        )
    }

    fn fallback(&[_, whole, ..]: &[f64; 7]) -> u64 {
        whole.min(FARTHEST_OFFSET) as u64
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

#[test]
fn bounds_hold_for_every_large_mean() {
    for mean in (0..200).map(|step| LEAST_MEAN * 1.001_f64.powi(step * step)) {
        let masses = PoissonMasses { mean: lane(Scalar, mean), whole: lane(Scalar, mean.floor()) };
        super::transformed::tests::assert_bounds_hold(masses.hat());
    }
}

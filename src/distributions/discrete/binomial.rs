//! The binomial distribution.

use super::counts::{ByMean, Counts};
use super::counts_in_turn::{SmallMeans, counts_in_turn};
use super::search::{Search, Steps, count_in_lanes};
use super::transformed::{FARTHEST_OFFSET, Hat, LEAST_MEAN, Masses};
use crate::Error;
use crate::math::elementary::{Lanes, lane, only_all};
use crate::math::estimates::{Estimate, close_ln_of_rest_over, rough_poisson_exponent};
use crate::math::saddle::poisson_exponent;
use crate::sampling::checks::require;
use crate::sampling::columns::{
    Column, GROUP, MOST_WORDS, Mask, Wide, Words, load_all, starts_below,
};
use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::{AnyKernel, Kernel, Kernels};
use crate::sampling::rejection::{ByRejection, PlainWords, Rejection, as_count};
use crate::sampling::sampler::{Sampler, sampler_by_field};
use crate::simd::environment::{is_between, protected};
use crate::simd::{Isa, Paired, Scalar, Vector};
use crate::stream::AnySource;

/// Binomial. Where the rarer outcome has a mean below 10 it inverts one word; elsewhere each attempt
/// takes two.
#[derive(Clone, Copy, Debug)]
pub struct Binomial(Counts<Search<FewSuccesses>, ByRejection<ManySuccesses, f64, 2, 15>>);
sampler_by_field!(Binomial => u64);

#[derive(Clone, Copy, Debug)]
struct FewSuccesses {
    n: f64,
    p: f64,
    odds: f64,
}

/// `(1 - p)^n`.
#[inline(always)]
fn no_success<F: Lanes>(n: F, p: F) -> F {
    (n * (p.broadcast(-0.0) - p).ln_1p()).exp()
}

impl Steps for FewSuccesses {
    const FALLS: bool = true;

    #[inline(always)]
    fn rough_mean(self) -> f64 {
        self.n * self.p
    }

    #[inline(always)]
    fn at_zero<F: Lanes>(self, any_vector: F) -> F {
        no_success(any_vector.broadcast(self.n), any_vector.broadcast(self.p))
    }

    #[inline(always)]
    fn close_ln_at_zero<F: Lanes>(self, any_vector: F) -> F {
        any_vector.broadcast(self.rough_mean())
            * close_ln_of_rest_over(any_vector.broadcast(self.p))
    }

    #[inline(always)]
    fn ratio(self, k: f64) -> f64 {
        self.odds * (self.n - k + 1.0) / k
    }

    #[inline(always)]
    fn line(self) -> (f64, f64) {
        (self.odds * self.n, self.odds)
    }
}

/// The probability of k is proportional to that of k + 1 successes and n - k + 1 failures, neither of
/// them 0, as two Poisson counts with the means (n + 2) p and (n + 2) q.
#[derive(Clone, Copy, Debug)]
struct BinomialMasses<F> {
    /// Both counts at offset 0.
    counts: [F; 2],
    means: [F; 2],
    /// The successes at offset 0, less their mean.
    excess: F,
    /// The offset of the likeliest count.
    mode: F,
    sd: F,
}

/// The mean number of successes, split exactly.
struct Mean<F> {
    whole: F,
    fraction: F,
    /// The trials, less `whole`.
    other_trials: F,
}

impl<F: Lanes<Elem = f64>> BinomialMasses<F> {
    #[inline(always)]
    fn hat(n: F, p: F, Mean { whole, fraction, other_trials }: Mean<F>) -> Hat<Self, F> {
        let (one, two) = (p.broadcast(1.0), p.broadcast(2.0));
        let q = one - p;
        let masses = Self {
            counts: [whole + one, other_trials + one],
            means: [(n + two) * p, (n + two) * q],
            excess: (one - two * p) - fraction,
            mode: (fraction + p).if_below(one, p.broadcast(0.0), one),
            sd: (n * p * q).sqrt(),
        };
        let b = p.broadcast(1.15) + p.broadcast(2.53) * masses.sd;
        Hat {
            masses,
            whole,
            end: masses.counts[1],
            a: p.broadcast(-0.0873) + p.broadcast(0.0248) * b + p.broadcast(0.01) * p,
            b,
            centre: fraction + p.broadcast(0.5),
            sure: p.broadcast(0.92) - p.broadcast(4.2) / b,
            rough_height: p.broadcast(0.0),
        }
    }

    /// The two Poisson counts, and the excess of the first over its mean.
    #[inline(always)]
    fn counts_at(self, offset: F) -> (F, F, F) {
        (self.counts[0] + offset, self.counts[1] - offset, offset + self.excess)
    }

    #[inline(always)]
    fn height_over_mode(self, b: F) -> F {
        (b.broadcast(2.83) + b.broadcast(5.1) / b) * self.sd
    }
}

impl<F: Lanes<Elem = f64>> Masses<F> for BinomialMasses<F> {
    #[inline(always)]
    fn mass(self, offset: F) -> (F, F) {
        let (successes, failures, excess) = self.counts_at(offset);
        let exponent = poisson_exponent(successes, self.means[0], excess)
            + poisson_exponent(failures, self.means[1], offset.broadcast(0.0) - excess);
        ((successes * failures).sqrt(), exponent)
    }

    #[inline(always)]
    fn rough_mass(self, offset: F) -> (F, Estimate<F>) {
        let (successes, failures, excess) = self.counts_at(offset);
        let first = rough_poisson_exponent(successes, self.means[0], excess);
        let second =
            rough_poisson_exponent(failures, self.means[1], offset.broadcast(0.0) - excess);
        (
            successes * failures,
            Estimate { value: first.value + second.value, error: first.error + second.error },
        )
    }

    /// At the mode the excess is at most 1. So each exponent is nearly `(excess^2 + 1/6) / (count + mean)`, and their
    /// sum is below 0.12.
    #[inline(always)]
    fn rough_height(self, b: F) -> F {
        let (successes, failures, excess) = self.counts_at(self.mode);
        let (first, second) = (successes + self.means[0], failures + self.means[1]);
        let inverse = b.broadcast(1.0) / (first * second);
        let (for_successes, for_failures) = (second * inverse, first * inverse);
        // The terms of the next order, which are odd in the excess.
        let skew =
            excess * excess.mul_add(excess * b.broadcast(1.0 / 3.0), b.broadcast(-1.0 / 6.0));
        let exponent = (for_successes + for_failures)
            * skew.mul_add(
                for_successes - for_failures,
                excess.mul_add(excess, b.broadcast(1.0 / 6.0)),
            );
        let at_mode =
            exponent.polynomial(&[1.0, -1.0, 0.5, -1.0 / 6.0]) * (successes * failures).sqrt();
        self.height_over_mode(b) * at_mode
    }

    #[inline(always)]
    fn height(self, b: F, _: F) -> F {
        let (factor, exponent) = self.mass(self.mode);
        let at_mode = (b.broadcast(0.0) - exponent).exp() * factor;
        self.height_over_mode(b) * at_mode
    }
}

/// The whole part and the fraction of `trials * p`, which an `f64` could not hold. `p` is in [2^-61, 1/2].
#[inline(always)]
fn exact_mean(trials: u64, p: f64) -> (u64, f64) {
    let (significand, shift) =
        (p.to_bits() & ((1 << 52) - 1) | 1 << 52, 1075 - (p.to_bits() >> 52));
    let product = u128::from(trials) * u128::from(significand);
    let fraction = ((product << (128 - shift)) >> 75) as i64 as f64 / (1_u64 << 53) as f64;
    ((product >> shift) as u64, fraction)
}

/// [`exact_mean`] for `n` below 2^50, from the product and its rounding error.
#[inline(always)]
fn exact_mean_in_lanes<F: Lanes<Elem = f64>>(n: F, p: F) -> Mean<F> {
    const CELLS: f64 = (1_u64 << 53) as f64;
    let (product, zero, one) = (n * p, p.broadcast(0.0), p.broadcast(1.0));
    let error = n.mul_add(p, zero - product);
    let error = (error * p.broadcast(CELLS)).floored() * p.broadcast(1.0 / CELLS);
    let fraction = (product - product.floored()) + error;
    let borrow = fraction.if_below(zero, one, zero);
    let whole = product.floored() - borrow;
    Mean { whole, fraction: fraction + borrow, other_trials: n - whole }
}

impl Binomial {
    pub(crate) const KERNELS: Kernels<u64> =
        Kernels::AtOwnPace(&[AnyKernel::of::<FewSuccesses, 2>(), ManySuccesses::KERNEL]);
    pub(crate) const IN_TURN: InTurn<u64> = counts_in_turn::<FewSuccesses, ManySuccesses, 2, 15>;

    /// Needs `0 <= p <= 1`. Every `u64` is a valid number of trials.
    #[inline]
    pub fn new(trials: u64, p: f64) -> Result<Self, Error> {
        // 32-bit x86 converts more trials than this on the x87, whose rounding mode is its own.
        let ordinary =
            (is_between(p, 1e-60, 1.0_f64.next_up()) || p.to_bits() == 0) && trials < 1 << 53;
        protected(
            ordinary,
            #[inline(always)]
            move || {
                require(ordinary || (0.0..=1.0).contains(&p), Error::BadProbability)?;
                Ok(Self::checked(trials, p, ordinary))
            },
        )
    }

    #[inline(always)]
    fn checked(trials: u64, p: f64, ordinary: bool) -> Self {
        let counts_failures = p > 0.5;
        let rarer = Self::of_rarer(trials, if counts_failures { 1.0 - p } else { p }, ordinary);
        let shift = if counts_failures { trials - rarer.shift } else { rarer.shift };
        Self(Counts { shift, is_subtracted: counts_failures, ..rarer })
    }

    /// For `p` up to 1/2.
    #[inline(always)]
    fn of_rarer(
        trials: u64,
        p: f64,
        ordinary: bool,
    ) -> Counts<Search<FewSuccesses>, ByRejection<ManySuccesses, f64, 2, 15>> {
        let (n, q) = (trials as f64, 1.0 - p);
        if n * p < LEAST_MEAN {
            return Counts::new(
                ByMean::Small(Search::new(FewSuccesses { n, p, odds: p / q })),
                ordinary,
            );
        }
        let (base, fraction) = exact_mean(trials, p);
        let mean = Mean {
            whole: lane(Scalar, base as f64),
            fraction: lane(Scalar, fraction),
            other_trials: lane(Scalar, (trials - base) as f64),
        };
        let hat = BinomialMasses::hat(lane(Scalar, n), lane(Scalar, p), mean);
        let constants =
            only_all(ManySuccesses::constants_of(hat, hat.reach_below(), lane(Scalar, 1.0)));
        let method = ByMean::Large(ByRejection::with_constants(constants, ordinary));
        Counts {
            shift: base.saturating_sub(FARTHEST_OFFSET as u64),
            ..Counts::new(method, ordinary)
        }
    }
}

/// Whether the kernels serve these parameters, and whether the rarer outcome has a small mean.
#[inline(always)]
fn is_served_and_few([trials, p]: [u64; 2]) -> (bool, bool) {
    let is_served = (trials < FARTHEST_OFFSET as u64) & (p <= 1_f64.to_bits());
    let p = f64::from_bits(p);
    (is_served, trials as f64 * (if p > 0.5 { 1.0 - p } else { p }) < LEAST_MEAN)
}

/// A binomial in each lane, by its rarer outcome.
#[derive(Clone, Copy)]
struct Rarer<F> {
    n: F,
    p: F,
    p_of_success: F,
}

impl<F: Lanes<Elem = f64>> Rarer<F> {
    #[inline(always)]
    fn of([trials, p]: [F::Bits; 2]) -> Self {
        let (n, p) = (F::from_int(trials), F::from_bits(p));
        Self { n, p: p.broadcast(0.5).if_below(p, p.broadcast(1.0) - p, p), p_of_success: p }
    }

    /// The successes, from the count of the rarer outcome.
    #[inline(always)]
    fn successes(self, count: F) -> F {
        count.broadcast(0.5).if_below(self.p_of_success, self.n - count, count)
    }
}

impl Kernel<2> for FewSuccesses {
    type Word = u64;

    #[inline(always)]
    fn serves(parameters: [u64; 2]) -> bool {
        let (is_served, is_few) = is_served_and_few(parameters);
        is_served & is_few
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        parameters: &[Column<u64>; 2],
        words: &mut Words<u64>,
        _: usize,
    ) -> Mask {
        Self::search(isa, parameters, words, GROUP);
        0
    }
}

impl SmallMeans<2> for FewSuccesses {
    #[inline(always)]
    fn mean_and_none<F: Lanes<Elem = f64>>(parameters: [F::Bits; 2]) -> (F, F::Bits) {
        let rarer @ Rarer { n, p, .. } = Rarer::<F>::of(parameters);
        (n * p, rarer.successes(n.broadcast(0.0)).to_integer())
    }

    #[inline(always)]
    fn search<I: Isa>(
        isa: I,
        parameters: &[Column<u64>; 2],
        [words, at_zero, odds, _]: &mut Words<u64>,
        count: usize,
    ) {
        // An entry of its own, which keyed draws and those in turn share.
        isa.enable(
            #[inline(always)]
            move || {
                let isa = Paired(isa);
                // A pass of its own, so that no search waits for an exponential.
                for at in starts_below::<Wide<f64, I>>(count) {
                    let Rarer::<Wide<f64, I>> { n, p, .. } =
                        Rarer::of(load_all(isa, parameters, at));
                    at_zero.store(at, no_success(n, p));
                    odds.store(at, p / (p.constant(1.0) - p));
                }
                for at in starts_below::<Wide<f64, I>>(count) {
                    let rarer = Rarer::<Wide<f64, I>>::of(load_all(isa, parameters, at));
                    let odds: Wide<f64, I> = odds.load(isa, at);
                    let count = count_in_lanes(
                        words.load(isa, at),
                        at_zero.load(isa, at),
                        (odds * rarer.n, Some(odds)),
                    );
                    words.store(at, as_count(rarer.successes(count)));
                }
            },
        );
    }

    #[inline(never)]
    fn draw_singly([trials, p]: [u64; 2], source: &mut AnySource<'_>) -> u64 {
        Binomial::checked(trials, f64::from_bits(p), false).draw(source)
    }
}

/// Its counts are an origin, plus a sign times the offset under the hat.
#[derive(Clone, Copy, Debug)]
struct ManySuccesses;

impl ManySuccesses {
    #[inline(always)]
    fn constants_of<F: Lanes<Elem = f64>>(
        hat: Hat<BinomialMasses<F>, F>,
        origin: F,
        sign: F,
    ) -> [F; 15] {
        let Hat { masses, whole, a, b, centre, sure, rough_height, .. } = hat;
        let BinomialMasses {
            counts: [successes, failures],
            means: [hits, misses],
            excess,
            mode,
            sd,
        } = masses;
        [
            origin,
            sign,
            successes,
            failures,
            hits,
            misses,
            excess,
            mode,
            sd,
            whole,
            a,
            b,
            centre,
            sure,
            rough_height,
        ]
    }

    #[inline(always)]
    fn hat<F: Lanes<Elem = f64>>(constants: [F; 15]) -> Hat<BinomialMasses<F>, F> {
        let [
            _,
            _,
            successes,
            failures,
            hits,
            misses,
            excess,
            mode,
            sd,
            whole,
            a,
            b,
            centre,
            sure,
            rough_height,
        ] = constants;
        let masses = BinomialMasses {
            counts: [successes, failures],
            means: [hits, misses],
            excess,
            mode,
            sd,
        };
        Hat { masses, whole, end: failures, a, b, centre, sure, rough_height }
    }
}

impl Rejection<f64, 2, 15> for ManySuccesses {
    type Value = u64;
    type Inputs = PlainWords;
    const WORDS: usize = 2;
    const DEFERS: bool = true;

    #[inline(always)]
    fn serves(parameters: [u64; 2]) -> bool {
        let (is_served, is_few) = is_served_and_few(parameters);
        is_served & !is_few
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>(parameters: [F::Bits; 2]) -> [F; 15] {
        let rarer @ Rarer { n, p, p_of_success } = Rarer::<F>::of(parameters);
        let hat = BinomialMasses::hat(n, p, exact_mean_in_lanes(n, p));
        let sign = p.broadcast(0.5).if_below(p_of_success, p.broadcast(-1.0), p.broadcast(1.0));
        Self::constants_of(hat, rarer.successes(hat.whole), sign)
    }

    #[inline(always)]
    fn completed<F: Lanes<Elem = f64>>(mut constants: [F; 15]) -> [F; 15] {
        let (hat, [.., rough_height]) = (Self::hat(constants), &mut constants);
        *rough_height = hat.masses.rough_height(hat.b);
        constants
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        constants: [F; 15],
        [first, second, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let [origin, sign, ..] = constants;
        Self::hat(constants).attempt(
            first,
            second,
            #[inline(always)]
            |offset| F::from_bits(sign.mul_add(offset, origin).to_integer()),
        )
    }

    fn fallback(&[origin, ..]: &[f64; 15]) -> u64 {
        origin as u64
    }
}

#[test]
fn the_mean_is_split_alike_in_lanes() {
    let mut rng = <crate::Rng>::new(1);
    for _ in 0..200_000 {
        let trials = 20 + (rng.next_u64() >> (15 + rng.next_u32() % 49));
        // Means at a whole number, just below one and just above.
        let near_whole = (10 + rng.next_u64() % (trials / 2 - 9)) as f64 / trials as f64;
        for p in [near_whole.next_down(), near_whole, near_whole.next_up().min(0.5)] {
            let mean = exact_mean_in_lanes(lane(Scalar, trials as f64), lane(Scalar, p));
            assert_eq!((mean.whole.only() as u64, mean.fraction.only()), exact_mean(trials, p));
        }
    }
}

#[test]
fn estimates_hold_for_every_small_mean() {
    for n in (1..40).map(f64::from).chain([100.0, 500.0, 1e4, 1e9, 1.8e19]) {
        for step in 1..=1000 {
            let p = (LEAST_MEAN / n).min(0.5) * f64::from(step) / 1000.0;
            super::search::tests::assert_estimates_hold(FewSuccesses { n, p, odds: p / (1.0 - p) });
        }
    }
}

#[test]
fn bounds_hold_for_every_large_mean() {
    for n in (20..40).map(f64::from).chain([100.0, 500.0, 1e4, 1e9, 1e15]) {
        for share in (0..=12).map(|step| f64::from(step) / 12.0) {
            let p = lane(Scalar, 0.5 * (2.0 * LEAST_MEAN / n).powf(share));
            let hat =
                BinomialMasses::hat(lane(Scalar, n), p, exact_mean_in_lanes(lane(Scalar, n), p));
            let rough = hat.masses.rough_height(hat.b);
            assert!(
                ((rough / hat.masses.height(hat.b, rough)).only() - 1.0).abs() < 1e-4,
                "{n} {p:?}"
            );
            super::transformed::tests::assert_bounds_hold(hat);
        }
    }
}

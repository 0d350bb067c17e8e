//! The hypergeometric distribution.
//!
//! By symmetry it counts the rarer kind of item in the smaller part of the population, drawn or left. A small mean is
//! found by a walk up the CDF, and a larger one by the ratio of uniforms (Stadlober, "The ratio of uniforms approach for
//! generating discrete random variates", 1990).

use super::counts::{ByMean, Counts};
use super::walk::Walk;
use crate::math::elementary::{Lanes, only_all, splat_all};
use crate::math::saddle::{poisson_exponent, stirling_error, stirling_series};
use crate::sampling::checks::require;
use crate::sampling::columns::MOST_WORDS;
use crate::sampling::kernel::Kernels;
use crate::sampling::rejection::{
    ByRejection, PlainWords, Rejection, accept_if_below, with_rejections_of,
};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::protected;
use crate::simd::{Int, Isa, dispatch_one};
use crate::{Cpu, Error};

/// Up to this mean, a walk is the faster method.
const LONGEST_WALK: f64 = 24.0;
/// Below this population, the lanes hold every count exactly.
pub const LEAST_HUGE: u64 = 1 << 48;
/// This many factors below 2^64 cannot overflow.
const MOST_FACTORS: u32 = 15;

/// The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones. Where the
/// rarest of the four outcomes has a mean up to 24 it inverts one word; elsewhere each attempt takes two, and at least
/// 57% succeed.
#[derive(Clone, Copy, Debug)]
pub struct Hypergeometric(Counts<ByWalk, ByRatio>);
sampler_by_field!(Hypergeometric => u64);

type ByWalk = ByRejection<SmallMean, f64, 3, 6>;
type ByRatio = ByRejection<LargeMean, f64, 3, 11>;

impl Hypergeometric {
    pub(crate) const KERNELS: Kernels<u64> =
        Kernels::AtOwnPace(&[SmallMean::KERNEL, LargeMean::KERNEL]);

    /// Needs `draws <= good + bad < 2^64`.
    #[inline]
    pub fn new(good: u64, bad: u64, draws: u64) -> Result<Self, Error> {
        let population = good.checked_add(bad).ok_or(Error::PopulationTooLarge)?;
        require(draws <= population, Error::SampleTooLarge)?;
        // 32-bit x86 converts huge numbers on the x87, whose rounding mode is its own.
        let ordinary = population < LEAST_HUGE;
        protected(
            ordinary,
            #[inline(always)]
            move || {
                let parameters = [good, bad, draws];
                if !ordinary {
                    return Ok(Self::huge(Sizes::of(parameters), parameters));
                }
                let method = if Sizes::of(parameters).has_small_mean() {
                    ByMean::Small(ByRejection::new_fused(parameters, ordinary))
                } else {
                    ByMean::Large(ByRejection::new_fused(parameters, ordinary))
                };
                Ok(Self(Counts::new(method, ordinary)))
            },
        )
    }

    /// The method draws around [`LEAST_HUGE`], and `shift` moves that to where it belongs.
    fn huge(sizes: Sizes, [good, bad, draws]: [u64; 3]) -> Self {
        let Sizes { population, rarer, smaller } = sizes;
        let (counts_left, counts_bad) = (smaller < draws, bad < good);
        let rarer_drawn = if counts_left { rarer } else { 0 };
        let origin = if counts_bad { draws - rarer_drawn } else { rarer_drawn };
        let sign: i64 = if counts_left == counts_bad { 1 } else { -1 };
        let table =
            [population as f64, rarer as f64, smaller as f64, LEAST_HUGE as f64, sign as f64];

        let [all, m, n] = [population, rarer, smaller].map(u128::from);
        let mode = if sizes.has_small_mean() { 0 } else { (m + 1) * (n + 1) / (all + 2) };
        let excess = ((mode + 1) * (all + 4)).wrapping_sub((m + 2) * (n + 2)) as i128;
        let peak = [mode as f64, excess as f64 / (all + 4) as f64];
        let method = dispatch_one!(Cpu::best(), |isa| huge_method(isa, sizes, &table, &peak));
        let at_mode = origin.wrapping_add_signed(sign * mode as i64);
        Self(Counts { shift: at_mode.wrapping_sub(LEAST_HUGE), ..Counts::new(method, false) })
    }
}

#[inline(always)]
fn huge_method<I: Isa>(
    isa: I,
    sizes: Sizes,
    table: &[f64; 5],
    peak: &[f64; 2],
) -> ByMean<ByWalk, ByRatio> {
    let [population, rarer, smaller, origin, sign] = splat_all::<I::F64, 5>(isa, table);
    let table = Table { population, rarer, smaller, origin, sign };
    if sizes.has_small_mean() {
        return ByMean::Small(ByRejection::with_constants(only_all(table.for_walk()), false));
    }
    let [mode, excess] = splat_all(isa, peak);
    ByMean::Large(ByRejection::with_constants(
        only_all(table.for_ratio(mode, excess, origin)),
        false,
    ))
}

/// The population, its rarer kind, and its smaller part.
#[derive(Clone, Copy)]
struct Sizes {
    population: u64,
    rarer: u64,
    smaller: u64,
}

impl Sizes {
    #[inline(always)]
    fn of([good, bad, draws]: [u64; 3]) -> Self {
        let population = good.wrapping_add(bad);
        Self {
            population,
            rarer: good.min(bad),
            smaller: draws.min(population.wrapping_sub(draws)),
        }
    }

    #[inline(always)]
    fn has_small_mean(self) -> bool {
        self.rarer as i64 as f64 * self.smaller as i64 as f64
            <= LONGEST_WALK * self.population as f64
    }
}

/// Whether the kernels serve these parameters, and whether it is by a walk.
#[inline(always)]
fn is_served_and_small([good, bad, draws]: [u64; 3]) -> (bool, bool) {
    let sizes = Sizes::of([good, bad, draws]);
    let is_served = ((good | bad | sizes.population) < LEAST_HUGE) & (draws <= sizes.population);
    (is_served, sizes.has_small_mean())
}

/// [`Sizes`] in each lane. For `k` of the rarer kind in the smaller part, the variate is `origin + sign k`.
#[derive(Clone, Copy)]
struct Table<F> {
    population: F,
    rarer: F,
    smaller: F,
    origin: F,
    sign: F,
}

impl<F: Lanes<Elem = f64>> Table<F> {
    #[inline(always)]
    fn of([good, bad, draws]: [F::Bits; 3]) -> Self {
        let (good, bad, draws) = (F::from_int(good), F::from_int(bad), F::from_int(draws));
        let (zero, one) = (good.broadcast(0.0), good.broadcast(1.0));
        let (rarer, left) = (good.at_most(bad), good + bad - draws);
        let (rarer_drawn, sign) =
            (left.if_below(draws, rarer, zero), left.if_below(draws, zero - one, one));
        Self {
            population: good + bad,
            rarer,
            smaller: left.at_most(draws),
            origin: bad.if_below(good, draws - rarer_drawn, rarer_drawn),
            sign: bad.if_below(good, zero - sign, sign),
        }
    }

    /// The items of the other kind in the other part, where `k` is 0.
    #[inline(always)]
    fn neither(self) -> F {
        self.population - self.rarer - self.smaller
    }

    #[inline(always)]
    fn for_walk(self) -> [F; 6] {
        let fewest = self.rarer.at_most(self.smaller);
        let (zero, limit) =
            (fewest.broadcast(0.0), fewest.broadcast(f64::from(MOST_FACTORS) + 0.5));
        let mut at_zero = self.at_zero_by_product(fewest.if_below(limit, fewest, zero));
        if !fewest.all_below(limit) {
            at_zero = fewest.if_below(limit, at_zero, self.at_zero_by_stirling());
        }
        [at_zero, self.rarer, self.smaller, self.neither(), self.origin, self.sign]
    }

    /// P(0), as the chance that each of the `fewest` misses the others.
    #[inline(always)]
    fn at_zero_by_product(self, fewest: F) -> F {
        let missing = self.population - self.rarer.at_least(self.smaller);
        let one = fewest.broadcast(1.0);
        let (mut over, mut under) = (one, one);
        for taken in 0..MOST_FACTORS {
            let taken = fewest.constant(taken.into());
            if fewest.all_below(taken + one) {
                break;
            }
            over = over * taken.if_below(fewest, missing - taken, one);
            under = under * taken.if_below(fewest, self.population - taken, one);
        }
        over / under
    }

    /// P(0), from its four factorials. They are grouped so that no term is much larger than the mean.
    #[inline(always)]
    fn at_zero_by_stirling(self) -> F {
        let Self { rarer, smaller, .. } = self;
        let (zero, one) = (rarer.broadcast(0.0), rarer.broadcast(1.0));
        let (all, neither) = (self.population + one, self.neither() + one);
        let ln = (neither - one.broadcast(0.5)) * (rarer * smaller / (all * neither)).ln_1p()
            + smaller * (zero - rarer / all).ln_1p()
            + rarer * (zero - smaller / all).ln_1p();
        // Where this is used, the population has 32 items, so only the last of these can be small.
        let errors = (stirling_series(all - rarer) - stirling_series(all))
            + (stirling_series(all - smaller) - stirling_error(neither));
        (ln + errors).exp()
    }

    /// The constants of the ratio of uniforms. `excess` is that of [`mass`], and `at_mode` the variate at the mode.
    #[inline(always)]
    fn for_ratio(self, mode: F, excess: F, at_mode: F) -> [F; 11] {
        /// The paper's `2 sqrt(2 / e)` and `3 - 2 sqrt(3 / e)`.
        const WIDTH: [f64; 2] = [1.715_527_769_921_413_5, 0.898_916_162_058_898_8];
        let Self { population, rarer, smaller, sign, .. } = self;
        let (half, one, four) = (mode.broadcast(0.5), mode.broadcast(1.0), mode.broadcast(4.0));
        let cells =
            [mode + one, rarer - mode + one, smaller - mode + one, self.neither() + mode + one];

        let mean = rarer * smaller / population;
        let variance = mean * ((population - rarer) * (population - smaller))
            / (population * (population - one));
        let width = (variance + half).sqrt() * one.broadcast(WIDTH[0]) + one.broadcast(WIDTH[1]);
        // The mean less the mode, plus 1/2. A plain difference would cancel.
        let below_mean = (mean - half * (rarer + smaller) - one) * four / (population + four);
        let centre = below_mean - excess + one + half;

        let (product, exponent) = mass(cells, excess, mode.broadcast(0.0));
        let [first, second, third, fourth] = cells;
        [first, second, third, fourth, excess, centre, width, product, exponent, at_mode, sign]
    }
}

/// `(product, exponent)` such that the count at this `offset` from the mode has a probability in proportion to
/// `sqrt(product) exp(-exponent)`.
///
/// It is that of four Poisson counts: the `cells` of the 2 x 2 table at the mode, each plus 1 so that none is 0. Their
/// means are the cells that independence would give, which differ from them by `excess`, up or down.
#[inline(always)]
fn mass<F: Lanes<Elem = f64>>(cells: [F; 4], excess: F, offset: F) -> (F, F) {
    let (mut product, mut exponent) = (offset.broadcast(1.0), offset.broadcast(0.0));
    for (cell, direction) in cells.into_iter().zip([1.0, -1.0, -1.0, 1.0]) {
        let (offset, excess) =
            (offset * cell.constant(direction), excess * cell.constant(direction));
        product = product * (cell + offset);
        exponent = exponent + poisson_exponent(cell + offset, cell - excess, offset + excess);
    }
    (product, exponent)
}

#[derive(Clone, Copy, Debug)]
struct SmallMean;

impl Rejection<f64, 3, 6> for SmallMean {
    type Value = u64;
    type Inputs = PlainWords;
    const WORDS: usize = 1;
    const REPEATS_WORK: bool = true;

    #[inline(always)]
    fn serves(parameters: [u64; 3]) -> bool {
        let (is_served, is_small) = is_served_and_small(parameters);
        is_served & is_small
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>(parameters: [F::Bits; 3]) -> [F; 6] {
        Table::of(parameters).for_walk()
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        [at_zero, rarer, smaller, neither, origin, sign]: [F; 6],
        [word, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let walk = Walk::new(
            word,
            at_zero,
            #[inline(always)]
            |k| {
                let (k, before) = (rarer.constant(k), rarer.constant(k - 1.0));
                (rarer - before) * (smaller - before) / (k * (neither + k))
            },
        );
        walk.accept(F::from_bits((origin + sign * F::from_int(walk.count)).to_integer()))
    }

    fn fallback(&[.., origin, _]: &[f64; 6]) -> u64 {
        origin as i64 as u64
    }
}

/// The variate that inverts `word`, for a population below [`LEAST_HUGE`] and a mean that is not in the hundreds.
#[inline(always)]
pub fn by_one_word<F: Lanes<Elem = f64>>(parameters: [F::Bits; 3], word: F::Bits) -> F::Bits {
    // The rare walk that ends short of its uniform gives the mean, so that no variate needs a second word.
    let [good, bad, draws] =
        [F::from_int(parameters[0]), F::from_int(parameters[1]), F::from_int(parameters[2])];
    let mean = (draws * good / (good + bad).at_least(good.broadcast(1.0))).truncated();
    match SmallMean::attempt::<F>(SmallMean::constants(parameters), [word; MOST_WORDS]) {
        // Of counts and NaNs, only a NaN has this bit.
        Some(count) => count.to_bits().if_bit(62, mean, count.to_bits()),
        None => mean,
    }
}

#[derive(Clone, Copy, Debug)]
struct LargeMean;

impl Rejection<f64, 3, 11> for LargeMean {
    type Value = u64;
    type Inputs = PlainWords;
    const WORDS: usize = 2;

    #[inline(always)]
    fn serves(parameters: [u64; 3]) -> bool {
        let (is_served, is_small) = is_served_and_small(parameters);
        is_served & !is_small
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>(parameters: [F::Bits; 3]) -> [F; 11] {
        let table = Table::<F>::of(parameters);
        let Table { population, rarer, smaller, origin, sign } = table;
        let (one, two) = (rarer.broadcast(1.0), rarer.broadcast(2.0));
        // Rounding can only choose between two counts that are equally likely to within rounding.
        let mode = ((rarer + one) * (smaller + one) / (population + two)).floored();
        // The two products nearly cancel, so the rounding error of one is kept.
        let (all, expected) = (population + two + two, (rarer + two) * (smaller + two));
        let negated = one.broadcast(0.0) - expected;
        let difference =
            (mode + one).mul_add(all, negated) - (rarer + two).mul_add(smaller + two, negated);
        table.for_ratio(mode, difference / all, origin + sign * mode)
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        constants: [F; 11],
        [first, second, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let [a, b, c, d, excess, centre, width, mode_product, mode_exponent, at_mode, sign] =
            constants;
        let (u, v) = (F::open_unit(first), F::open_unit(second));
        let point = centre + width * (v - v.broadcast(0.5)) / u;
        // Every cell must stay positive. No offset beyond the farthest has a probability that a float could hold.
        let (one, farthest) = (u.broadcast(1.0), u.broadcast((LEAST_HUGE / 2) as f64));
        let (lowest, end) = (one - a.at_most(farthest), b.at_most(c).at_most(farthest));
        let inside = accept_if_below(lowest, point, accept_if_below(point, end, one)?)?;
        let offset = point.at_least(lowest).at_most(end - one).floored();

        // It accepts where u^2 is below the probability over that of the mode.
        let (product, exponent) = mass([a, b, c, d], excess, offset);
        let ln_share = ((u * u) * (u * u) * mode_product / product).ln_times(0.5);
        let count = F::from_bits((at_mode + sign * offset).to_integer());
        accept_if_below(ln_share, mode_exponent - exponent, with_rejections_of(inside, count))
    }

    fn fallback(&[.., at_mode, _]: &[f64; 11]) -> u64 {
        at_mode as i64 as u64
    }
}

/// The ratio of uniforms is exact only if its rectangle holds the whole region of acceptance.
#[test]
fn the_rectangle_holds_every_count() {
    use crate::simd::Scalar;
    let (mut rng, mut checked) = (<crate::Rng>::new(1), 0);
    while checked < 3000 {
        let mut size = || 48 + (rng.next_u64() >> (40 + rng.next_u32() % 24));
        let parameters = [size(), size(), size()];
        if !LargeMean::serves(parameters) {
            continue;
        }
        let constants =
            LargeMean::constants::<<Scalar as Isa>::F64>(splat_all(Scalar, &parameters));
        let [a, b, c, d, _, centre, width, ..] = only_all(constants);
        // Outwards from the mode, by the exact ratios of the probabilities.
        let reach = (3.0 * width) as u32;
        let (mut above, mut below) = (1.0_f64, 1.0_f64);
        for step in (0..reach).map(f64::from) {
            assert!(above.max(below) <= 1.0 + 1e-12, "{parameters:?} has another mode");
            assert!(
                (step + 1.0 - centre) * above.sqrt() <= width / 2.0,
                "{parameters:?} at {step}"
            );
            assert!((centre + step) * below.sqrt() <= width / 2.0, "{parameters:?} at -{step}");
            above *=
                (b - 1.0 - step).max(0.0) * (c - 1.0 - step).max(0.0) / ((a + step) * (d + step));
            below *=
                (a - 1.0 - step).max(0.0) * (d - 1.0 - step).max(0.0) / ((b + step) * (c + step));
        }
        checked += 1;
    }
}

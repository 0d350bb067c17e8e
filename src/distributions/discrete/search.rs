//! Counts with a small mean, by a search of the CDF at one word.
//!
//! The variate is the number of partial sums below the word's `u`. Those sums are the same for every word, so a
//! fill works them out once. A single draw estimates the first of them in one vector, and needs the exact ones
//! only if `u` is too close to call.

use bytemuck::must_cast_slice_mut;

use crate::math::elementary::{Lanes, lane, open_unit};
use crate::math::estimates::close_exp;
use crate::sampling::rejection::{LEAST_TO_FILL, nan_unless_below};
use crate::sampling::sampler::Sampler;
use crate::simd::{
    Float, Isa, Paired, Scalar, Vector, WordMap, dispatch, dispatch_one, dispatch_vectors,
    map_whole_vectors,
};
use crate::stream::WordSource;
use crate::{Cpu, Generator, Store};

/// More sums than any mean below 10 has, before they stop growing.
const MOST_SUMS: usize = 64;
/// A single draw estimates this many sums. That settles 95% of the draws at a mean of 10.
const ESTIMATED_SUMS: usize = 16;
/// Several times the error of such an estimate.
const MARGIN: f64 = 3e-5;
/// Below this mean most searches end at the first sum, and a branch is cheaper.
const LEAST_MEAN_TO_ESTIMATE: f64 = 0.04;

/// Row `j` has `1 / j!` for each sum that includes P(j), and 0 for the others.
static WEIGHTS: [[f32; ESTIMATED_SUMS]; ESTIMATED_SUMS] = {
    let (mut weights, mut weight, mut j) = ([[0.0; _]; _], 1.0, 0);
    while j < ESTIMATED_SUMS {
        let mut k = j;
        while k < ESTIMATED_SUMS {
            weights[j][k] = weight as f32;
            k += 1;
        }
        j += 1;
        weight /= j as f64;
    }
    weights
};

/// A distribution of counts, by the steps from each probability to the next.
pub trait Steps: Copy {
    /// False if the `fall` of `line` is always 0.
    const FALLS: bool;

    /// About the mean. No value depends on it.
    fn rough_mean(self) -> f64;
    /// P(0).
    fn at_zero<F: Lanes>(self, any_vector: F) -> F;
    /// Its logarithm, to within 3e-6.
    fn close_ln_at_zero<F: Lanes>(self, any_vector: F) -> F;
    /// P(k) / P(k - 1).
    fn ratio(self, k: f64) -> f64;
    /// `(first, fall)` such that `k` times that ratio is `first - (k - 1) fall`.
    fn line(self) -> (f64, f64);
}

#[derive(Clone, Copy, Debug)]
pub struct Search<T> {
    pub steps: T,
    /// P(0), if it has been worked out in advance.
    at_zero: Option<f64>,
}

impl<T: Steps> Search<T> {
    #[inline(always)]
    pub fn new(steps: T) -> Self {
        Self { steps, at_zero: None }
    }

    #[inline(always)]
    fn at_zero<I: Isa>(&self, isa: I) -> f64 {
        match self.at_zero {
            Some(known) => known,
            None => self.steps.at_zero(lane(isa, 0.0)).only(),
        }
    }

    #[inline(always)]
    fn estimated_at_zero<I: Isa>(&self, isa: I) -> f32 {
        match self.at_zero {
            Some(known) => known as f32,
            None => close_exp(self.steps.close_ln_at_zero(lane(isa, 0.0))).only() as f32,
        }
    }

    /// The sums, as far as they grow. Rounding can leave the last just short of 1.
    #[inline(always)]
    fn sums(&self, at_zero: f64) -> impl Iterator<Item = f64> {
        let next = |&(k, mass, sum): &(f64, f64, f64)| {
            let mass = mass * self.steps.ratio(k + 1.0);
            (sum + mass > sum).then_some((k + 1.0, mass, sum + mass))
        };
        let mut state = None;
        // Unlike `successors`, this works out no sum before it is asked for.
        core::iter::from_fn(move || {
            state = Some(state.as_ref().map_or(Some((0.0, at_zero, at_zero)), next)?);
            state.map(|(_, _, sum)| sum)
        })
    }

    /// The definition: the first count whose sum reaches `u`, or else the last.
    #[inline(always)]
    fn walk(&self, at_zero: f64, u: f64) -> u64 {
        let mut count = 0;
        for sum in self.sums(at_zero) {
            if sum >= u {
                return count;
            }
            count += 1;
        }
        count - 1
    }

    /// Sums number `first` on, in `f32` and over P(0), by Horner's rule.
    #[inline(always)]
    fn estimated_sums<F: Lanes<Elem = f32>>(&self, isa: F::Isa, first: usize) -> F {
        let ((start, fall), last) = (self.steps.line(), first + F::LANES - 1);
        let mut sums = F::load(isa, &WEIGHTS[last][first..]);
        let (start, fall) = (sums.broadcast(start), sums.broadcast(fall));
        for j in (0..last).rev() {
            let numerator =
                if T::FALLS { fall.mul_add(fall.broadcast(-(j as f64)), start) } else { start };
            sums = sums.mul_add(numerator, F::load(isa, &WEIGHTS[j][first..]));
        }
        sums
    }

    /// `walk`, if the estimates leave no doubt. It has no branch that depends on the count.
    #[inline(always)]
    fn estimated_count<I: Isa>(&self, isa: I, u: f64) -> Option<u64> {
        let at_zero = I::F32::splat(isa, self.estimated_at_zero(isa.one()));
        let (low, high) = (at_zero.broadcast(u - MARGIN), at_zero.broadcast(u + MARGIN));
        let (mut surely_below, mut maybe_below) = (0, 0);
        for vector in 0..ESTIMATED_SUMS / I::F32::LANES {
            let sums = self.estimated_sums::<I::F32>(isa, vector * I::F32::LANES) * at_zero;
            surely_below += sums.lanes_below(low);
            maybe_below += sums.lanes_below(high);
        }
        (surely_below == maybe_below && maybe_below < ESTIMATED_SUMS as u32)
            .then_some(surely_below.into())
    }

    #[inline(always)]
    fn count(&self, cpu: Cpu, word: u64) -> u64 {
        dispatch!(cpu, move |isa| self.count_on(isa, word))
    }

    #[inline(always)]
    fn count_on<I: Isa>(&self, isa: I, word: u64) -> u64 {
        let (u, mean) = (open_unit(word), self.steps.rough_mean());
        if mean < LEAST_MEAN_TO_ESTIMATE || I::F32::IS_SINGLE {
            // P(0) is at least 1 - mean, which spares most of these draws the exponential.
            if u < 1.0 - MARGIN - mean {
                return 0;
            }
        } else if let Some(count) = self.estimated_count(isa, u) {
            return count;
        }
        self.walk(self.at_zero(isa.one()), u)
    }

    fn fill_by_sums<S: Store + ?Sized>(mut self, rng: &mut Generator<S>, out: &mut [u64]) {
        self.set_up();
        let (mut sums, mut length) = ([0.0; MOST_SUMS], 0);
        for (slot, sum) in sums.iter_mut().zip(self.sums(self.at_zero(Scalar))) {
            (*slot, length) = (sum, length + 1);
        }
        // The last sum is passed over, because no count lies beyond it.
        let sums = &sums[..length - 1];
        let (common, rare) =
            sums.split_at(sums.len().min(1 + sums.partition_point(|&sum| sum < 0.999)));
        rng.fill_mapped(SumsBelow { common, rare }, must_cast_slice_mut(out));
    }
}

impl<T: Steps> Sampler for Search<T> {
    type Value = u64;

    fn set_up(&mut self) {
        let search = *self;
        self.at_zero = Some(dispatch_one!(Cpu::best(), |isa| search.at_zero(isa)));
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        let word = source.draw_u64();
        self.count(source.cpu(), word)
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        if out.len() < LEAST_TO_FILL {
            return out.fill_with(|| self.draw(rng));
        }
        self.fill_by_sums(rng, out);
    }
}

/// The count of each lane's word, for a distribution in each lane, given by P(0) and by [`Steps::line`]. It is a
/// NaN where `u` is too close to a sum to call, since these sums avoid the divisions of the exact ones.
#[inline(always)]
pub fn count_in_lanes<F: Lanes<Elem = f64>>(
    words: F::Bits,
    at_zero: F,
    (first, fall): (F, Option<F>),
) -> F {
    const MARGIN: f64 = 1e-11;
    static RECIPROCALS: [f64; MOST_SUMS] = {
        let (mut reciprocals, mut k) = ([0.0; _], 0);
        while k < MOST_SUMS {
            reciprocals[k] = 1.0 / (k + 1) as f64;
            k += 1;
        }
        reciprocals
    };

    let u = F::open_unit(words);
    let (low, high) = (u - u.broadcast(MARGIN), u + u.broadcast(MARGIN));
    let (mut mass, mut sum, mut numerator) = (at_zero, at_zero, first);
    let (mut surely_below, mut maybe_below) = (words.constant(0), words.constant(0));
    // A few steps share each test, whose outcome is hard to predict.
    for reciprocals in RECIPROCALS.as_chunks::<4>().0 {
        for &reciprocal in reciprocals {
            surely_below = sum.count_if_below(low, surely_below);
            maybe_below = sum.count_if_below(high, maybe_below);
            mass = mass * (numerator * u.constant(reciprocal));
            sum = sum + mass;
            if let Some(fall) = fall {
                numerator = numerator - fall;
            }
        }
        if high.all_below(sum) {
            break;
        }
    }
    let (count, doubts) = (F::from_int(surely_below), F::from_int(maybe_below - surely_below));
    nan_unless_below(high, sum, nan_unless_below(doubts, u.broadcast(0.5), count))
}

/// From a word to the bits of its count, as an integer.
#[derive(Clone, Copy)]
struct SumsBelow<'a> {
    /// Every vector is compared with these sums, and only one in many with the rest.
    common: &'a [f64],
    rare: &'a [f64],
}

impl WordMap<f64> for SumsBelow<'_> {
    const FUSES: bool = false;

    #[inline(always)]
    fn lanes<I: Isa>(self, words: I::U64) -> I::F64 {
        let u = I::F64::open_unit(words);
        let mut count = words.constant(0);
        for &sum in self.common {
            count = u.constant(sum).count_if_below(u, count);
        }
        for &sum in self.rare {
            if u.all_below(u.constant(sum)) {
                break;
            }
            count = u.constant(sum).count_if_below(u, count);
        }
        Float::from_bits(count)
    }

    /// Four registers share each turn of the loop over the sums.
    #[inline(always)]
    fn in_bulk(self, cpu: Cpu, values: &mut [f64]) {
        dispatch_vectors!(cpu, |isa| self.count_all(isa, values));
    }
}

impl SumsBelow<'_> {
    #[inline(always)]
    fn count_all<I: Isa>(self, isa: I, values: &mut [f64]) {
        let (fours, rest) =
            values.split_at_mut(values.len() / (4 * I::F64::LANES) * (4 * I::F64::LANES));
        map_whole_vectors(self, Paired(Paired(isa)), fours);
        map_whole_vectors(self, Paired(isa), rest);
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;

    /// The estimates must be well inside their margin.
    pub fn assert_estimates_hold(steps: impl Steps + core::fmt::Debug) {
        let search = Search::new(steps);
        let at_zero = <Scalar as Isa>::F32::splat(Scalar, search.estimated_at_zero(Scalar));
        let exact: Vec<f64> = search.sums(search.at_zero(Scalar)).collect();
        assert!(exact.len() < MOST_SUMS, "{steps:?}");
        for k in 0..ESTIMATED_SUMS {
            let estimate = f64::from(
                (search.estimated_sums::<<Scalar as Isa>::F32>(Scalar, k) * at_zero).only(),
            );
            assert!(
                (estimate - exact[k.min(exact.len() - 1)]).abs() < MARGIN / 5.0,
                "sum {k} of {steps:?}"
            );
        }
    }
}

//! Counts with a small mean, by a search of the CDF at one word.
//!
//! The variate is the number of partial sums below the word's `u`. Those sums are the same for every word, so a
//! fill works them out once, and a single draw can count them without a branch.

use bytemuck::must_cast_slice_mut;

use crate::math::elementary::{Lanes, lane, open_unit};
use crate::simd::{Float, Isa, Paired, Scalar, Vector, WordMap, dispatch_one};
use crate::stream::WordSource;
use crate::{Generator, Store};

/// More sums than any mean below 10 has, before they stop growing.
const MOST_SUMS: usize = 64;
/// A single draw counts this many sums without a branch. That settles 95% of the draws at a mean of 10.
const SUMS_AT_ONCE: usize = 16;
/// Below this mean most searches end at the first sum, and a branch is cheaper.
const LEAST_MEAN_AT_ONCE: f64 = 0.25;
/// Below this many variates, working out all the sums does not pay.
const LEAST_FILL: usize = 8;

/// A distribution of counts, by the steps from each probability to the next.
pub(super) trait Steps: Copy {
    /// About the mean. No value depends on it.
    fn rough_mean(self) -> f64;
    /// P(0).
    fn at_zero<F: Lanes<Elem = f64>>(self, any_vector: F) -> F;
    /// P(k) / P(k - 1).
    fn ratio(self, k: f64) -> f64;
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Search<T> {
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

    /// For many draws.
    pub fn set_up(&mut self) {
        let search = *self;
        self.at_zero = Some(dispatch_one!(crate::Cpu::best(), |isa| search.at_zero(isa)));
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

    /// `walk`, if it ends among the first sums.
    #[inline(always)]
    fn count_at_once(&self, at_zero: f64, u: f64) -> Option<u64> {
        let mut ratios = [0.0; SUMS_AT_ONCE];
        for k in 0..SUMS_AT_ONCE {
            ratios[k] = self.steps.ratio((k + 1) as f64);
        }
        let (mut count, mut mass, mut sum) = (0, at_zero, at_zero);
        for ratio in ratios {
            count += u64::from(sum < u);
            mass *= ratio;
            sum += mass;
        }
        (count < SUMS_AT_ONCE as u64).then_some(count)
    }

    #[inline(always)]
    pub fn draw<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> u64 {
        let (u, mean) = (open_unit(source.draw_u64()), self.steps.rough_mean());
        if mean < LEAST_MEAN_AT_ONCE {
            // P(0) is at least 1 - mean, which spares most draws the exponential. The margin covers all rounding.
            return if u < 1.0 - 1e-9 - mean { 0 } else { self.walk(self.at_zero(isa), u) };
        }
        let at_zero = self.at_zero(isa);
        match self.count_at_once(at_zero, u) {
            Some(count) => count,
            None => self.walk(at_zero, u),
        }
    }

    pub fn fill<S: Store + ?Sized>(mut self, rng: &mut Generator<S>, out: &mut [u64]) {
        self.set_up();
        if out.len() < LEAST_FILL {
            return out.fill_with(|| dispatch_one!(rng.head.cpu, |isa| self.draw(isa, rng)));
        }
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
    fn many_vectors<I: Isa>(self, isa: I, values: &mut [f64]) {
        let (pairs, rest) =
            values.split_at_mut(values.len() / (2 * I::F64::LANES) * (2 * I::F64::LANES));
        crate::simd::map_whole_vectors(self, Paired(isa), pairs);
        crate::simd::map_whole_vectors(self, isa, rest);
    }
}

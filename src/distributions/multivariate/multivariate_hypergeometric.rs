//! The multivariate hypergeometric distribution.
//!
//! Each colour in turn takes a hypergeometric share of the draws that are left. Where the shares are small, each inverts
//! one word. A vector's words then have fixed places, so a fill can make a vector in each lane.

use super::vectors::VectorSampler;
use crate::distributions::discrete::hypergeometric::{Hypergeometric, LEAST_HUGE, by_one_word};
use crate::math::elementary::Lanes;
use crate::sampling::checks::require;
use crate::sampling::columns::Wide;
use crate::sampling::sampler::Sampler;
use crate::simd::{Isa, Paired, Vector, WIDEST_BYTES, dispatch_one, dispatch_vectors};
use crate::stream::{AnySource, WordSource};
use crate::{Error, Generator, Store};

/// A fill gains from inversion while no colour has a larger mean than this.
const LONGEST_WALK: u128 = 128;
const MOST_LANES: usize = 2 * WIDEST_BYTES / size_of::<u64>();

/// Multivariate hypergeometric: how many items of each colour are among `draws` that are drawn without replacement. The
/// counts sum to `draws`.
///
/// ```
/// use lanerng::{Rng, dist::MultivariateHypergeometric};
///
/// let mut hand = [0; 4];
/// <Rng>::new(42).fill_vectors(&MultivariateHypergeometric::new(5, &[13; 4])?, &mut hand)?;
/// assert_eq!(hand.iter().sum::<u64>(), 5);
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct MultivariateHypergeometric<'a> {
    draws: u64,
    colours: &'a [u64],
    population: u64,
    is_inverted: bool,
}

impl<'a> MultivariateHypergeometric<'a> {
    /// `colours` has the number of items of each. Their sum must be at least `draws`, and below 2^64.
    pub fn new(draws: u64, colours: &'a [u64]) -> Result<Self, Error> {
        require(!colours.is_empty(), Error::BadDimension)?;
        let sum = colours.iter().try_fold(0_u64, |sum, &items| sum.checked_add(items));
        let population = sum.ok_or(Error::PopulationTooLarge)?;
        require(draws <= population, Error::SampleTooLarge)?;
        // A walk counts the rarer side of a colour in the smaller part of the population.
        let rarer = colours.iter().fold(0, |most, &items| items.min(population - items).max(most));
        let product = u128::from(rarer) * u128::from(draws.min(population - draws));
        let is_inverted =
            population < LEAST_HUGE && product <= LONGEST_WALK * u128::from(population);
        Ok(Self { draws, colours, population, is_inverted })
    }

    /// Turns the words in the places of a vector for each lane into counts. The last word of each is not used.
    #[inline(always)]
    fn invert<F: Lanes<Elem = f64>>(&self, isa: F::Isa, vectors: &mut [u64]) {
        let (dimension, mut by_lane) = (self.colours.len(), [0; MOST_LANES]);
        let (mut left, mut others) = (F::Bits::splat(isa, self.draws), self.population);
        for (colour, &items) in self.colours.iter().enumerate() {
            others -= items;
            let mut counts = left;
            if colour + 1 < dimension {
                for lane in 0..F::LANES {
                    by_lane[lane] = vectors[lane * dimension + colour];
                }
                let parameters = [left.constant(items), left.constant(others), left];
                counts = by_one_word::<F>(parameters, Vector::load(isa, &by_lane));
            }
            left = left - counts;
            counts.store(&mut by_lane);
            for lane in 0..F::LANES {
                vectors[lane * dimension + colour] = by_lane[lane];
            }
        }
    }

    /// Returns the vectors that are too few for the lanes.
    #[inline(always)]
    fn invert_in_lanes<'v, I: Isa>(&self, isa: I, vectors: &'v mut [u64]) -> &'v mut [u64] {
        let mut groups = vectors.chunks_exact_mut(Wide::<f64, I>::LANES * self.colours.len());
        for group in groups.by_ref() {
            self.invert::<Wide<f64, I>>(Paired(isa), group);
        }
        groups.into_remainder()
    }

    #[inline(never)]
    fn invert_singly(&self, cpu: crate::Cpu, vectors: &mut [u64]) {
        #[inline(always)]
        fn on<I: Isa>(isa: I, sampler: &MultivariateHypergeometric<'_>, vector: &mut [u64]) {
            sampler.invert::<I::F64>(isa, vector);
        }
        for vector in vectors.chunks_exact_mut(self.colours.len()) {
            dispatch_one!(cpu, |isa| on(isa, self, vector));
        }
    }

    fn draw_in_turn(&self, source: &mut AnySource<'_>, out: &mut [u64]) {
        let (mut left, mut others) = (self.draws, self.population);
        for (count, &items) in out.iter_mut().zip(self.colours) {
            others -= items;
            *count = left;
            if left > 0
                && others > 0
                && let Ok(share) = &Hypergeometric::new(items, others, left)
            {
                *count = share.draw(source);
            }
            left -= *count;
        }
    }
}

impl VectorSampler for MultivariateHypergeometric<'_> {
    type Component = u64;
    type Real = f64;

    #[inline(always)]
    fn components(&self) -> usize {
        self.colours.len()
    }

    fn draw_vector<W: WordSource + ?Sized>(&self, source: &mut W, out: &mut [u64]) {
        if self.is_inverted {
            source.draw_words(out);
            self.invert_singly(source.cpu(), out);
        } else {
            source.erased(|source| self.draw_in_turn(source, out));
        }
    }

    fn draw_vectors<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        let cpu = rng.head.cpu();
        if !(self.is_inverted && cpu.has_vectors()) {
            return out
                .chunks_exact_mut(self.components())
                .for_each(|vector| self.draw_vector(rng, vector));
        }
        rng.fill_words(out);
        let rest = dispatch_vectors!(cpu, |isa| self.invert_in_lanes(isa, out));
        self.invert_singly(cpu, rest);
    }
}

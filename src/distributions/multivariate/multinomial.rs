//! The multinomial distribution.

use super::vectors::VectorSampler;
use crate::distributions::choice::weighted::largest_weight;
use crate::distributions::discrete::binomial::Binomial;
use crate::math::elementary::Lanes;
use crate::sampling::checks::require;
use crate::sampling::sampler::Sampler;
use crate::simd::{Float, Int, Isa, Vector, dispatch};
use crate::stream::{AnySource, WordSource};
use crate::{Cpu, Error, Generator, Store};

/// Up to this many trials, and this many for each binomial that it saves, it is faster to make every trial.
const MOST_TRIALS: usize = 128;
const TRIALS_PER_BINOMIAL: u64 = 32;
/// A fill draws the words of several vectors at once: a wide load must wait for words that were only just copied.
const WORDS_AT_ONCE: usize = 2 * MOST_TRIALS;
/// The lanes of the widest register.
const MOST_LANES: usize = 8;

/// Multinomial: how many of `trials` independent trials end in each category. The counts sum to `trials`.
///
/// The mass is `trials!` times the product of `p[i]^x[i] / x[i]!`. The probabilities `p` are divided by their sum, as in
/// R and GSL, so any weights will do. NumPy's `multinomial(n, pvals)` gives the last category what the others leave of
/// 1 instead. C++ has none.
///
/// ```
/// use lanerng::{Rng, dist::Multinomial};
///
/// let mut counts = [0; 3];
/// <Rng>::new(42).fill_vectors(&Multinomial::new(1000, &[0.2, 0.3, 0.5])?, &mut counts)?;
/// assert_eq!(counts.iter().sum::<u64>(), 1000);
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Multinomial<'a> {
    trials: u64,
    probabilities: &'a [f64],
    /// A power of two that keeps the sum of the probabilities far from both ends of the floats.
    unit: f64,
}

impl<'a> Multinomial<'a> {
    /// The probabilities must be finite, none negative and one positive. Every `u64` is a valid number of trials.
    #[inline]
    pub fn new(trials: u64, probabilities: &'a [f64]) -> Result<Self, Error> {
        require(!probabilities.is_empty(), Error::BadDimension)?;
        let largest = largest_weight(probabilities).ok_or(Error::BadProbabilities)?;
        let exponent =
            if largest.to_bits() < 1e100_f64.to_bits() { 1023 + 200 } else { 1023 - 200 };
        Ok(Self { trials, probabilities, unit: f64::from_bits(exponent << 52) })
    }

    #[inline(always)]
    fn makes_every_trial(&self) -> bool {
        let binomials = self.probabilities.len() as u64 - 1;
        self.trials <= (TRIALS_PER_BINOMIAL * binomials).min(MOST_TRIALS as u64)
    }

    #[inline(always)]
    fn running_sums(&self) -> impl Iterator<Item = f64> {
        self.probabilities.iter().scan(0.0, |sum, probability| {
            *sum += probability * self.unit;
            Some(*sum)
        })
    }

    /// From the last category down, each takes a binomial share of the trials that are left.
    fn split_by_binomials(&self, source: &mut AnySource<'_>, out: &mut [u64]) {
        out.iter_mut().zip(self.running_sums()).for_each(|(entry, sum)| *entry = sum.to_bits());
        let mut left = self.trials;
        for category in (1..out.len()).rev() {
            let (own, others) =
                (self.probabilities[category] * self.unit, f64::from_bits(out[category - 1]));
            let (sum, mut rarer) = (f64::from_bits(out[category]), 0);
            // The rarer side is drawn, because a probability near 1 cannot hold its complement.
            if left > 0
                && own.min(others) > 0.0
                && let Ok(binomial) = &Binomial::new(left, own.min(others) / sum)
            {
                rarer = binomial.draw(source);
            }
            out[category] = if own > others { left - rarer } else { rarer };
            left -= out[category];
        }
        out[0] = left;
    }

    /// Makes whole vectors from one of `words` for each trial. A register's worth of spare words must follow those.
    fn count_trials(&self, cpu: Cpu, words: &mut [u64], out: &mut [u64]) {
        dispatch!(cpu, |isa| self.count_trials_on(isa, words, out));
    }

    #[inline(always)]
    fn count_trials_on<I: Isa>(&self, isa: I, words: &mut [u64], out: &mut [u64]) {
        let total = I::F64::splat(isa, self.running_sums().last().unwrap_or_default());
        for register in words.chunks_exact_mut(I::F64::LANES) {
            (I::F64::open_unit(Vector::load(isa, register)) * total).to_bits().store(register);
        }
        for (index, counts) in out.chunks_exact_mut(self.probabilities.len()).enumerate() {
            self.count_points(isa, &words[index * self.trials as usize..], total, counts);
        }
    }

    /// Counts the trials whose points, which are uniform up to `total`, lie between each running sum and the one before.
    #[inline(always)]
    fn count_points<I: Isa>(&self, isa: I, points: &[u64], total: I::F64, counts: &mut [u64]) {
        let (lanes, trials) = (I::F64::LANES, self.trials as usize);
        let (whole_registers, rest) = points.split_at(trials - trials % lanes);
        // A lane past the last trial lies below no sum.
        let last_register = I::F64::from_int(Int::lane_numbers(isa)).if_below(
            total.broadcast((trials % lanes) as f64),
            I::F64::from_bits(Vector::load(isa, rest)),
            total,
        );
        let mut counted = 0;
        for (count, sum) in counts.iter_mut().zip(self.running_sums()) {
            let sum = total.constant(sum);
            let mut below = last_register.count_if_below(sum, total.broadcast_bits(0));
            for register in whole_registers.chunks_exact(lanes) {
                below = I::F64::from_bits(Vector::load(isa, register)).count_if_below(sum, below);
            }
            let mut by_lane = [0; MOST_LANES];
            below.store(&mut by_lane);
            let below: u64 = by_lane[..lanes].iter().sum();
            (*count, counted) = (below - counted, below);
        }
    }

    /// Draws whole vectors whose trials, with [`MOST_LANES`] more, fit in `room`.
    #[inline(always)]
    fn draw_trials<W: WordSource + ?Sized>(
        &self,
        source: &mut W,
        room: &mut [u64],
        out: &mut [u64],
    ) {
        let words = out.len() / self.probabilities.len() * self.trials as usize;
        source.draw_words(&mut room[..words]);
        self.count_trials(source.cpu(), &mut room[..words + MOST_LANES], out);
    }
}

impl VectorSampler for Multinomial<'_> {
    type Component = u64;
    type Real = f64;

    #[inline(always)]
    fn components(&self) -> usize {
        self.probabilities.len()
    }

    fn draw_vector<W: WordSource + ?Sized>(&self, source: &mut W, out: &mut [u64]) {
        if self.makes_every_trial() {
            self.draw_trials(source, &mut [0; MOST_TRIALS + MOST_LANES], out);
        } else {
            source.erased(|source| self.split_by_binomials(source, out));
        }
    }

    fn draw_vectors<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        if !self.makes_every_trial() {
            return out
                .chunks_exact_mut(self.components())
                .for_each(|vector| rng.erased(|source| self.split_by_binomials(source, vector)));
        }
        let room = &mut [0; WORDS_AT_ONCE + MOST_LANES];
        let at_once = WORDS_AT_ONCE / (self.trials as usize).max(1);
        for vectors in out.chunks_mut(at_once.saturating_mul(self.components())) {
            self.draw_trials(rng, room, vectors);
        }
    }
}

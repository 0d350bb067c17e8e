//! The geometric distribution.

use core::ops::Range;

use bytemuck::must_cast_slice_mut;

use crate::distributions::continuous::inversion::{LnSurvival, survival};
use crate::math::elementary::{Lanes, in_one_lane, open_unit};
use crate::math::estimates::{CLOSE_LN_ERROR, LEAST_FOR_CLOSE_LN, close_ln};
use crate::sampling::checks::require;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_between, is_ordinary, protected};
use crate::simd::{Float, Int, Isa, Paired, Vector, WordMap, dispatch_vectors};
use crate::stream::WordSource;
use crate::{Cpu, Error, Generator, Store};

/// One word resolves the counts well down to this rate.
const FINEST_RATE: f64 = 1.0 / (1 << 20) as f64;

/// At lower rates, too many estimates land near a whole number. At higher ones, rounding would outweigh their error.
const RATES_TO_ESTIMATE: Range<f64> = 1.0 / 512.0..8.0;
const LEAST_TO_ESTIMATE: usize = 64;

const LEAST_P: f64 = 1.0 / (1_u64 << 58) as f64;

/// The number of failures before the first success, as in `std::geometric_distribution`: the whole
/// part of an exponential.
///
/// For `p` below 2^-20, one `f64` would leave gaps between the counts, so a second word gives their low
/// bits, which are independent of the high ones.
#[derive(Clone, Copy, Debug)]
pub struct Geometric {
    /// Its constant is `ln(1 - p) 2^low_bits`.
    high_part: ByFormula<Self, f64, 1, 1>,
    low_bits: u32,
}

impl Geometric {
    /// Needs `2^-58 <= p <= 1`, so that every variate fits a `u64`.
    pub fn new(p: f64) -> Result<Self, Error> {
        protected(is_between(p, LEAST_P, 1.0), move || {
            require((LEAST_P..=1.0).contains(&p), Error::BadGeometricProbability)?;
            let mut rate =
                if p < 1.0 { -in_one_lane!(Cpu::best(), -p, |x| x.ln_1p()) } else { f64::MAX };
            let mut low_bits = 0;
            while rate < FINEST_RATE {
                (rate, low_bits) = (2.0 * rate, low_bits + 1);
            }
            Ok(Self { high_part: ByFormula::with_constants([-rate], is_ordinary(rate)), low_bits })
        })
    }

    /// Replaces words with their counts. An estimate in `f32` from the top half of a word gives the count, unless it
    /// lands near a whole number.
    #[inline(always)]
    fn estimate_all<I: Isa>(&self, isa: I, cpu: Cpu, words: &mut [u64]) {
        /// The logarithm's own, and what the cut word and three roundings add to it.
        const LN_ERROR: f64 = CLOSE_LN_ERROR + 3e-6;
        let (minus_rate, lanes, zero) =
            (self.high_part.constants[0], I::F32::LANES, I::F32::splat(isa, 0.0));
        let (factor, clearance) =
            (zero.broadcast(1.0 / minus_rate), zero.broadcast(0.5 + LN_ERROR / minus_rate));
        let mut steps = words.chunks_exact_mut(lanes);
        for step in steps.by_ref() {
            // Every vector backend is little-endian.
            let halves: &mut [u32] = must_cast_slice_mut(step);
            let (_, tops) =
                I::U32::load(isa, halves).split_pairs(I::U32::load(isa, &halves[lanes..]));
            let share = survival::<I::F32>(tops);
            let from_middle = close_ln(share).mul_add(factor, zero.broadcast(-0.5));
            let nearest = (from_middle + zero.rounder()) - zero.rounder();
            if (from_middle - nearest).abs().all_below(clearance)
                & zero.broadcast(LEAST_FOR_CLOSE_LN).all_below(share)
            {
                let (front, back) = from_middle.to_integer().join_pairs(zero.to_bits());
                front.store(halves);
                back.store(&mut halves[lanes..]);
            } else {
                (&self.high_part).in_place(cpu, must_cast_slice_mut(step));
            }
        }
        (&self.high_part).in_place(cpu, must_cast_slice_mut(steps.into_remainder()));
    }

    /// The low bits of a count: an exponential cut off at 1, by inversion.
    fn low_part(self, cpu: Cpu, word: u64) -> u64 {
        let rate = -self.high_part.constants[0];
        // The series of u (1 - exp(-rate)).
        let probability = open_unit(word) * rate * (1.0 - rate / 2.0 * (1.0 - rate / 3.0));
        let fraction = in_one_lane!(cpu, -probability, |x| x.ln_1p()) / -rate;
        let cells = 1_i64 << self.low_bits;
        ((fraction * cells as f64) as i64).min(cells - 1) as u64
    }
}

impl Formula<f64, 1, 1> for Geometric {
    type Standard = LnSurvival;

    #[inline(always)]
    fn serves([p]: [f64; 1]) -> bool {
        // The rate is at least `p`, so one word is enough.
        is_between(p, 2.0 * FINEST_RATE, 1.0)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([p]: [F; 1]) -> [F; 1] {
        [(p.broadcast(0.0) - p).ln_1p()]
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = f64>>([minus_rate]: [F; 1], ln_survival: F) -> F {
        F::from_bits((ln_survival / minus_rate).truncated())
    }
}

impl Sampler for Geometric {
    type Value = u64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.high_part.is_ordinary()
    }

    #[inline]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        let high = self.high_part.draw(source).to_bits();
        if self.low_bits == 0 {
            return high;
        }
        (high << self.low_bits) + self.low_part(source.cpu(), source.draw_u64())
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [u64]) {
        let (rate, cpu) = (-self.high_part.constants[0], rng.head.cpu());
        if cpu.has_vectors() && out.len() >= LEAST_TO_ESTIMATE && RATES_TO_ESTIMATE.contains(&rate)
        {
            rng.fill_pieces(out, |words| {
                dispatch_vectors!(cpu, |isa| self.estimate_all(Paired(isa), cpu, words))
            });
        } else if self.low_bits == 0 {
            self.high_part.draw_many(rng, must_cast_slice_mut(out));
        } else {
            out.fill_with(|| self.draw(rng));
        }
    }
}

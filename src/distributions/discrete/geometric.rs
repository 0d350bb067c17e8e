//! The geometric distribution.

use bytemuck::must_cast_slice_mut;

use crate::distributions::continuous::inversion::LnSurvival;
use crate::math::elementary::{Lanes, in_one_lane, open_unit};
use crate::sampling::checks::require;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_between, is_ordinary, protected};
use crate::stream::WordSource;
use crate::{Cpu, Error, Generator, Store};

/// One word resolves the counts well down to this rate.
const FINEST_RATE: f64 = 1.0 / (1 << 20) as f64;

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
        if self.low_bits == 0 {
            self.high_part.draw_many(rng, must_cast_slice_mut(out));
        } else {
            out.fill_with(|| self.draw(rng));
        }
    }
}

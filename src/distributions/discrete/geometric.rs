//! The geometric distribution.

use crate::distributions::continuous::exponential::{draw_ln_survival, survival};
use crate::math::elementary::{Lanes, in_one_lane, open_unit};
use crate::sampling::checks::require;
use crate::sampling::columns::{Domain, Kernel, Mapped, as_count};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_between, is_ordinary, protected};
use crate::stream::WordSource;
use crate::{Cpu, Error};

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
    /// `-ln(1 - p) 2^low_bits`.
    rate: f64,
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
            Ok(Self { rate, low_bits })
        })
    }

    /// The low bits of a count: an exponential cut off at 1, by inversion.
    fn low_part(self, cpu: Cpu, word: u64) -> u64 {
        let rate = self.rate;
        // The series of u (1 - exp(-rate)).
        let probability = open_unit(word) * rate * (1.0 - rate / 2.0 * (1.0 - rate / 3.0));
        let fraction = in_one_lane!(cpu, -probability, |x| x.ln_1p()) / -rate;
        let cells = 1_i64 << self.low_bits;
        ((fraction * cells as f64) as i64).min(cells - 1) as u64
    }
}

impl Sampler for Geometric {
    type Value = u64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        is_ordinary(self.rate)
    }

    #[inline]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        let high = (draw_ln_survival::<f64, W>(source) / -self.rate) as i64 as u64;
        if self.low_bits == 0 {
            return high;
        }
        (high << self.low_bits) + self.low_part(source.cpu(), source.draw_u64())
    }
}

impl Geometric {
    pub(crate) const KERNEL: Kernel<'static, u64, 1> = Kernel::direct::<Self>();
}

impl Domain<1> for Geometric {
    type Word = u64;

    #[inline(always)]
    fn contains([p]: [u64; 1]) -> bool {
        // The rate is at least `p`, so one word is enough.
        is_between(f64::from_bits(p), 2.0 * FINEST_RATE, 1.0)
    }
}

impl Mapped<1> for Geometric {
    type Real = f64;

    #[inline(always)]
    fn variate<F: Lanes<Elem = f64>>([p]: [F; 1], words: F::Bits) -> F {
        let minus_rate = (p.broadcast(0.0) - p).ln_1p();
        as_count((survival::<F>(words).ln() / minus_rate).floored())
    }
}

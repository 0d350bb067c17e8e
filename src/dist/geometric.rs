//! The geometric distribution.

use super::{Distribution, require};
use crate::math::elementary::{Lanes, in_one_lane, open_unit};
use crate::{Cpu, Error, Generator, Store};

/// One word resolves the counts well down to this rate.
const FINEST_RATE: f64 = 1.0 / (1 << 20) as f64;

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
        require((1.0 / (1_u64 << 58) as f64..=1.0).contains(&p), Error::BadGeometricProbability)?;
        let mut geometric = Self {
            rate: if p < 1.0 { -in_one_lane!(Cpu::best(), -p, |x| x.ln_1p()) } else { f64::MAX },
            low_bits: 0,
        };
        while geometric.rate < FINEST_RATE {
            geometric = Self { rate: 2.0 * geometric.rate, low_bits: geometric.low_bits + 1 };
        }
        Ok(geometric)
    }
}

impl Distribution for Geometric {
    type Value = u64;

    #[inline]
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> u64 {
        let rate = self.rate;
        let high =
            (in_one_lane!(rng.head.cpu, open_unit(!rng.next_u64()), |u| u.ln()) / -rate) as u64;
        if self.low_bits == 0 {
            return high;
        }
        // An exponential cut off at 1, by inversion. The series is 1 - exp(-rate).
        let u = open_unit(rng.next_u64());
        let fraction =
            in_one_lane!(rng.head.cpu, -u * rate * (1.0 - rate / 2.0 * (1.0 - rate / 3.0)), |x| x
                .ln_1p())
                / -rate;
        let cells = 1_u64 << self.low_bits;
        high * cells + ((fraction * cells as f64) as u64).min(cells - 1)
    }
}

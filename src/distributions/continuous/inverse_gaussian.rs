//! The inverse Gaussian distribution (Michael, Schucany and Haas, "Generating random variates using transformations
//! with multiple roots", 1976).

use super::gamma_inputs::NormalAndUniform;
use super::normal::REACH;
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, positive};
use crate::sampling::columns::MOST_WORDS;
use crate::sampling::in_turn::{InTurn, by_rejection};
use crate::sampling::rejection::{ByRejection, Rejection};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_ordinary, protected};

/// Inverse Gaussian, or Wald. Each variate takes two words: a normal gives two roots, and a uniform chooses.
#[derive(Clone, Copy, Debug)]
pub struct InverseGaussian(ByRejection<Self, f64, 2, 2>);
sampler_by_field!(InverseGaussian => f64);

impl InverseGaussian {
    pub(crate) const IN_TURN: InTurn<u64> = by_rejection::<Self, f64, 2, 2>;

    /// Needs a positive `mean` and `shape`, with `mean (2 + 85 mean / shape)` finite.
    #[inline]
    pub fn new(mean: f64, shape: f64) -> Result<Self, Error> {
        let parameters = [mean.to_bits(), shape.to_bits()];
        let ordinary = Self::serves(parameters);
        protected(ordinary, move || {
            if !ordinary {
                let ratio =
                    positive(mean, Error::BadPositiveMean)? / positive(shape, Error::BadShape)?;
                fits::<f64>(mean * (2.0 + REACH * REACH * ratio))?;
            }
            Ok(Self(ByRejection::new(parameters, ordinary)))
        })
    }
}

/// It never rejects.
impl Rejection<f64, 2, 2> for InverseGaussian {
    type Value = f64;
    type Inputs = NormalAndUniform;
    const WORDS: usize = 2;
    const IS_POSITIVE: bool = true;

    #[inline(always)]
    fn serves([mean, shape]: [u64; 2]) -> bool {
        is_ordinary(f64::from_bits(mean)) & is_ordinary(f64::from_bits(shape))
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([mean, shape]: [F::Bits; 2]) -> [F; 2] {
        let mean = F::from_bits(mean);
        [mean, (mean / F::from_bits(shape)).sqrt() * mean.broadcast(0.5)]
    }

    /// The roots are the mean times and over a `growth`, in a form that has no cancellation.
    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        [mean, spread]: [F; 2],
        [normal, u, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let (one, h) = (mean.broadcast(1.0), F::from_bits(normal).abs() * spread);
        let root_of_growth = h + h.mul_add(h, one).sqrt();
        let growth = root_of_growth * root_of_growth;
        Some((F::from_bits(u) * (one + growth)).if_below_by_chance(
            growth,
            mean / growth,
            mean * growth,
        ))
    }

    fn fallback(&[mean, _]: &[f64; 2]) -> f64 {
        mean
    }
}

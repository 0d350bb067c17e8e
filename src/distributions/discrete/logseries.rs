//! The logarithmic distribution (Kemp, "Efficient generation of logarithmically distributed pseudo-random variables", 1981).

use super::counts::whole_part;
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::require;
use crate::sampling::columns::MOST_WORDS;
use crate::sampling::in_turn::{InTurn, by_rejection};
use crate::sampling::rejection::{ByRejection, PlainWords, Rejection};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_between, protected};

/// The logarithmic series, from 1 up: a geometric count of trials whose chance of success is `(1 - p)^u`, for a uniform
/// `u`. It takes two words.
#[derive(Clone, Copy, Debug)]
pub struct Logseries(ByRejection<Self, f64, 1, 1>);
sampler_by_field!(Logseries => u64);

impl Logseries {
    pub(crate) const IN_TURN: InTurn<u64> = by_rejection::<Self, f64, 1, 1>;

    /// Needs `0 <= p < 1`.
    #[inline]
    pub fn new(p: f64) -> Result<Self, Error> {
        let ordinary = is_between(p, 1e-30, 1.0);
        protected(ordinary, move || {
            require((0.0..1.0).contains(&p), Error::BadSeriesProbability)?;
            Ok(Self(ByRejection::new_fused([p.to_bits()], ordinary)))
        })
    }
}

impl Rejection<f64, 1, 1> for Logseries {
    type Value = u64;
    type Inputs = PlainWords;
    const WORDS: usize = 2;

    #[inline(always)]
    fn serves([p]: [u64; 1]) -> bool {
        is_between(f64::from_bits(p), 0.0, 1.0)
    }

    /// `ln(1 - p)`.
    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([p]: [F::Bits; 1]) -> [F; 1] {
        let p = F::from_bits(p);
        [(p.broadcast(0.0) - p).ln_1p()]
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        [ln_rest]: [F; 1],
        [first, second, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let success = (F::open_unit(first) * ln_rest).exp();
        // Where a success is certain, the logarithm of 0 is -709, which is as good as minus infinity.
        let failures = F::open_unit(second).ln() / (success.broadcast(0.0) - success).ln_1p();
        Some(F::from_bits(whole_part(failures).1 + success.broadcast_bits(1)))
    }

    fn fallback(_: &[f64; 1]) -> u64 {
        1
    }
}

//! The triangular distribution.

use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, require};
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::sampler_by_field;
use crate::sampling::standard::Open;
use crate::simd::environment::{has_ordinary_size, is_ordinary_or_zero, protected};

/// Triangular on [low, high] with its peak at `mode`, by inversion.
#[derive(Clone, Copy, Debug)]
pub struct Triangular<R = f64>(ByFormula<Self, R, 3, 3>);
sampler_by_field!(Triangular<R> => R);

impl<R: Precision> Triangular<R> {
    /// Needs `low <= mode <= high` and `low < high`, with `high - low` finite.
    #[inline]
    pub fn new(low: R, mode: R, high: R) -> Result<Self, Error> {
        let ordinary =
            is_ordinary_or_zero(low) & is_ordinary_or_zero(mode) & is_ordinary_or_zero(high);
        protected(
            ordinary,
            #[inline(always)]
            move || {
                let are_finite = ordinary || low.into().is_finite() && high.into().is_finite();
                require(are_finite && low < high, Error::BadRange)?;
                require(low <= mode && mode <= high, Error::BadMode)?;
                if !ordinary {
                    fits::<R>((high - low).into())?;
                }
                Ok(Self(ByFormula::new([low, mode, high], ordinary)))
            },
        )
    }
}

impl<R: Precision> Formula<R, 3, 3> for Triangular<R> {
    type Standard = Open;
    const FUSES: bool = true;
    const IS_LONG: bool = false;

    #[inline(always)]
    fn serves([low, mode, high]: [R; 3]) -> bool {
        has_ordinary_size(low)
            & has_ordinary_size(high)
            & (low < high)
            & (low <= mode)
            & (mode <= high)
    }

    /// The two ends, and the share of the variates that lie below the mode.
    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>([low, mode, high]: [F; 3]) -> [F; 3] {
        [low, high, (mode - low) / (high - low)]
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>([low, high, share]: [F; 3], u: F) -> F {
        let one = low.broadcast(1.0);
        // Measured from the end on the variate's side of the mode.
        let (end, way) = (
            u.if_below_by_chance(share, low, high),
            u.if_below_by_chance(share, high - low, low - high),
        );
        let area = u.if_below_by_chance(share, u, one - u)
            * u.if_below_by_chance(share, share, one - share);
        (end + way * area.sqrt()).at_least(low).at_most(high)
    }
}

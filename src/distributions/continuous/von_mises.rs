//! The von Mises distribution (Best and Fisher, "Efficient simulation of the von Mises distribution", 1979).
//!
//! The proposal is theirs, a wrapped Cauchy, but is written in the tangent of half the angle. Their cosine would
//! lose the digits of a small angle, and so fail for a large concentration.

use core::f64::consts::{PI, TAU};

use super::inversion::nearer_tail;
use crate::Error;
use crate::math::elementary::{Lanes, lane};
use crate::math::turns::without_whole_turns;
use crate::sampling::checks::require;
use crate::sampling::columns::MOST_WORDS;
use crate::sampling::in_turn::{InTurn, by_rejection};
use crate::sampling::rejection::{
    ByRejection, PlainWords, Rejection, accept_if_below, with_rejections_of,
};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{
    is_between, is_ordinary, is_ordinary_or_less, is_ordinary_or_zero, protected,
};
use crate::simd::{Scalar, Vector};

/// Von Mises: an angle from -π to π. Each attempt takes two words, and at least 65% succeed.
#[derive(Clone, Copy, Debug)]
pub struct VonMises(ByRejection<Self, f64, 2, 3>);
sampler_by_field!(VonMises => f64);

impl VonMises {
    pub(crate) const IN_TURN: InTurn<u64> = by_rejection::<Self, f64, 2, 3>;

    /// Needs a finite `mean`, in radians, and a finite `kappa >= 0`.
    #[inline]
    pub fn new(mean: f64, kappa: f64) -> Result<Self, Error> {
        let ordinary = is_ordinary_or_zero(mean)
            && is_within_a_turn(mean)
            && (is_ordinary(kappa) || kappa.to_bits() == 0);
        protected(
            ordinary,
            #[inline(always)]
            move || {
                require(mean.is_finite(), Error::BadMean)?;
                require(kappa >= 0.0 && kappa.is_finite(), Error::BadConcentration)?;
                let mean = if is_within_a_turn(mean) { mean } else { reduced(mean, kappa) };
                Ok(Self(ByRejection::new_fused([mean.to_bits(), kappa.to_bits()], ordinary)))
            },
        )
    }
}

#[inline(always)]
fn is_within_a_turn(angle: f64) -> bool {
    is_between(angle.abs(), 0.0, TAU)
}

/// A `mean` of more than a turn, moved to within one.
///
/// `TAU` is 2π less 4e-17 of it, so its remainder is off by that share of the mean. It serves while that is below a
/// thousandth of a radian and of the standard deviation, and for a `kappa` of 0, which has no centre. Moving this limit
/// changes the variates.
#[cold]
fn reduced(mean: f64, kappa: f64) -> f64 {
    const LARGEST_FOR_REMAINDER: f64 = 2.5e13;
    if kappa == 0.0 || mean.abs() <= LARGEST_FOR_REMAINDER / libm::sqrt(kappa.max(1.0)) {
        libm::fmod(mean, TAU)
    } else {
        without_whole_turns(mean)
    }
}

impl Rejection<f64, 2, 3> for VonMises {
    type Value = f64;
    type Inputs = PlainWords;
    const WORDS: usize = 2;

    #[inline(always)]
    fn serves([mean, kappa]: [u64; 2]) -> bool {
        is_within_a_turn(f64::from_bits(mean)) & is_ordinary_or_less(f64::from_bits(kappa))
    }

    /// The mean, the paper's c at the mean, and the scale of the tangent.
    #[inline(always)]
    fn constants<F: Lanes<Elem = f64>>([mean, kappa]: [F::Bits; 2]) -> [F; 3] {
        let kappa = F::from_bits(kappa);
        let (quarter, capped) = (kappa.broadcast(0.25), kappa.at_most(kappa.broadcast(1e100)));
        let half_c =
            quarter + kappa.broadcast(0.125) / ((quarter + capped * capped).sqrt() + capped);
        [F::from_bits(mean), half_c + half_c, (half_c / (half_c + kappa)).sqrt()]
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = f64>>(
        [mean, c_at_mean, scale]: [F; 3],
        [first, second, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        // Half the proposed angle is that of the point (x, y).
        let (p, signs) = nearer_tail::<F>(first);
        let (x, cos) = p.sin_cos_of_half_turns();
        let y = scale * cos;
        let c = c_at_mean / x.mul_add(x, y * y);
        // It accepts with the probability c exp(1 - c).
        let accepted =
            accept_if_below((F::open_unit(second) / c).ln(), c.broadcast(1.0) - c, mean)?;
        let angle = mean + (y.angle_over(x) * c.broadcast(2.0)).with_signs(signs);
        Some(with_rejections_of(accepted, wrapped(angle)))
    }

    fn fallback(&[mean, ..]: &[f64; 3]) -> f64 {
        wrapped(lane(Scalar, mean)).only()
    }
}

/// An angle within a turn and a half of 0, moved into [-π, π].
#[inline(always)]
fn wrapped<F: Lanes>(angle: F) -> F {
    let (half_turn, size) = (angle.broadcast(PI), angle.abs());
    let turned = (size - angle.broadcast(TAU)).at_most(half_turn).with_signs(angle.to_bits());
    half_turn.if_below_by_chance(size, turned, angle)
}

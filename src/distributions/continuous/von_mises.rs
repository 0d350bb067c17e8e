//! The von Mises distribution (Best and Fisher, "Efficient simulation of the von Mises distribution", 1979).
//!
//! The proposal is theirs, a wrapped Cauchy, but is written in the tangent of half the angle. Their cosine would
//! lose the digits of a small angle, and so fail for a large concentration.

use core::f64::consts::{PI, TAU};

use super::normal_inverse::nearer_tail;
use crate::math::elementary::{Lanes, lane};
use crate::math::turns::without_whole_turns;
use crate::sampling::checks::require;
use crate::sampling::columns::{Domain, Kernel, MOST_WORDS, is_tame_or_less};
use crate::sampling::rejection::accept_if_below;
use crate::sampling::sampler::Sampler;
use crate::sampling::trials::{Trial, Trials};
use crate::simd::environment::{is_between, is_ordinary, is_ordinary_or_zero, protected};
use crate::simd::{Scalar, Vector};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Von Mises: an angle from -π to π. Each attempt takes two words, and at least 65% succeed.
#[derive(Clone, Copy, Debug)]
pub struct VonMises {
    trials: Trials<WrappedCauchy, 2, 3>,
    ordinary: bool,
}

impl VonMises {
    pub(crate) const KERNEL: Kernel<'static, u64, 2> =
        Kernel::Attempts(&[Trials::<WrappedCauchy, 2, 3>::METHOD]);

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
                Ok(Self { trials: Trials::new([mean.to_bits(), kappa.to_bits()]), ordinary })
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

#[derive(Clone, Copy, Debug)]
struct WrappedCauchy;

impl Domain<2> for WrappedCauchy {
    type Word = u64;

    #[inline(always)]
    fn contains([mean, kappa]: [u64; 2]) -> bool {
        is_within_a_turn(f64::from_bits(mean)) & is_tame_or_less::<f64>(kappa)
    }
}

impl Trial<2, 3> for WrappedCauchy {
    const WORDS: usize = 2;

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
    ) -> F {
        // Half the proposed angle is that of the point (x, y).
        let (p, signs) = nearer_tail::<F>(first);
        let (x, cos) = p.sin_cos_of_half_turns();
        let y = scale * cos;
        let c = c_at_mean / x.mul_add(x, y * y);
        // It accepts with the probability c exp(1 - c).
        let (ln_share, limit) = ((F::open_unit(second) / c).ln(), c.broadcast(1.0) - c);
        if F::LANES == 1 && !ln_share.all_below(limit) {
            return c.broadcast(f64::NAN);
        }
        let angle = mean + (y.angle_over(x) * c.broadcast(2.0)).with_signs(signs);
        accept_if_below(ln_share, limit, wrapped(angle))
    }

    fn fallback(&[mean, ..]: &[f64; 3]) -> u64 {
        wrapped(lane(Scalar, mean)).only().to_bits()
    }
}

/// An angle within a turn and a half of 0, moved into [-π, π].
#[inline(always)]
fn wrapped<F: Lanes>(angle: F) -> F {
    let (half_turn, size) = (angle.broadcast(PI), angle.abs());
    let turned = (size - angle.broadcast(TAU)).at_most(half_turn).with_signs(angle.to_bits());
    half_turn.if_below_by_chance(size, turned, angle)
}

impl Sampler for VonMises {
    type Value = f64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        f64::from_bits(self.trials.draw(source))
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        self.trials.fill(rng, out, |rng| self.draw(rng), f64::from_bits);
    }
}

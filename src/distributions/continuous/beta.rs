//! The beta distribution, from two gamma variates.

use super::gamma_pair::{Combination, GammaPair, ln_ratio_of_boosts};
use super::standard_gamma::Parts;
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::positive;
use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::Kernels;
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_ordinary, protected};

/// Beta on (0, 1): `X / (X + Y)` for gamma variates of shapes `a` and `b`.
#[derive(Clone, Copy, Debug)]
pub struct Beta(GammaPair<Share>);
sampler_by_field!(Beta => f64);

impl Beta {
    pub(crate) const KERNELS: Kernels<u64> = GammaPair::<Share>::KERNELS;
    pub(crate) const IN_TURN: InTurn<u64> = GammaPair::<Share>::IN_TURN;

    /// Needs positive, finite shapes.
    #[inline]
    pub fn new(a: f64, b: f64) -> Result<Self, Error> {
        protected(is_ordinary(a) && is_ordinary(b), move || {
            let (a, b) = (positive(a, Error::BadShape)?, positive(b, Error::BadShape)?);
            Ok(Self(GammaPair::new(a, b)))
        })
    }
}

#[derive(Clone, Copy, Debug)]
struct Share;

impl Combination for Share {
    const SHAPE_PER_PARAMETER: f64 = 1.0;

    /// With a small shape the gammas themselves could underflow, so only the ratio of their boosts is applied, to the
    /// one that it makes smaller.
    #[inline(always)]
    fn combine<F: Lanes<Elem = f64>>(shapes: [F; 2], [x, y]: [Parts<F>; 2], least: f64) -> F {
        if !(x.any_boosted || y.any_boosted) {
            return share((x.gamma, y.gamma), least);
        }
        let (ln_ratio, zero) = (ln_ratio_of_boosts(shapes, [x, y]), x.gamma.broadcast(0.0));
        let shrunk =
            ln_ratio.at_most(zero - ln_ratio).exp_times(ln_ratio.if_below(zero, x.gamma, y.gamma));
        share(
            (ln_ratio.if_below(zero, shrunk, x.gamma), ln_ratio.if_below(zero, y.gamma, shrunk)),
            least,
        )
    }
}

/// `x / (x + y)`, from `least` up and below 1.
#[inline(always)]
fn share<F: Lanes<Elem = f64>>((x, y): (F, F), least: f64) -> F {
    let (half, one) = (x.broadcast(0.5), x.broadcast(1.0));
    // Halved so that the sum cannot overflow. The smaller share is the accurate one.
    let smaller = x.at_most(y) / (x * half + y * half) * half;
    let share = x.if_below(y, smaller, one - smaller);
    share.at_least(x.constant(least)).at_most(x.broadcast(1.0_f64.next_down()))
}

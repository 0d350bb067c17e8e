//! The lognormal distribution.

use bytemuck::must_cast_slice_mut;

use super::normal::Normal;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{least_variate, smallest};
use crate::sampling::distribution::Precision;
use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::{AnyKernel, Kernels};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::is_between;
use crate::simd::{BitLanes, Float, Isa, Real, WordMap};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// Lognormal: the exponential of a [`Normal`].
#[derive(Clone, Copy, Debug)]
pub struct LogNormal<R = f64> {
    logarithm: Normal<R>,
    ordinary: bool,
}

impl<R: Precision> LogNormal<R> {
    /// Takes the mean and standard deviation of the logarithm, as [`Normal::new`] does.
    #[inline]
    pub fn new(mean: R, sd: R) -> Result<Self, Error> {
        let logarithm = Normal::new(mean, sd)?;
        // The logarithm then stays below 660 (80) in size, so nothing overflows or underflows.
        let (mean_limit, sd_limit) = if R::DIGITS == 53 { (200.0, 50.0) } else { (34.0, 5.0) };
        let ordinary = logarithm.is_ordinary()
            && is_between(mean.magnitude(), 0.0, mean_limit)
            && is_between(sd, 0.0, sd_limit);
        Ok(Self { logarithm, ordinary })
    }

    #[inline(always)]
    fn exp(&self) -> Exp<R> {
        Exp { least: least_variate(self.ordinary) }
    }
}

/// The exponential of the float whose bits it is given.
#[derive(Clone, Copy)]
pub struct Exp<R> {
    pub least: R,
}

impl<R: Real> WordMap<R> for Exp<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, bits: BitLanes<R, I>) -> R::Lanes<I> {
        R::Lanes::<I>::from_bits(bits).exp().kept_finite_from(self.least)
    }
}

impl<R: Precision> Sampler for LogNormal<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        self.exp().one_on(source.cpu(), bytemuck::must_cast(self.logarithm.draw(source)))
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        for piece in out.chunks_mut(2048) {
            self.logarithm.draw_many(rng, piece);
            self.exp().in_place(rng.head.cpu(), piece);
        }
    }
}

impl<R: Precision> LogNormal<R> {
    pub(crate) const KERNELS: Kernels<R::Bits> = Kernels::InStep(AnyKernel {
        run: |cpu, parameters, words, wanted| {
            (Normal::<R>::KERNEL.run)(cpu, parameters, words, wanted);
            Exp::<R> { least: smallest() }.in_bulk(cpu, must_cast_slice_mut(&mut words[..wanted]));
            0
        },
        ..Normal::<R>::KERNEL
    });

    pub(crate) const IN_TURN: InTurn<R::Bits> = |rng, parameters, count, words| {
        Normal::<R>::IN_TURN(rng, parameters, count, words);
        Exp::<R> { least: smallest() }
            .in_bulk(rng.head.cpu(), must_cast_slice_mut(&mut words[..1]));
    };
}

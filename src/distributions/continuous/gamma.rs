//! The gamma and chi-squared distributions.

use core::marker::PhantomData;

use super::gamma_lanes;
use super::normal_inverse::standard_normal;
use super::standard_gamma::{Parts, StandardGamma};
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, positive, smallest};
use crate::sampling::columns::{
    Attempting, Column, Domain, Kernel, MOST_WORDS, Method, Wide, Words, is_tame, starts,
};
use crate::sampling::distribution::Precision;
use crate::sampling::rejection::{Attempt, LEAST_BATCH, accept_if_below};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_ordinary, isolated, protected};
use crate::simd::{BitLanes, Float, Isa, Paired, Real, Vector, dispatch_one};
use crate::stream::WordSource;
use crate::{Error, Generator, Store};

/// A boost down to the exponential of minus this leaves an ordinary variate far from underflow.
const MILD_BOOST: f64 = 100.0;

/// Gamma, with mean `shape * scale`. Each attempt takes two words, and at least 95% succeed.
#[derive(Clone, Copy, Debug)]
pub struct Gamma<R = f64> {
    standard: StandardGamma,
    scale: R,
    ordinary: bool,
}

impl<R: Precision> Gamma<R> {
    /// Needs a positive, finite `shape` and `scale`, with `scale (shape + 10 sqrt(shape) + 100)` finite.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        let moderate = is_ordinary(shape) && is_ordinary(scale);
        protected(moderate, move || Self::checked(shape, scale, moderate))
    }

    /// The chi-squared distribution: shape `freedom / 2` and scale 2.
    #[inline]
    pub fn chi_squared(freedom: R) -> Result<Self, Error> {
        let moderate = is_ordinary(freedom);
        protected(moderate, move || {
            // Half the smallest subnormal would be no shape at all.
            let half = R::nearest(positive(freedom, Error::BadDegreesOfFreedom)? / 2.0);
            Self::checked(if half.into() > 0.0 { half } else { freedom }, R::nearest(2.0), moderate)
        })
    }

    #[inline(always)]
    fn checked(shape: R, scale: R, moderate: bool) -> Result<Self, Error> {
        if !moderate {
            let shape = positive(shape, Error::BadShape)?;
            let reach = shape + 10.0 * libm::sqrt(shape) + 100.0;
            fits::<R>(positive(scale, Error::BadScale)? * reach)?;
        }
        // In f32 the fourth power of a small normal underflows, for any shape.
        let ordinary = moderate && R::DIGITS == 53;
        Ok(Self { standard: StandardGamma::new(shape.into()), scale, ordinary })
    }
}

/// The variate, which may have underflowed to 0. A boost changes nothing where the shape has none.
#[inline(always)]
pub fn boosted_and_scaled<F: Lanes>(parts: Parts<F>, shape: F, scale: F, any_boosted: bool) -> F {
    let scaled = parts.gamma * scale;
    if !any_boosted {
        return scaled;
    }
    (parts.exponential / (shape.broadcast(-0.0) - shape)).exp_times(scaled)
}

/// The variate of an attempt, or a NaN where it was rejected.
#[inline(always)]
fn outcome<F: Lanes>(parts: Parts<F>, scaled: F) -> F {
    // `at_least` hides the rejections.
    accept_if_below(
        scaled.broadcast(0.0),
        parts.gamma,
        scaled.at_least(scaled.constant(smallest())),
    )
}

impl<R: Real> Gamma<R> {
    #[inline(always)]
    fn scaled<F: Lanes<Elem = R>>(&self, parts: Parts<F>) -> F {
        let (shape, scale) =
            (parts.gamma.broadcast(self.standard.shape), parts.gamma.constant(self.scale));
        boosted_and_scaled(parts, shape, scale, self.standard.is_boosted())
    }

    #[inline(always)]
    fn draw_on<I: Isa, W: WordSource + ?Sized>(&self, isa: I, source: &mut W) -> R {
        let Some(parts) = self.standard.draw::<R, I, W>(isa, source) else {
            return self.fallback();
        };
        let is_mild = !self.standard.is_boosted()
            || parts.exponential.only().into() < MILD_BOOST * self.standard.shape;
        if self.ordinary && is_mild {
            return self.scaled(parts).only();
        }
        let finish = move || {
            let floor = parts.gamma.constant(smallest());
            isa.enable(
                #[inline(always)]
                move || self.scaled(parts).at_least(floor).only(),
            )
        };
        // Otherwise the whole draw is isolated already.
        if self.ordinary { isolated(finish) } else { finish() }
    }
}

impl<R: Real> Attempt<R> for Gamma<R> {
    #[inline(always)]
    fn attempt<I: Isa>(self, [first, second, ..]: [BitLanes<R, I>; MOST_WORDS]) -> R::Lanes<I> {
        let parts =
            self.standard.attempt(standard_normal::<R::Lanes<I>>(first), Lanes::fine_unit(second));
        outcome(parts, self.scaled(parts))
    }

    fn fallback(self) -> R {
        R::nearest(self.standard.d.max(1.0) * self.scale.into())
    }
}

impl<R: Precision> Sampler for Gamma<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        dispatch_one!(source.cpu(), |isa| self.draw_on(isa, source))
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        if out.len() < LEAST_BATCH {
            return out.fill_with(|| self.draw(rng));
        }
        self.fill_accepted(rng, out, |value| value);
    }
}

impl<R: Precision> Gamma<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 2> =
        Kernel::Attempts(&[Method::of::<Shapes<R, true>>(), Method::of::<Shapes<R, false>>()]);
    pub(crate) const CHI_SQUARED_KERNEL: Kernel<'static, R::Bits, 1> =
        Kernel::Attempts(&[Method::of::<Freedoms<R, true>>(), Method::of::<Freedoms<R, false>>()]);
}

/// The shapes below 1, or the others. Kept apart, the others seldom need a logarithm.
struct Shapes<R, const BOOSTED: bool>(PhantomData<R>);

impl<R: Real, const BOOSTED: bool> Domain<2> for Shapes<R, BOOSTED> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains([shape, scale]: [R::Bits; 2]) -> bool {
        is_tame::<R>(shape)
            & is_tame::<R>(scale)
            & ((shape.into() < R::nearest(1.0).bits()) == BOOSTED)
    }
}

impl<R: Real, const BOOSTED: bool> Attempting<2> for Shapes<R, BOOSTED> {
    const WORDS: usize = 2;
    const RETRIES: bool = true;

    #[inline(always)]
    fn attempt<I: Isa>(
        isa: I,
        [shapes, scales]: &[Column<R::Bits>; 2],
        words: &mut Words<R::Bits>,
    ) {
        attempt_group::<R, I>(isa, [shapes, scales], words);
    }
}

/// One copy of this serves both kinds of shape, and the chi-squared.
#[inline(always)]
fn attempt_group<R: Real, I: Isa>(
    isa: I,
    [shapes, scales]: [&Column<R::Bits>; 2],
    words: &mut Words<R::Bits>,
) {
    let [firsts, seconds, ..] = words;
    gamma_lanes::make_normals::<R, I>(isa, firsts);
    isa.enable(
        #[inline(always)]
        move || {
            let isa = Paired(isa);
            for at in starts::<Wide<R, I>>() {
                let parts = gamma_lanes::attempt::<Wide<R, I>>(
                    shapes.load(isa, at),
                    firsts.load(isa, at),
                    seconds.load(isa, at),
                );
                firsts.store(at, parts.gamma);
                seconds.store(at, parts.exponential);
            }
            for at in starts::<Wide<R, I>>() {
                let (shape, scale): (Wide<R, I>, _) = (shapes.load(isa, at), scales.load(isa, at));
                let parts =
                    Parts { gamma: firsts.load(isa, at), exponential: seconds.load(isa, at) };
                firsts.store(
                    at,
                    outcome(
                        parts,
                        boosted_and_scaled(parts, shape, scale, gamma_lanes::any_boosted(shape)),
                    ),
                );
            }
        },
    );
}

/// [`Shapes`], by twice the shape.
struct Freedoms<R, const BOOSTED: bool>(PhantomData<R>);

impl<R: Real, const BOOSTED: bool> Domain<1> for Freedoms<R, BOOSTED> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains([freedom]: [R::Bits; 1]) -> bool {
        is_tame::<R>(freedom) & ((freedom.into() < R::nearest(2.0).bits()) == BOOSTED)
    }
}

impl<R: Real, const BOOSTED: bool> Attempting<1> for Freedoms<R, BOOSTED> {
    const WORDS: usize = 2;
    const RETRIES: bool = true;

    #[inline(always)]
    fn attempt<I: Isa>(isa: I, [freedoms]: &[Column<R::Bits>; 1], words: &mut Words<R::Bits>) {
        let (mut shapes, mut scales) = (Column::ZEROS, Column::ZEROS);
        for at in starts::<R::Lanes<I>>() {
            let freedom: R::Lanes<I> = freedoms.load(isa, at);
            shapes.store(at, freedom * freedom.broadcast(0.5));
            scales.store(at, freedom.broadcast(2.0));
        }
        attempt_group::<R, I>(isa, [&shapes, &scales], words);
    }
}

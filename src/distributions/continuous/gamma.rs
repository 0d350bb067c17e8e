//! The gamma and chi-squared distributions.

use core::marker::PhantomData;

use bytemuck::must_cast;

use super::gamma_inputs::NormalAndUniform;
use super::standard_gamma::{
    GammaConstants, StandardGamma, completed_gamma, constants_of_shape, gamma_constants,
    shape_of_freedom,
};
use crate::Error;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, positive};
use crate::sampling::columns::{Column, MOST_WORDS, Mask, Words, starts};
use crate::sampling::distribution::Precision;
use crate::sampling::in_turn::{InTurn, by_rejection};
use crate::sampling::kernel::{AnyKernel, Kernel, Kernels, Parameters, first_columns};
use crate::sampling::rejection::{ByRejection, Rejection};
use crate::sampling::sampler::sampler_by_field;
use crate::simd::environment::{is_ordinary, isolated, protected};
use crate::simd::{Isa, dispatch_vectors};

/// A boost down to the exponential of minus this leaves an ordinary variate far from underflow.
const MILD_BOOST: f64 = 100.0;

/// Gamma, with mean `shape * scale`. Each attempt takes two words, and at least 95% succeed.
#[derive(Clone, Copy, Debug)]
pub struct Gamma<R = f64>(ByRejection<Self, R, 2, 6>);
sampler_by_field!(Gamma<R> => R);

impl<R: Precision> Gamma<R> {
    pub(crate) const KERNELS: Kernels<R::Bits> = Kernels::AtOwnPace(&[
        AnyKernel::of::<Shapes<R, true>, 2>(),
        AnyKernel::of::<Shapes<R, false>, 2>(),
    ]);
    pub(crate) const CHI_SQUARED_KERNELS: Kernels<R::Bits> = Kernels::AtOwnPace(&[
        AnyKernel::of::<Shapes<R, true>, 1>(),
        AnyKernel::of::<Shapes<R, false>, 1>(),
    ]);
    pub(crate) const IN_TURN: InTurn<R::Bits> = by_rejection::<Self, R, 2, 6>;
    pub(crate) const CHI_SQUARED_IN_TURN: InTurn<R::Bits> = |rng, [freedoms, ..], count, out| {
        let parameters =
            dispatch_vectors!(rng.head.cpu(), |isa| shapes_and_scales::<R, _>(isa, freedoms));
        Self::IN_TURN(rng, &parameters, count, out);
    };

    /// Needs a positive, finite `shape` and `scale`, with `scale (shape + 10 sqrt(shape) + 100)` finite.
    #[inline]
    pub fn new(shape: R, scale: R) -> Result<Self, Error> {
        let are_ordinary = is_ordinary(shape) && is_ordinary(scale);
        protected(are_ordinary, move || Self::checked(shape, scale, are_ordinary))
    }

    /// The chi-squared distribution: shape `freedom / 2` and scale 2.
    #[inline]
    pub fn chi_squared(freedom: R) -> Result<Self, Error> {
        let are_ordinary = is_ordinary(freedom);
        protected(are_ordinary, move || {
            Self::checked(shape_of_freedom(freedom)?, R::nearest(2.0), are_ordinary)
        })
    }

    /// A draw whose first attempt the lookahead has, and is plainly accepted. It makes no call.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub(crate) fn shortcut(head: &mut crate::stream::Head, shape: R, scale: R) -> Option<R> {
        use crate::math::elementary::splat_all;
        use crate::simd::environment::{is_between, rounds_to_nearest};
        use crate::simd::{Scalar, Vector};

        let is_usual = R::DIGITS == 53 && is_between(shape, 1.0, 1e12) && is_ordinary(scale);
        (is_usual && rounds_to_nearest()).then_some(())?;
        head.take_precomputed_if::<R, NormalAndUniform, _>(|[x, u]| {
            let [shape, scale, x, u]: [R::Lanes<Scalar>; 4] =
                splat_all(Scalar, &[shape, scale, x, u]);
            let gamma =
                StandardGamma::with_constants(gamma_constants(shape)).plainly_accepted(x, u)?;
            Some((gamma * scale).only())
        })
    }

    #[inline(always)]
    fn checked(shape: R, scale: R, are_ordinary: bool) -> Result<Self, Error> {
        if !are_ordinary {
            let shape = positive(shape, Error::BadShape)?;
            let reach = shape + 10.0 * libm::sqrt(shape) + 100.0;
            fits::<R>(positive(scale, Error::BadScale)? * reach)?;
        }
        // In f32 the fourth power of a small normal underflows, for any shape.
        Ok(Self(ByRejection::new(must_cast([shape, scale]), are_ordinary && R::DIGITS == 53)))
    }
}

impl<R: Precision> Rejection<R, 2, 6> for Gamma<R> {
    type Value = R;
    type Inputs = NormalAndUniform;
    const WORDS: usize = 2;
    const DEFERS: bool = true;
    const IS_POSITIVE: bool = true;

    #[inline(always)]
    fn serves([shape, scale]: [R::Bits; 2]) -> bool {
        is_ordinary::<R>(must_cast(shape)) & is_ordinary::<R>(must_cast(scale))
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>([shape, scale]: [F::Bits; 2]) -> [F; 6] {
        with_scale(gamma_constants(F::from_bits(shape)), F::from_bits(scale))
    }

    #[inline(always)]
    fn completed<F: Lanes<Elem = R>>([constants @ .., scale]: [F; 6]) -> [F; 6] {
        with_scale(completed_gamma(constants), scale)
    }

    #[inline(always)]
    fn attempt<F: Lanes<Elem = R>>(
        [constants @ .., scale]: [F; 6],
        [x, u, ..]: [F::Bits; MOST_WORDS],
    ) -> Option<F> {
        let standard = StandardGamma::with_constants(constants);
        let (shape, parts) = (standard.shape, standard.attempt(F::from_bits(x), F::from_bits(u))?);
        // Only a single `f64` is ever drawn without isolation.
        if F::IS_SINGLE
            && F::IS_F64
            && parts.any_boosted
            && !parts.exponential.all_below(shape * shape.broadcast(MILD_BOOST))
        {
            return Some(isolated(move || {
                shape.isa().enable(
                    #[inline(always)]
                    move || parts.variate(shape, scale),
                )
            }));
        }
        Some(parts.variate(shape, scale))
    }

    fn fallback(&[shape, .., scale]: &[R; 6]) -> R {
        let [_, d, ..] = constants_of_shape(shape.into());
        R::nearest(d.max(1.0) * scale.into())
    }
}

#[inline(always)]
pub fn with_scale<F>(
    [shape, d, c, squeeze_factor, past_series_start]: GammaConstants<F>,
    scale: F,
) -> [F; 6] {
    [shape, d, c, squeeze_factor, past_series_start, scale]
}

/// The kernel for the shapes below 1, or for the others. Kept apart, the others seldom need a logarithm.
struct Shapes<R, const BOOSTED: bool>(PhantomData<R>);

impl<R: Precision, const BOOSTED: bool> Kernel<2> for Shapes<R, BOOSTED> {
    type Word = R::Bits;
    const WORDS: usize = 2;
    const RETRIES: bool = true;

    #[inline(always)]
    fn serves([shape, scale]: [R::Bits; 2]) -> bool {
        Gamma::<R>::serves([shape, scale]) & ((shape.into() < R::nearest(1.0).bits()) == BOOSTED)
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        parameters: &[Column<R::Bits>; 2],
        words: &mut Words<R::Bits>,
        wanted: usize,
    ) -> Mask {
        ByRejection::<Gamma<R>, R, 2, 6>::run(isa, parameters, words, wanted)
    }
}

/// The same for the chi-squared, by twice the shape.
impl<R: Precision, const BOOSTED: bool> Kernel<1> for Shapes<R, BOOSTED> {
    type Word = R::Bits;
    const WORDS: usize = 2;
    const RETRIES: bool = true;

    #[inline(always)]
    fn serves([freedom]: [R::Bits; 1]) -> bool {
        is_ordinary::<R>(must_cast(freedom))
            & ((freedom.into() < R::nearest(2.0).bits()) == BOOSTED)
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        [freedoms]: &[Column<R::Bits>; 1],
        words: &mut Words<R::Bits>,
        wanted: usize,
    ) -> Mask {
        <Self as Kernel<2>>::run(
            isa,
            first_columns(&shapes_and_scales::<R, I>(isa, freedoms)),
            words,
            wanted,
        )
    }
}

/// Those of the gammas that are chi-squared with these degrees of freedom.
#[inline(always)]
fn shapes_and_scales<R: Precision, I: Isa>(
    isa: I,
    freedoms: &Column<R::Bits>,
) -> Parameters<R::Bits> {
    let mut parameters = [Column::ZEROS; _];
    for at in starts::<R::Lanes<I>>() {
        let freedom: R::Lanes<I> = freedoms.load(isa, at);
        parameters[0].store(at, freedom * freedom.broadcast(0.5));
        parameters[1].store(at, freedom.broadcast(2.0));
    }
    parameters
}

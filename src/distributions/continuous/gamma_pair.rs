//! Variates that combine two independent gamma variates.

use core::marker::PhantomData;

use bytemuck::must_cast_slice;

use super::gamma_inputs::NormalAndUniform;
use super::gamma_passes::{Outcomes, ShapeConstants, derive_shapes};
use super::standard_gamma::{
    GammaConstants, Parts, StandardGamma, completed_gamma, constants_of_shape,
};
use crate::math::elementary::{Lanes, lane, splat_all};
use crate::sampling::checks::{least_variate, smallest};
use crate::sampling::columns::{Column, GROUP, Mask, Wide, Words, starts_below};
use crate::sampling::constants::{GroupConstants, constants_at};
use crate::sampling::kernel::{AnyKernel, Kernel, Kernels};
use crate::sampling::rejection::{AttemptInputs, with_rejections_of};
use crate::sampling::rows::split_rows;
use crate::sampling::sampler::Sampler;
use crate::sampling::speculation::{BUFFERED_WORDS, UnreadWords, Walked, fill_speculatively};
use crate::simd::environment::{is_between, is_ordinary};
use crate::simd::{Isa, Paired, Vector, dispatch_one, dispatch_vectors};
use crate::stream::{AnySource, WordSource};
use crate::{Cpu, Generator, Store};

pub trait Combination: Copy + 'static {
    /// The shape of each gamma, over the parameter that gives it.
    const SHAPE_PER_PARAMETER: f64;

    /// The variate, from `least` up. A boost changes nothing where the shape has none.
    fn combine<F: Lanes<Elem = f64>>(shapes: [F; 2], gammas: [Parts<F>; 2], least: f64) -> F;
}

#[derive(Clone, Copy, Debug)]
pub struct GammaPair<C> {
    a: GammaConstants<f64>,
    b: GammaConstants<f64>,
    ordinary: bool,
    combination: PhantomData<C>,
}

/// The logarithm of the first gamma's boost over the second's. Either boost alone could underflow.
#[inline(always)]
pub fn ln_ratio_of_boosts<F: Lanes>([a, b]: [F; 2], [x, y]: [Parts<F>; 2]) -> F {
    // Scaled by the least shape, because the logarithm of either boost alone could be infinite.
    let least_shape = a.at_most(b);
    (y.exponential * (least_shape / b) - x.exponential * (least_shape / a)) / least_shape
}

impl<C: Combination> GammaPair<C> {
    pub const KERNELS: Kernels<u64> = Kernels::AtOwnPace(&[AnyKernel::of::<Self, 2>()]);

    #[inline(always)]
    pub fn new(a: f64, b: f64) -> Self {
        // The boost of a smaller shape could underflow.
        let ordinary = is_between(a, 0.25, 1e30) && is_between(b, 0.25, 1e30);
        Self {
            a: constants_of_shape(a),
            b: constants_of_shape(b),
            ordinary,
            combination: PhantomData,
        }
    }

    #[inline(always)]
    fn draw_from(&self, source: &mut AnySource<'_>) -> f64 {
        dispatch_one!(source.cpu(), move |isa| self.draw_on(isa, source))
    }

    #[inline(always)]
    fn draw_on<I: Isa>(&self, isa: I, source: &mut AnySource<'_>) -> f64 {
        let x = StandardGamma::<I::F64>::with_constants(splat_all(isa, &self.a)).draw(source);
        let y = StandardGamma::with_constants(splat_all(isa, &self.b)).draw(source);
        C::combine(
            [lane(isa, self.a[0]), lane(isa, self.b[0])],
            [x, y],
            least_variate(self.ordinary),
        )
        .only()
    }

    #[inline(always)]
    fn speculate<I: Isa>(&self, isa: I, buffered: &UnreadWords, out: &mut [f64]) -> Walked {
        let constants: [&ShapeConstants<I>; 2] = [
            &[completed_gamma(splat_all(Paired(isa), &self.a))],
            &[completed_gamma(splat_all(Paired(isa), &self.b))],
        ];
        // Any pair of words may be an attempt for either shape.
        let (pairs, mut inputs) = (buffered.length / 2, [Column::ZEROS; 2]);
        split_rows(isa, &buffered.words[..BUFFERED_WORDS], 2, &mut inputs);
        NormalAndUniform::replace_words::<f64, I>(isa, &mut inputs, 2, pairs);
        let [mut for_a, mut for_b] = [Outcomes::<GROUP>::BLANK; 2];
        for_a.attempt(isa, constants[0], &inputs, pairs);
        for_b.attempt(isa, constants[1], &inputs, pairs);

        let (mut made, mut next_pair) = (0, 0);
        while made < out.len()
            && let Some(x) = for_a.next_accepted(next_pair, 1, pairs)
            && let Some(y) = for_b.next_accepted(x + 1, 1, pairs)
        {
            for_a.move_to(x, made);
            for_b.move_to(y, made);
            (made, next_pair) = (made + 1, y + 1);
        }

        Self::combine_all(
            isa,
            constants,
            [&for_a, &for_b],
            least_variate(self.ordinary),
            &mut inputs[0],
            made,
        );
        out[..made].copy_from_slice(must_cast_slice(&inputs[0].0[..made]));
        Walked { variates: made, words: 2 * next_pair }
    }

    /// Writes `count` variates, and a NaN where either attempt was rejected.
    #[inline(always)]
    fn combine_all<I: Isa>(
        isa: I,
        constants: [&ShapeConstants<I>; 2],
        [for_a, for_b]: [&Outcomes<GROUP>; 2],
        least: f64,
        out: &mut Column<u64>,
        count: usize,
    ) {
        // An entry of its own, which fills and keyed draws share.
        isa.enable(
            #[inline(always)]
            move || {
                for at in starts_below::<Wide<f64, I>>(count) {
                    let ([a, ..], [b, ..]) =
                        (constants_at(constants[0], at), constants_at(constants[1], at));
                    let (x, y) = (for_a.load(a, at), for_b.load(b, at));
                    let variate = C::combine([a, b], [x, y], least);
                    out.store(
                        at,
                        with_rejections_of(x.gamma, with_rejections_of(y.gamma, variate)),
                    );
                }
            },
        );
    }
}

impl<C: Combination> Sampler for GammaPair<C> {
    type Value = f64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        source.erased(|source| self.draw_from(source))
    }

    #[inline(never)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        let speculate = |cpu: Cpu, buffered: &UnreadWords, out: &mut [f64]| {
            dispatch_vectors!(cpu, |isa| self.speculate(isa, buffered, out))
        };
        fill_speculatively(self, 4, speculate, rng, out);
    }
}

/// One attempt for each shape. After a rejection the words would change their roles.
impl<C: Combination> Kernel<2> for GammaPair<C> {
    type Word = u64;
    const WORDS: usize = 4;

    #[inline(always)]
    fn serves([a, b]: [u64; 2]) -> bool {
        is_ordinary(f64::from_bits(a)) & is_ordinary(f64::from_bits(b))
    }

    #[inline(always)]
    fn run<I: Isa>(isa: I, [a, b]: &[Column<u64>; 2], words: &mut Words<u64>, _: usize) -> Mask {
        let [room_for_a, room_for_b] = &mut [GroupConstants::UNSET; 2];
        let a = derive_shapes(isa, a, C::SHAPE_PER_PARAMETER, room_for_a);
        let b = derive_shapes(isa, b, C::SHAPE_PER_PARAMETER, room_for_b);
        NormalAndUniform::replace_words::<f64, I>(isa, words, 2, 2 * GROUP);
        let [mut for_a, mut for_b] = [Outcomes::BLANK; 2];
        for_a.attempt(isa, a, &words[..2], GROUP);
        for_b.attempt(isa, b, &words[2..], GROUP);
        Self::combine_all(isa, [a, b], [&for_a, &for_b], smallest(), &mut words[0], GROUP);
        0
    }
}

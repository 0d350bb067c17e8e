//! Variates that combine two independent gamma variates.

use core::marker::PhantomData;

use bytemuck::must_cast_slice;

use super::gamma_inputs::NormalAndUniform;
use super::gamma_passes::{Outcomes, derive_shapes};
use super::gamma_run::GammaRun;
use super::standard_gamma::{GammaConstants, Parts, StandardGamma, constants_of_shape};
use crate::math::elementary::{Lanes, lane, splat_all};
use crate::sampling::checks::{least_variate, smallest};
use crate::sampling::columns::{Column, GROUP, Mask, Wide, Words, starts, starts_below};
use crate::sampling::constants::{GroupConstants, constants_at};
use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::{AnyKernel, Kernel, Kernels};
use crate::sampling::rejection::{AttemptInputs, with_rejections_of};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_between, is_ordinary, isolated};
use crate::simd::{Int, Isa, Paired, Vector, dispatch_one, dispatch_vectors};
use crate::stream::{AnySource, WordSource};
use crate::{DynRng, Generator, Store};

/// Fewer variates do not repay the set-up of a run of gammas.
const LEAST_TO_FILL: usize = 32;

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
    pub const IN_TURN: InTurn<u64> = |rng, parameters, count, [out, ..]| {
        let mut run = GammaRun::blank();
        let shape = |index: usize| {
            f64::from_bits(parameters[index % 2].0[index / 2 % GROUP]) * C::SHAPE_PER_PARAMETER
        };
        run.set_shapes(rng.head.cpu(), (0..2 * count).map(shape));
        Self::draw_run(&mut run, rng, smallest(), count, out);
    };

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

    /// Draws `count` variates from a `run` that has the shapes of each in turn.
    fn draw_run(
        run: &mut GammaRun,
        rng: &mut DynRng,
        least: f64,
        count: usize,
        out: &mut Column<u64>,
    ) {
        run.draw(rng, 2 * count);
        dispatch_vectors!(rng.head.cpu(), |isa| Self::combine_run(isa, run, least, count, out));
    }

    #[inline(always)]
    fn combine_run<I: Isa>(
        isa: I,
        run: &GammaRun,
        least: f64,
        count: usize,
        out: &mut Column<u64>,
    ) {
        for at in starts_below::<Wide<f64, I>>(count) {
            let (front_shapes, front) = run.load::<Wide<f64, I>>(Paired(isa), 2 * at);
            let (back_shapes, back) = run.load(Paired(isa), 2 * at + Wide::<f64, I>::LANES);
            let ([x, y], any_boosted) =
                (unzipped(front.gamma, back.gamma), front.any_boosted | back.any_boosted);
            let [for_x, for_y] = unzipped(front.exponential, back.exponential);
            let gammas = [
                Parts { gamma: x, exponential: for_x, any_boosted },
                Parts { gamma: y, exponential: for_y, any_boosted },
            ];
            out.store(at, C::combine(unzipped(front_shapes, back_shapes), gammas, least));
        }
    }

    #[inline(never)]
    fn fill_by_vectors(&self, rng: &mut DynRng, out: &mut [f64]) {
        let mut run = GammaRun::blank();
        let mut variates = Column::ZEROS;
        run.set_shapes(
            rng.head.cpu(),
            [self.a[0], self.b[0]].into_iter().cycle().take(2 * GROUP.min(out.len())),
        );
        for piece in out.chunks_mut(GROUP) {
            Self::draw_run(&mut run, rng, least_variate(self.ordinary), piece.len(), &mut variates);
            piece.copy_from_slice(must_cast_slice(&variates.0[..piece.len()]));
        }
    }
}

/// The even lanes of both, and the odd ones.
#[inline(always)]
fn unzipped<F: Lanes>(front: F, back: F) -> [F; 2] {
    let (even, odd) = front.to_bits().unzip(back.to_bits());
    [F::from_bits(even), F::from_bits(odd)]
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
        if out.len() < LEAST_TO_FILL || !rng.head.cpu().has_vectors() {
            return out.fill_with(|| self.draw(rng));
        }
        // Rejections are marked by NaNs.
        isolated(|| self.fill_by_vectors(rng.as_dyn(), out));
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
        let [mut for_a, mut for_b] = [Outcomes::<GROUP>::BLANK; 2];
        for_a.attempt(isa, a, &words[..2], GROUP);
        for_b.attempt(isa, b, &words[2..], GROUP);
        for at in starts::<Wide<f64, I>>() {
            let ([a, ..], [b, ..]) = (constants_at(a, at), constants_at(b, at));
            let (x, y) = (for_a.load(a, at), for_b.load(b, at));
            let variate = C::combine([a, b], [x, y], smallest());
            words[0].store(at, with_rejections_of(x.gamma, with_rejections_of(y.gamma, variate)));
        }
        0
    }
}

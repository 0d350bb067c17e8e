//! Student's t distribution, from a normal and a gamma variate.

use bytemuck::must_cast_slice;

use super::gamma_inputs::NormalAndUniform;
use super::gamma_passes::{Outcomes, ShapeConstants, derive_shapes};
use super::inversion::standard_normal;
use super::standard_gamma::{
    GammaConstants, Parts, StandardGamma, completed_gamma, constants_of_shape, shape_of_freedom,
};
use crate::math::elementary::{Lanes, splat_all};
use crate::sampling::checks::{least_variate, smallest};
use crate::sampling::columns::{Column, GROUP, Mask, Wide, Words, starts_below};
use crate::sampling::constants::{GroupConstants, constants_at};
use crate::sampling::kernel::{AnyKernel, Kernel, Kernels};
use crate::sampling::rejection::AttemptInputs;
use crate::sampling::sampler::Sampler;
use crate::sampling::speculation::{BUFFERED_WORDS, UnreadWords, Walked, fill_speculatively};
use crate::simd::environment::{is_between, is_ordinary, protected};
use crate::simd::{Isa, Paired, Vector, dispatch_one, dispatch_vectors};
use crate::stream::{AnySource, WordSource};
use crate::{Cpu, Error, Generator, Store};

/// Student's t: a normal over the root of an independent chi-squared per degree of freedom.
#[derive(Clone, Copy, Debug)]
pub struct StudentT {
    /// Half the chi-squared.
    gamma: GammaConstants<f64>,
    ordinary: bool,
}

impl StudentT {
    pub(crate) const KERNELS: Kernels<u64> = Kernels::AtOwnPace(&[AnyKernel::of::<Self, 1>()]);

    /// Needs positive, finite degrees of freedom.
    #[inline]
    pub fn new(freedom: f64) -> Result<Self, Error> {
        // The boost of fewer could overflow.
        let ordinary = is_between(freedom, 0.5, 1e30);
        protected(is_ordinary(freedom), move || {
            Ok(Self { gamma: constants_of_shape(shape_of_freedom(freedom)?), ordinary })
        })
    }

    #[inline(always)]
    fn draw_from(&self, source: &mut AnySource<'_>) -> f64 {
        dispatch_one!(source.cpu(), move |isa| self.draw_on(isa, source))
    }

    #[inline(always)]
    fn draw_on<I: Isa>(&self, isa: I, source: &mut AnySource<'_>) -> f64 {
        let normal: I::F64 = standard_normal(Vector::splat(isa, source.draw_u64()));
        let gamma = StandardGamma::with_constants(splat_all(isa, &self.gamma));
        quotient(normal, gamma.draw(source), gamma.shape, least_variate(self.ordinary)).only()
    }

    #[inline(always)]
    fn speculate<I: Isa>(&self, isa: I, buffered: &UnreadWords, out: &mut [f64]) -> Walked {
        let constants = &[completed_gamma(splat_all(Paired(isa), &self.gamma))];
        // Any word may be the normal of a variate, or that of an attempt whose uniform is the next word.
        let (length, mut inputs) = (buffered.length, [Column::ZEROS; 2 * BUFFERED_WORDS / GROUP]);
        for (index, column) in inputs.iter_mut().enumerate() {
            column.0.copy_from_slice(&buffered.words[index / 2 * GROUP + index % 2..][..GROUP]);
        }
        NormalAndUniform::replace_words::<f64, I>(isa, &mut inputs, 2, length);
        let mut attempts = Outcomes::BLANK;
        attempts.attempt(isa, constants, &inputs, length);

        let (mut normals, mut made, mut next_word) = (Column::ZEROS, 0, 0);
        while made < out.len()
            && let Some(attempt) =
                attempts.next_accepted(next_word + 1, 2, length.saturating_sub(1))
        {
            normals.0[made] = inputs[next_word / GROUP * 2].0[next_word % GROUP];
            attempts.move_to(attempt, made);
            (made, next_word) = (made + 1, attempt + 2);
        }

        divide_all(isa, constants, &attempts, least_variate(self.ordinary), &mut normals, made);
        out[..made].copy_from_slice(must_cast_slice(&normals.0[..made]));
        Walked { variates: made, words: next_word }
    }
}

/// The variate. A boost changes nothing where the shape has none, and leaves no size below `least`.
#[inline(always)]
fn quotient<F: Lanes<Elem = f64>>(normal: F, parts: Parts<F>, shape: F, least: f64) -> F {
    let t = normal * (shape.sqrt() / parts.gamma.sqrt());
    if !parts.any_boosted {
        return t;
    }
    // The boost stays a logarithm until here, because the gamma variate itself could underflow.
    let (signs, ln_growth) = (t.to_bits(), parts.exponential / shape * t.broadcast(0.5));
    let size = t.with_signs(signs);
    let grown = ln_growth.exp_times(size).kept_finite_from(least);
    t.broadcast(0.0).if_below(size, grown.with_signs(signs), t)
}

/// Replaces `count` normals with variates. A rejection's NaN comes through.
#[inline(always)]
fn divide_all<I: Isa>(
    isa: I,
    constants: &ShapeConstants<I>,
    gammas: &Outcomes<BUFFERED_WORDS>,
    least: f64,
    normals: &mut Column<u64>,
    count: usize,
) {
    // An entry of its own, which fills and keyed draws share.
    isa.enable(
        #[inline(always)]
        move || {
            for at in starts_below::<Wide<f64, I>>(count) {
                let [shape, ..] = constants_at(constants, at);
                normals.store(
                    at,
                    quotient(normals.load(Paired(isa), at), gammas.load(shape, at), shape, least),
                );
            }
        },
    );
}

impl Sampler for StudentT {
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
        fill_speculatively(self, 3, speculate, rng, out);
    }
}

/// The normal and one attempt at the gamma. A second attempt would keep that normal.
impl Kernel<1> for StudentT {
    type Word = u64;
    const WORDS: usize = 3;

    #[inline(always)]
    fn serves([freedom]: [u64; 1]) -> bool {
        is_ordinary(f64::from_bits(freedom))
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        [freedoms]: &[Column<u64>; 1],
        words: &mut Words<u64>,
        _: usize,
    ) -> Mask {
        // Two pairs, of which the first serves only for its normal.
        words.copy_within(1..3, 2);
        NormalAndUniform::replace_words::<f64, I>(isa, words, 2, 2 * GROUP);
        let (mut room, mut gammas) = (GroupConstants::UNSET, Outcomes::BLANK);
        let constants = derive_shapes(isa, freedoms, 0.5, &mut room);
        gammas.attempt(isa, constants, &words[2..], GROUP);
        divide_all(isa, constants, &gammas, smallest(), &mut words[0], GROUP);
        0
    }
}

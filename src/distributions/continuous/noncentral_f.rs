//! The noncentral F distribution.
//!
//! One attempt tries the numerator and the denominator, and starts again if either fails. That takes more words than a
//! [`Rejection`] method may have, so it has loops of its own, and no keyed kernel.

use super::fisher_f::ratio_of_gammas;
use super::gamma_inputs::NormalAndUniform;
use super::noncentral_chi_squared::{
    Constants, GammaAndPolar, NoncentralChiSquared, attempt_half, checked,
};
use super::standard_gamma::{
    GammaConstants, StandardGamma, completed_gamma, constants_of_shape, shape_of_freedom,
};
use crate::math::elementary::{Lanes, only_all, splat_all};
use crate::sampling::attempts::{MOST_REJECTIONS, fill_by_attempts};
use crate::sampling::checks::smallest;
use crate::sampling::columns::{Column, MOST_WORDS, Wide, groups, load_all, starts_below};
use crate::sampling::rejection::{AttemptInputs, LEAST_TO_FILL, Rejection, with_rejections_of};
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_ordinary, is_ordinary_or_zero, protected};
use crate::simd::{Isa, Paired, Scalar, Vector, dispatch_one, dispatch_vectors};
use crate::stream::{AnySource, WordSource};
use crate::{Cpu, Error, Generator, Store};

/// Four for each side, of which the denominator uses two.
const WORDS: usize = 2 * MOST_WORDS;
/// What a stuck source gets.
const FALLBACK: f64 = 1.0;

/// Noncentral F: a noncentral chi-squared over an independent central one, each per degree of freedom. Each attempt
/// takes eight words, and at least 90% succeed.
#[derive(Clone, Copy, Debug)]
pub struct NoncentralF {
    numerator: Constants<f64>,
    denominator: GammaConstants<f64>,
}

impl NoncentralF {
    /// Needs positive, finite degrees of freedom, and a `noncentrality` from 0 up, with `4 (numerator + noncentrality)` finite.
    pub fn new(numerator: f64, denominator: f64, noncentrality: f64) -> Result<Self, Error> {
        let ordinary = is_ordinary(numerator)
            && is_ordinary(denominator)
            && is_ordinary_or_zero(noncentrality);
        protected(ordinary, move || {
            let denominator = constants_of_shape(shape_of_freedom(denominator)?);
            let parameters = splat_all(Scalar, &checked(numerator, noncentrality)?);
            let numerator = NoncentralChiSquared::constants::<<Scalar as Isa>::F64>(parameters);
            Ok(Self { numerator: only_all(numerator), denominator })
        })
    }

    #[inline(always)]
    fn draw_on<I: Isa>(&self, isa: I, source: &mut AnySource<'_>) -> f64 {
        for _ in 0..MOST_REJECTIONS {
            let first = GammaAndPolar::draw::<f64, I>(isa, source, MOST_WORDS);
            let second = NormalAndUniform::draw::<f64, I>(isa, source, MOST_WORDS);
            let (numerator, denominator) =
                (splat_all(isa, &self.numerator), splat_all(isa, &self.denominator));
            if let Some(variate) = attempt::<I::F64>(numerator, denominator, [first, second]) {
                return variate.only();
            }
        }
        FALLBACK
    }

    /// See [`MakeAttempts`](crate::sampling::attempts::MakeAttempts).
    #[inline(always)]
    fn attempt_all<I: Isa>(&self, isa: I, columns: &mut [Column<u64>], count: usize) {
        let numerator = NoncentralChiSquared::completed(splat_all(Paired(isa), &self.numerator));
        let denominator = completed_gamma(splat_all(Paired(isa), &self.denominator));
        for (group, left) in groups(columns, WORDS, count) {
            let ([first, second], _) = group.as_chunks_mut::<MOST_WORDS>() else { continue };
            GammaAndPolar::replace_words::<f64, I>(isa, first, MOST_WORDS, left);
            NormalAndUniform::replace_words::<f64, I>(isa, second, MOST_WORDS, left);
            for at in starts_below::<Wide<f64, I>>(left) {
                let inputs = [load_all(Paired(isa), first, at), load_all(Paired(isa), second, at)];
                if let Some(candidates) = attempt::<Wide<f64, I>>(numerator, denominator, inputs) {
                    first[0].store(at, candidates);
                }
            }
        }
    }
}

#[inline(always)]
fn attempt<F: Lanes<Elem = f64>>(
    numerator: Constants<F>,
    denominator: GammaConstants<F>,
    [first, [x, u, ..]]: [[F::Bits; MOST_WORDS]; 2],
) -> Option<F> {
    let ([.., half_freedom, _, _], gamma) = (numerator, StandardGamma::with_constants(denominator));
    let (over, under) =
        (attempt_half(numerator, first)?, gamma.attempt(F::from_bits(x), F::from_bits(u))?);
    let ratio = ratio_of_gammas([half_freedom, gamma.shape], [over, under], smallest());
    Some(with_rejections_of(over.gamma, with_rejections_of(under.gamma, ratio)))
}

impl Sampler for NoncentralF {
    type Value = f64;

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        #[inline(never)]
        fn draw_from(sampler: &NoncentralF, source: &mut AnySource<'_>) -> f64 {
            dispatch_one!(source.cpu(), move |isa| sampler.draw_on(isa, source))
        }
        source.erased(|source| draw_from(self, source))
    }

    #[inline(never)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        if out.len() < LEAST_TO_FILL || !rng.head.cpu().has_vectors() {
            return out.fill_with(|| self.draw(rng));
        }
        let attempt = |cpu: Cpu, columns: &mut [Column<u64>], count| {
            dispatch_vectors!(cpu, |isa| self.attempt_all(isa, columns, count));
        };
        fill_by_attempts::<f64, S>(rng, WORDS, &attempt, FALLBACK, out);
    }
}

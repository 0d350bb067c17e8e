//! The default normal: Box-Muller, which has no branches and no tables.

use bytemuck::{must_cast, must_cast_slice_mut};

use super::box_muller::{normal_pair, squared_radius};
use crate::distributions::subjects::Subject;
use crate::math::elementary::splat_all;
use crate::sampling::checks::{fits, require};
use crate::sampling::columns::{Column, Mask, Wide, Words, load_all, map_words, starts};
use crate::sampling::distribution::Precision;
use crate::sampling::in_turn::InTurn;
use crate::sampling::kernel::{AnyKernel, Kernel, Kernels, first_columns};
use crate::sampling::sampler::{Sampler, fill_out_of_line};
use crate::simd::environment::{
    has_ordinary_size, is_ordinary, is_ordinary_or_less, is_ordinary_or_zero, isolated,
};
use crate::simd::{
    BitLanes, Float, Int, Isa, Paired, Scalar, Vector, Word, dispatch, dispatch_one,
    dispatch_vectors, load_words,
};
use crate::stream::{AnySource, Head, Precomputed, WordSource};
use crate::{Error, Generator, Store};

/// Above every standard normal variate, by either method.
pub const REACH: f64 = 9.2;

#[inline(always)]
pub fn scaled<F: Float>(standard: F, [mean, sd]: [F; 2]) -> F {
    mean + sd * standard
}

/// Turns pairs of words of antithetic mode into those whose normals are the negatives of the plain ones. That undoes
/// the complement, which would give an unrelated radius, but for the bit that turns by a half.
#[inline(always)]
fn mirror_pairs<W: Word>(words: &mut [W]) {
    let all_bits = u64::MAX >> (64 - W::BITS);
    for [radius, angle] in words.as_chunks_mut().0 {
        (*radius, *angle) = (*radius ^ W::truncate(all_bits), *angle ^ W::truncate(all_bits >> 1));
    }
}

/// The pair of the next two words, which the lookahead does not hold yet.
#[inline(always)]
fn new_pair<R: Precision, I: Isa>(isa: I, source: &mut AnySource<'_>) -> [R; 2] {
    if I::MAY_HAVE_VECTORS
        && let Some(pair) = source.precomputed::<R, _>(&StandardPair)
    {
        return pair;
    }
    let mut words: [R::Bits; 2] = [source.draw_word(), source.draw_word()];
    if source.head().is_some_and(|head| head.antithetic) {
        mirror_pairs(&mut words);
    }
    let [radius_word, angle_word] = splat_all(isa, &words);
    let (first, second) =
        normal_pair(squared_radius::<R::Lanes<I>>(radius_word).sqrt(), angle_word);
    [first.only(), second.only()]
}

/// Normal, by the Box-Muller transform. It reaches 8.57 standard deviations (6.66 in `f32`).
///
/// Two words give two variates. The generator keeps the second for its next normal or lognormal draw
/// of that precision; a checkpoint holds it, and a skip, seek or rewind drops it. Antithetic mode mirrors
/// it exactly. For one word to each variate, as common random numbers may need, use [`NormalInverse`](crate::dist::NormalInverse).
#[derive(Clone, Copy, Debug)]
pub struct Normal<R = f64> {
    mean: R,
    sd: R,
    ordinary: bool,
}

impl<R: Precision> Normal<R> {
    /// Needs a finite `mean` and `sd >= 0`, with `|mean| + 9.2 sd` finite.
    #[inline]
    pub fn new(mean: R, sd: R) -> Result<Self, Error> {
        let ordinary = Self::are_ordinary(mean, sd);
        if !ordinary {
            isolated(move || Self::check(mean.into(), sd.into()))?;
        }
        Ok(Self { mean, sd, ordinary })
    }

    /// Adding -0 changes nothing, so the compiler drops the scaling.
    #[inline(always)]
    pub(crate) fn standard() -> Self {
        Self { mean: R::nearest(-0.0), sd: R::nearest(1.0), ordinary: true }
    }

    /// A draw that needs only the spare or the lookahead, if this one does. It makes no call.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub(crate) fn shortcut(head: &mut Head, mean: R, sd: R) -> Option<R> {
        let ordinary =
            Self::are_ordinary(mean, sd) && crate::simd::environment::rounds_to_nearest();
        let standard = if ordinary { take_ready(head)? } else { return None };
        Some(Self { mean, sd, ordinary }.scaled_one(standard))
    }

    #[inline(always)]
    fn are_ordinary(mean: R, sd: R) -> bool {
        is_ordinary_or_zero(mean) && (is_ordinary(sd) || sd.bits() == 0)
    }

    fn check(mean: f64, sd: f64) -> Result<(), Error> {
        require(mean.is_finite(), Error::BadMean)?;
        require(sd >= 0.0 && sd.is_finite(), Error::BadStandardDeviation)?;
        fits::<R>(mean.abs() + REACH * sd)
    }

    #[inline(always)]
    pub(crate) fn scaled<F: Float<Elem = R>>(self, standard: F) -> F {
        scaled(standard, [standard.constant(self.mean), standard.constant(self.sd)])
    }

    #[inline(always)]
    pub(crate) fn scaled_one(self, standard: R) -> R {
        self.scaled(R::Lanes::<Scalar>::splat(Scalar, standard)).only()
    }

    /// Turns whole steps of two vectors of words into variates, and returns what is left.
    #[inline(always)]
    fn transform_steps<I: Isa>(self, isa: I, values: &mut [R]) -> usize {
        let lanes = R::Lanes::<I>::LANES;
        let mut steps = values.chunks_exact_mut(2 * lanes);
        if let Some(mut step) = steps.next() {
            // Each turn starts the next step and finishes this one: two short chains for one long.
            // Starting the division a step earlier still would slow short fills more than it speeds long ones.
            let mut started = Self::start(isa, step);
            for next in steps.by_ref() {
                let following = Self::start(isa, next);
                self.finish::<I>(started, step);
                (started, step) = (following, next);
            }
            self.finish::<I>(started, step);
        }
        steps.into_remainder().len()
    }

    #[inline(always)]
    fn start<I: Isa>(isa: I, step: &[R]) -> (R::Lanes<I>, BitLanes<R, I>) {
        let (radius, angle) =
            load_words(isa, step).split_pairs(load_words(isa, &step[R::Lanes::<I>::LANES..]));
        (squared_radius(radius), angle)
    }

    #[inline(always)]
    fn finish<I: Isa>(self, (radius, angle): (R::Lanes<I>, BitLanes<R, I>), step: &mut [R]) {
        let (first, second) = normal_pair(radius.sqrt(), angle);
        let (front, back) = self.scaled(first).to_bits().join_pairs(self.scaled(second).to_bits());
        R::Lanes::<I>::from_bits(front).store(step);
        R::Lanes::<I>::from_bits(back).store(&mut step[R::Lanes::<I>::LANES..]);
    }

    /// Turns an even number of words into variates.
    #[inline(always)]
    fn transform<I: Isa>(self, isa: I, values: &mut [R]) {
        let step = 2 * R::Lanes::<I>::LANES;
        if step == 2 || values.len() < step {
            self.transform_steps(isa.one(), values);
            return;
        }
        // The last step may overlap the one before, so it is read first and written last.
        let last = values.len() - step;
        let tail =
            if last.is_multiple_of(step) { None } else { Some(Self::start(isa, &values[last..])) };
        let done = values.len() - self.transform_steps(Paired(isa), values);
        self.transform_steps(isa, &mut values[done..]);
        if let Some(started) = tail {
            self.finish::<I>(started, &mut values[last..]);
        }
    }
}

/// Two standard normals from two words.
struct StandardPair;

impl<R: Precision> Precomputed<R> for StandardPair {
    const SUBJECT: u8 = Subject::NormalPair as u8;
    type Step = [R; 2];

    #[inline(always)]
    fn adapt_mirrored(words: &mut [R::Bits]) {
        mirror_pairs(words);
    }

    #[inline(always)]
    fn transform<I: Isa>(&self, isa: I, values: &mut [R]) {
        Normal::standard().transform_steps(Paired(isa), values);
    }
}

/// The first of a pair that the lookahead does not hold yet. The second becomes the spare.
#[inline(always)]
fn first_of_new_pair<R: Precision>(source: &mut AnySource<'_>) -> R {
    dispatch_one!(source.cpu(), move |isa| {
        let [first, second] = new_pair::<R, _>(isa, source);
        source.spares().keep(second);
        first
    })
}

/// The next standard normal, if it is the spare or has been computed ahead.
#[inline(always)]
fn take_ready<R: Precision>(head: &mut Head) -> Option<R> {
    head.spare_normals.take().or_else(|| {
        let [first, second] = head.take_precomputed::<R, StandardPair>()?;
        head.spare_normals.keep(second);
        Some(first)
    })
}

#[inline(always)]
fn draw_standard<R: Precision, W: WordSource + ?Sized>(source: &mut W) -> R {
    let ready = match source.head() {
        Some(head) => take_ready(head),
        None => source.spares().take(),
    };
    ready.unwrap_or_else(|| source.erased(first_of_new_pair))
}

impl<R: Precision> Sampler for Normal<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        self.scaled_one(draw_standard(source))
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, mut out: &mut [R]) {
        if size_of_val(out) < 128 {
            return out.fill_with(|| self.draw(rng));
        }
        if let Some(spare) = rng.spares().take() {
            out[0] = self.scaled_one(spare);
            out = &mut out[1..];
        }
        let (pairs, odd) = out.split_at_mut(out.len() & !1);
        let (normal, cpu, is_antithetic) = (*self, rng.head.cpu(), rng.is_antithetic());
        rng.fill_pieces::<R::Bits>(must_cast_slice_mut(pairs), |words| {
            if is_antithetic {
                mirror_pairs(words);
            }
            dispatch!(cpu, |isa| normal.transform(isa, must_cast_slice_mut(words)))
        });
        odd.fill_with(|| self.draw(rng));
    }
}

impl<R: Precision> Normal<R> {
    pub(crate) const KERNEL: AnyKernel<R::Bits> = AnyKernel::of::<Self, 2>();
    pub(crate) const KERNELS: Kernels<R::Bits> = Kernels::InStep(Self::KERNEL);

    /// Consecutive elements share a pair, so a fill gives their standard normals.
    pub(crate) const IN_TURN: InTurn<R::Bits> = |rng, parameters, count, words| {
        fill_out_of_line(&Self::standard(), rng, must_cast_slice_mut(&mut words[0].0[..count]));
        dispatch_vectors!(rng.head.cpu(), |isa| map_words::<R, _, 2>(
            isa,
            first_columns(parameters),
            &mut words[..1],
            #[inline(always)]
            |parameters, bits| scaled(Float::from_bits(bits), parameters),
        ));
    };

    /// [`Kernel::serves`], for any method.
    #[inline(always)]
    pub(crate) fn serves_floats(mean: R, sd: R) -> bool {
        has_ordinary_size(mean) & is_ordinary_or_less(sd)
    }
}

impl<R: Precision> Kernel<2> for Normal<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn serves([mean, sd]: [R::Bits; 2]) -> bool {
        Self::serves_floats(must_cast(mean), must_cast(sd))
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        parameters: &[Column<R::Bits>; 2],
        words: &mut Words<R::Bits>,
        wanted: usize,
    ) -> Mask {
        let isa = Paired(isa);
        for [radii, angles] in words[..wanted.next_multiple_of(2)].as_chunks_mut().0 {
            // Two short chains for one long.
            for at in starts::<Wide<R, I>>() {
                radii.store(at, squared_radius::<Wide<R, I>>(radii.load(isa, at)).sqrt());
            }
            for at in starts::<Wide<R, I>>() {
                let (first, second) =
                    normal_pair::<Wide<R, I>>(radii.load(isa, at), angles.load(isa, at));
                radii.store(at, scaled(first, load_all(isa, parameters, at)));
                angles.store(at, scaled(second, load_all(isa, parameters, at)));
            }
        }
        0
    }
}

//! The default normal: Box-Muller, which has no branches and no tables.

use bytemuck::must_cast_slice_mut;

use super::sampler::Sampler;
use super::{Precision, fits, require};
use crate::math::elementary::Lanes;
use crate::simd::environment::{is_moderate, is_moderate_or_zero, isolated};
use crate::simd::{
    BitLanes, Float, Int, Isa, Paired, Real, Scalar, Vector, dispatch, dispatch_one, load_words,
};
use crate::stream::Head;
use crate::{Backend, Cpu, Error, Generator, Store};

/// Above every standard normal variate, by either method.
pub(super) const REACH: f64 = 9.2;

#[inline(always)]
fn squared_radius<F: Lanes>(words: F::Bits) -> F {
    F::fine_unit(words).ln_times(-2.0)
}

/// Two standard normals.
#[inline(always)]
fn box_muller<F: Lanes>(squared_radius: F, angle_words: F::Bits) -> (F, F) {
    // The top bit turns by a half, the next mirrors in the diagonal, and the rest covers a quarter.
    let radius = squared_radius.sqrt().with_signs(angle_words);
    let fraction = F::one_plus(angle_words >> (F::SIGN_BIT - 1 - F::FRACTION_BITS));
    let (sin, cos) = (fraction - fraction.broadcast(1.5)).sin_cos_of_quarter_turns();
    let (sin, cos) = (sin.to_bits(), cos.to_bits());
    let (first, second) = (
        angle_words.if_bit(F::SIGN_BIT - 1, sin, cos),
        angle_words.if_bit(F::SIGN_BIT - 1, cos, sin),
    );
    (radius * F::from_bits(first), radius * F::from_bits(second))
}

#[inline(always)]
fn one_pair<R: Real, I: Isa>(isa: I, words: [R::Bits; 2]) -> [R; 2] {
    let (first, second) = box_muller::<R::Lanes<I>>(
        squared_radius(Vector::splat(isa, words[0])),
        Vector::splat(isa, words[1]),
    );
    [first.only(), second.only()]
}

/// Normal, by the Box-Muller transform. It reaches 8.57 standard deviations (6.66 in `f32`).
///
/// Two words give two variates. The generator keeps the second for its next normal or lognormal draw
/// of that precision; a checkpoint holds it, and a skip, seek or rewind drops it. For common random
/// numbers and antithetic variates, use [`NormalInverse`](super::NormalInverse).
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

    #[inline(always)]
    fn are_ordinary(mean: R, sd: R) -> bool {
        is_moderate_or_zero(mean) && (is_moderate(sd) || sd.bits() == 0)
    }

    fn check(mean: f64, sd: f64) -> Result<(), Error> {
        require(mean.is_finite(), Error::BadMean)?;
        require(sd >= 0.0 && sd.is_finite(), Error::BadStandardDeviation)?;
        fits::<R>(mean.abs() + REACH * sd)
    }

    #[inline(always)]
    pub(super) fn scaled<F: Float<Elem = R>>(self, standard: F) -> F {
        standard.constant(self.mean) + standard.constant(self.sd) * standard
    }

    #[inline(always)]
    fn scaled_one(self, standard: R) -> R {
        self.scaled(R::Lanes::<Scalar>::splat(Scalar, standard)).only()
    }

    /// Turns whole steps of two vectors of words into variates, and returns what is left.
    #[inline(always)]
    fn transform_steps<I: Isa>(self, isa: I, values: &mut [R]) -> usize {
        let lanes = R::Lanes::<I>::LANES;
        let mut steps = values.chunks_exact_mut(2 * lanes);
        if let Some(mut step) = steps.next() {
            // Each turn starts the next step and finishes this one: two short chains for one long.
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
        let (first, second) = box_muller(radius, angle);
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

impl<R: Precision> Normal<R> {
    /// A draw that needs no more of the generator than its head, if this one does not.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub(crate) fn shortcut(head: &mut Head, mean: R, sd: R) -> Option<R> {
        let ordinary =
            Self::are_ordinary(mean, sd) && crate::simd::environment::rounds_to_nearest();
        if ordinary { Self { mean, sd, ordinary }.ready(head) } else { None }
    }

    /// The next variate, if it is the spare or has been worked out ahead.
    #[inline(always)]
    fn ready(self, head: &mut Head) -> Option<R> {
        let standard = take_spare(head).or_else(|| {
            let [first, second] = head.lookahead.pair_at(head.used)?;
            head.used += 2 * size_of::<R>() as u32;
            keep_spare(head, second);
            Some(first)
        });
        standard.map(|standard| self.scaled_one(standard))
    }

    #[inline(never)]
    fn draw_afresh<S: Store + ?Sized>(self, rng: &mut Generator<S>) -> R {
        let head = &mut rng.head;
        if head.cpu.backend() != Backend::Scalar
            && let Some(values) =
                head.lookahead.offer::<R>(head.used, &head.buffer[head.used as usize..])
        {
            let standard = Self { mean: R::nearest(0.0), sd: R::nearest(1.0), ordinary: true };
            standard.transform_on(head.cpu, values);
        }
        self.ready(head).unwrap_or_else(|| {
            let words = [rng.next_word(), rng.next_word()];
            let [first, second] = dispatch_one!(rng.head.cpu, |isa| one_pair::<R, _>(isa, words));
            keep_spare(&mut rng.head, second);
            self.scaled_one(first)
        })
    }

    fn transform_on(self, cpu: Cpu, values: &mut [R]) {
        dispatch!(cpu, |isa| self.transform(isa, values));
    }
}

#[inline(always)]
fn take_spare<R: Real>(head: &mut Head) -> Option<R> {
    let (spare_f64, spare_f32) = &mut head.spare_normals;
    if R::DIGITS == 53 { spare_f64.take() } else { spare_f32.take().map(f64::from) }.map(R::nearest)
}

#[inline(always)]
fn keep_spare<R: Real>(head: &mut Head, spare: R) {
    if R::DIGITS == 53 {
        head.spare_normals.0 = Some(spare.into());
    } else {
        head.spare_normals.1 = Some(spare.into() as f32);
    }
}

impl<R: Precision> Sampler for Normal<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    #[inline]
    fn draw<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> R {
        self.ready(&mut rng.head).unwrap_or_else(|| self.draw_afresh(rng))
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, mut out: &mut [R]) {
        if size_of_val(out) < 128 {
            return out.fill_with(|| self.draw(rng));
        }
        if let Some(spare) = take_spare(&mut rng.head) {
            out[0] = self.scaled_one(spare);
            out = &mut out[1..];
        }
        let (pairs, odd) = out.split_at_mut(out.len() & !1);
        let cpu = rng.head.cpu;
        rng.fill_pieces::<R::Bits>(must_cast_slice_mut(pairs), |words| {
            self.transform_on(cpu, must_cast_slice_mut(words))
        });
        odd.fill_with(|| self.draw(rng));
    }
}

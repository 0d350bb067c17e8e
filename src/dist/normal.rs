//! The default normal: Box-Muller, which has no branches and no tables.

use bytemuck::must_cast_slice_mut;

use super::{Distribution, Precision, fits, require};
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Float, Int, Isa, Real, Scalar, Vector, WordMap, dispatch, load_words};
use crate::{Error, Generator, Store};

/// Above every standard normal variate, by either method.
pub(super) const REACH: f64 = 9.2;

/// Two standard normals from two words.
#[inline(always)]
fn box_muller<F: Lanes>(radius_words: F::Bits, angle_words: F::Bits) -> (F, F) {
    let u = F::fine_unit(radius_words);
    // The top bit turns by a half, the next mirrors in the diagonal, and the rest covers a quarter.
    let radius = (u.ln() * u.of(-2.0)).sqrt().with_signs(angle_words);
    let fraction = F::one_plus(angle_words >> (F::SIGN_BIT - 1 - F::FRACTION_BITS));
    let (sin, cos) = ((fraction - u.of(1.5)) + u.of(F::HALF_EPSILON)).sin_cos_of_quarter_turns();
    let (sin, cos) = (sin.to_bits(), cos.to_bits());
    let (first, second) = (
        angle_words.if_bit(F::SIGN_BIT - 1, sin, cos),
        angle_words.if_bit(F::SIGN_BIT - 1, cos, sin),
    );
    (radius * F::from_bits(first), radius * F::from_bits(second))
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
}

impl<R: Precision> Normal<R> {
    /// Needs a finite `mean` and `sd >= 0`, with `|mean| + 9.2 sd` finite.
    #[inline]
    pub fn new(mean: R, sd: R) -> Result<Self, Error> {
        let (centre, spread): (f64, f64) = (mean.into(), sd.into());
        if spread >= 0.0 && fits::<R>(centre.abs() + REACH * spread).is_ok() {
            return Ok(Self { mean, sd });
        }
        require(centre.is_finite(), Error::BadMean)?;
        require(spread >= 0.0 && spread.is_finite(), Error::BadStandardDeviation)?;
        Err(Error::Overflow)
    }

    #[inline(always)]
    pub(super) fn scaled<F: Float<Elem = R>>(self, standard: F) -> F {
        standard.constant(self.mean) + standard.constant(self.sd) * standard
    }

    #[inline(always)]
    fn scaled_one(self, standard: R) -> R {
        Scalar::value(self.scaled(R::Lanes::<Scalar>::splat(Scalar, standard)))
    }

    /// Turns whole steps of two vectors of words into variates, and returns what is left.
    #[inline(always)]
    fn transform_steps<I: Isa>(self, isa: I, values: &mut [R]) -> usize {
        let lanes = R::Lanes::<I>::LANES;
        for step in values.chunks_exact_mut(2 * lanes) {
            let (radius, angle) = load_words(isa, step).unzip(load_words(isa, &step[lanes..]));
            let (first, second) = box_muller::<R::Lanes<I>>(radius, angle);
            let (front, back) = self.scaled(first).to_bits().zip(self.scaled(second).to_bits());
            R::Lanes::<I>::from_bits(front).store(step);
            R::Lanes::<I>::from_bits(back).store(&mut step[lanes..]);
        }
        values.len() % (2 * lanes)
    }

    /// Turns an even number of words into variates.
    #[inline(always)]
    fn transform<I: Isa>(self, isa: I, values: &mut [R]) {
        let left = self.transform_steps(isa, values);
        if left > 0 {
            let tail = values.len() - left;
            let mut padded = [R::nearest(0.0); 32];
            padded[..left].copy_from_slice(&values[tail..]);
            self.transform_steps(isa, &mut padded[..2 * R::Lanes::<I>::LANES]);
            values[tail..].copy_from_slice(&padded[..left]);
        }
    }
}

#[inline(always)]
fn take_spare<R: Real, S: Store + ?Sized>(rng: &mut Generator<S>) -> Option<R> {
    let (wide, narrow) = &mut rng.head.spare_normals;
    if R::DIGITS == 53 { wide.take() } else { narrow.take().map(f64::from) }.map(R::nearest)
}

/// Draws a pair of standard normals, and keeps the second.
#[inline]
fn first_of_pair<R: Real, S: Store + ?Sized>(rng: &mut Generator<S>) -> R {
    let words = [(); 2].map(|()| Vector::splat(Scalar, rng.next_word()));
    let (first, second) = box_muller::<R::Lanes<Scalar>>(words[0], words[1]);
    let spare: f64 = Scalar::value(second).into();
    if R::DIGITS == 53 {
        rng.head.spare_normals.0 = Some(spare);
    } else {
        rng.head.spare_normals.1 = Some(spare as f32);
    }
    Scalar::value(first)
}

impl<R: Precision> Distribution for Normal<R> {
    type Value = R;

    #[inline]
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> R {
        self.scaled_one(take_spare(rng).unwrap_or_else(|| first_of_pair(rng)))
    }

    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, mut out: &mut [R]) {
        if out.len() < 6 {
            return out.fill_with(|| self.sample(rng));
        }
        if let Some(spare) = take_spare(rng) {
            out[0] = self.scaled_one(spare);
            out = &mut out[1..];
        }
        let (pairs, odd) = out.split_at_mut(out.len() & !1);
        let (normal, cpu) = (*self, rng.head.cpu);
        rng.fill_pieces::<R::Bits>(must_cast_slice_mut(pairs), |words| {
            dispatch!(cpu, |isa| normal.transform(isa, must_cast_slice_mut(words)));
        });
        odd.fill_with(|| self.sample(rng));
    }
}

/// Lognormal: the exponential of a [`Normal`].
#[derive(Clone, Copy, Debug)]
pub struct LogNormal<R = f64>(Normal<R>);

impl<R: Precision> LogNormal<R> {
    /// Takes the mean and standard deviation of the logarithm, as [`Normal::new`] does.
    #[inline]
    pub fn new(mean: R, sd: R) -> Result<Self, Error> {
        Normal::new(mean, sd).map(Self)
    }
}

/// The exponential of the float whose bits it is given.
#[derive(Clone, Copy)]
struct Exp;

impl<R: Real> WordMap<R> for Exp {
    #[inline(always)]
    fn lanes<I: Isa>(self, bits: BitLanes<R, I>) -> R::Lanes<I> {
        R::Lanes::<I>::from_bits(bits).exp().kept_positive()
    }
}

impl<R: Precision> Distribution for LogNormal<R> {
    type Value = R;

    #[inline]
    fn sample<S: Store + ?Sized>(&self, rng: &mut Generator<S>) -> R {
        Exp.one(bytemuck::must_cast(self.0.sample(rng)))
    }

    fn fill<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        for piece in out.chunks_mut(2048) {
            self.0.fill(rng, piece);
            Exp.in_place(rng.head.cpu, piece);
        }
    }
}

//! The normal distribution by inversion.

use super::normal::{Normal, scaled};
use crate::math::elementary::Lanes;
use crate::math::quantile;
use crate::math::quantile::Knots;
use crate::sampling::columns::{Domain, Kernel, Mapped};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::{
    BitLanes, Int, Isa, Paired, Real, Vector, Word, WordMap, load_words, map_whole_vectors,
};
use crate::stream::{Kind, Precomputed, WordSource};
use crate::{Error, Generator, Store};

/// The distance from the nearer end of (0, 1) of `(word + 1/2) / 2^64` (or 2^32), and a word whose top
/// bit is set if that end is 0.
#[inline(always)]
pub fn nearer_tail<F: Lanes>(words: F::Bits) -> (F, F::Bits) {
    let complement = words ^ words.constant(Word::truncate(u64::MAX));
    let cell = 0.5 / (1_u64 << F::SIGN_BIT) as f64;
    let distance = F::from_int(words.if_bit(F::SIGN_BIT, complement, words));
    (distance.mul_add(distance.broadcast(cell), distance.broadcast(cell / 2.0)), complement)
}

/// A standard normal from one word, for the samplers that do not need it monotone.
#[inline(always)]
pub fn standard_normal<F: Lanes>(words: F::Bits) -> F {
    let (p, signs) = nearer_tail::<F>(words);
    quantile::magnitude(p).with_signs(signs)
}

#[inline(always)]
fn monotone_normal<F: Lanes>(words: F::Bits) -> F {
    let (p, signs) = nearer_tail::<F>(words);
    quantile::monotone_magnitude(p).with_signs(signs)
}

/// Normal, by inversion: the quantile of `(word + 1/2) / 2^64` (or 2^32).
///
/// One word gives one variate, a larger word never gives a smaller one, and antithetic mode mirrors it
/// exactly. It reaches 9.15 standard deviations (6.33 in `f32`).
#[derive(Clone, Copy, Debug)]
pub struct NormalInverse<R = f64>(Normal<R>);

impl<R: Precision> NormalInverse<R> {
    /// Takes the parameters that [`Normal::new`] does.
    #[inline]
    pub fn new(mean: R, sd: R) -> Result<Self, Error> {
        Normal::new(mean, sd).map(Self)
    }
}

/// [`NormalInverse`] with mean 0 and standard deviation 1.
#[derive(Clone, Copy)]
struct StandardInverse;

impl<R: Real> WordMap<R> for StandardInverse {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        monotone_normal(words)
    }
}

impl<R: Real> Precomputed<R> for StandardInverse {
    const KIND: Kind = Kind::by_precision::<R>(Kind::InverseNormalF64, Kind::InverseNormalF32);
    type Step = R;

    #[inline(always)]
    fn transform<I: Isa>(isa: I, values: &mut [R]) {
        map_whole_vectors(Self, Paired(isa), values);
    }
}

impl<R: Precision> WordMap<R> for NormalInverse<R> {
    #[inline(always)]
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
        self.0.scaled(WordMap::<R>::lanes::<I>(StandardInverse, words))
    }

    #[inline(always)]
    fn many_vectors<I: Isa>(self, isa: I, values: &mut [R]) {
        let rest = monotone_in_passes(
            isa,
            values,
            #[inline(always)]
            |words| nearer_tail(words).0,
            #[inline(always)]
            |words, magnitude| {
                self.0.scaled(magnitude.with_signs(nearer_tail::<R::Lanes<I>>(words).1))
            },
        );
        map_whole_vectors(self, isa, rest);
    }
}

/// Replaces each value with `finish` of its bits, and of the monotone magnitude of their `tail`. Returns the few
/// vectors that it leaves.
///
/// The chain from a word to its variate is too long for a core to overlap it with the next. So it is cut at
/// each division, and a short pass does one part for many vectors.
#[inline(always)]
pub fn monotone_in_passes<R: Real, I: Isa>(
    isa: I,
    values: &mut [R],
    tail: impl Fn(BitLanes<R, I>) -> R::Lanes<I>,
    finish: impl Fn(BitLanes<R, I>, R::Lanes<I>) -> R::Lanes<I>,
) -> &mut [R] {
    const VECTORS: usize = 4;
    let lanes = R::Lanes::<I>::LANES;
    let mut pieces = values.chunks_exact_mut(VECTORS * lanes);
    let mut partial = [[[R::Lanes::<I>::splat(isa, R::nearest(0.0)); 2]; 2]; VECTORS];
    for piece in &mut pieces {
        for (vector, partial) in piece.chunks_exact(lanes).zip(&mut partial) {
            let knots = Knots::around(tail(load_words(isa, vector)));
            *partial = [quantile::reduced_for_w(knots.near), quantile::reduced_for_w(knots.far)];
        }
        for partial in &mut partial {
            partial[0] =
                [quantile::w_from_reduced(partial[0]), quantile::w_from_reduced(partial[1])];
        }
        for (vector, &[[near_w, far_w], _]) in piece.chunks_exact_mut(lanes).zip(&partial) {
            let bits = load_words(isa, vector);
            let knots = Knots::around(tail(bits));
            let at_near = quantile::magnitude_from_w(knots.near, near_w);
            let at_far = quantile::magnitude_from_w(knots.far, far_w);
            finish(bits, knots.line(at_near, at_far)).store(vector);
        }
    }
    pieces.into_remainder()
}

impl<R: Precision> Sampler for NormalInverse<R> {
    type Value = R;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.0.is_ordinary()
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
        self.0.scaled_one(source.draw_mapped(StandardInverse))
    }

    #[inline(always)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
        rng.fill_mapped(*self, out);
    }
}

impl<R: Precision> NormalInverse<R> {
    pub(crate) const KERNEL: Kernel<'static, R::Bits, 2> = Kernel::direct::<Self>();
}

impl<R: Precision> Domain<2> for NormalInverse<R> {
    type Word = R::Bits;

    #[inline(always)]
    fn contains(parameters: [R::Bits; 2]) -> bool {
        Normal::<R>::contains(parameters)
    }
}

impl<R: Precision> Mapped<2> for NormalInverse<R> {
    type Real = R;

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>(parameters: [F; 2], words: F::Bits) -> F {
        scaled(monotone_normal(words), parameters)
    }
}

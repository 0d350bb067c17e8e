//! Rejection sampling that ends at the same position however the draws are cut into calls.
//!
//! Every attempt takes the same number of words and gives at most one variate. So a fill can make as
//! many attempts at once as it has variates left to draw, and never reads a word too many.

use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Int, Isa, Real, Scalar, Vector, Word, dispatch};
use crate::{Generator, Store};

/// After this many rejections in a row a sampler gives up, so that a stuck source cannot hang it. A
/// random source gets there with a probability below 2^-64.
pub(super) const MOST_REJECTIONS: u32 = 64;

const BATCH: usize = 256;
/// Up to this many variates, single draws beat a batch.
const FEW: usize = 3;

/// One try at a variate, from two words.
pub(super) trait Attempt<R: Real>: Copy {
    /// The candidate, or a NaN where it is rejected.
    fn attempt<I: Isa>(self, first: BitLanes<R, I>, second: BitLanes<R, I>) -> R::Lanes<I>;

    /// What a stuck source gets.
    fn fallback(self) -> R;

    #[inline]
    fn sample<S: Store + ?Sized>(self, rng: &mut Generator<S>) -> R {
        until_accepted(rng, |first, second| {
            accepted(Scalar::value(self.attempt::<Scalar>(first, second)))
        })
        .unwrap_or_else(|| self.fallback())
    }

    /// Fills `out` with `finish` of each accepted candidate.
    fn fill<S: Store + ?Sized, T>(
        self,
        rng: &mut Generator<S>,
        mut out: &mut [T],
        finish: impl Fn(R) -> T,
    ) {
        if out.len() <= FEW {
            return out.fill_with(|| finish(self.sample(rng)));
        }
        let mut words = [R::Bits::ZERO; 2 * BATCH];
        let mut candidates = [self.fallback(); BATCH];
        let mut rejections = 0;
        while !out.is_empty() {
            let count = out.len().min(BATCH);
            rng.fill_words(&mut words[..2 * count]);
            dispatch!(rng.head.cpu, |isa| attempt_batch(self, isa, &words, &mut candidates, count));
            let mut written = 0;
            for &candidate in &candidates[..count] {
                // No branch on acceptance, which is unpredictable: a rejected value is overwritten.
                let good = accepted(candidate).is_some();
                out[written] = finish(candidate);
                written += usize::from(good);
                rejections = if good { 0 } else { rejections + 1 };
                if rejections == MOST_REJECTIONS {
                    out[written] = finish(self.fallback());
                    (written, rejections) = (written + 1, 0);
                }
            }
            out = &mut out[written..];
        }
    }
}

#[inline(always)]
pub(super) fn accepted<R: Real>(candidate: R) -> Option<R> {
    candidate.partial_cmp(&candidate).map(|_| candidate)
}

/// `candidate` where `left < right`, else the mark of rejection.
#[inline(always)]
pub(super) fn accept_if_below<F: Lanes>(left: F, right: F, candidate: F) -> F {
    left.if_below(right, candidate, left.of(f64::NAN))
}

/// The first success of `attempt` on pairs of words; `None` if the source is stuck.
#[inline(always)]
pub(super) fn until_accepted<V: Int<Isa = Scalar>, S: Store + ?Sized, T>(
    rng: &mut Generator<S>,
    attempt: impl Fn(V, V) -> Option<T>,
) -> Option<T> {
    (0..MOST_REJECTIONS)
        .find_map(|_| attempt(V::splat(Scalar, rng.next_word()), V::splat(Scalar, rng.next_word())))
}

/// The last vector may run past `count`, into words and candidates that nobody reads.
#[inline(always)]
fn attempt_batch<R: Real, I: Isa>(
    sampler: impl Attempt<R>,
    isa: I,
    words: &[R::Bits; 2 * BATCH],
    candidates: &mut [R; BATCH],
    count: usize,
) {
    let lanes = R::Lanes::<I>::LANES;
    for (pairs, target) in words
        .chunks_exact(2 * lanes)
        .zip(candidates.chunks_exact_mut(lanes))
        .take(count.div_ceil(lanes))
    {
        let (first, second) =
            BitLanes::<R, I>::load(isa, pairs).unzip(Vector::load(isa, &pairs[lanes..]));
        sampler.attempt::<I>(first, second).store(target);
    }
}

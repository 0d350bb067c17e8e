//! Rejection sampling that ends at the same position however the draws are cut into calls.
//!
//! Every attempt takes the same number of words and gives at most one variate. So a fill can make as
//! many attempts at once as it has variates left to draw, and never reads a word too many.

use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Float, Int, Isa, Paired, Real, Vector, Word, dispatch, dispatch_one};
use crate::{Cpu, Generator, Store};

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
    fn first_accepted<S: Store + ?Sized>(self, rng: &mut Generator<S>) -> R {
        let attempt =
            |cpu: Cpu, words| accepted(dispatch_one!(cpu, |isa| attempt_one(self, isa, words)));
        until_accepted(rng, attempt).unwrap_or_else(|| self.fallback())
    }

    /// Fills `out` with `finish` of each accepted candidate.
    fn fill_accepted<S: Store + ?Sized, T>(
        self,
        rng: &mut Generator<S>,
        mut out: &mut [T],
        finish: impl Fn(R) -> T,
    ) {
        if out.len() <= FEW {
            return out.fill_with(|| finish(self.first_accepted(rng)));
        }
        let mut words = [R::Bits::ZERO; 2 * BATCH];
        let mut batch = Batch { variates: [self.fallback(); BATCH], count: 0, rejections: 0 };
        while !out.is_empty() {
            let attempts = out.len().min(BATCH);
            rng.fill_words(&mut words[..2 * attempts]);
            dispatch!(rng.head.cpu, |isa| batch.run(self, isa, &words, attempts));
            let done;
            (done, out) = out.split_at_mut(batch.count);
            dispatch!(rng.head.cpu, |_isa| {
                for (target, &variate) in done.iter_mut().zip(&batch.variates) {
                    *target = finish(variate);
                }
            });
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
    left.if_below(right, candidate, left.broadcast(f64::NAN))
}

/// The first success of `attempt` on pairs of words; `None` if the source is stuck.
#[inline(always)]
pub(super) fn until_accepted<W: Word, S: Store + ?Sized, T>(
    rng: &mut Generator<S>,
    attempt: impl Fn(Cpu, [W; 2]) -> Option<T>,
) -> Option<T> {
    (0..MOST_REJECTIONS).find_map(|_| attempt(rng.head.cpu, [rng.next_word(), rng.next_word()]))
}

#[inline(always)]
fn attempt_one<R: Real, I: Isa>(sampler: impl Attempt<R>, isa: I, words: [R::Bits; 2]) -> R {
    sampler.attempt::<I>(Vector::splat(isa, words[0]), Vector::splat(isa, words[1])).only()
}

/// The accepted variates of one batch of attempts.
struct Batch<R> {
    variates: [R; BATCH],
    count: usize,
    /// In a row, counted across batches.
    rejections: u32,
}

impl<R: Real> Batch<R> {
    #[inline(always)]
    fn run<I: Isa>(
        &mut self,
        sampler: impl Attempt<R>,
        isa: I,
        words: &[R::Bits; 2 * BATCH],
        attempts: usize,
    ) {
        let mut candidates = [R::nearest(0.0); BATCH];
        if R::Lanes::<I>::LANES == 1 {
            attempt_all(sampler, isa, words, &mut candidates, attempts);
        } else {
            attempt_all(sampler, Paired(isa), words, &mut candidates, attempts);
        }
        // Only a stuck source fails a whole group, so only then must the rejections be counted one by one.
        let (groups, rest) = candidates[..attempts].as_chunks::<16>();
        let (mut count, mut stuck) = (0, self.rejections >= MOST_REJECTIONS / 2);
        for group in groups {
            let before = count;
            for vector in group.chunks_exact(R::Lanes::<I>::LANES) {
                count +=
                    R::Lanes::<I>::load(isa, vector).store_numbers(&mut self.variates[count..]);
            }
            stuck |= count == before;
        }
        if stuck {
            self.count = 0;
            return self.keep_one_by_one(&candidates[..attempts], sampler.fallback());
        }
        if let Some(last) = groups.last() {
            self.rejections =
                last.iter().rev().take_while(|&&candidate| accepted(candidate).is_none()).count()
                    as u32;
        }
        self.count = count;
        self.keep_one_by_one(rest, sampler.fallback());
    }

    fn keep_one_by_one(&mut self, candidates: &[R], fallback: R) {
        for &candidate in candidates {
            self.rejections += 1;
            if let Some(variate) =
                accepted(candidate).or((self.rejections == MOST_REJECTIONS).then_some(fallback))
            {
                self.variates[self.count] = variate;
                (self.count, self.rejections) = (self.count + 1, 0);
            }
        }
    }
}

/// The last vector may run past `attempts`, into words and candidates that nobody reads.
#[inline(always)]
fn attempt_all<R: Real, I: Isa>(
    sampler: impl Attempt<R>,
    isa: I,
    words: &[R::Bits],
    candidates: &mut [R],
    attempts: usize,
) {
    let lanes = R::Lanes::<I>::LANES;
    for (pairs, target) in words
        .chunks_exact(2 * lanes)
        .zip(candidates[..attempts.next_multiple_of(lanes)].chunks_exact_mut(lanes))
    {
        let (first, second) =
            BitLanes::<R, I>::load(isa, pairs).unzip(Vector::load(isa, &pairs[lanes..]));
        sampler.attempt::<I>(first, second).store(target);
    }
}

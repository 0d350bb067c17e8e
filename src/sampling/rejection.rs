//! Rejection sampling that ends at the same position however the draws are cut into calls.
//!
//! Every attempt takes the same number of words and gives at most one variate. So a fill can make as
//! many attempts at once as it has variates left to draw, and never reads a word too many.

use super::columns::MOST_WORDS;
use crate::math::elementary::Lanes;
use crate::simd::environment::isolated;
use crate::simd::{BitLanes, Float, Int, Isa, Paired, Real, Vector, Word, dispatch};
use crate::{Generator, Store};

/// After this many rejections in a row a sampler gives up, so that a stuck source cannot hang it. A
/// random source gets there with a probability below 2^-64.
pub const MOST_REJECTIONS: u32 = 64;

const BATCH: usize = 256;
/// Below this many variates, single draws beat a batch.
pub const LEAST_BATCH: usize = 12;

/// One try at a variate.
pub trait Attempt<R: Real>: Copy {
    /// The words that it takes: 1, 2 or 4.
    const WORDS: usize = 2;

    /// The candidate, or a NaN where it is rejected.
    fn attempt<I: Isa>(self, words: [BitLanes<R, I>; MOST_WORDS]) -> R::Lanes<I>;

    /// What a stuck source gets.
    fn fallback(self) -> R;

    /// Fills `out` with `finish` of each accepted candidate.
    fn fill_accepted<S: Store + ?Sized, T>(
        self,
        rng: &mut Generator<S>,
        out: &mut [T],
        finish: impl Fn(R) -> T,
    ) {
        // Comparing the NaNs raises an exception.
        isolated(move || fill_in_batches(self, rng, out, finish));
    }
}

fn fill_in_batches<R: Real, A: Attempt<R>, S: Store + ?Sized, T>(
    sampler: A,
    rng: &mut Generator<S>,
    mut out: &mut [T],
    finish: impl Fn(R) -> T,
) {
    let mut words = [R::Bits::ZERO; 2 * BATCH];
    let mut batch = Batch { variates: [R::nearest(0.0); BATCH], count: 0, rejections: 0 };
    while !out.is_empty() {
        let attempts = out.len().min(BATCH).min(words.len() / A::WORDS);
        rng.fill_words(&mut words[..A::WORDS * attempts]);
        dispatch!(rng.head.cpu(), |isa| batch.run(sampler, isa, &words, attempts));
        let done;
        (done, out) = out.split_at_mut(batch.count);
        dispatch!(rng.head.cpu(), |_isa| {
            for (target, &variate) in done.iter_mut().zip(&batch.variates) {
                *target = finish(variate);
            }
        });
    }
}

#[inline(always)]
fn accepted<R: Real>(candidate: R) -> Option<R> {
    candidate.partial_cmp(&candidate).map(|_| candidate)
}

/// `candidate` where `left < right`, else the mark of rejection.
#[inline(always)]
pub fn accept_if_below<F: Lanes>(left: F, right: F, candidate: F) -> F {
    left.if_below(right, candidate, left.broadcast(f64::NAN))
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
        self.keep_accepted(isa, &candidates[..attempts], sampler.fallback());
    }

    /// Packs the accepted candidates a group at a time. Only a stuck source fails a whole group, so only then
    /// must the rejections be counted one by one.
    #[inline(always)]
    fn keep_accepted<I: Isa>(&mut self, isa: I, candidates: &[R], fallback: R) {
        let (groups, rest) = candidates.as_chunks::<16>();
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
            return self.keep_one_by_one(candidates, fallback);
        }
        if let Some(last) = groups.last() {
            let rejected_at_end =
                last.iter().rev().take_while(|&&candidate| accepted(candidate).is_none());
            self.rejections = rejected_at_end.count() as u32;
        }
        self.count = count;
        self.keep_one_by_one(rest, fallback);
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
fn attempt_all<R: Real, A: Attempt<R>, I: Isa>(
    sampler: A,
    isa: I,
    words: &[R::Bits],
    candidates: &mut [R],
    attempts: usize,
) {
    let lanes = R::Lanes::<I>::LANES;
    for (words, target) in words
        .chunks_exact(A::WORDS * lanes)
        .zip(candidates[..attempts.next_multiple_of(lanes)].chunks_exact_mut(lanes))
    {
        sampler.attempt::<I>(by_roles(isa, words)).store(target);
    }
}

/// The first word of each attempt in `words`, the second, and so on. They make 1, 2 or 4 vectors.
#[inline(always)]
fn by_roles<V: Int>(isa: V::Isa, words: &[V::Elem]) -> [V; MOST_WORDS] {
    let front = V::load(isa, words);
    if words.len() == V::LANES {
        return [front; _];
    }
    let (even, odd) = front.unzip(V::load(isa, &words[V::LANES..]));
    if words.len() == 2 * V::LANES {
        return [even, odd, even, odd];
    }
    let (later_even, later_odd) =
        V::load(isa, &words[2 * V::LANES..]).unzip(V::load(isa, &words[3 * V::LANES..]));
    let ((first, third), (second, fourth)) = (even.unzip(later_even), odd.unzip(later_odd));
    [first, second, third, fourth]
}

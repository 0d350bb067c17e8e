//! Methods whose attempts may be rejected. Their single draws, fills and keyed kernels follow.
//!
//! An attempt is written once, over lanes. A vector marks its rejected lanes with a NaN and goes on. A single lane
//! leaves at once with `None`, and so never meets a NaN, which could trap.

use core::marker::PhantomData;

use bytemuck::{Pod, Zeroable, must_cast, must_cast_slice_mut};

use super::attempts::{MOST_REJECTIONS, fill_by_attempts};
use super::checks::smallest;
use super::columns::{
    Column, GROUP, MOST_WORDS, Mask, Wide, Words, groups, load_all, starts_below,
};
use super::constants::{Constants, GroupConstants, constants_at};
use super::kernel::{AnyKernel, Kernel, Kernels};
use super::rows::through_columns;
use super::sampler::Sampler;
use crate::math::Digest;
use crate::math::elementary::{Lanes, only_all, splat_all};
use crate::simd::environment::isolated;
use crate::simd::{
    BitLanes, Isa, Paired, Real, Scalar, Vector, Word, dispatch_one, dispatch_vectors, read_singly,
};
use crate::stream::{AnySource, LAST_SUBJECT, Precomputed, WordSource};
use crate::{Cpu, Generator, Store};

/// Below this many variates, single draws beat vectors of attempts.
pub const LEAST_TO_FILL: usize = 12;

/// A method in the precision `R` for `N` parameters, from which it derives `K` constants.
pub trait Rejection<R: Real, const N: usize, const K: usize>: Copy + 'static {
    /// `R`, or the integer whose bits a candidate holds.
    type Value: Pod;
    /// What it makes of the words before the parameters come in.
    type Inputs: AttemptInputs;
    /// The words of an attempt: 1, 2 or 4.
    const WORDS: usize;
    /// Whether a variate that underflows becomes the smallest positive float.
    const IS_POSITIVE: bool = false;
    /// Whether it has constants that only [`completed`](Self::completed) derives.
    const DEFERS: bool = false;
    /// Whether lanes with equal constants repeat most of the work, so that a fill should have its own copy of `attempt`.
    const REPEATS_WORK: bool = false;
    const KERNEL: AnyKernel<R::Bits> = AnyKernel::of::<ByRejection<Self, R, N, K>, N>();
    const KERNELS: Kernels<R::Bits> = Kernels::AtOwnPace(&[Self::KERNEL]);

    /// See [`Kernel::serves`].
    fn serves(parameters: [R::Bits; N]) -> bool;

    /// From the bits of the parameters.
    fn constants<F: Lanes<Elem = R>>(parameters: [F::Bits; N]) -> [F; K];

    /// Adds the constants that few attempts need. Vectors always have them, and a single lane may not.
    #[inline(always)]
    fn completed<F: Lanes<Elem = R>>(constants: [F; K]) -> [F; K] {
        constants
    }

    /// The candidate, through [`accept_if_below`].
    fn attempt<F: Lanes<Elem = R>>(constants: [F; K], inputs: [F::Bits; MOST_WORDS]) -> Option<F>;

    /// A likely variate, which a stuck source gets.
    fn fallback(constants: &[R; K]) -> Self::Value;
}

/// `candidate` where `left < right`. Elsewhere the attempt is rejected.
#[inline(always)]
pub fn accept_if_below<F: Lanes>(left: F, right: F, candidate: F) -> Option<F> {
    if F::IS_SINGLE {
        left.all_below(right).then_some(candidate)
    } else {
        Some(nan_unless_below(left, right, candidate))
    }
}

#[inline(always)]
pub fn nan_unless_below<F: Lanes>(left: F, right: F, candidate: F) -> F {
    left.if_below(right, candidate, left.broadcast(f64::NAN))
}

/// `candidate`, with the rejections of an `earlier` one that is finite.
#[inline(always)]
pub fn with_rejections_of<F: Lanes>(earlier: F, candidate: F) -> F {
    if F::IS_SINGLE {
        candidate
    } else {
        nan_unless_below(earlier, earlier.broadcast(f64::INFINITY), candidate)
    }
}

/// The bits of the `u64` that equals `count`, a whole number up to 2^51, with its rejections.
#[inline(always)]
pub fn as_count<F: Lanes<Elem = f64>>(count: F) -> F {
    with_rejections_of(count, F::from_bits(count.to_integer()))
}

/// A function of the words of an attempt, which gives the bits of as many inputs.
pub trait AttemptInputs {
    /// Whether single draws get them from the lookahead.
    const ARE_MADE_AHEAD: bool = true;

    /// Replaces the words of `count` attempts, which lie in groups of `words_each` columns.
    fn replace_words<R: Real, I: Isa>(
        isa: I,
        columns: &mut [Column<R::Bits>],
        words_each: usize,
        count: usize,
    );

    /// Those of the next `words_each` words, in the one lane of `isa`.
    fn draw<R: Real, I: Isa>(
        isa: I,
        source: &mut AnySource<'_>,
        words_each: usize,
    ) -> [BitLanes<R, I>; MOST_WORDS];
}

/// The words as they are.
pub struct PlainWords;

impl AttemptInputs for PlainWords {
    const ARE_MADE_AHEAD: bool = false;

    #[inline(always)]
    fn replace_words<R: Real, I: Isa>(_: I, _: &mut [Column<R::Bits>], _: usize, _: usize) {}

    #[inline(always)]
    fn draw<R: Real, I: Isa>(
        isa: I,
        source: &mut AnySource<'_>,
        words_each: usize,
    ) -> [BitLanes<R, I>; MOST_WORDS] {
        let mut words = [R::Bits::ZERO; MOST_WORDS];
        for word in &mut words[..words_each] {
            *word = source.draw_word();
        }
        splat_all(isa, &words)
    }
}

/// The sampler of a [`Rejection`] method for one set of parameters.
#[derive(Clone, Copy, Debug)]
pub struct ByRejection<M, R, const N: usize, const K: usize> {
    constants: [R; K],
    /// Of the constants, if it has been set up for many draws and makes its attempts ahead; else 0.
    fingerprint: u64,
    ordinary: bool,
    method: PhantomData<M>,
}

impl<M: Rejection<R, N, K>, R: Real, const N: usize, const K: usize> ByRejection<M, R, N, K> {
    /// The lookahead has room for a candidate and a fingerprint in the place of two plain words.
    const ATTEMPTS_AHEAD: bool = M::WORDS == 2 && R::DIGITS == 53 && !M::Inputs::ARE_MADE_AHEAD;

    /// For constants that fuse nothing. See [`Sampler::is_ordinary`].
    #[inline(always)]
    pub fn new(parameters: [R::Bits; N], ordinary: bool) -> Self {
        Self::with_constants(Self::constants_on(Scalar, &parameters), ordinary)
    }

    #[inline(always)]
    pub fn new_fused(parameters: [R::Bits; N], ordinary: bool) -> Self {
        let constants =
            dispatch_one!(Cpu::best(), |isa| Self::constants_on(isa, &read_singly(&parameters)));
        Self::with_constants(read_singly(&constants), ordinary)
    }

    #[inline(always)]
    pub fn with_constants(constants: [R; K], ordinary: bool) -> Self {
        Self { constants, fingerprint: 0, ordinary, method: PhantomData }
    }

    #[inline(always)]
    fn constants_on<I: Isa>(isa: I, parameters: &[R::Bits; N]) -> [R; K] {
        only_all(M::constants::<R::Lanes<I>>(splat_all(isa, parameters)))
    }

    fn complete(&mut self) {
        if M::DEFERS {
            self.constants = dispatch_one!(Cpu::best(), |isa| self.completed_on(isa));
        }
    }

    #[inline(always)]
    fn completed_on<I: Isa>(&self, isa: I) -> [R; K] {
        only_all(M::completed::<R::Lanes<I>>(splat_all(isa, &self.constants)))
    }

    #[inline(always)]
    fn draw_from(&self, source: &mut AnySource<'_>) -> M::Value {
        if let Some(isa) = source.cpu().token().fused() {
            return isa.enable(
                #[inline(always)]
                move || self.draw_on(isa, source),
            );
        }
        let mut variate = [M::Value::zeroed()];
        self.fill_portably(source, &mut variate);
        variate[0]
    }

    #[inline(never)]
    fn fill_portably(&self, source: &mut AnySource<'_>, out: &mut [M::Value]) {
        for variate in out {
            *variate = self.draw_on(Scalar, source);
        }
    }

    #[inline(always)]
    fn draw_on<I: Isa>(&self, isa: I, source: &mut AnySource<'_>) -> M::Value {
        let looks_ahead = const { Self::ATTEMPTS_AHEAD && I::MAY_HAVE_VECTORS }
            && self.fingerprint != 0
            && source.head().is_some_and(|head| head.lookahead.is_repeated(self.fingerprint));
        for _ in 0..MOST_REJECTIONS {
            if looks_ahead && let Some(candidate) = self.candidate_made_ahead(source) {
                // On the bits, because a NaN could trap.
                if candidate.magnitude().bits() > R::nearest(f64::INFINITY).bits() {
                    continue;
                }
                return must_cast(candidate);
            }
            let inputs = M::Inputs::draw::<R, I>(isa, source, M::WORDS);
            // Else the compiler lifts the divisions of an exact test out of the loop, and every draw pays for them.
            let constants = splat_all(isa, &core::hint::black_box(self).constants);
            if let Some(variate) = M::attempt::<R::Lanes<I>>(constants, inputs) {
                // On the bits, because an ordinary draw must not compare a subnormal.
                let has_underflowed = M::IS_POSITIVE && variate.only().bits() == 0;
                return must_cast(if has_underflowed { smallest() } else { variate.only() });
            }
        }
        M::fallback(&self.constants)
    }

    /// Draws the words of an attempt and gives its candidate, or else draws nothing.
    #[inline(always)]
    fn candidate_made_ahead(&self, source: &mut AnySource<'_>) -> Option<R> {
        let if_ours =
            |[candidate, owner]: [R; 2]| (owner.bits() == self.fingerprint).then_some(candidate);
        let head = source.head()?;
        match head.lookahead.find::<R, Self>(head.used as usize) {
            Some(_) => head.take_precomputed_if::<R, Self, _>(if_ours),
            None => self.make_attempts_ahead(source),
        }
    }

    #[cold]
    #[inline(never)]
    fn make_attempts_ahead(&self, source: &mut AnySource<'_>) -> Option<R> {
        source.precomputed(self).map(|[candidate, _]| candidate)
    }

    /// In this order, a NaN stays.
    #[inline(always)]
    pub fn kept_positive<F: Lanes<Elem = R>>(candidates: F) -> F {
        if M::IS_POSITIVE {
            candidates.constant(smallest()).at_least(candidates)
        } else {
            candidates
        }
    }

    /// See [`MakeAttempts`](super::attempts::MakeAttempts).
    #[inline(always)]
    fn attempt_all<I: Isa>(
        isa: I,
        constants: &Constants<Wide<R, I>, K>,
        columns: &mut [Column<R::Bits>],
        count: usize,
    ) {
        M::Inputs::replace_words::<R, I>(isa, columns, M::WORDS, count);
        // An entry of its own, which fills and keyed draws share.
        isa.enable(
            #[inline(always)]
            move || Self::attempt_on_inputs(isa, constants, columns, count),
        );
    }

    #[inline(always)]
    fn attempt_on_inputs<I: Isa>(
        isa: I,
        constants: &Constants<Wide<R, I>, K>,
        columns: &mut [Column<R::Bits>],
        count: usize,
    ) {
        for (group, left) in groups(columns, M::WORDS, count) {
            for at in starts_below::<Wide<R, I>>(left) {
                let mut inputs = [group[0].load(Paired(isa), at); MOST_WORDS];
                for index in 1..M::WORDS {
                    inputs[index] = group[index].load(Paired(isa), at);
                }
                if let Some(candidates) =
                    M::attempt::<Wide<R, I>>(constants_at(constants, at), inputs)
                {
                    group[0].store(at, Self::kept_positive(candidates));
                }
            }
        }
    }

    /// [`attempt_all`](Self::attempt_all) with this sampler's constants in every lane.
    #[inline(always)]
    fn attempt_alike<I: Isa>(&self, isa: I, columns: &mut [Column<R::Bits>], count: usize) {
        let constants = &[splat_all(Paired(isa), &self.constants)];
        if M::REPEATS_WORK {
            M::Inputs::replace_words::<R, I>(isa, columns, M::WORDS, count);
            Self::attempt_on_inputs(isa, constants, columns, count);
        } else {
            Self::attempt_all(isa, constants, columns, count);
        }
    }

    fn fill_by_vectors<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [M::Value]) {
        let fallback = must_cast(M::fallback(&self.constants));
        let attempt = |cpu: Cpu, columns: &mut [Column<R::Bits>], count| {
            dispatch_vectors!(cpu, |isa| self.attempt_alike(isa, columns, count));
        };
        fill_by_attempts::<R, S>(rng, M::WORDS, &attempt, fallback, must_cast_slice_mut(out));
    }
}

/// Whole attempts. Each leaves its candidate, and the fingerprint that says whose that is.
impl<M: Rejection<R, N, K>, R: Real, const N: usize, const K: usize> Precomputed<R>
    for ByRejection<M, R, N, K>
{
    const SUBJECT: u8 = LAST_SUBJECT;
    const IS_ORDINARY: bool = false;
    type Step = [R; 2];

    #[inline(always)]
    fn transform<I: Isa>(&self, isa: I, values: &mut [R]) {
        through_columns::<R, I>(
            isa,
            values,
            #[inline(always)]
            |columns, count| {
                self.attempt_alike(isa, columns, count);
                columns[1].0.fill(Word::truncate(self.fingerprint));
            },
        );
    }
}

impl<M: Rejection<R, N, K>, R: Real, const N: usize, const K: usize> Sampler
    for ByRejection<M, R, N, K>
{
    type Value = M::Value;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.ordinary
    }

    fn set_up(&mut self) {
        self.complete();
        if Self::ATTEMPTS_AHEAD {
            let start = Digest::EMPTY.word(N as u64).word(K as u64);
            self.fingerprint = self.constants.map(R::bits).into_iter().fold(start, Digest::word).0;
        }
    }

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> M::Value {
        source.erased(|source| self.draw_from(source))
    }

    #[inline(never)]
    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [M::Value]) {
        if out.len() < LEAST_TO_FILL {
            return out.fill_with(|| self.draw(rng));
        }
        let mut sampler = *self;
        sampler.complete();
        if rng.head.cpu().has_vectors() {
            // Comparing the NaNs raises an exception.
            isolated(|| sampler.fill_by_vectors(rng, out));
        } else {
            rng.erased(|source| sampler.fill_portably(source, out));
        }
    }
}

impl<M: Rejection<R, N, K>, R: Real, const N: usize, const K: usize> Kernel<N>
    for ByRejection<M, R, N, K>
{
    type Word = R::Bits;
    const WORDS: usize = M::WORDS;
    const RETRIES: bool = true;

    #[inline(always)]
    fn serves(parameters: [R::Bits; N]) -> bool {
        M::serves(parameters)
    }

    #[inline(always)]
    fn run<I: Isa>(
        isa: I,
        parameters: &[Column<R::Bits>; N],
        words: &mut Words<R::Bits>,
        _: usize,
    ) -> Mask {
        // An entry of its own, for kernels that are built on this one.
        isa.enable(
            #[inline(always)]
            move || {
                let mut room = GroupConstants::<R::Bits, K>::UNSET;
                let constants = room.derived(
                    #[inline(always)]
                    |at| {
                        M::completed(M::constants::<Wide<R, I>>(load_all(
                            Paired(isa),
                            parameters,
                            at,
                        )))
                    },
                );
                Self::attempt_all(isa, constants, &mut words[..M::WORDS], GROUP);
            },
        );
        0
    }
}

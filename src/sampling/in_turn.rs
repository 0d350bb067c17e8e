//! Consecutive elements of one stream, each with its own parameters, a vector at a time.
//!
//! A vector tries the next words on the next elements, on the guess that each attempt is accepted. What follows a
//! rejection has had the wrong words, and is tried again. No more attempts are drawn than elements are left, so the
//! stream ends where single draws would leave it.

use bytemuck::{Zeroable, must_cast, must_cast_slice, must_cast_slice_mut};

use super::attempts::MOST_REJECTIONS;
use super::columns::{Column, GROUP, MOST_WORDS, Wide, Words, load_all};
use super::kernel::{Parameters, first_columns};
use super::rejection::{AttemptInputs, ByRejection, Rejection};
use super::rows::split_rows;
use crate::math::elementary::Lanes;
use crate::simd::{BitLanes, Int, Isa, Paired, Real, Vector, WIDEST_BYTES, Word, dispatch_vectors};
use crate::stream::{AnySource, Head, Spares, WordSource};
use crate::{Cpu, DynRng};

/// Draws for so many elements at the front of a group what single draws would, into the first column. The kernels serve
/// all those elements, the CPU has vectors, and the floating-point environment is the default.
pub type InTurn<W> = fn(&mut DynRng, &Parameters<W>, usize, &mut Words<W>);

/// `K` constants for each of some consecutive elements. A vector may start at any of them, so `ROOM` is their number
/// and that of the lanes of one more vector.
pub struct Sliding<R, const K: usize, const ROOM: usize>(pub [[R; ROOM]; K]);

impl<R: Real, const K: usize, const ROOM: usize> Sliding<R, K, ROOM> {
    #[inline(always)]
    pub fn blank() -> Self {
        Self(Zeroable::zeroed())
    }

    /// Sets those of `count` elements by `derive`, which gives those of the vector that starts at an element.
    #[inline(always)]
    pub fn derive<V: Vector<Elem = R>>(
        &mut self,
        count: usize,
        derive: impl Fn(&Self, usize) -> [V; K],
    ) {
        for at in (0..count).step_by(V::LANES) {
            let vectors = derive(self, at);
            // The last is repeated, because zeros would send a vector that runs past it the slow way.
            let copies = if at + V::LANES < count { 1 } else { 2 };
            for start in (at..).step_by(V::LANES).take(copies) {
                for index in 0..K {
                    vectors[index].store(&mut self.0[index][start..]);
                }
            }
        }
    }

    #[inline(always)]
    pub fn load<V: Vector<Elem = R>>(&self, isa: V::Isa, at: usize) -> [V; K] {
        let mut vectors = [V::splat(isa, R::zeroed()); K];
        for index in 0..K {
            vectors[index] = V::load(isa, &self.0[index][at..]);
        }
        vectors
    }

    pub fn of(&self, element: usize) -> [R; K] {
        self.0.each_ref().map(|column| column[element])
    }
}

/// The elements that [`attempt_in_turn`] draws for.
pub trait Elements<R: Real> {
    type Inputs: AttemptInputs;
    /// Those of an attempt.
    const WORDS: usize;

    /// Makes an attempt for each element from `first` on, keeps the outcomes, and returns the candidates.
    fn attempt<I: Isa>(
        &mut self,
        first: usize,
        inputs: [BitLanes<R, I>; MOST_WORDS],
    ) -> Option<R::Lanes<I>>;
    /// Keeps a likely outcome for an element whose source is stuck.
    fn give_up(&mut self, element: usize);
}

/// Draws for `count` of `elements`.
#[inline(always)]
pub fn attempt_in_turn<R: Real, I: Isa, E: Elements<R>>(
    isa: I,
    rng: &mut DynRng,
    elements: &mut E,
    count: usize,
) {
    // The last column is for vectors to run into.
    let (mut rows, mut inputs) =
        ([Column::<R::Bits>::ZEROS; MOST_WORDS], [Column::ZEROS; MOST_WORDS + 1]);
    let (mut element, mut rejections, lanes) = (0, 0, Wide::<R, I>::LANES);
    while element < count {
        let (attempts, words) =
            (GROUP.min(count - element), must_cast_slice_mut(&mut rows[..E::WORDS]));
        rng.fill_words::<R::Bits>(&mut words[..E::WORDS * attempts]);
        split_rows(isa, words, E::WORDS, &mut inputs);
        E::Inputs::replace_words::<R, I>(isa, &mut inputs[..E::WORDS], E::WORDS, attempts);

        let (inputs, mut next) = (must_cast_slice::<_, R::Bits>(&inputs), 0);
        while next < attempts {
            let mut vectors = [Vector::load(Paired(isa), &inputs[next..]); MOST_WORDS];
            for index in 1..E::WORDS {
                vectors[index] = Vector::load(Paired(isa), &inputs[index * GROUP + next..]);
            }
            let rejected = elements.attempt::<Paired<I>>(element, vectors).map_or(1, nan_lanes);
            let (tried, accepted) =
                (lanes.min(attempts - next), rejected.trailing_zeros() as usize);
            if accepted >= tried {
                (element, next, rejections) = (element + tried, next + tried, 0);
                continue;
            }
            (element, next) = (element + accepted, next + accepted + 1);
            rejections = if accepted > 0 { 1 } else { rejections + 1 };
            if rejections == MOST_REJECTIONS {
                elements.give_up(element);
                (element, rejections) = (element + 1, 0);
            }
        }
    }
}

/// A bit for each lane that holds a NaN.
#[inline(always)]
pub fn nan_lanes<F: Lanes>(values: F) -> u32 {
    (values.broadcast(f64::INFINITY).to_bits() - values.abs().to_bits()).top_bits()
}

const ROOM: usize = GROUP + WIDEST_BYTES / size_of::<f32>();

/// A group of elements of the method `M`.
struct OfMethod<'a, M, R, const N: usize, const K: usize> {
    constants: Sliding<R, K, ROOM>,
    out: &'a mut [R],
    method: core::marker::PhantomData<M>,
}

impl<M: Rejection<R, N, K>, R: Real, const N: usize, const K: usize> Elements<R>
    for OfMethod<'_, M, R, N, K>
{
    type Inputs = M::Inputs;
    const WORDS: usize = M::WORDS;

    #[inline(always)]
    fn attempt<I: Isa>(
        &mut self,
        first: usize,
        inputs: [BitLanes<R, I>; MOST_WORDS],
    ) -> Option<R::Lanes<I>> {
        let candidates =
            M::attempt::<R::Lanes<I>>(self.constants.load(inputs[0].isa(), first), inputs)?;
        ByRejection::<M, R, N, K>::kept_positive(candidates).store(&mut self.out[first..]);
        Some(candidates)
    }

    fn give_up(&mut self, element: usize) {
        self.out[element] = must_cast(M::fallback(&self.constants.of(element)));
    }
}

/// The [`InTurn`] of a rejection method.
pub fn by_rejection<M: Rejection<R, N, K>, R: Real, const N: usize, const K: usize>(
    rng: &mut DynRng,
    parameters: &Parameters<R::Bits>,
    count: usize,
    out: &mut Words<R::Bits>,
) {
    #[inline(always)]
    fn on<M: Rejection<R, N, K>, R: Real, I: Isa, const N: usize, const K: usize>(
        isa: I,
        rng: &mut DynRng,
        parameters: &[Column<R::Bits>; N],
        count: usize,
        out: &mut [R],
    ) {
        let mut elements =
            OfMethod::<M, R, N, K> { constants: Sliding::blank(), out, method: Default::default() };
        elements.constants.derive(
            count,
            #[inline(always)]
            |_, at| M::completed(M::constants::<Wide<R, I>>(load_all(Paired(isa), parameters, at))),
        );
        attempt_in_turn(isa, rng, &mut elements, count);
    }
    let (parameters, out) = (first_columns(parameters), must_cast_slice_mut(out));
    dispatch_vectors!(rng.head.cpu(), |isa| on::<M, R, _, N, K>(isa, rng, parameters, count, out));
}

/// Words that were drawn for a kernel which then left their elements to single draws, and after them the generator.
pub struct Replay<'a, W> {
    pub words: &'a [W],
    pub rng: &'a mut DynRng,
}

impl<W: Word> Replay<'_, W> {
    /// A distribution that has kernels draws words of one width.
    fn next_word(&mut self) -> u64 {
        self.words.split_off_first().map_or_else(|| self.rng.draw_word::<W>(), |&word| word).into()
    }
}

impl<W: Word> WordSource for Replay<'_, W> {
    fn cpu(&self) -> Cpu {
        self.rng.cpu()
    }

    fn draw_u32(&mut self) -> u32 {
        self.next_word() as u32
    }

    fn draw_u64(&mut self) -> u64 {
        self.next_word()
    }

    fn draw_f64(&mut self) -> f64 {
        unreachable!("the uniform has no use for a replay")
    }

    fn spares(&mut self) -> &mut Spares {
        self.rng.spares()
    }

    fn head(&mut self) -> Option<&mut Head> {
        None
    }

    fn erased<T>(&mut self, work: impl FnOnce(&mut AnySource<'_>) -> T) -> T {
        work(&mut AnySource::unbuffered(self))
    }
}

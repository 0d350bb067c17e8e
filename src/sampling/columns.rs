//! Kernels whose lanes are different elements, each with its own parameters and its own words.
//!
//! Keyed draws run them on a group of elements at a time. A kernel need only serve the usual case: whatever it
//! leaves is drawn by the distribution's [`Sampler`](super::sampler::Sampler), which defines every value. Kernels
//! run in the default floating-point environment, and the lanes that nobody reads may hold anything.

use bytemuck::{must_cast_slice, must_cast_slice_mut};

use crate::Cpu;
use crate::math::elementary::Lanes;
use crate::simd::environment::is_between;
use crate::simd::{BitLanes, Int, Isa, Paired, Real, Vector, Word, dispatch_vectors};

/// The elements in a group.
pub const GROUP: usize = Mask::BITS as usize;
/// A set of the elements in a group, one bit each.
pub type Mask = u64;
/// The most words of each element that a kernel sees at once.
pub const MOST_WORDS: usize = 4;

/// One number for each element of a group. Parameters and variates are held as their bits.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Column<W>(pub [W; GROUP]);

/// Consecutive words of each element.
pub type Words<W> = [Column<W>; MOST_WORDS];

impl<W: Word> Column<W> {
    pub const ZEROS: Self = Self([W::ZERO; GROUP]);

    /// The vector that starts at element `at`.
    #[inline(always)]
    pub fn load<V: Vector>(&self, isa: V::Isa, at: usize) -> V {
        V::load(isa, must_cast_slice(&self.0[at..]))
    }

    #[inline(always)]
    pub fn store<V: Vector>(&mut self, at: usize, vector: V) {
        vector.store(must_cast_slice_mut(&mut self.0[at..]));
    }

    /// The low and the high halves of the 64-bit numbers from element `at` on. Every vector backend is little-endian.
    #[inline(always)]
    pub fn halves<I: Isa>(&self, isa: I, at: usize) -> (I::U32, I::U32) {
        let front: I::U32 = self.load(isa, at);
        front.unzip(self.load(isa, at + I::U64::LANES))
    }
}

/// What `columns` hold for element `at`.
#[inline(always)]
pub fn row<W: Word, const N: usize>(columns: &[Column<W>; N], at: usize) -> [W; N] {
    let mut row = [W::ZERO; N];
    for index in 0..N {
        row[index] = columns[index].0[at];
    }
    row
}

/// The elements that pass `test`.
#[inline(always)]
pub fn mask_of(test: impl Fn(usize) -> bool) -> Mask {
    let mut mask = 0;
    for at in 0..GROUP {
        mask |= Mask::from(test(at)) << at;
    }
    mask
}

/// The vector that float kernels use: two registers, whose chains of operations overlap.
pub type Wide<R, I> = <R as Real>::Lanes<Paired<I>>;

/// The first element of each vector `V` in a group.
#[inline(always)]
pub fn starts<V: Vector>() -> impl Iterator<Item = usize> {
    (0..GROUP / V::LANES).map(|index| index * V::LANES)
}

/// The vectors of all `columns` that start at element `at`.
#[inline(always)]
pub fn load_all<V: Vector, W: Word, const N: usize>(
    isa: V::Isa,
    columns: &[Column<W>; N],
    at: usize,
) -> [V; N] {
    let mut vectors = [V::splat(isa, bytemuck::Zeroable::zeroed()); N];
    for index in 0..N {
        vectors[index] = columns[index].load(isa, at);
    }
    vectors
}

/// The inverse of [`load_all`].
#[inline(always)]
pub fn store_all<V: Vector, W: Word, const N: usize>(
    columns: &mut [Column<W>; N],
    at: usize,
    vectors: [V; N],
) {
    for index in 0..N {
        columns[index].store(at, vectors[index]);
    }
}

/// Replaces each word with `map` of its element's parameters and itself.
#[inline(always)]
pub fn map_words<R: Real, I: Isa, const N: usize>(
    isa: I,
    parameters: &[Column<R::Bits>; N],
    words: &mut [Column<R::Bits>],
    map: impl Fn([Wide<R, I>; N], BitLanes<R, Paired<I>>) -> Wide<R, I>,
) -> Mask {
    for column in words {
        for at in starts::<Wide<R, I>>() {
            let parameters = load_all(Paired(isa), parameters, at);
            column.store(at, map(parameters, column.load(Paired(isa), at)));
        }
    }
    0
}

/// The bits of the `u64` that equals `count`, a whole number below 2^51. A NaN stays a NaN.
#[inline(always)]
pub fn as_count<F: Lanes<Elem = f64>>(count: F) -> F {
    count.if_below(count.rounder(), F::from_bits(count.to_integer()), count)
}

/// No product of two tame parameters and a standard variate overflows.
#[inline(always)]
fn tame_limit<R: Real>() -> f64 {
    if R::DIGITS == 53 { 1e150 } else { 1e18 }
}

/// Whether the float with these bits is positive, and neither huge nor tiny.
#[inline(always)]
pub fn is_tame<R: Real>(bits: R::Bits) -> bool {
    is_between::<R>(bytemuck::must_cast(bits), 1.0 / tame_limit::<R>(), tame_limit::<R>())
}

/// Whether the float with these bits is +0, or positive and not huge.
#[inline(always)]
pub fn is_tame_or_less<R: Real>(bits: R::Bits) -> bool {
    is_between::<R>(bytemuck::must_cast(bits), 0.0, tame_limit::<R>())
}

/// The same, for either sign.
#[inline(always)]
pub fn has_tame_size<R: Real>(bits: R::Bits) -> bool {
    is_between(bytemuck::must_cast::<_, R>(bits).magnitude(), 0.0, tame_limit::<R>())
}

/// The parameters that a kernel serves. Parameters, words and variates all have one width.
pub trait Domain<const N: usize> {
    type Word: Word;

    /// It is false for all that the distribution refuses, and has no branch, so that it vectorises.
    fn contains(parameters: [Self::Word; N]) -> bool;
}

/// A kernel whose variate number j takes the place of word number j.
pub trait Direct<const N: usize>: Domain<N> {
    /// Turns the first `wanted` columns into variates. Returns the elements for which it could not.
    fn transform<I: Isa>(
        isa: I,
        parameters: &[Column<Self::Word>; N],
        words: &mut Words<Self::Word>,
        wanted: usize,
    ) -> Mask;
}

/// A [`Direct`] kernel that is one formula of the parameters and a word.
pub trait Mapped<const N: usize>: Domain<N> {
    type Real: Real<Bits = Self::Word>;

    fn variate<F: Lanes<Elem = Self::Real>>(parameters: [F; N], words: F::Bits) -> F;
}

impl<M: Mapped<N>, const N: usize> Direct<N> for M {
    #[inline(always)]
    fn transform<I: Isa>(
        isa: I,
        parameters: &[Column<M::Word>; N],
        words: &mut Words<M::Word>,
        wanted: usize,
    ) -> Mask {
        map_words::<M::Real, I, N>(
            isa,
            parameters,
            &mut words[..wanted],
            #[inline(always)]
            |parameters, words| M::variate(parameters, words),
        )
    }
}

/// A kernel whose words may be rejected.
pub trait Attempting<const N: usize>: Domain<N> {
    /// The words of an attempt.
    const WORDS: usize;
    /// Whether a rejection leads to another attempt like it. If not, the sampler draws that variate.
    const RETRIES: bool;

    /// Replaces the first column with the variates, and with a NaN where the attempt is rejected.
    fn attempt<I: Isa>(isa: I, parameters: &[Column<Self::Word>; N], words: &mut Words<Self::Word>);
}

/// [`Domain::contains`] for a group.
pub type Members<W, const N: usize> = fn(Cpu, &[Column<W>; N]) -> Mask;
/// [`Direct::transform`].
pub type Transform<'a, W, const N: usize> =
    &'a (dyn Fn(Cpu, &[Column<W>; N], &mut Words<W>, usize) -> Mask + Sync);

/// An [`Attempting`] kernel without its type.
#[derive(Clone, Copy)]
pub struct Method<W, const N: usize> {
    pub members: Members<W, N>,
    pub attempt: fn(Cpu, &[Column<W>; N], &mut Words<W>),
    pub words: usize,
    pub retries: bool,
}

/// A distribution's kernels without their types, so that the code around them is compiled once for many.
#[derive(Clone, Copy)]
pub enum Kernel<'a, W, const N: usize> {
    Direct(Members<W, N>, Transform<'a, W, N>),
    /// Methods whose domains do not overlap. With none, the sampler draws everything.
    Attempts(&'a [Method<W, N>]),
}

fn members<D: Domain<N>, const N: usize>(cpu: Cpu, parameters: &[Column<D::Word>; N]) -> Mask {
    dispatch_vectors!(cpu, |_isa| mask_of(
        #[inline(always)]
        |at| D::contains(row(parameters, at))
    ))
}

impl<W: Word, const N: usize> Method<W, N> {
    pub const fn of<A: Attempting<N, Word = W>>() -> Self {
        Self {
            members: members::<A, N>,
            attempt: |cpu, parameters, words| {
                dispatch_vectors!(cpu, |isa| A::attempt(isa, parameters, words))
            },
            words: A::WORDS,
            retries: A::RETRIES,
        }
    }
}

impl<W: Word, const N: usize> Kernel<'static, W, N> {
    pub const fn direct<D: Direct<N, Word = W> + 'static>() -> Self {
        Self::Direct(members::<D, N>, &|cpu, parameters, words, wanted| {
            dispatch_vectors!(cpu, |isa| D::transform(isa, parameters, words, wanted))
        })
    }
}

impl<W: Word, const N: usize> Kernel<'_, W, N> {
    /// The elements whose parameters it serves.
    pub fn members(&self, cpu: Cpu, parameters: &[Column<W>; N]) -> Mask {
        match self {
            Self::Direct(members, _) => members(cpu, parameters),
            Self::Attempts(methods) => {
                methods.iter().fold(0, |all, method| all | (method.members)(cpu, parameters))
            }
        }
    }
}

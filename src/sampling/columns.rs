//! Groups of elements, with one of their numbers in each column, so that a vector holds several elements.

use bytemuck::{must_cast_slice, must_cast_slice_mut};

use crate::simd::{BitLanes, Int, Isa, Paired, Real, Vector, Word};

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

// SAFETY: it is an array of words, whose size is a multiple of the alignment.
unsafe impl<W: Word> bytemuck::Zeroable for Column<W> {}
// SAFETY: as above.
unsafe impl<W: Word> bytemuck::Pod for Column<W> {}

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

/// The elements that pass `test`, which reads numbers as wide as `W`.
#[inline(always)]
pub fn mask_of<W: Word, I: Isa>(isa: I, test: impl Fn(usize) -> bool) -> Mask {
    const AT_ONCE: usize = 16;
    let mut mask = 0;
    for part in 0..not_unrolled(GROUP / AT_ONCE) {
        let (first, mut outcomes) = (part * AT_ONCE % GROUP, [W::ZERO; AT_ONCE]);
        for index in 0..AT_ONCE {
            outcomes[index] = W::truncate(if test(first + index) { u64::MAX } else { 0 });
        }
        for at in (0..AT_ONCE).step_by(W::Lanes::<I>::LANES) {
            mask |=
                Mask::from(W::Lanes::<I>::load(isa, &outcomes[at..]).top_bits()) << (first + at);
        }
    }
    mask
}

/// The places in `mask`, lowest first.
#[inline(always)]
pub fn places(mut mask: Mask) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let place = (mask != 0).then_some(mask.trailing_zeros() as usize % GROUP);
        mask &= mask.wrapping_sub(1);
        place
    })
}

/// The first `count` elements, of which there is at least one.
#[inline(always)]
pub fn first_places(count: usize) -> Mask {
    Mask::MAX >> (GROUP - count)
}

/// The number of turns of a loop whose body is too long to be worth repeating.
#[inline(always)]
pub fn not_unrolled(turns: usize) -> usize {
    core::hint::black_box(turns)
}

/// The vector that float kernels use: two registers, whose chains of operations overlap.
pub type Wide<R, I> = <R as Real>::Lanes<Paired<I>>;

/// The first element of each vector `V` in a group.
#[inline(always)]
pub fn starts<V: Vector>() -> impl Iterator<Item = usize> {
    (0..GROUP / V::LANES).map(|index| index * V::LANES)
}

/// [`starts`], as far as the first `count` elements reach.
#[inline(always)]
pub fn starts_below<V: Vector>(count: usize) -> impl Iterator<Item = usize> {
    (0..count.min(GROUP).div_ceil(V::LANES)).map(|index| index * V::LANES)
}

/// The groups of `width` columns each that hold `count` elements, and how many are left from each group on.
#[inline(always)]
pub fn groups<W>(
    columns: &mut [Column<W>],
    width: usize,
    count: usize,
) -> impl Iterator<Item = (&mut [Column<W>], usize)> {
    columns
        .chunks_exact_mut(width)
        .enumerate()
        .map(move |(index, group)| (group, count.saturating_sub(index * GROUP)))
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
) {
    for column in words {
        for at in starts::<Wide<R, I>>() {
            let parameters = load_all(Paired(isa), parameters, at);
            column.store(at, map(parameters, column.load(Paired(isa), at)));
        }
    }
}

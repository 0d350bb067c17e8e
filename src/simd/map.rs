//! Turning a slice of random words into floats.
//!
//! A function is compiled twice for each instruction set: for long slices on pairs of registers, and for short slices
//! and tails on single ones.

use bytemuck::{must_cast, must_cast_slice};

use super::{Cpu, Isa, Paired, Real, Scalar, Vector, Word, dispatch_one, dispatch_vectors};

/// The size of a pair of the widest registers.
pub const WIDEST_BYTES: usize = 128;

/// The vector of words that becomes a vector of `R` on `I`.
pub type BitLanes<R, I> = <<R as Real>::Bits as Word>::Lanes<I>;

/// A function from one random word to one float.
pub trait WordMap<R: Real>: Copy {
    /// Whether it uses the fused multiply-add, for which even a single value is worth a dispatch.
    const FUSES: bool = true;

    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I>;

    /// In portable code.
    #[inline(always)]
    fn one(self, word: R::Bits) -> R {
        self.in_lane(Scalar, word)
    }

    #[inline(always)]
    fn one_on(self, cpu: Cpu, word: R::Bits) -> R {
        if Self::FUSES {
            dispatch_one!(cpu, move |isa| self.in_lane(isa, word))
        } else {
            self.one(word)
        }
    }

    #[inline(always)]
    fn in_lane<I: Isa>(self, isa: I, word: R::Bits) -> R {
        self.lanes::<I>(Vector::splat(isa, word)).only()
    }

    /// Replaces each value, which holds the bits of a word, with the function of that word.
    #[inline(never)]
    fn in_place(self, cpu: Cpu, values: &mut [R]) {
        if !cpu.has_vectors() {
            return values
                .iter_mut()
                .for_each(|value| *value = self.one_on(cpu, must_cast(*value)));
        }
        let (bulk, tail) = values.split_at_mut(bulk_length::<R>(values.len()));
        if !bulk.is_empty() {
            self.in_bulk(cpu, bulk);
        }
        if !tail.is_empty() {
            let words = &mut [R::Bits::ZERO; LONGEST_TAIL][..tail.len()];
            words.copy_from_slice(must_cast_slice(tail));
            self.between(cpu, words, tail);
        }
    }

    /// [`in_place`](Self::in_place) for a multiple of [`WIDEST_BYTES`], on a CPU with vectors.
    #[inline(always)]
    fn in_bulk(self, cpu: Cpu, values: &mut [R]) {
        dispatch_vectors!(cpu, move |isa| map_whole_vectors(self, Paired(isa), values));
    }

    /// Writes the function of each of `words`, which is as long as `out`. It is meant for short slices.
    #[inline(always)]
    fn between(self, cpu: Cpu, words: &[R::Bits], out: &mut [R]) {
        match cpu.no_wider_than(size_of_val(out)) {
            fitting if fitting.has_vectors() => {
                dispatch_vectors!(fitting, move |isa| self.between_on(isa, words, out));
            }
            _ => map_singly(self, cpu, words, out),
        }
    }

    /// [`between`](Self::between) for at least one vector.
    #[inline(always)]
    fn between_on<I: Isa>(self, isa: I, words: &[R::Bits], out: &mut [R]) {
        map_overlapping(self, isa, words, out);
    }
}

/// A tail is less than a pair of registers and one more.
const LONGEST_TAIL: usize = (WIDEST_BYTES + WIDEST_BYTES / 2) / size_of::<f32>();

/// Whole pairs of registers, which leave nothing or at least one register.
#[inline(always)]
fn bulk_length<R>(length: usize) -> usize {
    let pair = WIDEST_BYTES / size_of::<R>();
    if length.is_multiple_of(pair) { length } else { length.saturating_sub(pair / 2) / pair * pair }
}

/// The front of `values`, read as words.
#[inline(always)]
pub fn load_words<R: Real, I: Isa>(isa: I, values: &[R]) -> BitLanes<R, I> {
    Vector::load(isa, must_cast_slice(values))
}

#[inline(always)]
pub fn map_whole_vectors<R: Real, I: Isa>(map: impl WordMap<R>, isa: I, values: &mut [R]) {
    for vector in values.chunks_exact_mut(R::Lanes::<I>::LANES) {
        map.lanes::<I>(load_words(isa, vector)).store(vector);
    }
}

/// For at least one vector. The last overlaps the one before.
#[inline(always)]
pub fn map_overlapping<R: Real, I: Isa>(
    map: impl WordMap<R>,
    isa: I,
    words: &[R::Bits],
    out: &mut [R],
) {
    let (words, lanes) = (&words[..out.len()], R::Lanes::<I>::LANES);
    let Some(last) = out.len().checked_sub(lanes) else { return };
    let mut next = 0;
    loop {
        let at = last.min(next);
        map.lanes::<I>(Vector::load(isa, &words[at..])).store(&mut out[at..]);
        if next >= last {
            return;
        }
        next += lanes;
    }
}

#[inline(never)]
fn map_singly<R: Real>(map: impl WordMap<R>, cpu: Cpu, words: &[R::Bits], out: &mut [R]) {
    out.iter_mut().zip(words).for_each(|(value, &word)| *value = map.one_on(cpu, word));
}

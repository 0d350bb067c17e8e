//! Turning a slice of random words into floats where it lies.

use bytemuck::must_cast_slice;

use super::{Cpu, Isa, Real, Scalar, Vector, Word, dispatch};

/// The vector of words that becomes a vector of `R` on `I`.
pub type BitLanes<R, I> = <<R as Real>::Bits as Word>::Lanes<I>;

/// A function from one random word to one float.
pub trait WordMap<R: Real>: Copy {
    fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I>;

    #[inline(always)]
    fn one(self, word: R::Bits) -> R {
        Scalar::value(self.lanes::<Scalar>(Vector::splat(Scalar, word)))
    }

    /// Replaces each value, which holds the bits of a word, with the function of that word.
    #[inline]
    fn in_place(self, cpu: Cpu, values: &mut [R]) {
        dispatch!(cpu, |isa| map_in_place(self, isa, values));
    }
}

/// The front of `values`, read as words.
#[inline(always)]
pub fn load_words<R: Real, I: Isa>(isa: I, values: &[R]) -> BitLanes<R, I> {
    Vector::load(isa, must_cast_slice(values))
}

#[inline(always)]
fn map_in_place<R: Real, I: Isa>(map: impl WordMap<R>, isa: I, values: &mut [R]) {
    let lanes = R::Lanes::<I>::LANES;
    let Some(last) = values.len().checked_sub(lanes) else {
        for value in values {
            *value = map.one(bytemuck::must_cast(*value));
        }
        return;
    };
    // The last vector may overlap the one before, so it is read first and written last.
    let tail = load_words(isa, &values[last..]);
    for vector in values[..last.next_multiple_of(lanes)].chunks_exact_mut(lanes) {
        map.lanes::<I>(load_words(isa, vector)).store(vector);
    }
    map.lanes::<I>(tail).store(&mut values[last..]);
}

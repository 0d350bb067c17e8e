//! Jumps: the sum of the states that a polynomial selects.
//!
//! Successive states are overlapping windows on one sequence of words. So a piece of the sum stays in registers while
//! it takes all the states that one word of the polynomial selects.

use bytemuck::{must_cast_slice, must_cast_slice_mut, pod_read_unaligned};

use super::{Mersenne, Parameters, STATE_BYTES};
use crate::math::gf2::{self, Modulus};
use crate::simd::{Int, Isa, Word, dispatch};
use crate::{Cpu, Distance};

/// The states that a word of the polynomial chooses among.
const STEPS: usize = 64;
/// A thirteenth of the state.
const PIECE_WORDS: usize = 24;

impl<P: Parameters> Mersenne<P> {
    pub(super) fn jump_by(&mut self, cpu: Cpu, words: &Distance) {
        let polynomial = Modulus::Sparse(P::POLYNOMIAL).power_of_x::<312>(cpu, words, &[]);
        dispatch!(cpu, |isa| self.apply(isa, &polynomial));
        self.set_unused_bits(0);
    }

    #[inline(always)]
    fn apply<I: Isa>(&mut self, isa: I, polynomial: &[u64]) {
        let mut room = [0_u64; STATE_BYTES / 8 + STEPS];
        let sequence = &mut must_cast_slice_mut::<_, P::Word>(&mut room)[..Self::N + STEPS];
        gf2::add_ring(&mut sequence[..Self::N], self.words(), self.oldest());
        self.words_mut().fill(Word::ZERO);
        self.oldest = 0;
        let start = self.ring_start();
        let sum = &mut self.room[start..][..STATE_BYTES / 8];
        for &terms in &polynomial[..gf2::length(polynomial).div_ceil(STEPS)] {
            Self::extend::<<P::Word as Word>::Lanes<I>>(isa, sequence);
            for (index, piece) in sum.as_chunks_mut().0.iter_mut().enumerate() {
                let bytes = &must_cast_slice(sequence)[index * 8 * PIECE_WORDS..];
                add_windows(piece, bytes, size_of::<P::Word>(), terms);
            }
            sequence.copy_within(STEPS.., 0);
        }
    }

    /// Writes the words that follow the state at the front of `sequence`.
    #[inline(always)]
    fn extend<V: Int<Elem = P::Word>>(isa: V::Isa, sequence: &mut [P::Word]) {
        let (state, next) = sequence.split_at_mut(Self::N);
        for at in (0..STEPS).step_by(V::LANES) {
            let (oldest, second) = (V::load(isa, &state[at..]), V::load(isa, &state[at + 1..]));
            Self::twist(oldest, second, V::load(isa, &state[at + P::M..])).store(&mut next[at..]);
        }
    }
}

/// Adds to `piece` those that start `stride` bytes times each exponent of `terms` into `bytes`.
#[inline(always)]
fn add_windows(piece: &mut [u64; PIECE_WORDS], bytes: &[u8], stride: usize, mut terms: u64) {
    let (mut sum, bytes) = (*piece, &bytes[..STEPS * stride + 8 * PIECE_WORDS]);
    while terms != 0 {
        let start = terms.trailing_zeros() as usize * stride;
        let window: [u64; PIECE_WORDS] = pod_read_unaligned(&bytes[start..][..8 * PIECE_WORDS]);
        for index in 0..PIECE_WORDS {
            sum[index] ^= window[index];
        }
        terms &= terms - 1;
    }
    *piece = sum;
}

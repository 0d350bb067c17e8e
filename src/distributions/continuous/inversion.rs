//! Standard variates that invert one word, and that several distributions start from.

use bytemuck::Zeroable;

use crate::distributions::subjects::Subject;
use crate::math::elementary::Lanes;
use crate::math::quantile;
use crate::math::quantile::Knots;
use crate::sampling::standard::Standard;
use crate::simd::{Int, Vector, Word};

/// The logarithm of `1 - u`, for the `u` in (0, 1) that rises with the word: minus a standard exponential.
#[derive(Clone, Copy)]
pub struct LnSurvival;

#[inline(always)]
pub fn survival<F: Lanes>(words: F::Bits) -> F {
    F::fine_unit(words ^ words.constant(Word::truncate(u64::MAX)))
}

impl Standard for LnSurvival {
    const SUBJECT: Option<u8> = Some(Subject::LnSurvival as u8);

    #[inline(always)]
    fn of<F: Lanes>(words: F::Bits) -> F {
        survival::<F>(words).ln()
    }

    /// Each division starts some vectors before its polynomial, so that waiting operations do not fill
    /// the core's scheduler.
    #[inline(always)]
    fn map_vectors<F: Lanes>(isa: F::Isa, values: &mut [F::Elem], finish: impl Fn(usize, F) -> F) {
        const LEAD: usize = 4;
        let count = values.len() / F::LANES;
        let mut started = [[F::splat(isa, Zeroable::zeroed()); 2]; LEAD];
        for index in 0..count + LEAD {
            let slot = &mut started[index % LEAD];
            if index >= LEAD {
                let at = (index - LEAD) * F::LANES;
                finish(at, F::ln_of_reduced(*slot, 1.0)).store(&mut values[at..]);
            }
            if index < count {
                *slot = survival::<F>(F::load(isa, &values[index * F::LANES..]).to_bits())
                    .reduced_for_ln();
            }
        }
    }
}

/// The distance from the nearer end of (0, 1) of `(word + 1/2) / 2^64` (or 2^32), and a word whose top
/// bit is set if that end is 0.
#[inline(always)]
pub fn nearer_tail<F: Lanes>(words: F::Bits) -> (F, F::Bits) {
    let complement = words ^ words.constant(Word::truncate(u64::MAX));
    let cell = 0.5 / (1_u64 << F::SIGN_BIT) as f64;
    let distance = F::from_int(words.if_bit(F::SIGN_BIT, complement, words));
    (distance.mul_add(distance.broadcast(cell), distance.broadcast(cell / 2.0)), complement)
}

/// A standard normal from one word, for the samplers that do not need it monotone.
#[inline(always)]
pub fn standard_normal<F: Lanes>(words: F::Bits) -> F {
    let (p, signs) = nearer_tail::<F>(words);
    quantile::magnitude(p).with_signs(signs)
}

/// Replaces each whole vector of `values` with `finish` of its place, its bits, and the monotone magnitude of their `tail`.
///
/// The chain from a word to its variate is too long for a core to overlap it with the next. So it is cut at
/// each division, and a short pass does one part for several vectors.
#[inline(always)]
pub fn monotone_in_passes<F: Lanes>(
    isa: F::Isa,
    values: &mut [F::Elem],
    tail: impl Fn(F::Bits) -> F,
    finish: impl Fn(usize, F::Bits, F) -> F,
) {
    const VECTORS: usize = 4;
    let (mut partial, mut at) = ([[[F::splat(isa, Zeroable::zeroed()); 2]; 2]; VECTORS], 0);
    for piece in values.chunks_mut(VECTORS * F::LANES) {
        for (vector, partial) in piece.chunks_exact(F::LANES).zip(&mut partial) {
            let knots = Knots::around(tail(F::load(isa, vector).to_bits()));
            *partial = [quantile::reduced_for_w(knots.near), quantile::reduced_for_w(knots.far)];
        }
        for partial in &mut partial[..piece.len() / F::LANES] {
            partial[0] =
                [quantile::w_from_reduced(partial[0]), quantile::w_from_reduced(partial[1])];
        }
        for (vector, &[[near_w, far_w], _]) in piece.chunks_exact_mut(F::LANES).zip(&partial) {
            let bits = F::load(isa, vector).to_bits();
            let knots = Knots::around(tail(bits));
            let at_near = quantile::magnitude_from_w(knots.near, near_w);
            let at_far = quantile::magnitude_from_w(knots.far, far_w);
            finish(at, bits, knots.line(at_near, at_far)).store(vector);
            at += F::LANES;
        }
    }
}

//! Looking ahead for a program that takes turns between normals and gammas, as a Gibbs sampler does.
//!
//! Each takes a pair of words, and nobody knows which will get the next. So the lookahead holds the slow part
//! of both for every pair: what each makes of the first word. The second word needs no logarithm.

use super::box_muller::squared_radius;
use super::inversion::standard_normal;
use crate::distributions::subjects::Subject;
use crate::simd::{BitLanes, Float, Int, Isa, Paired, Real, Vector, load_words};
use crate::stream::{AnySource, Precomputed, WordSource};

pub struct SharedPair<R: Real> {
    /// Of a pair of normals.
    pub radius: R,
    /// Of an attempt at a gamma.
    pub normal: R,
    pub second_word: R::Bits,
}

struct RadiusAndNormal;

impl<R: Real> Precomputed<R> for RadiusAndNormal {
    const SUBJECT: u8 = Subject::SharedPair as u8;
    type Step = [R; 2];

    #[inline(always)]
    fn transform<I: Isa>(isa: I, values: &mut [R]) {
        map_pairs(
            Paired(isa),
            values,
            #[inline(always)]
            |first, _| {
                (squared_radius::<R::Lanes<Paired<I>>>(first).sqrt(), standard_normal(first))
            },
        );
    }
}

/// Replaces each pair of words in `values`, whole steps of two vectors, with a pair of results.
#[inline(always)]
pub fn map_pairs<R: Real, I: Isa>(
    isa: I,
    values: &mut [R],
    map: impl Fn(BitLanes<R, I>, BitLanes<R, I>) -> (R::Lanes<I>, R::Lanes<I>),
) {
    let lanes = R::Lanes::<I>::LANES;
    for step in values.chunks_exact_mut(2 * lanes) {
        let (first, second) = load_words(isa, step).split_pairs(load_words(isa, &step[lanes..]));
        let (first, second) = map(first, second);
        let (front, back) = first.to_bits().join_pairs(second.to_bits());
        R::Lanes::<I>::from_bits(front).store(step);
        R::Lanes::<I>::from_bits(back).store(&mut step[lanes..]);
    }
}

/// Draws the next pair if its parts are known or worth computing ahead, and else nothing.
#[inline(always)]
pub fn draw_shared_pair<R: Real>(source: &mut AnySource<'_>) -> Option<SharedPair<R>> {
    let [radius, normal] = source.precomputed::<R, RadiusAndNormal>()?;
    Some(SharedPair { radius, normal, second_word: source.head()?.last_word() })
}

//! The standard normal and the uniform that an attempt at a gamma starts from. They do not depend on the shape.

use super::inversion::{nearer_tail, standard_normal};
use crate::distributions::subjects::Subject;
use crate::math::elementary::{Lanes, splat_all};
use crate::math::quantile;
use crate::sampling::columns::{Column, MOST_WORDS, Wide, groups, starts_below};
use crate::sampling::rejection::{AttemptInputs, PlainWords};
use crate::sampling::rows::through_columns;
use crate::simd::{BitLanes, Float, Isa, Paired, Real, Vector};
use crate::stream::{AnySource, Head, Precomputed, WordSource};

/// A normal of the first word and a uniform of the second. Further words stay as they are.
pub struct NormalAndUniform;

impl NormalAndUniform {
    /// Those of the next pair of words, in the one lane of `isa`.
    #[inline(always)]
    pub fn draw_pair<R: Real, I: Isa>(isa: I, source: &mut AnySource<'_>) -> [R::Lanes<I>; 2] {
        let head = source.head().filter(|_| I::MAY_HAVE_VECTORS);
        let pair = match head.and_then(Head::take_precomputed::<R, Self>) {
            Some(pair) => pair,
            None => Self::draw_new_pair(isa, source),
        };
        splat_all(isa, &pair)
    }

    /// For a pair of words that the lookahead does not hold yet.
    #[inline(always)]
    fn draw_new_pair<R: Real, I: Isa>(isa: I, source: &mut AnySource<'_>) -> [R; 2] {
        // An entry of its own, which all distributions share.
        let (normal, uniform) = isa.enable(
            #[inline(always)]
            move || {
                if I::MAY_HAVE_VECTORS
                    && let Some([normal, uniform]) = source.precomputed::<R, _>(&Self)
                {
                    return (normal, uniform);
                }
                let [first, second] = splat_all(isa, &[source.draw_word(), source.draw_word()]);
                (
                    standard_normal::<R::Lanes<I>>(first).only(),
                    R::Lanes::<I>::fine_unit(second).only(),
                )
            },
        );
        [normal, uniform]
    }
}

impl<R: Real> Precomputed<R> for NormalAndUniform {
    const SUBJECT: u8 = Subject::NormalAndUniform as u8;
    type Step = [R; 2];

    #[inline(always)]
    fn transform<I: Isa>(&self, isa: I, values: &mut [R]) {
        through_columns::<R, I>(
            isa,
            values,
            #[inline(always)]
            |columns, count| Self::replace_words::<R, I>(isa, columns, 2, count),
        );
    }
}

impl AttemptInputs for NormalAndUniform {
    /// It is a pass of its own, because a whole attempt is too long a chain for a core to overlap it with the next.
    #[inline(always)]
    fn replace_words<R: Real, I: Isa>(
        isa: I,
        columns: &mut [Column<R::Bits>],
        words_each: usize,
        count: usize,
    ) {
        // An entry of its own, which all distributions share.
        isa.enable(
            #[inline(always)]
            move || {
                let (isa, mut giles_w) = (Paired(isa), Column::<R::Bits>::ZEROS);
                for (group, left) in groups(columns, words_each, count) {
                    let [firsts, seconds, ..] = group else { continue };
                    // The quantile is cut at its logarithm, for the same reason.
                    for at in starts_below::<Wide<R, I>>(left) {
                        let (p, _) = nearer_tail::<Wide<R, I>>(firsts.load(isa, at));
                        giles_w.store(at, quantile::w_from_reduced(quantile::reduced_for_w(p)));
                        seconds.store(at, Wide::<R, I>::fine_unit(seconds.load(isa, at)));
                    }
                    for at in starts_below::<Wide<R, I>>(left) {
                        let (p, signs) = nearer_tail::<Wide<R, I>>(firsts.load(isa, at));
                        firsts.store(
                            at,
                            quantile::magnitude_from_w(p, giles_w.load(isa, at)).with_signs(signs),
                        );
                    }
                }
            },
        );
    }

    #[inline(always)]
    fn draw<R: Real, I: Isa>(
        isa: I,
        source: &mut AnySource<'_>,
        words_each: usize,
    ) -> [BitLanes<R, I>; MOST_WORDS] {
        let [normal, uniform] = Self::draw_pair::<R, I>(isa, source);
        let [third, fourth, ..] = PlainWords::draw::<R, I>(isa, source, words_each - 2);
        [normal.to_bits(), uniform.to_bits(), third, fourth]
    }
}

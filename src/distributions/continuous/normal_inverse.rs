//! The normal distribution by inversion.

use super::inversion::{monotone_in_passes, nearer_tail};
use super::normal::{Normal, scaled};
use crate::Error;
use crate::distributions::subjects::Subject;
use crate::math::elementary::Lanes;
use crate::math::quantile;
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::{Sampler, sampler_by_field};
use crate::sampling::standard::Standard;

/// Normal, by inversion: the quantile of `(word + 1/2) / 2^64` (or 2^32).
///
/// One word gives one variate, a larger word never gives a smaller one, and antithetic mode mirrors it
/// exactly. It reaches 9.15 standard deviations (6.33 in `f32`).
#[derive(Clone, Copy, Debug)]
pub struct NormalInverse<R = f64>(ByFormula<Self, R, 2, 2>);
sampler_by_field!(NormalInverse<R> => R);

impl<R: Precision> NormalInverse<R> {
    /// Takes the parameters that [`Normal::new`] does.
    #[inline]
    pub fn new(mean: R, sd: R) -> Result<Self, Error> {
        Normal::new(mean, sd).map(|normal| Self(ByFormula::new([mean, sd], normal.is_ordinary())))
    }
}

impl<R: Precision> Formula<R, 2, 2> for NormalInverse<R> {
    type Standard = MonotoneNormal;
    const IS_LONG: bool = true;

    #[inline(always)]
    fn serves([mean, sd]: [R; 2]) -> bool {
        Normal::serves_floats(mean, sd)
    }

    #[inline(always)]
    fn constants<F: Lanes<Elem = R>>(parameters: [F; 2]) -> [F; 2] {
        parameters
    }

    #[inline(always)]
    fn variate<F: Lanes<Elem = R>>(constants: [F; 2], standard: F) -> F {
        scaled(standard, constants)
    }
}

/// [`NormalInverse`] with mean 0 and standard deviation 1.
#[derive(Clone, Copy)]
pub struct MonotoneNormal;

impl Standard for MonotoneNormal {
    const SUBJECT: Option<u8> = Some(Subject::InverseNormal as u8);

    #[inline(always)]
    fn of<F: Lanes>(words: F::Bits) -> F {
        let (p, signs) = nearer_tail::<F>(words);
        quantile::monotone_magnitude(p).with_signs(signs)
    }

    #[inline(always)]
    fn map_vectors<F: Lanes>(isa: F::Isa, values: &mut [F::Elem], finish: impl Fn(usize, F) -> F) {
        monotone_in_passes::<F>(
            isa,
            values,
            #[inline(always)]
            |words| nearer_tail(words).0,
            #[inline(always)]
            |at, words, magnitude| finish(at, magnitude.with_signs(nearer_tail::<F>(words).1)),
        );
    }
}

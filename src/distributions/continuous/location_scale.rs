//! The Cauchy, Gumbel, Laplace and logistic distributions: each a location plus a scale times the quantile of one word.

use super::inversion::nearer_tail;
use crate::Error;
use crate::distributions::subjects::Subject;
use crate::math::elementary::Lanes;
use crate::sampling::checks::{fits, positive, require};
use crate::sampling::distribution::Precision;
use crate::sampling::formula::{ByFormula, Formula};
use crate::sampling::sampler::sampler_by_field;
use crate::sampling::standard::{Standard, for_each_vector};
use crate::simd::environment::{has_ordinary_size, is_ordinary, is_ordinary_or_zero, isolated};
use crate::simd::{Int, Real};

/// Above the logarithm of the reciprocal of every word's tail: `65 ln 2`.
const LOGARITHMIC_REACH: [f64; 2] = [46.0; 2];

#[inline(always)]
fn standard_cauchy<F: Lanes>(words: F::Bits) -> F {
    let (p, signs) = nearer_tail::<F>(words);
    let (sin, cos) = p.sin_cos_of_half_turns();
    (cos / sin).with_signs(signs)
}

/// `-ln(-ln u)`.
#[inline(always)]
pub fn standard_gumbel<F: Lanes>(words: F::Bits) -> F {
    minus_ln_of_unit::<F>(words).ln_times(-1.0)
}

/// Near 1 a float cannot hold `u`, so the logarithm is corrected by what rounding has added.
#[inline(always)]
fn minus_ln_of_unit<F: Lanes>(words: F::Bits) -> F {
    let p = nearer_tail::<F>(words).0;
    let (zero, one) = (p.broadcast(0.0), p.broadcast(1.0));
    let u = F::from_bits(words.if_bit(F::SIGN_BIT, (one - p).to_bits(), p.to_bits()));
    let excess = F::from_bits(words.if_bit(F::SIGN_BIT, ((u - one) + p).to_bits(), zero.to_bits()));
    u.ln_times(-1.0) + excess
}

#[inline(always)]
fn standard_laplace<F: Lanes>(words: F::Bits) -> F {
    let (p, signs) = nearer_tail::<F>(words);
    (p + p).ln_times(-1.0).with_signs(signs)
}

#[inline(always)]
fn standard_logistic<F: Lanes>(words: F::Bits) -> F {
    let (p, signs) = nearer_tail::<F>(words);
    ((p.broadcast(1.0) - p) / p).ln().with_signs(signs)
}

/// `reach` is above every standard variate.
fn check<R: Real>(location: f64, scale: f64, reach: f64) -> Result<(), Error> {
    require(location.is_finite(), Error::BadLocation)?;
    fits::<R>(location.abs() + reach * positive(scale, Error::BadScale)?)
}

/// Defines a distribution, given its standard variate and that variate's reach in `f64` and `f32`.
macro_rules! location_scale {
    ($(#[$doc:meta])* $name:ident, $standard:ident, $quantile:ident, $reach:expr $(, $passes:item)?) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<R = f64>(ByFormula<Self, R, 2, 2>);
        sampler_by_field!($name<R> => R);

        impl<R: Precision> $name<R> {
            /// Needs a finite `location` and a positive `scale`, under which no variate overflows.
            #[inline]
            pub fn new(location: R, scale: R) -> Result<Self, Error> {
                let ordinary = is_ordinary_or_zero(location) && is_ordinary(scale);
                if !ordinary {
                    let reach = $reach[usize::from(R::DIGITS != 53)];
                    isolated(move || check::<R>(location.into(), scale.into(), reach))?;
                }
                Ok(Self(ByFormula::new([location, scale], ordinary)))
            }
        }

        #[derive(Clone, Copy)]
        pub struct $standard;

        impl Standard for $standard {
            const SUBJECT: Option<u8> = Some(Subject::$name as u8);

            #[inline(always)]
            fn of<F: Lanes>(words: F::Bits) -> F {
                $quantile(words)
            }

            $($passes)?
        }

        impl<R: Precision> Formula<R, 2, 2> for $name<R> {
            type Standard = $standard;

            #[inline(always)]
            fn serves([location, scale]: [R; 2]) -> bool {
                has_ordinary_size(location) & is_ordinary(scale)
            }

            #[inline(always)]
            fn constants<F: Lanes<Elem = R>>(parameters: [F; 2]) -> [F; 2] {
                parameters
            }

            #[inline(always)]
            fn variate<F: Lanes<Elem = R>>([location, scale]: [F; 2], standard: F) -> F {
                location + scale * standard
            }
        }
    };
}

location_scale! {
    /// Cauchy, by inversion. It reaches 1.2e19 scales from its location (2.7e9 in `f32`).
    Cauchy, StandardCauchy, standard_cauchy, [1.2e19, 2.8e9]
}
location_scale! {
    /// Gumbel's distribution of maxima, by inversion. It reaches 45 scales above its location (22.8 in `f32`).
    Gumbel, StandardGumbel, standard_gumbel, LOGARITHMIC_REACH,
    /// A pass for each logarithm: both are too long a chain for a core to overlap with the next.
    #[inline(always)]
    fn map_vectors<F: Lanes>(isa: F::Isa, values: &mut [F::Elem], finish: impl Fn(usize, F) -> F) {
        for_each_vector::<F>(isa, values, #[inline(always)] |_, words| minus_ln_of_unit(words.to_bits()));
        for_each_vector::<F>(isa, values, #[inline(always)] |at, inner| finish(at, inner.ln_times(-1.0)));
    }
}
location_scale! {
    /// Laplace, by inversion. It reaches 44 scales from its location (22.1 in `f32`).
    Laplace, StandardLaplace, standard_laplace, LOGARITHMIC_REACH
}
location_scale! {
    /// Logistic, by inversion. It reaches 45 scales from its location (22.8 in `f32`).
    Logistic, StandardLogistic, standard_logistic, LOGARITHMIC_REACH
}

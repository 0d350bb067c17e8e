//! The Cauchy, Gumbel, Laplace and logistic distributions: each a location plus a scale times the quantile of one word.

use super::normal::scaled;
use super::normal_inverse::nearer_tail;
use crate::math::elementary::{Lanes, splat_all};
use crate::sampling::checks::{fits, positive, require};
use crate::sampling::columns::{Domain, Kernel, Mapped, has_tame_size, is_tame};
use crate::sampling::distribution::Precision;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_ordinary, is_ordinary_or_zero, isolated};
use crate::simd::{BitLanes, Int, Isa, Paired, Real, Scalar, Vector, WordMap, map_whole_vectors};
use crate::stream::{Kind, Precomputed, WordSource};
use crate::{Error, Generator, Store};

/// Above the logarithm of the reciprocal of every word's tail: `65 ln 2`.
const LOGARITHMIC_REACH: [f64; 2] = [46.0; 2];

#[inline(always)]
fn standard_cauchy<F: Lanes>(words: F::Bits) -> F {
    let (p, signs) = nearer_tail::<F>(words);
    let (sin, cos) = p.sin_cos_of_half_turns();
    (cos / sin).with_signs(signs)
}

/// `-ln(-ln u)`. Near 1 a float cannot hold `u`, so the logarithm is corrected by what rounding has added.
#[inline(always)]
pub fn standard_gumbel<F: Lanes>(words: F::Bits) -> F {
    let p = nearer_tail::<F>(words).0;
    let (zero, one) = (p.broadcast(0.0), p.broadcast(1.0));
    let u = F::from_bits(words.if_bit(F::SIGN_BIT, (one - p).to_bits(), p.to_bits()));
    let excess = F::from_bits(words.if_bit(F::SIGN_BIT, ((u - one) + p).to_bits(), zero.to_bits()));
    (u.ln_times(-1.0) + excess).ln_times(-1.0)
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

/// Defines a distribution, given its standard variate, that variate's reach in `f64` and `f32`, and its lookaheads.
macro_rules! location_scale {
    ($(#[$doc:meta])* $name:ident, $standard:ident, $quantile:ident, $reach:expr, $kind_f64:ident, $kind_f32:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<R = f64> {
            location_and_scale: [R; 2],
            ordinary: bool,
        }

        impl<R: Precision> $name<R> {
            pub(crate) const KERNEL: Kernel<'static, R::Bits, 2> = Kernel::direct::<Self>();

            /// Needs a finite `location` and a positive `scale`, under which no variate overflows.
            #[inline]
            pub fn new(location: R, scale: R) -> Result<Self, Error> {
                let ordinary = is_ordinary_or_zero(location) && is_ordinary(scale);
                if !ordinary {
                    let reach = $reach[usize::from(R::DIGITS != 53)];
                    isolated(move || check::<R>(location.into(), scale.into(), reach))?;
                }
                Ok(Self { location_and_scale: [location, scale], ordinary })
            }
        }

        #[derive(Clone, Copy)]
        struct $standard;

        impl<R: Real> WordMap<R> for $standard {
            #[inline(always)]
            fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
                $quantile(words)
            }
        }

        impl<R: Real> Precomputed<R> for $standard {
            const KIND: Kind = Kind::by_precision::<R>(Kind::$kind_f64, Kind::$kind_f32);
            type Step = R;

            #[inline(always)]
            fn transform<I: Isa>(isa: I, values: &mut [R]) {
                map_whole_vectors(Self, Paired(isa), values);
            }
        }

        impl<R: Precision> WordMap<R> for $name<R> {
            #[inline(always)]
            fn lanes<I: Isa>(self, words: BitLanes<R, I>) -> R::Lanes<I> {
                Self::variate(splat_all(words.isa(), &self.location_and_scale), words)
            }
        }

        impl<R: Precision> Sampler for $name<R> {
            type Value = R;

            #[inline(always)]
            fn is_ordinary(&self) -> bool {
                self.ordinary
            }

            #[inline(always)]
            fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> R {
                let standard = R::Lanes::<Scalar>::splat(Scalar, source.draw_mapped($standard));
                scaled(standard, splat_all(Scalar, &self.location_and_scale)).only()
            }

            #[inline(always)]
            fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [R]) {
                rng.fill_mapped(*self, out);
            }
        }

        impl<R: Precision> Domain<2> for $name<R> {
            type Word = R::Bits;

            #[inline(always)]
            fn contains([location, scale]: [R::Bits; 2]) -> bool {
                has_tame_size::<R>(location) & is_tame::<R>(scale)
            }
        }

        impl<R: Precision> Mapped<2> for $name<R> {
            type Real = R;

            #[inline(always)]
            fn variate<F: Lanes<Elem = R>>(parameters: [F; 2], words: F::Bits) -> F {
                scaled($quantile(words), parameters)
            }
        }
    };
}

location_scale! {
    /// Cauchy, by inversion. It reaches 1.2e19 scales from its location (2.7e9 in `f32`).
    Cauchy, StandardCauchy, standard_cauchy, [1.2e19, 2.8e9], CauchyF64, CauchyF32
}
location_scale! {
    /// Gumbel's distribution of maxima, by inversion. It reaches 45 scales above its location (22.8 in `f32`).
    Gumbel, StandardGumbel, standard_gumbel, LOGARITHMIC_REACH, GumbelF64, GumbelF32
}
location_scale! {
    /// Laplace, by inversion. It reaches 44 scales from its location (22.1 in `f32`).
    Laplace, StandardLaplace, standard_laplace, LOGARITHMIC_REACH, LaplaceF64, LaplaceF32
}
location_scale! {
    /// Logistic, by inversion. It reaches 45 scales from its location (22.8 in `f32`).
    Logistic, StandardLogistic, standard_logistic, LOGARITHMIC_REACH, LogisticF64, LogisticF32
}

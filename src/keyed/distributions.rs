//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use bytemuck::{must_cast, must_cast_slice_mut};

use super::recipe::Recipe;
use super::{Batch, Parameter, Refusal};
use crate::Error;
use crate::dist::*;

impl Batch<'_> {
    /// Uniform on [low, high). See [`Uniform::new`].
    #[inline]
    pub fn uniform<'p, T: Precision>(&self, low: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(uniform::<T>(), [low.into().bits(), high.into().bits()], must_cast_slice_mut(out))
    }

    /// Uniform on (0, 1). See [`OpenUnit::new`].
    #[inline]
    pub fn open_unit<T: Precision>(&self, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(open_unit::<T>(), [], must_cast_slice_mut(out))
    }

    /// Normal, by Box-Muller. See [`Normal::new`].
    #[inline]
    pub fn normal<'p, T: Precision>(&self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(normal::<T>(), [mean.into().bits(), sd.into().bits()], must_cast_slice_mut(out))
    }

    /// Normal, by inversion: one word each, and monotone in it. See [`NormalInverse::new`].
    #[inline]
    pub fn normal_inverse<'p, T: Precision>(&self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(normal_inverse::<T>(), [mean.into().bits(), sd.into().bits()], must_cast_slice_mut(out))
    }

    /// The exponential of a normal with this mean and standard deviation. See [`LogNormal::new`].
    #[inline]
    pub fn lognormal<'p, T: Precision>(&self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(lognormal::<T>(), [mean.into().bits(), sd.into().bits()], must_cast_slice_mut(out))
    }

    /// Exponential, by inversion. See [`Exponential::new`].
    #[inline]
    pub fn exponential<'p, T: Precision>(&self, rate: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(exponential::<T>(), [rate.into().bits()], must_cast_slice_mut(out))
    }

    /// Gamma, with mean `shape * scale`. See [`Gamma::new`].
    #[inline]
    pub fn gamma<'p, T: Precision>(&self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(gamma::<T>(), [shape.into().bits(), scale.into().bits()], must_cast_slice_mut(out))
    }

    /// Chi-squared. See [`Gamma::chi_squared`].
    #[inline]
    pub fn chi_squared<'p, T: Precision>(&self, freedom: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(chi_squared::<T>(), [freedom.into().bits()], must_cast_slice_mut(out))
    }

    /// Weibull, by inversion. See [`Weibull::new`].
    #[inline]
    pub fn weibull<'p, T: Precision>(&self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(weibull::<T>(), [shape.into().bits(), scale.into().bits()], must_cast_slice_mut(out))
    }

    /// Beta on (0, 1). See [`Beta::new`].
    #[inline]
    pub fn beta<'p>(&self, a: impl Into<Parameter<'p, f64>>, b: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw(beta(), [a.into().bits(), b.into().bits()], must_cast_slice_mut(out))
    }

    /// Student's t. See [`StudentT::new`].
    #[inline]
    pub fn student_t<'p>(&self, freedom: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw(student_t(), [freedom.into().bits()], must_cast_slice_mut(out))
    }

    /// A normal that is restricted to the interval from `low` to `high`, either of which may be infinite. See [`TruncatedNormal::new`].
    #[inline]
    pub fn truncated_normal<'p>(&self, mean: impl Into<Parameter<'p, f64>>, sd: impl Into<Parameter<'p, f64>>, low: impl Into<Parameter<'p, f64>>, high: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw(truncated_normal(), [mean.into().bits(), sd.into().bits(), low.into().bits(), high.into().bits()], must_cast_slice_mut(out))
    }

    /// Cauchy. See [`Cauchy::new`].
    #[inline]
    pub fn cauchy<'p, T: Precision>(&self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(cauchy::<T>(), [location.into().bits(), scale.into().bits()], must_cast_slice_mut(out))
    }

    /// Gumbel's extreme value distribution, of maxima. See [`Gumbel::new`].
    #[inline]
    pub fn gumbel<'p, T: Precision>(&self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(gumbel::<T>(), [location.into().bits(), scale.into().bits()], must_cast_slice_mut(out))
    }

    /// Laplace, or double exponential. See [`Laplace::new`].
    #[inline]
    pub fn laplace<'p, T: Precision>(&self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(laplace::<T>(), [location.into().bits(), scale.into().bits()], must_cast_slice_mut(out))
    }

    /// Logistic. See [`Logistic::new`].
    #[inline]
    pub fn logistic<'p, T: Precision>(&self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(logistic::<T>(), [location.into().bits(), scale.into().bits()], must_cast_slice_mut(out))
    }

    /// Pareto, from `scale` up. See [`Pareto::new`].
    #[inline]
    pub fn pareto<'p, T: Precision>(&self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(pareto::<T>(), [shape.into().bits(), scale.into().bits()], must_cast_slice_mut(out))
    }

    /// Rayleigh: the length of a vector of two normals whose standard deviation is `scale`. See [`Rayleigh::new`].
    #[inline]
    pub fn rayleigh<'p, T: Precision>(&self, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(rayleigh::<T>(), [scale.into().bits()], must_cast_slice_mut(out))
    }

    /// Triangular from `low` to `high`, with its peak at `mode`. See [`Triangular::new`].
    #[inline]
    pub fn triangular<'p, T: Precision>(&self, low: impl Into<Parameter<'p, T>>, mode: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(triangular::<T>(), [low.into().bits(), mode.into().bits(), high.into().bits()], must_cast_slice_mut(out))
    }

    /// Von Mises: an angle from -pi to pi, in radians. See [`VonMises::new`].
    #[inline]
    pub fn von_mises<'p>(&self, mean: impl Into<Parameter<'p, f64>>, kappa: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw(von_mises(), [mean.into().bits(), kappa.into().bits()], must_cast_slice_mut(out))
    }

    /// Inverse Gaussian, or Wald, with the variance `mean^3 / shape`. See [`InverseGaussian::new`].
    #[inline]
    pub fn inverse_gaussian<'p>(&self, mean: impl Into<Parameter<'p, f64>>, shape: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw(inverse_gaussian(), [mean.into().bits(), shape.into().bits()], must_cast_slice_mut(out))
    }

    /// Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`. See [`FisherF::new`].
    #[inline]
    pub fn fisher_f<'p>(&self, numerator: impl Into<Parameter<'p, f64>>, denominator: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw(fisher_f(), [numerator.into().bits(), denominator.into().bits()], must_cast_slice_mut(out))
    }

    /// An unbiased integer from 0 to `bound - 1`. See [`Integers::below`].
    #[inline]
    pub fn below<'p, T: Integer>(&self, bound: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(below::<T>(), [bound.into().bits()], must_cast_slice_mut(out))
    }

    /// An unbiased integer from `low` to `high`, both included. See [`Integers::between`].
    #[inline]
    pub fn between<'p, T: Integer>(&self, low: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        self.draw(between::<T>(), [low.into().bits(), high.into().bits()], must_cast_slice_mut(out))
    }

    /// True with probability `p`. See [`Bernoulli::new`].
    #[inline]
    pub fn bernoulli<'p>(&self, p: impl Into<Parameter<'p, f64>>, out: &mut [bool]) -> Result<(), Refusal> {
        // SAFETY: a `bool` is one byte, and the batch writes only the bytes of `false` and `true`.
        let out = unsafe { &mut *(core::ptr::from_mut(out) as *mut [u8]) };
        self.draw(bernoulli(), [p.into().bits()], must_cast_slice_mut(out))
    }

    /// Poisson, for means up to 2^63. See [`Poisson::new`].
    #[inline]
    pub fn poisson<'p>(&self, mean: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw(poisson(), [mean.into().bits()], must_cast_slice_mut(out))
    }

    /// Binomial. See [`Binomial::new`].
    #[inline]
    pub fn binomial<'p>(&self, trials: impl Into<Parameter<'p, u64>>, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw(binomial(), [trials.into().bits(), p.into().bits()], must_cast_slice_mut(out))
    }

    /// The number of failures before the first success. See [`Geometric::new`].
    #[inline]
    pub fn geometric<'p>(&self, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw(geometric(), [p.into().bits()], must_cast_slice_mut(out))
    }

    /// The number of failures before success number `r`, which need not be whole. See [`NegativeBinomial::new`].
    #[inline]
    pub fn negative_binomial<'p>(&self, r: impl Into<Parameter<'p, f64>>, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw(negative_binomial(), [r.into().bits(), p.into().bits()], must_cast_slice_mut(out))
    }

    /// The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones. See [`Hypergeometric::new`].
    #[inline]
    pub fn hypergeometric<'p>(&self, good: impl Into<Parameter<'p, u64>>, bad: impl Into<Parameter<'p, u64>>, draws: impl Into<Parameter<'p, u64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw(hypergeometric(), [good.into().bits(), bad.into().bits(), draws.into().bits()], must_cast_slice_mut(out))
    }
}

#[inline]
pub(crate) fn uniform<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[low, high]: [T::Bits; 2]| Uniform::<T>::new(must_cast(low), must_cast(high)), kernel: Uniform::<T>::KERNEL }
}

#[inline]
pub(crate) fn open_unit<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 0> {
    Recipe { constructor: &|[]: [T::Bits; 0]| Ok::<_, Error>(OpenUnit::<T>::new()), kernel: OpenUnit::<T>::KERNEL }
}

#[inline]
pub(crate) fn normal<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[mean, sd]: [T::Bits; 2]| Normal::<T>::new(must_cast(mean), must_cast(sd)), kernel: Normal::<T>::KERNEL }
}

#[inline]
pub(crate) fn normal_inverse<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[mean, sd]: [T::Bits; 2]| NormalInverse::<T>::new(must_cast(mean), must_cast(sd)), kernel: NormalInverse::<T>::KERNEL }
}

#[inline]
pub(crate) fn lognormal<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[mean, sd]: [T::Bits; 2]| LogNormal::<T>::new(must_cast(mean), must_cast(sd)), kernel: LogNormal::<T>::KERNEL }
}

#[inline]
pub(crate) fn exponential<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 1> {
    Recipe { constructor: &|[rate]: [T::Bits; 1]| Exponential::<T>::new(must_cast(rate)), kernel: Exponential::<T>::KERNEL }
}

#[inline]
pub(crate) fn gamma<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[shape, scale]: [T::Bits; 2]| Gamma::<T>::new(must_cast(shape), must_cast(scale)), kernel: Gamma::<T>::KERNEL }
}

#[inline]
pub(crate) fn chi_squared<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 1> {
    Recipe { constructor: &|[freedom]: [T::Bits; 1]| Gamma::<T>::chi_squared(must_cast(freedom)), kernel: Gamma::<T>::CHI_SQUARED_KERNEL }
}

#[inline]
pub(crate) fn weibull<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[shape, scale]: [T::Bits; 2]| Weibull::<T>::new(must_cast(shape), must_cast(scale)), kernel: Weibull::<T>::KERNEL }
}

#[inline]
pub(crate) fn beta() -> Recipe<'static, u64, u64, 2> {
    Recipe { constructor: &|[a, b]: [u64; 2]| Beta::new(must_cast(a), must_cast(b)), kernel: Beta::KERNEL }
}

#[inline]
pub(crate) fn student_t() -> Recipe<'static, u64, u64, 1> {
    Recipe { constructor: &|[freedom]: [u64; 1]| StudentT::new(must_cast(freedom)), kernel: StudentT::KERNEL }
}

#[inline]
pub(crate) fn truncated_normal() -> Recipe<'static, u64, u64, 4> {
    Recipe { constructor: &|[mean, sd, low, high]: [u64; 4]| TruncatedNormal::new(must_cast(mean), must_cast(sd), must_cast(low), must_cast(high)), kernel: TruncatedNormal::KERNEL }
}

#[inline]
pub(crate) fn cauchy<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[location, scale]: [T::Bits; 2]| Cauchy::<T>::new(must_cast(location), must_cast(scale)), kernel: Cauchy::<T>::KERNEL }
}

#[inline]
pub(crate) fn gumbel<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[location, scale]: [T::Bits; 2]| Gumbel::<T>::new(must_cast(location), must_cast(scale)), kernel: Gumbel::<T>::KERNEL }
}

#[inline]
pub(crate) fn laplace<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[location, scale]: [T::Bits; 2]| Laplace::<T>::new(must_cast(location), must_cast(scale)), kernel: Laplace::<T>::KERNEL }
}

#[inline]
pub(crate) fn logistic<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[location, scale]: [T::Bits; 2]| Logistic::<T>::new(must_cast(location), must_cast(scale)), kernel: Logistic::<T>::KERNEL }
}

#[inline]
pub(crate) fn pareto<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 2> {
    Recipe { constructor: &|[shape, scale]: [T::Bits; 2]| Pareto::<T>::new(must_cast(shape), must_cast(scale)), kernel: Pareto::<T>::KERNEL }
}

#[inline]
pub(crate) fn rayleigh<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 1> {
    Recipe { constructor: &|[scale]: [T::Bits; 1]| Rayleigh::<T>::new(must_cast(scale)), kernel: Rayleigh::<T>::KERNEL }
}

#[inline]
pub(crate) fn triangular<T: Precision>() -> Recipe<'static, T::Bits, T::Bits, 3> {
    Recipe { constructor: &|[low, mode, high]: [T::Bits; 3]| Triangular::<T>::new(must_cast(low), must_cast(mode), must_cast(high)), kernel: Triangular::<T>::KERNEL }
}

#[inline]
pub(crate) fn von_mises() -> Recipe<'static, u64, u64, 2> {
    Recipe { constructor: &|[mean, kappa]: [u64; 2]| VonMises::new(must_cast(mean), must_cast(kappa)), kernel: VonMises::KERNEL }
}

#[inline]
pub(crate) fn inverse_gaussian() -> Recipe<'static, u64, u64, 2> {
    Recipe { constructor: &|[mean, shape]: [u64; 2]| InverseGaussian::new(must_cast(mean), must_cast(shape)), kernel: InverseGaussian::KERNEL }
}

#[inline]
pub(crate) fn fisher_f() -> Recipe<'static, u64, u64, 2> {
    Recipe { constructor: &|[numerator, denominator]: [u64; 2]| FisherF::new(must_cast(numerator), must_cast(denominator)), kernel: FisherF::KERNEL }
}

#[inline]
pub(crate) fn below<T: Integer>() -> Recipe<'static, T::Word, T::Word, 1> {
    Recipe { constructor: &|[bound]: [T::Word; 1]| Integers::<T>::below(must_cast(bound)), kernel: Integers::<T>::BELOW_KERNEL }
}

#[inline]
pub(crate) fn between<T: Integer>() -> Recipe<'static, T::Word, T::Word, 2> {
    Recipe { constructor: &|[low, high]: [T::Word; 2]| Integers::<T>::between(must_cast(low), must_cast(high)), kernel: Integers::<T>::BETWEEN_KERNEL }
}

#[inline]
pub(crate) fn bernoulli() -> Recipe<'static, u64, u8, 1> {
    Recipe { constructor: &|[p]: [u64; 1]| Bernoulli::new(must_cast(p)).map(AsBytes), kernel: Bernoulli::KERNEL }
}

#[inline]
pub(crate) fn poisson() -> Recipe<'static, u64, u64, 1> {
    Recipe { constructor: &|[mean]: [u64; 1]| Poisson::new(must_cast(mean)), kernel: Poisson::KERNEL }
}

#[inline]
pub(crate) fn binomial() -> Recipe<'static, u64, u64, 2> {
    Recipe { constructor: &|[trials, p]: [u64; 2]| Binomial::new(must_cast(trials), must_cast(p)), kernel: Binomial::KERNEL }
}

#[inline]
pub(crate) fn geometric() -> Recipe<'static, u64, u64, 1> {
    Recipe { constructor: &|[p]: [u64; 1]| Geometric::new(must_cast(p)), kernel: Geometric::KERNEL }
}

#[inline]
pub(crate) fn negative_binomial() -> Recipe<'static, u64, u64, 2> {
    Recipe { constructor: &|[r, p]: [u64; 2]| NegativeBinomial::new(must_cast(r), must_cast(p)), kernel: NegativeBinomial::KERNEL }
}

#[inline]
pub(crate) fn hypergeometric() -> Recipe<'static, u64, u64, 3> {
    Recipe { constructor: &|[good, bad, draws]: [u64; 3]| Hypergeometric::new(must_cast(good), must_cast(bad), must_cast(draws)), kernel: Hypergeometric::KERNEL }
}

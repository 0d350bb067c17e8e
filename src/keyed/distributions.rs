//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use core::any::TypeId;

use bytemuck::{cast_slice_mut, must_cast};

use super::batch::Batch;
use super::each::Each;
use super::inputs::Parameter;
use super::recipe::{ParameterBits, Recipe};
use super::refusal::Refusal;
use crate::Error;
use crate::dist::*;
use crate::sampling::formula::Formula;
use crate::sampling::rejection::Rejection;

impl Batch<'_> {
    /// Uniform on [low, high). See [`Uniform::new`].
    #[inline]
    pub fn uniform<'p, T: Precision>(&self, low: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&UNIFORM_F64, &[low.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&UNIFORM_F32, &[low.into().bits(), high.into().bits()], cast_slice_mut(out))
    }

    /// Uniform on (0, 1). See [`OpenUnit::new`].
    #[inline]
    pub fn open_unit<T: Precision>(&self, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&OPEN_UNIT_F64, &[], cast_slice_mut(out));
        }
        self.draw_u32(&OPEN_UNIT_F32, &[], cast_slice_mut(out))
    }

    /// Normal, by Box-Muller. See [`Normal::new`].
    #[inline]
    pub fn normal<'p, T: Precision>(&self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&NORMAL_F64, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&NORMAL_F32, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out))
    }

    /// Normal, by inversion: one word each, and monotone in it. See [`NormalInverse::new`].
    #[inline]
    pub fn normal_inverse<'p, T: Precision>(&self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&NORMAL_INVERSE_F64, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&NORMAL_INVERSE_F32, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out))
    }

    /// The exponential of a normal with this mean and standard deviation. See [`LogNormal::new`].
    #[inline]
    pub fn lognormal<'p, T: Precision>(&self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&LOGNORMAL_F64, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&LOGNORMAL_F32, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out))
    }

    /// Exponential, by inversion. See [`Exponential::new`].
    #[inline]
    pub fn exponential<'p, T: Precision>(&self, rate: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&EXPONENTIAL_F64, &[rate.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&EXPONENTIAL_F32, &[rate.into().bits()], cast_slice_mut(out))
    }

    /// Gamma, with mean `shape * scale`. See [`Gamma::new`].
    #[inline]
    pub fn gamma<'p, T: Precision>(&self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&GAMMA_F64, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&GAMMA_F32, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Chi-squared. See [`Gamma::chi_squared`].
    #[inline]
    pub fn chi_squared<'p, T: Precision>(&self, freedom: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&CHI_SQUARED_F64, &[freedom.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&CHI_SQUARED_F32, &[freedom.into().bits()], cast_slice_mut(out))
    }

    /// Weibull, by inversion. See [`Weibull::new`].
    #[inline]
    pub fn weibull<'p, T: Precision>(&self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&WEIBULL_F64, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&WEIBULL_F32, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Beta on (0, 1). See [`Beta::new`].
    #[inline]
    pub fn beta<'p>(&self, a: impl Into<Parameter<'p, f64>>, b: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&BETA_F64, &[a.into().bits(), b.into().bits()], cast_slice_mut(out))
    }

    /// Student's t. See [`StudentT::new`].
    #[inline]
    pub fn student_t<'p>(&self, freedom: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&STUDENT_T_F64, &[freedom.into().bits()], cast_slice_mut(out))
    }

    /// A normal that is restricted to the interval from `low` to `high`, either of which may be infinite. See [`TruncatedNormal::new`].
    #[inline]
    pub fn truncated_normal<'p>(&self, mean: impl Into<Parameter<'p, f64>>, sd: impl Into<Parameter<'p, f64>>, low: impl Into<Parameter<'p, f64>>, high: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&TRUNCATED_NORMAL_F64, &[mean.into().bits(), sd.into().bits(), low.into().bits(), high.into().bits()], cast_slice_mut(out))
    }

    /// Cauchy. See [`Cauchy::new`].
    #[inline]
    pub fn cauchy<'p, T: Precision>(&self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&CAUCHY_F64, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&CAUCHY_F32, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Gumbel's extreme value distribution, of maxima. See [`Gumbel::new`].
    #[inline]
    pub fn gumbel<'p, T: Precision>(&self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&GUMBEL_F64, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&GUMBEL_F32, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Laplace, or double exponential. See [`Laplace::new`].
    #[inline]
    pub fn laplace<'p, T: Precision>(&self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&LAPLACE_F64, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&LAPLACE_F32, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Logistic. See [`Logistic::new`].
    #[inline]
    pub fn logistic<'p, T: Precision>(&self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&LOGISTIC_F64, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&LOGISTIC_F32, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Pareto, from `scale` up. See [`Pareto::new`].
    #[inline]
    pub fn pareto<'p, T: Precision>(&self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&PARETO_F64, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&PARETO_F32, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Rayleigh: the length of a vector of two normals whose standard deviation is `scale`. See [`Rayleigh::new`].
    #[inline]
    pub fn rayleigh<'p, T: Precision>(&self, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&RAYLEIGH_F64, &[scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&RAYLEIGH_F32, &[scale.into().bits()], cast_slice_mut(out))
    }

    /// Triangular from `low` to `high`, with its peak at `mode`. See [`Triangular::new`].
    #[inline]
    pub fn triangular<'p, T: Precision>(&self, low: impl Into<Parameter<'p, T>>, mode: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&TRIANGULAR_F64, &[low.into().bits(), mode.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&TRIANGULAR_F32, &[low.into().bits(), mode.into().bits(), high.into().bits()], cast_slice_mut(out))
    }

    /// Von Mises: an angle from -pi to pi, in radians. See [`VonMises::new`].
    #[inline]
    pub fn von_mises<'p>(&self, mean: impl Into<Parameter<'p, f64>>, kappa: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&VON_MISES_F64, &[mean.into().bits(), kappa.into().bits()], cast_slice_mut(out))
    }

    /// Inverse Gaussian, or Wald, with the variance `mean^3 / shape`. See [`InverseGaussian::new`].
    #[inline]
    pub fn inverse_gaussian<'p>(&self, mean: impl Into<Parameter<'p, f64>>, shape: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&INVERSE_GAUSSIAN_F64, &[mean.into().bits(), shape.into().bits()], cast_slice_mut(out))
    }

    /// Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`. See [`FisherF::new`].
    #[inline]
    pub fn fisher_f<'p>(&self, numerator: impl Into<Parameter<'p, f64>>, denominator: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&FISHER_F_F64, &[numerator.into().bits(), denominator.into().bits()], cast_slice_mut(out))
    }

    /// Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`. See [`NoncentralChiSquared::new`].
    #[inline]
    pub fn noncentral_chi_squared<'p>(&self, freedom: impl Into<Parameter<'p, f64>>, noncentrality: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&NONCENTRAL_CHI_SQUARED_F64, &[freedom.into().bits(), noncentrality.into().bits()], cast_slice_mut(out))
    }

    /// Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`. See [`NoncentralF::new`].
    #[inline]
    pub fn noncentral_f<'p>(&self, numerator: impl Into<Parameter<'p, f64>>, denominator: impl Into<Parameter<'p, f64>>, noncentrality: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&NONCENTRAL_F_F64, &[numerator.into().bits(), denominator.into().bits(), noncentrality.into().bits()], cast_slice_mut(out))
    }

    /// The power function on (0, 1], by inversion. See [`Power::new`].
    #[inline]
    pub fn power<'p, T: Precision>(&self, shape: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&POWER_F64, &[shape.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&POWER_F32, &[shape.into().bits()], cast_slice_mut(out))
    }

    /// An unbiased integer from 0 to `bound - 1`. See [`Integers::below`].
    #[inline]
    pub fn below<'p, T: Integer>(&self, bound: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<u32>() {
            return self.draw_u32(&BELOW_U32, &[bound.into().bits()], cast_slice_mut(out));
        }
        self.draw_u64(&BELOW_U64, &[bound.into().bits()], cast_slice_mut(out))
    }

    /// An unbiased integer from `low` to `high`, both included. See [`Integers::between`].
    #[inline]
    pub fn between<'p, T: Integer>(&self, low: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<u32>() {
            return self.draw_u32(&BETWEEN_U32, &[low.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        if TypeId::of::<T>() == TypeId::of::<u64>() {
            return self.draw_u64(&BETWEEN_U64, &[low.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        if TypeId::of::<T>() == TypeId::of::<i32>() {
            return self.draw_u32(&BETWEEN_I32, &[low.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        self.draw_u64(&BETWEEN_I64, &[low.into().bits(), high.into().bits()], cast_slice_mut(out))
    }

    /// True with probability `p`. See [`Bernoulli::new`].
    #[inline]
    pub fn bernoulli<'p>(&self, p: impl Into<Parameter<'p, f64>>, out: &mut [bool]) -> Result<(), Refusal> {
        // SAFETY: a `bool` is one byte, and the draw writes only the bytes of `false` and `true`.
        let out = unsafe { &mut *(core::ptr::from_mut(out) as *mut [u8]) };
        self.draw_u8(&BERNOULLI, &[p.into().bits()], cast_slice_mut(out))
    }

    /// Poisson, for means up to 2^63. See [`Poisson::new`].
    #[inline]
    pub fn poisson<'p>(&self, mean: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&POISSON_U64, &[mean.into().bits()], cast_slice_mut(out))
    }

    /// Binomial. See [`Binomial::new`].
    #[inline]
    pub fn binomial<'p>(&self, trials: impl Into<Parameter<'p, u64>>, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&BINOMIAL_U64, &[trials.into().bits(), p.into().bits()], cast_slice_mut(out))
    }

    /// The number of failures before the first success. See [`Geometric::new`].
    #[inline]
    pub fn geometric<'p>(&self, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&GEOMETRIC_U64, &[p.into().bits()], cast_slice_mut(out))
    }

    /// The number of failures before success number `r`, which need not be whole. See [`NegativeBinomial::new`].
    #[inline]
    pub fn negative_binomial<'p>(&self, r: impl Into<Parameter<'p, f64>>, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&NEGATIVE_BINOMIAL_U64, &[r.into().bits(), p.into().bits()], cast_slice_mut(out))
    }

    /// The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones. See [`Hypergeometric::new`].
    #[inline]
    pub fn hypergeometric<'p>(&self, good: impl Into<Parameter<'p, u64>>, bad: impl Into<Parameter<'p, u64>>, draws: impl Into<Parameter<'p, u64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&HYPERGEOMETRIC_U64, &[good.into().bits(), bad.into().bits(), draws.into().bits()], cast_slice_mut(out))
    }

    /// The logarithmic series, from 1 up. See [`Logseries::new`].
    #[inline]
    pub fn logseries<'p>(&self, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&LOGSERIES_U64, &[p.into().bits()], cast_slice_mut(out))
    }

    /// Zipf, from 1 to `last`. A `last` of 0 means none. See [`Zipf::new`].
    #[inline]
    pub fn zipf<'p>(&self, exponent: impl Into<Parameter<'p, f64>>, last: impl Into<Parameter<'p, u64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&ZIPF_U64, &[exponent.into().bits(), last.into().bits()], cast_slice_mut(out))
    }
}

impl Each<'_> {
    /// Uniform on [low, high). See [`Uniform::new`].
    #[inline]
    pub fn uniform<'p, T: Precision>(&mut self, low: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&UNIFORM_F64, &[low.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&UNIFORM_F32, &[low.into().bits(), high.into().bits()], cast_slice_mut(out))
    }

    /// Normal, by Box-Muller. See [`Normal::new`].
    #[inline]
    pub fn normal<'p, T: Precision>(&mut self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&NORMAL_F64, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&NORMAL_F32, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out))
    }

    /// Normal, by inversion: one word each, and monotone in it. See [`NormalInverse::new`].
    #[inline]
    pub fn normal_inverse<'p, T: Precision>(&mut self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&NORMAL_INVERSE_F64, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&NORMAL_INVERSE_F32, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out))
    }

    /// The exponential of a normal with this mean and standard deviation. See [`LogNormal::new`].
    #[inline]
    pub fn lognormal<'p, T: Precision>(&mut self, mean: impl Into<Parameter<'p, T>>, sd: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&LOGNORMAL_F64, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&LOGNORMAL_F32, &[mean.into().bits(), sd.into().bits()], cast_slice_mut(out))
    }

    /// Exponential, by inversion. See [`Exponential::new`].
    #[inline]
    pub fn exponential<'p, T: Precision>(&mut self, rate: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&EXPONENTIAL_F64, &[rate.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&EXPONENTIAL_F32, &[rate.into().bits()], cast_slice_mut(out))
    }

    /// Gamma, with mean `shape * scale`. See [`Gamma::new`].
    #[inline]
    pub fn gamma<'p, T: Precision>(&mut self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&GAMMA_F64, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&GAMMA_F32, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Chi-squared. See [`Gamma::chi_squared`].
    #[inline]
    pub fn chi_squared<'p, T: Precision>(&mut self, freedom: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&CHI_SQUARED_F64, &[freedom.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&CHI_SQUARED_F32, &[freedom.into().bits()], cast_slice_mut(out))
    }

    /// Weibull, by inversion. See [`Weibull::new`].
    #[inline]
    pub fn weibull<'p, T: Precision>(&mut self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&WEIBULL_F64, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&WEIBULL_F32, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Beta on (0, 1). See [`Beta::new`].
    #[inline]
    pub fn beta<'p>(&mut self, a: impl Into<Parameter<'p, f64>>, b: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&BETA_F64, &[a.into().bits(), b.into().bits()], cast_slice_mut(out))
    }

    /// Student's t. See [`StudentT::new`].
    #[inline]
    pub fn student_t<'p>(&mut self, freedom: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&STUDENT_T_F64, &[freedom.into().bits()], cast_slice_mut(out))
    }

    /// A normal that is restricted to the interval from `low` to `high`, either of which may be infinite. See [`TruncatedNormal::new`].
    #[inline]
    pub fn truncated_normal<'p>(&mut self, mean: impl Into<Parameter<'p, f64>>, sd: impl Into<Parameter<'p, f64>>, low: impl Into<Parameter<'p, f64>>, high: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&TRUNCATED_NORMAL_F64, &[mean.into().bits(), sd.into().bits(), low.into().bits(), high.into().bits()], cast_slice_mut(out))
    }

    /// Cauchy. See [`Cauchy::new`].
    #[inline]
    pub fn cauchy<'p, T: Precision>(&mut self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&CAUCHY_F64, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&CAUCHY_F32, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Gumbel's extreme value distribution, of maxima. See [`Gumbel::new`].
    #[inline]
    pub fn gumbel<'p, T: Precision>(&mut self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&GUMBEL_F64, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&GUMBEL_F32, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Laplace, or double exponential. See [`Laplace::new`].
    #[inline]
    pub fn laplace<'p, T: Precision>(&mut self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&LAPLACE_F64, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&LAPLACE_F32, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Logistic. See [`Logistic::new`].
    #[inline]
    pub fn logistic<'p, T: Precision>(&mut self, location: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&LOGISTIC_F64, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&LOGISTIC_F32, &[location.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Pareto, from `scale` up. See [`Pareto::new`].
    #[inline]
    pub fn pareto<'p, T: Precision>(&mut self, shape: impl Into<Parameter<'p, T>>, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&PARETO_F64, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&PARETO_F32, &[shape.into().bits(), scale.into().bits()], cast_slice_mut(out))
    }

    /// Rayleigh: the length of a vector of two normals whose standard deviation is `scale`. See [`Rayleigh::new`].
    #[inline]
    pub fn rayleigh<'p, T: Precision>(&mut self, scale: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&RAYLEIGH_F64, &[scale.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&RAYLEIGH_F32, &[scale.into().bits()], cast_slice_mut(out))
    }

    /// Triangular from `low` to `high`, with its peak at `mode`. See [`Triangular::new`].
    #[inline]
    pub fn triangular<'p, T: Precision>(&mut self, low: impl Into<Parameter<'p, T>>, mode: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&TRIANGULAR_F64, &[low.into().bits(), mode.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&TRIANGULAR_F32, &[low.into().bits(), mode.into().bits(), high.into().bits()], cast_slice_mut(out))
    }

    /// Von Mises: an angle from -pi to pi, in radians. See [`VonMises::new`].
    #[inline]
    pub fn von_mises<'p>(&mut self, mean: impl Into<Parameter<'p, f64>>, kappa: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&VON_MISES_F64, &[mean.into().bits(), kappa.into().bits()], cast_slice_mut(out))
    }

    /// Inverse Gaussian, or Wald, with the variance `mean^3 / shape`. See [`InverseGaussian::new`].
    #[inline]
    pub fn inverse_gaussian<'p>(&mut self, mean: impl Into<Parameter<'p, f64>>, shape: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&INVERSE_GAUSSIAN_F64, &[mean.into().bits(), shape.into().bits()], cast_slice_mut(out))
    }

    /// Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`. See [`FisherF::new`].
    #[inline]
    pub fn fisher_f<'p>(&mut self, numerator: impl Into<Parameter<'p, f64>>, denominator: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&FISHER_F_F64, &[numerator.into().bits(), denominator.into().bits()], cast_slice_mut(out))
    }

    /// Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`. See [`NoncentralChiSquared::new`].
    #[inline]
    pub fn noncentral_chi_squared<'p>(&mut self, freedom: impl Into<Parameter<'p, f64>>, noncentrality: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&NONCENTRAL_CHI_SQUARED_F64, &[freedom.into().bits(), noncentrality.into().bits()], cast_slice_mut(out))
    }

    /// Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`. See [`NoncentralF::new`].
    #[inline]
    pub fn noncentral_f<'p>(&mut self, numerator: impl Into<Parameter<'p, f64>>, denominator: impl Into<Parameter<'p, f64>>, noncentrality: impl Into<Parameter<'p, f64>>, out: &mut [f64]) -> Result<(), Refusal> {
        self.draw_u64(&NONCENTRAL_F_F64, &[numerator.into().bits(), denominator.into().bits(), noncentrality.into().bits()], cast_slice_mut(out))
    }

    /// The power function on (0, 1], by inversion. See [`Power::new`].
    #[inline]
    pub fn power<'p, T: Precision>(&mut self, shape: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<f64>() {
            return self.draw_u64(&POWER_F64, &[shape.into().bits()], cast_slice_mut(out));
        }
        self.draw_u32(&POWER_F32, &[shape.into().bits()], cast_slice_mut(out))
    }

    /// An unbiased integer from 0 to `bound - 1`. See [`Integers::below`].
    #[inline]
    pub fn below<'p, T: Integer>(&mut self, bound: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<u32>() {
            return self.draw_u32(&BELOW_U32, &[bound.into().bits()], cast_slice_mut(out));
        }
        self.draw_u64(&BELOW_U64, &[bound.into().bits()], cast_slice_mut(out))
    }

    /// An unbiased integer from `low` to `high`, both included. See [`Integers::between`].
    #[inline]
    pub fn between<'p, T: Integer>(&mut self, low: impl Into<Parameter<'p, T>>, high: impl Into<Parameter<'p, T>>, out: &mut [T]) -> Result<(), Refusal> {
        if TypeId::of::<T>() == TypeId::of::<u32>() {
            return self.draw_u32(&BETWEEN_U32, &[low.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        if TypeId::of::<T>() == TypeId::of::<u64>() {
            return self.draw_u64(&BETWEEN_U64, &[low.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        if TypeId::of::<T>() == TypeId::of::<i32>() {
            return self.draw_u32(&BETWEEN_I32, &[low.into().bits(), high.into().bits()], cast_slice_mut(out));
        }
        self.draw_u64(&BETWEEN_I64, &[low.into().bits(), high.into().bits()], cast_slice_mut(out))
    }

    /// True with probability `p`. See [`Bernoulli::new`].
    #[inline]
    pub fn bernoulli<'p>(&mut self, p: impl Into<Parameter<'p, f64>>, out: &mut [bool]) -> Result<(), Refusal> {
        // SAFETY: a `bool` is one byte, and the draw writes only the bytes of `false` and `true`.
        let out = unsafe { &mut *(core::ptr::from_mut(out) as *mut [u8]) };
        self.draw_u8(&BERNOULLI, &[p.into().bits()], cast_slice_mut(out))
    }

    /// Poisson, for means up to 2^63. See [`Poisson::new`].
    #[inline]
    pub fn poisson<'p>(&mut self, mean: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&POISSON_U64, &[mean.into().bits()], cast_slice_mut(out))
    }

    /// Binomial. See [`Binomial::new`].
    #[inline]
    pub fn binomial<'p>(&mut self, trials: impl Into<Parameter<'p, u64>>, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&BINOMIAL_U64, &[trials.into().bits(), p.into().bits()], cast_slice_mut(out))
    }

    /// The number of failures before the first success. See [`Geometric::new`].
    #[inline]
    pub fn geometric<'p>(&mut self, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&GEOMETRIC_U64, &[p.into().bits()], cast_slice_mut(out))
    }

    /// The number of failures before success number `r`, which need not be whole. See [`NegativeBinomial::new`].
    #[inline]
    pub fn negative_binomial<'p>(&mut self, r: impl Into<Parameter<'p, f64>>, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&NEGATIVE_BINOMIAL_U64, &[r.into().bits(), p.into().bits()], cast_slice_mut(out))
    }

    /// The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones. See [`Hypergeometric::new`].
    #[inline]
    pub fn hypergeometric<'p>(&mut self, good: impl Into<Parameter<'p, u64>>, bad: impl Into<Parameter<'p, u64>>, draws: impl Into<Parameter<'p, u64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&HYPERGEOMETRIC_U64, &[good.into().bits(), bad.into().bits(), draws.into().bits()], cast_slice_mut(out))
    }

    /// The logarithmic series, from 1 up. See [`Logseries::new`].
    #[inline]
    pub fn logseries<'p>(&mut self, p: impl Into<Parameter<'p, f64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&LOGSERIES_U64, &[p.into().bits()], cast_slice_mut(out))
    }

    /// Zipf, from 1 to `last`. A `last` of 0 means none. See [`Zipf::new`].
    #[inline]
    pub fn zipf<'p>(&mut self, exponent: impl Into<Parameter<'p, f64>>, last: impl Into<Parameter<'p, u64>>, out: &mut [u64]) -> Result<(), Refusal> {
        self.draw_u64(&ZIPF_U64, &[exponent.into().bits(), last.into().bits()], cast_slice_mut(out))
    }
}

pub(crate) static UNIFORM_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[low, high, ..]: ParameterBits<u64>| Uniform::<f64>::new(must_cast(low), must_cast(high)),
    kernels: Uniform::<f64>::KERNELS,
    in_turn: Some(Uniform::<f64>::IN_TURN),
};

pub(crate) static UNIFORM_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[low, high, ..]: ParameterBits<u32>| Uniform::<f32>::new(must_cast(low), must_cast(high)),
    kernels: Uniform::<f32>::KERNELS,
    in_turn: Some(Uniform::<f32>::IN_TURN),
};

pub(crate) static OPEN_UNIT_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[..]: ParameterBits<u64>| Ok::<_, Error>(OpenUnit::<f64>::new()),
    kernels: OpenUnit::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static OPEN_UNIT_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[..]: ParameterBits<u32>| Ok::<_, Error>(OpenUnit::<f32>::new()),
    kernels: OpenUnit::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static NORMAL_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[mean, sd, ..]: ParameterBits<u64>| Normal::<f64>::new(must_cast(mean), must_cast(sd)),
    kernels: Normal::<f64>::KERNELS,
    in_turn: Some(Normal::<f64>::IN_TURN),
};

pub(crate) static NORMAL_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[mean, sd, ..]: ParameterBits<u32>| Normal::<f32>::new(must_cast(mean), must_cast(sd)),
    kernels: Normal::<f32>::KERNELS,
    in_turn: Some(Normal::<f32>::IN_TURN),
};

pub(crate) static NORMAL_INVERSE_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[mean, sd, ..]: ParameterBits<u64>| NormalInverse::<f64>::new(must_cast(mean), must_cast(sd)),
    kernels: NormalInverse::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static NORMAL_INVERSE_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[mean, sd, ..]: ParameterBits<u32>| NormalInverse::<f32>::new(must_cast(mean), must_cast(sd)),
    kernels: NormalInverse::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static LOGNORMAL_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[mean, sd, ..]: ParameterBits<u64>| LogNormal::<f64>::new(must_cast(mean), must_cast(sd)),
    kernels: LogNormal::<f64>::KERNELS,
    in_turn: Some(LogNormal::<f64>::IN_TURN),
};

pub(crate) static LOGNORMAL_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[mean, sd, ..]: ParameterBits<u32>| LogNormal::<f32>::new(must_cast(mean), must_cast(sd)),
    kernels: LogNormal::<f32>::KERNELS,
    in_turn: Some(LogNormal::<f32>::IN_TURN),
};

pub(crate) static EXPONENTIAL_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[rate, ..]: ParameterBits<u64>| Exponential::<f64>::new(must_cast(rate)),
    kernels: Exponential::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static EXPONENTIAL_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[rate, ..]: ParameterBits<u32>| Exponential::<f32>::new(must_cast(rate)),
    kernels: Exponential::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static GAMMA_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[shape, scale, ..]: ParameterBits<u64>| Gamma::<f64>::new(must_cast(shape), must_cast(scale)),
    kernels: Gamma::<f64>::KERNELS,
    in_turn: Some(Gamma::<f64>::IN_TURN),
};

pub(crate) static GAMMA_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[shape, scale, ..]: ParameterBits<u32>| Gamma::<f32>::new(must_cast(shape), must_cast(scale)),
    kernels: Gamma::<f32>::KERNELS,
    in_turn: Some(Gamma::<f32>::IN_TURN),
};

pub(crate) static CHI_SQUARED_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[freedom, ..]: ParameterBits<u64>| Gamma::<f64>::chi_squared(must_cast(freedom)),
    kernels: Gamma::<f64>::CHI_SQUARED_KERNELS,
    in_turn: Some(Gamma::<f64>::CHI_SQUARED_IN_TURN),
};

pub(crate) static CHI_SQUARED_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[freedom, ..]: ParameterBits<u32>| Gamma::<f32>::chi_squared(must_cast(freedom)),
    kernels: Gamma::<f32>::CHI_SQUARED_KERNELS,
    in_turn: Some(Gamma::<f32>::CHI_SQUARED_IN_TURN),
};

pub(crate) static WEIBULL_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[shape, scale, ..]: ParameterBits<u64>| Weibull::<f64>::new(must_cast(shape), must_cast(scale)),
    kernels: Weibull::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static WEIBULL_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[shape, scale, ..]: ParameterBits<u32>| Weibull::<f32>::new(must_cast(shape), must_cast(scale)),
    kernels: Weibull::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static BETA_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[a, b, ..]: ParameterBits<u64>| Beta::new(must_cast(a), must_cast(b)),
    kernels: Beta::KERNELS,
    in_turn: Some(Beta::IN_TURN),
};

pub(crate) static STUDENT_T_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[freedom, ..]: ParameterBits<u64>| StudentT::new(must_cast(freedom)),
    kernels: StudentT::KERNELS,
    in_turn: None,
};

pub(crate) static TRUNCATED_NORMAL_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[mean, sd, low, high, ..]: ParameterBits<u64>| TruncatedNormal::new(must_cast(mean), must_cast(sd), must_cast(low), must_cast(high)),
    kernels: TruncatedNormal::KERNELS,
    in_turn: None,
};

pub(crate) static CAUCHY_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[location, scale, ..]: ParameterBits<u64>| Cauchy::<f64>::new(must_cast(location), must_cast(scale)),
    kernels: Cauchy::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static CAUCHY_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[location, scale, ..]: ParameterBits<u32>| Cauchy::<f32>::new(must_cast(location), must_cast(scale)),
    kernels: Cauchy::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static GUMBEL_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[location, scale, ..]: ParameterBits<u64>| Gumbel::<f64>::new(must_cast(location), must_cast(scale)),
    kernels: Gumbel::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static GUMBEL_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[location, scale, ..]: ParameterBits<u32>| Gumbel::<f32>::new(must_cast(location), must_cast(scale)),
    kernels: Gumbel::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static LAPLACE_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[location, scale, ..]: ParameterBits<u64>| Laplace::<f64>::new(must_cast(location), must_cast(scale)),
    kernels: Laplace::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static LAPLACE_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[location, scale, ..]: ParameterBits<u32>| Laplace::<f32>::new(must_cast(location), must_cast(scale)),
    kernels: Laplace::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static LOGISTIC_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[location, scale, ..]: ParameterBits<u64>| Logistic::<f64>::new(must_cast(location), must_cast(scale)),
    kernels: Logistic::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static LOGISTIC_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[location, scale, ..]: ParameterBits<u32>| Logistic::<f32>::new(must_cast(location), must_cast(scale)),
    kernels: Logistic::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static PARETO_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[shape, scale, ..]: ParameterBits<u64>| Pareto::<f64>::new(must_cast(shape), must_cast(scale)),
    kernels: Pareto::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static PARETO_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[shape, scale, ..]: ParameterBits<u32>| Pareto::<f32>::new(must_cast(shape), must_cast(scale)),
    kernels: Pareto::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static RAYLEIGH_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[scale, ..]: ParameterBits<u64>| Rayleigh::<f64>::new(must_cast(scale)),
    kernels: Rayleigh::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static RAYLEIGH_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[scale, ..]: ParameterBits<u32>| Rayleigh::<f32>::new(must_cast(scale)),
    kernels: Rayleigh::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static TRIANGULAR_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[low, mode, high, ..]: ParameterBits<u64>| Triangular::<f64>::new(must_cast(low), must_cast(mode), must_cast(high)),
    kernels: Triangular::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static TRIANGULAR_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[low, mode, high, ..]: ParameterBits<u32>| Triangular::<f32>::new(must_cast(low), must_cast(mode), must_cast(high)),
    kernels: Triangular::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static VON_MISES_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[mean, kappa, ..]: ParameterBits<u64>| VonMises::new(must_cast(mean), must_cast(kappa)),
    kernels: VonMises::KERNELS,
    in_turn: Some(VonMises::IN_TURN),
};

pub(crate) static INVERSE_GAUSSIAN_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[mean, shape, ..]: ParameterBits<u64>| InverseGaussian::new(must_cast(mean), must_cast(shape)),
    kernels: InverseGaussian::KERNELS,
    in_turn: Some(InverseGaussian::IN_TURN),
};

pub(crate) static FISHER_F_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[numerator, denominator, ..]: ParameterBits<u64>| FisherF::new(must_cast(numerator), must_cast(denominator)),
    kernels: FisherF::KERNELS,
    in_turn: Some(FisherF::IN_TURN),
};

pub(crate) static NONCENTRAL_CHI_SQUARED_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[freedom, noncentrality, ..]: ParameterBits<u64>| NoncentralChiSquared::new(must_cast(freedom), must_cast(noncentrality)),
    kernels: NoncentralChiSquared::KERNELS,
    in_turn: Some(NoncentralChiSquared::IN_TURN),
};

pub(crate) static NONCENTRAL_F_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[numerator, denominator, noncentrality, ..]: ParameterBits<u64>| NoncentralF::new(must_cast(numerator), must_cast(denominator), must_cast(noncentrality)),
    kernels: crate::sampling::kernel::Kernels::AtOwnPace(&[]),
    in_turn: None,
};

pub(crate) static POWER_F64: Recipe<u64, u64> = Recipe {
    constructor: &|[shape, ..]: ParameterBits<u64>| Power::<f64>::new(must_cast(shape)),
    kernels: Power::<f64>::KERNELS,
    in_turn: None,
};

pub(crate) static POWER_F32: Recipe<u32, u32> = Recipe {
    constructor: &|[shape, ..]: ParameterBits<u32>| Power::<f32>::new(must_cast(shape)),
    kernels: Power::<f32>::KERNELS,
    in_turn: None,
};

pub(crate) static BELOW_U32: Recipe<u32, u32> = Recipe {
    constructor: &|[bound, ..]: ParameterBits<u32>| Integers::<u32>::below(must_cast(bound)),
    kernels: Integers::<u32>::BELOW_KERNELS,
    in_turn: None,
};

pub(crate) static BELOW_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[bound, ..]: ParameterBits<u64>| Integers::<u64>::below(must_cast(bound)),
    kernels: Integers::<u64>::BELOW_KERNELS,
    in_turn: None,
};

pub(crate) static BETWEEN_U32: Recipe<u32, u32> = Recipe {
    constructor: &|[low, high, ..]: ParameterBits<u32>| Integers::<u32>::between(must_cast(low), must_cast(high)),
    kernels: Integers::<u32>::BETWEEN_KERNELS,
    in_turn: None,
};

pub(crate) static BETWEEN_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[low, high, ..]: ParameterBits<u64>| Integers::<u64>::between(must_cast(low), must_cast(high)),
    kernels: Integers::<u64>::BETWEEN_KERNELS,
    in_turn: None,
};

pub(crate) static BETWEEN_I32: Recipe<u32, u32> = Recipe {
    constructor: &|[low, high, ..]: ParameterBits<u32>| Integers::<i32>::between(must_cast(low), must_cast(high)),
    kernels: Integers::<i32>::BETWEEN_KERNELS,
    in_turn: None,
};

pub(crate) static BETWEEN_I64: Recipe<u64, u64> = Recipe {
    constructor: &|[low, high, ..]: ParameterBits<u64>| Integers::<i64>::between(must_cast(low), must_cast(high)),
    kernels: Integers::<i64>::BETWEEN_KERNELS,
    in_turn: None,
};

pub(crate) static BERNOULLI: Recipe<u64, u8> = Recipe {
    constructor: &|[p, ..]: ParameterBits<u64>| Bernoulli::new(must_cast(p)).map(AsBytes),
    kernels: Bernoulli::KERNELS,
    in_turn: None,
};

pub(crate) static POISSON_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[mean, ..]: ParameterBits<u64>| Poisson::new(must_cast(mean)),
    kernels: Poisson::KERNELS,
    in_turn: Some(Poisson::IN_TURN),
};

pub(crate) static BINOMIAL_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[trials, p, ..]: ParameterBits<u64>| Binomial::new(must_cast(trials), must_cast(p)),
    kernels: Binomial::KERNELS,
    in_turn: Some(Binomial::IN_TURN),
};

pub(crate) static GEOMETRIC_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[p, ..]: ParameterBits<u64>| Geometric::new(must_cast(p)),
    kernels: Geometric::KERNELS,
    in_turn: None,
};

pub(crate) static NEGATIVE_BINOMIAL_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[r, p, ..]: ParameterBits<u64>| NegativeBinomial::new(must_cast(r), must_cast(p)),
    kernels: NegativeBinomial::KERNELS,
    in_turn: None,
};

pub(crate) static HYPERGEOMETRIC_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[good, bad, draws, ..]: ParameterBits<u64>| Hypergeometric::new(must_cast(good), must_cast(bad), must_cast(draws)),
    kernels: Hypergeometric::KERNELS,
    in_turn: None,
};

pub(crate) static LOGSERIES_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[p, ..]: ParameterBits<u64>| Logseries::new(must_cast(p)),
    kernels: Logseries::KERNELS,
    in_turn: Some(Logseries::IN_TURN),
};

pub(crate) static ZIPF_U64: Recipe<u64, u64> = Recipe {
    constructor: &|[exponent, last, ..]: ParameterBits<u64>| Zipf::new(must_cast(exponent), must_cast(last)),
    kernels: Zipf::KERNELS,
    in_turn: Some(Zipf::IN_TURN),
};

//! Generated from src/dist/table.toml by `make generate`. Do not edit.
#![allow(unused_macros, unused_imports)]

/// Calls the macro `$then` with the name of each sample, and its distribution as a `Result`.
macro_rules! for_each_sample {
    ($then:ident) => {
        $then!("uniform", Uniform::<f64>::new(-3.0, 5.0));
        $then!("uniform-f32", Uniform::<f32>::new(-3.0, 5.0));
        $then!("open-unit", Ok::<_, Error>(OpenUnit::<f64>::new()));
        $then!("open-unit-f32", Ok::<_, Error>(OpenUnit::<f32>::new()));
        $then!("normal", Normal::<f64>::new(1.0, 3.0));
        $then!("normal-f32", Normal::<f32>::new(1.0, 3.0));
        $then!("normal-inverse", NormalInverse::<f64>::new(1.0, 3.0));
        $then!("normal-inverse-f32", NormalInverse::<f32>::new(1.0, 3.0));
        $then!("lognormal", LogNormal::<f64>::new(0.5, 2.0));
        $then!("lognormal-f32", LogNormal::<f32>::new(0.5, 2.0));
        $then!("exponential", Exponential::<f64>::new(3.0));
        $then!("exponential-f32", Exponential::<f32>::new(3.0));
        $then!("gamma", Gamma::<f64>::new(1.1, 2.0));
        $then!("gamma-f32", Gamma::<f32>::new(1.1, 2.0));
        $then!("gamma-large", Gamma::<f64>::new(2000.0, 2.0));
        $then!("gamma-large-f32", Gamma::<f32>::new(2000.0, 2.0));
        $then!("gamma-small", Gamma::<f64>::new(0.01, 2.0));
        $then!("gamma-small-f32", Gamma::<f32>::new(0.3, 2.0));
        $then!("chi-squared", Gamma::<f64>::chi_squared(3.0));
        $then!("chi-squared-f32", Gamma::<f32>::chi_squared(1.0));
        $then!("weibull", Weibull::<f64>::new(0.7, 2.0));
        $then!("weibull-f32", Weibull::<f32>::new(0.7, 2.0));
        $then!("beta", Beta::new(2.0, 5.0));
        $then!("beta-small", Beta::new(0.1, 0.4));
        $then!("student-t", StudentT::new(5.0));
        $then!("student-t-small", StudentT::new(0.5));
        $then!("below", Integers::<u32>::below(1000));
        $then!("below-rejecting", Integers::<u32>::below(2147483649));
        $then!("below-u64", Integers::<u64>::below(9223372036854775809));
        $then!("between-all-i64", Integers::<i64>::between(-9223372036854775808, 9223372036854775807));
        $then!("between-i32", Integers::<i32>::between(-5, 6));
        $then!("between-u32", Integers::<u32>::between(5, 9));
        $then!("between-u64", Integers::<u64>::between(5, 9));
        $then!("bernoulli", Bernoulli::new(0.3));
        $then!("poisson", Poisson::new(10.5));
        $then!("poisson-huge", Poisson::new(1e17));
        $then!("poisson-small", Poisson::new(3.5));
        $then!("binomial", Binomial::new(45, 0.7));
        $then!("binomial-huge", Binomial::new(9223372036854775808, 0.3));
        $then!("binomial-small", Binomial::new(30, 0.9));
        $then!("geometric", Geometric::new(0.1));
        $then!("geometric-tiny", Geometric::new(1e-15));
    };
}
pub(crate) use for_each_sample;

/// Calls the macro `$then` with the name of each distribution and type, its parameters, and its construction.
macro_rules! for_each_constructor {
    ($then:ident) => {
        $then!("uniform_f64", (low: f64, high: f64), Uniform::<f64>::new(low, high));
        $then!("uniform_f32", (low: f32, high: f32), Uniform::<f32>::new(low, high));
        $then!("open_unit_f64", (), Ok::<_, Error>(OpenUnit::<f64>::new()));
        $then!("open_unit_f32", (), Ok::<_, Error>(OpenUnit::<f32>::new()));
        $then!("normal_f64", (mean: f64, sd: f64), Normal::<f64>::new(mean, sd));
        $then!("normal_f32", (mean: f32, sd: f32), Normal::<f32>::new(mean, sd));
        $then!("normal_inverse_f64", (mean: f64, sd: f64), NormalInverse::<f64>::new(mean, sd));
        $then!("normal_inverse_f32", (mean: f32, sd: f32), NormalInverse::<f32>::new(mean, sd));
        $then!("lognormal_f64", (mean: f64, sd: f64), LogNormal::<f64>::new(mean, sd));
        $then!("lognormal_f32", (mean: f32, sd: f32), LogNormal::<f32>::new(mean, sd));
        $then!("exponential_f64", (rate: f64), Exponential::<f64>::new(rate));
        $then!("exponential_f32", (rate: f32), Exponential::<f32>::new(rate));
        $then!("gamma_f64", (shape: f64, scale: f64), Gamma::<f64>::new(shape, scale));
        $then!("gamma_f32", (shape: f32, scale: f32), Gamma::<f32>::new(shape, scale));
        $then!("chi_squared_f64", (freedom: f64), Gamma::<f64>::chi_squared(freedom));
        $then!("chi_squared_f32", (freedom: f32), Gamma::<f32>::chi_squared(freedom));
        $then!("weibull_f64", (shape: f64, scale: f64), Weibull::<f64>::new(shape, scale));
        $then!("weibull_f32", (shape: f32, scale: f32), Weibull::<f32>::new(shape, scale));
        $then!("beta_f64", (a: f64, b: f64), Beta::new(a, b));
        $then!("student_t_f64", (freedom: f64), StudentT::new(freedom));
        $then!("below_u32", (bound: u32), Integers::<u32>::below(bound));
        $then!("below_u64", (bound: u64), Integers::<u64>::below(bound));
        $then!("between_u32", (low: u32, high: u32), Integers::<u32>::between(low, high));
        $then!("between_u64", (low: u64, high: u64), Integers::<u64>::between(low, high));
        $then!("between_i32", (low: i32, high: i32), Integers::<i32>::between(low, high));
        $then!("between_i64", (low: i64, high: i64), Integers::<i64>::between(low, high));
        $then!("bernoulli", (p: f64), Bernoulli::new(p));
        $then!("poisson_u64", (mean: f64), Poisson::new(mean));
        $then!("binomial_u64", (trials: u64, p: f64), Binomial::new(trials, p));
        $then!("geometric_u64", (p: f64), Geometric::new(p));
    };
}
pub(crate) use for_each_constructor;

/// The same, with the method of a batch and the type of its variates.
macro_rules! for_each_keyed {
    ($then:ident) => {
        $then!("uniform_f64", uniform(low: f64, high: f64) -> f64, Uniform::<f64>::new(low, high));
        $then!("uniform_f32", uniform(low: f32, high: f32) -> f32, Uniform::<f32>::new(low, high));
        $then!("open_unit_f64", open_unit() -> f64, Ok::<_, Error>(OpenUnit::<f64>::new()));
        $then!("open_unit_f32", open_unit() -> f32, Ok::<_, Error>(OpenUnit::<f32>::new()));
        $then!("normal_f64", normal(mean: f64, sd: f64) -> f64, Normal::<f64>::new(mean, sd));
        $then!("normal_f32", normal(mean: f32, sd: f32) -> f32, Normal::<f32>::new(mean, sd));
        $then!("normal_inverse_f64", normal_inverse(mean: f64, sd: f64) -> f64, NormalInverse::<f64>::new(mean, sd));
        $then!("normal_inverse_f32", normal_inverse(mean: f32, sd: f32) -> f32, NormalInverse::<f32>::new(mean, sd));
        $then!("lognormal_f64", lognormal(mean: f64, sd: f64) -> f64, LogNormal::<f64>::new(mean, sd));
        $then!("lognormal_f32", lognormal(mean: f32, sd: f32) -> f32, LogNormal::<f32>::new(mean, sd));
        $then!("exponential_f64", exponential(rate: f64) -> f64, Exponential::<f64>::new(rate));
        $then!("exponential_f32", exponential(rate: f32) -> f32, Exponential::<f32>::new(rate));
        $then!("gamma_f64", gamma(shape: f64, scale: f64) -> f64, Gamma::<f64>::new(shape, scale));
        $then!("gamma_f32", gamma(shape: f32, scale: f32) -> f32, Gamma::<f32>::new(shape, scale));
        $then!("chi_squared_f64", chi_squared(freedom: f64) -> f64, Gamma::<f64>::chi_squared(freedom));
        $then!("chi_squared_f32", chi_squared(freedom: f32) -> f32, Gamma::<f32>::chi_squared(freedom));
        $then!("weibull_f64", weibull(shape: f64, scale: f64) -> f64, Weibull::<f64>::new(shape, scale));
        $then!("weibull_f32", weibull(shape: f32, scale: f32) -> f32, Weibull::<f32>::new(shape, scale));
        $then!("beta_f64", beta(a: f64, b: f64) -> f64, Beta::new(a, b));
        $then!("student_t_f64", student_t(freedom: f64) -> f64, StudentT::new(freedom));
        $then!("below_u32", below(bound: u32) -> u32, Integers::<u32>::below(bound));
        $then!("below_u64", below(bound: u64) -> u64, Integers::<u64>::below(bound));
        $then!("between_u32", between(low: u32, high: u32) -> u32, Integers::<u32>::between(low, high));
        $then!("between_u64", between(low: u64, high: u64) -> u64, Integers::<u64>::between(low, high));
        $then!("between_i32", between(low: i32, high: i32) -> i32, Integers::<i32>::between(low, high));
        $then!("between_i64", between(low: i64, high: i64) -> i64, Integers::<i64>::between(low, high));
        $then!("bernoulli", bernoulli(p: f64) -> bool, Bernoulli::new(p));
        $then!("poisson_u64", poisson(mean: f64) -> u64, Poisson::new(mean));
        $then!("binomial_u64", binomial(trials: u64, p: f64) -> u64, Binomial::new(trials, p));
        $then!("geometric_u64", geometric(p: f64) -> u64, Geometric::new(p));
    };
}
pub(crate) use for_each_keyed;

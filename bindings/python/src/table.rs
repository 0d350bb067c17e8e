//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use lanerng::Error;
use lanerng::dist::*;

use crate::kind::Kind;
use crate::law::{Law, Source, Stored, Variant, all_shared, from_stream, number, variant};

pub static LAWS: &[Law] = &[
    Law { name: "uniform", parameters: &[number("low"), number("high")], variants: &UNIFORM },
    Law { name: "open_unit", parameters: &[], variants: &OPEN_UNIT },
    Law { name: "normal", parameters: &[number("loc"), number("scale")], variants: &NORMAL },
    Law { name: "standard_normal", parameters: &[number("mean"), number("sd")], variants: &NORMAL },
    Law { name: "normal_inverse", parameters: &[number("loc"), number("scale")], variants: &NORMAL_INVERSE },
    Law { name: "lognormal", parameters: &[number("mean"), number("sigma")], variants: &LOGNORMAL },
    Law { name: "exponential", parameters: &[number("scale")], variants: &EXPONENTIAL },
    Law { name: "gamma", parameters: &[number("shape"), number("scale")], variants: &GAMMA },
    Law { name: "standard_gamma", parameters: &[number("shape"), number("scale")], variants: &GAMMA },
    Law { name: "chisquare", parameters: &[number("df")], variants: &CHI_SQUARED },
    Law { name: "weibull", parameters: &[number("a"), number("scale")], variants: &WEIBULL },
    Law { name: "beta", parameters: &[number("a"), number("b")], variants: &BETA },
    Law { name: "standard_t", parameters: &[number("df")], variants: &STUDENT_T },
    Law { name: "truncated_normal", parameters: &[number("loc"), number("scale"), number("low"), number("high")], variants: &TRUNCATED_NORMAL },
    Law { name: "cauchy", parameters: &[number("loc"), number("scale")], variants: &CAUCHY },
    Law { name: "standard_cauchy", parameters: &[number("location"), number("scale")], variants: &CAUCHY },
    Law { name: "gumbel", parameters: &[number("loc"), number("scale")], variants: &GUMBEL },
    Law { name: "laplace", parameters: &[number("loc"), number("scale")], variants: &LAPLACE },
    Law { name: "logistic", parameters: &[number("loc"), number("scale")], variants: &LOGISTIC },
    Law { name: "classical_pareto", parameters: &[number("a"), number("scale")], variants: &PARETO },
    Law { name: "pareto", parameters: &[number("a"), number("scale")], variants: &PARETO },
    Law { name: "rayleigh", parameters: &[number("scale")], variants: &RAYLEIGH },
    Law { name: "triangular", parameters: &[number("left"), number("mode"), number("right")], variants: &TRIANGULAR },
    Law { name: "vonmises", parameters: &[number("mu"), number("kappa")], variants: &VON_MISES },
    Law { name: "wald", parameters: &[number("mean"), number("scale")], variants: &INVERSE_GAUSSIAN },
    Law { name: "f", parameters: &[number("dfnum"), number("dfden")], variants: &FISHER_F },
    Law { name: "noncentral_chisquare", parameters: &[number("df"), number("nonc")], variants: &NONCENTRAL_CHI_SQUARED },
    Law { name: "noncentral_f", parameters: &[number("dfnum"), number("dfden"), number("nonc")], variants: &NONCENTRAL_F },
    Law { name: "power", parameters: &[number("a")], variants: &POWER },
    Law { name: "between", parameters: &[number("low"), number("high")], variants: &BETWEEN },
    Law { name: "integers", parameters: &[number("low"), number("high")], variants: &BETWEEN },
    Law { name: "bernoulli", parameters: &[number("p")], variants: &BERNOULLI },
    Law { name: "poisson", parameters: &[number("lam")], variants: &POISSON },
    Law { name: "binomial", parameters: &[number("n"), number("p")], variants: &BINOMIAL },
    Law { name: "geometric", parameters: &[number("p")], variants: &GEOMETRIC },
    Law { name: "negative_binomial", parameters: &[number("n"), number("p")], variants: &NEGATIVE_BINOMIAL },
    Law { name: "hypergeometric", parameters: &[number("ngood"), number("nbad"), number("nsample")], variants: &HYPERGEOMETRIC },
    Law { name: "logseries", parameters: &[number("p")], variants: &LOGSERIES },
    Law { name: "zipf", parameters: &[number("a"), number("last")], variants: &ZIPF },
];

static UNIFORM: [Variant; 2] = [
    variant!(uniform(low: f64 as F64, high: f64 as F64) -> f64 as F64, Uniform::<f64>::new(low, high)),
    variant!(uniform(low: f32 as F32, high: f32 as F32) -> f32 as F32, Uniform::<f32>::new(low, high)),
];

static OPEN_UNIT: [Variant; 2] = [
    variant!(open_unit() -> f64 as F64, Ok::<_, Error>(OpenUnit::<f64>::new())),
    variant!(open_unit() -> f32 as F32, Ok::<_, Error>(OpenUnit::<f32>::new())),
];

static NORMAL: [Variant; 2] = [
    variant!(normal(mean: f64 as F64, sd: f64 as F64) -> f64 as F64, Normal::<f64>::new(mean, sd)),
    variant!(normal(mean: f32 as F32, sd: f32 as F32) -> f32 as F32, Normal::<f32>::new(mean, sd)),
];

static NORMAL_INVERSE: [Variant; 2] = [
    variant!(normal_inverse(mean: f64 as F64, sd: f64 as F64) -> f64 as F64, NormalInverse::<f64>::new(mean, sd)),
    variant!(normal_inverse(mean: f32 as F32, sd: f32 as F32) -> f32 as F32, NormalInverse::<f32>::new(mean, sd)),
];

static LOGNORMAL: [Variant; 2] = [
    variant!(lognormal(mean: f64 as F64, sd: f64 as F64) -> f64 as F64, LogNormal::<f64>::new(mean, sd)),
    variant!(lognormal(mean: f32 as F32, sd: f32 as F32) -> f32 as F32, LogNormal::<f32>::new(mean, sd)),
];

static EXPONENTIAL: [Variant; 2] = [
    variant!(exponential(rate: f64 as F64) -> f64 as F64, Exponential::<f64>::new(rate)),
    variant!(exponential(rate: f32 as F32) -> f32 as F32, Exponential::<f32>::new(rate)),
];

static GAMMA: [Variant; 2] = [
    variant!(gamma(shape: f64 as F64, scale: f64 as F64) -> f64 as F64, Gamma::<f64>::new(shape, scale)),
    variant!(gamma(shape: f32 as F32, scale: f32 as F32) -> f32 as F32, Gamma::<f32>::new(shape, scale)),
];

static CHI_SQUARED: [Variant; 2] = [
    variant!(chi_squared(freedom: f64 as F64) -> f64 as F64, Gamma::<f64>::chi_squared(freedom)),
    variant!(chi_squared(freedom: f32 as F32) -> f32 as F32, Gamma::<f32>::chi_squared(freedom)),
];

static WEIBULL: [Variant; 2] = [
    variant!(weibull(shape: f64 as F64, scale: f64 as F64) -> f64 as F64, Weibull::<f64>::new(shape, scale)),
    variant!(weibull(shape: f32 as F32, scale: f32 as F32) -> f32 as F32, Weibull::<f32>::new(shape, scale)),
];

static BETA: [Variant; 1] = [
    variant!(beta(a: f64 as F64, b: f64 as F64) -> f64 as F64, Beta::new(a, b)),
];

static STUDENT_T: [Variant; 1] = [
    variant!(student_t(freedom: f64 as F64) -> f64 as F64, StudentT::new(freedom)),
];

static TRUNCATED_NORMAL: [Variant; 1] = [
    variant!(truncated_normal(mean: f64 as F64, sd: f64 as F64, low: f64 as F64, high: f64 as F64) -> f64 as F64, TruncatedNormal::new(mean, sd, low, high)),
];

static CAUCHY: [Variant; 2] = [
    variant!(cauchy(location: f64 as F64, scale: f64 as F64) -> f64 as F64, Cauchy::<f64>::new(location, scale)),
    variant!(cauchy(location: f32 as F32, scale: f32 as F32) -> f32 as F32, Cauchy::<f32>::new(location, scale)),
];

static GUMBEL: [Variant; 2] = [
    variant!(gumbel(location: f64 as F64, scale: f64 as F64) -> f64 as F64, Gumbel::<f64>::new(location, scale)),
    variant!(gumbel(location: f32 as F32, scale: f32 as F32) -> f32 as F32, Gumbel::<f32>::new(location, scale)),
];

static LAPLACE: [Variant; 2] = [
    variant!(laplace(location: f64 as F64, scale: f64 as F64) -> f64 as F64, Laplace::<f64>::new(location, scale)),
    variant!(laplace(location: f32 as F32, scale: f32 as F32) -> f32 as F32, Laplace::<f32>::new(location, scale)),
];

static LOGISTIC: [Variant; 2] = [
    variant!(logistic(location: f64 as F64, scale: f64 as F64) -> f64 as F64, Logistic::<f64>::new(location, scale)),
    variant!(logistic(location: f32 as F32, scale: f32 as F32) -> f32 as F32, Logistic::<f32>::new(location, scale)),
];

static PARETO: [Variant; 2] = [
    variant!(pareto(shape: f64 as F64, scale: f64 as F64) -> f64 as F64, Pareto::<f64>::new(shape, scale)),
    variant!(pareto(shape: f32 as F32, scale: f32 as F32) -> f32 as F32, Pareto::<f32>::new(shape, scale)),
];

static RAYLEIGH: [Variant; 2] = [
    variant!(rayleigh(scale: f64 as F64) -> f64 as F64, Rayleigh::<f64>::new(scale)),
    variant!(rayleigh(scale: f32 as F32) -> f32 as F32, Rayleigh::<f32>::new(scale)),
];

static TRIANGULAR: [Variant; 2] = [
    variant!(triangular(low: f64 as F64, mode: f64 as F64, high: f64 as F64) -> f64 as F64, Triangular::<f64>::new(low, mode, high)),
    variant!(triangular(low: f32 as F32, mode: f32 as F32, high: f32 as F32) -> f32 as F32, Triangular::<f32>::new(low, mode, high)),
];

static VON_MISES: [Variant; 1] = [
    variant!(von_mises(mean: f64 as F64, kappa: f64 as F64) -> f64 as F64, VonMises::new(mean, kappa)),
];

static INVERSE_GAUSSIAN: [Variant; 1] = [
    variant!(inverse_gaussian(mean: f64 as F64, shape: f64 as F64) -> f64 as F64, InverseGaussian::new(mean, shape)),
];

static FISHER_F: [Variant; 1] = [
    variant!(fisher_f(numerator: f64 as F64, denominator: f64 as F64) -> f64 as F64, FisherF::new(numerator, denominator)),
];

static NONCENTRAL_CHI_SQUARED: [Variant; 1] = [
    variant!(noncentral_chi_squared(freedom: f64 as F64, noncentrality: f64 as F64) -> f64 as F64, NoncentralChiSquared::new(freedom, noncentrality)),
];

static NONCENTRAL_F: [Variant; 1] = [
    variant!(noncentral_f(numerator: f64 as F64, denominator: f64 as F64, noncentrality: f64 as F64) -> f64 as F64, NoncentralF::new(numerator, denominator, noncentrality)),
];

static POWER: [Variant; 2] = [
    variant!(power(shape: f64 as F64) -> f64 as F64, Power::<f64>::new(shape)),
    variant!(power(shape: f32 as F32) -> f32 as F32, Power::<f32>::new(shape)),
];

static BETWEEN: [Variant; 4] = [
    variant!(between(low: u32 as U32, high: u32 as U32) -> u32 as U32, Integers::<u32>::between(low, high)),
    variant!(between(low: u64 as U64, high: u64 as U64) -> u64 as U64, Integers::<u64>::between(low, high)),
    variant!(between(low: i32 as I32, high: i32 as I32) -> i32 as I32, Integers::<i32>::between(low, high)),
    variant!(between(low: i64 as I64, high: i64 as I64) -> i64 as I64, Integers::<i64>::between(low, high)),
];

static BERNOULLI: [Variant; 1] = [
    variant!(bernoulli(p: f64 as F64) -> bool as Bool, Bernoulli::new(p)),
];

static POISSON: [Variant; 1] = [
    variant!(poisson(mean: f64 as F64) -> u64 as Count, Poisson::new(mean)),
];

static BINOMIAL: [Variant; 1] = [
    variant!(binomial(trials: u64 as Count, p: f64 as F64) -> u64 as Count, Binomial::new(trials, p)),
];

static GEOMETRIC: [Variant; 1] = [
    variant!(geometric(p: f64 as F64) -> u64 as Count, Geometric::new(p)),
];

static NEGATIVE_BINOMIAL: [Variant; 1] = [
    variant!(negative_binomial(r: f64 as F64, p: f64 as F64) -> u64 as Count, NegativeBinomial::new(r, p)),
];

static HYPERGEOMETRIC: [Variant; 1] = [
    variant!(hypergeometric(good: u64 as Count, bad: u64 as Count, draws: u64 as Count) -> u64 as Count, Hypergeometric::new(good, bad, draws)),
];

static LOGSERIES: [Variant; 1] = [
    variant!(logseries(p: f64 as F64) -> u64 as Count, Logseries::new(p)),
];

static ZIPF: [Variant; 1] = [
    variant!(zipf(exponent: f64 as F64, last: u64 as Count) -> u64 as Count, Zipf::new(exponent, last)),
];

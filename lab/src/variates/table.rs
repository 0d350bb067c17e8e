//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use statrs::distribution as reference;

use lanerng::Error;
use lanerng::dist::*;

use super::{Arguments, Variates, cdf, choices, mixtures, series};
use crate::Result;

/// Every distribution's name and parameters. Those that have an `f32` form also come as `NAME-f32`.
pub const DISTRIBUTIONS: &[(&str, &[&str])] = &[
    ("uniform", &["A=0", "B=1"]),
    ("open-unit", &[]),
    ("normal", &["MEAN=0", "SD=1"]),
    ("normal-inverse", &["MEAN=0", "SD=1"]),
    ("lognormal", &["MEAN=0", "SD=1"]),
    ("exponential", &["RATE=1"]),
    ("gamma", &["SHAPE", "SCALE=1"]),
    ("chi-squared", &["FREEDOM"]),
    ("weibull", &["SHAPE", "SCALE=1"]),
    ("beta", &["A", "B"]),
    ("student-t", &["FREEDOM"]),
    ("truncated-normal", &["MEAN", "SD", "LOW", "HIGH"]),
    ("cauchy", &["LOCATION=0", "SCALE=1"]),
    ("gumbel", &["LOCATION=0", "SCALE=1"]),
    ("laplace", &["LOCATION=0", "SCALE=1"]),
    ("logistic", &["LOCATION=0", "SCALE=1"]),
    ("pareto", &["SHAPE", "SCALE=1"]),
    ("rayleigh", &["SCALE=1"]),
    ("triangular", &["LOW", "MODE", "HIGH"]),
    ("von-mises", &["MEAN", "KAPPA"]),
    ("inverse-gaussian", &["MEAN", "SHAPE"]),
    ("fisher-f", &["M", "N"]),
    ("noncentral-chi-squared", &["FREEDOM", "NONCENTRALITY"]),
    ("noncentral-f", &["M", "N", "NONCENTRALITY"]),
    ("power", &["A"]),
    ("below", &["N"]),
    ("between", &["LOW", "HIGH"]),
    ("bernoulli", &["P"]),
    ("poisson", &["MEAN"]),
    ("binomial", &["N", "P"]),
    ("geometric", &["P"]),
    ("negative-binomial", &["R", "P"]),
    ("hypergeometric", &["GOOD", "BAD", "DRAWS"]),
    ("logseries", &["P"]),
    ("zipf", &["EXPONENT", "LAST=0"]),
    ("weighted", &["W0,W1,…"]),
    ("shuffle", &["N"]),
    ("sample", &["N", "K"]),
    ("piecewise-constant", &["X0,W0,X1,W1,…,Xn"]),
    ("piecewise-linear", &["X0,D0,X1,D1,…"]),
    ("sphere", &["DIMENSION=3"]),
    ("ball", &["DIMENSION=3"]),
    ("rotation", &[]),
    ("multivariate-normal", &["M1,…,Md,C11,C12,…,Cdd"]),
    ("dirichlet", &["A1,A2,…"]),
    ("multinomial", &["N,P1,P2,…"]),
    ("multivariate-hypergeometric", &["DRAWS,N1,N2,…"]),
    ("weighted-sample", &["K,W0,W1,…"]),
];

/// The variates of a row of the table, if `name` is one.
pub fn build(name: &str, arguments: &Arguments<'_>) -> Result<Option<Variates>> {
    Ok(Some(match name {
        "uniform" => {
            let low = arguments.real(0)?;
            let high = arguments.real(1)?;
            let distribution = Uniform::<f64>::new(low, high);
            Variates::real(distribution?, cdf::formula(move |x| (x / 2.0 - low / 2.0) / (high / 2.0 - low / 2.0)))
        }
        "uniform-f32" => {
            let low = arguments.real(0)?;
            let high = arguments.real(1)?;
            let distribution = Uniform::<f32>::new(low as f32, high as f32);
            Variates::real(distribution?, cdf::formula(move |x| (x / 2.0 - low / 2.0) / (high / 2.0 - low / 2.0)))
        }
        "open-unit" => {
            let distribution = Ok::<_, Error>(OpenUnit::<f64>::new());
            Variates::real(distribution?, cdf::formula(|x| x))
        }
        "open-unit-f32" => {
            let distribution = Ok::<_, Error>(OpenUnit::<f32>::new());
            Variates::real(distribution?, cdf::formula(|x| x))
        }
        "normal" => {
            let mean = arguments.real(0)?;
            let sd = arguments.real(1)?;
            let distribution = Normal::<f64>::new(mean, sd);
            Variates::real(distribution?, cdf::normal_after(|x| x, mean, sd))
        }
        "normal-f32" => {
            let mean = arguments.real(0)?;
            let sd = arguments.real(1)?;
            let distribution = Normal::<f32>::new(mean as f32, sd as f32);
            Variates::real(distribution?, cdf::normal_after(|x| x, mean, sd))
        }
        "normal-inverse" => {
            let mean = arguments.real(0)?;
            let sd = arguments.real(1)?;
            let distribution = NormalInverse::<f64>::new(mean, sd);
            Variates::real(distribution?, cdf::normal_after(|x| x, mean, sd))
        }
        "normal-inverse-f32" => {
            let mean = arguments.real(0)?;
            let sd = arguments.real(1)?;
            let distribution = NormalInverse::<f32>::new(mean as f32, sd as f32);
            Variates::real(distribution?, cdf::normal_after(|x| x, mean, sd))
        }
        "lognormal" => {
            let mean = arguments.real(0)?;
            let sd = arguments.real(1)?;
            let distribution = LogNormal::<f64>::new(mean, sd);
            Variates::real(distribution?, cdf::normal_after(f64::ln, mean, sd))
        }
        "lognormal-f32" => {
            let mean = arguments.real(0)?;
            let sd = arguments.real(1)?;
            let distribution = LogNormal::<f32>::new(mean as f32, sd as f32);
            Variates::real(distribution?, cdf::normal_after(f64::ln, mean, sd))
        }
        "exponential" => {
            let rate = arguments.real(0)?;
            let distribution = Exponential::<f64>::new(rate);
            Variates::real(distribution?, cdf::formula(move |x| -(-rate * x).exp_m1()))
        }
        "exponential-f32" => {
            let rate = arguments.real(0)?;
            let distribution = Exponential::<f32>::new(rate as f32);
            Variates::real(distribution?, cdf::formula(move |x| -(-rate * x).exp_m1()))
        }
        "gamma" => {
            let shape = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Gamma::<f64>::new(shape, scale);
            Variates::real(distribution?, cdf::continuous(reference::Gamma::new(shape, 1.0 / scale)).filter(|_| cdf::gamma_holds(shape)))
        }
        "gamma-f32" => {
            let shape = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Gamma::<f32>::new(shape as f32, scale as f32);
            Variates::real(distribution?, cdf::continuous(reference::Gamma::new(shape, 1.0 / scale)).filter(|_| cdf::gamma_holds(shape)))
        }
        "chi-squared" => {
            let freedom = arguments.real(0)?;
            let distribution = Gamma::<f64>::chi_squared(freedom);
            Variates::real(distribution?, cdf::continuous(reference::ChiSquared::new(freedom)).filter(|_| cdf::gamma_holds(freedom / 2.0)))
        }
        "chi-squared-f32" => {
            let freedom = arguments.real(0)?;
            let distribution = Gamma::<f32>::chi_squared(freedom as f32);
            Variates::real(distribution?, cdf::continuous(reference::ChiSquared::new(freedom)).filter(|_| cdf::gamma_holds(freedom / 2.0)))
        }
        "weibull" => {
            let shape = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Weibull::<f64>::new(shape, scale);
            Variates::real(distribution?, cdf::formula(move |x| -(-(x / scale).powf(shape)).exp_m1()))
        }
        "weibull-f32" => {
            let shape = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Weibull::<f32>::new(shape as f32, scale as f32);
            Variates::real(distribution?, cdf::formula(move |x| -(-(x / scale).powf(shape)).exp_m1()))
        }
        "beta" => {
            let a = arguments.real(0)?;
            let b = arguments.real(1)?;
            let distribution = Beta::new(a, b);
            Variates::real(distribution?, cdf::continuous(reference::Beta::new(a, b)).filter(|_| cdf::beta_holds(a, b)))
        }
        "student-t" => {
            let freedom = arguments.real(0)?;
            let distribution = StudentT::new(freedom);
            Variates::real(distribution?, cdf::continuous(reference::StudentsT::new(0.0, 1.0, freedom)).filter(|_| cdf::beta_holds(0.5, freedom / 2.0)))
        }
        "truncated-normal" => {
            let mean = arguments.real(0)?;
            let sd = arguments.real(1)?;
            let low = arguments.real(2)?;
            let high = arguments.real(3)?;
            let distribution = TruncatedNormal::new(mean, sd, low, high);
            Variates::real(distribution?, cdf::truncated_normal(mean, sd, low, high))
        }
        "cauchy" => {
            let location = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Cauchy::<f64>::new(location, scale);
            Variates::real(distribution?, cdf::standardized(location, scale, |z| 1_f64.atan2(-z) / std::f64::consts::PI))
        }
        "cauchy-f32" => {
            let location = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Cauchy::<f32>::new(location as f32, scale as f32);
            Variates::real(distribution?, cdf::standardized(location, scale, |z| 1_f64.atan2(-z) / std::f64::consts::PI))
        }
        "gumbel" => {
            let location = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Gumbel::<f64>::new(location, scale);
            Variates::real(distribution?, cdf::standardized(location, scale, |z| (-(-z).exp()).exp()))
        }
        "gumbel-f32" => {
            let location = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Gumbel::<f32>::new(location as f32, scale as f32);
            Variates::real(distribution?, cdf::standardized(location, scale, |z| (-(-z).exp()).exp()))
        }
        "laplace" => {
            let location = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Laplace::<f64>::new(location, scale);
            Variates::real(distribution?, cdf::standardized(location, scale, |z| 0.5 - 0.5 * z.signum() * (-z.abs()).exp_m1()))
        }
        "laplace-f32" => {
            let location = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Laplace::<f32>::new(location as f32, scale as f32);
            Variates::real(distribution?, cdf::standardized(location, scale, |z| 0.5 - 0.5 * z.signum() * (-z.abs()).exp_m1()))
        }
        "logistic" => {
            let location = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Logistic::<f64>::new(location, scale);
            Variates::real(distribution?, cdf::standardized(location, scale, |z| 1.0 / (1.0 + (-z).exp())))
        }
        "logistic-f32" => {
            let location = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Logistic::<f32>::new(location as f32, scale as f32);
            Variates::real(distribution?, cdf::standardized(location, scale, |z| 1.0 / (1.0 + (-z).exp())))
        }
        "pareto" => {
            let shape = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Pareto::<f64>::new(shape, scale);
            Variates::real(distribution?, cdf::formula(move |x| -(shape * (scale / x).ln()).exp_m1()))
        }
        "pareto-f32" => {
            let shape = arguments.real(0)?;
            let scale = arguments.real(1)?;
            let distribution = Pareto::<f32>::new(shape as f32, scale as f32);
            Variates::real(distribution?, cdf::formula(move |x| -(shape * (scale / x).ln()).exp_m1()))
        }
        "rayleigh" => {
            let scale = arguments.real(0)?;
            let distribution = Rayleigh::<f64>::new(scale);
            Variates::real(distribution?, cdf::standardized(0.0, scale, |z| -(-z * z / 2.0).exp_m1()))
        }
        "rayleigh-f32" => {
            let scale = arguments.real(0)?;
            let distribution = Rayleigh::<f32>::new(scale as f32);
            Variates::real(distribution?, cdf::standardized(0.0, scale, |z| -(-z * z / 2.0).exp_m1()))
        }
        "triangular" => {
            let low = arguments.real(0)?;
            let mode = arguments.real(1)?;
            let high = arguments.real(2)?;
            let distribution = Triangular::<f64>::new(low, mode, high);
            Variates::real(distribution?, cdf::continuous(reference::Triangular::new(low, high, mode)))
        }
        "triangular-f32" => {
            let low = arguments.real(0)?;
            let mode = arguments.real(1)?;
            let high = arguments.real(2)?;
            let distribution = Triangular::<f32>::new(low as f32, mode as f32, high as f32);
            Variates::real(distribution?, cdf::continuous(reference::Triangular::new(low, high, mode)))
        }
        "von-mises" => {
            let mean = arguments.real(0)?;
            let kappa = arguments.real(1)?;
            let distribution = VonMises::new(mean, kappa);
            Variates::real(distribution?, None)
        }
        "inverse-gaussian" => {
            let mean = arguments.real(0)?;
            let shape = arguments.real(1)?;
            let distribution = InverseGaussian::new(mean, shape);
            Variates::real(distribution?, cdf::inverse_gaussian(mean, shape))
        }
        "fisher-f" => {
            let numerator = arguments.real(0)?;
            let denominator = arguments.real(1)?;
            let distribution = FisherF::new(numerator, denominator);
            Variates::real(distribution?, cdf::continuous(reference::FisherSnedecor::new(numerator, denominator)).filter(|_| cdf::beta_holds(numerator / 2.0, denominator / 2.0) && denominator >= 1.0))
        }
        "noncentral-chi-squared" => {
            let freedom = arguments.real(0)?;
            let noncentrality = arguments.real(1)?;
            let distribution = NoncentralChiSquared::new(freedom, noncentrality);
            Variates::real(distribution?, mixtures::noncentral_chi_squared(freedom, noncentrality))
        }
        "noncentral-f" => {
            let numerator = arguments.real(0)?;
            let denominator = arguments.real(1)?;
            let noncentrality = arguments.real(2)?;
            let distribution = NoncentralF::new(numerator, denominator, noncentrality);
            Variates::real(distribution?, mixtures::noncentral_f(numerator, denominator, noncentrality))
        }
        "power" => {
            let shape = arguments.real(0)?;
            let distribution = Power::<f64>::new(shape);
            Variates::real(distribution?, cdf::formula(move |x| x.powf(shape)))
        }
        "power-f32" => {
            let shape = arguments.real(0)?;
            let distribution = Power::<f32>::new(shape as f32);
            Variates::real(distribution?, cdf::formula(move |x| x.powf(shape)))
        }
        "below" => choices::below(arguments)?,
        "between" => choices::between(arguments)?,
        "bernoulli" => {
            let p = arguments.real(0)?;
            let distribution = Bernoulli::new(p);
            Variates::count(distribution?, cdf::discrete(reference::Bernoulli::new(p)))
        }
        "poisson" => {
            let mean = arguments.real(0)?;
            let distribution = Poisson::new(mean);
            Variates::count(distribution?, cdf::discrete(reference::Poisson::new(mean)).filter(|_| cdf::gamma_holds(mean)))
        }
        "binomial" => {
            let trials = arguments.count(0)?;
            let p = arguments.real(1)?;
            let distribution = Binomial::new(trials, p);
            Variates::count(distribution?, cdf::discrete(reference::Binomial::new(p, trials)).filter(|_| cdf::beta_holds(trials as f64 * p, trials as f64 * (1.0 - p))))
        }
        "geometric" => {
            let p = arguments.real(0)?;
            let distribution = Geometric::new(p);
            Variates::count(distribution?, cdf::of_count(move |k| -((k + 1.0) * (-p).ln_1p()).exp_m1()))
        }
        "negative-binomial" => {
            let r = arguments.real(0)?;
            let p = arguments.real(1)?;
            let distribution = NegativeBinomial::new(r, p);
            Variates::count(distribution?, cdf::discrete(reference::NegativeBinomial::new(r, p)).filter(|_| cdf::beta_holds(r, r * (1.0 - p) / p)))
        }
        "hypergeometric" => {
            let good = arguments.count(0)?;
            let bad = arguments.count(1)?;
            let draws = arguments.count(2)?;
            let distribution = Hypergeometric::new(good, bad, draws);
            Variates::count(distribution?, cdf::hypergeometric(good, bad, draws))
        }
        "logseries" => {
            let p = arguments.real(0)?;
            let distribution = Logseries::new(p);
            Variates::count(distribution?, series::logseries(p))
        }
        "zipf" => {
            let exponent = arguments.real(0)?;
            let last = arguments.count(1)?;
            let distribution = Zipf::new(exponent, last);
            Variates::count(distribution?, series::zipf(exponent, last))
        }
        _ => return Ok(None),
    }))
}

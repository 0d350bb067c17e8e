//! Distributions by name, as `--dist` takes them, with CDFs from an independent library.

use std::str::FromStr;

use statrs::distribution::{self as reference, ContinuousCDF, DiscreteCDF};

use super::{Error, Result, ensure, invalid, text};
use crate::DynRng;
use crate::dist::{self, Distribution, Precision};

/// Every distribution's name and parameters. Those up to `weibull` also come as `NAME-f32`.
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
    ("below", &["N"]),
    ("between", &["LOW", "HIGH"]),
    ("bernoulli", &["P"]),
    ("poisson", &["MEAN"]),
    ("binomial", &["N", "P"]),
    ("geometric", &["P"]),
    ("weighted", &["W0,W1,…"]),
    ("shuffle", &["N"]),
    ("sample", &["N", "K"]),
];

const LONGEST_ARRANGEMENT: u64 = 1 << 27;

/// What the 64 bits of a variate are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An `f64`.
    Real,
    /// A `u64`.
    Unsigned,
    /// An `i64`.
    Signed,
}

impl Kind {
    /// The variate as a number.
    pub fn value(self, bits: u64) -> f64 {
        match self {
            Self::Real => f64::from_bits(bits),
            Self::Unsigned => bits as f64,
            Self::Signed => bits as i64 as f64,
        }
    }
}

type Fill = Box<dyn FnMut(&mut DynRng, &mut [u64]) + Send>;
type Cdf = Box<dyn Fn(f64) -> f64 + Send>;

/// A distribution parsed from `NAME:P1,P2`.
pub struct Variates {
    /// What its variates are.
    pub kind: Kind,
    /// Its CDF, where one is at hand.
    pub cdf: Option<Cdf>,
    /// How many values one shuffle or sample gives.
    pub group: Option<u64>,
    fill: Fill,
}

impl Variates {
    /// Draws variates, and writes their bits.
    pub fn fill(&mut self, rng: &mut DynRng, out: &mut [u64]) {
        (self.fill)(rng, out);
    }

    fn of<D>(kind: Kind, distribution: D, bits: fn(D::Value) -> u64, cdf: Option<Cdf>) -> Self
    where
        D: Distribution<Value: Copy + Default + Send> + Send + 'static,
    {
        let mut values = Vec::new();
        let fill = move |rng: &mut DynRng, out: &mut [u64]| {
            values.resize(out.len(), Default::default());
            rng.fill_with(&distribution, &mut values);
            out.iter_mut().zip(&values).for_each(|(target, &value)| *target = bits(value));
        };
        Self { kind, cdf, group: None, fill: Box::new(fill) }
    }

    fn real<D: Distribution<Value: Precision + Default> + Send + 'static>(
        distribution: D,
        cdf: Option<Cdf>,
    ) -> Self {
        Self::of(Kind::Real, distribution, |value| value.into().to_bits(), cdf)
    }

    fn count<D: Distribution<Value: Into<u64> + Copy + Default + Send> + Send + 'static>(
        distribution: D,
        cdf: Option<Cdf>,
    ) -> Self {
        Self::of(Kind::Unsigned, distribution, Into::into, cdf)
    }

    /// The values of one arrangement after another.
    fn arrangements(size: u64, arrange: impl Fn(&mut DynRng, &mut [u64]) + Send + 'static) -> Self {
        let (mut values, mut next) = (vec![0; size as usize], size as usize);
        let fill = move |rng: &mut DynRng, out: &mut [u64]| {
            for target in out {
                if next == values.len() {
                    arrange(rng, &mut values);
                    next = 0;
                }
                (*target, next) = (values[next], next + 1);
            }
        };
        Self { kind: Kind::Unsigned, cdf: None, group: Some(size), fill: Box::new(fill) }
    }
}

fn continuous<E>(
    reference: std::result::Result<impl ContinuousCDF<f64, f64> + Send + 'static, E>,
) -> Option<Cdf> {
    reference.ok().map(|reference| Box::new(move |x| reference.cdf(x)) as Cdf)
}

fn discrete<E>(
    reference: std::result::Result<impl DiscreteCDF<u64, f64> + Send + 'static, E>,
) -> Option<Cdf> {
    reference.ok().map(|reference| {
        Box::new(move |k: f64| if k < 0.0 { 0.0 } else { reference.cdf(k as u64) }) as Cdf
    })
}

fn either_precision<R: Precision + Default>(name: &str, p: &[f64]) -> Result<Option<Variates>> {
    let [a, b] = [0, 1].map(|at| p.get(at).copied().unwrap_or_default());
    let (x, y) = (R::nearest(a), R::nearest(b));
    let normal = move |x: f64| libm::erfc((a - x) / b * std::f64::consts::FRAC_1_SQRT_2) / 2.0;
    Ok(Some(match name {
        "uniform" => Variates::real(
            dist::Uniform::new(x, y)?,
            Some(Box::new(move |x| (x / 2.0 - a / 2.0) / (b / 2.0 - a / 2.0))),
        ),
        "open-unit" => Variates::real(dist::OpenUnit::<R>::new(), Some(Box::new(|x| x))),
        "normal" => {
            Variates::real(dist::Normal::new(x, y)?, (b > 0.0).then(|| Box::new(normal) as Cdf))
        }
        "normal-inverse" => Variates::real(
            dist::NormalInverse::new(x, y)?,
            (b > 0.0).then(|| Box::new(normal) as Cdf),
        ),
        "lognormal" => Variates::real(
            dist::LogNormal::new(x, y)?,
            (b > 0.0).then(|| Box::new(move |x: f64| normal(x.ln())) as Cdf),
        ),
        "exponential" => {
            Variates::real(dist::Exponential::new(x)?, Some(Box::new(move |x| -(-a * x).exp_m1())))
        }
        "gamma" => {
            Variates::real(dist::Gamma::new(x, y)?, continuous(reference::Gamma::new(a, 1.0 / b)))
        }
        "chi-squared" => {
            Variates::real(dist::Gamma::chi_squared(x)?, continuous(reference::ChiSquared::new(a)))
        }
        "weibull" => Variates::real(
            dist::Weibull::new(x, y)?,
            Some(Box::new(move |x| -(-(x / b).powf(a)).exp_m1())),
        ),
        _ => return Ok(None),
    }))
}

/// The narrowest type that holds the range, as a C program would choose.
fn integers(low: i128, high: i128) -> Result<Variates> {
    let cdf = Some(Box::new(move |k: f64| (k + 1.0 - low as f64) / (high - low + 1) as f64) as Cdf);
    Ok(if let (Ok(low), Ok(high)) = (u32::try_from(low), u32::try_from(high)) {
        Variates::count(dist::Integers::between(low, high)?, cdf)
    } else if let (Ok(low), Ok(high)) = (u64::try_from(low), u64::try_from(high)) {
        Variates::count(dist::Integers::between(low, high)?, cdf)
    } else if let (Ok(low), Ok(high)) = (i32::try_from(low), i32::try_from(high)) {
        Variates::of(Kind::Signed, dist::Integers::between(low, high)?, |value| value as u64, cdf)
    } else if let (Ok(low), Ok(high)) = (i64::try_from(low), i64::try_from(high)) {
        Variates::of(Kind::Signed, dist::Integers::between(low, high)?, |value| value as u64, cdf)
    } else {
        return Err(invalid!("the range must fit a 64-bit integer, signed or unsigned"));
    })
}

fn weighted(weights: &str) -> Result<Variates> {
    let weights: Vec<f64> = weights.split(',').map(text::real).collect::<Result<_>>()?;
    let mut table = vec![dist::AliasEntry::default(); weights.len()];
    dist::Weighted::new(&weights, &mut table)?;
    let fill = move |rng: &mut DynRng, out: &mut [u64]| {
        out.fill_with(|| rng.sample(&dist::Weighted(&table)) as u64)
    };
    Ok(Variates {
        kind: Kind::Unsigned,
        cdf: discrete(reference::Categorical::new(&weights)),
        group: None,
        fill: Box::new(fill),
    })
}

fn parse(name: &str, names: &[&'static str], parameters: &str, narrow: bool) -> Result<Variates> {
    if name == "weighted" && !narrow {
        return weighted(parameters);
    }
    let texts = text::parameters(parameters, names)?;
    let p: Vec<f64> = texts.iter().map(|text| text::real(text)).collect::<Result<_>>()?;
    if let Some(variates) =
        if narrow { either_precision::<f32>(name, &p)? } else { either_precision::<f64>(name, &p)? }
    {
        return Ok(variates);
    }
    ensure!(!narrow, "it has no f32 form");
    let whole = |at: usize| {
        i128::try_from(text::integer(texts[at])?)
            .map_err(|_| invalid!("'{:.40}' is too large", texts[at]))
    };
    Ok(match name {
        "beta" => Variates::real(
            dist::Beta::new(p[0], p[1])?,
            continuous(reference::Beta::new(p[0], p[1])),
        ),
        "student-t" => Variates::real(
            dist::StudentT::new(p[0])?,
            continuous(reference::StudentsT::new(0.0, 1.0, p[0])),
        ),
        "below" if whole(0)? < 1 => return Err(crate::Error::BadBound.into()),
        "below" => integers(0, whole(0)? - 1)?,
        "between" => integers(
            whole(0)?.clamp(i128::MIN / 4, i128::MAX / 4),
            whole(1)?.clamp(i128::MIN / 4, i128::MAX / 4),
        )?,
        "bernoulli" => {
            Variates::count(dist::Bernoulli::new(p[0])?, discrete(reference::Bernoulli::new(p[0])))
        }
        "poisson" => {
            Variates::count(dist::Poisson::new(p[0])?, discrete(reference::Poisson::new(p[0])))
        }
        "binomial" => {
            // 1e6 is a natural way to write a count, and is exact.
            let trials = if p[0].fract() == 0.0
                && (0.0..=1e19).contains(&p[0])
                && texts[0].contains('e')
                && !texts[0].contains('x')
            {
                p[0] as u64
            } else {
                text::number(texts[0])?
            };
            Variates::count(
                dist::Binomial::new(trials, p[1])?,
                discrete(reference::Binomial::new(p[1], trials)),
            )
        }
        "geometric" => {
            let rate = (-p[0]).ln_1p();
            Variates::count(
                dist::Geometric::new(p[0])?,
                Some(Box::new(move |k| if k < 0.0 { 0.0 } else { -((k + 1.0) * rate).exp_m1() })),
            )
        }
        "shuffle" => Variates::arrangements(
            text::number_in(texts[0], 1..=LONGEST_ARRANGEMENT, "N")?,
            |rng, values| {
                values.iter_mut().zip(0..).for_each(|(value, index)| *value = index);
                rng.shuffle(values);
            },
        ),
        _ => {
            let population = text::number_in(texts[0], 1..=u64::MAX, "N")?;
            let size = text::number_in(texts[1], 1..=population.min(LONGEST_ARRANGEMENT), "K")?;
            Variates::arrangements(size, move |rng, values| {
                rng.sample_distinct(population, values).expect("K is at most N")
            })
        }
    })
}

impl FromStr for Variates {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (typed, parameters) = text::name_and_rest(text);
        let (name, narrow) =
            typed.strip_suffix("-f32").map_or((typed.as_str(), false), |name| (name, true));
        let known = DISTRIBUTIONS.iter().find(|known| known.0 == name);
        let (_, names) = known.ok_or_else(|| {
            text::unknown("distribution", &typed, DISTRIBUTIONS.iter().map(|known| known.0))
        })?;
        parse(name, names, parameters, narrow).map_err(|error| error.about(&typed))
    }
}

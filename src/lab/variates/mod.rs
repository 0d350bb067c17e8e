//! Distributions by name, as `--dist` takes them, with CDFs from an independent library.

mod arguments;
mod cdf;
mod choices;
#[rustfmt::skip]
mod table;

use std::str::FromStr;

use arguments::Arguments;
use cdf::Cdf;
pub use table::DISTRIBUTIONS;

use super::{Error, Result, invalid, text};
use crate::DynRng;
use crate::dist::{Distribution, Precision};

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
}

fn parse(name: &str, parameter_names: &[&'static str], parameters: &str) -> Result<Variates> {
    // Only this one takes any number of parameters.
    if name == "weighted" {
        return choices::weighted(parameters);
    }
    let arguments = Arguments::new(parameters, parameter_names)?;
    match name {
        "shuffle" => choices::shuffle(&arguments),
        "sample" => choices::sample(&arguments),
        _ => table::build(name, &arguments)?.ok_or_else(|| invalid!("it has no f32 form")),
    }
}

impl FromStr for Variates {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (typed, parameters) = text::name_and_rest(text);
        let name = typed.strip_suffix("-f32").unwrap_or(&typed);
        let known = DISTRIBUTIONS.iter().find(|known| known.0 == name);
        let (_, parameter_names) = known.ok_or_else(|| {
            text::unknown("distribution", &typed, DISTRIBUTIONS.iter().map(|known| known.0))
        })?;
        parse(&typed, parameter_names, parameters).map_err(|error| error.about(&typed))
    }
}

//! Distributions by name, as `--dist` takes them, with CDFs from an independent library.

mod arguments;
mod cdf;
mod choices;
mod piecewise;
#[rustfmt::skip]
mod table;
#[rustfmt::skip]
mod vector_table;
mod vectors;

use std::str::FromStr;

use arguments::Arguments;
pub(super) use cdf::Cdf;
pub use table::DISTRIBUTIONS;

use lanerng::DynRng;
use lanerng::dist::{self, Distribution};

use super::{Error, Result, invalid, text};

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

/// The floats that variates were before they became doubles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Precision {
    Single,
    Double,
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
    /// How many values one variate has: 1, or the components of a vector.
    pub dimension: usize,
    pub(super) precision: Precision,
    /// Levels of the CDF at which it may be far steeper than around them.
    pub(super) steep_levels: Vec<f64>,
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
        Self::by_fill(kind, cdf, fill)
    }

    fn by_fill(
        kind: Kind,
        cdf: Option<Cdf>,
        fill: impl FnMut(&mut DynRng, &mut [u64]) + Send + 'static,
    ) -> Self {
        Self {
            kind,
            cdf,
            group: None,
            dimension: 1,
            precision: Precision::Double,
            steep_levels: Vec::new(),
            fill: Box::new(fill),
        }
    }

    /// `draw` gives whole groups of `size` values, one or more. They are handed on as they are wanted.
    fn in_groups(
        kind: Kind,
        size: usize,
        mut draw: impl FnMut(&mut DynRng, &mut [u64]) + Send + 'static,
    ) -> Self {
        let (mut group, mut next) = (vec![0; size], size);
        Self::by_fill(kind, None, move |rng, out| {
            let (begun, out) = out.split_at_mut(out.len().min(size - next));
            begun.copy_from_slice(&group[next..][..begun.len()]);
            next += begun.len();
            let (whole, part) = out.split_at_mut(out.len() / size * size);
            draw(rng, whole);
            if !part.is_empty() {
                draw(rng, &mut group);
                part.copy_from_slice(&group[..part.len()]);
                next = part.len();
            }
        })
    }

    fn real<D: Distribution<Value: dist::Precision + Default> + Send + 'static>(
        distribution: D,
        cdf: Option<Cdf>,
    ) -> Self {
        let precision =
            if size_of::<D::Value>() == 4 { Precision::Single } else { Precision::Double };
        Self {
            precision,
            ..Self::of(Kind::Real, distribution, |value| value.into().to_bits(), cdf)
        }
    }

    fn count<D: Distribution<Value: Into<u64> + Copy + Default + Send> + Send + 'static>(
        distribution: D,
        cdf: Option<Cdf>,
    ) -> Self {
        Self::of(Kind::Unsigned, distribution, Into::into, cdf)
    }
}

fn parse(name: &str, parameter_names: &[&'static str], parameters: &str) -> Result<Variates> {
    let arguments = || Arguments::new(parameters, parameter_names);
    match name {
        "weighted" => choices::weighted(parameters),
        "shuffle" => choices::shuffle(&arguments()?),
        "sample" => choices::sample(&arguments()?),
        "piecewise-constant" => piecewise::constant(parameters),
        "piecewise-linear" => piecewise::linear(parameters),
        "weighted-sample" => vectors::weighted_sample(parameters),
        _ => {
            if let Some(variates) = vector_table::build(name, parameter_names, parameters)? {
                return Ok(variates);
            }
            // The usage of a list is no set of names to read the arguments by.
            let is_list = parameter_names.iter().any(|usage| usage.contains('…'));
            let variates = if is_list { None } else { table::build(name, &arguments()?)? };
            variates.ok_or_else(|| invalid!("it has no f32 form"))
        }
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

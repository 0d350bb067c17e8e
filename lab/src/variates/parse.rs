//! From `NAME:P1,P2` to a distribution.

use std::str::FromStr;

use super::arguments::Arguments;
use super::sampler::Variates;
use super::table::{self, DISTRIBUTIONS};
use super::{choices, piecewise, vector_table, vectors};
use crate::{Error, Result, invalid, text};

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

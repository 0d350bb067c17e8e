//! From `NAME:P1,P2` to a distribution.

use std::str::FromStr;

use lanerng::dist::Spherical;

use super::arguments::Arguments;
use super::sampler::Variates;
use super::table::{self, DISTRIBUTIONS};
use super::{choices, piecewise, vectors};
use crate::{Error, Result, invalid, text};

fn parse(name: &str, parameter_names: &[&'static str], parameters: &str) -> Result<Variates> {
    let arguments = || Arguments::new(parameters, parameter_names);
    match name {
        "weighted" => choices::weighted(parameters),
        "shuffle" => choices::shuffle(&arguments()?),
        "sample" => choices::sample(&arguments()?),
        "piecewise-constant" => piecewise::constant(parameters),
        "piecewise-linear" => piecewise::linear(parameters),
        "sphere" => vectors::spherical(Spherical::<f64>::on_sphere, &arguments()?),
        "sphere-f32" => vectors::spherical(Spherical::<f32>::on_sphere, &arguments()?),
        "ball" => vectors::spherical(Spherical::<f64>::in_ball, &arguments()?),
        "ball-f32" => vectors::spherical(Spherical::<f32>::in_ball, &arguments()?),
        "rotation" => arguments().and_then(|_| vectors::points(Spherical::<f64>::rotation())),
        "rotation-f32" => arguments().and_then(|_| vectors::points(Spherical::<f32>::rotation())),
        "multivariate-normal" => vectors::multivariate_normal(parameters),
        "dirichlet" => vectors::dirichlet(parameters),
        "multinomial" => vectors::multinomial(parameters),
        "weighted-sample" => vectors::weighted_sample(parameters),
        _ => {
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

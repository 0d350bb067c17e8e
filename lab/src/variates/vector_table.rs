//! Generated from src/distributions/vectors.toml by `make generate`. Do not edit.

use lanerng::Error;
use lanerng::dist::*;

use super::arguments::{Arguments, list_of, numbers_and_list};
use super::sampler::Variates;
use super::vectors;
use crate::{Result, text};

/// The variates of a distribution of vectors, if `name` is one. `names` are those of its parameters.
pub fn build(name: &str, names: &[&'static str], parameters: &str) -> Result<Option<Variates>> {
    Ok(Some(match name {
        "sphere" => {
            let arguments = Arguments::new(parameters, names)?;
            let dimension = vectors::dimension(arguments.text(0))?;
            vectors::variates(dimension, move |rng, out| rng.fill_vectors(&Spherical::<f64>::on_sphere(dimension)?, out))?
        }
        "sphere-f32" => {
            let arguments = Arguments::new(parameters, names)?;
            let dimension = vectors::dimension(arguments.text(0))?;
            vectors::variates(dimension, move |rng, out| rng.fill_vectors(&Spherical::<f32>::on_sphere(dimension)?, out))?
        }
        "ball" => {
            let arguments = Arguments::new(parameters, names)?;
            let dimension = vectors::dimension(arguments.text(0))?;
            vectors::variates(dimension, move |rng, out| rng.fill_vectors(&Spherical::<f64>::in_ball(dimension)?, out))?
        }
        "ball-f32" => {
            let arguments = Arguments::new(parameters, names)?;
            let dimension = vectors::dimension(arguments.text(0))?;
            vectors::variates(dimension, move |rng, out| rng.fill_vectors(&Spherical::<f32>::in_ball(dimension)?, out))?
        }
        "rotation" => {
            Arguments::new(parameters, names)?;
            vectors::variates(4, move |rng, out| rng.fill_vectors(&Ok::<_, Error>(Spherical::<f64>::rotation())?, out))?
        }
        "rotation-f32" => {
            Arguments::new(parameters, names)?;
            vectors::variates(4, move |rng, out| rng.fill_vectors(&Ok::<_, Error>(Spherical::<f32>::rotation())?, out))?
        }
        "multivariate-normal" => vectors::multivariate_normal(parameters)?,
        "dirichlet" => {
            let shapes = list_of(parameters, text::real)?;
            let dimension = shapes.len();
            vectors::variates(dimension, move |rng, out| rng.fill_vectors(&Dirichlet::new(&shapes)?, out))?
        }
        "multinomial" => {
            let ([trials], list) = numbers_and_list(parameters, "the number of trials, then the probabilities")?;
            let probabilities = list_of(list, text::real)?;
            let trials = text::number(trials)?;
            let dimension = probabilities.len();
            vectors::variates(dimension, move |rng, out| rng.fill_vectors(&Multinomial::new(trials, &probabilities)?, out))?
        }
        "multivariate-hypergeometric" => {
            let ([draws], list) = numbers_and_list(parameters, "the number of draws, then the colours")?;
            let colours = list_of(list, text::number)?;
            let draws = text::number(draws)?;
            let dimension = colours.len();
            vectors::variates(dimension, move |rng, out| rng.fill_vectors(&MultivariateHypergeometric::new(draws, &colours)?, out))?
        }
        _ => return Ok(None),
    }))
}

//! The `--dist`s whose variates are vectors.

use bytemuck::must_cast_slice_mut;
use lanerng::dist::{
    Dirichlet, Multinomial, MultivariateNormal, Pick, Precision, Spherical, VectorDistribution,
    WeightedSample, factor_covariance,
};
use lanerng::{DynRng, Error};

use super::arguments::{Arguments, reals};
use super::sampler::{Kind, Variates};
use crate::{Result, invalid, text};

type Checked<T> = std::result::Result<T, Error>;

const LARGEST_DIMENSION: u64 = 1 << 24;

/// `draw` gives whole vectors. It is tried once on none, so that it refuses bad parameters now, and not later.
fn of_vectors(
    kind: Kind,
    dimension: usize,
    mut draw: impl FnMut(&mut DynRng, &mut [u64]) -> Checked<()> + Send + 'static,
) -> Result<Variates> {
    draw(&mut <lanerng::Rng>::new(0), &mut [])?;
    let draw = move |rng: &mut DynRng, out: &mut [u64]| {
        draw(rng, out).expect("the parameters have been checked")
    };
    Ok(Variates { dimension, ..Variates::in_groups(kind, dimension, draw) })
}

pub fn points<R: Precision>(distribution: Spherical<R>) -> Result<Variates> {
    let mut components = Vec::new();
    of_vectors(Kind::Real, distribution.dimension(), move |rng, out| {
        components.resize(out.len(), R::zeroed());
        rng.fill_vectors(&distribution, &mut components)?;
        out.iter_mut()
            .zip(&components)
            .for_each(|(bits, &component)| *bits = component.into().to_bits());
        Ok(())
    })
}

pub fn spherical<R: Precision>(
    constructor: fn(usize) -> Checked<Spherical<R>>,
    arguments: &Arguments<'_>,
) -> Result<Variates> {
    let dimension = text::number_in(arguments.text(0), 1..=LARGEST_DIMENSION, "the dimension")?;
    points(constructor(dimension as usize)?)
}

pub fn multivariate_normal(parameters: &str) -> Result<Variates> {
    let mut mean = reals(parameters)?;
    let (count, dimension) = (mean.len(), mean.len().isqrt());
    if dimension * (dimension + 1) != count {
        return Err(invalid!(
            "it takes d means and then the d x d covariance by rows, which makes 2, 6, 12, 20, … numbers, not {count}"
        ));
    }
    let (covariance, mut factor) = (mean.split_off(dimension), vec![0.0; dimension * dimension]);
    factor_covariance(&covariance, &mut factor)?;
    of_vectors(Kind::Real, dimension, move |rng, out| {
        rng.fill_vectors(
            &MultivariateNormal::from_factor(&mean, &factor)?,
            must_cast_slice_mut(out),
        )
    })
}

pub fn dirichlet(parameters: &str) -> Result<Variates> {
    let shapes = reals(parameters)?;
    of_vectors(Kind::Real, shapes.len(), move |rng, out| {
        rng.fill_vectors(&Dirichlet::new(&shapes)?, must_cast_slice_mut(out))
    })
}

/// A count, and the list after it.
fn count_and_list<'a>(parameters: &'a str, usage: &str) -> Result<(&'a str, Vec<f64>)> {
    let (count, list) = parameters.split_once(',').ok_or_else(|| invalid!("it takes {usage}"))?;
    Ok((count, reals(list)?))
}

pub fn multinomial(parameters: &str) -> Result<Variates> {
    let (trials, probabilities) =
        count_and_list(parameters, "the number of trials, then the probabilities")?;
    let trials = text::number(trials)?;
    of_vectors(Kind::Unsigned, probabilities.len(), move |rng, out| {
        rng.fill_vectors(&Multinomial::new(trials, &probabilities)?, out)
    })
}

pub fn weighted_sample(parameters: &str) -> Result<Variates> {
    let (size, weights) = count_and_list(parameters, "the size of the sample, then the weights")?;
    let (size, mut picks) =
        (text::number_in(size, 1..=LARGEST_DIMENSION, "K")? as usize, Vec::new());
    of_vectors(Kind::Unsigned, size, move |rng, out| {
        picks.resize(out.len(), Pick::default());
        rng.fill_vectors(&WeightedSample::new(&weights, size)?, &mut picks)?;
        out.iter_mut().zip(&picks).for_each(|(index, pick)| *index = pick.index as u64);
        Ok(())
    })
}

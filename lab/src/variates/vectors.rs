//! What the `--dist`s of vectors share, and the two that `vector_table.rs` cannot read.

use lanerng::dist::{MultivariateNormal, Pick, WeightedSample, factor_covariance};
use lanerng::{DynRng, Error};

use super::arguments::{numbers_and_list, reals};
use super::sampler::{Kind, Variates};
use crate::{Result, invalid, text};

type Checked<T> = std::result::Result<T, Error>;

const LARGEST_DIMENSION: u64 = 1 << 24;

/// A component of a vector, as the 64 bits of a variate.
pub trait Component: Copy + Default + Send + 'static {
    const KIND: Kind;
    fn bits(self) -> u64;
}

macro_rules! components {
    ($($type:ty as $kind:ident: |$value:ident| $bits:expr),*) => {$(
        impl Component for $type {
            const KIND: Kind = Kind::$kind;
            fn bits(self) -> u64 {
                let $value = self;
                $bits
            }
        }
    )*};
}
components!(f64 as Real: |x| x.to_bits(), f32 as Real: |x| f64::from(x).to_bits(),
    u64 as Unsigned: |count| count, Pick as Unsigned: |pick| pick.index as u64);

/// `draw` gives whole vectors. It is tried once on none, so that it refuses bad parameters now, and not later.
pub fn variates<T: Component>(
    dimension: usize,
    draw: impl Fn(&mut DynRng, &mut [T]) -> Checked<()> + Send + 'static,
) -> Result<Variates> {
    draw(&mut <lanerng::Rng>::new(0), &mut [])?;
    let mut components = Vec::new();
    let draw = move |rng: &mut DynRng, out: &mut [u64]| {
        components.resize(out.len(), T::default());
        draw(rng, &mut components).expect("the parameters have been checked");
        out.iter_mut().zip(&components).for_each(|(bits, component)| *bits = component.bits());
    };
    Ok(Variates { dimension, ..Variates::in_groups(T::KIND, dimension, draw) })
}

pub fn dimension(typed: &str) -> Result<usize> {
    Ok(text::number_in(typed, 1..=LARGEST_DIMENSION, "the dimension")? as usize)
}

/// It takes a covariance, where the library takes a factor.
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
    variates(dimension, move |rng, out| {
        rng.fill_vectors(&MultivariateNormal::from_factor(&mean, &factor)?, out)
    })
}

pub fn weighted_sample(parameters: &str) -> Result<Variates> {
    let ([size], list) = numbers_and_list(parameters, "the size of the sample, then the weights")?;
    let weights = reals(list)?;
    let size = text::number_in(size, 1..=LARGEST_DIMENSION, "K")? as usize;
    variates(size, move |rng, out| rng.fill_vectors(&WeightedSample::new(&weights, size)?, out))
}

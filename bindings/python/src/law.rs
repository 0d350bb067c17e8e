//! A distribution as Python calls it, with the types of its parameters and variates left to run time.

use lanerng::dist::{Distribution, VectorDistribution};
use lanerng::keyed::{Batch, Refusal};
use lanerng::{DynRng, Error, Init};

use crate::kind::Kind;
use crate::values::{ParameterValues, zeros};

const LEAST_FOR_CHECKPOINT: usize = 4096;

pub struct Law {
    pub name: &'static str,
    pub parameters: &'static [Parameter],
    /// One for each `dtype`, the default first.
    pub variants: &'static [Variant],
}

pub struct Parameter {
    pub name: &'static str,
    /// The axes of one element's value: 0 for a number, 1 for a vector and 2 for a matrix.
    pub rank: usize,
}

pub const fn number(name: &'static str) -> Parameter {
    Parameter { name, rank: 0 }
}

pub struct Variant {
    pub value: Kind,
    pub parameters: &'static [Kind],
    pub draw: Draw,
}

/// Checks the parameters of all elements, and only then draws.
pub type Draw = fn(&mut Job<'_>, &[ParameterValues<'_>]) -> Result<(), Refused>;

pub struct Job<'a> {
    pub source: Source<'a>,
    /// The elements, each of which may have parameters of its own.
    pub count: usize,
    pub kind: Kind,
    /// The values of one element after those of another.
    pub out: &'a mut [u8],
    /// Whether `out` is the caller's own array, which a refused call must leave as it was.
    pub is_out_given: bool,
}

pub enum Source<'a> {
    Stream(&'a mut DynRng),
    Keyed(Batch<'a>),
}

pub struct Refused {
    pub error: Error,
    /// In place of the error's own text, where NumPy's conventions give it another meaning.
    pub reason: Option<&'static str>,
    pub element: Option<usize>,
}

impl Refused {
    pub fn at(element: usize, error: Error) -> Self {
        Self { error, reason: None, element: Some(element) }
    }

    pub fn because(element: usize, reason: &'static str) -> Self {
        Self { error: Error::BadArgument, reason: Some(reason), element: Some(element) }
    }
}

impl From<Error> for Refused {
    fn from(error: Error) -> Self {
        Self { error, reason: None, element: None }
    }
}

impl From<Refusal> for Refused {
    fn from(refusal: Refusal) -> Self {
        Self { error: refusal.error, reason: None, element: refusal.element }
    }
}

pub fn all_shared(columns: &[ParameterValues<'_>]) -> bool {
    columns.iter().all(|column| column.is_shared)
}

/// Refuses the first of `count` elements that has no distribution.
pub fn check_each<D>(
    count: usize,
    distribution: impl Fn(usize) -> Result<D, Error>,
) -> Result<(), Refused> {
    (0..count).try_for_each(|at| distribution(at).map(drop).map_err(|error| Refused::at(at, error)))
}

/// What a loop of single draws gives.
pub fn from_stream<D: Distribution>(
    rng: &mut DynRng,
    is_shared: bool,
    is_out_given: bool,
    distribution: impl Fn(usize) -> Result<D, Error>,
    out: &mut [D::Value],
) -> Result<(), Refused> {
    if is_shared && out.len() != 1 {
        rng.fill_with(&distribution(0).map_err(|error| Refused::at(0, error))?, out);
        return Ok(());
    }
    // A check sets a distribution up, which for many elements takes longer than a checkpoint to go back to.
    let start = (out.len() >= LEAST_FOR_CHECKPOINT && !is_out_given).then(|| rng.checkpoint());
    if start.is_none() && out.len() > 1 {
        check_each(out.len(), &distribution)?;
    }
    for (at, variate) in out.iter_mut().enumerate() {
        match distribution(at) {
            Ok(distribution) => *variate = rng.sample(&distribution),
            Err(error) => {
                start.map(|start| rng.reset(Init::Checkpoint(&start))).transpose()?;
                return Err(Refused::at(at, error));
            }
        }
    }
    Ok(())
}

/// The vectors of `count` elements.
pub fn vectors<D: VectorDistribution>(
    source: &mut Source<'_>,
    count: usize,
    columns: &[ParameterValues<'_>],
    distribution: &(dyn Fn(usize) -> Result<D, Error> + Sync),
    out: &mut [D::Component],
) -> Result<(), Refused> {
    match source {
        Source::Stream(rng) if all_shared(columns) => rng.fill_vectors(&distribution(0)?, out)?,
        Source::Keyed(batch) if all_shared(columns) => batch.vectors(&distribution(0)?, out)?,
        Source::Keyed(batch) => batch.vectors_by(distribution, out)?,
        Source::Stream(rng) => {
            check_each(count, distribution)?;
            let dimension = out.len().checked_div(count).unwrap_or(0).max(1);
            for (element, vector) in out.chunks_exact_mut(dimension).enumerate() {
                rng.fill_vectors(&distribution(element)?, vector)?;
            }
        }
    }
    Ok(())
}

/// A type of variate, which an output's bytes can hold.
pub trait Stored: Sized {
    fn with_output(
        out: &mut [u8],
        draw: impl FnOnce(&mut [Self]) -> Result<(), Refused>,
    ) -> Result<(), Refused>;
}

macro_rules! stored_in_place {
    ($($type:ty),*) => {$(
        impl Stored for $type {
            fn with_output(
                out: &mut [u8],
                draw: impl FnOnce(&mut [Self]) -> Result<(), Refused>,
            ) -> Result<(), Refused> {
                draw(bytemuck::cast_slice_mut(out))
            }
        }
    )*};
}
stored_in_place!(f64, f32, u64, i64, u32, i32);

/// The bytes of a new array need not be valid `bool`s, so these are drawn apart.
impl Stored for bool {
    fn with_output(
        out: &mut [u8],
        draw: impl FnOnce(&mut [Self]) -> Result<(), Refused>,
    ) -> Result<(), Refused> {
        let mut values = zeros(out.len())?;
        draw(&mut values)?;
        out.copy_from_slice(bytemuck::cast_slice(&values));
        Ok(())
    }
}

/// The [`Variant`] for one type of a row of the table.
macro_rules! variant {
    ($method:ident($($name:ident: $type:ty as $kind:ident),*) -> $value:ty as $value_kind:ident, $distribution:expr) => {
        Variant {
            value: Kind::$value_kind,
            parameters: &[$(Kind::$kind),*],
            draw: |job, columns| {
                let &[$($name),*] = columns else { unreachable!("a call has a column for each parameter") };
                <$value>::with_output(job.out, |out| match &mut job.source {
                    Source::Keyed(batch) => Ok(batch.$method($($name.parameter::<$type>(),)* out)?),
                    Source::Stream(rng) => {
                        $(let $name = $name.rows::<$type>();)*
                        let distribution = |_element: usize| {
                            $(let $name = $name(_element)[0];)*
                            $distribution
                        };
                        from_stream(rng, all_shared(columns), job.is_out_given, distribution, out)
                    }
                })
            },
        }
    };
}
pub(crate) use variant;

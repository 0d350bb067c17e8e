//! A distribution as Python calls it, with the types of its parameters and variates left to run time.

use lanerng::dist::{Distribution, VectorDistribution};
use lanerng::keyed::{Batch, Refusal};
use lanerng::{DynRng, Error};

use crate::kind::Kind;
use crate::values::{ParameterValues, zeros};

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

/// For a distribution that all elements share.
pub fn from_stream<D: Distribution>(
    rng: &mut DynRng,
    distribution: Result<D, Error>,
    out: &mut [D::Value],
) -> Result<(), Refused> {
    let distribution = distribution.map_err(|error| Refused::at(0, error))?;
    match out {
        [only] => *only = rng.sample(&distribution),
        _ => rng.fill_with(&distribution, out),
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
    (@each $rng:ident, $method:ident(), $out:ident) => {
        unreachable!("no parameters are shared parameters")
    };
    (@each $rng:ident, $method:ident($($parameter:expr),+), $out:ident) => {
        Ok($rng.each().$method($($parameter,)+ $out)?)
    };
    ($method:ident($($name:ident: $type:ty as $kind:ident),*) -> $value:ty as $value_kind:ident, $distribution:expr) => {
        Variant {
            value: Kind::$value_kind,
            parameters: &[$(Kind::$kind),*],
            draw: |job, columns| {
                let &[$($name),*] = columns else { unreachable!("a call has a column for each parameter") };
                <$value>::with_output(job.out, |out| match &mut job.source {
                    Source::Keyed(batch) => Ok(batch.$method($($name.parameter::<$type>(),)* out)?),
                    Source::Stream(rng) if all_shared(columns) => {
                        $(let $name = $name.rows::<$type>()(0)[0];)*
                        from_stream(rng, $distribution, out)
                    }
                    Source::Stream(_rng) => variant!(@each _rng, $method($($name.parameter::<$type>()),*), out),
                })
            },
        }
    };
}
pub(crate) use variant;

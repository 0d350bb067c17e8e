//! NumPy's Pareto, which starts at 0: `exp(E / shape) - 1`, for a standard exponential `E`.

use bytemuck::{cast_slice, cast_slice_mut};
use lanerng::Init;
use lanerng::dist::{Exponential, Precision};
use lanerng::keyed::Parameter;

use crate::kind::Kind;
use crate::law::{Draw, Job, Refused, Source};
use crate::limits::with_infinity;
use crate::values::{ParameterValues, zeros};

/// Up to this shape, it is the library's variate less 1. Above it, that difference would keep too few digits.
const LARGEST_SHAPE_TO_SUBTRACT: f64 = 100.0;

/// 1/1!, 1/2! and so on.
const INVERSE_FACTORIALS: [f64; 13] = {
    let (mut inverses, mut factorial, mut index) = ([0.0; 13], 1.0, 0);
    while index < inverses.len() {
        factorial *= (index + 1) as f64;
        inverses[index] = 1.0 / factorial;
        index += 1;
    }
    inverses
};

pub fn draw(
    pareto: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    if job.kind == Kind::F32 {
        draw_as::<f32, 7>(pareto, job, columns)
    } else {
        draw_as::<f64, 13>(pareto, job, columns)
    }
}

fn is_large(shape: f64) -> bool {
    shape > LARGEST_SHAPE_TO_SUBTRACT
}

/// `exp(x) - 1` by `TERMS` of Taylor's series. An exponential over a large shape is below 0.37 in `f64`, and 0.23 in `f32`.
#[inline(always)]
fn exp_m1<const TERMS: usize>(x: f64) -> f64 {
    INVERSE_FACTORIALS[..TERMS].iter().rev().fold(0.0, |sum, coefficient| (sum + coefficient) * x)
}

fn draw_as<R: Precision + Default, const TERMS: usize>(
    pareto: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    let shapes = cast_slice::<u8, R>(columns[0].bytes);
    let large_shapes = shapes.iter().filter(|&&shape| is_large(shape.into())).count();
    if large_shapes == 0 {
        return by_subtraction::<R>(pareto, job, columns);
    }
    let length = job.out.len() / size_of::<R>();
    let width = (length / shapes.len()).max(1);
    if large_shapes == shapes.len() {
        return by_series::<R, TERMS>(&mut job.source, shapes, width, cast_slice_mut(job.out));
    }
    // Both forms take one word for each value, so the same words serve twice.
    let mut fine: Vec<R> = zeros(length)?;
    let start = if let Source::Stream(rng) = &job.source { rng.checkpoint() } else { Vec::new() };
    by_subtraction::<R>(pareto, job, columns)?;
    if let Source::Stream(rng) = &mut job.source {
        rng.reset(Init::Checkpoint(&start))?;
    }
    by_series::<R, TERMS>(&mut job.source, shapes, width, &mut fine)?;
    let elements = cast_slice_mut::<u8, R>(job.out).chunks_mut(width).zip(fine.chunks(width));
    for ((out, fine), &shape) in elements.zip(shapes) {
        if is_large(shape.into()) {
            out.copy_from_slice(fine);
        }
    }
    Ok(())
}

fn by_subtraction<R: Precision>(
    pareto: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    with_infinity(pareto, job, columns)?;
    let out = cast_slice_mut::<u8, R>(job.out);
    out.iter_mut().for_each(|value| *value = *value - R::nearest(1.0));
    Ok(())
}

/// Each of `shapes` has `width` values in turn.
fn by_series<R: Precision, const TERMS: usize>(
    source: &mut Source<'_>,
    shapes: &[R],
    width: usize,
    out: &mut [R],
) -> Result<(), Refused> {
    let rate = R::nearest(1.0);
    match source {
        Source::Stream(rng) => rng.fill_with(&Exponential::new(rate)?, out),
        Source::Keyed(batch) => batch.exponential(Parameter::Constant(rate), out)?,
    }
    let finish = |value: &mut R, shape: R| {
        *value = R::nearest(exp_m1::<TERMS>((*value).into() / shape.into()));
    };
    // Each of these loops runs in vectors.
    if width == 1 {
        out.iter_mut().zip(shapes).for_each(|(value, &shape)| finish(value, shape));
    } else {
        for (values, &shape) in out.chunks_mut(width).zip(shapes) {
            values.iter_mut().for_each(|value| finish(value, shape));
        }
    }
    Ok(())
}

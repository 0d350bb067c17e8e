//! Where NumPy's method of a name means something else than the library's distribution.

use std::ops::{Mul, Range};

use bytemuck::{cast_slice, cast_slice_mut};
use lanerng::Error;
use lanerng::dist::Precision;
use smallvec::SmallVec;

use crate::kind::Kind;
use crate::law::{Draw, Job, Refused, Source, all_shared};
use crate::lomax;
use crate::values::{OwnedColumn, ParameterValues, mapped, zeros};

/// Draws with the library's [`Draw`], from NumPy's parameters.
pub type Convention = fn(Draw, &mut Job<'_>, &[ParameterValues<'_>]) -> Result<(), Refused>;

/// NumPy's limit, ten standard deviations below 2^63.
const LARGEST_POISSON_MEAN: f64 = 9.223_372_006_484_771e18;

/// How far from 1 the probabilities of a multinomial may sum by rounding alone.
const SUM_TOLERANCE: f64 = 1e-12;

/// Scales that are sure to have a valid rate, in either precision.
const PLAIN_SCALES: Range<f64> = 1e-30..1e30;

/// So many rates stay in the cache. Fresh memory for all would take longer than the draws.
const PIECE: usize = 2048;

const SUM_ABOVE_ONE: &str =
    "sum(pvals[:-1]) must be at most 1, once the pvals array is cast to 64-bit floating point";

pub fn of(name: &str) -> Convention {
    match name {
        "exponential" => by_scale,
        "gamma" | "standard_gamma" | "rayleigh" | "weibull" => {
            |draw, job, columns| or_constant(zero_for_zeros, draw, job, columns)
        }
        "cauchy" | "gumbel" | "laplace" | "logistic" => {
            |draw, job, columns| or_constant(location_for_zero_scale, draw, job, columns)
        }
        "uniform" => |draw, job, columns| or_constant(bound_for_equal_bounds, draw, job, columns),
        "pareto" => lomax::draw,
        "poisson" => poisson,
        "geometric" => trials_to_success,
        "multinomial" => last_takes_the_rest,
        _ => |draw, job, columns| draw(job, columns),
    }
}

/// For parameters that leave only one value, which NumPy takes and the library does not: puts valid ones in their
/// place, and returns that value.
type Degenerate = fn(&mut [f64]) -> Option<f64>;

fn is_plus_zero(value: f64) -> bool {
    value.to_bits() == 0
}

fn zero_for_zeros(parameters: &mut [f64]) -> Option<f64> {
    let zeros = parameters.iter_mut().filter(|value| is_plus_zero(**value));
    (zeros.map(|value| *value = 1.0).count() > 0).then_some(0.0)
}

fn location_for_zero_scale(parameters: &mut [f64]) -> Option<f64> {
    zero_for_zeros(&mut parameters[1..]).map(|_| parameters[0])
}

fn bound_for_equal_bounds(bounds: &mut [f64]) -> Option<f64> {
    let low = bounds[0];
    (low == bounds[1] && low.is_finite()).then(|| {
        bounds.copy_from_slice(&[0.0, 1.0]);
        low
    })
}

/// A degenerate element still draws, so that the others' values do not depend on it.
fn or_constant(
    degenerate: Degenerate,
    draw: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    // They are rare, so nobody looks for them until the library has refused something.
    if draw(job, columns).is_ok() {
        return Ok(());
    }
    let (kind, size) = (job.kind, job.kind.size());
    let count = if all_shared(columns) { 1 } else { job.count };
    let copy = |&column: &ParameterValues<'_>| match count {
        1 => OwnedColumn::copy_of(column),
        _ => OwnedColumn::unshared(column, count),
    };
    let mut copies = columns.iter().map(copy).collect::<Result<Vec<_>, _>>()?;
    let mut constants: Vec<Option<f64>> = zeros(count)?;
    for (element, constant) in constants.iter_mut().enumerate() {
        let mut parameters: SmallVec<[f64; 4]> =
            columns.iter().map(|column| kind.real(column.bytes_of(element))).collect();
        *constant = degenerate(&mut parameters);
        for (copy, value) in copies.iter_mut().zip(parameters) {
            copy.values_mut()[element * size..][..size]
                .copy_from_slice(kind.nearest(value).bytes(kind));
        }
    }
    draw(job, &copies.iter().map(OwnedColumn::column).collect::<Vec<_>>())
        .map_err(allowing_zero)?;
    if !job.out.is_empty() {
        let parts = job.out.chunks_exact_mut(job.out.len() / count);
        for (part, constant) in parts.zip(constants).filter_map(|(part, own)| Some((part, own?))) {
            let constant = kind.nearest(constant);
            part.chunks_exact_mut(size).for_each(|out| out.copy_from_slice(constant.bytes(kind)));
        }
    }
    Ok(())
}

/// The library's words, for a domain that has 0 too.
fn allowing_zero(refused: Refused) -> Refused {
    let reason = match refused.error {
        Error::BadScale | Error::BadRate => Some("the scale must be finite and not negative"),
        Error::BadShape => Some("the shape must be finite and not negative"),
        Error::BadRange => Some("low and high must be finite, and high not below low"),
        _ => None,
    };
    Refused { reason, ..refused }
}

/// The library takes a rate.
fn by_scale(draw: Draw, job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    if job.kind == Kind::F32 {
        by_scale_as(f32::recip, draw, job, columns[0])
    } else {
        by_scale_as(f64::recip, draw, job, columns[0])
    }
}

fn by_scale_as<R: Precision + Mul<Output = R>>(
    reciprocal: impl Fn(R) -> R,
    draw: Draw,
    job: &mut Job<'_>,
    scales: ParameterValues<'_>,
) -> Result<(), Refused> {
    let is_plain = |scale: &R| PLAIN_SCALES.contains(&(*scale).into());
    let all = cast_slice::<u8, R>(scales.bytes);
    if all.len() > PIECE
        && all.iter().fold(true, |all, scale| all & is_plain(scale))
        && let Source::Stream(rng) = &mut job.source
    {
        for (scales, out) in
            all.chunks(PIECE).zip(cast_slice_mut::<u8, R>(job.out).chunks_mut(PIECE))
        {
            rng.each().exponential(&mapped(scales, &reciprocal)?[..], out)?;
        }
        return Ok(());
    }
    let mut rates = mapped(cast_slice(scales.bytes), &reciprocal)?;
    let mut draw_by =
        |rates: &[R]| draw(job, &[ParameterValues { bytes: cast_slice(rates), ..scales }]);
    if draw_by(&rates).is_ok() {
        return Ok(());
    }
    // A scale of 0, or nearly, has no finite rate. It multiplies a standard variate instead.
    let is_infinite = |rate: R| rate.into() == f64::INFINITY;
    rates.iter_mut().filter(|rate| is_infinite(**rate)).for_each(|rate| *rate = R::nearest(1.0));
    draw_by(&rates).map_err(allowing_zero)?;
    let (scales, out) = (cast_slice::<u8, R>(scales.bytes), cast_slice_mut::<u8, R>(job.out));
    let width = out.len().div_ceil(scales.len().max(1)).max(1);
    for (values, &scale) in out.chunks_mut(width).zip(scales) {
        if is_infinite(reciprocal(scale)) {
            values.iter_mut().for_each(|value| *value = *value * scale);
        }
    }
    Ok(())
}

fn poisson(draw: Draw, job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let is_refused = |mean: &f64| !(0.0..=LARGEST_POISSON_MEAN).contains(mean);
    let means = cast_slice::<u8, f64>(columns[0].bytes);
    // A pass without an early exit runs in vectors.
    if means.iter().fold(false, |any, mean| any | is_refused(mean)) {
        let element = means.iter().position(is_refused).unwrap_or(0);
        return Err(Refused::because(element, "lam must be from 0 to 9.223372e18"));
    }
    draw(job, columns)
}

/// NumPy counts the success too. The rare count that does not fit an `int64` becomes the largest that does.
fn trials_to_success(
    draw: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    draw(job, columns)?;
    for count in cast_slice_mut::<u8, u64>(job.out) {
        *count = count.saturating_add(1).min(i64::MAX as u64);
    }
    Ok(())
}

/// Kahan's, so that a long list of probabilities stays within the tolerance.
fn compensated_sum(terms: &[f64]) -> f64 {
    let (mut sum, mut lost) = (0.0, 0.0);
    for term in terms {
        let corrected = term - lost;
        let next = sum + corrected;
        (sum, lost) = (next, (next - sum) - corrected);
    }
    sum
}

/// The library divides probabilities by their sum. Those that sum to 1 reach it unchanged.
fn last_takes_the_rest(
    draw: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    let mut probabilities = OwnedColumn::copy_of(columns[1])?;
    let rows = probabilities.values_mut::<f64>().chunks_exact_mut(columns[1].row_length.max(1));
    for (element, row) in rows.enumerate() {
        if !row.iter().all(|probability| (0.0..=1.0).contains(probability)) {
            return Err(Refused::because(element, "each of pvals must be from 0 to 1"));
        }
        let Some((last, others)) = row.split_last_mut() else { continue };
        let rest = 1.0 - compensated_sum(others);
        if rest < -SUM_TOLERANCE {
            return Err(Refused::because(element, SUM_ABOVE_ONE));
        } else if (rest - *last).abs() > SUM_TOLERANCE {
            *last = rest.max(0.0);
        }
    }
    draw(job, &[columns[0], probabilities.column()])
}

//! Where NumPy's method of a name means something else than the library's distribution.

use std::ops::{Mul, Range};

use bytemuck::{cast_slice, cast_slice_mut};
use lanerng::Error;
use lanerng::dist::Precision;

use crate::kind::Kind;
use crate::law::{Draw, Job, Refused, Source};
use crate::limits::{self, allowing_zero, huge};
use crate::lomax;
use crate::values::{OwnedColumn, ParameterValues, mapped};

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
        "integers" => below_high,
        "pareto" => lomax::draw,
        "poisson" => poisson,
        "geometric" => trials_to_success,
        "multinomial" => last_takes_the_rest,
        "multivariate_hypergeometric" => even_without_colours,
        _ => limits::convention_of(name),
    }
}

/// The library's range includes its end. It is for `int64`.
fn below_high(
    draw: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    let highs = cast_slice::<u8, i64>(columns[1].bytes);
    if highs.contains(&i64::MIN) {
        return Err(Error::BadRange.into());
    }
    let lasts = mapped(highs, |high| high - 1)?;
    draw(job, &[columns[0], ParameterValues { bytes: cast_slice(&lasts), ..columns[1] }])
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
    // A scale of 0, or nearly, has no finite rate, and a huge one may overflow. These multiply a standard variate instead.
    let is_extreme = |rate: R| {
        let rate: f64 = rate.into();
        rate == f64::INFINITY || rate.is_sign_positive() && rate < huge(scales.kind).recip()
    };
    rates.iter_mut().filter(|rate| is_extreme(**rate)).for_each(|rate| *rate = R::nearest(1.0));
    draw_by(&rates).map_err(allowing_zero)?;
    let (scales, out) = (cast_slice::<u8, R>(scales.bytes), cast_slice_mut::<u8, R>(job.out));
    let width = out.len().div_ceil(scales.len().max(1)).max(1);
    for (values, &scale) in out.chunks_mut(width).zip(scales) {
        if is_extreme(reciprocal(scale)) {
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
    draw(job, columns).or_else(|_| stretched_geometric(draw, job, columns[0]))?;
    for count in cast_slice_mut::<u8, u64>(job.out) {
        *count = count.saturating_add(1).min(i64::MAX as u64);
    }
    Ok(())
}

/// Below the library's least `p`, the count is an exponential to within rounding, and so a multiple of the count for that.
fn stretched_geometric(
    draw: Draw,
    job: &mut Job<'_>,
    column: ParameterValues<'_>,
) -> Result<(), Refused> {
    const LEAST_P: f64 = 1.0 / (1_u64 << 58) as f64;
    let (given, is_tiny) = (cast_slice::<u8, f64>(column.bytes), |p: f64| p > 0.0 && p < LEAST_P);
    let raised = mapped(given, |p| if is_tiny(p) { LEAST_P } else { p })?;
    draw(job, &[ParameterValues { bytes: cast_slice(&raised), ..column }]).map_err(|refused| {
        Refused { reason: Some("p must be above 0 and at most 1"), ..refused }
    })?;
    let counts = cast_slice_mut::<u8, u64>(job.out);
    let width = counts.len().div_ceil(given.len().max(1)).max(1);
    for (counts, &p) in counts.chunks_mut(width).zip(given).filter(|&(_, &p)| is_tiny(p)) {
        counts.iter_mut().for_each(|count| *count = ((*count as f64 + 0.5) * LEAST_P / p) as u64);
    }
    Ok(())
}

/// The library has no vectors without components.
fn even_without_colours(
    draw: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    if columns[1].row_length > 0 {
        return draw(job, columns);
    }
    let first_sample = cast_slice::<u8, u64>(columns[0].bytes).iter().position(|&draws| draws > 0);
    first_sample.map_or(Ok(()), |element| Err(Refused::at(element, Error::SampleTooLarge)))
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

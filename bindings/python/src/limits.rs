//! Parameters that NumPy takes and the library does not: a scale of 0, equal bounds, and huge or infinite numbers.
//!
//! Such an element draws with valid parameters in their place, so that the others' values do not depend on it. Its variate
//! is then turned into the one that the given parameters ask for.

use lanerng::Error;
use smallvec::SmallVec;

use crate::conventions::Convention;
use crate::kind::Kind;
use crate::law::{Draw, Job, Refused, all_shared};
use crate::values::{OwnedColumn, ParameterValues, zeros};

/// Gives the result from a variate and the parameters as they were given.
type Finish = fn(f64, &[f64]) -> f64;

/// Replaces parameters that are at a limit. The second argument is [`huge`].
type Limit = fn(&mut [f64], f64) -> Option<Finish>;

/// A variate could overflow only if a parameter is above this.
pub fn huge(kind: Kind) -> f64 {
    if kind == Kind::F32 { 1e25 } else { 1e280 }
}

pub fn convention_of(name: &str) -> Convention {
    macro_rules! by {
        ($limit:expr $(, $explained:expr)?) => {
            |draw, job, columns| draw_with($limit, draw, job, columns)$(.map_err($explained))?
        };
    }
    match name {
        "normal" | "normal_inverse" | "cauchy" | "gumbel" | "laplace" | "logistic" => {
            by!(location_and_scale, allowing_zero)
        }
        "gamma" | "standard_gamma" => by!(gamma, allowing_zero),
        "weibull" => by!(weibull, allowing_zero),
        "rayleigh" => by!(scale_alone, allowing_zero),
        "uniform" => by!(equal_bounds, allowing_zero),
        "truncated_normal" => by!(truncated_normal, allowing_zero),
        "lognormal" => by!(lognormal, allowing_zero),
        "chisquare" | "noncentral_chisquare" => by!(chi_squared),
        "vonmises" => by!(von_mises),
        "noncentral_f" => by!(noncentral_f),
        "standard_t" | "f" | "beta" | "power" | "wald" => with_infinity,
        _ => |draw, job, columns| draw(job, columns),
    }
}

/// For a distribution that a huge parameter brings to its limit.
pub fn with_infinity(
    draw: Draw,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    draw_with(huge_for_infinity, draw, job, columns)
}

/// As in NumPy, -0 is negative.
fn is_size(value: f64) -> bool {
    value >= 0.0 && value.is_sign_positive()
}

fn replaced(parameters: &mut [f64], valid: &[f64], finish: Finish) -> Option<Finish> {
    parameters.copy_from_slice(valid);
    Some(finish)
}

fn location_and_scale(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    match *parameters {
        [location, scale] if location.is_nan() || !is_size(scale) => None,
        [_, 0.0] => replaced(parameters, &[0.0, 1.0], |_, given| given[0]),
        [location, scale] if location.abs().max(scale) > huge => {
            replaced(parameters, &[0.0, 1.0], |x, given| given[0] + given[1] * x)
        }
        _ => None,
    }
}

fn lognormal(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    match *parameters {
        [mean, sigma] if !mean.is_nan() && is_size(sigma) && mean.abs().max(sigma) > huge => {
            replaced(parameters, &[0.0, 1.0], |x, given| (given[0] + given[1] * x.ln()).exp())
        }
        _ => None,
    }
}

fn scale_alone(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    match *parameters {
        [scale] if is_size(scale) && (scale == 0.0 || scale > huge) => {
            replaced(parameters, &[1.0], |x, given| given[0] * x)
        }
        _ => None,
    }
}

/// What the gamma and the Weibull share. The second parameter is a scale.
fn zero_or_huge_scale(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    match *parameters {
        [0.0, _] => replaced(parameters, &[1.0, 1.0], |_, _| 0.0),
        [shape, 0.0] => replaced(parameters, &[shape.min(huge), 1.0], |_, _| 0.0),
        [shape, scale] if scale * shape.max(1.0) > huge => {
            replaced(parameters, &[shape, 1.0], |x, given| given[1] * x)
        }
        _ => None,
    }
}

fn gamma(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    match *parameters {
        [shape, scale] if !is_size(shape) || !is_size(scale) => None,
        [shape, scale] if shape > huge && scale > 0.0 => {
            replaced(parameters, &[huge, 1.0], |_, given| given[0] * given[1])
        }
        _ => zero_or_huge_scale(parameters, huge),
    }
}

fn weibull(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    match *parameters {
        [shape, scale] if !is_size(shape) || !is_size(scale) => None,
        [f64::INFINITY, _] => replaced(parameters, &[1.0, 1.0], |_, given| given[1]),
        _ => zero_or_huge_scale(parameters, huge),
    }
}

fn equal_bounds(bounds: &mut [f64], _: f64) -> Option<Finish> {
    match *bounds {
        [low, high] if low == high && low.is_finite() => {
            replaced(bounds, &[0.0, 1.0], |_, given| given[0])
        }
        _ => None,
    }
}

/// Without a spread, all the mass is at the point of the interval that is nearest the mean.
fn truncated_normal(parameters: &mut [f64], _: f64) -> Option<Finish> {
    let [mean, sd, low, high] = *parameters else { return None };
    let is_point =
        if low == high { low.is_finite() && is_size(sd) } else { low < high && sd.to_bits() == 0 };
    (is_point && mean.is_finite()).then_some(())?;
    replaced(parameters, &[0.0, 1.0, -1.0, 1.0], |_, given| given[0].clamp(given[2], given[3]))
}

/// With or without a noncentrality. A huge variate is its mean, to within rounding.
fn chi_squared(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    let are_valid = parameters[0] > 0.0 && parameters.iter().all(|&value| value >= 0.0);
    (are_valid && parameters.iter().sum::<f64>() > huge).then_some(())?;
    parameters.fill(huge);
    Some(|_, given| given.iter().sum())
}

fn von_mises(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    huge_for_infinity(&mut parameters[1..], huge)?;
    // Only beside a mean of about 0 does the spread that is left show.
    Some(|x, given| if given[0].abs() < 1.0 { given[0] } else { x })
}

fn noncentral_f(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    huge_for_infinity(parameters, huge)?;
    Some(|x, given| if given[2] == f64::INFINITY { given[2] } else { x })
}

fn huge_for_infinity(parameters: &mut [f64], huge: f64) -> Option<Finish> {
    let infinite = parameters.iter_mut().filter(|value| **value == f64::INFINITY);
    (infinite.map(|value| *value = huge).count() > 0).then_some(|x, _| x)
}

fn draw_with(
    limit: Limit,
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
    let given = |element| {
        columns
            .iter()
            .map(|column| kind.real(column.bytes_of(element)))
            .collect::<SmallVec<[f64; 4]>>()
    };
    let copy = |&column: &ParameterValues<'_>| match count {
        1 => OwnedColumn::copy_of(column),
        _ => OwnedColumn::unshared(column, count),
    };
    let mut copies = columns.iter().map(copy).collect::<Result<Vec<_>, _>>()?;
    let mut finishes: Vec<Option<Finish>> = zeros(count)?;
    for (element, finish) in finishes.iter_mut().enumerate() {
        let mut parameters = given(element);
        *finish = limit(&mut parameters, huge(kind));
        for (copy, value) in copies.iter_mut().zip(parameters) {
            copy.values_mut()[element * size..][..size]
                .copy_from_slice(kind.nearest(value).bytes(kind));
        }
    }
    draw(job, &copies.iter().map(OwnedColumn::column).collect::<Vec<_>>())?;

    let parts = job.out.chunks_exact_mut(job.out.len().checked_div(count).unwrap_or(0).max(1));
    for (element, (part, finish)) in parts.zip(finishes).enumerate() {
        let Some(finish) = finish else { continue };
        let given = given(element);
        for out in part.chunks_exact_mut(size) {
            let result = kind.nearest(finish(kind.real(out), &given));
            out.copy_from_slice(result.bytes(kind));
        }
    }
    Ok(())
}

/// The library's words, for a domain that has these limits too.
pub fn allowing_zero(refused: Refused) -> Refused {
    let reason = match refused.error {
        Error::BadScale | Error::BadRate => Some("the scale must not be negative or NaN"),
        Error::BadShape => Some("the shape must not be negative or NaN"),
        Error::BadStandardDeviation => Some("the standard deviation must not be negative or NaN"),
        Error::BadPositiveDeviation => {
            Some("the standard deviation must be finite and not negative")
        }
        Error::BadRange => Some("low and high must be finite, and high not below low"),
        Error::BadBounds => Some("high must not be below low"),
        _ => None,
    };
    Refused { reason, ..refused }
}

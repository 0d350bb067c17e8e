//! The chance that streams which start at random points of one cycle overlap.

use std::f64::consts::LOG10_2;
use std::fmt;

use num_bigint::BigInt;
use num_traits::Signed;
use serde::Serialize;

use super::logarithms::{log2, power_of_ten};
use crate::{Result, ensure, invalid, text};

/// The chance that any two of the streams share a value.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Overlap {
    /// The chance; 0 where it is below the range of an `f64`.
    pub probability: f64,
    /// Its base-10 logarithm; null in JSON for a single stream.
    pub log10_probability: f64,
}

/// The base-2 logarithm of a count such as `2^64` or `1e15`.
fn log2_of(count: &str, what: &str) -> Result<f64> {
    let exact = text::integer(count)
        .map(|count: BigInt| if count.is_positive() { log2(&count) } else { f64::NAN });
    let log2 =
        exact.or_else(|error| text::real(count).map(f64::log2).map_err(|_| error.about(what)))?;
    ensure!(log2 >= 0.0 && log2.is_finite(), "{what} must be at least 1, and finite");
    Ok(log2)
}

/// `1 - (1 - m l / period)^(m - 1)`, from base-2 logarithms.
fn chance(streams: f64, length: f64, period: f64) -> Overlap {
    let (covered, others) = (
        streams + length - period,
        streams + (-(-streams).exp2()).ln_1p() / std::f64::consts::LN_2,
    );
    let log2_rate = others
        + if covered < -60.0 { covered } else { (-(-covered.exp2().min(1.0)).ln_1p()).log2() };
    let log2_chance = match log2_rate {
        _ if streams == 0.0 => f64::NEG_INFINITY,
        ..-60.0 => log2_rate,
        _ => (-(-log2_rate.exp2()).exp_m1()).log2(),
    };
    Overlap { probability: log2_chance.exp2(), log10_probability: log2_chance * LOG10_2 }
}

/// For `streams` streams of `length` values each on a cycle of `period`, all given as text.
pub fn overlap(streams: &str, length: &str, period: &str) -> Result<Overlap> {
    Ok(chance(
        log2_of(streams, "the number of streams")?,
        log2_of(length, "the length")?,
        log2_of(period, "the period")?,
    ))
}

/// The same on an engine's period. For an engine with many cycles, such as one for each key, it is an upper bound.
pub fn overlap_of_engine(name: &str, streams: &str, length: &str) -> Result<Overlap> {
    let stated = text::engine(name)?.info().period;
    let exponent = stated
        .split_once("2^")
        .and_then(|(_, rest)| rest.split(['-', ')', ' ']).next()?.parse::<f64>().ok());
    let period =
        exponent.ok_or_else(|| invalid!("the period of {name} is not known: give --period"))?;
    // Eight lanes are eight streams of an eighth of the length, all on one cycle.
    let lanes = if stated.starts_with("8(") { 3.0 } else { 0.0 };
    Ok(chance(
        log2_of(streams, "the number of streams")?,
        log2_of(length, "the length")? + lanes,
        period,
    ))
}

impl fmt::Display for Overlap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "The chance that any two streams overlap: {}",
            power_of_ten(self.log10_probability)
        )
    }
}

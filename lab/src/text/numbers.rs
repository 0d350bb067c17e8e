//! The one syntax of numbers: `1000000`, `1_000_000`, `1e6`, `0xf4240`, `10^6`, and sums such as `2^31-1`.

use std::collections::BTreeSet;

use lanerng::Distance;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use crate::{Result, ensure, invalid};

/// Powers of two go up to this exponent, and other numbers up to as many characters.
const LONGEST: usize = 100_000;
/// The power of ten that is about 2^`LONGEST`.
const HIGHEST_EXPONENT: u32 = 30_103;

/// Digits, with underscores between them.
fn digits(text: &str, radix: u32) -> Option<BigInt> {
    let plain = |group: &str| !group.is_empty() && group.chars().all(|digit| digit.is_digit(radix));
    text.split('_').all(plain).then(|| BigInt::parse_bytes(text.as_bytes(), radix)).flatten()
}

pub fn without_hex_prefix(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or(text.strip_prefix("0X"))
}

/// The exact value of `1500`, `1_500`, `1500.0` or `1.5e3`, if that is whole. It takes no sign.
pub fn decimal(text: &str) -> Option<BigInt> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = i64::from(exponent.parse::<i32>().ok()?) - places.replace('_', "").len() as i64;
    let size = u32::try_from(exponent.abs()).ok().filter(|&size| size <= HIGHEST_EXPONENT)?;
    let (value, scale) = (digits(&format!("{whole}{places}"), 10)?, BigInt::from(10).pow(size));
    if exponent >= 0 {
        return Some(value * scale);
    }
    let (quotient, remainder) = value.div_rem(&scale);
    remainder.is_zero().then_some(quotient)
}

/// The base and the exponent of `2^30` or `2**30`.
fn power(text: &str) -> Option<(&str, &str)> {
    text.split_once('^').or(text.split_once("**"))
}

/// The terms of a sum, each with its sign. The sign in `1e+6` starts none.
fn terms(sum: &str) -> Vec<&str> {
    let (mut terms, mut start) = (Vec::new(), 0);
    for (at, _) in sum.match_indices(['+', '-']).filter(|&(at, _)| at > 0) {
        let term = &sum[start..at];
        if !term.ends_with(['e', 'E']) || term.contains(['x', 'X']) {
            terms.push(term);
            start = at;
        }
    }
    terms.push(&sum[start..]);
    terms
}

/// A whole number of any size and sign, in the forms of [`number`].
pub fn integer(text: &str) -> Result<BigInt> {
    let malformed = || {
        invalid!(
            "'{text:.40}' is not a whole number: write it as in 1000, 1_000, 1e6, 0xff or 2^31-1"
        )
    };
    ensure!(text.len() <= LONGEST, "a number has at most {LONGEST} characters");
    let mut sum = BigInt::ZERO;
    for term in terms(text.trim()) {
        let sign = if term.starts_with('-') { -1 } else { 1 };
        let term = term.strip_prefix(['+', '-']).unwrap_or(term);
        let size = match (power(term), without_hex_prefix(term)) {
            (Some((base, exponent)), _) => {
                let (base, exponent) =
                    digits(base, 10).zip(digits(exponent, 10)).ok_or_else(malformed)?;
                ensure!(
                    &exponent * base.bits().max(1) <= (2 * LONGEST).into(),
                    "'{text:.40}' is too large: the limit is 2^{LONGEST}"
                );
                exponent.to_u32().map(|exponent| base.pow(exponent))
            }
            (None, Some(hex)) => digits(hex, 16),
            (None, None) => decimal(term),
        };
        sum += sign * size.ok_or_else(malformed)?;
    }
    Ok(sum)
}

/// A number from 0 to 2^64 - 1: `1000`, `1_000`, `1e6`, `0xff`, `2^30`, or a sum of such terms, as in `2^31-1`.
pub fn number(text: &str) -> Result<u64> {
    u64::try_from(integer(text)?).map_err(|_| invalid!("'{text:.80}' is outside 0 to 2^64-1"))
}

/// A [`number`] in a range. `what` names it in the message.
pub fn number_in(text: &str, range: std::ops::RangeInclusive<u64>, what: &str) -> Result<u64> {
    let value = number(text).map_err(|error| error.about(what))?;
    ensure!(
        range.contains(&value),
        "{what} must be from {} to {}, not {value}",
        range.start(),
        range.end()
    );
    Ok(value)
}

/// A float, a negative power such as `2^-10`, or a whole number of any size in the forms of [`number`].
pub fn real(text: &str) -> Result<f64> {
    let float = || text.trim().replace('_', "").parse().ok().filter(|_| !text.contains("__"));
    let whole = || integer(text).ok()?.to_f64();
    let reciprocal = || {
        let (base, exponent) = power(text.trim())?;
        Some(digits(base, 10)?.to_f64()?.powi(-digits(exponent.strip_prefix('-')?, 10)?.to_i32()?))
    };
    float()
        .or_else(whole)
        .or_else(reciprocal)
        .ok_or_else(|| invalid!("'{text:.40}' is not a number"))
}

/// A [`number`] of bytes, which may end in KiB, MiB, GiB or TiB. As in PractRand, KB and so on mean the same.
pub fn byte_count(text: &str) -> Result<u64> {
    let upper = text.trim().to_ascii_uppercase();
    for (unit, shift) in [("K", 10), ("M", 20), ("G", 30), ("T", 40)] {
        if let Some(count) =
            ["IB", "B", ""].iter().find_map(|ending| upper.strip_suffix(&format!("{unit}{ending}")))
        {
            // A fraction of a unit, as in 1.5GiB, is fine if it makes whole bytes.
            let bytes = real(count).unwrap_or(f64::NAN) * (1_u64 << shift) as f64;
            if count.contains('.') && bytes.fract() == 0.0 && (0.0..1e15).contains(&bytes) {
                return Ok(bytes as u64);
            }
            return Ok(number_in(count, 0..=u64::MAX >> shift, "the size")? << shift);
        }
    }
    number(text)
}

/// Hex words with commas or spaces between them, each with or without `0x`.
pub fn hex_words(text: &str) -> Result<Vec<u64>> {
    let words = text.trim().split(',').flat_map(|part| part.trim().split(' ')).map(|word| {
        let value =
            digits(without_hex_prefix(word).unwrap_or(word), 16).and_then(|value| value.to_u64());
        value.ok_or_else(|| invalid!("'{word:.40}' is not a hex word of at most 64 bits"))
    });
    words.collect()
}

/// Numbers and ranges, as in `1,71-72`, sorted and without repeats: at most `most` of them.
pub fn number_set(text: &str, most: usize) -> Result<Vec<u64>> {
    let mut numbers = BTreeSet::new();
    for part in text.split(',') {
        numbers.extend(range(part)?.take(most + 1));
        ensure!(numbers.len() <= most, "'{text:.40}' lists more than {most} numbers");
    }
    Ok(numbers.into_iter().collect())
}

/// `FIRST-LAST`, or one number. A power less something smaller, as in `2^31-1`, is a number.
fn range(text: &str) -> Result<std::ops::RangeInclusive<u64>> {
    if let Some((first, last)) = text.split_once('-').filter(|(first, _)| !first.trim().is_empty())
    {
        if integer(first)? <= integer(last)? {
            return Ok(number(first)?..=number(last)?);
        }
        ensure!(
            power(first).is_some() && power(last).is_none() && !last.contains('-'),
            "the range '{text:.80}' runs backwards"
        );
    }
    number(text).map(|only| only..=only)
}

/// `I/N`.
pub fn fraction(text: &str) -> Result<(u64, u64)> {
    let (index, count) =
        text.split_once('/').ok_or_else(|| invalid!("'{text:.40}' is not of the form I/N"))?;
    Ok((number(index)?, number(count)?))
}

/// A number of words, up to 2^256.
pub fn distance(text: &str) -> Result<Distance> {
    let (sign, limbs) = integer(text)?.to_u64_digits();
    ensure!(sign != num_bigint::Sign::Minus, "'{text:.40}' is negative");
    Ok(Distance::from_limbs(&limbs)?)
}

//! The classic families, with parameters that the user gives. An LCG starts at its seed; the others
//! fill their tables from the seed sequence.

use lanerng::SeedSequence;
use num_bigint::BigInt;
use num_integer::Integer;

use super::shape::Shape;
use super::stream::{AnySource, from_fn};
use crate::math::recurrence::Recurrence;
use crate::{Result, ensure, invalid, text};

const LONGEST_LAG: u64 = 1 << 17;

pub fn lcg_recurrence([modulus, multiplier, increment]: [&str; 3]) -> Result<Recurrence> {
    Recurrence::new(
        text::integer(modulus)?,
        vec![text::integer(multiplier)?],
        text::integer(increment)?,
    )
}

pub fn mrg_recurrence(parameters: &str) -> Result<Recurrence> {
    let (modulus, multipliers) =
        parameters.split_once(',').ok_or_else(|| invalid!("it takes m,a1,a2,…"))?;
    let unnamed =
        |part: &str, name: &str| text::integer(part.trim().strip_prefix(name).unwrap_or(part));
    let multipliers = multipliers
        .split(',')
        .enumerate()
        .map(|(at, part)| unnamed(part, &format!("a{}=", at + 1)));
    Recurrence::new(unnamed(modulus, "m=")?, multipliers.collect::<Result<_>>()?, BigInt::ZERO)
}

pub fn lcg(parameters: [&str; 3], seed: u64) -> Result<AnySource> {
    congruential(&lcg_recurrence(parameters)?, vec![seed])
}

pub fn mrg(parameters: &str, seed: u64) -> Result<AnySource> {
    let recurrence = mrg_recurrence(parameters)?;
    congruential(&recurrence, table(seed, recurrence.multipliers.len()))
}

/// The recurrence from these `terms` on, the newest first.
fn congruential(recurrence: &Recurrence, mut terms: Vec<u64>) -> Result<AnySource> {
    let word = |value: &BigInt| {
        u64::try_from(value)
            .map_err(|_| invalid!("to give words, the modulus must be at most 2^64"))
    };
    let largest = word(&(&recurrence.modulus - 1))?;
    let (modulus, increment) = (u128::from(largest) + 1, u128::from(word(&recurrence.increment)?));
    let multipliers: Vec<u64> = recurrence.multipliers.iter().map(word).collect::<Result<_>>()?;
    // A division of 128 bits is slow, and seldom needed.
    let reduced = move |value: u128| match (u64::try_from(value), largest.checked_add(1)) {
        _ if modulus.is_power_of_two() => value as u64 & largest,
        (Ok(value), Some(modulus)) => value % modulus,
        _ => (value % modulus) as u64,
    };
    terms.iter_mut().for_each(|term| *term = reduced((*term).into()));
    if increment == 0 && terms.iter().all(|&term| term == 0) {
        terms[0] = 1;
    }
    Ok(from_fn(Shape::up_to(largest), move || {
        let products = multipliers.iter().zip(&terms).map(|(&a, &x)| u128::from(a) * u128::from(x));
        let newest =
            products.fold(increment as u64, |sum, product| reduced(product + u128::from(sum)));
        terms.rotate_right(1);
        terms[0] = newest;
        Ok(newest)
    }))
}

fn table(seed: u64, length: usize) -> Vec<u64> {
    SeedSequence::from_words(&[seed]).words().take(length).collect()
}

/// The longer lag and the shorter.
pub fn lags(typed: [&str; 2]) -> Result<[usize; 2]> {
    let lag = |text| text::number_in(text, 1..=LONGEST_LAG, "a lag").map(|lag| lag as usize);
    let (r, s) = (lag(typed[0])?, lag(typed[1])?);
    ensure!(r != s, "the lags must differ");
    Ok([r.max(s), r.min(s)])
}

/// `x[n] = next(x[n - r], x[n - s])`, from a table that `prepare` has brought into range.
fn lagged(
    shape: Shape,
    typed_lags: [&str; 2],
    seed: u64,
    prepare: impl Fn(usize, u64) -> u64,
    mut next: impl FnMut(u64, u64) -> u64 + Send + 'static,
) -> Result<AnySource> {
    let [length, short] = lags(typed_lags)?;
    let mut ring: Vec<u64> =
        table(seed, length).into_iter().enumerate().map(|(at, word)| prepare(at, word)).collect();
    let (mut oldest, mut middle) = (0, length - short);
    Ok(from_fn(shape, move || {
        let word = next(ring[oldest], ring[middle]);
        ring[oldest] = word;
        [oldest, middle] = [oldest, middle].map(|at| if at + 1 == length { 0 } else { at + 1 });
        Ok(word)
    }))
}

pub fn gfsr(typed_lags: [&str; 2], seed: u64) -> Result<AnySource> {
    // The first word has every bit set, so that no column is zero.
    let prepare = |at, word| if at == 0 { u32::MAX.into() } else { word >> 32 };
    lagged(Shape::BITS_32, typed_lags, seed, prepare, |long, short| long ^ short)
}

pub fn lagged_fibonacci([bits, r, s, operation]: [&str; 4], seed: u64) -> Result<AnySource> {
    let mask = u64::MAX >> (64 - text::number_in(bits, 2..=64, "bits")?);
    let (combine, all_odd): (fn(u64, u64) -> u64, bool) = match operation {
        "add" | "+" => (u64::wrapping_add, false),
        "sub" | "-" => (u64::wrapping_sub, false),
        "mul" | "*" => (u64::wrapping_mul, true),
        _ => return Err(text::unknown("operation", operation, ["add", "sub", "mul"])),
    };
    let prepare = |at, word| word & mask | u64::from(at == 0 || all_odd);
    lagged(Shape::up_to(mask), [r, s], seed, prepare, move |long, short| {
        combine(long, short) & mask
    })
}

/// The recurrence of an additive or subtractive `lfib:…`, as a sum that is 0: the offset and the sign of each term, the
/// newest last.
pub fn additive_recurrence([_, r, s, operation]: [&str; 4]) -> Result<[(usize, i32); 3]> {
    let sign = match operation {
        "add" | "+" => 1,
        "sub" | "-" => -1,
        _ => return Err(invalid!("this needs the operation add or sub")),
    };
    let [long, short] = lags([r, s])?;
    Ok([(0, 1), (long - short, sign), (long, -1)])
}

pub fn subtract_with_borrow([base, r, s]: [&str; 3], seed: u64) -> Result<AnySource> {
    let largest = u64::try_from(text::integer(base)? - 1).ok().filter(|&largest| largest > 0);
    let largest = largest.ok_or_else(|| invalid!("the base must be from 2 to 2^64"))?;
    let (base, mut borrow) = (i128::from(largest) + 1, 0);
    let prepare = |at, word| if at == 0 { 1 } else { i128::from(word).mod_floor(&base) as u64 };
    lagged(Shape::up_to(largest), [r, s], seed, prepare, move |long, short| {
        let difference = i128::from(short) - i128::from(long) - borrow;
        borrow = (difference < 0).into();
        (difference + borrow * base) as u64
    })
}

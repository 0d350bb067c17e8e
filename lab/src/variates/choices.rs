//! The `--dist`s that take more than a row of the table: integers, weights and arrangements.

use super::arguments::{Arguments, reals};
use super::cdf;
use super::sampler::{Kind, Variates};
use crate::{Result, invalid, text};
use lanerng::dist::{AliasEntry, Weighted};
use lanerng::{DynRng, dist};
use self_cell::{MutBorrow, self_cell};

const LONGEST_ARRANGEMENT: u64 = 1 << 27;

pub fn below(arguments: &Arguments<'_>) -> Result<Variates> {
    match arguments.integer(0)? {
        ..1 => Err(lanerng::Error::BadBound.into()),
        bound => integers(0, bound - 1),
    }
}

pub fn between(arguments: &Arguments<'_>) -> Result<Variates> {
    // Far outside every type already, and the width cannot overflow.
    let end = |index| arguments.integer(index).map(|end| end.clamp(i128::MIN / 4, i128::MAX / 4));
    integers(end(0)?, end(1)?)
}

/// The smallest type that holds the range, as a C program would choose.
fn integers(low: i128, high: i128) -> Result<Variates> {
    let cdf = cdf::formula(move |k| (k + 1.0 - low as f64) / (high - low + 1) as f64);
    Ok(if let (Ok(low), Ok(high)) = (u32::try_from(low), u32::try_from(high)) {
        Variates::count(dist::Integers::between(low, high)?, cdf)
    } else if let (Ok(low), Ok(high)) = (u64::try_from(low), u64::try_from(high)) {
        Variates::count(dist::Integers::between(low, high)?, cdf)
    } else if let (Ok(low), Ok(high)) = (i32::try_from(low), i32::try_from(high)) {
        Variates::of(Kind::Signed, dist::Integers::between(low, high)?, |value| value as u64, cdf)
    } else if let (Ok(low), Ok(high)) = (i64::try_from(low), i64::try_from(high)) {
        Variates::of(Kind::Signed, dist::Integers::between(low, high)?, |value| value as u64, cdf)
    } else {
        return Err(invalid!("the range must fit a 64-bit integer, signed or unsigned"));
    })
}

self_cell!(
    /// A `Weighted`, with the table that it borrows.
    struct WithTable {
        owner: MutBorrow<Vec<AliasEntry>>,
        #[covariant]
        dependent: Weighted,
    }
);

pub fn weighted(weights: &str) -> Result<Variates> {
    let weights = reals(weights)?;
    let table = MutBorrow::new(vec![AliasEntry::default(); weights.len()]);
    let choice = WithTable::try_new(table, |table| Weighted::new(&weights, table.borrow_mut()))?;
    let fill = move |rng: &mut DynRng, out: &mut [u64]| {
        out.fill_with(|| rng.sample(choice.borrow_dependent()) as u64)
    };
    let cdf = cdf::discrete(statrs::distribution::Categorical::new(&weights))
        .filter(|_| weights.iter().sum::<f64>().is_finite());
    Ok(Variates::by_fill(Kind::Unsigned, cdf, fill))
}

pub fn shuffle(arguments: &Arguments<'_>) -> Result<Variates> {
    let size = text::number_in(arguments.text(0), 1..=LONGEST_ARRANGEMENT, "N")?;
    Ok(arrangements(size, |rng, values| {
        values.iter_mut().zip(0..).for_each(|(value, index)| *value = index);
        rng.shuffle(values);
    }))
}

pub fn sample(arguments: &Arguments<'_>) -> Result<Variates> {
    let population = text::number_in(arguments.text(0), 1..=u64::MAX, "N")?;
    let size = text::number_in(arguments.text(1), 1..=population.min(LONGEST_ARRANGEMENT), "K")?;
    Ok(arrangements(size, move |rng, values| {
        rng.sample_distinct(population, values).expect("K is at most N")
    }))
}

/// The values of one arrangement after another.
fn arrangements(size: u64, arrange: impl Fn(&mut DynRng, &mut [u64]) + Send + 'static) -> Variates {
    let draw = move |rng: &mut DynRng, out: &mut [u64]| {
        out.chunks_exact_mut(size as usize).for_each(|values| arrange(rng, values));
    };
    Variates { group: Some(size), ..Variates::in_groups(Kind::Unsigned, size as usize, draw) }
}

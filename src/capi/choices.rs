//! Weighted choices, shuffles and samples.

use core::mem::MaybeUninit;

use super::distributions::lanerng_prepared_u64;
use super::handle::Handle;
use super::pointers::{Input, Output, Untyped};
use super::prepared_tables::{WideIndices, prepare_table};
use super::refusals::refuse;
use super::variates::{fill, sample};
use super::{lanerng_status, status};
use crate::Error;
use crate::dist::{AliasEntry, Weighted};

/// Builds an alias table of `count` entries from as many weights: finite, none negative and one positive.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_alias_build(
    weights: Input<f64>,
    count: usize,
    mut table: Output<AliasEntry>,
) -> lanerng_status {
    // SAFETY: `count` is the length of both arrays.
    let (weights, table) = unsafe { (weights.array(count), table.array(count)) };
    status(|| Weighted::new(weights?, table?).map(drop))
}

pub(super) fn weighted(table: Result<&[AliasEntry], Error>) -> Result<Weighted<'_>, Error> {
    match table? {
        [] => Err(Error::BadWeights),
        table => Ok(Weighted(table)),
    }
}

/// An index with a probability proportional to its weight in the table. An error goes to the error handler, and
/// then gives `SIZE_MAX`.
///
/// In NumPy: `choice(count, p=weights / sum(weights))`. In C++: `discrete_distribution(weights)`. Example:
/// `lanerng_alias_build(weights, 3, table); size_t index = lanerng_weighted(rng, table, 3);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_weighted(rng: Handle, table: Input<AliasEntry>, count: usize) -> usize {
    // SAFETY: `count` is the length of `table`.
    sample(rng, weighted(unsafe { table.array(count) }), |error| {
        refuse(c"lanerng_weighted", error, usize::MAX)
    })
}

/// `n` values of `lanerng_weighted`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_fill_weighted(
    rng: Handle,
    table: Input<AliasEntry>,
    count: usize,
    mut out: Output<usize>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `count` is the length of `table`, and `n` that of `out`.
    let (table, out) = unsafe { (table.array(count), out.array(n)) };
    fill(rng, weighted(table), out)
}

/// Prepares `lanerng_weighted`. The table must stay where it is, unchanged, for as long as `out` is used.
/// Another process must prepare its own copy of the table: it is refused otherwise.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_prepare_weighted(
    table: Input<AliasEntry>,
    count: usize,
    out: Output<lanerng_prepared_u64>,
) -> lanerng_status {
    // SAFETY: `count` is the length of `table`.
    prepare_table::<WideIndices, _>(
        weighted(unsafe { table.array(count) }).map(|choice| choice.0),
        out,
    )
}

/// Puts `n` items of `size` bytes each in a uniformly random order.
///
/// In NumPy: `shuffle(items)`. In C++: `std::shuffle`. Example: `lanerng_shuffle(rng, cards, 52, sizeof cards[0]);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_shuffle(
    mut rng: Handle,
    mut items: Untyped,
    n: usize,
    size: usize,
) -> lanerng_status {
    status(|| {
        let rng = rng.generator()?;
        let length = n.checked_mul(size).ok_or(Error::BadArgument)?;
        // SAFETY: `items` holds `n` items of `size` bytes, whose padding may be uninitialised.
        let bytes = unsafe { items.array::<MaybeUninit<u8>>(length) }?;
        match size {
            0 => return Err(Error::BadArgument),
            4 => rng.shuffle(bytes.as_chunks_mut::<4>().0),
            8 => rng.shuffle(bytes.as_chunks_mut::<8>().0),
            _ => rng.shuffle_with(n, |last, other| {
                if other < last {
                    let (front, back) = bytes.split_at_mut(last * size);
                    front[other * size..][..size].swap_with_slice(&mut back[..size]);
                }
            }),
        }
        Ok(())
    })
}

/// `n` different integers below `population`, every selection and order equally likely.
///
/// In NumPy: `choice(population, n, replace=False)`. In C++: `std::sample`, which keeps the population's order.
/// Example: `lanerng_sample_distinct(rng, 49, balls, 6);`
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_sample_distinct(
    mut rng: Handle,
    population: u64,
    mut out: Output<u64>,
    n: usize,
) -> lanerng_status {
    // SAFETY: `n` is the length of `out`.
    let out = unsafe { out.array(n) };
    status(|| rng.generator()?.sample_distinct(population, out?))
}

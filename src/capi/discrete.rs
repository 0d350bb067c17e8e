//! Discrete distributions, shuffles and samples.

use core::ffi::c_void;
use core::mem::MaybeUninit;

use super::handle::{generator, lanerng_rng};
use super::variates::{fill, sample};
use super::{array, array_mut, lanerng_status, status};
use crate::Error;
use crate::dist::{AliasEntry, Bernoulli, Binomial, Geometric, Integers, Poisson, Weighted};

/// An unbiased integer from 0 to `bound - 1`; 0 on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_below_u32(rng: *mut lanerng_rng, bound: u32) -> u32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Integers::below(bound), 0) }
}

/// `n` values of `lanerng_below_u32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_below_u32(
    rng: *mut lanerng_rng,
    bound: u32,
    out: *mut u32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Integers::below(bound), out, n) }
}

/// An unbiased integer from 0 to `bound - 1`; 0 on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_below_u64(rng: *mut lanerng_rng, bound: u64) -> u64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Integers::below(bound), 0) }
}

/// `n` values of `lanerng_below_u64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_below_u64(
    rng: *mut lanerng_rng,
    bound: u64,
    out: *mut u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Integers::below(bound), out, n) }
}

/// An unbiased integer from `low` to `high`, both included; `low` on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_between_u32(rng: *mut lanerng_rng, low: u32, high: u32) -> u32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Integers::between(low, high), low) }
}

/// `n` values of `lanerng_between_u32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_between_u32(
    rng: *mut lanerng_rng,
    low: u32,
    high: u32,
    out: *mut u32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Integers::between(low, high), out, n) }
}

/// An unbiased integer from `low` to `high`, both included; `low` on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_between_u64(rng: *mut lanerng_rng, low: u64, high: u64) -> u64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Integers::between(low, high), low) }
}

/// `n` values of `lanerng_between_u64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_between_u64(
    rng: *mut lanerng_rng,
    low: u64,
    high: u64,
    out: *mut u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Integers::between(low, high), out, n) }
}

/// An unbiased integer from `low` to `high`, both included; `low` on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_between_i32(rng: *mut lanerng_rng, low: i32, high: i32) -> i32 {
    // SAFETY: the terms.
    unsafe { sample(rng, Integers::between(low, high), low) }
}

/// `n` values of `lanerng_between_i32`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_between_i32(
    rng: *mut lanerng_rng,
    low: i32,
    high: i32,
    out: *mut i32,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Integers::between(low, high), out, n) }
}

/// An unbiased integer from `low` to `high`, both included; `low` on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_between_i64(rng: *mut lanerng_rng, low: i64, high: i64) -> i64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Integers::between(low, high), low) }
}

/// `n` values of `lanerng_between_i64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_between_i64(
    rng: *mut lanerng_rng,
    low: i64,
    high: i64,
    out: *mut i64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Integers::between(low, high), out, n) }
}

/// Poisson, for means up to 2^63; `UINT64_MAX` on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_poisson_u64(rng: *mut lanerng_rng, mean: f64) -> u64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Poisson::new(mean), u64::MAX) }
}

/// `n` values of `lanerng_poisson_u64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_poisson_u64(
    rng: *mut lanerng_rng,
    mean: f64,
    out: *mut u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Poisson::new(mean), out, n) }
}

/// Binomial; `UINT64_MAX` on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_binomial_u64(rng: *mut lanerng_rng, trials: u64, p: f64) -> u64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Binomial::new(trials, p), u64::MAX) }
}

/// `n` values of `lanerng_binomial_u64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_binomial_u64(
    rng: *mut lanerng_rng,
    trials: u64,
    p: f64,
    out: *mut u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Binomial::new(trials, p), out, n) }
}

/// The number of failures before the first success; `UINT64_MAX` on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_geometric_u64(rng: *mut lanerng_rng, p: f64) -> u64 {
    // SAFETY: the terms.
    unsafe { sample(rng, Geometric::new(p), u64::MAX) }
}

/// `n` values of `lanerng_geometric_u64`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_geometric_u64(
    rng: *mut lanerng_rng,
    p: f64,
    out: *mut u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, Geometric::new(p), out, n) }
}

/// True with probability `p`; false on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_bernoulli(rng: *mut lanerng_rng, p: f64) -> bool {
    // SAFETY: the terms.
    unsafe { sample(rng, Bernoulli::new(p), false) }
}

/// `n` values of `lanerng_bernoulli`, as bytes 0 and 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_bernoulli(
    rng: *mut lanerng_rng,
    p: f64,
    out: *mut u8,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe {
        Bernoulli::new(p)?.fill_as(generator(rng)?, array_mut(out, n)?);
        Ok(())
    })
}

/// Builds an alias table of `count` entries from as many weights: finite, none negative and one positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_alias_build(
    weights: *const f64,
    count: usize,
    table: *mut AliasEntry,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { Weighted::new(array(weights, count)?, array_mut(table, count)?).map(drop) })
}

unsafe fn weighted<'a>(table: *const AliasEntry, count: usize) -> Result<Weighted<'a>, Error> {
    // SAFETY: the terms.
    Some(unsafe { array(table, count)? })
        .filter(|table| !table.is_empty())
        .map(Weighted)
        .ok_or(Error::BadWeights)
}

/// An index with a probability proportional to its weight in the table; `SIZE_MAX` on error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_weighted(
    rng: *mut lanerng_rng,
    table: *const AliasEntry,
    count: usize,
) -> usize {
    // SAFETY: the terms.
    unsafe { sample(rng, weighted(table, count), usize::MAX) }
}

/// `n` values of `lanerng_weighted`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_fill_weighted(
    rng: *mut lanerng_rng,
    table: *const AliasEntry,
    count: usize,
    out: *mut usize,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { fill(rng, weighted(table, count), out, n) }
}

/// Puts `n` items of `size` bytes each in a uniformly random order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_shuffle(
    rng: *mut lanerng_rng,
    items: *mut c_void,
    n: usize,
    size: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    let (rng, bytes) = unsafe {
        (
            generator(rng),
            n.checked_mul(size)
                .ok_or(Error::BadArgument)
                .and_then(|len| array_mut(items.cast::<MaybeUninit<u8>>(), len)),
        )
    };
    status(|| {
        let (rng, bytes) = (rng?, bytes?);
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
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_sample_distinct(
    rng: *mut lanerng_rng,
    population: u64,
    out: *mut u64,
    n: usize,
) -> lanerng_status {
    // SAFETY: the terms.
    status(|| unsafe { generator(rng)?.sample_distinct(population, array_mut(out, n)?) })
}

//! The values of the library's `sample_distinct`, faster by way of the heap.
//!
//! For up to a quarter of the population, the library draws as many integers as it lacks, until it has enough different
//! ones. It sorts them all in each round, because it has no other memory.

use lanerng::dist::Integers;
use lanerng::{DynRng, Error};

use crate::values::zeros;

/// A smaller sample is sorted in no time.
const LEAST_SAMPLE: usize = 32;
/// Up to this population for each integer of the sample, a bit for each member is quicker than sorting.
const MOST_BITS_EACH: u64 = 256;
/// The library's, after which it takes the source to be stuck.
const MOST_ROUNDS: u32 = 64;

pub fn sample(rng: &mut Box<DynRng>, population: u64, out: &mut [u64]) -> Result<(), Error> {
    if out.len() < LEAST_SAMPLE || population / 4 < out.len() as u64 {
        return rng.sample_distinct(population, out);
    }
    let start = rng.clone();
    let is_dense = population / MOST_BITS_EACH <= out.len() as u64;
    let is_whole = if is_dense {
        by_marking(rng, population, out)?
    } else {
        by_merging(rng, population, out)?
    };
    if !is_whole {
        *rng = start;
        return rng.sample_distinct(population, out);
    }
    rng.shuffle(out);
    Ok(())
}

/// As in the library, the width of the words depends on the population.
fn fill_below(rng: &mut DynRng, population: u64, out: &mut [u64]) -> Result<(), Error> {
    let Ok(narrow) = u32::try_from(population) else {
        rng.fill_with(&Integers::below(population)?, out);
        return Ok(());
    };
    let (integers, mut room) = (Integers::below(narrow)?, [0; 256]);
    for piece in out.chunks_mut(room.len()) {
        rng.fill_with(&integers, &mut room[..piece.len()]);
        piece.iter_mut().zip(&room).for_each(|(wide, &narrow)| *wide = narrow.into());
    }
    Ok(())
}

/// Leaves the sample in order, and says whether it is whole.
fn by_marking(rng: &mut DynRng, population: u64, out: &mut [u64]) -> Result<bool, Error> {
    let (mut marks, mut lacking): (Vec<u64>, _) =
        (zeros(population.div_ceil(64) as usize)?, out.len());
    for _ in 0..MOST_ROUNDS {
        let drawn = &mut out[..lacking];
        fill_below(rng, population, drawn)?;
        for &member in drawn.iter() {
            let (word, bit) = (&mut marks[(member / 64) as usize], 1 << (member % 64));
            lacking -= usize::from(*word & bit == 0);
            *word |= bit;
        }
        if lacking == 0 {
            break;
        }
    }
    let mut places = out.iter_mut();
    for (first, mut word) in (0..).step_by(64).zip(marks) {
        while word != 0
            && let Some(place) = places.next()
        {
            *place = first + u64::from(word.trailing_zeros());
            word &= word - 1;
        }
    }
    Ok(lacking == 0)
}

/// The same. Few integers are drawn twice here, and a stable sort merges those few with the rest in one pass.
fn by_merging(rng: &mut DynRng, population: u64, out: &mut [u64]) -> Result<bool, Error> {
    let mut distinct = 0;
    for _ in 0..MOST_ROUNDS {
        fill_below(rng, population, &mut out[distinct..])?;
        if distinct == 0 {
            out.sort_unstable()
        } else {
            out.sort()
        }
        distinct = 1;
        for at in 1..out.len() {
            out[distinct] = out[at];
            distinct += usize::from(out[distinct] != out[distinct - 1]);
        }
        if distinct == out.len() {
            return Ok(true);
        }
    }
    Ok(false)
}

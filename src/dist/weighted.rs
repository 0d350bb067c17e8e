//! Weighted choice by Walker's alias method, in memory that the caller owns.

use super::require;
use super::sampler::Sampler;
use crate::Error;
use crate::simd::environment::isolated;
use crate::stream::WordSource;

/// One column of an alias table. Its fields are private to the library.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct AliasEntry {
    threshold: u64,
    alias: u64,
}

/// Index `i` with a probability proportional to weight `i`, in constant time from one `u64`.
///
/// Among `n` weights, each probability is within `n 2^-60` of its share. A weight of 0 is never drawn.
///
/// ```
/// use lanerng::{Rng, dist::{AliasEntry, Weighted}};
///
/// let mut table = [AliasEntry::default(); 3];
/// let die = Weighted::new(&[1.0, 0.0, 3.0], &mut table)?;
/// assert_ne!(<Rng>::new(1).sample(&die), 1);
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Weighted<'a>(pub(crate) &'a [AliasEntry]);

impl<'a> Weighted<'a> {
    /// Builds the table in the front of `table`, which needs an entry per weight. The weights must be
    /// finite, none negative and one positive.
    pub fn new(weights: &[f64], table: &'a mut [AliasEntry]) -> Result<Self, Error> {
        isolated(move || Self::build(weights, table))
    }

    fn build(weights: &[f64], table: &'a mut [AliasEntry]) -> Result<Self, Error> {
        let largest = weights.iter().fold(0.0, |largest: f64, &weight| largest.max(weight));
        require(
            largest > 0.0 && weights.iter().all(|&weight| weight >= 0.0 && weight.is_finite()),
            Error::BadWeights,
        )?;
        let table = table.get_mut(..weights.len()).ok_or(Error::MemoryTooSmall)?;

        // Whole units of mass make the sums exact, so no column is left over through rounding.
        let column_bits = 63 - (weights.len() as u64).next_power_of_two().ilog2();
        let total = (weights.len() as u64) << column_bits;
        let units = |weight: f64| u128::from((weight / largest * (1_u64 << 63) as f64) as u64);
        let all_units: u128 = weights.iter().map(|&weight| units(weight)).sum();
        let (mut unassigned, mut heaviest) = (total, 0);
        for (index, (entry, &weight)) in table.iter_mut().zip(weights).enumerate() {
            *entry = AliasEntry {
                threshold: (units(weight) * u128::from(total) / all_units) as u64,
                alias: index as u64,
            };
            unassigned -= entry.threshold;
            heaviest = if weight == largest { index } else { heaviest };
        }
        table[heaviest].threshold += unassigned;

        top_up(table, 1 << column_bits);
        for entry in table.iter_mut() {
            // A full column wraps to 0, and is its own alias.
            entry.threshold <<= 64 - column_bits;
        }
        Ok(Self(table))
    }

    /// The index that `word` chooses.
    #[inline(always)]
    pub(crate) fn index(self, word: u64) -> usize {
        let product = u128::from(word) * self.0.len() as u128;
        let column = (product >> 64) as usize;
        let AliasEntry { threshold, alias } = self.0[column];
        core::hint::select_unpredictable((product as u64) < threshold, column, alias as usize)
    }
}

/// Fills each column that holds less than `full` from one that holds more.
fn top_up(table: &mut [AliasEntry], full: u64) {
    let mut donor = 0;
    for start in 0..table.len() {
        let mut short = start;
        // A donor that falls short is topped up at once if the sweep has passed it, else in its turn.
        while short <= start && table[short].threshold < full {
            while table[donor].threshold <= full {
                donor += 1;
            }
            table[short].alias = donor as u64;
            table[donor].threshold -= full - table[short].threshold;
            short = donor;
        }
    }
}

impl Sampler for Weighted<'_> {
    type Value = usize;
    const USES_FLOATS: bool = false;

    #[inline]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> usize {
        self.index(source.draw_u64())
    }
}

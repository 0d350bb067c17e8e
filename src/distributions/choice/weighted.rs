//! Weighted choice by Walker's alias method, in memory that the caller owns.

use crate::Error;
use crate::sampling::distribution::distribution;
use crate::sampling::sampler::Sampler;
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
/// Among `n` weights, each probability is within `n 2^-60` of its share. A weight of 0 is never drawn. It is NumPy's
/// `choice(len(weights), p=weights / sum(weights))` and C++'s `discrete_distribution(weights)`.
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
        let largest = largest_weight(weights).ok_or(Error::BadWeights)?;
        let table = table.get_mut(..weights.len()).ok_or(Error::MemoryTooSmall)?;
        isolated(|| build_aliases(&|index| weights[index], largest, table));
        Ok(Self(table))
    }

    /// The index that `word` chooses.
    #[inline(always)]
    pub(crate) fn index(self, word: u64) -> usize {
        choose(self.0, word)
    }
}

/// The largest of `weights`, if they are finite, none negative and one positive. It compares bits, so a NaN cannot trap.
#[inline]
pub fn largest_weight(weights: &[f64]) -> Option<f64> {
    let bits = weights.iter().map(|weight| weight.to_bits());
    let largest =
        bits.fold(
            0,
            |largest, bits| if bits == (-0_f64).to_bits() { largest } else { bits.max(largest) },
        );
    (1..f64::INFINITY.to_bits()).contains(&largest).then_some(f64::from_bits(largest))
}

/// An entry of a table that is an alias table, and may be more.
pub trait HoldsAlias {
    fn alias(&self) -> &AliasEntry;
    fn alias_mut(&mut self) -> &mut AliasEntry;
}

impl HoldsAlias for AliasEntry {
    #[inline(always)]
    fn alias(&self) -> &AliasEntry {
        self
    }

    fn alias_mut(&mut self) -> &mut AliasEntry {
        self
    }
}

/// Gives each entry of `table` its `weight`, of which `largest` is the largest.
pub fn build_aliases(weight: &dyn Fn(usize) -> f64, largest: f64, table: &mut [impl HoldsAlias]) {
    // Whole units of mass make the sums exact, so no column is left over through rounding.
    let column_bits = 63 - (table.len() as u64).next_power_of_two().ilog2();
    let total = (table.len() as u64) << column_bits;
    let units = |weight: f64| u128::from((weight / largest * (1_u64 << 63) as f64) as u64);
    let all_units: u128 = (0..table.len()).map(|index| units(weight(index))).sum();
    let (mut unassigned, mut heaviest) = (total, 0);
    for (index, entry) in table.iter_mut().enumerate() {
        let weight = weight(index);
        let threshold = (units(weight) * u128::from(total) / all_units) as u64;
        *entry.alias_mut() = AliasEntry { threshold, alias: index as u64 };
        unassigned -= threshold;
        heaviest = if weight == largest { index } else { heaviest };
    }
    table[heaviest].alias_mut().threshold += unassigned;

    top_up(table, 1 << column_bits);
    for entry in table {
        // A full column wraps to 0, and is its own alias.
        entry.alias_mut().threshold <<= 64 - column_bits;
    }
}

/// Fills each column that holds less than `full` from one that holds more.
fn top_up(table: &mut [impl HoldsAlias], full: u64) {
    let mut donor = 0;
    for start in 0..table.len() {
        let mut short = start;
        // A donor that falls short is topped up at once if the sweep has passed it, else in its turn.
        while short <= start && table[short].alias().threshold < full {
            while table[donor].alias().threshold <= full {
                donor += 1;
            }
            table[short].alias_mut().alias = donor as u64;
            table[donor].alias_mut().threshold -= full - table[short].alias().threshold;
            short = donor;
        }
    }
}

/// The index that `word` chooses.
#[inline(always)]
pub fn choose(table: &[impl HoldsAlias], word: u64) -> usize {
    let product = u128::from(word) * table.len() as u128;
    let column = (product >> 64) as usize;
    let AliasEntry { threshold, alias } = *table[column].alias();
    core::hint::select_unpredictable((product as u64) < threshold, column, alias as usize)
}

distribution!(Weighted<'_> => usize);

impl Sampler for Weighted<'_> {
    type Value = usize;
    const USES_FLOATS: bool = false;

    #[inline]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> usize {
        self.index(source.draw_u64())
    }
}

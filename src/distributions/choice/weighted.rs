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
        isolated(|| build_aliases(|index| weights[index], largest, table));
        Ok(Self(table))
    }

    /// Uses again a `table` that [`new`](Self::new) has built, with exactly its entries.
    pub fn from_table(table: &'a [AliasEntry]) -> Result<Self, Error> {
        if table.is_empty() { Err(Error::BadWeights) } else { Ok(Self(table)) }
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
pub fn build_aliases(weight: impl Fn(usize) -> f64, largest: f64, table: &mut [impl HoldsAlias]) {
    // Whole units of mass make the sums exact, so no column is left over through rounding.
    let column_bits = 63 - (table.len() as u64).next_power_of_two().ilog2();
    let total = (table.len() as u64) << column_bits;
    let (mut all_units, mut heaviest) = (0, 0);
    for (index, entry) in table.iter_mut().enumerate() {
        let weight = weight(index);
        // The signed conversion is one instruction, and holds all but the largest.
        let mut units = (weight / largest * (1_u64 << 63) as f64) as i64 as u64;
        if weight == largest {
            (units, heaviest) = (1 << 63, index);
        }
        *entry.alias_mut() = AliasEntry { threshold: units, alias: index as u64 };
        all_units += u128::from(units);
    }
    let (share_of, mut unassigned) = (rescaling(total, all_units), total);
    for entry in table.iter_mut().map(HoldsAlias::alias_mut) {
        entry.threshold = share_of(entry.threshold);
        unassigned -= entry.threshold;
    }
    table[heaviest].alias_mut().threshold += unassigned;

    top_up(table, 1 << column_bits);
    for entry in table {
        // A full column wraps to 0, and is its own alias.
        entry.alias_mut().threshold <<= 64 - column_bits;
    }
}

/// `units * total / all_units`, rounded down, without a division for each. Neither factor is above 2^63, or `all_units` below.
fn rescaling(total: u64, all_units: u128) -> impl Fn(u64) -> u64 {
    let ratio = u64::try_from((u128::from(total) << 64) / all_units).unwrap_or(u64::MAX);
    move |units| {
        // It is at most 1 too small.
        let estimate = ((u128::from(units) * u128::from(ratio)) >> 64) as u64;
        let remainder = u128::from(units) * u128::from(total) - u128::from(estimate) * all_units;
        estimate + u64::from(remainder >= all_units)
    }
}

/// The columns that one mask covers.
const SPAN: usize = u64::BITS as usize;

/// A bit for each column from `first` on whose threshold is below `limit`. A branch on each could not be predicted.
fn columns_below(table: &[impl HoldsAlias], first: usize, limit: u64) -> u64 {
    let bit =
        |(at, entry): (usize, &_)| u64::from(HoldsAlias::alias(entry).threshold < limit) << at;
    match table[first..].first_chunk::<SPAN>() {
        Some(span) => span.iter().enumerate().map(bit).sum(),
        None => table[first..].iter().enumerate().map(bit).sum(),
    }
}

/// Fills each column that holds less than `full` from one that holds more. Both kinds are taken in order.
fn top_up(table: &mut [impl HoldsAlias], full: u64) {
    // The masses sum exactly, so the donors last as long as the columns that are short.
    let (mut donors, mut donors_end) = (0_u64, 0);
    for first in (0..table.len()).step_by(SPAN) {
        let mut shorts = columns_below(table, first, full);
        while shorts != 0 {
            let start = first + shorts.trailing_zeros() as usize;
            shorts &= shorts - 1;
            let mut short = start;
            loop {
                while donors == 0 {
                    donors = !columns_below(table, donors_end, full + 1);
                    donors_end += SPAN;
                }
                let donor = donors_end - SPAN + donors.trailing_zeros() as usize;
                table[short].alias_mut().alias = donor as u64;
                let left = table[donor].alias().threshold - (full - table[short].alias().threshold);
                table[donor].alias_mut().threshold = left;
                donors &= donors - u64::from(left <= full);
                // A donor that falls short is topped up at once if the sweep has passed it, else in its turn.
                if (left < full) & (donor < start) {
                    short = donor;
                    continue;
                }
                shorts |= u64::from((left < full) & (donor < first + SPAN)) << (donor % SPAN);
                break;
            }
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

/// Against the plain sweep, on tables of several spans.
#[test]
fn columns_are_topped_up_in_order() {
    let (mut rng, full) = (<crate::Rng>::new(1), 8);
    for length in 1..400 {
        let mut table: Vec<_> =
            (0..length).map(|alias| AliasEntry { threshold: 0, alias }).collect();
        (0..length * full).for_each(|_| table[(rng.next_u64() % length) as usize].threshold += 1);
        let (mut expected, mut donor) = (table.clone(), 0);
        for start in 0..expected.len() {
            let mut short = start;
            while short <= start && expected[short].threshold < full {
                while expected[donor].threshold <= full {
                    donor += 1;
                }
                expected[short].alias = donor as u64;
                expected[donor].threshold -= full - expected[short].threshold;
                short = donor;
            }
        }
        top_up(&mut table, full);
        assert!(
            table
                .iter()
                .zip(expected)
                .all(|(a, b)| (a.threshold, a.alias) == (b.threshold, b.alias))
        );
    }
}

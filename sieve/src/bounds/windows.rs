//! Histograms of windows on a stream of fair bits, which may overlap.

use super::sums::{self, Sum};
use crate::evidence::Evidence;

/// The shape of a histogram. The oldest bit of a window is its lowest.
#[derive(Clone, Copy)]
pub struct Windows {
    pub bits: u32,
    /// The highest bits, which are in no earlier window.
    pub fresh: u32,
}

impl Windows {
    /// Those that [`slide`](Self::slide) counts.
    pub const SLIDING: Self = Self { bits: 14, fresh: 4 };

    pub const fn cells(self) -> usize {
        1 << self.bits
    }

    /// Counts the windows that start at each half of a byte, but for the last three bytes.
    #[inline(always)]
    pub fn slide(stream: &[u8], table: &mut [u64]) {
        const CELLS: usize = Windows::SLIDING.cells();
        /// Its windows fit counts of 16 bits, whose table stays in the first-level cache.
        const BLOCK: usize = u16::MAX as usize / 2;
        /// Fewer bytes are not worth a pass over such a table.
        const LEAST_BLOCK: usize = 1024;
        let cells = |bytes: &[u8]| {
            let bits = u32::from_le_bytes(bytes.try_into().expect("there are four")) as usize;
            [bits % CELLS, (bits >> 4) % CELLS]
        };
        let (table, mut rest) = (&mut table[..CELLS], stream);
        while rest.len() >= LEAST_BLOCK {
            let (block, mut counts) = (&rest[..rest.len().min(BLOCK + 3)], [0_u16; CELLS]);
            // One load serves the windows of five bytes.
            let mut left = block;
            while let Some(eight) = left.first_chunk() {
                let bits = u64::from_le_bytes(*eight);
                (0..10).for_each(|half| counts[(bits >> (4 * half)) as usize % CELLS] += 1);
                left = &left[5..];
            }
            left.windows(4).flat_map(cells).for_each(|cell| counts[cell] += 1);
            for (total, &count) in table.iter_mut().zip(&counts) {
                *total += u64::from(count);
            }
            rest = &rest[block.len() - 3..];
        }
        for [one, other] in rest.windows(4).map(cells) {
            table[one] += 1;
            table[other] += 1;
        }
    }

    /// For each fresh bit and each value of the bits before it, that bit's surplus of zeros.
    pub fn predictions(self, table: &[u64]) -> Vec<Sum> {
        let (mut sums, mut table) = (Vec::with_capacity(table.len()), table.to_vec());
        for _ in 0..self.fresh {
            let (zeros, ones) = table.split_at(table.len() / 2);
            let pairs = || zeros.iter().zip(ones);
            sums.extend(pairs().map(|(zeros, ones)| Sum::of_bits(*ones, zeros + ones)));
            table = pairs().map(|(zeros, ones)| zeros + ones).collect();
        }
        sums
    }

    /// Judges the parities, and how well the windows and their newer ends predict the fresh bits.
    /// `things` says what the bits stand for.
    pub fn judge(self, table: &[u64], things: &str) -> Evidence {
        let mut all = vec![self.judge_parities(table, things)];
        let (mut windows, mut table) = (self, table.to_vec());
        while windows.bits > 4 {
            let predictions = windows.predictions(&table);
            let ln_odds = [sums::together(&predictions), sums::largest(&predictions).0];
            all.extend(ln_odds.map(|ln_odds| {
                Evidence::new(ln_odds, || {
                    format!("some patterns of {} {things} are too frequent", windows.bits)
                })
            }));
            table = table.chunks(16).map(|cells| cells.iter().sum()).collect();
            windows = Self { bits: windows.bits - 4, fresh: windows.fresh.min(windows.bits - 4) };
        }
        Evidence::strongest(all)
    }

    /// Each parity that has a fresh bit, at its own place in the window, and then at every place.
    fn judge_parities(self, table: &[u64], things: &str) -> Evidence {
        let surplus = walsh_transform(table);
        let (windows, oldest_fresh) = (surplus[0] as f64, 1 << (self.bits - self.fresh));
        let mut masks: Vec<usize> = (oldest_fresh..self.cells()).collect();
        let placed = |&mask: &usize| Sum { total: surplus[mask] as f64, variance: windows };
        let mut sums: Vec<Sum> = masks.iter().map(placed).collect();
        for mask in (self.cells() / 2..self.cells()).step_by(1 << (self.fresh - 1)) {
            let total: i64 = (0..self.fresh).map(|shift| surplus[mask >> shift]).sum();
            sums.push(Sum { total: total as f64, variance: windows * f64::from(self.fresh) });
            masks.push(mask);
        }
        let (ln_odds, at) = sums::largest(&sums);
        Evidence::new(ln_odds, || {
            let (mask, newest) = (masks[at], masks[at].ilog2());
            let lags = (0..=newest).filter(|lag| mask >> (newest - lag) & 1 == 1);
            let term = |lag| if lag == 0 { "b[n]".into() } else { format!("b[n-{lag}]") };
            let share = 50.0 + 50.0 * sums[at].total / sums[at].variance;
            let parity = lags.map(term).collect::<Vec<_>>().join(" xor ");
            format!("among {things}, {parity} is 0 in {share:.4}% of cases")
        })
    }
}

/// For each mask, how many more windows have an even parity under it than an odd one.
fn walsh_transform(table: &[u64]) -> Vec<i64> {
    let mut surplus: Vec<i64> = table.iter().map(|&count| count as i64).collect();
    for half in (0..table.len().ilog2()).map(|level| 1 << level) {
        for both in surplus.chunks_exact_mut(2 * half) {
            let (low, high) = both.split_at_mut(half);
            for (low, high) in low.iter_mut().zip(high) {
                (*low, *high) = (*low + *high, *low - *high);
            }
        }
    }
    surplus
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::perfect_bytes;

    #[test]
    fn the_transform_counts_parities() {
        let table: Vec<u64> = perfect_bytes(1, 64).into_iter().map(u64::from).collect();
        for (mask, surplus) in walsh_transform(&table).into_iter().enumerate() {
            let sign = |window: usize| 1 - 2 * i64::from((window & mask).count_ones() % 2);
            assert_eq!(surplus, (0..64).map(|window| sign(window) * table[window] as i64).sum());
        }
    }

    #[test]
    fn a_biased_parity_is_named() {
        // In one case of 32, a bit is made from those 3 and 7 before it.
        let mut bits = vec![0; 7];
        for byte in perfect_bytes(2, 1 << 19) {
            let forced = bits[bits.len() - 3] ^ bits[bits.len() - 7];
            bits.push(if byte < 8 { forced } else { byte & 1 });
        }
        let mut table = vec![0; Windows::SLIDING.cells()];
        Windows::slide(&crate::vectors::packed(bits, 1), &mut table);
        let Evidence { ln_odds, finding } = Windows::SLIDING.judge(&table, "bits");
        assert!(ln_odds > 100.0, "{ln_odds}");
        assert!(finding.contains("b[n] xor b[n-3] xor b[n-7] is 0 in 51."), "{finding}");
    }
}

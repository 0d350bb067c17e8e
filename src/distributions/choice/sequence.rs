//! Shuffles, and samples without replacement.

use crate::distributions::discrete::integer::below;
use crate::sampling::checks::require;
use crate::{Error, Generator, Store};

/// Each round of redrawing duplicates leaves at most a quarter of them, so a random source never
/// needs this many.
const MOST_ROUNDS: u32 = 64;

impl<S: Store + ?Sized> Generator<S> {
    /// The width of the word depends on the count, not on the platform.
    #[inline]
    fn index_below(&mut self, count: u64) -> u64 {
        match u32::try_from(count) {
            Ok(count) => below(self, count).into(),
            Err(_) => below(self, count),
        }
    }

    /// Puts `items` in a uniformly random order (Fisher-Yates, from the back), as NumPy's `shuffle` and C++'s
    /// `std::shuffle` do.
    ///
    /// ```
    /// let mut cards: [u8; 52] = core::array::from_fn(|card| card as u8);
    /// <lanerng::Rng>::new(42).shuffle(&mut cards);
    /// ```
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        self.shuffle_with(items.len(), move |a, b| items.swap(a, b));
    }

    /// [`shuffle`](Self::shuffle) for `left` items that are not a slice. It calls `swap` with the last of those that are
    /// left and a uniform one of them, which may be the same, until one is left.
    #[inline(always)]
    pub fn shuffle_with(&mut self, mut left: usize, mut swap: impl FnMut(usize, usize)) {
        while left > 1 {
            left = self.swap_by_buffered_words(left, &mut swap);
            if left > 1 {
                swap(left - 1, self.index_below(left as u64) as usize);
                left -= 1;
            }
        }
    }

    /// The steps of a shuffle up to the end of the buffer or the first word that might be rejected. The position
    /// stays in a register meanwhile. Returns the number of items left.
    #[inline(always)]
    fn swap_by_buffered_words(
        &mut self,
        items: usize,
        swap: &mut impl FnMut(usize, usize),
    ) -> usize {
        let Ok(mut left) = u32::try_from(items) else { return items };
        let words = self.head.unread_bytes().as_chunks().0;
        for &word in &words[..words.len().min(items - 1)] {
            let product = u64::from(u32::from_le_bytes(word)) * u64::from(left);
            if (product as u32) < left {
                break;
            }
            left -= 1;
            swap(left as usize, (product >> 32) as usize);
        }
        self.head.used += 4 * (items as u32 - left);
        left as usize
    }

    /// Fills `out` with different integers below `population`, every selection and order equally likely.
    /// It takes O(k log k) time for k of them, and no other memory.
    ///
    /// It is NumPy's `choice(population, k, replace=False)`. C++'s `std::sample` keeps the population's order instead.
    ///
    /// ```
    /// let mut balls = [0; 6];
    /// <lanerng::Rng>::new(42).sample_distinct(49, &mut balls)?;
    /// # Ok::<(), lanerng::Error>(())
    /// ```
    pub fn sample_distinct(&mut self, population: u64, out: &mut [u64]) -> Result<(), Error> {
        require(out.len() as u64 <= population, Error::SampleTooLarge)?;
        if population / 4 < out.len() as u64 || !self.draw_until_distinct(population, out) {
            self.select_in_order(population.min(4 * out.len() as u64 + 3), out);
        }
        self.shuffle(out);
        Ok(())
    }

    /// For a sparse sample. Returns false if the source is stuck.
    fn draw_until_distinct(&mut self, population: u64, out: &mut [u64]) -> bool {
        let mut distinct = 0;
        for _ in 0..MOST_ROUNDS {
            if distinct == out.len() {
                break;
            }
            out[distinct..].fill_with(|| self.index_below(population));
            out.sort_unstable();
            distinct = 1;
            for at in 1..out.len() {
                out[distinct] = out[at];
                distinct += usize::from(out[distinct] != out[distinct - 1]);
            }
        }
        distinct == out.len()
    }

    /// For a dense sample: Knuth's Algorithm S.
    fn select_in_order(&mut self, population: u64, out: &mut [u64]) {
        let (mut candidate, mut chosen) = (0, 0);
        while chosen < out.len() {
            out[chosen] = candidate;
            chosen +=
                usize::from(self.index_below(population - candidate) < (out.len() - chosen) as u64);
            candidate += 1;
        }
    }
}

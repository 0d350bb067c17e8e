//! Sources made of other sources.

use super::shape::Shape;
use super::stream::{AnySource, Source, from_bits, from_fn};
use super::view;
use crate::{Result, invalid, text};

/// After this many bits in a row are dropped, the source is taken to be stuck.
const MOST_DROPPED: u32 = 1 << 16;

/// Combines 64-bit words if both sources have them, and else 32-bit ones.
pub fn pairwise(a: AnySource, b: AnySource, combine: fn(u64, u64) -> u64) -> AnySource {
    let wide = a.shape().word_bits() == 64 && b.shape().word_bits() == 64;
    let [mut a, mut b] = [a, b].map(|source| if wide { source } else { view::halves(source) });
    let (shape, mask) =
        if wide { (Shape::BITS_64, u64::MAX) } else { (Shape::BITS_32, u32::MAX.into()) };
    from_fn(shape, move || Ok(combine(a.next_word()?, b.next_word()?) & mask))
}

/// Of the two words as eight little-endian bytes each.
pub fn hash_of_both(a: u64, b: u64) -> u64 {
    xxhash_rust::xxh3::xxh3_64([a.to_le_bytes(), b.to_le_bytes()].as_flattened())
}

/// L'Ecuyer's way to combine LCGs and MRGs. The result has the range of `a`.
pub fn difference(mut a: AnySource, mut b: AnySource) -> AnySource {
    let shape = a.shape();
    let (first, count) = shape.first_and_count();
    from_fn(shape, move || {
        let difference = i128::from(a.next_native()? - first) - i128::from(b.next_native()?);
        Ok(first + difference.rem_euclid(count as i128) as u64)
    })
}

/// `std::discard_block_engine`.
pub fn discard(source: AnySource, numbers: &[String]) -> Result<AnySource> {
    let block = text::number_in(&numbers[0], 1..=1 << 20, "the block")?;
    let kept = text::number_in(&numbers[1], 1..=block, "the number kept")?;
    Ok(Box::new(Discard { source, block: block.into(), kept: kept.into(), used: 0 }))
}

struct Discard {
    source: AnySource,
    block: u128,
    kept: u128,
    /// The words taken from the current block. The rest of a block is dropped only when the next is needed.
    used: u128,
}

impl Source for Discard {
    fn shape(&self) -> Shape {
        self.source.shape()
    }

    fn next_native(&mut self) -> Result<u64> {
        if self.used == self.kept {
            self.source.skip_native(self.block - self.kept)?;
            self.used = 0;
        }
        self.used += 1;
        self.source.next_native()
    }

    /// One skip of the inner source, however many blocks it spans.
    fn skip_native(&mut self, count: u128) -> Result<()> {
        let too_far = || invalid!("the inner source would have to skip over 2^128 words");
        let taken = self.used.checked_add(count).ok_or_else(too_far)?;
        let blocks = taken.saturating_sub(1) / self.kept;
        let dropped = blocks.checked_mul(self.block - self.kept);
        let distance = dropped.and_then(|dropped| dropped.checked_add(count));
        self.source.skip_native(distance.ok_or_else(too_far)?)?;
        self.used = taken - blocks * self.kept;
        Ok(())
    }
}

/// `std::shuffle_order_engine`.
pub fn bays_durham(mut source: AnySource, numbers: &[String]) -> Result<AnySource> {
    let size = text::number_in(&numbers[0], 1..=1 << 20, "the table size")? as usize;
    let (shape, mut table, mut last) = (source.shape(), Vec::new(), 0);
    let (first, count) = shape.first_and_count();
    Ok(from_fn(shape, move || {
        if table.is_empty() {
            table = (0..size).map(|_| source.next_native()).collect::<Result<_>>()?;
            last = source.next_native()?;
        }
        let slot = (size as u128 * u128::from(last - first) / count) as usize;
        last = std::mem::replace(&mut table[slot], source.next_native()?);
        Ok(last)
    }))
}

/// The bits of the uniform words, the highest first.
fn bits(mut source: AnySource) -> impl FnMut() -> Result<bool> {
    let (width, mut word, mut left) = (source.shape().word_bits(), 0, 0);
    move || {
        if left == 0 {
            (word, left) = (source.next_word()?, width);
        }
        left -= 1;
        Ok(word >> left & 1 == 1)
    }
}

fn kept_bits(mut attempt: impl FnMut() -> Result<Option<bool>> + Send + 'static) -> AnySource {
    from_bits(move || {
        let kept = (0..MOST_DROPPED).find_map(|_| attempt().transpose());
        kept.unwrap_or_else(|| {
            Err(invalid!("the inner source is stuck: {MOST_DROPPED} bits in a row were dropped"))
        })
    })
}

pub fn shrink(data: AnySource, selector: AnySource) -> AnySource {
    let (mut data, mut selector) = (bits(data), bits(selector));
    kept_bits(move || Ok(selector()?.then_some(data()?)))
}

pub fn by_pairs(source: AnySource, keep: fn(bool, bool) -> Option<bool>) -> AnySource {
    let mut next = bits(source);
    kept_bits(move || Ok(keep(next()?, next()?)))
}

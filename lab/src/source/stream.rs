//! The trait of sources, and sources made of engines and closures.

use lanerng::engine::SplitMix64;
use lanerng::{Distance, DynRng, Engine};

use super::shape::{Bits, Shape};
use crate::{Error, Result};

/// A stream of words. Only files and pipes end, with [`Error::InputEnded`].
pub trait Source: Send {
    /// What the native words look like.
    fn shape(&self) -> Shape;

    /// The next native word.
    fn next_native(&mut self) -> Result<u64>;

    /// The next word of [`Shape::word_bits`] uniform bits, by the rule of [`NarrowRange`](lanerng::engine::NarrowRange) if need be.
    #[inline]
    fn next_word(&mut self) -> Result<u64> {
        match self.shape() {
            Shape { range: None, .. } => self.next_native(),
            Shape { range: Some(range), bits: 33.. } => Ok(range.top_bits(self.next_native()?, 32)),
            Shape { range: Some(range), .. } => Ok(range.top_bits(self.next_native()?, 16)
                | range.top_bits(self.next_native()?, 16) << 16),
        }
    }

    /// Writes uniform words, little-endian, and returns how many bytes: all that fit, unless the source
    /// ends first.
    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        read_word_by_word(self, out)
    }

    /// Passes over `count` uniform words.
    fn discard(&mut self, count: u64) -> Result<()> {
        let (size, mut dropped) = (self.shape().word_bits() as usize / 8, vec![0; 1 << 14]);
        let mut left = count;
        while left > 0 {
            let wanted = left.min((dropped.len() / size) as u64) as usize * size;
            if self.read(&mut dropped[..wanted])? < wanted {
                return Err(Error::InputEnded);
            }
            left -= (wanted / size) as u64;
        }
        Ok(())
    }

    /// Passes over `count` native words.
    fn skip_native(&mut self, count: u128) -> Result<()> {
        (0..count).try_for_each(|_| self.next_native().map(drop))
    }

    /// The next part of the source as a sequence of bits: all those of a native word, or of a byte of a binary file.
    #[inline]
    fn next_bits(&mut self) -> Result<Bits> {
        self.next_native().map(|native| Bits::of_native(self.shape(), native))
    }

    /// Once it has ended, takes its last bits, which did not fill a word.
    fn leftover(&mut self) -> Bits {
        Bits::default()
    }

    /// Whether the input that it has begun to read is a string of single bits, such as a text of 0s and 1s.
    fn is_bit_string(&self) -> bool {
        false
    }

    /// If it is the view `packed`, the bits in each word that it packs, or 32 where they have no one width.
    fn packed_word_bits(&self) -> Option<u32> {
        None
    }
}

pub(super) fn read_word_by_word(
    source: &mut (impl Source + ?Sized),
    out: &mut [u8],
) -> Result<usize> {
    let size = source.shape().word_bits() as usize / 8;
    for (index, target) in out.chunks_exact_mut(size).enumerate() {
        match source.next_word() {
            Ok(word) if size == 4 => target.copy_from_slice(&(word as u32).to_le_bytes()),
            Ok(word) => target.copy_from_slice(&word.to_le_bytes()),
            Err(Error::InputEnded) => return Ok(index * size),
            Err(error) => return Err(error),
        }
    }
    Ok(out.len() / size * size)
}

/// Any source.
pub type AnySource = Box<dyn Source>;

impl Source for Box<DynRng> {
    fn shape(&self) -> Shape {
        Shape { bits: self.info().word_bits, range: self.info().narrow }
    }

    fn next_native(&mut self) -> Result<u64> {
        Ok(DynRng::next_native(self))
    }

    fn next_word(&mut self) -> Result<u64> {
        Ok(if self.shape().word_bits() == 32 { self.next_u32().into() } else { self.next_u64() })
    }

    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        let whole = out.len() - out.len() % (self.shape().word_bits() as usize / 8);
        self.fill(&mut out[..whole]);
        Ok(whole)
    }

    fn discard(&mut self, mut count: u64) -> Result<()> {
        while count > 0 {
            // An engine that cannot jump takes short skips only.
            let step = if self.info().can_jump() { count } else { count.min(1 << 30) };
            self.skip_values::<u32>(step * u64::from(self.shape().word_bits() / 32))?;
            count -= step;
        }
        Ok(())
    }

    fn skip_native(&mut self, count: u128) -> Result<()> {
        // A jump takes about as long as this many steps.
        let worth_a_jump = 64 * u128::from(self.info().state_bits);
        if self.info().can_jump() && count >= worth_a_jump {
            return Ok(self.skip(Distance::new(count))?);
        }
        (0..count).for_each(|_| _ = DynRng::next_native(self));
        Ok(())
    }
}

struct FromFn<F>(Shape, F);

impl<F: FnMut() -> Result<u64> + Send> Source for FromFn<F> {
    fn shape(&self) -> Shape {
        self.0
    }

    #[inline]
    fn next_native(&mut self) -> Result<u64> {
        self.1()
    }
}

/// The source whose native words are what `next` returns. They must fit `shape`.
pub fn from_fn(shape: Shape, next: impl FnMut() -> Result<u64> + Send + 'static) -> AnySource {
    Box::new(FromFn(shape, next))
}

pub(super) fn from_words_32(mut next: impl FnMut() -> u32 + Send + 'static) -> AnySource {
    from_fn(Shape::BITS_32, move || Ok(next().into()))
}

/// Words for the state of a generator that has no seeding of its own.
pub(super) fn seed_words(seed: u64) -> impl FnMut() -> u64 {
    let mut expander = SplitMix64::from_seed(seed);
    move || expander.next_word()
}

/// The source of 32-bit words that packs the bits of `next`, the first bit highest.
pub(super) fn from_bits(mut next: impl FnMut() -> Result<bool> + Send + 'static) -> AnySource {
    from_fn(Shape::BITS_32, move || {
        (0..32).try_fold(0, |word, _| Ok(word << 1 | u64::from(next()?)))
    })
}

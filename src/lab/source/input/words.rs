//! Values of any width as words.

use super::{Origin, stuck};
use crate::lab::source::{AnySource, Shape, Source};
use crate::lab::{Error, Result, ensure};

/// Narrower values are too coarse to be scaled or plotted, so they exist only packed.
const NARROWEST_NATIVE: u32 = 16;

/// The shape of input whose values have `bits` bits.
pub fn shape(bits: u32) -> Shape {
    if bits < NARROWEST_NATIVE { Shape::BITS_32 } else { Shape::up_to(largest(bits)) }
}

pub fn largest(bits: u32) -> u64 {
    u64::MAX >> (64 - bits)
}

/// The number that up to eight bytes hold.
pub fn of_bytes(bytes: &[u8], big_endian: bool) -> u64 {
    let append = |value: u64, &byte: &u8| value << 8 | u64::from(byte);
    if big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) }
}

/// The top `bits` bits of a fraction.
pub fn of_fraction(value: f64, bits: u32) -> Result<u64> {
    ensure!((0.0..1.0).contains(&value), "{value:?} is not a fraction in [0, 1)");
    Ok((value * (1_u64 << bits) as f64) as u64)
}

/// The uniform words hold all bits of the values, end to end and the first lowest, as bytes lie in a
/// little-endian word. No bit goes untested, and none is made up.
struct Packed<F> {
    next_value: F,
    bits: u32,
    /// Bits that have been read and not yet given out, and their number.
    held: (u128, u32),
}

impl<F: FnMut() -> Result<u64> + Send> Source for Packed<F> {
    fn shape(&self) -> Shape {
        shape(self.bits)
    }

    fn next_native(&mut self) -> Result<u64> {
        if self.bits < NARROWEST_NATIVE { self.next_word() } else { (self.next_value)() }
    }

    fn next_word(&mut self) -> Result<u64> {
        let (wanted, (held, count)) = (if self.bits == 64 { 64 } else { 32 }, &mut self.held);
        while *count < wanted {
            *held |= u128::from((self.next_value)()?) << *count;
            *count += self.bits;
        }
        let word = *held as u64 & largest(wanted);
        (*held, *count) = (*held >> wanted, *count - wanted);
        Ok(word)
    }
}

/// The source of the values from `next`, which have `bits` bits. It reads a few at once, to look for stuck bits.
pub fn source(
    origin: &Origin,
    bits: u32,
    mut next: impl FnMut() -> Result<u64> + Send + 'static,
) -> Result<AnySource> {
    let mut first = Vec::new();
    let ended = loop {
        match next() {
            Ok(value) => first.push(value),
            Err(Error::InputEnded) => break true,
            Err(error) => return Err(error),
        }
        if first.len() == stuck::WATCHED {
            break false;
        }
    };
    stuck::remark_on(origin, &first, bits);
    let mut first = first.into_iter();
    let next_value = move || match first.next() {
        Some(value) => Ok(value),
        None if ended => Err(Error::InputEnded),
        None => next(),
    };
    Ok(Box::new(Packed { next_value, bits, held: (0, 0) }))
}

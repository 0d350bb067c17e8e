//! Values of any width as words.

use super::origin::Origin;
use super::stuck;
use crate::source::remarks::Remarks;
use crate::source::shape::{Bits, Shape};
use crate::source::stream::{AnySource, Source};
use crate::{Error, Result, ensure};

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

/// The values of some input, one at a time.
pub trait Values: Send + 'static {
    fn next(&mut self) -> Result<u64>;

    /// Whether the input is a string of bits, which has merely been cut into values.
    fn is_bit_string(&self) -> bool {
        false
    }

    /// Once they have ended, the bits that did not fill a value.
    fn leftover(&mut self) -> Bits {
        Bits::default()
    }
}

impl<F: FnMut() -> Result<u64> + Send + 'static> Values for F {
    fn next(&mut self) -> Result<u64> {
        self()
    }
}

/// The uniform words hold all bits of the values, end to end and the first lowest, as bytes lie in a
/// little-endian word. No bit goes untested, and none is made up.
struct Words<V> {
    /// The values that were read ahead, and whether the input ended with them.
    first: (std::vec::IntoIter<u64>, bool),
    values: V,
    bits: u32,
    /// Bits that have been read and not yet given out, and their number.
    held: (u128, u32),
}

impl<V: Values> Words<V> {
    fn next_value(&mut self) -> Result<u64> {
        match (self.first.0.next(), self.first.1) {
            (Some(value), _) => Ok(value),
            (None, true) => Err(Error::InputEnded),
            (None, false) => self.values.next(),
        }
    }
}

impl<V: Values> Source for Words<V> {
    fn shape(&self) -> Shape {
        shape(self.bits)
    }

    fn next_native(&mut self) -> Result<u64> {
        if self.bits < NARROWEST_NATIVE { self.next_word() } else { self.next_value() }
    }

    fn next_word(&mut self) -> Result<u64> {
        let wanted = if self.bits == 64 { 64 } else { 32 };
        while self.held.1 < wanted {
            self.held.0 |= u128::from(self.next_value()?) << self.held.1;
            self.held.1 += self.bits;
        }
        let word = self.held.0 as u64 & largest(wanted);
        self.held = (self.held.0 >> wanted, self.held.1 - wanted);
        Ok(word)
    }

    fn next_bits(&mut self) -> Result<Bits> {
        let (value, count) = (self.next_value()?, self.bits);
        Ok(if self.values.is_bit_string() {
            Bits { value, count }
        } else {
            Bits::of_word(value, count)
        })
    }

    fn is_bit_string(&self) -> bool {
        self.bits == 1 || self.values.is_bit_string()
    }

    fn leftover(&mut self) -> Bits {
        match std::mem::take(&mut self.held) {
            (_, 0) => self.values.leftover(),
            (held, count) => Bits { value: held as u64, count },
        }
    }
}

/// The source of these `values`, which have `bits` bits. It reads a few at once, to look for stuck bits.
pub fn source(
    origin: &Origin,
    bits: u32,
    remarks: &Remarks,
    mut values: impl Values,
) -> Result<AnySource> {
    let mut first = Vec::new();
    let ended = loop {
        match values.next() {
            Ok(value) => first.push(value),
            Err(Error::InputEnded) => break true,
            Err(error) => return Err(error),
        }
        if first.len() == stuck::WATCHED {
            break false;
        }
    };
    stuck::remark_on(origin, &first, bits, false, remarks);
    Ok(Box::new(Words { first: (first.into_iter(), ended), values, bits, held: (0, 0) }))
}

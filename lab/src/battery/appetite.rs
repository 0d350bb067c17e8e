//! Which bits a battery is meant to read, and the view that gives it those from a narrow word.

use super::dispatch::Battery;
use super::single::{SPARE_BITS, bits_for_cells};
use super::table::Kind;
use crate::source::Shape;

enum Appetite {
    /// Fractions, down to this bit. Published results take any range that has about so many values.
    PublishedFractions(f64),
    /// Fractions, down to this bit.
    Fractions(f64),
    /// All bits of TestU01's 32-bit words.
    WordsOfTestU01,
    /// Every bit that the source has.
    Bits,
    /// Every bit, and each number in a word of its own where that wastes less than half.
    Numbers,
}

impl Battery {
    fn appetite(&self) -> Appetite {
        match self.info.kind {
            Kind::Sieve => Appetite::Numbers,
            Kind::SmallCrush => Appetite::PublishedFractions(30.0),
            // One of their tests of birthday spacings has 2^31 cells to a side.
            Kind::Crush | Kind::BigCrush => Appetite::PublishedFractions(31.0),
            Kind::PseudoDiehard => Appetite::Fractions(32.0),
            Kind::Occupancy => Appetite::Fractions(bits_for_cells(self.parameters[1])),
            Kind::Ising => Appetite::Fractions(24.0),
            Kind::Rabbit | Kind::Alphabit | Kind::BlockAlphabit => Appetite::WordsOfTestU01,
            _ => self.single().map_or(Appetite::Bits, |test| Appetite::Fractions(test.depth())),
        }
    }

    /// The view of narrow words in which the battery reads no padding. `scaled` is TestU01's own, and so comes first.
    pub(crate) fn view_of_narrow_words(&self, shape: Shape) -> String {
        let range_bits = (shape.first_and_count().1 as f64).log2();
        let (even_bits, joinable_bits) = if shape.fills_its_bits() {
            (f64::from(shape.bits), shape.bits)
        } else {
            (range_bits - SPARE_BITS, (range_bits - 2.0 * SPARE_BITS) as u32)
        };
        let scaled_bits = match shape.bits {
            30.. => even_bits,
            _ if shape.fills_its_bits() => 2.0 * even_bits,
            _ => even_bits,
        };
        match self.appetite() {
            Appetite::PublishedFractions(depth) if range_bits >= depth - 0.15 => "scaled".into(),
            Appetite::PublishedFractions(depth) | Appetite::Fractions(depth) => {
                if scaled_bits >= depth.min(32.0) {
                    "scaled".into()
                } else if joinable_bits >= 16 {
                    format!("joined:{}", joinable_bits.min(31))
                } else {
                    "packed".into()
                }
            }
            Appetite::WordsOfTestU01 if scaled_bits >= 32.0 => "scaled".into(),
            Appetite::Numbers if shape.bits > 16 => "filled".into(),
            Appetite::WordsOfTestU01 | Appetite::Bits | Appetite::Numbers => "packed".into(),
        }
    }

    /// The view of a file or pipe with words of this `shape`. Its uniform words hold all of its bits already, so it
    /// needs one only where their order counts, or where a fraction must begin with the top of a value.
    pub(crate) fn view_of_input(&self, shape: Shape) -> Option<String> {
        match self.appetite() {
            _ if self.info.kind == Kind::Nist => Some("packed".into()),
            Appetite::WordsOfTestU01 | Appetite::Bits => None,
            Appetite::Numbers if shape.bits <= 16 => None,
            _ => shape.range.map(|_| self.view_of_narrow_words(shape)),
        }
    }
}

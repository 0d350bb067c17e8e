//! How numbers are written, and the word that each stands for.

use super::super::words;
use super::lines::excerpt;
use crate::text::{self, without_hex_prefix};
use crate::{Error, Result, ensure, invalid};

/// A longer cell is no number. A double in full has about 1100 digits, but none in [2^-64, 1) over 120.
const LONGEST_NUMBER: usize = 200;
/// In fewer values, a pattern of digits might be chance.
const ENOUGH_TO_JUDGE: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Decimal,
    Hex,
    /// The digits 0 and 1, as NIST's suite reads them. Cells and lines mean nothing.
    Binary,
    /// A double in [0, 1).
    F64,
    /// A single-precision float in [0, 1).
    F32,
    /// A word over 2^32, rounded to a few digits, as dieharder writes it.
    RoundedWord,
}

fn is_hex(cell: &str) -> bool {
    let digits = without_hex_prefix(cell).unwrap_or(cell);
    !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
}

pub fn is_binary(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|digit| b"01 ".contains(&digit))
}

/// A finite number, with a decimal point or comma, and an exponent as C or Fortran writes it.
fn float<F: std::str::FromStr>(cell: &str) -> Option<F> {
    let plain = cell.len() <= LONGEST_NUMBER
        && cell.bytes().all(|letter| letter.is_ascii_digit() || b"+-.,eEdD".contains(&letter));
    let respelled = || cell.replace(',', ".").replace(['d', 'D'], "e").parse().ok();
    plain.then(|| cell.parse().ok().or_else(respelled)).flatten()
}

/// A whole number, which may be written `12.0` or `1.2e+01`.
fn whole(cell: &str) -> Option<i128> {
    let respelled = || {
        let (sign, size) = cell.strip_prefix('-').map_or((1, cell), |size| (-1, size));
        Some(sign * i128::try_from(text::decimal(size)?).ok()?)
    };
    (cell.len() <= LONGEST_NUMBER).then(|| cell.parse().ok().or_else(respelled)).flatten()
}

pub fn is_number(cell: &str) -> bool {
    is_hex(cell) || float::<f64>(cell).is_some()
}

/// The digits before any exponent, from the first that is not 0.
fn significant_digits(cell: &str) -> usize {
    let mantissa = cell.split(['e', 'E', 'd', 'D']).next().unwrap_or_default();
    mantissa.bytes().filter(u8::is_ascii_digit).skip_while(|&digit| digit == b'0').count()
}

fn has_exponent(cell: &str) -> bool {
    cell.contains(['e', 'E'])
}

impl Notation {
    /// The notation of `as=name`.
    pub fn named(name: &str) -> Result<Self> {
        Ok(match name {
            "dec" => Self::Decimal,
            "hex" => Self::Hex,
            "bin" => Self::Binary,
            "f64" => Self::F64,
            "f32" => Self::F32,
            _ => return Err(text::unknown("notation", name, ["dec", "hex", "bin", "f64", "f32"])),
        })
    }

    /// The notation that most of `cells` have. The others are titles or faults.
    pub fn of_most(cells: &[&str]) -> Self {
        let numbers: Vec<&str> =
            cells.iter().copied().filter(|cell| is_number(cell) || is_binary(cell)).collect();
        let share = |test: fn(&str) -> bool| {
            numbers.iter().filter(|cell| test(cell)).count() as f64 / numbers.len() as f64
        };
        if share(is_binary) > 0.9 {
            Self::Binary
        } else if share(|cell| !is_hex(cell) && whole(cell).is_none()) >= 0.5 {
            Self::F64
        } else if share(|cell| is_hex(cell) && !cell.bytes().all(|digit| digit.is_ascii_digit()))
            > 0.25
        {
            Self::Hex
        } else {
            Self::Decimal
        }
    }

    /// Whether `cell` is a value, though perhaps not one in range.
    pub fn admits(self, cell: &str) -> bool {
        match self {
            Self::Hex => is_hex(cell),
            Self::Binary => is_binary(cell),
            _ => float::<f64>(cell).is_some() || whole(cell).is_some(),
        }
    }

    pub fn is_fraction(self) -> bool {
        matches!(self, Self::F64 | Self::F32 | Self::RoundedWord)
    }
}

/// Turns cells into words of `bits` bits.
pub struct Reading {
    pub notation: Notation,
    pub bits: u32,
    /// Whether whole numbers are in two's complement, as Java prints them.
    signed: bool,
    /// Whether whole numbers have an exponent as a rule. A lone one was rounded by a spreadsheet.
    scientific: bool,
    /// Whether fractions are words over 2^`bits`. Printing may round one down, so the nearest word is meant.
    on_grid: bool,
}

impl Reading {
    /// For a text that begins with these `cells`.
    pub fn new(notation: Notation, bits: u32, cells: &[&str]) -> Result<Self> {
        let reading = Self {
            notation,
            bits,
            signed: cells.iter().any(|cell| cell.starts_with('-')),
            scientific: 2 * cells.iter().filter(|cell| has_exponent(cell)).count() > cells.len(),
            on_grid: notation == Notation::RoundedWord || lie_on_grid(cells, bits),
        };
        if notation.is_fraction() {
            let most =
                if notation == Notation::F32 { f32::MANTISSA_DIGITS } else { f64::MANTISSA_DIGITS };
            ensure!(
                bits <= most,
                "a fraction has at most {most} bits, not {bits}: use text32, or the option bits={most}"
            );
        }
        match notation {
            _ if cells.len() < ENOUGH_TO_JUDGE => {}
            Notation::Decimal => refuse_rounded_integers(cells)?,
            Notation::F64 | Notation::F32 => reading.refuse_short_fractions(cells)?,
            Notation::Binary => refuse_unpadded_binary(cells)?,
            Notation::Hex | Notation::RoundedWord => {}
        }
        Ok(reading)
    }

    /// With too few digits the low bits of a word would come from the rounding, and fail.
    fn refuse_short_fractions(&self, cells: &[&str]) -> Result<()> {
        let scale = (1_u64 << self.bits) as f64;
        let is_exact =
            |cell: &&str| float::<f64>(cell).is_none_or(|value| (value * scale).fract() == 0.0);
        let digits = cells.iter().map(|cell| significant_digits(cell)).max().unwrap_or(0);
        let held = digits as f64 * std::f64::consts::LOG2_10;
        // Ten bits to spare make each word as likely as the next, to a thousandth.
        let safe = (held - 10.0).max(1.0).floor();
        ensure!(
            held >= f64::from(self.bits) || cells.iter().all(is_exact),
            "the fractions have only {digits} digits, too few for words of {} bits: print 17 digits, or test \
             the top bits with the option bits={safe}; for single-precision floats in full, the option is as=f32",
            self.bits
        );
        Ok(())
    }

    /// The word of a cell that is nothing but a number in its plainest form. This spares most lines of a long
    /// file the checks of [`word`](Self::word), with the same result.
    pub fn plain_word(&self, cell: &str) -> Option<u64> {
        let whole = match self.notation {
            Notation::Decimal if !self.signed => cell.parse().ok(),
            Notation::Hex if !cell.starts_with('+') => u64::from_str_radix(cell, 16).ok(),
            Notation::F64 => return self.of_fraction(cell.parse().ok()?).ok(),
            _ => None,
        };
        whole.filter(|&word| word <= words::largest(self.bits))
    }

    /// The word that `cell` stands for, in any notation but `Binary`.
    pub fn word(&self, cell: &str) -> Result<u64> {
        let is_not = |what: &str| match cell {
            "" => invalid!("the cell is empty"),
            _ => invalid!("'{}' is not {what}", excerpt(cell)),
        };
        let fraction = |value: Option<f64>| {
            self.of_fraction(value.ok_or_else(|| is_not("a fraction in [0, 1)"))?)
        };
        match self.notation {
            Notation::Decimal => {
                self.of_whole(cell, whole(cell).ok_or_else(|| is_not("a whole decimal number"))?)
            }
            Notation::Hex if is_hex(cell) => {
                let value = u64::from_str_radix(without_hex_prefix(cell).unwrap_or(cell), 16);
                value
                    .ok()
                    .filter(|&word| word <= words::largest(self.bits))
                    .ok_or_else(|| self.too_wide(cell))
            }
            Notation::Hex | Notation::Binary => Err(is_not("a hex number")),
            Notation::F64 | Notation::RoundedWord => fraction(float(cell)),
            Notation::F32 => fraction(float::<f32>(cell).map(f64::from)),
        }
    }

    fn of_fraction(&self, value: f64) -> Result<u64> {
        let below = words::of_fraction(value, self.bits)?;
        let rounds_up = self.on_grid && value * (1_u64 << self.bits) as f64 - below as f64 > 0.5;
        Ok((below + u64::from(rounds_up)).min(words::largest(self.bits)))
    }

    fn of_whole(&self, cell: &str, value: i128) -> Result<u64> {
        let digits = value.unsigned_abs().checked_ilog10().map_or(0, |power| power as usize + 1);
        let is_shortened =
            has_exponent(cell) && !self.scientific && significant_digits(cell) < digits;
        let is_beyond_double =
            value.abs() > 1 << f64::MANTISSA_DIGITS && cell.contains(['.', 'e', 'E']);
        ensure!(
            !is_shortened && !is_beyond_double,
            "'{cell:.40}' has been through a float, and may have lost its last digits: print it as an integer"
        );
        let lowest = if self.signed { -(1 << (self.bits - 1)) } else { 0 };
        if (lowest..lowest + (1 << self.bits)).contains(&value) {
            return Ok(value as u64 & words::largest(self.bits));
        }
        ensure!(
            !(-(1 << (self.bits - 1))..1 << self.bits).contains(&value),
            "'{cell:.40}' makes a mix of signed and unsigned {}-bit words",
            self.bits
        );
        Err(self.too_wide(cell))
    }

    fn too_wide(&self, cell: &str) -> Error {
        let remedy = if self.bits == 32 { "; for 64-bit words, use text64" } else { "" };
        invalid!("'{cell:.40}' does not fit in {} bits{remedy}", self.bits)
    }
}

/// Whether all `cells` are near multiples of 2^-`bits`. Ten decimals are within 0.22 steps of 2^-32.
fn lie_on_grid(cells: &[&str], bits: u32) -> bool {
    let is_near = |cell: &&str| {
        let steps = float::<f64>(cell).map(|value| value * f64::from(bits).exp2());
        steps.is_some_and(|steps| (steps - steps.round()).abs() < 0.25)
    };
    cells.len() >= ENOUGH_TO_JUDGE && cells.iter().all(is_near)
}

/// `%g` keeps six digits of a number and a spreadsheet fifteen, and the rest become zeros.
fn refuse_rounded_integers(cells: &[&str]) -> Result<()> {
    let is_rounded = |cell: &&&str| {
        whole(cell).is_some_and(|value| {
            let unwritten = has_exponent(cell) && value != 0 && value % 10 == 0;
            unwritten || (value.abs() >= 10_i128.pow(17) && value % 1000 == 0)
        })
    };
    ensure!(
        2 * cells.iter().filter(is_rounded).count() <= cells.len(),
        "most numbers end in zeros, so they were rounded on their way here: print all their digits"
    );
    Ok(())
}

/// Python's `bin` drops leading zeros, and the bits that are left would have too many ones.
fn refuse_unpadded_binary(cells: &[&str]) -> Result<()> {
    let other_lengths = cells.iter().filter(|cell| cell.len() != cells[0].len()).count();
    ensure!(
        other_lengths <= 1 || cells.iter().any(|cell| cell.starts_with('0') && cell.len() > 1),
        "the binary numbers have lost their leading zeros: print each with all its digits"
    );
    Ok(())
}

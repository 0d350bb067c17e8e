//! Binary input: words, or floats in [0, 1).

use std::io::{ErrorKind, Read};

use super::declaration::Declaration;
use super::deferred::deferred;
use super::origin::{Bytes, Origin, unreadable};
use super::stuck::Samples;
use super::{signature, stuck, words};
use crate::source::remarks::Remarks;
use crate::source::shape::{Bits, Shape};
use crate::source::stream::{AnySource, Source};
use crate::{Error, Result, ensure, invalid};

/// How one value is stored.
#[derive(Clone, Copy, Debug)]
pub struct Element {
    pub bytes: usize,
    pub is_float: bool,
    pub big_endian: bool,
}

impl Element {
    /// The bits of the word that each value gives. Few generators fill all 53 bits of a double.
    pub fn word_bits(self, declared: &Declaration) -> Result<u32> {
        match (self.is_float, self.bytes as u32) {
            (true, 4) => declared.bits_within(f32::MANTISSA_DIGITS, f32::MANTISSA_DIGITS),
            (true, _) => declared.bits_within(32, f64::MANTISSA_DIGITS),
            (false, bytes) => declared.bits_within(8 * bytes, 8 * bytes),
        }
    }

    fn as_float(self, stored: u64) -> f64 {
        if self.bytes == 4 { f32::from_bits(stored as u32).into() } else { f64::from_bits(stored) }
    }

    fn word(self, stored: u64, bits: u32) -> Result<u64> {
        if self.is_float {
            return words::of_fraction(self.as_float(stored), bits);
        }
        ensure!(stored <= words::largest(bits), "{stored} does not fit in {bits} bits");
        Ok(stored)
    }

    /// The source of the elements in `input`, each as a word of `bits` bits.
    pub fn source(
        self,
        origin: &Origin,
        mut input: Bytes,
        bits: u32,
        remarks: &Remarks,
    ) -> Result<AnySource> {
        let mut number = 0_u64;
        words::source(origin, bits, remarks, move || {
            let bytes = &mut [0; 8][..self.bytes];
            input.read_exact(bytes).map_err(|error| match error.kind() {
                ErrorKind::UnexpectedEof => Error::InputEnded,
                _ => unreadable(error),
            })?;
            number += 1;
            self.word(words::of_bytes(bytes, self.big_endian), bits)
                .map_err(|error| error.about(format_args!("value {number}")))
        })
    }

    fn first_values(self, start: &[u8]) -> Vec<u64> {
        start
            .chunks_exact(self.bytes)
            .take(stuck::WATCHED)
            .map(|bytes| words::of_bytes(bytes, self.big_endian))
            .collect()
    }
}

/// `stdin32`, `file64:PATH` and the like, whose values are stored in `stored_bits` bits.
pub fn source(declared: Declaration, stored_bits: u32, remarks: Remarks) -> Result<AnySource> {
    let is_float = match declared.notation.as_deref() {
        None | Some("words") => false,
        Some(other) if stored_bits < 32 => {
            return Err(invalid!("it takes as=words, not '{other:.40}'"));
        }
        Some(float) if float == format!("f{stored_bits}") => true,
        Some(other) => {
            let float = format!("f{stored_bits}");
            return Err(invalid!("it takes as=words or as={float}, not '{other:.40}'"));
        }
    };
    let element = Element { bytes: stored_bits as usize / 8, is_float, big_endian: false };
    let bits = element.word_bits(&declared)?;
    Ok(deferred(words::shape(bits), declared.origin.clone(), move || {
        let (start, input) = declared.origin.open()?;
        if declared.notation.as_deref() != Some("words") {
            refuse_other_content(&start, is_float)?;
        }
        let (origin, first) = (&declared.origin, element.first_values(&start));
        if bits < stored_bits || is_float || stored_bits == 16 {
            if let Some(samples) = Samples::in_words(&first, stored_bits).filter(|_| !is_float) {
                let fits = first.iter().all(|&word| word <= words::largest(bits));
                ensure!(fits, "the words do not fit in {bits} bits; {}", samples.advice(origin));
            }
            return element.source(origin, input, bits, &remarks);
        }
        stuck::remark_on(origin, &first, bits, true, &remarks);
        Ok(Box::new(WholeWords { input, shape: words::shape(bits), leftover: Bits::default() }))
    }))
}

fn refuse_other_content(start: &[u8], floats_expected: bool) -> Result<()> {
    signature::refuse_known_format(start)?;
    // The shorter look finds a text heading above binary data.
    ensure!(
        !signature::looks_like_text(start)
            && !signature::looks_like_text(&start[..start.len().min(512)]),
        "the input looks like text, but raw binary words are expected: read text with text32:PATH or text64:PATH, \
         where the path - is standard input (from lanerng gen, use --format raw)"
    );
    for (bytes, bits) in [(8, 64), (4, 32)] {
        ensure!(
            floats_expected || !holds_fractions(start, bytes),
            "the input looks like {bits}-bit floats in [0, 1), whose top bits are stuck: read them with \
             file{bits}:PATH,as=f{bits} or stdin{bits}:as=f{bits}, or test those very bits with as=words"
        );
    }
    Ok(())
}

/// Whether `start`, read as floats of this size, is spread over [0, 1) and has nothing outside.
fn holds_fractions(start: &[u8], bytes: usize) -> bool {
    let float = Element { bytes, is_float: true, big_endian: false };
    let values: Vec<f64> =
        float.first_values(start).into_iter().map(|stored| float.as_float(stored)).collect();
    let some_in = |range: std::ops::Range<f64>| values.iter().any(|value| range.contains(value));
    values.len() >= 32
        && values.iter().all(|value| (0.0..=1.0).contains(value))
        && some_in(0.1..0.5)
        && some_in(0.5..1.0)
        // Samples of six bits, one in each byte, make such floats too.
        && !start.is_ascii()
}

/// Little-endian words that are passed on as they come.
struct WholeWords {
    input: Bytes,
    shape: Shape,
    leftover: Bits,
}

impl WholeWords {
    /// Fills `out`, unless the input ends first, and returns how many bytes there are.
    fn read_bytes(&mut self, out: &mut [u8]) -> Result<usize> {
        let mut length = 0;
        while length < out.len() {
            match self.input.read(&mut out[length..]) {
                Ok(0) => break,
                Ok(count) => length += count,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(unreadable(error)),
            }
        }
        Ok(length)
    }
}

fn bits_of(bytes: &[u8]) -> Bits {
    Bits { value: words::of_bytes(bytes, true), count: 8 * bytes.len() as u32 }
}

impl Source for WholeWords {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn next_native(&mut self) -> Result<u64> {
        let mut word = [0; 8];
        let read = self.read(&mut word[..self.shape.bits as usize / 8])?;
        if read == 0 { Err(Error::InputEnded) } else { Ok(u64::from_le_bytes(word)) }
    }

    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        let size = self.shape.bits as usize / 8;
        let wanted = out.len() / size * size;
        let length = self.read_bytes(&mut out[..wanted])?;
        let whole = length / size * size;
        if whole < length {
            self.leftover = bits_of(&out[whole..length]);
        }
        Ok(whole)
    }

    fn next_bits(&mut self) -> Result<Bits> {
        let mut bytes = [0; 4];
        match self.read_bytes(&mut bytes)? {
            0 => Err(Error::InputEnded),
            length => Ok(bits_of(&bytes[..length])),
        }
    }

    fn leftover(&mut self) -> Bits {
        std::mem::take(&mut self.leftover)
    }
}

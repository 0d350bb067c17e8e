//! Text in UTF-16 and UTF-32, turned into bytes in which ASCII is itself.
//!
//! Digits and separators are ASCII in UTF-8 and in every code page, so those need no telling apart.

use std::io::{BufReader, ErrorKind, Read};

use super::origin::Bytes;
use super::words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Wide {
    unit_bytes: usize,
    big_endian: bool,
}

const BYTE_ORDER_MARK: u32 = 0xfeff;

impl Wide {
    /// UTF-32 goes first, because it also looks like UTF-16.
    const ALL: [Self; 4] = [
        Self { unit_bytes: 4, big_endian: false },
        Self { unit_bytes: 4, big_endian: true },
        Self { unit_bytes: 2, big_endian: false },
        Self { unit_bytes: 2, big_endian: true },
    ];

    fn unit(self, bytes: &[u8]) -> u32 {
        words::of_bytes(bytes, self.big_endian) as u32
    }

    /// Whether `start` has this encoding's mark, or is mostly ASCII in it.
    fn fits(self, start: &[u8]) -> bool {
        let units = || start.chunks_exact(self.unit_bytes).map(|bytes| self.unit(bytes));
        let ascii = units().filter(|&unit| u8::try_from(unit).is_ok_and(is_printable)).count();
        units().next() == Some(BYTE_ORDER_MARK) || 2 * ascii > units().len()
    }
}

fn is_printable(byte: u8) -> bool {
    byte.is_ascii_graphic() || byte.is_ascii_whitespace()
}

/// Wide text as UTF-8. Half of a surrogate pair is never part of a number, and becomes U+FFFD.
struct Transcoded {
    encoding: Wide,
    bytes: Bytes,
}

impl Read for Transcoded {
    fn read(&mut self, out: &mut [u8]) -> std::io::Result<usize> {
        let (mut length, mut unit) = (0, [0; 4]);
        let unit = &mut unit[..self.encoding.unit_bytes];
        // The reader around this one always has room for a letter.
        while length + 4 <= out.len() {
            match self.bytes.read_exact(unit) {
                Err(error) if error.kind() == ErrorKind::UnexpectedEof => break,
                read => read?,
            }
            let letter =
                char::from_u32(self.encoding.unit(unit)).unwrap_or(char::REPLACEMENT_CHARACTER);
            length += letter.encode_utf8(&mut out[length..]).len();
        }
        Ok(length)
    }
}

/// The text of `bytes`, which begin with `start`.
pub fn decoded(start: &[u8], bytes: Bytes) -> Bytes {
    match Wide::ALL.into_iter().find(|encoding| encoding.fits(start)) {
        Some(encoding) => Box::new(BufReader::new(Transcoded { encoding, bytes })),
        None => bytes,
    }
}

/// The text of `start` alone.
fn decoded_start(start: &[u8]) -> Vec<u8> {
    let mut reader = decoded(start, Box::new(std::io::Cursor::new(start.to_vec())));
    let mut text = Vec::new();
    while let Ok(piece @ [_, ..]) = reader.fill_buf() {
        let length = piece.len();
        text.extend(piece);
        reader.consume(length);
    }
    text
}

fn control_characters(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| byte.is_ascii() && !is_printable(byte)).count()
}

/// Whether input that begins so is text in some encoding. One random byte in nine is a control character.
pub fn looks_like_text(start: &[u8]) -> bool {
    let text = decoded_start(start);
    let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&text);
    let ascii = text.iter().filter(|&&byte| is_printable(byte)).count();
    let all_ascii = start.len() >= 8 && text.len() >= 4 && ascii == text.len();
    let with_other_letters = text.len() >= 128
        && 4 * ascii >= text.len()
        && 100 * control_characters(text) <= text.len();
    // One repeated letter is a stuck generator, and should get its verdict.
    let varied = text.iter().any(|&byte| byte != text[0]);
    varied && (all_ascii || with_other_letters)
}

/// Whether input that begins so has too many control characters for text.
pub fn looks_binary(start: &[u8]) -> bool {
    let text = decoded_start(start);
    text.len() >= 64 && 16 * control_characters(&text) > text.len()
}

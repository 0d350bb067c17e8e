//! What input is, by its first bytes. Read as words, text or any known format would fail every test.

use std::io::Read;
use std::path::Path;

use super::encoding;
use super::origin::Origin;
use crate::layout::shell_words;
use crate::{Error, Result, ensure, invalid};

pub const NPY: &[u8] = b"\x93NUMPY";
const ELF: &[u8] = b"\x7fELF";

const UNPACK: &str = "unpack it first";
const EXPORT: &str = "export its numbers as raw words, text or .npy";

/// Each format: where its mark lies, the mark, what it is, and what to do. No mark is under three bytes,
/// so that random words have one about once in five million inputs.
const FORMATS: &[(usize, &[u8], &str, &str)] = &[
    (0, NPY, "a NumPy .npy file", "read it with npy:PATH"),
    (0, b"\x1f\x8b\x08", "a gzip (.gz) file", "unpack it first, or pipe it in from gzip -dc"),
    (4, b"1AY&SY", "a bzip2 file", UNPACK),
    (0, b"\xfd7zXZ\0", "an xz file", UNPACK),
    (0, b"\x28\xb5\x2f\xfd", "a Zstandard file", UNPACK),
    (0, b"\x04\x22\x4d\x18", "an LZ4 file", UNPACK),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7-Zip archive", UNPACK),
    (0, b"Rar!\x1a\x07", "a RAR archive", UNPACK),
    (257, b"ustar", "a tar archive", UNPACK),
    (0, b"PK\x03\x04", "a zip archive, such as .npz or .xlsx", "unpack it, or save it as CSV"),
    (0, b"\xd0\xcf\x11\xe0\xa1\xb1", "an Excel or other Office file", "save it as CSV"),
    (0, b"\x89HDF\r\n", "an HDF5 file", EXPORT),
    (0, b"CDF\x01", "a NetCDF file", EXPORT),
    (0, b"CDF\x02", "a NetCDF file", EXPORT),
    (0, b"MATLAB ", "a MATLAB file", EXPORT),
    (0, b"SIMPLE  =", "a FITS file", EXPORT),
    (0, b"PAR1", "a Parquet file", EXPORT),
    (0, b"ARROW1", "an Arrow file", EXPORT),
    (0, b"SQLite format", "an SQLite database", EXPORT),
    (0, b"\x80\x04\x95", "a Python pickle", EXPORT),
    (0, b"\x80\x05\x95", "a Python pickle", EXPORT),
    (0, b"RDX3\n", "an R data file", EXPORT),
    (0, b"X\n\0\0\0", "an R data file", EXPORT),
    (0, b"RIFF", "a WAV or other RIFF file", EXPORT),
    (0, b"\x89PNG\r\n", "a PNG picture", EXPORT),
    (0, b"%PDF-", "a PDF document", EXPORT),
    (0, ELF, "a program or shared library", "pipe in its output, or load it with plugin:PATH"),
];

/// Refuses input that begins as a known format does.
pub fn refuse_known_format(start: &[u8]) -> Result<()> {
    let marked =
        |at: usize, mark: &[u8]| start.get(at..).is_some_and(|rest| rest.starts_with(mark));
    match FORMATS.iter().find(|format| marked(format.0, format.1)) {
        Some((_, _, what, remedy)) => Err(invalid!("this is {what}: {remedy}")),
        None => Ok(()),
    }
}

/// The error for a path where a source should be, if `typed` seems to be one.
pub fn hint_for_path(typed: &str) -> Option<Error> {
    let path = Path::new(typed);
    if typed == "-" {
        return Some(invalid!("standard input is stdin32 or stdin64, and for text it is text32:-"));
    } else if !path.exists() && !typed.contains(['/', '\\']) && path.extension().is_none() {
        return None;
    }
    // Only a plain file can be looked into without harm.
    let start = path.is_file().then(|| Origin::File(path.into()).open().ok()).flatten();
    let kinds: &[&str] = match &start {
        Some((start, _)) if start.starts_with(NPY) => &["npy"],
        Some((start, _)) if start.starts_with(ELF) => &["plugin"],
        Some((start, _)) if looks_like_text(start) => &["text32", "text64"],
        Some(_) => &["file32", "file64"],
        None => &["file32", "file64", "text32", "text64", "npy", "plugin"],
    };
    let forms: Vec<String> =
        kinds.iter().map(|kind| shell_words(&[format!("{kind}:{typed:.200}")])).collect();
    Some(invalid!(
        "unknown source '{typed:.200}'; for a file, say how to read it: {}",
        forms.join(" or ")
    ))
}

fn is_printable(byte: u8) -> bool {
    byte.is_ascii_graphic() || byte.is_ascii_whitespace()
}

fn control_characters(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| byte.is_ascii() && !is_printable(byte)).count()
}

fn as_text(start: &[u8]) -> Vec<u8> {
    encoding::decoded(start).bytes().map_while(std::io::Result::ok).collect()
}

/// Whether input that begins so is text. One random byte in nine is a control character.
pub fn looks_like_text(start: &[u8]) -> bool {
    let mut text = as_text(start);
    // Wide letters that were not decoded have up to three zeros each, and must get no verdict either.
    text.retain(|&byte| byte != 0);
    let ascii = text.iter().filter(|&&byte| is_printable(byte)).count();
    let all_ascii = start.len() >= 8 && text.len() >= 4 && ascii == text.len();
    let with_other_letters = text.len() >= 128
        && 4 * ascii >= text.len()
        && 100 * control_characters(&text) <= text.len();
    // One repeated letter, or little but zeros, is a stuck generator, and should get its verdict.
    let varied = text.iter().any(|&byte| byte != text[0]) && 5 * text.len() >= start.len();
    varied && (all_ascii || with_other_letters)
}

/// Refuses input that begins with too many control characters for text.
pub fn refuse_binary(start: &[u8]) -> Result<()> {
    let text = as_text(start);
    let zeros = text.iter().filter(|&&byte| byte == 0).count();
    ensure!(
        !(4 * zeros > text.len() && looks_like_text(start)),
        "the text has zero bytes, as UTF-32 has, and UTF-16 without a byte-order mark: save it as UTF-8"
    );
    ensure!(
        text.len() < 64 || 16 * control_characters(&text) <= text.len(),
        "the input is binary, not text: read it with file32:PATH or file64:PATH"
    );
    Ok(())
}

//! NumPy's `.npy` files, versions 1 to 3: a header that is a Python dictionary, and then the array.

use std::io::Read;

use super::binary::Element;
use super::declaration::Declaration;
use super::deferred::deferred;
use super::origin::{Bytes, Origin};
use super::{signature, words};
use crate::source::remarks::Remarks;
use crate::source::stream::AnySource;
use crate::{Error, Result, ensure, invalid};

/// NumPy's own limit is 10000.
const LONGEST_HEADER: u64 = 1 << 16;

struct Array {
    element: Element,
    is_bool: bool,
    data: Bytes,
}

pub fn source(declared: Declaration, remarks: Remarks) -> Result<AnySource> {
    let origin = declared.origin.clone();
    let Array { element, is_bool, data } = open(&origin).map_err(|error| error.about(&origin))?;
    let bits = if is_bool { declared.bits_within(1, 1) } else { element.word_bits(&declared) }?;
    Ok(deferred(words::shape(bits), origin, move || {
        element.source(&declared.origin, data, bits, &remarks)
    }))
}

fn open(origin: &Origin) -> Result<Array> {
    // The width of the words is needed before the first is drawn, and a pipe can be read only once.
    let file = match origin {
        Origin::File(path) => path.metadata().ok().filter(std::fs::Metadata::is_file),
        Origin::Stdin => None,
    };
    let file = file.ok_or_else(|| invalid!("an array must be in a plain file, not in a pipe"))?;
    let (start, mut input) = origin.open()?;
    if !start.starts_with(signature::NPY) {
        signature::refuse_known_format(&start)?;
        return Err(invalid!("this is not a .npy file, as numpy.save writes them"));
    }
    let (header, data_start) = read_header(&mut input)?;
    let descr = entry(&header, "descr")?;
    let (element, is_bool) = element(descr)?;
    let data_bytes = count(&header)?.checked_mul(element.bytes as u64).ok_or_else(damaged)?;
    let present = file.len().saturating_sub(data_start);
    ensure!(
        present >= data_bytes,
        "the file is cut short: it has {present} of the array's {data_bytes} bytes"
    );
    Ok(Array { element, is_bool, data: Box::new(input.take(data_bytes)) })
}

fn damaged() -> Error {
    invalid!("the header of this .npy file is damaged or cut short")
}

/// The dictionary, and the offset of what follows it.
fn read_header(input: &mut Bytes) -> Result<(String, u64)> {
    let (mut mark_and_version, mut length) = ([0; 8], [0; 8]);
    input.read_exact(&mut mark_and_version).map_err(|_| damaged())?;
    let length_bytes = match mark_and_version[6] {
        1 => 2,
        2 | 3 => 4,
        version => return Err(invalid!("version {version} of .npy is unknown; 1 to 3 are read")),
    };
    input.read_exact(&mut length[..length_bytes]).map_err(|_| damaged())?;
    let length = u64::from_le_bytes(length);
    ensure!(length <= LONGEST_HEADER, "the header of an array has at most {LONGEST_HEADER} bytes");
    let mut header = vec![0; length as usize];
    input.read_exact(&mut header).map_err(|_| damaged())?;
    let header = String::from_utf8_lossy(&header).replace('"', "'");
    Ok((header, (mark_and_version.len() + length_bytes) as u64 + length))
}

/// The header from the value of `key` on.
fn entry<'a>(header: &'a str, key: &str) -> Result<&'a str> {
    let after_key = header.split_once(&format!("'{key}'")).ok_or_else(damaged)?.1;
    Ok(after_key.trim_start().strip_prefix(':').ok_or_else(damaged)?.trim_start())
}

/// The element of a type such as `'<u4'`, and whether that is `bool`.
fn element(descr: &str) -> Result<(Element, bool)> {
    ensure!(!descr.starts_with('['), "the array has several fields: save one of them");
    let name = descr.split('\'').nth(1).ok_or_else(damaged)?;
    let (order, code) = name.split_at_checked(1).ok_or_else(damaged)?;
    let bytes = match code {
        "b1" | "u1" | "i1" => 1,
        "u2" | "i2" => 2,
        "u4" | "i4" | "f4" => 4,
        "u8" | "i8" | "f8" => 8,
        _ => 0,
    };
    ensure!(
        bytes > 0 && ["<", ">", "|"].contains(&order),
        "the array has the type '{name:.20}'; integers, bool, float32 and float64 are read"
    );
    Ok((Element { bytes, is_float: code.starts_with('f'), big_endian: order == ">" }, code == "b1"))
}

/// The number of elements.
fn count(header: &str) -> Result<u64> {
    let tuple = entry(header, "shape")?.strip_prefix('(').and_then(|rest| rest.split_once(')'));
    let sides = tuple.ok_or_else(damaged)?.0.trim().split_terminator(',');
    // Python 2 put an L after them.
    let sides = sides.map(|side| side.trim().trim_end_matches('L').parse().map_err(|_| damaged()));
    let sides: Vec<u64> = sides.collect::<Result<_>>()?;
    ensure!(
        !entry(header, "fortran_order")?.starts_with("True")
            || sides.iter().filter(|&&side| side > 1).count() <= 1,
        "the array is in Fortran order, so the order of its values is unclear: save array.ravel()"
    );
    sides.into_iter().try_fold(1, u64::checked_mul).ok_or_else(damaged)
}

//! Text as bytes in which ASCII is itself.

use std::io::{BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytes;

/// UTF-16 with a byte-order mark becomes UTF-8. Digits and separators are ASCII in every code page, so those pass as they are.
pub fn decoded(bytes: impl Read) -> impl BufRead {
    BufReader::with_capacity(1 << 16, DecodeReaderBytes::new(bytes))
}

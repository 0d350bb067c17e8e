//! Words from a pipe or a file. Short input is never recycled.

use std::io::{BufRead, BufReader, ErrorKind, Read};

use super::{AnySource, Shape, Source};
use crate::lab::{Error, Result, ensure, invalid};

/// How much of the input is looked at to tell text from words.
const SNIFFED: usize = 512;

/// Where input comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Stdin,
    File(std::path::PathBuf),
}

impl Origin {
    /// The origin of the source `name:rest`, unless that is a generator.
    pub fn of(name: &str, rest: &str) -> Option<Self> {
        match name {
            "stdin32" | "stdin64" => Some(Self::Stdin),
            "file32" | "file64" => Some(Self::File(rest.into())),
            _ => None,
        }
    }
}

struct Input {
    reader: Box<dyn BufRead + Send>,
    shape: Shape,
    /// Reading waits for the first word, so that opening a source to check it takes nothing from a pipe.
    sniffed: bool,
}

fn open(reader: impl Read + Send + 'static, wide: bool) -> AnySource {
    let shape = if wide { Shape::BITS_64 } else { Shape::BITS_32 };
    Box::new(Input {
        reader: Box::new(BufReader::with_capacity(1 << 16, reader)),
        shape,
        sniffed: false,
    })
}

pub fn stdin(wide: bool) -> AnySource {
    open(std::io::stdin(), wide)
}

pub fn file(path: &str, wide: bool) -> Result<AnySource> {
    ensure!(!path.is_empty(), "a path must follow the colon");
    let metadata = std::fs::metadata(path).map_err(|error| invalid!("{path}: {error}"))?;
    ensure!(!metadata.is_dir(), "{path} is a folder");
    Ok(open(LazyFile(path.into(), None), wide))
}

/// Opened at the first read: opening and closing a named pipe would end its writer.
struct LazyFile(String, Option<std::fs::File>);

impl Read for LazyFile {
    fn read(&mut self, out: &mut [u8]) -> std::io::Result<usize> {
        match &mut self.1 {
            Some(file) => file.read(out),
            None => self.1.insert(std::fs::File::open(&self.0)?).read(out),
        }
    }
}

/// Printable characters in UTF-8 or, as PowerShell writes them, in UTF-16.
fn looks_like_text(bytes: &[u8]) -> bool {
    let printable = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let wide = |bytes: &[u8], low: usize| {
        bytes.chunks_exact(2).all(|pair| printable(&pair[low]) && pair[1 - low] == 0)
    };
    let body = [&b"\xef\xbb\xbf"[..], b"\xff\xfe", b"\xfe\xff"]
        .iter()
        .find_map(|mark| bytes.strip_prefix(*mark))
        .unwrap_or(bytes);
    // One repeated byte is a stuck generator, and should get its verdict.
    let varied = body.iter().any(|&byte| byte != body[0]);
    body.len() >= 8 && varied && (body.iter().all(printable) || wide(body, 0) || wide(body, 1))
}

impl Input {
    fn sniff(&mut self) -> Result<()> {
        self.sniffed = true;
        let mut start = [0; SNIFFED];
        let length = self.fill(&mut start)?;
        ensure!(
            !looks_like_text(&start[..length]),
            "the input looks like text, but raw binary words are expected (from lanerng gen, use --format raw)"
        );
        let rest = std::mem::replace(&mut self.reader, Box::new(std::io::empty()));
        self.reader = Box::new(std::io::Cursor::new(start[..length].to_vec()).chain(rest));
        Ok(())
    }

    fn fill(&mut self, out: &mut [u8]) -> Result<usize> {
        let mut length = 0;
        while length < out.len() {
            match self.reader.read(&mut out[length..]) {
                Ok(0) => break,
                Ok(count) => length += count,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(invalid!("cannot read the input: {error}")),
            }
        }
        Ok(length)
    }
}

impl Source for Input {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn next_native(&mut self) -> Result<u64> {
        let mut word = [0; 8];
        let read = self.read(&mut word[..self.shape.bits as usize / 8])?;
        if read == 0 { Err(Error::InputEnded) } else { Ok(u64::from_le_bytes(word)) }
    }

    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        if !self.sniffed {
            self.sniff()?;
        }
        let size = self.shape.bits as usize / 8;
        let whole = out.len() / size * size;
        Ok(self.fill(&mut out[..whole])? / size * size)
    }
}

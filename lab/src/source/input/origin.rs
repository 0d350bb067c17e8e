//! Where input comes from, and its bytes.

use std::fmt;
use std::io::{BufRead, BufReader, Cursor, Read};
use std::path::PathBuf;

use crate::{Error, Result, ensure, invalid};

/// How much of the input is looked at to tell what it is.
pub const START_BYTES: u64 = 4096;

pub type Bytes = Box<dyn BufRead + Send>;

/// Where input comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Stdin,
    File(PathBuf),
}

pub fn unreadable(error: std::io::Error) -> Error {
    invalid!("cannot read the input: {error}")
}

impl Origin {
    pub(super) fn at(path: &str) -> Self {
        match path {
            "-" | "/dev/stdin" | "/dev/fd/0" | "/proc/self/fd/0" => Self::Stdin,
            _ => Self::File(path.into()),
        }
    }

    /// Whether it is a device such as `/dev/urandom`, which may never end.
    pub fn is_device(&self) -> bool {
        #[cfg(unix)]
        {
            use std::os::unix::fs::FileTypeExt;
            let path =
                if let Self::File(path) = self { path } else { std::path::Path::new("/dev/stdin") };
            path.metadata().is_ok_and(|found| found.file_type().is_char_device())
        }
        #[cfg(not(unix))]
        false
    }

    /// Does not open the file: opening and closing a named pipe would end its writer.
    pub(super) fn check(&self) -> Result<()> {
        if let Self::File(path) = self {
            ensure!(
                !path.as_os_str().is_empty(),
                "a path must follow the colon, or - for standard input"
            );
            let metadata = path.metadata().map_err(|error| invalid!("{self}: {error}"))?;
            ensure!(!metadata.is_dir(), "{self} is a folder");
        }
        Ok(())
    }

    /// A copy of the start of the input, and all of it.
    pub(super) fn open(&self) -> Result<(Vec<u8>, Bytes)> {
        let mut reader: Box<dyn Read + Send> = match self {
            Self::Stdin => Box::new(std::io::stdin()),
            Self::File(path) => Box::new(std::fs::File::open(path).map_err(unreadable)?),
        };
        let mut start = Vec::new();
        reader.by_ref().take(START_BYTES).read_to_end(&mut start).map_err(unreadable)?;
        let whole = Cursor::new(start.clone()).chain(reader);
        Ok((start, Box::new(BufReader::with_capacity(1 << 16, whole))))
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stdin => f.write_str("standard input"),
            Self::File(path) => path.display().fmt(f),
        }
    }
}

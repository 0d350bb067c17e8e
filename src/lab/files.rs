//! Files that are whole or absent.

use std::io::{Read, Write};
use std::path::Path;

use super::{Error, Result, ensure, invalid};

/// Turns an I/O failure on `path` into an [`Error::System`].
pub(super) fn failure(path: &Path) -> impl Fn(std::io::Error) -> Error {
    move |error| Error::System(format!("{}: {error}", path.display()))
}

/// A finished file beside `path`, ready to be renamed to it.
pub(super) fn staged(path: &Path, content: &[u8]) -> Result<tempfile::NamedTempFile> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder
        .tempfile_in(folder)
        .map_err(|error| invalid!("cannot write {}: {}", path.display(), error.kind()))?;
    file.write_all(content).and_then(|()| file.as_file().sync_all()).map_err(failure(path))?;
    Ok(file)
}

/// Replaces the file at `path` in one step. A device or a pipe is simply written to.
pub fn write_whole(path: &Path, content: &[u8]) -> Result<()> {
    ensure!(!path.is_dir(), "{} is a folder", path.display());
    if path.exists() && !path.is_file() {
        return std::fs::write(path, content).map_err(failure(path));
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.into());
    staged(&target, content)?.persist(&target).map(drop).map_err(|error| failure(path)(error.error))
}

/// Up to `limit` bytes from the start of a file.
pub(super) fn read_start(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes));
    read.map_err(|error| invalid!("{}: {error}", path.display()))?;
    Ok(bytes)
}

/// Refuses, before any long work, a path that [`write_whole`] could not write.
pub fn check_writable(path: &Path) -> Result<()> {
    ensure!(!path.is_dir(), "{} is a folder", path.display());
    if path.exists() && !path.is_file() { Ok(()) } else { staged(path, &[]).map(drop) }
}

//! Files that are whole or absent.

use std::fs::File;
use std::io::{ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::{Error, Result, ensure, invalid};

/// Turns an I/O failure on `path` into an [`Error::System`].
pub(super) fn failure(path: &Path) -> impl Fn(std::io::Error) -> Error {
    move |error| Error::System(format!("{}: {error}", path.display()))
}

/// The folder that `path` lies in.
pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// `path`, and each link or file that it leads to in turn.
fn links_from(path: &Path) -> impl Iterator<Item = PathBuf> {
    const MOST_LINKS: usize = 40;
    let follow = |link: &PathBuf| Some(folder_of(link).join(link.read_link().ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS)
}

/// The open descriptor that a path such as `/dev/stdout` or `/dev/fd/3` stands for.
fn descriptor(path: &Path) -> Option<i32> {
    let descriptors = Path::new("/dev/fd").canonicalize().ok().filter(|_| path.exists())?;
    let is_one = |link: &PathBuf| folder_of(link).canonicalize().is_ok_and(|it| it == descriptors);
    links_from(path).find(is_one)?.file_name()?.to_str()?.parse().ok()
}

/// Whether `path` is a device, a pipe or an open descriptor, which is written to and never replaced.
pub(super) fn is_stream(path: &Path) -> bool {
    descriptor(path).is_some() || (path.exists() && !path.is_file())
}

/// Opens a path that [`is_stream`]. A descriptor is shared, because opening its file anew would lose its position.
pub(super) fn open_stream(path: &Path) -> Result<File> {
    #[cfg(unix)]
    if let Some(number) = descriptor(path) {
        // SAFETY: the descriptor is listed as open, so it is not -1, and it is borrowed only to be duplicated.
        let borrowed = unsafe { std::os::fd::BorrowedFd::borrow_raw(number) };
        return borrowed.try_clone_to_owned().map(File::from).map_err(failure(path));
    }
    File::create(path).map_err(failure(path))
}

/// Where a file that is written to `path` would lie, after all links. It need not exist.
pub(super) fn resolved(path: &Path) -> PathBuf {
    let target = links_from(path).last().unwrap_or_default();
    let folder = folder_of(&target).canonicalize().ok();
    folder.zip(target.file_name()).map_or(target.clone(), |(folder, name)| folder.join(name))
}

/// Whether writing to one path would change what the other holds. A device or a pipe holds nothing.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    match [one, other].map(|path| path.metadata().ok().map(|found| found.is_file())) {
        [Some(true), Some(true)] if same_file::is_same_file(one, other).unwrap_or(false) => true,
        [Some(false), _] | [_, Some(false)] => false,
        _ => resolved(one) == resolved(other),
    }
}

/// A finished file beside `path`, ready to be renamed to it.
pub(super) fn staged(path: &Path, content: &[u8]) -> Result<tempfile::NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder
        .tempfile_in(folder_of(path))
        .map_err(|error| invalid!("cannot write {}: {}", path.display(), error.kind()))?;
    file.write_all(content).and_then(|()| file.as_file().sync_all()).map_err(failure(path))?;
    Ok(file)
}

/// Replaces the file at `path` in one step. A device, a pipe or an open descriptor is simply written to.
pub fn write_whole(path: &Path, content: &[u8]) -> Result<()> {
    ensure!(!path.is_dir(), "{} is a folder", path.display());
    if is_stream(path) {
        return open_stream(path)?.write_all(content).map_err(failure(path));
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.into());
    staged(&target, content)?.persist(&target).map(drop).map_err(|error| failure(path)(error.error))
}

/// Writes the file at `path` in one step, unless there is one. Of writers that start together, the first one's stands.
pub(super) fn write_once(path: &Path, content: &[u8]) -> Result<()> {
    const PATIENCE: Duration = Duration::from_secs(10);
    match staged(path, content)?.persist_noclobber(path) {
        // That needs `RENAME_NOREPLACE` or hard links, and some shared file systems have neither.
        Err(refusal) if refusal.error.kind() != ErrorKind::AlreadyExists => {
            rename_in_turn(refusal.file, path, PATIENCE).map_err(failure(path))
        }
        _ => Ok(()),
    }
}

/// Renames `file` to `path`, unless that exists. A claim beside it lets one writer at a time look and rename. One that
/// outlasts `patience` was left by a writer that died.
fn rename_in_turn(
    file: tempfile::NamedTempFile,
    path: &Path,
    patience: Duration,
) -> std::io::Result<()> {
    let mut claim = path.as_os_str().to_owned();
    claim.push(".claim");
    let start = Instant::now();
    while let Err(error) = File::create_new(&claim) {
        if error.kind() != ErrorKind::AlreadyExists {
            return Err(error);
        } else if path.exists() {
            return Ok(());
        } else if start.elapsed() >= patience {
            break;
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    let renamed = if path.exists() { Ok(()) } else { file.persist(path).map(drop) };
    // A claim that stays only delays a later writer.
    let _ = std::fs::remove_file(&claim);
    Ok(renamed?)
}

/// Up to `limit` bytes from the start of a file.
pub(super) fn read_start(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes));
    read.map_err(|error| invalid!("{}: {error}", path.display()))?;
    Ok(bytes)
}

/// Refuses, before any long work, a path that [`write_whole`] could not write.
pub fn check_writable(path: &Path) -> Result<()> {
    ensure!(!path.is_dir(), "{} is a folder", path.display());
    if is_stream(path) { Ok(()) } else { staged(path, &[]).map(drop) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn write_in_turn(path: &Path, content: &str, patience: Duration) -> String {
        rename_in_turn(staged(path, content.as_bytes()).unwrap(), path, patience).unwrap();
        std::fs::read_to_string(path).unwrap()
    }

    #[test]
    fn the_first_file_stands() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        write_once(&path, b"first").unwrap();
        write_once(&path, b"second").unwrap();
        assert_eq!(write_in_turn(&path, "third", Duration::ZERO), "first");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn a_writer_waits_for_the_one_that_has_the_claim() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        File::create(folder.path().join("file.claim")).unwrap();
        std::thread::scope(|scope| {
            let second = scope.spawn(|| write_in_turn(&path, "second", Duration::from_secs(600)));
            std::thread::sleep(Duration::from_millis(100));
            write_whole(&path, b"first").unwrap();
            assert_eq!(second.join().unwrap(), "first");
        });
    }

    #[test]
    fn a_dead_writers_claim_is_taken_over() {
        let folder = tempfile::tempdir().unwrap();
        File::create(folder.path().join("file.claim")).unwrap();
        let patience = Duration::from_millis(20);
        assert_eq!(write_in_turn(&folder.path().join("file"), "next", patience), "next");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}

//! What a campaign reads from outside: files, plugins and checkpoints, which can change, and pipes, which
//! can be read only once.

use std::collections::BTreeMap;
use std::fs::{File, Metadata};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use sha2::{Digest, Sha256};

use crate::files::failure;
use crate::source::SourceSpec;
use crate::{Result, ensure, layout};

/// Whether `source` reads a pipe or a device, whose content is known only by reading it up.
pub fn is_piped(source: &SourceSpec) -> bool {
    source.reads_stdin() || source.paths().iter().any(|path| !path.is_file())
}

/// What tells one pipe from another, whatever path leads to it.
fn pipe_identity(path: &Path) -> Option<(u64, u64)> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{FileTypeExt, MetadataExt};
        let metadata = path.metadata().ok().filter(|found| found.file_type().is_fifo())?;
        Some((metadata.dev(), metadata.ino()))
    }
    #[cfg(not(unix))]
    {
        let _ = path;
        None
    }
}

/// Refuses a pipe that two readers would divide between them.
pub fn check_pipes(runs: &[SourceSpec]) -> Result<()> {
    const ADVICE: &str = "save it to a file, and use file32: or file64:";
    ensure!(
        runs.len() == 1 || !runs.iter().any(SourceSpec::reads_stdin),
        "standard input can feed only one run: {ADVICE}"
    );
    let mut seen = Vec::new();
    for run in runs {
        // A checkpoint is read once to check it, and again by each worker.
        if let Some(path) = run.load.as_ref().filter(|path| pipe_identity(path).is_some()) {
            return Err(crate::invalid!("--load needs a file, and {} is a pipe", path.display()));
        }
        for path in run.paths() {
            let Some(identity) = pipe_identity(&path) else { continue };
            ensure!(
                !seen.contains(&identity),
                "{} is a pipe, and can feed only one run: {ADVICE}",
                path.display()
            );
            seen.push(identity);
        }
    }
    Ok(())
}

/// A file's length and time of change: enough to notice a change during a campaign.
type Stamp = (u64, Option<SystemTime>);

fn stamp(metadata: &Metadata) -> Stamp {
    (metadata.len(), metadata.modified().ok())
}

/// The regular files that some runs read, as they were at the start.
pub struct Files {
    stamps: BTreeMap<PathBuf, Stamp>,
    fingerprints: BTreeMap<String, String>,
}

impl Files {
    pub fn of<'a>(runs: impl Iterator<Item = &'a SourceSpec>) -> Self {
        let stamped = |path: PathBuf| {
            let metadata = path.metadata().ok().filter(Metadata::is_file)?;
            Some((path, stamp(&metadata)))
        };
        Self {
            stamps: runs.flat_map(SourceSpec::files).filter_map(stamped).collect(),
            fingerprints: BTreeMap::new(),
        }
    }

    /// Reads each file whole. `watch` gets its path and the fraction that is read, and may refuse to go on.
    pub fn take_fingerprints(&mut self, watch: &dyn Fn(&Path, f64) -> Result<()>) -> Result<()> {
        let mut piece = vec![0; 1 << 20];
        for (path, &(length, _)) in &self.stamps {
            // A file that keeps growing must not be read for ever.
            let mut file = File::open(path).map_err(failure(path))?.take(length);
            let mut digest = Sha256::new();
            while let count @ 1.. = file.read(&mut piece).map_err(failure(path))? {
                digest.update(&piece[..count]);
                watch(path, 1.0 - file.limit() as f64 / length as f64)?;
            }
            self.fingerprints.insert(path.display().to_string(), layout::hex(&digest.finalize()));
        }
        Ok(())
    }

    /// The first path whose fingerprint in `recorded` is not today's.
    pub fn first_changed<'a>(&self, recorded: &'a BTreeMap<String, String>) -> Option<&'a str> {
        let changed = |(path, then): &(&String, &String)| {
            self.fingerprints.get(*path).is_some_and(|now| now != *then)
        };
        recorded.iter().find(changed).map(|(path, _)| path.as_str())
    }

    /// The fingerprints of the files of `source`, unless one has changed since the start.
    pub fn unchanged(&self, source: &SourceSpec) -> Result<BTreeMap<String, String>> {
        let mut fingerprints = BTreeMap::new();
        for path in source.files() {
            let Some(&at_start) = self.stamps.get(&path) else { continue };
            let name = path.display().to_string();
            ensure!(
                path.metadata().is_ok_and(|now| stamp(&now) == at_start),
                "{name} changed while it was being tested"
            );
            fingerprints.extend(self.fingerprints.get(&name).map(|digest| (name, digest.clone())));
        }
        Ok(fingerprints)
    }
}

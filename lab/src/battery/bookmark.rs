//! The file from which a run of the sieve goes on after it was stopped or killed.

use std::collections::BTreeMap;
use std::path::PathBuf;

use lanerng_sieve::Progress;
use serde::{Deserialize, Serialize};

use crate::{Error, Result, files, invalid};

/// Far more than any has.
const MOST_BYTES: u64 = 1 << 28;

/// Where a run keeps its progress, and what that is of.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Bookmark {
    pub path: PathBuf,
    /// The command that repeats the run.
    pub subject: String,
    /// The SHA-256 of each file that the run reads, by its path.
    pub files: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Kept {
    /// The version of the sieve.
    sieve: u32,
    subject: String,
    files: BTreeMap<String, String>,
    /// The SHA-256 of a pipe's words so far.
    pub piped: Option<String>,
    pub progress: Progress,
}

impl Bookmark {
    /// What the file holds. There is nothing to go on from if it is absent, damaged, or of another run or version.
    pub(super) fn load(&self) -> Result<Option<Kept>> {
        let bytes = files::read_start(&self.path, MOST_BYTES).unwrap_or_default();
        let is_ours =
            |kept: &Kept| kept.sieve == lanerng_sieve::VERSION && kept.subject == self.subject;
        let Some(kept) = serde_json::from_slice(&bytes).ok().filter(is_ours) else {
            return Ok(None);
        };
        match self.files.iter().find(|(path, now)| kept.files.get(*path) != Some(now)) {
            Some((path, _)) => Err(self.mismatch(&format!("{path} has changed"))),
            None => Ok(Some(kept)),
        }
    }

    pub(super) fn save(&self, progress: &Progress, piped: Option<String>) -> Result<()> {
        let Self { path, subject, files } = self.clone();
        let kept = Kept {
            sieve: lanerng_sieve::VERSION,
            subject,
            files,
            piped,
            progress: progress.clone(),
        };
        files::write_whole(&path, &serde_json::to_vec(&kept).expect("it is plain data"))
    }

    /// The error for input that is not what the progress came from.
    pub(super) fn mismatch(&self, difference: &str) -> Error {
        invalid!(
            "{} holds results for other input: {difference}. Use another folder, or delete that file",
            self.path.display()
        )
    }
}

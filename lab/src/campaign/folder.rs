//! A campaign on disk. `docs/lab.md` specifies the format, which every later release must read.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{File, OpenOptions};
use std::io::{BufRead, BufReader, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::plan::Campaign;
use super::record::{Key, Record};
use super::shard::Shard;
use crate::battery::Battery;
use crate::files::{self, failure};
use crate::source::SourceSpec;
use crate::{Error, Result, ensure, invalid};

const VERSION: u64 = 1;
const DESCRIPTION: &str = "campaign.json";

#[derive(Serialize, Deserialize)]
struct Description {
    version: u64,
    #[serde(flatten)]
    campaign: Campaign,
}

/// What a campaign's folder holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Folder {
    /// The campaign.
    pub campaign: Campaign,
    /// Its records so far, from every shard.
    pub records: Vec<Record>,
}

fn without_mark(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)
}

/// The lines that have an end. A stop or a full disk can leave one more without.
fn whole_lines(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1)]
}

fn is_log(path: &Path) -> bool {
    let name = path.file_name().and_then(|name| name.to_str());
    name.is_some_and(|name| name.starts_with("results") && name.ends_with(".jsonl"))
}

fn is_bookmark(path: &Path) -> bool {
    let name = path.file_name().and_then(|name| name.to_str());
    name.is_some_and(|name| name.starts_with("progress-") && name.ends_with(".json"))
}

fn logs_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = std::fs::read_dir(folder).map_err(failure(folder))?;
    let mut logs: Vec<PathBuf> =
        entries.filter_map(|entry| Some(entry.ok()?.path())).filter(|file| is_log(file)).collect();
    logs.sort();
    Ok(logs)
}

/// Whether a plain file begins as a campaign's description or its records do.
fn holds_a_campaign(path: &Path) -> bool {
    #[derive(Deserialize)]
    #[serde(untagged)]
    #[expect(dead_code, reason = "only whether they can be read counts")]
    enum Content {
        Description(Description),
        Record(Record),
    }
    let Some(Ok(file)) = path.is_file().then(|| File::open(path)) else { return false };
    let mut file = BufReader::new(file);
    let start = file.fill_buf().unwrap_or_default();
    let (mark, is_object) =
        (start.len() - without_mark(start).len(), without_mark(start).starts_with(b"{"));
    file.consume(mark);
    is_object && Content::deserialize(&mut serde_json::Deserializer::from_reader(file)).is_ok()
}

impl Folder {
    /// Whether `path` leads to a file of some campaign, or to where a new file would be taken for one.
    pub fn owns(path: &Path) -> bool {
        let by_name = |path: &Path| {
            let folder = files::folder_of(path);
            if path.ends_with(DESCRIPTION) {
                path.exists() && logs_in(folder).is_ok_and(|logs| !logs.is_empty())
            } else {
                (is_log(path) || is_bookmark(path)) && folder.join(DESCRIPTION).exists()
            }
        };
        by_name(path) || by_name(&files::resolved(path)) || holds_a_campaign(path)
    }

    /// The files of the campaign in `path`, and those that its runs read.
    pub fn files_in(path: &Path) -> Result<Vec<PathBuf>> {
        let runs = Self::campaign_in(path)?.map_or(Vec::new(), |campaign| campaign.runs);
        let read = runs.iter().flat_map(SourceSpec::files);
        Ok(logs_in(path)?.into_iter().chain([path.join(DESCRIPTION)]).chain(read).collect())
    }

    /// The file in the folder at `path` to which `shard` adds its records.
    pub fn log_of(path: &Path, shard: Shard) -> PathBuf {
        path.join(format!("results-{}-of-{}.jsonl", shard.index, shard.count))
    }

    /// The file in the folder at `path` that keeps the progress of an unfinished run of the sieve.
    pub(super) fn bookmark_of(path: &Path, run: usize, round: u32) -> PathBuf {
        path.join(format!("progress-{run}-{round}.json"))
    }

    /// The campaign in `path`, or `None` if it has none.
    pub fn campaign_in(path: &Path) -> Result<Option<Campaign>> {
        // Only early folders have a battery such as `alphabit:1MiB`, whose unit then counted bits.
        let in_bits = |campaign: Campaign| Campaign {
            battery: Battery::with_size_in_bits(&campaign.battery, 1),
            ..campaign
        };
        Ok(Self::campaign_as_written(path)?.map(in_bits))
    }

    /// What `battery` means in the folder at `path`: what it meant when that was made with the same text.
    pub fn battery_meant(path: &Path, battery: &str) -> Result<String> {
        let written = Self::campaign_as_written(path)?.map(|campaign| campaign.battery);
        let same = written.filter(|written| written == battery.trim());
        Ok(same.map_or_else(|| battery.into(), |same| Battery::with_size_in_bits(&same, 1)))
    }

    fn campaign_as_written(path: &Path) -> Result<Option<Campaign>> {
        let file = path.join(DESCRIPTION);
        if !file.exists() {
            return Ok(None);
        }
        let damaged = |error: serde_json::Error| {
            invalid!("{} is damaged, or is not UTF-8: {error}", file.display())
        };
        let json: serde_json::Value =
            serde_json::from_slice(without_mark(&files::read_start(&file, 1 << 30)?))
                .map_err(damaged)?;
        ensure!(
            json["version"].as_u64().is_none_or(|version| version <= VERSION),
            "{} comes from a newer version of lanerng",
            file.display()
        );
        Ok(Some(serde_json::from_value::<Description>(json).map_err(damaged)?.campaign))
    }

    /// Reads the folder at `path`.
    pub fn read(path: &Path) -> Result<Self> {
        let campaign = Self::campaign_in(path)?.ok_or_else(|| {
            invalid!("{} is not a campaign folder: it has no {DESCRIPTION}", path.display())
        })?;
        let mut records = Vec::new();
        for log in logs_in(path)? {
            let bytes = files::read_start(&log, 1 << 32)?;
            let mut lines = without_mark(&bytes).split(|&byte| byte == b'\n').zip(1..).peekable();
            while let Some((line, number)) = lines.next() {
                match serde_json::from_slice::<Record>(line) {
                    Ok(record)
                        if record.run < campaign.runs.len()
                            && campaign.tests.contains(&record.result.test) =>
                    {
                        records.push(record)
                    }
                    Err(_) if line.trim_ascii().is_empty() || lines.peek().is_none() => {}
                    _ => {
                        return Err(invalid!(
                            "{}, line {number}, is not a UTF-8 record of this campaign; delete the line to run its test again",
                            log.display()
                        ));
                    }
                }
            }
        }
        let mut folder = Self { campaign, records };
        folder.judge_early_records();
        Ok(folder)
    }

    /// Brings the records that name no version of lanerng up to today's rules.
    fn judge_early_records(&mut self) {
        let battery = self.campaign.battery.parse::<Battery>().ok();
        let is_early = |record: &Record| record.lanerng.is_none();
        let finished: BTreeSet<_> = self
            .records
            .iter()
            .filter(|record| is_early(record) && record.result.is_finished())
            .map(Record::key)
            .collect();
        for record in self.records.iter_mut().filter(|record| is_early(record)) {
            let mut earlier = self.campaign.tests.iter().filter(|&&test| test < record.result.test);
            record.shifted = record.round == 0
                && !self.campaign.per_test
                && earlier.any(|&test| !finished.contains(&(record.run, test, 0)));
            record.result.void_if_declined();
            battery.iter().for_each(|battery| battery.correct(&mut record.result));
        }
    }

    /// Whether `other` holds more of the same experiment: the same campaign, on the same input as far as
    /// the records show. Two folders of `stdin64` have the same campaign, whatever was piped in.
    pub(crate) fn belongs_with(&self, other: &Self) -> bool {
        if self.campaign != other.campaign {
            return false;
        }
        let (ours, theirs) = (self.standing(), other.standing());
        let our_files: BTreeMap<_, _> =
            ours.values().flatten().flat_map(|record| &record.files).collect();
        let same_files = |record: &Record| {
            record
                .files
                .iter()
                .all(|(path, theirs)| our_files.get(path).is_none_or(|&ours| ours == theirs))
        };
        let same_result = |ours: &Record, theirs: &Record| {
            let comparable = self.campaign.runs[ours.run].depends_on_outside()
                || [ours, theirs]
                    .iter()
                    .all(|record| record.result.is_finished() && !record.shifted);
            !comparable || ours.agrees_with(theirs)
        };
        theirs.iter().all(|(key, records)| {
            let rivals = || ours.get(key).into_iter().flatten();
            records.iter().all(|record| {
                same_files(record) && rivals().all(|rival| same_result(rival, record))
            })
        })
    }

    fn standing(&self) -> BTreeMap<Key, Vec<Record>> {
        Record::standing(&self.campaign, self.records.clone())
    }
}

/// The file that one shard appends its records to.
pub(super) struct Log {
    file: File,
    path: PathBuf,
}

impl Log {
    /// Makes `folder` the home of `campaign`, unless it is another's, and takes this shard's file.
    pub fn open(folder: &Path, campaign: &Campaign, shard: Shard) -> Result<Self> {
        std::fs::create_dir_all(folder).map_err(|error| match error.kind() {
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => failure(folder)(error),
            _ => invalid!("cannot make the folder {}: {error}", folder.display()),
        })?;
        let description = folder.join(DESCRIPTION);
        if !description.exists() {
            let json = serde_json::to_string_pretty(&Description {
                version: VERSION,
                campaign: campaign.clone(),
            });
            let json = json.map_err(|error| invalid!("{error}"))? + "\n";
            // Shards start together, and the first one's file stands.
            files::write_once(&description, json.as_bytes())?;
        }
        let stored = Folder::campaign_in(folder)?;
        ensure!(
            stored.map(|stored| serde_json::json!(stored)) == Some(serde_json::json!(campaign)),
            "{} holds a different campaign (see its {DESCRIPTION}): use another folder, or the same command as before",
            folder.display()
        );

        let path = Folder::log_of(folder, shard);
        let mut file = OpenOptions::new()
            .read(true)
            .append(true)
            .create(true)
            .open(&path)
            .map_err(failure(&path))?;
        // Some cluster file systems have no locks; only a lock that is held is a reason to stop.
        ensure!(
            !matches!(file.try_lock(), Err(std::fs::TryLockError::WouldBlock)),
            "another process is running this campaign in {}",
            folder.display()
        );
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).map_err(failure(&path))?;
        let whole = whole_lines(&bytes).len();
        if serde_json::from_slice::<Record>(&bytes[whole..]).is_ok() {
            file.write_all(b"\n")
        } else {
            file.set_len(whole as u64)
        }
        .map_err(failure(&path))?;
        Ok(Self { file, path })
    }

    pub fn append(&mut self, record: &Record) -> Result<()> {
        let line = serde_json::json!(record).to_string() + "\n";
        let length = self.file.metadata().map_err(failure(&self.path))?.len();
        self.file.write_all(line.as_bytes()).and_then(|()| self.file.sync_data()).map_err(|error| {
            let _ = self.file.set_len(length);
            Error::System(format!(
                "{}: {error}; the finished tests are kept, and the same command resumes",
                self.path.display()
            ))
        })
    }
}

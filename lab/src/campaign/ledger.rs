//! The records of a campaign that is running: those that it replays, and those that it makes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use super::folder::{Folder, Log};
use super::inputs::{self, Files};
use super::options::Options;
use super::plan::Campaign;
use super::record::{Key, Record};
use crate::{Error, Result, invalid};

pub struct Ledger<'a> {
    campaign: &'a Campaign,
    folder: PathBuf,
    log: Option<Log>,
    /// The sound records of the folder, and all new ones.
    records: BTreeMap<Key, Vec<Record>>,
    /// Stored records that a test must agree with if it runs again.
    precedents: BTreeMap<Key, Record>,
    /// The runs whose pipe has not yet given the words of their stored records again.
    unverified: BTreeSet<usize>,
}

impl<'a> Ledger<'a> {
    /// Opens the folder, if there is one, and refuses it if its results are of other `files`.
    pub fn open(campaign: &'a Campaign, options: &Options, files: &Files) -> Result<Self> {
        let folder = options.folder.as_deref();
        let log = folder.map(|folder| Log::open(folder, campaign, options.shard)).transpose()?;
        let mut stored =
            folder.map(Folder::read).transpose()?.map_or(Vec::new(), |all| all.records);
        stored.retain(|record| record.is_repeatable(campaign));
        let precedents = stored.iter().map(|record| (record.key(), record.clone())).collect();
        stored.retain(|record| record.is_sound(campaign));
        let changed = stored.iter().find_map(|record| files.first_changed(&record.files));
        let changed = changed.map(|path| format!("{path} has changed"));
        let piped = |&run: &usize| inputs::is_piped(&campaign.runs[run]);
        let ledger = Self {
            campaign,
            folder: folder.map(PathBuf::from).unwrap_or_default(),
            log,
            unverified: BTreeSet::from_iter(stored.iter().map(|record| record.run))
                .into_iter()
                .filter(piped)
                .collect(),
            records: Record::standing(campaign, stored),
            precedents,
        };
        changed.map_or(Ok(()), |change| Err(ledger.mismatch(&change)))?;
        Ok(ledger)
    }

    /// The error for input that is not what the folder's results came from.
    pub fn mismatch(&self, difference: &str) -> Error {
        invalid!(
            "{} holds results for other input: {difference}. Use another folder, or delete that one",
            self.folder.display()
        )
    }

    /// The record that makes running this test needless.
    pub fn sound(&self, key: Key) -> Option<&Record> {
        self.records.get(&key)?.first().filter(|record| record.is_sound(self.campaign))
    }

    /// The sound records of the first of `tests`, up to one that has none: those after it read on from it.
    pub fn replayable(&self, run: usize, tests: &[u32]) -> Vec<Record> {
        tests.iter().map_while(|&test| self.sound((run, test, 0)).cloned()).collect()
    }

    pub fn mark_verified(&mut self, run: usize) {
        self.unverified.remove(&run);
    }

    pub fn keep(&mut self, record: Record) -> Result<()> {
        let precedent = self.precedents.get(&record.key());
        if record.is_repeatable(self.campaign)
            && precedent.is_some_and(|stored| !stored.agrees_with(&record))
        {
            return Err(
                self.mismatch(&format!("test {} now gives another result", record.result.test))
            );
        }
        self.log.iter_mut().try_for_each(|log| log.append(&record))?;
        self.records.insert(record.key(), vec![record]);
        Ok(())
    }

    /// The records that are known to be of this input.
    pub fn into_records(self) -> Vec<Record> {
        let all = self.records.into_values().flatten();
        all.filter(|record| !self.unverified.contains(&record.run)).collect()
    }
}

//! Dividing a campaign among workers, and keeping what they find.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use super::folder::Log;
use super::worker::{Job, Worker};
use super::{Campaign, Folder, Record, Shard, confirmed, machine};
use crate::lab::battery::{Battery, Outcome, TestResult};
use crate::lab::{Error, Result, ensure};

const MOST_ROUNDS: u32 = 3;

/// How to run a campaign. None of this changes a p-value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The program to start as a worker: the `lanerng` command, or one that calls [`serve`](super::serve).
    pub worker: PathBuf,
    /// How many workers; by default, as many as cores and memory allow.
    pub jobs: Option<usize>,
    /// The part to run.
    pub shard: Shard,
    /// Where to keep the records, and to resume from.
    pub folder: Option<PathBuf>,
    /// Whether to rerun suspects on fresh data until they clear or fail.
    pub confirm: bool,
    /// The time limit of one test; by default, the battery's.
    pub timeout: Option<Duration>,
}

impl Options {
    /// The defaults, with this worker.
    pub fn new(worker: PathBuf) -> Self {
        Self {
            worker,
            jobs: None,
            shard: Shard::WHOLE,
            folder: None,
            confirm: false,
            timeout: None,
        }
    }
}

/// Progress.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Event<'a> {
    /// The tests that have a record, out of `total`.
    pub done: usize,
    /// The tests in this shard.
    pub total: usize,
    /// The time left, at the pace so far.
    pub left: Option<Duration>,
    /// The record that has just been made; `None` at the start.
    pub record: Option<&'a Record>,
}

struct Ledger {
    /// By run, test and round.
    records: BTreeMap<(usize, u32, u32), Record>,
    log: Option<Log>,
    /// The tests that this process has to run, and has run.
    planned: usize,
    made: usize,
}

struct Runner<'a> {
    campaign: &'a Campaign,
    options: &'a Options,
    limit: Duration,
    total: usize,
    start: Instant,
    ledger: Mutex<Ledger>,
    failure: OnceLock<Error>,
    watch: &'a (dyn Fn(Event<'_>) + Sync),
}

impl Campaign {
    /// Runs the tests of the shard that have no finished record yet, and returns all its records.
    pub fn run(
        &self,
        options: &Options,
        watch: &(dyn Fn(Event<'_>) + Sync),
    ) -> Result<Vec<Record>> {
        let battery: Battery = self.battery.parse()?;
        ensure!(
            !options.confirm || !self.runs.iter().any(|run| run.reads_input()),
            "--confirm needs a generator: a file or pipe has no fresh data"
        );
        let log = options
            .folder
            .as_ref()
            .map(|folder| Log::open(folder, self, options.shard))
            .transpose()?;
        let stored = options
            .folder
            .as_deref()
            .map(Folder::read)
            .transpose()?
            .map_or_else(Vec::new, |folder| folder.records);
        let units = self.units(options.shard);
        let runner = Runner {
            campaign: self,
            options,
            limit: options.timeout.unwrap_or(battery.time_limit()),
            total: units.iter().map(|(_, tests)| tests.len()).sum(),
            start: Instant::now(),
            ledger: Mutex::new(Ledger {
                records: Record::latest(stored),
                log,
                planned: 0,
                made: 0,
            }),
            failure: OnceLock::new(),
            watch,
        };
        let planned = units.iter().map(|&(run, tests)| runner.pending(run, tests).len()).sum();
        runner.ledger().planned = planned;
        watch(Event {
            done: runner.total - planned,
            total: runner.total,
            left: None,
            record: None,
        });

        let queue = Mutex::new(units.iter());
        let next_unit = || queue.lock().ok()?.next().filter(|_| runner.failure.get().is_none());
        std::thread::scope(|scope| {
            for _ in 0..options
                .jobs
                .unwrap_or_else(|| machine::default_jobs(battery.memory()))
                .clamp(1, units.len().max(1))
            {
                scope.spawn(|| {
                    while let Some(&(run, tests)) = next_unit() {
                        let _ =
                            runner.run_unit(run, tests).map_err(|error| runner.failure.set(error));
                    }
                });
            }
        });
        let records = std::mem::take(&mut runner.ledger().records).into_values().collect();
        runner.failure.into_inner().map_or(Ok(records), Err)
    }
}

impl Record {
    /// One record for each run, test and round: a finished one if there is any, else the last.
    pub(in crate::lab) fn latest(records: Vec<Self>) -> BTreeMap<(usize, u32, u32), Self> {
        let (finished, unfinished): (Vec<_>, Vec<_>) =
            records.into_iter().partition(|record| record.result.is_finished());
        unfinished
            .into_iter()
            .chain(finished)
            .map(|record| ((record.run, record.result.test, record.round), record))
            .collect()
    }
}

impl Runner<'_> {
    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn finished(&self, run: usize, test: u32, round: u32) -> Option<TestResult> {
        self.ledger()
            .records
            .get(&(run, test, round))
            .map(|record| record.result.clone())
            .filter(TestResult::is_finished)
    }

    /// The tests after the last finished one. An unfinished test before that stands, because the later
    /// ones have read its words.
    fn pending<'t>(&self, run: usize, tests: &'t [u32]) -> &'t [u32] {
        &tests[tests
            .iter()
            .rposition(|&test| self.finished(run, test, 0).is_some())
            .map_or(0, |last| last + 1)..]
    }

    fn run_unit(&self, run: usize, tests: &[u32]) -> Result<()> {
        let (mut pending, mut first_worker) = (self.pending(run, tests), true);
        while !pending.is_empty() {
            // A test that died read nothing, so the next starts where it did. Only a pipe cannot go back.
            let earlier = &tests[..tests.len() - pending.len()];
            let words: u64 = earlier
                .iter()
                .filter_map(|&test| self.finished(run, test, 0))
                .map(|result| result.words)
                .sum();
            let resume_at =
                if first_worker || !self.campaign.runs[run].reads_stdin() { words } else { 0 };
            pending =
                &pending[self.run_worker(run, pending, 0, resume_at, earlier.len() as u32)?..];
            first_worker = false;
        }
        tests.iter().filter(|_| self.options.confirm).try_for_each(|&test| self.confirm(run, test))
    }

    fn confirm(&self, run: usize, test: u32) -> Result<()> {
        let Some(first) = self.finished(run, test, 0) else { return Ok(()) };
        let mut reruns = Vec::new();
        for round in 1..=MOST_ROUNDS {
            let so_far: Vec<&TestResult> = reruns.iter().collect();
            if confirmed(&first, &so_far).iter().all(|(outcome, _)| *outcome != Outcome::Suspect) {
                break;
            }
            if self.finished(run, test, round).is_none() {
                self.run_worker(run, &[test], round, 0, 0)?;
            }
            let Some(rerun) = self.finished(run, test, round) else { break };
            reruns.push(rerun);
        }
        Ok(())
    }

    /// Runs `tests` in one worker until it is done or dead, and returns how many got a record.
    fn run_worker(
        &self,
        run: usize,
        tests: &[u32],
        round: u32,
        resume_at: u64,
        tests_passed_over: u32,
    ) -> Result<usize> {
        let source = self.campaign.runs[run].clone();
        let stretch = self.campaign.stretch(tests[0], round);
        let job = Job {
            backend: source.backend.clone(),
            source,
            stretch,
            resume_at,
            battery: self.campaign.battery.clone(),
            tests: tests.into(),
        };
        let mut worker = Worker::start(&self.options.worker, &job)?;
        for (index, &test) in tests.iter().enumerate() {
            // Passing over the words of earlier tests can take as long as they did.
            let limit = self.limit.saturating_mul(
                1 + if index == 0 && resume_at > 0 { tests_passed_over } else { 0 },
            );
            let outcome = worker.next(limit, &|| self.failure.get().is_some())?;
            let died = outcome.is_err();
            self.keep(Record {
                run,
                round,
                result: outcome.unwrap_or_else(|problem| TestResult::incomplete(test, problem)),
            })?;
            if died {
                return Ok(index + 1);
            }
        }
        Ok(tests.len())
    }

    fn keep(&self, record: Record) -> Result<()> {
        let mut ledger = self.ledger();
        ledger.log.iter_mut().try_for_each(|log| log.append(&record))?;
        ledger.made += usize::from(record.round == 0);
        let remaining = ledger.planned.saturating_sub(ledger.made);
        let left = (ledger.made > 0)
            .then(|| self.start.elapsed().mul_f64(remaining as f64 / ledger.made as f64));
        (self.watch)(Event {
            done: self.total - remaining,
            total: self.total,
            left,
            record: Some(&record),
        });
        ledger.records.insert((record.run, record.result.test, record.round), record);
        Ok(())
    }
}

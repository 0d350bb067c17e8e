//! Dividing a campaign among workers, and keeping what they find.

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use super::confirmation::confirmed;
use super::folder::Folder;
use super::inputs::{self, Files};
use super::ledger::Ledger;
use super::machine;
use super::options::{Event, Options};
use super::plan::Campaign;
use super::record::Record;
use super::tally::Tally;
use super::worker::{Job, Message, Passed, Silence, Worker};
use crate::battery::{Battery, Bookmark, Means, Outcome, Partial, TestResult};
use crate::source::SourceSpec;
use crate::{Error, Result, ensure};

const MOST_ROUNDS: u32 = 3;

struct Runner<'a> {
    campaign: &'a Campaign,
    options: &'a Options,
    files: Files,
    battery: Battery,
    limit: Duration,
    /// For each worker, where there are more jobs than units of work.
    spare_cores: usize,
    total: usize,
    replayed: usize,
    ledger: Mutex<Ledger<'a>>,
    tally: Mutex<Tally>,
    failure: OnceLock<Error>,
    watch: &'a (dyn Fn(Event<'_>) + Sync),
}

/// Tests for one worker to run in order.
struct Task<'a> {
    run: usize,
    round: u32,
    tests: &'a [u32],
    /// The finished tests whose words come first.
    earlier: &'a mut Vec<Record>,
    /// Whether an earlier test did not finish.
    shifted: &'a mut bool,
}

fn interrupted() -> Error {
    Error::System("interrupted".into())
}

fn locked<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Campaign {
    /// Runs the tests of the shard that have no finished record yet, and returns all its records.
    ///
    /// A folder whose records are of other input is refused. After [`Options::stop`], the records are
    /// those made so far.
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
        if options.confirm || self.tests.iter().any(|&test| self.stretch(test, 0) > 0) {
            self.runs.iter().try_for_each(SourceSpec::check_no_stretch)?;
        }
        let units = self.units(options.shard);
        let total = units.iter().map(|(_, tests)| tests.len()).sum();
        let mut files = Files::of(units.iter().map(|&(run, _)| &self.runs[run]));
        if options.folder.is_some() {
            let taken = files.take_fingerprints(&|path, done| {
                let activity = format!("fingerprinting {}: {:.0}%", path.display(), 100.0 * done);
                watch(Event { activity: Some(&activity), ..Event::at_start(0, total) });
                if options.is_stopped() { Err(interrupted()) } else { Ok(()) }
            });
            if options.is_stopped() {
                return Ok(Vec::new());
            }
            taken?;
        }
        let ledger = Ledger::open(self, options, &files)?;
        let replayed = units.iter().map(|&(run, tests)| ledger.replayable(run, tests).len()).sum();
        watch(Event::at_start(replayed, total));
        let jobs = options.jobs.unwrap_or_else(|| machine::default_jobs(battery.memory()));
        let unfinished =
            |(run, tests): &&(usize, &[u32])| ledger.replayable(*run, tests).len() < tests.len();
        let spare_cores = (jobs / units.iter().filter(unfinished).count().max(1)).saturating_sub(1);
        let runner = Runner {
            campaign: self,
            options,
            files,
            battery,
            spare_cores,
            limit: options.timeout.unwrap_or(battery.time_limit()),
            total,
            replayed,
            ledger: Mutex::new(ledger),
            tally: Mutex::new(Tally::new(total - replayed)),
            failure: OnceLock::new(),
            watch,
        };
        runner.run_units(&units, jobs);
        match runner.failure.into_inner().filter(|_| !options.is_stopped()) {
            Some(error) => Err(error),
            None => Ok(runner
                .ledger
                .into_inner()
                .unwrap_or_else(PoisonError::into_inner)
                .into_records()),
        }
    }
}

impl Runner<'_> {
    fn is_stopping(&self) -> bool {
        self.failure.get().is_some() || self.options.is_stopped()
    }

    fn run_units(&self, units: &[(usize, &[u32])], jobs: usize) {
        let queue = Mutex::new(units.iter());
        let next_unit = || locked(&queue).next().filter(|_| !self.is_stopping());
        std::thread::scope(|scope| {
            for _ in 0..jobs.clamp(1, units.len().max(1)) {
                scope.spawn(|| {
                    while let Some(&(run, tests)) = next_unit() {
                        let _ = self.run_unit(run, tests).map_err(|error| self.failure.set(error));
                    }
                });
            }
        });
    }

    fn run_unit(&self, run: usize, tests: &[u32]) -> Result<()> {
        let earlier = &mut locked(&self.ledger).replayable(run, tests);
        let (mut pending, shifted) = (&tests[earlier.len()..], &mut false);
        if inputs::is_piped(&self.campaign.runs[run]) {
            // Even with no test to run, the pipe must show that it has the recorded words.
            let ended = self.run_task(Task { run, round: 0, tests: pending, earlier, shifted })?;
            return pending[ended..].iter().try_for_each(|&test| {
                let why = "not run: the pipe lost words to a test that did not finish";
                self.keep(Record::new(run, 0, TestResult::incomplete(test, Vec::new(), why.into())))
            });
        }
        while !pending.is_empty() {
            // After a test that died, a new worker starts the next where that one started.
            let ended = self.run_task(Task { run, round: 0, tests: pending, earlier, shifted })?;
            pending = &pending[ended..];
        }
        tests.iter().filter(|_| self.options.confirm).try_for_each(|&test| self.confirm(run, test))
    }

    fn confirm(&self, run: usize, test: u32) -> Result<()> {
        let result =
            |round: u32| Some(locked(&self.ledger).sound((run, test, round))?.result.clone());
        let Some(first) = result(0) else { return Ok(()) };
        let mut reruns = Vec::new();
        for round in 1..=MOST_ROUNDS {
            let so_far: Vec<&TestResult> = reruns.iter().collect();
            if confirmed(&first, &so_far).iter().all(|(outcome, _)| *outcome != Outcome::Suspect) {
                break;
            }
            if result(round).is_none() {
                locked(&self.tally).plan_rerun();
                let (earlier, shifted) = (&mut Vec::new(), &mut false);
                self.run_task(Task { run, round, tests: &[test], earlier, shifted })?;
            }
            let Some(rerun) = result(round) else { break };
            reruns.push(rerun);
        }
        Ok(())
    }

    fn bookmark(&self, task: &Task<'_>) -> Result<Option<Bookmark>> {
        let Some(folder) = self.options.folder.as_ref().filter(|_| self.battery.is_sieve()) else {
            return Ok(None);
        };
        Ok(Some(Bookmark {
            path: Folder::bookmark_of(folder, task.run, task.round),
            subject: self.campaign.command(task.run, 1, false, &[]),
            files: self.files.unchanged(&self.campaign.runs[task.run])?,
        }))
    }

    fn job(&self, task: &Task<'_>) -> Result<Job> {
        let mut source = self.campaign.runs[task.run].clone();
        // A campaign that uses cells says so.
        source.in_cells.get_or_insert(false);
        let passed = |record: &Record| Passed {
            test: record.result.test,
            words: record.result.words,
            fingerprint: record.piped.clone(),
        };
        let (backend, bookmark) = (source.backend.clone(), self.bookmark(task)?);
        Ok(Job {
            means: Means { spare_cores: self.spare_cores, backend, bookmark },
            fingerprinting: self.options.folder.is_some() && inputs::is_piped(&source),
            source,
            stretch: task.tests.first().map_or(0, |&test| self.campaign.stretch(test, task.round)),
            passed: task.earlier.iter().map(passed).collect(),
            battery: self.campaign.battery.clone(),
            tests: task.tests.into(),
            chosen: self.campaign.tests.clone(),
        })
    }

    /// Runs `task` in one worker until that is done or dead, and returns how many tests got a record.
    fn run_task(&self, task: Task<'_>) -> Result<usize> {
        let (Task { run, round, tests, .. }, job) = (&task, self.job(&task)?);
        let (run, round, tests) = (*run, *round, *tests);
        let mut worker = Worker::start(&self.options.worker, &job)?;
        let mut death = self.await_readiness(&mut worker, &job)?;
        locked(&self.ledger).mark_verified(run);
        locked(&self.tally).begin(Instant::now());
        for (index, &test) in tests.iter().enumerate() {
            let mut partial = Partial::default();
            let ending = match death.take() {
                Some(cause) => Err(Silence::Died(cause)),
                None => self.await_result(&mut worker, run, test, &mut partial)?,
            };
            let cut_short = |why: &str| {
                Record::new(
                    run,
                    round,
                    TestResult::incomplete(test, partial.statistics.clone(), why.into()),
                )
            };
            let record = match &ending {
                Ok(record) => Record { round, ..record.clone() },
                Err(Silence::Died(cause)) => cut_short(cause),
                Err(Silence::Stopped) if partial.statistics.is_empty() => return Err(interrupted()),
                Err(Silence::Stopped) => cut_short("interrupted"),
            };
            let record = Record { shifted: *task.shifted, ..record };
            let is_finished = record.result.is_finished();
            *task.shifted |= !is_finished;
            task.earlier.extend(is_finished.then(|| record.clone()));
            self.keep(record)?;
            if let Some(bookmark) = job.means.bookmark.as_ref().filter(|_| is_finished) {
                // A short run has none, and one that is left does no harm.
                let _ = std::fs::remove_file(&bookmark.path);
            }
            match ending {
                Ok(_) => {}
                Err(Silence::Died(_)) => return Ok(index + 1),
                Err(Silence::Stopped) => return Err(interrupted()),
            }
        }
        Ok(tests.len())
    }

    /// Waits until the source stands where the first test starts. Returns why the worker died, if it did.
    fn await_readiness(&self, worker: &mut Worker, job: &Job) -> Result<Option<String>> {
        // Passing over the words of earlier tests can take as long as they did.
        let limit = self.limit.saturating_mul(1 + job.passed.len() as u32);
        let start = Instant::now();
        loop {
            match worker.next(start, limit, &|| self.is_stopping())? {
                Ok(Message::Preparing(activity)) => self.tell(None, Some(&activity)),
                Ok(Message::Differs(difference)) => {
                    return Err(locked(&self.ledger).mismatch(&difference));
                }
                Ok(_) => return Ok(None),
                Err(Silence::Died(cause)) if job.fingerprinting && !job.passed.is_empty() => {
                    return Err(Error::System(format!(
                        "cannot check the input against its records: {cause}"
                    )));
                }
                Err(Silence::Died(cause)) => return Ok(Some(cause)),
                Err(Silence::Stopped) => return Err(interrupted()),
            }
        }
    }

    /// Waits for the record of `test`, and keeps in `partial` what is known until then.
    fn await_result(
        &self,
        worker: &mut Worker,
        run: usize,
        test: u32,
        partial: &mut Partial,
    ) -> Result<std::result::Result<Record, Silence>> {
        let start = Instant::now();
        loop {
            match worker.next(start, self.limit, &|| self.is_stopping())? {
                Ok(Message::Done { result, fingerprint }) => {
                    return Ok(Ok(Record { piped: fingerprint, ..Record::new(run, 0, result) }));
                }
                Ok(Message::Working(progress)) => {
                    *partial = progress;
                    locked(&self.tally).advance(run, test, partial.done);
                    self.tell(None, Some(&activity(test, partial)));
                }
                Ok(_) => {}
                Err(silence) => return Ok(Err(silence)),
            }
        }
    }

    fn keep(&self, record: Record) -> Result<()> {
        let record =
            Record { files: self.files.unchanged(&self.campaign.runs[record.run])?, ..record };
        locked(&self.ledger).keep(record.clone())?;
        self.tell(Some(&record), None);
        Ok(())
    }

    /// Counts `record`, if there is one, and tells the watcher how things stand.
    fn tell(&self, record: Option<&Record>, activity: Option<&str>) {
        let mut tally = locked(&self.tally);
        if let Some(record) = record {
            tally.finish(record.run, record.result.test, record.round);
        }
        (self.watch)(Event {
            done: self.replayed + tally.tests_made(),
            left: tally.time_left(Instant::now()),
            under_way: tally.under_way(),
            record,
            activity,
            ..Event::at_start(self.replayed, self.total)
        });
    }
}

fn activity(test: u32, partial: &Partial) -> String {
    let percent = (100.0 * partial.done).min(100.0);
    let worst = partial.statistics.iter().map(|statistic| statistic.outcome).max();
    let so_far = worst.map(|worst| format!(", so far {}", worst.name())).unwrap_or_default();
    format!("test {test}: {percent:.0}%{so_far}")
}

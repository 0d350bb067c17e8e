//! How a campaign is run, and what it tells of its progress.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::record::Record;
use super::shard::Shard;

/// How to run a campaign. None of this changes a p-value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The program to start as a worker: the `lanerng` command, or one that calls [`serve`](crate::campaign::serve).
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
    /// Once this is set, as by a signal handler, the campaign ends with what it has.
    pub stop: Option<&'static AtomicBool>,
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
            stop: None,
        }
    }

    pub(super) fn is_stopped(&self) -> bool {
        self.stop.is_some_and(|stop| stop.load(Ordering::Relaxed))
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
    /// How many of `done` were not run, but replayed from the folder.
    pub replayed: usize,
    /// The sum of the fractions done of the tests under way, as far as they tell.
    pub under_way: f64,
    /// The time left, at the pace so far.
    pub left: Option<Duration>,
    /// The record that has just been made, if one has.
    pub record: Option<&'a Record>,
    /// Between records, what is taking long. The event at the start has neither this nor a record.
    pub activity: Option<&'a str>,
}

impl Event<'_> {
    pub(super) fn at_start(replayed: usize, total: usize) -> Self {
        Self {
            done: replayed,
            total,
            replayed,
            under_way: 0.0,
            left: None,
            record: None,
            activity: None,
        }
    }
}

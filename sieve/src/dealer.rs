//! Deals the chunks between two looks to the counters and samplers, on several threads.
//!
//! Only the caller's thread reads, because a user's generator may keep its state in that thread.

use std::ops::Range;
use std::sync::mpsc::{Receiver, SyncSender, TrySendError, channel, sync_channel};
use std::sync::{Mutex, MutexGuard};

use lanerng::Cpu;

use crate::bounds::counts::Tally;
use crate::chunk::Chunk;
use crate::memory::make_room;
use crate::schedule::{CHUNK_BYTES, SAMPLE_POINTS, gets_chunk, slot_of};
use crate::streams::{Counts, Streams};

/// Fills its argument with whole little-endian words, and returns how many bytes: fewer only at the end.
pub type Input<'a> = dyn FnMut(&mut [u8]) -> usize + 'a;

/// More would only wait for the source and the sorts.
const MOST_THREADS: usize = 8;

/// Keeps its buffers from look to look, because fresh memory costs as much as a sort.
pub struct Dealer {
    word_size: usize,
    cpu: Cpu,
    helpers: usize,
    chunks: Vec<Vec<u8>>,
    /// One for a sample that is being collected and, with helpers, one for a sample that is being sorted.
    samples: Vec<Vec<u64>>,
    scratch: Vec<u64>,
}

enum Job {
    Count { bytes: Vec<u8>, index: u64 },
    Sort { points: Vec<u64>, size: usize, turn: usize },
}

/// What all threads share.
struct Workshop<'a> {
    streams: &'a Streams,
    word_size: usize,
    cpu: Cpu,
    tables: Vec<Mutex<&'a mut Vec<u64>>>,
    sorting: Mutex<Sorting<'a>>,
    free_chunks: Mutex<&'a mut Vec<Vec<u8>>>,
    sorted: std::sync::mpsc::Sender<Vec<u64>>,
}

struct Sorting<'a> {
    scratch: &'a mut Vec<u64>,
    tallies: &'a mut [Vec<Vec<Tally>>; 2],
}

fn locked<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().expect("no thread of the sieve panics")
}

impl Dealer {
    pub fn new(word_size: usize, cpu: Cpu, threads: usize) -> Self {
        let helpers = threads.clamp(1, MOST_THREADS) - 1;
        let samples = vec![Vec::new(); 1 + helpers.min(1)];
        Self { word_size, cpu, helpers, chunks: Vec::new(), samples, scratch: Vec::new() }
    }

    /// Counts the bytes in `range`, which starts at a look. Returns where it stopped: earlier only if the input ended.
    pub fn deal(
        &mut self,
        input: &mut Input<'_>,
        range: Range<u64>,
        streams: &Streams,
        counts: &mut Counts,
    ) -> u64 {
        let (sorted, free_samples) = channel();
        let points = self.samples.pop().expect("a sample's buffer always comes back");
        let workshop = Workshop {
            streams,
            word_size: self.word_size,
            cpu: self.cpu,
            tables: counts.tables.iter_mut().map(Mutex::new).collect(),
            sorting: Mutex::new(Sorting {
                scratch: &mut self.scratch,
                tallies: &mut counts.tallies,
            }),
            free_chunks: Mutex::new(&mut self.chunks),
            sorted,
        };
        self.samples.drain(..).for_each(|spare| workshop.give_back(spare));
        let (jobs, queue) = sync_channel(2 * self.helpers);
        let queue = Mutex::new(queue);
        let help =
            || std::iter::from_fn(|| locked(&queue).recv().ok()).for_each(|job| workshop.run(job));
        let end = std::thread::scope(|scope| {
            // Where the system refuses a thread, the others do its work.
            let start = |_: &usize| std::thread::Builder::new().spawn_scoped(scope, help).is_ok();
            let jobs = ((0..self.helpers).filter(start).count() > 0).then_some(jobs);
            let mut reader =
                Reader { workshop: &workshop, jobs, points, free_samples: &free_samples };
            let end = reader.read(input, range);
            workshop.give_back(reader.points);
            end
        });
        self.samples.extend(free_samples.try_iter());
        end
    }
}

/// The part of the caller's thread.
struct Reader<'a, 'b> {
    workshop: &'a Workshop<'b>,
    /// The line to the helpers, if there are any.
    jobs: Option<SyncSender<Job>>,
    points: Vec<u64>,
    free_samples: &'a Receiver<Vec<u64>>,
}

impl Reader<'_, '_> {
    fn read(&mut self, input: &mut Input<'_>, Range { mut start, mut end }: Range<u64>) -> u64 {
        while start < end {
            let mut bytes = locked(&self.workshop.free_chunks).pop().unwrap_or_default();
            bytes.resize(CHUNK_BYTES.min(end - start) as usize, 0);
            let (index, length) = (start / CHUNK_BYTES, input(&mut bytes));
            start += length as u64;
            if length < bytes.len() {
                bytes.truncate(length);
                end = start;
            }
            self.sample(&bytes, index, start == end);
            self.hand_over_unless_busy(Job::Count { bytes, index });
        }
        end
    }

    fn hand_over_unless_busy(&self, job: Job) {
        let Some(jobs) = &self.jobs else { return self.workshop.run(job) };
        if let Err(TrySendError::Full(job) | TrySendError::Disconnected(job)) = jobs.try_send(job) {
            self.workshop.run(job);
        }
    }

    fn sample(&mut self, bytes: &[u8], index: u64, is_last: bool) {
        let Some(slot) = slot_of(index) else { return };
        let (samplers, most) =
            (&self.workshop.streams.samplers[slot.size], SAMPLE_POINTS[slot.size]);
        let Some(turn) = slot.number.checked_rem(samplers.len() as u64) else { return };
        make_room(&mut self.points, most);
        samplers[turn as usize].1.collect(bytes, &mut self.points, most);
        if index != slot.last_chunk && !is_last {
            return;
        }
        let job = |points| Job::Sort { points, size: slot.size, turn: turn as usize };
        let next_free = || self.free_samples.recv().expect("the workshop outlives this");
        match &self.jobs {
            // Waiting for the other buffer keeps the samples in order, and with them the rounding of their tallies.
            Some(jobs) => {
                let points = std::mem::replace(&mut self.points, next_free());
                jobs.send(job(points)).expect("the helpers outlive this");
            }
            None => {
                self.workshop.run(job(std::mem::take(&mut self.points)));
                self.points = next_free();
            }
        }
    }
}

impl Workshop<'_> {
    fn give_back(&self, mut points: Vec<u64>) {
        points.clear();
        self.sorted.send(points).expect("the dealer outlives this");
    }

    fn run(&self, job: Job) {
        match job {
            Job::Count { bytes, index } => {
                self.count(&Chunk::new(&bytes, index, self.word_size, self.cpu));
                locked(&self.free_chunks).push(bytes);
            }
            Job::Sort { mut points, size, turn } => {
                let Sorting { scratch, tallies } = &mut *locked(&self.sorting);
                self.streams.samplers[size][turn].1.count(
                    &mut points,
                    scratch,
                    &mut tallies[size][turn],
                );
                self.give_back(points);
            }
        }
    }

    /// Leaves for last the tables that other threads have.
    fn count(&self, chunk: &Chunk<'_>) {
        let counters = self.streams.counters.iter().zip(&self.tables).enumerate();
        let mut busy = Vec::new();
        for (number, ((_, scheduled), table)) in counters {
            if gets_chunk(scheduled, number, chunk.index) {
                match table.try_lock() {
                    Ok(mut table) => scheduled.counter.count(chunk, &mut table),
                    Err(_) => busy.push((scheduled, table)),
                }
            }
        }
        for (scheduled, table) in busy {
            scheduled.counter.count(chunk, &mut locked(table));
        }
    }
}

//! One run of the sieve: the probes, then the stream from look to look.

use lanerng::Cpu;
use serde::{Deserialize, Serialize};

use crate::dealer::{Dealer, Input};
use crate::evidence::Evidence;
use crate::head::Head;
use crate::schedule::{HEAD_BYTES, LEAST_BYTES, PROBE_ROUNDS, next_look};
use crate::streams::{Counts, Streams};
use crate::table::TESTS;
use crate::test::{Method, Test};

/// A test fails below this p-value.
const FAILING_P: f64 = 1e-10;
/// The chance that any test fails a perfect generator in a run of any length is at most this.
const FALSE_FAILURES: f64 = 1e-9;

/// What to test, and with what.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options {
    word_size: usize,
    bytes: u64,
    /// The index in [`TESTS`] of the only test to run.
    pub only: Option<usize>,
    /// No result depends on it.
    pub threads: usize,
    /// No result depends on it.
    pub cpu: Cpu,
}

impl Options {
    /// All tests, on one thread, for at most `bytes` of words that have `word_size` bytes.
    ///
    /// # Panics
    ///
    /// If `word_size` is not 4 or 8.
    pub fn new(word_size: usize, bytes: u64) -> Self {
        assert!(matches!(word_size, 4 | 8), "the sieve reads words of 4 or 8 bytes");
        let bytes = bytes - bytes % word_size as u64;
        Self { word_size, bytes, only: None, threads: 1, cpu: Cpu::best() }
    }

    fn tests(self) -> impl Iterator<Item = (usize, &'static Test)> {
        TESTS.iter().enumerate().filter(move |(at, _)| self.only.is_none_or(|only| only == *at))
    }
}

/// All that a run has learnt, from which another can go on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// The bytes that have been counted.
    position: u64,
    /// Of each test that has run.
    evidence: Vec<Option<Evidence>>,
    counts: Counts,
}

/// The result of one test.
#[non_exhaustive]
pub struct Outcome {
    /// The test.
    pub test: &'static Test,
    /// A bound: a perfect generator gets below it with at most that chance. It is usually 1.
    pub p: f64,
    /// What was seen, in plain words, unless `p` is 1.
    pub finding: String,
}

/// A run of the sieve.
pub struct Sieve {
    options: Options,
    streams: Streams,
    dealer: Dealer,
    progress: Progress,
    /// The start of the stream, until the probes are done with it.
    head: Vec<u8>,
    /// Where the run ends: at the size that was asked for, or else where the input did.
    end: u64,
}

fn p_value(evidence: &Evidence) -> f64 {
    let share_of_false_failures = FALSE_FAILURES / (TESTS.len() as f64 * FAILING_P);
    (libm::exp(-evidence.ln_odds) / share_of_false_failures).min(1.0)
}

impl Sieve {
    /// A run that has read nothing.
    pub fn new(options: Options) -> Self {
        let streams = Streams::new(options.tests(), options.word_size);
        let dealer = Dealer::new(options.word_size, options.cpu, options.threads);
        let progress = Progress {
            position: 0,
            evidence: vec![None; TESTS.len()],
            counts: streams.no_counts(),
        };
        Self { options, streams, dealer, progress, head: Vec::new(), end: options.bytes }
    }

    /// Goes on from `progress`, unless that cannot be of a run with these options.
    /// The input must then stand [`bytes_read`](Self::bytes_read) after its start.
    pub fn resumed(options: Options, progress: Progress) -> Option<Self> {
        let fresh = Self::new(options);
        let mut looks = std::iter::successors(Some(HEAD_BYTES), |&look| Some(next_look(look)));
        let fits = progress.position < options.bytes
            && looks.find(|&look| look >= progress.position) == Some(progress.position)
            && progress.evidence.len() == TESTS.len()
            && progress.counts.has_shape_of(&fresh.progress.counts);
        fits.then_some(Self { progress, ..fresh })
    }

    /// What to keep so that another run can go on from here. There is none within the head, or at the end.
    pub fn progress(&self) -> Option<&Progress> {
        Some(&self.progress).filter(|kept| kept.position >= HEAD_BYTES && !self.is_finished())
    }

    /// How much it has read.
    pub fn bytes_read(&self) -> u64 {
        self.progress.position.max(self.head.len() as u64)
    }

    /// Whether a test has failed.
    pub fn has_failed(&self) -> bool {
        self.progress.evidence.iter().flatten().any(|evidence| p_value(evidence) < FAILING_P)
    }

    /// Whether a test has failed, or there is no more to read.
    pub fn is_finished(&self) -> bool {
        self.has_failed() || self.progress.position == self.end
    }

    /// The results of the tests that have run, in the order of [`TESTS`].
    pub fn outcomes(&self) -> Vec<Outcome> {
        let outcome = |(test, evidence): (&'static Test, &Option<Evidence>)| {
            let evidence = evidence.as_ref()?;
            Some(Outcome { test, p: p_value(evidence), finding: evidence.finding.clone() })
        };
        TESTS.iter().zip(&self.progress.evidence).filter_map(outcome).collect()
    }

    /// The chosen tests that need more input than it has read.
    pub fn starved_tests(&self) -> Vec<&'static Test> {
        let chosen = self.options.tests().map(|(_, test)| test);
        chosen.filter(|test| test.least_bytes > self.bytes_read()).collect()
    }

    /// Reads on to the next place where the tests are judged, or to a failure before that.
    pub fn read_to_next_look(&mut self, input: &mut Input<'_>) {
        let start = self.progress.position;
        let look = next_look(start).min(self.end);
        if start < HEAD_BYTES {
            self.head.reserve_exact(HEAD_BYTES.min(self.end) as usize - self.head.len());
            self.probe_up_to(look, input);
            if self.has_failed() {
                return;
            }
            self.count_head();
        } else {
            self.head = Vec::new();
            let counts = &mut self.progress.counts;
            self.progress.position = self.dealer.deal(input, start..look, &self.streams, counts);
        }
        if self.progress.position < look {
            self.end = self.progress.position;
        }
        self.judge_streams();
    }

    /// Lengthens the head to `look`, and runs the rounds of probes that fall due.
    fn probe_up_to(&mut self, look: u64, input: &mut Input<'_>) {
        for stop in [LEAST_BYTES.min(look), look] {
            let start = self.head.len();
            if start as u64 >= stop {
                continue;
            }
            self.head.resize(stop as usize, 0);
            let length = input(&mut self.head[start..]);
            self.head.truncate(start + length);
            if (self.head.len() as u64) < stop {
                self.end = self.head.len() as u64;
            }
            let is_last = self.head.len() as u64 == self.end;
            if is_last || PROBE_ROUNDS.contains(&stop) {
                self.run_probes();
            }
            if is_last || self.has_failed() {
                return;
            }
        }
    }

    fn run_probes(&mut self) {
        let Options { word_size, cpu, .. } = self.options;
        let head = Head { bytes: &self.head, word_size, cpu };
        for (index, test) in self.options.tests() {
            let Method::Probe(probe) = test.method else { continue };
            if test.least_bytes <= self.head.len() as u64 && !self.has_failed() {
                let earlier = self.progress.evidence[index].take().unwrap_or_default();
                let found = probe(&head).among(PROBE_ROUNDS.len());
                self.progress.evidence[index] = Some(earlier.or_stronger(found));
            }
        }
    }

    fn count_head(&mut self) {
        let Progress { position, counts, .. } = &mut self.progress;
        let mut rest = &self.head[*position as usize..];
        let mut input = |out: &mut [u8]| {
            out.copy_from_slice(rest.split_off(..out.len()).expect("the range is of the head"));
            out.len()
        };
        let range = *position..self.head.len() as u64;
        *position = self.dealer.deal(&mut input, range, &self.streams, counts);
    }

    fn judge_streams(&mut self) {
        let Progress { position, evidence, counts } = &mut self.progress;
        for (index, test) in self.options.tests() {
            if !matches!(test.method, Method::Probe(_)) && test.least_bytes <= *position {
                evidence[index] = Some(self.streams.judge(index, counts));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;
    use crate::schedule::MIB;
    use crate::testing::{cpus, perfect_bytes};

    /// Goes on to the look at `stop`, and returns all that has been counted.
    fn progress_of(mut sieve: Sieve, bytes: &[u8], stop: u64) -> Progress {
        let mut rest = &bytes[sieve.bytes_read() as usize..];
        while sieve.bytes_read() < stop {
            sieve.read_to_next_look(&mut |out| {
                out.copy_from_slice(rest.split_off(..out.len()).unwrap());
                out.len()
            });
        }
        sieve.progress().unwrap().clone()
    }

    #[test]
    fn perfect_input_passes_wherever_it_ends() {
        let bytes = perfect_bytes(2, 33 << 20);
        for word_size in [4, 8] {
            let options = Options::new(word_size, 64 * MIB);
            let at_head = progress_of(Sieve::new(options), &bytes, HEAD_BYTES);
            for length in [0, 8, 4096, 1 << 20, (1 << 20) + 24, 16 << 20, (16 << 20) + 64] {
                let mut sieve = Sieve::resumed(options, at_head.clone()).unwrap();
                let mut rest = &bytes[HEAD_BYTES as usize..][..length];
                while !sieve.is_finished() {
                    sieve.read_to_next_look(&mut |out| rest.read(out).unwrap());
                }
                let least_p = sieve.outcomes().iter().map(|one| one.p).fold(1.0, f64::min);
                assert!(
                    least_p > 1e-3 && sieve.bytes_read() == HEAD_BYTES + length as u64,
                    "{length}"
                );
            }
        }
    }

    #[test]
    fn every_count_is_the_same_on_any_backend_and_threads_and_after_a_stop() {
        let (bytes, options) = (perfect_bytes(1, 64 << 20), Options::new(4, 128 * MIB));
        let at_head = progress_of(Sieve::new(options), &bytes, HEAD_BYTES);
        let whole = progress_of(Sieve::new(Options { threads: 3, ..options }), &bytes, 64 * MIB);
        for cpu in cpus() {
            let resumed = Sieve::resumed(Options { cpu, ..options }, at_head.clone()).unwrap();
            assert!(progress_of(resumed, &bytes, 64 * MIB) == whole, "{}", cpu.backend());
        }
        assert!(Sieve::resumed(Options::new(4, HEAD_BYTES), at_head).is_none());
    }
}

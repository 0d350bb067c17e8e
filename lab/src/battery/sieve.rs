//! The sieve as a battery of the lab: its input, its progress and its report.

use std::time::{Duration, Instant};

use lanerng::Cpu;
use lanerng_sieve::{HEAD_BYTES, LEAST_BYTES, Options, SKIMMING_FROM_BYTES, Sieve, TESTS};
use serde::{Deserialize, Serialize};

use super::bookmark::Bookmark;
use super::corrections;
use super::reader::Reader;
use super::results::{Findings, Outcome, Partial, Statistic};
use crate::{Error, Result, ensure, layout};

const BETWEEN_REPORTS: Duration = Duration::from_millis(100);
/// Saving takes a few hundredths of a second.
const BETWEEN_SAVES: Duration = Duration::from_secs(1);

/// What a test may use. None of it changes a result.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Means {
    /// Beside its own.
    pub spare_cores: usize,
    /// The widest instruction set.
    pub backend: Option<String>,
    pub bookmark: Option<Bookmark>,
}

/// `sieve:BYTES,only=TEST`.
pub(super) struct Plan {
    bytes: u64,
    /// An index into `TESTS`.
    only: Option<usize>,
    /// Whether input that is shorter than `bytes` is too short.
    needs_all: bool,
}

impl Plan {
    pub fn new(parameters: &[f64], needs_all: bool) -> Self {
        Self {
            bytes: parameters[0] as u64,
            only: (parameters[1] as usize).checked_sub(1),
            needs_all,
        }
    }

    pub fn check_only(number: f64) -> Result<()> {
        let numbered =
            || TESTS.iter().zip(1..).map(|(test, number)| format!("{number} {}", test.name));
        ensure!(
            number.fract() == 0.0 && (0.0..=TESTS.len() as f64).contains(&number),
            "only takes the number of one test: {}",
            numbered().collect::<Vec<_>>().join(", ")
        );
        Ok(())
    }

    /// With less input than this, it has no result.
    pub fn least_bytes(&self) -> u64 {
        let for_any_test = self.only.map_or(LEAST_BYTES, |only| TESTS[only].least_bytes);
        if self.needs_all { self.bytes.max(for_any_test) } else { for_any_test }
    }

    pub fn run(
        &self,
        reader: &mut Reader,
        means: &Means,
        watch: &mut dyn FnMut(Partial),
    ) -> Result<Findings> {
        let mut options = Options::new(reader.word_bits() as usize / 8, self.bytes);
        (options.only, options.threads) = (self.only, 1 + means.spare_cores);
        if let Some(backend) = &means.backend {
            options.cpu = Cpu::new(backend.parse()?)?;
        }
        let start = reader.words();
        let resumed = means.bookmark.as_ref().map(|bookmark| resume(bookmark, options, reader));
        let mut sieve = resumed.transpose()?.flatten().unwrap_or_else(|| Sieve::new(options));

        let (mut reported, mut saved, mut has_ended) = (Instant::now(), None, false);
        while !sieve.is_finished() {
            let statistics = statistics(&sieve);
            sieve.read_to_next_look(&mut |out| {
                if reported.elapsed() >= BETWEEN_REPORTS {
                    let done = 4.0 * (reader.words() - start) as f64 / self.bytes as f64;
                    watch(Partial { done, statistics: statistics.clone() });
                    reported = Instant::now();
                }
                let length = reader.read_bytes(out);
                has_ended |= length < out.len();
                length
            });
            if let Some((bookmark, progress)) = means.bookmark.as_ref().zip(sieve.progress())
                && saved.is_none_or(|saved: Instant| saved.elapsed() >= BETWEEN_SAVES)
            {
                bookmark.save(progress, reader.fingerprint())?;
                saved = Some(Instant::now());
            }
        }
        let problem = has_ended.then(|| reader.stop());
        let is_enough = sieve.has_failed() || sieve.bytes_read() >= self.least_bytes();
        Ok(Findings {
            statistics: statistics(&sieve),
            version: Some(format!("sieve {}", lanerng_sieve::VERSION)),
            remarks: remarks(&sieve, has_ended),
            problem: problem.filter(|problem| *problem != Error::InputEnded || !is_enough),
        })
    }
}

/// The run that `bookmark` keeps, if it keeps one, with `reader` moved to where that stands.
fn resume(bookmark: &Bookmark, options: Options, reader: &mut Reader) -> Result<Option<Sieve>> {
    let Some(kept) = bookmark.load()? else { return Ok(None) };
    let Some(sieve) = Sieve::resumed(options, kept.progress) else { return Ok(None) };
    let size = layout::size(sieve.bytes_read() as f64);
    match reader.skip(sieve.bytes_read() / 4) {
        Err(Error::InputEnded) => {
            Err(bookmark.mismatch(&format!("it ends within the first {size}")))
        }
        Err(error) => Err(error),
        Ok(()) if reader.fingerprint() != kept.piped => {
            Err(bookmark.mismatch(&format!("the first {size} were other words")))
        }
        Ok(()) => Ok(Some(sieve)),
    }
}

fn statistics(sieve: &Sieve) -> Vec<Statistic> {
    let size = layout::size(sieve.bytes_read() as f64);
    let of_test = |lanerng_sieve::Outcome { test, p, finding, .. }| {
        let mut statistic = Statistic::new(test.name.into(), p);
        corrections::one_sided(&mut statistic);
        statistic.note = match statistic.outcome {
            Outcome::Fail => Some(format!(
                "{finding}. Found in the first {size}. Typical of {}",
                test.typical_of
            )),
            Outcome::Suspect => Some(finding),
            _ => None,
        };
        statistic
    };
    sieve.outcomes().into_iter().map(of_test).collect()
}

fn remarks(sieve: &Sieve, has_ended: bool) -> Vec<String> {
    let (bytes, size) = (sieve.bytes_read(), layout::size(sieve.bytes_read() as f64));
    if sieve.has_failed() {
        return vec![format!("The sieve stopped at its first failure, after {size}.")];
    } else if bytes < LEAST_BYTES {
        return Vec::new();
    }
    let starved: Vec<String> = (sieve.starved_tests().iter())
        .map(|test| format!("{} (from {})", test.name, layout::size(test.least_bytes as f64)))
        .collect();
    let remarks = [
        Some(format!(
            "The sieve read {size}{}.",
            if has_ended { ", which is all of the input" } else { "" }
        )),
        (!starved.is_empty())
            .then(|| format!("That was too little for these tests: {}.", starved.join(", "))),
        (bytes < HEAD_BYTES).then(|| {
            format!("The probes search further with {}.", layout::size(HEAD_BYTES as f64))
        }),
        (bytes > SKIMMING_FROM_BYTES).then(|| {
            format!("After {}, most tests only skimmed.", layout::size(SKIMMING_FROM_BYTES as f64))
        }),
        Some("Its p-values are upper bounds, which a good generator usually leaves at 1.".into()),
    ];
    // Reports sort remarks, and these belong in this order.
    vec![remarks.into_iter().flatten().collect::<Vec<_>>().join(" ")]
}

//! A battery with its parameters: what it needs, and the code that runs each of its tests.

use std::str::FromStr;
use std::time::{Duration, Instant};

use super::ising::Ising;
use super::nist::Nist;
use super::occupancy::Occupancy;
use super::reader::Reader;
use super::results::{Findings, Outcome, Partial, TestResult};
use super::sieve::{Means, Plan};
use super::single::Single;
use super::table::{BATTERIES, BatteryInfo, Kind};
use super::{corrections, dieharder, gjrand, practrand, program, repeats};
use crate::source::AnySource;
use crate::{Error, Result, ensure, invalid, layout, text};

/// A battery with its parameters, parsed from `NAME` or `NAME:PARAMETERS`.
#[derive(Clone, Copy, Debug)]
pub struct Battery {
    pub(super) info: &'static BatteryInfo,
    pub(super) parameters: [f64; 8],
    /// Whether the user gave the first of them.
    has_own_size: bool,
}

impl FromStr for Battery {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (name, rest) = text::name_and_rest(text);
        let same = |info: &&BatteryInfo| info.name.replace('-', "") == name.replace(['-', '_'], "");
        let info = BATTERIES.iter().find(same).ok_or_else(|| {
            text::unknown("battery", &name, BATTERIES.iter().map(|info| info.name))
        })?;
        Self::with_parameters(info, rest).map_err(|error| error.about(info.name))
    }
}

impl Battery {
    fn with_parameters(info: &'static BatteryInfo, given: &str) -> Result<Self> {
        let mut parameters = [0.0; 8];
        let values = text::parameters(given, info.parameters)?;
        for ((slot, value), name) in parameters.iter_mut().zip(values).zip(info.parameters) {
            *slot = text::real(value).or_else(|error| {
                text::byte_count(value).map(|bytes| bytes as f64).map_err(|_| error)
            })?;
            if is_in_bytes(value) {
                ensure!(
                    !name.starts_with("sequences"),
                    "it takes a number of sequences, not a size"
                );
                *slot *= if name.starts_with("bits") { 8.0 } else { 1.0 };
            }
        }
        let within = |at: usize, least: u32, most: u32, what: &str| {
            ensure!(
                (2_f64.powi(least as i32)..=2_f64.powi(most as i32)).contains(&parameters[at]),
                "{what} must be from 2^{least} to 2^{most}"
            );
            Ok(())
        };
        match info.kind {
            Kind::Rabbit | Kind::Alphabit | Kind::BlockAlphabit => within(0, 9, 40, "bits")?,
            Kind::Sieve => within(0, 16, 60, "bytes").and(Plan::check_only(parameters[1]))?,
            Kind::Repeats => within(0, 16, 40, "memory").and(within(1, 2, 10, "expect"))?,
            Kind::PractRand => within(0, 10, 50, "bytes")?,
            Kind::Gjrand => gjrand::check(parameters[0])?,
            Kind::Occupancy => _ = Occupancy::new(&parameters)?,
            Kind::Ising => _ = Ising::new(&parameters)?,
            Kind::Nist => _ = Nist::new(&parameters)?,
            _ => {}
        }
        let has_own_size =
            given.split(',').any(|one| !one.trim().is_empty() && !one.contains("only"));
        let battery = Self { info, parameters, has_own_size };
        battery.single().iter().try_for_each(Single::check)?;
        Ok(battery)
    }

    pub(super) fn single(&self) -> Option<Single<'_>> {
        let is_single = (Kind::MatrixRank..=Kind::CollisionOver).contains(&self.info.kind);
        is_single.then_some(Single { info: self.info, parameters: &self.parameters })
    }

    /// `text`, with a size in bytes rewritten in bits, of which there are `bits_per_byte` to each byte.
    pub(crate) fn with_size_in_bits(text: &str, bits_per_byte: u64) -> String {
        let (name, size) = text::name_and_rest(text);
        let counts_bits = || Self::from_str(&name).is_ok_and(|battery| battery.info.counts_bits());
        let bytes = text::byte_count(size.rsplit('=').next().unwrap_or(size));
        match bytes.map(|bytes| bytes.saturating_mul(bits_per_byte)) {
            Ok(bits) if is_in_bytes(size) && counts_bits() && bits.is_power_of_two() => {
                format!("{name}:2^{}", bits.ilog2())
            }
            Ok(bits) if is_in_bytes(size) && counts_bits() => format!("{name}:{bits}"),
            _ => text.into(),
        }
    }

    /// The numbers of its tests.
    pub fn tests(&self) -> Vec<u32> {
        if self.info.kind == Kind::Dieharder {
            dieharder::tests()
        } else {
            (1..=self.info.tests).collect()
        }
    }

    /// The tests that `list` names, as in `1,71-72`.
    pub fn choose(&self, list: &str) -> Result<Vec<u32>> {
        let all = self.tests();
        let chosen = text::number_set(list, 1000)?.into_iter().map(|number| {
            let known = all.iter().copied().find(|&test| u64::from(test) == number);
            known.ok_or_else(|| {
                invalid!(
                    "{} has no test {number}: its tests are {}",
                    self.info.name,
                    layout::ranges(&all)
                )
            })
        });
        chosen.collect()
    }

    /// Checks that what the battery needs is there: TestU01, or a program on the `PATH`.
    pub fn check_available(&self) -> Result<()> {
        match self.info.kind {
            Kind::Sieve | Kind::Repeats | Kind::Occupancy | Kind::Ising | Kind::Nist => Ok(()),
            Kind::PractRand => program::find(practrand::PROGRAM).map(drop),
            Kind::Dieharder => program::find(dieharder::PROGRAM).map(drop),
            Kind::Gjrand => program::find(gjrand::PROGRAM).map(drop),
            _ if cfg!(feature = "testu01") => Ok(()),
            _ => Err(without_testu01()),
        }
    }

    /// Whether only a small p-value counts against the source.
    fn is_one_sided(&self) -> bool {
        matches!(self.info.kind, Kind::Sieve | Kind::Nist | Kind::Gjrand)
    }

    pub(crate) fn is_sieve(&self) -> bool {
        self.info.kind == Kind::Sieve
    }

    fn sieve(&self) -> Plan {
        Plan::new(&self.parameters, self.has_own_size)
    }

    pub(crate) fn is_dieharder(&self) -> bool {
        self.info.kind == Kind::Dieharder
    }

    /// The chance that a statistic of `test` is suspect on a perfect source, if it is not the usual one.
    pub(crate) fn unusual_chance_of_suspect(&self, test: u32) -> Option<f64> {
        if self.info.kind == Kind::Rabbit && test == 1 {
            return Some(corrections::RABBIT_CHANCE_OF_SUSPECT);
        }
        if self.is_one_sided() {
            return Some(Outcome::CHANCE_OF_SUSPECT / 2.0);
        }
        self.single()?.chance_of_zero().map(|chance| Outcome::CHANCE_OF_SUSPECT + chance)
    }

    /// A sentence on how much input it needs. Only dieharder's is known test by test.
    pub(crate) fn need(&self, tests: &[u32], word_bits: u32) -> String {
        let size = self.parameters[0];
        let words = match self.info.kind {
            Kind::Sieve => self.sieve().least_bytes() as f64 / 4.0,
            Kind::SmallCrush => 2.27e8,
            Kind::Crush => 3.39e10,
            Kind::BigCrush => 3.58e11,
            Kind::PseudoDiehard => 1.98e8,
            Kind::Rabbit => 23.0 * size / 32.0,
            Kind::Alphabit => 9.0 * size / 32.0,
            Kind::BlockAlphabit => 6.0 * 9.0 * size / 32.0,
            Kind::Repeats => repeats::words(word_bits, size as usize, self.parameters[1]),
            Kind::Occupancy => Occupancy::new(&self.parameters).map_or(0.0, |test| test.words()),
            Kind::Ising => Ising::new(&self.parameters).map_or(0.0, |test| test.words()),
            Kind::Nist => Nist::new(&self.parameters).map_or(0.0, |suite| suite.words()),
            Kind::PractRand => size / 4.0,
            Kind::Gjrand => (size + gjrand::BYTES_PAST_THE_END) / 4.0,
            Kind::Dieharder => dieharder::words(tests),
            _ => self.single().map_or(0.0, |single| single.words()),
        };
        let subject = match (tests.len() < self.tests().len(), self.is_dieharder()) {
            (false, _) => format!("{} needs", self.info.name),
            (true, false) => format!("the whole of {} needs", self.info.name),
            (true, true) => "the chosen tests need".into(),
        };
        format!("{subject} about {words:.0} words, or {} in binary", layout::size(4.0 * words))
    }

    /// Judges anew the statistics that the general thresholds misjudge. Doing so twice changes nothing.
    pub(crate) fn correct(&self, result: &mut TestResult) {
        let chance_of_zero = self.single().and_then(|single| single.chance_of_zero());
        for statistic in &mut result.statistics {
            if self.info.kind == Kind::Rabbit && result.test == 1 {
                corrections::rabbit_collisions(statistic, self.parameters[0]);
            } else if self.is_one_sided() {
                corrections::one_sided(statistic);
            } else if let Some(chance) = chance_of_zero {
                corrections::exact_fit(statistic, chance);
            } else if self.is_dieharder()
                && statistic.tail().is_some_and(|tail| tail < dieharder::FAILING_TAIL)
            {
                *statistic = dieharder::failed(statistic.clone());
            }
        }
    }

    /// The time after which one test is taken to be stuck: many times what the slowest needs.
    pub fn time_limit(&self) -> Duration {
        Duration::from_secs(match self.info.kind {
            Kind::SmallCrush => 300,
            Kind::Crush | Kind::PseudoDiehard => 1200,
            Kind::Sieve
            | Kind::Repeats
            | Kind::Ising
            | Kind::Nist
            | Kind::PractRand
            | Kind::Gjrand => 30 * 24 * 3600,
            _ => 4 * 3600,
        })
    }

    /// The bytes of memory to allow for one test.
    pub(crate) fn memory(&self) -> u64 {
        match self.info.kind {
            Kind::Sieve => 256 << 20,
            Kind::BigCrush => 1 << 30,
            Kind::Repeats => (600 << 20) + self.parameters[0] as u64,
            // The Fourier transform of a length with large factors takes this much.
            Kind::Nist => (500 << 20) + 128 * self.parameters[1] as u64,
            _ => 600 << 20,
        }
    }

    /// Runs `tests` on one continuous stream, in this process.
    ///
    /// TestU01 runs one test at a time in a process, ends the process on an error, and can loop for ever
    /// on a constant source. A [`Campaign`](crate::campaign::Campaign) guards against all three. It also chooses the
    /// view of a narrow source or a file, whose uniform words are read here as they are.
    pub fn run(&self, source: AnySource, tests: &[u32]) -> Result<Vec<TestResult>> {
        let mut reader = Reader::new(source);
        tests.iter().map(|&test| self.run_test(&mut reader, test)).collect()
    }

    /// Runs one test on the next words of `reader`. If they end first, the result is incomplete.
    pub fn run_test(&self, reader: &mut Reader, test: u32) -> Result<TestResult> {
        self.run_watched(reader, test, &[test], &Means::default(), &mut |_| ())
    }

    /// Runs `test`, which is one of `tests`. A long test tells `watch` how far it has come.
    pub(crate) fn run_watched(
        &self,
        reader: &mut Reader,
        test: u32,
        tests: &[u32],
        means: &Means,
        watch: &mut dyn FnMut(Partial),
    ) -> Result<TestResult> {
        self.choose(&test.to_string())?;
        let (start, before) = (Instant::now(), reader.words());
        let size = self.parameters[0];
        let whole = |statistics| Findings { statistics, ..Findings::default() };
        let findings = match self.info.kind {
            Kind::Sieve => self.sieve().run(reader, means, watch),
            Kind::Repeats => repeats::run(reader, size as usize, self.parameters[1]).map(whole),
            Kind::Occupancy => Occupancy::new(&self.parameters)?.run(reader).map(whole),
            Kind::Ising => Ising::new(&self.parameters)?.run(reader).map(whole),
            Kind::Nist => Ok(Nist::new(&self.parameters)?.run(reader)),
            Kind::PractRand => practrand::run(reader, size as u64, watch),
            Kind::Dieharder => dieharder::run(reader, test, watch),
            Kind::Gjrand => gjrand::run(reader, size as u64, watch),
            _ => self.testu01(reader, test),
        };
        let Findings { statistics, version, remarks, problem } = findings
            .unwrap_or_else(|error| Findings { problem: Some(error), ..Findings::default() });
        let mut result = match problem {
            None => TestResult { test, statistics, ..TestResult::default() },
            Some(ended @ Error::InputEnded) => {
                let (words, need) = (reader.words(), self.need(tests, repeats::word_bits(reader)));
                let problem = format!("{ended} after {words} 32-bit words; {need}");
                TestResult::incomplete(test, statistics, problem)
            }
            Some(Error::System(problem)) => TestResult::incomplete(test, statistics, problem),
            Some(error) => return Err(error),
        };
        result.words = reader.words() - before;
        result.seconds = (start.elapsed().as_secs_f64() * 100.0).round() / 100.0;
        result.battery_version = version;
        result.remarks = remarks;
        result.void_if_declined();
        self.correct(&mut result);
        Ok(result)
    }

    #[cfg(feature = "testu01")]
    fn testu01(&self, reader: &mut Reader, mut test: u32) -> Result<Findings> {
        let (mut parameters, mut prefix) = (self.parameters, String::new());
        if self.info.kind == Kind::BlockAlphabit {
            // TestU01 keeps only the last block width's results, so each width is asked for apart.
            let width = 1_u32 << ((test - 1) / 9);
            (parameters[1], prefix, test) =
                (width.into(), format!("w = {width}: "), (test - 1) % 9 + 1);
        }
        let kind = self.info.kind as u8;
        // SAFETY: these kinds have the bridge's numbers, the parameters were checked when the battery was parsed,
        // and the test when it was chosen.
        let statistics = unsafe { lanerng::testu01::run(reader, kind, test as u8, parameters) };
        let statistics = statistics.ok_or_else(|| reader.stop())?;
        let named = |(name, p)| super::results::Statistic::new(format!("{prefix}{name}"), p);
        Ok(Findings {
            statistics: statistics.into_iter().map(named).collect(),
            version: Some(lanerng::testu01::version()),
            ..Findings::default()
        })
    }

    #[cfg(not(feature = "testu01"))]
    fn testu01(&self, _: &mut Reader, _: u32) -> Result<Findings> {
        Err(without_testu01())
    }
}

/// Whether a size ends in KiB, MB or the like. A bare K or M only multiplies.
fn is_in_bytes(size: &str) -> bool {
    let size = size.trim().to_ascii_uppercase();
    size.strip_suffix('B').is_some_and(|unit| unit.ends_with(['I', 'K', 'M', 'G', 'T']))
}

fn without_testu01() -> Error {
    invalid!(
        "this build has no TestU01. On Debian or Ubuntu, `make` fetches it. Elsewhere, build it from \
         https://github.com/umontreal-simul/TestU01-2009 with `./configure --with-pic --prefix=DIR && make install`, \
         and build lanerng with TESTU01_DIR=DIR and `make` or `--features testu01`. The default battery, sieve, needs nothing"
    )
}

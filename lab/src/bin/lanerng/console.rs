//! Output that survives a closed pipe, progress, and the seed that nobody gave.

use std::fmt::Display;
use std::io::{ErrorKind, IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use lanerng_lab::source::SourceSpec;
use lanerng_lab::{Error, Progress, Result, text};
use serde::Serialize;

pub fn print(text: &str) -> Result<()> {
    match std::io::stdout().write_all(text.as_bytes()).and_then(|()| std::io::stdout().flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::System(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

pub fn show(result: &(impl Display + Serialize), json: bool) -> Result<()> {
    print(&if json {
        serde_json::to_string_pretty(result).expect("a result is plain data") + "\n"
    } else {
        result.to_string()
    })
}

pub fn say(line: &str) {
    let _ = writeln!(std::io::stderr(), "{line}");
}

/// A number that must fit `T`, for clap.
pub fn count<T: TryFrom<u64>>(text: &str) -> Result<T> {
    let too_large = || Error::Invalid(format!("it must be below 2^{}", 8 * size_of::<T>()));
    text::number(text)?.try_into().map_err(|_| too_large())
}

/// The sources with these names. Those that need a seed get `fallback`, or one from the system.
pub fn sources(
    options: &SourceSpec,
    names: &[String],
    mut fallback: Option<u64>,
) -> Result<Vec<SourceSpec>> {
    show_slow_openings();
    let mut named = |name: &String| {
        let mut spec = options.clone();
        spec.name.clone_from(name);
        if spec.lacks_seed() {
            if spec.seeding.is_some() {
                return Err(Error::Invalid("--seeding needs --seed".into()));
            }
            // Check first, so that no seed is announced for a run that cannot start.
            SourceSpec::seeded(name, 0).open()?;
            if fallback.is_none() {
                fallback = Some(fresh_seed()?);
            }
            spec.seed = fallback;
        }
        Ok(spec)
    };
    names.iter().map(&mut named).collect()
}

/// A seed from the system, which it announces.
pub fn fresh_seed() -> Result<u64> {
    Ok(lanerng::os_seed().inspect(|seed| say(&format!("seed: {seed}")))?)
}

fn show_slow_openings() {
    let meter = Mutex::new(None);
    SourceSpec::watch_openings(move |done, line| {
        let Ok(mut meter) = meter.lock() else { return };
        meter.get_or_insert_with(Meter::new).show(done, Meter::QUIET, || line.into());
        // Dropping the bar clears it, before any output.
        meter.take_if(|_| done >= 1.0);
    });
}

/// A bar on a terminal; elsewhere, a plain line now and then.
pub struct Meter {
    bar: Option<ProgressBar>,
    last_line: Mutex<Instant>,
}

impl Meter {
    /// How long a log goes without a line of progress.
    pub const QUIET: Duration = Duration::from_secs(2);
    const STEPS: f64 = 10_000.0;

    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:30} {wide_msg}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = std::io::stderr()
            .is_terminal()
            .then(|| ProgressBar::new(Self::STEPS as u64).with_style(style));
        Self { bar, last_line: Mutex::new(Instant::now()) }
    }

    /// The `quiet` for work that has taken `elapsed`: the lines of a log grow rarer.
    pub fn quiet_after(&self, elapsed: Duration) -> Duration {
        if self.bar.is_some() { Self::QUIET } else { Self::QUIET.max(elapsed / 10) }
    }

    /// Writes a line that stays.
    pub fn say(&self, line: &str) {
        match &self.bar {
            Some(bar) => bar.suspend(|| say(line)),
            None => say(line),
        }
    }

    /// A log gets the line only if `quiet` has passed since its last.
    pub fn show(&self, fraction: f64, quiet: Duration, line: impl FnOnce() -> String) {
        let Ok(mut last_line) = self.last_line.lock() else { return };
        match &self.bar {
            Some(bar) if last_line.elapsed() >= quiet / 20 => {
                bar.set_position((fraction * Self::STEPS) as u64);
                bar.set_message(line());
            }
            None if last_line.elapsed() >= quiet => say(&line()),
            _ => return,
        }
        *last_line = Instant::now();
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}

pub fn time_left(left: Duration) -> String {
    format!("about {} left", HumanDuration(left))
}

/// Runs `work`, and shows its progress if it takes a while.
pub fn with_progress<T>(work: impl FnOnce(Progress<'_>) -> T) -> T {
    let (meter, start) = (Meter::new(), Instant::now());
    work(&|done| {
        let left = || start.elapsed().mul_f64((1.0 / done.max(1e-6) - 1.0).max(0.0));
        meter.show(done, Meter::QUIET, || format!("{:.0}%, {}", 100.0 * done, time_left(left())));
    })
}

//! `lanerng test`.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use lanerng_lab::battery::Outcome;
use lanerng_lab::campaign::{Campaign, Event, Folder, Options, Record, Shard};
use lanerng_lab::report::Report;
use lanerng_lab::source::SourceSpec;
use lanerng_lab::{Error, Result, text};

use crate::console::{self, Meter};
use crate::endings::{self, Ending};
use crate::{interruption, outputs};

const DEFAULT_BATTERY: &str = "sieve";

const EXAMPLES: &str = "\
Examples:
  lanerng test pcg64 --seed 1                          the sieve, in some seconds
  ./mine | lanerng test stdin64 --label mine           your generator's raw 64-bit words
  lanerng test file32:dump.bin                         all of a file, up to 2 GiB
  lanerng test pcg64 --seed 1 --battery smallcrush     TestU01's SmallCrush
  lanerng test plugin:./mine.so --seed 1 --battery practrand:16GiB
  lanerng test pcg64 mt19937 --seeds 1-10 --battery crush --per-test --confirm --out run
                                                       a campaign, which the same command resumes";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Engines or other sources: see `lanerng list`
    #[arg(required = true, value_name = "SOURCE")]
    sources: Vec<String>,
    /// sieve:64GiB, smallcrush, bigcrush, practrand:16GiB, …: see `lanerng list --all` [default: sieve, or that of
    /// the campaign in --out]
    #[arg(long, value_name = "NAME")]
    battery: Option<String>,
    /// Only these tests
    #[arg(long, value_name = "1,71-72")]
    tests: Option<String>,
    /// Run for each of these seeds, or for Vigna's 100 equally spaced states
    #[arg(long, value_name = "1-10,42|vigna")]
    seeds: Option<String>,
    /// Views, applied in order. Repeat the option to run for each
    #[arg(long, value_name = "V,…")]
    view: Vec<String>,
    /// Give each test its own stretch of the source, so that tests run side by side
    #[arg(long)]
    per_test: bool,
    /// Rerun each suspect on fresh data until it clears or fails
    #[arg(long)]
    confirm: bool,
    /// Keep a record after every test. The same command resumes
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// A name for this campaign in reports, such as that of the program behind stdin64
    #[arg(long, value_name = "TEXT", value_parser = label)]
    label: Option<String>,
    /// The cores to use [default: what the cores and memory allow]
    #[arg(long, value_name = "N", value_parser = jobs)]
    jobs: Option<usize>,
    /// Run part I of N; number the parts from 0 or from 1
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Give up on a test after this long [default: by the battery]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Print the results as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: SourceSpec,
}

fn seconds(text: &str) -> Result<Duration> {
    let positive =
        Duration::try_from_secs_f64(text::real(text)?).ok().filter(|limit| !limit.is_zero());
    positive.ok_or_else(|| Error::Invalid("it must be a positive number of seconds".into()))
}

fn jobs(text: &str) -> Result<usize> {
    let within = Some(console::count(text)?).filter(|jobs| (1..=4096).contains(jobs));
    within.ok_or_else(|| Error::Invalid("it must be from 1 to 4096".into()))
}

fn label(text: &str) -> Result<String> {
    let plain = (1..=100).contains(&text.chars().count()) && !text.contains(char::is_control);
    plain
        .then(|| text.into())
        .ok_or_else(|| Error::Invalid("it must be one line of 1 to 100 characters".into()))
}

fn progress_line(event: &Event<'_>) -> String {
    let latest = event.record.map(|record| {
        let worst = record.result.statistics.iter().rev().max_by_key(|statistic| statistic.outcome);
        let name = match (worst, record.result.statistics.len()) {
            (None, _) => "too few bits".into(),
            (Some(worst), count @ 6..) if worst.outcome == Outcome::Pass => {
                format!("{count} statistics")
            }
            (Some(worst), _) => worst.name.clone(),
        };
        let rerun = if record.round > 0 { " again" } else { "" };
        format!("test {}{rerun}, {name}: {}", record.result.test, record.result.outcome().name())
    });
    let left = event
        .left
        .filter(|_| event.done < event.total)
        .map(|left| format!("; {}", console::time_left(left)));
    format!(
        "[{}/{}] {}{}",
        event.done,
        event.total,
        latest.as_deref().or(event.activity).unwrap_or("tests done"),
        left.unwrap_or_default()
    )
}

fn run_with_progress(campaign: &Campaign, options: &Options) -> Result<Vec<Record>> {
    let (meter, start) = (Meter::new(), Instant::now());
    campaign.run(options, &|event| {
        let at_start = event.record.is_none() && event.activity.is_none();
        if let Some(folder) = options.folder.as_ref().filter(|_| at_start && event.replayed > 0) {
            let (replayed, total, folder) = (event.replayed, event.total, folder.display());
            meter.say(&format!(
                "{replayed} of {total} tests are replayed from {folder}, not run again"
            ));
        }
        // Every record gets a line. Between records, a log of many hours must stay short.
        let quiet = event.activity.map_or(Duration::ZERO, |_| meter.quiet_after(start.elapsed()));
        let done = (event.done as f64 + event.under_way) / event.total.max(1) as f64;
        meter.show(done, quiet, || progress_line(&event));
    })
}

/// `--battery`, as the folder to be resumed took it.
fn battery(arguments: &Arguments) -> Result<String> {
    let given = arguments.battery.as_deref();
    let Some(folder) = &arguments.out else { return Ok(given.unwrap_or(DEFAULT_BATTERY).into()) };
    let Some(given) = given else {
        return Ok(
            Folder::campaign_in(folder)?.map_or(DEFAULT_BATTERY.into(), |stored| stored.battery)
        );
    };
    let meant = Folder::battery_meant(folder, given)?;
    if meant != given.trim() && meant != given {
        console::say(&format!(
            "{} was made when {given} meant {meant}, and goes on so",
            folder.display()
        ));
    }
    Ok(meant)
}

/// `campaign`, with the bits that the folder to be resumed began with.
fn as_begun(campaign: Campaign, arguments: &Arguments) -> Result<Campaign> {
    let Some(folder) = &arguments.out else { return Ok(campaign) };
    let stored = Folder::campaign_in(folder)?;
    let begun = stored.and_then(|stored| campaign.as_begun(&stored, !arguments.view.is_empty()));
    if begun.is_some() {
        console::say(&format!(
            "{} began with other bits of its sources than a new campaign reads, and goes on with those",
            folder.display()
        ));
    }
    Ok(begun.unwrap_or(campaign))
}

fn check_outputs(campaign: &Campaign, options: &Options) -> Result<()> {
    let mut inputs: Vec<PathBuf> = campaign.runs.iter().flat_map(outputs::inputs_of).collect();
    inputs.sort();
    inputs.dedup();
    outputs::check(outputs::or_stdout(None), &inputs)?;
    let Some(folder) = &options.folder else { return Ok(()) };
    if Ending::of(folder).is_some() && !folder.is_dir() {
        let advice =
            "--out names a folder, from which `lanerng report DIR --out FILE` makes a file";
        return Err(endings::mismatch(folder, advice));
    }
    outputs::spare_inputs(&Folder::log_of(folder, options.shard), &inputs)
}

fn how_to_resume(folder: Option<&Path>) -> String {
    match folder {
        Some(folder) => format!(
            "interrupted: the finished tests are kept in {}, and the same command resumes",
            folder.display()
        ),
        None => {
            "interrupted: nothing was kept. With --out DIR, the same command would resume".into()
        }
    }
}

fn sources(arguments: &Arguments) -> Result<Vec<SourceSpec>> {
    let unseeded = arguments.sources.iter().map(|name| {
        let mut spec = arguments.options.clone();
        spec.name.clone_from(name);
        spec
    });
    if arguments.seeds.is_some() {
        return Ok(unseeded.collect());
    } else if arguments.shard.is_some() && unseeded.into_iter().any(|spec| spec.lacks_seed()) {
        return Err(Error::Invalid(
            "shards must agree on their seeds: give --seed or --seeds".into(),
        ));
    }
    // A campaign that took its seed from the system resumes with that seed.
    let stored = arguments.out.as_deref().map(Folder::campaign_in).transpose()?.flatten();
    console::sources(
        &arguments.options,
        &arguments.sources,
        stored.and_then(|stored| stored.runs.iter().find_map(|run| run.seed)),
    )
}

pub fn run(arguments: Arguments) -> Result<Outcome> {
    let (seeds, tests) = (arguments.seeds.as_deref(), arguments.tests.as_deref());
    let mut campaign = Campaign::new(
        &sources(&arguments)?,
        seeds,
        &arguments.view,
        &battery(&arguments)?,
        tests,
        arguments.per_test,
    )?;
    campaign.label.clone_from(&arguments.label);
    let campaign = as_begun(campaign, &arguments)?;
    let mut options = Options::new(
        std::env::current_exe()
            .map_err(|error| Error::System(format!("cannot find this program: {error}")))?,
    );
    options.jobs = arguments.jobs;
    options.shard = arguments.shard.unwrap_or(Shard::WHOLE);
    (options.folder, options.confirm, options.timeout) =
        (arguments.out, arguments.confirm, arguments.timeout);
    check_outputs(&campaign, &options)?;
    options.stop = Some(interruption::catch());

    let report = Report::new(&campaign, run_with_progress(&campaign, &options)?, options.shard);
    console::print(&if arguments.json { report.json() } else { report.text() })?;
    interruption::end_if_caught(&how_to_resume(options.folder.as_deref()));
    Ok(report.verdict)
}

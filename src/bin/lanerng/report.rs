//! `lanerng report`.

use std::path::PathBuf;

use lanerng::lab::battery::Outcome;
use lanerng::lab::report::Report;
use lanerng::lab::{Result, files};

use crate::console;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
    Html,
}

const EXAMPLES: &str = "\
Examples:
  lanerng report run                       the verdict so far, even while the campaign runs
  lanerng report run --out run.html        one page: what failed, and the sources by tests
  lanerng report part-* --json             shards in several folders, merged
  lanerng report old new --format csv      two campaigns, a row for each statistic";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Folders from `lanerng test --out`
    #[arg(required = true, value_name = "DIR")]
    folders: Vec<PathBuf>,
    /// [default: by the ending of --out, else text]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Short for --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Write to this file, not to standard output
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<Outcome> {
    let report = Report::of_folders(&arguments.folders)?;
    let by_ending =
        || clap::ValueEnum::from_str(arguments.out.as_ref()?.extension()?.to_str()?, true).ok();
    let content = match arguments
        .format
        .or(arguments.json.then_some(Format::Json))
        .or_else(by_ending)
        .unwrap_or(Format::Text)
    {
        Format::Text => report.text(),
        Format::Json => report.json(),
        Format::Csv => report.csv(),
        Format::Html => report.html()?,
    };
    match &arguments.out {
        Some(path) => files::write_whole(path, content.as_bytes())
            .map(|()| console::say(&report.summary()))?,
        None => console::print(&content)?,
    }
    Ok(report.verdict)
}

//! `lanerng report`.

use std::path::PathBuf;

use lanerng_lab::battery::Outcome;
use lanerng_lab::campaign::Folder;
use lanerng_lab::report::Report;
use lanerng_lab::{Result, files};

use crate::endings::{self, Ending};
use crate::{console, outputs};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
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

impl Arguments {
    fn format(&self) -> Result<Format> {
        let stated = self.format.or(self.json.then_some(Format::Json));
        let Some(path) = &self.out else { return Ok(stated.unwrap_or(Format::Text)) };
        let named = match Ending::of(path) {
            // Every format is text.
            None | Some(Ending::Text) => return Ok(stated.unwrap_or(Format::Text)),
            Some(Ending::Json) => Some(Format::Json),
            Some(Ending::Csv) => Some(Format::Csv),
            Some(Ending::Html) => Some(Format::Html),
            Some(_) => None,
        };
        named.filter(|&named| stated.is_none_or(|stated| stated == named)).ok_or_else(|| {
            endings::mismatch(path, "a report is text, JSON, CSV or HTML, in a file that ends in .txt, .json, .csv or .html")
        })
    }
}

pub fn run(arguments: &Arguments) -> Result<Outcome> {
    let report = Report::of_folders(&arguments.folders)?;
    for folder in &arguments.folders {
        outputs::check(outputs::or_stdout(arguments.out.as_deref()), &Folder::files_in(folder)?)?;
    }
    let content = match arguments.format()? {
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

//! gjrand's tests of uniform bits, through its `pmcp`. That program ignores the status of the tests that it starts, so their
//! complaints have to be found in its report.

use std::path::Path;
use std::process::Command;

use super::program;
use super::reader::Reader;
use super::results::{Findings, Partial, Statistic};
use crate::{Error, Result, ensure};

pub const PROGRAM: &str = "pmcp";
/// `pmcp` learns that a test is done only when its pipe, once full, breaks. So it reads a little more than it tests.
pub const BYTES_PAST_THE_END: f64 = 1_048_576.0;
/// Its `--tiny`. With less, three of the tests say not to trust their results.
const LEAST_BYTES: f64 = 10.0 * 1_048_576.0;
const REPORT_FILE: &str = "preport.txt";
const BEFORE_EACH_TEST: &str = "\n============\n";
const BEFORE_SUMMARY: &str = "\n====================\n";
/// `pmcp` says this, and then reports on its tests without waiting for them.
const INPUT_ENDED: &str = "End of standard input";

pub fn check(bytes: f64) -> Result<()> {
    ensure!((LEAST_BYTES..=2_f64.powi(50)).contains(&bytes), "bytes must be from 10 MiB to 2^50");
    Ok(())
}

/// The name in a title such as `binr -c 1/280 (3834792 bytes)`, if the test was given its share of `bytes`.
fn name_in_title(title: &str, bytes: u64) -> Option<&str> {
    let (name, share) = title.strip_suffix(" bytes)")?.rsplit_once(" 1/")?;
    let (divisor, given) = share.split_once(" (")?;
    (bytes.checked_div(divisor.parse().ok()?)? == given.parse::<u64>().ok()?).then_some(name)
}

fn is_complaint(line: &str) -> bool {
    let line = line.to_lowercase();
    ["warning", "crash", "trouble", "missing"].iter().any(|word| line.contains(word))
}

/// One test's part of the report: a title, details, and one line such as `P = 0.595`.
fn statistic(section: &str, bytes: u64) -> Statistic {
    if let Some(complaint) = section.lines().find(|line| is_complaint(line)) {
        return Statistic::not_understood(complaint);
    }
    let title = section.lines().next().unwrap_or_default();
    let results: Vec<&str> = section.lines().filter_map(|line| line.strip_prefix("P =")).collect();
    match (name_in_title(title, bytes), &results[..]) {
        (Some(name), [p]) => Statistic::new(name.into(), p.trim().parse().unwrap_or(f64::NAN)),
        _ => Statistic::not_understood(title),
    }
}

/// The result of each test, and whether the summary counts just so many.
fn parse(report: &str, bytes: u64) -> (Vec<Statistic>, bool) {
    let (tests, summary) = report.split_once(BEFORE_SUMMARY).unwrap_or((report, ""));
    let statistics: Vec<Statistic> =
        tests.split(BEFORE_EACH_TEST).skip(1).map(|section| statistic(section, bytes)).collect();
    let is_whole = !statistics.is_empty()
        && summary.starts_with(&format!("completed {} tests\n", statistics.len()));
    (statistics, is_whole)
}

fn version(report: &str) -> Option<String> {
    let after = report.split_once("PMCP version ")?.1;
    Some(format!("gjrand's pmcp {}", after.split_whitespace().next()?))
}

fn command(bytes: u64, report_folder: &Path) -> Result<Command> {
    // It puts the path into shell commands, and so refuses anything else.
    let is_plain = |letter: u8| letter.is_ascii_alphanumeric() || b"./_-:".contains(&letter);
    let path = report_folder.as_os_str().as_encoded_bytes();
    ensure!(
        path.len() <= 200 && path.iter().copied().all(is_plain),
        "gjrand cannot write its report in {}: set TMPDIR to a short path of letters, digits and . / _ -",
        report_folder.display()
    );
    let found = program::find(PROGRAM)?;
    let program = found.canonicalize().unwrap_or(found);
    let mut command = Command::new(&program);
    // It starts its tests as `bin/NAME`, which it is built beside.
    command.current_dir(program.parent().unwrap_or(Path::new(".")));
    command.arg(bytes.to_string()).arg("-d").arg(report_folder);
    Ok(command)
}

pub fn run(reader: &mut Reader, bytes: u64, watch: &mut dyn FnMut(Partial)) -> Result<Findings> {
    let folder = tempfile::tempdir().map_err(|error| {
        Error::System(format!("cannot make a folder for gjrand's report: {error}"))
    })?;
    let start = reader.words();
    let transcript =
        program::run_command(PROGRAM, command(bytes, folder.path())?, reader, &mut |words, _| {
            let done = (4.0 * (words - start) as f64 / bytes as f64).min(1.0);
            watch(Partial { done, statistics: Vec::new() });
        })?;
    if transcript.errors.contains(INPUT_ENDED) {
        return Err(reader.stop());
    }
    let report = std::fs::read(folder.path().join(REPORT_FILE)).unwrap_or_default();
    let report = String::from_utf8_lossy(&report);
    let (statistics, is_whole) = parse(&report, bytes);
    let took_all = 4 * (reader.words() - start) >= bytes;
    Ok(Findings {
        remarks: Vec::new(),
        statistics,
        version: version(&report),
        problem: (!(transcript.succeeded && is_whole && took_all)).then_some(transcript.excuse),
    })
}

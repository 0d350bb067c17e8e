//! PractRand: its arguments and its reports. Every line that it prints must be understood.

use super::program;
use super::reader::Reader;
use super::results::{Findings, Outcome, Partial, Statistic};
use crate::Result;

pub const PROGRAM: &str = "RNG_test";
/// Reports double in length from this one, and PractRand stops at the first that fails.
const FIRST_REPORT_BYTES: u64 = 1 << 26;
/// The lines that hold no result begin so.
const HEADINGS: [&str; 5] = ["RNG_test using ", "RNG = ", "test set = ", "rng=", "Test Name "];
/// What PractRand calls a result that does not fail.
const EVALUATIONS: [&str; 7] = [
    "normal",
    "normalish",
    "unusual",
    "mildly suspicious",
    "suspicious",
    "very suspicious",
    "VERY SUSPICIOUS",
];

/// The results at one length.
#[derive(Default)]
struct Report {
    log2_bytes: f64,
    rows: Vec<Statistic>,
    /// Whether PractRand itself says that a row fails.
    failed: bool,
}

/// All that PractRand printed.
#[derive(Default)]
struct Output {
    /// Those that a blank line has ended, up to the first that failed.
    reports: Vec<Report>,
    not_understood: Vec<Statistic>,
}

/// `0.671`, `9.8e-799` or `1-2.3e-5`.
fn p_value(text: &str) -> Option<f64> {
    match text.strip_prefix("1-") {
        Some(tail) => tail.parse().ok().map(|tail: f64| 1.0 - tail),
        None => text.parse().ok(),
    }
}

/// A row such as `[Low1/64]BRank(12):256(1)  R= +2650  p~=  9.8e-799   FAIL !!!`. A long name touches
/// the `R`.
fn row(line: &str) -> Option<Statistic> {
    let raw_at = ["R=", "R>", "R<"].iter().filter_map(|mark| line.rfind(mark)).max()?;
    let (name, result) = line.split_at(raw_at);
    let (raw, rest) = result[2..].trim_start().split_once(' ')?;
    let rest = rest.trim_start();
    let (p, evaluation) = match rest.strip_prefix("p~=").or(rest.strip_prefix("p =")) {
        Some(rest) => {
            let (p, evaluation) = rest.trim_start().split_once(' ')?;
            (Some(p_value(p)?), evaluation)
        }
        None => (None, rest.strip_prefix("\"pass\"").unwrap_or(rest)),
    };
    let outcome = if says_failed(evaluation) {
        Outcome::Fail
    } else {
        let is_number = raw.parse::<f64>().is_ok_and(|raw| !raw.is_nan());
        let understood = is_number && EVALUATIONS.contains(&evaluation.trim());
        Some(p.map_or(Outcome::Pass, Outcome::of))
            .filter(|&outcome| understood && outcome != Outcome::Incomplete)?
    };
    // The text keeps a p-value that underflows.
    let note =
        (outcome != Outcome::Pass).then(|| result.split_whitespace().collect::<Vec<_>>().join(" "));
    let p = p.filter(|p| !p.is_nan());
    Some(Statistic { name: name.trim().into(), p, outcome, note, corrected_p: None })
}

fn says_failed(text: &str) -> bool {
    text.contains("FAIL") || text.contains("\"fail\"")
}

/// The 25 of `length= 32 mebibytes (2^25 bytes), time= 1.0 seconds`.
fn log2_length(line: &str) -> Option<f64> {
    line.strip_prefix("length=")?.split_once("(2^")?.1.split_once(" bytes)")?.0.parse().ok()
}

fn holds_no_result(line: &str) -> bool {
    let counts_passes = line.starts_with("no anomalies in ") || line.starts_with("...and ");
    counts_passes || HEADINGS.iter().any(|heading| line.starts_with(heading))
}

impl Output {
    fn parse(text: &str) -> Self {
        let (mut output, mut current) = (Self::default(), None::<Report>);
        let whole_lines = text.split_inclusive('\n').filter(|line| line.ends_with('\n'));
        for line in whole_lines.map(str::trim).filter(|line| !holds_no_result(line)) {
            if line.is_empty() {
                output.reports.extend(current.take());
                if output.reports.last().is_some_and(|report| report.failed) {
                    break;
                }
            } else if let (Some(log2_bytes), None) = (log2_length(line), &current) {
                current = Some(Report { log2_bytes, ..Report::default() });
            } else if let (Some(row), Some(report)) = (row(line), &mut current) {
                let name = format!("{} at 2^{} bytes", row.name, report.log2_bytes);
                report.rows.push(Statistic { name, ..row });
                report.failed |= says_failed(line);
            } else {
                output.not_understood.push(Statistic::not_understood(line));
            }
        }
        // A failure counts even in a report that was cut short.
        output.reports.extend(current.filter(|report| report.failed));
        output
    }

    /// Whether the last report failed, or is that of `bytes`.
    fn is_whole(&self, bytes: u64) -> bool {
        // The logarithm is printed with three decimals.
        let reached = |report: &Report| report.log2_bytes + 0.001 >= (bytes as f64).log2();
        self.reports
            .last()
            .is_some_and(|last| last.failed || reached(last) && !last.rows.is_empty())
    }

    fn statistics(mut self) -> Vec<Statistic> {
        [self.reports.pop().unwrap_or_default().rows, self.not_understood].concat()
    }
}

fn version(output: &str) -> Option<String> {
    let after = output.split_once("PractRand version ")?.1;
    Some(format!("PractRand {}", after.split([',', '\n']).next()?.trim()))
}

pub fn run(reader: &mut Reader, bytes: u64, watch: &mut dyn FnMut(Partial)) -> Result<Findings> {
    let kibibytes = bytes >> 10;
    let (bytes, start) = (kibibytes << 10, reader.words());
    let arguments = format!(
        "stdin{} -a -multithreaded -tlmin {}KB -tlmax {kibibytes}KB",
        reader.word_bits(),
        bytes.min(FIRST_REPORT_BYTES) >> 10
    );
    let transcript = program::run(PROGRAM, &arguments, reader, &mut |words, output| {
        let done = 4.0 * (words - start) as f64 / bytes as f64;
        watch(Partial { done, statistics: Output::parse(output).statistics() });
    })?;
    let output = Output::parse(&transcript.output);
    let whole = transcript.succeeded && output.is_whole(bytes);
    Ok(Findings {
        remarks: Vec::new(),
        version: version(&transcript.output),
        problem: (!whole).then_some(transcript.excuse),
        statistics: output.statistics(),
    })
}

//! dieharder: its tests, in the settings that its `-a` runs, and its rows.

use std::ops::RangeInclusive;

use super::program;
use super::reader::Reader;
use super::results::{Findings, Outcome, Partial, Statistic};
use crate::Result;

pub const PROGRAM: &str = "dieharder";
/// dieharder says `FAILED` of a p-value this close to 0 or 1.
pub const FAILING_TAIL: f64 = 1e-6;
/// The default fields include the source's speed, and timing that throws ten million words away.
const FIELDS: &str = "-D header -D test_name -D ntuple -D pvalues -D assessment";

/// dieharder's numbers, and the millions of 32-bit words that each test reads in all its settings. Test 14
/// is left out, since dieharder calls it unusable. An unknown number crashes it.
#[rustfmt::skip]
const TESTS: [(u32, u32); 30] = [
    (0, 4), (1, 100), (2, 128), (3, 60), (4, 27), (5, 210), (6, 140), (7, 66), (8, 7), (9, 128),
    (10, 3), (11, 2), (12, 2), (13, 231), (15, 10), (16, 135), (17, 2000), (100, 10), (101, 10), (102, 10),
    (200, 1560), (201, 140), (202, 140), (203, 56100), (204, 10),
    (205, 154), (206, 13), (207, 113), (208, 30), (209, 65),
];

pub fn tests() -> Vec<u32> {
    TESTS.iter().map(|&(test, _)| test).collect()
}

/// About how many 32-bit words these tests read.
pub fn words(tests: &[u32]) -> f64 {
    let chosen = TESTS.iter().filter(|(test, _)| tests.contains(test));
    chosen.map(|&(_, millions)| f64::from(millions) * 1e6).sum()
}

/// The values of `-n`. To a test that takes none, 0 means its default.
fn settings(test: u32) -> RangeInclusive<u32> {
    match test {
        200 => 1..=12,
        201 | 202 => 2..=5,
        203 => 0..=32,
        _ => 0..=0,
    }
}

fn rows_per_setting(test: u32) -> usize {
    match test {
        15 | 16 | 17 | 207 | 208 => 2,
        102 => 30,
        _ => 1,
    }
}

/// A row such as `diehard_birthdays|   0|0.12345678|  PASSED`.
fn row(line: &str) -> Option<Statistic> {
    let [name, tuple, p, assessment] = line.split('|').map(str::trim).collect::<Vec<_>>()[..]
    else {
        return None;
    };
    let statistic = Statistic::new(format!("{name}, ntup {tuple}"), p.parse().ok()?);
    match assessment {
        "PASSED" | "WEAK" => Some(statistic),
        "FAILED" => Some(failed(statistic)),
        _ => None,
    }
}

/// `statistic` with dieharder's own verdict. Its eight decimals cannot show a p-value of 1e-10.
pub fn failed(statistic: Statistic) -> Statistic {
    Statistic { outcome: Outcome::Fail, note: Some("dieharder says FAILED".into()), ..statistic }
}

fn rows(output: &str) -> Vec<Statistic> {
    let lines = output.lines().filter(|line| !line.starts_with('#') && !line.trim().is_empty());
    lines.map(|line| row(line).unwrap_or_else(|| Statistic::not_understood(line))).collect()
}

fn version(output: &str) -> Option<String> {
    let after = output.split_once("dieharder version ")?.1;
    Some(format!("dieharder {}", after.split_whitespace().next()?))
}

/// Runs the settings of `test` in turn, up to the first that fails.
pub fn run(reader: &mut Reader, test: u32, watch: &mut dyn FnMut(Partial)) -> Result<Findings> {
    let (mut findings, start) = (Findings::default(), reader.words());
    for setting in settings(test) {
        let arguments = format!("-g 200 -d {test} -n {setting} {FIELDS}");
        let transcript = program::run(PROGRAM, &arguments, reader, &mut |read, _| {
            let done = (read - start) as f64 / words(&[test]);
            watch(Partial { done, statistics: findings.statistics.clone() });
        })?;
        let rows = rows(&transcript.output);
        let whole = transcript.succeeded && rows.len() >= rows_per_setting(test);
        let failed = rows.iter().any(|row| row.outcome == Outcome::Fail);
        findings.statistics.extend(rows);
        findings.version = findings.version.or(version(&transcript.output));
        findings.problem = (!whole).then_some(transcript.excuse);
        if failed || !whole {
            break;
        }
    }
    Ok(findings)
}

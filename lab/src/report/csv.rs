//! Reports as CSV.

use super::overall::Report;
use crate::battery::Outcome;
use crate::layout::row;

/// A spreadsheet would run a cell that starts as a formula does.
fn inert(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}")
    } else {
        text.into()
    }
}

impl Report {
    /// As CSV: a row for each statistic, and for each missing test.
    pub fn csv(&self) -> String {
        let mut rows = vec![row![
            "source",
            "seed",
            "battery",
            "test",
            "name",
            "p",
            "outcome",
            "systematic",
            "remarks",
            "command",
            "label",
            "run_remarks"
        ]];
        for run in &self.runs {
            let start = row![
                inert(&run.source),
                run.seed.map(|seed| seed.to_string()).unwrap_or_default(),
                inert(&run.battery)
            ];
            let found = run.statistics.iter().map(|finding| {
                let (statistic, command) =
                    (&finding.statistic, finding.command.as_deref().unwrap_or_default());
                let p = statistic.p.map(|p| format!("{p:?}")).unwrap_or_default();
                row![
                    finding.test,
                    inert(&statistic.name),
                    p,
                    statistic.outcome.name(),
                    finding.systematic,
                    inert(&finding.remarks()),
                    command
                ]
            });
            let missing = run
                .missing
                .iter()
                .map(|test| row![test, "missing", "", Outcome::Incomplete.name(), false, "", ""]);
            let end = row![
                inert(run.label.as_deref().unwrap_or_default()),
                inert(&run.remarks.join(" "))
            ];
            rows.extend(
                found.chain(missing).map(|rest| [start.clone(), rest, end.clone()].concat()),
            );
        }
        let mut writer = csv::Writer::from_writer(Vec::new());
        rows.iter().for_each(|row| {
            writer.write_record(row).expect("the rows are equally long, and go to memory")
        });
        String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
    }
}

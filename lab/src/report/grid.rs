//! The HTML table of sources by tests.

use std::collections::BTreeSet;

use super::run::Run;
use crate::layout::{escaped, p_text};

/// A cell's tooltip lists this many statistics, the worst first.
const MOST_IN_TOOLTIP: usize = 12;

/// A longer battery gets several tables, so that no failure lies off the side of the page.
const MOST_COLUMNS: usize = 36;

/// The colour shows the worst outcome, and so does a letter, for those who cannot tell the colours apart.
fn cell(run: &Run, test: u32) -> String {
    let of_test = run.statistics.iter().filter(|finding| finding.test == test);
    let mut statistics: Vec<_> = of_test.map(|finding| &finding.statistic).collect();
    statistics.sort_by_key(|statistic| std::cmp::Reverse(statistic.outcome));
    let Some(worst) = statistics.first().map(|statistic| statistic.outcome) else {
        let (mark, why) =
            if run.missing.contains(&test) { ("·", "missing") } else { ("", "not run") };
        return format!("<td class=missing title=\"test {test}: {why}\">{mark}</td>");
    };
    let details: Vec<String> = statistics
        .iter()
        .take(MOST_IN_TOOLTIP)
        .map(|statistic| format!("{}: p = {}", statistic.name, p_text(statistic.p)))
        .collect();
    format!(
        "<td class={} title=\"{}\">{}</td>",
        worst.name(),
        escaped(&details.join("\n")),
        ["", "s", "?", "F"][worst as usize]
    )
}

/// The runs of one battery, the worst first.
pub fn grid(mut runs: Vec<&Run>) -> String {
    runs.sort_by_key(|run| std::cmp::Reverse(run.verdict));
    let tests: BTreeSet<u32> = runs.iter().flat_map(|run| &run.tests).copied().collect();
    let tests = Vec::from_iter(tests);
    tests.chunks(MOST_COLUMNS).map(|tests| table(&runs, tests)).collect()
}

fn table(runs: &[&Run], tests: &[u32]) -> String {
    let heading = |&test: &u32| {
        let knows_name = runs.iter().find(|run| run.test_names.contains_key(&test));
        format!(
            "<th><span>{}</span></th>",
            escaped(&knows_name.unwrap_or(&runs[0]).name_of_test(test))
        )
    };
    let row = |run: &&Run| {
        let cells: String = tests.iter().map(|&test| cell(run, test)).collect();
        format!("<tr><th title=\"{0}\"><div>{0}</div></th>{cells}</tr>\n", escaped(&run.subject()))
    };
    format!(
        "<div class=wide><table class=map><thead><tr><th></th>{}</tr></thead>\n{}</table></div>\n",
        tests.iter().map(heading).collect::<String>(),
        runs.iter().map(row).collect::<String>()
    )
}

//! A report as one page that needs no other file. It opens with what failed.

use super::grid::grid;
use super::overall::Report;
use super::run::{Finding, Run, families, grouped};
use crate::Result;
use crate::battery::Outcome;
use crate::layout::{escaped, p_text, ranges};
use crate::plot::{Figure, Layer, Picture};

/// With more runs than this under a heading, their details start folded, so that the list fits a screen.
const MOST_UNFOLDED: usize = 3;
/// A folded run names this many tests.
const MOST_NAMED: usize = 6;

fn paragraphs<'a>(sentences: impl IntoIterator<Item = &'a String>) -> String {
    sentences
        .into_iter()
        .map(|sentence| format!("<p class=remark>{}</p>\n", escaped(sentence)))
        .collect()
}

/// The notable statistics of one test, and under them the command that repeats them.
fn rows_of_test(findings: &[&Finding], run: &Run) -> String {
    let row = |finding: &&Finding| {
        let (statistic, outcome) = (&finding.statistic, finding.statistic.outcome.name());
        format!(
            "<tr><td>{}</td><td>{}</td><td>{}</td><td class={outcome}>{outcome}</td><td>{}</td></tr>\n",
            finding.test,
            escaped(&statistic.name),
            p_text(statistic.p),
            escaped(&finding.remarks()),
        )
    };
    let commands: std::collections::BTreeSet<&String> =
        findings.iter().filter_map(|finding| finding.any_command.as_ref()).collect();
    // The one with --confirm comes last, and repeats the others too.
    let command = commands.last().map_or("", |command| command.as_str());
    let input = if run.reads_stdin { ", with the same standard input" } else { "" };
    format!(
        "{}<tr class=command><td></td><td colspan=4><code>{}</code>{input}</td></tr>\n",
        findings.iter().map(row).collect::<String>(),
        escaped(command)
    )
}

/// The tests that decided the verdict of `run`, by name.
fn culprits(run: &Run) -> String {
    let decisive = run.statistics.iter().filter(|finding| finding.statistic.outcome == run.verdict);
    let mut names: Vec<String> = decisive.map(|finding| run.name_of_test(finding.test)).collect();
    names.dedup();
    if run.verdict == Outcome::Pass {
        return "its suspects cleared on fresh data".into();
    } else if names.len() > MOST_NAMED {
        let more = names.split_off(MOST_NAMED).len();
        names.push(format!("and {more} more"));
    }
    names.extend((!run.missing.is_empty()).then(|| format!("{} tests missing", run.missing.len())));
    names.join("; ")
}

fn details(run: &Run, unfolded: bool) -> String {
    let notable: Vec<&Finding> =
        run.statistics.iter().filter(|finding| finding.is_notable()).collect();
    let tests = notable.chunk_by(|a, b| a.test == b.test);
    let mut rows: String = tests.map(|findings| rows_of_test(findings, run)).collect();
    if !run.missing.is_empty() {
        rows += &format!("<tr><td>{}</td><td colspan=4>missing</td></tr>\n", ranges(&run.missing));
    }
    format!(
        "<details{}><summary><strong>{}</strong> <span class=culprits>{}: {}</span></summary>\n{}\
         <table class=list><tr><th>Test</th><th>Statistic, and the command that repeats it</th><th>p</th>\
         <th>Outcome</th><th>Remarks</th></tr>\n{rows}</table></details>\n",
        if unfolded { " open" } else { "" },
        escaped(&run.subject()),
        escaped(&run.battery),
        escaped(&culprits(run)),
        paragraphs(&run.remarks),
    )
}

fn p_value_plots(runs: &[&Run]) -> Result<String> {
    let mut ps: Vec<f64> = runs
        .iter()
        .flat_map(|run| &run.statistics)
        .filter_map(|finding| finding.statistic.p)
        .collect();
    if ps.is_empty() {
        return Ok(String::new());
    }
    ps.sort_by(f64::total_cmp);
    let count = ps.len() as f64;
    let bin = |at: u8| {
        (
            (f64::from(at) + 0.5) / 10.0,
            ps.iter().filter(|&&p| ((p * 10.0) as u8).min(9) == at).count() as f64,
        )
    };
    let histogram = Figure::new("Histogram of the p-values", "p", "statistics")
        .with(Layer::bars((0..10).map(bin).collect(), 0.1))
        .with(Layer::line(vec![(0.0, count / 10.0), (1.0, count / 10.0)]).named("uniform"));
    let ranked = ps
        .iter()
        .zip(0_u32..)
        .map(|(&p, rank)| ((f64::from(rank) + 0.5) / count, p))
        .step_by(ps.len().div_ceil(1000));
    let sorted = Figure::new("Sorted p-values", "uniform quantile", "p")
        .with(Layer::dots(ranked.collect(), 2))
        .with(Layer::line(vec![(0.0, 0.0), (1.0, 1.0)]).named("uniform"));
    Picture::new(vec![histogram, sorted]).sized(520, 350).svg()
}

impl Report {
    /// The runs with this verdict and something to show, under `heading`.
    fn section(&self, heading: &str, verdict: Outcome) -> String {
        let notable =
            |run: &Run| verdict != Outcome::Pass || run.statistics.iter().any(Finding::is_notable);
        let runs: Vec<&Run> =
            self.runs.iter().filter(|run| run.verdict == verdict && notable(run)).collect();
        if runs.is_empty() {
            return String::new();
        }
        let unfolded = runs.len() <= MOST_UNFOLDED && verdict == self.verdict;
        let list: String = runs.iter().map(|run| details(run, unfolded)).collect();
        format!("<h2>{heading}: {} of {} runs</h2>\n{list}", runs.len(), self.runs.len())
    }

    fn grids(&self) -> String {
        let of_battery = |indices: Vec<usize>| {
            let runs = self.runs_at(&indices);
            format!("<h2>Sources by tests: {}</h2>\n{}", escaped(&runs[0].battery), grid(runs))
        };
        let grids: String =
            grouped(&self.runs, |run| run.battery.clone()).into_iter().map(of_battery).collect();
        format!(
            "{grids}<p class=key><span class=pass>pass</span><span class=suspect>s: outside 0.001 to 0.999</span>\
             <span class=fail>F: within {:e} of 0 or 1, or failed by the battery's own rule</span>\
             <span class=incomplete>?: no result</span><span class=missing>·: missing</span></p>\n",
            Outcome::FAILING_TAIL
        )
    }

    fn distributions(&self) -> Result<String> {
        let mut section = String::from(
            "<h2>The p-values of each source</h2>\n\
             <p>Some statistics are discrete, so their p-values are only roughly uniform.</p>\n",
        );
        let mut families = families(&self.runs);
        families.retain(|family| !self.runs[family[0]].is_sieve);
        if families.is_empty() {
            return Ok(String::new());
        }
        for family in &families {
            let runs = self.runs_at(family);
            section += &format!(
                "<details{}><summary>{}</summary>\n{}</details>\n",
                if families.len() == 1 { " open" } else { "" },
                escaped(&runs[0].family()),
                p_value_plots(&runs)?
            );
        }
        Ok(section)
    }

    fn runs_at(&self, indices: &[usize]) -> Vec<&Run> {
        indices.iter().map(|&at| &self.runs[at]).collect()
    }

    fn about(&self) -> String {
        let common = self.common_notes();
        let own = self.runs.iter().flat_map(|run| {
            let notes = run.notes().into_iter().filter(|note| !common.contains(note));
            notes.map(|note| format!("{}: {note}", run.subject()))
        });
        let notes = [common.clone(), own.collect()].concat();
        if notes.is_empty() {
            String::new()
        } else {
            format!("<h2>What was tested</h2>\n{}", paragraphs(&notes))
        }
    }

    /// As a self-contained HTML page.
    pub fn html(&self) -> Result<String> {
        let head = format!(
            "<!doctype html>\n<html lang=en><meta charset=utf-8><meta name=viewport content=\"width=device-width\">\n\
             <title>lanerng report</title>\n<style>\n{}</style>\n<h1>lanerng report</h1>\n<p class=\"verdict {}\">{}</p>\n",
            include_str!("report.css"),
            self.verdict.name(),
            self.summary(),
        );
        let page = [
            head,
            self.section("Failed", Outcome::Fail),
            self.section("Incomplete", Outcome::Incomplete),
            self.grids(),
            self.section("Suspect", Outcome::Suspect),
            self.section("Passed after reruns", Outcome::Pass),
            self.about(),
            self.distributions()?,
        ];
        Ok(page.concat() + "</html>\n")
    }
}

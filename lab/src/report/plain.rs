//! Reports as text.

use super::overall::Report;
use super::run::{Finding, Run};
use crate::battery::Outcome;
use crate::layout::{p_text, ranges, row, table};

impl Finding {
    pub(super) fn is_notable(&self) -> bool {
        self.statistic.outcome != Outcome::Pass || !self.reruns.is_empty()
    }

    pub(super) fn remarks(&self) -> String {
        let reruns = self.reruns.iter().map(|&p| p_text(Some(p))).collect::<Vec<_>>().join(", ");
        let remarks = [
            self.systematic.then(|| "systematic".into()),
            (!reruns.is_empty()).then(|| format!("on fresh data: {reruns}")),
            self.shifted.then(|| "shifted".into()),
            self.statistic.note.clone(),
            self.statistic.corrected_p.map(|p| format!("corrected, p is {}", p_text(Some(p)))),
        ];
        remarks.into_iter().flatten().collect::<Vec<_>>().join("; ")
    }
}

impl Run {
    fn text(&self, every_statistic: bool, common_notes: &[String]) -> String {
        let source = if self.source.len() > 160 {
            format!("{:.159}…", self.source)
        } else {
            self.source.clone()
        };
        let mut text = format!(
            "{} on {}: {}, {} statistics, {} words\n",
            self.battery,
            self.titled(&source),
            self.verdict.name(),
            self.statistics.len(),
            self.words
        );
        let shown =
            self.statistics.iter().filter(|finding| every_statistic || finding.is_notable());
        let mut rows = vec![row!["  test", "statistic", "p", "outcome", ""]];
        rows.extend(shown.map(|finding| {
            let statistic = &finding.statistic;
            row![
                format!("  {:4}", finding.test),
                statistic.name,
                p_text(statistic.p),
                statistic.outcome.name(),
                finding.remarks()
            ]
        }));
        if rows.len() > 1 {
            text += &table(&rows);
        }
        if !self.missing.is_empty() {
            text += &format!("  missing: tests {}\n", ranges(&self.missing));
        }
        if !self.omitted.is_empty() {
            text += &format!("  omitted, for want of bits: tests {}\n", ranges(&self.omitted));
        }
        let own_notes = self.notes().into_iter().filter(|note| !common_notes.contains(note));
        text.extend(own_notes.map(|note| format!("  {note}\n")));
        text
    }
}

impl Report {
    /// The verdict and the counts behind it, in one line.
    pub fn summary(&self) -> String {
        let with_outcome = |outcome: Outcome| {
            let findings = self.runs.iter().flat_map(|run| &run.statistics);
            findings.filter(move |finding| finding.statistic.outcome == outcome)
        };
        let count = |outcome: Outcome| with_outcome(outcome).count();
        // Chance gives these too, so the suspects that remain cannot be compared with it alone.
        let cleared = with_outcome(Outcome::Pass).filter(|finding| finding.is_notable()).count();
        let missing: usize = self.runs.iter().map(|run| run.missing.len()).sum();
        let mut parts = vec![
            format!("{} passed", count(Outcome::Pass)),
            format!("{} failed", count(Outcome::Fail)),
            format!("{} suspect where chance gives {:.2}", self.suspects, self.expected_suspects),
        ];
        parts.extend(
            [
                (cleared, "cleared on fresh data"),
                (count(Outcome::Incomplete), "without a result"),
                (missing, "tests missing"),
            ]
            .iter()
            .filter(|part| part.0 > 0)
            .map(|(count, what)| format!("{count} {what}")),
        );
        format!("Verdict: {} ({})", self.verdict.name(), parts.join(", "))
    }

    /// As text. A short report lists every statistic; a long one, those that did not pass.
    pub fn text(&self) -> String {
        let short = self.runs.iter().map(|run| run.statistics.len()).sum::<usize>() <= 40;
        let common_notes = self.common_notes();
        let mut text: String = self.runs.iter().map(|run| run.text(short, &common_notes)).collect();
        text.push('\n');
        text.extend(common_notes.iter().chain(&self.on_shard).map(|note| format!("{note}\n")));
        text += &format!("{}\n", self.summary());
        if self.verdict == Outcome::Suspect {
            text += "A suspect is not a failure: --confirm reruns each on fresh data until it clears or fails.\n";
        }
        text
    }
}

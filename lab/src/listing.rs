//! What there is: the text and JSON of `lanerng list`.

use lanerng::{Backend, Cpu, EngineInfo};
use serde_json::{Value, json};

use super::battery::BATTERIES;
use super::engines;
use super::layout::{row, table};
use super::source::{SOURCES, VIEWS};
use super::variates::table::DISTRIBUTIONS;

/// A narrower terminal wraps the lines itself.
const NARROWEST: usize = 44;

/// A table within `columns`. The cells that do not fit go below their row, each after its entry in `captions`.
fn fitted(rows: &[Vec<String>], columns: usize, captions: &[&str]) -> String {
    let first_cells =
        |count: usize| table(&rows.iter().map(|row| row[..count].to_vec()).collect::<Vec<_>>());
    let fits =
        |&count: &usize| first_cells(count).lines().all(|line| line.chars().count() <= columns);
    let kept = (1..=rows[0].len()).rev().find(fits).unwrap_or(1);
    let below = textwrap::Options::new(columns).initial_indent("    ").subsequent_indent("    ");
    let mut text = String::new();
    for (index, (line, row)) in first_cells(kept).lines().zip(rows).enumerate() {
        // Even the first cell may be too long.
        text += &format!("{}\n", textwrap::fill(line, columns));
        let captioned = |at: usize| format!("{}{}", captions.get(at).unwrap_or(&""), row[at]);
        let rest: Vec<String> =
            (kept..row.len()).filter(|&at| !row[at].is_empty()).map(captioned).collect();
        // Captions take the place of the headings.
        if !rest.is_empty() && (index > 0 || captions.is_empty()) {
            text += &format!("{}\n", textwrap::fill(&rest.join(". "), &below));
        }
    }
    text
}

fn abilities(info: &EngineInfo) -> String {
    let flags = [
        (info.historic, "historic"),
        (!info.kernels.is_empty(), "simd"),
        (info.can_jump(), "jump,streams"),
        (true, "split"),
    ];
    flags.iter().filter(|flag| flag.0).map(|flag| flag.1).collect::<Vec<_>>().join(",")
}

fn backends() -> Vec<&'static str> {
    Backend::ALL
        .iter()
        .filter(|backend| backend.is_available())
        .map(|backend| backend.name())
        .collect()
}

/// The engines, and with `everything` the other sources, the views, distributions and batteries.
/// No line is longer than `columns`.
pub fn text(everything: bool, columns: usize) -> String {
    let columns = columns.max(NARROWEST);
    let mut rows =
        vec![row!["engine", "word", "state", "period", "abilities", "for", "weaknesses"]];
    rows.extend(engines::all().map(|engine| engine.info()).map(|info| {
        row![
            info.name(),
            info.word_bits,
            info.state_bits,
            info.period,
            abilities(info),
            info.purpose,
            info.weaknesses
        ]
    }));
    let mut text = fitted(
        &rows,
        columns,
        &["", "Word: ", "State: ", "Period: ", "Abilities: ", "For: ", "Weaknesses: "],
    );
    let mut section = |title: &str, rows: Vec<Vec<String>>| {
        text += &format!("\n{title}\n{}", fitted(&rows, columns, &[]))
    };
    section(
        "Other sources",
        SOURCES.iter().map(|source| row![source.usage(), source.about]).collect(),
    );
    if everything {
        section("Views", VIEWS.iter().map(|view| row![view.0, view.1]).collect());
        section(
            "Distributions",
            DISTRIBUTIONS
                .iter()
                .map(|(name, parameters)| row![name, parameters.join(",")])
                .collect(),
        );
        section(
            "Batteries",
            BATTERIES
                .iter()
                .map(|battery| row![battery.name, battery.parameters.join(",")])
                .collect(),
        );
    }
    let advice = format!(
        "\nWord and state are in bits. Backends on this CPU: {}.\nPick xoshiro256pp-x8, unless you must match another program's values, \
         need millions of streams (philox4x32-10) or write firmware (xoshiro128pp).\n",
        backends().join(", ")
    );
    text + &textwrap::fill(&advice, columns)
}

/// The engines and backends.
pub fn json() -> Value {
    let engines = engines::all().map(|engine| {
        let info = engine.info();
        let spacing = info.spacing.map(|spacing| {
            json!({
                "stream": spacing.stream.to_string(), "substream": spacing.substream.to_string(),
                "last_stream": spacing.last_stream.to_string(), "last_substream": spacing.last_substream.to_string(),
            })
        });
        json!({
            "name": info.name(), "word_bits": info.word_bits, "state_bits": info.state_bits, "state_words": engine.state_words(),
            "period": info.period, "kernel": info.kernel_under(Cpu::best().backend()).name(), "spacing": spacing,
            "historic": info.historic, "purpose": info.purpose, "weaknesses": info.weaknesses,
        })
    });
    json!({ "engines": engines.collect::<Vec<_>>(), "backends": backends() })
}

//! Writing for people: numbers, tables, shell commands and HTML.

use std::io::Write;

use tabwriter::TabWriter;

/// Ascending numbers, as in `1,71-72`.
pub fn ranges(numbers: &[u32]) -> String {
    let runs = numbers.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    });
    runs.collect::<Vec<_>>().join(",")
}

/// Bytes as lower-case hex.
pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A number of bytes, rounded up to a tenth of the largest unit that fits, as in `865.1 MiB`.
pub fn size(bytes: f64) -> String {
    let units = ["KiB", "MiB", "GiB", "TiB", "PiB"];
    let power = ((bytes.log2() / 10.0) as usize).clamp(1, units.len());
    let tenths = (10.0 * bytes / 1024_f64.powi(power as i32)).ceil();
    format!("{} {}", tenths / 10.0, units[power - 1])
}

/// Rows as aligned columns.
pub fn table(rows: &[Vec<String>]) -> String {
    let mut columns = TabWriter::new(Vec::new()).minwidth(0).padding(2);
    for row in rows {
        let cells: String = row.iter().map(|cell| cell.replace(['\t', '\n'], " ") + "\t").collect();
        writeln!(columns, "{cells}").expect("it goes to memory");
    }
    let text = columns.into_inner().expect("it goes to memory");
    String::from_utf8_lossy(&text).lines().map(|line| format!("{}\n", line.trim_end())).collect()
}

/// A row for [`table`].
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($cell.to_string()),*] };
}
pub(super) use row;

/// Words as a POSIX shell would need them typed.
pub fn shell_words(words: &[String]) -> String {
    let plain = |word: &str| {
        !word.is_empty()
            && word
                .chars()
                .all(|letter| letter.is_ascii_alphanumeric() || "-_.,:/=^+".contains(letter))
    };
    let quoted = words.iter().map(|word| {
        if plain(word) {
            word.into()
        } else {
            shlex::Quoter::new().allow_nul(true).quote(word).unwrap_or_default()
        }
    });
    quoted.collect::<Vec<_>>().join(" ")
}

/// A p-value as TestU01 prints it: near 1, by the distance from 1.
pub fn p_text(p: Option<f64>) -> String {
    match p {
        None => "-".into(),
        Some(p @ (0.0 | 1.0)) => p.to_string(),
        Some(p @ ..0.001) => format!("{p:.1e}"),
        Some(p @ 0.999..) => format!("1-{:.1e}", 1.0 - p),
        Some(p) => format!("{p:.4}"),
    }
}

/// Text as HTML shows it.
pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

//! What stands above the numbers: titles, headings and dieharder's header.
//!
//! A damaged first value must not pass for a title, or every word would move up by one.

use super::lines::{Line, excerpt};
use super::notation::Notation;
use super::table::Table;
use crate::{Result, ensure, invalid, text};

/// Takes the lines `type:`, `count:` and `numbit:` of dieharder's ASCII format out of `sample`, and returns the
/// notation that they give.
pub fn take_dieharder_header(sample: &mut Vec<Line>, bits: u32) -> Result<Option<Notation>> {
    let top = sample.iter().position(|line| !line.text.starts_with('#')).unwrap_or(0);
    let value =
        |at: usize, key: &str| Some(sample.get(top + at)?.text.trim().strip_prefix(key)?.trim());
    let (Some(kind), Some(_), Some(numbit)) =
        (value(0, "type:"), value(1, "count:"), value(2, "numbit:"))
    else {
        return Ok(None);
    };
    let notation = match kind {
        "d" | "i" | "u" => Notation::Decimal,
        "x" | "X" => Notation::Hex,
        "b" => Notation::Binary,
        "f" => Notation::RoundedWord,
        _ => {
            return Err(sample[top]
                .blame(invalid!("dieharder's type '{kind:.20}' is not read; d, x, b and f are")));
        }
    };
    let blame = |error| sample[top + 2].blame(error);
    let stated = text::number_in(numbit, 1..=64, "numbit").map_err(blame)?;
    if stated < bits.into() {
        return Err(blame(invalid!(
            "the words have {stated} bits, not {bits}: give the source the option bits={stated}"
        )));
    }
    sample.drain(..top + 3);
    Ok(Some(notation))
}

/// The index in `sample` of the first line of numbers.
pub fn first_data_line(sample: &[Line], table: &Table, notation: Notation) -> Result<usize> {
    let below_heading = |line: &&Line| table.heading.is_none_or(|heading| line.number > heading);
    let candidates: Vec<&Line> =
        sample.iter().filter(below_heading).filter(|line| !line.is_comment()).collect();
    let cell = |at: usize| candidates.get(at).and_then(|line| table.cells(line).next());
    let is_data = |at: usize| {
        let Some(first) = cell(at).filter(|first| notation.admits(first)) else { return false };
        // A heading such as `dec` or `f64` is hex too, but is shorter than the words.
        let next_length = cell(at + 1).map_or(0, str::len);
        let all_padded =
            || (at + 1..candidates.len()).all(|at| cell(at).map(str::len) == Some(next_length));
        let is_heading = first.starts_with(char::is_alphabetic)
            && first.len() + 1 < next_length
            && (first.chars().all(char::is_alphabetic) || all_padded());
        !is_heading
    };
    let Some(first) = (0..candidates.len()).find(|&at| is_data(at)) else {
        let middle = candidates.len() / 2;
        let line = candidates.get(middle).ok_or_else(|| invalid!("it holds no numbers"))?;
        return Err(invalid!(
            "it holds no numbers that can be read: line {} has '{}'. Write them without units or separators of \
             thousands; if they begin far down, give the source the option skip=LINES",
            line.number,
            excerpt(cell(middle).unwrap_or_default())
        ));
    };

    if let Some(above) = first.checked_sub(1) {
        refuse_damaged_value(candidates[above], candidates[first], table, notation)?;
    }
    Ok(sample.partition_point(|line| line.number < candidates[first].number))
}

/// Refuses the `last_title` above the line `first_data`, if it may have been meant as a number.
fn refuse_damaged_value(
    last_title: &Line,
    first_data: &Line,
    table: &Table,
    notation: Notation,
) -> Result<()> {
    let cell = table.cells(last_title).next().unwrap_or_default();
    let value_length = table.cells(first_data).next().map_or(0, str::len);
    // An empty cell in a heading is usual. Beside numbers it is a missing value.
    let is_gap = cell.is_empty()
        && table.check_row(last_title).is_ok()
        && last_title.text.contains(|letter: char| letter.is_ascii_digit());
    // As in `about 2032329983`, right above numbers of that length.
    let is_value =
        |part: &str| notation.admits(part) && part.len() >= value_length.saturating_sub(2).max(6);
    let has_value =
        last_title.number + 1 == first_data.number && cell.split_whitespace().any(is_value);
    let is_mistyped_hex = notation == Notation::Hex
        && cell.len() == value_length.max(8)
        && cell.bytes().filter(|digit| !digit.is_ascii_hexdigit()).count() == 1;
    ensure!(
        !(is_gap || has_value || is_mistyped_hex || looks_like_value(cell)),
        "line {0}: '{1}' is neither a number nor clearly a title; if it is a title, give the source the option skip={0}",
        last_title.number,
        excerpt(cell)
    );
    Ok(())
}

/// Whether `cell` is a mark for a missing number, or mostly digits.
fn looks_like_value(cell: &str) -> bool {
    const MISSING: [&str; 9] =
        ["?", "na", "n/a", "nan", "inf", "infinity", "null", "none", "missing"];
    let plain = cell.trim_start_matches(['+', '-']).to_lowercase();
    let is_missing = cell == "-" || MISSING.contains(&plain.as_str());
    let is_spreadsheet_error =
        cell.starts_with('#') && (cell.ends_with(['!', '?']) || ["#N/A", "#NV"].contains(&cell));
    let letters = || cell.chars().filter(|letter| letter.is_alphanumeric());
    let mostly_digits =
        3 * letters().filter(|letter| letter.is_numeric()).count() > 2 * letters().count();
    is_missing || is_spreadsheet_error || mostly_digits
}

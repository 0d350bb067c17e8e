//! Where in its lines a text has its numbers, judged from the first of them.

use std::collections::BTreeMap;

use super::super::declaration::Column;
use super::lines::{LONGEST, Line, Separator, excerpt};
use super::notation::{Notation, is_binary, is_number};
use crate::{Result, ensure, invalid};

#[derive(Clone, Copy, Debug)]
pub struct Table {
    separator: Separator,
    /// The column of the numbers, counted from 0; none if they fill all.
    column: Option<usize>,
    /// The cells in each row. With more or fewer, the column might be another.
    width: usize,
    /// The line with the column's name, if it was asked for by name.
    pub heading: Option<u64>,
}

impl Table {
    /// The table that begins with the lines `sample`, none of them empty.
    pub fn of(
        sample: &[Line],
        column: Option<&Column>,
        notation: Option<Notation>,
    ) -> Result<Self> {
        let rows: Vec<&Line> = sample.iter().filter(|line| !line.is_comment()).collect();
        // Titles stand at the top, so the lower half shows how the data is laid out.
        let body = &rows[rows.len() / 2..];
        ensure!(!body.is_empty(), "it holds no numbers");
        let separator = match separator(body) {
            Separator::Mark(',') if column.is_none() && has_decimal_commas(&rows, notation) => {
                Separator::None
            }
            separator => separator,
        };
        let mut widths: Vec<usize> =
            body.iter().map(|row| separator.cells(&row.text).count()).collect();
        widths.sort_unstable();
        let mut table =
            Self { separator, column: None, width: widths[widths.len() / 2], heading: None };
        table.column = match column {
            Some(Column::All) => None,
            Some(&Column::At(index)) => {
                let width = table.width;
                ensure!(
                    index < width,
                    "line {}: there is no column {}, only {width}",
                    body[0].number,
                    index + 1
                );
                Some(index)
            }
            Some(Column::Named(name)) => {
                let (heading, index) = table.find_heading(sample, name)?;
                table.heading = Some(heading);
                Some(index)
            }
            None => table.only_column(&rows, body)?,
        };
        Ok(table)
    }

    /// The line and the column at which `name` stands. NumPy writes the names in a comment.
    fn find_heading(&self, sample: &[Line], name: &str) -> Result<(u64, usize)> {
        let wanted = name.to_lowercase();
        for line in sample {
            let text = if line.is_comment() {
                line.text.trim_start().trim_start_matches('#')
            } else {
                &line.text
            };
            let names: Vec<String> = self.separator.cells(text).map(str::to_lowercase).collect();
            let places: Vec<usize> = (0..names.len()).filter(|&at| names[at] == wanted).collect();
            match places[..] {
                [] => {}
                // A title may have the name in it too.
                _ if names.len() != self.width => {}
                [index] => return Ok((line.number, index)),
                _ => {
                    return Err(
                        line.blame(invalid!("two columns are named '{name:.40}': give its number"))
                    );
                }
            }
        }
        Err(invalid!(
            "no heading of {} columns has the name '{name:.40}', from line {} on; a column's number does too, as in column=1",
            self.width,
            sample[0].number
        ))
    }

    /// The column to take when none was named, if there is no doubt.
    fn only_column(&self, rows: &[&Line], body: &[&Line]) -> Result<Option<usize>> {
        let is_full = |row: &&&Line| self.separator.cells(&row.text).count() == self.width;
        let is_value = |cell: &str| is_number(cell) && cell.contains(char::is_numeric);
        let is_heading = |row: &&Line| !self.separator.cells(&row.text).any(is_number);
        let cells = || body.iter().flat_map(|row| self.separator.cells(&row.text).enumerate());
        let is_bit_stream = cells().all(|(_, cell)| cell.is_empty() || is_binary(cell));
        if is_bit_stream && (self.width == 1 || !rows.iter().filter(is_full).any(is_heading)) {
            return Ok(None);
        }
        let mut with_digits = BTreeMap::<usize, usize>::new();
        for (column, cell) in cells() {
            *with_digits.entry(column).or_default() += usize::from(cell.contains(char::is_numeric));
        }
        let mut values = vec![0; self.width];
        for row in rows.iter().filter(is_full) {
            let cells = values.iter_mut().zip(self.separator.cells(&row.text));
            cells.for_each(|(count, cell)| *count += usize::from(is_value(cell)));
        }
        // A stray cell is a fault of its line, and makes no column. Numbers among missing values make one.
        with_digits.retain(|&column, count| {
            2 * *count >= body.len() || values.get(column).is_some_and(|&count| count > 2)
        });
        if with_digits.len() <= 1 {
            return Ok(Some(with_digits.into_keys().next().unwrap_or(0)));
        }
        let first = rows.iter().find(is_full).unwrap_or(&body[0]);
        Err(first.blame(invalid!(
            "'{}' has {} columns: choose one with the option column=NAME or column=1, or read row by row with column=all",
            excerpt(&first.text),
            self.width
        )))
    }

    /// Whether each line is a single cell.
    pub fn has_one_cell(&self) -> bool {
        self.separator == Separator::None
    }

    pub fn reads_all_cells(&self) -> bool {
        self.column.is_none()
    }

    /// Whether `line` has as many cells as the rows, where those can be empty.
    pub fn is_whole_row(&self, line: &Line) -> bool {
        matches!(self.separator, Separator::Mark(_))
            && !line.is_piece
            && self.separator.cells(&line.text).count() == self.width
    }

    pub fn empty_cells_at_end(&self, line: &Line) -> usize {
        let cells = self.separator.cells(&line.text);
        cells.fold(0, |empty, cell| if cell.is_empty() { empty + 1 } else { 0 })
    }

    /// The cells of `line` that should be numbers.
    pub fn cells<'a>(&self, line: &'a Line) -> impl Iterator<Item = &'a str> + use<'a> {
        let (text, first, count) = match self.column {
            Some(index) => (&line.text[..], index, 1),
            // A row may end with a separator.
            None => (line.text.trim_end_matches([',', ';', '\t', ' ']), 0, usize::MAX),
        };
        self.separator.cells(text).skip(first).take(count)
    }

    /// Refuses a line in which the column cannot be trusted.
    pub fn check_row(&self, line: &Line) -> Result<()> {
        if self.column.is_some() {
            ensure!(
                !line.is_piece,
                "it is longer than {LONGEST} bytes, which needs the option column=all"
            );
            if self.separator != Separator::None {
                let cells = self.separator.cells(&line.text).count();
                ensure!(
                    cells == self.width,
                    "it has {cells} cells, but the other rows have {}",
                    self.width
                );
            }
        }
        Ok(())
    }
}

/// The first separator that splits most rows. A comma beside another one is a decimal comma, or text.
fn separator(body: &[&Line]) -> Separator {
    let candidates =
        [Separator::Mark('\t'), Separator::Mark(';'), Separator::Mark(','), Separator::Spaces];
    let splits_most = |separator: &Separator| {
        2 * body.iter().filter(|row| separator.cells(&row.text).nth(1).is_some()).count()
            > body.len()
    };
    candidates.into_iter().find(splits_most).unwrap_or(Separator::None)
}

/// Whether rows such as `0,0571` are fractions, and not two columns. No whole number begins with 0.
fn has_decimal_commas(rows: &[&Line], notation: Option<Notation>) -> bool {
    let is_fraction =
        |row: &&&Line| row.text.trim().starts_with("0,") && is_number(row.text.trim());
    let has_leading_zero =
        |row: &&Line| row.text.trim().strip_prefix("0,0").is_some_and(|rest| !rest.is_empty());
    let fractions: Vec<&Line> = rows.iter().filter(is_fraction).copied().collect();
    2 * fractions.len() > rows.len()
        && (notation.is_some_and(Notation::is_fraction) || fractions.iter().any(has_leading_zero))
}

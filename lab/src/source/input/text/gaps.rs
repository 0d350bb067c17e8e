//! Empty cells where no number is looked for: in a row that has nothing else, and at the end of a row.
//!
//! Among the values they stand for missing ones. Below the last value, they only fill a spreadsheet's rectangle.

use super::lines::Line;
use super::table::Table;
use crate::{Error, Result, invalid};

pub struct Gaps {
    table: Table,
    /// The values in a whole row. Every row may have empty cells after them, as when it ends with a separator.
    values_in_row: usize,
    has_values: bool,
    /// The first line with an empty cell, which is a fault if a value follows.
    open: Option<u64>,
}

fn missing(line: u64) -> Error {
    invalid!("line {line}: a cell is empty; fill in the missing value, or delete the row")
}

impl Gaps {
    /// For a table whose data begins with the lines `sample`, below a line that may be its `heading`.
    pub fn new(table: Table, heading: Option<&Line>, sample: &[Line]) -> Self {
        let rows = sample
            .iter()
            .chain(heading)
            .filter(|line| !line.is_comment() && table.is_whole_row(line));
        let values_in_row = rows.map(|row| table.cells(row).count()).max().unwrap_or(0);
        Self { table, values_in_row, has_values: false, open: None }
    }

    /// Takes in the next line that is no comment. A line that is one plain number may be left out.
    pub fn check(&mut self, line: &Line) -> Result<()> {
        if line.is_empty() {
            // pandas writes this for NaN in a single column, to tell it from a blank line.
            if self.table.has_one_cell() && line.text.trim() == "\"\"" {
                return Err(missing(line.number));
            } else if self.has_values && self.table.is_whole_row(line) {
                self.open.get_or_insert(line.number);
            }
            return Ok(());
        } else if let Some(number) = self.open {
            return Err(missing(number));
        }
        self.has_values = true;
        if !self.table.reads_all_cells() {
            return Ok(());
        }
        let is_short = if line.is_piece {
            self.table.empty_cells_at_end(line) > 1
        } else if self.table.is_whole_row(line) {
            let values = self.table.cells(line).count();
            if values > self.values_in_row && self.values_in_row > 0 {
                return Err(
                    line.blame(invalid!("it has a value where the rows above have an empty cell"))
                );
            }
            values < self.values_in_row
        } else {
            false
        };
        self.open = is_short.then_some(line.number);
        Ok(())
    }
}

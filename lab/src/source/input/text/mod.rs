//! Numbers in text. The first lines decide the layout and the notation, and every later line must keep to them.

mod gaps;
mod lines;
mod notation;
mod table;
mod titles;

use std::collections::VecDeque;

use gaps::Gaps;
use lines::{Line, Lines};
use notation::{Notation, Reading};
use table::Table;

use super::declaration::Declaration;
use super::deferred::deferred;
use super::{encoding, signature, words};
use crate::source::remarks::Remarks;
use crate::source::shape::Bits;
use crate::source::stream::AnySource;
use crate::{Error, Result, ensure, invalid};

/// The layout is judged from this many lines, or from fewer that have this many bytes.
const SAMPLE_LINES: usize = 1000;
const SAMPLE_BYTES: usize = 1 << 18;

/// `text32:PATH` or `text64:PATH`, with `most_bits` the number in that name.
pub fn source(declared: Declaration, most_bits: u32, remarks: Remarks) -> Result<AnySource> {
    let notation = declared.notation.as_deref().map(Notation::named).transpose()?;
    let usual_bits = if notation == Some(Notation::F32) { f32::MANTISSA_DIGITS } else { most_bits };
    let bits = declared.bits_within(usual_bits, most_bits)?;
    Ok(deferred(words::shape(bits), declared.origin.clone(), move || {
        let numbers = Numbers::open(&declared, notation, bits, &remarks)?;
        words::source(&declared.origin, bits, &remarks, numbers)
    }))
}

struct Numbers {
    /// The sample, which is read before the other `lines`.
    sample: std::vec::IntoIter<Line>,
    lines: Lines,
    line: Line,
    table: Table,
    gaps: Gaps,
    reading: Reading,
    /// The words of the current line.
    words: VecDeque<u64>,
    /// The binary digits since the last whole word, and their number.
    digits: (u64, u32),
}

/// The first lines that are not empty, and the first row of empty cells after each.
fn read_sample(lines: &mut Lines) -> Result<(Vec<Line>, Vec<Line>)> {
    let (mut sample, mut bytes, mut line) = (Vec::new(), 0, Line::default());
    let (mut empty_rows, mut follows_empty_row) = (Vec::new(), false);
    while sample.len() < SAMPLE_LINES && bytes < SAMPLE_BYTES && lines.read(&mut line)? {
        if !line.is_empty() {
            bytes += line.text.len();
            sample.push(line.clone());
            follows_empty_row = false;
        } else if !line.is_blank() && !std::mem::replace(&mut follows_empty_row, true) {
            bytes += line.text.len();
            empty_rows.push(line.clone());
        }
    }
    Ok((sample, empty_rows))
}

fn cells_of<'a>(sample: &'a [Line], table: &Table) -> Vec<&'a str> {
    sample.iter().filter(|line| !line.is_comment()).flat_map(|line| table.cells(line)).collect()
}

impl Numbers {
    fn open(
        declared: &Declaration,
        notation: Option<Notation>,
        bits: u32,
        remarks: &Remarks,
    ) -> Result<Self> {
        let (start, input) = declared.origin.open()?;
        signature::refuse_known_format(&start)?;
        signature::refuse_binary(&start)?;
        let mut lines = Lines::new(Box::new(encoding::decoded(input)));
        for _ in 0..declared.skip.unwrap_or(0) {
            ensure!(lines.skip()?, "it ends within the lines to skip");
        }
        let (mut sample, mut empty_rows) = read_sample(&mut lines)?;
        let notation = notation.or(titles::take_dieharder_header(&mut sample, bits)?);
        let table = Table::of(&sample, declared.column.as_ref(), notation)?;
        let notation = notation.unwrap_or_else(|| Notation::of_most(&cells_of(&sample, &table)));
        let last_title =
            sample.drain(..titles::first_data_line(&sample, &table, notation)?).next_back();
        empty_rows.retain(|row| last_title.as_ref().is_none_or(|title| row.number > title.number));

        let cells = cells_of(&sample, &table);
        let reading =
            Reading::new(notation, bits, &cells).map_err(|error| sample[0].blame(error))?;
        // That is what pandas calls a column without a name.
        let may_be_heading = cells[0] == "0" && cells.iter().skip(1).all(|cell| cell.len() > 3);
        if may_be_heading && sample[0].number == 1 && declared.skip.is_none() && cells.len() > 1 {
            remarks.add(format!(
                "{}: the 0 in line 1 is read as a word; if it is a heading, give the source the option skip=1.",
                declared.origin
            ));
        }
        let gaps = Gaps::new(table, last_title.as_ref(), &sample);
        sample.append(&mut empty_rows);
        sample.sort_by_key(|line| line.number);
        let (sample, line, words) = (sample.into_iter(), Line::default(), VecDeque::new());
        Ok(Self { sample, lines, line, table, gaps, reading, words, digits: (0, 0) })
    }

    fn read_words_of_line(&mut self) -> Result<()> {
        self.table.check_row(&self.line)?;
        for cell in self.table.cells(&self.line) {
            if self.reading.notation != Notation::Binary {
                self.words.push_back(self.reading.word(cell)?);
                continue;
            }
            ensure!(!cell.is_empty(), "the cell is empty");
            for letter in cell.chars().filter(|&letter| letter != ' ') {
                let digit =
                    letter.to_digit(2).ok_or_else(|| invalid!("{letter:?} is neither 0 nor 1"))?;
                self.digits = (self.digits.0 << 1 | u64::from(digit), self.digits.1 + 1);
                if self.digits.1 == self.reading.bits {
                    self.words.push_back(std::mem::take(&mut self.digits).0);
                }
            }
        }
        Ok(())
    }
}

impl words::Values for Numbers {
    fn next(&mut self) -> Result<u64> {
        loop {
            if let Some(word) = self.words.pop_front() {
                return Ok(word);
            }
            match self.sample.next() {
                Some(line) => self.line = line,
                None if self.lines.read(&mut self.line)? => {}
                None => return Err(Error::InputEnded),
            }
            if self.table.has_one_cell()
                && !self.line.is_piece
                && let Some(word) = self.reading.plain_word(&self.line.text)
            {
                return Ok(word);
            } else if !self.line.is_comment() {
                self.gaps.check(&self.line)?;
                if !self.line.is_empty() {
                    self.read_words_of_line().map_err(|error| self.line.blame(error))?;
                }
            }
        }
    }

    fn is_bit_string(&self) -> bool {
        self.reading.notation == Notation::Binary
    }

    fn leftover(&mut self) -> Bits {
        let (value, count) = std::mem::take(&mut self.digits);
        Bits { value, count }
    }
}

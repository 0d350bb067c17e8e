//! The lines of a text and the cells of a line, in bounded memory.

use std::io::ErrorKind;

use super::super::origin::{Bytes, unreadable};
use crate::{Error, Result, ensure};

/// A longer line comes in pieces.
pub const LONGEST: usize = 1 << 16;

#[derive(Clone, Debug, Default)]
pub struct Line {
    /// Counted from 1.
    pub number: u64,
    pub text: String,
    /// Whether this is only a piece of the line.
    pub is_piece: bool,
}

impl Line {
    /// `error`, as a fault of this line.
    pub fn blame(&self, error: Error) -> Error {
        error.about(format_args!("line {}", self.number))
    }

    /// Whether it has only spaces, separators and empty quotes.
    pub fn is_empty(&self) -> bool {
        self.text.chars().all(|letter| letter.is_whitespace() || matches!(letter, ',' | ';' | '"'))
    }

    /// Whether it has not even an empty cell.
    pub fn is_blank(&self) -> bool {
        self.text.chars().all(|letter| letter.is_whitespace() && letter != '\t')
    }

    /// Whether it is a comment or a Markdown fence. `#N/A` and `#DIV/0!` are neither: they stand for values.
    pub fn is_comment(&self) -> bool {
        let text = self.text.trim();
        let after_hash = text.strip_prefix('#');
        after_hash.is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\t', '=', '-']))
            || text.starts_with("```")
    }
}

/// The start of `text` for a message, without control characters, which would act on the terminal.
pub fn excerpt(text: &str) -> String {
    format!("{:.60}", text.trim()).replace(char::is_control, " ")
}

/// What stands between cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// The line is one cell.
    None,
    Spaces,
    Mark(char),
}

impl Separator {
    /// The cells of `text`, without their quotes and the spaces around them.
    pub fn cells(self, text: &str) -> impl Iterator<Item = &str> {
        let mut quotes = Quotes::default();
        let parts = text.split(move |letter: char| {
            let separates = match self {
                Self::None => false,
                Self::Spaces => letter == ' ' || letter == '\t',
                Self::Mark(mark) => letter == mark,
            };
            !quotes.hide(letter) && separates
        });
        parts.filter(move |part| self != Self::Spaces || !part.is_empty()).map(|part| {
            let cell = part.trim();
            cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).map_or(cell, str::trim)
        })
    }
}

/// Follows the quotes of CSV. One that stands inside a cell, as in `5" disk`, opens nothing.
#[derive(Clone, Copy, Default)]
struct Quotes {
    open: bool,
    inside_word: bool,
}

impl Quotes {
    /// Takes in the next letter, and says whether it is quoted.
    fn hide(&mut self, letter: char) -> bool {
        if letter == '"' {
            // After a closing quote another one opens again, which is how `""` stands for a quote.
            self.open = !self.open && !self.inside_word;
            self.inside_word &= !self.open;
        } else if !self.open {
            self.inside_word = !matches!(letter, ' ' | '\t' | ',' | ';' | '\u{feff}');
        }
        self.open
    }
}

/// Splits at LF, CR LF and CR, but not inside quotes.
pub struct Lines {
    input: Bytes,
    /// The line ends passed so far.
    ends: u64,
    after_return: bool,
    /// The start of the next line or piece.
    pending: Vec<u8>,
    inside_long_line: bool,
}

impl Lines {
    pub fn new(input: Bytes) -> Self {
        Self { input, ends: 0, after_return: false, pending: Vec::new(), inside_long_line: false }
    }

    /// Moves bytes to `pending` until that is full or the line ends. Returns whether a line end was passed.
    fn read_to_line_end(&mut self) -> Result<bool> {
        while self.pending.len() < LONGEST {
            let bytes = match self.input.fill_buf() {
                Ok([]) => break,
                Ok(bytes) => &bytes[..bytes.len().min(LONGEST - self.pending.len())],
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return Err(unreadable(error)),
            };
            if std::mem::take(&mut self.after_return) && bytes[0] == b'\n' {
                self.input.consume(1);
                continue;
            }
            let end = bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(bytes.len());
            self.pending.extend(&bytes[..length]);
            self.after_return = bytes.get(length) == Some(&b'\r');
            self.input.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                self.ends += 1;
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn has_open_quote(&self) -> bool {
        let mut quotes = Quotes::default();
        self.pending.contains(&b'"')
            && String::from_utf8_lossy(&self.pending)
                .chars()
                .fold(false, |_, letter| quotes.hide(letter))
    }

    /// Passes over a line, whatever it holds. Returns false at the end of the text.
    pub fn skip(&mut self) -> Result<bool> {
        loop {
            let ended = self.read_to_line_end()?;
            let was_full = self.pending.len() >= LONGEST;
            self.pending.clear();
            if ended || !was_full {
                return Ok(ended);
            }
        }
    }

    /// Reads the next line or piece into `line`. Returns false at the end of the text.
    pub fn read(&mut self, line: &mut Line) -> Result<bool> {
        line.number = self.ends + 1;
        let mut ended = self.read_to_line_end()?;
        while self.has_open_quote() {
            ensure!(
                ended && self.pending.len() < LONGEST,
                "line {}: a quote is not closed",
                line.number
            );
            self.pending.push(b' ');
            ended = self.read_to_line_end()?;
        }
        let goes_on = !ended && self.pending.len() >= LONGEST;
        // A piece ends with a whole cell, if it has one.
        let last_separator = || self.pending.iter().rposition(|byte| b" \t,;".contains(byte));
        let length = goes_on.then(last_separator).flatten().map_or(self.pending.len(), |at| at + 1);
        line.text.clear();
        // Files that were joined have a byte-order mark in the middle too.
        line.text.push_str(
            String::from_utf8_lossy(&self.pending[..length]).trim_start_matches('\u{feff}'),
        );
        line.is_piece = std::mem::replace(&mut self.inside_long_line, goes_on) || goes_on;
        self.pending.drain(..length);
        Ok(ended || length > 0)
    }
}

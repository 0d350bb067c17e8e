//! What the user says of input in its name, as in `text32:run.csv,column=x,bits=31`.

use std::path::Path;

use super::origin::Origin;
use crate::{Result, ensure, text};

/// How the input is stored. `bits` is the number in the source's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Binary { bits: u32 },
    Text { bits: u32 },
    Npy,
}

impl Kind {
    fn options(self) -> &'static [&'static str] {
        match self {
            Self::Binary { .. } => &["bits", "as"],
            Self::Text { .. } => &["bits", "as", "column", "skip"],
            Self::Npy => &["bits"],
        }
    }
}

/// Which cells of a table hold the numbers.
#[derive(Clone, Debug)]
pub enum Column {
    /// Counted from 0.
    At(usize),
    Named(String),
    All,
}

#[derive(Clone, Debug)]
pub struct Declaration {
    pub kind: Kind,
    pub origin: Origin,
    /// The bits in each word.
    pub bits: Option<u32>,
    /// The value of `as=`, which each kind reads in its own way.
    pub notation: Option<String>,
    pub column: Option<Column>,
    /// The lines to pass over.
    pub skip: Option<u64>,
}

/// Takes the options off the end of `rest`. A file may have commas and equals signs in its name, so this
/// stops as soon as what is left exists.
pub fn origin_and_options<'a>(name: &str, rest: &'a str) -> (Origin, Vec<&'a str>) {
    if name.starts_with("stdin") {
        return (Origin::Stdin, rest.split_terminator(',').collect());
    }
    let (mut path, mut options) = (rest, Vec::new());
    while let Some((before, option)) = path.rsplit_once(',') {
        if !option.contains('=') || Path::new(path).exists() {
            break;
        }
        options.push(option);
        path = before.trim_end();
    }
    (Origin::at(path), options)
}

impl Declaration {
    pub fn parse(kind: Kind, name: &str, rest: &str) -> Result<Self> {
        let (origin, options) = origin_and_options(name, rest);
        let mut declared =
            Self { kind, origin, bits: None, notation: None, column: None, skip: None };
        for option in options {
            let (key, value) = option.split_once('=').unwrap_or((option, ""));
            declared.set(&key.trim().to_lowercase(), value.trim())?;
        }
        Ok(declared)
    }

    fn set(&mut self, key: &str, value: &str) -> Result<()> {
        let known = self.kind.options();
        ensure!(
            known.contains(&key),
            "there is no option '{key:.40}'; it takes {}=",
            known.join("=, ")
        );
        let repeated = match key {
            "bits" => self.bits.replace(text::number_in(value, 1..=64, "bits")? as u32).is_some(),
            "as" => self.notation.replace(value.to_lowercase()).is_some(),
            "column" => self.column.replace(column(value)?).is_some(),
            _ => self.skip.replace(text::number_in(value, 0..=u64::MAX, "skip")?).is_some(),
        };
        ensure!(!repeated, "the option {key} is given twice");
        Ok(())
    }

    /// The bits in each word, where a value holds `most` and gives `usual`.
    pub fn bits_within(&self, usual: u32, most: u32) -> Result<u32> {
        let bits = self.bits.unwrap_or(usual);
        ensure!(bits <= most, "these values have at most {most} bits, not {bits}");
        Ok(bits)
    }
}

fn column(value: &str) -> Result<Column> {
    ensure!(!value.is_empty(), "a column is a name, a number from 1, or all");
    Ok(if value.eq_ignore_ascii_case("all") {
        Column::All
    } else if text::number(value).is_ok() {
        Column::At(text::number_in(value, 1..=1 << 16, "the column")? as usize - 1)
    } else {
        Column::Named(value.into())
    })
}

//! The parameters of a `--dist`, as they were typed.

use crate::{Result, invalid, text};

/// One text for each parameter, defaults included.
pub struct Arguments<'a>(Vec<&'a str>);

impl<'a> Arguments<'a> {
    pub fn new(typed: &'a str, names: &[&'static str]) -> Result<Self> {
        let texts = text::parameters(typed, names)?;
        texts.iter().try_for_each(|text| text::real(text).map(drop))?;
        Ok(Self(texts))
    }

    pub fn text(&self, index: usize) -> &'a str {
        self.0[index]
    }

    pub fn real(&self, index: usize) -> Result<f64> {
        text::real(self.text(index))
    }

    pub fn integer(&self, index: usize) -> Result<i128> {
        let text = self.text(index);
        i128::try_from(text::integer(text)?).map_err(|_| invalid!("'{text:.40}' is too large"))
    }

    pub fn count(&self, index: usize) -> Result<u64> {
        text::number(self.text(index))
    }
}

/// A list of any length, each item of which `read` reads.
pub fn list_of<T>(typed: &str, read: fn(&str) -> Result<T>) -> Result<Vec<T>> {
    if typed.trim().is_empty() {
        return Err(invalid!("it needs a list of numbers, with commas between them"));
    }
    typed.split(',').map(read).collect()
}

pub fn reals(typed: &str) -> Result<Vec<f64>> {
    list_of(typed, text::real)
}

/// The texts of the first `N` numbers, and of the list after them. `usage` says in words what they are.
pub fn numbers_and_list<'a, const N: usize>(
    mut typed: &'a str,
    usage: &str,
) -> Result<([&'a str; N], &'a str)> {
    let mut numbers = [""; N];
    for number in &mut numbers {
        (*number, typed) = typed.split_once(',').ok_or_else(|| invalid!("it takes {usage}"))?;
    }
    Ok((numbers, typed))
}

//! The parameters of a `--dist`, as they were typed.

use crate::lab::{Result, invalid, text};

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
        let (text, value) = (self.text(index), self.real(index)?);
        // 1e6 is a natural way to write a count, and is exact.
        let has_exponent = text.contains('e') && !text.contains('x');
        if has_exponent && value.fract() == 0.0 && (0.0..=1e19).contains(&value) {
            Ok(value as u64)
        } else {
            text::number(text)
        }
    }
}

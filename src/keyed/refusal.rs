//! The error of a draw with a parameter for each element.

use core::fmt;

use crate::Error;

/// Why a draw for many elements was refused. It has drawn and written nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    /// What was wrong.
    pub error: Error,
    /// For a bad parameter, the first element that has one. It is an index, not an id.
    pub element: Option<usize>,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, element: None }
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        refusal.error
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.element {
            Some(element) => write!(f, "element {element}: {}", self.error),
            None => self.error.fmt(f),
        }
    }
}

impl core::error::Error for Refusal {}

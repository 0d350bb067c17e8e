//! The lab: test any generator with batteries, and analyse its structure.
//!
//! ```
//! # #[cfg(feature = "testu01")] {
//! use lanerng_lab::battery::{Battery, Outcome};
//! use lanerng_lab::source::SourceSpec;
//!
//! let mut spec = SourceSpec::seeded("xoroshiro128p", 1);
//! spec.view = Some("low32".into());
//! let battery: Battery = "linear-complexity:n=5000,r=31,s=1".parse().unwrap();
//! let results = battery.run(spec.open().unwrap(), &battery.tests()).unwrap();
//! assert_eq!(results[0].outcome(), Outcome::Fail);
//! # }
//! ```

pub mod analysis;
pub mod battery;
pub mod campaign;
mod engines;
pub mod files;
mod layout;
pub mod listing;
mod math;
pub mod output;
pub mod plot;
pub mod points;
pub mod report;
pub mod source;
pub mod text;
pub mod variates;

use std::fmt;

/// Why the lab could not do something.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A bad argument or bad input. The text names the cause.
    Invalid(String),
    /// A file or pipe had no more words.
    InputEnded,
    /// The system failed: a full disk, say.
    System(String),
}

/// The result of a call to the lab.
pub type Result<T> = std::result::Result<T, Error>;

/// Called now and then by long work, with the fraction that is done.
pub type Progress<'a> = &'a (dyn Fn(f64) + Sync);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid(text) | Self::System(text) => f.write_str(text),
            Self::InputEnded => f.write_str("the input ended"),
        }
    }
}

impl std::error::Error for Error {}

impl From<lanerng::Error> for Error {
    fn from(error: lanerng::Error) -> Self {
        Self::Invalid(error.to_string())
    }
}

impl Error {
    /// The same error, with what it is about in front.
    #[must_use]
    pub fn about(self, subject: impl fmt::Display) -> Self {
        match self {
            Self::Invalid(text) => Self::Invalid(format!("{subject}: {text}")),
            Self::System(text) => Self::System(format!("{subject}: {text}")),
            other => other,
        }
    }
}

/// An [`Error::Invalid`] with this message.
macro_rules! invalid {
    ($($message:tt)*) => { $crate::Error::Invalid(format!($($message)*)) };
}

/// Returns an [`Error::Invalid`] unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)*) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::invalid!($($message)*));
        }
    };
}
use {ensure, invalid};

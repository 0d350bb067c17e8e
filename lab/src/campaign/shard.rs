//! One machine's part of a campaign.

use crate::{Error, Result, ensure, text};

/// Part `index` of `count`. Parts 0 and `count` are the same, so they may be numbered from 0 or from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    pub(super) index: u64,
    pub(super) count: u64,
}

impl Shard {
    /// The whole campaign.
    pub const WHOLE: Self = Self { index: 0, count: 1 };

    /// Whether the piece of work with this number falls to it.
    pub(super) fn takes(self, number: u64) -> bool {
        number % self.count == self.index
    }
}

impl std::fmt::Display for Shard {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl std::str::FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (index, count) = text::fraction(text)?;
        ensure!(
            count > 0 && index <= count,
            "a shard I/N needs N >= 1, and I from 0 to N-1 or from 1 to N"
        );
        Ok(Self { index: index % count, count })
    }
}

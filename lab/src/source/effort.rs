//! How much work one word of a combined source can take. Combinators multiply it, so that a short name can
//! ask for years.

use crate::{Result, ensure};

/// About a second.
const MOST_STEPS_LOG2: f64 = 28.0;
/// Skips are counted in 128 bits.
const LONGEST_JUMP_LOG2: f64 = 127.0;

/// The words that a source takes from the generators inside it.
#[derive(Clone, Copy)]
pub struct Effort {
    /// For its first word, beyond the rest.
    setup: f64,
    /// For one word, at worst.
    longest: f64,
    /// For each word in the long run.
    average: f64,
    /// For each word that is skipped, if skipping is a jump and so takes no steps.
    jump: Option<f64>,
}

impl Effort {
    /// Of a generator or an input, one of whose words costs this many steps.
    pub fn of_steps(steps: f64, can_jump: bool) -> Self {
        Self { setup: 0.0, longest: steps, average: steps, jump: can_jump.then_some(1.0) }
    }

    /// With a table of this many words filled first.
    pub fn after_filling(self, words: f64) -> Self {
        Self { setup: self.setup + words * self.average, ..self.times(1.0) }
    }

    pub fn discarding(self, block: f64, kept: f64) -> Self {
        // A jump is taken to cost as much as this many steps.
        const JUMP: f64 = 16384.0;
        let gap = match self.jump {
            Some(stride) => JUMP.min((block - kept) * stride),
            None => (block - kept) * self.average,
        };
        Self {
            setup: self.setup,
            longest: self.longest + gap,
            average: self.average + gap / kept,
            jump: self.jump.map(|stride| stride * (block - kept + 1.0)),
        }
    }

    pub fn times(self, words: f64) -> Self {
        let longest = self.longest + (words - 1.0) * self.average;
        Self { setup: self.setup, longest, average: words * self.average, jump: None }
    }

    pub fn plus(self, other: Self) -> Self {
        Self {
            setup: self.setup + other.setup,
            longest: self.longest + other.longest,
            average: self.average + other.average,
            jump: None,
        }
    }

    /// Refuses a source that would sit silent.
    pub fn check(self) -> Result<()> {
        let steps = (self.setup + self.longest).log2();
        ensure!(
            steps <= MOST_STEPS_LOG2,
            "one word of this source can take 2^{steps:.1} steps of the generators in it, and the limit is \
             2^{MOST_STEPS_LOG2}; only discard(…) around an engine that can jump goes further"
        );
        let jump = self.jump.unwrap_or(1.0).log2();
        ensure!(
            jump <= LONGEST_JUMP_LOG2,
            "one word of this source can take a jump of 2^{jump:.1} words, and the limit is 2^{LONGEST_JUMP_LOG2}"
        );
        Ok(())
    }
}

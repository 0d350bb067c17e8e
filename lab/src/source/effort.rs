//! How much work one word of a combined source can take. Combinators multiply it, so that a short name can
//! ask for years.

use super::expression::{call, name_and_rest};
use crate::{Result, engines, ensure, text};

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
    /// The effort of an expression that is known to be well formed.
    pub fn of(text: &str) -> Result<Self> {
        let Some((name, arguments)) = call(text) else {
            let engine = engines::find(&name_and_rest(text).0);
            let jump = engine.is_ok_and(|engine| engine.info().can_jump()).then_some(1.0);
            // Its 32 squarings of long numbers take as long as thousands of other steps.
            let steps = if name_and_rest(text).0 == "bbs" { 4096.0 } else { 1.0 };
            return Ok(Self { setup: 0.0, longest: steps, average: steps, jump });
        };
        let first = Self::of(&arguments[0])?;
        let number = |at: usize| text::number(&arguments[at]).map(|number| number as f64);
        Ok(match name.as_str() {
            "discard" => first.discarding(number(1)?, number(2)?),
            "bays-durham" => {
                Self { setup: first.setup + number(1)? * first.average, ..first.times(1.0) }
            }
            "self-shrink" | "von-neumann" => first.times(4.0),
            "fraction" => first.times(1.0),
            "shrink" => first.plus(Self::of(&arguments[1])?).times(2.0),
            _ => first.plus(Self::of(&arguments[1])?),
        })
    }

    fn discarding(self, block: f64, kept: f64) -> Self {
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

    fn times(self, words: f64) -> Self {
        let longest = self.longest + (words - 1.0) * self.average;
        Self { setup: self.setup, longest, average: words * self.average, jump: None }
    }

    fn plus(self, other: Self) -> Self {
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

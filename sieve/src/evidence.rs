//! How strongly the words speak against their generator, and why.

use serde::{Deserialize, Serialize};

/// The `ln_odds` from which a probe need look no further: it fails whatever it is later charged.
const DECISIVE: f64 = 30.0;

/// A perfect generator reaches an `ln_odds` of x with a chance of at most e^-x.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Evidence {
    pub ln_odds: f64,
    /// What was seen, in plain words. Empty if there is no evidence.
    pub finding: String,
}

impl Evidence {
    pub fn new(ln_odds: f64, finding: impl FnOnce() -> String) -> Self {
        if ln_odds > 0.0 { Self { ln_odds, finding: finding() } } else { Self::default() }
    }

    /// Charges it for being the strongest of `count` tries, by the union bound.
    pub fn among(self, count: usize) -> Self {
        Self::new(self.ln_odds - libm::log(count as f64), || self.finding)
    }

    /// The same evidence, with a finding that is made from this one's.
    pub fn reworded(self, finding: impl FnOnce(&str) -> String) -> Self {
        Self::new(self.ln_odds, || finding(&self.finding))
    }

    /// The stronger of the two, and the first if they are equal.
    pub fn or_stronger(self, other: Self) -> Self {
        if other.ln_odds > self.ln_odds { other } else { self }
    }

    /// The strongest of `all`, charged for their number, which must not depend on the words.
    pub fn strongest(all: impl IntoIterator<Item = Self>) -> Self {
        let all: Vec<Self> = all.into_iter().collect();
        let count = all.len().max(1);
        all.into_iter().fold(Self::default(), Self::or_stronger).among(count)
    }

    /// Like [`strongest`](Self::strongest), but makes the `tries` in order and stops at one that is decisive.
    pub fn first_decisive<T>(tries: Vec<T>, make: impl Fn(T) -> Self) -> Self {
        let (count, mut strongest) = (tries.len(), Self::default());
        for one in tries {
            strongest = strongest.or_stronger(make(one).among(count));
            if strongest.ln_odds > DECISIVE {
                break;
            }
        }
        strongest
    }
}

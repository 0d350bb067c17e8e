//! What input says about itself while it is read, such as that a bit is stuck.

use std::sync::{Arc, Mutex, PoisonError};

/// Collects the remarks of the sources that are opened with it. They change no word and no verdict, but may explain one.
///
/// A clone shares the list: a file lies deep inside views and combinators, which pass on only words.
#[derive(Clone, Debug, Default)]
pub struct Remarks(Arc<Mutex<Vec<String>>>);

impl Remarks {
    /// The remarks since the last call, a sentence each.
    pub fn take(&self) -> Vec<String> {
        std::mem::take(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }

    pub(super) fn add(&self, remark: String) {
        let mut waiting = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        // One command may name a file twice.
        if !waiting.contains(&remark) {
            waiting.push(remark);
        }
    }
}

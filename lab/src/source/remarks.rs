//! What input says about itself while it is read, such as that a bit is stuck.
//!
//! A remark comes from deep inside views and combinators, which pass on only words. So remarks wait in
//! one list for the whole process, and each names the input that it is about.

use std::sync::{Mutex, PoisonError};

static WAITING: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// The remarks that this process's files and pipes have made since the last call, a sentence each.
///
/// They change no word and no verdict, but may explain one.
pub fn take_remarks() -> Vec<String> {
    std::mem::take(&mut WAITING.lock().unwrap_or_else(PoisonError::into_inner))
}

pub fn make(remark: String) {
    let mut waiting = WAITING.lock().unwrap_or_else(PoisonError::into_inner);
    // A program that never takes them may open the same file again and again.
    if !waiting.contains(&remark) {
        waiting.push(remark);
    }
}

//! Counters add up events all along the stream. Each starts afresh in each chunk, so chunks can go to any thread.

pub mod bit_counts;
pub mod bit_patterns;
pub mod distances;
pub mod gaps_16;
pub mod interval_gaps;
pub mod mod_3;
pub mod period;
pub mod rare_patterns;
mod trits;
pub mod weight_dependence;
pub mod weight_signs;

/// The distance between two places that lie `bytes` apart, as in "2 words" or "16 bits".
fn distance_in_words(bytes: usize, word_size: usize) -> String {
    match (bytes / word_size, bytes % word_size) {
        (1, 0) => "1 word".into(),
        (words, 0) => format!("{words} words"),
        _ => format!("{} bits", 8 * bytes),
    }
}

//! Fills for samplers whose words change their role after each rejection, so that lanes cannot take turns.
//!
//! Vectors make every attempt that the buffered words could be part of. A walk then follows the attempts that
//! single draws would have made. The variate that straddles two buffers is drawn singly.

use super::sampler::Sampler;
use crate::engine::BLOCK_BYTES;
use crate::simd::environment::isolated;
use crate::{Cpu, Generator, Store};

/// The words of a buffer. They are too few for a variate after 64 rejections, so a walk need not count those.
pub const BUFFERED_WORDS: usize = BLOCK_BYTES / 8;
/// Room for the last vectors to run past the words.
pub const PADDED: usize = BUFFERED_WORDS + 32;
/// Below this many variates, single draws are quicker.
const LEAST_TO_SPECULATE: usize = 4;

/// The words that a generator has buffered, and has not drawn yet.
pub struct UnreadWords {
    pub words: [u64; PADDED],
    pub length: usize,
}

/// How far a walk has come.
pub struct Walked {
    pub variates: usize,
    pub words: usize,
}

/// Fills `out` for `sampler`, whose variates take at least `least_words`. `speculate` writes to the front of its slice
/// the variates that the buffered words give.
#[inline(always)]
pub fn fill_speculatively<S: Store + ?Sized>(
    sampler: &impl Sampler<Value = f64>,
    least_words: usize,
    speculate: impl Fn(Cpu, &UnreadWords, &mut [f64]) -> Walked,
    rng: &mut Generator<S>,
    mut out: &mut [f64],
) {
    let cpu = rng.head.cpu();
    if out.len() < LEAST_TO_SPECULATE || !cpu.has_vectors() {
        return out.fill_with(|| sampler.draw(rng));
    }
    // Rejections are marked by NaNs.
    isolated(move || {
        let mut buffered = UnreadWords { words: [0; _], length: 0 };
        while !out.is_empty() {
            // No more than a few rejections would need.
            let useful = BUFFERED_WORDS.min((out.len().min(BUFFERED_WORDS) + 1) * least_words);
            buffered.length = rng.head.peek_words(&mut buffered.words[..useful]);
            let walked = speculate(cpu, &buffered, out);
            rng.head.used += 8 * walked.words as u32;
            out = &mut out[walked.variates..];
            if let Some(straddling) = out.split_off_first_mut() {
                *straddling = sampler.draw(rng);
            }
        }
    });
}

//! Fills for samplers whose words change their role after each rejection, so that lanes cannot take turns.
//!
//! Vectors make every attempt that the buffered words could be part of. A walk then follows the attempts that
//! single draws would have made. The variate that straddles two buffers is drawn singly.

use super::sampler::Sampler;
use crate::engine::BLOCK_BYTES;
use crate::simd::environment::isolated;
use crate::simd::{Isa, dispatch};
use crate::{Backend, Generator, Store};

/// The words of a buffer. They are too few for a variate after 64 rejections, so a walk need not count those.
pub const WORDS: usize = BLOCK_BYTES / 8;
/// Room for the last vectors to run past the words.
pub const PADDED: usize = WORDS + 32;
/// Below this many variates, single draws beat a batch.
const LEAST_BATCH: usize = 4;

pub type PerWord = [f64; PADDED];

pub trait BufferedAttempts: Sampler<Value = f64> {
    /// The words of a variate without a rejection.
    const LEAST_WORDS: usize;

    /// Writes up to `wanted` variates of the first `length` words to `out`. Returns their number, and the
    /// number of words that they took.
    fn variates<I: Isa>(
        &self,
        isa: I,
        words: &[u64; PADDED],
        length: usize,
        wanted: usize,
        out: &mut PerWord,
    ) -> (usize, usize);

    fn fill_from_buffers<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        if out.len() < LEAST_BATCH || rng.head.cpu().backend() == Backend::Scalar {
            return out.fill_with(|| self.draw(rng));
        }
        // Rejections are marked by NaNs.
        isolated(move || {
            let (mut words, mut variates, mut out) = ([0; PADDED], [0.0; PADDED], out);
            while !out.is_empty() {
                // No more than a few rejections would need.
                let useful = WORDS.min((out.len().min(WORDS) + 1) * Self::LEAST_WORDS);
                let (length, wanted) = (rng.head.peek_words(&mut words[..useful]), out.len());
                let (made, taken) = dispatch!(rng.head.cpu(), |isa| self.variates(
                    isa,
                    &words,
                    length,
                    wanted,
                    &mut variates
                ));
                rng.head.used += 8 * taken as u32;
                let done;
                (done, out) = out.split_at_mut(made);
                done.copy_from_slice(&variates[..made]);
                if let Some(straddling) = out.split_off_first_mut() {
                    *straddling = self.draw(rng);
                }
            }
        });
    }
}

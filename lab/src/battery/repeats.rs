//! O'Neill's birthday test: whole words must repeat as often as chance has it. A generator that gives
//! each word once per period, such as SplitMix, has no repeats at all.
//!
//! To fit the memory, it keeps only the words whose low bits are zero. Each halving of the memory
//! doubles the words to read.

use super::reader::Reader;
use super::results::{Statistic, poisson_p};
use crate::{Error, Result, ensure};

const MOST_WORDS_LOG2: f64 = 46.0;
/// Among narrower words, repeats are too common to be Poisson.
const NARROWEST: u32 = 24;

/// The bits in the words that it compares: the source's own words, even if they come packed.
pub fn word_bits(reader: &Reader) -> u32 {
    reader.packed_word_bits().filter(|&bits| bits >= NARROWEST).unwrap_or(reader.word_bits())
}

/// How many words to keep, and how many zeros they must end in.
fn plan(bits: u32, memory: usize, expected: f64) -> (usize, u32) {
    let needed = |zeros: u32| (2.0 * expected * 2_f64.powi((bits - zeros) as i32)).sqrt().ceil();
    let zeros = (0..bits).find(|&zeros| needed(zeros) <= (memory / 8) as f64).unwrap_or(bits);
    (needed(zeros) as usize, zeros)
}

/// About how many 32-bit words it reads from a source with words of `bits` bits.
pub fn words(bits: u32, memory: usize, expected: f64) -> f64 {
    let (count, zeros) = plan(bits, memory, expected);
    count as f64 * f64::from(zeros).exp2() * f64::from(bits) / 32.0
}

pub fn run(reader: &mut Reader, memory: usize, expected: f64) -> Result<Vec<Statistic>> {
    let bits = word_bits(reader);
    let (count, zeros) = plan(bits, memory, expected);
    let words_log2 = (count as f64).log2() + f64::from(zeros);
    ensure!(
        words_log2 <= MOST_WORDS_LOG2,
        "repeats would read 2^{words_log2:.0} words, and the limit is 2^{MOST_WORDS_LOG2}: give it more memory"
    );
    // The count of kept words is a fact about the source too, so waiting for them must end.
    let budget = reader.words() + (2_f64.powf(words_log2 + 1.0) as u64) * u64::from(bits) / 32;

    let mut kept: Vec<u64> = Vec::new();
    kept.try_reserve_exact(count)
        .map_err(|_| Error::System(format!("could not get {} bytes of memory", 8 * count)))?;
    let (step, mask) = (bits as usize / 32, (1_u64 << zeros) - 1);
    let (mut held, mut held_count) = (0_u128, 0);
    while kept.len() < count && reader.words() < budget {
        if !bits.is_multiple_of(32) {
            while held_count < bits {
                (held, held_count) =
                    (held << 32 | u128::from(reader.next_word()?), held_count + 32);
            }
            held_count -= bits;
            let word = (held >> held_count) as u64 & ((1 << bits) - 1);
            kept.extend((word & mask == 0).then_some(word));
            continue;
        }
        reader.lend(|words| {
            let mut used = 0;
            for group in words.chunks(32) {
                // Nearly always no word of a group is kept, and this test of them all vectorises.
                if group.iter().fold(false, |any, &half| any | (half & mask as u32 == 0)) {
                    for word in group.chunks_exact(step) {
                        let word =
                            word.iter().rev().fold(0, |word, &half| word << 32 | u64::from(half));
                        kept.extend((word & mask == 0 && kept.len() < count).then_some(word));
                    }
                }
                used += group.len();
                if kept.len() == count {
                    break;
                }
            }
            used
        })?;
    }
    if kept.len() < count {
        return Ok(vec![Statistic::new(
            format!("Repeats: under half the expected words end in {zeros} zeros"),
            1.0,
        )]);
    }
    kept.sort_unstable();
    let repeats = kept.windows(2).filter(|pair| pair[0] == pair[1]).count();
    let mean = count as f64 * (count - 1) as f64 / 2_f64.powi((bits - zeros + 1) as i32);
    let statistic =
        Statistic::new(format!("Repeats of {bits}-bit words"), poisson_p(mean, repeats as u64));
    Ok(vec![Statistic {
        note: Some(format!("{repeats} repeats among {count} words, where {mean:.1} are expected")),
        ..statistic
    }])
}

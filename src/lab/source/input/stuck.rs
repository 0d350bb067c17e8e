//! Bits that never change. Most often they mean that the words are narrower than was said.

use super::Origin;
use crate::lab::layout::ranges;
use crate::lab::source::remarks;

/// How many words are looked at.
pub const WATCHED: usize = 256;
/// In fewer words, a bit might stay as it is by chance.
const FEWEST: usize = 64;

/// Makes a remark if some of the `bits` bits are the same in all of the `first` words.
pub fn remark_on(origin: &Origin, first: &[u64], bits: u32) {
    if first.len() < FEWEST {
        return;
    }
    let changing = first.iter().fold(0, |changing, word| changing | word ^ first[0]);
    let stuck: Vec<u32> = (0..bits).filter(|bit| changing >> bit & 1 == 0).collect();
    let subject = match stuck[..] {
        [] => return,
        [bit] => format!("bit {bit} is"),
        _ => format!("bits {} are", ranges(&stuck)),
    };
    let ones = first.iter().fold(0, |ones, word| ones | word);
    let (used, above_zeros) =
        (u64::BITS - ones.leading_zeros(), bits.saturating_sub(ones.trailing_zeros()));
    let advice = if changing == 0 {
        String::new()
    } else if used == bits && above_zeros < bits {
        format!(
            "; if they come from fractions of {above_zeros} bits, give the source the option bits={above_zeros}"
        )
    } else if used < bits {
        format!("; if the words have only {used} bits, give the source the option bits={used}")
    } else {
        String::new()
    };
    remarks::make(format!("{origin}: {subject} stuck in the first {} words{advice}.", first.len()));
}

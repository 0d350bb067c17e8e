//! Bits that never change. Most often they mean that the words are narrower than was said.

use super::origin::Origin;
use crate::layout::ranges;
use crate::source::remarks::Remarks;

/// How many words are looked at.
pub const WATCHED: usize = 256;
/// In fewer words, a bit might stay as it is by chance.
const FEWEST: usize = 64;

/// Words that each hold several narrow samples, such as one in each byte.
pub struct Samples {
    stored_bits: u32,
    used_bits: u32,
}

impl Samples {
    /// The samples in the `first` words, if the same top bits are 0 in each of their bytes, pairs of bytes or halves.
    pub fn in_words(first: &[u64], bits: u32) -> Option<Self> {
        let ones = first.iter().fold(0, |ones, word| ones | word);
        let of_size = |stored_bits: u32| {
            let part = |at: u32| ones >> (at * stored_bits) & ((1 << stored_bits) - 1);
            let used_bits = u64::BITS - part(0).leading_zeros();
            let repeats = (1..bits / stored_bits).all(|at| part(at) == part(0));
            (repeats && (1..stored_bits).contains(&used_bits))
                .then_some(Self { stored_bits, used_bits })
        };
        let sizes =
            [8, 16, 32].into_iter().filter(|&size| size < bits && bits.is_multiple_of(size));
        sizes.filter(|_| first.len() >= FEWEST).find_map(of_size)
    }

    /// How to read them from a binary file or pipe.
    pub fn advice(&self, origin: &Origin) -> String {
        let Self { stored_bits, used_bits } = self;
        let source = match origin {
            Origin::Stdin => format!("stdin{stored_bits}:bits={used_bits}"),
            Origin::File(_) => format!("file{stored_bits}:{origin},bits={used_bits}"),
        };
        format!("if every {stored_bits} bits hold one sample of {used_bits}, read them as {source}")
    }
}

/// Makes a remark if some of the `bits` bits are the same in all of the `first` words.
pub fn remark_on(origin: &Origin, first: &[u64], bits: u32, is_binary: bool, remarks: &Remarks) {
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
    let advice = match Samples::in_words(first, bits) {
        _ if changing == 0 => None,
        Some(samples) => is_binary.then(|| samples.advice(origin)),
        None => advice_on_width(first, bits),
    };
    let advice = advice.map(|advice| format!("; {advice}")).unwrap_or_default();
    remarks.add(format!("{origin}: {subject} stuck in the first {} words{advice}.", first.len()));
}

fn advice_on_width(first: &[u64], bits: u32) -> Option<String> {
    let ones = first.iter().fold(0, |ones, word| ones | word);
    let (used, above_zeros) =
        (u64::BITS - ones.leading_zeros(), bits.saturating_sub(ones.trailing_zeros()));
    if used < bits {
        Some(format!("if the words have only {used} bits, give the source the option bits={used}"))
    } else {
        (above_zeros < bits).then(|| {
            format!(
                "if they come from fractions of {above_zeros} bits, give the source the option bits={above_zeros}"
            )
        })
    }
}

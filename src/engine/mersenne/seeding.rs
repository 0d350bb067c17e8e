//! The authors' seeding procedures of 2002.

use super::Parameters;
use crate::simd::Word;

fn mix<W: Word>(previous: W, multiplier: u64) -> u64 {
    let previous: u64 = previous.into();
    (previous ^ previous >> (W::BITS - 2)).wrapping_mul(multiplier)
}

/// `init_genrand`, which is also the C++ constructor.
pub fn by_word<P: Parameters>(words: &mut [P::Word], seed: u64) {
    let top_shift = P::Word::BITS - 2;
    let (mut word, mut top_bits) = (P::Word::truncate(seed), P::Word::truncate(seed >> top_shift));
    for (index, target) in (1..).zip(words) {
        *target = word;
        let product = P::Word::truncate((word ^ top_bits).into().wrapping_mul(P::SEEDING[0]));
        word = Word::truncate(product.into().wrapping_add(index));
        // The index hardly ever carries into the top bits. Taking them from the product shortens the chain
        // from one word to the next by a sixth.
        top_bits = Word::truncate(product.into() >> top_shift);
        if (word ^ product).into() >> top_shift != 0 {
            top_bits = after_a_carry(word);
        }
    }
}

/// Out of line, so that the rare case stays a branch and off the chain.
#[cold]
#[inline(never)]
fn after_a_carry<W: Word>(word: W) -> W {
    W::truncate(word.into() >> (W::BITS - 2))
}

/// `init_by_array`, for a key that is not empty.
pub fn by_array<P: Parameters>(words: &mut [P::Word], key: &[u64]) {
    by_word::<P>(words, 19_650_218);
    let size = words.len();
    let mut index = 1;
    let mut stir = |multiplier: u64, addend: &dyn Fn(usize) -> u64| {
        let mixed = words[index].into() ^ mix(words[index - 1], multiplier);
        words[index] = Word::truncate(mixed.wrapping_add(addend(index)));
        index += 1;
        if index == size {
            (words[0], index) = (words[size - 1], 1);
        }
    };
    for (place, word) in key.iter().enumerate().cycle().take(size.max(key.len())) {
        stir(P::SEEDING[1], &|_| word.wrapping_add(place as u64));
    }
    for _ in 1..size {
        stir(P::SEEDING[2], &|index| (index as u64).wrapping_neg());
    }
    words[0] = Word::truncate(1 << (P::Word::BITS - 1));
}

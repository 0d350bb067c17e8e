//! Marsaglia's small generators, and those built on his xorshifts.

use super::shape::Shape;
use super::stream::{AnySource, from_fn, from_words_32, seed_words};

pub fn xorshift32(mut y: u32) -> u32 {
    y ^= y << 13;
    y ^= y >> 17;
    y ^ y << 5
}

/// Words of the seed that are not zero, and are below 2^31.
fn small_odd_words<const N: usize>(seed: u64) -> [u32; N] {
    let mut fresh = seed_words(seed);
    [(); N].map(|()| (fresh() >> 33) as u32 | 1)
}

/// R's Marsaglia-Multicarry: two multiply-with-carry generators of 16 bits, side by side.
pub fn multicarry(seed: u64) -> AnySource {
    // Below 2^30, the carries are in range, so neither starts at its fixed point.
    let [mut high, mut low] = small_odd_words(seed).map(|word| word & 0x3fff_ffff);
    from_words_32(move || {
        high = 36969 * (high & 0xffff) + (high >> 16);
        low = 18000 * (low & 0xffff) + (low >> 16);
        high << 16 | low & 0xffff
    })
}

pub fn superduper73(seed: u64) -> AnySource {
    let [mut product, mut shifted] = small_odd_words(seed);
    from_words_32(move || {
        product = product.wrapping_mul(69069);
        shifted ^= shifted >> 15;
        shifted ^= shifted << 17;
        product ^ shifted
    })
}

/// The additive one, with the increment that MATLAB 5 uses under `randn`.
pub fn superduper96(seed: u64) -> AnySource {
    let [mut congruential, mut shifted] = small_odd_words(seed);
    from_words_32(move || {
        congruential = congruential.wrapping_mul(69069).wrapping_add(1_234_567);
        shifted = xorshift32(shifted);
        congruential.wrapping_add(shifted)
    })
}

pub fn kiss93(seed: u64) -> AnySource {
    let [mut congruential, mut long, mut short] = small_odd_words(seed);
    from_words_32(move || {
        congruential = congruential.wrapping_mul(69069).wrapping_add(23_606_797);
        long ^= long << 17;
        long ^= long >> 15;
        short = (short ^ short << 18) & 0x7fff_ffff;
        short ^= short >> 13;
        congruential.wrapping_add(long).wrapping_add(short)
    })
}

/// David Jones's KISS: an LCG, a xorshift and a multiply-with-carry.
pub fn jkiss(seed: u64) -> AnySource {
    let [mut congruential, mut shifted, mut word, mut carry] = small_odd_words(seed);
    from_words_32(move || {
        congruential = congruential.wrapping_mul(314_527_869).wrapping_add(1_234_567);
        shifted ^= shifted << 5;
        shifted ^= shifted >> 7;
        shifted ^= shifted << 22;
        let product = 4_294_584_393 * u64::from(word) + u64::from(carry);
        (word, carry) = (product as u32, (product >> 32) as u32);
        congruential.wrapping_add(shifted).wrapping_add(word)
    })
}

/// A xorshift of 160 bits plus a Weyl sequence: cuRAND's default, though not with its seeding.
pub fn xorwow(seed: u64) -> AnySource {
    let [mut words @ .., mut weyl] = small_odd_words::<6>(seed);
    from_words_32(move || {
        let [oldest, b, c, d, newest] = words;
        let mixed = oldest ^ oldest >> 2;
        words = [b, c, d, newest, newest ^ newest << 4 ^ mixed ^ mixed << 1];
        weyl = weyl.wrapping_add(362_437);
        words[4].wrapping_add(weyl)
    })
}

/// Vigna's xorshift64*.
pub fn xorshift64_star(seed: u64) -> AnySource {
    let mut x = seed_words(seed)().max(1);
    from_fn(Shape::BITS_64, move || {
        x ^= x >> 12;
        x ^= x << 25;
        x ^= x >> 27;
        Ok(x.wrapping_mul(2_685_821_657_736_338_717))
    })
}

/// Vigna's xorshift1024*, with the multiplier of his later version, xorshift1024*φ.
pub fn xorshift1024_star(seed: u64) -> AnySource {
    let mut fresh = seed_words(seed);
    let (mut ring, mut newest) = ([(); 16].map(|()| fresh()), 0);
    from_fn(Shape::BITS_64, move || {
        let last = ring[newest];
        newest = (newest + 1) % 16;
        let oldest = ring[newest] ^ ring[newest] << 31;
        ring[newest] = oldest ^ oldest >> 11 ^ last ^ last >> 30;
        Ok(ring[newest].wrapping_mul(0x9e37_79b9_7f4a_7c13))
    })
}

/// Vigna's xorshift128+, with the shifts of his paper.
pub fn xorshift128_plus(seed: u64) -> AnySource {
    let mut fresh = seed_words(seed);
    let (mut older, mut newer) = (fresh(), fresh());
    from_fn(Shape::BITS_64, move || {
        let (word, mixed) = (older.wrapping_add(newer), older ^ older << 23);
        (older, newer) = (newer, mixed ^ mixed >> 18 ^ newer ^ newer >> 5);
        Ok(word)
    })
}

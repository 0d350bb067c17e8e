//! The generators that only the lab has, and the ways to combine them.

use lanerng_lab::source::SourceSpec;

use super::words;
use crate::command::assert_refused;
use crate::common::{hex_words, rows};

#[test]
fn each_gives_the_words_of_an_independent_implementation() {
    let mut checked = 0;
    for row in rows(include_str!("../../vectors/sources.tsv")) {
        let [name, seed, form, expected, _] = row[..] else { panic!("{row:?}") };
        let mut source = SourceSpec::seeded(name, seed.parse().unwrap()).open().unwrap();
        let all: Vec<u64> = (0..10_004).map(|_| source.next_native().unwrap()).collect();
        for (&word, expected) in all[..4].iter().chain(&all[10_000..]).zip(hex_words(expected)) {
            let top_bits = (source.shape().fraction(word) * 2_f64.powi(32)) as u64;
            let agrees =
                if form == "words" { word == expected } else { top_bits.abs_diff(expected) <= 1 };
            assert!(agrees, "{name}: {word:x}, not {expected:x}");
        }
        checked += 1;
    }
    assert_eq!(checked, 42);
}

#[test]
fn a_difference_of_lcgs_is_the_lcg_that_lecuyer_and_tezuka_give() {
    // To within the gap between the moduli, it is an LCG modulo their product. So its fractions obey that LCG's relations,
    // and with equal multipliers one of them is u[n] = a u[n-1].
    let combined = words("'difference(lcg:2147483563,3,lcg:2147483399,3)' --seed 5", 200);
    for pair in combined.windows(2) {
        let error = (pair[1] + 4 * 2_147_483_563 - 3 * pair[0]) % 2_147_483_563;
        assert!(error.min(2_147_483_563 - error) <= 3 * 164, "{pair:?}");
    }
    assert_ne!(combined, words("lcg:2147483563,3 --seed 5", 200));
    // The second source has the single value 0.
    assert_eq!(
        words("'difference(minstd,cubic:2,1,1,0,0)' --seed 5", 9),
        words("minstd --seed 5", 9)
    );
}

#[test]
fn a_fraction_is_one_native_word_scaled_to_32_bits() {
    let scaled: Vec<u64> =
        words("cubic:4079,3757 --seed 5", 9).iter().map(|x| (x << 32) / 4079).collect();
    assert_eq!(words("'fraction(cubic:4079,3757)' --seed 5", 9), scaled);
}

#[test]
fn a_hashed_combination_hashes_a_word_of_each() {
    let first = words("pcg64 --seed 5", 9);
    let sums = words("'xor(pcg64,weyl128)' --seed 5", 9);
    let hash = |(a, sum): (&u64, u64)| {
        xxhash_rust::xxh3::xxh3_64([a.to_le_bytes(), (a ^ sum).to_le_bytes()].as_flattened())
    };
    assert_eq!(
        words("'hashed(pcg64,weyl128)' --seed 5", 9),
        first.iter().zip(sums).map(hash).collect::<Vec<_>>()
    );
}

#[test]
fn chosen_lags_take_those_words_of_each_group() {
    let plain = words("minstd --seed 5", 50);
    assert_eq!(
        words("minstd --seed 5 --view lags:0,20,24", 6),
        [0, 20, 24, 25, 45, 49].map(|at| plain[at])
    );
    let wide = words("pcg64 --seed 5", 8);
    assert_eq!(
        words("pcg64 --seed 5 --view 'lags:1, 3,high32'", 4),
        [1, 3, 5, 7].map(|at| wide[at] >> 32)
    );
}

#[test]
fn well44497b_is_an_engine_of_the_command() {
    // From Commons Math 3.6.1. The longest skip is a jump.
    let state: Vec<String> =
        (1..=1391_u32).map(|at| format!("{:x}", at.wrapping_mul(0x9e37_79b9))).collect();
    for (skip, expected) in [
        (0, [0x50cc_da01, 0x0576_121e, 0xce15_f5da]),
        (5000, [0x920e_dc66, 0xb290_16f0, 0xb997_bc54]),
        (43_129_280, [0x4b82_53a1, 0x40b1_2178, 0xa1a4_1d94]),
    ] {
        assert_eq!(
            words(&format!("well44497b --state {} --skip {skip}", state.join(",")), 3),
            expected
        );
    }
}

#[test]
fn bad_parameters_are_refused_with_their_cause() {
    for (source, cause) in [
        ("taus:31,13", "k,q,s for each"),
        ("taus:31,16,1", "q must be"),
        ("taus:31,13,19", "s must be"),
        ("inversive:100,3,1", "prime"),
        ("explicit-inversive:101,202", "multiple of m"),
        ("cubic:2^63,3", "m must be"),
        ("bbs:13,7", "3 more than a multiple of 4"),
        ("bbs:2^2203-1,7", "below 2^1024"),
        ("middle-square:7", "even"),
        ("unix-random:8", "32, 64, 128 or 256"),
        ("aes:cbc", "unknown mode"),
        ("weyl128:2", "odd"),
        ("ran2:5", "takes none"),
        ("'fraction(minstd,minstd)'", "fraction(A)"),
        ("'discard(bbs,2^20,1)'", "steps of the generators"),
        ("minstd --view lags:3,3", "must rise"),
        ("minstd --view lags:0,9,lags:0,9", "only one view"),
    ] {
        assert_refused(&format!("lanerng gen {source} --seed 1 --count 1"), cause);
    }
}

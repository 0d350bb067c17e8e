//! Split, spawn and the seed sequence.

use std::collections::HashSet;

use lanerng::{DynRng, Init, SeedSequence, find_engine};

use crate::common::{engine_names, filled, seeded};

#[test]
fn the_seed_sequence_is_the_documented_use_of_sha256() {
    // From Python's hashlib.
    let words: Vec<u64> = SeedSequence::new(b"abc").spawn(7).words().take(5).collect();
    assert_eq!(
        words,
        [
            0x89348417fe570ecb,
            0xa60e8ad1e0b49d79,
            0x25fd22848db6e6ae,
            0x7a34c4cefa4ae8f1,
            0x2d1ed8cfbd04dea7
        ]
    );
    assert_eq!(SeedSequence::from_words(&[0x61]), SeedSequence::new(b"a\0\0\0\0\0\0\0"));
    assert_ne!(SeedSequence::from_words(&[1]), SeedSequence::from_words(&[1, 0]));
}

/// The start of Schaathun's sequence S: four grandchildren of the first child.
fn sequence_s(engine: &str) -> [u32; 2] {
    let mut right = seeded(engine, 1337).split();
    let _right_right = right.split();
    let mut right_left_right = right.split();
    [right.next_u32(), right_left_right.next_u32()]
}

#[test]
fn splitmix_splits_as_java_and_haskell_do() {
    // From JDK 17, and from the Haskell package splitmix 0.1.0.4 under GHC 9.0.
    assert_eq!(sequence_s("splitmix64"), [4082723866, 2278056498]);
    assert_eq!(sequence_s("splitmix64-haskell"), [1882960443, 1222714146]);
}

/// Checks that the first words are all different, and that neighbours differ in half their bits.
fn assert_unrelated(engine: &str, family: Vec<Box<DynRng>>) {
    let words: Vec<u64> = family.into_iter().map(|mut rng| rng.next_u64()).collect();
    assert_eq!(words.iter().collect::<HashSet<_>>().len(), words.len(), "{engine}");
    let bits = 64.0 * (words.len() - 1) as f64;
    let flips: u32 = words.windows(2).map(|pair| (pair[0] ^ pair[1]).count_ones()).sum();
    assert!((f64::from(flips) - bits / 2.0).abs() < 5.0 * bits.sqrt() / 2.0, "{engine}");
}

#[test]
fn families_are_unrelated() {
    for engine in engine_names().filter(|&name| !find_engine(name).unwrap().info().historic) {
        let mut tree = vec![seeded(engine, 0), seeded(engine, 1)];
        while tree.len() < 256 {
            let children: Vec<_> = tree.iter_mut().map(|parent| parent.split()).collect();
            tree.extend(children);
        }
        assert_unrelated(engine, tree);
        let parent = seeded(engine, 0);
        assert_unrelated(
            engine,
            (0..16)
                .flat_map(|a| (0..16).map(move |b| (a, b)))
                .map(|(a, b)| parent.spawn(a).spawn(b))
                .collect(),
        );
    }
}

#[test]
#[should_panic(expected = "one-lane")]
fn consecutive_raw_states_are_not_unrelated() {
    let engine = find_engine("xoshiro256p").unwrap();
    assert_unrelated(
        "one-lane",
        (1..256).map(|word| engine.boxed(Init::State(&[word, 0, 0, 0])).unwrap()).collect(),
    );
}

#[test]
fn spawn_ignores_the_position_but_not_the_stream() {
    let mut parent = seeded("philox4x32-10", 5);
    let child = parent.spawn(3).next_u64();
    filled::<u8>(&mut parent, 5000);
    assert_eq!(parent.spawn(3).next_u64(), child);
    parent.set_antithetic(true);
    assert_eq!(parent.spawn(3).next_u64(), !child);
    parent.set_antithetic(false);
    parent.seek(1, 0).unwrap();
    assert_ne!(parent.spawn(3).next_u64(), child);
}

#[test]
fn a_mirrored_parent_splits_into_mirrored_children() {
    for engine in engine_names() {
        let mut mirrored = seeded(engine, 2);
        mirrored.set_antithetic(true);
        assert_eq!(mirrored.split().next_u64(), !seeded(engine, 2).split().next_u64(), "{engine}");
    }
}

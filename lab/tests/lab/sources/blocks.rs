//! Sources that are read a block at a time, against their own single words.

use lanerng_lab::Error;
use lanerng_lab::source::{AnySource, Shape, SourceSpec, from_fn, interleave, view};

/// Some are shorter than a round of the interleavings, and some longer than the buffer of a keyed source.
const PIECES: [usize; 7] = [1, 0, 5, 64, 3, 5000, 131];

fn read_words(source: &mut AnySource, count: usize) -> Vec<u64> {
    let size = source.shape().word_bits() as usize / 8;
    // The spare byte is too little for a word, and must stay unused.
    let mut bytes = vec![0; count * size + 1];
    let length = source.read(&mut bytes).unwrap();
    let word = |bytes: &[u8]| bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
    bytes[..length].chunks(size).map(word).collect()
}

#[test]
fn blocks_skips_and_single_words_are_one_stream() {
    for (name, interleaving, views) in [
        ("xoshiro256pp-x8", Some("streams:64"), None),
        ("mt19937", Some("seeds:7"), None),
        ("ranlux24", Some("seeds:3"), None),
        ("keyed:ids", None, None),
        ("keyed:steps,3", None, Some("swap16")),
        ("pcg64", None, Some("reversed")),
        ("pcg64", Some("seeds:3"), Some("high32,reversed")),
        ("sfc64", None, Some("low32")),
        ("mrg32k3a", None, Some("words")),
        ("ranlux48", None, Some("reversed")),
    ] {
        let mut spec = SourceSpec::seeded(name, 5);
        (spec.interleave, spec.view) = (interleaving.map(Into::into), views.map(Into::into));
        let (mut in_blocks, mut singly) = (spec.open().unwrap(), spec.open().unwrap());
        let mut expected =
            |count| (0..count).map(|_| singly.next_word().unwrap()).collect::<Vec<_>>();
        for count in PIECES {
            assert!(read_words(&mut in_blocks, count) == expected(count), "{spec:?}");
            in_blocks.discard(count as u64).unwrap();
            assert_eq!(in_blocks.next_word().unwrap(), expected(count + 1)[count], "{spec:?}");
        }
    }
}

fn ending_after(mut words: std::ops::Range<u64>) -> AnySource {
    from_fn(Shape::BITS_64, move || words.next().ok_or(Error::InputEnded))
}

#[test]
fn an_interleaving_ends_at_the_first_word_that_a_member_lacks() {
    let members = || interleave([10..19, 20..22, 30..39].map(ending_after).into());
    let all = [10, 20, 30, 11, 21, 31, 12];
    for first_piece in 0..=all.len() {
        let mut source = members();
        let pieces = [first_piece, 100, 100].map(|count| read_words(&mut source, count));
        assert_eq!(pieces.concat(), all);
        assert_eq!(source.next_word(), Err(Error::InputEnded));
    }
    assert_eq!(members().discard(7), Ok(()));
    assert_eq!(members().discard(8), Err(Error::InputEnded));
}

#[test]
fn a_view_ends_with_its_source() {
    let mut source = view(ending_after(7..10), "low32").unwrap();
    assert_eq!(read_words(&mut source, 100), [7, 8, 9]);
}

#[test]
fn discarding_variates_ends_where_reading_does() {
    for dist in ["normal", "poisson:4", "normal-f32"] {
        let mut spec = SourceSpec::seeded("pcg64", 1);
        spec.dist = Some(dist.into());
        let [mut reading, mut discarding] = [(); 2].map(|()| spec.open().unwrap());
        // Counts that end at the end of a batch, inside one, and several batches on.
        for count in [0, 511, 3, 2000] {
            (0..count).for_each(|_| _ = reading.next_word().unwrap());
            discarding.discard(count).unwrap();
            assert_eq!(discarding.next_word().unwrap(), reading.next_word().unwrap(), "{dist}");
        }
    }
}

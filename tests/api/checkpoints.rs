//! Saving, loading, and refusing what cannot be loaded.

use lanerng::{DynRng, Error, Init, find_engine_of_checkpoint};
use proptest::prelude::*;

use crate::common::{busy, check, engine_names, future, seeded};

fn load(bytes: &[u8]) -> Result<Box<DynRng>, Error> {
    find_engine_of_checkpoint(bytes)?.boxed(Init::Checkpoint(bytes))
}

/// Makes the length and checksum fit the content again.
fn reseal(bytes: &mut [u8]) {
    let size = bytes.len();
    bytes[12..16].copy_from_slice(&(size as u32).to_le_bytes());
    // zlib's CRC-32, bit by bit.
    let crc = !bytes[..size - 4].iter().fold(u32::MAX, |crc, &byte| {
        (0..8).fold(crc ^ u32::from(byte), |crc, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1)))
    });
    bytes[size - 4..].copy_from_slice(&crc.to_le_bytes());
}

#[test]
fn a_loaded_generator_has_the_same_future() {
    for engine in engine_names() {
        for mut rng in [seeded(engine, 1), busy(engine)] {
            let bytes = rng.checkpoint();
            let mut loaded = load(&bytes).unwrap();
            assert!(loaded.checkpoint() == bytes, "{engine}");
            assert!(future(&mut loaded) == future(&mut rng), "{engine}");
        }
    }
}

#[test]
fn a_short_buffer_is_refused_untouched() {
    let rng = busy("pcg64");
    let mut short = vec![7; rng.checkpoint_size() - 1];
    assert_eq!(rng.save(&mut short), Err(Error::MemoryTooSmall));
    assert!(short.iter().all(|&byte| byte == 7));
}

#[test]
fn refusals_name_the_cause_and_change_nothing() {
    let good = busy("xoshiro256pp").checkpoint();
    let mut rng = seeded("xoshiro256pp", 9);
    let before = rng.checkpoint();
    let mut refusal = |bytes: &[u8]| rng.reset(Init::Checkpoint(bytes)).unwrap_err();
    for length in 0..good.len() {
        assert_eq!(refusal(&good[..length]), Error::CheckpointTruncated);
    }
    for bit in 0..8 * good.len() {
        let mut flipped = good.clone();
        flipped[bit / 8] ^= 1 << (bit % 8);
        let cause = refusal(&flipped);
        assert!(bit < 8 * 16 || cause == Error::CheckpointDamaged, "bit {bit}: {cause}");
    }
    let edited = |edit: fn(&mut [u8])| {
        let mut bytes = good.clone();
        edit(&mut bytes);
        reseal(&mut bytes);
        bytes
    };
    assert_eq!(edited(|_| ()), good);
    assert_eq!(refusal(&edited(|bytes| bytes[8] = 2)), Error::CheckpointDamaged);
    assert_eq!(refusal(&edited(|bytes| bytes[8] = 3)), Error::CheckpointNewer);
    assert_eq!(
        refusal(&edited(|bytes| bytes.rchunks_mut(36).next().unwrap().fill(0))),
        Error::ForbiddenState
    );
    assert_eq!(refusal(&busy("xoshiro256ss").checkpoint()), Error::CheckpointEngine);
    assert_eq!(refusal(b"xoshiro256pp 1 2 3 4"), Error::NotACheckpoint);
    assert_eq!(rng.checkpoint(), before);
}

/// Mutations keep a valid checksum, so that they reach the parser behind it.
#[test]
fn fuzzed_checkpoints_are_refused_or_work() {
    let outcomes = std::cell::Cell::new([0_u32; 2]);
    for engine in engine_names() {
        let good = busy(engine).checkpoint();
        let place = prop_oneof![3 => 16..90_usize, 1 => 16..good.len()];
        let byte = prop_oneof![any::<u8>(), Just(0), Just(255)];
        let edits = prop::collection::vec((place, byte, 1..9_usize), 0..4);
        check(
            200,
            (edits, prop_oneof![5 => Just(good.len()), 1 => 20..good.len() + 9]),
            |(edits, length)| {
                let mut bytes = good.clone();
                for (place, byte, run) in edits {
                    bytes[place..].iter_mut().take(run).for_each(|target| *target = byte);
                }
                bytes.resize(length, 0);
                reseal(&mut bytes);
                let mut counts = outcomes.get();
                counts[usize::from(load(&bytes).is_ok())] += 1;
                outcomes.set(counts);
                if let Ok(mut rng) = load(&bytes) {
                    assert!((0.0..1.0).contains(&rng.next_f64()));
                    assert!(load(&rng.checkpoint()).is_ok());
                }
            },
        );
    }
    assert!(outcomes.get().iter().all(|&count| count > 1000), "{:?}", outcomes.get());
}

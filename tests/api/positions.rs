//! Skips, streams, antithetic mode, leapfrogging and parallel fills.

use lanerng::{Distance, DynRng, ENGINES, Error, Init, find_engine};
use proptest::prelude::*;

use crate::common::{check, engine_names, filled, natives, seeded};

fn jumping_engines() -> impl Iterator<Item = (&'static str, lanerng::engine::Spacing)> {
    ENGINES.iter().filter_map(|engine| Some((engine.info().name(), engine.info().spacing?)))
}

#[track_caller]
fn assert_same_future(a: &mut DynRng, b: &mut DynRng) {
    assert!(filled::<u8>(a, 3000) == filled::<u8>(b, 3000), "{a:?} and {b:?} differ");
}

#[test]
fn a_skip_equals_that_many_draws() {
    for engine in engine_names() {
        // The last distance is past the point where stepping gives way to jumping.
        let far = if engine.contains("19937") { 6_500_000 } else { 40_000 };
        for (bytes_first, words) in
            [(0, 0), (0, 1), (3, 127), (1024, 128), (1021, 257), (8, 623), (1023, 1024), (5, far)]
        {
            let mut skipped = seeded(engine, 11);
            filled::<u8>(&mut skipped, bytes_first);
            let mut drawn = skipped.clone();
            skipped.skip(words).unwrap();
            let bytes = words as usize * drawn.info().stream_bytes_per_word();
            filled::<u8>(&mut drawn, bytes);
            assert!(
                skipped.checkpoint() == drawn.checkpoint(),
                "{engine}: {bytes_first} bytes, {words} words"
            );
            assert_same_future(&mut skipped, &mut drawn);
        }
    }
}

#[test]
fn skips_add_up() {
    for (engine, _) in jumping_engines() {
        let cases = if engine.contains("19937") { 1 } else { 10 };
        check(
            cases,
            (any::<[u64; 4]>(), any::<[u64; 4]>(), 0..2000_usize),
            |(a, b, bytes_first)| {
                // Halved limbs add without a carry.
                let (a, b) = (a.map(|limb| limb / 2), b.map(|limb| limb / 2));
                let sum: Vec<u64> = a.iter().zip(b).map(|(a, b)| a + b).collect();
                let mut twice = seeded(engine, 2);
                filled::<u8>(&mut twice, bytes_first);
                let mut once = twice.clone();
                twice.skip(Distance::from_limbs(&a).unwrap()).unwrap();
                twice.skip(Distance::from_limbs(&b).unwrap()).unwrap();
                once.skip(Distance::from_limbs(&sum).unwrap()).unwrap();
                assert_same_future(&mut twice, &mut once);
            },
        );
    }
}

#[test]
fn a_skip_of_the_period_goes_nowhere() {
    for (engine, period) in [
        ("xoshiro256ss", format!("0x{}", "f".repeat(64))),
        ("xoshiro128pp", format!("0x{}", "f".repeat(32))),
        ("xoroshiro128p-2016", format!("0x{}", "f".repeat(32))),
        ("philox4x32-10", "2^130".into()),
        ("pcg64dxsm", "2^256".into()),
        // (m1^3 - 1)(m2^3 - 1) / 2
        ("mrg32k3a", "3138500310241109354368945108483880589370355473753018713806".into()),
    ] {
        let mut around = seeded(engine, 4);
        around.skip(period.parse::<Distance>().unwrap()).unwrap();
        assert_same_future(&mut around, &mut seeded(engine, 4));
    }
}

#[test]
fn an_engine_without_a_jump_refuses_and_stays() {
    let mut rng = seeded("sfc64", 1);
    rng.next_u32();
    let before = rng.checkpoint();
    assert_eq!(rng.skip(1 << 33), Err(Error::CannotJump));
    assert_eq!(rng.seek(1, 0), Err(Error::NoStreams));
    assert_eq!(rng.next_substream(), Err(Error::NoStreams));
    assert_eq!(rng.checkpoint(), before);
    rng.rewind_stream();
    assert_same_future(&mut rng, &mut seeded("sfc64", 1));
}

#[test]
fn streams_lie_at_their_stated_spacing_and_rewind() {
    for (engine, spacing) in jumping_engines() {
        let mut walked = seeded(engine, 8);
        for length in [spacing.stream, spacing.stream, spacing.substream] {
            walked.skip(length).unwrap();
        }
        let mut rng = seeded(engine, 8);
        rng.next_u32();
        rng.seek(2, 0).unwrap();
        let stream_start = rng.clone();
        filled::<u8>(&mut rng, 1501);
        rng.next_substream().unwrap();
        assert_eq!((rng.stream(), rng.substream()), (2, 1));
        assert_same_future(&mut rng, &mut walked.clone());
        rng.rewind_substream();
        assert_same_future(&mut rng, &mut walked);
        rng.rewind_stream();
        assert!(rng.checkpoint() == stream_start.checkpoint(), "{engine}");
    }
}

#[test]
fn numbers_past_the_last_are_errors() {
    for (engine, spacing) in jumping_engines() {
        let mut rng = seeded(engine, 1);
        rng.seek(spacing.last_stream, spacing.last_substream).unwrap();
        let before = rng.checkpoint();
        assert_eq!(rng.next_substream(), Err(Error::NoSuchSubstream), "{engine}");
        assert_eq!(rng.skip_streams(1, 0), Err(Error::NoSuchStream), "{engine}");
        if let Some(past) = spacing.last_stream.checked_add(1) {
            assert_eq!(rng.seek(past, 0), Err(Error::NoSuchStream), "{engine}");
        }
        assert!(rng.checkpoint() == before, "{engine}");
    }
}

#[test]
fn mrg32k3a_gives_the_floats_of_rngstreams() {
    // RngStream_RandU01 on the first stream of the default package seed, by the paper's formula.
    let mut rng = find_engine("mrg32k3a").unwrap().boxed(Init::State(&[12345; 6])).unwrap();
    let expected = [0.12701112204657714, 0.3185275653967945, 0.3091860155832701];
    assert_eq!(filled::<f64>(&mut rng, 3), expected);
    rng.rewind_stream();
    rng.set_antithetic(true);
    assert_eq!(filled::<f64>(&mut rng, 3), expected.map(|u| 1.0 - u));
}

#[test]
fn antithetic_draws_mirror_and_keep_the_position() {
    for engine in engine_names() {
        let mut plain = seeded(engine, 6);
        plain.next_u64();
        let mut mirrored = plain.clone();
        mirrored.set_antithetic(true);
        for (a, b) in
            filled::<u64>(&mut plain, 500).into_iter().zip(filled::<u64>(&mut mirrored, 500))
        {
            assert_eq!(a, !b, "{engine}");
        }
        for (u, v) in
            filled::<f64>(&mut plain, 1500).into_iter().zip(filled::<f64>(&mut mirrored, 1500))
        {
            assert!((u + v - 1.0).abs() <= f64::EPSILON && v < 1.0, "{engine}");
        }
        mirrored.set_antithetic(false);
        assert_same_future(&mut plain, &mut mirrored);
    }
}

#[test]
fn leapfrogs_take_every_kth_word() {
    for engine in engine_names() {
        for (drawn_first, index, count) in
            [(0, 0, 2), (0, 2, 3), (5, 1, 7), (127, 0, 3), (9, 599, 600)]
        {
            let mut rng = seeded(engine, 3);
            let all = natives(&mut rng.clone(), drawn_first + 640 * count);
            let share = |from: usize| {
                all[from..].iter().copied().skip(index).step_by(count).collect::<Vec<_>>()
            };
            natives(&mut rng, drawn_first);
            rng.leapfrog(index as u64, count as u64).unwrap();
            assert!(natives(&mut rng, 20) == share(drawn_first)[..20], "{engine} {index}/{count}");
            rng.skip(550).unwrap();
            assert!(natives(&mut rng, 70) == share(drawn_first)[570..], "{engine} {index}/{count}");
            rng.rewind_substream();
            assert!(natives(&mut rng, 20) == share(0)[..20], "{engine} {index}/{count}");
        }
    }
    let mut rng = seeded("pcg64", 1);
    for (index, count) in [(0, 0), (3, 3), (0, (1 << 20) + 1), (1 << 32, 2)] {
        assert_eq!(rng.leapfrog(index, count), Err(Error::BadLeapfrog));
    }
    rng.leapfrog(0, 2).unwrap();
    assert_eq!(rng.leapfrog(0, 2), Err(Error::Leapfrogging));
}

#[test]
fn threads_fill_as_one_does() {
    fn compare<T: lanerng::Value + Default + PartialEq>(engine: &str, count: usize) {
        let mut serial = seeded(engine, 12);
        filled::<u8>(&mut serial, 13);
        let start = serial.clone();
        let expected = filled::<T>(&mut serial, count);
        for threads in [0, 2, 3] {
            let (mut parallel, mut values) = (start.clone(), vec![T::default(); count]);
            parallel.fill_parallel(&mut values, threads);
            assert!(values == expected, "{engine} on {threads} threads");
            assert!(parallel.checkpoint() == serial.checkpoint(), "{engine} on {threads} threads");
        }
    }
    for engine in engine_names() {
        compare::<f64>(engine, 100_003);
        compare::<u8>(engine, 800_001);
        compare::<u32>(engine, 10);
    }
}

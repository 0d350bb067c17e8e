//! One stream, however the draws are divided into calls.

use lanerng::engine::FloatRule;
use lanerng::{Backend, DynRng, Init};
use proptest::prelude::*;

use crate::common::{check, engine_names, filled, future, natives, start};

/// Every type, worked out from the native words by the rules of `docs/engines.md`.
pub fn values_follow_the_documented_rules(backend: Backend) {
    const COUNT: usize = 700;
    for engine in engine_names() {
        let fresh = start(engine, Init::Seed(9), backend);
        let info = fresh.info();
        let words = natives(&mut fresh.clone(), 4 * COUNT);
        let uniform = words.iter().map(|&word| match info.narrow {
            Some(range) if info.word_bytes() == 4 => 65536 * (word - range.first) / range.count,
            Some(range) => ((u128::from(word) << 32) / u128::from(range.count)) as u64,
            None => word,
        });
        let bytes: Vec<u8> = uniform
            .flat_map(|word| word.to_le_bytes().into_iter().take(info.stream_bytes_per_word()))
            .collect();
        let u32s: Vec<u32> =
            bytes.as_chunks().0.iter().map(|word| u32::from_le_bytes(*word)).collect();
        let u64s: Vec<u64> =
            u32s.chunks(2).map(|pair| u64::from(pair[0]) | u64::from(pair[1]) << 32).collect();
        let f32s: Vec<f32> = u32s.iter().map(|word| (word >> 8) as f32 / 16_777_216.0).collect();
        let f64s = (0..COUNT).map(|at| match info.float_rule {
            FloatRule::Top53 => (u64s[at] >> 11) as f64 / 2_f64.powi(53),
            FloatRule::CPython => {
                (f64::from(u32s[2 * at] >> 5) * 67_108_864.0 + f64::from(u32s[2 * at + 1] >> 6))
                    / 2_f64.powi(53)
            }
            _ if engine == "mrg32k3a" => words[at] as f64 * 2.328_306_549_295_728e-10,
            _ => words[at] as f64 / 2_f64.powi(31),
        });
        assert_eq!(filled::<u8>(&mut fresh.clone(), bytes.len()), bytes, "{engine}");
        assert_eq!(filled::<u32>(&mut fresh.clone(), COUNT), u32s[..COUNT], "{engine}");
        assert_eq!(filled::<u64>(&mut fresh.clone(), COUNT), u64s[..COUNT], "{engine}");
        assert_eq!(filled::<f32>(&mut fresh.clone(), COUNT), f32s[..COUNT], "{engine}");
        assert_eq!(filled::<f64>(&mut fresh.clone(), COUNT), f64s.collect::<Vec<_>>(), "{engine}");
    }
}

fn bulk(rng: &mut DynRng, kind: u8, count: usize) -> Vec<u64> {
    match kind {
        0 => filled::<u8>(rng, count).into_iter().map(u64::from).collect(),
        1 => filled::<u32>(rng, count).into_iter().map(u64::from).collect(),
        2 => filled::<u64>(rng, count),
        3 => filled::<f32>(rng, count).into_iter().map(|value| value.to_bits().into()).collect(),
        _ => filled::<f64>(rng, count).into_iter().map(f64::to_bits).collect(),
    }
}

fn single(rng: &mut DynRng, kind: u8) -> u64 {
    match kind {
        0 => filled::<u8>(rng, 1)[0].into(),
        1 => rng.next_u32().into(),
        2 => rng.next_u64(),
        3 => rng.next_f32().to_bits().into(),
        _ => rng.next_f64().to_bits(),
    }
}

/// Lengths near every boundary: tiny, a vector, a block, several pieces.
pub fn lengths() -> impl Strategy<Value = usize> {
    prop_oneof![4 => 0..20_usize, 2 => 120..136_usize, 2 => 0..700_usize, 1 => 1000..4200_usize]
}

pub fn any_mix_of_fills_equals_single_draws(backend: Backend) {
    for engine in engine_names() {
        let calls = prop::collection::vec((0..5_u8, lengths()), 1..12);
        check(
            24,
            (any::<u64>(), any::<bool>(), 1..3_u64, calls),
            |(seed, antithetic, stride, calls)| {
                let [mut fills, mut singles] = [backend, Backend::Scalar].map(|backend| {
                    let mut rng = start(engine, Init::Seed(seed), backend);
                    rng.set_antithetic(antithetic);
                    rng.leapfrog(0, stride).unwrap();
                    rng
                });
                for (kind, count) in calls {
                    let expected: Vec<u64> =
                        (0..count).map(|_| single(&mut singles, kind)).collect();
                    assert!(bulk(&mut fills, kind, count) == expected, "{engine}");
                }
                assert!(fills.checkpoint() == singles.checkpoint(), "{engine} ends elsewhere");
            },
        );
    }
}

/// Counter-based engines make those words without filling the buffer, except in antithetic mode.
pub fn the_first_words_after_a_seek_are_as_any_others(backend: Backend) {
    for engine in ["philox4x32-10", "philox4x64-10", "threefry4x64-20", "splitmix64"] {
        let calls = prop::collection::vec((0..5_u8, 0..5_usize), 0..10);
        check(200, (0..3_u64, calls, 0..6), |(substream, calls, last_call)| {
            let [mut ours, mut plain] = [(); 2].map(|()| start(engine, Init::Seed(1), backend));
            ours.seek(1, substream).unwrap();
            plain.seek(1, substream).unwrap();
            plain.set_antithetic(true);
            filled::<u8>(&mut plain, 1);
            plain.set_antithetic(false);
            filled::<u8>(&mut ours, 1);
            for (kind, count) in calls {
                let singles: Vec<u64> = (0..count).map(|_| single(&mut ours, kind)).collect();
                assert_eq!(singles, bulk(&mut plain, kind, count), "{engine}");
            }
            assert!(ours.checkpoint() == plain.checkpoint(), "{engine}");
            for rng in [&mut ours, &mut plain] {
                match last_call {
                    0 => rng.set_antithetic(true),
                    1 => rng.skip(3_u64).unwrap(),
                    2 => rng.skip(1000_u64).unwrap(),
                    3 => rng.leapfrog(1, 2).unwrap(),
                    4 => rng.skip_streams(1, 1).unwrap(),
                    _ => *rng = rng.clone(),
                }
            }
            assert!(future(&mut ours) == future(&mut plain), "{engine}");
        });
    }
}

pub fn alignment_does_not_matter(backend: Backend) {
    for engine in engine_names() {
        let fresh = start(engine, Init::Seed(3), backend);
        let expected = filled::<u8>(&mut fresh.clone(), 2100);
        for offset in 0..=64 {
            let mut memory = vec![0xa5; 2300];
            fresh.clone().fill(&mut memory[offset..offset + 2100]);
            assert!(memory[offset..offset + 2100] == expected, "{engine} at {offset}");
            assert!(
                memory[..offset].iter().chain(&memory[offset + 2100..]).all(|&byte| byte == 0xa5)
            );
        }
    }
}

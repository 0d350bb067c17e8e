//! Each source against its definition, or against an engine that has known answers.

mod binary;
mod blocks;
mod files;
mod generators;
mod text;

use lanerng::engine::philox4x32_10;
use lanerng_lab::source::{Remarks, SourceSpec};

use crate::command::{assert_refused, compile, run, run_in};
use crate::common::{natives, seeded};

fn words(arguments: &str, count: usize) -> Vec<u64> {
    let text =
        run(&format!("lanerng gen {arguments} --count {count} --format dec")).exits(0).text();
    text.lines().map(|line| line.parse().unwrap()).collect()
}

#[test]
fn views_move_the_bits_that_they_say() {
    let plain = natives(&mut seeded("pcg64", 1), 32);
    let first = |view: &str| words(&format!("pcg64 --seed 1 --view {view}"), 2);
    let (high, low) = (plain[0] >> 32, plain[0] & 0xffff_ffff);
    assert_eq!(first("high32"), [high, plain[1] >> 32]);
    assert_eq!(first("alternating"), [low, high]);
    assert_eq!(first("reversed")[0], plain[0].reverse_bits());
    assert_eq!(first("low32,reversed")[0], u64::from((low as u32).reverse_bits()));
    assert_eq!(first("low32,swap16")[0], u64::from((low as u32).rotate_left(16)));
    assert_eq!(first("bit:5")[0], plain.iter().fold(0, |bits, word| bits << 1 | word >> 5 & 1));
    assert_eq!(first("joined:26")[0], plain[0] >> 38 << 6 | plain[1] >> 58);
    assert_eq!(words("randu --seed 1 --view scaled", 1), [2 * 65539]);
    let short = natives(&mut seeded("ranlux24", 1), 2);
    assert_eq!(words("ranlux24 --seed 1 --view scaled", 1), [short[0] << 8 | short[1] >> 16]);
}

#[test]
fn keyed_sources_are_the_philox_blocks_of_their_patterns() {
    let block = |[a, b, c]: [u32; 3], number, id: u64| {
        philox4x32_10([a, b], [number, c, id as u32, (id >> 32) as u32])
    };
    let child = |key, n| -> [u32; 3] { block(key, u32::MAX, n)[..3].try_into().unwrap() };
    // More elements than the source draws at once.
    let (root, count) = ([7, 0, 0], 3000);
    let pairs = (1..)
        .flat_map(|larger: u64| (0..larger).map(move |smaller| (root, larger << 32 | smaller)));
    let chain = std::iter::successors(Some(root), |&key| Some(child(key, 0)));
    let patterns: [(&str, Vec<_>); 4] = [
        ("ids", (0..count as u64).map(|id| (root, id)).collect()),
        ("steps", (0..count as u64).map(|step| (child(root, step), 0)).collect()),
        ("pairs", pairs.take(count).collect()),
        ("children", chain.map(|key| (key, 0)).take(count).collect()),
    ];
    for (pattern, elements) in patterns {
        for (option, width) in [("", 4), (",width=3", 3), (",6", 6)] {
            let first_words = |&(key, id)| {
                [block(key, 0, id), block(key, 1, id)].concat().into_iter().take(width)
            };
            let expected: Vec<u64> = elements.iter().flat_map(first_words).map(u64::from).collect();
            assert!(
                words(&format!("keyed:{pattern}{option} --seed 7"), count * width) == expected,
                "{pattern}{option}"
            );
        }
    }
    assert_refused("lanerng gen keyed:step --seed 1", "steps");
    assert_refused("lanerng gen keyed:ids,0 --seed 1", "the width");
}

#[test]
fn interleavings_take_their_members_in_turn() {
    for (how, members) in [
        ("seeds:3", ["--seed 8", "--seed 9", "--seed 10"]),
        ("bits:3", ["--seed 8", "--seed 9", "--seed 10"]),
        ("jump:3,2^70", ["--seed 8", "--seed 8 --skip 2^70", "--seed 8 --skip 2^71"]),
        ("streams:3", ["--seed 8", "--seed 8 --stream 1", "--seed 8 --stream 2"]),
        ("substreams:3", ["--seed 8", "--seed 8 --substream 1", "--seed 8 --substream 2"]),
    ] {
        let members = members.map(|member| words(&format!("mrg32k3a {member}"), 2));
        assert_eq!(
            words(&format!("mrg32k3a --seed 8 --interleave {how}"), 6),
            [0, 1].map(|at| members.each_ref().map(|member| member[at])).concat(),
            "{how}"
        );
    }
    assert_eq!(words("weyl:1 --seed 7 --interleave bits:4", 4), [8, 7, 6, 4]);
    assert_eq!(
        words("pcg64 --seed 8 --interleave leapfrog:1024", 3000),
        words("pcg64 --seed 8", 3000)
    );
}

#[test]
fn split_sequences_follow_their_trees() {
    // Tweag's log, and JDK 17.
    assert_eq!(
        words("haskell-legacy --seed 1337 --split-sequence s", 4),
        [3502000286, 4089786323, 86328909, 806494612]
    );
    assert_eq!(
        words("splitmix64 --seed 1337 --split-sequence s --view low32", 2),
        [4082723866, 2278056498]
    );
    for engine in ["splitmix64", "philox4x32-10", "xoshiro256pp-x8"] {
        let leaf = |path: &str| {
            words(
                &format!(
                    "{engine} --seed 5 --split {}",
                    path.replace('L', "parent,").replace('R', "child,").trim_end_matches(',')
                ),
                1,
            )[0]
        };
        for (sequence, leaves) in [
            ("sl", ["L", "RL", "RRL"]),
            ("sr", ["R", "LR", "LLR"]),
            ("sa", ["R", "LL", "LRR"]),
            ("s", ["RLL", "RLR", "RRL"]),
        ] {
            assert_eq!(
                words(&format!("{engine} --seed 5 --split-sequence {sequence}"), 3),
                leaves.map(leaf),
                "{engine} {sequence}"
            );
        }
    }
}

#[test]
fn families_with_parameters_obey_their_recurrences() {
    assert_eq!(words("lcg:m=2^31-1,a=16807 --seed 1", 50), natives(&mut seeded("minstd0", 1), 50));
    assert_eq!(words("lcg:2^32,69069,1 --seed 9", 50), natives(&mut seeded("vax-69069", 9), 50));
    assert_eq!(words("lcg:2^64-59,2^63 --seed 4", 1), [118]);
    let holds = |source: &str, lag: usize, law: &dyn Fn(&[u64]) -> bool| {
        assert!(words(&format!("{source} --seed 1"), 400).windows(lag + 1).all(law), "{source}")
    };
    holds("mrg:101,3,0,-7", 3, &|x| x[3] == (3 * x[2] + 94 * x[0]) % 101);
    holds("gfsr:89,38", 89, &|x| x[89] == x[0] ^ x[51]);
    holds("lfib:31,55,24", 55, &|x| x[55] == (x[0] + x[31]) % (1 << 31));
    holds("lfib:31,55,24,sub", 55, &|x| x[55] == x[0].wrapping_sub(x[31]) % (1 << 31));
    holds("swb:2^24,24,10", 25, &|x| (x[25] + x[1] + u64::from(x[14] < x[0])) % (1 << 24) == x[15]);
}

#[test]
fn combinators_follow_their_definitions() {
    assert_eq!(
        words("'bays-durham(minstd0,256)' --seed 1", 600),
        natives(&mut seeded("knuth-b", 1), 600)
    );
    assert_eq!(words("'discard(weyl:1,5,2)' --seed 0", 5), [1, 2, 6, 7, 11]);
    assert_eq!(words("'discard(lcg:100,1,1,5,2)' --seed 0", 3), [1, 2, 6]);
    let sum = words("'add(weyl:3,weyl:step=5)' --seed 0", 2);
    assert_eq!(sum[1].wrapping_sub(sum[0]), 8);
    // The second operand has another seed, so a generator does not cancel itself.
    assert!(!words("'xor(pcg64,pcg64)' --seed 0", 9).contains(&0));

    let bits: Vec<u64> = natives(&mut seeded("pcg64", 1), 9)
        .iter()
        .flat_map(|word| (0..64).rev().map(move |bit| word >> bit & 1))
        .collect();
    let packed = |keep: fn(&[u64]) -> Option<u64>| {
        bits.chunks(2).filter_map(keep).take(32).fold(0, |word, bit| word << 1 | bit)
    };
    assert_eq!(
        words("'von-neumann(pcg64)' --seed 1", 1),
        [packed(|pair| (pair[0] != pair[1]).then_some(pair[0]))]
    );
    assert_eq!(
        words("'self-shrink(pcg64)' --seed 1", 1),
        [packed(|pair| (pair[0] == 1).then_some(pair[1]))]
    );
    // The selector's words are 0x55555555: every second bit is kept.
    let shrunk = run(
        "head -c 64 /dev/zero | tr '\\0' U | lanerng gen 'shrink(pcg64,stdin32)' --seed 1 --count 1 --format dec",
    );
    assert_eq!(shrunk.text(), format!("{}\n", packed(|pair| Some(pair[1]))));
    assert!(
        run("lanerng gen 'von-neumann(stdin32)' </dev/zero").exits(2).errors().contains("stuck")
    );
}

#[test]
fn nested_discards_jump_or_are_refused() {
    let plain = natives(&mut seeded("pcg64", 1), 400_000);
    let kept = |words: &[u64], block: usize, kept: usize| -> Vec<u64> {
        words.chunks(block).flat_map(|block| &block[..kept.min(block.len())]).copied().collect()
    };
    let expected = kept(&kept(&plain, 20_000, 3), 7, 2);
    let nested = "'discard(discard(pcg64,20000,3),7,2)' --seed 1";
    assert_eq!(words(nested, 12), expected[..12]);
    assert_eq!(words(&format!("{nested} --skip 6"), 6), expected[6..12]);
    assert_eq!(
        words("'discard(discard(pcg64,1e6,1),1e6,1)' --seed 1", 10)[9..],
        words("pcg64 --seed 1 --skip 9e12", 1)
    );
    for source in [
        "discard(discard(sfc64,1e6,1),1e6,1)".into(),
        "bays-durham(discard(sfc64,1e6,1),1e6)".into(),
        "discard(xor(pcg64,discard(sfc64,1e6,1)),1e6,1)".into(),
        format!("{}pcg64{}", "discard(".repeat(7), ",1e6,1)".repeat(7)),
    ] {
        assert_refused(&format!("lanerng gen '{source}' --seed 1"), "the limit is 2^");
    }
}

#[test]
fn names_may_be_spelled_as_elsewhere() {
    // The 10000th values that the C++ standard requires.
    for (name, seed, value) in [
        ("std::mt19937_64", 5489, 9981545732273789042),
        ("std::minstd_rand", 1, 399268537),
        ("std::minstd_rand0", 1, 1043618065),
        ("std::knuth_b", 1, 1112339016),
    ] {
        assert_eq!(words(&format!("{name} --seed {seed} --skip 9999"), 1), [value], "{name}");
    }
    for (spelled, own) in [
        ("xoshiro256++", "xoshiro256pp"),
        ("Xoshiro256StarStar", "xoshiro256ss"),
        ("xoroshiro128+", "xoroshiro128p"),
        ("java.util.Random", "java-random"),
        ("xor(std::mt19937,xoshiro256**)", "xor(mt19937,xoshiro256ss)"),
    ] {
        assert_eq!(
            words(&format!("'{spelled}' --seed 1"), 2),
            words(&format!("'{own}' --seed 1"), 2)
        );
    }
    assert!(run("lanerng analyze period std::minstd_rand").exits(0).text().contains("2147483646"));
    run("lanerng analyze overlap xoshiro256++ --streams 2 --length 9").exits(0);
}

#[test]
fn counters_go_through_their_permutation_and_scrambler() {
    assert_eq!(
        words("counter:threefry --seed 9", 1),
        [lanerng::engine::threefry4x64_20([0; 4], [1, 0, 0, 9])[0]]
    );
    assert_eq!(
        words("counter:xoshiro,plusplus --seed 9", 1),
        words("xoshiro256pp --state 1,0,0,9 --skip 1", 1)
    );
    assert_eq!(
        words("counter:xoshiro,starstar,rounds=3 --seed 9", 1),
        words("xoshiro256ss --state 1,0,0,9 --skip 3", 1)
    );
}

#[test]
fn a_plugin_gives_its_words_and_its_hash_stream() {
    let folder = tempfile::tempdir().unwrap();
    let plugin = compile(folder.path(), "examples/plugin.c", "mine.so", &["-shared", "-fPIC"])
        .display()
        .to_string();
    assert_eq!(
        words(&format!("plugin:{plugin} --seed 42"), 9),
        natives(&mut seeded("splitmix64", 42), 9)
    );
    assert_eq!(
        words(&format!("hash:plugin:{plugin} --seed 3"), 9),
        words("hash:fnv1a --seed 3", 9)
    );
    // From Python's hashlib: (3, 0), (4, 0) and (3, 1).
    assert_eq!(
        words("hash:sha256 --seed 3", 3),
        [16685965972748455848, 9597416948656200887, 17987044697109554174]
    );
    assert!(
        run_in(folder.path(), "echo text >other.so; lanerng gen plugin:other.so --seed 1")
            .exits(2)
            .errors()
            .contains("cannot load")
    );
}

#[test]
fn stretches_differ_and_keep_neighbours_together() {
    for name in ["pcg64", "sfc64", "minstd", "gfsr:89,38", "haskell-legacy"] {
        let first = |stretch| {
            SourceSpec::seeded(name, 1)
                .open_stretch(stretch, &Remarks::default())
                .unwrap()
                .next_word()
                .unwrap()
        };
        assert!(first(0) != first(1) && first(1) != first(2), "{name}");
    }
    let mut spec = SourceSpec::seeded("weyl", 1);
    spec.interleave = Some("seeds:2".into());
    let mut source = spec.open_stretch(5, &Remarks::default()).unwrap();
    assert_eq!(source.next_native().unwrap() + 1, source.next_native().unwrap());
}

//! Other programs' seeds and running tables.

use lanerng::{DynRng, Error, ForeignSeed, Init, find_engine};

use crate::common::{engine_names, filled, hex_words, natives, rows, seeded};

fn start(engine: &str, init: Init<'_>) -> Result<Box<DynRng>, Error> {
    find_engine(engine).unwrap().boxed(init)
}

#[test]
fn seeds_give_the_words_of_numpy_cpython_and_r() {
    let numbers =
        |list: &str| list.split(',').filter_map(|number| number.parse().ok()).collect::<Vec<u64>>();
    let mut checked = 0;
    for row in rows(include_str!("../vectors/seedings.tsv")) {
        let [engine, seeding, seed, key, words] = row[..] else { panic!("{row:?}") };
        let seed = match (&numbers(seed)[..], &numbers(key)[..]) {
            (&[seed], []) => ForeignSeed::named(seeding, seed).unwrap(),
            (entropy, key) => ForeignSeed::numpy(entropy, key),
        };
        assert_eq!(
            natives(&mut start(engine, Init::Foreign(seed)).unwrap(), 4),
            hex_words(words),
            "{row:?}"
        );
        checked += 1;
    }
    assert_eq!(checked, 57);
}

#[test]
fn a_program_seeds_only_the_engines_that_it_has() {
    let accepting = |seeding: &str| {
        let init = Init::Foreign(ForeignSeed::named(seeding, 1).unwrap());
        let refused = |engine: &&str| start(engine, init).err() == Some(Error::SeedingLacksEngine);
        engine_names().filter(|engine| !refused(engine)).collect::<Vec<_>>()
    };
    assert_eq!(accepting("numpy"), ["mt19937", "philox4x64-10", "pcg64", "pcg64dxsm", "sfc64"]);
    assert_eq!(accepting("python"), ["mt19937"]);
    assert_eq!(accepting("r"), ["mt19937", "mrg32k3a"]);
    assert_eq!(ForeignSeed::named("matlab", 1), Err(Error::UnknownSeeding));
    for seed in [1 << 31, 1 << 40, i64::from(i32::MIN) as u64] {
        assert_eq!(ForeignSeed::named("r", seed), Err(Error::BadRSeed));
    }
}

/// The authors' MT19937 as NumPy runs it: temper the table from `position`, and renew it at its end.
fn reference_words(mut table: Vec<u64>, mut position: usize, count: usize) -> Vec<u64> {
    let mut next = || {
        if position == 624 {
            for at in 0..624 {
                let joined = table[at] & 0x8000_0000 | table[(at + 1) % 624] & 0x7fff_ffff;
                table[at] = table[(at + 397) % 624] ^ joined >> 1 ^ ((joined & 1) * 0x9908_b0df);
            }
            position = 0;
        }
        let mut word = table[position];
        position += 1;
        word ^= word >> 11;
        word ^= word << 7 & 0x9d2c_5680;
        word ^= word << 15 & 0xefc6_0000;
        word ^ word >> 18
    };
    (0..count).map(|_| next()).collect()
}

fn any_table() -> Vec<u64> {
    filled::<u32>(&mut seeded("pcg64", 1), 624).into_iter().map(u64::from).collect()
}

#[test]
fn any_table_goes_on_from_every_position() {
    let table = any_table();
    for position in 0..=624 {
        let rng = start("mt19937", Init::Table { words: &table, position }).unwrap();
        let mut reloaded = start("mt19937", Init::Checkpoint(&rng.checkpoint())).unwrap();
        assert_eq!(
            natives(&mut reloaded, 1300),
            reference_words(table.clone(), position, 1300),
            "{position}"
        );
    }
}

#[test]
fn an_exported_table_goes_on_alike() {
    let mut table = vec![0; 624];
    for drawn in [0, 1, 255, 256, 257, 624, 1000, 1 << 30] {
        for engine in ["mt19937", "mt19937-64"] {
            let mut rng = seeded(engine, 7);
            rng.skip(drawn as u64).unwrap();
            let length = rng.table(&mut table).unwrap();
            let imported =
                start(engine, Init::Table { words: &table[..length], position: length }).unwrap();
            assert!(imported.draws_alike(&rng), "{engine} after {drawn}");
            if engine == "mt19937" {
                assert_eq!(natives(&mut rng, 700), reference_words(table.clone(), 624, 700));
            }
        }
    }
}

#[test]
fn tables_that_cannot_be_are_refused() {
    let (table, mut out) = (any_table(), [0; 624]);
    let import = |engine, words, position| start(engine, Init::Table { words, position }).map(drop);
    assert_eq!(import("mt19937", &table, 625), Err(Error::BadTablePosition));
    assert_eq!(import("mt19937", &table[1..], 0), Err(Error::StateLength));
    assert_eq!(import("mt19937", &[0; 624], 5), Err(Error::ForbiddenState));
    assert_eq!(import("mt19937", &[1 << 32; 624], 5), Err(Error::WordTooWide));
    assert_eq!(import("well19937a", &table, 5), Err(Error::NotAMersenneTwister));

    assert_eq!(seeded("pcg64", 1).table(&mut out), Err(Error::NotAMersenneTwister));
    assert_eq!(seeded("mt19937", 1).table(&mut out[1..]), Err(Error::MemoryTooSmall));
    let spoilers: [fn(&mut DynRng); 3] = [
        |rng| rng.set_antithetic(true),
        |rng| rng.leapfrog(0, 2).unwrap(),
        |rng| rng.fill(&mut [0_u8]),
    ];
    for spoil in spoilers {
        let mut rng = seeded("mt19937", 1);
        spoil(&mut rng);
        assert_eq!(rng.table(&mut out), Err(Error::NoEquivalentTable));
    }
    // No table that has been drawn is followed by this first word.
    let stray = start("mt19937", Init::Table { words: &table, position: 0 }).unwrap();
    assert_eq!(stray.table(&mut out), Err(Error::NoEquivalentTable));
}

//! Seeding, refusals and the rules that tie engines to other libraries.

use std::mem::MaybeUninit;

use lanerng::engine::{self, FullWords, Mt19937};
use lanerng::{Backend, Cpu, Distance, Engine, EngineInfo, Error, Init, Rng, find_engine};

use crate::common::{engine_names, natives, seeded};

/// An engine that repeats one byte for ever.
#[derive(Clone, Copy)]
pub struct Stuck(pub u8);

impl Engine for Stuck {
    const INFO: &'static EngineInfo = &EngineInfo::new(c"stuck", 32);
    type Word = u32;
    type State = [u32; 1];
    type NativeBlock = FullWords;

    fn from_state(words: &[u32]) -> Result<Self, Error> {
        Ok(Self(words[0] as u8))
    }

    fn state(&self) -> [u32; 1] {
        [self.0.into()]
    }

    fn generate(&mut self, _: Cpu, out: &mut [u8]) {
        out.fill(self.0);
    }
}

#[test]
fn floats_are_never_one() {
    let mut ones = Rng::from_engine(Stuck(0xff));
    let (mut doubles, mut floats) = ([0.0_f64; 99], [0.0_f32; 99]);
    ones.fill(&mut doubles);
    ones.fill(&mut floats);
    assert_eq!(doubles, [1.0 - f64::EPSILON / 2.0; 99]);
    assert_eq!(floats, [1.0 - f32::EPSILON / 2.0; 99]);
    assert_eq!((ones.next_f64(), ones.next_f32()), (doubles[0], floats[0]));
}

#[test]
fn mt19937_gives_the_floats_of_cpython() {
    // random.seed(42), and random.seed(2**40 + 7), in CPython 3.11.
    assert_eq!(Rng::<Mt19937>::from_init(Init::Key(&[42])).unwrap().next_f64(), 0.6394267984578837);
    assert_eq!(Rng::<Mt19937>::new((1 << 40) + 7).next_f64(), 0.6137037779936511);
}

#[test]
fn every_bit_of_a_seed_counts() {
    for engine in engine_names().filter(|&name| !find_engine(name).unwrap().info().historic) {
        let base = natives(&mut seeded(engine, 5), 4);
        for bit in 0..64 {
            assert_ne!(natives(&mut seeded(engine, 5 ^ (1 << bit)), 4), base, "{engine} bit {bit}");
        }
    }
}

#[test]
fn block_functions_give_the_answers_of_random123() {
    let pi = [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344];
    assert_eq!(
        engine::philox4x32_10([0xa4093822, 0x299f31d0], pi),
        [0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1]
    );
    assert_eq!(
        engine::philox4x64_10([0; 2], [0; 4]),
        [0x16554d9eca36314c, 0xdb20fe9d672d0fdc, 0xd7e772cee186176b, 0x7e68b68aec7ba23b]
    );
    assert_eq!(
        engine::threefry4x64_20([0; 4], [0; 4]),
        [0x09218ebde6c85537, 0x55941f5266d86105, 0x4bd25e16282434dc, 0xee29ec846bd2e40b]
    );
}

#[test]
fn xoroshiro128p_2016_gives_the_words_of_its_c_source() {
    // From the authors' xoroshiro128plus.c of 2016, compiled with GCC, before and after its jump().
    let mut rng = find_engine("xoroshiro128p-2016").unwrap().boxed(Init::State(&[1, 2])).unwrap();
    assert_eq!(natives(&mut rng, 3), [0x3, 0x8000300000c003, 0x118406038000363]);
    rng.next_substream().unwrap();
    assert_eq!(rng.next_u64(), 0xb138ecdd63ad55);
}

#[test]
fn historic_engines_without_vectors_match_their_sources() {
    let start = |engine: &str, init: Init<'_>| find_engine(engine).unwrap().boxed(init).unwrap();
    // TestU01's umarsa_CreateKISS99 and ulcg_CreateCombWH3.
    assert_eq!(
        natives(&mut start("kiss99", Init::State(&[34221, 12345, 65435, 12345])), 3),
        [485016232, 545075871, 3265139315]
    );
    let mut wichmann_hill = start("wichmann-hill", Init::State(&[1, 2, 3]));
    assert_eq!([(); 3].map(|()| wichmann_hill.next_u32()), [145250526, 3339516978, 226496157]);
    // The check in Knuth's rng.c: the first word of the 2010th array of 1009.
    let mut ran_array = start("ran-array", Init::Seed(310952));
    ran_array.skip(2009 * 1009).unwrap();
    assert_eq!(ran_array.next_native(), 995235265);
}

#[test]
fn bad_states_are_refused_by_cause() {
    let refusal =
        |engine: &str, init: Init<'_>| find_engine(engine).unwrap().boxed(init).unwrap_err();
    for (engine, state) in [
        ("xoshiro256pp-x8", &[0; 4][..]),
        ("xoroshiro128p", &[0; 2]),
        ("mrg32k3a", &[0, 0, 0, 1, 1, 1]),
        ("mrg32k3a", &[1, 1, 1, 1, 1, 4294944443]),
        ("lfsr113", &[2, 8, 16, 127]),
        ("lfsr258", &[1, 512, 4096, 131072, 8388608]),
        ("pcg64", &[1, 1, 2, 1]),
        ("splitmix64", &[1, 2]),
        ("well512a", &[0; 16]),
        ("randu", &[0]),
    ] {
        assert_eq!(refusal(engine, Init::State(state)), Error::ForbiddenState, "{engine}");
    }
    // Only unused bits are set.
    let mut state = [0; 624];
    state[0] = 0x7fff_ffff;
    assert_eq!(refusal("mt19937", Init::State(&state)), Error::ForbiddenState);
    state.reverse();
    assert_eq!(refusal("well19937a", Init::State(&state)), Error::ForbiddenState);

    for engine in engine_names() {
        assert_eq!(refusal(engine, Init::State(&[])), Error::StateLength, "{engine}");
        assert_eq!(refusal(engine, Init::State(&[1; 700])), Error::StateLength, "{engine}");
    }
    assert_eq!(refusal("xoshiro128pp", Init::State(&[1, 1, 1, 1 << 32])), Error::WordTooWide);
    assert_eq!(refusal("mt19937", Init::Key(&[1 << 32])), Error::WordTooWide);
    assert_eq!(refusal("mt19937", Init::Key(&[])), Error::StateLength);
    assert_eq!(refusal("philox4x32-10", Init::Key(&[1])), Error::StateLength);
    assert_eq!(find_engine("mt").unwrap_err(), Error::UnknownEngine);
}

#[test]
fn caller_memory_is_checked() {
    #[repr(align(64))]
    struct Memory([MaybeUninit<u8>; 16384]);
    let mut memory = Memory([MaybeUninit::uninit(); 16384]);
    for engine in lanerng::ENGINES {
        let mut place = |range: std::ops::Range<usize>| {
            engine.place(&mut memory.0[range], Init::Seed(1)).map(|rng| rng.next_u64())
        };
        assert_eq!(place(0..engine.size() - 1), Err(Error::MemoryTooSmall));
        assert_eq!(place(4..16384), Err(Error::MemoryMisaligned));
        assert_eq!(place(8..16384), Ok(seeded(engine.info().name(), 1).next_u64()));
        assert_eq!(place(0..engine.size()), Ok(seeded(engine.info().name(), 1).next_u64()));
    }
}

#[test]
fn a_backend_of_another_architecture_is_refused() {
    let foreign = if cfg!(target_arch = "aarch64") { Backend::Avx2 } else { Backend::Neon };
    let mut rng: Rng = Rng::new(1);
    let before = rng.backend();
    assert_eq!(rng.set_backend(foreign), Err(Error::BackendUnavailable));
    assert_eq!(rng.backend(), before);
    assert_eq!(
        find_engine("philox4x64-10").unwrap().info().kernel_under(Backend::Avx2),
        Backend::Scalar
    );
}

#[test]
fn distances_parse_in_three_forms() {
    let two_256 = "115792089237316195423570985008687907853269984665640564039457584007913129639936";
    assert_eq!(two_256.parse(), Ok(Distance::MAX));
    assert_eq!("2^256".parse(), Ok(Distance::MAX));
    assert_eq!(" 0xFf ".parse(), Ok(Distance::from(255)));
    assert_eq!(
        "0x10000000000000003".parse::<Distance>().unwrap().to_string(),
        "0x10000000000000003"
    );
    for text in ["2^257", "2^99999999999999999999", &two_256.replace("936", "937")] {
        assert_eq!(text.parse::<Distance>(), Err(Error::DistanceTooLarge), "{text}");
    }
    for text in ["", "-1", "0x", "2^", "1e9", "1,000", "3^2", "é"] {
        assert_eq!(text.parse::<Distance>(), Err(Error::NotANumber), "{text}");
    }
}

/// A change to word 482 of the larger state shows only after 3.6 kB of output.
#[test]
fn generators_that_differ_in_any_word_of_a_large_state_do_not_draw_alike() {
    fn check<E: Engine>(words: usize) {
        let state: Vec<u64> = (1..=words as u64).collect();
        let start = |state: &[u64]| Rng::<E>::from_init(Init::State(state)).unwrap();
        let original = start(&state);
        assert!(original.draws_alike(&start(&state)));
        for word in 0..words {
            let mut changed = state.clone();
            changed[word] ^= 1 << 31;
            assert!(!original.draws_alike(&start(&changed)), "word {word} of {words}");
        }
    }
    check::<Mt19937>(624);
    check::<engine::Well19937a>(624);
    check::<engine::Well44497b>(1391);
}

/// Debug builds look for our own engines by name, to call kernels that are compiled already.
#[test]
fn an_engine_that_borrows_a_name_keeps_its_own_words() {
    #[derive(Clone, Copy)]
    struct Impostor(u64);

    impl Engine for Impostor {
        const INFO: &'static EngineInfo = engine::Sfc64::INFO;
        type Word = u64;
        type State = [u64; 1];
        type NativeBlock = FullWords;

        fn from_state(words: &[u64]) -> Result<Self, Error> {
            Ok(Self(words[0]))
        }

        fn state(&self) -> [u64; 1] {
            [self.0]
        }

        fn generate(&mut self, _: Cpu, out: &mut [u8]) {
            out.fill(self.0 as u8);
        }
    }
    assert_eq!(Rng::from_engine(Impostor(0x5a)).next_u32(), 0x5a5a_5a5a);
}

//! Helpers that several test programs share.
#![allow(dead_code)]

pub mod arrays;
pub mod counting;
pub mod samplers;
#[rustfmt::skip]
pub mod table;
#[rustfmt::skip]
pub mod vector_table;

use lanerng::dist::Normal;
use lanerng::{Backend, DynRng, Init, find_engine};

pub fn start(engine: &str, init: Init<'_>, backend: Backend) -> Box<DynRng> {
    let mut rng = find_engine(engine).expect(engine).boxed(init).expect(engine);
    rng.set_backend(backend).unwrap();
    rng
}

pub fn seeded(engine: &str, seed: u64) -> Box<DynRng> {
    find_engine(engine).expect(engine).boxed(Init::Seed(seed)).unwrap()
}

pub fn natives(rng: &mut DynRng, count: usize) -> Vec<u64> {
    (0..count).map(|_| rng.next_native()).collect()
}

pub fn filled<T: lanerng::Value + Default>(rng: &mut DynRng, count: usize) -> Vec<T> {
    let mut values = vec![T::default(); count];
    rng.fill(&mut values);
    values
}

pub fn engine_names() -> impl Iterator<Item = &'static str> {
    lanerng::ENGINES.iter().map(|engine| engine.info().name())
}

/// The rows of a tab-separated file, without its header.
pub fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|line| line.split('\t').collect())
}

pub fn hex_words(text: &str) -> Vec<u64> {
    text.split([',', ' ']).map(|word| u64::from_str_radix(word, 16).expect(word)).collect()
}

/// Runs a property on the same `cases` inputs every time.
pub fn check<S: proptest::strategy::Strategy>(
    cases: u32,
    strategy: S,
    property: impl Fn(S::Value),
) {
    use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
    let config =
        Config { cases, failure_persistence: None, max_shrink_iters: 200, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&strategy, |input| {
        property(input);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

/// A generator in the middle of a word, with every mode in use.
pub fn busy(engine: &str) -> Box<DynRng> {
    let mut rng = seeded(engine, 2026);
    if rng.info().spacing.is_some() {
        rng.seek(3, 2).unwrap();
    }
    rng.next_u64();
    rng.leapfrog(1, 3).unwrap();
    rng.set_antithetic(true);
    filled::<u8>(&mut rng, 1301);
    rng.sample(&Normal::new(0.0_f64, 1.0).unwrap());
    rng.sample(&Normal::new(0.0_f32, 1.0).unwrap());
    rng
}

/// Uses everything that a checkpoint holds.
pub fn future(rng: &mut DynRng) -> Vec<u64> {
    let mut values =
        vec![rng.next_f64().to_bits(), rng.spawn(1).next_u64(), rng.split().next_u64()];
    values.push(rng.sample(&Normal::new(0.0_f64, 1.0).unwrap()).to_bits());
    values.push(rng.sample(&Normal::new(0.0_f32, 1.0).unwrap()).to_bits().into());
    values.extend(filled::<u64>(rng, 300));
    rng.rewind_substream();
    values.extend([rng.next_u64(), rng.stream(), rng.substream()]);
    rng.rewind_stream();
    values.push(rng.next_u64());
    values
}

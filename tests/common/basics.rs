//! Starting generators and reading tables. The lab's tests use these too.
#![allow(dead_code)]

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

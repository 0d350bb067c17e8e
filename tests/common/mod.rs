//! Helpers that several test programs share.
#![allow(dead_code)]

pub mod arrays;
mod basics;
pub mod counting;
pub mod samplers;
#[rustfmt::skip]
pub mod table;
#[rustfmt::skip]
pub mod vector_table;

pub use basics::*;
use lanerng::DynRng;
use lanerng::dist::Normal;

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

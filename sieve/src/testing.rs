//! What the tests of the tests share: perfect and flawed generators, and checks of a law.

use lanerng::{Backend, Cpu, Init};

use crate::bounds::counts::{Count, Tally};
use crate::chunk::Chunk;
use crate::head::Head;
use crate::test::{Counter, Sampler, Test};
use crate::{Options, Sieve, TESTS};

/// Every backend that this CPU has.
pub fn cpus() -> impl Iterator<Item = Cpu> {
    Backend::ALL.iter().filter_map(|&backend| Cpu::new(backend).ok())
}

/// The native words of one of lanerng's engines.
pub fn engine(name: &str) -> impl FnMut() -> u64 + use<> {
    let mut rng = lanerng::find_engine(name).unwrap().boxed(Init::Seed(1)).unwrap();
    move || rng.next_native()
}

pub fn perfect_bytes(seed: u64, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    lanerng::find_engine("chacha8").unwrap().boxed(Init::Seed(seed)).unwrap().fill(&mut bytes[..]);
    bytes
}

pub fn perfect_words(seed: u64, count: usize) -> Vec<u64> {
    perfect_bytes(seed, 8 * count)
        .as_chunks()
        .0
        .iter()
        .map(|word| u64::from_le_bytes(*word))
        .collect()
}

/// The 32-bit words that `next` makes from a function that gives x[n - lag], for lags up to `longest`.
pub fn lagged(
    longest: usize,
    mut next: impl FnMut(&dyn Fn(usize) -> u32) -> u32,
) -> impl FnMut() -> u64 {
    let mut past: std::collections::VecDeque<u32> =
        perfect_words(7, longest).into_iter().map(|word| word as u32).collect();
    move || {
        let word = next(&|lag| past[lag - 1]);
        past.pop_back();
        past.push_front(word);
        word.into()
    }
}

/// The states of a congruential generator modulo 2^128, with one of L'Ecuyer's good multipliers.
pub fn lcg_128() -> impl FnMut() -> u128 {
    let mut state = 1_u128;
    move || {
        state =
            state.wrapping_mul(47_026_247_687_942_121_848_144_207_491_837_523_525).wrapping_add(1);
        state
    }
}

/// Perfect words, with those of `flawed` in one of `count` lanes.
pub fn in_lane(lane: usize, count: usize, mut flawed: impl FnMut() -> u64) -> impl FnMut() -> u64 {
    let (mut perfect, mut turns) = (engine("threefry4x64-20"), (0..count).cycle());
    move || if turns.next() == Some(lane) { flawed() } else { perfect() }
}

/// Runs `test` alone on at most `bytes` of the words of `next`. It must fail, and this is its finding.
#[track_caller]
pub fn failure(test: &Test, word_size: usize, bytes: u64, mut next: impl FnMut() -> u64) -> String {
    let mut options = Options::new(word_size, bytes);
    options.only = TESTS.iter().position(|one| one.name == test.name);
    let (mut sieve, mut input) = (Sieve::new(options), |out: &mut [u8]| {
        for word in out.chunks_mut(word_size) {
            word.copy_from_slice(&next().to_le_bytes()[..word_size]);
        }
        out.len()
    });
    while !sieve.is_finished() {
        sieve.read_to_next_look(&mut input);
    }
    assert!(sieve.has_failed(), "{} passed", test.name);
    let finding = sieve.outcomes().remove(0).finding;
    println!("{}, after {} bytes: {finding}", test.name, sieve.bytes_read());
    finding
}

pub fn head(bytes: &[u8], word_size: usize) -> Head<'_> {
    Head { bytes, word_size, cpu: Cpu::best() }
}

pub fn bit_at(bytes: &[u8], at: usize) -> u64 {
    u64::from(bytes[at / 8] >> (at % 8) & 1)
}

/// The table that `counter` makes of `bytes`, on which all backends must agree.
#[track_caller]
pub fn table_of(counter: &dyn Counter, bytes: &[u8], word_size: usize) -> Vec<u64> {
    let of_cpu = |cpu| {
        let mut table = vec![0; counter.cells()];
        counter.count(&Chunk::new(bytes, 0, word_size, cpu), &mut table);
        table
    };
    let scalar = of_cpu(Cpu::SCALAR);
    cpus().skip(1).for_each(|cpu| assert!(of_cpu(cpu) == scalar, "{} differs", cpu.backend()));
    scalar
}

/// The tallies that `sampler` makes of `bytes`, in samples of at most `most` points, if it reads them all.
pub fn tallies_of(sampler: &dyn Sampler, bytes: &[u8], most: usize) -> Vec<Tally> {
    let (mut points, mut tallies) = (Vec::new(), vec![Tally::default(); sampler.tallies()]);
    sampler.collect(bytes, &mut points, usize::MAX);
    points.chunks_mut(most).for_each(|sample| sampler.count(sample, &mut Vec::new(), &mut tallies));
    tallies
}

/// The plain histogram of 14 of `bits`, from every fourth one but the last few.
pub fn sliding_windows(bits: &[u64]) -> Vec<u64> {
    let mut table = vec![0; 1 << 14];
    for start in (0..8 * (bits.len() / 8).saturating_sub(3)).step_by(4) {
        table[(0..14).map(|at| (bits[start + at] as usize) << at).sum::<usize>()] += 1;
    }
    table
}

/// The squares of standard scores must have a mean of 1, within five of its standard deviations.
#[track_caller]
pub fn assert_standard(squares: impl Iterator<Item = f64>) {
    let squares: Vec<f64> = squares.collect();
    let (count, sum) = (squares.len() as f64, squares.iter().sum::<f64>());
    assert!(count >= 200.0 && (sum - count).abs() < 5.0 * (2.0 * count).sqrt(), "{sum} of {count}");
}

/// The counts that are not tiny must scatter about their expectations as Poisson variates do.
#[track_caller]
pub fn assert_poisson(counts: impl Iterator<Item = Count>) {
    let square = |Count { hits, expected }| (hits - expected).powi(2) / expected;
    assert_standard(counts.filter(|count| count.expected > 10.0).map(square));
}

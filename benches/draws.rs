//! Criterion benchmarks of every engine and backend, for work on the kernels: `cargo bench --features alloc`.
//! The comparison with other libraries is `make bench`.
#![allow(missing_docs)]

use std::hint::black_box;

use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};
use lanerng::dist::{
    Binomial, Distribution, Exponential, Gamma, Integers, Normal, NormalInverse, Poisson,
};
use lanerng::{Backend, ENGINES, Init, Rng};

fn backends() -> impl Iterator<Item = Backend> {
    Backend::ALL.iter().copied().filter(|backend| backend.is_available())
}

fn engines(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("16 KiB");
    group.throughput(Throughput::Bytes(16384));
    for engine in ENGINES {
        for backend in backends().filter(|&backend| engine.info().kernel_under(backend) == backend)
        {
            let (mut rng, mut out) = (engine.boxed(Init::Seed(1)).unwrap(), vec![0_u64; 2048]);
            rng.set_backend(backend).unwrap();
            group.bench_function(BenchmarkId::new(engine.info().name(), backend), |run| {
                run.iter(|| rng.fill(black_box(&mut out[..])))
            });
        }
    }
}

fn lengths(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("f64");
    for length in [1, 2, 4, 8, 16, 64, 256, 1024, 4096] {
        let (mut rng, mut out) = (<Rng>::new(1), vec![0.0; length]);
        group.throughput(Throughput::Elements(length as u64));
        group.bench_function(BenchmarkId::new("fill", length), |run| {
            run.iter(|| rng.fill(black_box(&mut out[..])))
        });
        group.bench_function(BenchmarkId::new("single", length), |run| {
            run.iter(|| black_box(&mut out).fill_with(|| rng.next_f64()))
        });
    }
}

fn distribution<D: Distribution<Value: Clone + Default>>(
    criterion: &mut Criterion,
    name: &str,
    distribution: &D,
) {
    let mut group = criterion.benchmark_group(name);
    group.throughput(Throughput::Elements(2048));
    for backend in backends() {
        let (mut rng, mut out) = (<Rng>::new(1), vec![D::Value::default(); 2048]);
        rng.set_backend(backend).unwrap();
        group.bench_function(backend.name(), |run| {
            run.iter(|| rng.fill_with(distribution, black_box(&mut out)))
        });
    }
}

fn distributions(criterion: &mut Criterion) {
    distribution(criterion, "normal", &Normal::new(0.0_f64, 1.0).unwrap());
    distribution(criterion, "normal-f32", &Normal::new(0.0_f32, 1.0).unwrap());
    distribution(criterion, "normal-inverse", &NormalInverse::new(0.0_f64, 1.0).unwrap());
    distribution(criterion, "exponential", &Exponential::new(1.0_f64).unwrap());
    distribution(criterion, "gamma", &Gamma::new(2.5_f64, 1.0).unwrap());
    distribution(criterion, "below", &Integers::below(1000_u32).unwrap());
    distribution(criterion, "poisson", &Poisson::new(50.0).unwrap());
    distribution(criterion, "binomial", &Binomial::new(1000, 0.3).unwrap());
}

criterion_group!(benches, engines, lengths, distributions);
criterion_main!(benches);

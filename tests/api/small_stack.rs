//! Boxed generators work on a small thread. `c_tests/small_stack.c` covers every call of the library.

use lanerng::dist::Gamma;
use lanerng::{ENGINES, Init};

#[test]
fn boxed_generators_of_every_engine_fit_32_kib() {
    for engine in ENGINES {
        let work = move || {
            let mut rng = engine.boxed(Init::Seed(1)).unwrap();
            rng.fill_with(&Gamma::new(2.5, 1.0).unwrap(), &mut [0.0_f64; 9]);
            let loaded = engine.boxed(Init::Checkpoint(&rng.checkpoint())).unwrap();
            assert!(loaded.draws_alike(&rng.clone()));
            assert!(!rng.spawn(1).draws_alike(&rng.split()));
        };
        let thread =
            std::thread::Builder::new().name(engine.info().name().into()).stack_size(32 << 10);
        thread.spawn(work).unwrap().join().unwrap();
    }
}

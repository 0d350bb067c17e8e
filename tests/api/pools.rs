//! A pool gives the values of single draws, from where its generator stands.

use lanerng::dist::{Gamma, Poisson, Pool};
use lanerng::{DynRng, Error, Init, find_engine};

use crate::common::seeded;

#[test]
fn a_pool_gives_the_values_of_single_draws_across_a_restart() {
    let poisson = Poisson::new(4.0).unwrap();
    let [mut rng, mut twin] = [(); 2].map(|()| seeded("xoshiro256pp-x8", 1));
    let [mut pool, mut restarted] = [(); 2].map(|()| Pool::<_, 10>::new(poisson));
    (0..23).for_each(|_| assert_eq!(pool.sample(&mut rng), twin.sample(&poisson)));
    assert_eq!(pool.remaining().len(), 7);
    restarted.set_remaining(pool.remaining()).unwrap();
    assert_eq!(restarted.set_remaining(&[0; 11]), Err(Error::MemoryTooSmall));
    let engine = find_engine("xoshiro256pp-x8").unwrap();
    let mut loaded = engine.boxed(Init::Checkpoint(&rng.checkpoint())).unwrap();
    for _ in 0..23 {
        let expected = twin.sample(&poisson);
        assert_eq!([restarted.sample(&mut loaded), pool.sample(&mut rng)], [expected; 2]);
    }
}

#[test]
fn a_pool_drops_what_its_generator_has_left_behind() {
    let gamma = Gamma::new(2.5_f64, 1.0).unwrap();
    let changes: [fn(&mut Box<DynRng>); 6] = [
        |rng| rng.seek(7, 0).unwrap(),
        |rng| rng.rewind_stream(),
        |rng| rng.skip(1_u64).unwrap(),
        |rng| rng.reset(Init::Seed(1)).unwrap(),
        |rng| *rng = seeded("pcg64", 1),
        |rng| *rng = rng.split(),
    ];
    let (mut rng, mut pool) = (seeded("pcg64", 1), Pool::<_, 10>::new(gamma));
    for change in changes.iter().flat_map(|change| [change; 2]) {
        pool.sample(&mut rng);
        change(&mut rng);
        let expected = rng.clone().sample(&gamma);
        assert_eq!(pool.sample(&mut rng), expected);
    }
}

#[test]
fn what_remained_before_a_seek_is_not_served_after_a_restart() {
    let gamma = Gamma::new(2.5_f64, 1.0).unwrap();
    let mut rng = seeded("pcg64", 1);
    let [mut pool, mut restarted] = [(); 2].map(|()| Pool::<_, 10>::new(gamma));
    pool.sample(&mut rng);
    rng.seek(1, 0).unwrap();
    restarted.set_remaining(pool.remaining()).unwrap();
    let mut loaded = seeded("pcg64", 2);
    loaded.reset(Init::Checkpoint(&rng.checkpoint())).unwrap();
    assert_eq!(restarted.sample(&mut loaded), rng.sample(&gamma));
}

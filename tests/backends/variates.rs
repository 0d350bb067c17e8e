//! Variates do not depend on the backend or on how the draws are cut, rejection samplers included.

use lanerng::dist::*;
use lanerng::engine::BLOCK_BYTES;
use lanerng::{Backend, Cpu, DynRng, Init, Rng};
use proptest::prelude::*;

use crate::common::arrays::{RISING, chain, factor_of};
use crate::common::samplers::{self, sampler, vector_sampler};
use crate::common::{check, filled, start};
use crate::cuts::lengths;
use crate::faulty;

pub fn any_mix_of_fills_equals_single_draws(backend: Backend) {
    let all = samplers::all();
    for (name, sampler) in &all {
        // Between its calls come a few stray bytes, a draw from another sampler, or a checkpoint.
        let calls =
            prop::collection::vec((lengths(), any::<bool>(), 0..8_usize, 0..all.len()), 1..6);
        let engines = prop::sample::select(&["xoshiro256pp-x8", "mt19937", "mrg32k3a"][..]);
        check(12, (engines, any::<u64>(), calls), |(engine, seed, calls)| {
            let [mut ours, mut plain] =
                [backend, Backend::Scalar].map(|backend| start(engine, Init::Seed(seed), backend));
            for (count, singly, interruption, other) in calls {
                assert!(
                    sampler(&mut ours, count, singly) == sampler(&mut plain, count, true),
                    "{name} on {engine}"
                );
                match interruption {
                    0 | 1 => assert_eq!(filled::<u8>(&mut ours, 3), filled::<u8>(&mut plain, 3)),
                    2 | 3 => assert_eq!(
                        all[other].1(&mut ours, 1, true),
                        all[other].1(&mut plain, 1, true)
                    ),
                    4 => ours = start(engine, Init::Checkpoint(&ours.checkpoint()), backend),
                    5 => [&mut ours, &mut plain]
                        .into_iter()
                        .for_each(|rng| rng.set_antithetic(!rng.is_antithetic())),
                    _ => {}
                }
            }
            assert!(ours.checkpoint() == plain.checkpoint(), "{name} on {engine} ends elsewhere");
        });
    }
}

/// Single draws use results that were worked out for buffered words. A generator that has just been loaded has none.
pub fn nothing_worked_out_ahead_goes_stale(backend: Backend) {
    let all = samplers::all();
    let engines = prop::sample::select(&["xoshiro256pp-x8", "philox4x32-10"][..]);
    // Two samplers at a time, so that each often meets what it has left itself.
    let pair = [0..all.len(), 0..all.len()];
    let calls = prop::collection::vec((0..2_usize, 1..12_usize, 0..16), 1..20);
    check(600, (engines, pair, calls), |(engine, pair, calls)| {
        let mut rng = start(engine, Init::Seed(1), backend);
        for (which, count, interruption) in calls {
            let (name, sampler) = &all[pair[which]];
            let mut loaded = start(engine, Init::Checkpoint(&rng.checkpoint()), Backend::Scalar);
            assert!(
                sampler(&mut rng, count, true) == sampler(&mut loaded, count, false),
                "{name} on {engine}"
            );
            match interruption {
                0 => rng.set_antithetic(!rng.is_antithetic()),
                1 => rng.next_substream().unwrap(),
                2 => rng.skip_streams(1, 0).unwrap(),
                // These two come back to the same place in another block.
                3 => drop(filled::<u8>(&mut rng, BLOCK_BYTES)),
                4 => rng.skip(BLOCK_BYTES as u64).unwrap(),
                5 => drop(filled::<u8>(&mut rng, 4)),
                _ => {}
            }
        }
    });
}

pub fn quantiles_of_an_array_are_those_of_single_calls(backend: Backend) {
    let mut rng = <Rng>::new(1);
    // A third are any float below 1, which is mostly in the far tail.
    let probability = |index: usize| match index % 3 {
        0 => f64::from_bits(1 + rng.next_u64() % (1_f64.to_bits() - 1)),
        _ => rng.sample(&OpenUnit::new()),
    };
    let mut values: Vec<f64> = (0..1003).map(probability).chain([0.5, 2_f64.powi(-65)]).collect();
    let expected: Vec<f64> = values.iter().map(|&p| normal_quantile(p).unwrap()).collect();
    normal_quantiles_on(Cpu::new(backend).unwrap(), &mut values).unwrap();
    assert_eq!(values, expected);
}

pub fn stuck_sources_end_alike(backend: Backend) {
    for (name, sampler) in samplers::all() {
        for (fault, [mut bulk, mut single]) in faulty::twins(backend) {
            assert!(
                sampler(&mut bulk, 150, false) == sampler(&mut single, 150, true),
                "{name} on {fault}"
            );
            assert!((&bulk as &DynRng).checkpoint() == single.checkpoint(), "{name} on {fault}");
        }
    }
}

/// Single draws foresee where a loop will draw next. Its steps here repeat, and now and then one is left out.
pub fn loops_of_several_distributions_are_as_on_scalars(backend: Backend) {
    let mut all = samplers::all();
    all.push(("f64", Box::new(|rng, _, _| vec![rng.next_f64().to_bits()])));
    all.push(("u32", Box::new(|rng, _, _| vec![rng.next_u32().into()])));
    let usual = ["normal", "exponential", "gamma", "poisson", "f64", "u32"];
    let is_usual = |&index: &usize| usual.iter().any(|prefix| all[index].0.starts_with(prefix));
    let choice = prop_oneof![3 => prop::sample::select((0..all.len()).filter(is_usual).collect::<Vec<_>>()), 1 => 0..all.len()];
    let engines = prop::sample::select(&["xoshiro256pp-x8", "mt19937", "mrg32k3a"][..]);
    check(
        300,
        (engines, any::<bool>(), prop::collection::vec(choice, 1..6), 2..200_usize),
        |(engine, is_antithetic, body, period)| {
            let [mut ours, mut plain] =
                [backend, Backend::Scalar].map(|backend| start(engine, Init::Seed(1), backend));
            ours.set_antithetic(is_antithetic);
            plain.set_antithetic(is_antithetic);
            for (step, &index) in
                body.iter().cycle().take(400).enumerate().filter(|(step, _)| step % period != 1)
            {
                let (name, sampler) = &all[index];
                assert!(
                    sampler(&mut ours, 1, true) == sampler(&mut plain, 1, true),
                    "{name} on {engine}, step {step}"
                );
            }
            assert!(ours.checkpoint() == plain.checkpoint());
        },
    );
}

/// Attempts are made ahead for a distribution that is drawn repeatedly. They must not serve one with other parameters.
pub fn attempts_made_ahead_belong_to_their_parameters(backend: Backend) {
    let kinds = [
        [50.0, 51.0].map(|mean| sampler(Poisson::new(mean).unwrap())),
        [(1000, 0.3), (1000, 0.7)].map(|(trials, p)| sampler(Binomial::new(trials, p).unwrap())),
        [(0.0, 4.0), (1.0, 4.0)].map(|(mean, kappa)| sampler(VonMises::new(mean, kappa).unwrap())),
    ];
    let all = kinds.as_flattened();
    check(100, prop::collection::vec((0..all.len(), 1..40_usize), 1..20), |runs| {
        let [mut ours, mut plain] = [backend, Backend::Scalar]
            .map(|backend| start("xoshiro256pp-x8", Init::Seed(1), backend));
        for (which, count) in runs {
            assert!(all[which](&mut ours, count, true) == all[which](&mut plain, count, true));
        }
    });
}

/// A fill estimates the count, and must see when that is in doubt. So `p` is aimed to put one within a few floats of a
/// whole number.
pub fn geometric_counts_are_exact_beside_a_whole_number(backend: Backend) {
    let mut below = 0;
    for seed in 0..2000 {
        let [mut ours, mut plain] =
            [backend, Backend::Scalar].map(|backend| start("sfc64", Init::Seed(seed), backend));
        let (mut exponentials, place, whole) = ([0.0_f64; 70], seed as usize % 70, 1 + seed % 23);
        start("sfc64", Init::Seed(seed), backend)
            .fill_with(&Exponential::new(1.0).unwrap(), &mut exponentials);
        let aimed = -libm::expm1(-exponentials[place] / whole as f64);
        let geometric =
            sampler(Geometric::new(f64::from_bits(aimed.to_bits() + seed % 9 - 4)).unwrap());
        let counts = geometric(&mut ours, 70, false);
        assert_eq!(counts, geometric(&mut plain, 70, true), "seed {seed}");
        assert!((whole - 1..=whole).contains(&counts[place]), "seed {seed} misses");
        below += whole - counts[place];
    }
    assert!((400..1600).contains(&below), "{below}");
}

/// Fills of the multivariate normal change their method with the dimension and the number of vectors.
pub fn correlated_vectors_have_the_same_sums_in_any_dimension(backend: Backend) {
    for dimension in (1..20).chain([31, 32, 33, 63, 64, 65, 100, 255, 256, 257, 520]) {
        let factor = factor_of(&chain(dimension)).leak();
        let normal =
            vector_sampler(MultivariateNormal::from_factor(&RISING[..dimension], factor).unwrap());
        let [mut ours, mut plain] =
            [backend, Backend::Scalar].map(|backend| start("sfc64", Init::Seed(1), backend));
        for vectors in [2, 7, 8, 16, 37, 2100 / dimension] {
            let count = vectors * dimension;
            assert!(
                normal(&mut ours, count, false) == normal(&mut plain, count, true),
                "{vectors} of {dimension}"
            );
        }
    }
}

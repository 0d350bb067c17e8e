//! Antithetic mode negates each normal, and so mirrors what is made of normals.

use lanerng::dist::{Gamma, LogNormal, MultivariateNormal, Normal};
use lanerng::{Backend, DynRng};

use crate::common::seeded;

fn plain_and_mirrored(engine: &str) -> [Box<DynRng>; 2] {
    let [plain, mut mirrored] = [(); 2].map(|()| seeded(engine, 3));
    mirrored.set_antithetic(true);
    [plain, mirrored]
}

/// Fills of odd and even lengths and runs of single draws, in both precisions.
fn normals(rng: &mut DynRng) -> Vec<f64> {
    let (wide, narrow) = (Normal::new(0.0_f64, 1.0).unwrap(), Normal::new(0.0_f32, 1.0).unwrap());
    let mut all = Vec::new();
    for length in [1, 40, 3001, 7] {
        let (mut doubles, mut floats) = (vec![0.0; length], vec![0.0; length]);
        rng.fill_with(&wide, &mut doubles);
        rng.fill_with(&narrow, &mut floats);
        doubles.extend((0..length).map(|_| rng.sample(&wide)));
        floats.extend((0..length).map(|_| rng.sample(&narrow)));
        all.extend(doubles.into_iter().chain(floats.into_iter().map(f64::from)));
    }
    all
}

#[test]
fn each_normal_is_negated() {
    for backend in Backend::ALL.iter().filter(|backend| backend.is_available()) {
        for engine in ["xoshiro256pp-x8", "philox4x32-10", "mrg32k3a"] {
            let [mut plain, mut mirrored] = plain_and_mirrored(engine);
            mirrored.set_backend(*backend).unwrap();
            let negated: Vec<f64> = normals(&mut plain).iter().map(|z| -z).collect();
            assert!(normals(&mut mirrored) == negated, "{engine} on {backend}");
        }
    }
}

#[test]
fn a_copy_stays_in_step_when_it_is_mirrored_between_the_two_of_a_pair() {
    let normal = Normal::new(0.0_f64, 1.0).unwrap();
    let mut plain = seeded("pcg64", 3);
    plain.sample(&normal);
    let mut copy = plain.clone();
    for (antithetic, sign) in [(true, -1.0), (false, 1.0)] {
        copy.set_antithetic(antithetic);
        (0..4).for_each(|_| assert_eq!(copy.sample(&normal), sign * plain.sample(&normal)));
    }
}

/// Normals and gammas that take turns share their work, unless the mode is antithetic.
#[test]
fn normals_between_gammas_are_negated_too() {
    let (normal, gamma) = (Normal::new(0.0_f64, 1.0).unwrap(), Gamma::new(3.0_f64, 1.0).unwrap());
    let [_, mut mirrored] = plain_and_mirrored("xoshiro256pp-x8");
    for _ in 0..500 {
        mirrored.sample(&gamma);
        let mut plain = mirrored.clone();
        plain.set_antithetic(false);
        assert_eq!(mirrored.sample(&normal), -plain.sample(&normal));
    }
}

#[test]
fn lognormals_and_vectors_are_mirrored_about_their_centres() {
    let lognormal = LogNormal::new(0.0_f64, 1.0).unwrap();
    let vector = MultivariateNormal::from_factor(&[0.0; 2], &[2.0, 0.0, 0.6, 0.8]).unwrap();
    let [plain, mirrored] = plain_and_mirrored("mt19937").map(|mut rng| {
        let (mut positive, mut points) = ([0.0; 101], [0.0; 200]);
        rng.fill_with(&lognormal, &mut positive);
        rng.fill_vectors(&vector, &mut points).unwrap();
        (positive, points)
    });
    assert!(plain.0.iter().zip(mirrored.0).all(|(x, y)| (x * y - 1.0).abs() < 1e-14));
    assert_eq!(plain.1.map(|x| -x), mirrored.1);
}

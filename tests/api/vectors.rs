//! What the components of a vector do together, and the arrays that are refused. Each component alone is in `lab/tests`.

use std::collections::HashMap;
use std::f64::consts::PI;

use lanerng::dist::*;
use lanerng::{Error, Key};

use crate::common::arrays::{RISING, chain, factor_of};
use crate::common::samplers::{sampler, vector_sampler};
use crate::common::seeded;
use crate::distributions::{assert_even, from_any_source};

fn vectors<D: VectorDistribution<Component: Default>>(
    distribution: Result<D, Error>,
    count: usize,
) -> Vec<Vec<D::Component>> {
    let distribution = distribution.unwrap();
    let mut values = vec![D::Component::default(); count * distribution.dimension()];
    seeded("xoshiro256pp-x8", 1).fill_vectors(&distribution, &mut values).unwrap();
    values.chunks(distribution.dimension()).map(<[_]>::to_vec).collect()
}

/// Vectors from a good source and from stuck ones.
fn reals_from_any_source<D: VectorDistribution<Component = f64> + 'static>(
    distribution: Result<D, Error>,
) -> Vec<Vec<f64>> {
    let distribution = distribution.unwrap();
    let dimension = distribution.dimension();
    let values: Vec<f64> =
        from_any_source(&vector_sampler(distribution)).into_iter().map(f64::from_bits).collect();
    values.chunks(dimension).map(<[_]>::to_vec).collect()
}

fn length(vector: &[f64]) -> f64 {
    vector.iter().map(|x| x * x).sum::<f64>().sqrt()
}

/// Which of `cells` equal parts of [0, 1] holds `u`.
fn cell(u: f64, cells: usize) -> usize {
    ((u * cells as f64) as usize).min(cells - 1)
}

fn orthant(vector: &[f64]) -> Vec<bool> {
    vector.iter().take(4).map(|&x| x > 0.0).collect()
}

#[test]
fn points_lie_on_the_sphere_or_in_the_ball() {
    for dimension in (1..8).chain([62, 63, 64, 65, 700]) {
        for point in reals_from_any_source(Spherical::on_sphere(dimension)) {
            assert!(
                (length(&point) - 1.0).abs() < 4e-16 * (dimension as f64).sqrt().max(2.0),
                "{point:?}"
            );
        }
        assert!(
            reals_from_any_source(Spherical::in_ball(dimension))
                .iter()
                .all(|point| length(point) < 1.0 + 1e-15)
        );
        for point in vectors(Spherical::<f32>::on_sphere(dimension), 200) {
            assert!(
                (length(&point.into_iter().map(f64::from).collect::<Vec<_>>()) - 1.0).abs() < 4e-7
            );
        }
    }
}

/// The volume within a point of a ball is uniform, whatever its orthant.
fn assert_fills_the_ball(points: Vec<Vec<f64>>) {
    let (dimension, orthants) = (points[0].len(), 1 << points[0].len().min(4));
    assert_even(
        points.iter().map(|point| (cell(length(point).powi(dimension as i32), 10), orthant(point))),
        10 * orthants,
    );
}

#[test]
fn balls_are_filled_evenly() {
    for dimension in [1, 2, 3, 4, 7, 63] {
        assert_fills_the_ball(vectors(Spherical::in_ball(dimension), 80_000));
    }
}

#[test]
#[should_panic(expected = "uneven")]
fn part_of_a_larger_ball_is_not() {
    assert_fills_the_ball(
        vectors(Spherical::in_ball(4), 80_000)
            .into_iter()
            .map(|point| point[..3].to_vec())
            .collect(),
    );
}

#[test]
fn a_rotation_has_the_angle_of_haars_measure_and_turns_an_axis_anywhere() {
    let outcome = |q: Vec<f64>| {
        let angle = 2.0 * q[0].abs().acos();
        let height_of_turned_axis = 1.0 - 2.0 * (q[1] * q[1] + q[3] * q[3]);
        (cell((angle - angle.sin()) / PI, 20), cell((1.0 + height_of_turned_axis) / 2.0, 20))
    };
    let (angles, heights): (Vec<_>, Vec<_>) =
        vectors(Ok(Spherical::rotation()), 200_000).into_iter().map(outcome).unzip();
    assert_even(angles.into_iter(), 20);
    assert_even(heights.into_iter(), 20);
}

/// `matrix` has rows of `columns` entries. The result is its product with its transpose.
fn gram(matrix: &[f64], columns: usize) -> Vec<f64> {
    let rows = || matrix.chunks(columns);
    rows()
        .flat_map(|left| rows().map(move |right| left.iter().zip(right).map(|(a, b)| a * b).sum()))
        .collect()
}

#[test]
fn the_factor_of_a_definite_covariance_is_choleskys() {
    let covariance = [4.0, 12.0, -16.0, 12.0, 37.0, -43.0, -16.0, -43.0, 98.0];
    assert_eq!(factor_of(&covariance), [2.0, 0.0, 0.0, 6.0, 1.0, 0.0, -8.0, 5.0, 3.0]);
    // A chain is an autoregression, whose factor is known.
    for (at, entry) in factor_of(&chain(40)).into_iter().enumerate() {
        let (row, column) = ((at / 40) as i32, (at % 40) as i32);
        let exact = if column > row {
            0.0
        } else {
            0.5_f64.powi(row - column) * if column == 0 { 1.0 } else { 0.75_f64.sqrt() }
        };
        assert!((entry - exact).abs() <= 1e-15 * exact, "row {row}, column {column}");
    }
}

#[test]
fn singular_covariances_are_factored_in_any_units() {
    let rng = &mut *seeded("pcg64", 2);
    for turn in 0..400 {
        let (dimension, rank) = (1 + turn % 37, 1 + turn % 11);
        let mut loadings = vec![0.0; dimension * rank];
        rng.fill_with(&Normal::new(0.0, 1.0).unwrap(), &mut loadings);
        // A first corner that is nearly singular, a constant, and units from 1e-100 to 1e100.
        for column in (0..rank).filter(|_| dimension > 1 && turn % 2 == 0) {
            loadings[rank + column] = loadings[column] + 1e-7 * loadings[rank + column];
        }
        for (row, entries) in loadings.chunks_mut(rank).enumerate() {
            let unit = if row == 5 { 0.0 } else { 10_f64.powf(200.0 * rng.next_f64() - 100.0) };
            entries.iter_mut().for_each(|entry| *entry *= unit);
        }
        let covariance = gram(&loadings, rank);
        let (factor, sd) =
            (factor_of(&covariance), |index: usize| covariance[index * (dimension + 1)].sqrt());
        for (at, found) in gram(&factor, dimension).into_iter().enumerate() {
            assert!(
                (found - covariance[at]).abs() <= 1e-12 * sd(at / dimension) * sd(at % dimension),
                "turn {turn}"
            );
        }
    }
    let sum_of_two = [1.0, 1.0, 2.0, 1.0, 5.0, 6.0, 2.0, 6.0, 8.0];
    for point in
        vectors(MultivariateNormal::from_covariance(&[0.0; 3], &sum_of_two, &mut [0.0; 9]), 100)
    {
        assert!((point[0] + point[1] - point[2]).abs() < 1e-14 && point[2] != 0.0, "{point:?}");
    }
    assert_eq!(
        vectors(MultivariateNormal::from_covariance(&[3.0, 4.0], &[0.0; 4], &mut [1.0; 4]), 1),
        [[3.0, 4.0]]
    );
}

fn assert_product_is_within(error: f64, factor: &[f64], matrix: &[f64]) {
    for (found, wanted) in gram(factor, matrix.len().isqrt()).iter().zip(matrix) {
        assert!((found - wanted).abs() <= error, "{found} for {wanted}");
    }
}

/// The covariance of a smooth process at 30 points, given every `step`-th one with this variance of `noise`.
fn posterior(step: usize, noise: f64) -> Vec<f64> {
    const POINTS: usize = 30;
    let prior = |at: usize| (-0.02 * ((at / POINTS).abs_diff(at % POINTS) as f64).powi(2)).exp();
    let mut matrix: Vec<f64> = (0..POINTS * POINTS).map(prior).collect();
    for seen in (0..POINTS).step_by(step) {
        let row = matrix[seen * POINTS..][..POINTS].to_vec();
        for (at, entry) in matrix.iter_mut().enumerate() {
            *entry -= row[at / POINTS] / (row[seen] + noise) * row[at % POINTS];
        }
    }
    matrix
}

#[test]
fn covariances_that_are_right_to_rounding_are_factored() {
    for (step, noise) in [(7, 0.0), (5, 1e-10), (2, 1e-6), (1, 1e-10)] {
        for unit in [1e-40, 1.0, 1e4] {
            let matrix: Vec<f64> =
                posterior(step, noise).iter().map(|entry| entry * unit).collect();
            assert_product_is_within(1e-12 * unit, &factor_of(&matrix), &matrix);
        }
    }
    let (barely, only_errors) = (1.0 + 1e-8_f64, [0.0, 2e-16, 1e-16, -2e-16]);
    for matrix in
        [[1.0, barely, barely, 1.0], [2.0, 1.0, barely, 2.0], [0.0, 1e-9, 1e-9, 1.0], only_errors]
    {
        assert_product_is_within(2e-8 * matrix[3].abs() + 1e-15, &factor_of(&matrix), &matrix);
    }
    // A variable in tiny units keeps its variance beside the errors of others.
    assert_eq!(factor_of(&[1.0, 0.0, 0.0, 0.0, -1e-16, 0.0, 0.0, 0.0, 1e-40])[7], 1e-20);
}

#[test]
fn a_negative_eigenvalue_of_any_matrix_counts_by_its_size() {
    // The eigenvalues are 9, -18 and 27, for the vectors (1, 2, 2), (2, 1, -2) and (2, -2, 1).
    let (matrix, mut factor) = ([5.0, -14.0, 16.0, -14.0, 14.0, 2.0, 16.0, 2.0, -1.0], [0.0; 9]);
    assert_eq!(factor_any_matrix(&matrix, &mut factor), Ok(false));
    assert_product_is_within(1e-13, &factor, &[21.0, -6.0, 0.0, -6.0, 18.0, -6.0, 0.0, -6.0, 15.0]);
    assert_eq!(factor_any_matrix(&chain(3), &mut factor), Ok(true));
    assert_eq!(factor[..], factor_of(&chain(3)));
}

#[test]
fn a_multivariate_normal_is_its_mean_plus_the_factor_times_the_generators_normals() {
    for dimension in [1, 3, 17, 64, 65, 260] {
        let (mean, mut normals) = (&RISING[..dimension], vec![0.0; 11 * dimension]);
        seeded("xoshiro256pp-x8", 1).fill_with(&Normal::new(0.0, 1.0).unwrap(), &mut normals);
        let square: Vec<f64> = RISING[..dimension * dimension].iter().map(|x| x.sin()).collect();
        for factor in [factor_of(&chain(dimension)), square] {
            let points = vectors(MultivariateNormal::from_factor(mean, &factor), 11);
            for (point, normals) in points.iter().zip(normals.chunks(dimension)) {
                for ((found, mean), row) in point.iter().zip(mean).zip(factor.chunks(dimension)) {
                    let exact =
                        mean + row.iter().zip(normals).map(|(entry, z)| entry * z).sum::<f64>();
                    assert!((found - exact).abs() < 1e-12, "{dimension} dimensions");
                }
            }
        }
    }
}

#[test]
fn shares_and_counts_add_up() {
    const SHAPES: [&[f64]; 6] = [
        &[7.0],
        &[1e-5; 4],
        &[5e-324, 1e-310],
        &[1e-300, 1e279, 1.0],
        &[1e279; 3],
        &[0.5, 2.0, 1e-3],
    ];
    for shapes in SHAPES {
        for shares in reals_from_any_source(Dirichlet::new(shapes)) {
            let are_shares = shares.iter().all(|&share| share > 0.0 && share <= 1.0);
            assert!(
                are_shares && (shares.iter().sum::<f64>() - 1.0).abs() < 1e-15,
                "{shares:?} for {shapes:?}"
            );
        }
    }
    const WEIGHTS: [&[f64]; 5] = [
        &[2.0],
        &[0.0, 1.0, 0.0, 3.0, -0.0],
        &[5e-324, 0.0, 5e-324],
        &[f64::MAX; 6],
        &[1e-300, 1e300],
    ];
    for (weights, trials) in WEIGHTS
        .into_iter()
        .flat_map(|weights| [0, 1, 32, 33, 128, 129, u64::MAX].map(|n| (weights, n)))
    {
        for counts in from_any_source(&vector_sampler(Multinomial::new(trials, weights).unwrap()))
            .chunks(weights.len())
        {
            assert_eq!(counts.iter().sum::<u64>(), trials, "{weights:?}");
            assert!(
                counts.iter().zip(weights).all(|(&count, &weight)| count == 0 || weight > 0.0),
                "{counts:?}"
            );
        }
    }
}

/// How many standard deviations the worst frequency is from its exact `probability`.
fn worst_deviation<T: std::hash::Hash + Eq>(
    outcomes: Vec<T>,
    probability: impl Fn(&T) -> f64,
) -> f64 {
    let (n, mut counts) = (outcomes.len() as f64, HashMap::new());
    outcomes.into_iter().for_each(|outcome| *counts.entry(outcome).or_insert(0.0) += 1.0);
    let deviation = |(outcome, count): (&T, &f64)| {
        (count - n * probability(outcome)).abs() / (n * probability(outcome)).max(20.0).sqrt()
    };
    counts.iter().map(deviation).fold(0.0, f64::max)
}

#[test]
fn multinomial_counts_have_their_joint_probabilities() {
    let factorial = |n: u64| (1..=n).map(|k| k as f64).product::<f64>();
    // By single trials, and by binomials.
    for trials in [12, 65] {
        let probability = |counts: &Vec<u64>| {
            let terms = counts
                .iter()
                .zip([0.1_f64, 0.7, 0.2])
                .map(|(&count, p)| p.powi(count as i32) / factorial(count));
            factorial(trials) * terms.product::<f64>()
        };
        assert!(
            worst_deviation(
                vectors(Multinomial::new(trials, &[1.0, 7.0, 2.0]), 200_000),
                probability
            ) < 5.0
        );
        assert!(
            worst_deviation(
                vectors(Multinomial::new(trials, &[1.0, 7.0, 2.1]), 200_000),
                probability
            ) > 5.0
        );
    }
}

#[test]
fn multivariate_hypergeometric_counts_have_their_joint_probabilities() {
    let choose =
        |n: u64, k: u64| (0..k).map(|i| (n as f64 - i as f64) / (i + 1) as f64).product::<f64>();
    // By inversion, and by rejection.
    for (draws, colours, wrong) in
        [(9, [5, 12, 7], [5, 11, 8]), (400, [3, 400, 397], [4, 400, 396])]
    {
        let probability = |counts: &Vec<u64>| {
            let ways: f64 =
                counts.iter().zip(colours).map(|(&count, items)| choose(items, count)).product();
            ways / choose(colours.iter().sum(), draws)
        };
        let deviation = |colours: &[u64]| {
            worst_deviation(
                vectors(MultivariateHypergeometric::new(draws, colours), 200_000),
                probability,
            )
        };
        assert!(deviation(&colours) < 5.0 && deviation(&wrong) > 5.0, "{draws}");
    }
}

/// A fill draws the words of many vectors at once, and their trials end anywhere in a register.
#[test]
fn a_multinomial_fill_equals_single_draws_for_any_few_trials() {
    for trials in 0..=130 {
        let distribution = Multinomial::new(trials, &[1.0, 7.0, 0.0, 2.0, 3.0]).unwrap();
        let mut rng = seeded("xoshiro256pp-x8", 1);
        for filled in vectors(Ok(distribution), 300) {
            let mut single = [0; 5];
            rng.fill_vectors(&distribution, &mut single).unwrap();
            assert_eq!(filled, single, "{trials} trials");
        }
    }
}

#[test]
fn a_weighted_sample_has_the_probabilities_of_drawing_in_turn() {
    const WEIGHTS: [f64; 6] = [1.0, 0.0, 6.0, 3.0, 0.5, 2.0];
    let probability = |indices: &Vec<usize>| {
        let mut left: f64 = WEIGHTS.iter().sum();
        indices.iter().fold(1.0, |product, &index| {
            left -= WEIGHTS[index];
            product * WEIGHTS[index] / (left + WEIGHTS[index])
        })
    };
    let samples = |weights: &[f64], size| -> Vec<Vec<usize>> {
        let samples = vectors(WeightedSample::new(weights, size), 100_000);
        assert!(samples.iter().all(|picks| picks.is_sorted_by(|a, b| a.score > b.score && weights[b.index] > 0.0)));
        samples.iter().map(|picks| picks.iter().map(|pick| pick.index).collect()).collect()
    };
    for (size, unit) in [(1, 1.0), (2, 1e-320), (3, 1e307), (5, 1.0)] {
        assert!(
            worst_deviation(samples(&WEIGHTS.map(|weight| weight * unit), size), probability) < 5.0,
            "{size}"
        );
    }
    assert!(worst_deviation(samples(&[1.0, 0.0, 6.0, 3.3, 0.5, 2.0], 2), probability) > 5.0);
    // A sample is the front of a larger one from the same words, across the pieces of a long list too.
    let [some, all] =
        [37, 999].map(|size| vectors(WeightedSample::new(&RISING[..1000], size), 1).remove(0));
    assert_eq!(some, all[..37]);
    assert_even(all.iter().map(|pick| pick.index), 999);
}

#[test]
fn a_piecewise_variate_is_never_the_last_edge() {
    for edges in [[-1.0, 0.0], [1.0, 1.0_f64.next_up()], [-1e308, 7e307], [0.0, 5e-324]] {
        for densities in [[1.0, 1.0], [0.0, 1e308], [5e-324, 0.0]] {
            let density =
                Piecewise::linear(&edges, &densities, Box::leak(Box::new([Piece::default()])))
                    .unwrap();
            let values = from_any_source(&sampler(density)).into_iter().map(f64::from_bits);
            assert!(
                values.into_iter().all(|x| (edges[0]..edges[1]).contains(&x)),
                "{edges:?}, {densities:?}"
            );
        }
    }
}

#[test]
fn bad_arrays_name_the_cause() {
    let (nan, rng) = (f64::NAN, &mut *seeded("pcg64", 1));
    let factored =
        |covariance: &[f64]| factor_covariance(covariance, &mut vec![0.0; covariance.len()]);
    assert_eq!(factored(&[]), Err(Error::BadDimension));
    assert_eq!(factored(&[1.0, 0.0, 1.0]), Err(Error::MismatchedLengths));
    assert_eq!(factored(&[1.0, nan, 0.0, 1.0]), Err(Error::BadMatrix));
    assert_eq!(factored(&[1.0, 0.5, 0.500_001, 1.0]), Err(Error::NotSymmetric));
    let (barely, pairs_alone_are_fine) =
        (1.0 + 1e-7, [1.0, 0.9, -0.9, 0.9, 1.0, 0.9, -0.9, 0.9, 1.0]);
    for covariance in [
        &[-1e-300][..],
        &[1.0, barely, barely, 1.0],
        &[0.0, 1e-3, 1e-3, 1.0],
        &[1e-300, 1e300, 1e300, 1.0],
        &[1e-12, 2e-12, 2e-12, 1e-12],
        &[1e16, 0.0, 0.0, -1e-3],
        &pairs_alone_are_fine,
    ] {
        assert_eq!(factored(covariance), Err(Error::NotPositiveSemiDefinite), "{covariance:?}");
    }
    assert_eq!(MultivariateNormal::from_factor(&[nan], &[1.0]).unwrap_err(), Error::BadMean);
    assert_eq!(MultivariateNormal::from_factor(&[0.0], &[1e300]).unwrap_err(), Error::Overflow);
    assert_eq!(Spherical::<f64>::in_ball(0).unwrap_err(), Error::BadDimension);
    assert_eq!(
        rng.fill_vectors(&Spherical::rotation(), &mut [0.0; 6]),
        Err(Error::MismatchedLengths)
    );
    assert_eq!(WeightedSample::new(&[1.0, 0.0, 2.0], 3).unwrap_err(), Error::TooFewWeights);
    let table = &mut [Piece::default(); 2];
    for bad in [-1.0, nan, f64::INFINITY] {
        assert_eq!(Dirichlet::new(&[1.0, bad]).unwrap_err(), Error::BadShape);
        assert_eq!(Multinomial::new(1, &[1.0, bad]).unwrap_err(), Error::BadProbabilities);
        assert_eq!(WeightedSample::new(&[1.0, bad], 1).unwrap_err(), Error::BadWeights);
        assert_eq!(Piecewise::constant(&[0.0, bad], &[1.0], table).unwrap_err(), Error::BadEdges);
        assert_eq!(
            Piecewise::linear(&[0.0, 1.0], &[1.0, bad], table).unwrap_err(),
            Error::BadWeights
        );
    }
    assert_eq!(Dirichlet::new(&[1.0, 0.0]).unwrap_err(), Error::BadShape);
    assert_eq!(Multinomial::new(1, &[0.0, 0.0]).unwrap_err(), Error::BadProbabilities);
    assert_eq!(
        Piecewise::constant(&[0.0, 1.0], &[1.0, 1.0], table).unwrap_err(),
        Error::MismatchedLengths
    );
    assert!(rng.draws_alike(&seeded("pcg64", 1)));
}

#[test]
fn a_batch_of_vectors_names_the_first_bad_element_and_writes_nothing() {
    let (batch, mut out) = (Key::new(1).batch(0..3), [0.0; 6]);
    let refusal =
        batch.vectors_by(|index| Dirichlet::new(&RISING[2 - index..][..2]), &mut out).unwrap_err();
    assert_eq!((refusal.error, refusal.element), (Error::BadShape, Some(2)));
    let uneven = batch.vectors_by(|index| Dirichlet::new(&RISING[1..][..2 + index / 2]), &mut out);
    assert_eq!(uneven.unwrap_err().error, Error::MismatchedLengths);
    let too_long = batch.width(1 << 16).vectors(&Spherical::on_sphere(257).unwrap(), &mut out);
    assert_eq!((too_long.unwrap_err().error, out), (Error::TooManyValues, [0.0; 6]));
}

#[test]
fn threads_change_no_vector() {
    let [mut one, mut three] = [(); 2].map(|()| vec![0.0_f32; 300_000]);
    let (batch, sphere) = (Key::new(1).batch(0..100_000), Spherical::on_sphere(3).unwrap());
    batch.vectors(&sphere, &mut one).unwrap();
    batch.threads(3).vectors(&sphere, &mut three).unwrap();
    assert!(one == three);
}

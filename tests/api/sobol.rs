//! What theory promises of scrambled Sobol' points, and what they refuse.

use lanerng::dist::normal_quantile;
use lanerng::quasi::{Directions, Sobol};
use lanerng::{Error, Key};

fn scrambled(dimension: usize, key: Key, first: u64, count: usize) -> Vec<f64> {
    let mut points = vec![0.0; count * dimension];
    Sobol::new(dimension, key).unwrap().uniform(first, &mut points).unwrap();
    points
}

fn random(dimension: usize, key: Key, count: usize) -> Vec<f64> {
    let mut points = vec![0.0; count * dimension];
    key.batch(0..count as u64).width(dimension).fill(&mut points).unwrap();
    points
}

/// How many points lie in each box that has these numbers of bits of two coordinates.
fn boxes(points: &[f64], dimension: usize, sides: [(usize, u32); 2]) -> Vec<u32> {
    let mut counts = vec![0; 1 << (sides[0].1 + sides[1].1)];
    for point in points.chunks(dimension) {
        let [row, column] = sides.map(|(at, bits)| (point[at] * f64::from(1 << bits)) as usize);
        counts[row << sides[1].1 | column] += 1;
    }
    counts
}

/// Whether 2^10 points are a (t, 10, 2)-net in two of their coordinates.
fn is_net(points: &[f64], dimension: usize, [first, second]: [usize; 2], t: u32) -> bool {
    (0..=10 - t).all(|bits| {
        let counts = boxes(points, dimension, [(first, bits), (second, 10 - t - bits)]);
        counts.iter().all(|&count| count == 1 << t)
    })
}

#[test]
fn scrambled_points_keep_the_net_property() {
    // Sobol's bound on t is the sum, over the coordinates, of the degree of the polynomial less 1.
    const EXCESS: [u32; 7] = [0, 0, 1, 2, 2, 3, 3];
    for (seed, first) in [(1, 0), (2, 1024), (3, Sobol::POINTS - 1024)] {
        let points = scrambled(300, Key::new(seed), first, 1024);
        for (a, b) in (0..7).flat_map(|a| (0..a).map(move |b| (a, b))) {
            assert!(is_net(&points, 300, [a, b], EXCESS[a] + EXCESS[b]), "{a} and {b}");
        }
        assert!((0..300).all(|at| boxes(&points, 300, [(at, 10), (0, 0)]) == [1; 1024]));
    }
    assert!(!is_net(&random(2, Key::new(1), 1024), 2, [0, 1], 6));
    // Nor are points that leave out point 0.
    assert!(!is_net(&scrambled(2, Key::new(1), 1, 1024), 2, [0, 1], 0));
}

#[test]
fn each_point_is_uniform_over_keys() {
    const KEYS: u64 = 4096;
    // Chi-squared with 63 degrees of freedom leaves this range once in 10^5 times.
    let fits = |pairs: &[f64]| {
        let counts = boxes(pairs, 2, [(0, 3), (1, 3)]);
        let squares = counts.iter().map(|&count| (f64::from(count) - 64.0).powi(2) / 64.0);
        (24.0..127.0).contains(&squares.sum::<f64>())
    };
    let tables: Vec<_> = (0..KEYS).map(|n| Sobol::new(2, Key::new(5).child(n)).unwrap()).collect();
    let over_keys = |index: u64| {
        let mut pairs = vec![0.0_f64; 2 * tables.len()];
        tables
            .iter()
            .zip(pairs.chunks_mut(2))
            .for_each(|(sobol, pair)| sobol.uniform(index, pair).unwrap());
        pairs
    };
    for index in [0, 1, 77, Sobol::POINTS - 1] {
        // The highest digits, some in the middle, and the lowest.
        for digits in [0, 14, 29] {
            let later = over_keys(index)
                .iter()
                .map(|u| (u * f64::from(1 << digits)).fract())
                .collect::<Vec<_>>();
            assert!(fits(&later), "point {index}, after {digits} digits");
        }
    }
    // Two points of one sequence are not independent.
    let both: Vec<f64> = over_keys(0)
        .chunks(2)
        .zip(over_keys(1).chunks(2))
        .flat_map(|(a, b)| [a[0], b[0]])
        .collect();
    assert!(!fits(&both));
}

#[test]
fn the_error_of_a_smooth_integral_falls_at_the_rate_of_theory() {
    // The mean square error goes as n^-3 log n here (Owen, 1997), as n^-2 with only a shift, and as 1/n with random points.
    // Rare keys carry that mean under a linear scramble, so it takes many keys and few points.
    let rate = |points_of: &dyn Fn(Key, usize) -> Vec<f64>| {
        let mean_square = |count: usize| {
            let errors = (0..3000).map(|n| {
                let points = points_of(Key::new(9).child(n), count);
                let sum: f64 = points.chunks(2).map(|x| x[1] * (x[0] * x[1]).exp()).sum();
                sum / count as f64 - (std::f64::consts::E - 2.0)
            });
            errors.map(|error| error * error).sum::<f64>()
        };
        (mean_square(512) / mean_square(16)).log2() / 5.0
    };
    let (ours, control) = (
        rate(&|key, count| scrambled(2, key, 0, count)),
        rate(&|key, count| random(2, key, count)),
    );
    assert!((-3.2..-2.5).contains(&ours), "{ours}");
    assert!((-1.1..-0.9).contains(&control), "{control}");
}

#[test]
fn every_f32_normal_is_accurate_and_above_the_last() {
    const CELLS: usize = 1 << 23;
    let mut normals = vec![0.0_f32; CELLS];
    Sobol::plain(1).unwrap().normal(0, &mut normals).unwrap();
    let mut by_cell = vec![0.0; CELLS];
    for (index, normal) in (0_u32..).zip(normals) {
        by_cell[(index ^ index >> 1).reverse_bits() as usize >> 9] = normal;
    }
    assert!(by_cell.is_sorted_by(|lower, higher| lower < higher));
    for (cell, &normal) in by_cell[..CELLS / 2].iter().enumerate() {
        let expected = normal_quantile((cell as f64 + 0.5) / CELLS as f64).unwrap();
        assert!((f64::from(normal) / expected - 1.0).abs() < 6e-7, "{cell}");
        assert_eq!(by_cell[CELLS - 1 - cell], -normal);
    }
}

#[test]
fn no_f32_is_one() {
    // This point has only ones in its first coordinate.
    let (mut last, index) = ([0.0_f32], 0xaaaa_aaaa);
    Sobol::plain(1).unwrap().uniform(index, &mut last).unwrap();
    assert_eq!(last, [1.0_f32.next_down()]);
}

#[test]
fn the_small_set_of_directions_gives_the_same_points() {
    let (mut memory, mut points) = (vec![0; Sobol::words(257)], [0.0; 256]);
    let small = Sobol::new_in(Directions::FIRST_256, 256, Key::new(1), &mut memory).unwrap();
    small.uniform(0xaaaa_aaaa, &mut points).unwrap();
    assert_eq!(points, scrambled(300, Key::new(1), 0xaaaa_aaaa, 1)[..256]);
    assert_eq!(
        Sobol::plain_in(Directions::FIRST_256, 257, &mut memory).err(),
        Some(Error::DimensionTooLarge)
    );
}

#[test]
fn refusals_write_nothing() {
    assert_eq!(Sobol::plain(0).err(), Some(Error::BadDimension));
    for dimension in [21_202, usize::MAX] {
        assert_eq!(Sobol::new(dimension, Key::new(1)).err(), Some(Error::DimensionTooLarge));
    }
    assert_eq!(
        Sobol::plain_in(Directions::ALL, 2, &mut [0; 65]).err(),
        Some(Error::MemoryTooSmall)
    );

    let (sobol, mut out) = (Sobol::plain(2).unwrap(), [7.0; 4]);
    assert_eq!(sobol.uniform(0, &mut out[..3]), Err(Error::MismatchedLengths));
    for first in [Sobol::POINTS - 1, Sobol::POINTS, u64::MAX] {
        assert_eq!(sobol.normal(first, &mut out), Err(Error::PastLastPoint));
    }
    assert_eq!(sobol.uniform(Sobol::POINTS, &mut out[..0]), Ok(()));
    assert_eq!(out, [7.0; 4]);
}

//! The Brownian bridge. It is linear, so the paths of unit vectors give its covariance exactly.

use lanerng::Error;
use lanerng::quasi::{Bridge, BridgeStep};
use proptest::prelude::*;

use crate::common::check;

/// Row `i` is what normal `i` adds to the paths, and to the increments.
fn responses(times: &[f64], factors: usize) -> [Vec<Vec<f64>>; 2] {
    let bridge = Bridge::new(times, factors).unwrap();
    let size = bridge.dimension();
    let identity: Vec<f64> = (0..size * size).map(|at| f64::from(at % (size + 1) == 0)).collect();
    [Bridge::paths, Bridge::increments].map(|form| {
        let mut out = vec![f64::NAN; size * size];
        form(&bridge, &identity, &mut out).unwrap();
        out.chunks(size).map(<[f64]>::to_vec).collect()
    })
}

fn covariance(rows: &[Vec<f64>], a: usize, b: usize) -> f64 {
    rows.iter().map(|row| row[a] * row[b]).sum()
}

#[test]
fn paths_have_the_covariance_min_s_t_and_increments_are_their_differences() {
    let logarithms_of_gaps = prop::collection::vec(-12.0..3.0_f64, 1..24);
    check(100, (logarithms_of_gaps, any::<bool>(), 1..4_usize), |(gaps, from_zero, factors)| {
        let mut times = vec![0.0];
        gaps.iter().for_each(|gap| times.push(times[times.len() - 1] + gap.exp()));
        let times = &times[usize::from(!from_zero)..];
        let [paths, increments] = responses(times, factors);
        for (a, b) in (0..paths.len()).flat_map(|a| (0..=a).map(move |b| (a, b))) {
            let expected = if a % factors == b % factors { times[b / factors] } else { 0.0 };
            assert!((covariance(&paths, a, b) - expected).abs() <= 1e-14 * expected, "{a} and {b}");
        }
        for at in 0..paths.len() {
            let earlier = at.checked_sub(factors);
            let gap = times[at / factors] - earlier.map_or(0.0, |earlier| times[earlier / factors]);
            assert!((covariance(&increments, at, at) - gap).abs() <= 1e-14 * gap, "{at}");
            for (path, increment) in paths.iter().zip(&increments) {
                let change = path[at] - earlier.map_or(0.0, |earlier| path[earlier]);
                assert!((increment[at] - change).abs() < 1e-13, "{at}");
            }
        }
    });
}

#[test]
fn the_first_normals_make_the_coarsest_features() {
    let peaks = |times: &[f64], factors: usize| -> Vec<usize> {
        let peak = |row: &Vec<f64>| (0..row.len()).rev().max_by(|&a, &b| row[a].total_cmp(&row[b]));
        responses(times, factors)[0].iter().filter_map(peak).collect()
    };
    let times = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0];
    assert_eq!(peaks(&times[1..], 1), [7, 3, 1, 5, 0, 2, 4, 6]);
    assert_eq!(peaks(&times, 1), [8, 4, 2, 6, 1, 3, 5, 7, 0]);
    assert_eq!(peaks(&times[1..5], 2), [6, 7, 2, 3, 0, 1, 4, 5]);
}

#[test]
fn extreme_times_give_finite_paths() {
    for times in [&[0.0][..], &[5e-324, 1e-300, 1.0, 1e300, f64::MAX]] {
        assert!(responses(times, 1).concat().concat().iter().all(|value| value.is_finite()));
    }
}

#[test]
fn refusals_write_nothing() {
    for times in [
        &[][..],
        &[-1.0, 1.0],
        &[1.0, 1.0],
        &[2.0, 1.0],
        &[f64::NAN],
        &[1.0, f64::NAN, 2.0],
        &[1.0, f64::INFINITY],
    ] {
        assert_eq!(Bridge::new(times, 1).err(), Some(Error::BadTimes), "{times:?}");
    }
    for factors in [0, 1 << 31, usize::MAX] {
        assert_eq!(Bridge::new(&[1.0, 2.0], factors).err(), Some(Error::BadFactors));
    }
    assert_eq!(
        Bridge::new_in(&[1.0, 2.0], 1, &mut [BridgeStep::default()]).err(),
        Some(Error::MemoryTooSmall)
    );

    let (bridge, mut out) = (Bridge::new(&[1.0, 1e80], 1).unwrap(), [7.0_f32; 4]);
    assert_eq!(bridge.paths(&[1.0; 2], &mut out), Err(Error::MismatchedLengths));
    assert_eq!(bridge.increments(&[1.0; 3], &mut out[..3]), Err(Error::MismatchedLengths));
    assert_eq!(bridge.paths(&[1.0; 4], &mut out), Err(Error::Overflow));
    assert_eq!(out, [7.0; 4]);
}

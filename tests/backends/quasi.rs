//! Sobol' points against SciPy, mpmath and the rule of the scramble.

use lanerng::dist::{Precision, normal_quantile};
use lanerng::quasi::{Bridge, Directions, Sobol};
use lanerng::{Backend, Cpu, Key};

use crate::common::rows;

type Boxed = Sobol<Box<[u32]>>;
const CELLS: f64 = Sobol::POINTS as f64;

fn made(dimension: usize, key: Option<Key>, backend: Backend) -> Boxed {
    let sobol = key.map_or_else(|| Sobol::plain(dimension), |key| Sobol::new(dimension, key));
    sobol.unwrap().on(Cpu::new(backend).unwrap())
}

/// The uniforms and the normals of `count` points.
fn points<R: Precision + Default>(
    sobol: &Sobol<impl AsRef<[u32]>>,
    first: u64,
    count: usize,
) -> [Vec<R>; 2] {
    let [mut uniforms, mut normals] =
        [(); 2].map(|()| vec![R::default(); count * sobol.dimension()]);
    sobol.uniform(first, &mut uniforms).unwrap();
    sobol.normal(first, &mut normals).unwrap();
    [uniforms, normals]
}

fn plain_cells(plain: &Boxed, index: u64) -> Vec<u32> {
    let mut point = vec![0.0; plain.dimension()];
    plain.uniform(index, &mut point).unwrap();
    point.iter().map(|value| (value * CELLS) as u32).collect()
}

pub fn plain_points_are_scipys(backend: Backend) {
    let mut plain = made(1, None, backend);
    for row in rows(include_str!("../vectors/sobol.tsv")) {
        let [dimension, index, checksum] = [0, 1, 2].map(|at| row[at].parse::<u64>().unwrap());
        if plain.dimension() as u64 != dimension {
            plain = made(dimension as usize, None, backend);
        }
        let add = |sum: u64, cell: u32| sum.wrapping_mul(1_000_003).wrapping_add(cell.into());
        assert_eq!(plain_cells(&plain, index).into_iter().fold(0, add), checksum, "{row:?}");
    }
}

pub fn normals_are_mpmaths(backend: Backend) {
    let plain = made(1, None, backend);
    for row in rows(include_str!("../vectors/sobol_normals.tsv")) {
        let (cell, expected): (u32, f64) = (row[0].parse().unwrap(), row[1].parse().unwrap());
        // The first coordinate is the Gray code of the index, reversed.
        let index = (0..32).fold(0, |index, shift| index ^ cell.reverse_bits() >> shift);
        let found = points::<f64>(&plain, u64::from(index & !63), 64)[1][index as usize % 64];
        assert!((found - expected).abs() < 1e-12 * expected.abs().min(1.0), "{row:?}: {found}");
    }
}

/// The scramble, a digit at a time.
fn scrambled(cell: u32, words: &[u32; 32]) -> u32 {
    let column = |digit: usize| (1 << 31 | words[1 + digit % 31] >> 1) >> digit;
    (0..32)
        .filter(|digit| cell >> (31 - digit) & 1 == 1)
        .fold(words[0], |sum, digit| sum ^ column(digit))
}

/// The cells of `count` points by their definition, from direction numbers that the first test holds to SciPy's.
fn reference(dimension: usize, key: Option<Key>, first: u64, count: usize) -> Vec<u32> {
    let plain = made(dimension, None, Backend::Scalar);
    let numbers: Vec<Vec<u32>> = (0..32).map(|k| plain_cells(&plain, (2 << k) - 1)).collect();
    let mut cells = vec![0; count * dimension];
    for coordinate in 0..dimension {
        let element = key.map(|key| key.element(coordinate as u64));
        let words = element.map(|mut element| std::array::from_fn(|_| element.next_u32()));
        for (index, point) in (first..).zip(cells.chunks_mut(dimension)) {
            let set = (0..32).filter(|k| (index ^ index >> 1) >> k & 1 == 1);
            let cell = set.fold(0, |sum, k| sum ^ numbers[k][coordinate]);
            point[coordinate] = words.as_ref().map_or(cell, |words| scrambled(cell, words));
        }
    }
    cells
}

/// Dimensions on both sides of a vector, a block and a strip, with ranges that start and end inside blocks.
const RANGES: [(usize, u64, usize); 12] = [
    (1, 0, 2500),
    (1, Sobol::POINTS - 300, 300),
    (2, 63, 3),
    (3, 1000, 200),
    (8, (1 << 31) - 21, 300),
    (17, 5, 30),
    (50, 123_456_789, 50),
    (127, 1, 6),
    (129, 0, 20),
    (1024, 7, 2),
    (1025, Sobol::POINTS - 3, 3),
    (2100, 99, 2),
];

pub fn points_follow_the_rule(backend: Backend) {
    for (dimension, first, count) in RANGES {
        for key in [None, Some(Key::new(7).child(first))] {
            let sobol = made(dimension, key, backend);
            let ([doubles, normals], [singles, single_normals]) =
                (points::<f64>(&sobol, first, count), points::<f32>(&sobol, first, count));
            for (at, cell) in reference(dimension, key, first, count).into_iter().enumerate() {
                let middles =
                    [(f64::from(cell) + 0.5) / CELLS, (f64::from(cell >> 9) + 0.5) * 512.0 / CELLS];
                let starts = [f64::from(cell) / CELLS, f64::from(cell & !255) / CELLS];
                let expected = if key.is_some() { middles } else { starts };
                assert_eq!(
                    [doubles[at], singles[at].into()],
                    expected,
                    "{sobol:?} from {first}, at {at}"
                );
                let [fine, coarse] = middles.map(|middle| normal_quantile(middle).unwrap());
                assert!((normals[at] - fine).abs() < 1e-12, "{sobol:?} from {first}, at {at}");
                assert!(
                    (f64::from(single_normals[at]) / coarse - 1.0).abs() < 6e-7,
                    "{sobol:?} from {first}, at {at}"
                );
            }
        }
    }
}

pub fn any_cut_and_any_memory_give_the_scalar_values(backend: Backend) {
    fn check<R: Precision + Default>(dimension: usize, first: u64, count: usize, backend: Backend) {
        let key = Key::new(first);
        let [_, expected] = points::<R>(&made(dimension, Some(key), Backend::Scalar), first, count);
        for words in [33 * dimension, 200 * dimension, Sobol::words(dimension)] {
            let mut memory = vec![u32::MAX; words];
            let sobol = Sobol::new_in(Directions::ALL, dimension, key, &mut memory).unwrap();
            let sobol = sobol.on(Cpu::new(backend).unwrap());
            let mut found = vec![R::default(); expected.len()];
            let cuts = [0, 1, 1, count / 3 + 1, count].map(|cut| cut.min(count));
            for piece in cuts.windows(2) {
                let out = &mut found[piece[0] * dimension..piece[1] * dimension];
                sobol.normal(first + piece[0] as u64, out).unwrap();
            }
            assert!(found == expected, "{sobol:?} from {first}, in {words} words");
        }
    }
    // Every coordinate of plain point 0 lies in a tail.
    let [_, lowest] = points::<f64>(&made(500, None, backend), 0, 1);
    assert!(lowest.iter().all(|&normal| normal == lowest[0] && (-6.34..-6.33).contains(&normal)));
    for (dimension, first, count) in RANGES {
        check::<f64>(dimension, first, count, backend);
        check::<f32>(dimension, first, count, backend);
    }
}

/// The bits of points, paths and increments in both precisions, by name.
pub fn samples(backend: Backend) -> Vec<(String, Vec<u64>)> {
    fn of<R: Precision + Default>(backend: Backend) -> [(String, Vec<u64>); 4] {
        let [uniforms, normals] = points::<R>(&made(14, Some(Key::new(2026)), backend), 1000, 1500);
        let bridge = Bridge::new(&[0.125, 0.25, 0.7, 1.0, 2.5, 2.75, 10.0], 2).unwrap();
        let (mut paths, mut increments) = (normals.clone(), normals.clone());
        bridge.paths(&normals, &mut paths).unwrap();
        bridge.increments(&normals, &mut increments).unwrap();
        [("uniform", uniforms), ("normal", normals), ("paths", paths), ("increments", increments)]
            .map(|(name, values)| {
                (
                    format!("quasi/{name}-{}", std::any::type_name::<R>()),
                    values.into_iter().map(R::bits).collect(),
                )
            })
    }
    [of::<f64>(backend), of::<f32>(backend)].concat()
}

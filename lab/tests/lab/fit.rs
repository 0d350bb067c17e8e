//! Goodness of fit against SciPy and mpmath: see `tests/vectors/README.md`.

use std::fmt::Debug;
use std::str::FromStr;

use lanerng::Rng;
use lanerng_lab::variates::{Kind, Variates};

use crate::command::run;
use crate::common::{rows, seeded};
use crate::counting::Counting;

const COUNT: usize = 2_000_000;

/// The variates of a `--dist`, or for `DIST#K`, component K of its vectors.
fn sample(dist: &str) -> (Kind, Vec<u64>) {
    let (dist, component) = dist.split_once('#').unwrap_or((dist, "0"));
    let (mut variates, mut rng) = (dist.parse::<Variates>().unwrap(), seeded("xoshiro256pp-x8", 7));
    let (mut piece, mut bits) =
        (vec![0; COUNT / 100 * variates.dimension], Vec::with_capacity(COUNT));
    while bits.len() < COUNT {
        variates.fill(&mut rng, &mut piece);
        bits.extend(piece[component.parse().unwrap()..].iter().step_by(variates.dimension));
    }
    (variates.kind, bits)
}

/// How many of `values` are at most each of `edges`, which rise.
fn counts_at_most<T: PartialOrd + FromStr<Err: Debug>>(
    edges: &[&str],
    values: impl Iterator<Item = T>,
) -> Vec<f64> {
    let edges: Vec<T> = edges.iter().map(|edge| edge.parse().unwrap()).collect();
    let mut counts = vec![0.0; edges.len() + 1];
    values.for_each(|value| counts[edges.partition_point(|edge| *edge < value)] += 1.0);
    (1..=edges.len()).map(|bins| counts[..bins].iter().sum()).collect()
}

/// How many standard deviations the worst bin, the chi-square, the mean and the variance are off.
fn deviations(dist: &str, expected: &[&str]) -> [f64; 4] {
    let (kind, bits) = sample(dist);
    let n = COUNT as f64;
    let (edges, levels): (Vec<&str>, Vec<&str>) =
        expected[3].split(' ').map(|point| point.split_once('=').unwrap()).unzip();
    // Counts above 2^53 must be compared as integers.
    let counts = match kind {
        Kind::Unsigned => counts_at_most(&edges, bits.iter().copied()),
        _ => counts_at_most(&edges, bits.iter().map(|&value| kind.value(value))),
    };
    let cumulative: Vec<(f64, f64)> = [(0.0, 0.0)]
        .into_iter()
        .chain(
            counts.into_iter().zip(levels).map(|(count, p)| (count, n * p.parse::<f64>().unwrap())),
        )
        .chain([(n, n)])
        .collect();
    let bins: Vec<f64> = cumulative
        .windows(2)
        .map(|ends| {
            (ends[1].0 - ends[0].0 - ends[1].1 + ends[0].1)
                / (ends[1].1 - ends[0].1).max(5.0).sqrt()
        })
        .collect();
    let freedom = (bins.len() - 1) as f64;
    // Wilson and Hilferty's normal approximation.
    let chi_square = ((bins.iter().map(|z| z * z).sum::<f64>() / freedom).cbrt() - 1.0
        + 2.0 / (9.0 * freedom))
        * (4.5 * freedom).sqrt();

    let [mean, variance] = [1, 2].map(|column| expected[column].parse::<f64>().unwrap());
    let moments = if mean.is_nan() {
        [0.0; 2]
    } else {
        let scale = variance.sqrt().recip();
        let scores = bits.iter().map(|&value| (kind.value(value) - mean) * scale);
        let sums = scores.fold([0.0; 3], |[a, b, c], z| [a + z, b + z * z, c + z * z * z * z]);
        let [first, second, fourth] = sums.map(|sum| sum / n);
        [first * n.sqrt(), (second - 1.0) * (n / (fourth - 1.0).max(0.1)).sqrt()]
    };
    [
        bins.iter().fold(0.0, |worst, z| z.abs().max(worst)),
        chi_square,
        moments[0].abs(),
        moments[1].abs(),
    ]
}

fn table() -> impl Iterator<Item = Vec<&'static str>> {
    rows(include_str!("../vectors/cdf.tsv"))
}

#[test]
fn every_distribution_fits_its_cdf_tails_and_moments() {
    assert!(table().count() > 190);
    for row in table() {
        let found = deviations(row[0], &row);
        assert!(found.iter().all(|&deviation| deviation < 4.8), "{}: {found:?}", row[0]);
    }
}

#[test]
fn slightly_wrong_parameters_do_not_fit() {
    for (wrong, right) in [
        ("normal:2,3.03", "normal:2,3"),
        ("gamma:2.52,2", "gamma:2.5,2"),
        ("poisson:50.08", "poisson:50"),
        ("truncated-normal:0,1.005,10,11", "truncated-normal:0,1,10,11"),
        ("von-mises:-100,4.05", "von-mises:-100,4"),
        ("inverse-gaussian:2,0.507", "inverse-gaussian:2,0.5"),
        ("fisher-f:4.06,10", "fisher-f:4,10"),
        ("negative-binomial:2.02,0.08", "negative-binomial:2,0.08"),
        ("hypergeometric:30002,69998,20000", "hypergeometric:30000,70000,20000"),
        ("piecewise-linear:-2,0,0,4,0.5,4,10,1.05", "piecewise-linear:-2,0,0,4,0.5,4,10,1"),
        ("noncentral-chi-squared:0.5,2.03", "noncentral-chi-squared:0.5,2"),
        ("noncentral-f:4,10,2.05", "noncentral-f:4,10,2"),
        ("power:5.05", "power:5"),
        ("logseries:0.604", "logseries:0.6"),
        ("zipf:0.995,1000", "zipf:0.99,1000"),
        (
            "multivariate-hypergeometric:256,100,0,500,301,99#4",
            "multivariate-hypergeometric:256,100,0,500,300,100#4",
        ),
        ("sphere:6#4", "sphere:5#4"),
        ("dirichlet:1.01,2,7#0", "dirichlet:1,2,7#0"),
        ("multinomial:96,1.005,0,6,3#0", "multinomial:96,1,0,6,3#0"),
    ] {
        let found = deviations(wrong, &table().find(|row| row[0] == right).unwrap());
        assert!(found[1] > 4.8, "{wrong}: {found:?}");
    }
}

/// The first word whose variate of `dist` misses the value in this row of `quantiles.tsv`, with both values.
fn first_miss(dist: &str, row: &[&str]) -> Option<(u64, f64, f64)> {
    let mut variates = dist.parse::<Variates>().unwrap();
    let [relative, absolute] = [1, 2].map(|column| row[column].parse::<f64>().unwrap());
    row[3].split(' ').find_map(|point| {
        let (word, exact) = point.split_once('=').unwrap();
        let (word, exact): (u64, f64) =
            (u64::from_str_radix(word, 16).unwrap(), exact.parse().unwrap());
        let mut bits = [0];
        variates.fill(&mut Rng::from_engine(Counting([word, 0])), &mut bits);
        let found = variates.kind.value(bits[0]);
        let is_near = (found - exact).abs() <= relative * exact.abs() + absolute;
        (!is_near).then_some((word, found, exact))
    })
}

fn quantiles() -> impl Iterator<Item = Vec<&'static str>> {
    rows(include_str!("../vectors/quantiles.tsv"))
}

#[test]
fn inversion_gives_the_exact_quantiles_out_to_the_last_word() {
    assert!(quantiles().count() > 40);
    let misses: Vec<_> =
        quantiles().filter_map(|row| Some((row[0], first_miss(row[0], &row)?))).collect();
    assert!(misses.is_empty(), "{misses:#?}");
}

#[test]
fn a_parameter_that_is_wrong_in_its_ninth_digit_misses_them() {
    for (wrong, right) in [
        ("truncated-normal:0,1.000000001,10,11", "truncated-normal:0,1,10,11"),
        ("truncated-normal:-1000.000001,1,0,inf", "truncated-normal:-1000.0,1,0,inf"),
        ("truncated-normal:7.000001,1,0,0.0001", "truncated-normal:7,1,0,0.0001"),
        ("cauchy:0,1.000000001", "cauchy:0,1"),
        ("negative-binomial:2.500000001,0.3", "negative-binomial:2.5,0.3"),
    ] {
        assert!(
            first_miss(wrong, &quantiles().find(|row| row[0] == right).unwrap()).is_some(),
            "{wrong}"
        );
    }
}

/// A battery takes variates through the lab's CDF, so a wrong one would fail a right sampler.
#[test]
fn the_labs_cdfs_agree_with_these() {
    let mut misses = Vec::new();
    for row in table().filter(|row| !row[0].contains('#')) {
        let Some(cdf) = row[0].parse::<Variates>().unwrap().cdf else { continue };
        let error = |point: &str| {
            let (edge, p) = point.split_once('=').unwrap();
            (cdf(edge.parse().unwrap()) - p.parse::<f64>().unwrap()).abs()
        };
        misses.extend(
            row[3]
                .split(' ')
                .map(error)
                .find(|error| error.is_nan() || *error > 1e-5)
                .map(|error| (row[0], error)),
        );
    }
    assert!(misses.is_empty(), "{misses:#?}");
}

/// The values are mpmath's integrals of the density, with 40 digits.
#[test]
fn the_cdfs_of_large_shapes_are_accurate() {
    for (dist, x, exact) in [
        ("gamma:1000001", 995_000.0, 2.735_322_140_587_134e-7),
        ("gamma:1000001", 1e6, 0.499_734_038_513_716_3),
        ("gamma:1000001,2", 2_003_000.0, 0.933_009_232_553_863_8),
        ("chi-squared:6e7", 60_020_000.0, 0.966_044_724_099_423),
        ("gamma:1e10", 1.0, 0.0),
        ("gamma:1e10", 9_999_500_000.0, 2.865_326_545_108_891e-7),
        ("gamma:1e10", 1e10, 0.500_001_329_807_601_3),
        ("gamma:1e10", 10_000_130_000.0, 0.903_199_121_272_740_6),
        ("gamma:1e10", 1e300, 1.0),
        ("poisson:1e9", 1_000_020_000.0, 0.736_461_568_794_187_6),
    ] {
        let found = dist.parse::<Variates>().unwrap().cdf.unwrap()(x);
        assert!((found - exact).abs() <= 1e-13 * exact, "{dist} at {x}: {found}");
    }
}

#[test]
fn a_battery_on_a_large_shape_ends_soon_and_passes() {
    // A series with a step for each unit of the standard deviation would take minutes.
    let test = "lanerng test pcg64 --seed 1 --battery serial:n=1e6,d=1024,t=1 --timeout 30 --json";
    for dist in ["gamma:1e10,1", "poisson:1e10"] {
        assert_eq!(run(&format!("{test} --dist {dist}")).exits(0).outcomes(), ["pass"], "{dist}");
    }
}

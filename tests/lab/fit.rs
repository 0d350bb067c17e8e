//! Goodness of fit against SciPy and mpmath: see `tests/vectors/README.md`.

use lanerng::lab::variates::{Kind, Variates};

use crate::common::{rows, seeded};

const COUNT: usize = 2_000_000;

/// How many standard deviations the worst bin, the chi-square, the mean and the variance are off.
fn deviations(dist: &str, expected: &[&str]) -> [f64; 4] {
    let (mut variates, mut bits) = (dist.parse::<Variates>().unwrap(), vec![0; COUNT]);
    variates.fill(&mut seeded("xoshiro256pp-x8", 7), &mut bits);
    let n = COUNT as f64;
    // Counts above 2^53 must be compared as integers.
    let at_most = |edge: &str| match variates.kind {
        Kind::Unsigned => edge
            .parse()
            .map(|edge: u64| bits.iter().filter(|&&value| value <= edge).count())
            .unwrap(),
        kind => edge
            .parse()
            .map(|edge: f64| bits.iter().filter(|&&value| kind.value(value) <= edge).count())
            .unwrap(),
    };
    let points = expected[3].split(' ').map(|point| point.split_once('=').unwrap());
    let cumulative: Vec<(f64, f64)> = [(0.0, 0.0)]
        .into_iter()
        .chain(points.map(|(edge, p)| (at_most(edge) as f64, n * p.parse::<f64>().unwrap())))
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
    let moment = |power: i32| {
        bits.iter()
            .map(|&value| ((variates.kind.value(value) - mean) / variance.sqrt()).powi(power))
            .sum::<f64>()
            / n
    };
    let moments = if mean.is_nan() {
        [0.0; 2]
    } else {
        [moment(1) * n.sqrt(), (moment(2) - 1.0) * (n / (moment(4) - 1.0).max(0.1)).sqrt()]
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
    assert!(table().count() > 70);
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
    ] {
        let found = deviations(wrong, &table().find(|row| row[0] == right).unwrap());
        assert!(found[1] > 4.8, "{wrong}: {found:?}");
    }
}

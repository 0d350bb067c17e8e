//! Domains, extremes and exact properties of the distributions. Goodness of fit is in `lab/tests`.

use std::collections::HashMap;

use lanerng::dist::*;
use lanerng::{DynRng, Error, Key, Rng};

use crate::common::counting::Counting;
use crate::common::samplers::{Sampler, sampler};
use crate::common::{filled, rows, seeded};
use crate::engines::Stuck;

fn variates<D: Distribution<Value: Clone + Default>>(
    rng: &mut DynRng,
    distribution: Result<D, Error>,
    count: usize,
) -> Vec<D::Value> {
    let mut values = vec![D::Value::default(); count];
    rng.fill_with(&distribution.unwrap(), &mut values);
    values
}

#[test]
fn the_quantile_is_within_2e_15_of_mpmath() {
    let mut checked = 0;
    for row in rows(include_str!("../vectors/normal_icdf.tsv")) {
        let (p, exact): (f64, f64) = (row[1].parse().unwrap(), row[2].parse().unwrap());
        assert!((normal_quantile(p).unwrap() - exact).abs() <= 2e-15 * exact.abs(), "p = {p}");
        // Where p is the middle of a word's cell to within rounding, the sampler must give it too.
        let word = p * 2_f64.powi(64) - 0.5;
        if word.fract() == 0.0 && p < 0.5 {
            let sampled = Rng::from_engine(Counting([word as u64, 0]))
                .sample(&NormalInverse::new(0.0, 1.0).unwrap());
            assert!((sampled - exact).abs() <= 2e-15 * exact.abs(), "word {word}");
            checked += 1;
        }
    }
    assert!(checked > 50, "{checked}");
    // SciPy's ndtri, beyond the sampler's reach.
    for (p, exact) in
        [(1e-30, -11.464024688443613), (1e-300, -37.0470962993612), (5e-324, -38.467405617144344)]
    {
        assert!((normal_quantile(p).unwrap() / exact - 1.0).abs() < 2e-15, "p = {p}");
    }
}

#[test]
fn inversion_is_monotone_between_neighbouring_words() {
    let mut rng = seeded("pcg64", 1);
    // The centre, the joint between the two fits, and then anywhere.
    let mut starts = vec![0, 1 << 63, (0.000_482_846_664_f64 * 2_f64.powi(64)) as u64];
    starts.extend((0..400).map(|turn| rng.next_u64() >> (turn % 50)));
    for start in starts {
        for step in [1, (start >> 53).max(1), (start >> 34).max(1)] {
            let mut words = Rng::from_engine(Counting([
                start.saturating_sub(500 * step).min(u64::MAX - 1000 * step),
                step,
            ]));
            assert!(
                variates(&mut words, NormalInverse::new(0.0, 1.0), 1000).is_sorted(),
                "from {start} by {step}"
            );
        }
    }
    let whole_range = || Rng::from_engine(Counting([0, 1 << 48]));
    assert!(variates(&mut whole_range(), Exponential::new(1.0), 1 << 16).is_sorted());
}

#[test]
fn antithetic_inversion_mirrors_exactly() {
    let (mut plain, mut mirrored) = (seeded("mt19937", 3), seeded("mt19937", 3));
    mirrored.set_antithetic(true);
    let [x, y] = [&mut plain, &mut mirrored]
        .map(|rng| variates(rng, NormalInverse::new(0.0_f64, 1.0), 5000));
    assert!(x.iter().zip(y).all(|(x, y)| *x == -y));
}

#[test]
fn box_muller_and_the_exponential_agree_with_their_formulas() {
    let words = filled::<u64>(&mut seeded("pcg64", 5), 20_000);
    let unit = |word: u64| ((word >> 12) as f64 + 0.5) / 2_f64.powi(52);
    let normals = variates(&mut seeded("pcg64", 5), Normal::new(0.0_f64, 1.0), words.len());
    for (words, pair) in words.chunks(2).zip(normals.chunks(2)) {
        let angle =
            (((words[1] << 2) >> 12) as f64 / 2_f64.powi(52) - 0.5) * std::f64::consts::FRAC_PI_2;
        let radius =
            (-2.0 * unit(words[0]).ln()).sqrt() * if words[1] >> 63 == 1 { -1.0 } else { 1.0 };
        let (x, y) =
            if words[1] >> 62 & 1 == 1 { angle.sin_cos() } else { (angle.cos(), angle.sin()) };
        assert!(
            (pair[0] / (radius * x) - 1.0).abs() < 6e-15
                && (pair[1] / (radius * y) - 1.0).abs() < 6e-15
        );
    }
    let exponentials = variates(&mut seeded("pcg64", 5), Exponential::new(1.0_f64), words.len());
    assert!(
        words
            .iter()
            .zip(exponentials)
            .all(|(&word, x)| (x / -(-unit(word)).ln_1p() - 1.0).abs() < 1e-15)
    );
}

#[test]
fn f64_normals_reach_past_8_sigma() {
    let pair =
        variates(&mut Rng::from_engine(Counting([0, 1 << 61])), Normal::new(0.0_f64, 1.0), 2);
    assert!(pair[0] > 8.5, "{pair:?}");
    assert!(Rng::from_engine(Stuck(0xff)).sample(&NormalInverse::new(0.0, 1.0).unwrap()) > 9.1);
}

/// Draws from a good source, and from sources of all zeros and all ones.
pub fn from_any_source(sampler: &Sampler) -> Vec<u64> {
    let sources: [&mut DynRng; 3] = [
        &mut *seeded("xoshiro256pp-x8", 1),
        &mut Rng::from_engine(Stuck(0)),
        &mut Rng::from_engine(Stuck(0xff)),
    ];
    sources
        .into_iter()
        .zip([1500, 40, 40])
        .flat_map(|(rng, count)| [sampler(rng, count, false), sampler(rng, 3, true)].concat())
        .collect()
}

#[test]
fn accepted_parameters_give_finite_values_inside_the_support() {
    const SIZES: [f64; 13] =
        [5e-324, 1e-310, 1e-300, 1e-44, 1e-30, 1e-3, 1.0, 7.0, 1e6, 1e30, 3e38, 1e300, f64::MAX];
    let mut accepted = 0;
    let mut check = |name: &str,
                     a: f64,
                     b: f64,
                     sampler: Result<Sampler, Error>,
                     inside: &dyn Fn(f64) -> bool| {
        for value in
            sampler.iter().inspect(|_| accepted += 1).flat_map(from_any_source).map(f64::from_bits)
        {
            assert!(value.is_finite() && inside(value), "{name}({a:e}, {b:e}) gave {value:e}");
        }
    };
    macro_rules! in_both_precisions {
        ($a:ident, $b:ident: $type:ident($($parameter:expr),*) => $inside:expr) => {{
            check(stringify!($type), $a, $b, $type::new($($parameter),*).map(sampler), &$inside);
            let ($a, $b) = ($a as f32, $b as f32);
            check(concat!(stringify!($type), "<f32>"), $a.into(), $b.into(), $type::new($($parameter),*).map(sampler), &$inside);
        }};
    }
    for (a, b) in SIZES.into_iter().flat_map(|a| SIZES.map(|b| (a, b))) {
        in_both_precisions!(a, b: Normal(-a, b) => |_| true);
        in_both_precisions!(a, b: NormalInverse(a, b) => |_| true);
        in_both_precisions!(a, b: LogNormal(-a, b) => |x| x > 0.0);
        in_both_precisions!(a, b: Exponential(a) => |x| x > 0.0);
        in_both_precisions!(a, b: Gamma(a, b) => |x| x > 0.0);
        in_both_precisions!(a, b: Weibull(a, b) => |x| x > 0.0);
        in_both_precisions!(a, b: Cauchy(-a, b) => |_| true);
        in_both_precisions!(a, b: Gumbel(a, b) => |_| true);
        in_both_precisions!(a, b: Laplace(-a, b) => |_| true);
        in_both_precisions!(a, b: Logistic(a, b) => |_| true);
        in_both_precisions!(a, b: Rayleigh(a) => |x| x > 0.0);
        in_both_precisions!(a, b: Pareto(a, b) => |x| x > 0.0);
        check("Pareto", a, b, Pareto::new(a, b).map(sampler), &|x| x >= b);
        for mode in [-a, 0.0, b] {
            check("Triangular", a, b, Triangular::new(-a, mode, b).map(sampler), &|x| {
                -a <= x && x <= b
            });
        }
        for (low, high) in
            [(b, f64::INFINITY), (f64::NEG_INFINITY, -b), (-b, b), (0.0, b), (b, b.next_up())]
        {
            for (mean, sd) in [(a, 1.0), (0.0, a), (-a, a)] {
                let truncated = TruncatedNormal::new(mean, sd, low, high);
                check("TruncatedNormal", a, b, truncated.map(sampler), &|x| low <= x && x <= high);
            }
        }
        check("VonMises", a, b, VonMises::new(-a, b).map(sampler), &|x| {
            x.abs() <= std::f64::consts::PI
        });
        check("InverseGaussian", a, b, InverseGaussian::new(a, b).map(sampler), &|x| x > 0.0);
        check("FisherF", a, b, FisherF::new(a, b).map(sampler), &|x| x > 0.0);
        check("Uniform", a, b, Uniform::new(-a, b).map(sampler), &|x| -a <= x && x < b);
        check("Uniform", a, b, Uniform::new(a, b).map(sampler), &|x| a <= x && x < b);
        check("Beta", a, b, Beta::new(a, b).map(sampler), &|x| 0.0 < x && x < 1.0);
        check("StudentT", a, b, StudentT::new(a).map(sampler), &|_| true);
        check("chi-squared", a, b, Gamma::chi_squared(a).map(sampler), &|x| x > 0.0);
    }
    check("OpenUnit", 0.0, 1.0, Ok(sampler(OpenUnit::<f64>::new())), &|x| 0.0 < x && x < 1.0);
    check("OpenUnit<f32>", 0.0, 1.0, Ok(sampler(OpenUnit::<f32>::new())), &|x| 0.0 < x && x < 1.0);
    assert!(accepted > 6000, "{accepted}");
}

#[test]
fn counts_stay_near_their_means_at_the_extremes() {
    let near = |sampler: Sampler, mean: f64, most: u64| {
        let reach = 12.0 * mean.sqrt() + 45.0;
        from_any_source(&sampler).into_iter().for_each(|count| {
            assert!(count <= most && (count as f64 - mean).abs() <= reach, "{count} for {mean}")
        });
    };
    for mean in [0.0, 5e-324, 1e-9, 9.999_999, 10.0, 1e15, 2_f64.powi(63)] {
        near(sampler(Poisson::new(mean).unwrap()), mean, if mean == 0.0 { 0 } else { u64::MAX });
    }
    for trials in [0, 1, 19, 20, 1 << 53, 1 << 63, u64::MAX] {
        for p in [0.0, 5e-324, 1e-18, 1e-9, 0.5, 0.500_000_1, 1.0 - 1e-16, 1.0] {
            near(
                sampler(Binomial::new(trials, p).unwrap()),
                trials as f64 * p,
                if p == 0.0 { 0 } else { trials },
            );
        }
        assert!(
            from_any_source(&sampler(Binomial::new(trials, 1.0).unwrap()))
                .iter()
                .all(|&count| count == trials)
        );
    }
    for r in [5e-324, 1.0, 1e300] {
        near(sampler(NegativeBinomial::new(r, 1.0).unwrap()), 0.0, 0);
    }
    near(sampler(NegativeBinomial::new(1e-300, 1e-15).unwrap()), 0.0, 0);
    near(sampler(NegativeBinomial::new(4e18, 0.5).unwrap()), 4e18, u64::MAX);
    let sizes = [0, 1, 15, 16, 1000, (1 << 47) - 1, 1 << 47, 1 << 62, (1 << 63) - 1];
    for (good, bad) in sizes.into_iter().flat_map(|good| sizes.map(|bad| (good, bad))) {
        let all: u64 = good + bad;
        for draws in [0, all.min(1), all / 3, all / 2, all - all.min(20), all] {
            let (mean, support) = (
                draws as f64 * good as f64 / all.max(1) as f64,
                draws.saturating_sub(bad)..=draws.min(good),
            );
            let urn = sampler(Hypergeometric::new(good, bad, draws).unwrap());
            assert!(
                from_any_source(&urn).iter().all(|count| support.contains(count)),
                "{good}, {bad}, {draws}"
            );
            near(urn, mean, *support.end());
        }
    }
    near(sampler(Geometric::new(1.0).unwrap()), 0.0, 0);
    assert!(
        from_any_source(&sampler(Geometric::new(2_f64.powi(-58)).unwrap()))
            .iter()
            .all(|&count| count < 38 << 58)
    );
    assert!(
        from_any_source(&sampler(Bernoulli::new(0.0).unwrap())).iter().all(|&outcome| outcome == 0)
    );
    assert!(
        from_any_source(&sampler(Bernoulli::new(1.0).unwrap())).iter().all(|&outcome| outcome == 1)
    );
}

/// Every one of `kinds` outcomes must be equally frequent, to within five standard deviations.
#[track_caller]
pub fn assert_even<T: std::hash::Hash + Eq>(outcomes: impl Iterator<Item = T>, kinds: usize) {
    let mut counts = HashMap::new();
    outcomes.for_each(|outcome| *counts.entry(outcome).or_insert(0.0) += 1.0);
    let expected = counts.values().sum::<f64>() / kinds as f64;
    assert!(
        counts.len() == kinds
            && counts.values().all(|count| (count - expected).abs() < 5.0 * expected.sqrt()),
        "uneven: {:?}",
        counts.values()
    );
}

#[test]
fn huge_counts_have_even_low_bits() {
    let rng = &mut *seeded("xoshiro256pp-x8", 2);
    assert_even(variates(rng, Poisson::new(1e18), 64_000).into_iter().map(|count| count % 64), 64);
    assert_even(
        variates(rng, Binomial::new(1 << 63, 0.3), 64_000).into_iter().map(|count| count % 64),
        64,
    );
    let urn = Hypergeometric::new(1 << 62, 1 << 62, 3 << 61);
    assert_even(variates(rng, urn, 64_000).into_iter().map(|count| count % 64), 64);
    assert_even(
        variates(rng, NegativeBinomial::new(1e4, 1e-14), 64_000)
            .into_iter()
            .map(|count| count % 64),
        64,
    );
    assert_even(
        variates(rng, Geometric::new(1e-17), 64_000).into_iter().map(|count| count % 64),
        64,
    );
}

#[test]
fn bounded_integers_have_no_bias() {
    // Without rejection, one residue modulo 3 would come twice as often.
    let rng = &mut *seeded("xoshiro256pp-x8", 3);
    assert_even(
        variates(rng, Integers::below(3_u32 << 30), 30_000).into_iter().map(|value| value % 3),
        3,
    );
    assert_even(
        variates(rng, Integers::below(3_u64 << 62), 30_000).into_iter().map(|value| value % 3),
        3,
    );
    assert_even(variates(rng, Integers::between(i64::MIN, i64::MIN + 2), 3000).into_iter(), 3);
}

#[test]
#[should_panic(expected = "uneven")]
fn a_bare_multiplication_has_that_bias() {
    assert_even(
        filled::<u32>(&mut seeded("xoshiro256pp-x8", 3), 30_000)
            .into_iter()
            .map(|word| (u64::from(word) * 3 / 4) % 3),
        3,
    );
}

#[test]
fn a_range_of_three_floats_is_uniform() {
    let values = variates(
        &mut seeded("xoshiro256pp-x8", 4),
        Uniform::new(1.0, 1.0 + 3.0 * f64::EPSILON),
        30_000,
    );
    assert_even(values.into_iter().map(f64::to_bits), 3);
}

#[test]
fn every_arrangement_is_equally_likely() {
    let rng = &mut *seeded("xoshiro256pp-x8", 5);
    let mut shuffled = || {
        let mut items = [0, 1, 2, 3];
        rng.shuffle(&mut items);
        items
    };
    assert_even((0..24_000).map(|_| shuffled()), 24);
    // Dense, sparse, and the whole population.
    for (population, size, kinds) in [(5, 3, 60), (9, 2, 72), (3, 3, 6)] {
        let mut sample = || {
            let mut chosen = vec![0; size];
            rng.sample_distinct(population, &mut chosen).unwrap();
            chosen
        };
        assert_even((0..kinds * 500).map(|_| sample()), kinds);
    }
    for byte in [0, 0xff] {
        let mut chosen = [0; 50];
        Rng::from_engine(Stuck(byte)).sample_distinct(1 << 50, &mut chosen).unwrap();
        chosen.sort_unstable();
        assert!(chosen.windows(2).all(|pair| pair[0] < pair[1]));
    }
}

#[test]
fn alias_tables_keep_their_weights() {
    let rng = &mut *seeded("pcg64", 6);
    for size in [1, 2, 3, 8, 100] {
        for scale in [1e-310, 1.0, 1e308] {
            let weights: Vec<f64> =
                (0..size).map(|at| if at % 3 == 1 { 0.0 } else { rng.next_f64() }).collect();
            let (mut table, mut counts) = (vec![AliasEntry::default(); size], vec![0.0; size]);
            let scaled: Vec<f64> = weights.iter().map(|weight| weight * scale).collect();
            // Evenly spaced words hit each index in proportion, but for the ends of its pieces.
            let indices = variates(
                &mut Rng::from_engine(Counting([0, 1 << 48])),
                Weighted::new(&scaled, &mut table),
                1 << 16,
            );
            indices.into_iter().for_each(|index| counts[index] += 1.0);
            for (weight, count) in weights.iter().zip(counts) {
                let expected = 65536.0 * weight / weights.iter().sum::<f64>();
                assert!(
                    (count - expected).abs() <= if expected == 0.0 { 0.0 } else { size as f64 },
                    "{count} for {expected}"
                );
            }
        }
    }
}

#[test]
fn parameters_outside_the_domain_name_the_cause() {
    let (nan, infinity) = (f64::NAN, f64::INFINITY);
    for bad in [0.0, -1.0, nan, infinity] {
        assert_eq!(Exponential::new(bad).unwrap_err(), Error::BadRate);
        assert_eq!(Gamma::new(bad, 1.0).unwrap_err(), Error::BadShape);
        assert_eq!(Gamma::new(1.0, bad).unwrap_err(), Error::BadScale);
        assert_eq!(Weibull::new(bad, 1.0).unwrap_err(), Error::BadShape);
        assert_eq!(Beta::new(1.0, bad).unwrap_err(), Error::BadShape);
        assert_eq!(StudentT::new(bad).unwrap_err(), Error::BadDegreesOfFreedom);
        assert_eq!(
            TruncatedNormal::new(0.0, bad, 0.0, 1.0).unwrap_err(),
            Error::BadPositiveDeviation
        );
        assert_eq!(Cauchy::new(0.0, bad).unwrap_err(), Error::BadScale);
        assert_eq!(Pareto::new(bad, 1.0).unwrap_err(), Error::BadShape);
        assert_eq!(Rayleigh::new(bad).unwrap_err(), Error::BadScale);
        assert_eq!(Triangular::new(0.0, 0.0, bad).unwrap_err(), Error::BadRange);
        assert_eq!(Triangular::new(1.0, bad, 2.0).unwrap_err(), Error::BadMode);
        assert_eq!(InverseGaussian::new(bad, 1.0).unwrap_err(), Error::BadPositiveMean);
        assert_eq!(InverseGaussian::new(1.0, bad).unwrap_err(), Error::BadShape);
        assert_eq!(FisherF::new(1.0, bad).unwrap_err(), Error::BadDegreesOfFreedom);
        assert_eq!(NegativeBinomial::new(bad, 0.5).unwrap_err(), Error::BadSuccesses);
        assert_eq!(NegativeBinomial::new(1.0, bad).unwrap_err(), Error::BadSuccessProbability);
        let mut probabilities = [0.25, bad];
        assert_eq!(
            (normal_quantiles(&mut probabilities), probabilities[0]),
            (Err(Error::BadProbability), 0.25)
        );
        assert_eq!(Uniform::new(0.0, bad).unwrap_err(), Error::BadRange);
        assert_eq!(Geometric::new(bad).unwrap_err(), Error::BadGeometricProbability);
        assert_eq!(normal_quantile(bad), Err(Error::BadProbability));
        assert_eq!(
            Weighted::new(&[0.0, bad], &mut [AliasEntry::default(); 2]).unwrap_err(),
            Error::BadWeights
        );
    }
    for bad in [-1e-9, nan, infinity] {
        assert_eq!(Normal::new(0.0, bad).unwrap_err(), Error::BadStandardDeviation);
        assert_eq!(VonMises::new(0.0, bad).unwrap_err(), Error::BadConcentration);
        assert_eq!(Poisson::new(bad).unwrap_err(), Error::BadPoissonMean);
        assert_eq!(Binomial::new(5, bad).unwrap_err(), Error::BadProbability);
        assert_eq!(Bernoulli::new(bad).unwrap_err(), Error::BadProbability);
    }
    assert_eq!(Normal::new(nan, 1.0).unwrap_err(), Error::BadMean);
    assert_eq!(VonMises::new(infinity, 1.0).unwrap_err(), Error::BadMean);
    assert_eq!(Gumbel::new(nan, 1.0).unwrap_err(), Error::BadLocation);
    for (low, high) in [(1.0, 1.0), (2.0, 1.0), (nan, 1.0), (infinity, infinity)] {
        assert_eq!(TruncatedNormal::new(0.0, 1.0, low, high).unwrap_err(), Error::BadBounds);
    }
    assert_eq!(NegativeBinomial::new(1.0, 1.5).unwrap_err(), Error::BadSuccessProbability);
    assert_eq!(NegativeBinomial::new(1.0, 1e-17).unwrap_err(), Error::Overflow);
    assert_eq!(Hypergeometric::new(2, 3, 6).unwrap_err(), Error::SampleTooLarge);
    assert_eq!(Hypergeometric::new(1 << 63, 1 << 63, 6).unwrap_err(), Error::PopulationTooLarge);
    assert_eq!(Cauchy::new(0.0, 1e290).unwrap_err(), Error::Overflow);
    assert_eq!(Normal::new(0.0_f32, 1e38).unwrap_err(), Error::Overflow);
    assert_eq!(Integers::below(0_u32).unwrap_err(), Error::BadBound);
    assert_eq!(Integers::between(1, 0_i64).unwrap_err(), Error::BadRange);
    assert_eq!(seeded("pcg64", 1).sample_distinct(2, &mut [0; 3]), Err(Error::SampleTooLarge));
}

#[test]
fn a_von_mises_is_centred_on_a_huge_mean() {
    // Each mean less its whole turns, from mpmath.
    for (mean, centre, kappa) in [
        (1e12, -0.657_624_759_136_786_4, 1e12),
        (1e15, 2.109_698_117_070_112_6, 4.0),
        (-1e15, -2.109_698_117_070_112_6, 1e-3),
        (2_f64.powi(53), -2.127_642_876_577_046_3, 4.0),
        (1.5 * 2_f64.powi(52), 3.116_656_822_951_905, 4.0),
        (2_f64.powi(116), 2.921_028_065_174_470_4, 4.0),
        (-3e100, -1.612_662_377_152_898_5, 4.0),
        (1e300, -2.183_872_484_152_232_6, 1e300),
        (f64::MAX, 3.136_630_678_439_006, 4.0),
    ] {
        let draws = |mean: f64| {
            let (rng, distribution) = (&mut *seeded("pcg64", 1), VonMises::new(mean, kappa));
            let mut keyed = [0.0; 40];
            Key::new(1).batch(0..40).von_mises(&[mean; 40], kappa, &mut keyed).unwrap();
            let single = rng.sample(&distribution.unwrap());
            [variates(rng, distribution, 40), keyed.into(), vec![single]].concat()
        };
        for (found, wanted) in draws(mean).into_iter().zip(draws(centre)) {
            assert!((found - wanted).abs() < 2e-15, "{found} for {wanted}, with the mean {mean}");
        }
    }
}

/// One word does not resolve such counts, so their low bits come from another.
#[test]
fn huge_zipf_counts_have_even_low_bits() {
    let mut counts = vec![0; 100_000];
    <Rng>::new(1).fill_with(&Zipf::new(0.3, 1 << 62).unwrap(), &mut counts);
    for bit in 0..50 {
        let ones = counts.iter().filter(|&&count| count >> bit & 1 == 1).count();
        assert!((49_300..50_700).contains(&ones), "bit {bit}: {ones}");
    }
}

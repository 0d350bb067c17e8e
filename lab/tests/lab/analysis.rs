//! `analyze` and `create`, against published figures.

mod plots;

use lanerng::engine::TwisterParameters;
use serde_json::{Value, json};

use crate::command::{assert_refused, run};

fn analyze(arguments: &str) -> Value {
    run(&format!("lanerng analyze {arguments} --json")).exits(0).json()
}

#[test]
fn equidistribution_is_as_published() {
    let twister = analyze("equidistribution mt19937");
    assert_eq!(
        [&twister["k"][0], &twister["k"][2], &twister["k"][31], &twister["defect"]],
        [19937, 6240, 623, 6750]
    );
    // Panneton, L'Ecuyer and Matsumoto give 4 for WELL19937a; only its tempered form, 19937c, has 0.
    for (engine, defect) in [
        ("well512a", 0),
        ("well1024a", 0),
        ("well19937a", 4),
        ("well19937c", 0),
        ("lfsr113", 0),
        ("lfsr258", 0),
        ("tt800", 261),
    ] {
        assert_eq!(analyze(&format!("equidistribution {engine}"))["defect"], defect, "{engine}");
    }
    assert_refused("lanerng analyze equidistribution xoshiro256pp", "non-linear");
}

#[test]
fn periods_are_proved_or_left_open() {
    for (source, conclusion, weight) in [
        ("mt19937", "primitive", 135),
        ("well512a", "primitive", 225),
        ("xoshiro256pp-x8", "primitive", 115),
        ("xoroshiro128p", "primitive", 53),
        ("tt800", "irreducible, primitivity not shown", 93),
        // x^6 + x^3 + 1 has order 9, and x^4 + x^2 + 1 is a square.
        ("gfsr:6,3", "irreducible, not primitive", 3),
        ("gfsr:4,2", "reducible, with a repeated factor", 3),
    ] {
        let found = analyze(&format!("period {source}"));
        assert_eq!(
            (found["conclusion"].as_str(), found["weight"].as_u64()),
            (Some(conclusion), Some(weight)),
            "{source}"
        );
    }
    assert_eq!(
        analyze("period lfsr113")["period"],
        [31, 29, 28, 25].map(|bits| (1_u128 << bits) - 1).iter().product::<u128>().to_string()
    );
    for (generator, full, period) in [
        ("minstd0", true, json!("2147483646")),
        ("randu", true, json!("536870912")),
        ("wichmann-hill", true, json!("6953607871644")),
        ("--modulus 2^31-1 --multiplier 2", false, json!("31")),
        ("--modulus 100 --multiplier 21 --increment 7", true, json!("100")),
        ("--modulus 100 --multiplier 11 --increment 7", false, Value::Null),
        ("mrg:7,1,1", false, json!("16")),
    ] {
        let found = analyze(&format!("period {generator}"));
        assert_eq!(
            (&found["full_period"], &found["period"]),
            (&json!(full), &period),
            "{generator}"
        );
    }
    assert_refused("lanerng analyze period philox4x32-10", "neither congruential nor linear");
}

fn squared_lengths(arguments: &str) -> Vec<u128> {
    let found = analyze(&format!("spectral {arguments}"));
    found["dimensions"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| row["nu2"].as_str().unwrap().parse().unwrap())
        .collect()
}

#[test]
fn the_spectral_test_is_as_published() {
    assert_eq!(
        squared_lengths("--modulus 2147483647 --multiplier 16807 --max-dim 6"),
        [282475250, 408197, 21682, 4439, 895]
    );
    assert_eq!(squared_lengths("randu --max-dim 3")[1], 118);
    // L'Ecuyer, "Good parameters and implementations for combined multiple recursive random number generators".
    let components = "--modulus 2^32-209 --multiplier 0,1403580,-810728 --modulus 2^32-22853 --multiplier 527612,0,-1370589";
    for (generator, highest, merit) in
        [("mrg32k3a", 8, 0.68561), (components, 16, 0.63940), ("mrg32k3a", 32, 0.63359)]
    {
        assert!(
            (analyze(&format!("spectral {generator} --max-dim {highest}"))["merit"]
                .as_f64()
                .unwrap()
                - merit)
                .abs()
                < 6e-6
        );
    }
    assert_eq!(analyze("spectral pcg64 --max-dim 16")["dimensions"].as_array().unwrap().len(), 15);
    assert_refused("lanerng analyze spectral randu --max-dim 41", "from 2 to 40");
    assert_refused("lanerng analyze spectral mt19937", "not congruential");
}

#[test]
fn shortest_vectors_match_a_brute_force_search() {
    for (modulus, a) in [(1009_i64, 11_i64), (1024, 5), (997, 1), (4093, 209), (360, 12)] {
        let cube = (-32..=32_i64)
            .flat_map(|x| (-32..=32).flat_map(move |y| (-32..=32).map(move |z| (x, y, z))));
        let dual = cube
            .filter(|&(x, y, z)| (x, y, z) != (0, 0, 0) && (x + a * y + a * a * z) % modulus == 0);
        let shortest = dual.map(|(x, y, z)| (x * x + y * y + z * z) as u128).min();
        assert_eq!(
            squared_lengths(&format!("--modulus {modulus} --multiplier {a} --max-dim 3")).pop(),
            shortest
        );
    }
}

#[test]
fn the_weight_test_rejects_gfsrs_where_predicted() {
    let risky = |found: &Value| found["log10_risky_samples"].as_f64().unwrap().floor();
    assert_eq!(risky(&analyze("weight gfsr:521,363")), 7.0);
    let (few, many) = (
        analyze("weight gfsr:89,51 --samples 20000"),
        analyze("weight gfsr:89,51 --samples 1000000"),
    );
    assert_eq!(
        (risky(&few), few["test"]["outcome"].as_str(), many["test"]["outcome"].as_str()),
        (5.0, Some("pass"), Some("fail"))
    );
    assert!(
        (many["test"]["chi_square"].as_f64().unwrap()
            / many["test"]["predicted"].as_f64().unwrap()
            - 1.0)
            .abs()
            < 0.3
    );
    assert_refused("lanerng analyze weight gfsr:89,51 --words 200", "take at most 111");
}

#[test]
fn seeding_finds_affine_seeds_and_clears_good_ones() {
    assert_eq!(analyze("seeding drand48")["correlated_positions"], 32);
    assert_eq!(analyze("seeding xoshiro256pp-x8")["correlated_positions"], 0);
}

#[test]
fn rejection_scales_as_lecuyer_found() {
    let found = analyze("scaling --max-bits 30");
    let number = |name: &str| found[name].as_f64().unwrap();
    assert!(
        (number("collision_exponent") - 0.5).abs() < 0.06
            && (number("birthday_exponent") - 0.333).abs() < 0.04,
        "{found}"
    );
    assert!(
        ["collision_factor", "birthday_factor"]
            .iter()
            .all(|name| (10.0..24.0).contains(&number(name))),
        "{found}"
    );
}

#[test]
fn overlap_is_exact_for_small_cases_and_follows_vignas_bound_for_large() {
    let chance =
        |arguments: &str| analyze(&format!("overlap {arguments}"))["probability"].as_f64().unwrap();
    assert!((chance("--period 1000 --streams 3 --length 100") - 0.51).abs() < 1e-12);
    assert_eq!(
        [
            chance("--period 1000 --streams 11 --length 100"),
            chance("--period 9 --streams 1 --length 5")
        ],
        [1.0, 0.0]
    );
    assert!(
        (chance("xoshiro256pp --streams 2^64 --length 2^64") / 2_f64.powi(-64) - 1.0).abs() < 1e-9
    );
}

#[test]
fn created_twisters_have_their_id_the_full_period_and_the_stated_defect() {
    for (id, exponent) in [(0, 521), (65535, 607), (7, 4423)] {
        let made =
            run(&format!("lanerng create --id {id} --exponent {exponent} --json")).exits(0).json();
        let source = made["source"].as_str().unwrap();
        assert_eq!(made["matrix"].as_u64().unwrap() & 0xffff, id);
        // These two see only the engine's output.
        assert_eq!(analyze(&format!("period {source}"))["period"], format!("2^{exponent}-1"));
        assert_eq!(analyze(&format!("equidistribution {source}"))["defect"], made["defect"]);
        assert!(
            made["defect"].as_u64().unwrap() < exponent * 6750 / 19937,
            "no worse than mt19937, in proportion"
        );
        assert_eq!(
            run(&format!("lanerng gen twister --key {},5", made["key"].as_str().unwrap()))
                .exits(0)
                .text(),
            run(&format!("lanerng gen {source} --seed 5")).text()
        );
        let skipped = run(&format!("lanerng gen {source} --seed 1 --skip 50000 --count 1")).text();
        assert!(
            run(&format!("lanerng gen {source} --seed 1 --count 50001")).text().ends_with(&skipped)
                && skipped.len() == 9
        );
        if id == 0 {
            assert_eq!(
                [&made["matrix"], &made["masks"]],
                [
                    &json!(TwisterParameters::BUILT_IN.matrix),
                    &json!(TwisterParameters::BUILT_IN.masks)
                ]
            );
        }
    }
    assert_refused("lanerng create --id 1 --exponent 19937", "must be one of");
}

#[test]
fn long_shift_registers_get_their_period_or_the_true_reason() {
    // Primitive by Kurita and Matsumoto, 1991.
    assert_eq!(analyze("period gfsr:23209,1530")["period"], "2^23209-1");

    assert_refused("lanerng analyze period gfsr:110503,25230", "linear of degree 110503");
    assert_refused("lanerng analyze equidistribution gfsr:44497,8575", "its degree is higher");
    assert_refused("echo 5 6 | lanerng analyze period text32:-", "line 1");
}

#[test]
fn other_families_scale_as_lecuyer_found() {
    // His factors are the powers of two at which most of a family is rejected, for pairs and for birthday spacings.
    for (family, published) in
        [("bad-lcg", [2.0, 4.0]), ("mrg", [16.0, 16.0]), ("inversive", [2.0, 16.0])]
    {
        let found = analyze(&format!("scaling --family {family} --min-bits 16 --max-bits 19"));
        for (law, published) in [&found["laws"][0], &found["laws"][2]].into_iter().zip(published) {
            let ratio = law["factor"].as_f64().unwrap() / published;
            assert!((0.25..2.0).contains(&ratio), "{family}: {law}");
        }
    }
    assert_refused("lanerng analyze scaling --family zzz", "combined-cubic");
}

#[test]
fn the_sum_test_rejects_additive_generators_where_predicted() {
    for (operation, samples, outcome) in [("add", "3e6", "suspect"), ("sub", "1e6", "fail")] {
        let found =
            analyze(&format!("sum lfib:48,15,4,{operation} --words 27 --samples {samples}"));
        let number = |name: &str| found["test"][name].as_f64().unwrap();
        // The standard deviation of a noncentral chi-square is about twice the root of its mean.
        let deviations =
            (number("chi_square") - number("predicted")) / (2.0 * number("predicted").sqrt());
        assert!(found["test"]["outcome"] == outcome && deviations.abs() < 2.0, "{found}");
    }
    assert_eq!(analyze("sum lfib:48,607,273 --samples 1e4")["test"]["outcome"], "pass");
    assert_refused("lanerng analyze sum mt19937", "lagged Fibonacci");
    assert_refused("lanerng analyze sum lfib:31,31,3 --words 31", "from 32 to 43");
}

//! One syntax of numbers, wherever one is typed.

use lanerng_lab::text::{byte_count, number, real};

use crate::command::{assert_refused, run};

#[test]
fn every_spelling_of_a_number_is_exact() {
    for typed in [
        "1000000",
        "1_000_000",
        "1e6",
        "1E+6",
        "0.1e7",
        "1000000.0",
        "10^6",
        "10**6",
        "0xf_4240",
        "2^20-48576",
    ] {
        assert_eq!(
            (number(typed), real(typed), byte_count(typed)),
            (Ok(1_000_000), Ok(1e6), Ok(1_000_000)),
            "{typed}"
        );
    }
    assert_eq!(number("1.8446744073709551615e19"), Ok(u64::MAX));
    assert_eq!(number("0x1e+6"), Ok(36));
    assert_eq!((real("2^-10"), real("1_000.5")), (Ok(1.0 / 1024.0), Ok(1000.5)));
    for typed in ["", "1.5", "1e-1", "1e", "e6", "1__0", "_1", "1,000", "1e99999999", "1--1", "1+"]
    {
        assert!(number(typed).is_err(), "{typed}");
    }
}

#[test]
fn every_option_takes_those_spellings() {
    for (spelled, plain) in [
        (
            "gen pcg64 --seed 1e3 --skip 1_000 --stream 2^2 --count 1e1",
            "gen pcg64 --seed 1000 --skip 1000 --stream 4 --count 10",
        ),
        (
            "gen pcg64 --seed 1 --dist between:-1e3,1_000",
            "gen pcg64 --seed 1 --dist between:-1000,1000",
        ),
        (
            "gen lcg:1e9+7,1_001 --seed 1 --view bit:1e1",
            "gen lcg:1000000007,1001 --seed 1 --view bit:10",
        ),
        ("gen pcg64 --seed 1 --bytes 2^6 --threads 2^1", "gen pcg64 --seed 1 --bytes 64"),
        ("analyze scaling --min-bits 2^4+2 --max-bits 2e1", "analyze scaling --max-bits 20"),
    ] {
        let output = |arguments: &str| run(&format!("lanerng {arguments}")).exits(0).0.stdout;
        assert_eq!(output(spelled), output(plain), "{spelled}");
    }
    let seeds =
        run("lanerng test pcg64 --seeds 1e1-1_1,2^5-1 --battery alphabit:2^9 --tests 1 --json")
            .json();
    let seeds: Vec<_> = seeds["runs"].as_array().unwrap().iter().map(|run| &run["seed"]).collect();
    assert_eq!(seeds, [10, 11, 31]);
    assert_refused("lanerng test pcg64 --seeds 9-2 --battery alphabit", "backwards");
}

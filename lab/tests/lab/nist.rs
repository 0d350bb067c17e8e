//! NIST's suite, against the p-values of its own program: see `tests/vectors/README.md`.

use num_bigint::BigUint;
use serde_json::Value;

use crate::command::{Ran, assert_refused, run, run_in};
use crate::common::rows;

/// The sum of `1 / ((first + 1) … k)` for k from `first + 1` to `last`, as a numerator and a denominator.
fn factorial_series(first: u32, last: u32) -> (BigUint, BigUint) {
    if last == first + 1 {
        return (1_u8.into(), last.into());
    }
    let (left, right) =
        (factorial_series(first, (first + last) / 2), factorial_series((first + last) / 2, last));
    (left.0 * &right.1 + right.0, left.1 * right.1)
}

fn million_bits_of_e() -> String {
    let (numerator, denominator) = factorial_series(0, 70_000);
    (((numerator + &denominator) << 999_998_u32) / denominator).to_str_radix(2)
}

/// The bytes that hold `digits`, with `width` of them in each.
fn bytes_of(digits: &str, width: usize) -> Vec<u8> {
    let byte =
        |at: usize| u8::from_str_radix(&format!("{:0<width$.width$}", &digits[at..]), 2).unwrap();
    (0..digits.len()).step_by(width).map(byte).collect()
}

/// Runs `battery` on so many bytes of a good generator.
fn on_bytes(bytes: usize, battery: &str) -> Ran {
    run(&format!(
        "lanerng gen chacha20 --seed 1 --bytes {bytes} | lanerng test stdin64 --battery {battery} --json"
    ))
}

#[track_caller]
fn assert_p_values(found: &[Value], expected: &str) {
    let expected: Vec<f64> = expected.split(',').map(|p| p.parse().unwrap()).collect();
    assert_eq!(found.len(), expected.len());
    for (statistic, expected) in found.iter().zip(expected) {
        assert!(
            (statistic["p"].as_f64().unwrap() - expected).abs() < 2e-6,
            "{statistic}, not {expected}"
        );
    }
}

#[test]
fn nist_gives_the_p_values_of_the_standards_sample_however_it_is_stored() {
    let (folder, digits) = (tempfile::tempdir().unwrap(), million_bits_of_e());
    std::fs::write(folder.path().join("e.txt"), &digits).unwrap();
    for width in [1, 3, 6, 8] {
        std::fs::write(folder.path().join(format!("e{width}")), bytes_of(&digits, width)).unwrap();
    }
    let expected: Vec<&str> = rows(include_str!("../vectors/nist.tsv")).map(|row| row[1]).collect();
    let test = |arguments: &str| run_in(folder.path(), &format!("lanerng test --json {arguments}"));
    for source in [
        "text32:e.txt",
        "text64:e.txt",
        "file32:e8",
        "stdin64 <e8",
        "file8:e8",
        "stdin8:bits=1 <e1",
        "file8:e3,bits=3",
        "file8:e6,bits=6",
    ] {
        assert_p_values(
            &test(&format!("--battery nist:1 {source}")).exits(0).statistics(),
            &expected.join(","),
        );
    }
    // Text has no bits between its sequences.
    let thirds = test("text32:e.txt --battery nist:3,1000").statistics();
    std::fs::write(folder.path().join("third"), &digits[2000..3000]).unwrap();
    let third = test("text32:third --battery nist:1,1000").statistics();
    assert!(thirds[14..].iter().map(|one| &one["p"]).eq(third.iter().map(|one| &one["p"])));
    let short = test("file32:e8 --battery nist").exits(3).statistics();
    assert_p_values(&short[..188], &expected.join(","));
    assert_eq!(short[188]["outcome"], "incomplete");
}

#[test]
fn other_lengths_and_numbers_of_sequences_give_those_of_nists_program() {
    let table: Vec<Vec<&str>> = rows(include_str!("../vectors/nist_lengths.tsv")).collect();
    for same_battery in table.chunk_by(|a, b| a[0] == b[0]) {
        let all = on_bytes(300_000, same_battery[0][0]).exits(0).statistics();
        for row in same_battery {
            let is_named =
                |statistic: &&Value| statistic["name"].as_str().unwrap().starts_with(row[1]);
            assert_p_values(&all.iter().filter(is_named).cloned().collect::<Vec<_>>(), row[2]);
        }
    }
}

#[test]
fn short_input_gets_the_tests_that_it_can_feed() {
    // 12,500 bytes are no whole number of 64-bit words, and this sequence has too few cycles.
    let whole = on_bytes(12_500, "nist:1,1e5").exits(0);
    assert!(
        whole.text().contains("too short for these tests: Universal.")
            && whole.text().contains("ran on 0, not 1")
    );
    let short = on_bytes(12_500, "nist").exits(3).statistics();
    assert_eq!(short[..short.len() - 1], whole.statistics());
    assert_eq!(on_bytes(12, "nist").exits(3).outcomes(), ["incomplete"]);
    // The example of the standard's section 2.1.8.
    let pi = "1100100100001111110110101010001000100001011010001100001000110100110001001100011001100010100010111000";
    let example =
        run(&format!("echo {pi} | lanerng test text32:- --battery nist:1,100 --json")).exits(0);
    assert_p_values(&example.statistics()[..1], "0.109599");
}

#[test]
fn the_stated_size_allows_for_sequences_with_too_few_cycles() {
    // By SciPy's nbinom.ppf(0.999, sequences, erfc(500 / sqrt(2e6))).
    for (sequences, replaced) in [(1, 7), (100, 96)] {
        let said = on_bytes(8, &format!("nist:{sequences}")).exits(3).text();
        assert!(
            said.contains(&format!("about {} words", (sequences + replaced) * 31_250)),
            "{said}"
        );
    }
}

#[test]
fn nist_passes_a_good_source_and_fails_bad_ones() {
    let test = |arguments: &str| run(&format!("lanerng test --seed 1 --json {arguments}"));
    assert_eq!(test("ars7 --battery nist:10").exits(0).statistics().len(), 376);
    for control in ["vax-69069", "gfsr:31,3", "middle-square"] {
        test(&format!("{control} --battery nist:1")).exits(1);
    }
    for battery in ["nist:2,1e5", "nist:12,1e5", "nist:1000,1e4"] {
        test(&format!("lcg:2^12,5,1 --battery {battery}")).exits(1);
    }
    // The p-values of so short a sequence are too coarse to be uniform.
    let coarse = test("ars7 --battery nist:5000,128").exits(0).statistics();
    assert!(coarse.iter().any(|statistic| statistic["p"].as_f64() < Some(1e-10)));
    for (battery, cause) in
        [("0", "from 1"), ("1,99", "from 100"), ("1,1e8", "2^24"), ("1MiB", "not a size")]
    {
        assert_refused(&format!("lanerng test ars7 --seed 1 --battery nist:{battery}"), cause);
    }
}

#[test]
fn nist_does_not_fail_a_walk_for_ending_where_it_began() {
    let folder = tempfile::tempdir().unwrap();
    let script = "lanerng gen ars7 --seed 1 --bytes 62500 --out a && lanerng gen ars7 --seed 1 --antithetic --bytes 62500 --out b \
                  && lanerng gen ars7 --seed 2 --bytes 4MiB --out c && cat a b c | lanerng test stdin32 --battery nist:1 --json";
    let frequency = &run_in(folder.path(), script).statistics()[0];
    assert_eq!((frequency["p"].as_f64(), frequency["outcome"].as_str()), (Some(1.0), Some("pass")));
}

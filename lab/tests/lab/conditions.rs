//! A good generator does not fail for the test's own faults, and sizes mean what they say.

use crate::command::{assert_refused, run};

#[test]
fn parameters_under_which_a_perfect_source_fails_are_refused() {
    for (battery, cause) in [
        ("birthday-spacings:d=2^24", "TestU01 declines"),
        ("serial:N=1000,n=40,d=2,t=1", "N must be at most 2"),
        ("serial:N=5,n=1000,d=2,t=1", "exactly their shares"),
        ("serial:r=24,d=100,t=1", "power of two"),
        ("multinomial:n=640,d=8,t=2,delta=9", "with this delta"),
        ("multinomial:n=100,d=2^20,t=2,sparse=1", "sparse=1"),
        ("collision:d=16", "nearly every cell"),
        ("collision:N=2,n=1000,d=16", "must be Poisson"),
        ("matrix-rank:L=10,k=40", "one class"),
        ("matrix-rank:n=32,L=2,k=2", "make n odd"),
        ("linear-complexity:n=100", "at least 1000"),
        ("weight-distribution:beta=0.1", "multiples of 1/32"),
        ("weight-distribution:n=24,k=3,beta=0.5", "make n odd"),
        ("random-walk:L=2", "at least 4"),
        ("random-walk:n=100,L=4", "make n odd"),
    ] {
        assert_refused(&format!("lanerng test chacha20 --seed 1 --battery {battery}"), cause);
    }
}

#[test]
fn at_the_edge_of_the_conditions_a_good_source_passes_and_a_constant_fails() {
    for battery in [
        "birthday-spacings:n=812,d=2^24,t=1",
        "serial:n=48,d=2,t=1",
        "serial:N=50,n=1001,d=2,t=1",
        "multinomial:n=460,d=32,t=2,sparse=1",
        "matrix-rank:n=101,L=2,k=2",
        "linear-complexity:n=1000",
        "weight-distribution:n=41,k=2,beta=0.5",
        "random-walk:n=101,L=4",
    ] {
        run(&format!("lanerng test chacha20 --seeds 1-20 --battery {battery}")).exits(0);
        run(&format!("lanerng test stdin32 --battery {battery} </dev/zero")).exits(1);
    }
}

#[test]
fn rabbits_first_test_is_judged_by_the_clumps_of_its_collisions() {
    let rabbit = |source: &str, bits: &str| {
        run(&format!("lanerng test {source} --battery rabbit:{bits} --tests 1 --json"))
    };
    // From collisions counted in Python, and Panjer's recursion for the Polya-Aeppli distribution.
    for (seed, bits, expected) in [(8809, "2^14", 6.242_909_7e-5), (1524, "2^16", 0.999_695_235_4)]
    {
        let statistic =
            rabbit(&format!("chacha20 --seed {seed}"), bits).exits(0).statistics().remove(0);
        assert!(
            (statistic["corrected_p"].as_f64().unwrap() - expected).abs() < 1e-10,
            "{statistic}"
        );
        let p = statistic["p"].as_f64().unwrap();
        assert!(statistic["outcome"] == "suspect" && p.min(1.0 - p) < 1e-8);
    }
    rabbit("gfsr:5,2 --seed 1", "2^14").exits(1);

    let report = rabbit("chacha20 --seeds 1-300", "2^12").exits(0).json();
    let [found, expected] =
        ["suspects", "expected_suspects"].map(|key| report[key].as_f64().unwrap());
    assert!((found - expected).abs() < 3.0 * expected.sqrt(), "{found} and {expected}");
}

#[test]
fn a_size_in_bytes_is_that_many_bytes() {
    for (size, words) in [("1KiB", 256), ("bits=3kb", 768), ("1K", 32), ("1024", 32)] {
        let ran =
            run(&format!("lanerng test pcg64 --seed 1 --battery alphabit:{size} --tests 1 --json"));
        assert_eq!(ran.json()["runs"][0]["words"], words, "{size}");
    }
}

#[test]
fn short_input_says_how_much_the_battery_needs() {
    assert!(
        run("lanerng test stdin32 --battery smallcrush")
            .exits(3)
            .text()
            .contains("smallcrush needs about 227000000 words")
    );
    for battery in
        ["alphabit:2^17", "rabbit:2^16", "matrix-rank:n=100", "random-walk:n=1000", "repeats:1MiB"]
    {
        let short = run(&format!("lanerng test stdin32 --battery {battery}")).exits(3).text();
        let said: f64 =
            short.split("needs about ").nth(1).unwrap().split(' ').next().unwrap().parse().unwrap();
        let whole =
            run(&format!("lanerng test chacha8 --seed 1 --battery {battery} --json")).json();
        let read = whole["runs"][0]["words"].as_f64().unwrap();
        assert!((0.99..1.1).contains(&(said / read)), "{battery}: {said} and {read}");
    }
}

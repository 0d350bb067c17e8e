//! Good generators pass, known-bad ones fail as published, and short input never passes.

use lanerng_lab::battery::{Battery, Outcome};
use lanerng_lab::source::{Shape, from_fn};

use crate::command::{assert_refused, compile, run, run_in};

#[test]
fn our_p_values_equal_those_of_a_plain_c_program() {
    let folder = tempfile::tempdir().unwrap();
    let flags: Vec<&str> = lanerng::testu01::C_FLAGS.split('\t').chain(["-lm"]).collect();
    compile(folder.path(), "lab/tests/c/plain_testu01.c", "plain", &flags);
    for (battery, count) in [("smallcrush", 15), ("rabbit", 38), ("alphabit", 17)] {
        let plain = run_in(
            folder.path(),
            &format!("lanerng gen xoshiro256pp-x8 --seed 1 --format raw | ./plain {battery}"),
        )
        .exits(0);
        let mut expected: Vec<f64> =
            plain.errors().lines().map(|line| line.parse().unwrap()).collect();
        let ours =
            run(&format!("lanerng test xoshiro256pp-x8 --seed 1 --battery {battery} --json"))
                .exits(0);
        assert_eq!(ours.json()["runs"][0]["words"].as_f64(), expected.pop(), "{battery}");
        assert_eq!(
            ours.statistics()
                .iter()
                .map(|statistic| statistic["p"].as_f64().unwrap())
                .collect::<Vec<_>>(),
            expected,
            "{battery}"
        );
        assert_eq!(expected.len(), count);
    }
}

#[test]
fn randu_fails_smallcrush() {
    assert!(
        run("lanerng test randu --seed 1 --battery smallcrush --json").exits(1).failures() >= 12
    );
}

#[test]
fn mt19937_fails_the_linear_complexity_tests_of_crush() {
    assert_eq!(
        run("lanerng test mt19937 --seed 5489 --battery crush --tests 71-72 --json")
            .exits(1)
            .outcomes(),
        ["fail", "pass", "fail", "pass"]
    );
}

#[test]
#[ignore = "slow: make slow-tests runs it"]
fn normals_and_gammas_pass_smallcrush_through_their_cdfs() {
    for dist in ["normal:0,1", "gamma:2.5,1"] {
        run(&format!(
            "lanerng test xoshiro256pp-x8 --seed 1 --dist {dist} --battery smallcrush --per-test"
        ))
        .exits(0);
    }
    run("lanerng test xoshiro256pp-x8 --seed 1 --dist poisson:12 --battery serial:n=1e6,d=16")
        .exits(0);
    run("lanerng test randu --seed 1 --dist normal:0,1 --battery smallcrush --tests 1-2").exits(1);
}

#[test]
#[ignore = "slow: make slow-tests runs it"]
fn haskells_old_split_fails_as_in_tweags_log_and_splitmix_passes() {
    let legacy = run(
        "lanerng test haskell-legacy --seed 1337 --split-sequence s --battery smallcrush --json",
    )
    .exits(1);
    assert_eq!(
        (legacy.failures(), legacy.json()["runs"][0]["words"].as_u64()),
        (11, Some(226_688_795))
    );
    run("lanerng test splitmix64-haskell --seed 1337 --split-sequence s --view low32 --battery smallcrush --per-test").exits(0);
}

#[test]
fn xoroshiro128p_fails_a_rank_test_only_with_its_halves_swapped() {
    let rank = "--battery matrix-rank:n=80,r=15,s=15,L=2100,k=2100 --json";
    let report = run(&format!(
        "lanerng test xoroshiro128p-2016 --seed 1 --view low32 --view low32,swap16 {rank}"
    ))
    .exits(1)
    .json();
    assert_eq!([&report["runs"][0]["verdict"], &report["runs"][1]["verdict"]], ["pass", "fail"]);
}

#[test]
fn a_splitmix_has_no_repeats() {
    for memory in ["16MiB", "512KiB"] {
        assert_eq!(
            run(&format!("lanerng test splitmix32 --seed 1 --battery repeats:{memory} --json"))
                .exits(1)
                .failures(),
            1
        );
        run(&format!("lanerng test philox4x32-10 --seed 1 --battery repeats:{memory}")).exits(0);
    }
    assert_refused("lanerng test splitmix64 --seed 1 --battery repeats:1MiB", "more memory");
}

#[test]
fn an_lcg_that_passes_alone_fails_when_consecutive_seeds_are_interleaved() {
    let test = "lanerng test lcg:2^64,6364136223846793005,1 --seed 1 --view high32 --battery smallcrush --tests 2,6";
    run(test).exits(0);
    run(&format!("{test} --interleave seeds:4")).exits(1);
}

#[test]
fn each_single_test_passes_a_good_source_and_fails_a_bad_one() {
    for battery in [
        "matrix-rank:n=2000",
        "linear-complexity:n=5000",
        "collision:n=1e6",
        "collision:n=1e5,d=64",
        "birthday-spacings:n=1e6,d=2^28",
        "serial:n=1e6,d=16",
        "multinomial:n=1e6,d=16,delta=0",
        "multinomial:n=1e5,d=1024,t=2,sparse=1",
        "weight-distribution:n=2e4",
        "random-walk:n=1e5",
        "serial:N=20,n=1e5,d=8",
        "blockalphabit:2^16",
    ] {
        let report =
            run(&format!("lanerng test chacha8 gfsr:5,2 --seed 1 --battery {battery} --json"))
                .exits(1)
                .json();
        assert!(
            report["runs"][0]["verdict"] == "pass" || report["runs"][0]["verdict"] == "suspect",
            "{battery}: {report}"
        );
        assert_eq!(report["runs"][1]["verdict"], "fail", "{battery}");
    }
}

#[test]
fn pseudodiehard_and_blockalphabit_report_every_statistic() {
    assert_eq!(
        run("lanerng test pcg64 --seed 1 --battery pseudodiehard --json").exits(0).outcomes().len(),
        126
    );
    assert_eq!(
        run("lanerng test pcg64 --seed 1 --battery blockalphabit --json").exits(0).outcomes().len(),
        102
    );
}

#[test]
fn a_pipe_and_a_file_give_the_results_of_the_engine() {
    let (folder, battery) = (tempfile::tempdir().unwrap(), "--battery alphabit --json");
    let direct = run(&format!("lanerng test pcg64 --seed 1 {battery}")).statistics();
    run_in(folder.path(), "lanerng gen pcg64 --seed 1 --format raw --count 2^18 >'my words'")
        .exits(0);
    for source in ["stdin64 <'my words'", "stdin32 <'my words'", "'file64:my words'"] {
        assert_eq!(
            run_in(folder.path(), &format!("lanerng test {source} {battery}"))
                .exits(0)
                .statistics(),
            direct
        );
    }
}

#[test]
fn short_input_is_incomplete_and_text_is_refused() {
    let short = run("lanerng gen pcg64 --seed 1 --format raw --count 6000000 | lanerng test stdin64 --battery smallcrush --json").exits(3);
    assert_eq!(short.outcomes(), [&["pass"][..], &["incomplete"; 9]].concat());
    run("lanerng test stdin32 --battery rabbit").exits(3);
    run("lanerng test stdin32 --battery repeats").exits(3);
    assert_refused(
        "lanerng gen pcg64 --seed 1 --count 9999 | lanerng test stdin32 --battery smallcrush",
        "looks like text",
    );
    assert_refused(
        "printf '\\377\\3761\\0002\\0003\\0004\\0005\\000' | lanerng test stdin32 --battery smallcrush",
        "looks like text",
    );
}

#[test]
fn zeros_fail_and_an_endless_test_times_out() {
    run("lanerng test stdin32 --battery alphabit </dev/zero").exits(1);
    let endless =
        run("lanerng test stdin32 --battery crush --tests 55,63 --timeout 0.5 --json </dev/zero")
            .exits(3);
    assert_eq!(endless.outcomes(), ["incomplete"; 2]);
}

#[test]
fn bad_batteries_name_the_cause() {
    for (arguments, cause) in [
        ("smalcrush", "did you mean 'smallcrush'"),
        ("smallcrush --tests 11", "its tests are 1-10"),
        ("smallcrush --tests 0", "no test 0"),
        ("smallcrush --tests 1-2^60", "more than 1000"),
        ("rabbit:100", "from 2^9"),
        ("matrix-rank:r=30,s=5", "fewer than"),
        ("serial:q=3", "no parameter 'q'"),
        ("smallcrush --shard 3/2", "shard"),
    ] {
        assert_refused(&format!("lanerng test pcg64 --seed 1 --battery {arguments}"), cause);
    }
    assert_refused("lanerng test stdin32 --battery smallcrush --per-test", "only one stretch");
    assert_refused(
        "PATH=${PATH%%:*} lanerng test pcg64 --seed 1 --battery practrand",
        "RNG_test is not on the PATH",
    );
}

#[test]
fn rust_runs_a_battery_on_its_own_source_and_a_panic_stays_a_panic() {
    let battery: Battery = "alphabit".parse().unwrap();
    assert_eq!(
        battery.run(from_fn(Shape::BITS_32, || Ok(1)), &[1]).unwrap()[0].outcome(),
        Outcome::Fail
    );
    assert!(
        std::panic::catch_unwind(
            || battery.run(from_fn(Shape::BITS_32, || panic!("in the source")), &[1])
        )
        .is_err()
    );
    let mut rng: lanerng::Rng = lanerng::Rng::new(1);
    assert_eq!(
        battery.run(from_fn(Shape::BITS_64, move || Ok(rng.next_u64())), &[1]).unwrap()[0]
            .outcome(),
        Outcome::Pass
    );
}

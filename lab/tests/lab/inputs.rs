//! A verdict is about exactly the input that it names: changed files, other pipes, derived seeds, and
//! tests that died in mid-stream.

use tempfile::TempDir;

use crate::command::{assert_refused, compile, fixture, run, run_in};

const BATTERY: &str = "--battery alphabit:2^14 --tests 1-3";
/// The plugin's 5000th word falls to the second of these tests.
const LONGER: &str = "--battery alphabit:2^17 --tests 1-3";
const GOOD: &str = "lanerng gen pcg64 --seed 1 --format raw --count 4096";
const BAD: &str = "head -c 32768 /dev/zero";

fn with_plugin() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    compile(folder.path(), "lab/tests/c/faulty_plugin.c", "faulty.so", &["-shared", "-fPIC"]);
    folder
}

#[test]
fn a_changed_file_plugin_or_checkpoint_is_refused_and_the_same_one_is_replayed() {
    let folder = with_plugin();
    let here = |script: &str| run_in(folder.path(), script);
    here(&format!(
        "{GOOD} >words; cp {} saved",
        fixture("../../../tests/fixtures/checkpoints/pcg64.v1")
    ))
    .exits(0);
    for (source, file, change) in [
        // The tests never reach this byte, but it is part of what the verdict names.
        ("file64:words", "words", "printf x >>words"),
        ("plugin:faulty.so --seed 5", "faulty.so", "printf x >>faulty.so"),
        (
            "pcg64 --load saved",
            "saved",
            "rm saved; lanerng gen pcg64 --seed 2 --count 1 --save saved",
        ),
    ] {
        let test = format!("lanerng test {source} {BATTERY} --out {file}.out");
        let first = here(&test).exits(0);
        let digest = here(&format!("sha256sum {file}")).text();
        assert!(first.text().contains(&digest[..64]) && !first.errors().contains("replayed"));
        let again = here(&format!("touch {file}; {test}")).exits(0);
        assert!(again.errors().contains("3 of 3 tests are replayed"), "{}", again.errors());
        let changed = here(&format!("({change}) >/dev/null; {test}")).exits(2);
        assert!(changed.errors().contains(&format!("{file} has changed")), "{}", changed.errors());
        assert_eq!(changed.text(), "");
    }
}

#[test]
fn a_pipe_must_give_the_recorded_words_again() {
    let folder = tempfile::tempdir().unwrap();
    let test = |words: &str| {
        run_in(folder.path(), &format!("{words} | lanerng test stdin64 {BATTERY} --out out --json"))
    };
    // Each test reads 2048 bytes, so this is enough for two.
    test(&format!("{GOOD} | head -c 5000")).exits(3);
    assert!(test(BAD).exits(2).errors().contains("test 1 read other words"));
    let clean = run(&format!("{GOOD} | lanerng test stdin64 {BATTERY} --json")).json();
    assert_eq!(test(GOOD).exits(0).json(), clean);
    assert_eq!(test(GOOD).exits(0).json(), clean);
    let last_byte_changed = format!("({GOOD} | head -c 6143; echo)");
    assert!(test(&last_byte_changed).exits(2).errors().contains("test 3 read other words"));
    assert!(test("true").exits(2).errors().contains("it ends within"));

    let digest = run(&format!("{GOOD} | head -c 6144 | sha256sum")).text();
    let report = run_in(folder.path(), "lanerng report out").text();
    let versions = format!("with lanerng {} and TestU01", env!("CARGO_PKG_VERSION"));
    assert!(report.contains(&digest[..64]) && report.contains(&versions), "{report}");
    assert!(report.contains("Tested on 20") || report.contains("Tested from 20"));
}

#[test]
fn a_report_keeps_every_folders_records_in_any_order() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    let test = format!("lanerng test stdin64 {BATTERY}");
    here(&format!("{GOOD} | {test} --out good; {BAD} | {test} --out bad; {test} --out short"));
    for (folders, verdicts) in [("good bad", ["pass", "fail"]), ("bad good", ["fail", "pass"])] {
        let report = here(&format!("lanerng report {folders} --json")).exits(1).json();
        assert_eq!([0, 1].map(|run| &report["runs"][run]["verdict"]), verdicts);
        assert_eq!(report["runs"][0]["label"], folders.split(' ').next().unwrap());
    }
    here("lanerng report short good").exits(3);
    here("lanerng report good good").exits(0);
    // Records that were copied into one folder cannot hide one another either.
    for name in ["results-0", "results-z"] {
        let copied = format!("rm -rf both; cp -r good both; cp bad/results* both/{name}.jsonl");
        assert!(
            here(&format!("{copied}; lanerng report both")).exits(1).text().contains("disagree")
        );
    }

    here(&format!("{GOOD} | {test} --label '=<i>mine' --out named")).exits(0);
    assert!(here("lanerng report named").text().contains("on stdin64 (=<i>mine): pass"));
    assert!(here("lanerng report named --format csv").text().contains(",'=<i>mine,"));
    let html = here("lanerng report named --format html").text();
    assert!(html.contains("&lt;i&gt;mine") && !html.contains("<i>"));
}

#[test]
fn a_test_on_a_derived_stream_names_it() {
    let (source, battery) = ("sfc64 --state 0,0,0,0", "--battery alphabit:2^9");
    run(&format!("lanerng test {source} {battery}")).exits(1);
    let apart = format!("lanerng test {source} {battery} --per-test");
    assert!(run(&apart).text().contains("on generators seeded from sfc64 --state 0,0,0,0"));
    for source in [source, "pcg64 --seed 1"] {
        let ran = run(&format!("lanerng test {source} {battery} --per-test --tests 2 --json"));
        assert_eq!(ran.json()["runs"][0]["reseeded"] == true, source.starts_with("sfc64"));
        let named = format!(
            "lanerng gen {source} --stretch {} --format raw",
            ran.statistics()[0]["stretch"]
        );
        let piped = run(&format!("{named} | lanerng test stdin64 {battery} --tests 2 --json"));
        assert_eq!(piped.statistics()[0]["p"], ran.statistics()[0]["p"]);
    }
    let confirmed =
        run("lanerng test sfc64 --seeds 1-40 --battery rabbit:2^12 --tests 1 --confirm");
    assert!(confirmed.exits(0).text().contains("reruns came from generators seeded from it"));
    assert_refused("lanerng test pcg64 --seed 1 --stretch 1 --confirm", "--stretch excludes");
}

#[test]
fn a_shard_says_how_little_it_ran() {
    let shard =
        |shard: &str| run(&format!("lanerng test pcg64 --seed 1 {BATTERY} --shard {shard}"));
    assert!(shard("1/2").exits(3).text().contains("has no work"));
    assert!(shard("1/2 --per-test").exits(0).text().contains("1 of the 3 tests"));
    let omitted = "lanerng test pcg64 --seed 1 --battery alphabit:2^9 --per-test --shard 3/9";
    assert!(run(omitted).exits(3).text().contains("omitted, for want of bits: tests 4"));
}

#[test]
fn a_pipe_feeds_one_run_under_any_name() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    here("mkfifo pipe; ln -s pipe link").exits(0);
    for sources in [
        "file64:pipe --view low32 --view high32",
        "file64:pipe file32:link",
        "'xor(file64:pipe,file64:link)'",
    ] {
        let refused = here(&format!("lanerng test {sources} {BATTERY}")).exits(2);
        assert!(refused.errors().contains("is a pipe"), "{}", refused.errors());
    }
    assert_refused("lanerng test file64:/dev/stdin --view low32 --view high32", "only one run");
    let test = format!(">pipe & lanerng test file64:pipe {BATTERY} --out out");
    here(&format!("{GOOD} {test}")).exits(0);
    here(&format!("{BAD} {test}")).exits(2);
}

#[test]
fn tests_after_a_crash_are_marked_and_a_resumed_campaign_equals_a_clean_one() {
    let folder = with_plugin();
    let here = |script: &str| run_in(folder.path(), script);
    let test = format!("lanerng test plugin:faulty.so --seed 5 {LONGER} --json");
    let clean = here(&test).exits(0);
    let crashed = here(&format!("touch crash-once; {test} --out out")).exits(3).statistics();
    assert_eq!(crashed[0], clean.statistics()[0]);
    assert!(crashed[1]["outcome"] == "incomplete" && crashed[2]["shifted"] == true);
    assert_ne!(crashed[2]["p"], clean.statistics()[2]["p"]);
    assert_eq!(here(&format!("{test} --out out")).exits(0).json(), clean.json());
    assert_eq!(here("lanerng report out --json").exits(0).json(), clean.json());

    here(&format!("cp -r {} early", fixture("campaign-v1-shifted"))).exits(0);
    assert!(here("lanerng report early").exits(3).text().contains("Tests 3 read other words"));
    assert_eq!(here(&format!("{test} --out early")).exits(0).json(), clean.json());
    assert_eq!(here("lanerng report early --json").exits(0).json(), clean.json());
}

#[test]
fn early_folders_resume_and_are_judged_by_todays_rules() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    here(&format!("cp -r {}* .", fixture("campaign-v1"))).exits(0);
    let engines = "xoshiro256pp-x8 xorshift32 --seed 42 --tests 1-2 --confirm --out campaign-v1";
    assert!(
        here(&format!("lanerng test {engines}"))
            .exits(1)
            .errors()
            .contains("4 of 4 tests are replayed")
    );

    // Without a fingerprint, only running the tests again shows whether the input is the same.
    let piped =
        "| lanerng test stdin64 --battery alphabit:2^14 --tests 1-2 --out campaign-v1-stdin";
    assert!(here("lanerng report campaign-v1-stdin").exits(0).text().contains("no fingerprint"));
    assert!(here(&format!("{BAD} {piped}")).exits(2).errors().contains("another result"));
    here(&format!("{GOOD} {piped}")).exits(0);
    assert!(!here("lanerng report campaign-v1-stdin").exits(0).text().contains("no fingerprint"));

    assert!(here("lanerng report campaign-v1-dieharder").exits(1).text().contains("skipped 40 MB"));
    assert!(here("lanerng report campaign-v1-declined").exits(3).text().contains("declined"));

    let sized = "lanerng test pcg64 --seed 1 --battery alphabit:1MiB --tests 1-2 --json";
    let resumed = here(&format!("{sized} --out campaign-v1-mebibyte")).exits(0);
    assert!(resumed.errors().contains("meant alphabit:2^20"));
    assert_eq!(resumed.json(), here(&sized.replace("1MiB", "2^20")).json());
}

#[test]
fn a_stop_prints_what_is_known_and_how_to_resume() {
    let folder = with_plugin();
    // With this seed, the plugin hangs in the second test.
    let test = format!("lanerng test plugin:faulty.so --seed 6 {LONGER} --timeout 20 --out out");
    let script = format!(
        "(until [ -s out/results-0-of-1.jsonl ] || ! kill -0 $$; do sleep 0.05; done; kill $$) >/dev/null 2>&1 & exec {test}"
    );
    let stopped = run_in(folder.path(), &script);
    assert_eq!(std::os::unix::process::ExitStatusExt::signal(&stopped.0.status), Some(15));
    assert!(
        stopped.text().contains("MultinomialBitsOver")
            && stopped.text().contains("missing: tests 2-3")
    );
    assert!(stopped.errors().contains("kept in out, and the same command resumes"));
}

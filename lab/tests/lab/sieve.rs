//! The sieve as a battery of the command. Its tests have their own tests in its crate.

use std::process::Stdio;
use std::time::Duration;

use serde_json::Value;

use crate::command::{Ran, assert_refused, fixture, run, run_in, shell_in};

fn failure(ran: Ran) -> String {
    let statistics = ran.exits(1).statistics();
    let failed = statistics.iter().find(|statistic| statistic["outcome"] == "fail").unwrap();
    failed["note"].as_str().unwrap().into()
}

fn remarks(report: &Value) -> String {
    report["runs"][0]["remarks"].to_string()
}

#[test]
fn it_is_the_default_and_says_what_it_found() {
    for (source, finding) in [
        ("xoroshiro128p", "the lowest bit obeys a linear recurrence of degree 128"),
        ("xoshiro256p-x8", "in lane 0 of 8 interleaved lanes, the lowest bit"),
        ("lfib:48,607,273,add", "x[n] is close to x[n-273] + x[n-607]"),
        ("minstd", "is nearly constant"),
        ("java-random", "the differences of order"),
    ] {
        let note = failure(run(&format!("lanerng test {source} --seed 1 --json")));
        assert!(note.contains(finding) && note.contains("Typical of"), "{source}: {note}");
    }
}

#[test]
fn narrow_words_are_not_failed_for_their_padding() {
    for source in ["mrg31k3p --view filled", "ranlux24", "combmrg96"] {
        run(&format!("lanerng test {source} --seed 1 --battery sieve:1MiB")).exits(0);
    }
    run("lanerng test mrg31k3p --view scaled --seed 1 --battery sieve:1MiB").exits(1);
}

#[test]
fn short_input_is_read_whole_unless_a_size_was_asked_for() {
    let test = |bytes: &str, options: &str| {
        run(&format!(
            "lanerng gen chacha8 --seed 1 --bytes {bytes} | lanerng test stdin64 {options}"
        ))
    };
    let report = test("1536KiB", "--json").exits(0).json();
    assert_eq!(report["runs"][0]["words"], 384 << 10);
    let said = remarks(&report);
    assert!(said.contains("read 1.5 MiB, which is all of the input"), "{said}");
    assert!(said.contains("too little for these tests: period (from 2 MiB), large"), "{said}");
    assert!(test("1536KiB", "--battery sieve:2MiB").exits(3).text().contains("the input ended"));
    assert!(test("65528", "").exits(3).text().contains("64 KiB"));
    test("64KiB", "").exits(0);
}

#[test]
fn bad_options_are_refused() {
    assert_refused("lanerng test pcg64 --seed 1 --battery sieve:1KiB", "bytes");
    assert_refused("lanerng test pcg64 --seed 1 --battery sieve:only=99", "4 lattice");
}

#[test]
fn a_failure_depends_on_neither_the_backend_nor_the_jobs() {
    let test = "lanerng test wichmann-hill --seed 1 --battery sieve:128MiB,only=19 --json";
    let expected = run(&format!("{test} --jobs 1")).exits(1).statistics();
    for options in ["--jobs 3", "--jobs 1 --backend scalar"] {
        assert_eq!(run(&format!("{test} {options}")).statistics(), expected, "{options}");
    }
}

#[test]
fn a_killed_run_goes_on_and_refuses_other_words() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    let test = "lanerng test stdin64 --battery sieve:24MiB --out run --json";
    let words = |seed, size| format!("lanerng gen chacha8 --seed {seed} --bytes {size}");

    // The pipe stays open, so the run waits after the first 16 MiB.
    here("mkfifo pipe").exits(0);
    let mut killed = shell_in(folder.path(), &format!("exec {test} <pipe"));
    let mut killed = killed.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let pipe = std::fs::File::create(folder.path().join("pipe")).unwrap();
    let mut feeder = shell_in(folder.path(), &words(1, "17MiB"));
    assert!(feeder.stdout(pipe.try_clone().unwrap()).status().unwrap().success());
    let progress = folder.path().join("run/progress-0-0.json");
    let is_saved = |_| {
        std::thread::sleep(Duration::from_millis(50));
        progress.exists()
    };
    assert!((0..2400).any(is_saved), "it saves before it reads on");
    killed.kill().unwrap();
    killed.wait().unwrap();
    std::thread::sleep(Duration::from_millis(100));
    drop(pipe);

    let other = here(&format!("{} | {test}", words(2, "24MiB"))).exits(2);
    assert!(other.errors().contains("the first 16 MiB were other words"), "{}", other.errors());

    // A finding that only the file holds shows that the head is not probed again.
    let mut kept: Value = serde_json::from_slice(&std::fs::read(&progress).unwrap()).unwrap();
    kept["progress"]["evidence"][0]["ln_odds"] = 4.0.into();
    std::fs::write(&progress, kept.to_string()).unwrap();
    let resumed = here(&format!("{} | {test}", words(1, "24MiB"))).exits(0).statistics();
    let whole =
        format!("{} | lanerng test stdin64 --battery sieve:24MiB --json", words(1, "24MiB"));
    let whole = run(&whole).statistics();
    assert!(resumed[0]["p"].as_f64().unwrap() < 0.05 && whole[0]["p"] == 1.0);
    assert_eq!(resumed[1..], whole[1..]);
    assert!(!progress.exists());
}

#[test]
fn an_old_folder_resumes_with_its_own_battery() {
    let folder = tempfile::tempdir().unwrap();
    let script = format!(
        "cp -r {} old && lanerng test randu --seeds 1-2 --out old --json",
        fixture("campaign-v1-nist")
    );
    let stored = run(&format!("lanerng report --json {}", fixture("campaign-v1-nist")));
    assert_eq!(run_in(folder.path(), &script).json(), stored.json());
}

#[test]
fn shards_merge_into_a_report() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    let test = "lanerng test chacha8 mt19937 --seeds 1-2 --battery sieve:1MiB";
    for shard in 1..=2 {
        here(&format!("{test} --shard {shard}/2 --out part{shard}"));
    }
    let whole = here(&format!("{test} --json")).exits(1).json();
    assert_eq!(here("lanerng report part1 part2 --json").json(), whole);
    let page = here("lanerng report part1 part2 --format html").text();
    assert!(page.contains("linear recurrence of degree 19937"));
}

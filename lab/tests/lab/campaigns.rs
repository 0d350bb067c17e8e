//! Workers, resuming, shards and reports.

use std::path::Path;
use std::sync::Mutex;

use lanerng_lab::campaign::{Campaign, Options};
use lanerng_lab::source::SourceSpec;

use crate::command::{assert_refused, compile, fixture, project, run, run_in, shell_in};

const CAMPAIGN: &str =
    "lanerng test xoshiro256pp xorshift32 --seeds 1-2 --battery rabbit:2^18 --json";

fn records(folder: &Path) -> Vec<String> {
    let log = std::fs::read_to_string(folder.join("results-0-of-1.jsonl")).unwrap_or_default();
    log.split_inclusive('\n').filter(|line| line.ends_with('\n')).map(String::from).collect()
}

#[test]
fn results_depend_on_neither_jobs_nor_shards() {
    for mode in ["", "--per-test"] {
        let folder = tempfile::tempdir().unwrap();
        let here = |script: &str| run_in(folder.path(), script);
        let whole = here(&format!("{CAMPAIGN} {mode} --jobs 1")).exits(1).json();
        assert_eq!(here(&format!("{CAMPAIGN} {mode} --jobs 3")).json(), whole);
        here(&format!(
            "{CAMPAIGN} {mode} --shard 1/3 --out a; {CAMPAIGN} {mode} --shard 2/3 --out b"
        ));
        assert!(here("lanerng report a b").text().contains("missing: tests 1"));
        here(&format!("{CAMPAIGN} {mode} --shard 3/3 --out a"));
        assert_eq!(here("lanerng report a b a --json").exits(1).json(), whole);
    }
}

#[test]
fn a_killed_campaign_resumes_and_repeats_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let (out, command) =
        (folder.path().join("out"), "lanerng test sfc64 --battery smallcrush --tests 7-10 --json");
    // The seed comes from the system, and must be found again.
    let mut child = shell_in(folder.path(), &format!("exec {command} --out out >/dev/null 2>&1"))
        .spawn()
        .unwrap();
    while records(&out).is_empty() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    let before = records(&out);
    assert!((1..4).contains(&before.len()));
    run_in(
        folder.path(),
        "printf '{\"run\":0,\"te' >>out/results-0-of-1.jsonl; lanerng report out",
    )
    .exits(3);

    let resumed = run_in(folder.path(), &format!("{command} --out out")).json();
    assert!(records(&out).len() == 4 && records(&out).starts_with(&before));
    assert_eq!(run(&format!("{command} --seed {}", resumed["runs"][0]["seed"])).json(), resumed);
}

#[test]
fn a_resumed_campaign_says_whose_words_it_passes_over() {
    let folder = tempfile::tempdir().unwrap();
    let mut source = SourceSpec::default();
    (source.name, source.seed) = ("sfc64".into(), Some(1));
    let campaign = Campaign::new(&[source], None, &[], "alphabit", Some("2-4"), false).unwrap();
    let mut options = Options::new(env!("CARGO_BIN_EXE_lanerng").into());
    options.folder = Some(folder.path().into());
    let activities = || {
        let seen = Mutex::new(Vec::new());
        let records = campaign
            .run(&options, &|event| seen.lock().unwrap().extend(event.activity.map(String::from)));
        assert_eq!(records.unwrap().len(), 3);
        seen.into_inner().unwrap()
    };
    assert_eq!(activities(), [""; 0]);

    let first_two = records(folder.path())[..2].concat();
    std::fs::write(folder.path().join("results-0-of-1.jsonl"), first_two).unwrap();
    assert_eq!(
        activities(),
        ["passing over the words of test 2", "passing over the words of test 3"]
    );
}

#[test]
fn a_full_disk_loses_no_finished_test() {
    let folder = tempfile::tempdir().unwrap();
    let full =
        run_in(folder.path(), &format!("trap '' XFSZ; ulimit -f 4; {CAMPAIGN} --out out")).exits(3);
    assert!(full.errors().contains("the same command resumes"), "{}", full.errors());
    let before = records(&folder.path().join("out"));
    assert!(!before.is_empty());
    assert_eq!(
        run_in(folder.path(), &format!("{CAMPAIGN} --out out")).json(),
        run(CAMPAIGN).json()
    );
    assert!(records(&folder.path().join("out")).starts_with(&before));
}

#[test]
fn another_campaign_or_a_newer_folder_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    here("lanerng test pcg64 --seed 1 --battery alphabit --out out").exits(0);
    here("lanerng test pcg64 --seed 0x1 --battery alphabit --out out --backend scalar").exits(0);
    assert_eq!(records(&folder.path().join("out")).len(), 9);
    assert!(
        here("lanerng test pcg64 --seed 2 --battery alphabit --out out")
            .exits(2)
            .errors()
            .contains("different campaign")
    );
    assert!(
        here("echo nonsense >out/results-x.jsonl; lanerng report out")
            .exits(2)
            .errors()
            .contains("line 1")
    );
    let newer = here(
        "sed 's/\"version\": 1/\"version\": 2/' out/campaign.json >campaign.json; lanerng report .",
    );
    assert!(newer.exits(2).errors().contains("newer version"));
    let nameless =
        here("sed 's/\"name\": \"pcg64\",//' out/campaign.json >campaign.json; lanerng report .");
    assert!(nameless.exits(2).errors().contains("`name`"));
}

#[test]
fn a_stored_folder_of_version_1_opens_whole_and_its_suspect_clears_on_fresh_data() {
    let report = run(&format!("lanerng report --json {}", fixture("campaign-v1"))).exits(1).json();
    assert_eq!(report, run("lanerng test xoshiro256pp-x8 xorshift32 --seed 42 --battery smallcrush --tests 1-2 --confirm --json").json());
    // The first run is that of `suspects_are_counted_against_chance`.
    let suspect = &report["runs"][0]["statistics"][1];
    assert_eq!([&report["runs"][0]["verdict"], &suspect["outcome"]], ["pass"; 2]);
    assert_eq!(suspect["reruns"].as_array().unwrap().len(), 1);
}

#[test]
fn a_crash_an_exit_and_a_hang_each_cost_one_test() {
    let folder = tempfile::tempdir().unwrap();
    compile(folder.path(), "lab/tests/c/faulty_plugin.c", "faulty.so", &["-shared", "-fPIC"]);
    let here = |script: &str| run_in(folder.path(), script);
    let report = here("lanerng test plugin:faulty.so --seeds 1-4 --battery alphabit --tests 1-2 --timeout 2 --out out --json").exits(1).json();
    for (run, cause) in ["SIGABRT", "giving up", "no result within 2 s"].into_iter().enumerate() {
        for statistic in [0, 1].map(|test| &report["runs"][run]["statistics"][test]) {
            assert!(
                statistic["outcome"] == "incomplete"
                    && statistic["note"].as_str().unwrap().contains(cause),
                "{statistic}"
            );
        }
    }
    assert_eq!(report["runs"][3]["verdict"], "fail");
    let html = here("lanerng report out --format html").text();
    assert!(html.contains("&lt;b&gt;giving up") && !html.contains("<b>"));
}

#[test]
fn reports_mark_systematic_failures_and_their_commands_reproduce_them() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    let report = here("lanerng test 'xor(xorshift32,xorshift32)' --seeds 1-3 --battery rabbit:2^18 --out out --json").exits(1).json();
    let failure = report["runs"][2]["statistics"]
        .as_array()
        .unwrap()
        .iter()
        .rfind(|statistic| statistic["outcome"] == "fail")
        .unwrap();
    assert_eq!(failure["systematic"], true);
    let again = here(&format!("{} --json", failure["command"].as_str().unwrap())).statistics();
    assert!(again.iter().any(|statistic| statistic["test"] == failure["test"]
        && statistic["p"] == failure["p"]
        && statistic["systematic"].is_null()));

    let csv = here("lanerng report out --format csv").exits(1).text();
    assert_eq!(
        csv.lines().count(),
        1 + 3 * report["runs"][0]["statistics"].as_array().unwrap().len()
    );
    let html = here("lanerng report out --out page.html; cat page.html").text();
    assert!(
        html.contains("<svg")
            && html.contains("systematic")
            && !html.contains("src=")
            && !html.contains("href=")
    );
}

#[test]
fn the_page_opens_with_what_failed_and_names_the_tests() {
    let folder = tempfile::tempdir().unwrap();
    let here = |script: &str| run_in(folder.path(), script);
    here("lanerng test pcg64 gfsr:5,2 --seed 1 --battery alphabit:2^16 --tests 1-2 --out out")
        .exits(1);
    let html = here("lanerng report out --format html").text();
    let at = |text: &str| html.find(text).unwrap_or_else(|| panic!("{text} is not in {html}"));
    assert!(
        at("gfsr:5,2 --seed 1") < at("Sources by tests") && at("Sources by tests") < at("pcg64")
    );
    assert!(html[at("Sources by tests")..].contains("<span>2 MultinomialBitsOver, L = 4</span>"));
    here(&html[at("<code>") + "<code>".len()..at("</code>")]).exits(1);
}

#[test]
fn suspects_are_counted_against_chance() {
    let test = "lanerng test xoshiro256pp-x8 --seed 42 --battery smallcrush --tests 1-2 --json";
    let first = run(test).exits(0).json();
    assert_eq!(
        (
            first["verdict"].as_str(),
            first["suspects"].as_u64(),
            first["expected_suspects"].as_f64()
        ),
        (Some("suspect"), Some(1), Some(0.004))
    );
}

#[test]
fn a_report_hides_neither_cleared_suspects_nor_those_of_reruns() {
    let text = run_in(project(), "lanerng report evidence/practrand-ars").exits(0).text();
    assert!(text.contains("0 suspect where chance gives 1.14, 3 cleared on fresh data)"), "{text}");
    let of_reruns: Vec<_> = text.lines().filter(|line| line.contains("of its own")).collect();
    assert!(
        matches!(of_reruns[..], [line] if line.contains("[Low1/32]mod3n(5):(12,9-6)")),
        "{text}"
    );
}

#[test]
fn a_real_but_faint_defect_fails_on_confirmation() {
    // An LCG's pairs collide too seldom; at this size that is suspect, and no more, on every stretch.
    let test = "lanerng test minstd --seed 1 --battery collision:n=3e5,d=46340 --json";
    assert_eq!(run(test).exits(0).outcomes(), ["suspect"]);
    assert_eq!(run(&format!("{test} --confirm")).exits(1).outcomes(), ["fail"]);
}

#[test]
fn vignas_states_are_equally_spaced() {
    let report =
        run("lanerng test xoroshiro128pp --seeds vigna --battery serial:n=1e3,d=4 --json").json();
    assert_eq!(report["runs"].as_array().unwrap().len(), 100);
    let state = 1 + 99 * (u128::MAX / 100);
    assert_eq!(
        report["runs"][99]["source"],
        format!("xoroshiro128pp --state {:x},{:x}", state as u64, state >> 64)
    );
}

#[test]
fn seeds_may_be_another_programs() {
    let command =
        |seeds: &str| format!("lanerng test mt19937 {seeds} --battery serial:n=1e3,d=4 --json");
    let report = run(&command("--seeds 1-2 --seeding numpy")).json();
    assert_eq!(report["runs"][1]["source"], "mt19937 --seed 2 --seeding numpy");
    assert_refused(&command("--seeds vigna --seeding numpy"), "--seeding needs --seed");
}

//! What the command says of itself: the list, examples, completions and man pages.

use crate::command::{run, run_in};

#[test]
fn the_list_fits_the_terminal_and_loses_nothing() {
    let whole = run("unset COLUMNS; lanerng list --all").text();
    for columns in [44, 80, 120] {
        let fitted = run(&format!("COLUMNS={columns} lanerng list --all")).exits(0).text();
        assert!(fitted.lines().all(|line| line.chars().count() <= columns), "{fitted}");
        let letters = |text: &str| text.replace([' ', '\n'], "");
        let (fitted, cells) =
            (letters(&fitted), whole.lines().skip(1).flat_map(|line| line.split("  ")));
        assert_eq!(cells.map(letters).find(|cell| !fitted.contains(cell)), None);
    }
}

#[test]
fn the_examples_in_the_help_run() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("run.csv"), "i,x\n1,5\n2,6\n3,7\n4,8\n5,9\n").unwrap();
    // The searches of `create` would take seconds.
    for command in ["gen", "analyze", "plot"] {
        let help = run(&format!("lanerng {command} --help")).exits(0).text();
        let examples: Vec<&str> =
            help.lines().filter(|line| line.starts_with("  lanerng ")).collect();
        assert!(examples.len() >= 2, "{help}");
        for example in examples {
            run_in(folder.path(), example).exits(0);
        }
    }
}

#[test]
fn completions_and_man_pages_know_the_options() {
    let folder = tempfile::tempdir().unwrap();
    let complete = "lanerng completions bash >script && bash -c \
        '. ./script; COMP_WORDS=(lanerng gen --byt); COMP_CWORD=2; _lanerng lanerng --byt gen; echo $COMPREPLY'";
    assert_eq!(run_in(folder.path(), complete).exits(0).text(), "--bytes\n");
    assert!(!run("lanerng completions fish").exits(0).text().contains("\"worker\""));
    let pages = run_in(folder.path(), "lanerng man pages && ls pages && cat pages/lanerng-gen.1")
        .exits(0)
        .text();
    assert!(
        ["lanerng.1", "lanerng-plot-qq.1", ".TH lanerng-gen 1", r"\-\-bytes"]
            .iter()
            .all(|part| pages.contains(part))
    );
    assert!(!pages.contains("worker"));
}

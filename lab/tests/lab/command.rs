//! Running the command.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

/// A shell that has `lanerng` on its path, in `folder`.
pub fn shell_in(folder: &Path, script: &str) -> Command {
    let program = Path::new(env!("CARGO_BIN_EXE_lanerng"));
    let mut command = Command::new("sh");
    command.env(
        "PATH",
        format!("{}:{}", program.parent().unwrap().display(), std::env::var("PATH").unwrap()),
    );
    command.current_dir(folder).args(["-c", script]).stdin(std::process::Stdio::null());
    command
}

pub struct Ran(pub Output);

pub fn run_in(folder: &Path, script: &str) -> Ran {
    Ran(shell_in(folder, script).output().unwrap())
}

pub fn run(script: &str) -> Ran {
    run_in(Path::new(env!("CARGO_TARGET_TMPDIR")), script)
}

impl Ran {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(
            self.0.status.code(),
            Some(status),
            "{}\n{:.2000}",
            self.errors(),
            String::from_utf8_lossy(&self.0.stdout)
        );
        self
    }

    pub fn text(&self) -> String {
        String::from_utf8(self.0.stdout.clone()).unwrap()
    }

    pub fn errors(&self) -> String {
        String::from_utf8_lossy(&self.0.stderr).into()
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.0.stdout)
            .unwrap_or_else(|error| panic!("{error}: {}", self.errors()))
    }

    /// The statistics of the first run.
    #[track_caller]
    pub fn statistics(&self) -> Vec<Value> {
        self.json()["runs"][0]["statistics"].as_array().unwrap().clone()
    }

    #[track_caller]
    pub fn outcomes(&self) -> Vec<String> {
        self.statistics()
            .iter()
            .map(|statistic| statistic["outcome"].as_str().unwrap().into())
            .collect()
    }

    #[track_caller]
    pub fn failures(&self) -> usize {
        self.outcomes().iter().filter(|outcome| *outcome == "fail").count()
    }
}

/// The command must exit with 2, print nothing, and name the cause.
#[track_caller]
pub fn assert_refused(script: &str, cause: &str) {
    let ran = run(script).exits(2);
    assert!(ran.errors().contains(cause) && ran.0.stdout.is_empty(), "{script}: {}", ran.errors());
}

/// The root of the checkout.
pub fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// Compiles a C file of the project into `folder`.
pub fn compile(folder: &Path, source: &str, output: &str, flags: &[&str]) -> PathBuf {
    let (root, output) = (project(), folder.join(output));
    let mut cc = Command::new("cc");
    cc.args(["-O2", "-Wall", "-Wextra", "-Werror", "-I"])
        .arg(root.join("include"))
        .arg(root.join(source))
        .arg("-o")
        .arg(&output);
    assert!(cc.args(flags).status().unwrap().success());
    output
}

/// The path of a file in `tests/fixtures`, quoted for the shell.
pub fn fixture(name: &str) -> String {
    format!("'{}/tests/fixtures/{name}'", env!("CARGO_MANIFEST_DIR"))
}

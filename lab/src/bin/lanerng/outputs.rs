//! No output may replace an input, another output, or a file of a campaign.

use std::path::{Path, PathBuf};

use lanerng_lab::campaign::Folder;
use lanerng_lab::source::SourceSpec;
use lanerng_lab::{Error, Result, files};

/// These lead to the files behind the standard streams. Where the system lacks them, they match nothing.
const STDIN: &str = "/dev/stdin";
const STDOUT: &str = "/dev/stdout";

/// Whether standard output has been sent to a file.
pub fn stdout_is_file() -> bool {
    Path::new(STDOUT).is_file()
}

/// Where output goes: to `out`, or else to standard output.
pub fn or_stdout(out: Option<&Path>) -> &Path {
    out.unwrap_or(Path::new(STDOUT))
}

/// Every file that `source` reads.
pub fn inputs_of(source: &SourceSpec) -> Vec<PathBuf> {
    source.files().into_iter().chain(source.reads_stdin().then(|| STDIN.into())).collect()
}

fn named(path: &Path) -> String {
    match path.to_str() {
        Some(STDIN) => "the file on standard input".into(),
        Some(STDOUT) => "the file on standard output".into(),
        _ => path.display().to_string(),
    }
}

/// Refuses an `output` that is one of the `inputs`.
pub fn spare_inputs(output: &Path, inputs: &[PathBuf]) -> Result<()> {
    match inputs.iter().find(|input| files::is_same_file(output, input)) {
        Some(input) => Err(Error::Invalid(format!(
            "writing to {} would replace an input, {}: choose another file",
            named(output),
            named(input)
        ))),
        None => Ok(()),
    }
}

/// Refuses an `output` that is one of the `inputs`, or a file of any campaign.
pub fn check(output: &Path, inputs: &[PathBuf]) -> Result<()> {
    if Folder::owns(output) {
        return Err(Error::Invalid(format!(
            "writing to {} would damage a campaign: choose another file",
            named(output)
        )));
    }
    spare_inputs(output, inputs)
}

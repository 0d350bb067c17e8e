//! Input files for tests, and reading them back.

use lanerng_lab::source::SourceSpec;
use lanerng_lab::{Error, Result};

use crate::command::{Ran, run_in};
use crate::common::{natives, seeded};

/// More words than the lines from which the layout of a text is judged.
pub const COUNT: usize = 1500;

pub fn words32() -> Vec<u64> {
    natives(&mut seeded("mt19937", 1), COUNT)
}

pub fn words64() -> Vec<u64> {
    natives(&mut seeded("pcg64", 1), COUNT)
}

/// A double whose top 32 bits are `word`, with more bits below them.
pub fn fraction(word: u64) -> f64 {
    (word as f64 + 0.375) / 4_294_967_296.0
}

pub fn lines(words: &[u64], line: impl Fn(u64) -> String) -> String {
    words.iter().map(|&word| line(word) + "\n").collect()
}

/// All native words of `source`, in which `FILE` stands for a file with this `content`.
pub fn read(source: &str, content: impl AsRef<[u8]>) -> Result<Vec<u64>> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, content).unwrap();
    let mut spec = SourceSpec::default();
    spec.name = source.replace("FILE", file.path().to_str().unwrap());
    let (mut source, mut words) = (spec.open()?, Vec::new());
    loop {
        match source.next_native() {
            Err(Error::InputEnded) => return Ok(words),
            word => words.push(word?),
        }
    }
}

#[track_caller]
pub fn assert_reads(source: &str, content: impl AsRef<[u8]>, expected: &[u64]) {
    let start = String::from_utf8_lossy(content.as_ref()).chars().take(60).collect::<String>();
    let words = read(source, content).unwrap_or_else(|error| panic!("{start:?}: {error}"));
    assert!(words == expected, "{source} misread {start:?}");
}

#[track_caller]
pub fn assert_unread(source: &str, content: impl AsRef<[u8]>, cause: &str) {
    match read(source, content) {
        Err(Error::Invalid(message)) => assert!(message.contains(cause), "{cause}: {message}"),
        other => panic!("{cause}: {:?}", other.map(|words| words.len())),
    }
}

/// Runs `script` in a folder that has `content` in the file `data`.
pub fn run_on(content: impl AsRef<[u8]>, script: &str) -> Ran {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("data"), content).unwrap();
    run_in(folder.path(), script)
}

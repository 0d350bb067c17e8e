//! Feeding an outside program through a pipe. PractRand and dieharder exit with 0 after a failure and
//! after short input, so their exit status can only speak against a result.

use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::reader::Reader;
use crate::{Error, Result, invalid};

/// More 32-bit words than any pipe holds: the program has taken all that were written before these.
const WORDS_IN_FLIGHT: usize = 1 << 19;
const BETWEEN_GLANCES: Duration = Duration::from_millis(500);

pub fn find(program: &str) -> Result<PathBuf> {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let mut candidates = std::env::split_paths(&path)
        .map(|folder| folder.join(format!("{program}{}", std::env::consts::EXE_SUFFIX)));
    candidates
        .find(|file| file.is_file())
        .ok_or_else(|| invalid!("{program} is not on the PATH: install it to use this battery"))
}

/// What a program has printed so far.
#[derive(Default)]
struct Printed(Mutex<Vec<u8>>);

impl Printed {
    fn collect(&self, mut pipe: impl Read) {
        let mut piece = [0; 4096];
        while let Ok(count @ 1..) = pipe.read(&mut piece) {
            self.0.lock().unwrap_or_else(PoisonError::into_inner).extend(&piece[..count]);
        }
    }

    fn text(&self) -> String {
        String::from_utf8_lossy(&self.0.lock().unwrap_or_else(PoisonError::into_inner)).into()
    }
}

/// One run of a program.
pub struct Transcript {
    pub output: String,
    /// What it wrote to standard error.
    pub errors: String,
    /// Whether it exited with 0.
    pub succeeded: bool,
    /// The best account of why its result is not whole, should it not be.
    pub excuse: Error,
}

/// Runs `program` on the words of `reader`, which loses exactly those that the program takes. So the
/// next test starts at the same word every time.
///
/// `glance` is called now and then with the words read so far, and the output.
pub fn run(
    program: &str,
    arguments: &str,
    reader: &mut Reader,
    glance: &mut dyn FnMut(u64, &str),
) -> Result<Transcript> {
    let mut command = Command::new(find(program)?);
    command.args(arguments.split(' '));
    run_command(program, command, reader, glance)
}

/// As [`run`], for a program that needs more than plain arguments.
pub fn run_command(
    program: &str,
    mut command: Command,
    reader: &mut Reader,
    glance: &mut dyn FnMut(u64, &str),
) -> Result<Transcript> {
    let failed = |error: io::Error| Error::System(format!("could not run {program}: {error}"));
    let (mut outlet, inlet) = io::pipe().map_err(failed)?;
    #[cfg(target_os = "linux")]
    crate::output::widen_pipe(&inlet);
    let mut child = command
        .stdin(outlet.try_clone().map_err(failed)?)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .map_err(failed)?;
    let (stdout, stderr) =
        child.stdout.take().zip(child.stderr.take()).expect("both were asked for");
    let (output, errors, exited) = (Printed::default(), Printed::default(), AtomicBool::new(false));

    let ((in_flight, stop), ending) = std::thread::scope(|scope| {
        scope.spawn(|| output.collect(stdout));
        scope.spawn(|| errors.collect(stderr));
        let waiting = scope.spawn(|| {
            let status = child.wait();
            exited.store(true, Ordering::Relaxed);
            let untaken_bytes = io::copy(&mut outlet, &mut io::sink())?;
            io::Result::Ok((status?, untaken_bytes))
        });
        let fed = feed(reader, inlet, &exited, &mut |words| glance(words, &output.text()));
        (fed, waiting.join().expect("waiting does not panic"))
    });
    let (status, untaken_bytes) = ending.map_err(failed)?;
    reader.consume(in_flight.saturating_sub(untaken_bytes as usize / 4));

    let errors = errors.text();
    let complaint = || {
        let last_words = errors.lines().last().unwrap_or("no message");
        Error::System(format!("{program} gave no complete result ({status}): {last_words}"))
    };
    let excuse = match stop {
        Some(error @ Error::Invalid(_)) => return Err(error),
        Some(error) if status.success() => error,
        _ => complaint(),
    };
    Ok(Transcript { output: output.text(), errors, succeeded: status.success(), excuse })
}

/// Writes words until the program has exited or they end. Returns how many were written and are still
/// unread in `reader`, and why the words ended, if they did.
fn feed(
    reader: &mut Reader,
    mut inlet: io::PipeWriter,
    exited: &AtomicBool,
    glance: &mut dyn FnMut(u64),
) -> (usize, Option<Error>) {
    let (mut in_flight, mut last_glance) = (0, Instant::now());
    while !exited.load(Ordering::Relaxed) {
        let words = reader.ahead(in_flight);
        if words.is_empty() {
            return (in_flight, Some(reader.stop()));
        }
        if let Err(error) = inlet.write_all(bytemuck::must_cast_slice(words)) {
            return (in_flight, Some(Error::System(format!("cannot feed the battery: {error}"))));
        }
        in_flight += words.len();
        if in_flight > 2 * WORDS_IN_FLIGHT {
            reader.consume(in_flight - WORDS_IN_FLIGHT);
            in_flight = WORDS_IN_FLIGHT;
        }
        if last_glance.elapsed() >= BETWEEN_GLANCES {
            glance(reader.words() + in_flight as u64);
            last_glance = Instant::now();
        }
    }
    (in_flight, None)
}

//! Worker processes. TestU01's `exit`, a crash or an endless loop ends one of these, and no more.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use crate::battery::{Battery, Means, Partial, Reader, TestResult};
use crate::source::{AnySource, Remarks, SourceSpec};
use crate::{Error, Result, invalid};

/// A program that is started with this argument must call [`serve`] with the next one.
pub const WORKER_ARGUMENT: &str = "worker";

/// Tests to run in order on one stream.
#[derive(Serialize, Deserialize)]
pub(super) struct Job {
    pub source: SourceSpec,
    pub means: Means,
    pub stretch: u64,
    /// The earlier tests, whose words come first.
    pub passed: Vec<Passed>,
    /// Whether to check the words of the earlier tests, and to fingerprint those of the others.
    pub fingerprinting: bool,
    pub battery: String,
    pub tests: Vec<u32>,
    /// All the tests of the campaign.
    pub chosen: Vec<u32>,
}

/// What an earlier test read.
#[derive(Serialize, Deserialize)]
pub(super) struct Passed {
    pub test: u32,
    pub words: u64,
    pub fingerprint: Option<String>,
}

/// A worker says that it is ready, and then that each test is done.
#[derive(Serialize, Deserialize)]
pub(super) enum Message {
    Preparing(String),
    /// The input is not what the earlier tests read.
    Differs(String),
    Ready,
    Working(Partial),
    Done {
        result: TestResult,
        fingerprint: Option<String>,
    },
    Refused(String),
}

/// Why a worker has no more to say.
pub(super) enum Silence {
    /// It crashed, exited or ran out of time, as the text tells.
    Died(String),
    /// It was told to stop, which says nothing about the source.
    Stopped,
}

/// The worker's end of its line to the campaign.
#[derive(Clone)]
struct Outbox(Arc<Mutex<Box<dyn Write + Send>>>);

impl Outbox {
    fn send(&self, message: Message) -> Result<()> {
        let line = format!("{}\n", serde_json::json!(message));
        let mut channel = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        channel.write_all(line.as_bytes()).map_err(|error| Error::System(error.to_string()))
    }
}

/// The whole life of a worker: runs `job`, and writes each result to standard output.
pub fn serve(job: &str) -> Result<()> {
    let job: Job = serde_json::from_str(job).map_err(|error| invalid!("not a job: {error}"))?;
    let outbox = Outbox(Arc::new(Mutex::new(private_stdout())));
    work(&job, &outbox).or_else(|error| outbox.send(Message::Refused(error.to_string())))
}

fn work(job: &Job, outbox: &Outbox) -> Result<()> {
    let battery: Battery = job.battery.parse()?;
    let for_opening = outbox.clone();
    SourceSpec::watch_openings(move |_, activity| {
        let _ = for_opening.send(Message::Preparing(activity.into()));
    });
    let spec = SourceSpec { backend: job.means.backend.clone(), ..job.source.clone() };
    let remarks = Remarks::default();
    let mut reader = match resume(spec.open_stretch(job.stretch, &remarks)?, job, outbox)? {
        Ok(reader) => reader,
        Err(difference) => return outbox.send(Message::Differs(difference)),
    };
    outbox.send(Message::Ready)?;
    for &test in &job.tests {
        let mut result =
            battery.run_watched(&mut reader, test, &job.chosen, &job.means, &mut |partial| {
                let _ = outbox.send(Message::Working(partial));
            })?;
        result.remarks.splice(..0, remarks.take());
        outbox.send(Message::Done { result, fingerprint: reader.fingerprint() })?;
    }
    Ok(())
}

/// A reader of `source` after the words of the earlier tests, or how its words differ from theirs.
fn resume(
    source: AnySource,
    job: &Job,
    outbox: &Outbox,
) -> Result<std::result::Result<Reader, String>> {
    if !job.fingerprinting {
        let mut reader = Reader::new(source);
        for Passed { test, words, .. } in &job.passed {
            // A source that cannot jump needs minutes for this, which would look like a hang.
            outbox.send(Message::Preparing(format!("passing over the words of test {test}")))?;
            reader.discard(*words);
        }
        return Ok(Ok(reader));
    }
    let mut reader = Reader::fingerprinting(source);
    for Passed { test, words, fingerprint } in &job.passed {
        outbox.send(Message::Preparing(format!(
            "checking the input against the record of test {test}"
        )))?;
        match reader.pass_over(*words) {
            Err(Error::InputEnded) => {
                return Ok(Err(format!("it ends within the words that test {test} read")));
            }
            passed => passed?,
        }
        if reader.fingerprint() != *fingerprint {
            return Ok(Err(format!("test {test} read other words")));
        }
    }
    Ok(Ok(reader))
}

/// Takes standard output for results alone: what a user's plugin prints goes to standard error.
fn private_stdout() -> Box<dyn Write + Send> {
    #[cfg(unix)]
    if let Ok(own) = std::os::fd::AsFd::as_fd(&std::io::stdout()).try_clone_to_owned() {
        // SAFETY: these calls take plain numbers, and both descriptors stay open.
        unsafe {
            libc::dup2(libc::STDERR_FILENO, libc::STDOUT_FILENO);
            // If the campaign is killed, a long test must not run on.
            #[cfg(target_os = "linux")]
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
        }
        return Box::new(std::io::LineWriter::new(std::fs::File::from(own)));
    }
    Box::new(std::io::stdout())
}

/// A running worker. Dropping it ends the process.
pub(super) struct Worker {
    child: Child,
    lines: Receiver<String>,
    last_words: Option<JoinHandle<String>>,
}

impl Worker {
    pub fn start(program: &Path, job: &Job) -> Result<Self> {
        let input = if job.source.reads_stdin() { Stdio::inherit() } else { Stdio::null() };
        let mut command = Command::new(program);
        command
            .arg(WORKER_ARGUMENT)
            .arg(serde_json::json!(job).to_string())
            .stdin(input)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        // Several tests index tables of hundreds of megabytes at random: huge pages spare them TLB misses.
        if std::env::var_os("GLIBC_TUNABLES").is_none() {
            command.env("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
        }
        let mut child = command
            .spawn()
            .map_err(|error| Error::System(format!("cannot start a worker: {error}")))?;
        let (results, mut errors) =
            child.stdout.take().zip(child.stderr.take()).expect("both were asked for");
        let (sender, lines) = channel();
        std::thread::spawn(move || {
            BufReader::new(results)
                .lines()
                .map_while(std::io::Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        let last_words = std::thread::spawn(move || {
            let (mut kept, mut piece) = (Vec::new(), [0; 4096]);
            while let Ok(count @ 1..) = errors.read(&mut piece) {
                kept.extend(&piece[..count]);
                kept.drain(..kept.len().saturating_sub(400));
            }
            String::from_utf8_lossy(&kept)
                .split_whitespace()
                .filter(|word| !word.starts_with("****"))
                .collect::<Vec<_>>()
                .join(" ")
        });
        Ok(Self { child, lines, last_words: Some(last_words) })
    }

    /// The next message, if it comes within `limit` of `start`. `stopping` is asked now and then.
    pub fn next(
        &mut self,
        start: Instant,
        limit: Duration,
        stopping: &dyn Fn() -> bool,
    ) -> Result<std::result::Result<Message, Silence>> {
        loop {
            let line = self.lines.recv_timeout(limit.min(Duration::from_millis(200)));
            match line.map(|line| serde_json::from_str(&line)) {
                Ok(Ok(Message::Refused(reason))) => return Err(Error::Invalid(reason)),
                Err(RecvTimeoutError::Disconnected) => return self.cause_of_death().map(Err),
                _ if stopping() => return Ok(Err(Silence::Stopped)),
                Ok(Ok(message @ Message::Done { .. })) => return Ok(Ok(message)),
                _ if start.elapsed() >= limit => {
                    let seconds = limit.as_secs_f64();
                    let cause = format!("no result within {seconds} s (see --timeout)");
                    return Ok(Err(Silence::Died(cause)));
                }
                Ok(Ok(message)) => return Ok(Ok(message)),
                _ => {}
            }
        }
    }

    fn cause_of_death(&mut self) -> Result<Silence> {
        let status = self.child.wait().map_err(|error| Error::System(error.to_string()))?;
        // Ctrl-C and a scheduler's stop reach the workers too, and say nothing about the source.
        #[cfg(unix)]
        if let Some(libc::SIGINT | libc::SIGTERM | libc::SIGHUP) =
            std::os::unix::process::ExitStatusExt::signal(&status)
        {
            return Ok(Silence::Stopped);
        }
        let last_words =
            self.last_words.take().and_then(|reading| reading.join().ok()).unwrap_or_default();
        Ok(Silence::Died(format!("the worker ended ({status}) {last_words}").trim_end().into()))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

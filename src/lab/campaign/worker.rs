//! Worker processes. TestU01's `exit`, a crash or an endless loop ends one of these, and no more.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::thread::JoinHandle;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::lab::battery::{Battery, Reader, TestResult};
use crate::lab::source::SourceSpec;
use crate::lab::{Error, Result, invalid};

/// A program that is started with this argument must call [`serve`] with the next one.
pub const WORKER_ARGUMENT: &str = "worker";

/// Tests to run in order on one stream.
#[derive(Serialize, Deserialize)]
pub(super) struct Job {
    pub source: SourceSpec,
    pub backend: Option<String>,
    pub stretch: u64,
    /// The 32-bit words that earlier tests read.
    pub resume_at: u64,
    pub battery: String,
    pub tests: Vec<u32>,
}

#[derive(Serialize, Deserialize)]
enum Message {
    Done(TestResult),
    Refused(String),
}

/// The whole life of a worker: runs `job`, and writes each result to standard output.
pub fn serve(job: &str) -> Result<()> {
    let job: Job = serde_json::from_str(job).map_err(|error| invalid!("not a job: {error}"))?;
    let mut channel = private_stdout();
    let mut send = |message: Message| {
        writeln!(channel, "{}", serde_json::json!(message))
            .map_err(|error| Error::System(error.to_string()))
    };
    let mut work = || {
        let battery: Battery = job.battery.parse()?;
        let source = SourceSpec { backend: job.backend.clone(), ..job.source.clone() }
            .open_stretch(job.stretch)?;
        let mut reader = Reader::resuming(source, job.resume_at);
        job.tests
            .iter()
            .try_for_each(|&test| send(Message::Done(battery.run_test(&mut reader, test)?)))
    };
    work().or_else(|error| send(Message::Refused(error.to_string())))
}

/// Takes standard output for results alone: what a user's plugin prints goes to standard error.
fn private_stdout() -> Box<dyn Write> {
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

    /// The result of the next test, or why the worker died without one. `stopping` is asked now and then.
    pub fn next(
        &mut self,
        limit: Duration,
        stopping: &dyn Fn() -> bool,
    ) -> Result<std::result::Result<TestResult, String>> {
        let start = std::time::Instant::now();
        loop {
            match self
                .lines
                .recv_timeout(limit.min(Duration::from_millis(200)))
                .map(|line| serde_json::from_str(&line))
            {
                Ok(Ok(Message::Done(result))) => return Ok(Ok(result)),
                Ok(Ok(Message::Refused(reason))) => return Err(Error::Invalid(reason)),
                Ok(Err(_)) => {}
                Err(RecvTimeoutError::Disconnected) => return self.cause_of_death().map(Err),
                Err(_) if stopping() => return Err(Error::System("stopped".into())),
                Err(_) if start.elapsed() >= limit => {
                    return Ok(Err(format!(
                        "no result within {} s (see --timeout)",
                        limit.as_secs_f64()
                    )));
                }
                Err(_) => {}
            }
        }
    }

    fn cause_of_death(&mut self) -> Result<String> {
        let status = self.child.wait().map_err(|error| Error::System(error.to_string()))?;
        // Ctrl-C and a scheduler's stop reach the workers too, and say nothing about the source.
        #[cfg(unix)]
        if let Some(libc::SIGINT | libc::SIGTERM | libc::SIGHUP) =
            std::os::unix::process::ExitStatusExt::signal(&status)
        {
            return Err(Error::System("interrupted".into()));
        }
        let last_words =
            self.last_words.take().and_then(|reading| reading.join().ok()).unwrap_or_default();
        Ok(format!("the worker ended ({status}) {last_words}").trim_end().into())
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

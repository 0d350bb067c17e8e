//! `lanerng gen`.

use std::io::{IsTerminal, Write};
use std::path::PathBuf;

use lanerng::lab::output::{self, Format};
use lanerng::lab::source::SourceSpec;
use lanerng::lab::variates::Variates;
use lanerng::lab::{Error, Result, files};

use crate::console;

#[derive(clap::Args)]
pub struct Arguments {
    /// An engine or another source: see `lanerng list`
    source: String,
    /// How many words or variates [default: no end for raw, else 10]
    #[arg(long, value_name = "N", value_parser = console::count::<u64>)]
    count: Option<u64>,
    /// How to write them [default: hex for words, dec for variates]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// With --dist, write the words that a battery would get: each variate through its CDF
    #[arg(long, requires = "dist")]
    cdf: bool,
    /// Write a checkpoint after the last value
    #[arg(long, value_name = "FILE", conflicts_with = "cdf")]
    save: Option<PathBuf>,
    /// Make an engine's raw words on this many threads. No value depends on it
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    /// Views, applied in order: see `lanerng list --all`
    #[arg(long, value_name = "V,…")]
    view: Option<String>,
    #[command(flatten)]
    options: SourceSpec,
}

/// Standard output without Rust's search for line ends.
fn stdout() -> Box<dyn Write> {
    #[cfg(unix)]
    if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&std::io::stdout()).try_clone_to_owned() {
        // A larger pipe means fewer switches between writer and reader. Anything but a pipe refuses.
        // SAFETY: the call takes plain numbers, and the descriptor is open.
        #[cfg(target_os = "linux")]
        unsafe {
            libc::fcntl(libc::STDOUT_FILENO, libc::F_SETPIPE_SZ, 1 << 20)
        };
        return Box::new(std::fs::File::from(descriptor));
    }
    Box::new(std::io::stdout())
}

pub fn run(mut arguments: Arguments) -> Result<()> {
    let refuse = |reason: &str| Err(Error::Invalid(reason.into()));
    arguments.options.view = arguments.view;
    let spec = console::sources(&arguments.options, &[arguments.source], None)?.remove(0);
    let mut variates =
        spec.dist.as_deref().filter(|_| !arguments.cdf).map(str::parse::<Variates>).transpose()?;
    let format =
        arguments.format.unwrap_or(if variates.is_some() { Format::Dec } else { Format::Hex });
    let group = variates.as_ref().and_then(|variates| variates.group);
    let count = arguments.count.or((format != Format::Raw).then_some(group.unwrap_or(10)));
    let plain = variates.is_none() && spec.dist.is_none();
    if format == Format::Raw && std::io::stdout().is_terminal() {
        return refuse("raw output would garble the terminal: send it to a pipe or a file");
    } else if arguments.threads.is_some() && !(plain && format == Format::Raw) {
        return refuse("--threads needs --format raw, without --dist");
    } else if arguments.save.is_some() && count.is_none_or(|count| count % group.unwrap_or(1) != 0)
    {
        return refuse("--save needs a --count, and one that ends with a whole shuffle or sample");
    } else if variates.is_none() && arguments.save.is_none() && arguments.threads.is_none() {
        return output::write_words(spec.open()?.as_mut(), format, count, &mut stdout()).map(drop);
    }

    let mut rng = spec.engine()?;
    arguments.save.iter().try_for_each(|path| files::check_writable(path))?;
    let all_written = match (&mut variates, arguments.threads) {
        (Some(variates), _) => {
            output::write_variates(&mut rng, variates, format, count, &mut stdout())
        }
        (None, Some(threads)) => {
            output::write_raw_parallel(&mut rng, threads.into(), count, &mut stdout())
        }
        (None, None) => output::write_words(&mut rng, format, count, &mut stdout()),
    }?;
    match arguments.save {
        Some(path) if all_written => files::write_whole(&path, &rng.checkpoint()),
        Some(_) => {
            Err(Error::System("the output was closed early, so no checkpoint was written".into()))
        }
        None => Ok(()),
    }
}

//! `lanerng gen`.

use std::io::{IsTerminal, Write};
use std::path::PathBuf;

use lanerng::DynRng;
use lanerng_lab::output::{self, Format};
use lanerng_lab::points::Points;
use lanerng_lab::source::{AnySource, Remarks, Source, SourceSpec};
use lanerng_lab::variates::Variates;
use lanerng_lab::{Error, Progress, Result, files, text};

use crate::endings::{self, Ending};
use crate::{console, outputs};

#[derive(clap::Args)]
pub struct Arguments {
    /// An engine or another source: see `lanerng list`
    source: String,
    /// How many words, variates, vectors or points [default: all of a file or pipe into a file, no end for raw, else 10, or 16 points]
    #[arg(long, value_name = "N", value_parser = console::count::<u64>)]
    count: Option<u64>,
    /// How many bytes of raw output, as in 1e6 or 1GiB
    #[arg(long, value_name = "SIZE", value_parser = text::byte_count, conflicts_with = "count")]
    bytes: Option<u64>,
    /// Write to this file, which appears when it is whole
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// How to write them [default: by the ending of --out, raw with --bytes, else hex for words and dec for variates]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// With --dist, write the words that a battery would get: each variate through its CDF
    #[arg(long, requires = "dist")]
    cdf: bool,
    /// Write a checkpoint after the last value
    #[arg(long, value_name = "FILE", conflicts_with = "cdf")]
    save: Option<PathBuf>,
    /// Make an engine's raw words on this many threads. No value depends on it
    #[arg(long, value_name = "N", value_parser = threads)]
    threads: Option<usize>,
    /// Views, applied in order: see `lanerng list --all`
    #[arg(long, value_name = "V,…")]
    view: Option<String>,
    #[command(flatten)]
    options: SourceSpec,
}

fn threads(text: &str) -> Result<usize> {
    let threads = Some(console::count(text)?).filter(|threads| (1..=256).contains(threads));
    threads.ok_or_else(|| Error::Invalid("it must be from 1 to 256".into()))
}

/// Standard output without Rust's search for line ends.
fn stdout() -> Box<dyn Write> {
    #[cfg(unix)]
    if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&std::io::stdout()).try_clone_to_owned() {
        #[cfg(target_os = "linux")]
        output::widen_pipe(&descriptor);
        return Box::new(std::fs::File::from(descriptor));
    }
    Box::new(std::io::stdout())
}

/// Where the values come from.
enum Values {
    Words(AnySource),
    /// An engine itself, which can be saved and shared among threads.
    Engine(Box<DynRng>, Option<usize>),
    Variates(Box<DynRng>, Variates),
    Points(Points),
}

impl Values {
    fn open(spec: &SourceSpec, arguments: &Arguments, remarks: &Remarks) -> Result<Self> {
        if Points::are_named(&spec.name) {
            if arguments.cdf || arguments.save.is_some() || arguments.threads.is_some() {
                return Err(Error::Invalid(
                    "points take no --cdf, --save or --threads: to go on later, give --skip".into(),
                ));
            }
            return Points::open(spec, console::fresh_seed).map(Self::Points);
        }
        Ok(match spec.dist.as_deref().filter(|_| !arguments.cdf) {
            Some(dist) => {
                let variates = dist.parse()?;
                Self::Variates(spec.engine()?, variates)
            }
            None if arguments.save.is_some() || arguments.threads.is_some() => {
                Self::Engine(spec.engine()?, arguments.threads)
            }
            None => Self::Words(spec.open_with(remarks)?),
        })
    }

    /// The bytes of each in the raw format.
    fn size(&self) -> u64 {
        match self {
            Self::Words(source) => u64::from(source.shape().word_bits() / 8),
            Self::Engine(rng, _) => u64::from(rng.shape().word_bits() / 8),
            Self::Variates(_, variates) => 8 * variates.dimension as u64,
            Self::Points(points) => 8 * points.dimension() as u64,
        }
    }

    /// Returns false if the reader went away first.
    fn write(&mut self, format: Format, count: Option<u64>, out: &mut dyn Write) -> Result<bool> {
        match self {
            Self::Words(source) => output::write_words(source.as_mut(), format, count, out),
            Self::Engine(rng, None) => output::write_words(rng, format, count, out),
            Self::Engine(rng, Some(threads)) => {
                output::write_raw_parallel(rng, *threads, count, out)
            }
            Self::Variates(rng, variates) => {
                output::write_variates(rng, variates, format, count, out)
            }
            Self::Points(points) => output::write_points(points, format, count, out),
        }
    }
}

impl Arguments {
    fn ending(&self) -> Option<Ending> {
        self.out.as_deref().and_then(Ending::of)
    }

    /// The format, which the name of the output must not belie.
    fn format(&self, usual_for_text: Format) -> Result<Format> {
        let stated = self.format.or(self.bytes.map(|_| Format::Raw));
        let Some((path, ending)) = self.out.as_deref().zip(self.ending()) else {
            return Ok(stated.unwrap_or(usual_for_text));
        };
        let fitting: &[Format] = match ending {
            Ending::Binary => &[Format::Raw],
            Ending::Hex => &[Format::Hex],
            Ending::Decimal => &[Format::Dec],
            Ending::Text | Ending::Csv | Ending::Tsv => &[usual_for_text, Format::Hex, Format::Dec],
            Ending::Json | Ending::Html | Ending::Other => &[],
        };
        let chosen = fitting.iter().find(|&&format| stated.is_none_or(|stated| stated == format));
        chosen.copied().ok_or_else(|| {
            endings::mismatch(
                path,
                "raw output goes in a file that ends in .bin, and hex or dec in .txt, .csv or .tsv",
            )
        })
    }

    fn check_outputs(&self, spec: &SourceSpec) -> Result<()> {
        let out = outputs::or_stdout(self.out.as_deref());
        outputs::check(out, &outputs::inputs_of(spec))?;
        let Some(save) = &self.save else { return Ok(()) };
        if files::is_same_file(save, out) {
            return Err(Error::Invalid("--save and the output name the same file".into()));
        }
        // An engine's only input is its checkpoint, and moving that on is how a run continues.
        outputs::check(save, &[])?;
        if Ending::of(save).is_some_and(|ending| ending != Ending::Binary) {
            return Err(endings::mismatch(
                save,
                "a checkpoint is binary, so end its name in .bin or .ckpt",
            ));
        }
        files::check_writable(save)
    }

    /// The format and the number of values, unless the arguments are at odds.
    fn format_and_count(
        &self,
        spec: &SourceSpec,
        values: &Values,
    ) -> Result<(Format, Option<u64>)> {
        let (usual_format, group) = match values {
            Values::Variates(_, variates) => (Format::Dec, variates.group),
            // A power of two, and no more than are left.
            Values::Points(points) => (Format::Dec, Some(points.left().clamp(1, 16))),
            _ => (Format::Hex, None),
        };
        let format = self.format(usual_format)?;
        let raw = format == Format::Raw;
        let stated_count = self.count.or(self.bytes.map(|bytes| bytes.div_ceil(values.size())));
        let converts = spec.is_finite() && (self.out.is_some() || outputs::stdout_is_file());
        let count = stated_count.or((!raw && !converts).then_some(group.unwrap_or(10)));
        let ends_whole = count.is_some_and(|count| count % group.unwrap_or(1) == 0)
            && self.bytes.is_none_or(|bytes| bytes % values.size() == 0);

        let fault = if self.bytes.is_some() && !raw {
            "--bytes measures raw output: for text, give --count"
        } else if raw && self.out.is_none() && std::io::stdout().is_terminal() {
            "raw output would garble the terminal: send it to a pipe, or to a file with --out"
        } else if self.out.is_some() && count.is_none() && !converts {
            "endless output would fill the disk: give --bytes or --count with --out"
        } else if self.threads.is_some() && !(raw && spec.dist.is_none()) {
            "--threads needs --format raw, without --dist"
        } else if self.save.is_some() && !ends_whole {
            "--save needs a --count or --bytes, and one that ends with a whole value, shuffle or sample"
        } else {
            return Ok((format, count));
        };
        Err(Error::Invalid(fault.into()))
    }
}

pub fn run(mut arguments: Arguments, remarks: &Remarks) -> Result<()> {
    arguments.options.view = arguments.view.take();
    let names = std::slice::from_ref(&arguments.source);
    let spec = if Points::are_named(&arguments.source) {
        let mut spec = arguments.options.clone();
        spec.name.clone_from(&arguments.source);
        spec
    } else {
        console::sources(&arguments.options, names, None)?.remove(0)
    };
    let mut values = Values::open(&spec, &arguments, remarks)?;
    arguments.check_outputs(&spec)?;
    let (format, count) = arguments.format_and_count(&spec, &values)?;

    let mut write =
        |out: &mut dyn Write, progress: Progress<'_>| match (arguments.bytes, arguments.ending()) {
            (Some(bytes), _) => {
                values.write(format, count, &mut output::first_bytes(out, bytes, progress))
            }
            (_, Some(Ending::Csv)) => {
                values.write(format, count, &mut output::separated_by(out, b','))
            }
            (_, Some(Ending::Tsv)) => {
                values.write(format, count, &mut output::separated_by(out, b'\t'))
            }
            _ => values.write(format, count, out),
        };
    let all_written = match &arguments.out {
        Some(path) => {
            console::with_progress(|progress| output::to_file(path, |file| write(file, progress)))
        }
        None => write(&mut stdout(), &|_| ()),
    }?;
    if let Values::Words(source) = &mut values
        && all_written
        && count.is_none()
        && let bits @ 1.. = source.leftover().count
    {
        console::say(&format!(
            "lanerng: the last {bits} bits of the input do not fill a word, and are left out"
        ));
    }
    match (&arguments.save, values) {
        (Some(_), _) if !all_written => {
            Err(Error::System("the output was closed early, so no checkpoint was written".into()))
        }
        (Some(path), Values::Engine(rng, _) | Values::Variates(rng, _)) => {
            files::write_whole(path, &rng.checkpoint())
        }
        _ => Ok(()),
    }
}

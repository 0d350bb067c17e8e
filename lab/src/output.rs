//! Writing words and variates, as `lanerng gen` does.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::Path;

use lanerng::DynRng;

use super::points::Points;
use super::source::Source;
use super::variates::{Kind, Variates};
use super::{Error, Progress, Result, files};

/// Small enough to stay in the second-level cache on its way into a pipe.
const PIECE_BYTES: usize = 1 << 16;

/// How values are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Little-endian binary: uniform words, or variates as f64 or u64
    Raw,
    /// One zero-padded native word, or the bits of one variate, to a line
    Hex,
    /// One native word or variate to a line, in decimal
    Dec,
}

/// Asks for a pipe of a mebibyte, which means fewer switches between its writer and its reader. Anything but a pipe
/// refuses, and stays as it is.
#[cfg(target_os = "linux")]
pub fn widen_pipe(pipe: &impl std::os::fd::AsRawFd) {
    // SAFETY: the call takes plain numbers, and changes nothing but the size of a pipe.
    unsafe { libc::fcntl(pipe.as_raw_fd(), libc::F_SETPIPE_SZ, 1 << 20) };
}

/// Writes pieces of up to `most` values until `count` are out. Returns false if the reader went away.
fn pump(
    out: &mut dyn Write,
    count: Option<u64>,
    most: usize,
    mut next: impl FnMut(usize, &mut Vec<u8>) -> Result<()>,
) -> Result<bool> {
    let (mut left, mut bytes) = (count, Vec::new());
    while left != Some(0) {
        let wanted = left.map_or(most, |left| left.min(most as u64) as usize);
        let made = next(wanted, &mut bytes);
        match out.write_all(&bytes).and_then(|()| out.flush()) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => return Ok(false),
            written => written
                .map_err(|error| Error::System(format!("cannot write the output: {error}")))?,
        }
        match made {
            Err(Error::InputEnded) if count.is_none() => break,
            made => made?,
        }
        left = left.map(|left| left - wanted as u64);
    }
    Ok(true)
}

/// Writes `count` words, or all that there are. Returns false if the reader went away first.
pub fn write_words(
    source: &mut dyn Source,
    format: Format,
    count: Option<u64>,
    out: &mut dyn Write,
) -> Result<bool> {
    let shape = source.shape();
    if format == Format::Raw {
        let size = shape.word_bits() as usize / 8;
        return pump(out, count, PIECE_BYTES / size, |wanted, bytes| {
            bytes.resize(wanted * size, 0);
            let read = source.read(bytes);
            bytes.truncate(read.clone().unwrap_or(0));
            if read? < wanted * size { Err(Error::InputEnded) } else { Ok(()) }
        });
    }
    let digits = if shape.bits <= 32 { 8 } else { 16 };
    pump(out, count, 2048, |wanted, bytes| {
        bytes.clear();
        (0..wanted).try_for_each(|_| {
            let word = source.next_native()?;
            let _ = if format == Format::Hex {
                writeln!(bytes, "{word:0digits$x}")
            } else {
                writeln!(bytes, "{word}")
            };
            Ok(())
        })
    })
}

/// [`write_words`] in the raw format, with the words made by several threads.
pub fn write_raw_parallel(
    rng: &mut DynRng,
    threads: usize,
    count: Option<u64>,
    out: &mut dyn Write,
) -> Result<bool> {
    let size = if rng.info().stream_bytes_per_word() == 8 { 8 } else { 4 };
    pump(out, count, (threads.min(64) << 24) / size, |wanted, bytes| {
        bytes.resize(wanted * size, 0);
        rng.fill_parallel(bytes, threads);
        Ok(())
    })
}

/// Writes `count` variates, or no end of them. Returns false if the reader went away first.
pub fn write_variates(
    rng: &mut DynRng,
    variates: &mut Variates,
    format: Format,
    count: Option<u64>,
    out: &mut dyn Write,
) -> Result<bool> {
    write_vectors(variates.dimension, variates.kind, format, count, out, &mut |values| {
        variates.fill(rng, values);
        Ok(())
    })
}

/// Writes `count` points, or all that are left. Returns false if the reader went away first.
pub fn write_points(
    points: &mut Points,
    format: Format,
    count: Option<u64>,
    out: &mut dyn Write,
) -> Result<bool> {
    let count = count.unwrap_or(points.left());
    if count > points.left() {
        return Err(lanerng::Error::PastLastPoint.into());
    }
    write_vectors(points.dimension(), Kind::Real, format, Some(count), out, &mut |values| {
        points.fill(values)
    })
}

fn write_vectors(
    dimension: usize,
    kind: Kind,
    format: Format,
    count: Option<u64>,
    out: &mut dyn Write,
    fill: &mut dyn FnMut(&mut [u64]) -> Result<()>,
) -> Result<bool> {
    let mut values = vec![0; (PIECE_BYTES / 8).next_multiple_of(dimension)];
    pump(out, count, values.len() / dimension, |wanted, bytes| {
        let values = &mut values[..wanted * dimension];
        bytes.clear();
        fill(values)?;
        for vector in values.chunks_exact(dimension) {
            for (place, &bits) in (1..).zip(vector) {
                let end = if place == dimension { '\n' } else { ' ' };
                // Writing to a vector cannot fail.
                let _ = match (format, kind) {
                    (Format::Raw, _) => bytes.write_all(&bits.to_le_bytes()),
                    (Format::Hex, _) => write!(bytes, "{bits:016x}{end}"),
                    (Format::Dec, Kind::Real) => write!(bytes, "{:?}{end}", f64::from_bits(bits)),
                    (Format::Dec, Kind::Unsigned) => write!(bytes, "{bits}{end}"),
                    (Format::Dec, Kind::Signed) => write!(bytes, "{}{end}", bits as i64),
                };
            }
        }
        Ok(())
    })
}

/// A writer that passes the first `count` bytes on to `out`, and drops the rest.
pub fn first_bytes(out: &mut dyn Write, count: u64, progress: Progress<'_>) -> impl Write {
    struct FirstBytes<'a, 'b> {
        out: &'a mut dyn Write,
        count: u64,
        written: u64,
        progress: Progress<'b>,
    }
    impl Write for FirstBytes<'_, '_> {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            let kept = (self.count - self.written).min(bytes.len() as u64);
            self.out.write_all(&bytes[..kept as usize])?;
            self.written += kept;
            (self.progress)(self.written as f64 / self.count as f64);
            Ok(bytes.len())
        }

        fn flush(&mut self) -> std::io::Result<()> {
            self.out.flush()
        }
    }
    FirstBytes { out, count, written: 0, progress }
}

/// A writer that passes text on to `out`, with `separator` in place of the spaces between the components of a vector.
pub fn separated_by(out: &mut dyn Write, separator: u8) -> impl Write {
    struct Separated<'a>(&'a mut dyn Write, u8);
    impl Write for Separated<'_> {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            let replaced = bytes.iter().map(|&byte| if byte == b' ' { self.1 } else { byte });
            self.0.write_all(&replaced.collect::<Vec<_>>()).map(|()| bytes.len())
        }

        fn flush(&mut self) -> std::io::Result<()> {
            self.0.flush()
        }
    }
    Separated(out, separator)
}

/// Lets `write` fill a file that replaces `path` only if all goes well. A device, a pipe or an open descriptor is simply written to.
///
/// Until then the file has a name that ends in `.partial`, so that what a killed run leaves is easy to find.
pub fn to_file<T>(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    files::check_writable(path)?;
    let failure = files::failure(path);
    if files::is_stream(path) {
        return write(&mut files::open_stream(path)?);
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.into());
    let partial = target.with_extension(format!("{}.partial", std::process::id()));
    let mut file = File::create_new(&partial).map_err(&failure)?;
    let outcome = write(&mut file).and_then(|done| {
        file.sync_all().and_then(|()| std::fs::rename(&partial, &target)).map_err(failure)?;
        Ok(done)
    });
    outcome.inspect_err(|_| _ = std::fs::remove_file(&partial))
}

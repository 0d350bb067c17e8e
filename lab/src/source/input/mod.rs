//! Words from a pipe or a file: binary, text or a NumPy array. Short input is never recycled.
//!
//! Input gives the words that were meant, or an error that says where it is unclear. `docs/sources.md` has
//! the rules.

mod binary;
mod declaration;
mod encoding;
mod npy;
mod origin;
mod signature;
mod stuck;
mod text;
mod words;

use declaration::{Declaration, Kind};
pub use origin::Origin;
pub use signature::hint_for_path;

use super::{AnySource, Bits, Shape, Source};
use crate::{Error, Result};

/// Whether `name` is that of a file or a pipe.
pub fn is_input(name: &str) -> bool {
    Kind::of(name).is_some()
}

/// Where the source `name:rest` reads, unless it is a generator.
pub fn origin(name: &str, rest: &str) -> Option<Origin> {
    is_input(name).then(|| declaration::origin_and_options(name, rest).0)
}

/// The source `name:rest`, whose name [`is_input`].
pub fn open(name: &str, rest: &str) -> Result<AnySource> {
    let declared = Declaration::parse(name, rest)?;
    declared.origin.check()?;
    match declared.kind {
        Kind::Binary { bits } => binary::source(declared, bits),
        Kind::Text { bits } => text::source(declared, bits),
        Kind::Npy => npy::source(declared),
    }
}

/// Input that is opened at its first word, so that checking a source takes nothing from a pipe. Its errors
/// name it, and repeat: nothing is ever read from beyond a fault.
struct Deferred {
    shape: Shape,
    origin: Origin,
    open: Option<Box<dyn FnOnce() -> Result<AnySource> + Send>>,
    source: Result<AnySource>,
    /// Why it gives no more.
    stop: Option<Error>,
}

fn deferred(
    shape: Shape,
    origin: Origin,
    open: impl FnOnce() -> Result<AnySource> + Send + 'static,
) -> AnySource {
    let source = Err(Error::InputEnded);
    Box::new(Deferred { shape, origin, open: Some(Box::new(open)), source, stop: None })
}

impl Deferred {
    fn draw<T>(&mut self, draw: impl FnOnce(&mut dyn Source) -> Result<T>) -> Result<T> {
        if let Some(open) = self.open.take() {
            self.source = open().map_err(|error| error.about(&self.origin));
        }
        let source = self.source.as_mut().map_err(|error| error.clone())?;
        self.stop.clone().map_or(Ok(()), Err)?;
        draw(source.as_mut()).map_err(|error| self.stop.insert(error.about(&self.origin)).clone())
    }
}

impl Source for Deferred {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn next_native(&mut self) -> Result<u64> {
        self.draw(|source| source.next_native())
    }

    fn next_word(&mut self) -> Result<u64> {
        self.draw(|source| source.next_word())
    }

    fn next_bits(&mut self) -> Result<Bits> {
        self.draw(|source| source.next_bits())
    }

    fn is_bit_string(&self) -> bool {
        self.source.as_ref().is_ok_and(|source| source.is_bit_string())
    }

    fn leftover(&mut self) -> Bits {
        self.source.as_mut().map(|source| source.leftover()).unwrap_or_default()
    }

    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        match self.draw(|source| source.read(out)) {
            Err(Error::InputEnded) => Ok(0),
            read => read,
        }
    }
}

//! Input that is opened only when it is read.

use super::origin::Origin;
use crate::source::shape::{Bits, Shape};
use crate::source::stream::{AnySource, Source};
use crate::{Error, Result};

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

pub fn deferred(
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

//! A source before its options and views.

use lanerng::{Distance, DynRng};

use super::legacy::Legacy;
use super::stream::{AnySource, Source};
use crate::{Result, ensure, invalid};

/// A source before views, with what it can do beyond giving words.
pub enum Base {
    Engine(Box<DynRng>),
    Legacy(Legacy),
    Other(AnySource),
}

impl Base {
    pub fn into_source(self) -> AnySource {
        match self {
            Self::Engine(rng) => Box::new(rng),
            Self::Legacy(legacy) => Box::new(legacy),
            Self::Other(source) => source,
        }
    }

    pub fn into_engine(self, purpose: &str) -> Result<Box<DynRng>> {
        match self {
            Self::Engine(rng) => Ok(rng),
            _ => Err(invalid!("{purpose} needs one of the engines in `lanerng list`")),
        }
    }

    pub fn skip(&mut self, words: Distance) -> Result<()> {
        let source: &mut dyn Source = match self {
            Self::Engine(rng) => return Ok(rng.skip(words)?),
            Self::Legacy(legacy) => legacy,
            Self::Other(source) => source.as_mut(),
        };
        ensure!(
            words <= Distance::from(1 << 32),
            "this source cannot jump, and steps at most 2^32 words"
        );
        source.skip_native(words.low_u128())
    }
}

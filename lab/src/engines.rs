//! The engines that the lab knows: the library's, and those that are too large for it.

use lanerng::engine::Well44497b;
use lanerng::{ENGINES, EngineEntry};

/// Their generators fit neither the fixed size that C and C++ programs keep for any engine, nor a small stack.
static TOO_LARGE_FOR_C: [EngineEntry; 1] = [EngineEntry::of::<Well44497b>()];

/// Every engine, the historic ones last.
pub fn all() -> impl Iterator<Item = &'static EngineEntry> {
    let historic = |wanted| ENGINES.iter().filter(move |engine| engine.info().historic == wanted);
    historic(false).chain(&TOO_LARGE_FOR_C).chain(historic(true))
}

pub fn find(name: &str) -> Result<&'static EngineEntry, lanerng::Error> {
    all().find(|engine| engine.info().name() == name).ok_or(lanerng::Error::UnknownEngine)
}

//! Where an engine starts: the options of a source that seed it, load it and choose its stream.

use lanerng::{DynRng, Error, ForeignSeed, Init};

use super::spec::{SourceSpec, distance};
use crate::{Result, engines, ensure, files, invalid, text};

/// Applies those options to `rng`, which has the engine's own seeding so far.
pub fn position(spec: &SourceSpec, rng: &mut DynRng) -> Result<()> {
    let name = rng.info().name();
    if spec.seeding.is_some() || spec.spawn_key.is_some() {
        let seed = foreign_seed(spec)?;
        rng.reset(Init::Foreign(seed))
            .map_err(|error| invalid!("--seeding for {name}: {error}"))?;
    } else if let Some(words) = &spec.state {
        set_state(rng, words)?;
    } else if let Some(words) = &spec.key {
        text::hex_words(words)
            .and_then(|words| Ok(rng.reset(Init::Key(&words))?))
            .map_err(|error| error.about(format!("--key for {name}")))?;
    } else if let Some(path) = &spec.load {
        rng.reset(Init::Checkpoint(&files::read_start(path, 1 << 16)?))
            .map_err(|error| invalid!("{}: {error}", path.display()))?;
    }
    if spec.stream.is_some() || spec.substream.is_some() {
        seek(spec, rng)?;
    }
    Ok(())
}

fn foreign_seed(spec: &SourceSpec) -> Result<ForeignSeed> {
    let seeding = spec.seeding.as_deref().unwrap_or_default().trim().to_lowercase();
    ensure!(spec.spawn_key.is_none() || seeding == "numpy", "--spawn-key needs --seeding numpy");
    let seed = spec.seed.ok_or_else(|| invalid!("--seeding needs --seed"))?;
    if let Some(key) = &spec.spawn_key {
        // NumPy prints it as a tuple: `(3, 1)`, `(3,)` or `()`.
        let numbers = key.trim().trim_start_matches(['(', '[']).trim_end_matches([')', ']']);
        let key: Result<Vec<u64>> = numbers.split_terminator(',').map(text::number).collect();
        return Ok(ForeignSeed::numpy(&[seed], &key.map_err(|error| error.about("--spawn-key"))?));
    }
    ForeignSeed::named(&seeding, seed).map_err(|error| match error {
        Error::UnknownSeeding => {
            text::unknown("seeding", &seeding, ForeignSeed::SEEDINGS.iter().copied())
        }
        Error::BadRSeed => invalid!("{error}; write -N as 2^64-N"),
        other => other.into(),
    })
}

fn set_state(rng: &mut DynRng, typed: &str) -> Result<()> {
    let name = rng.info().name();
    let about = format!("--state for {name}");
    let words = text::hex_words(typed).map_err(|error| error.about(&about))?;
    let count = engines::find(name)?.state_words();
    let outcome = match (rng.reset(Init::State(&words)), words.split_last()) {
        (Err(Error::StateLength), Some((&position, table))) if table.len() == count => {
            let position = usize::try_from(position).unwrap_or(usize::MAX);
            rng.reset(Init::Table { words: table, position })
        }
        (outcome, _) => outcome,
    };
    outcome.map_err(|error| match error {
        Error::StateLength | Error::NotAMersenneTwister => {
            invalid!("the state of {name} has {count} words, not {}", words.len())
        }
        other => invalid!("{about}: {other}"),
    })
}

fn seek(spec: &SourceSpec, rng: &mut DynRng) -> Result<()> {
    let number = |given: &Option<String>, absent: u64, past: Error| match given {
        Some(given) => distance(given)?
            .to_u128()
            .and_then(|number| u64::try_from(number).ok())
            .ok_or(past.into()),
        None => Result::Ok(absent),
    };
    let stream = number(&spec.stream, rng.stream(), Error::NoSuchStream)?;
    let substream = number(&spec.substream, 0, Error::NoSuchSubstream)?;
    let name = rng.info().name();
    rng.seek(stream, substream).map_err(|error| match rng.info().spacing {
        Some(last) => invalid!(
            "{error}: {name} has streams 0 to {} with substreams 0 to {}",
            last.last_stream,
            last.last_substream
        ),
        None => invalid!("{name}: {error}"),
    })
}

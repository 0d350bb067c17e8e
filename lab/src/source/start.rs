//! Where a source starts: the options that seed it, load it, and choose its stream and its place in that.

use lanerng::{Backend, Distance, DynRng, Error, ForeignSeed, Init, SeedSequence};

use super::base::Base;
use super::remarks::Remarks;
use super::spec::SourceSpec;
use super::{expression, split};
use crate::text::distance;
use crate::{Result, engines, ensure, files, invalid, text};

/// The words between the stretches of `--per-test`: more than any test reads, and odd, because the low
/// bits of a congruential generator repeat at powers of two.
const STRETCH: u64 = 0x19e_3779_b97f;

impl SourceSpec {
    /// The source at its start, before its distribution, neighbours and views.
    pub(super) fn base(&self, stretch: u64, remarks: &Remarks) -> Result<Base> {
        ensure!(self.starts() <= 1, "give only one of --seed, --state, --key and --load");
        let mut base = expression::build(&self.name, self.seed.unwrap_or(0), remarks)?;
        ensure!(!self.lacks_seed(), "{} needs a seed", self.name);
        ensure!(
            self.seed.is_none() || Self { seed: None, ..self.clone() }.lacks_seed(),
            "{} takes no seed",
            self.name
        );
        if stretch > 0 && !matches!(base, Base::Engine(_)) {
            base = expression::build(
                &self.name,
                seed_of_stretch(self.seed.unwrap_or(0), stretch),
                remarks,
            )?;
        }
        let backend = self.backend.as_deref().map(|name| {
            name.parse::<Backend>().map_err(|_| {
                text::unknown("backend", name, Backend::ALL.iter().map(|known| known.name()))
            })
        });
        let backend = backend.transpose()?.unwrap_or(lanerng::Cpu::best().backend());
        ensure!(backend.is_available(), "this CPU lacks the backend {backend}");

        if let Base::Engine(rng) = &mut base {
            rng.set_backend(backend)?;
            position(self, rng)?;
        } else {
            ensure!(
                self.seeding.is_none() && self.spawn_key.is_none(),
                "--seeding and --spawn-key need an engine, and {} is not one",
                self.name
            );
            let extras = [&self.state, &self.key, &self.stream, &self.substream, &self.leapfrog]
                .map(Option::is_some);
            ensure!(
                !extras.contains(&true) && self.load.is_none() && !self.antithetic,
                "--state, --key, --load, --stream, --substream, --leapfrog and --antithetic need an engine, and {} is not one",
                self.name
            );
        }
        if let Some(words) = &self.skip {
            distance(words)
                .and_then(|words| base.skip(words))
                .map_err(|error| error.about("--skip"))?;
        }
        for step in self.split.iter().flat_map(|steps| steps.split(',')) {
            base = split::take_step(base, step)?;
        }
        if let Base::Engine(rng) = &mut base {
            self.set_modes(rng, stretch)?;
        }
        Ok(base)
    }

    /// Whether its stretches lie along one sequence. A split sequence leaves that at once.
    pub(super) fn skips_to_stretch(&self) -> Result<bool> {
        let long_enough = |rng: &DynRng| rng.info().can_jump() && !rng.info().historic;
        Ok(self.split_sequence.is_none()
            && matches!(expression::build(&self.name, 0, &Remarks::default())?, Base::Engine(rng) if long_enough(&rng)))
    }

    fn set_modes(&self, rng: &mut Box<DynRng>, stretch: u64) -> Result<()> {
        if stretch > 0 {
            if self.skips_to_stretch()? {
                rng.skip(Distance::new(u128::from(STRETCH) * u128::from(stretch)))?;
            } else {
                let material = [rng.next_u64(), rng.next_u64(), rng.next_u64(), rng.next_u64()];
                rng.reset(Init::Sequence(&SeedSequence::from_words(&material).spawn(stretch)))?;
            }
        }
        if let Some(share) = &self.leapfrog {
            let (index, count) = text::fraction(share)?;
            rng.leapfrog(index, count)?;
        }
        if self.antithetic {
            rng.set_antithetic(true);
        }
        Ok(())
    }
}

pub(super) fn seed_of_stretch(seed: u64, stretch: u64) -> u64 {
    if stretch == 0 {
        seed
    } else {
        SeedSequence::from_words(&[seed]).spawn(stretch).words().next().unwrap_or_default()
    }
}

/// Seeds or loads `rng`, which has the engine's own seeding so far, and chooses its stream.
fn position(spec: &SourceSpec, rng: &mut DynRng) -> Result<()> {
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

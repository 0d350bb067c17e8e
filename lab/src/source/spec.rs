//! A source, described as the command line describes it.

use std::path::PathBuf;

use lanerng::{Backend, Distance, DynRng, Init, SeedSequence};
use serde::{Deserialize, Serialize};

use super::expression::{self, Base};
use super::interleave::{Neighbours, OPENING_WATCHER};
use super::{AnySource, cdf, cells, interleave, split, start, view};
use crate::variates::Variates;
use crate::{Result, ensure, invalid, text};

/// The words between the stretches of `--per-test`: more than any test reads, and odd, because the low
/// bits of a congruential generator repeat at powers of two.
const STRETCH: u64 = 0x19e_3779_b97f;

/// A source and its options, as text. `docs/lab.md` gives the forms.
///
/// The steps apply in the order of the fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::Args)]
#[command(about = None, long_about = None, next_help_heading = "Source")]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SourceSpec {
    /// The engine or other source.
    #[arg(skip)]
    pub name: String,
    /// The seed. Without one, the command takes a seed from the system and prints it
    #[arg(long, value_name = "N", value_parser = text::number, allow_hyphen_values = true)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// Start as that program does from the seed
    #[arg(long, value_name = "numpy|python|r")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seeding: Option<String>,
    /// With `--seeding numpy`: the spawn key of the SeedSequence
    #[arg(long, value_name = "N,…")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spawn_key: Option<String>,
    /// The engine's state words. A Mersenne Twister's table may have its position after it
    #[arg(long, value_name = "HEX,…")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub state: Option<String>,
    /// A Mersenne Twister's seed array, a counter-based engine's key, or else any key material
    #[arg(long, value_name = "HEX,…")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub key: Option<String>,
    /// Continue from a checkpoint
    #[arg(long, value_name = "FILE")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub load: Option<PathBuf>,
    /// Go to this stream
    #[arg(long, value_name = "N")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stream: Option<String>,
    /// Go to this substream
    #[arg(long, value_name = "N")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub substream: Option<String>,
    /// Skip this many native words, up to 2^256
    #[arg(long, value_name = "N")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub skip: Option<String>,
    /// Split, and go on with the `child` or the `parent`; or go on with `spawn:N`
    #[arg(long, value_name = "STEP,…")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub split: Option<String>,
    /// Take the Nth stretch of the source, as a test does under --per-test or --confirm
    #[arg(long, value_name = "N", value_parser = text::number)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stretch: Option<u64>,
    /// Take only the words I, I+N, I+2N, …
    #[arg(long, value_name = "I/N")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub leapfrog: Option<String>,
    /// Mirror the draws, so that u becomes 1-u
    #[arg(long)]
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub antithetic: bool,
    /// One of Schaathun's split sequences
    #[arg(long, value_name = "s|sl|sr|sa")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub split_sequence: Option<String>,
    /// A distribution. To be tested, its variates are mapped through its CDF
    #[arg(long, value_name = "NAME:P1,P2")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dist: Option<String>,
    /// Whether the variates are sorted into cells, because floats cannot resolve the CDF. If it is not set, the lab
    /// finds out.
    #[arg(skip)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) in_cells: Option<bool>,
    /// Take words in turn from N nearby streams: seeds:N, bits:N, jump:N,DISTANCE, streams:N, substreams:N or leapfrog:N
    #[arg(long, value_name = "HOW")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interleave: Option<String>,
    /// Views, applied in order.
    #[arg(skip)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub view: Option<String>,
    /// The widest instruction set to use. No value depends on it
    #[arg(long, value_name = "scalar|avx2|avx512|neon")]
    #[serde(skip)]
    pub backend: Option<String>,
}

impl SourceSpec {
    /// The source `name` with this seed and no other option.
    pub fn seeded(name: &str, seed: u64) -> Self {
        Self { name: name.into(), seed: Some(seed), ..Self::default() }
    }

    /// Whether it reads a file or a pipe, and so has only one stretch of data.
    pub fn reads_input(&self) -> bool {
        expression::reads_input(&self.name)
    }

    /// Whether it reads standard input.
    pub fn reads_stdin(&self) -> bool {
        expression::reads_stdin(&self.name)
    }

    /// Every file and plugin that its name mentions.
    pub fn paths(&self) -> Vec<PathBuf> {
        expression::paths(&self.name)
    }

    /// Those, and its checkpoint.
    pub fn files(&self) -> Vec<PathBuf> {
        self.paths().into_iter().chain(self.load.clone()).collect()
    }

    /// Whether it has an end: it reads a file or a pipe, and not only generators and devices.
    pub fn is_finite(&self) -> bool {
        expression::has_end(&self.name)
    }

    /// Whether opening it runs a user's code.
    pub(crate) fn loads_plugin(&self) -> bool {
        expression::loads_plugin(&self.name)
    }

    /// Whether its words depend on a file, a pipe, a plugin or a checkpoint, which its text does not fix.
    pub(crate) fn depends_on_outside(&self) -> bool {
        self.reads_stdin() || !self.paths().is_empty() || self.load.is_some()
    }

    /// Whether its other stretches are generators seeded from it, and not parts of its own stream.
    pub(crate) fn reseeds_for_stretches(&self) -> bool {
        !self.paths().is_empty() || self.skips_to_stretch() != Ok(true)
    }

    /// A source of the same shape that opens quickly: each interleaved neighbour can cost a long jump.
    pub(crate) fn with_few_neighbours(&self) -> Self {
        Self { interleave: self.interleave.as_deref().map(Neighbours::with_few), ..self.clone() }
    }

    /// The same source, with `in_cells` set if its distribution needs them.
    pub(crate) fn with_mapping_chosen(&self) -> Result<Self> {
        let variates = self.dist.as_deref().map(str::parse::<Variates>).transpose()?;
        let needs_cells = variates.as_ref().is_some_and(cells::are_needed);
        Ok(Self { in_cells: needs_cells.then_some(true), ..self.clone() })
    }

    /// Has `watch` called while any source of this process is slow to open, with the fraction that is
    /// done and a line that says so. Only the first call counts.
    pub fn watch_openings(watch: impl Fn(f64, &str) + Send + Sync + 'static) {
        let _ = OPENING_WATCHER.set(Box::new(watch));
    }

    /// Whether it needs a seed and has no start.
    pub fn lacks_seed(&self) -> bool {
        expression::needs_seed(&self.name) && self.starts() == 0
    }

    fn starts(&self) -> usize {
        [self.seed.is_some(), self.state.is_some(), self.key.is_some(), self.load.is_some()]
            .into_iter()
            .filter(|&given| given)
            .count()
    }

    /// The command-line arguments that give this source.
    pub fn arguments(&self) -> Vec<String> {
        let mut arguments = vec![self.name.clone()];
        let (seed, load) = (
            self.seed.map(|seed| seed.to_string()),
            self.load.as_ref().map(|path| path.display().to_string()),
        );
        let stretch = self.stretch.map(|stretch| stretch.to_string());
        for (flag, value) in [
            ("seed", &seed),
            ("seeding", &self.seeding),
            ("spawn-key", &self.spawn_key),
            ("state", &self.state),
            ("key", &self.key),
            ("load", &load),
            ("stream", &self.stream),
            ("substream", &self.substream),
            ("skip", &self.skip),
            ("split", &self.split),
            ("stretch", &stretch),
            ("leapfrog", &self.leapfrog),
            ("split-sequence", &self.split_sequence),
            ("dist", &self.dist),
            ("interleave", &self.interleave),
            ("view", &self.view),
        ] {
            arguments.extend(value.iter().flat_map(|value| [format!("--{flag}"), value.clone()]));
        }
        arguments.extend(self.antithetic.then(|| "--antithetic".into()));
        arguments
    }

    /// Opens the source.
    pub fn open(&self) -> Result<AnySource> {
        self.open_stretch(0)
    }

    /// Opens stretch number `stretch` of the source; 0 is the source itself.
    ///
    /// An engine that can jump skips about 2^40.7 words for each. One that cannot, or whose period is too
    /// short, and every other source, starts afresh from a seed sequence.
    pub fn open_stretch(&self, stretch: u64) -> Result<AnySource> {
        if stretch > 0 {
            self.check_no_stretch()?;
        }
        let stretch = self.stretch.unwrap_or(stretch);
        ensure!(
            stretch == 0 || !self.reads_input(),
            "a file or pipe has only one stretch of data: --per-test, --confirm and --stretch need a generator"
        );
        let source = match self.interleave.as_deref().map(str::parse::<Neighbours>).transpose()? {
            None => self.finish(self.base(stretch)?)?,
            Some(neighbours) => {
                let members =
                    neighbours.members(self, stretch)?.into_iter().map(|base| self.finish(base));
                interleave(members.collect::<Result<_>>()?)
            }
        };
        self.view.iter().try_fold(source, |source, views| view(source, views))
    }

    pub(crate) fn check_no_stretch(&self) -> Result<()> {
        ensure!(
            self.stretch.is_none(),
            "--stretch excludes --per-test and --confirm, which choose their own stretches"
        );
        Ok(())
    }

    /// The engine at its position, for a source that is an engine and no more.
    pub fn engine(&self) -> Result<Box<DynRng>> {
        let transformed =
            self.interleave.is_some() || self.split_sequence.is_some() || self.view.is_some();
        ensure!(
            !transformed,
            "this needs a plain engine, without --interleave, --split-sequence or --view"
        );
        self.base(self.stretch.unwrap_or(0))?.into_engine("this")
    }

    pub(super) fn base(&self, stretch: u64) -> Result<Base> {
        ensure!(self.starts() <= 1, "give only one of --seed, --state, --key and --load");
        let mut base = expression::build(&self.name, self.seed.unwrap_or(0))?;
        ensure!(!self.lacks_seed(), "{} needs a seed", self.name);
        ensure!(
            self.seed.is_none() || Self { seed: None, ..self.clone() }.lacks_seed(),
            "{} takes no seed",
            self.name
        );
        if stretch > 0 && !matches!(base, Base::Engine(_)) {
            base = expression::build(&self.name, seed_of_stretch(self.seed.unwrap_or(0), stretch))?;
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
            start::position(self, rng)?;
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
            && matches!(expression::build(&self.name, 0)?, Base::Engine(rng) if long_enough(&rng)))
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

    fn finish(&self, base: Base) -> Result<AnySource> {
        match (&self.split_sequence, &self.dist) {
            (Some(_), Some(_)) => Err(invalid!("--split-sequence and --dist exclude each other")),
            (Some(sequence), None) => split::sequence(base, sequence),
            (None, Some(dist)) => {
                let (rng, variates) = (base.into_engine("--dist")?, dist.parse::<Variates>()?);
                let in_cells = self.in_cells.unwrap_or_else(|| cells::are_needed(&variates));
                cdf::mapped(rng, variates, in_cells)
            }
            (None, None) => Ok(base.into_source()),
        }
    }
}

pub(super) fn seed_of_stretch(seed: u64, stretch: u64) -> u64 {
    if stretch == 0 {
        seed
    } else {
        SeedSequence::from_words(&[seed]).spawn(stretch).words().next().unwrap_or_default()
    }
}

/// A number of words, up to 2^256.
pub(super) fn distance(text: &str) -> Result<Distance> {
    let (sign, limbs) = text::integer(text)?.to_u64_digits();
    ensure!(sign != num_bigint::Sign::Minus, "'{text:.40}' is negative");
    Ok(Distance::from_limbs(&limbs)?)
}

//! A source, described as the command line describes it.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::expression;
use crate::text;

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

    /// Whether it needs a seed and has no start.
    pub fn lacks_seed(&self) -> bool {
        expression::needs_seed(&self.name) && self.starts() == 0
    }

    pub(super) fn starts(&self) -> usize {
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
}

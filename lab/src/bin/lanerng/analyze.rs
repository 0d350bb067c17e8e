//! `lanerng analyze`.

use clap::{Args, Subcommand};
use lanerng_lab::analysis::{self, Recurrence, Scaling, SeedGrid};
use lanerng_lab::source::{Remarks, SourceSpec};
use lanerng_lab::{Error, Result};

use crate::console::{self, count, show, with_progress};

#[derive(Args)]
pub struct Arguments {
    #[command(subcommand)]
    analysis: Analysis,
    /// Print the result as JSON
    #[arg(long, global = true)]
    json: bool,
}

/// A source whose structure does not depend on its start, which is therefore optional.
#[derive(Args)]
struct Subject {
    /// An engine or another source: see `lanerng list`
    source: String,
    /// Views, applied in order
    #[arg(long, value_name = "V,…")]
    view: Option<String>,
    #[command(flatten)]
    options: SourceSpec,
}

impl Subject {
    fn spec(mut self, seed: u64) -> Result<SourceSpec> {
        self.options.view = self.view;
        Ok(console::sources(&self.options, &[self.source], Some(seed))?.remove(0))
    }
}

#[derive(Args)]
struct Congruential {
    /// An engine, or a source such as lcg:m=2^31-1,a=16807
    #[arg(required_unless_present = "modulus", conflicts_with_all = ["modulus", "multiplier"])]
    source: Option<String>,
    /// The modulus, as in 2^31-1. For a combined generator, repeat this and --multiplier
    #[arg(long, value_name = "M", requires = "multiplier")]
    modulus: Vec<String>,
    /// The multiplier; for an MRG, those of x[n-1], x[n-2], …
    #[arg(long, value_name = "A,…", allow_hyphen_values = true)]
    multiplier: Vec<String>,
}

impl Congruential {
    fn recurrences(&self) -> Result<Vec<Recurrence>> {
        if self.modulus.len() != self.multiplier.len() {
            return Err(Error::Invalid("give one --multiplier for each --modulus".into()));
        }
        let Some(name) = &self.source else {
            return self
                .modulus
                .iter()
                .zip(&self.multiplier)
                .map(|(modulus, multipliers)| Recurrence::parse(modulus, multipliers))
                .collect();
        };
        let recurrences = Recurrence::of_source(name)?;
        if recurrences.is_empty() {
            SourceSpec::seeded(name, 0).open()?;
            return Err(Error::Invalid(format!(
                "{name} is not congruential in a form that is known here: give an LCG or MRG, or --modulus and --multiplier"
            )));
        }
        Ok(recurrences)
    }
}

#[derive(Args)]
pub struct Sizes {
    /// The bits of the smallest modulus
    #[arg(long, value_name = "N", default_value = "18", value_parser = count::<u32>)]
    min_bits: u32,
    /// The bits of the largest, up to 40
    #[arg(long, value_name = "N", default_value = "32", value_parser = count::<u32>)]
    max_bits: u32,
}

impl Sizes {
    pub fn scaling(&self) -> Result<Scaling> {
        with_progress(|progress| analysis::scaling(self.min_bits..=self.max_bits, progress))
    }
}

#[derive(Subcommand)]
enum Analysis {
    /// The characteristic polynomial of a linear generator, or the full-period check of an LCG or MRG
    Period {
        #[command(flatten)]
        generator: Congruential,
        /// The increment of an LCG
        #[arg(long, value_name = "C", conflicts_with = "source")]
        increment: Option<String>,
    },
    /// k(v) for each v, and the total defect, of a generator with linear output
    Equidistribution(Subject),
    /// The shortest dual vectors of an LCG, an MRG or a combined MRG
    Spectral {
        #[command(flatten)]
        generator: Congruential,
        /// The highest dimension, up to 40
        #[arg(long, value_name = "T", default_value = "8", value_parser = count::<usize>)]
        max_dim: usize,
    },
    /// The sample size at which the weight distribution test rejects a generator with linear output
    Weight {
        /// The top bits to take from each word
        #[arg(long, value_name = "S", default_value = "1", value_parser = count::<u32>)]
        bits: u32,
        /// The words in a sample [default: the fewest that hold five relations]
        #[arg(long, value_name = "N", value_parser = count::<usize>)]
        words: Option<usize>,
        /// Also run the test itself, on this many samples
        #[arg(long, value_name = "N", value_parser = count::<u64>)]
        samples: Option<u64>,
        #[command(flatten)]
        subject: Subject,
    },
    /// The sample size at which a test of sums rejects an additive or subtractive lfib
    Sum {
        /// The words in a sum [default: three more than the longer lag]
        #[arg(long, value_name = "N", value_parser = count::<usize>)]
        words: Option<usize>,
        /// Also run the test itself, on this many samples
        #[arg(long, value_name = "N", value_parser = count::<u64>)]
        samples: Option<u64>,
        #[command(flatten)]
        subject: Subject,
    },
    /// Correlation between the outputs of the seeds 0, 100, 200, …, by position
    Seeding {
        /// The step between seeds
        #[arg(long, value_name = "N", default_value = "100", value_parser = count::<u64>)]
        step: u64,
        /// How many seeds
        #[arg(long, value_name = "N", default_value = "1000", value_parser = count::<usize>)]
        seeds: usize,
        /// How many outputs of each
        #[arg(long, value_name = "N", default_value = "32", value_parser = count::<usize>)]
        positions: usize,
        #[command(flatten)]
        subject: Subject,
    },
    /// The sample sizes at which collisions and birthday spacings reject good LCGs, against their period
    Scaling {
        /// Another family, with periods up to 32 bits: bad-lcg, mrg, combined-lcg, combined-mrg, lfsr2, lfsr3, inversive,
        /// combined-cubic, lfsr-and-lcg or cubic-and-lcg. good-lcg adds collisions in four dimensions
        #[arg(long, value_name = "NAME")]
        family: Option<String>,
        #[command(flatten)]
        sizes: Sizes,
    },
    /// The chance that randomly started streams overlap
    Overlap {
        /// Take the period from this engine
        #[arg(required_unless_present = "period", conflicts_with = "period")]
        engine: Option<String>,
        /// The period, as in 2^256
        #[arg(long, value_name = "N")]
        period: Option<String>,
        /// How many streams
        #[arg(long, value_name = "M")]
        streams: String,
        /// The length of each
        #[arg(long, value_name = "L")]
        length: String,
    },
}

pub fn run(Arguments { analysis, json }: Arguments, remarks: &Remarks) -> Result<()> {
    match analysis {
        Analysis::Period { generator: Congruential { source: Some(name), .. }, .. } => {
            let spec = console::sources(&SourceSpec::default(), &[name], Some(1))?.remove(0);
            show(&with_progress(|progress| analysis::period(&spec, progress))?, json)
        }
        Analysis::Period { generator, increment } => {
            let parts = generator
                .recurrences()?
                .into_iter()
                .map(|part| part.with_increment(increment.as_deref().unwrap_or("0")));
            show(&analysis::period_of_recurrences(&parts.collect::<Result<Vec<_>>>()?)?, json)
        }
        Analysis::Equidistribution(subject) => {
            let spec = subject.spec(1)?;
            show(
                &with_progress(|progress| {
                    analysis::equidistribution(
                        &spec.name,
                        spec.open_with(remarks)?.as_mut(),
                        progress,
                    )
                })?,
                json,
            )
        }
        Analysis::Spectral { generator, max_dim } => {
            let recurrence = Recurrence::combined(&generator.recurrences()?)?;
            show(
                &with_progress(|progress| analysis::spectral(&recurrence, max_dim, progress))?,
                json,
            )
        }
        Analysis::Weight { subject, bits, words, samples } => {
            let spec = subject.spec(1)?;
            let mut source = spec.open_with(remarks)?;
            let mut weight = with_progress(|progress| {
                analysis::weight(&spec.name, source.as_mut(), bits, words, progress)
            })?;
            samples.into_iter().try_for_each(|samples| {
                with_progress(|progress| weight.confirm(source.as_mut(), samples, progress))
            })?;
            show(&weight, json)
        }
        Analysis::Sum { subject, words, samples } => {
            let spec = subject.spec(1)?;
            let (mut source, mut sum) =
                (spec.open_with(remarks)?, analysis::sum(&spec.name, words)?);
            if spec.view.is_some() || spec.interleave.is_some() {
                return Err(Error::Invalid(
                    "the prediction is for the plain source, without --view or --interleave".into(),
                ));
            }
            if let Some(samples) = samples {
                with_progress(|progress| sum.confirm(source.as_mut(), samples, progress))?;
            }
            show(&sum, json)
        }
        Analysis::Seeding { subject, step, seeds, positions } => {
            let spec = subject.spec(0)?;
            show(
                &with_progress(|progress| SeedGrid::draw(&spec, step, seeds, positions, progress))?
                    .correlations(),
                json,
            )
        }
        Analysis::Scaling { family: None, sizes } => show(&sizes.scaling()?, json),
        Analysis::Scaling { family: Some(family), sizes } => {
            let bits = sizes.min_bits..=sizes.max_bits;
            show(
                &with_progress(|progress| analysis::family_scaling(&family, bits, progress))?,
                json,
            )
        }
        Analysis::Overlap { engine, period, streams, length } => match engine {
            Some(engine) => show(&analysis::overlap_of_engine(&engine, &streams, &length)?, json),
            None => show(&analysis::overlap(&streams, &length, &period.unwrap_or_default())?, json),
        },
    }
}

//! `lanerng plot`.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use lanerng::DynRng;
use lanerng_lab::analysis::{self, SeedGrid};
use lanerng_lab::plot::{self, Figure, Lattice, Picture};
use lanerng_lab::source::{Remarks, SourceSpec};
use lanerng_lab::variates::Variates;
use lanerng_lab::{Error, Result, files, text};

use crate::analyze::Sizes;
use crate::console::{self, count, with_progress};
use crate::outputs;

#[derive(Args)]
pub struct Arguments {
    #[command(subcommand)]
    kind: Kind,
    /// The picture to write: a name that ends in .svg or .png
    #[arg(long, global = true, value_name = "FILE")]
    out: Option<PathBuf>,
    /// The pixels of the whole picture [default: by its kind]
    #[arg(long, global = true, value_name = "WIDTHxHEIGHT", value_parser = size)]
    size: Option<(u32, u32)>,
    /// Enlarge the picture with its text and lines, as for print
    #[arg(long, global = true, value_name = "N", default_value = "1", value_parser = count::<u32>)]
    scale: u32,
    /// The title; '' for none. Repeat the option to give each source its own
    #[arg(long, global = true, value_name = "TEXT")]
    title: Vec<String>,
}

fn size(text: &str) -> Result<(u32, u32)> {
    let sides = text.split_once(',').or(text.split_once(['x', 'X', '×']));
    let (width, height) = sides.ok_or_else(|| Error::Invalid("write it as in 800x600".into()))?;
    Ok((count(width)?, count(height)?))
}

fn degrees(text: &str) -> Result<f64> {
    let angle = Some(text::real(text)?).filter(|angle| angle.is_finite());
    angle.ok_or_else(|| Error::Invalid("an angle must be finite".into()))
}

#[derive(Args)]
struct Subjects {
    /// Up to four engines or other sources, drawn side by side
    #[arg(required = true, num_args = 1..=4, value_name = "SOURCE")]
    sources: Vec<String>,
    /// Views, applied in order
    #[arg(long, value_name = "V,…")]
    view: Option<String>,
    #[command(flatten)]
    options: SourceSpec,
}

impl Subjects {
    fn each(
        mut self,
        seed: Option<u64>,
        figure: impl Fn(&SourceSpec) -> Result<Figure>,
    ) -> Result<Picture> {
        self.options.view = self.view;
        console::sources(&self.options, &self.sources, seed)?
            .iter()
            .map(figure)
            .collect::<Result<_>>()
            .map(Picture::new)
    }
}

#[derive(Args)]
struct Corner {
    /// The side of the corner to show, up to 1
    #[arg(long, value_name = "SIDE", default_value = "1", value_parser = text::real)]
    zoom: f64,
    /// About how many points to show
    #[arg(long, value_name = "N", default_value = "4000", value_parser = count::<usize>)]
    points: usize,
    /// The offset of each coordinate, as in 0,14,24. Three make a cube
    #[arg(long, value_name = "A,B,…", value_delimiter = ',', value_parser = count::<usize>)]
    lags: Vec<usize>,
    /// Look at a cube from these degrees round it and above it [default: along its planes]
    #[arg(long, value_name = "YAW,PITCH", value_delimiter = ',', allow_hyphen_values = true, value_parser = degrees)]
    from: Vec<f64>,
    #[command(flatten)]
    subjects: Subjects,
}

impl Corner {
    fn picture(self, dimensions: usize, remarks: &Remarks) -> Result<Picture> {
        let mut lattice = Lattice::new(
            if self.lags.is_empty() { (0..dimensions).collect() } else { self.lags },
            self.points,
        );
        lattice.zoom = self.zoom;
        lattice.angles = match self.from[..] {
            [] => None,
            [yaw, pitch] => Some([yaw, pitch]),
            _ => return Err(Error::Invalid("--from takes two angles".into())),
        };
        let figure = |spec: &SourceSpec| {
            with_progress(|progress| {
                lattice.figure(&spec.name, spec.open_with(remarks)?.as_mut(), progress)
            })
        };
        Ok(self.subjects.each(None, figure)?.sized(600, 600))
    }
}

#[derive(Args)]
struct Sample {
    /// How many variates
    #[arg(long, value_name = "N", default_value = "1000000", value_parser = count::<usize>)]
    count: usize,
    #[command(flatten)]
    subjects: Subjects,
}

impl Sample {
    fn picture(
        self,
        figure: fn(&str, &mut DynRng, &mut Variates, usize) -> Result<Figure>,
    ) -> Result<Picture> {
        self.subjects.each(None, |spec| {
            let dist = spec.dist.as_deref().unwrap_or("uniform:0,1");
            figure(
                &format!("{dist} from {}", spec.name),
                &mut *spec.engine()?,
                &mut dist.parse()?,
                self.count,
            )
        })
    }
}

#[derive(Subcommand)]
enum Kind {
    /// Successive pairs in the unit square
    #[command(alias = "lattice2d")]
    Lattice(Corner),
    /// Successive triples in the unit cube
    Lattice3d(Corner),
    /// The share of ones after a state with one bit set
    Recovery {
        /// The engines to compare
        #[arg(required = true, num_args = 1..=6, value_name = "ENGINE")]
        engines: Vec<String>,
        /// How many words to follow
        #[arg(long, value_name = "N", default_value = "1000000", value_parser = count::<u64>)]
        count: u64,
    },
    /// k(v) against its bound
    Equidistribution(Subjects),
    /// The first outputs of the seeds 0, 100, 200, …, as a map
    Seeding {
        /// The step between seeds
        #[arg(long, value_name = "N", default_value = "100", value_parser = count::<u64>)]
        step: u64,
        /// How many seeds
        #[arg(long, value_name = "N", default_value = "100", value_parser = count::<usize>)]
        seeds: usize,
        /// How many outputs of each
        #[arg(long, value_name = "N", default_value = "100", value_parser = count::<usize>)]
        positions: usize,
        #[command(flatten)]
        subjects: Subjects,
    },
    /// The samples that reject good LCGs, against their period
    Scaling(Sizes),
    /// A histogram of --dist, with its exact density
    Histogram(Sample),
    /// The quantiles of --dist against the exact ones
    Qq(Sample),
}

impl Kind {
    /// The files that its sources read.
    fn inputs(&self) -> Vec<PathBuf> {
        let subjects = match self {
            Self::Lattice(corner) | Self::Lattice3d(corner) => &corner.subjects,
            Self::Equidistribution(subjects) | Self::Seeding { subjects, .. } => subjects,
            Self::Histogram(sample) | Self::Qq(sample) => &sample.subjects,
            Self::Recovery { .. } | Self::Scaling(_) => return Vec::new(),
        };
        let inputs_of = |name: &String| {
            let mut spec = subjects.options.clone();
            spec.name.clone_from(name);
            outputs::inputs_of(&spec)
        };
        subjects.sources.iter().flat_map(inputs_of).collect()
    }
}

pub fn run(arguments: Arguments, remarks: &Remarks) -> Result<()> {
    let out = arguments.out.ok_or_else(|| {
        Error::Invalid("say where the picture goes, with --out FILE.svg or --out FILE.png".into())
    })?;
    Picture::is_png(&out).and_then(|_| files::check_writable(&out))?;
    outputs::check(&out, &arguments.kind.inputs())?;
    let picture = match arguments.kind {
        Kind::Lattice(corner) => corner.picture(2, remarks)?,
        Kind::Lattice3d(corner) => corner.picture(3, remarks)?,
        Kind::Recovery { engines, count } => Picture::new(vec![plot::recovery(&engines, count)?]),
        Kind::Equidistribution(subjects) => subjects.each(Some(1), |spec| {
            let found = with_progress(|progress| {
                analysis::equidistribution(&spec.name, spec.open_with(remarks)?.as_mut(), progress)
            })?;
            Ok(plot::equidistribution(&spec.name, &found))
        })?,
        Kind::Seeding { subjects, step, seeds, positions } => {
            let map = |spec: &SourceSpec| {
                plot::seeding(
                    &spec.name,
                    &with_progress(|progress| {
                        SeedGrid::draw(spec, step, seeds, positions, progress)
                    })?,
                )
            };
            subjects.each(Some(0), map)?.sized(600, 560)
        }
        Kind::Scaling(sizes) => Picture::new(vec![plot::scaling(&sizes.scaling()?)]),
        Kind::Histogram(sample) => sample.picture(plot::histogram)?,
        Kind::Qq(sample) => sample.picture(plot::quantiles)?,
    };
    picture.resized(arguments.size, arguments.scale)?.titled(&arguments.title)?.save(&out)
}

//! Opening a source: its start, then its distribution or split sequence, its neighbours and its views.

use lanerng::DynRng;

use super::base::Base;
use super::interleave::interleave;
use super::neighbours::{Neighbours, OPENING_WATCHER};
use super::remarks::Remarks;
use super::spec::SourceSpec;
use super::stream::AnySource;
use super::view::view;
use super::{cdf, cells, split};
use crate::variates::Variates;
use crate::{Result, ensure, invalid};

impl SourceSpec {
    /// Opens the source, and drops what its input has to remark.
    pub fn open(&self) -> Result<AnySource> {
        self.open_with(&Remarks::default())
    }

    /// Opens the source. A file or pipe adds to `remarks` as it is read.
    pub fn open_with(&self, remarks: &Remarks) -> Result<AnySource> {
        self.open_stretch(0, remarks)
    }

    /// Opens stretch number `stretch` of the source; 0 is the source itself.
    ///
    /// An engine that can jump skips about 2^40.7 words for each. One that cannot, or whose period is too
    /// short, and every other source, starts afresh from a seed sequence.
    pub fn open_stretch(&self, stretch: u64, remarks: &Remarks) -> Result<AnySource> {
        if stretch > 0 {
            self.check_no_stretch()?;
        }
        let stretch = self.stretch.unwrap_or(stretch);
        ensure!(
            stretch == 0 || !self.reads_input(),
            "a file or pipe has only one stretch of data: --per-test, --confirm and --stretch need a generator"
        );
        let source = match self.interleave.as_deref().map(str::parse::<Neighbours>).transpose()? {
            None => self.finish(self.base(stretch, remarks)?)?,
            Some(neighbours) => {
                let members = neighbours
                    .members(self, stretch, remarks)?
                    .into_iter()
                    .map(|base| self.finish(base));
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
        self.base(self.stretch.unwrap_or(0), &Remarks::default())?.into_engine("this")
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

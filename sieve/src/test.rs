//! What a test of the sieve is.

use crate::bounds::counts::Tally;
use crate::chunk::Chunk;
use crate::evidence::Evidence;
use crate::head::Head;

/// One test of the sieve.
pub struct Test {
    /// Its name in reports.
    pub name: &'static str,
    /// The kinds of generator that fail it.
    pub typical_of: &'static str,
    /// With less input than this it does not run.
    pub least_bytes: u64,
    pub(crate) method: Method,
}

pub enum Method {
    /// Searches the start of the stream for structure.
    Probe(fn(&Head<'_>) -> Evidence),
    /// Counts events all along the stream. The function takes the size of a word.
    Counters(fn(usize) -> Vec<Scheduled>),
    /// Sorts large samples of points. The function takes the size of a word, and the most points in a sample.
    Samplers(fn(usize, usize) -> Vec<Box<dyn Sampler>>),
}

/// Adds up what each chunk holds. Chunks come in any order between two looks, so the table must not depend on that.
pub trait Counter: Send + Sync {
    /// The length of its table.
    fn cells(&self) -> usize;

    fn count(&self, chunk: &Chunk<'_>, table: &mut [u64]);

    /// The bound must hold for the strongest evidence of all looks together.
    fn judge(&self, table: &[u64]) -> Evidence;
}

/// A counter, and its share of the chunks.
pub struct Scheduled {
    pub counter: Box<dyn Counter>,
    /// It gets one chunk in so many, and fewer as the run goes on.
    pub every: u64,
    /// Whether it gets every chunk, however long the run.
    pub is_cheap: bool,
}

impl Scheduled {
    pub fn every(every: u64, counter: impl Counter + 'static) -> Self {
        Self { counter: Box::new(counter), every, is_cheap: false }
    }

    pub fn always(counter: impl Counter + 'static) -> Self {
        Self { is_cheap: true, ..Self::every(1, counter) }
    }
}

/// Makes points of many chunks, and counts coincidences among them.
pub trait Sampler: Send + Sync {
    /// Adds the points of `bytes`, with their bits at the top, until there are `most`.
    fn collect(&self, bytes: &[u8], points: &mut Vec<u64>, most: usize);

    /// The number of its tallies.
    fn tallies(&self) -> usize;

    /// Adds what it finds among `points` to `tallies`, and may overwrite them and `scratch`.
    fn count(&self, points: &mut [u64], scratch: &mut Vec<u64>, tallies: &mut [Tally]);

    /// The bound must hold for the strongest evidence of all looks together.
    fn judge(&self, tallies: &[Tally]) -> Evidence;
}

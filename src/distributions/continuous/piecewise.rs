//! Densities that are constant or linear between given edges, in memory that the caller owns.

use crate::distributions::choice::weighted::{
    AliasEntry, HoldsAlias, build_aliases, choose, largest_weight,
};
use crate::distributions::multivariate::vectors::{Inputs, VectorSampler, draw_in_stages};
use crate::math::elementary::{Lanes, lane, open_unit, splat_all};
use crate::sampling::checks::require;
use crate::sampling::columns::{Column, GROUP, load_all};
use crate::sampling::distribution::distribution;
use crate::sampling::sampler::Sampler;
use crate::simd::environment::{is_ordinary_or_zero, isolated};
use crate::simd::{Isa, Scalar, Vector, dispatch};
use crate::stream::WordSource;
use crate::{Cpu, Error, Generator, Store};

/// One interval of a piecewise density. Its fields are private to the library.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Piece {
    choice: AliasEntry,
    low: f64,
    width: f64,
    last: f64,
    lean: f64,
    is_linear: u32,
    is_ordinary: u32,
}

impl HoldsAlias for Piece {
    #[inline(always)]
    fn alias(&self) -> &AliasEntry {
        &self.choice
    }

    fn alias_mut(&mut self) -> &mut AliasEntry {
        &mut self.choice
    }
}

impl Piece {
    /// Its lower edge, its width, the last float before its upper edge, and the density at the lower edge over the sum
    /// of those at both.
    #[inline(always)]
    fn outline(&self) -> [f64; 4] {
        [self.low, self.width, self.last, self.lean]
    }
}

/// A density that is constant or linear between edges. One word chooses the interval, in constant time, and a second
/// the place in it. A variate is never the last edge.
///
/// The two forms are C++'s `piecewise_constant_distribution` and `piecewise_linear_distribution`, with the same
/// parameters. NumPy has neither.
///
/// ```
/// use lanerng::{Rng, dist::{Piece, Piecewise}};
///
/// // Three quarters of the variates lie in [0, 1), and the rest in [1, 10).
/// let mut table = [Piece::default(); 2];
/// let histogram = Piecewise::constant(&[0.0, 1.0, 10.0], &[3.0, 1.0], &mut table)?;
/// assert!((0.0..10.0).contains(&<Rng>::new(42).sample(&histogram)));
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Piecewise<'a>(pub(crate) &'a [Piece]);

impl<'a> Piecewise<'a> {
    /// The probability of interval `i` is in proportion to `weights[i]`, so its density is in proportion to that over
    /// its width.
    ///
    /// The edges must be finite and increasing, and one more than the weights. Those must be finite, none negative and
    /// one positive. `table` needs an entry for each interval.
    pub fn constant(edges: &[f64], weights: &[f64], table: &'a mut [Piece]) -> Result<Self, Error> {
        isolated(move || {
            widest_interval(edges)?;
            require(weights.len() + 1 == edges.len(), Error::MismatchedLengths)?;
            Self::build(edges, &|index| weights[index], largest_weight(weights), None, table)
        })
    }

    /// The density is in proportion to `densities[i]` at edge `i`, and linear between the edges. It takes a density for
    /// each edge, and is otherwise like [`constant`](Self::constant).
    pub fn linear(edges: &[f64], densities: &[f64], table: &'a mut [Piece]) -> Result<Self, Error> {
        isolated(move || {
            let widest = widest_interval(edges)?;
            require(densities.len() == edges.len(), Error::MismatchedLengths)?;
            let highest = largest_weight(densities).ok_or(Error::BadWeights)?;
            // Relative to the largest of each, so that nothing overflows.
            let ends = |index: usize| [densities[index] / highest, densities[index + 1] / highest];
            let area = |index: usize| {
                (ends(index)[0] + ends(index)[1]) * ((edges[index + 1] - edges[index]) / widest)
            };
            let largest =
                (0..edges.len() - 1).map(area).reduce(f64::max).filter(|&area| area > 0.0);
            Self::build(edges, &area, largest, Some(&ends), table)
        })
    }

    /// `ends` gives the densities at both ends of an interval, if they may differ.
    fn build(
        edges: &[f64],
        weight: &dyn Fn(usize) -> f64,
        largest: Option<f64>,
        ends: Option<&dyn Fn(usize) -> [f64; 2]>,
        table: &'a mut [Piece],
    ) -> Result<Self, Error> {
        let largest = largest.ok_or(Error::BadWeights)?;
        let table = table.get_mut(..edges.len() - 1).ok_or(Error::MemoryTooSmall)?;
        let is_ordinary = edges.iter().all(|&edge| is_ordinary_or_zero(edge)).into();
        for (index, piece) in table.iter_mut().enumerate() {
            let ([low, high], [left, right]) =
                ([edges[index], edges[index + 1]], ends.map_or([1.0; 2], |ends| ends(index)));
            // A smaller lean changes no variate, and its square could underflow.
            let lean = if left > 1e-30 * right { left / (left + right) } else { 0.0 };
            // Below 0 comes a subnormal, which ordinary work must not meet. No variate lies between the two.
            let last =
                if high == 0.0 && is_ordinary == 1 { -f64::MIN_POSITIVE } else { high.next_down() };
            let (choice, is_linear) = (AliasEntry::default(), ends.is_some().into());
            *piece = Piece { choice, low, width: high - low, last, lean, is_linear, is_ordinary };
        }
        build_aliases(weight, largest, table);
        Ok(Self(table))
    }

    #[inline(always)]
    fn is_linear(self) -> bool {
        self.0[0].is_linear != 0
    }

    #[inline(always)]
    fn piece(self, word: u64) -> &'a Piece {
        // A table from C may hold anything.
        &self.0[choose(self.0, word).min(self.0.len() - 1)]
    }

    #[inline(always)]
    fn variate(self, [choice, place]: [u64; 2], is_linear: bool) -> f64 {
        let outline = splat_all(Scalar, &self.piece(choice).outline());
        placed(outline, lane(Scalar, open_unit(place)), is_linear).only()
    }

    /// The roots and the divisions of the linear form are worth a pass of their own, in vectors.
    #[inline(always)]
    fn linear_variates<I: Isa>(self, isa: I, pairs: &[[u64; 2]], out: &mut [f64]) {
        let (mut outlines, mut places) = ([Column::<u64>::ZEROS; 4], Column::<u64>::ZEROS);
        for (pairs, out) in pairs.chunks(GROUP).zip(out.chunks_mut(GROUP)) {
            for (at, &[choice, place]) in pairs.iter().enumerate().take(GROUP) {
                let outline = self.piece(choice).outline();
                for index in 0..4 {
                    outlines[index].0[at] = outline[index].to_bits();
                }
                places.0[at] = place;
            }
            for at in (0..pairs.len()).step_by(I::F64::LANES) {
                places.store(
                    at,
                    placed(
                        load_all(isa, &outlines, at),
                        I::F64::open_unit(places.load(isa, at)),
                        true,
                    ),
                );
            }
            out.copy_from_slice(bytemuck::must_cast_slice(&places.0[..pairs.len()]));
        }
    }
}

/// Checks the edges.
fn widest_interval(edges: &[f64]) -> Result<f64, Error> {
    let are_finite = edges.iter().all(|edge| edge.is_finite());
    require(
        edges.len() >= 2 && are_finite && edges.is_sorted_by(|low, high| low < high),
        Error::BadEdges,
    )?;
    let widest = edges.windows(2).fold(0.0, |widest, ends| f64::max(widest, ends[1] - ends[0]));
    require(widest.is_finite(), Error::Overflow).map(|()| widest)
}

/// The quantile of `u` in a piece.
#[inline(always)]
fn placed<F: Lanes>([low, width, last, lean]: [F; 4], u: F, is_linear: bool) -> F {
    let (one, mut share) = (u.broadcast(1.0), u);
    if is_linear {
        // The root of a quadratic, in the form that holds for a level piece too.
        share = u / (lean + ((one - u) * (lean * lean) + u * ((one - lean) * (one - lean))).sqrt());
    }
    (low + width * share).at_most(last)
}

distribution!(Piecewise<'_> => f64);

impl Sampler for Piecewise<'_> {
    type Value = f64;

    #[inline(always)]
    fn is_ordinary(&self) -> bool {
        self.0[0].is_ordinary != 0
    }

    #[inline]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> f64 {
        self.variate([source.draw_u64(), source.draw_u64()], self.is_linear())
    }

    fn draw_many<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        // The lanes that nobody reads may hold anything.
        isolated(move || AsVectors(*self).draw_vectors(rng, out));
    }
}

/// The variates as vectors with one component, which fills and batches make in two stages.
pub struct AsVectors<'a>(pub Piecewise<'a>);

impl AsVectors<'_> {
    const INPUTS: Inputs = Inputs::Words(2);
}

impl VectorSampler for AsVectors<'_> {
    type Component = f64;
    type Real = f64;

    fn components(&self) -> usize {
        1
    }

    fn draw_vector<W: WordSource + ?Sized>(&self, source: &mut W, out: &mut [f64]) {
        out[0] = self.0.draw(source);
    }

    fn draw_vectors<S: Store + ?Sized>(&self, rng: &mut Generator<S>, out: &mut [f64]) {
        draw_in_stages(self, Self::INPUTS, rng, out);
    }

    fn inputs(&self) -> Option<Inputs> {
        Some(Self::INPUTS)
    }

    fn finish(&self, cpu: Cpu, words: &[f64], out: &mut [f64]) {
        let (table, pairs) = (self.0, bytemuck::must_cast_slice::<f64, u64>(words).as_chunks().0);
        if table.is_linear() {
            return dispatch!(cpu, |isa| table.linear_variates(isa, pairs, out));
        }
        for (target, &pair) in out.iter_mut().zip(pairs) {
            *target = table.variate(pair, false);
        }
    }
}

//! The piecewise `--dist`s. Edges and weights are typed by turns, so that each weight stands by its place.

use bytemuck::must_cast_slice_mut;
use lanerng::DynRng;
use lanerng::dist::{Piece, Piecewise};
use self_cell::{MutBorrow, self_cell};

use super::arguments::reals;
use super::cdf;
use super::sampler::{Kind, Variates};
use crate::{Result, invalid};

self_cell!(
    /// A `Piecewise`, with the table that it borrows.
    struct WithTable {
        owner: MutBorrow<Vec<Piece>>,
        #[covariant]
        dependent: Piecewise,
    }
);

/// The numbers in the even places, and those in the odd ones.
fn by_turns(parameters: &str) -> Result<(Vec<f64>, Vec<f64>)> {
    let numbers = reals(parameters)?;
    let from = |first: usize| numbers.iter().copied().skip(first).step_by(2).collect();
    Ok((from(0), from(1)))
}

pub fn constant(parameters: &str) -> Result<Variates> {
    let (edges, weights) = by_turns(parameters)?;
    if edges.len() == weights.len() {
        return Err(invalid!("it takes edges and weights by turns, and ends with an edge"));
    }
    let table = MutBorrow::new(vec![Piece::default(); weights.len()]);
    let sampler = WithTable::try_new(table, |table| {
        Piecewise::constant(&edges, &weights, table.borrow_mut())
    })?;
    Ok(variates(sampler, edges, weights.iter().map(|&weight| [weight; 2]).collect()))
}

pub fn linear(parameters: &str) -> Result<Variates> {
    let (edges, densities) = by_turns(parameters)?;
    if edges.len() != densities.len() {
        return Err(invalid!("it takes pairs of an edge and the density there"));
    }
    let table = MutBorrow::new(vec![Piece::default(); edges.len() - 1]);
    let sampler = WithTable::try_new(table, |table| {
        Piecewise::linear(&edges, &densities, table.borrow_mut())
    })?;
    let ends = |index: usize| {
        [index, index + 1].map(|end| densities[end] * (edges[index + 1] - edges[index]))
    };
    let ends = (0..edges.len() - 1).map(ends).collect();
    Ok(variates(sampler, edges, ends))
}

/// `ends` holds the density at both ends of each interval, times its width.
fn variates(sampler: WithTable, edges: Vec<f64>, ends: Vec<[f64; 2]>) -> Variates {
    let mut sums = vec![0.0];
    ends.iter().for_each(|[left, right]| sums.push(sums[sums.len() - 1] + (left + right) / 2.0));
    let total = sums[ends.len()];
    let middles = sums.windows(2).map(|piece| piece[0].midpoint(piece[1]) / total);
    let steep_levels = middles.collect();
    let cdf = cdf::formula(move |x| {
        let piece = edges.partition_point(|&edge| edge <= x).clamp(1, ends.len()) - 1;
        let (share, [left, right]) =
            ((x - edges[piece]) / (edges[piece + 1] - edges[piece]), ends[piece]);
        let share = share.clamp(0.0, 1.0);
        (sums[piece] + share * (left + share * (right - left) / 2.0)) / total
    });
    let fill = move |rng: &mut DynRng, out: &mut [u64]| {
        rng.fill_with(sampler.borrow_dependent(), must_cast_slice_mut(out))
    };
    Variates {
        steep_levels,
        ..Variates::by_fill(Kind::Real, cdf.filter(|_| total.is_normal()), fill)
    }
}

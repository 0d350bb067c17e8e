//! `offset + matrix z` for many vectors `z`, with each sum in the order that one vector alone has.
//!
//! Up to [`Inputs::MOST`] components, a sum runs along its row. A longer one is the [`dot`] of each [`PIECE`] in turn.

use bytemuck::must_cast_slice_mut;

use super::vectors::Inputs;
use crate::math::elementary::Lanes;
use crate::math::factor::dot;
use crate::sampling::columns::{Column, GROUP};
use crate::simd::{Isa, Paired, Vector};

pub const PIECE: usize = 256;
/// The number of long vectors that are mapped at once.
pub const TOGETHER: usize = 8;
/// The number of short vectors that share each load of the matrix.
const SHORT_TOGETHER: usize = 4;

#[derive(Clone, Copy)]
pub struct AffineMap<'a> {
    pub offset: &'a [f64],
    /// Square, by rows.
    pub matrix: &'a [f64],
    /// Whether the matrix has only zeros above its diagonal.
    pub is_triangular: bool,
}

impl AffineMap<'_> {
    /// The entries of a row that need not be 0.
    #[inline(always)]
    fn row(&self, row: usize) -> &[f64] {
        let dimension = self.offset.len();
        &self.matrix[row * dimension..][..if self.is_triangular { row + 1 } else { dimension }]
    }

    /// For a short vector.
    #[inline(always)]
    pub fn apply_to_one(&self, input: &[f64], out: &mut [f64]) {
        for (row, (out, &offset)) in out.iter_mut().zip(self.offset).enumerate() {
            *out = offset
                + self.row(row).iter().zip(input).fold(0.0, |sum, (entry, z)| sum + entry * z);
        }
    }

    /// Adds what the components from number `first` on give to a long vector.
    #[inline(always)]
    pub fn add_piece(&self, first: usize, input: &[f64], out: &mut [f64]) {
        for (row, component) in out.iter_mut().enumerate() {
            *component += dot(self.row(row).get(first..).unwrap_or_default(), input);
        }
    }

    /// For any number of short vectors.
    #[inline(always)]
    pub fn apply_to_short<I: Isa>(&self, isa: I, inputs: &[f64], out: &mut [f64]) {
        let (dimension, lanes) = (self.offset.len(), I::F64::LANES);
        let step = SHORT_TOGETHER * dimension;
        let bulk = if lanes > 1 { out.len() / step * step } else { 0 };
        if bulk > 0 {
            let mut columns = [I::F64::splat(isa, 0.0); Inputs::MOST];
            // The last register of a vector overhangs its end, and what follows overwrites that.
            for first_row in (0..dimension).step_by(lanes).rev() {
                let (offsets, columns) = self.rows_in_lanes(first_row, &mut columns);
                apply_rows(offsets, columns, dimension, &inputs[..bulk], &mut out[first_row..]);
            }
        }
        for (input, out) in
            inputs[bulk..].chunks_exact(dimension).zip(out[bulk..].chunks_exact_mut(dimension))
        {
            self.apply_to_one(input, out);
        }
    }

    /// The offsets and the columns of a register's rows. The zeros above a diagonal change no sum that starts at +0.
    #[inline(always)]
    fn rows_in_lanes<'a, F: Lanes<Elem = f64>>(
        &self,
        first_row: usize,
        room: &'a mut [F],
    ) -> (F, &'a [F]) {
        let (dimension, isa) = (self.offset.len(), room[0].isa());
        let last_row = (first_row + F::LANES).min(dimension) - 1;
        let in_lanes = |values: &[f64], stride: usize| {
            core::array::from_fn::<_, 8, _>(|lane| {
                values[(first_row + lane % F::LANES).min(last_row) * stride]
            })
        };
        let columns = &mut room[..self.row(last_row).len()];
        for (index, column) in columns.iter_mut().enumerate() {
            *column = F::load(isa, &in_lanes(&self.matrix[index..], dimension));
        }
        (F::load(isa, &in_lanes(self.offset, 1)), columns)
    }

    /// Maps [`TOGETHER`] long vectors into `out`. Without `inputs` they are those in `out`, and have at most a [`PIECE`].
    #[inline(always)]
    pub fn apply_to_long<I: Isa>(&self, isa: I, inputs: Option<&[f64]>, out: &mut [f64]) {
        let mut room = [Column::<u64>::ZEROS; PIECE * TOGETHER / GROUP];
        let by_lanes = must_cast_slice_mut(&mut room);
        if const { I::F64::LANES == TOGETHER } {
            self.apply_in_lanes::<I::F64>(isa, by_lanes, inputs, out);
        } else {
            self.apply_in_lanes::<<Paired<I> as Isa>::F64>(Paired(isa), by_lanes, inputs, out);
        }
    }

    /// With a vector in each lane.
    #[inline(always)]
    fn apply_in_lanes<F: Lanes<Elem = f64>>(
        &self,
        isa: F::Isa,
        by_lanes: &mut [f64],
        inputs: Option<&[f64]>,
        out: &mut [f64],
    ) {
        let dimension = self.offset.len();
        for (turn, out) in out.chunks_exact_mut(F::LANES * dimension).enumerate() {
            for first in (0..dimension).step_by(PIECE) {
                let vectors =
                    inputs.map_or(&*out, |inputs| &inputs[turn * out.len()..][..out.len()]);
                for (lane, vector) in vectors.chunks_exact(dimension).enumerate() {
                    let piece = by_lanes.chunks_exact_mut(F::LANES).zip(&vector[first..]);
                    piece.for_each(|(lanes, &z)| lanes[lane % F::LANES] = z);
                }
                for (row, &offset) in self.offset.iter().enumerate() {
                    let (entries, mut sums) =
                        (self.row(row).get(first..).unwrap_or_default(), [0.0; 2 * TOGETHER]);
                    dot_in_lanes::<F>(isa, &entries[..entries.len().min(PIECE)], by_lanes)
                        .store(&mut sums);
                    for lane in 0..F::LANES {
                        let component = &mut out[lane * dimension + row];
                        *component = if first == 0 { offset } else { *component } + sums[lane];
                    }
                }
            }
        }
    }
}

/// Writes one register of rows for each vector of `inputs`. `out` starts at the first of those rows.
#[inline(always)]
fn apply_rows<F: Lanes<Elem = f64>>(
    offsets: F,
    columns: &[F],
    dimension: usize,
    inputs: &[f64],
    out: &mut [f64],
) {
    let step = SHORT_TOGETHER * dimension;
    for (turn, inputs) in inputs.chunks_exact(step).enumerate() {
        let vectors: [&[f64]; SHORT_TOGETHER] =
            core::array::from_fn(|at| &inputs[at * dimension..][..columns.len()]);
        let mut sums = [offsets.constant(0.0); SHORT_TOGETHER];
        for index in 0..columns.len() {
            for at in 0..SHORT_TOGETHER {
                sums[at] = sums[at] + columns[index] * offsets.constant(vectors[at][index]);
            }
        }
        for at in 0..SHORT_TOGETHER {
            let (components, target) =
                (offsets + sums[at], &mut out[turn * step + at * dimension..]);
            if target.len() >= F::LANES {
                components.store(target);
            } else {
                let mut lanes = [0.0; TOGETHER];
                components.store(&mut lanes);
                target.copy_from_slice(&lanes[..target.len()]);
            }
        }
    }
}

/// The [`dot`] of `row` with the vector in each lane.
#[inline(always)]
fn dot_in_lanes<F: Lanes<Elem = f64>>(isa: F::Isa, row: &[f64], by_lanes: &[f64]) -> F {
    let (eights, rest) = row.as_chunks::<8>();
    // Registers hold four of its eight sums: the even ones, and then the odd ones.
    let mut halves = [F::splat(isa, 0.0); 2];
    for parity in 0..2 {
        let mut sums = [F::splat(isa, 0.0); 4];
        for (entries, inputs) in eights.iter().zip(by_lanes.chunks_exact(8 * F::LANES)) {
            for index in 0..4 {
                let at = 2 * index + parity;
                sums[index] = sums[index]
                    + F::splat(isa, entries[at]) * F::load(isa, &inputs[at * F::LANES..]);
            }
        }
        halves[parity] = (sums[0] + sums[2]) + (sums[1] + sums[3]);
    }
    let mut total = halves[0] + halves[1];
    for (&entry, inputs) in
        rest.iter().zip(by_lanes[8 * eights.len() * F::LANES..].chunks_exact(F::LANES))
    {
        total = total + F::splat(isa, entry) * F::load(isa, inputs);
    }
    total
}

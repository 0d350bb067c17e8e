//! The laws that have no row in a table: plain values, and those with an array of parameters of any length.

use std::cell::Cell;

use bytemuck::{Pod, cast_slice_mut};
use lanerng::dist::{AliasEntry, Pick, Piece, Piecewise, Weighted, WeightedSample};
use lanerng::keyed::Raw;

use crate::kind::Kind::{self, F32, F64, Index, U32, U64};
use crate::law::{Draw, Job, Law, Parameter, Refused, Source, Variant, number, vectors};
use crate::values::{ParameterValues, zeros};

const fn vector(name: &'static str) -> Parameter {
    Parameter { name, rank: 1 }
}

const fn of(value: Kind, parameters: &'static [Kind], draw: Draw) -> Variant {
    Variant { value, parameters, draw }
}

pub static LAWS: &[Law] = &[
    Law {
        name: "random",
        parameters: &[],
        variants: &[of(F64, &[], plain::<f64>), of(F32, &[], plain::<f32>)],
    },
    Law {
        name: "words",
        parameters: &[],
        variants: &[of(U64, &[], plain::<u64>), of(U32, &[], plain::<u32>)],
    },
    Law {
        name: "weighted",
        parameters: &[vector("weights")],
        variants: &[of(Index, &[F64], weighted)],
    },
    Law {
        name: "weighted_sample",
        parameters: &[vector("weights"), number("k")],
        variants: &[of(Index, &[F64, Index], weighted_sample)],
    },
    Law {
        name: "piecewise_constant",
        parameters: &[vector("edges"), vector("weights")],
        variants: &[of(F64, &[F64, F64], |job, columns| piecewise(false, job, columns))],
    },
    Law {
        name: "piecewise_linear",
        parameters: &[vector("edges"), vector("densities")],
        variants: &[of(F64, &[F64, F64], |job, columns| piecewise(true, job, columns))],
    },
];

/// The row of a parameter that the package gives all elements in common.
fn shared<T: Pod + Sync>(column: ParameterValues<'_>) -> &[T] {
    column.rows()(0)
}

fn plain<T: Raw>(job: &mut Job<'_>, _: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let out = cast_slice_mut::<u8, T>(job.out);
    match &mut job.source {
        Source::Stream(rng) => rng.fill(out),
        Source::Keyed(batch) => batch.fill(out)?,
    }
    Ok(())
}

/// The table of a thread's latest weighted choice. Loops often give the same weights for each draw.
#[derive(Default)]
struct LatestTable {
    /// Their bits.
    weights: Vec<u64>,
    table: Vec<AliasEntry>,
}

/// It keeps at most 6 MiB.
const MOST_WEIGHTS_TO_KEEP: usize = 1 << 18;

thread_local!(static LATEST_TABLE: Cell<LatestTable> = Cell::default());

fn weighted(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let (bits, mut latest) = (shared::<u64>(columns[0]), LATEST_TABLE.take());
    let is_kept = bits.len() <= MOST_WEIGHTS_TO_KEEP;
    if bits.is_empty() || latest.weights != bits {
        if latest.table.len() != bits.len() {
            latest.table = zeros(bits.len())?;
        }
        Weighted::new(shared(columns[0]), &mut latest.table)?;
        latest.weights.clear();
        latest.weights.extend(if is_kept { bits } else { &[] });
    }
    let (indices, out) = (Weighted::from_table(&latest.table)?, cast_slice_mut(job.out));
    match &mut job.source {
        Source::Stream(rng) => rng.fill_with(&indices, out),
        Source::Keyed(batch) => batch.weighted(&indices, out)?,
    }
    if is_kept {
        LATEST_TABLE.set(latest);
    }
    Ok(())
}

fn weighted_sample(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let (weights, size) = (columns[0].rows(), shared(columns[1])[0]);
    let indices = cast_slice_mut::<u8, usize>(job.out);
    let mut picks: Vec<Pick> = zeros(indices.len())?;
    let distribution = |element| WeightedSample::new(weights(element), size);
    vectors(&mut job.source, job.count, columns, &distribution, &mut picks)?;
    indices.iter_mut().zip(picks).for_each(|(index, pick)| *index = pick.index);
    Ok(())
}

fn piecewise(
    is_linear: bool,
    job: &mut Job<'_>,
    columns: &[ParameterValues<'_>],
) -> Result<(), Refused> {
    let (edges, heights) = (shared::<f64>(columns[0]), shared(columns[1]));
    let mut table: Vec<Piece> = zeros(edges.len().saturating_sub(1))?;
    let build = if is_linear { Piecewise::linear } else { Piecewise::constant };
    let (density, out) = (build(edges, heights, &mut table)?, cast_slice_mut(job.out));
    match &mut job.source {
        Source::Stream(rng) => rng.fill_with(&density, out),
        Source::Keyed(batch) => batch.piecewise(&density, out)?,
    }
    Ok(())
}

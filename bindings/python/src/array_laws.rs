//! The laws that have no row in the table: plain values, vectors, and those with an array of parameters.

use bytemuck::{Pod, cast_slice_mut};
use lanerng::Error;
use lanerng::dist::{
    Dirichlet, Multinomial, MultivariateNormal, Pick, Piece, Piecewise, Precision, Spherical,
    VectorDistribution, Weighted, WeightedSample,
};
use lanerng::keyed::Raw;

use crate::column::{Column, zeros};
use crate::kind::Kind::{self, Count, F32, F64, Index, U32, U64};
use crate::law::{
    Draw, Job, Law, Parameter, Refused, Source, Variant, all_shared, check_each, number,
};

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
        name: "sphere",
        parameters: &[number("dimension")],
        variants: &[of(F64, &[Index], sphere::<f64>), of(F32, &[Index], sphere::<f32>)],
    },
    Law {
        name: "ball",
        parameters: &[number("dimension")],
        variants: &[of(F64, &[Index], ball::<f64>), of(F32, &[Index], ball::<f32>)],
    },
    Law {
        name: "rotation",
        parameters: &[],
        variants: &[of(F64, &[], rotation::<f64>), of(F32, &[], rotation::<f32>)],
    },
    Law {
        name: "multivariate_normal",
        parameters: &[vector("mean"), Parameter { name: "factor", rank: 2 }],
        variants: &[of(F64, &[F64, F64], multivariate_normal)],
    },
    Law {
        name: "dirichlet",
        parameters: &[vector("alpha")],
        variants: &[of(F64, &[F64], dirichlet)],
    },
    Law {
        name: "multinomial",
        parameters: &[number("n"), vector("pvals")],
        variants: &[of(Count, &[Count, F64], multinomial)],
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
fn shared<T: Pod + Sync>(column: Column<'_>) -> &[T] {
    column.rows()(0)
}

fn plain<T: Raw>(job: &mut Job<'_>, _: &[Column<'_>]) -> Result<(), Refused> {
    let out = cast_slice_mut::<u8, T>(job.out);
    match &mut job.source {
        Source::Stream(rng) => rng.fill(out),
        Source::Keyed(batch) => batch.fill(out)?,
    }
    Ok(())
}

/// The vectors of `count` elements.
fn vectors<D: VectorDistribution>(
    source: &mut Source<'_>,
    count: usize,
    columns: &[Column<'_>],
    distribution: impl Fn(usize) -> Result<D, Error> + Sync,
    out: &mut [D::Component],
) -> Result<(), Refused> {
    match source {
        Source::Stream(rng) if all_shared(columns) => rng.fill_vectors(&distribution(0)?, out)?,
        Source::Keyed(batch) if all_shared(columns) => batch.vectors(&distribution(0)?, out)?,
        Source::Keyed(batch) => batch.vectors_by(distribution, out)?,
        Source::Stream(rng) => {
            check_each(count, &distribution)?;
            let dimension = out.len().checked_div(count).unwrap_or(0).max(1);
            for (element, vector) in out.chunks_exact_mut(dimension).enumerate() {
                rng.fill_vectors(&distribution(element)?, vector)?;
            }
        }
    }
    Ok(())
}

fn spherical<R: Precision>(job: &mut Job<'_>, points: Spherical<R>) -> Result<(), Refused> {
    vectors(&mut job.source, job.count, &[], |_| Ok(points), cast_slice_mut(job.out))
}

fn sphere<R: Precision>(job: &mut Job<'_>, columns: &[Column<'_>]) -> Result<(), Refused> {
    spherical(job, Spherical::<R>::on_sphere(shared(columns[0])[0])?)
}

fn ball<R: Precision>(job: &mut Job<'_>, columns: &[Column<'_>]) -> Result<(), Refused> {
    spherical(job, Spherical::<R>::in_ball(shared(columns[0])[0])?)
}

fn rotation<R: Precision>(job: &mut Job<'_>, _: &[Column<'_>]) -> Result<(), Refused> {
    spherical(job, Spherical::<R>::rotation())
}

fn multivariate_normal(job: &mut Job<'_>, columns: &[Column<'_>]) -> Result<(), Refused> {
    let (means, factor) = (columns[0].rows(), shared(columns[1]));
    let distribution = |element| MultivariateNormal::from_factor(means(element), factor);
    vectors(&mut job.source, job.count, columns, distribution, cast_slice_mut(job.out))
}

fn dirichlet(job: &mut Job<'_>, columns: &[Column<'_>]) -> Result<(), Refused> {
    let shapes = columns[0].rows();
    let distribution = |element| Dirichlet::new(shapes(element));
    vectors(&mut job.source, job.count, columns, distribution, cast_slice_mut(job.out))
}

fn multinomial(job: &mut Job<'_>, columns: &[Column<'_>]) -> Result<(), Refused> {
    let (trials, probabilities) = (columns[0].rows(), columns[1].rows());
    let distribution = |element| Multinomial::new(trials(element)[0], probabilities(element));
    vectors(&mut job.source, job.count, columns, distribution, cast_slice_mut(job.out))
}

fn weighted(job: &mut Job<'_>, columns: &[Column<'_>]) -> Result<(), Refused> {
    let weights = shared(columns[0]);
    let mut table = zeros(weights.len())?;
    let (indices, out) = (Weighted::new(weights, &mut table)?, cast_slice_mut(job.out));
    match &mut job.source {
        Source::Stream(rng) => rng.fill_with(&indices, out),
        Source::Keyed(batch) => batch.weighted(&indices, out)?,
    }
    Ok(())
}

fn weighted_sample(job: &mut Job<'_>, columns: &[Column<'_>]) -> Result<(), Refused> {
    let (weights, size) = (columns[0].rows(), shared(columns[1])[0]);
    let indices = cast_slice_mut::<u8, usize>(job.out);
    let mut picks: Vec<Pick> = zeros(indices.len())?;
    let distribution = |element| WeightedSample::new(weights(element), size);
    vectors(&mut job.source, job.count, columns, distribution, &mut picks)?;
    indices.iter_mut().zip(picks).for_each(|(index, pick)| *index = pick.index);
    Ok(())
}

fn piecewise(is_linear: bool, job: &mut Job<'_>, columns: &[Column<'_>]) -> Result<(), Refused> {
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

//! Generated from src/distributions/vectors.toml by `make generate`. Do not edit.

use bytemuck::cast_slice_mut;
use lanerng::Error;
use lanerng::dist::*;

use crate::values::ParameterValues;
use crate::kind::Kind;
use crate::law::{Job, Law, Parameter, Refused, Variant, vectors};

pub static LAWS: &[Law] = &[
    Law {
        name: "sphere",
        parameters: &[Parameter { name: "dimension", rank: 0 }],
        variants: &[
            Variant { value: Kind::F64, parameters: &[Kind::Index], draw: sphere_f64 },
            Variant { value: Kind::F32, parameters: &[Kind::Index], draw: sphere_f32 },
        ],
    },
    Law {
        name: "ball",
        parameters: &[Parameter { name: "dimension", rank: 0 }],
        variants: &[
            Variant { value: Kind::F64, parameters: &[Kind::Index], draw: ball_f64 },
            Variant { value: Kind::F32, parameters: &[Kind::Index], draw: ball_f32 },
        ],
    },
    Law {
        name: "rotation",
        parameters: &[],
        variants: &[
            Variant { value: Kind::F64, parameters: &[], draw: rotation_f64 },
            Variant { value: Kind::F32, parameters: &[], draw: rotation_f32 },
        ],
    },
    Law {
        name: "multivariate_normal",
        parameters: &[Parameter { name: "mean", rank: 1 }, Parameter { name: "factor", rank: 2 }],
        variants: &[
            Variant { value: Kind::F64, parameters: &[Kind::F64, Kind::F64], draw: multivariate_normal_f64 },
        ],
    },
    Law {
        name: "dirichlet",
        parameters: &[Parameter { name: "alpha", rank: 1 }],
        variants: &[
            Variant { value: Kind::F64, parameters: &[Kind::F64], draw: dirichlet_f64 },
        ],
    },
    Law {
        name: "multinomial",
        parameters: &[Parameter { name: "n", rank: 0 }, Parameter { name: "pvals", rank: 1 }],
        variants: &[
            Variant { value: Kind::Count, parameters: &[Kind::Count, Kind::F64], draw: multinomial_u64 },
        ],
    },
    Law {
        name: "multivariate_hypergeometric",
        parameters: &[Parameter { name: "nsample", rank: 0 }, Parameter { name: "colors", rank: 1 }],
        variants: &[
            Variant { value: Kind::Count, parameters: &[Kind::Count, Kind::Count], draw: multivariate_hypergeometric_u64 },
        ],
    },
];

fn sphere_f64(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let dimension = columns[0].rows::<usize>();
    let distribution = |element| Spherical::<f64>::on_sphere(dimension(element)[0]);
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn sphere_f32(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let dimension = columns[0].rows::<usize>();
    let distribution = |element| Spherical::<f32>::on_sphere(dimension(element)[0]);
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn ball_f64(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let dimension = columns[0].rows::<usize>();
    let distribution = |element| Spherical::<f64>::in_ball(dimension(element)[0]);
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn ball_f32(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let dimension = columns[0].rows::<usize>();
    let distribution = |element| Spherical::<f32>::in_ball(dimension(element)[0]);
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn rotation_f64(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let distribution = |_| Ok::<_, Error>(Spherical::<f64>::rotation());
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn rotation_f32(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let distribution = |_| Ok::<_, Error>(Spherical::<f32>::rotation());
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn multivariate_normal_f64(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let mean = columns[0].rows::<f64>();
    let factor = columns[1].rows::<f64>();
    let distribution = |element| MultivariateNormal::from_factor(mean(element), factor(element));
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn dirichlet_f64(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let shapes = columns[0].rows::<f64>();
    let distribution = |element| Dirichlet::new(shapes(element));
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn multinomial_u64(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let trials = columns[0].rows::<u64>();
    let probabilities = columns[1].rows::<f64>();
    let distribution = |element| Multinomial::new(trials(element)[0], probabilities(element));
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

fn multivariate_hypergeometric_u64(job: &mut Job<'_>, columns: &[ParameterValues<'_>]) -> Result<(), Refused> {
    let draws = columns[0].rows::<u64>();
    let colours = columns[1].rows::<u64>();
    let distribution = |element| MultivariateHypergeometric::new(draws(element)[0], colours(element));
    vectors(&mut job.source, job.count, columns, &distribution, cast_slice_mut(job.out))
}

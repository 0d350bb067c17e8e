//! Generated from src/distributions/table.toml by `make generate`. Do not edit.

use bytemuck::must_cast;

use super::fortran::{Call, UNKNOWN_DISTRIBUTION, lanerng_fortran_request};
use super::handle::Handle;
use super::keyed::lanerng_keyed_parallel_weighted;
use super::keyed_vector_distributions::*;
use super::piecewise::lanerng_keyed_parallel_piecewise_f64;
use super::weighted_sample::{lanerng_keyed_check_weighted_sample, lanerng_keyed_parallel_weighted_sample};
use super::{LANERNG_OK, lanerng_status};
use crate::dist::*;
use crate::keyed::{Element, ParameterBits, distributions as recipes};

/// # Safety
///
/// The pointers of `call` suit the function that its request names.
// Two names with one hash.
#[deny(unreachable_patterns)]
pub(super) unsafe fn dispatch(rng: Handle, mut call: Call<'_>) -> lanerng_status {
    let &lanerng_fortran_request { ref parameters, threads, components, distribution, .. } = call.request;
    // SAFETY: each arm takes its types from the function that has this number.
    unsafe {
        match distribution {
            1220442640 => lanerng_keyed_parallel_ball_f32(call.batch(), threads, components, call.out()),
            1555502151 => lanerng_keyed_parallel_ball_f64(call.batch(), threads, components, call.out()),
            1684511975 => call.cheap(rng, &recipes::BELOW_U32, 1, |[bound, ..]: ParameterBits<u32>| Integers::<u32>::below(must_cast(bound))),
            1281062060 => call.cheap(rng, &recipes::BELOW_U64, 1, |[bound, ..]: ParameterBits<u64>| Integers::<u64>::below(must_cast(bound))),
            931601363 => call.cheap(rng, &recipes::BERNOULLI, 1, |[p, ..]: ParameterBits<u64>| Bernoulli::new(must_cast(p)).map(AsBytes)),
            2104541600 => call.univariate(rng, &recipes::BETA_F64, 2),
            267685214 => call.cheap(rng, &recipes::BETWEEN_I32, 2, |[low, high, ..]: ParameterBits<u32>| Integers::<i32>::between(must_cast(low), must_cast(high))),
            134251321 => call.cheap(rng, &recipes::BETWEEN_I64, 2, |[low, high, ..]: ParameterBits<u64>| Integers::<i64>::between(must_cast(low), must_cast(high))),
            1380735318 => call.univariate(rng, &recipes::BINOMIAL_U64, 2),
            779483070 => call.univariate(rng, &recipes::CAUCHY_F32, 2),
            646100761 => call.univariate(rng, &recipes::CAUCHY_F64, 2),
            828943135 => call.univariate(rng, &recipes::CHI_SQUARED_F32, 1),
            962377028 => call.univariate(rng, &recipes::CHI_SQUARED_F64, 1),
            405166086 => {
                let drawn = lanerng_keyed_parallel_dirichlet_f64(call.batch(), threads, call.values(0), parameters[0].stride, components, call.out());
                if drawn != LANERNG_OK {
                    lanerng_keyed_check_dirichlet_f64(call.batch(), call.values(0), parameters[0].stride, components, call.element());
                }
                drawn
            },
            208894644 => call.cheap(rng, &recipes::EXPONENTIAL_F32, 1, |[rate, ..]: ParameterBits<u32>| Exponential::<f32>::new(must_cast(rate))),
            142571227 => call.cheap(rng, &recipes::EXPONENTIAL_F64, 1, |[rate, ..]: ParameterBits<u64>| Exponential::<f64>::new(must_cast(rate))),
            70737604 => call.raw(Element::next_f32),
            4414187 => call.raw(Element::next_f64),
            928447366 => call.univariate(rng, &recipes::FISHER_F_F64, 2),
            1200100846 => call.univariate(rng, &recipes::GAMMA_F32, 2),
            1066718537 => call.univariate(rng, &recipes::GAMMA_F64, 2),
            187611232 => call.univariate(rng, &recipes::GEOMETRIC_U64, 1),
            725393687 => call.univariate(rng, &recipes::GUMBEL_F32, 2),
            321943772 => call.univariate(rng, &recipes::GUMBEL_F64, 2),
            1618244700 => call.univariate(rng, &recipes::HYPERGEOMETRIC_U64, 3),
            484444036 => call.univariate(rng, &recipes::INVERSE_GAUSSIAN_F64, 2),
            630231605 => call.univariate(rng, &recipes::LAPLACE_F32, 2),
            562334070 => call.univariate(rng, &recipes::LAPLACE_F64, 2),
            840543191 => call.univariate(rng, &recipes::LOGISTIC_F32, 2),
            437093276 => call.univariate(rng, &recipes::LOGISTIC_F64, 2),
            1970637906 => call.univariate(rng, &recipes::LOGNORMAL_F32, 2),
            91103293 => call.univariate(rng, &recipes::LOGNORMAL_F64, 2),
            1086852886 => call.univariate(rng, &recipes::LOGSERIES_U64, 1),
            1830482452 => {
                let drawn = lanerng_keyed_parallel_multinomial_u64(call.batch(), threads, call.values(0), parameters[0].stride, call.values(1), parameters[1].stride, components, call.out());
                if drawn != LANERNG_OK {
                    lanerng_keyed_check_multinomial_u64(call.batch(), call.values(0), parameters[0].stride, call.values(1), parameters[1].stride, components, call.element());
                }
                drawn
            },
            2066334670 => {
                let drawn = lanerng_keyed_parallel_multivariate_hypergeometric_u64(call.batch(), threads, call.values(0), parameters[0].stride, call.values(1), parameters[1].stride, components, call.out());
                if drawn != LANERNG_OK {
                    lanerng_keyed_check_multivariate_hypergeometric_u64(call.batch(), call.values(0), parameters[0].stride, call.values(1), parameters[1].stride, components, call.element());
                }
                drawn
            },
            1564802519 => {
                let drawn = lanerng_keyed_parallel_multivariate_normal_f64(call.batch(), threads, call.values(0), parameters[0].stride, call.values(1), parameters[1].stride, components, call.out());
                if drawn != LANERNG_OK {
                    lanerng_keyed_check_multivariate_normal_f64(call.batch(), call.values(0), parameters[0].stride, call.values(1), parameters[1].stride, components, call.element());
                }
                drawn
            },
            766602988 => call.univariate(rng, &recipes::NEGATIVE_BINOMIAL_U64, 2),
            1913682721 => call.univariate(rng, &recipes::NONCENTRAL_CHI_SQUARED_F64, 2),
            1396197251 => call.univariate(rng, &recipes::NONCENTRAL_F_F64, 3),
            1030537414 => call.cheap(rng, &recipes::NORMAL_F32, 2, |[mean, sd, ..]: ParameterBits<u32>| Normal::<f32>::new(must_cast(mean), must_cast(sd))),
            1433987329 => call.cheap(rng, &recipes::NORMAL_F64, 2, |[mean, sd, ..]: ParameterBits<u64>| Normal::<f64>::new(must_cast(mean), must_cast(sd))),
            1828896581 => call.univariate(rng, &recipes::NORMAL_INVERSE_F32, 2),
            1760999046 => call.univariate(rng, &recipes::NORMAL_INVERSE_F64, 2),
            1529167568 => call.univariate(rng, &recipes::OPEN_UNIT_F32, 0),
            1864227079 => call.univariate(rng, &recipes::OPEN_UNIT_F64, 0),
            1895042486 => call.univariate(rng, &recipes::PARETO_F32, 2),
            151008753 => call.univariate(rng, &recipes::PARETO_F64, 2),
            1227137138 => lanerng_keyed_parallel_piecewise_f64(call.batch(), threads, call.values(0), parameters[0].stride, call.out()),
            363116854 => call.univariate(rng, &recipes::POISSON_U64, 1),
            2107054506 => call.univariate(rng, &recipes::POWER_F32, 1),
            1838119733 => call.univariate(rng, &recipes::POWER_F64, 1),
            1268232468 => call.univariate(rng, &recipes::RAYLEIGH_F32, 1),
            1201960635 => call.univariate(rng, &recipes::RAYLEIGH_F64, 1),
            1686085203 => lanerng_keyed_parallel_rotation_f32(call.batch(), threads, call.out()),
            1955019976 => lanerng_keyed_parallel_rotation_f64(call.batch(), threads, call.out()),
            116963780 => lanerng_keyed_parallel_sphere_f32(call.batch(), threads, components, call.out()),
            50640363 => lanerng_keyed_parallel_sphere_f64(call.batch(), threads, components, call.out()),
            558720420 => call.univariate(rng, &recipes::STUDENT_T_F64, 1),
            39071576 => call.univariate(rng, &recipes::TRIANGULAR_F32, 3),
            1984782511 => call.univariate(rng, &recipes::TRIANGULAR_F64, 3),
            1939311846 => call.univariate(rng, &recipes::TRUNCATED_NORMAL_F64, 4),
            99841201 => call.raw(Element::next_u32),
            2046486290 => call.raw(Element::next_u64),
            778793863 => call.cheap(rng, &recipes::UNIFORM_F32, 2, |[low, high, ..]: ParameterBits<u32>| Uniform::<f32>::new(must_cast(low), must_cast(high))),
            375292364 => call.cheap(rng, &recipes::UNIFORM_F64, 2, |[low, high, ..]: ParameterBits<u64>| Uniform::<f64>::new(must_cast(low), must_cast(high))),
            1410869739 => call.univariate(rng, &recipes::VON_MISES_F64, 2),
            545146157 => call.univariate(rng, &recipes::WEIBULL_F32, 2),
            477197038 => call.univariate(rng, &recipes::WEIBULL_F64, 2),
            1598932880 => lanerng_keyed_parallel_weighted(call.batch(), threads, call.values(0), parameters[0].stride, call.out()),
            1089662303 => {
                let drawn = lanerng_keyed_parallel_weighted_sample(call.batch(), threads, call.values(0), parameters[0].stride, parameters[0].row, components, call.out());
                if drawn != LANERNG_OK {
                    lanerng_keyed_check_weighted_sample(call.batch(), call.values(0), parameters[0].stride, parameters[0].row, components, call.element());
                }
                drawn
            },
            1903557488 => call.univariate(rng, &recipes::ZIPF_U64, 2),
            _ => UNKNOWN_DISTRIBUTION,
        }
    }
}

//! Distributions of floats.

// BEGIN GENERATED from table.toml by `make generate`.
pub mod beta;
pub mod exponential;
pub mod fisher_f;
pub mod gamma;
pub mod inverse_gaussian;
pub mod location_scale;
pub mod lognormal;
pub mod noncentral_chi_squared;
pub mod noncentral_f;
pub mod normal;
pub mod normal_inverse;
pub mod open_unit;
pub mod pareto;
pub mod power;
pub mod rayleigh;
pub mod student_t;
pub mod triangular;
pub mod truncated_normal;
pub mod uniform;
pub mod von_mises;
pub mod weibull;
// END GENERATED

pub mod box_muller;
pub mod gamma_inputs;
pub mod gamma_pair;
pub mod gamma_passes;
pub mod gamma_run;
pub mod inversion;
pub mod piecewise;
pub mod quantiles;
pub mod standard_gamma;

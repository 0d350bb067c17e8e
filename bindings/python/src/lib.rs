//! The native part of the Python package. `python/lanerng` holds the classes that users see.
//!
//! Every distribution is a [`law::Law`], and every draw goes through [`call::draw`], whether its words come from a
//! [`state::State`] or from a [`keyed::KeyedIds`].

mod argument;
mod array_laws;
mod bit_generator;
mod buffer;
mod call;
mod children;
mod conventions;
mod distinct;
mod errors;
mod functions;
mod keyed;
mod kind;
mod law;
mod limits;
mod lock;
mod lomax;
mod quasi;
mod shape;
mod shuffle;
mod state;
mod values;
#[rustfmt::skip]
mod table;
#[rustfmt::skip]
mod vector_table;

use pyo3::prelude::*;

#[pymodule(gil_used = false)]
mod _native {
    #[pymodule_export]
    use super::call::LawHandle;
    #[pymodule_export]
    use super::functions::{
        engines, factor_any_matrix, factor_covariance, from_floats, key_child, normal_quantiles,
    };
    #[pymodule_export]
    use super::keyed::{KeyedIds, Purpose};
    #[pymodule_export]
    use super::lock::Lock;
    #[pymodule_export]
    use super::quasi::{BridgeTable, SobolTable};
    #[pymodule_export]
    use super::state::State;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}

//! The native part of the Python package. `python/lanerng` holds the classes that users see.
//!
//! Every distribution is a [`law::Law`], and every draw goes through [`call::draw`], whether its words come from a
//! [`state::State`] or from a [`keyed::Batch`].

mod argument;
mod array_laws;
mod bit_generator;
mod buffer;
mod call;
mod children;
mod column;
mod conventions;
mod functions;
mod keyed;
mod kind;
mod law;
mod lock;
mod lomax;
mod shape;
mod state;
#[rustfmt::skip]
mod table;
#[rustfmt::skip]
mod vector_table;

use pyo3::prelude::*;

// Short draws count on the GIL in place of a lock.
#[pymodule(gil_used = true)]
mod _native {
    #[pymodule_export]
    use super::call::LawHandle;
    #[pymodule_export]
    use super::functions::{
        engines, factor_any_matrix, factor_covariance, key_child, normal_quantiles,
    };
    #[pymodule_export]
    use super::keyed::{Batch, Purpose};
    #[pymodule_export]
    use super::lock::Lock;
    #[pymodule_export]
    use super::state::State;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}

/// The exception for something that the library has refused.
fn exception(error: lanerng::Error, message: String) -> PyErr {
    match error {
        lanerng::Error::OutOfMemory => pyo3::exceptions::PyMemoryError::new_err(message),
        _ => pyo3::exceptions::PyValueError::new_err(message),
    }
}

fn raised(error: lanerng::Error) -> PyErr {
    exception(error, error.to_string())
}

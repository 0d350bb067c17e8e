//! The library's errors as Python exceptions.

use pyo3::PyErr;

pyo3::import_exception!(lanerng._errors, RangeError);

/// The exception for something that the library has refused.
pub fn exception(error: lanerng::Error, message: String) -> PyErr {
    match error {
        lanerng::Error::OutOfMemory => pyo3::exceptions::PyMemoryError::new_err(message),
        lanerng::Error::BadRange => RangeError::new_err(message),
        _ => pyo3::exceptions::PyValueError::new_err(message),
    }
}

pub fn raised(error: lanerng::Error) -> PyErr {
    exception(error, error.to_string())
}

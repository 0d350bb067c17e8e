//! The functions that need no generator.

use bytemuck::{cast_slice, cast_slice_mut};
use lanerng::{ENGINES, Error, Key, dist};
use numpy::{PyUntypedArray, PyUntypedArrayMethods};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyList};

use crate::buffer::Buffer;
use crate::errors::raised;
use crate::kind::Kind;

#[pyfunction]
pub fn engines(historic: bool) -> Vec<&'static str> {
    let infos = ENGINES.iter().map(|engine| engine.info());
    infos.filter(|info| historic || !info.historic).map(|info| info.name()).collect()
}

#[pyfunction]
pub fn key_child(words: [u32; 3], n: u64) -> (u32, u32, u32) {
    Key { words }.child(n).words.into()
}

/// A list as an array, if it holds only floats. NumPy would first have to find that out.
#[pyfunction]
pub fn from_floats<'py>(list: &Bound<'py, PyList>) -> PyResult<Option<Bound<'py, PyUntypedArray>>> {
    let mut buffer = Buffer::empty(list.py(), &[list.len()], Kind::F64)?;
    for (index, place) in cast_slice_mut::<u8, f64>(buffer.bytes_mut()).iter_mut().enumerate() {
        let Ok(item) = list.get_item(index)?.cast_into_exact::<PyFloat>() else { return Ok(None) };
        *place = item.value();
    }
    Ok(Some(buffer.array))
}

/// Works in place, on `float64`.
#[pyfunction]
pub fn normal_quantiles(values: &Bound<'_, PyUntypedArray>) -> PyResult<()> {
    let mut buffer = Buffer::output(values, Kind::F64)?;
    let probabilities = cast_slice_mut(buffer.bytes_mut());
    values.py().detach(|| dist::normal_quantiles(probabilities)).map_err(raised)
}

/// For a square matrix of `float64`.
#[pyfunction]
pub fn factor_covariance<'py>(
    covariance: &Bound<'py, PyUntypedArray>,
) -> PyResult<Bound<'py, PyUntypedArray>> {
    factored(covariance, dist::factor_covariance).map(|(factor, ())| factor)
}

/// A factor for a square matrix of `float64`, and whether `factor_covariance` accepts the matrix.
#[pyfunction]
pub fn factor_any_matrix<'py>(
    matrix: &Bound<'py, PyUntypedArray>,
) -> PyResult<(Bound<'py, PyUntypedArray>, bool)> {
    factored(matrix, dist::factor_any_matrix)
}

fn factored<'py, T: Send>(
    matrix: &Bound<'py, PyUntypedArray>,
    factor_into: fn(&[f64], &mut [f64]) -> Result<T, Error>,
) -> PyResult<(Bound<'py, PyUntypedArray>, T)> {
    /// A smaller matrix is factored before another thread could use the interpreter.
    const LEAST_ENTRIES_TO_DETACH: usize = 1024;
    let given = Buffer::for_reading(matrix, None)?;
    let mut factor = Buffer::empty(matrix.py(), matrix.shape(), Kind::F64)?;
    let (entries, out) = (cast_slice::<u8, f64>(given.bytes()), cast_slice_mut(factor.bytes_mut()));
    let mut work = || factor_into(entries, out);
    let outcome =
        if entries.len() >= LEAST_ENTRIES_TO_DETACH { matrix.py().detach(work) } else { work() };
    Ok((factor.array, outcome.map_err(raised)?))
}

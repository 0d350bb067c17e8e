//! The tables of Sobol' points and of Brownian bridges.

use bytemuck::{cast_slice, cast_slice_mut};
use lanerng::dist::Precision;
use lanerng::quasi::{Bridge, BridgeStep, Sobol};
use lanerng::{Error, Key};
use numpy::PyUntypedArray;
use pyo3::prelude::*;

use crate::buffer::Buffer;
use crate::errors::raised;
use crate::kind::Kind;

/// Runs `work`, which writes `bytes`. Less would be done before another thread could use the interpreter.
fn run<T: Send>(
    py: Python<'_>,
    bytes: usize,
    work: impl Send + FnOnce() -> Result<T, Error>,
) -> PyResult<T> {
    const LEAST_BYTES_TO_DETACH: usize = 1 << 16;
    if bytes >= LEAST_BYTES_TO_DETACH { py.detach(work) } else { work() }.map_err(raised)
}

fn kind(is_single: bool) -> Kind {
    if is_single { Kind::F32 } else { Kind::F64 }
}

#[pyclass(frozen, module = "lanerng._native")]
pub struct SobolTable(Sobol<Box<[u32]>>);

#[pymethods]
impl SobolTable {
    #[new]
    fn new(py: Python<'_>, dimension: usize, key: Option<[u32; 3]>) -> PyResult<Self> {
        run(py, size_of::<u32>() * Sobol::words(dimension), || match key {
            Some(words) => Sobol::new(dimension, Key { words }).map(Self),
            None => Sobol::plain(dimension).map(Self),
        })
    }

    fn write(
        &self,
        first: u64,
        are_normal: bool,
        is_single: bool,
        out: &Bound<'_, PyAny>,
    ) -> PyResult<()> {
        let mut buffer = Buffer::output(out, kind(is_single))?;
        let bytes = buffer.bytes_mut();
        let write = if is_single { Self::write_as::<f32> } else { Self::write_as::<f64> };
        run(out.py(), bytes.len(), || write(self, first, are_normal, bytes))
    }
}

impl SobolTable {
    fn write_as<R: Precision>(
        &self,
        first: u64,
        are_normal: bool,
        out: &mut [u8],
    ) -> Result<(), Error> {
        let out = cast_slice_mut::<u8, R>(out);
        if are_normal { self.0.normal(first, out) } else { self.0.uniform(first, out) }
    }
}

#[pyclass(frozen, module = "lanerng._native")]
pub struct BridgeTable(Bridge<Box<[BridgeStep]>>);

#[pymethods]
impl BridgeTable {
    /// For times in `float64`.
    #[new]
    fn new(times: &Bound<'_, PyUntypedArray>, factors: usize) -> PyResult<Self> {
        let times = Buffer::for_reading(times, None)?;
        Bridge::new(cast_slice(times.bytes()), factors).map(Self).map_err(raised)
    }

    /// `normals` has the type of `out`.
    fn write(
        &self,
        normals: &Bound<'_, PyUntypedArray>,
        as_increments: bool,
        is_single: bool,
        out: &Bound<'_, PyAny>,
    ) -> PyResult<()> {
        let mut buffer = Buffer::output(out, kind(is_single))?;
        let given = Buffer::for_reading(normals, Some(&buffer))?;
        let (normals, bytes) = (given.bytes(), buffer.bytes_mut());
        let write = if is_single { Self::write_as::<f32> } else { Self::write_as::<f64> };
        run(out.py(), bytes.len(), || write(self, normals, as_increments, bytes))
    }
}

impl BridgeTable {
    fn write_as<R: Precision>(
        &self,
        normals: &[u8],
        as_increments: bool,
        out: &mut [u8],
    ) -> Result<(), Error> {
        let (normals, out) = (cast_slice::<u8, R>(normals), cast_slice_mut(out));
        if as_increments { self.0.increments(normals, out) } else { self.0.paths(normals, out) }
    }
}

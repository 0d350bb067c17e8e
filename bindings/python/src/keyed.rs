//! The origin of keyed draws.

use std::sync::{Mutex, MutexGuard, PoisonError};

use bytemuck::cast_slice;
use lanerng::Key;
use lanerng::keyed::Ids;
use numpy::{PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::types::PyTuple;

use crate::buffer::Buffer;
use crate::call::{self, Call, LawHandle, Origin, Task};
use crate::law::{Refused, Source};
use crate::shape::Shape;

/// The one method that a `Key` object serves. A second would turn the same words into related values.
#[pyclass(frozen, module = "lanerng._native")]
pub struct Purpose(Mutex<Served>);

struct Served {
    method: String,
    /// Those that are under way or have succeeded. A refused call leaves the key free.
    calls: u64,
}

#[pymethods]
impl Purpose {
    #[new]
    #[pyo3(signature = (method = None))]
    fn new(method: Option<String>) -> Self {
        let calls = method.is_some().into();
        Self(Mutex::new(Served { method: method.unwrap_or_default(), calls }))
    }

    fn claim(&self, method: &str) -> PyResult<()> {
        self.serve(method, || Ok(()))
    }

    fn method(&self) -> Option<String> {
        let served = self.served();
        (served.calls > 0).then(|| served.method.clone())
    }
}

impl Purpose {
    fn served(&self) -> MutexGuard<'_, Served> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs `draw`, unless another method has had the key.
    fn serve<T>(&self, method: &str, draw: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
        let mut served = self.served();
        if served.calls == 0 {
            method.clone_into(&mut served.method);
        } else if served.method != method {
            let first = &served.method;
            return Err(PyValueError::new_err(format!(
                "this key has served {first}, and {method} would turn the same words into related values: \
                 take a child for each purpose, as in key.child(0).{first}(...) and key.child(1).{method}(...)"
            )));
        }
        served.calls += 1;
        drop(served);
        draw().inspect_err(|_| self.served().calls -= 1)
    }
}

/// Ids under a key. Without a `count` or a list, there are as many from `first` on as the call has elements.
#[pyclass(frozen, module = "lanerng._native")]
pub struct KeyedIds {
    key: Key,
    purpose: Py<Purpose>,
    method: PyBackedStr,
    first: u64,
    count: Option<usize>,
    /// Of `uint32` or `uint64`.
    listed: Option<Py<PyUntypedArray>>,
    width: Option<usize>,
    threads: usize,
}

#[pymethods]
impl KeyedIds {
    #[new]
    fn new(
        request: ([u32; 3], Py<Purpose>, PyBackedStr),
        first: u64,
        count: Option<usize>,
        listed: Option<Py<PyUntypedArray>>,
        width: Option<usize>,
        threads: usize,
    ) -> Self {
        let (words, purpose, method) = request;
        Self { key: Key { words }, purpose, method, first, count, listed, width, threads }
    }

    #[pyo3(signature = (law, parameters, size, dtype, out, components = None))]
    fn draw<'py>(
        &self,
        law: &LawHandle,
        parameters: &Bound<'py, PyTuple>,
        size: Option<&Bound<'py, PyAny>>,
        dtype: Option<&Bound<'py, PyAny>>,
        out: Option<&Bound<'py, PyAny>>,
        components: Option<usize>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = parameters.py();
        let element_shape: Shape = self.width.into_iter().chain(components).collect();
        let listed = self.listed.as_ref().map(|ids| Buffer::for_reading(ids.bind(py), None));
        let mut origin = BoundKeyedIds { py, batch: self, listed: listed.transpose()? };
        let call = Call { law, parameters, size, dtype, out, element_shape: &element_shape };
        self.purpose.get().serve(&self.method, || call::draw(call, &mut origin))
    }
}

struct BoundKeyedIds<'a, 'py> {
    py: Python<'py>,
    batch: &'a KeyedIds,
    listed: Option<Buffer<'py>>,
}

impl<'py> Origin<'py> for BoundKeyedIds<'_, 'py> {
    fn shape(&self) -> Option<&[usize]> {
        match &self.listed {
            Some(ids) => Some(ids.array.shape()),
            None => self.batch.count.as_ref().map(std::slice::from_ref),
        }
    }

    fn is_keyed(&self) -> bool {
        true
    }

    fn keep_apart_from(&mut self, out: &Buffer<'py>) -> PyResult<()> {
        if let Some(ids) = &mut self.listed {
            *ids = Buffer::for_reading(&ids.array, Some(out))?;
        }
        Ok(())
    }

    fn run(&self, count: usize, is_long: bool, task: Task<'_>) -> PyResult<Result<(), Refused>> {
        let KeyedIds { key, first, width, threads, .. } = *self.batch;
        let ids = match &self.listed {
            None => Ids::Range { first, count },
            Some(ids) if ids.array.dtype().itemsize() == 4 => Ids::Narrow(cast_slice(ids.bytes())),
            Some(ids) => Ids::Wide(cast_slice(ids.bytes())),
        };
        let source = Source::Keyed(key.batch(ids).width(width.unwrap_or(1)).threads(threads));
        Ok(if is_long { self.py.detach(|| task(source)) } else { task(source) })
    }
}

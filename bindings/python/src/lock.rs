//! A generator's lock. It knows when nobody has or wants it, so that a short draw can do without it.

use std::sync::atomic::{AtomicUsize, Ordering};

use pyo3::prelude::*;
use pyo3::types::PyTuple;

/// A `threading.RLock`, with a count of its users.
#[pyclass(frozen, module = "lanerng._native")]
pub struct Lock {
    /// The methods of the `RLock`, looked up once.
    acquire: Py<PyAny>,
    release: Py<PyAny>,
    /// The acquisitions that are held or awaited. It is read only under the GIL, which orders its changes.
    users: AtomicUsize,
}

/// Releases a lock, also after a panic.
pub struct Held<'a, 'py>(&'a Lock, Python<'py>);

impl Drop for Held<'_, '_> {
    fn drop(&mut self) {
        self.0.release(self.1).expect("this thread holds the lock");
    }
}

impl Lock {
    pub fn new(py: Python<'_>) -> PyResult<Self> {
        let lock = py.import("threading")?.call_method0("RLock")?;
        Ok(Self {
            acquire: lock.getattr("acquire")?.unbind(),
            release: lock.getattr("release")?.unbind(),
            users: AtomicUsize::new(0),
        })
    }

    /// If so, it stays free until this thread gives up the GIL or runs Python code. Without a GIL nobody can tell.
    pub fn is_free(&self, _: Python<'_>) -> bool {
        !cfg!(Py_GIL_DISABLED) && self.users.load(Ordering::Relaxed) == 0
    }

    pub fn hold<'a, 'py>(&'a self, py: Python<'py>) -> PyResult<Held<'a, 'py>> {
        self.__enter__(py).map(|_| Held(self, py))
    }

    fn counting(&self, attempt: impl FnOnce() -> PyResult<bool>) -> PyResult<bool> {
        self.users.fetch_add(1, Ordering::Relaxed);
        let outcome = attempt();
        if !matches!(outcome, Ok(true)) {
            self.users.fetch_sub(1, Ordering::Relaxed);
        }
        outcome
    }
}

#[pymethods]
impl Lock {
    #[pyo3(signature = (blocking = true, timeout = -1.0))]
    fn acquire(&self, py: Python<'_>, blocking: bool, timeout: f64) -> PyResult<bool> {
        self.counting(|| self.acquire.call1(py, (blocking, timeout))?.is_truthy(py))
    }

    fn release(&self, py: Python<'_>) -> PyResult<()> {
        self.release.call0(py)?;
        self.users.fetch_sub(1, Ordering::Relaxed);
        Ok(())
    }

    fn __enter__(&self, py: Python<'_>) -> PyResult<bool> {
        self.counting(|| self.acquire.call0(py)?.is_truthy(py))
    }

    #[pyo3(signature = (*_exception))]
    fn __exit__(&self, _exception: &Bound<'_, PyTuple>) -> PyResult<()> {
        self.release(_exception.py())
    }
}

//! A parameter as Python gives it: a number, or anything that NumPy can make an array of.

use bytemuck::cast_slice;
use numpy::npyffi::{NpyTypes, get_type_object};
use numpy::{PyUntypedArray, PyUntypedArrayMethods};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyFloat, PyInt};

use crate::buffer::Buffer;
use crate::kind::{Kind, Number};
use crate::law::Parameter;
use crate::shape::Shape;
use crate::values::ParameterValues;

pub struct Argument<'py> {
    pub parameter: &'static Parameter,
    kind: Kind,
    values: Values<'py>,
}

enum Values<'py> {
    Number(Number),
    /// Of the right type, in any layout.
    Given(Bound<'py, PyUntypedArray>),
    /// With one row for all elements, or one for each.
    Arranged {
        buffer: Buffer<'py>,
        row_length: usize,
        is_shared: bool,
    },
}

fn is_numpy_scalar(value: &Bound<'_, PyAny>, class: NpyTypes) -> bool {
    // SAFETY: both pointers are those of live objects, and the second is a type.
    unsafe {
        pyo3::ffi::PyObject_TypeCheck(value.as_ptr(), get_type_object(value.py(), class)) != 0
    }
}

/// The usual scalars, without the cost of an array. Whatever is wrong with one is left for `as_array` to explain.
pub fn plain_number(value: &Bound<'_, PyAny>, kind: Kind) -> Option<Number> {
    let is_integer = || {
        value.is_instance_of::<PyInt>() || is_numpy_scalar(value, NpyTypes::PyIntegerArrType_Type)
    };
    if let Some(range) = kind.range() {
        let whole: i64 = if is_integer() { value.extract().ok()? } else { whole_float(value)? };
        return range.contains(&whole.into()).then(|| kind.whole(whole));
    }
    let is_real = value.is_instance_of::<PyFloat>()
        || is_integer()
        || is_numpy_scalar(value, NpyTypes::PyFloatingArrType_Type);
    Some(kind.nearest(is_real.then(|| value.extract().ok())??))
}

fn whole_float(value: &Bound<'_, PyAny>) -> Option<i64> {
    const EXACT_BELOW: f64 = (1_u64 << 53) as f64;
    let real = value.cast::<PyFloat>().ok()?.value();
    (real.abs() < EXACT_BELOW && real as i64 as f64 == real).then_some(real as i64)
}

/// An array that needs no conversion: it has the right type, and if it holds counts, none is negative.
fn ready_array<'py>(
    value: &Bound<'py, PyAny>,
    rank: usize,
    kind: Kind,
) -> Option<Bound<'py, PyUntypedArray>> {
    let array = value.cast_exact::<PyUntypedArray>().ok()?;
    (array.ndim() >= rank && array.dtype().is(kind.dtype(value.py()))).then_some(())?;
    if matches!(kind, Kind::Count | Kind::Index) {
        let buffer = Buffer::new(array.clone()).filter(|_| kind == Kind::Count)?;
        (cast_slice::<u8, i64>(buffer.bytes()).iter().fold(0, |any, count| any | count) >= 0)
            .then_some(())?;
    }
    Some(array.clone())
}

impl<'py> Argument<'py> {
    pub fn new(
        value: &Bound<'py, PyAny>,
        parameter: &'static Parameter,
        kind: Kind,
    ) -> PyResult<Self> {
        static AS_ARRAY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        if let Some(number) = plain_number(value, kind).filter(|_| parameter.rank == 0) {
            return Ok(Self { parameter, kind, values: Values::Number(number) });
        }
        if let Some(array) = ready_array(value, parameter.rank, kind) {
            return Ok(Self { parameter, kind, values: Values::Given(array) });
        }
        let py = value.py();
        let limits = kind.range().map(|range| range.into_inner());
        let as_array = AS_ARRAY.import(py, "lanerng._arguments", "as_array")?;
        let array =
            as_array.call1((value, parameter.name, kind.dtype(py), limits, parameter.rank))?;
        Ok(Self { parameter, kind, values: Values::Given(array.cast_into()?) })
    }

    /// The axes that run over elements, and those of one element's row.
    pub fn shapes(&self) -> (&[usize], &[usize]) {
        let shape = match &self.values {
            Values::Number(_) => return (&[], &[]),
            Values::Given(array) => array.shape(),
            Values::Arranged { buffer, .. } => buffer.array.shape(),
        };
        shape.split_at(shape.len() - self.parameter.rank)
    }

    /// Lays the values out for elements of this `shape`, to which they broadcast, and apart from `out`.
    pub fn arrange(&mut self, shape: &[usize], out: Option<&Buffer<'py>>) -> PyResult<()> {
        static BROADCAST_TO: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let Values::Given(array) = &self.values else { return Ok(()) };
        let (elements, row) = self.shapes();
        let count: usize = elements.iter().product();
        let buffer = if count == 1 || count == shape.iter().product::<usize>() {
            Buffer::for_reading(array, out)?
        } else {
            let whole: Shape = shape.iter().chain(row).copied().collect();
            let broadcast_to = BROADCAST_TO.import(array.py(), "numpy", "broadcast_to")?;
            Buffer::for_reading(broadcast_to.call1((array, &whole[..]))?.cast()?, out)?
        };
        self.values =
            Values::Arranged { buffer, row_length: row.iter().product(), is_shared: count == 1 };
        Ok(())
    }

    pub fn column(&self) -> ParameterValues<'_> {
        let (bytes, row_length, is_shared) = match &self.values {
            Values::Number(number) => (number.bytes(self.kind), 1, true),
            Values::Arranged { buffer, row_length, is_shared } => {
                (buffer.bytes(), *row_length, *is_shared)
            }
            Values::Given(_) => unreachable!("a call arranges its arguments before it reads them"),
        };
        ParameterValues { kind: self.kind, bytes, row_length, is_shared }
    }
}

//! One call of a distribution: from `size`, `dtype`, `out` and the parameters to an array or a number.

use numpy::{PyArrayDescr, PyArrayDescrMethods, PyUntypedArrayMethods};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use smallvec::SmallVec;

use crate::argument::{Argument, plain_number};
use crate::buffer::Buffer;
use crate::conventions::{self, Convention};
use crate::kind::{Kind, Number};
use crate::law::{Job, Law, Refused, Source, Variant};
use crate::shape::{self, Shape, text};
use crate::values::ParameterValues;
use crate::{array_laws, table, vector_table};

/// From this many bytes of parameters and variates on, a call lets other threads run. A shorter one would spend more
/// time on getting the interpreter back than on drawing.
const LEAST_BYTES_TO_DETACH: usize = 8192;

/// A distribution, by the name of its method.
#[pyclass(frozen, name = "Law", module = "lanerng._native")]
pub struct LawHandle {
    law: &'static Law,
    convention: Convention,
}

#[pymethods]
impl LawHandle {
    #[new]
    fn new(name: &str) -> PyResult<Self> {
        let law = [table::LAWS, vector_table::LAWS, array_laws::LAWS]
            .into_iter()
            .flatten()
            .find(|law| law.name == name);
        law.map(|law| Self { law, convention: conventions::of(name) })
            .ok_or_else(|| PyValueError::new_err(format!("no distribution is called {name}")))
    }
}

pub struct Call<'a, 'py> {
    pub law: &'a LawHandle,
    pub parameters: &'a Bound<'py, PyTuple>,
    pub size: Option<&'a Bound<'py, PyAny>>,
    pub dtype: Option<&'a Bound<'py, PyAny>>,
    pub out: Option<&'a Bound<'py, PyAny>>,
    /// The last axes of the output, which hold the values of one element.
    pub element_shape: &'a [usize],
}

/// Work for a source of words, which touches no Python object.
pub type Task<'a> = &'a mut (dyn FnMut(Source<'_>) -> Result<(), Refused> + Send);

/// Where a call gets its words.
pub trait Origin<'py> {
    /// The shape of the elements, if the origin fixes it.
    fn shape(&self) -> Option<&[usize]>;

    /// Whether an element's values depend on its index rather than on its turn.
    fn is_keyed(&self) -> bool;

    /// Makes ready for a call that will overwrite `out`.
    fn keep_apart_from(&mut self, _out: &Buffer<'py>) -> PyResult<()> {
        Ok(())
    }

    /// Runs `task` for `count` elements, and lets other threads run meanwhile if it `is_long`.
    fn run(&self, count: usize, is_long: bool, task: Task<'_>) -> PyResult<Result<(), Refused>>;
}

type Arguments<'py> = SmallVec<[Argument<'py>; 4]>;

impl<'py> Call<'_, 'py> {
    fn variant(&self) -> PyResult<&'static Variant> {
        let (law, py) = (self.law.law, self.parameters.py());
        let default = &law.variants[0];
        let Some(dtype) = self.dtype.filter(|dtype| !default.value.is_scalar_type(dtype)) else {
            return Ok(default);
        };
        let dtype =
            dtype.cast::<PyArrayDescr>().cloned().or_else(|_| PyArrayDescr::new(py, dtype))?;
        let find = |is_it: &dyn Fn(&Bound<'_, PyArrayDescr>) -> bool| {
            law.variants.iter().find(|own| is_it(&own.value.dtype(py)))
        };
        // Most are the very object, and NumPy is slow to say that two types differ.
        let found = find(&|own| own.is(&dtype)).or_else(|| find(&|own| own.is_equiv_to(&dtype)));
        found.ok_or_else(|| {
            let known: Vec<String> =
                law.variants.iter().map(|variant| variant.value.dtype(py).to_string()).collect();
            let (name, known) = (law.name, known.join(" or "));
            PyTypeError::new_err(format!("the dtype of {name} must be {known}, not {dtype}"))
        })
    }

    fn arguments(&self, variant: &Variant) -> PyResult<Arguments<'py>> {
        let typed = self.law.law.parameters.iter().zip(variant.parameters).enumerate();
        typed
            .map(|(at, (parameter, &kind))| {
                Argument::new(&self.parameters.get_item(at)?, parameter, kind)
            })
            .collect()
    }

    /// The shape of the elements as `size`, `out` and the ids give it, if any of them does.
    fn stated_shape(
        &self,
        out: Option<&Buffer<'py>>,
        of_ids: Option<&[usize]>,
    ) -> PyResult<Option<Shape>> {
        let size = self.size.map(shape::parsed).transpose()?;
        if let (Some(size), Some(of_ids)) = (&size, of_ids)
            && size[..] != *of_ids
        {
            return Err(PyValueError::new_err(format!(
                "size {} is not the shape of the ids, {}: for more values of each id, give a width",
                text(size),
                text(of_ids)
            )));
        }
        let stated = size.or(of_ids.map(Shape::from_slice));
        let Some(whole) = out.map(|out| out.array.shape()) else { return Ok(stated) };
        let elements = &whole[..whole.len().saturating_sub(self.element_shape.len())];
        let elements = stated.unwrap_or_else(|| Shape::from_slice(elements));
        let wanted = [&elements, self.element_shape].concat();
        if wanted != whole {
            let (whole, wanted) = (text(whole), text(&wanted));
            return Err(PyValueError::new_err(format!(
                "out has the shape {whole}, but the variates have the shape {wanted}"
            )));
        }
        Ok(Some(elements))
    }

    fn explained(
        &self,
        refused: Refused,
        columns: &[ParameterValues<'_>],
        shape: &[usize],
    ) -> PyErr {
        let (law, py) = (self.law.law, self.parameters.py());
        let reason = refused.reason.map_or(refused.error.to_string(), str::to_string);
        let mut details = Vec::new();
        if let Some(element) = refused.element {
            let numbers = law.parameters.iter().zip(columns).filter(|(own, _)| own.rank == 0);
            for (parameter, column) in numbers {
                if let Ok(value) = column.kind.to_python(py, column.bytes_of(element)) {
                    details.push(format!("{}={value}", parameter.name));
                }
            }
            if !crate::law::all_shared(columns) {
                details.push(format!("at index {}", index_text(element, shape)));
            }
        }
        let details =
            if details.is_empty() { String::new() } else { format!(" ({})", details.join(", ")) };
        crate::errors::exception(refused.error, format!("{}: {reason}{details}", law.name))
    }
}

/// The index of element number `element`, as Python would write it.
fn index_text(mut element: usize, shape: &[usize]) -> String {
    let mut index = Shape::from_slice(shape);
    for place in index.iter_mut().rev() {
        (*place, element) = (element % *place, element / *place);
    }
    if let [only] = index[..] { only.to_string() } else { text(&index) }
}

/// The `stated` shape if all arguments broadcast to it, or without one the shape to which they broadcast together.
fn common_shape(arguments: &[Argument<'_>], stated: Option<Shape>) -> PyResult<Shape> {
    let is_fixed = stated.is_some();
    let mut common = stated.unwrap_or_default();
    for argument in arguments {
        let own = argument.shapes().0;
        if own.is_empty() {
            continue;
        }
        let widened = shape::broadcast(&common, own).filter(|wide| !is_fixed || *wide == common);
        common = widened.ok_or_else(|| {
            let (name, own, common) = (argument.parameter.name, text(own), text(&common));
            PyValueError::new_err(if is_fixed {
                format!("Output size {common} is not one to which the shape of {name}, {own}, broadcasts")
            } else {
                format!("the shape of {name}, {own}, does not broadcast with the other parameters', {common}")
            })
        })?;
    }
    Ok(common)
}

/// The shortcut for one variate of plain numbers. It leaves every other call, and every refusal, to the long way.
fn draw_one<'py>(
    call: &Call<'_, 'py>,
    variant: &Variant,
    origin: &dyn Origin<'py>,
) -> PyResult<Option<Number>> {
    const MOST_PARAMETERS: usize = 4;
    let is_single = call.size.is_none()
        && call.out.is_none()
        && call.element_shape.is_empty()
        && !origin.is_keyed();
    if !is_single || call.law.law.parameters.iter().any(|parameter| parameter.rank > 0) {
        return Ok(None);
    }
    let mut numbers = [(Kind::F64, Number::default()); MOST_PARAMETERS];
    for ((number, given), &kind) in
        numbers.iter_mut().zip(call.parameters.iter_borrowed()).zip(variant.parameters)
    {
        let Some(plain) = plain_number(&given, kind) else { return Ok(None) };
        *number = (kind, plain);
    }
    let columns = numbers.each_ref().map(|(kind, number)| ParameterValues {
        kind: *kind,
        bytes: number.bytes(*kind),
        row_length: 1,
        is_shared: true,
    });
    let (kind, convention, mut variate) = (variant.value, call.law.convention, Number::default());
    let outcome = origin.run(1, false, &mut |source| {
        let mut job = Job { source, count: 1, kind, out: variate.bytes_mut(kind) };
        lanerng::with_default_float_modes(|| {
            convention(variant.draw, &mut job, &columns[..variant.parameters.len()])
        })
    })?;
    Ok(outcome.ok().map(|()| variate))
}

/// Everything that can be wrong with a call is found before anything is drawn or written.
pub fn draw<'py>(call: Call<'_, 'py>, origin: &mut dyn Origin<'py>) -> PyResult<Bound<'py, PyAny>> {
    let (py, variant) = (call.parameters.py(), call.variant()?);
    let kind = variant.value;
    if let Some(variate) = draw_one(&call, variant, origin)? {
        return kind.to_python(py, variate.bytes(kind));
    }
    let mut arguments = call.arguments(variant)?;
    let given = call.out.map(|out| Buffer::output(out, kind)).transpose()?;
    let stated = call.stated_shape(given.as_ref(), origin.shape())?;
    let shape = common_shape(&arguments, stated)?;

    let is_array = call.size.is_some() || !shape.is_empty() || !call.element_shape.is_empty();
    let mut output = match given {
        None if is_array => Some(Buffer::empty(py, &[&shape, call.element_shape].concat(), kind)?),
        given => given,
    };
    if let Some(output) = &output {
        origin.keep_apart_from(output)?;
    }
    for argument in &mut arguments {
        argument.arrange(&shape, output.as_ref())?;
    }
    let columns: SmallVec<[ParameterValues<'_>; 4]> =
        arguments.iter().map(Argument::column).collect();
    let order_matters =
        origin.is_keyed() || !call.element_shape.is_empty() || !crate::law::all_shared(&columns);
    if order_matters && output.as_ref().is_some_and(|output| !output.array.is_c_contiguous()) {
        return Err(PyValueError::new_err(
            "Supplied output array must be in C's order for vectors, keyed draws and arrays of parameters",
        ));
    }

    let mut single = Number::default();
    let out = output.as_mut().map_or(single.bytes_mut(kind), Buffer::bytes_mut);
    let (count, convention) = (shape.iter().product(), call.law.convention);
    let bytes = out.len() + columns.iter().map(|column| column.bytes.len()).sum::<usize>();
    let outcome = origin.run(count, bytes >= LEAST_BYTES_TO_DETACH, &mut |source| {
        let mut job = Job { source, count, kind, out };
        lanerng::with_default_float_modes(|| convention(variant.draw, &mut job, &columns))
    })?;
    outcome.map_err(|refused| call.explained(refused, &columns, &shape))?;
    match output {
        Some(output) => Ok(output.array.into_any()),
        None => kind.to_python(py, single.bytes(kind)),
    }
}

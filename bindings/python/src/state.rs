//! A generator that Python's threads share, under the lock that NumPy also takes.

use std::cell::UnsafeCell;

use bytemuck::cast_slice_mut;
use lanerng::{
    Backend, Distance, DynRng, Error, ForeignSeed, Init, SeedSequence, find_engine,
    find_engine_of_checkpoint,
};
use numpy::{PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyCapsule, PyList, PyTuple};

use crate::bit_generator;
use crate::bit_generator::NumPyPlace;
use crate::buffer::Buffer;
use crate::call::{self, Call, LawHandle, Origin, Task};
use crate::children::Children;
use crate::distinct;
use crate::errors::raised;
use crate::kind::Kind;
use crate::law::{Refused, Source};
use crate::lock::Lock;
use crate::shuffle::Shuffle;

/// A shuffle of fewer items is over before another thread could use the interpreter.
const LEAST_ITEMS_TO_DETACH: usize = 1024;

pub struct Contents {
    pub rng: Box<DynRng>,
    /// Only with NumPy's seeding.
    pub numpy: Option<NumPyPlace>,
    children: Children,
}

#[pyclass(frozen, module = "lanerng._native")]
pub struct State {
    contents: UnsafeCell<Contents>,
    #[pyo3(get)]
    lock: Py<Lock>,
}

// SAFETY: only the holder of `lock` touches the contents, here and in NumPy, or else the holder of the GIL, where there
// is one, while the lock is free.
unsafe impl Sync for State {}

impl State {
    fn holding(py: Python<'_>, rng: Box<DynRng>) -> PyResult<Self> {
        Self::of(py, Contents { rng, numpy: None, children: Children::default() })
    }

    fn of(py: Python<'_>, contents: Contents) -> PyResult<Self> {
        Ok(Self { contents: UnsafeCell::new(contents), lock: Py::new(py, Lock::new(py)?)? })
    }

    fn started(py: Python<'_>, engine: &str, init: Init<'_>) -> PyResult<Self> {
        let entry = find_engine(engine).map_err(|_| {
            PyValueError::new_err(format!("no engine is called {engine:?}: see lanerng.engines()"))
        })?;
        Self::holding(py, entry.boxed(init).map_err(raised)?)
    }

    /// Runs `work` under the lock, and lets other threads run meanwhile if it `is_long`.
    fn locked<T: Send>(
        &self,
        py: Python<'_>,
        is_long: bool,
        work: impl FnOnce(&mut Contents) -> T + Send,
    ) -> PyResult<T> {
        let lock = self.lock.get();
        let _held = (is_long || !lock.is_free(py)).then(|| lock.hold(py)).transpose()?;
        // SAFETY: the lock or the GIL keeps other threads out. This one cannot come back in, because `work` runs no Python code.
        let contents = unsafe { &mut *self.contents.get() };
        Ok(if is_long { py.detach(|| work(contents)) } else { work(contents) })
    }

    fn read<T: Send>(&self, py: Python<'_>, read: fn(&DynRng) -> T) -> PyResult<T> {
        self.locked(py, false, |contents| read(&contents.rng))
    }

    fn shuffle(&self, array: &Bound<'_, PyUntypedArray>, shuffle: Shuffle) -> PyResult<()> {
        let is_long = array.len() >= LEAST_ITEMS_TO_DETACH && !array.dtype().has_object();
        // SAFETY: `array` keeps its memory, and one of objects is shuffled without detaching. As with NumPy's own
        // functions, the user must not use it from another thread meanwhile.
        self.locked(array.py(), is_long, move |contents| unsafe { shuffle.run(&mut contents.rng) })
    }

    /// For a move to the start of a substream, whose children then count from 0.
    fn restart(
        &self,
        py: Python<'_>,
        go: impl FnOnce(&mut DynRng) -> Result<(), Error> + Send,
    ) -> PyResult<()> {
        self.locked(py, true, |Contents { rng, numpy, children }| {
            children.remember(rng);
            go(rng)?;
            children.start_again();
            numpy.iter_mut().for_each(NumPyPlace::rewind);
            Ok(())
        })?
        .map_err(raised)
    }
}

fn loaded(checkpoint: &[u8]) -> PyResult<Box<DynRng>> {
    find_engine_of_checkpoint(checkpoint)
        .and_then(|engine| engine.boxed(Init::Checkpoint(checkpoint)))
        .map_err(raised)
}

#[pymethods]
impl State {
    #[new]
    fn new(py: Python<'_>, engine: &str, seed: u64) -> PyResult<Self> {
        Self::started(py, engine, Init::Seed(seed))
    }

    #[staticmethod]
    fn from_material(py: Python<'_>, engine: &str, material: &[u8]) -> PyResult<Self> {
        Self::started(py, engine, Init::Sequence(&SeedSequence::new(material)))
    }

    #[staticmethod]
    fn from_words(py: Python<'_>, engine: &str, words: Vec<u64>) -> PyResult<Self> {
        Self::started(py, engine, Init::State(&words))
    }

    #[staticmethod]
    fn from_foreign(py: Python<'_>, engine: &str, seeding: &str, seed: u64) -> PyResult<Self> {
        Self::started(py, engine, Init::Foreign(ForeignSeed::named(seeding, seed).map_err(raised)?))
    }

    /// A Mersenne Twister's running table, of which `position` words are drawn.
    #[staticmethod]
    fn from_table(
        py: Python<'_>,
        engine: &str,
        words: Vec<u64>,
        position: usize,
    ) -> PyResult<Self> {
        Self::started(py, engine, Init::Table { words: &words, position })
    }

    #[staticmethod]
    fn from_checkpoint(py: Python<'_>, checkpoint: &[u8]) -> PyResult<Self> {
        Self::holding(py, loaded(checkpoint)?)
    }

    /// The checkpoint, the number of children, and their branch.
    fn saved<'py>(&self, py: Python<'py>) -> PyResult<(Bound<'py, PyBytes>, u64, u64)> {
        let (checkpoint, spawned, branch) =
            self.locked(py, false, |Contents { rng, children, .. }| {
                (rng.checkpoint(), children.spawned, children.branch)
            })?;
        Ok((PyBytes::new(py, &checkpoint), spawned, branch))
    }

    #[pyo3(signature = (checkpoint, spawned, branch, numpy = None))]
    fn restore(
        &self,
        py: Python<'_>,
        checkpoint: &[u8],
        spawned: u64,
        branch: u64,
        numpy: Option<NumPyPlace>,
    ) -> PyResult<()> {
        let mut rng = loaded(checkpoint)?;
        self.locked(py, false, |contents| {
            rng.set_backend(contents.rng.backend())?;
            contents.children.remember(&contents.rng);
            contents.children.resume(&rng, spawned, branch);
            (contents.rng, contents.numpy) = (rng, numpy);
            Ok(())
        })?
        .map_err(raised)
    }

    fn copy(&self, py: Python<'_>) -> PyResult<Self> {
        let copy = self.locked(py, false, |Contents { rng, numpy, children }| Contents {
            rng: rng.clone(),
            numpy: *numpy,
            children: children.copy(),
        })?;
        Self::of(py, copy)
    }

    fn numpy_place(&self, py: Python<'_>) -> PyResult<Option<NumPyPlace>> {
        self.locked(py, false, |contents| contents.numpy)
    }

    fn set_numpy_place(&self, py: Python<'_>, place: NumPyPlace) -> PyResult<()> {
        self.locked(py, false, |contents| contents.numpy = Some(place))
    }

    /// A Mersenne Twister's last words, oldest first and not tempered.
    fn table(&self, py: Python<'_>) -> PyResult<Vec<u64>> {
        let mut words = vec![0; 624];
        let length = self.locked(py, false, |contents| contents.rng.table(&mut words))?;
        words.truncate(length.map_err(raised)?);
        Ok(words)
    }

    /// Points the `bitgen_t` in a NumPy bit generator's capsule at this state, which must outlive it.
    fn serve(&self, capsule: &Bound<'_, PyCapsule>) -> PyResult<()> {
        bit_generator::connect(capsule, self.contents.get())
    }

    fn engine(&self, py: Python<'_>) -> PyResult<&'static str> {
        self.read(py, |rng| rng.info().name())
    }

    fn backend(&self, py: Python<'_>) -> PyResult<&'static str> {
        self.read(py, |rng| rng.backend().name())
    }

    fn set_backend(&self, py: Python<'_>, name: &str) -> PyResult<()> {
        let backend: Backend = name.parse().map_err(raised)?;
        self.locked(py, false, |contents| contents.rng.set_backend(backend))?.map_err(raised)
    }

    /// The stream and the substream.
    fn place(&self, py: Python<'_>) -> PyResult<(u64, u64)> {
        self.read(py, |rng| (rng.stream(), rng.substream()))
    }

    fn seek(&self, py: Python<'_>, stream: u64, substream: u64) -> PyResult<()> {
        self.restart(py, |rng| rng.seek(stream, substream))
    }

    fn next_substream(&self, py: Python<'_>) -> PyResult<()> {
        self.restart(py, DynRng::next_substream)
    }

    fn rewind_substream(&self, py: Python<'_>) -> PyResult<()> {
        self.restart(py, |rng| {
            rng.rewind_substream();
            Ok(())
        })
    }

    /// `digits` are in base 2^64, the lowest first.
    fn skip(&self, py: Python<'_>, digits: Vec<u64>) -> PyResult<()> {
        let words = Distance::from_limbs(&digits).map_err(raised)?;
        self.locked(py, true, |Contents { rng, numpy, .. }| {
            rng.skip(words).map(|()| numpy.iter_mut().for_each(|place| place.half = None))
        })?
        .map_err(raised)
    }

    /// Moves ahead by whole streams, and keeps the substream and the position in it.
    fn skip_streams(&self, py: Python<'_>, streams: u64) -> PyResult<()> {
        self.locked(py, true, |Contents { rng, children, .. }| {
            let mut start = rng.clone();
            start.rewind_substream();
            let is_at_start = start.draws_alike(&**rng);
            children.remember(rng);
            if is_at_start && streams == 0 {
                return Ok(());
            } else if is_at_start {
                let stream = rng.stream().checked_add(streams).ok_or(Error::NoSuchStream)?;
                rng.seek(stream, rng.substream())?;
                children.resume(rng, 0, 0);
            } else {
                rng.skip_streams(streams, 0)?;
                children.branch_off(rng.clone());
            }
            Ok(())
        })?
        .map_err(raised)
    }

    /// Gives the generator children that depend on its position.
    fn branch_off(&self, py: Python<'_>) -> PyResult<()> {
        self.locked(py, false, |Contents { rng, children, .. }| {
            children.remember(rng);
            children.branch_off(rng.clone());
        })
    }

    fn is_antithetic(&self, py: Python<'_>) -> PyResult<bool> {
        self.read(py, DynRng::is_antithetic)
    }

    fn set_antithetic(&self, py: Python<'_>, antithetic: bool) -> PyResult<()> {
        self.locked(py, false, |Contents { rng, numpy, .. }| {
            if let Some(place) = numpy.as_mut().filter(|_| antithetic != rng.is_antithetic()) {
                place.half = place.half.map(|half| !half);
            }
            rng.set_antithetic(antithetic);
        })
    }

    /// The last child, which `next_child` never makes.
    fn last_child(&self, py: Python<'_>) -> PyResult<Self> {
        let child = self.locked(py, false, |contents| contents.children.last(&contents.rng))?;
        Self::holding(py, child)
    }

    fn next_child(&self, py: Python<'_>) -> PyResult<Self> {
        let child = self.locked(py, false, |contents| contents.children.next(&contents.rng))?;
        Self::holding(py, child.ok_or_else(|| PyValueError::new_err("no child is left"))?)
    }

    fn split(&self, py: Python<'_>) -> PyResult<Self> {
        Self::holding(py, self.locked(py, false, |contents| contents.rng.split())?)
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
        let call = Call { law, parameters, size, dtype, out, element_shape: components.as_slice() };
        call::draw(call, &mut (self, parameters.py()))
    }

    fn random_bytes<'py>(&self, py: Python<'py>, length: usize) -> PyResult<Bound<'py, PyBytes>> {
        PyBytes::new_with(py, length, |out| {
            self.locked(py, length / 8 >= LEAST_ITEMS_TO_DETACH, |contents| contents.rng.fill(out))
        })
    }

    /// Shuffles the slices of an array along `axis`.
    fn shuffle_slices(&self, array: &Bound<'_, PyUntypedArray>, axis: usize) -> PyResult<()> {
        self.shuffle(array, Shuffle::of_elements(array)?.in_slices(axis)?)
    }

    /// Shuffles each line of an array along `axis` in turn, or without one all its elements.
    fn shuffle_lines(
        &self,
        array: &Bound<'_, PyUntypedArray>,
        axis: Option<usize>,
    ) -> PyResult<()> {
        let all = Shuffle::of_elements(array)?;
        self.shuffle(array, if let Some(axis) = axis { all.in_lines(axis)? } else { all })
    }

    fn shuffle_list(&self, list: &Bound<'_, PyList>) -> PyResult<()> {
        let mut items: Vec<Py<PyAny>> = list.iter().map(Bound::unbind).collect();
        self.locked(list.py(), false, |contents| contents.rng.shuffle(&mut items))?;
        items.into_iter().enumerate().try_for_each(|(index, item)| list.set_item(index, item))
    }

    /// Fills an array of `int64` with different integers below `population`.
    fn sample_distinct(&self, population: u64, out: &Bound<'_, PyUntypedArray>) -> PyResult<()> {
        let mut buffer = Buffer::output(out, Kind::I64)?;
        let sample = cast_slice_mut::<u8, u64>(buffer.bytes_mut());
        self.locked(out.py(), sample.len() >= LEAST_ITEMS_TO_DETACH, |contents| {
            distinct::sample(&mut contents.rng, population, sample)
        })?
        .map_err(raised)
    }
}

impl<'py> Origin<'py> for (&State, Python<'py>) {
    fn shape(&self) -> Option<&[usize]> {
        None
    }

    fn is_keyed(&self) -> bool {
        false
    }

    fn run(&self, _: usize, is_long: bool, task: Task<'_>) -> PyResult<Result<(), Refused>> {
        self.0.locked(self.1, is_long, |contents| task(Source::Stream(&mut contents.rng)))
    }
}

//! Shuffles of NumPy's arrays in place, whatever their type and their strides.

use lanerng::DynRng;
use numpy::npyffi::{self, NPY_ARRAY_WRITEABLE};
use numpy::{PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use smallvec::SmallVec;

#[derive(Clone, Copy)]
struct Axis {
    length: usize,
    stride: isize,
}

type Axes = SmallVec<[Axis; 4]>;

/// What is to be shuffled in an array, which must outlive it. Its axes are divided among three lists.
pub struct Shuffle {
    start: *mut u8,
    /// Each index of these has a shuffle of its own.
    lines: Axes,
    /// Their indices, in C's order, number the items.
    shuffled: Axes,
    /// With `bytes` at each of their indices, they span one item.
    within: Axes,
    bytes: usize,
}

// SAFETY: it is only an address, and the thread that made it waits while another has it.
unsafe impl Send for Shuffle {}

impl Shuffle {
    /// Of all elements as one sequence.
    pub fn of_elements(array: &Bound<'_, PyUntypedArray>) -> PyResult<Self> {
        // SAFETY: the pointer is that of a live array.
        let fields = unsafe { &*npyffi::_PyArray_GET_ITEM_DATA(array.as_array_ptr()) };
        if fields.flags & NPY_ARRAY_WRITEABLE == 0 {
            return Err(PyValueError::new_err("the array is read-only"));
        }
        let axes = array
            .shape()
            .iter()
            .zip(array.strides())
            .map(|(&length, &stride)| Axis { length, stride });
        let (lines, within, bytes) = (Axes::new(), Axes::new(), array.dtype().itemsize());
        Ok(Self { start: fields.data.cast(), lines, shuffled: axes.collect(), within, bytes })
    }

    /// Keeps only `axis` to shuffle, and returns the others.
    fn choose(&mut self, axis: usize) -> PyResult<Axes> {
        let chosen = *self
            .shuffled
            .get(axis)
            .ok_or_else(|| PyValueError::new_err("there is no such axis"))?;
        self.shuffled.remove(axis);
        Ok(std::mem::replace(&mut self.shuffled, Axes::from_slice(&[chosen])))
    }

    /// Of each line along `axis` in turn.
    pub fn in_lines(mut self, axis: usize) -> PyResult<Self> {
        self.lines = self.choose(axis)?;
        Ok(self)
    }

    /// Of the slices along `axis`.
    pub fn in_slices(mut self, axis: usize) -> PyResult<Self> {
        self.within = self.choose(axis)?;
        self.within.sort_by_key(|axis| std::cmp::Reverse(axis.stride.unsigned_abs()));
        while let Some(axis) = self.within.last().filter(|axis| axis.stride == self.bytes as isize)
        {
            self.bytes *= axis.length;
            self.within.pop();
        }
        Ok(self)
    }

    /// # Safety
    ///
    /// The array still lives, and nothing else uses it. If it holds objects, this thread is attached to the interpreter.
    pub unsafe fn run(mut self, rng: &mut DynRng) {
        while let [.., outer, inner] = self.shuffled[..]
            && outer.stride == inner.stride * inner.length as isize
        {
            self.shuffled.truncate(self.shuffled.len() - 2);
            self.shuffled.push(Axis { length: outer.length * inner.length, ..inner });
        }
        // SAFETY: in every arm the addresses are those of elements, which have that many bytes.
        unsafe {
            match (&self.shuffled[..], self.within.is_empty(), self.bytes) {
                (&[axis], true, 1) => self.swap_along::<1>(axis, rng),
                (&[axis], true, 2) => self.swap_along::<2>(axis, rng),
                (&[axis], true, 4) => self.swap_along::<4>(axis, rng),
                (&[axis], true, 8) => self.swap_along::<8>(axis, rng),
                (&[axis], true, 16) => self.swap_along::<16>(axis, rng),
                _ => self.swap_items(rng),
            }
        }
    }

    /// # Safety
    ///
    /// As for `run`, and an item has `N` bytes.
    unsafe fn swap_along<const N: usize>(&self, Axis { length, stride }: Axis, rng: &mut DynRng) {
        for_each_index(&self.lines, self.start, &mut |line| {
            let item = move |index: usize| line.wrapping_offset(index as isize * stride);
            // SAFETY: both are items of the line.
            rng.shuffle_with(length, move |a, b| unsafe { swap::<N>(item(a), item(b)) });
        });
    }

    /// # Safety
    ///
    /// As for `run`.
    unsafe fn swap_items(&self, rng: &mut DynRng) {
        let (count, bytes) = (self.shuffled.iter().map(|axis| axis.length).product(), self.bytes);
        for_each_index(&self.lines, self.start, &mut |line| {
            rng.shuffle_with(count, |a, b| {
                let (first, second) = (offset_of(&self.shuffled, a), offset_of(&self.shuffled, b));
                for_each_index(&self.within, line.wrapping_offset(first), &mut |part| {
                    // SAFETY: they are the same part of two items.
                    unsafe { swap_bytes(part, part.wrapping_offset(second - first), bytes) };
                });
            });
        });
    }
}

/// Of item number `index`, in C's order.
fn offset_of(axes: &[Axis], mut index: usize) -> isize {
    let Some((first, others)) = axes.split_first() else { return 0 };
    let mut offset = 0;
    for axis in others.iter().rev() {
        offset += (index % axis.length) as isize * axis.stride;
        index /= axis.length;
    }
    offset + index as isize * first.stride
}

/// Visits the addresses in C's order.
#[inline(always)]
fn for_each_index(axes: &[Axis], start: *mut u8, visit: &mut impl FnMut(*mut u8)) {
    let (inner, outer) = axes.split_last().unwrap_or((&Axis { length: 1, stride: 0 }, &[]));
    for row in 0..outer.iter().map(|axis| axis.length).product() {
        let row = start.wrapping_offset(offset_of(outer, row));
        (0..inner.length)
            .for_each(|index| visit(row.wrapping_offset(index as isize * inner.stride)));
    }
}

/// # Safety
///
/// Both have `N` bytes to read and write. They may overlap, as strides can make them.
#[inline(always)]
unsafe fn swap<const N: usize>(first: *mut u8, second: *mut u8) {
    // SAFETY: arrays of bytes need no alignment.
    unsafe { std::ptr::swap(first.cast::<[u8; N]>(), second.cast()) }
}

/// # Safety
///
/// As for [`swap`], with `bytes`.
#[inline(always)]
unsafe fn swap_bytes(first: *mut u8, second: *mut u8, bytes: usize) {
    if bytes == 8 {
        // SAFETY: they have that many. It is the usual element, of a column.
        return unsafe { swap::<8>(first, second) };
    }
    let mut done = 0;
    macro_rules! in_pieces_of {
        ($($size:literal),*) => {$(
            while bytes - done >= $size {
                // SAFETY: the piece lies within both.
                unsafe { swap::<$size>(first.add(done), second.add(done)) };
                done += $size;
            }
        )*};
    }
    in_pieces_of!(32, 8, 4, 1);
}

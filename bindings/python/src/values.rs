//! The values of one parameter, for every element of a call.

use bytemuck::{Pod, cast_slice, cast_slice_mut};
use lanerng::Error;
use lanerng::keyed::Parameter;
use smallvec::SmallVec;

use crate::kind::Kind;

#[derive(Clone, Copy)]
pub struct ParameterValues<'a> {
    pub kind: Kind,
    pub bytes: &'a [u8],
    /// The values that one element takes: 1, unless the parameter is a vector or a matrix.
    pub row_length: usize,
    /// Whether one row serves all elements.
    pub is_shared: bool,
}

impl<'a> ParameterValues<'a> {
    /// The row of each element.
    pub fn rows<T: Pod + Sync>(self) -> impl Fn(usize) -> &'a [T] + Sync {
        let (values, step) = (cast_slice::<u8, T>(self.bytes), self.step());
        move |element| &values[element * step..][..self.row_length]
    }

    pub fn parameter<T: Pod>(self) -> Parameter<'a, T> {
        let values = cast_slice(self.bytes);
        if self.is_shared { Parameter::Constant(values[0]) } else { Parameter::Each(values) }
    }

    pub fn bytes_of(self, element: usize) -> &'a [u8] {
        &self.bytes[element * self.step() * self.kind.size()..][..self.kind.size()]
    }

    fn step(self) -> usize {
        if self.is_shared { 0 } else { self.row_length }
    }
}

/// A copy of a column of floats, for a convention to change.
pub struct OwnedColumn {
    layout: ParameterValues<'static>,
    /// Words, for their alignment.
    words: Vec<u64>,
    length: usize,
}

impl OwnedColumn {
    pub fn copy_of(column: ParameterValues<'_>) -> Result<Self, Error> {
        let length = column.bytes.len();
        let layout = ParameterValues { bytes: &[], ..column };
        let mut copy = Self { layout, words: zeros(length.div_ceil(8))?, length };
        copy.values_mut().copy_from_slice(column.bytes);
        Ok(copy)
    }

    /// With a value for each of `count` elements.
    pub fn unshared(column: ParameterValues<'_>, count: usize) -> Result<Self, Error> {
        let length = count * column.kind.size();
        let layout = ParameterValues { bytes: &[], is_shared: false, ..column };
        let mut copy = Self { layout, words: zeros(length.div_ceil(8))?, length };
        for (element, value) in copy.values_mut().chunks_exact_mut(column.kind.size()).enumerate() {
            value.copy_from_slice(column.bytes_of(element));
        }
        Ok(copy)
    }

    pub fn values_mut<T: Pod>(&mut self) -> &mut [T] {
        cast_slice_mut(&mut cast_slice_mut::<u64, u8>(&mut self.words)[..self.length])
    }

    pub fn column(&self) -> ParameterValues<'_> {
        ParameterValues { bytes: &cast_slice(&self.words)[..self.length], ..self.layout }
    }
}

/// `map` of each value, in one pass. As with [`zeros`], a lack of memory is an error.
pub fn mapped<T: Copy>(values: &[T], map: impl Fn(T) -> T) -> Result<SmallVec<[T; 1]>, Error> {
    if let &[only] = values {
        return Ok([map(only)].into());
    }
    let mut results = Vec::new();
    results.try_reserve_exact(values.len()).map_err(|_| Error::OutOfMemory)?;
    results.extend(values.iter().map(|&value| map(value)));
    Ok(results.into())
}

/// Room whose size the user chose, so that a lack of it must not end the process.
pub fn zeros<T: Clone + Default>(length: usize) -> Result<Vec<T>, Error> {
    let mut room = Vec::new();
    room.try_reserve_exact(length).map_err(|_| Error::OutOfMemory)?;
    room.resize(length, T::default());
    Ok(room)
}

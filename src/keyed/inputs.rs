//! What a batch reads for each element: its id and its parameters.

use core::ops::{Index, Range, RangeFull};

use bytemuck::{Pod, cast_slice};

use crate::sampling::columns::{Column, GROUP};
use crate::simd::Word;

/// The ids of a batch. They may come in any order, and one that comes twice gets the same words twice.
#[derive(Clone, Copy, Debug)]
pub enum Ids<'a> {
    /// `first`, `first + 1` and so on. The last must not be above 2^64 - 1.
    Range {
        /// The first id.
        first: u64,
        /// The number of ids.
        count: usize,
    },
    /// A list of 32-bit ids.
    Narrow(&'a [u32]),
    /// A list of 64-bit ids.
    Wide(&'a [u64]),
}

/// A parameter of a batch. A number, a slice, an array or a vector becomes one by itself.
#[derive(Clone, Copy, Debug)]
pub enum Parameter<'a, T> {
    /// The same for every id.
    Constant(T),
    /// Exactly one value for each id.
    Each(&'a [T]),
    /// Id number `i` takes `values[i * stride]`.
    Strided {
        /// At least as far as the last id's.
        values: &'a [T],
        /// The distance between the values of two neighbours.
        stride: usize,
    },
}

impl From<Range<u64>> for Ids<'_> {
    fn from(ids: Range<u64>) -> Self {
        // No output is long enough for a count that does not fit.
        let count = usize::try_from(ids.end.saturating_sub(ids.start)).unwrap_or(usize::MAX);
        Self::Range { first: ids.start, count }
    }
}

macro_rules! from_constants {
    ($($type:ty),*) => {$(
        impl From<$type> for Parameter<'_, $type> {
            fn from(value: $type) -> Self {
                Self::Constant(value)
            }
        }
    )*};
}
from_constants!(f64, f32, u64, u32, i64, i32);

/// From a slice, an array or a vector. The bound needs no name for the vector, which a build without `alloc` lacks.
impl<'a, T, List: Index<RangeFull, Output = [T]> + ?Sized> From<&'a List> for Parameter<'a, T> {
    fn from(list: &'a List) -> Self {
        Self::Each(&list[..])
    }
}

/// From a slice, an array or a vector of `u32` or `u64`.
impl<'a, T: Id + 'a, List: Index<RangeFull, Output = [T]> + ?Sized> From<&'a List> for Ids<'a> {
    fn from(list: &'a List) -> Self {
        T::listed(&list[..])
    }
}

pub trait Id: Sized {
    fn listed(list: &[Self]) -> Ids<'_>;
}

impl Id for u32 {
    fn listed(list: &[u32]) -> Ids<'_> {
        Ids::Narrow(list)
    }
}

impl Id for u64 {
    fn listed(list: &[u64]) -> Ids<'_> {
        Ids::Wide(list)
    }
}

/// Writes the front of `list` to as many places of `column` as it reaches.
#[inline(always)]
fn load_list<T: Copy + Into<W>, W: Word>(list: &[T], column: &mut Column<W>) {
    match list.first_chunk::<GROUP>() {
        // A known length makes it a few vector moves.
        Some(whole) => {
            column.0.iter_mut().zip(whole).for_each(|(target, &item)| *target = item.into())
        }
        None => load_strided(list, 1, list.len(), column),
    }
}

#[inline(never)]
fn load_strided<T: Copy + Into<W>, W: Word>(
    list: &[T],
    stride: usize,
    count: usize,
    column: &mut Column<W>,
) {
    for (index, target) in column.0[..count].iter_mut().enumerate() {
        *target = list[index * stride].into();
    }
}

impl Ids<'_> {
    pub(crate) fn count(self) -> usize {
        match self {
            Self::Range { count, .. } => count,
            Self::Narrow(list) => list.len(),
            Self::Wide(list) => list.len(),
        }
    }

    pub(super) fn wrap(self) -> bool {
        matches!(self, Self::Range { first, count: count @ 1.. } if first.checked_add(count as u64 - 1).is_none())
    }

    #[inline(always)]
    pub(super) fn get(self, index: usize) -> u64 {
        match self {
            Self::Range { first, .. } => first + index as u64,
            Self::Narrow(list) => list[index].into(),
            Self::Wide(list) => list[index],
        }
    }

    /// Writes the low and the high halves of the group that starts at number `start`, to columns that were zeros before
    /// the first group.
    #[inline(always)]
    pub(super) fn load_halves(self, start: usize, [low, high]: &mut [Column<u32>; 2]) {
        if let Self::Narrow(list) = self {
            return load_list(&list[start..], low);
        }
        if let Self::Range { first, .. } = self {
            let first = first + start as u64;
            for at in 0..GROUP {
                low.0[at] = (first as u32).wrapping_add(at as u32);
                high.0[at] = ((first >> 32) as u32).wrapping_add((low.0[at] < first as u32).into());
            }
            return;
        }
        let mut ids = Column::ZEROS;
        self.load(start, &mut ids);
        for at in 0..GROUP {
            (low.0[at], high.0[at]) = (ids.0[at] as u32, (ids.0[at] >> 32) as u32);
        }
    }

    /// Writes the group that starts at number `start`.
    #[inline(always)]
    pub(super) fn load(self, start: usize, ids: &mut Column<u64>) {
        match self {
            Self::Range { first, .. } => {
                for at in 0..GROUP {
                    ids.0[at] = (first + start as u64).wrapping_add(at as u64);
                }
            }
            Self::Narrow(list) => load_list(&list[start..], ids),
            Self::Wide(list) => load_list(&list[start..], ids),
        }
    }
}

impl<'a, T: Pod> Parameter<'a, T> {
    /// The same parameter as the bits of its values, which are as wide as `W`.
    #[inline(always)]
    pub(crate) fn bits<W: Word>(self) -> Parameter<'a, W> {
        match self {
            Self::Constant(value) => Parameter::Constant(bytemuck::cast(value)),
            Self::Each(values) => Parameter::Each(cast_slice(values)),
            Self::Strided { values, stride } => {
                Parameter::Strided { values: cast_slice(values), stride }
            }
        }
    }
}

impl<W: Word> Parameter<'_, W> {
    pub(super) fn is_constant(self) -> bool {
        matches!(self, Self::Constant(_))
    }

    /// Whether it has the values of `count` ids.
    pub(super) fn suits(self, count: usize) -> bool {
        match self {
            Self::Constant(_) => true,
            Self::Each(values) => values.len() == count,
            Self::Strided { values, stride } => {
                count == 0
                    || (count - 1).checked_mul(stride).is_some_and(|last| last < values.len())
            }
        }
    }

    #[inline(always)]
    pub(super) fn get(self, index: usize) -> W {
        match self {
            Self::Constant(value) => value,
            Self::Each(values) => values[index],
            Self::Strided { values, stride } => values[index * stride],
        }
    }

    /// Writes the values of the ids with these numbers, and perhaps of some that follow.
    #[inline(always)]
    pub(super) fn load(self, group: Range<usize>, column: &mut Column<W>) {
        match self {
            Self::Constant(value) => column.0 = [value; GROUP],
            Self::Each(values) => match values[group.start..].first_chunk() {
                Some(whole) => column.0 = *whole,
                None => load_strided::<W, W>(&values[group.start..], 1, group.len(), column),
            },
            Self::Strided { values, stride } => {
                load_strided::<W, W>(&values[group.start * stride..], stride, group.len(), column)
            }
        }
    }
}

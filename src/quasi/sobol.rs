//! A Sobol' sequence: its constructors, and the checks of a request for points.

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec};

use bytemuck::cast_slice_mut;

use super::cells::Place;
use super::directions::Directions;
use super::table::Layout;
use super::walk::Walk;
use crate::dist::Precision;
use crate::simd::environment::protected;
use crate::{Cpu, Error, Key};

/// The 2^32 points of a Sobol' sequence, in Gray-code order from point 0. `Table` is the memory that holds it.
///
/// The scramble is Matoušek's linear one with a digital shift. That of coordinate `j` comes from element `j` of the key, and
/// so does not depend on the dimension. Blocks of one sequence are not independent: a replicate is a child of the key.
#[derive(Clone)]
pub struct Sobol<Table> {
    pub(crate) layout: Layout,
    pub(crate) table: Table,
    pub(crate) cpu: Cpu,
}

impl Sobol<()> {
    /// The number of points.
    pub const POINTS: u64 = 1 << 32;
    /// The largest dimension.
    pub const MAX_DIMENSION: usize = 21_201;

    /// The words of memory that `new_in` and `plain_in` can use, or 0 for a dimension that they refuse. They take as few as
    /// `33 * dimension`, with which a low dimension is slower and has the same values.
    pub const fn words(dimension: usize) -> usize {
        match dimension {
            1..=Self::MAX_DIMENSION => Layout::best(dimension, true).words(),
            _ => 0,
        }
    }

    pub(crate) fn check_range(first: u64, count: usize) -> Result<(), Error> {
        let end = first.checked_add(count as u64).filter(|&end| end <= Self::POINTS);
        end.map(drop).ok_or(Error::PastLastPoint)
    }
}

#[cfg(feature = "alloc")]
impl Sobol<Box<[u32]>> {
    /// Scrambled points in 1 to 21,201 dimensions.
    #[inline]
    pub fn new(dimension: usize, key: Key) -> Result<Self, Error> {
        Self::boxed(dimension, Some(key))
    }

    /// Points without a scramble. Their uniforms are SciPy's, and point 0 is all zeros.
    #[inline]
    pub fn plain(dimension: usize) -> Result<Self, Error> {
        Self::boxed(dimension, None)
    }

    fn boxed(dimension: usize, key: Option<Key>) -> Result<Self, Error> {
        let mut table = vec![0; Sobol::words(dimension)].into_boxed_slice();
        let Sobol { layout, cpu, .. } = Sobol::build(Directions::ALL, dimension, key, &mut table)?;
        Ok(Self { layout, table, cpu })
    }
}

impl<'a> Sobol<&'a [u32]> {
    /// Scrambled points, in the caller's memory: see [`words`](Sobol::words).
    pub fn new_in(
        directions: Directions,
        dimension: usize,
        key: Key,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        Self::build(directions, dimension, Some(key), memory)
    }

    /// Points without a scramble, in the caller's memory.
    pub fn plain_in(
        directions: Directions,
        dimension: usize,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        Self::build(directions, dimension, None, memory)
    }

    pub(crate) fn build(
        directions: Directions,
        dimension: usize,
        key: Option<Key>,
        memory: &'a mut [u32],
    ) -> Result<Self, Error> {
        directions.check(dimension)?;
        let layout = Layout::best(dimension, key.is_some()).within(memory.len())?;
        let (table, cpu) = (&mut memory[..layout.words()], Cpu::best());
        layout.build(directions, key, cpu, table);
        Ok(Self { layout, table, cpu })
    }
}

impl<Table: AsRef<[u32]>> Sobol<Table> {
    /// The coordinates of a point.
    pub fn dimension(&self) -> usize {
        self.layout.dimension
    }

    /// The same points from another instruction set.
    #[must_use]
    pub fn on(self, cpu: Cpu) -> Self {
        Self { cpu, ..self }
    }

    /// Fills `out` with whole points, from number `first` on. A scrambled coordinate is the middle of its cell, which has 32
    /// bits, or 23 in `f32`, and so is never 0 or 1. A plain one is the start of its cell, which has 24 bits in `f32`.
    pub fn uniform<R: Precision>(&self, first: u64, out: &mut [R]) -> Result<(), Error> {
        let place = if self.layout.is_scrambled { Place::Middle } else { Place::Start };
        self.write(place, false, first, out)
    }

    /// The standard normal quantiles of the middles of those cells. They are finite, and rise with the coordinate.
    pub fn normal<R: Precision>(&self, first: u64, out: &mut [R]) -> Result<(), Error> {
        self.write(Place::Middle, true, first, out)
    }

    #[inline(always)]
    fn write<R: Precision>(
        &self,
        place: Place,
        to_normals: bool,
        first: u64,
        out: &mut [R],
    ) -> Result<(), Error> {
        if !out.len().is_multiple_of(self.dimension()) {
            return Err(Error::MismatchedLengths);
        }
        Sobol::check_range(first, out.len() / self.dimension())?;
        let walk = Walk {
            layout: self.layout,
            table: self.table.as_ref(),
            cpu: self.cpu,
            place,
            to_normals,
        };
        if size_of::<R>() == size_of::<f64>() {
            write_f64(&walk, first as u32, cast_slice_mut(out));
        } else {
            write_f32(&walk, first as u32, cast_slice_mut(out));
        }
        Ok(())
    }
}

impl<Table> core::fmt::Debug for Sobol<Table> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let Layout { dimension, is_scrambled, .. } = &self.layout;
        f.debug_struct("Sobol")
            .field("dimension", dimension)
            .field("is_scrambled", is_scrambled)
            .finish_non_exhaustive()
    }
}

// Not generic, so that the kernels are compiled once, in this crate.
#[inline(never)]
fn write_f64(walk: &Walk<'_>, first: u32, out: &mut [f64]) {
    protected(true, || walk.write(first, out));
}

#[inline(never)]
fn write_f32(walk: &Walk<'_>, first: u32, out: &mut [f32]) {
    protected(true, || walk.write(first, out));
}

//! The functions through which NumPy, Cython and Numba draw from a bit generator.

use std::ffi::c_void;

use lanerng::DynRng;
use numpy::npyffi::bitgen_t;
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use crate::state::Contents;

/// What NumPy's own bit generators hold besides the engine. With it, NumPy's calls take the words as they do there.
#[derive(Clone, Copy, FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
pub struct NumPyPlace {
    /// The high half of a 64-bit word, which waits for the next 32-bit draw while other draws pass it by.
    pub half: Option<u32>,
    /// Only for `mt19937`, whose jump in NumPy depends on where its tables begin.
    table: Option<TablePlace>,
}

#[derive(Clone, Copy, FromPyObject, IntoPyObject)]
#[pyo3(from_item_all)]
struct TablePlace {
    /// The words drawn since the start of the first table.
    drawn: u64,
    /// The first word of that table, whose low bits the recurrence does not fix.
    first_word: u32,
}

impl NumPyPlace {
    /// As after seeding.
    pub fn rewind(&mut self) {
        self.half = None;
        self.table = self.table.map(|_| TablePlace { drawn: 623, first_word: 1 << 31 });
    }
}

/// The generator, and NumPy's place in it while it follows NumPy.
struct Words<'a>(&'a mut DynRng, Option<&'a mut NumPyPlace>);

impl Words<'_> {
    /// Counts `words` of a Mersenne Twister that follows NumPy, and says whether it is one.
    #[inline]
    fn count_in_table(&mut self, words: u64) -> bool {
        let table = self.1.as_mut().and_then(|place| place.table.as_mut());
        table.map(|table| table.drawn = table.drawn.wrapping_add(words)).is_some()
    }

    fn next_u64(mut self) -> u64 {
        let is_high_word_first = self.count_in_table(2);
        let word = self.0.next_u64();
        if is_high_word_first { word.rotate_left(32) } else { word }
    }

    fn next_u32(mut self) -> u32 {
        self.count_in_table(1);
        let Self(rng, Some(NumPyPlace { half, table: None })) = self else {
            return self.0.next_u32();
        };
        half.take().unwrap_or_else(|| {
            let word = rng.next_u64();
            *half = Some((word >> 32) as u32);
            word as u32
        })
    }

    fn next_f64(mut self) -> f64 {
        self.count_in_table(2);
        self.0.next_f64()
    }

    fn next_native(mut self) -> u64 {
        self.count_in_table(1);
        self.0.next_native()
    }
}

impl<'a> From<&'a mut Contents> for Words<'a> {
    #[inline]
    fn from(Contents { rng, numpy, .. }: &'a mut Contents) -> Self {
        // NumPy has no numbered streams, so there is nothing to follow in the others.
        let place = numpy.as_mut().filter(|_| (rng.stream(), rng.substream()) == (0, 0));
        Self(&mut **rng, place)
    }
}

macro_rules! callback {
    ($draw:ident -> $value:ty) => {{
        unsafe extern "C" fn callback(state: *mut c_void) -> $value {
            // SAFETY: it is reached only through the `bitgen_t` that `connect` wrote. The bit generator keeps the
            // contents alive, and the caller holds its lock, as NumPy's interface demands.
            Words::from(unsafe { &mut *state.cast::<Contents>() }).$draw()
        }
        callback
    }};
}

pub fn connect(capsule: &Bound<'_, PyCapsule>, contents: *mut Contents) -> PyResult<()> {
    let interface = capsule.pointer_checked(Some(c"BitGenerator"))?.cast::<bitgen_t>();
    let functions = bitgen_t {
        state: contents.cast(),
        next_uint64: callback!(next_u64 -> u64),
        next_uint32: callback!(next_u32 -> u32),
        next_double: callback!(next_f64 -> f64),
        next_raw: callback!(next_native -> u64),
    };
    // SAFETY: a capsule of that name points to a `bitgen_t`, which NumPy leaves for a subclass to fill in.
    unsafe { interface.write(functions) };
    Ok(())
}

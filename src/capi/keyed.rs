//! Keys, batches, and what every distribution's keyed functions do.

use core::ffi::{c_char, c_void};
use core::sync::atomic::{AtomicU8, Ordering};

use bytemuck::Pod;

use super::choices::weighted;
use super::pointers::{Input, Output, Text, Untyped, checked};
use super::strided::{Addresses, Strided, addresses, apart_from, parameters, traced};
use super::{lanerng_status, status};
use crate::dist::AliasEntry;
use crate::keyed::{Batch, Ids, Raw, Recipe, pair_id};
use crate::simd::Word;
use crate::{Backend, Cpu, Error, Key};

/// The largest `width` of a batch.
pub const LANERNG_MAX_WIDTH: u32 = 65536;
const _: () = assert!(LANERNG_MAX_WIDTH as usize == crate::keyed::MAX_WIDTH);

/// Ids under a key, for the `lanerng_keyed_*` functions. Each id draws what a fresh `philox4x32-10` generator would
/// draw by single calls, from the state `words[0], words[1], 0, words[2], id low, id high`. A batch holds no position,
/// so give each step and each purpose a child key. Any number of threads may use one batch.
///
/// Each parameter of those functions is a pointer and a stride in elements. Id number i takes
/// `parameter[i * stride]`, so a stride of 0 is a constant. `out` has `count * width` places.
#[repr(C)]
pub struct lanerng_batch {
    pub key: Key,
    /// The values for each id, from 1 to `LANERNG_MAX_WIDTH`. They go to `out[i * width + j]`.
    pub width: u32,
    /// If `ids` is null, the ids are `first`, `first + 1` and so on. The last must not be above 2^64 - 1.
    pub first: u64,
    pub ids: *const c_void,
    /// 4 or 8: `ids` points to unsigned integers of that many bytes.
    pub id_size: usize,
    /// The number of ids.
    pub count: usize,
}

/// The key of a seed: its low half, its high half, and 0.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_key_new(seed: u64) -> Key {
    Key::new(seed)
}

/// The key for step, purpose or replica number `n`. It has no relation to the values of id `n`.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_key_child(key: Key, n: u64) -> Key {
    key.child(n)
}

/// One id for the pair of particles `a` and `b`, in either order: the smaller, plus 2^32 times the larger.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_pair_id(a: u32, b: u32) -> u64 {
    pair_id(a, b)
}

/// The place in `Backend::ALL` of the backend that has been set, or else a number past its end.
static BACKEND: AtomicU8 = AtomicU8::new(u8::MAX);

pub(super) fn cpu() -> Cpu {
    let chosen = Backend::ALL.get(usize::from(BACKEND.load(Ordering::Relaxed)));
    chosen.and_then(|&backend| Cpu::new(backend).ok()).unwrap_or_else(Cpu::best)
}

/// The instruction set of keyed draws, as `lanerng_backend` names it. It starts as the CPU's widest.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_backend() -> *const c_char {
    cpu().backend().c_name().as_ptr()
}

/// Sets the instruction set of keyed draws, Sobol' points and `lanerng_normal_quantiles`, by name, for the whole process.
/// No value changes.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_set_backend(backend: Text) -> lanerng_status {
    status(|| {
        let backend = Cpu::new(backend.name()?.parse()?)?.backend();
        let place = Backend::ALL.iter().take_while(|&&other| other != backend).count();
        BACKEND.store(place as u8, Ordering::Relaxed);
        Ok(())
    })
}

impl lanerng_batch {
    /// # Safety
    ///
    /// `ids` is null, or points to `count` values of type `T`.
    unsafe fn listed<T>(&self) -> Result<&[T], Error> {
        let ids = checked(self.ids.cast::<T>(), self.count)?;
        // SAFETY: `checked` has found an aligned array of a possible size, and the caller promises its values.
        Ok(unsafe { core::slice::from_raw_parts(ids, self.count) })
    }

    pub(super) fn checked(&self, threads: usize) -> Result<Batch<'_>, Error> {
        let ids = match self.id_size {
            _ if self.ids.is_null() => Ids::Range { first: self.first, count: self.count },
            // SAFETY: a batch comes only from C, which promises `count` ids of `id_size` bytes.
            4 => Ids::Narrow(unsafe { self.listed() }?),
            // SAFETY: as above.
            8 => Ids::Wide(unsafe { self.listed() }?),
            _ => return Err(Error::BadIdSize),
        };
        let mut batch = self.key.batch(ids).width(self.width as usize).on(cpu());
        batch.threads = threads;
        batch.length().map(|_| batch)
    }
}

/// The output of `batch`, unless it overlaps the ids or these other `inputs`.
pub(super) fn output<'a, T>(
    batch: &Batch<'_>,
    inputs: &[Addresses],
    out: &'a mut Output<T>,
) -> Result<&'a mut [T], Error> {
    output_of_vectors(batch, 1, inputs, out)
}

/// The same, where each of the batch's values is a vector of this `dimension`.
pub(super) fn output_of_vectors<'a, T>(
    batch: &Batch<'_>,
    dimension: usize,
    inputs: &[Addresses],
    out: &'a mut Output<T>,
) -> Result<&'a mut [T], Error> {
    let length = batch.length()?.checked_mul(dimension).ok_or(Error::BadArgument)?;
    let ids = match batch.ids {
        Ids::Range { .. } => 0..0,
        Ids::Narrow(list) => addresses(list),
        Ids::Wide(list) => addresses(list),
    };
    // SAFETY: C promises room for the values of the batch.
    unsafe { apart_from(inputs.iter().chain([&ids]), out, length) }
}

pub(super) fn draw<W: Word, T: Pod + Send>(
    batch: Input<lanerng_batch>,
    threads: usize,
    recipe: &Recipe<W, T>,
    arrays: &[Strided<W>],
    mut out: Output<T>,
) -> lanerng_status {
    status(|| {
        let batch = batch.value()?.checked(threads)?;
        let (parameters, memory) = parameters(arrays, batch.ids.count())?;
        Ok(batch.draw(recipe, &parameters[..arrays.len()], output(&batch, &memory, &mut out)?)?)
    })
}

pub(super) fn check<W: Word, T: Pod>(
    batch: Input<lanerng_batch>,
    recipe: &Recipe<W, T>,
    arrays: &[Strided<W>],
    mut element: Output<usize>,
) -> lanerng_status {
    status(|| {
        let (target, batch) = (element.uninit()?, batch.value()?.checked(1)?);
        let outcome =
            batch.check(recipe, &parameters(arrays, batch.ids.count())?.0[..arrays.len()]);
        outcome.map_err(|refusal| traced(refusal, target))
    })
}

pub(super) fn fill<T: Raw>(
    batch: Input<lanerng_batch>,
    threads: usize,
    mut out: Output<T>,
) -> lanerng_status {
    status(|| {
        let batch = batch.value()?.checked(threads)?;
        Ok(batch.fill(output(&batch, &[], &mut out)?)?)
    })
}

/// `width` words for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_u32(
    batch: Input<lanerng_batch>,
    out: Output<u32>,
) -> lanerng_status {
    fill(batch, 1, out)
}

/// `lanerng_keyed_u32` from up to `threads` threads. No value depends on their number. Short batches, and systems
/// without POSIX threads, use one.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_u32(
    batch: Input<lanerng_batch>,
    threads: usize,
    out: Output<u32>,
) -> lanerng_status {
    fill(batch, threads, out)
}

/// `width` words for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_u64(
    batch: Input<lanerng_batch>,
    out: Output<u64>,
) -> lanerng_status {
    fill(batch, 1, out)
}

/// `lanerng_keyed_u64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_u64(
    batch: Input<lanerng_batch>,
    threads: usize,
    out: Output<u64>,
) -> lanerng_status {
    fill(batch, threads, out)
}

/// `width` values in [0, 1) for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_f32(
    batch: Input<lanerng_batch>,
    out: Output<f32>,
) -> lanerng_status {
    fill(batch, 1, out)
}

/// `lanerng_keyed_f32` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_f32(
    batch: Input<lanerng_batch>,
    threads: usize,
    out: Output<f32>,
) -> lanerng_status {
    fill(batch, threads, out)
}

/// `width` values in [0, 1) for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_f64(
    batch: Input<lanerng_batch>,
    out: Output<f64>,
) -> lanerng_status {
    fill(batch, 1, out)
}

/// `lanerng_keyed_f64` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_f64(
    batch: Input<lanerng_batch>,
    threads: usize,
    out: Output<f64>,
) -> lanerng_status {
    fill(batch, threads, out)
}

/// `width` bytes for each id.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_bytes(batch: Input<lanerng_batch>, out: Untyped) -> lanerng_status {
    fill(batch, 1, out.bytes())
}

/// `lanerng_keyed_bytes` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_bytes(
    batch: Input<lanerng_batch>,
    threads: usize,
    out: Untyped,
) -> lanerng_status {
    fill(batch, threads, out.bytes())
}

/// `width` values of `lanerng_weighted` for each id, all by one table of `count` entries.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_weighted(
    batch: Input<lanerng_batch>,
    table: Input<AliasEntry>,
    count: usize,
    out: Output<usize>,
) -> lanerng_status {
    lanerng_keyed_parallel_weighted(batch, 1, table, count, out)
}

/// `lanerng_keyed_weighted` from up to `threads` threads.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_keyed_parallel_weighted(
    batch: Input<lanerng_batch>,
    threads: usize,
    table: Input<AliasEntry>,
    count: usize,
    mut out: Output<usize>,
) -> lanerng_status {
    status(|| {
        // SAFETY: `count` is the length of `table`.
        let (batch, table) =
            (batch.value()?.checked(threads)?, weighted(unsafe { table.array(count) })?);
        Ok(batch.weighted(&table, output(&batch, &[addresses(table.0)], &mut out)?)?)
    })
}

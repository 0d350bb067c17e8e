//! Generators and working memory from `malloc`.

use core::ffi::c_void;
use core::mem::MaybeUninit;

use super::handle::{CheckedMemory, Handle, SharedHandle, lanerng_rng, size_for};
use super::lanerng_status;
use super::pointers::{Input, Output, Text};
use crate::{EngineEntry, Error, Init, STATE_ALIGN, find_engine, find_engine_of_checkpoint};

/// Gives `make` the `size` bytes of a new block, and what to give to `free`. After an error the block is gone.
///
/// Aligned here, because every platform has its own aligned allocator and its own way to free it.
pub(super) fn in_new_block<T>(
    size: usize,
    alignment: usize,
    make: impl FnOnce(&mut [MaybeUninit<u8>], *mut c_void) -> Result<T, Error>,
) -> Result<T, Error> {
    // SAFETY: `malloc` takes any size.
    let allocation = unsafe { libc::malloc(size.saturating_add(alignment - 1)) };
    if allocation.is_null() {
        return Err(Error::OutOfMemory);
    }
    let start = allocation.map_addr(|address| address.next_multiple_of(alignment));
    // SAFETY: the new block has `size` bytes after its first aligned address.
    let bytes = unsafe { core::slice::from_raw_parts_mut(start.cast::<MaybeUninit<u8>>(), size) };
    // SAFETY: after an error no handle owns the block.
    make(bytes, allocation).inspect_err(|_| unsafe { libc::free(allocation) })
}

fn on_heap(
    engine: &'static EngineEntry,
    make: impl FnOnce(CheckedMemory<'_>) -> Result<*mut lanerng_rng, Error>,
) -> Result<*mut lanerng_rng, Error> {
    in_new_block(size_for(engine), STATE_ALIGN, |bytes, allocation| {
        let mut memory = CheckedMemory::new(engine, bytes)?;
        memory.allocation = allocation;
        make(memory)
    })
}

/// Runs `work` on `length` zeros.
pub(super) fn with_zeros(
    length: usize,
    work: &mut dyn FnMut(&mut [f64]) -> Result<(), Error>,
) -> Result<(), Error> {
    // SAFETY: `calloc` takes any sizes.
    let allocation = unsafe { libc::calloc(length, size_of::<f64>()) };
    if allocation.is_null() {
        return Err(Error::OutOfMemory);
    }
    // SAFETY: the new block is aligned for a `double`, and holds `length` of them, all 0.
    let outcome = work(unsafe { core::slice::from_raw_parts_mut(allocation.cast(), length) });
    // SAFETY: the block came from `calloc`, and its slice is gone.
    unsafe { libc::free(allocation) };
    outcome
}

/// Makes a generator on the heap, with the engine's standard seeding. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_new(
    engine: Text,
    seed: u64,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| on_heap(find_engine(engine.name()?)?, |memory| memory.build(Init::Seed(seed))))
}

/// Frees a generator. It ignores null, and a generator in the caller's memory. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_free(rng: Handle) {
    // SAFETY: the allocation is null or came from `malloc`, and the caller gives the handle up.
    unsafe { libc::free(rng.allocation()) };
}

/// Copies a generator to the heap. The copy gives the same values. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_clone(
    rng: SharedHandle,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| on_heap(rng.engine()?, |memory| memory.copy(&rng)))
}

/// Makes a generator on the heap from a checkpoint. Bytes after its end are ignored. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_load(
    checkpoint: Input<u8>,
    len: usize,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    // SAFETY: `len` is the length of `checkpoint`.
    let checkpoint = unsafe { checkpoint.array(len) };
    out.set(|| {
        let bytes = checkpoint?;
        on_heap(find_engine_of_checkpoint(bytes)?, |memory| memory.build(Init::Checkpoint(bytes)))
    })
}

/// Makes a child on the heap from the parent's next draws. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_split(
    mut rng: Handle,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| {
        on_heap(rng.engine()?, |memory| memory.build(Init::Child(&rng.generator()?.offspring())))
    })
}

/// Makes child number `index` of the current substream on the heap. It draws nothing, and does not depend
/// on how much has been drawn. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_spawn(
    rng: SharedHandle,
    index: u64,
    mut out: Output<*mut lanerng_rng>,
) -> lanerng_status {
    out.set(|| {
        let child = rng.generator()?.offspring_number(index);
        on_heap(rng.engine()?, |memory| memory.build(Init::Child(&child)))
    })
}

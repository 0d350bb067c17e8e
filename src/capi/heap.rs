//! Generators from `malloc`.

use core::ffi::c_char;

use super::handle::{Site, engine_of, generator, lanerng_rng, shared, size_for};
use super::{array, lanerng_status, name, returning};
use crate::{EngineEntry, Error, Init, STATE_ALIGN, find_engine, find_engine_of_checkpoint};

/// Aligned by hand, because every platform has its own aligned allocator and its own way to free it.
fn on_heap(
    engine: &'static EngineEntry,
    make: impl FnOnce(Site<'_>) -> Result<*mut lanerng_rng, Error>,
) -> Result<*mut lanerng_rng, Error> {
    let size = size_for(engine);
    // SAFETY: the block has room for the generator after its aligned start. It is freed here, or else
    // owned by the new handle.
    unsafe {
        let allocation = libc::malloc(size + STATE_ALIGN - 1);
        if allocation.is_null() {
            return Err(Error::OutOfMemory);
        }
        let memory = allocation.map_addr(|address| address.next_multiple_of(STATE_ALIGN));
        let made = Site::new(engine, memory, size).and_then(make);
        made.inspect(|&rng| (*rng).allocation = allocation).inspect_err(|_| libc::free(allocation))
    }
}

/// Makes a generator on the heap, with the engine's standard seeding. Not on bare metal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_new(
    engine: *const c_char,
    seed: u64,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(out, || on_heap(find_engine(name(engine)?)?, |site| site.build(Init::Seed(seed))))
    }
}

/// Frees a generator. It ignores null, and a generator in the caller's memory. Not on bare metal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_free(rng: *mut lanerng_rng) {
    if !rng.is_null() {
        // SAFETY: the allocation is null or came from `malloc`, and by the terms the handle is live.
        unsafe { libc::free((*rng).allocation) };
    }
}

/// Copies a generator to the heap. The copy gives the same values. Not on bare metal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_clone(
    rng: *const lanerng_rng,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe { returning(out, || on_heap(engine_of(rng)?, |site| Ok(site.copy(rng)))) }
}

/// Makes a generator on the heap from a checkpoint. Bytes after its end are ignored. Not on bare metal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_load(
    checkpoint: *const u8,
    len: usize,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(out, || {
            let bytes = array(checkpoint, len)?;
            on_heap(find_engine_of_checkpoint(bytes)?, |site| site.build(Init::Checkpoint(bytes)))
        })
    }
}

/// Makes a child on the heap from the parent's next draws. Not on bare metal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_split(
    rng: *mut lanerng_rng,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(out, || {
            on_heap(engine_of(rng)?, |site| site.build(Init::Child(&generator(rng)?.offspring())))
        })
    }
}

/// Makes child number `index` of the current substream on the heap. It draws nothing, and does not depend
/// on how much has been drawn. Not on bare metal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lanerng_spawn(
    rng: *const lanerng_rng,
    index: u64,
    out: *mut *mut lanerng_rng,
) -> lanerng_status {
    // SAFETY: the terms.
    unsafe {
        returning(out, || {
            on_heap(engine_of(rng)?, |site| {
                site.build(Init::Child(&shared(rng)?.offspring_number(index)))
            })
        })
    }
}

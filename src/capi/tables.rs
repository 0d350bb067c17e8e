//! The memory of Sobol' points and bridges: a head, and after it an array. It holds no address that it follows.

use core::ffi::c_void;

use super::pointers::checked;
use crate::Error;

/// The same on every target, so that a header can state the size of a table.
pub(super) const HEAD_BYTES: usize = 64;

/// What comes before the array.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Head<T> {
    /// Tells a table of this kind from other memory.
    mark: u64,
    /// What to give to `free`, and where the head was then. A copy of its bytes lies elsewhere, and owns nothing.
    #[cfg_attr(not(any(unix, windows)), allow(dead_code))]
    home: [*mut c_void; 2],
    shape: T,
}

/// The handle of a kind of table.
pub(super) trait Table {
    const MARK: u64;
    /// What the head records.
    type Shape: Copy;
    /// All zeros are a valid one, and its alignment is at most 8.
    type Entry;

    fn length(shape: Self::Shape) -> usize;
}

pub(super) fn bytes_for<T: Table>(length: usize) -> Option<usize> {
    length.checked_mul(size_of::<T::Entry>())?.checked_add(HEAD_BYTES)
}

/// Makes a table in `memory`. `build` gets as many entries as fit, up to `wanted`, and at least `needed`.
pub(super) fn make_in<T: Table>(
    memory: &mut [core::mem::MaybeUninit<u8>],
    [needed, wanted]: [usize; 2],
    build: impl FnOnce(&mut [T::Entry]) -> Result<T::Shape, Error>,
) -> Result<*mut T, Error> {
    const { assert!(size_of::<Head<T::Shape>>() <= HEAD_BYTES) };
    let room = memory.len().saturating_sub(HEAD_BYTES) / size_of::<T::Entry>();
    let head = memory.as_mut_ptr().cast::<Head<T::Shape>>();
    if room < needed {
        return Err(Error::MemoryTooSmall);
    } else if !head.is_aligned() {
        return Err(Error::MemoryMisaligned);
    }
    // SAFETY: the memory is aligned, and has room for a head and for these entries, which zeros make valid.
    unsafe {
        let (entries, length) = (head.byte_add(HEAD_BYTES).cast::<T::Entry>(), room.min(wanted));
        entries.write_bytes(0, length);
        let shape = build(core::slice::from_raw_parts_mut(entries, length))?;
        head.write(Head { mark: T::MARK, home: [core::ptr::null_mut(); 2], shape });
    }
    Ok(head.cast())
}

/// Makes a table of `length` entries on the heap, where they start a cache line.
#[cfg(any(unix, windows))]
pub(super) fn make_on_heap<T: Table>(
    length: usize,
    build: impl FnOnce(&mut [T::Entry]) -> Result<T::Shape, Error>,
) -> Result<*mut T, Error> {
    let size = bytes_for::<T>(length).ok_or(Error::OutOfMemory)?;
    super::heap::in_new_block(size, HEAD_BYTES, |memory, allocation| {
        let table = make_in::<T>(memory, [length; 2], build)?;
        // SAFETY: `make_in` has just written this head.
        unsafe { (*table.cast::<Head<T::Shape>>()).home = [allocation, table.cast()] };
        Ok(table)
    })
}

/// `const T *` or, to free it, `T *`. The caller promises that, during the call:
///
/// * it is null, or points to at least 64 initialised bytes;
/// * if this library made those, then all of the table is still there, and nothing changes it.
#[repr(transparent)]
pub struct Made<T>(*const T);

/// `T *`: a [`Made`] that the caller gives up.
#[cfg(any(unix, windows))]
pub type GivenUp<T> = Made<T>;

fn head_of<T: Table>(table: &Made<T>) -> Result<&Head<T::Shape>, Error> {
    let head = checked(table.0.cast::<Head<T::Shape>>(), 1)?;
    // SAFETY: the pointer is aligned, and the type promises a mark there, and after the right mark a whole head.
    unsafe { (head.cast::<u64>().read() == T::MARK).then(|| &*head).ok_or(Error::NotATable) }
}

pub(super) fn parts<T: Table>(table: &Made<T>) -> Result<(T::Shape, &[T::Entry]), Error> {
    let shape = head_of(table)?.shape;
    // SAFETY: `make_in` put this many entries after the head, and the type promises that they are unchanged.
    let entries = unsafe {
        core::slice::from_raw_parts(table.0.byte_add(HEAD_BYTES).cast(), T::length(shape))
    };
    Ok((shape, entries))
}

#[cfg(any(unix, windows))]
pub(super) fn free<T: Table>(table: GivenUp<T>) {
    if let Ok(&Head { home: [allocation, place], .. }) = head_of(&table)
        && place.addr() == table.0.addr()
    {
        // SAFETY: the head is where `make_on_heap` put it, so the block came from `malloc`, and the caller gives it up.
        unsafe { libc::free(allocation) };
    }
}

//! The two prepared distributions that draw from a table of the caller's.
//!
//! No struct of a fixed size can hold such a table, so these keep its address, and beside it a mark of the process in
//! which that means something.

use core::marker::PhantomData;

use super::lanerng_status;
use super::pointers::Output;
use super::prepared::{Parameters, Preparable, Prepared, prepare};
use crate::Error;
use crate::dist::{AliasEntry, Piece, Piecewise, Weighted};
use crate::math::Digest;
use crate::sampling::sampler::Sampler;
use crate::stream::WordSource;

/// The same in a child of `fork`, which has the same memory, and otherwise all but certain to differ.
#[cfg(any(unix, windows))]
#[inline]
fn this_process() -> u64 {
    use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    static MARK: AtomicUsize = AtomicUsize::new(0);

    #[cold]
    fn choose_mark() -> usize {
        // SAFETY: neither call has a condition, and `time` takes null.
        let (id, now) = unsafe { (libc::getpid(), libc::time(core::ptr::null_mut())) };
        let place = (&raw const MARK).addr();
        let mark = Digest::EMPTY.word(id as u64).word(now as u64).word(place as u64).0 as usize | 1;
        MARK.compare_exchange(0, mark, Relaxed, Relaxed).err().unwrap_or(mark)
    }
    let mark = MARK.load(Relaxed);
    (if mark == 0 { choose_mark() } else { mark }) as u64
}

/// Firmware is one program, whose tables are at the same place after a restart.
#[cfg(not(any(unix, windows)))]
fn this_process() -> u64 {
    1
}

/// A sampler that is nothing but a table.
pub(super) trait FromTable: Sampler + 'static {
    const NAME: &'static str;
    /// It has no padding.
    type Entry;

    fn from_table(table: &'static [Self::Entry]) -> Self;
}

/// The kind of a `T` in the C struct `P`.
pub(super) struct TableKind<T, P>(PhantomData<(T, P)>);

/// The parameters are the table's address and length, the process, and a digest of the table.
impl<T: FromTable, P: Prepared<Value = T::Value>> Preparable for TableKind<T, P> {
    const NAME: &'static str = T::NAME;
    type Prepared = P;
    type Sampler = T;

    fn sampler(parameters @ [address, length, ..]: Parameters) -> Result<T, Error> {
        Self::check_process(&parameters)?;
        let first = core::ptr::with_exposed_provenance(address as usize);
        // SAFETY: `prepare_table` took both from a slice in this process, which its caller promised to keep.
        Ok(T::from_table(unsafe { core::slice::from_raw_parts(first, length as usize) }))
    }

    /// By the contents, so that a pool goes on when an equal table is prepared in another place.
    fn digest(kind: Digest, [.., contents]: Parameters) -> Digest {
        kind.word(contents)
    }

    #[inline(always)]
    fn check_process(&[_, _, process, _]: &Parameters) -> Result<(), Error> {
        if process == this_process() { Ok(()) } else { Err(Error::TableOfAnotherProcess) }
    }
}

pub(super) fn prepare_table<T: FromTable, P: Prepared<Value = T::Value>>(
    table: Result<&[T::Entry], Error>,
    out: Output<P>,
) -> lanerng_status {
    let table = match table {
        Ok(table) => table,
        Err(error) => return error as lanerng_status,
    };
    // SAFETY: an entry has no padding, so each of these bytes is initialised.
    let bytes = unsafe { core::slice::from_raw_parts(table.as_ptr().cast(), size_of_val(table)) };
    let address = table.as_ptr().expose_provenance() as u64;
    prepare::<TableKind<T, P>>(
        [address, table.len() as u64, this_process(), Digest::EMPTY.bytes(bytes).0],
        out,
    )
}

/// Indices as `uint64_t`, the type of every prepared count.
#[derive(Clone, Copy)]
pub(super) struct WideIndices(Weighted<'static>);

impl Sampler for WideIndices {
    type Value = u64;
    const USES_FLOATS: bool = false;

    #[inline(always)]
    fn draw<W: WordSource + ?Sized>(&self, source: &mut W) -> u64 {
        self.0.draw(source) as u64
    }
}

impl FromTable for WideIndices {
    const NAME: &'static str = "weighted";
    type Entry = AliasEntry;

    fn from_table(table: &'static [AliasEntry]) -> Self {
        Self(Weighted(table))
    }
}

impl FromTable for Piecewise<'static> {
    const NAME: &'static str = "piecewise_f64";
    type Entry = Piece;

    fn from_table(table: &'static [Piece]) -> Self {
        Self(table)
    }
}

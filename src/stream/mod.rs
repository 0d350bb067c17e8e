//! A generator: an engine behind a buffer, with streams, children and checkpoints.

mod buffer;
mod catalog;
mod checkpoint;
mod children;
mod compiled;
mod floats;
mod habit;
#[cfg(any(feature = "rand_core", feature = "serde"))]
mod interop;
mod leapfrog;
mod lookahead;
mod parallel;
mod position;
mod preview;
mod slots;
mod source;
mod spares;
mod start;
pub(crate) mod threads;
mod tickets;
mod values;

use core::fmt;

pub use catalog::{ENGINES, EngineEntry, STATE_ALIGN, find_engine, find_engine_of_checkpoint};
pub use children::Offspring;
pub(crate) use floats::{RULE_TOP_53, TopBits};
use leapfrog::Leapfrog;
pub(crate) use lookahead::{LAST_SUBJECT, Lookahead, Precomputed};
use preview::Buffered;
pub use slots::{Slots, Store};
pub(crate) use source::{AnySource, WordSource};
pub(crate) use spares::Spares;
pub use start::Init;
pub(crate) use tickets::NO_TICKET;
use tickets::Tickets;
pub use values::Value;
#[cfg(feature = "capi")]
pub(crate) use {catalog::check_memory, floats::CPython, floats::RULE_CPYTHON};

use crate::engine::{BLOCK_BYTES, EngineInfo, Xoshiro256ppX8};
use crate::simd::Ceiling;
use crate::{Backend, Cpu, Error};

/// A generator whose engine is fixed at compile time. All its methods are on [`Generator`].
///
/// ```
/// use lanerng::{Rng, engine::Mt19937};
///
/// let mut default: Rng = Rng::new(42);
/// let mut uniform = [0.0_f64; 1000];
/// default.fill(&mut uniform);
///
/// assert_eq!(Rng::<Mt19937>::new(5489).next_u32(), 3_499_211_612);
/// ```
pub type Rng<E = Xoshiro256ppX8> = Generator<Slots<E>>;

/// A generator whose engine is chosen at run time, through [`find_engine`]. A `&mut Rng<E>` coerces to
/// a `&mut DynRng`.
pub type DynRng = Generator<dyn Store>;

/// A stream of random bytes and a position in it: an [`Rng`] or a [`DynRng`].
///
/// Every draw takes the next bytes, and none is thrown away, so the values do not depend on how the
/// draws are divided into calls. It owns no other memory and allocates nothing.
#[derive(Clone)]
#[repr(C)]
pub struct Generator<S: ?Sized> {
    pub(crate) head: Head,
    slots: S,
}

/// The part of a generator that is the same for every engine.
///
/// It asks for no more alignment than every allocator gives, and holds no address and no proof of a CPU, so C and C++
/// may keep it anywhere and copy it as bytes, all of which are initialised. Its size is whole cache lines, for the engine that follows it.
#[derive(Clone)]
#[repr(C, align(8))]
pub struct Head {
    /// The current block of the stream.
    pub(crate) buffer: [u8; BLOCK_BYTES],
    /// How much of `buffer` has been drawn. Never 0: a block is made only to draw from it.
    pub(crate) used: u32,
    /// The engine's `FloatRule`, as a number, so that a single draw need not ask the engine.
    pub(crate) float_rule: u32,
    pub(crate) spare_normals: Spares,
    pub(crate) tickets: Tickets,
    pub(crate) ceiling: Ceiling,
    pub(crate) antithetic: bool,
    /// Whether the engine has a `NarrowRange`, so that a refill need not ask it.
    is_narrow: bool,
    buffered: Buffered,
    unused_bytes: [u8; 3],
    leapfrog: Leapfrog,
    unused_word: u32,
    stream: u64,
    substream: u64,
    pub(crate) lookahead: Lookahead,
}

const _: () = assert!(size_of::<Head>().is_multiple_of(STATE_ALIGN));

impl Head {
    #[inline(always)]
    pub(crate) fn cpu(&self) -> Cpu {
        self.ceiling.cpu()
    }

    /// Forgets the variates that were made from words already drawn: the spare normals, and those in pools.
    #[inline(always)]
    fn drop_variates_made_ahead(&mut self) {
        self.spare_normals = Spares::NONE;
        self.tickets.revoke();
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// The engine's name and abilities.
    #[inline]
    pub fn info(&self) -> &'static EngineInfo {
        self.slots.info()
    }

    /// The same generator without its engine's type, for code that is compiled once for all engines.
    #[inline(always)]
    pub(crate) fn as_dyn(&mut self) -> &mut DynRng {
        let with_vtable = self.slots.with_vtable();
        // SAFETY: it is the address of `self`, with the vtable of its own engine.
        unsafe { &mut *with_vtable(core::ptr::from_mut(self).cast()) }
    }

    /// The widest instruction set that the generator may use. It starts as the CPU's widest.
    pub fn backend(&self) -> Backend {
        self.head.cpu().backend()
    }

    /// The instruction set of the engine's kernel: [`backend`](Self::backend), or the next best.
    pub fn kernel(&self) -> Backend {
        self.info().kernel_under(self.backend())
    }

    /// Sets the widest instruction set to use. No value changes.
    pub fn set_backend(&mut self, backend: Backend) -> Result<(), Error> {
        self.head.ceiling = Ceiling::at(Cpu::new(backend)?);
        Ok(())
    }

    /// Writes the state words at which stream 0 starts, as [`Init::State`] takes them, and returns their number.
    pub fn origin(&self, out: &mut [u64]) -> Result<usize, Error> {
        let (size, mut result) = (self.info().word_bytes(), Err(Error::MemoryTooSmall));
        self.slots.write_state(slots::Slot::Origin, &mut |bytes| {
            if let Some(words) = out.get_mut(..bytes.len() / size) {
                for (word, bytes) in words.iter_mut().zip(bytes.chunks_exact(size)) {
                    *word = slots::word_from_le(bytes);
                }
                result = Ok(words.len());
            }
        });
        result
    }

    /// The engine's state words after the buffered block, as bytes, for analysing it. To resume, store a checkpoint.
    #[cfg(feature = "alloc")]
    pub fn engine_state(&mut self) -> alloc::vec::Vec<u8> {
        self.end_preview();
        let mut state = alloc::vec::Vec::new();
        self.slots.write_state(slots::Slot::Current, &mut |bytes| state.extend(bytes));
        state
    }

    /// Writes a Mersenne Twister's table at the current position, and returns its length `n`. To other
    /// programs, and to [`Init::Table`], it is a running table with the position `n`.
    pub fn table(&self, out: &mut [u64]) -> Result<usize, Error> {
        if self.head.antithetic || self.head.leapfrog.is_on() {
            return Err(Error::NoEquivalentTable);
        }
        self.slots.table_before(self.head.unread_bytes(), out)
    }

    /// Whether `other` has the same engine, and gives the same values from here on, spare normals included.
    pub fn draws_alike<T: Store + ?Sized>(&self, other: &Generator<T>) -> bool {
        // As many bytes as a state has fix it. All but well44497b's fit one piece.
        const PIECE_BYTES: usize = 2560;
        let pieces = (self.info().state_bits as usize).div_ceil(8 * PIECE_BYTES);
        let agree_in_piece = |piece: usize| {
            let [ours, theirs] = &mut [[0_u8; PIECE_BYTES]; 2];
            self.slots.with_copy(&self.head, &mut |copy| (0..=piece).for_each(|_| copy.fill(ours)));
            other
                .slots
                .with_copy(&other.head, &mut |copy| (0..=piece).for_each(|_| copy.fill(theirs)));
            ours == theirs
        };
        let spare_bits = |head: &Head| {
            let spares = head.spare_normals;
            (spares.get().map(f64::to_bits), spares.get().map(f32::to_bits))
        };
        self.info().c_name == other.info().c_name
            && spare_bits(&self.head) == spare_bits(&other.head)
            && (0..pieces).all(agree_in_piece)
    }
}

impl<S: Store + ?Sized> fmt::Debug for Generator<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Generator")
            .field("engine", &self.info().name())
            .field("backend", &self.backend())
            .field("stream", &self.head.stream)
            .field("substream", &self.head.substream)
            .finish_non_exhaustive()
    }
}

/// A seed from the operating system. Record it, or the run cannot be repeated.
#[cfg(feature = "os-seed")]
pub fn os_seed() -> Result<u64, Error> {
    getrandom::u64().map_err(|_| Error::NoEntropy)
}

//! A generator: an engine behind a buffer, with streams, children and checkpoints.

mod buffer;
mod catalog;
mod checkpoint;
mod children;
mod floats;
#[cfg(any(feature = "rand_core", feature = "serde"))]
mod interop;
mod leapfrog;
mod lookahead;
mod parallel;
mod position;
mod slots;
mod values;

use core::fmt;

pub use catalog::{ENGINES, EngineEntry, STATE_ALIGN, find_engine, find_engine_of_checkpoint};
pub use children::Offspring;
pub(crate) use floats::{RULE_TOP_53, TopBits};
use leapfrog::Leapfrog;
pub(crate) use lookahead::Lookahead;
pub use slots::{Slots, Store};
pub use values::Value;
#[cfg(feature = "capi")]
pub(crate) use {catalog::check_memory, floats::CPython, floats::RULE_CPYTHON};

use crate::engine::{
    BLOCK_BYTES, Engine, EngineInfo, SeedSequence, Xoshiro256ppX8, from_wide_state,
};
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
/// draws are cut into calls. It owns no other memory and allocates nothing.
#[derive(Clone)]
#[repr(C)]
pub struct Generator<S: ?Sized> {
    pub(crate) head: Head,
    slots: S,
}

/// The part of a generator that is the same for every engine.
#[derive(Clone)]
#[repr(C, align(64))]
pub struct Head {
    /// The current block of the stream.
    pub(crate) buffer: [u8; BLOCK_BYTES],
    /// How much of `buffer` has been drawn. Never 0: a block is made only to draw from it.
    pub(crate) used: u32,
    /// The engine's `FloatRule`, as a number, so that a single draw need not ask the engine.
    pub(crate) float_rule: u32,
    pub(crate) cpu: Cpu,
    antithetic: bool,
    leapfrog: Leapfrog,
    stream: u64,
    substream: u64,
    /// The second normal of a pair whose first has been drawn, in each precision.
    pub(crate) spare_normals: (Option<f64>, Option<f32>),
    pub(crate) lookahead: Lookahead,
}

impl Head {
    #[inline]
    fn new(info: &EngineInfo) -> Self {
        Self {
            buffer: [0; BLOCK_BYTES],
            used: BLOCK_BYTES as u32,
            float_rule: floats::rule_number(info.float_rule),
            cpu: Cpu::best(),
            antithetic: false,
            leapfrog: Leapfrog::OFF,
            stream: 0,
            substream: 0,
            spare_normals: (None, None),
            lookahead: Lookahead::NONE,
        }
    }

    /// As new, but for the backend, and without the cost of clearing the buffer.
    #[inline]
    fn restart(&mut self, init: Init<'_>) {
        (self.used, self.leapfrog, self.spare_normals) =
            (BLOCK_BYTES as u32, Leapfrog::OFF, (None, None));
        (self.stream, self.substream) = (0, 0);
        self.antithetic = matches!(init, Init::Child(offspring) if offspring.antithetic);
    }
}

/// Where a generator starts.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Init<'a> {
    /// The engine's standard seeding.
    Seed(u64),
    /// The array seeding of a Mersenne Twister, the key of a counter-based engine, or else key material
    /// of any length for a [`SeedSequence`].
    Key(&'a [u64]),
    /// The engine's state words, taken as they are.
    State(&'a [u64]),
    /// A state drawn from a seed sequence.
    Sequence(&'a SeedSequence),
    /// The position and modes that [`Generator::save`] wrote.
    Checkpoint(&'a [u8]),
    /// A child that [`Generator::offspring`] or [`Generator::offspring_number`] described.
    Child(&'a Offspring),
}

impl Init<'_> {
    /// The engine at the start, for all but a checkpoint.
    #[inline]
    fn engine<E: Engine>(self) -> Result<E, Error> {
        match self {
            Self::Seed(seed) => Ok(E::from_seed(seed)),
            Self::Key(key) => E::from_key(key),
            Self::State(words) => from_wide_state(words),
            Self::Sequence(sequence) => Ok(E::from_sequence(sequence)),
            Self::Child(offspring) => offspring.engine(),
            Self::Checkpoint(_) => Err(Error::NotACheckpoint),
        }
    }
}

impl<E: Engine> Rng<E> {
    /// The generator with the engine's standard seeding.
    #[inline]
    pub fn new(seed: u64) -> Self {
        Self::from_engine(E::from_seed(seed))
    }

    /// The generator whose stream 0 starts with the next word of `engine`.
    #[inline]
    pub fn from_engine(engine: E) -> Self {
        Self { head: Head::new(E::INFO), slots: Slots::new([engine; 3]) }
    }

    /// The generator that `init` describes.
    pub fn from_init(init: Init<'_>) -> Result<Self, Error> {
        if let Init::Checkpoint(bytes) = init {
            return Self::load(bytes);
        }
        let mut rng = Self::from_engine(init.engine()?);
        rng.inherit(init);
        Ok(rng)
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// The engine's name and abilities.
    #[inline]
    pub fn info(&self) -> &'static EngineInfo {
        self.slots.info()
    }

    /// The widest instruction set that the generator may use. It starts as the CPU's widest.
    pub fn backend(&self) -> Backend {
        self.head.cpu.backend()
    }

    /// The instruction set of the engine's kernel: [`backend`](Self::backend), or the next best.
    pub fn kernel(&self) -> Backend {
        self.info().kernel_under(self.backend())
    }

    /// Sets the widest instruction set to use. No value changes.
    pub fn set_backend(&mut self, backend: Backend) -> Result<(), Error> {
        self.head.cpu = Cpu::new(backend)?;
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

    /// The engine's state words after the buffered block, as bytes.
    #[cfg(feature = "lab")]
    pub(crate) fn engine_state(&self) -> Vec<u8> {
        let mut state = Vec::new();
        self.slots.write_state(slots::Slot::Current, &mut |bytes| state.extend(bytes));
        state
    }

    /// Starts again from `init`, on the same engine and backend. On error nothing changes.
    pub fn reset(&mut self, init: Init<'_>) -> Result<(), Error> {
        self.slots.reset(&mut self.head, init)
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

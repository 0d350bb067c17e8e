//! Making a generator, and starting one again.
//!
//! A generator can take 9 KiB, so it is built where it stays. Everything that can fail happens before the
//! first write, and needs only one engine state on the stack.

use core::mem::MaybeUninit;

use super::checkpoint::Checkpoint;
use super::{
    Buffered, Generator, Head, Leapfrog, Lookahead, Offspring, Rng, Slots, Spares, Store, Tickets,
    floats,
};
use crate::Error;
use crate::engine::{BLOCK_BYTES, Engine, ForeignSeed, SeedSequence, from_wide_state};
use crate::simd::Ceiling;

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
    /// The seeding of NumPy, CPython or R.
    Foreign(ForeignSeed),
    /// A Mersenne Twister's running table, as from NumPy's `get_state()` or CPython's `getstate()`.
    Table {
        /// The 624 words, or 312 for `mt19937-64`.
        words: &'a [u64],
        /// How many of them have been drawn.
        position: usize,
    },
}

/// What an [`Init`] holds besides one engine state.
pub enum Extras<'a> {
    None,
    /// A child of an antithetic parent.
    Antithetic,
    /// A word to give before the engine's first.
    FirstWord(u64),
    Checkpoint(Checkpoint<'a>),
}

impl<'a> Init<'a> {
    /// Checks everything, and only then lends `install` the engine at the start of stream 0.
    #[inline]
    pub(super) fn with_engine<E: Engine, T>(
        self,
        install: impl FnOnce(&E) -> T,
    ) -> Result<(T, Extras<'a>), Error> {
        let mut extras = Extras::None;
        let engine = match self {
            Self::Seed(seed) => Ok(E::from_seed(seed)),
            _ => self.engine_out_of_line(&mut extras),
        };
        engine.as_ref().map(|engine| (install(engine), extras)).map_err(|&error| error)
    }

    #[inline(never)]
    fn engine_out_of_line<E: Engine>(self, extras: &mut Extras<'a>) -> Result<E, Error> {
        match self {
            Self::Seed(seed) => Ok(E::from_seed(seed)),
            Self::Key(key) => E::from_key(key),
            Self::State(words) => from_wide_state(words),
            Self::Sequence(sequence) => Ok(E::from_sequence(sequence)),
            Self::Foreign(seed) => E::from_foreign_seed(seed),
            Self::Child(offspring) => {
                if offspring.antithetic {
                    *extras = Extras::Antithetic;
                }
                offspring.engine()
            }
            Self::Table { words, position } => {
                E::from_table(words, position).map(|(engine, first)| {
                    *extras = first.map_or(Extras::None, Extras::FirstWord);
                    engine
                })
            }
            Self::Checkpoint(bytes) => {
                let checkpoint = Checkpoint::read::<E>(bytes)?;
                *extras = Extras::Checkpoint(checkpoint);
                checkpoint.origin()
            }
        }
    }
}

impl Head {
    /// A static to copy from, because a value would pass through the stack.
    const BLANK: &Self = &Self {
        buffer: [0; BLOCK_BYTES],
        used: BLOCK_BYTES as u32,
        float_rule: 0,
        tickets: Tickets::NONE,
        ceiling: Ceiling::SCALAR,
        antithetic: false,
        is_narrow: false,
        buffered: Buffered::NOTHING,
        leapfrog: Leapfrog::OFF,
        stream: 0,
        substream: 0,
        spare_normals: Spares::NONE,
        lookahead: Lookahead::NONE,
        padding: 0,
    };

    /// As new, but for the backend, and without the cost of clearing the buffer.
    #[inline]
    fn restart(&mut self) {
        self.empty_for_new_position();
        (self.antithetic, self.leapfrog) = (false, Leapfrog::OFF);
        (self.stream, self.substream) = (0, 0);
        self.tickets = Tickets::NONE;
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
        let mut memory = MaybeUninit::uninit();
        Self::write_new(&mut memory, &engine);
        // SAFETY: `write_new` has initialised it.
        unsafe { memory.assume_init() }
    }

    /// The generator that `init` describes.
    pub fn from_init(init: Init<'_>) -> Result<Self, Error> {
        let mut memory = MaybeUninit::uninit();
        Self::build_in(&mut memory, init)?;
        // SAFETY: `build_in` has succeeded, and so initialised it.
        Ok(unsafe { memory.assume_init() })
    }

    /// [`from_init`](Self::from_init) into `memory`. On error nothing is written.
    pub(super) fn build_in<'a>(
        memory: &'a mut MaybeUninit<Self>,
        init: Init<'_>,
    ) -> Result<&'a mut Self, Error> {
        let (rng, extras) = init.with_engine(|engine| Self::write_new(memory, engine))?;
        if let Init::Child(offspring) = init {
            rng.head.ceiling = offspring.ceiling;
        }
        (rng as &mut super::DynRng).adopt(extras);
        Ok(rng)
    }

    #[inline]
    fn write_new<'a>(memory: &'a mut MaybeUninit<Self>, engine: &E) -> &'a mut Self {
        let fields = memory.as_mut_ptr();
        // SAFETY: `memory` has room for both fields, and both are written before it is used. A head is plain
        // data, so its bytes are a copy of it.
        let rng = unsafe {
            (&raw mut (*fields).head).copy_from_nonoverlapping(Head::BLANK, 1);
            Slots::write_new(&mut *(&raw mut (*fields).slots).cast(), engine);
            memory.assume_init_mut()
        };
        rng.head.float_rule = floats::rule_number(E::INFO.float_rule);
        rng.head.is_narrow = E::INFO.narrow.is_some();
        rng.head.ceiling = Ceiling::none();
        rng
    }

    /// Copies the generator whose two parts are given.
    pub(super) fn write_copy<'a>(
        memory: &'a mut MaybeUninit<Self>,
        head: &Head,
        slots: &Slots<E>,
    ) -> &'a mut Self {
        let fields = memory.as_mut_ptr();
        // SAFETY: `memory` has room for both fields, and both are plain data.
        unsafe {
            (&raw mut (*fields).head).copy_from_nonoverlapping(head, 1);
            (&raw mut (*fields).slots).copy_from_nonoverlapping(slots, 1);
            memory.assume_init_mut()
        }
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// Starts again from `init`, on the same engine and backend. On error nothing changes.
    pub fn reset(&mut self, init: Init<'_>) -> Result<(), Error> {
        let extras = self.slots.restart(init)?;
        self.head.restart();
        self.adopt(extras);
        Ok(())
    }

    /// Completes a generator that is new or has just been restarted.
    #[inline]
    fn adopt(&mut self, extras: Extras<'_>) {
        match extras {
            Extras::None => {}
            Extras::Antithetic => self.head.antithetic = true,
            Extras::FirstWord(word) => {
                let size = self.info().word_bytes();
                self.head.lookahead.forget();
                (self.head.buffered, self.head.used) =
                    (Buffered::Block, (BLOCK_BYTES - size) as u32);
                self.head.buffer[BLOCK_BYTES - size..].copy_from_slice(&word.to_le_bytes()[..size]);
            }
            Extras::Checkpoint(checkpoint) => self.restore(&checkpoint),
        }
    }
}

//! Making a generator, and starting one again.
//!
//! A generator can take 9 KiB, so it is built where it stays. Everything that can fail happens before the
//! first write, and needs only one engine state on the stack.

use core::mem::MaybeUninit;

use super::checkpoint::Checkpoint;
use super::slots::{Slot, engine_from_bytes, write_to_each};
use super::{
    Buffered, DynRng, Generator, Head, Leapfrog, Offspring, Rng, Slots, Store, Tickets, floats,
};
use crate::Error;
use crate::engine::{BLOCK_BYTES, Engine, EngineInfo, ForeignSeed, SeedSequence, from_wide_state};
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
    /// Checks everything, and only then writes the engine at the start of stream 0 to each of `slots`.
    // Out of line, so that new and restarted generators share it.
    #[inline(never)]
    pub(super) fn write_engines<E: Engine>(
        &self,
        slots: &mut MaybeUninit<[E; 3]>,
        extras: &mut Extras<'a>,
    ) -> Result<(), Error> {
        let engine = match *self {
            Self::Seed(seed) => Ok(E::from_seed(seed)),
            _ => self.unseeded_engine(extras),
        };
        engine.as_ref().map(|engine| write_to_each(slots, engine)).map_err(|&error| error)
    }

    #[inline(never)]
    fn unseeded_engine<E: Engine>(&self, extras: &mut Extras<'a>) -> Result<E, Error> {
        match self.without_child(extras) {
            Self::Seed(_) | Self::Child(_) => unreachable!(),
            Self::Key(key) => E::from_key(key),
            Self::State(words) => from_wide_state(words),
            Self::Sequence(sequence) => Ok(E::from_sequence(sequence)),
            Self::Foreign(seed) => E::from_foreign_seed(seed),
            Self::Table { words, position } => {
                E::from_table(words, position).map(|(engine, first)| {
                    *extras = first.map_or(Extras::None, Extras::FirstWord);
                    engine
                })
            }
            Self::Checkpoint(bytes) => {
                let check_state = |state: &[u8]| {
                    engine_from_bytes::<E>(state).as_ref().map(drop).map_err(|&error| error)
                };
                engine_from_bytes(extras.read_checkpoint(
                    bytes,
                    E::INFO,
                    size_of::<E::State>(),
                    check_state,
                )?)
            }
        }
    }

    /// A child is a state or a sequence, and perhaps antithetic.
    #[inline(never)]
    fn without_child(&self, extras: &mut Extras<'a>) -> Self {
        let Self::Child(offspring) = *self else { return *self };
        if offspring.antithetic {
            *extras = Extras::Antithetic;
        }
        offspring.start()
    }
}

impl<'a> Extras<'a> {
    /// Becomes the rest of the checkpoint in `bytes`, and returns its state at the origin. See [`Checkpoint::read`].
    #[inline(never)]
    fn read_checkpoint(
        &mut self,
        bytes: &'a [u8],
        info: &'static EngineInfo,
        state_bytes: usize,
        check_state: fn(&[u8]) -> Result<(), Error>,
    ) -> Result<&'a [u8], Error> {
        let checkpoint = Checkpoint::read(bytes, info, state_bytes, check_state)?;
        *self = Self::Checkpoint(checkpoint);
        Ok(checkpoint.state(Slot::Origin))
    }
}

impl Head {
    /// Field by field, because a value would pass through the stack.
    #[inline]
    fn write_new(memory: &mut MaybeUninit<Self>, info: &EngineInfo) {
        // SAFETY: zeros are valid for every field: they are numbers, flags, and `Buffered`'s first variant.
        let head = unsafe {
            memory.as_mut_ptr().write_bytes(0, 1);
            memory.assume_init_mut()
        };
        head.restart();
        head.float_rule = floats::rule_number(info.float_rule);
        head.is_narrow = info.narrow.is_some();
        head.ceiling = Ceiling::none();
    }

    #[inline(never)]
    fn write_new_out_of_line(memory: &mut MaybeUninit<Self>, info: &EngineInfo) {
        Self::write_new(memory, info);
    }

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
        let (head, slots) = Self::parts(&mut memory);
        Head::write_new(head, E::INFO);
        write_to_each(Slots::engines_in(slots), &engine);
        Slots::clear_natives(slots);
        // SAFETY: every part has been written.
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
        let ((head, slots), extras) = (Self::parts(memory), &mut Extras::None);
        init.write_engines(Slots::engines_in(slots), extras)?;
        Slots::clear_natives(slots);
        Head::write_new_out_of_line(head, E::INFO);
        // SAFETY: every part has been written.
        let rng = unsafe { memory.assume_init_mut() };
        DynRng::complete(rng, &init, extras);
        Ok(rng)
    }

    #[inline(always)]
    fn parts(
        memory: &mut MaybeUninit<Self>,
    ) -> (&mut MaybeUninit<Head>, &mut MaybeUninit<Slots<E>>) {
        let fields = memory.as_mut_ptr();
        // SAFETY: they are two separate fields of `memory`, and need not be initialised.
        unsafe { (&mut *(&raw mut (*fields).head).cast(), &mut *(&raw mut (*fields).slots).cast()) }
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

impl DynRng {
    /// Gives a new generator what `init` holds besides its engine.
    #[inline(never)]
    fn complete(&mut self, init: &Init<'_>, extras: &Extras<'_>) {
        if let Init::Child(offspring) = init {
            self.head.ceiling = offspring.ceiling;
        }
        self.adopt(extras);
    }
}

impl<S: Store + ?Sized> Generator<S> {
    /// Starts again from `init`, on the same engine and backend. On error nothing changes.
    pub fn reset(&mut self, init: Init<'_>) -> Result<(), Error> {
        let extras = &mut Extras::None;
        self.slots.restart(&init, extras)?;
        self.head.restart();
        self.adopt(extras);
        Ok(())
    }

    /// Completes a generator that is new or has just been restarted.
    #[inline]
    fn adopt(&mut self, extras: &Extras<'_>) {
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
            Extras::Checkpoint(checkpoint) => self.restore(checkpoint),
        }
    }
}

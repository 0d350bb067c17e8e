//! The part of a generator that depends on the engine's type, behind one object-safe trait. Everything
//! else is written once, for typed and dynamic generators alike.

use core::mem::MaybeUninit;

use super::position::spacing_for;
use super::start::Extras;
use super::{DynRng, Head, Init, Rng, compiled};
use crate::engine::{BLOCK_BYTES, Engine, EngineInfo, PREVIEW_BYTES};
use crate::simd::Word;
use crate::{Cpu, Distance, Error};

/// The longest distance that an engine without a jump will step.
const LONGEST_WALK: u64 = 1 << 32;
/// An engine of up to this size fits in registers.
const SMALL_STATE_BYTES: usize = 64;

/// One of the three engine states that a generator keeps.
#[derive(Clone, Copy)]
pub enum Slot {
    /// Just past the buffered block.
    Current,
    /// The start of the current substream.
    Substream,
    /// The start of stream 0.
    Origin,
}

impl Slot {
    pub const ALL: [Self; 3] = [Self::Current, Self::Substream, Self::Origin];
}

/// The engine states of an [`Rng`](super::Rng).
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub struct Slots<E: Engine> {
    engines: [E; 3],
    natives: E::NativeBlock,
}

/// What a [`Generator`](super::Generator) needs of its engine. Only [`Slots`] implements it.
pub trait Store: Send + Sync + Sealed {}

impl<E: Engine> Store for Slots<E> {}

pub trait Sealed {
    fn info(&self) -> &'static EngineInfo;
    /// The function that restores the vtable to the address of a generator with this engine.
    fn with_vtable(&self) -> fn(*mut u8) -> *mut DynRng;
    /// Writes the next native words over whole blocks.
    fn generate(&mut self, cpu: Cpu, out: &mut [u8]);
    fn generate_f64(&mut self, cpu: Cpu, out: &mut [f64]) -> bool;
    fn preview(&self, offset: usize, out: &mut [u8; PREVIEW_BYTES]) -> usize;
    /// The native words behind the buffer of a narrow engine; empty for the others.
    fn natives(&self) -> &[u8];
    fn natives_mut(&mut self) -> &mut [u8];
    fn generate_natives(&mut self, cpu: Cpu);
    /// Moves a state ahead by whole blocks, or by a multiple of the engine's spacing.
    fn advance(&mut self, slot: Slot, cpu: Cpu, words: &Distance) -> Result<(), Error>;
    fn copy(&mut self, from: Slot, to: Slot);
    /// The caller has checked that this leads to a substream that exists.
    fn advance_substream_start(
        &mut self,
        cpu: Cpu,
        streams: u64,
        substreams: u64,
    ) -> Result<(), Error>;
    /// Sets the current state, and the start of the substream, to the start of this one.
    fn seek(&mut self, cpu: Cpu, stream: u64, substream: u64) -> Result<(), Error>;
    /// Hands a state's words to `sink`, little-endian.
    fn write_state(&self, slot: Slot, sink: &mut dyn FnMut(&[u8]));
    fn child_state(&self, next: [u64; 2]) -> Option<[u64; 2]>;
    /// The inverse of `write_state`, for bytes that [`engine_from_bytes`] has accepted.
    fn read_state(&mut self, slot: Slot, bytes: &[u8]);
    fn table_before(&self, unread: &[u8], out: &mut [u64]) -> Result<usize, Error>;
    /// Sets all three states to the start of `init`, and `extras` to the rest of it.
    fn restart<'a>(&mut self, init: &Init<'a>, extras: &mut Extras<'a>) -> Result<(), Error>;
    /// Lends `task` a copy of the generator, on the stack.
    fn with_copy(&self, head: &Head, task: &mut dyn FnMut(&mut DynRng));
    #[cfg(feature = "alloc")]
    fn boxed_copy(&self, head: &Head) -> alloc::boxed::Box<DynRng>;
}

impl<E: Engine> Slots<E> {
    #[inline(always)]
    pub(super) fn engines_in(memory: &mut MaybeUninit<Self>) -> &mut MaybeUninit<[E; 3]> {
        // SAFETY: it is a field of `memory`, and need not be initialised.
        unsafe { &mut *(&raw mut (*memory.as_mut_ptr()).engines).cast() }
    }

    /// Initialises all but the engines, the padding too: C and C++ store a generator as bytes.
    #[inline(always)]
    pub(super) fn clear_natives(memory: &mut MaybeUninit<Self>) {
        const {
            assert!(
                size_of::<E::NativeBlock>()
                    == if E::INFO.narrow.is_some() { 2 * BLOCK_BYTES } else { 0 }
            );
            assert!(size_of::<E::Word>() == E::INFO.word_bytes());
        };
        let start = core::mem::offset_of!(Self, natives);
        // SAFETY: it writes from that field to the end of the struct, and zeros are a valid `Pod`.
        unsafe {
            memory.as_mut_ptr().cast::<u8>().add(start).write_bytes(0, size_of::<Self>() - start)
        };
    }
}

/// Copies `engine` to each slot, without a copy on the stack.
#[inline(always)]
pub(super) fn write_to_each<E: Engine>(slots: &mut MaybeUninit<[E; 3]>, engine: &E) {
    for slot in 0..Slot::ALL.len() {
        // SAFETY: the slot lies inside the array, and engines are `Copy`.
        unsafe { slots.as_mut_ptr().cast::<E>().add(slot).copy_from_nonoverlapping(engine, 1) };
    }
}

#[inline]
pub(super) fn with_vtable<E: Engine>(address: *mut u8) -> *mut DynRng {
    address.cast::<Rng<E>>()
}

/// The engine in a state as `write_state` gives it.
#[inline(never)]
pub(super) fn engine_from_bytes<E: Engine>(bytes: &[u8]) -> Result<E, Error> {
    let mut state: E::State = bytemuck::Zeroable::zeroed();
    bytemuck::bytes_of_mut(&mut state).copy_from_slice(bytes);
    swap_le(state.as_mut());
    E::from_state(state.as_ref())
}

// Firmware links every engine, and cannot spare the flash for a copy of this and the next in each caller.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
fn advance<E: Engine>(engine: &mut E, cpu: Cpu, words: &Distance) -> Result<(), Error> {
    let step_limit = if E::INFO.spacing.is_some() { E::STEP_LIMIT } else { LONGEST_WALK };
    if step_limit == 0 || *words > step_limit.into() {
        return engine.jump(cpu, words);
    }
    step_over(engine, cpu, words.low_u128() as u64 / (BLOCK_BYTES / size_of::<E::Word>()) as u64);
    Ok(())
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
fn advance_by_streams<E: Engine>(
    engine: &mut E,
    cpu: Cpu,
    streams: u64,
    substreams: u64,
) -> Result<(), Error> {
    let Some(spacing) = &E::INFO.spacing else { return Ok(()) };
    let by_streams = || spacing.stream.mul_add(streams, 0);
    let by_substreams = || spacing.substream.mul_add(substreams, 0);
    // One jump takes half as long as two. A small state's constant distances fold into a few instructions.
    if size_of::<E>() > SMALL_STATE_BYTES && streams != 0 && substreams != 0 {
        return advance(engine, cpu, &by_streams().plus(&by_substreams()));
    }
    if streams != 0 {
        advance(engine, cpu, &by_streams())?;
    }
    if substreams != 0 {
        advance(engine, cpu, &by_substreams())?;
    }
    Ok(())
}

/// Out of line, so that its block is not on the stack during a jump.
#[inline(never)]
fn step_over<E: Engine>(engine: &mut E, cpu: Cpu, blocks: u64) {
    let mut dropped = [0; BLOCK_BYTES];
    for _ in 0..blocks {
        engine.generate(cpu, &mut dropped);
    }
}

/// A word of 4 or 8 little-endian bytes.
pub(super) fn word_from_le(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

/// Swaps between little-endian and native byte order: nothing, on most targets.
#[inline(always)]
pub(super) fn swap_le<W: Word>(words: &mut [W]) {
    words.iter_mut().for_each(|word| *word = word.swap_le());
}

impl<E: Engine> Sealed for Slots<E> {
    #[inline]
    fn info(&self) -> &'static EngineInfo {
        E::INFO
    }

    #[inline]
    fn with_vtable(&self) -> fn(*mut u8) -> *mut DynRng {
        with_vtable::<E>
    }

    #[inline]
    fn generate(&mut self, cpu: Cpu, out: &mut [u8]) {
        compiled::generate(&mut self.engines[Slot::Current as usize], cpu, out);
    }

    #[inline]
    fn generate_f64(&mut self, cpu: Cpu, out: &mut [f64]) -> bool {
        compiled::generate_f64(&mut self.engines[Slot::Current as usize], cpu, out)
    }

    #[inline]
    fn preview(&self, offset: usize, out: &mut [u8; PREVIEW_BYTES]) -> usize {
        if E::INFO.narrow.is_some() {
            0
        } else {
            self.engines[Slot::Current as usize].preview(offset, out)
        }
    }

    #[inline]
    fn natives(&self) -> &[u8] {
        bytemuck::bytes_of(&self.natives)
    }

    fn natives_mut(&mut self) -> &mut [u8] {
        bytemuck::bytes_of_mut(&mut self.natives)
    }

    fn generate_natives(&mut self, cpu: Cpu) {
        compiled::generate(
            &mut self.engines[Slot::Current as usize],
            cpu,
            bytemuck::bytes_of_mut(&mut self.natives),
        );
    }

    #[inline]
    fn advance(&mut self, slot: Slot, cpu: Cpu, words: &Distance) -> Result<(), Error> {
        if *words == Distance::ZERO {
            return Ok(());
        }
        advance(&mut self.engines[slot as usize], cpu, words)
    }

    #[inline]
    fn copy(&mut self, from: Slot, to: Slot) {
        self.engines.copy_within(from as usize..=from as usize, to as usize);
    }

    #[inline(always)]
    fn advance_substream_start(
        &mut self,
        cpu: Cpu,
        streams: u64,
        substreams: u64,
    ) -> Result<(), Error> {
        advance_by_streams(&mut self.engines[Slot::Substream as usize], cpu, streams, substreams)
    }

    #[inline]
    fn seek(&mut self, cpu: Cpu, stream: u64, substream: u64) -> Result<(), Error> {
        if (stream, substream) != (0, 0) {
            spacing_for(E::INFO, Some(stream), Some(substream))?;
        }
        if size_of::<E>() <= SMALL_STATE_BYTES {
            // A small state stays in registers. Copying it after a write to one word would wait for the write.
            let mut start = self.engines[Slot::Origin as usize];
            advance_by_streams(&mut start, cpu, stream, substream)?;
            (self.engines[Slot::Substream as usize], self.engines[Slot::Current as usize]) =
                (start, start);
        } else {
            self.copy(Slot::Origin, Slot::Substream);
            self.advance_substream_start(cpu, stream, substream)?;
            self.copy(Slot::Substream, Slot::Current);
        }
        Ok(())
    }

    fn write_state(&self, slot: Slot, sink: &mut dyn FnMut(&[u8])) {
        let mut state = self.engines[slot as usize].state();
        swap_le(state.as_mut());
        sink(bytemuck::bytes_of(&state));
    }

    fn child_state(&self, next: [u64; 2]) -> Option<[u64; 2]> {
        E::child_state(next)
    }

    fn read_state(&mut self, slot: Slot, bytes: &[u8]) {
        if let Ok(engine) = &engine_from_bytes(bytes) {
            self.engines[slot as usize] = *engine;
        }
    }

    fn table_before(&self, unread: &[u8], out: &mut [u64]) -> Result<usize, Error> {
        self.engines[Slot::Current as usize].table_before(unread, out)
    }

    fn restart<'a>(&mut self, init: &Init<'a>, extras: &mut Extras<'a>) -> Result<(), Error> {
        // SAFETY: `MaybeUninit` has the layout of its contents, and `write_engines` writes only engines.
        init.write_engines::<E>(unsafe { &mut *(&raw mut self.engines).cast() }, extras)
    }

    // Out of line, so that two copies are never on the stack at once.
    #[inline(never)]
    fn with_copy(&self, head: &Head, task: &mut dyn FnMut(&mut DynRng)) {
        let mut memory = MaybeUninit::uninit();
        task(Rng::write_copy(&mut memory, head, self));
    }

    #[cfg(feature = "alloc")]
    fn boxed_copy(&self, head: &Head) -> alloc::boxed::Box<DynRng> {
        let mut memory = alloc::boxed::Box::new_uninit();
        Rng::write_copy(&mut memory, head, self);
        // SAFETY: `write_copy` has initialised it.
        unsafe { memory.assume_init() }
    }
}

#[cfg(feature = "alloc")]
impl Clone for alloc::boxed::Box<DynRng> {
    fn clone(&self) -> Self {
        self.slots.boxed_copy(&self.head)
    }
}

//! Saving and loading. `docs/streams.md` specifies the format, which every later release must read.

use super::position::spacing_for;
use super::slots::{Slot, word_from_le};
use super::{Buffered, Generator, Leapfrog, Spares, Store, Tickets};
use crate::Error;
use crate::engine::{BLOCK_BYTES, EngineInfo};
use crate::simd::environment::is_between;

const MAGIC: &[u8; 8] = b"lanerng\0";
/// Version 2 adds the tickets of pools, and is written only for a generator from which one has drawn.
const PLAIN_VERSION: u32 = 1;
const VERSION_WITH_TICKETS: u32 = 2;
/// The magic, the version and the length.
const PREFIX_BYTES: usize = 16;
/// zlib's CRC-32.
static CHECKSUM: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);

const ANTITHETIC: u8 = 1;
const SPARE_F64: u8 = 2;
const SPARE_F32: u8 = 4;
const TICKETS: u8 = 8;
/// No normal that lanerng makes is this far out.
const NORMAL_LIMIT: f64 = 40.0;

impl<S: Store + ?Sized> Generator<S> {
    /// The bytes that [`save`](Self::save) would write now.
    pub fn checkpoint_size(&self) -> usize {
        let mut size = PREFIX_BYTES + 4;
        self.write_body(&mut |bytes| size += bytes.len());
        size
    }

    /// Writes a checkpoint to the front of `out`, and returns its length.
    ///
    /// It holds all that later draws and children depend on, and loads on every backend and platform
    /// through [`Init::Checkpoint`](crate::Init::Checkpoint).
    pub fn save(&self, out: &mut [u8]) -> Result<usize, Error> {
        let size = self.checkpoint_size();
        let (content, checksum) =
            out.get_mut(..size).ok_or(Error::MemoryTooSmall)?.split_at_mut(size - 4);
        let mut written = 0;
        let mut put = |bytes: &[u8]| {
            content[written..][..bytes.len()].copy_from_slice(bytes);
            written += bytes.len();
        };
        put(MAGIC);
        put(&version_for(self.has_tickets()).to_le_bytes());
        put(&(size as u32).to_le_bytes());
        self.write_body(&mut put);
        checksum.copy_from_slice(&CHECKSUM.checksum(content).to_le_bytes());
        Ok(size)
    }

    /// A checkpoint on the heap: see [`save`](Self::save).
    #[cfg(feature = "alloc")]
    pub fn checkpoint(&self) -> alloc::vec::Vec<u8> {
        let mut bytes = alloc::vec![0; self.checkpoint_size()];
        self.save(&mut bytes).expect("the vector has the checkpoint's size");
        bytes
    }

    fn has_tickets(&self) -> bool {
        self.head.tickets != Tickets::NONE
    }

    fn write_body(&self, put: &mut dyn FnMut(&[u8])) {
        if self.head.buffered.is_preview() {
            return self.slots.with_copy(&self.head, &mut |copy| {
                copy.end_preview();
                copy.write_body(put);
            });
        }
        let (head, name) = (&self.head, self.info().c_name.to_bytes());
        let (spare_f64, spare_f32) =
            (head.spare_normals.get::<f64>(), head.spare_normals.get::<f32>());
        let flag = |set: bool, bit: u8| if set { bit } else { 0 };
        put(&[name.len() as u8]);
        put(name);
        put(&[flag(head.antithetic, ANTITHETIC)
            | flag(spare_f64.is_some(), SPARE_F64)
            | flag(spare_f32.is_some(), SPARE_F32)
            | flag(self.has_tickets(), TICKETS)]);
        put(&head.stream.to_le_bytes());
        put(&head.substream.to_le_bytes());
        for number in [head.leapfrog.index, head.leapfrog.count, head.leapfrog.phase] {
            put(&number.to_le_bytes());
        }
        put(&spare_f64.unwrap_or(0.0).to_le_bytes());
        put(&spare_f32.unwrap_or(0.0).to_le_bytes());
        if self.has_tickets() {
            put(&head.tickets.first.to_le_bytes());
            put(&head.tickets.latest.to_le_bytes());
        }
        put(&(self.unread() as u32).to_le_bytes());
        put(&self.natives()[self.first_unread_native()..]);
        for slot in Slot::ALL {
            self.slots.write_state(slot, put);
        }
    }

    /// Continues from `checkpoint`. The generator has just been started from its origin.
    #[inline(never)]
    pub(super) fn restore(&mut self, checkpoint: &Checkpoint<'_>) {
        for slot in [Slot::Current, Slot::Substream] {
            self.slots.read_state(slot, checkpoint.state(slot));
        }
        let head = &mut self.head;
        (head.antithetic, head.leapfrog) = (checkpoint.antithetic, checkpoint.leapfrog);
        (head.stream, head.substream) = (checkpoint.stream, checkpoint.substream);
        (head.spare_normals, head.tickets) = (checkpoint.spare_normals, checkpoint.tickets);
        (head.buffered, head.used) = (Buffered::Block, (BLOCK_BYTES - checkpoint.unread) as u32);
        head.lookahead.forget();
        let first = self.first_unread_native();
        self.natives_mut()[first..].copy_from_slice(checkpoint.natives);
        if self.info().narrow.is_some() {
            self.natives_to_stream();
        }
    }

    /// Where in `natives` the first word begins that has bytes left.
    fn first_unread_native(&self) -> usize {
        self.head.used as usize / self.info().stream_bytes_per_word() * self.info().word_bytes()
    }
}

fn version_for(has_tickets: bool) -> u32 {
    if has_tickets { VERSION_WITH_TICKETS } else { PLAIN_VERSION }
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    /// The version and the body of a checkpoint whose frame is intact. Bytes after its end are ignored.
    fn open(bytes: &'a [u8]) -> Result<(u32, Self), Error> {
        if !bytes.iter().zip(MAGIC).all(|(byte, magic)| byte == magic) {
            return Err(Error::NotACheckpoint);
        }
        let mut prefix =
            Self(bytes.get(MAGIC.len()..PREFIX_BYTES).ok_or(Error::CheckpointTruncated)?);
        let (version, size) = (prefix.u32()?, prefix.u32()? as usize);
        if version > VERSION_WITH_TICKETS {
            return Err(Error::CheckpointNewer);
        }
        let whole = bytes.get(..size).ok_or(Error::CheckpointTruncated)?;
        let (content, checksum) = whole.split_last_chunk().ok_or(Error::CheckpointDamaged)?;
        let intact =
            version >= PLAIN_VERSION && CHECKSUM.checksum(content) == u32::from_le_bytes(*checksum);
        let body =
            content.get(PREFIX_BYTES..).filter(|_| intact).ok_or(Error::CheckpointDamaged)?;
        Ok((version, Self(body)))
    }

    fn take(&mut self, count: usize) -> Result<&'a [u8], Error> {
        self.0.split_off(..count).ok_or(Error::CheckpointDamaged)
    }

    fn array<const N: usize>(&mut self) -> Result<[u8; N], Error> {
        self.take(N)?.try_into().map_err(|_| Error::CheckpointDamaged)
    }

    fn u32(&mut self) -> Result<u32, Error> {
        self.array().map(u32::from_le_bytes)
    }

    fn u64(&mut self) -> Result<u64, Error> {
        self.array().map(u64::from_le_bytes)
    }

    fn name(&mut self) -> Result<&'a [u8], Error> {
        let [length] = self.array()?;
        self.take(length.into())
    }
}

pub(super) fn engine_name(checkpoint: &[u8]) -> Result<&[u8], Error> {
    let (_, mut body) = Reader::open(checkpoint)?;
    body.name()
}

/// The contents of a checkpoint that has passed every check.
#[derive(Clone, Copy)]
pub struct Checkpoint<'a> {
    antithetic: bool,
    leapfrog: Leapfrog,
    stream: u64,
    substream: u64,
    spare_normals: Spares,
    tickets: Tickets,
    /// The stream bytes that were left in the buffer, and the native words that hold them.
    unread: usize,
    natives: &'a [u8],
    /// The three engine states.
    states: &'a [u8],
}

impl<'a> Checkpoint<'a> {
    /// Checks all but the state at the origin, which the caller needs next anyway.
    pub(super) fn read(
        bytes: &'a [u8],
        info: &'static EngineInfo,
        state_bytes: usize,
        check_state: fn(&[u8]) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        let checkpoint = Self::read_fields(bytes, info)?;
        if checkpoint.states.len() != Slot::ALL.len() * state_bytes {
            return Err(Error::CheckpointDamaged);
        }
        check_state(checkpoint.state(Slot::Current))?;
        check_state(checkpoint.state(Slot::Substream)).map(|()| checkpoint)
    }

    pub(super) fn state(&self, slot: Slot) -> &'a [u8] {
        let size = self.states.len() / Slot::ALL.len();
        &self.states[slot as usize * size..][..size]
    }

    fn read_fields(bytes: &'a [u8], info: &'static EngineInfo) -> Result<Self, Error> {
        let (version, mut reader) = Reader::open(bytes)?;
        if reader.name()? != info.c_name.to_bytes() {
            return Err(Error::CheckpointEngine);
        }
        let [flags] = reader.array()?;
        let (stream, substream) = (reader.u64()?, reader.u64()?);
        let leapfrog =
            Leapfrog { index: reader.u32()?, count: reader.u32()?, phase: reader.u32()? };
        let (spare_f64, spare_f32) = (f64::from_bits(reader.u64()?), f32::from_bits(reader.u32()?));
        let has_tickets = flags & TICKETS != 0;
        let tickets = if has_tickets {
            Tickets { first: reader.u64()?, latest: reader.u64()? }
        } else {
            Tickets::NONE
        };
        let unread = reader.u32()? as usize;

        let possible = flags <= ANTITHETIC | SPARE_F64 | SPARE_F32 | TICKETS
            && version == version_for(has_tickets)
            && leapfrog.is_valid()
            && is_between(spare_f64.abs(), 0.0, NORMAL_LIMIT)
            && is_between(spare_f32.abs(), 0.0, NORMAL_LIMIT)
            && unread < BLOCK_BYTES
            && ((stream, substream) == (0, 0)
                || spacing_for(info, Some(stream), Some(substream)).is_ok());
        if !possible {
            return Err(Error::CheckpointDamaged);
        }
        let natives =
            reader.take(unread.div_ceil(info.stream_bytes_per_word()) * info.word_bytes())?;
        if let Some(range) = info.narrow {
            let allowed = range.first..range.first + range.count;
            let mut words = natives.chunks_exact(info.word_bytes()).map(word_from_le);
            if !words.all(|word| allowed.contains(&word)) {
                return Err(Error::ForbiddenState);
            }
        }
        let mut spare_normals = Spares::NONE;
        if flags & SPARE_F64 != 0 {
            spare_normals.keep(spare_f64);
        }
        if flags & SPARE_F32 != 0 {
            spare_normals.keep(spare_f32);
        }
        Ok(Self {
            antithetic: flags & ANTITHETIC != 0,
            leapfrog,
            stream,
            substream,
            spare_normals,
            tickets,
            unread,
            natives,
            states: reader.0,
        })
    }
}

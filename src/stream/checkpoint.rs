//! Saving and loading. `docs/streams.md` specifies the format, which every later release must read.

use super::slots::{Slot, word_from_le};
use super::{Generator, Head, Leapfrog, Rng, Slots, Store};
use crate::Error;
use crate::engine::{BLOCK_BYTES, Engine};

const MAGIC: &[u8; 8] = b"lanerng\0";
const VERSION: u32 = 1;
/// The magic, the version and the length.
const PREFIX_BYTES: usize = 16;
/// zlib's CRC-32.
static CHECKSUM: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);

const ANTITHETIC: u8 = 1;
const SPARE_F64: u8 = 2;
const SPARE_F32: u8 = 4;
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
        put(&VERSION.to_le_bytes());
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

    fn write_body(&self, put: &mut dyn FnMut(&[u8])) {
        let (head, name) = (&self.head, self.info().c_name.to_bytes());
        let (spare_f64, spare_f32) = head.spare_normals;
        let flag = |set: bool, bit: u8| if set { bit } else { 0 };
        put(&[name.len() as u8]);
        put(name);
        put(&[flag(head.antithetic, ANTITHETIC)
            | flag(spare_f64.is_some(), SPARE_F64)
            | flag(spare_f32.is_some(), SPARE_F32)]);
        put(&head.stream.to_le_bytes());
        put(&head.substream.to_le_bytes());
        for number in [head.leapfrog.index, head.leapfrog.count, head.leapfrog.phase] {
            put(&number.to_le_bytes());
        }
        put(&spare_f64.unwrap_or(0.0).to_le_bytes());
        put(&spare_f32.unwrap_or(0.0).to_le_bytes());
        put(&(self.unread() as u32).to_le_bytes());
        put(&self.natives()[self.first_unread_native()..]);
        for slot in Slot::ALL {
            self.slots.write_state(slot, put);
        }
    }

    /// Where in `natives` the first word begins that has bytes left.
    fn first_unread_native(&self) -> usize {
        self.head.used as usize / self.info().stream_bytes_per_word() * self.info().word_bytes()
    }
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    /// The body of a checkpoint whose frame is intact. Bytes after its end are ignored.
    fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        if !bytes.iter().zip(MAGIC).all(|(byte, magic)| byte == magic) {
            return Err(Error::NotACheckpoint);
        }
        let mut prefix =
            Self(bytes.get(MAGIC.len()..PREFIX_BYTES).ok_or(Error::CheckpointTruncated)?);
        let (version, size) = (prefix.u32()?, prefix.u32()? as usize);
        if version > VERSION {
            return Err(Error::CheckpointNewer);
        }
        let whole = bytes.get(..size).ok_or(Error::CheckpointTruncated)?;
        let (content, checksum) = whole.split_last_chunk().ok_or(Error::CheckpointDamaged)?;
        let intact =
            version == VERSION && CHECKSUM.checksum(content) == u32::from_le_bytes(*checksum);
        content.get(PREFIX_BYTES..).filter(|_| intact).map(Self).ok_or(Error::CheckpointDamaged)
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

    /// Reads the modes and the position into `head`.
    fn modes(&mut self, head: &mut Head) -> Result<(), Error> {
        let [flags] = self.array()?;
        head.antithetic = flags & ANTITHETIC != 0;
        (head.stream, head.substream) = (self.u64()?, self.u64()?);
        head.leapfrog = Leapfrog { index: self.u32()?, count: self.u32()?, phase: self.u32()? };
        let (wide, narrow) = (f64::from_bits(self.u64()?), f32::from_bits(self.u32()?));
        head.spare_normals =
            ((flags & SPARE_F64 != 0).then_some(wide), (flags & SPARE_F32 != 0).then_some(narrow));
        head.used = (BLOCK_BYTES as u32).saturating_sub(self.u32()?);
        let possible = flags <= ANTITHETIC | SPARE_F64 | SPARE_F32
            && head.leapfrog.is_valid()
            && [wide, narrow.into()].iter().all(|normal| normal.abs() < NORMAL_LIMIT)
            && head.used > 0;
        if possible { Ok(()) } else { Err(Error::CheckpointDamaged) }
    }
}

pub(super) fn engine_name(checkpoint: &[u8]) -> Result<&[u8], Error> {
    Reader::open(checkpoint)?.name()
}

impl<E: Engine> Slots<E> {
    /// Out of line, because it needs a whole generator on the stack.
    #[inline(never)]
    pub(super) fn load(&mut self, head: &mut Head, checkpoint: &[u8]) -> Result<(), Error> {
        let loaded = Rng::<E>::load(checkpoint)?;
        (*self, *head) = (loaded.slots, Head { cpu: head.cpu, ..loaded.head });
        Ok(())
    }
}

impl<E: Engine> Rng<E> {
    #[inline(never)]
    pub(super) fn load(checkpoint: &[u8]) -> Result<Self, Error> {
        let mut reader = Reader::open(checkpoint)?;
        if reader.name()? != E::INFO.c_name.to_bytes() {
            return Err(Error::CheckpointEngine);
        }
        let mut head = Head::new(E::INFO);
        reader.modes(&mut head)?;
        let unread_words =
            (BLOCK_BYTES - head.used as usize).div_ceil(E::INFO.stream_bytes_per_word());
        let natives = reader.take(unread_words * E::INFO.word_bytes())?;
        let mut rng = Self { head, slots: Slots::from_states(reader.0)? };

        if (rng.head.stream, rng.head.substream) != (0, 0) {
            rng.spacing_for(Some(rng.head.stream), Some(rng.head.substream))
                .map_err(|_| Error::CheckpointDamaged)?;
        }
        let first = rng.first_unread_native();
        rng.natives_mut()[first..].copy_from_slice(natives);
        if let Some(range) = E::INFO.narrow {
            let allowed = range.first..range.first + range.count;
            if !natives
                .chunks_exact(E::INFO.word_bytes())
                .all(|word| allowed.contains(&word_from_le(word)))
            {
                return Err(Error::ForbiddenState);
            }
            rng.natives_to_stream();
        }
        Ok(rng)
    }
}

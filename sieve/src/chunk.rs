//! A mebibyte of the stream, and the parts of its words that some tests read alone.

use std::cell::OnceCell;

use lanerng::Cpu;

use crate::vectors::{mapped, packed, vectorised};

/// One end of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Lowest,
    Highest,
}

/// Some bits at one end of each word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub end: End,
    pub bits: u32,
}

impl Field {
    pub const fn lowest(bits: u32) -> Self {
        Self { end: End::Lowest, bits }
    }

    pub const fn highest(bits: u32) -> Self {
        Self { end: End::Highest, bits }
    }

    /// The field of a word of `word_bits` bits.
    #[inline(always)]
    pub fn of(self, word: u64, word_bits: u32) -> u64 {
        let below = if self.end == End::Lowest { 0 } else { word_bits - self.bits };
        word >> below & u64::MAX >> (64 - self.bits)
    }
}

impl std::fmt::Display for Field {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let end = if self.end == End::Lowest { "lowest" } else { "highest" };
        match self.bits {
            1 => write!(f, "the {end} bit of each word"),
            bits => write!(f, "the {end} {bits} bits of each word"),
        }
    }
}

/// What a test reads: whole words, or a field of 1, 2, 4 or 8 bits from each, packed end to end.
#[derive(Clone, Copy, Debug)]
pub struct Part(pub Option<Field>);

impl Part {
    pub const WHOLE: Self = Self(None);

    pub const fn lowest(bits: u32) -> Self {
        Self(Some(Field::lowest(bits)))
    }

    pub const fn highest(bits: u32) -> Self {
        Self(Some(Field::highest(bits)))
    }

    /// Words that begin a finding, and say where it was made.
    pub fn place(self) -> String {
        self.0.map(|field| format!("in the stream of {field}, ")).unwrap_or_default()
    }
}

pub struct Chunk<'a> {
    pub bytes: &'a [u8],
    /// Its place in the stream, from 0.
    pub index: u64,
    /// 4 or 8.
    pub word_size: usize,
    pub cpu: Cpu,
    /// By the end, and the logarithm of the bits.
    fields: [[OnceCell<Vec<u8>>; 4]; 2],
}

impl<'a> Chunk<'a> {
    pub fn new(bytes: &'a [u8], index: u64, word_size: usize, cpu: Cpu) -> Self {
        Self { bytes, index, word_size, cpu, fields: Default::default() }
    }

    pub fn part(&self, part: Part) -> &[u8] {
        let Some(field) = part.0 else { return self.bytes };
        self.fields[field.end as usize][field.bits.ilog2() as usize].get_or_init(|| {
            if field.bits == 8 { self.end_bytes(field.end) } else { self.narrow_fields(field) }
        })
    }

    fn end_bytes(&self, end: End) -> Vec<u8> {
        let shift = if end == End::Lowest { 0 } else { 8 * self.word_size - 8 };
        vectorised(
            self.cpu,
            #[inline(always)]
            || match self.word_size {
                4 => mapped(self.bytes.as_chunks().0, |word| {
                    (u32::from_le_bytes(*word) >> shift) as u8
                }),
                _ => mapped(self.bytes.as_chunks().0, |word| {
                    (u64::from_le_bytes(*word) >> shift) as u8
                }),
            },
        )
    }

    fn narrow_fields(&self, field: Field) -> Vec<u8> {
        let bytes = self.part(Part(Some(Field { bits: 8, ..field })));
        let (shift, mask) =
            (if field.end == End::Lowest { 0 } else { 8 - field.bits }, (1 << field.bits) - 1);
        vectorised(
            self.cpu,
            #[inline(always)]
            || packed(mapped(bytes, |byte| byte >> shift & mask), field.bits),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{bit_at, cpus, perfect_bytes};

    #[test]
    fn fields_are_packed_end_to_end() {
        let bytes = perfect_bytes(1, 4096 + 24);
        for (cpu, word_size) in cpus().flat_map(|cpu| [(cpu, 4), (cpu, 8)]) {
            let chunk = Chunk::new(&bytes, 0, word_size, cpu);
            for bits in [1, 2, 4, 8] {
                for (part, first) in
                    [(Part::lowest(bits), 0), (Part::highest(bits), 8 * word_size - bits as usize)]
                {
                    let (packed, bits) = (chunk.part(part), bits as usize);
                    assert_eq!(packed.len(), bytes.len() / word_size * bits / 8);
                    for at in 0..8 * packed.len() {
                        let source = at / bits * 8 * word_size + first + at % bits;
                        assert_eq!(bit_at(packed, at), bit_at(&bytes, source), "{part:?}");
                    }
                }
            }
        }
    }
}

//! The start of the stream, which the probes search.

use lanerng::Cpu;

use crate::vectors::number;

/// The most interleaved streams that the probes look for. Every smaller power of two is looked for too.
pub const MOST_LANES: usize = 16;

pub struct Head<'a> {
    pub bytes: &'a [u8],
    /// 4 or 8.
    pub word_size: usize,
    pub cpu: Cpu,
}

/// Every `count`-th unit of the head, from unit `index` on.
#[derive(Clone, Copy)]
pub struct Lane<'a> {
    bytes: &'a [u8],
    /// The bytes in a unit: those of a word, or 2.
    size: usize,
    pub count: usize,
    index: usize,
}

impl<'a> Head<'a> {
    pub fn words(&self) -> Lane<'a> {
        Lane { bytes: self.bytes, size: self.word_size, count: 1, index: 0 }
    }

    /// The stream as 16-bit units, in case the generator makes those.
    pub fn pieces(&self) -> Lane<'a> {
        Lane { size: 2, ..self.words() }
    }

    /// The words themselves, and the first `most` lanes of each interleaving.
    pub fn lanes(&self, most: usize) -> Vec<Lane<'a>> {
        let counts = (0..=MOST_LANES.ilog2()).map(|power| 1 << power);
        counts.flat_map(|count| self.words().split(count, most)).collect()
    }
}

impl Lane<'_> {
    /// The first `most` of `count` lanes.
    pub fn split(self, count: usize, most: usize) -> impl Iterator<Item = Self> {
        (0..count.min(most)).map(move |index| Self { count, index, ..self })
    }

    pub fn bits(&self) -> u32 {
        8 * self.size as u32
    }

    pub fn len(&self) -> usize {
        self.bytes.len() / (self.size * self.count)
    }

    pub fn get(&self, at: usize) -> u64 {
        let bytes = &self.bytes[(at * self.count + self.index) * self.size..];
        let unit = match self.size {
            2 => bytes.first_chunk::<2>().map(number),
            4 => bytes.first_chunk::<4>().map(number),
            _ => bytes.first_chunk::<8>().map(number),
        };
        unit.expect("probes stay within their lane")
    }

    /// The highest `bits` bits of a unit.
    pub fn top(&self, at: usize, bits: u32) -> u64 {
        self.get(at) >> (self.bits() - bits)
    }

    /// Words that begin a finding, and say where it was made.
    pub fn place(&self) -> String {
        let Self { count, index, .. } = self;
        match (self.size, count) {
            (2, _) => "read as 16-bit words, ".into(),
            (_, 1) => String::new(),
            _ => format!("in lane {index} of {count} interleaved lanes, "),
        }
    }
}

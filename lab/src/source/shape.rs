//! What the words of a source look like, and the uniform bits in them.

use lanerng::engine::NarrowRange;

/// What a source's native words look like.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// The bits in a native word.
    pub bits: u32,
    /// Its range, unless it is 32 or 64 uniform bits.
    pub range: Option<NarrowRange>,
}

impl Shape {
    /// 32 uniform bits.
    pub const BITS_32: Self = Self { bits: 32, range: None };
    /// 64 uniform bits.
    pub const BITS_64: Self = Self { bits: 64, range: None };

    /// The values from 0 to `largest`.
    pub(super) fn up_to(largest: u64) -> Self {
        let full = largest == u64::MAX || largest == u64::from(u32::MAX);
        Self {
            bits: largest.max(1).ilog2() + 1,
            range: (!full).then(|| NarrowRange::new(0, largest + 1)),
        }
    }

    /// The lowest native word, and the number of them.
    pub(crate) fn first_and_count(self) -> (u64, u128) {
        self.range.map_or((0, 1 << self.bits), |range| (range.first, range.count.into()))
    }

    /// Whether the range is so near to all values of its bits that no battery could miss the others.
    pub(crate) fn fills_its_bits(self) -> bool {
        let all = 1_u128 << self.bits;
        all - self.first_and_count().1 <= all >> 22
    }

    /// The bits in a uniform word: 32 or 64.
    pub fn word_bits(self) -> u32 {
        if self.range.is_some() { 32 } else { self.bits }
    }

    /// The native word as a fraction of its range, in [0, 1).
    #[inline]
    pub fn fraction(self, native: u64) -> f64 {
        match self.range {
            Some(range) if self.bits <= 53 => (native - range.first) as f64 / range.count as f64,
            Some(range) => range.top_bits(native, 53) as f64 / (1_u64 << 53) as f64,
            None => (native << (64 - self.bits) >> 11) as f64 / (1_u64 << 53) as f64,
        }
    }
}

/// Up to 64 successive bits of a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bits {
    /// The bits, the first highest.
    pub value: u64,
    /// Their number.
    pub count: u32,
}

impl Bits {
    /// The bits of a number, except that a 64-bit word gives its low half first, as it does to every battery.
    pub(super) fn of_word(word: u64, count: u32) -> Self {
        Self { value: if count == 64 { word.rotate_left(32) } else { word }, count }
    }

    /// The bits of a native word that are uniform if the word is.
    ///
    /// An uneven range is cut into powers of two, and a word gives its place in its part. That is Elias's method,
    /// which loses under two bits of each word on average.
    pub(super) fn of_native(shape: Shape, native: u64) -> Self {
        let (first, count) = shape.first_and_count();
        let place = native - first;
        if shape.fills_its_bits() {
            return Self::of_word(place, shape.bits);
        }
        let count = (u128::from(place) ^ count).checked_ilog2().unwrap_or(0);
        Self { value: place & ((1 << count) - 1), count }
    }
}

//! A quick hash of 64 bits that is the same on every target. It tells honest inputs apart, and no others.

#[derive(Clone, Copy)]
pub struct Digest(pub u64);

impl Digest {
    pub const EMPTY: Self = Self(0x243f_6a88_85a3_08d3);

    /// Each step can be undone, so inputs that differ in one word have different digests.
    #[inline(always)]
    pub const fn word(self, word: u64) -> Self {
        let product = (self.0 ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        Self(product ^ product >> 29)
    }

    pub const fn bytes(mut self, mut bytes: &[u8]) -> Self {
        while let Some((word, rest)) = bytes.split_first_chunk() {
            (self, bytes) = (self.word(u64::from_le_bytes(*word)), rest);
        }
        while let [byte, rest @ ..] = bytes {
            (self, bytes) = (self.word(*byte as u64), rest);
        }
        self
    }
}

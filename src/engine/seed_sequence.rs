//! From key material of any length to unrelated engine states.

use sha2::{Digest, Sha256};

/// The first byte hashed, so that no use of the hash can collide with another.
#[derive(Clone, Copy)]
enum Purpose {
    Root = 0,
    Child = 1,
    Words = 2,
}

/// A well-mixed seed: the SHA-256 of some key material, from which a tree of others can be spawned.
///
/// Keys that differ in one bit, and all the nodes of a tree, give unrelated states.
///
/// ```
/// use lanerng::{Init, Rng, SeedSequence};
///
/// let experiment = SeedSequence::new(b"ising 512x512, run 7");
/// let mut worker: Rng = Rng::from_init(Init::Sequence(&experiment.spawn(3)))?;
/// assert!(worker.next_f64() < 1.0);
/// # Ok::<(), lanerng::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SeedSequence([u8; 32]);

impl SeedSequence {
    /// The sequence of these bytes.
    pub fn new(material: &[u8]) -> Self {
        Self::from_parts(|absorb| absorb(material))
    }

    /// The sequence of these words' little-endian bytes.
    #[inline(never)]
    pub fn from_words(material: &[u64]) -> Self {
        Self::from_parts(|absorb| material.iter().for_each(|word| absorb(&word.to_le_bytes())))
    }

    /// The sequence of all the bytes that `parts` hands to its argument.
    pub(crate) fn from_parts(parts: impl FnOnce(&mut dyn FnMut(&[u8]))) -> Self {
        let mut hash = Sha256::new_with_prefix([Purpose::Root as u8]);
        parts(&mut |part| hash.update(part));
        Self(hash.finalize().into())
    }

    /// Child number `index`.
    #[must_use]
    pub fn spawn(&self, index: u64) -> Self {
        Self(self.derive(Purpose::Child, index))
    }

    /// The endless words from which engines take their states.
    pub fn words(&self) -> impl Iterator<Item = u64> + use<> {
        let sequence = *self;
        (0..=u64::MAX).flat_map(move |block| {
            bytemuck::must_cast::<_, [u64; 4]>(sequence.derive(Purpose::Words, block))
                .map(u64::from_le)
        })
    }

    fn derive(&self, purpose: Purpose, index: u64) -> [u8; 32] {
        let hash = Sha256::new_with_prefix([purpose as u8]).chain_update(self.0);
        hash.chain_update(index.to_le_bytes()).finalize().into()
    }
}

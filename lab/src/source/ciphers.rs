//! AES and SHA-1 as generators, in the modes of L'Ecuyer and Simard's table and with TestU01's byte order.

use aes::Aes128;
use aes::cipher::{BlockCipherEncrypt, KeyInit};
use sha1::{Digest, Sha1};

use super::stream::{AnySource, from_words_32};
use crate::{Result, text};

enum Mode {
    /// Each block is made from a counter.
    Counter,
    /// Each block is made from the one before.
    OutputFeedback,
}

fn mode(mode: &str) -> Result<Mode> {
    match mode.to_lowercase().as_str() {
        "ctr" => Ok(Mode::Counter),
        "ofb" => Ok(Mode::OutputFeedback),
        _ => Err(text::unknown("mode", mode, ["ctr", "ofb"])),
    }
}

/// The big-endian words of each block in turn.
fn from_blocks<const BYTES: usize>(
    mut next: impl FnMut() -> [u8; BYTES] + Send + 'static,
) -> AnySource {
    let (mut block, mut used) = ([0; BYTES], BYTES / 4);
    from_words_32(move || {
        if used == BYTES / 4 {
            (block, used) = (next(), 0);
        }
        used += 1;
        u32::from_be_bytes(block.as_chunks().0[used - 1])
    })
}

/// The key is the seed, and the first input is 0. All are big-endian numbers of 128 bits.
pub fn aes([typed_mode]: [&str; 1], seed: u64) -> Result<AnySource> {
    let (mode, cipher) = (mode(typed_mode)?, Aes128::new(&u128::from(seed).to_be_bytes().into()));
    let mut input = 0_u128;
    Ok(from_blocks::<16>(move || {
        let mut block = input.to_be_bytes().into();
        cipher.encrypt_block(&mut block);
        input = match mode {
            Mode::Counter => input.wrapping_add(1),
            Mode::OutputFeedback => u128::from_be_bytes(block.into()),
        };
        block.into()
    }))
}

/// The counter has 440 bits, the most that fit one block of the hash, and starts with the seed in its top 64.
/// Feedback starts from the hash of the seed's eight bytes.
pub fn sha1([typed_mode]: [&str; 1], seed: u64) -> Result<AnySource> {
    let mode = mode(typed_mode)?;
    let (mut count, mut last) = (0_u128, Sha1::digest(seed.to_be_bytes()));
    Ok(from_blocks::<20>(move || {
        last = match mode {
            Mode::Counter => {
                let mut counter = [0; 55];
                counter[..8].copy_from_slice(&seed.to_be_bytes());
                counter[55 - 16..].copy_from_slice(&count.to_be_bytes());
                count += 1;
                Sha1::digest(counter)
            }
            Mode::OutputFeedback => Sha1::digest(last),
        };
        last.into()
    }))
}

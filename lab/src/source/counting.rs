//! Sources that are a function of a counter, after Occil's "Testing PRNGs for high-quality randomness".

use std::hash::Hasher;

use lanerng::SeedSequence;
use lanerng::engine::{Engine, Sfc64, Xoshiro256pp, threefry4x64_20};
use sha2::Digest;

use super::chaotic;
use super::plugin::{self, Hash};
use super::shape::Shape;
use super::stream::{AnySource, from_fn};
use crate::{Result, ensure, invalid, text};

fn by_hasher<H: Hasher + Default>(bytes: &[u8]) -> u64 {
    let mut hasher = H::default();
    hasher.write(bytes);
    hasher.finish()
}

/// The first eight bytes, little-endian.
fn by_digest<D: Digest>(bytes: &[u8]) -> u64 {
    u64::from_le(bytemuck::pod_read_unaligned(&D::digest(bytes)[..8]))
}

/// Of MurmurHash3's 128 bits for x64.
fn murmur3_low_half(bytes: &[u8]) -> u64 {
    murmur3::murmur3_x64_128_of_slice(bytes, 0) as u64
}

/// The hashes of `seed || 0x5F || counter` and `seed + 1 || 0x5F || counter` in turn, the numbers being
/// 8 bytes each, little-endian.
pub fn hash_stream(name: &str, seed: u64) -> Result<AnySource> {
    let (kind, path) = text::name_and_rest(name);
    let (shape, hash): (Shape, Hash) = match (kind.as_str(), path) {
        ("plugin", _) => plugin::hash(path)?,
        ("xxh3", "") => (Shape::BITS_64, Box::new(xxhash_rust::xxh3::xxh3_64)),
        ("siphash13", "") => (Shape::BITS_64, Box::new(by_hasher::<siphasher::sip::SipHasher13>)),
        ("fnv1a", "") => (Shape::BITS_64, Box::new(by_hasher::<fnv::FnvHasher>)),
        ("murmur3", "") => (Shape::BITS_64, Box::new(murmur3_low_half)),
        ("city64", "") => (Shape::BITS_64, Box::new(|bytes| cityhasher::hash::<u64>(bytes))),
        ("md5", "") => (Shape::BITS_64, Box::new(by_digest::<md5::Md5>)),
        ("sha1", "") => (Shape::BITS_64, Box::new(by_digest::<sha1::Sha1>)),
        ("sha256", "") => (Shape::BITS_64, Box::new(by_digest::<sha2::Sha256>)),
        _ => {
            return Err(text::unknown(
                "hash",
                name,
                [
                    "xxh3",
                    "siphash13",
                    "fnv1a",
                    "murmur3",
                    "city64",
                    "md5",
                    "sha1",
                    "sha256",
                    "plugin:PATH",
                ],
            ));
        }
    };
    let mut count = 0_u64;
    Ok(from_fn(shape, move || {
        let mut message = [0x5f; 17];
        message[..8].copy_from_slice(&seed.wrapping_add(count % 2).to_le_bytes());
        message[9..].copy_from_slice(&(count / 2).to_le_bytes());
        count += 1;
        Ok(hash(&message))
    }))
}

/// The library of `hash:plugin:PATH`.
pub fn plugin_of_hash(name: &str) -> Option<&str> {
    let (kind, path) = text::name_and_rest(name);
    (kind == "plugin").then_some(path)
}

fn odd(step: &str) -> Result<u64> {
    let step = text::number(step)?;
    ensure!(step % 2 == 1, "the step must be odd");
    Ok(step)
}

pub fn weyl([step]: [&str; 1], mut seed: u64) -> Result<AnySource> {
    let step = odd(step)?;
    Ok(from_fn(Shape::BITS_64, move || {
        seed = seed.wrapping_add(step);
        Ok(seed)
    }))
}

/// The state starts with the seed in its high half, which is the word.
pub fn weyl128([step]: [&str; 1], seed: u64) -> Result<AnySource> {
    let step = u128::try_from(text::integer(step)?).ok().filter(|step| step % 2 == 1);
    let step = step.ok_or_else(|| invalid!("the step must be odd, and from 1 to 2^128-1"))?;
    let mut state = u128::from(seed) << 64;
    Ok(from_fn(Shape::BITS_64, move || {
        state = state.wrapping_add(step);
        Ok((state >> 64) as u64)
    }))
}

/// A Weyl sequence through MurmurHash3's 32-bit finaliser. Like SplitMix64 it never repeats a word.
pub fn splitmix32(seed: u64) -> AnySource {
    let mut state = SeedSequence::from_words(&[seed]).words().next().unwrap_or_default() as u32;
    from_fn(Shape::BITS_32, move || {
        state = state.wrapping_add(0x9e37_79b9);
        let z = (state ^ state >> 16).wrapping_mul(0x85eb_ca6b);
        let z = (z ^ z >> 13).wrapping_mul(0xc2b2_ae35);
        Ok((z ^ z >> 16).into())
    })
}

/// The state after one `step`. The only one that an engine refuses is xoshiro's zeros, which stay zeros.
fn stepped<E>(state: [u64; 4], step: impl Fn(&mut E) -> u64) -> [u64; 4]
where
    E: Engine<Word = u64, State = [u64; 4]>,
{
    E::from_state(&state).map_or(state, |mut engine| {
        step(&mut engine);
        engine.state()
    })
}

/// A 256-bit counter, which starts with the seed in its top word, through some rounds of a permutation
/// and one of Blackman and Vigna's scramblers.
pub fn permuted([permutation, scrambler, rounds, step]: [&str; 4], seed: u64) -> Result<AnySource> {
    let round: fn([u64; 4]) -> [u64; 4] = match permutation {
        "xoshiro" => |state| stepped(state, Xoshiro256pp::next_word),
        "sfc" => |state| stepped(state, Sfc64::next_word),
        "jsf" => chaotic::jsf64_step,
        "romu" => chaotic::romu_quad_step,
        "threefry" => |state| threefry4x64_20([0; 4], state),
        _ => {
            return Err(text::unknown(
                "permutation",
                permutation,
                ["xoshiro", "sfc", "jsf", "romu", "threefry"],
            ));
        }
    };
    let scramble: fn([u64; 4]) -> u64 = match scrambler {
        "none" => |s| s[0],
        "+" | "plus" => |s| s[0].wrapping_add(s[3]),
        "++" | "plusplus" => |s| s[0].wrapping_add(s[3]).rotate_left(23).wrapping_add(s[0]),
        "*" | "star" => |s| s[0].wrapping_mul(0x9e37_79b9_7f4a_7c13),
        "**" | "starstar" => |s| s[1].wrapping_mul(5).rotate_left(7).wrapping_mul(9),
        _ => {
            return Err(text::unknown(
                "scrambler",
                scrambler,
                ["none", "plus", "plusplus", "star", "starstar"],
            ));
        }
    };
    let (rounds, step) = (text::number_in(rounds, 0..=256, "rounds")?, u128::from(odd(step)?));
    // No run is long enough to carry out of the low half.
    let mut low = 0_u128;
    Ok(from_fn(Shape::BITS_64, move || {
        low = low.wrapping_add(step);
        Ok(scramble(
            (0..rounds).fold([low as u64, (low >> 64) as u64, 0, seed], |state, _| round(state)),
        ))
    }))
}

//! What an engine says about itself.

use core::ffi::CStr;

use crate::{Backend, Distance};

/// An engine's name, shape and abilities.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct EngineInfo {
    pub(crate) c_name: &'static CStr,
    /// The bits in a native word.
    pub word_bits: u32,
    /// The bits that the recurrence carries, keys and counters included.
    pub state_bits: u32,
    /// The period in words, as text.
    pub period: &'static str,
    /// The backends for which it has vector kernels.
    pub kernels: &'static [Backend],
    /// Its streams and substreams; `None` if it cannot jump.
    pub spacing: Option<Spacing>,
    /// The range of its words, if they are not 32 or 64 uniform bits.
    pub narrow: Option<NarrowRange>,
    /// How its words become an `f64`.
    pub float_rule: FloatRule,
    /// The recurrences modulo a number that it runs on, if it is congruential.
    pub congruences: &'static [Congruence],
    /// Whether it is kept only for study and as a bad control.
    pub historic: bool,
    /// What it is good for.
    pub purpose: &'static str,
    /// Its known weaknesses.
    pub weaknesses: &'static str,
}

/// Kernels for every instruction set.
pub(super) const ALL_KERNELS: &[Backend] = &[Backend::Avx2, Backend::Avx512, Backend::Neon];

impl EngineInfo {
    /// A scalar engine with `word_bits` uniform bits in each word, which cannot jump.
    pub const fn new(name: &'static CStr, word_bits: u32) -> Self {
        Self {
            c_name: name,
            word_bits,
            state_bits: 0,
            period: "unknown",
            kernels: &[],
            spacing: None,
            narrow: None,
            float_rule: FloatRule::Top53,
            congruences: &[],
            historic: false,
            purpose: "",
            weaknesses: "none known",
        }
    }

    /// The name that selects the engine.
    pub fn name(&self) -> &'static str {
        self.c_name.to_str().unwrap_or_default()
    }

    /// Whether [`Rng::skip`](crate::Rng::skip) takes logarithmic time.
    pub const fn can_jump(&self) -> bool {
        self.spacing.is_some()
    }

    /// The bytes that hold a native word: 4 or 8.
    #[inline]
    pub const fn word_bytes(&self) -> usize {
        if self.word_bits <= 32 { 4 } else { 8 }
    }

    /// The bytes of the uniform stream that one native word yields.
    #[inline]
    pub const fn stream_bytes_per_word(&self) -> usize {
        if self.narrow.is_some() { self.word_bytes() / 2 } else { self.word_bytes() }
    }

    /// The kernel that runs when `backend` is the widest allowed.
    pub fn kernel_under(&self, mut backend: Backend) -> Backend {
        while backend != Backend::Scalar && !self.kernels.contains(&backend) {
            backend = backend.next_best();
        }
        backend
    }
}

/// How an engine's period is cut into streams, and each stream into substreams.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Spacing {
    /// The words from one stream to the next.
    pub stream: Distance,
    /// The words from one substream to the next.
    pub substream: Distance,
    /// The highest stream number.
    pub last_stream: u64,
    /// The highest substream number.
    pub last_substream: u64,
}

impl Spacing {
    /// Substreams, streams and a period of these powers of two.
    pub(super) const fn powers(substream: u32, stream: u32, period: u32) -> Self {
        const fn last(bits: u32) -> u64 {
            u64::MAX >> 64_u32.saturating_sub(bits)
        }
        Self {
            stream: Distance::bit(stream),
            substream: Distance::bit(substream),
            last_stream: last(period - stream),
            last_substream: last(stream - substream),
        }
    }

    /// The same counts, with each distance cut to an odd 0.618 of itself. In a congruential generator,
    /// positions a power of two apart would share their low bits.
    pub(super) const fn golden(substream: u32, stream: u32, period: u32) -> Self {
        const GOLDEN: u128 = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c834;
        let mut spacing = Self::powers(substream, stream, period);
        spacing.substream = Distance::new(GOLDEN >> (128 - substream) | 1);
        // A stream must hold all its substreams: take one more of them than there are, to stay odd.
        spacing.stream =
            Distance::new(spacing.substream.low_u128() * ((1 << (stream - substream)) + 1));
        spacing
    }

    pub(super) const fn ending_at(mut self, last_stream: u64) -> Self {
        self.last_stream = last_stream;
        self
    }
}

/// The values of a native word that is not 32 or 64 uniform bits.
///
/// Each word `x` gives the uniform stream the 16 bits `floor(2^16 (x - first) / count)`, or 32 bits by the
/// same rule if it has more than 32 itself.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct NarrowRange {
    /// The lowest value.
    pub first: u64,
    /// The number of values.
    pub count: u64,
}

impl NarrowRange {
    /// The `count` values from `first` on.
    pub const fn new(first: u64, count: u64) -> Self {
        Self { first, count }
    }

    /// `floor(2^bits (word - first) / count)`.
    #[inline]
    pub const fn top_bits(self, word: u64, bits: u32) -> u64 {
        (((word.wrapping_sub(self.first) as u128) << bits) / self.count as u128) as u64
    }
}

/// `x[n] = multipliers[0] x[n-1] + multipliers[1] x[n-2] + … + increment`, modulo `modulus`.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Congruence {
    /// The modulus; 0 stands for 2^128.
    pub modulus: u128,
    /// The multipliers, the newest term's first.
    pub multipliers: &'static [i128],
    /// The increment; 1 where any odd number may be chosen.
    pub increment: u128,
}

/// How an engine makes an `f64`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum FloatRule {
    /// The top 53 bits of a `u64`, over 2^53.
    Top53,
    /// The top 27 bits of one `u32` and the top 26 of the next, over 2^53: CPython's `random()`.
    CPython,
    /// One native word times this factor.
    Scaled(f64),
}

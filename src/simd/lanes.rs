//! The lane traits: only the operations that the kernels use.
//!
//! Every operation gives the same bits on every instruction set. Integer arithmetic wraps. Float
//! arithmetic is IEEE 754, rounded after each operation: a multiply and an add are fused where the kernel says so, and
//! then on every target, in software if need be.

use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

use bytemuck::Pod;

use super::{Backend, Real, Word};

/// The token of an instruction set.
pub trait Isa: Copy {
    const BACKEND: Backend;
    type U32: Int<Isa = Self, Elem = u32>;
    type U64: Int64<Isa = Self, Elem = u64>;
    type F32: Float<Isa = Self, Elem = f32, Bits = Self::U32>;
    type F64: Float<Isa = Self, Elem = f64, Bits = Self::U64>;
    /// The fastest single lane that comes with this instruction set.
    type One: Isa;

    fn one(self) -> Self::One;

    /// Runs `kernel`, which must be `#[inline(always)]`, with the instruction set switched on.
    fn enable<R>(self, kernel: impl FnOnce() -> R) -> R;
}

/// A register of `LANES` elements. Loads and stores use the front of their slice.
pub trait Vector: Copy {
    type Isa: Isa;
    type Elem: Pod;
    const LANES: usize;
    const BYTES: usize = Self::LANES * size_of::<Self::Elem>();

    fn isa(self) -> Self::Isa;
    fn splat(isa: Self::Isa, value: Self::Elem) -> Self;
    fn load(isa: Self::Isa, source: &[Self::Elem]) -> Self;
    fn store(self, target: &mut [Self::Elem]);

    /// The element of a vector with one lane.
    #[inline(always)]
    fn only(self) -> Self::Elem {
        let mut lane = [bytemuck::Zeroable::zeroed()];
        self.store(&mut lane);
        lane[0]
    }

    /// Another vector of this type, with `value` in every lane.
    #[inline(always)]
    fn constant(self, value: Self::Elem) -> Self {
        Self::splat(self.isa(), value)
    }
}

/// Unsigned integer lanes.
pub trait Int:
    Vector<Elem: Word>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// Per lane: `then` where bit number `bit` is set, else `otherwise`.
    fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self;
    /// Whether any lane is below its partner.
    fn any_below(self, other: Self) -> bool;
    /// The high and the low half of the double-width product with `factor`.
    fn mul_wide(self, factor: Self::Elem) -> (Self, Self);
    /// `a0 b0 a1 b1 …`, over two vectors.
    fn zip(self, other: Self) -> (Self, Self);
    /// The inverse of `zip`: the even elements of both vectors, and the odd ones.
    fn unzip(self, other: Self) -> (Self, Self);
    /// Stores each lane in little-endian byte order, at any alignment.
    fn store_le(self, target: &mut [u8]);

    /// The top bit of each lane, with that of lane 0 lowest.
    #[inline(always)]
    fn top_bits(self) -> u32 {
        let mut lanes = [Self::Elem::ZERO; 32];
        self.store(&mut lanes);
        let top_bit =
            |index: usize| ((lanes[index].into() >> (Self::Elem::BITS - 1)) as u32) << index;
        (0..Self::LANES).map(top_bit).sum()
    }

    /// `unzip` in whatever order of lanes is cheapest, the same for both results.
    #[inline(always)]
    fn split_pairs(self, other: Self) -> (Self, Self) {
        self.unzip(other)
    }

    /// The inverse of `split_pairs`.
    #[inline(always)]
    fn join_pairs(self, other: Self) -> (Self, Self) {
        self.zip(other)
    }

    /// `self ^ b ^ c`, in one instruction where there is one.
    #[inline(always)]
    fn xor3(self, b: Self, c: Self) -> Self {
        self ^ b ^ c
    }

    /// The value itself, hidden from the optimiser where it would rewrite the code around it for the worse.
    #[inline(always)]
    fn opaque(self) -> Self {
        self
    }

    /// The value itself. The compiler keeps these calls in order, and so the work that leads to them.
    /// Left alone, it finishes one chain of operations before it starts the next, to save registers.
    #[inline(always)]
    fn in_order(self) -> Self {
        self
    }

    /// Per lane: `value` where `self` is odd, else 0.
    #[inline(always)]
    fn if_odd(self, value: Self::Elem) -> Self {
        self.if_bit(0, self.constant(value), self.constant(Word::ZERO))
    }

    #[inline(always)]
    fn rotl(self, count: u32) -> Self {
        (self << count) | (self >> (Self::Elem::BITS - count))
    }

    /// `0, 1, 2, …`
    #[inline(always)]
    fn lane_numbers(isa: Self::Isa) -> Self {
        Self::load(isa, &Self::Elem::COUNTING)
    }
}

/// What only 64-bit lanes do.
pub trait Int64: Int<Elem = u64> {
    /// The full product of the low 32 bits of each lane and `factor`.
    fn mul_low(self, factor: u32) -> Self;
    /// Stores the low half of each lane, in little-endian byte order.
    fn store_low_halves(self, target: &mut [u8]);

    /// `self - modulus` where that is not negative, else `self`. Both are below 2^63.
    #[inline(always)]
    fn reduced_once(self, modulus: Self) -> Self {
        (self - modulus).if_bit(63, self, self - modulus)
    }
}

/// Builds [`Int::mul_wide`] from 32-bit products, for instruction sets with nothing wider.
#[inline(always)]
#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(dead_code))]
pub(super) fn mul_wide_by_halves<V: Int64>(x: V, factor: u64) -> (V, V) {
    let (factor_high, factor_low) = ((factor >> 32) as u32, factor as u32);
    let low_half = x.constant(0xffff_ffff);
    let x_high = x >> 32;
    let lowest = x.mul_low(factor_low);
    let inner = x_high.mul_low(factor_low) + (lowest >> 32);
    let outer = x.mul_low(factor_high) + (inner & low_half);
    let high = x_high.mul_low(factor_high) + (inner >> 32) + (outer >> 32);
    (high, (outer << 32) | (lowest & low_half))
}

/// Floating-point lanes.
pub trait Float:
    Vector<Elem: Real>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    /// Integer lanes of the same width.
    type Bits: Int<Isa = Self::Isa, Elem = <Self::Elem as Real>::Bits>;

    fn to_bits(self) -> Self::Bits;
    fn from_bits(bits: Self::Bits) -> Self;
    /// The nearest float to an integer whose top bit is clear.
    fn from_int(value: Self::Bits) -> Self;
    /// `self * factor + addend`, rounded once.
    fn mul_add(self, factor: Self, addend: Self) -> Self;
    fn sqrt(self) -> Self;
    /// Per lane: `then` where `self < other`, else (a NaN too) `otherwise`.
    fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self;
    /// Whether `self < other` in every lane.
    fn all_below(self, other: Self) -> bool;

    /// [`if_below`](Self::if_below) where chance decides, so that a single lane must not branch.
    #[inline(always)]
    fn if_below_by_chance(self, other: Self, then: Self, otherwise: Self) -> Self {
        self.if_below(other, then, otherwise)
    }

    /// The number of lanes in which `self < other`.
    #[inline(always)]
    fn lanes_below(self, other: Self) -> u32 {
        let mut counts = [Word::ZERO; 16];
        self.count_if_below(other, Vector::splat(self.isa(), Word::ZERO)).store(&mut counts);
        counts[..Self::LANES].iter().map(|&count| count.into() as u32).sum()
    }

    /// Per lane: `count + 1` where `self < other`, else `count`.
    #[inline(always)]
    fn count_if_below(self, other: Self, count: Self::Bits) -> Self::Bits {
        // All ones are -1, and what a comparison gives anyway.
        let (all_ones, none) =
            (count.constant(Word::truncate(u64::MAX)), count.constant(Word::ZERO));
        count - self.if_below(other, Self::from_bits(all_ones), Self::from_bits(none)).to_bits()
    }

    /// Per lane: `self` if it is below `limit`, else `limit`.
    #[inline(always)]
    fn at_most(self, limit: Self) -> Self {
        self.if_below(limit, self, limit)
    }

    /// Per lane: `self` if it is above `limit`, else `limit`.
    #[inline(always)]
    fn at_least(self, limit: Self) -> Self {
        limit.if_below(self, self, limit)
    }

    /// The bits above the fraction, as a signed integer: the exponent, if the bias has been taken off.
    #[inline(always)]
    fn signed_exponent(bits: Self::Bits) -> Self {
        // Plant them in the fraction of a power of two, and take that off again.
        let (fraction, top) = (Self::Elem::DIGITS - 1, 8 * size_of::<Self::Elem>() as u32 - 1);
        let power = Self::splat(bits.isa(), Real::nearest((1_u64 << fraction) as f64));
        let offset = bits.constant(Word::truncate(1 << (top - fraction)));
        Self::from_bits((bits >> fraction) ^ (power.to_bits() | offset))
            - Self::from_bits(power.to_bits() | offset)
    }

    /// The top bits of each word, as many as the float holds exactly, over their range: in [0, 1). It is the
    /// same in every rounding mode.
    #[inline(always)]
    fn unit(words: Self::Bits) -> Self {
        let digits = Self::Elem::DIGITS;
        let top = Self::from_int(words >> (8 * size_of::<Self::Elem>() as u32 - digits));
        top * top.constant(Real::nearest(1.0 / (1_u64 << digits) as f64))
    }

    /// [`unit`](Self::unit), where rounding is to nearest. Elsewhere its 0 may have the wrong sign.
    #[inline(always)]
    fn unit_when_protected(words: Self::Bits) -> Self {
        Self::unit(words)
    }

    /// Stores the lanes that are not NaN, in order and without gaps, and returns their number. It may
    /// overwrite a whole vector of `target`.
    #[inline(always)]
    fn store_numbers(self, target: &mut [Self::Elem]) -> usize {
        let mut lanes = [Self::Elem::nearest(0.0); 16];
        self.store(&mut lanes);
        let (target, mut count) = (&mut target[..Self::LANES], 0);
        for &lane in &lanes[..Self::LANES] {
            // No branch on what is unpredictable: a NaN is overwritten.
            target[count] = lane;
            count += usize::from(lane.partial_cmp(&lane).is_some());
        }
        count
    }
}

/// Stores lane 0 of every vector, then lane 1 of every vector, and so on. `N` is a power of two.
#[inline(always)]
pub fn store_interleaved<V: Int, const N: usize>(mut vectors: [V; N], target: &mut [u8]) {
    if V::LANES > 1 {
        for _ in 0..N.ilog2() {
            let before = vectors;
            for pair in 0..N / 2 {
                (vectors[2 * pair], vectors[2 * pair + 1]) = before[pair].zip(before[pair + N / 2]);
            }
        }
    }
    let target = &mut target[..N * V::BYTES];
    for index in 0..N {
        vectors[index].store_le(&mut target[index * V::BYTES..]);
    }
}

//! Two registers that act as one vector.
//!
//! The float kernels are long chains of dependent operations, too long for a core to overlap one
//! iteration with the next. Run on pairs, the same code interleaves two independent chains.

use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Shl, Shr, Sub};

use super::{Backend, Float, Int, Int64, Isa, Vector};

#[derive(Clone, Copy)]
pub struct Paired<I>(pub I);

#[derive(Clone, Copy)]
pub struct Pair<V>(V, V);

impl<I: Isa> Isa for Paired<I> {
    const BACKEND: Backend = I::BACKEND;
    type U32 = Pair<I::U32>;
    type U64 = Pair<I::U64>;
    type F32 = Pair<I::F32>;
    type F64 = Pair<I::F64>;
    type One = I::One;

    #[inline(always)]
    fn one(self) -> I::One {
        self.0.one()
    }

    #[inline(always)]
    fn enable<R>(self, kernel: impl FnOnce() -> R) -> R {
        self.0.enable(kernel)
    }
}

/// Implements a trait for pairs, with force-inlined methods.
macro_rules! for_pairs {
    ($(impl<V: $bound:path> $trait:ident $(<$rhs:ty>)? {
        $(type $name:ident = $value:ty;)*
        $(const $constant:ident: $type:ty = $expression:expr;)*
        $(fn $method:ident($($parameters:tt)*) $(-> $result:ty)? $body:block)*
    })*) => {$(
        impl<V: $bound> $trait $(<$rhs>)? for Pair<V> {
            $(type $name = $value;)*
            $(const $constant: $type = $expression;)*
            $(#[inline(always)] fn $method($($parameters)*) $(-> $result)? $body)*
        }
    )*};
}

macro_rules! pairwise_operators {
    ($($trait:ident $method:ident),*) => {
        for_pairs! {$(
            impl<V: $trait<Output = V>> $trait {
                type Output = Self;
                fn $method(self, other: Self) -> Self { Self(self.0.$method(other.0), self.1.$method(other.1)) }
            }
        )*}
    };
}
pairwise_operators!(Add add, Sub sub, Mul mul, Div div, BitAnd bitand, BitOr bitor, BitXor bitxor);

for_pairs! {
    impl<V: Int> Shl<u32> {
        type Output = Self;
        fn shl(self, count: u32) -> Self { Self(self.0 << count, self.1 << count) }
    }

    impl<V: Int> Shr<u32> {
        type Output = Self;
        fn shr(self, count: u32) -> Self { Self(self.0 >> count, self.1 >> count) }
    }

    impl<V: Vector> Vector {
        type Isa = Paired<V::Isa>;
        type Elem = V::Elem;
        const LANES: usize = 2 * V::LANES;
        fn isa(self) -> Self::Isa { Paired(self.0.isa()) }
        fn splat(isa: Self::Isa, value: V::Elem) -> Self { Self(V::splat(isa.0, value), V::splat(isa.0, value)) }
        fn load(isa: Self::Isa, source: &[V::Elem]) -> Self { Self(V::load(isa.0, source), V::load(isa.0, &source[V::LANES..])) }
        fn store(self, target: &mut [V::Elem]) {
            self.0.store(target);
            self.1.store(&mut target[V::LANES..]);
        }
    }

    impl<V: Int> Int {
        fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
            Self(self.0.if_bit(bit, then.0, otherwise.0), self.1.if_bit(bit, then.1, otherwise.1))
        }
        fn top_bits(self) -> u32 { self.0.top_bits() | self.1.top_bits() << V::LANES }
        fn any_below(self, other: Self) -> bool { self.0.any_below(other.0) | self.1.any_below(other.1) }
        fn mul_wide(self, factor: V::Elem) -> (Self, Self) {
            let (front, back) = (self.0.mul_wide(factor), self.1.mul_wide(factor));
            (Self(front.0, back.0), Self(front.1, back.1))
        }
        fn zip(self, other: Self) -> (Self, Self) {
            let (front, back) = (self.0.zip(other.0), self.1.zip(other.1));
            (Self(front.0, front.1), Self(back.0, back.1))
        }
        fn unzip(self, other: Self) -> (Self, Self) {
            let (front, back) = (self.0.unzip(self.1), other.0.unzip(other.1));
            (Self(front.0, back.0), Self(front.1, back.1))
        }
        fn split_pairs(self, other: Self) -> (Self, Self) {
            let (front, back) = (self.0.split_pairs(self.1), other.0.split_pairs(other.1));
            (Self(front.0, back.0), Self(front.1, back.1))
        }
        fn join_pairs(self, other: Self) -> (Self, Self) {
            let (front, back) = (self.0.join_pairs(other.0), self.1.join_pairs(other.1));
            (Self(front.0, front.1), Self(back.0, back.1))
        }
        fn store_le(self, target: &mut [u8]) {
            self.0.store_le(target);
            self.1.store_le(&mut target[V::BYTES..]);
        }
    }

    impl<V: Int64> Int64 {
        fn mul_low(self, factor: u32) -> Self { Self(self.0.mul_low(factor), self.1.mul_low(factor)) }
        fn reduced_once(self, modulus: Self) -> Self { Self(self.0.reduced_once(modulus.0), self.1.reduced_once(modulus.1)) }
        fn store_low_halves(self, target: &mut [u8]) {
            self.0.store_low_halves(target);
            self.1.store_low_halves(&mut target[V::BYTES / 2..]);
        }
    }

    impl<V: Float> Float {
        type Bits = Pair<V::Bits>;
        fn to_bits(self) -> Self::Bits { Pair(self.0.to_bits(), self.1.to_bits()) }
        fn from_bits(bits: Self::Bits) -> Self { Self(V::from_bits(bits.0), V::from_bits(bits.1)) }
        fn from_int(value: Self::Bits) -> Self { Self(V::from_int(value.0), V::from_int(value.1)) }
        fn unit(words: Self::Bits) -> Self { Self(V::unit(words.0), V::unit(words.1)) }
        fn signed_exponent(bits: Self::Bits) -> Self { Self(V::signed_exponent(bits.0), V::signed_exponent(bits.1)) }
        fn mul_add(self, factor: Self, addend: Self) -> Self {
            Self(self.0.mul_add(factor.0, addend.0), self.1.mul_add(factor.1, addend.1))
        }
        fn at_most(self, limit: Self) -> Self { Self(self.0.at_most(limit.0), self.1.at_most(limit.1)) }
        fn at_least(self, limit: Self) -> Self { Self(self.0.at_least(limit.0), self.1.at_least(limit.1)) }
        fn sqrt(self) -> Self { Self(self.0.sqrt(), self.1.sqrt()) }
        fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
            Self(self.0.if_below(other.0, then.0, otherwise.0), self.1.if_below(other.1, then.1, otherwise.1))
        }
        fn count_if_below(self, other: Self, count: Self::Bits) -> Self::Bits {
            Pair(self.0.count_if_below(other.0, count.0), self.1.count_if_below(other.1, count.1))
        }
        fn all_below(self, other: Self) -> bool { self.0.all_below(other.0) & self.1.all_below(other.1) }
        fn store_numbers(self, target: &mut [V::Elem]) -> usize {
            let front = self.0.store_numbers(target);
            front + self.1.store_numbers(&mut target[front..])
        }
    }
}

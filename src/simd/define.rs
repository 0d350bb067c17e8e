//! Macros that spell out what every instruction set's file would otherwise repeat.

/// Implements a trait with force-inlined methods whose bodies may call intrinsics.
macro_rules! intrinsics {
    ($(impl $trait:ident $(<$rhs:ty>)? for $type:ty {
        $(type $name:ident = $value:ty;)*
        $(fn $method:ident($($parameters:tt)*) $(-> $result:ty)? $body:block)*
    })*) => {$(
        impl $trait $(<$rhs>)? for $type {
            $(type $name = $value;)*
            $(
                #[inline(always)]
                #[allow(unused_unsafe)]
                fn $method($($parameters)*) $(-> $result)? {
                    // SAFETY: each method takes a vector of this instruction set, which exists only if
                    // the CPU has it. None of the bodies uses a pointer.
                    unsafe { $body }
                }
            )*
        }
    )*};
}

/// Implements binary operators on a vector, each from a function of two registers.
macro_rules! operators {
    ($type:ident: $($trait:ident $method:ident $function:expr),* $(,)?) => {
        intrinsics! {$(
            impl $trait for $type {
                type Output = Self;
                fn $method(self, other: Self) -> Self { Self($function(self.0, other.0)) }
            }
        )*}
    };
}

/// Implements `<<` and `>>` from functions of a register and a count.
macro_rules! shifts {
    ($type:ident: |$x:ident, $count:ident| $left:expr, $right:expr) => {
        intrinsics! {
            impl Shl<u32> for $type {
                type Output = Self;
                fn shl(self, $count: u32) -> Self { let $x = self.0; Self($left) }
            }
            impl Shr<u32> for $type {
                type Output = Self;
                fn shr(self, $count: u32) -> Self { let $x = self.0; Self($right) }
            }
        }
    };
}

/// Declares the vector types of `$isa`, whose token is written `$token`.
macro_rules! vectors {
    ($isa:ident = $token:expr; $($type:ident($register:ty): [$elem:ty; $lanes:literal]),* $(,)?) => {$(
        #[derive(Clone, Copy, Debug)]
        pub struct $type($register);

        impl Vector for $type {
            type Isa = $isa;
            type Elem = $elem;
            const LANES: usize = $lanes;

            #[inline(always)]
            fn isa(self) -> $isa {
                $token
            }

            #[inline(always)]
            fn splat(_: $isa, value: $elem) -> Self {
                Self(bytemuck::must_cast([value; $lanes]))
            }

            #[inline(always)]
            fn load(_: $isa, source: &[$elem]) -> Self {
                Self(bytemuck::pod_read_unaligned(bytemuck::must_cast_slice(&source[..$lanes])))
            }

            #[inline(always)]
            fn store(self, target: &mut [$elem]) {
                $crate::simd::define::store_bytes(self.0, bytemuck::must_cast_slice_mut(target));
            }
        }
    )*};
}

/// Declares what [`Int::opaque`](super::Int::opaque) and [`Int::in_order`](super::Int::in_order) do to an
/// x86 register.
#[cfg(target_arch = "x86_64")]
macro_rules! barriers {
    ($register:ty, $class:ident, $feature:literal) => {
        barriers!(opaque: $register, $class, $feature, pure,);
        barriers!(in_order: $register, $class, $feature,);
    };
    ($name:ident: $register:ty, $class:ident, $feature:literal, $($option:tt)*) => {
        #[inline]
        #[target_feature(enable = $feature)]
        fn $name(mut register: $register) -> $register {
            // SAFETY: the assembly is empty.
            unsafe {
                core::arch::asm!("/* {} */", inout($class) register, options($($option)* nomem, nostack, preserves_flags));
            }
            register
        }
    };
}

/// Writes `register` to the front of `target`, as it lies in memory.
#[inline(always)]
pub fn store_bytes<R: bytemuck::Pod>(register: R, target: &mut [u8]) {
    let target = &mut target[..size_of::<R>()];
    // SAFETY: `target` is exactly as long as an `R`, which has no padding.
    unsafe { target.as_mut_ptr().cast::<R>().write_unaligned(register) }
}

/// Makes `$isa` an instruction set with one lane, given its square roots, its fused multiply-adds, its
/// choices without a branch, and its own items of [`Isa`].
macro_rules! one_lane {
    ($isa:ident = $token:expr; $sqrt32:expr, $fma32:expr, $blend32:expr; $sqrt64:expr, $fma64:expr, $blend64:expr; $($own:item)+) => {
        impl Isa for $isa {
            const BACKEND: Backend = Backend::Scalar;
            type U32 = U32x1;
            type U64 = U64x1;
            type F32 = F32x1;
            type F64 = F64x1;
            type One = Self;

            #[inline(always)]
            fn one(self) -> Self {
                self
            }

            $($own)+
        }

        vectors!($isa = $token; U32x1(u32): [u32; 1], U64x1(u64): [u64; 1], F32x1(f32): [f32; 1], F64x1(f64): [f64; 1]);
        one_lane_of!(U32x1: u32, i32, u64; F32x1: f32, $sqrt32, $fma32, $blend32);
        one_lane_of!(U64x1: u64, i64, u128; F64x1: f64, $sqrt64, $fma64, $blend64);
        intrinsics! {
            impl Int64 for U64x1 {
                fn mul_low(self, factor: u32) -> Self { Self(u64::from(self.0 as u32) * u64::from(factor)) }
                fn store_low_halves(self, target: &mut [u8]) { store_bytes((self.0 as u32).to_le(), target) }
            }
        }
    };
}

macro_rules! one_lane_of {
    ($ints:ident: $word:ident, $signed:ty, $double:ty; $floats:ident: $real:ident, $sqrt:expr, $fma:expr, $blend:expr) => {
        operators!($ints: Add add $word::wrapping_add, Sub sub $word::wrapping_sub, Mul mul $word::wrapping_mul,
            BitAnd bitand $word::bitand, BitOr bitor $word::bitor, BitXor bitxor $word::bitxor);
        shifts!($ints: |x, count| x << count, x >> count);
        operators!($floats: Add add $real::add, Sub sub $real::sub, Mul mul $real::mul, Div div $real::div);
        intrinsics! {
            impl Int for $ints {
                fn if_bit(self, bit: u32, then: Self, otherwise: Self) -> Self {
                    // Random bits defeat branch prediction.
                    core::hint::select_unpredictable(self.0 >> bit & 1 == 1, then, otherwise)
                }
                fn any_below(self, other: Self) -> bool { self.0 < other.0 }
                fn mul_wide(self, factor: $word) -> (Self, Self) {
                    let product = <$double>::from(self.0) * <$double>::from(factor);
                    (Self((product >> $word::BITS) as $word), Self(product as $word))
                }
                fn zip(self, other: Self) -> (Self, Self) { (self, other) }
                fn unzip(self, other: Self) -> (Self, Self) { (self, other) }
                fn store_le(self, target: &mut [u8]) { store_bytes(self.0.to_le(), target) }
            }
            impl Float for $floats {
                type Bits = $ints;
                fn to_bits(self) -> $ints { $ints(self.0.to_bits()) }
                fn from_bits(bits: $ints) -> Self { Self($real::from_bits(bits.0)) }
                fn from_int(value: $ints) -> Self { Self(value.0 as $signed as $real) }
                fn signed_exponent(bits: $ints) -> Self { Self((bits.0 as $signed >> ($real::MANTISSA_DIGITS - 1)) as $real) }
                fn mul_add(self, factor: Self, addend: Self) -> Self { Self($fma(self.0, factor.0, addend.0)) }
                fn sqrt(self) -> Self { Self($sqrt(self.0)) }
                fn if_below(self, other: Self, then: Self, otherwise: Self) -> Self {
                    if self.0 < other.0 { then } else { otherwise }
                }
                fn if_below_by_chance(self, other: Self, then: Self, otherwise: Self) -> Self {
                    Self($blend(self.0, other.0, then.0, otherwise.0))
                }
                fn all_below(self, other: Self) -> bool { self.0 < other.0 }
            }
        }
    };
}

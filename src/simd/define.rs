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
        #[derive(Clone, Copy)]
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

/// Writes `register` to the front of `target`, as it lies in memory.
#[inline(always)]
pub fn store_bytes<R: bytemuck::Pod>(register: R, target: &mut [u8]) {
    let target = &mut target[..size_of::<R>()];
    // SAFETY: `target` is exactly as long as an `R`, which has no padding.
    unsafe { target.as_mut_ptr().cast::<R>().write_unaligned(register) }
}

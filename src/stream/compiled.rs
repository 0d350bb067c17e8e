//! The kernels of our own engines, as functions that are compiled in this crate.
//!
//! Most engines are generic, so the crate that uses one compiles its kernel, in a debug build without optimisation.
//! Through these functions a debug build gets the kernels as fast as lanerng's own profile makes them.

use core::any::Any;

use crate::Cpu;
use crate::engine::{self, Engine, EngineInfo, with_all_engines};

/// Release builds call generic code directly, and so does firmware, which links less that way.
pub const IS_WANTED: bool = cfg!(all(debug_assertions, not(target_os = "none")));

/// Only an engine with the same name can be the same, and this much is known at compile time.
const fn have_one_name(left: &EngineInfo, right: &EngineInfo) -> bool {
    let (mut left, mut right) = (left.c_name.to_bytes(), right.c_name.to_bytes());
    while let ([first, rest @ ..], [other_first, other_rest @ ..]) = (left, right)
        && *first == *other_first
    {
        (left, right) = (rest, other_rest);
    }
    left.is_empty() && right.is_empty()
}

/// Defines a function that calls the engine's `$method`.
macro_rules! through_compiled {
    ($method:ident($out:ty) -> $result:ty; $($(#[$condition:meta])* $engine:ident,)*) => {
        #[inline(always)]
        pub fn $method<E: Engine>(any_engine: &mut E, cpu: Cpu, out: $out) -> $result {
            $(
                $(#[$condition])*
                if const { IS_WANTED && have_one_name(E::INFO, engine::$engine::INFO) }
                    && let Some(ours) = (any_engine as &mut dyn Any).downcast_mut()
                {
                    #[inline(never)]
                    fn compiled(ours: &mut engine::$engine, cpu: Cpu, out: $out) -> $result {
                        ours.$method(cpu, out)
                    }
                    return compiled(ours, cpu, out);
                }
            )*
            any_engine.$method(cpu, out)
        }
    };
}

macro_rules! kernels {
    ($($engines:tt)*) => {
        through_compiled!(generate(&mut [u8]) -> (); $($engines)*);
        through_compiled!(generate_f64(&mut [f64]) -> bool; $($engines)*);
    };
}
with_all_engines!(kernels);

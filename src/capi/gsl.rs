//! GSL generator types. They live in the library because GSL copies a generator only to one whose type has
//! the same address, and a header can give no address that every file and shared object agrees on.

use core::ffi::{CStr, c_char, c_ulong, c_void};
use core::mem::MaybeUninit;

use super::draws::{lanerng_f64, lanerng_u32};
use super::handle::{CheckedMemory, Handle, lanerng_rng, size_for};
use super::pointers::Text;
use crate::engine::{self, Engine, Mt19937, with_all_engines};
use crate::{ENGINES, Init, Rng, STATE_ALIGN, find_engine};

/// The layout of `gsl_rng_type`.
#[repr(C)]
struct Type {
    name: *const c_char,
    max: c_ulong,
    min: c_ulong,
    size: usize,
    set: extern "C" fn(GslState, c_ulong),
    get: extern "C" fn(GslState) -> c_ulong,
    get_double: extern "C" fn(GslState) -> f64,
}

// SAFETY: the name points to a constant.
unsafe impl Sync for Type {}

/// GSL aligns a state only as `malloc` does, and copies it byte by byte. So the state begins with where its
/// generator lies in the rest, and the generator is moved if a copy has misaligned it.
#[repr(C)]
struct Placement {
    offset: usize,
    size: usize,
}

/// `void *`. The caller promises that, during the call:
///
/// * it is the `state` of a `gsl_rng` with one of these types, and so has the type's `size`;
/// * the type's `set` has initialised it, unless this is that call;
/// * nothing else uses it.
#[repr(transparent)]
pub struct GslState(*mut Placement);

impl GslState {
    /// The start of the room after the placement, and the first aligned offset in it.
    #[inline(always)]
    fn room(&self) -> (*mut u8, usize) {
        let start = self.0.wrapping_add(1).cast::<u8>();
        (start, start.addr().wrapping_neg() % STATE_ALIGN)
    }

    #[inline(always)]
    fn aligned_generator(&mut self) -> *mut lanerng_rng {
        let (start, offset) = self.room();
        // SAFETY: `set` wrote the placement, and the room holds `size` bytes at any offset below the alignment.
        unsafe {
            let placement = &mut *self.0;
            if placement.offset != offset {
                start.add(offset).copy_from(start.add(placement.offset), placement.size);
                placement.offset = offset;
            }
            start.add(offset).cast()
        }
    }

    #[inline(always)]
    fn into_handle(mut self) -> Handle {
        // SAFETY: `set` made this generator, it is aligned, and nothing else uses the state.
        unsafe { Handle::from_raw(self.aligned_generator()) }
    }

    /// # Safety
    ///
    /// The state has the type of this engine.
    unsafe fn start(self, engine: &str, seed: u64) {
        let Ok(engine) = find_engine(engine) else { return };
        let ((start, offset), size) = (self.room(), size_for(engine));
        // SAFETY: the type's size has room for the placement, the padding and the generator.
        let bytes = unsafe {
            self.0.write(Placement { offset, size });
            core::slice::from_raw_parts_mut(start.add(offset).cast::<MaybeUninit<u8>>(), size)
        };
        // The memory is right, and every seed is.
        let _ = CheckedMemory::new(engine, bytes).and_then(|memory| memory.build(Init::Seed(seed)));
    }
}

extern "C" fn set<E: Engine>(state: GslState, seed: c_ulong) {
    #[allow(clippy::useless_conversion, reason = "a long has 32 bits on some targets")]
    let seed = seed.into();
    // SAFETY: only the type of `E` has this function.
    unsafe { state.start(E::INFO.name(), seed) }
}

extern "C" fn get(state: GslState) -> c_ulong {
    lanerng_u32(state.into_handle()).into()
}

extern "C" fn get_double(state: GslState) -> f64 {
    lanerng_f64(state.into_handle())
}

extern "C" fn set_as_gsl_mt19937(state: GslState, seed: c_ulong) {
    const SEED_FOR_ZERO: c_ulong = 4357;
    set::<Mt19937>(state, if seed == 0 { SEED_FOR_ZERO } else { (seed as u32).into() });
}

extern "C" fn get_double_of_32_bits(state: GslState) -> f64 {
    f64::from(lanerng_u32(state.into_handle())) / (1_u64 << 32) as f64
}

/// "lanerng-" and the engine's name, padded with NULs.
const fn type_name(engine: &CStr) -> [u8; 32] {
    let (prefix, engine, mut name) = (b"lanerng-", engine.to_bytes_with_nul(), [0; 32]);
    let (front, back) = name.split_at_mut(prefix.len());
    front.copy_from_slice(prefix);
    back.split_at_mut(engine.len()).0.copy_from_slice(engine);
    name
}

impl Type {
    const fn of<E: Engine>() -> Self {
        Self {
            name: const { &type_name(E::INFO.c_name) }.as_ptr().cast(),
            max: u32::MAX as c_ulong,
            min: 0,
            // The padding, the handle's prefix, and the generator.
            size: size_of::<Placement>() + STATE_ALIGN + STATE_ALIGN + size_of::<Rng<E>>(),
            set: set::<E>,
            get,
            get_double,
        }
    }
}

macro_rules! types {
    ($($(#[$condition:meta])* $engine:ident,)*) => {
        [$($(#[$condition])* Type::of::<engine::$engine>()),*]
    };
}

/// In the order of `ENGINES`.
static TYPES: [Type; ENGINES.len()] = with_all_engines!(types);

static GSL_MT19937: Type =
    Type { set: set_as_gsl_mt19937, get_double: get_double_of_32_bits, ..Type::of::<Mt19937>() };

/// For `lanerng_gsl.h`: the `gsl_rng_type` of an engine; null if there is no such engine. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gsl_type_of_engine(engine: Text) -> *const c_void {
    let row = ENGINES.iter().position(|entry| Ok(entry.info().name()) == engine.name());
    row.map_or(core::ptr::null(), |row| (&raw const TYPES[row]).cast())
}

/// For `lanerng_gsl.h`: the `gsl_rng_type` with the values of `gsl_rng_mt19937`. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gsl_type_like_mt19937() -> *const c_void {
    (&raw const GSL_MT19937).cast()
}

/// For `lanerng_gsl.h`: the generator in the `state` of a `gsl_rng` of one of those types; null for null.
/// Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gsl_generator(mut state: GslState) -> *mut lanerng_rng {
    if state.0.is_null() { core::ptr::null_mut() } else { state.aligned_generator() }
}

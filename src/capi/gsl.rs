//! GSL generator types. They live in the library because GSL copies a generator only to one whose type has
//! the same address, and a header can give no address that every file and shared object agrees on.

use core::ffi::{CStr, c_char, c_int, c_ulong, c_void};
use core::mem::MaybeUninit;
use core::sync::atomic::{AtomicPtr, Ordering};

use super::draws::{lanerng_f64, lanerng_u32};
use super::handle::{CheckedMemory, Handle, PREFIX_BYTES, lanerng_rng, size_for};
use super::pointers::Text;
use super::refusals::refuse;
use crate::engine::{self, Engine, Mt19937, with_all_engines};
use crate::math::Digest;
use crate::{ENGINES, Error, Init, Rng, find_engine};

/// The layout of `gsl_rng_type`, and then the tag of its states.
#[repr(C)]
struct Type {
    name: *const c_char,
    max: c_ulong,
    min: c_ulong,
    size: usize,
    set: extern "C" fn(GslState, c_ulong),
    get: extern "C" fn(GslState) -> c_ulong,
    get_double: extern "C" fn(GslState) -> f64,
    tag: Tag,
}

// SAFETY: the name points to a constant.
unsafe impl Sync for Type {}

/// What a state begins with. `gsl_rng_fread` copies any file over a state and tells the type nothing, so each use of
/// a state first checks that it is still one of this engine, in this layout.
#[derive(Clone, Copy)]
#[repr(C)]
struct Tag {
    number: u64,
    engine: &'static CStr,
}

impl Tag {
    /// Stored states hold the generator as it lies in memory. Whatever changes that takes a new number.
    const LAYOUT: u64 = 2;

    const fn of<E: Engine>() -> Self {
        let digest = Digest::EMPTY.bytes(E::INFO.c_name.to_bytes()).word(Self::LAYOUT);
        Self { number: digest.word(usize::BITS as u64).0, engine: E::INFO.c_name }
    }
}

/// Where in a state its generator begins: after the tag's number, and as well aligned as `malloc` left the state.
const GENERATOR_AT: usize = 16;

/// `gsl_error`.
pub type lanerng_gsl_error_function = Option<
    unsafe extern "C" fn(reason: *const c_char, file: *const c_char, line: c_int, code: c_int),
>;

/// A `lanerng_gsl_error_function`. The library does not link GSL, so the header hands it over.
static GSL_ERROR: AtomicPtr<()> = AtomicPtr::new(core::ptr::null_mut());

#[cold]
fn report_foreign_state() {
    const GSL_EFAILED: c_int = 5;
    // SAFETY: `GSL_ERROR` holds only null or a function of this type.
    let gsl_error: lanerng_gsl_error_function =
        unsafe { core::mem::transmute(GSL_ERROR.load(Ordering::Acquire)) };
    let reason = Error::ForeignGslState;
    match gsl_error {
        // SAFETY: both strings end with a NUL.
        Some(gsl_error) => unsafe {
            gsl_error(reason.text().as_ptr(), c"lanerng_gsl.h".as_ptr(), 0, GSL_EFAILED);
        },
        None => refuse(c"gsl_rng_fread", reason, ()),
    }
}

/// `void *`. The caller promises that, during the call:
///
/// * it is the `state` of a `gsl_rng` with one of these types, and so has the type's `size`;
/// * the type's `set` has initialised it, unless this is that call;
/// * nothing else uses it.
#[repr(transparent)]
pub struct GslState(*mut u64);

impl GslState {
    #[inline(always)]
    fn generator(&self) -> *mut lanerng_rng {
        self.0.wrapping_byte_add(GENERATOR_AT).cast()
    }

    /// # Safety
    ///
    /// The state has the type with this tag.
    unsafe fn start(&mut self, tag: &Tag, seed: u64) {
        let Ok(engine) = find_engine(tag.engine.to_str().unwrap_or_default()) else { return };
        // SAFETY: the type's size has room for the tag's number and the generator.
        let bytes = unsafe {
            self.0.write(tag.number);
            core::slice::from_raw_parts_mut(
                self.generator().cast::<MaybeUninit<u8>>(),
                size_for(engine),
            )
        };
        // The memory is right, and every seed is.
        let _ = CheckedMemory::new(engine, bytes).and_then(|memory| memory.build(Init::Seed(seed)));
    }

    /// # Safety
    ///
    /// The state has the type with this tag.
    #[inline(always)]
    unsafe fn into_generator(self, tag: &Tag) -> *mut lanerng_rng {
        /// The state is whole before GSL's handler runs, which may leave by `longjmp` or let the program go on.
        #[cold]
        #[inline(never)]
        unsafe fn replace_foreign(mut state: GslState, tag: &Tag) -> *mut lanerng_rng {
            // SAFETY: the tag is passed on.
            unsafe { state.start(tag, 0) };
            report_foreign_state();
            state.generator()
        }
        // SAFETY: a state begins with a number, and the tag is passed on.
        unsafe { if *self.0 == tag.number { self.generator() } else { replace_foreign(self, tag) } }
    }

    /// # Safety
    ///
    /// The state has a type of `E`.
    #[inline(always)]
    unsafe fn into_handle<E: Engine>(self) -> Handle {
        // SAFETY: the tag shows that `start` made this generator, and nothing else uses the state.
        unsafe { Handle::from_raw(self.into_generator(const { &Tag::of::<E>() })) }
    }
}

extern "C" fn set<E: Engine>(mut state: GslState, seed: c_ulong) {
    #[allow(clippy::useless_conversion, reason = "a long has 32 bits on some targets")]
    let seed = seed.into();
    // SAFETY: only a type of `E` has this function.
    unsafe { state.start(const { &Tag::of::<E>() }, seed) }
}

extern "C" fn get<E: Engine>(state: GslState) -> c_ulong {
    // SAFETY: only a type of `E` has this function.
    lanerng_u32(unsafe { state.into_handle::<E>() }).into()
}

extern "C" fn get_double<E: Engine>(state: GslState) -> f64 {
    // SAFETY: only a type of `E` has this function.
    lanerng_f64(unsafe { state.into_handle::<E>() })
}

extern "C" fn set_as_gsl_mt19937(state: GslState, seed: c_ulong) {
    const SEED_FOR_ZERO: c_ulong = 4357;
    set::<Mt19937>(state, if seed == 0 { SEED_FOR_ZERO } else { (seed as u32).into() });
}

extern "C" fn get_double_as_gsl_mt19937(state: GslState) -> f64 {
    f64::from(get::<Mt19937>(state) as u32) / (1_u64 << 32) as f64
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
            size: GENERATOR_AT + PREFIX_BYTES + size_of::<Rng<E>>(),
            set: set::<E>,
            get: get::<E>,
            get_double: get_double::<E>,
            tag: Tag::of::<E>(),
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

static GSL_MT19937: Type = Type {
    set: set_as_gsl_mt19937,
    get_double: get_double_as_gsl_mt19937,
    ..Type::of::<Mt19937>()
};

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

/// For `lanerng_gsl.h`: gives those types `gsl_error`. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gsl_report_to(gsl_error: lanerng_gsl_error_function) {
    let address = gsl_error.map_or(core::ptr::null_mut(), |function| function as *mut ());
    GSL_ERROR.store(address, Ordering::Release);
}

/// For `lanerng_gsl.h`: the generator in the `state` of a `gsl_rng` with this type; null if the type is not one of
/// ours. Not on bare metal.
#[unsafe(no_mangle)]
pub extern "C" fn lanerng_gsl_generator(
    gsl_type: *const c_void,
    state: GslState,
) -> *mut lanerng_rng {
    // Programs call this for each draw, so it does not search.
    let row = gsl_type.addr().wrapping_sub(TYPES.as_ptr().addr()) / size_of::<Type>();
    match Some(TYPES.get(row).unwrap_or(&GSL_MT19937))
        .filter(|ours| core::ptr::addr_eq(*ours, gsl_type))
    {
        // SAFETY: the caller promises that the state has this type.
        Some(ours) if !state.0.is_null() => unsafe { state.into_generator(&ours.tag) },
        _ => core::ptr::null_mut(),
    }
}

//! A user's generator or hash function in a shared library: see `include/lanerng_plugin.h`.
//!
//! The user vouches for the library by naming it. Each `unsafe` here trusts it to follow that header.

use std::ffi::c_void;

use libloading::Library;

use super::shape::Shape;
use super::stream::{AnySource, Source};
use crate::{Result, ensure, invalid};

fn load(path: &str) -> Result<Library> {
    // A bare name would be looked for in the system's folders.
    let file = std::fs::canonicalize(path).map_err(|error| invalid!("'{path}': {error}"))?;
    // SAFETY: the user's own code, as above.
    unsafe { Library::new(file) }.map_err(|error| {
        let cause = std::error::Error::source(&error)
            .map_or_else(|| error.to_string(), ToString::to_string);
        invalid!("cannot load {path} as a shared library: {cause}")
    })
}

/// The function `lanerng_plugin_NAME`, which is valid while `library` is loaded.
unsafe fn function<F: Copy>(library: &Library, name: &str) -> Option<F> {
    // SAFETY: the caller gives the type that the header declares.
    unsafe { library.get::<F>(format!("lanerng_plugin_{name}")) }.ok().map(|symbol| *symbol)
}

/// A function that returns 32 or 64 bits.
enum Either<For32, For64> {
    Bits32(For32),
    Bits64(For64),
}

impl<For32: Copy, For64: Copy> Either<For32, For64> {
    unsafe fn find(library: &Library, path: &str, stem: &str) -> Result<Self> {
        // SAFETY: the caller gives the types that the header declares.
        let found = unsafe {
            function(library, &format!("{stem}64"))
                .map(Self::Bits64)
                .or_else(|| function(library, &format!("{stem}32")).map(Self::Bits32))
        };
        found.ok_or_else(|| {
            invalid!("{path} defines neither lanerng_plugin_{stem}32 nor lanerng_plugin_{stem}64")
        })
    }

    fn shape(&self) -> Shape {
        if matches!(self, Self::Bits32(_)) { Shape::BITS_32 } else { Shape::BITS_64 }
    }
}

struct Generator {
    new: unsafe extern "C" fn(u64) -> *mut c_void,
    next:
        Either<unsafe extern "C" fn(*mut c_void) -> u32, unsafe extern "C" fn(*mut c_void) -> u64>,
    free: Option<unsafe extern "C" fn(*mut c_void)>,
    seed: u64,
    /// Null until the first word, so that only the process that draws runs the user's functions.
    state: *mut c_void,
    _library: Library,
}

// SAFETY: the state is used by one thread at a time.
unsafe impl Send for Generator {}

impl Source for Generator {
    fn shape(&self) -> Shape {
        self.next.shape()
    }

    fn next_native(&mut self) -> Result<u64> {
        if self.state.is_null() {
            // SAFETY: the library is loaded.
            self.state = unsafe { (self.new)(self.seed) };
            ensure!(!self.state.is_null(), "lanerng_plugin_new returned null");
        }
        // SAFETY: the library is loaded, and made this state.
        Ok(unsafe {
            match self.next {
                Either::Bits32(next) => next(self.state).into(),
                Either::Bits64(next) => next(self.state),
            }
        })
    }
}

impl Drop for Generator {
    fn drop(&mut self) {
        if let Some(free) = self.free.filter(|_| !self.state.is_null()) {
            // SAFETY: the library is unloaded only after this, and made this state.
            unsafe { free(self.state) };
        }
    }
}

pub fn generator(path: &str, seed: u64) -> Result<AnySource> {
    let library = load(path)?;
    // SAFETY: the fields have the header's types, and the library is stored beside them.
    let (new, next, free) = unsafe {
        (
            function(&library, "new"),
            Either::find(&library, path, "next")?,
            function(&library, "free"),
        )
    };
    let new = new.ok_or_else(|| invalid!("{path} does not define lanerng_plugin_new"))?;
    Ok(Box::new(Generator {
        new,
        next,
        free,
        seed,
        state: std::ptr::null_mut(),
        _library: library,
    }))
}

pub type Hash = Box<dyn Fn(&[u8]) -> u64 + Send>;

pub fn hash(path: &str) -> Result<(Shape, Hash)> {
    type Function<Word> = unsafe extern "C" fn(*const u8, usize) -> Word;
    let library = load(path)?;
    // SAFETY: these are the header's types, and the closure keeps the library loaded.
    let function = unsafe { Either::<Function<u32>, Function<u64>>::find(&library, path, "hash")? };
    let shape = function.shape();
    let hash = move |bytes: &[u8]| {
        let _loaded = &library;
        // SAFETY: it reads `bytes` only.
        unsafe {
            match function {
                Either::Bits32(hash) => hash(bytes.as_ptr(), bytes.len()).into(),
                Either::Bits64(hash) => hash(bytes.as_ptr(), bytes.len()),
            }
        }
    };
    Ok((shape, Box::new(hash)))
}

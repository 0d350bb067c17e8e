//! Everything that the core can refuse.

use core::fmt;

/// Why a call was refused. A call that fails has changed, drawn and written nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
// The numbers are the C API's status codes: new variants go at the end, and into `from_code`.
#[repr(i32)]
pub enum Error {
    /// A pointer that the C API needs is null.
    NullPointer = 1,
    /// The C API could not allocate a generator.
    OutOfMemory,
    /// A C array is misaligned or larger than memory, or a number is not one of its enumeration.
    BadArgument,
    /// No engine has that name.
    UnknownEngine,
    /// No backend has that name.
    UnknownBackend,
    /// This CPU lacks the backend.
    BackendUnavailable,
    /// The state or key has a number of words that the engine does not take.
    StateLength,
    /// A word of the state or key has more bits than the engine's words.
    WordTooWide,
    /// The engine excludes this state, such as all zeros for xoshiro.
    ForbiddenState,
    /// The memory is smaller than the generator or checkpoint.
    MemoryTooSmall,
    /// The memory is not aligned to 64 bytes.
    MemoryMisaligned,
    /// The operating system gave no random bytes.
    NoEntropy,
    /// The text is not a number.
    NotANumber,
    /// The distance is above 2^256.
    DistanceTooLarge,
    /// The engine cannot jump, and the distance is above the 2^32 words that it will step.
    CannotJump,
    /// The engine cannot jump, so it has only stream 0.
    NoStreams,
    /// The stream number is past the engine's last.
    NoSuchStream,
    /// The substream number is past the stream's last.
    NoSuchSubstream,
    /// A leapfrog needs `index < count <= 2^20`.
    BadLeapfrog,
    /// The call is not defined for a generator that leapfrogs.
    Leapfrogging,
    /// The bytes do not begin as a checkpoint does.
    NotACheckpoint,
    /// The checkpoint ends early.
    CheckpointTruncated,
    /// The checkpoint fails its checksum or holds impossible values.
    CheckpointDamaged,
    /// The checkpoint comes from a later version of lanerng.
    CheckpointNewer,
    /// The checkpoint belongs to another engine.
    CheckpointEngine,
    /// The bound of an integer is not positive.
    BadBound,
    /// The range is empty or not finite.
    BadRange,
    /// The probability is outside its domain.
    BadProbability,
    /// The mean is not finite.
    BadMean,
    /// The standard deviation is negative or not finite.
    BadStandardDeviation,
    /// The rate is not positive and finite.
    BadRate,
    /// The shape is not positive and finite.
    BadShape,
    /// The scale is not positive and finite.
    BadScale,
    /// The degrees of freedom are not positive and finite.
    BadDegreesOfFreedom,
    /// The Poisson mean is outside 0 to 2^63.
    BadPoissonMean,
    /// The geometric probability is outside 2^-58 to 1.
    BadGeometricProbability,
    /// A weight is negative or not finite, or none is positive.
    BadWeights,
    /// The sample is larger than its population.
    SampleTooLarge,
    /// With these parameters a variate could overflow its type.
    Overflow,
}

impl Error {
    /// The error with this status code.
    #[cfg(feature = "capi")]
    pub(crate) fn from_code(code: i32) -> Option<Self> {
        // SAFETY: the variants are `i32`s, numbered without gaps from the first to the last.
        (Self::NullPointer as i32..=Self::Overflow as i32)
            .contains(&code)
            .then(|| unsafe { core::mem::transmute::<i32, Self>(code) })
    }

    /// The message, with a NUL at the end for C.
    pub(crate) const fn text(self) -> &'static core::ffi::CStr {
        match self {
            Self::NullPointer => c"a pointer is null",
            Self::OutOfMemory => c"out of memory",
            Self::BadArgument => {
                c"an array is misaligned or impossibly long, or an enumeration has no such value"
            }
            Self::UnknownEngine => c"unknown engine",
            Self::UnknownBackend => c"unknown backend: the names are scalar, avx2, avx512 and neon",
            Self::BackendUnavailable => c"this CPU lacks that backend",
            Self::StateLength => c"the state or key has the wrong number of words for this engine",
            Self::WordTooWide => c"a word of the state or key is wider than the engine's words",
            Self::ForbiddenState => c"forbidden state: the engine would be stuck or out of range",
            Self::MemoryTooSmall => c"the memory is too small",
            Self::MemoryMisaligned => c"the memory is misaligned",
            Self::NoEntropy => c"the operating system gave no random bytes",
            Self::NotANumber => {
                c"not a number: write it in decimal, as 0x followed by hex, or as 2^K"
            }
            Self::DistanceTooLarge => c"the number is above 2^256",
            Self::CannotJump => c"this engine cannot jump, and steps at most 2^32 words",
            Self::NoStreams => c"this engine cannot jump, so it has no streams: split or spawn it",
            Self::NoSuchStream => c"the stream number is past this engine's last stream",
            Self::NoSuchSubstream => c"the substream number is past the last substream",
            Self::BadLeapfrog => c"a leapfrog needs index < count <= 2^20",
            Self::Leapfrogging => c"the generator already leapfrogs",
            Self::NotACheckpoint => c"not a lanerng checkpoint",
            Self::CheckpointTruncated => c"the checkpoint is truncated",
            Self::CheckpointDamaged => c"the checkpoint is damaged",
            Self::CheckpointNewer => c"the checkpoint comes from a newer version of lanerng",
            Self::CheckpointEngine => c"the checkpoint belongs to another engine",
            Self::BadBound => c"the bound must be at least 1",
            Self::BadRange => c"the range must be finite and not empty",
            Self::BadProbability => {
                c"the probability must be from 0 to 1 (for a quantile, strictly between)"
            }
            Self::BadMean => c"the mean must be finite",
            Self::BadStandardDeviation => c"the standard deviation must be finite and not negative",
            Self::BadRate => c"the rate must be positive and finite",
            Self::BadShape => c"a shape must be positive and finite",
            Self::BadScale => c"the scale must be positive and finite",
            Self::BadDegreesOfFreedom => c"the degrees of freedom must be positive and finite",
            Self::BadPoissonMean => c"a Poisson mean must be from 0 to 2^63",
            Self::BadGeometricProbability => c"a geometric probability must be from 2^-58 to 1",
            Self::BadWeights => c"weights must be finite, none negative and at least one positive",
            Self::SampleTooLarge => c"the sample is larger than its population",
            Self::Overflow => c"with these parameters a variate could overflow its type",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text().to_str().map_err(|_| fmt::Error)?)
    }
}

impl core::error::Error for Error {}
